"""Steps that the tests of conversations share."""

from tests.requests.scenes import cards

SENTENCE = "can I get into the lab tomorrow 2-4pm to test the prototype?"
STALE = "out of date"


def answer(world, name, text):
    """Type a command, and return its answer with the buttons."""
    reply = world.person(name).command(text)
    world.settle()
    return reply


def write(world, name, text):
    """Send the bot a message, and return what it sent back."""
    person = world.person(name)
    before = len(person.dms)
    person.message(text)
    world.settle()
    return person.dms[before:]


def take_form(world, name):
    """Close the open form, and return it."""
    person = world.person(name)
    form = person.modal
    assert form, [message.text for message in person.ephemerals[-1:]]
    person.close_modal()
    return form


def nothing_was_done(world):
    return cards(world) == [] and world.writes() == []
