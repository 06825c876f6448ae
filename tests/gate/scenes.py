"""Steps that the tests of the gate share."""

from bot.sandbox.tedee import Fault
from tests.world import email

NO_LEVEL = 3
HAS_LEFT = "has left Slack"
MONDAY, SATURDAY = 1, 32
MONDAY_MORNINGS = {"When": "Permanent", "Weekdays": ["Mon"], "Daily from": "09:00", "Daily until": "12:00"}


def attempt(world, name, command, values=None):
    """Type a command, and send the form if one opens. Returns all that was shown, wherever a refusal came."""
    person = world.person(name)
    while person.modal:
        person.close_modal()
    shown = [world.say(name, command)]
    if person.modal and "submit" in person.modal.definition:
        shown.append(person.modal.text)
        shown += world.submit(name, values).values()
    return "\n".join([*shown, *(modal.text for modal in person.modals)])


def change(world, name, what, values):
    return attempt(world, name, f"change {what}", {"Reason": "tests"} | values)


def old_button(world, surface, label):
    """A button as it is now. Returns a way to press it later, as on a phone that has not redrawn the message."""
    element = surface.button(label, None).element

    def press(name):
        world.person(name).forge_click(element["action_id"], element["value"])
        world.settle()

    return press


def refuse(world, *methods, times=10_000):
    for method in methods:
        world.tedee.inject(Fault("refuse", method, times=times))


def failed_grant(world, name, text):
    """An approved request that Tedee refused. Returns its number and its Retry button."""
    refuse(world, "POST", "PUT")
    request = world.grant(name, text)
    world.run(seconds=30)
    world.tedee.clear_faults()
    assert "failed." in world.card(request).text
    return request, old_button(world, world.card(request), "Retry")


def remove_in_tedee(world, name, door):
    """Returns the Undo button of the digest that reports it."""
    world.tedee.remove_record(world.door(door), email(name))
    world.sync()
    return old_button(world, world.person("ada").dms[-1], "Undo")


def break_members(world, group):
    """From now on, Tedee answers 500 when asked who is in the group."""
    world.tedee.inject(Fault("server_error", "GET", world.group(group), times=10_000))


def readdress(world, name, address):
    world.tedee.add_account(address, name.title())
    world.slack.change_email(f"U0{name.upper()}", address)
    world.settle()


def leave(world, name):
    world.slack.deactivate(f"U0{name.upper()}")
    world.settle()


def leavers_card(world, name):
    """Deactivate someone, and return the card that tells the admin of it."""
    leave(world, name)
    return world.dm("ada", HAS_LEFT)


def restart_from_backup(world):
    backup = world.folder / "backup.db"
    world.bot.office.store.back_up(backup, world.clock())
    world.start(ACCESS_DB=str(backup))
    world.sync()
