"""A clock that jumps and comes back leaves nothing ended, lapsed, opened early or stalled."""

from contextlib import contextmanager
from datetime import timedelta
from functools import partial

import pytest

from bot.sandbox.tedee import Fault
from bot.workflow.budget import WINDOW
from tests.world import ADMIN, GUEST, START, email, local

DOOR = "Server room"
# Past the end of a short grant, and past the time in which a request lapses.
JUMP = timedelta(days=8)
AWAY = "machine, with Tedee away"
RUNNING, RESTARTED = False, True


@contextmanager
def ahead(world, liar, restart):
    """The time is wrong inside the block. The bot then gets one sync and a minute to recover."""

    def move(by):
        if restart:
            world.stop_bot()
        if liar == "both":
            world.clock.turn_back(-by)
        else:
            world.skew += by
        if restart:
            world.start()
        world.settle()

    world.tedee.down = liar == AWAY
    move(JUMP)
    world.run(seconds=10)
    yield
    world.tedee.down = False
    move(-JUMP)
    world.sync()
    world.run(minutes=1)


@pytest.fixture
def lie(world, liar, restart):
    return partial(ahead, world, liar, restart)


def lying(*cases):
    """Whose clock lies, and whether the bot restarts. Between them, the tests have each of the six pairs."""
    return pytest.mark.parametrize(("liar", "restart"), cases)


def about_the_clock(world):
    return [text for text in world.dms("ada") if "clock" in text.lower()]


def spend(world, calls):
    """As if the bot had just made this many calls for grants."""
    store, now = world.bot.office.store, world.bot.office.now()
    with store.transaction():
        for _ in range(calls):
            store.calls.add(now, "grant")


@lying(("machine", RESTARTED), (AWAY, RUNNING), ("both", RESTARTED))
def test_live_grants_open_for_the_rest_of_their_time_and_no_longer(world, lie):
    prior = world.record("lee", "Car park")
    plain, covering = world.grant("kim", f"{DOOR} for 8h"), world.grant("lee", "Car park as admin for 8h")
    with lie():
        pass
    assert (world.level("kim", DOOR), world.level("lee", "Car park")) == (GUEST, ADMIN)
    assert all("granted." in world.card(request).text for request in (plain, covering))
    world.run(START + timedelta(hours=8))
    assert (world.level("kim", DOOR), world.record("lee", "Car park")) == (None, prior)


@lying((AWAY, RESTARTED))
def test_a_waiting_request_can_still_be_approved(world, lie):
    fixed, floating = world.ask("kim", f"{DOOR} today"), world.ask("lee", f"{DOOR} for 2h")
    with lie():
        pass
    for request in (fixed, floating):
        assert "Waiting for approval." in world.card(request).text
        world.approve(request)
    assert (world.level("kim", DOOR), world.level("lee", DOOR)) == (GUEST, GUEST)
    assert world.level("lee", DOOR, world.clock() + timedelta(minutes=121)) is None


@lying(("both", RUNNING))
def test_a_request_that_came_back_still_lapses_in_its_time(world, lie):
    request = world.ask("lee", f"{DOOR} for 2h")
    with lie():
        pass
    world.jump(START + timedelta(days=7, minutes=-1))
    assert "Lapsed" not in world.card(request).text
    world.jump(minutes=1)
    assert "Lapsed" in world.card(request).text


@lying((AWAY, RESTARTED))
def test_a_future_permanent_grant_does_not_open_early(world, lie):
    """Kim's record can be written ahead. Lee's waits, since it would hide the access that Lee has."""
    world.grant("kim", f"{DOOR} from 2027-01-14 permanently")
    world.grant("lee", "Car park as admin from 2027-01-14 permanently")
    early = []

    def look(*_):
        if world.clock() < local("2027-01-14") and world.skew:
            early.append(world.level("kim", DOOR) is not None or world.level("lee", "Car park") != GUEST)

    world.tedee.on_call.append(look)
    with lie():
        pass
    assert not any(early)
    assert (world.level("kim", DOOR), world.level("lee", "Car park")) == (None, GUEST)
    world.run(local("2027-01-14"))
    assert (world.level("kim", DOOR), world.level("lee", "Car park")) == (GUEST, ADMIN)


@lying(("both", RESTARTED))
def test_messages_and_sync_are_not_left_waiting_for_the_false_time(world, lie):
    world.slack.down = True
    request = world.ask("kim", f"{DOOR} permanently")
    with lie():
        world.slack.down = False
        world.tedee.put_record(world.door(DOOR), email("sam"))
    assert "Waiting for approval." in world.card(request).text

    world.tedee.put_record(world.door("Workshop"), email("noor"))
    world.slack.deactivate("U0LEE", notify=False)
    world.jump(minutes=15)
    assert world.dm("ada", "Noor Haddad")
    assert world.dm("ada", "has left Slack")


