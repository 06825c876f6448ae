import re
import sqlite3
from contextlib import closing

import pytest

from bot.language.grammar.commands import SUBCOMMANDS
from bot.slack.listeners.turn import SORRY
from tests.requests.scenes import cards, details, fill_in, open_home, rule

HOSTILE = "<!channel> <@U0JO> <http://e.example|x> @here *b* _i_ `c` evil.com"
# The only people whom the bot has cause to mention: the default policy's approvers, and whoever asks.
INVOLVED = {"<@U0ADA>", "<@U0MAX>", "<@U0LEE>"}


@pytest.mark.parametrize("name", [HOSTILE, "@here evil.com & #door-access"])
def test_names_and_reasons_stay_text_everywhere(office, name):
    door, group = f"Door {name}", f"Group {name}"
    office.tedee.put_record(office.tedee.add_door(door), office.tedee.add_group(group, ["sam@example.com"]), weekdays=1)
    office.slack.users["U0LEE"].name = office.slack.users["U0ADA"].name = f"Person {name}"
    world = office.start(rule(f"Rule {name}", recipients=["self", "group"]))
    lee, ada, seen = world.person("lee"), world.person("ada"), []

    def look():
        surfaces = [*world.channel, *(one for p in (lee, ada) for one in (*p.dms, *p.ephemerals, *p.modals, p.home))]
        for surface in filter(None, surfaces):
            assert set(surface.live_markup) <= INVOLVED, surface
            seen.append(surface.text)

    fill_in(world, "lee", {"Doors": [door], "Reason": name})
    fill_in(world, "lee", {"Doors": [door], "For": "A Tedee group", "Group": group, "When": "This week"})
    for person in ("lee", "ada"):
        open_home(world, person)
    look()
    for button in ("Details", "Adjust", "Deny"):
        world.click("ada", world.card(2), button)
        look()
    world.submit("ada", {"Reason": name})
    world.approve(1)
    world.jump(minutes=110)
    typed = door.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    for person, text in (
        *((lee, text) for text in ("list", "why", f"why {typed}", "history", "extend 1", "change 1", typed)),
        *((lee, text) for text in ("request Door", f"request {typed}x", f"request Lab {typed}", f"who {typed}")),
        *((ada, text) for text in ("pending", f"who {typed}", f"review {typed}", f"history {typed}", "revoke 1")),
    ):
        person.command(text, raw=True)
        look()
    world.submit("ada", {"Reason": name})
    look()

    assert f"@Person {name} asked for {door}\n" in world.card(1).text
    assert f"Denied by @Person {name}: {name}" in world.dm("lee", "Denied").text
    assert f"Ending soon: {door}" in "".join(seen)


def test_a_reason_comes_back_whole(world):
    reason = 'fix: the "east" wing’s lock 🔧 :smile:\n\n> second *line* & more; a < b'
    world.ask("lee", f"Lab today because {reason}")
    fill_in(world, "lee", {"Doors": ["Workshop"], "Reason": reason})
    world.approve(1)

    for text in (world.card(1).text, world.card(2).text, world.say("lee", "why Lab"), world.say("lee", "list")):
        assert reason in text


def test_the_largest_request_fits_everywhere_and_loses_no_door(office):
    names = [f"{number:02} {'&🚪' * 40}" for number in range(20)]
    crowd = [f"{'n' * 60}{number}@example.com" for number in range(30)]
    office.tedee.add_group("A crowd", crowd)
    later = office.tedee.add_group("Z" * 200, crowd)
    for name in names:
        office.tedee.put_record(office.tedee.add_door(name, "America/Argentina/Buenos_Aires"), later)
    world = office.start()

    request = world.ask("lee", f"{', '.join(names)} for group A crowd until friday 22:00-06:00 because {'🔥' * 1000}")

    card, doors = world.card(request), f"{', '.join(names[:-1])} and {names[-1]}"
    assert [name in card.text for name in names] == [True] * 20
    # A warning that names no door is true of them all.
    assert len(re.findall(r"^⚠️ n[^:\n]+ would lose hours", card.text, re.MULTILINE)) == 1
    assert card.buttons == ["Approve", "Adjust", "Deny", "Details"]
    assert f"{doors}\nAfterwards: " in details(world, request)
    world.click("ada", card, "Adjust")
    assert world.submit("ada") == {}
    assert f"{doors}: granted." in world.card(request).text
    assert "Request 1" in open_home(world, "lee").text
    world.revoke(request)
    assert f"{doors}: revoked." in world.card(request).text


def test_a_page_of_the_longest_rows_keeps_every_row(office):
    names = [f"{number:02} {'x' * 130}" for number in range(20)]
    for name in names:
        office.tedee.add_door(name)
    world = office.start()
    for minutes in range(1, 16):
        world.person("lee").command(f"request {', '.join(names)} for {minutes} min because {'y' * 250}")

    listing = world.person("ada").command("pending")

    assert len(re.findall(r"Request \d+:", listing.text)) == listing.buttons.count("Approve") == 8


def test_an_unknown_subcommand_or_door_gets_the_nearest_matches(world):
    assert "Did you mean /access pending" in world.say("lee", "pendng")
    assert "Did you mean Workshop?" in world.say("lee", "why workshp")


def test_help_names_every_command_and_mentions_nobody(world):
    reply, syntax = (world.person("ada").command(text) for text in ("help", "help revoke"))

    assert [name for name in SUBCOMMANDS if name not in reply.text] == []
    assert "/access revoke ID | WHO DOOR | WHO all [because REASON]" in syntax.text
    assert reply.live_markup == syntax.live_markup == world.person("gus").command("help").live_markup == []


def test_a_button_that_the_bot_no_longer_knows_says_so(world):
    world.person("lee").forge_click("from_another_version", "1")

    assert world.told("lee") == "This button no longer does anything."


@pytest.mark.logs_errors
def test_an_unexpected_error_gives_a_short_message_a_traceback_and_no_change(world, caplog):
    request = world.ask("lee", "Lab today")
    with closing(sqlite3.connect(world.db)) as db:
        db.execute("create trigger broken before insert on events begin select raise(abort, 'disk on fire'); end")

    assert world.say("lee", "request Workshop today because tests") == SORRY
    assert fill_in(world, "lee", {"Doors": ["Workshop"]}) == {"Reason": SORRY}
    world.approve(request)

    assert world.told("ada") == SORRY
    assert [str(record.exc_info[1]) for record in caplog.records if record.exc_info] == ["disk on fire"] * 3
    assert [card.buttons for card in cards(world)] == [["Approve", "Adjust", "Deny", "Details"]]
    assert world.writes() == []
