"""/access log: what it says, to whom, and for how long."""

import sqlite3
from contextlib import closing
from datetime import datetime

import pytest

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.language.grammar.commands import Visitor, parse
from bot.language.phrases import Unclear
from bot.sandbox.tedee import ACTIVITY_READINGS, Reading
from tests.door_log.scenes import activity_calls, alarms, come_in
from tests.requests.scenes import rule
from tests.world import START

ANA = "ana@example.org"


def stored(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("select count(*) from openings").fetchone()[0]


def test_it_is_off_until_it_is_asked_for(office):
    world = office.start()
    come_in(world, "kim", "Lab")
    world.sync()
    assert "ACCESS_LOG_DAYS" in world.say("ada", "log")
    assert (activity_calls(world), "Last used" in world.say("kim", "why Lab")) == ([], False)


@pytest.mark.parametrize("reading", [ACTIVITY_READINGS["user_name_in_camel_case"], Reading(user_list="unknown_fields")])
def test_each_opening_stands_beside_what_allowed_it(world, reading):
    world.tedee.reading = reading
    world.tedee.add_account("kim@example.com", "Lee Moreau")  # A name proves nothing.
    request = world.grant("lee", "Lab for 2h because prototype tests")
    for name in ("lee", "kim", "jo"):
        come_in(world, name, "Lab")
    world.sync()
    world.tedee.open_by_hand(world.door("Lab"))
    world.sync()
    assert world.say("ada", "log Lab today").splitlines()[1:9] == [
        "Mon 11 Jan, 10:20 · Lab",
        "Opened by hand.",
        "Mon 11 Jan, 10:15 · Lab",
        "Jo Silva (jo@example.com) opened it with the app. Allowed by access that was set up in Tedee.",
        "Mon 11 Jan, 10:10 · Lab",
        "Kim Tanaka (kim@example.com) opened it with the app. Allowed through Development Team.",
        "Mon 11 Jan, 10:05 · Lab",
        f"Lee Moreau (lee@example.com) opened it with the app. Allowed by request {request}: “prototype tests”.",
    ]
    assert "No opening recorded." in world.say("ada", "log Lab yesterday")
    assert "Last used on Mon 11 Jan, 10:05." in world.say("lee", "why Lab")
    review = world.say("ada", "review Lab")
    assert ("Last used on Mon 11 Jan, 10:10." in review, "No opening recorded since" in review) == (True, True)
    assert alarms(world) == []


def test_an_opening_through_a_group_names_the_request_to_join_it(world):
    world.say("lee", "join Engineering Team for 2h because a loan to the team")
    world.approve(1)
    come_in(world, "lee", "Workshop")
    world.sync()
    assert "Allowed through Engineering Team by request 1: “a loan to the team”." in world.say("lee", "log")


def test_people_see_their_own_hosts_their_visitors_and_approvers_their_doors(office):
    policy = rule("Lab", doors=["Lab"], approvers=["U0SOL"]) + rule("Rest", recipients=["visitor"])
    world = office.start(policy, ACCESS_LOG_DAYS="30")
    world.tedee.add_account(ANA, "Ana Costa")
    world.grant("lee", f"Workshop for {ANA} today")
    for name, door in ((ANA, "Workshop"), ("kim", "Workshop"), ("jo", "Lab"), (ANA, "Workshop")):
        come_in(world, name, door)
    world.sync()

    def seen(viewer, what=""):
        text = world.say(viewer, f"log {what}").rpartition("\n")[0]
        return {name for name in ("Ana", "Kim", "Jo", "You") if f"\n{name} " in text}

    everything = [seen(one) for one in ("ada", "sol", "lee", "kim", "sam")]
    assert everything == [{"Ana", "Kim", "Jo"}, {"Jo"}, {"Ana"}, {"You"}, set()]
    assert [seen("lee", what) for what in ("Workshop", ANA, "Ana", "me")] == [{"Ana"}] * 3 + [set()]
    assert (seen("sol", "@Kim"), seen("sam", "Ana"), seen("ada", "group Engineering Team")) == (set(), set(), {"Kim"})
    assert "You can see your own openings" in world.say("sam", f"log {ANA}")
    assert "Workshop was opened with the app on Mon 11 Jan, 10:05" in world.dm("lee", "Ana Costa has arrived").text


def test_someone_who_takes_over_an_address_does_not_see_its_earlier_openings(world):
    come_in(world, "kim", "Lab")
    world.sync()
    world.slack.change_email("U0KIM", "kim.tanaka@example.com")
    world.slack.change_email("U0PAT", "kim@example.com")
    world.sync()
    assert "No opening recorded." in world.say("pat", "log")
    assert "Last used" not in world.say("pat", "why Lab")
    assert "Mon 11 Jan, 10:05 · Lab" in world.say("kim", "log")


def test_openings_are_forgotten_and_reach_neither_the_audit_log_nor_a_backup(world):
    store = world.bot.office.store
    head = store.audit.head()
    come_in(world, "kim", "Lab")
    world.sync()
    store.back_up(world.folder / "backup.db", world.clock())
    assert (store.audit.head(), stored(world.db), stored(world.folder / "backup.db")) == (head, 1, 0)
    world.jump(days=29)
    come_in(world, "kim", "Workshop")
    world.sync()
    world.tedee.down = True
    world.jump(days=1)
    assert (stored(world.db), "· Lab" in world.say("kim", "log")) == (1, False)
    world.tedee.down = False
    world.jump(days=1)
    assert stored(world.db) == 1
    world.start(ACCESS_LOG_DAYS="0")
    assert stored(world.db) == 0


def read(text):
    return parse(text, Catalog([Door(1, "Lab", "Europe/Warsaw")]), START)


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("today", "2027-01-11", "2027-01-12"),
        ("monday", "2027-01-11", "2027-01-12"),
        ("on friday", "2027-01-08", "2027-01-09"),
        ("last week", "2027-01-04", "2027-01-11"),
        ("28 dec", "2026-12-28", "2026-12-29"),
        ("the 28th", "2026-12-28", "2026-12-29"),
        ("2027-01-05", "2027-01-05", "2027-01-06"),
        ("4 jan to 8 jan", "2027-01-04", "2027-01-09"),
        ("since thursday", "2027-01-07", "2027-01-12"),
        ("yesterday afternoon", "2027-01-10 12:00", "2027-01-10 18:00"),
        ("yesterday at 18:30", "2027-01-10 18:00", "2027-01-10 19:00"),
    ],
)
def test_dates_look_back(text, start, end):
    assert read(f"log Lab {text}").period == tuple(map(datetime.fromisoformat, (start, end)))


@pytest.mark.parametrize(("text", "answer"), [("log Labb", "Did you mean Lab"), ("log Lab tomorrow", "looks back")])
def test_a_slip_is_answered_with_its_fix(text, answer):
    with pytest.raises(Unclear, match=answer):
        read(text)


@pytest.mark.parametrize("text", ["who opened the lab yesterday", "who came into the Lab yesterday?"])
def test_asking_who_came_is_asking_for_the_log(text):
    assert read(text) == read("log Lab yesterday")


def test_a_visitor_is_asked_about_by_name():
    assert read("show me the door log for Ana Costa at the lab").who == Visitor("Ana Costa")
