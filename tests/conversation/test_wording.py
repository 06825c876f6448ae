import re

from tests.conversation.steps import SENTENCE, answer, take_form
from tests.requests.scenes import open_home

JARGON = re.compile(r"(?i:\b(slots?|mirror(ed)?|principals?|prior record|fences?|reconcil\w+|mask)\b)|UTC|\bU0[A-Z]+")
# A phone shows about this many characters across, and this many lines of a message.
ACROSS, DOWN = 40, 16


def lines_above(card, label):
    """How many lines a phone takes for all that comes before a button."""
    lines = card.text.splitlines()
    return sum(-(-len(line) // ACROSS) for line in lines[: lines.index(label)])


def test_a_card_for_three_doors_says_each_thing_once_with_approve_in_view(world):
    card = world.card(world.ask("lee", "Lab, Workshop, Server room tomorrow 2pm-4pm because site visit"))

    for once in ("Lee Moreau", "Lab", "Workshop", "Server room", "14:00", "site visit", "Warsaw"):
        assert card.text.count(once) == 1, once
    assert card.buttons == ["Approve", "Adjust", "Deny", "Details"]
    assert lines_above(card, "Approve") <= DOWN
    assert "<@U0LEE>" in card.live_markup

    world.click("ada", card, "Details")

    assert "Sun 17" in take_form(world, "ada").text
    assert "Sun 17" not in card.text


def test_approve_stays_in_view_when_each_door_has_another_effect(world):
    card = world.card(world.ask("jo", "Lab, Workshop, Main entrance as admin for 1 week because site visit"))

    assert lines_above(card, "Approve") <= DOWN


def test_what_changes_the_decision_stays_on_the_card(world):
    visitor = world.card(world.ask("jo", "Lab as admin for ana@example.org for 2h remote")).text
    assert all(word in visitor for word in ("visitor", "Admin", "remote unlock"))

    waiting = world.ask("lee", "Lab for 2h")
    world.revoke("@lee all")
    assert "revoked" in world.card(waiting).text


def test_the_reader_is_you_and_the_zone_comes_once_and_this_year_not_at_all(world):
    preview = answer(world, "lee", SENTENCE)
    seen = [preview.text]
    world.click("lee", preview, "Send")
    world.approve(1)
    seen += [world.told("lee"), open_home(world, "lee").text]
    seen += [world.say("lee", line) for line in ("why Lab", "why Lab tomorrow", "why", "list", "extend by 1h")]
    world.revoke("@lee Lab")

    for text in (*seen, *world.dms("lee")):
        assert "Lee" not in text, text
        assert text.count("Warsaw") <= 1, text
        assert "2027" not in text, text


def test_another_year_is_given(world):
    preview = answer(world, "lee", "lab 5 january 2028 for tests")
    assert "5 Jan 2028" in preview.text

    world.click("lee", preview, "Send")

    assert "5 Jan 2028" in world.card(1).text


def test_a_notice_mentions_its_approver_once(world):
    world.grant("lee", "Lab for 2h")

    notice = world.dm("lee", "Granted")

    assert "<@U0ADA>" in notice.live_markup
    assert notice.text.count("Ada Nowak") == 1


def test_typed_text_stays_text(world):
    typed = "<!channel> <@U0SOL> @here <https://example.org|click>"
    lee = world.person("lee")
    preview = lee.command(f"lab tomorrow because {typed}", raw=True)
    live = [*preview.live_markup]
    world.click("lee", preview, "Send")
    live += world.card(1).live_markup + answer(world, "ada", "pending").live_markup
    world.approve(1)
    live += answer(world, "lee", "why Lab tomorrow").live_markup + open_home(world, "lee").live_markup
    lee.message(f"workshop tomorrow {typed}", raw=True)
    live += [mark for message in lee.dms for mark in message.live_markup]

    assert set(live) <= {"<@U0LEE>", "<@U0ADA>", "<@U0MAX>"}


def test_no_developers_word_reaches_a_user(world):
    world.grant("jo", "Lab as admin for 2h")
    world.grant("jo", "Lab, Workshop for ana@example.org tomorrow")
    world.click("ada", world.card(world.ask("jo", "Main entrance saturday")), "Details")
    forms = [take_form(world, "ada")]
    for line in ("change @sol Server room", "revoke @jo all", "extend 1", "change 1", "lab @sol tomorrow", ""):
        world.say("ada", line)
        forms.append(take_form(world, "ada"))
    world.tedee.remove_record(world.door("Workshop"), "ana@example.org")
    world.run(hours=3)
    for line in ("why @jo Lab", "why @kim Lab", "list @jo", "who Lab", "pending", "history Lab", "review Lab", "help"):
        world.say("ada", line)

    messages = [message for timeline in world.slack.timelines.values() for message in timeline.values()]
    for surface in (*forms, *messages, open_home(world, "ada"), open_home(world, "jo")):
        assert not JARGON.search(surface.text), surface.text