@lying(("both", RUNNING))
def test_a_revocation_made_in_the_false_time_gets_through_and_holds(world, lie):
    request = world.grant("kim", f"{DOOR} for 30d")
    with lie():
        world.tedee.inject(Fault("server_error", "DELETE", times=2))
        world.revoke(request)
    assert world.record("kim", DOOR) is None
    assert "revoked." in world.card(request).text


@lying((AWAY, RUNNING))
def test_nothing_comes_back_for_someone_who_left_meanwhile(world, lie):
    world.grant("kim", f"{DOOR} for 8h")
    request = world.ask("kim", "Car park for 2h")
    with lie():
        world.slack.deactivate("U0KIM")
        world.settle()
    assert world.level("kim", DOOR) is None
    assert "Waiting for approval." not in world.card(request).text


def test_a_grant_does_not_come_back_past_a_revocation_at_its_door(world):
    world.grant("kim", f"{DOOR} for 8h")
    with ahead(world, "both", RUNNING):
        world.revoke(world.grant("kim", f"{DOOR} for 2h"))
    assert world.level("kim", DOOR) is None


@lying(("both", RESTARTED))
def test_what_had_really_ended_stays_ended(world, lie):
    world.grant("kim", f"{DOOR} for 1h")
    request = world.ask("lee", f"{DOOR} until 11:00")
    world.run(hours=2)
    with lie():
        pass
    assert world.level("kim", DOOR) is None
    assert "Lapsed" in world.card(request).text


def test_a_wait_that_tedee_asked_for_in_the_false_time_does_not_last_for_days(world):
    with ahead(world, "both", RESTARTED):
        world.tedee.inject(Fault("rate_limit", seconds=60))
        world.sync()
        world.tedee.clear_faults()
    world.grant("kim", f"{DOOR} for 2h")
    assert world.level("kim", DOOR) == GUEST


@lying(("both", RUNNING))
def test_calls_made_in_the_false_time_count_for_an_hour_at_most(world, lie):
    with lie():
        spend(world, 700)
    world.run(WINDOW + world.clock())
    world.grant("kim", f"{DOOR} for 2h")
    assert world.level("kim", DOOR) == GUEST


def test_a_jump_of_this_machines_clock_does_not_refill_the_budget(world):
    spend(world, 490)
    world.skew = JUMP
    world.sync()
    world.skew = timedelta(0)
    world.sync()
    assert sum(call.at > START for call in world.tedee.calls) <= 10


@pytest.mark.parametrize(
    ("skew", "restart"),
    [(JUMP, RESTARTED), (-JUMP, RUNNING), (timedelta(minutes=10), RUNNING)],
    ids=["ahead", "behind", "ten minutes"],
)
def test_the_bot_follows_tedees_time_and_tells_the_admins_once(world, skew, restart):
    live, waiting = world.grant("kim", f"{DOOR} for 8h"), world.ask("lee", f"{DOOR} for 2h")
    world.skew = skew
    if restart:
        world.start()
    world.sync()
    world.sync()
    assert len(about_the_clock(world)) == 1
    assert "granted." in world.card(live).text

    world.approve(waiting)
    assert (world.level("kim", DOOR), world.level("lee", DOOR)) == (GUEST, GUEST)
    assert abs(world.record("lee", DOOR).end - world.clock() - timedelta(hours=2)) <= timedelta(minutes=1)


def test_a_live_grant_is_not_touched_while_tedee_can_say_what_time_it_is(world):
    world.grant("lee", "Car park as admin for 8h")
    with ahead(world, "machine", RUNNING):
        assert world.level("lee", "Car park") == ADMIN
    assert len(world.writes()) == 1


def test_a_drift_of_under_two_minutes_is_no_news(world):
    for seconds in (90, -90):
        world.skew = timedelta(seconds=seconds)
        world.sync()
        world.sync()
    assert world.dms("ada") == []


def test_a_first_start_with_a_wrong_clock_stalls_nothing_once_it_is_right(office):
    office.skew = JUMP
    world = office.start()
    world.skew = timedelta(0)
    world.tedee.put_record(world.door("Workshop"), email("noor"))
    world.sync()
    assert world.dm("ada", "Noor Haddad")
    world.grant("kim", f"{DOOR} for 2h")
    assert world.level("kim", DOOR) == GUEST
