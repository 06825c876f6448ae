"""Tedee's 700 calls an hour: how few a grant takes, and who waits when they run short."""

from contextlib import closing, suppress
from datetime import timedelta

from bot.sandbox.tedee import Fault
from bot.store.store import Store
from bot.tedee.client import Tedee
from bot.workflow.budget import WINDOW, Budget, OverBudget, Purpose
from bot.workflow.clock import Clock
from tests.world import GUEST, START

DOOR = "Server room"


def spend(world, calls):
    """As if the bot had just made calls for grants, up to this many in all."""
    store, now = world.bot.office.store, world.clock()
    with store.transaction():
        for _ in range(calls - store.calls.count(now - WINDOW)):
            store.calls.add(now, "grant")


def busiest_hour(world):
    times = [call.at for call in world.tedee.calls]
    return max(sum(start <= at < start + timedelta(hours=1) for at in times) for start in set(times))


def test_lone_grant_takes_a_read_and_a_write_and_why_takes_none(world):
    world.tedee.calls.clear()
    world.grant("kim", f"{DOOR} for 2h")
    world.say("kim", f"why {DOOR}")
    assert [call.method for call in world.tedee.calls] == ["GET", "POST"]


def test_hundred_grants_together_take_little_more_than_a_call_each(office, crowd):
    visitors = crowd(DOOR, 100)
    office.tedee.calls.clear()
    office.tedee.on_call.append(lambda *_: office.clock.advance(timedelta(milliseconds=250)))
    office.slack.down = True
    office.settle()
    assert all(office.record(visitor, DOOR) for visitor in visitors)
    assert len(office.tedee.calls) <= 120


def test_no_hour_has_more_than_700_calls_across_restarts(office):
    office.tedee.hourly_limit = 10_000

    def calls_allowed(purpose):
        """By a budget that has just started, and knows only what is in the database."""
        before, store = len(office.tedee.calls), Store.for_serving(office.db)
        tedee = Tedee.connect(office.tedee.url, personal_key=office.tedee.personal_key)
        with (
            closing(store),
            tedee.http,
            suppress(OverBudget),
            Budget(store, Clock(office.clock), tedee).calls(purpose) as paid,
        ):
            for _ in range(800):
                paid.organizations()
        return len(office.tedee.calls) - before

    assert calls_allowed(Purpose.SYNC) == 350
    office.jump(minutes=59)
    assert [calls_allowed(one) for one in (Purpose.GRANT, Purpose.PUT_BACK, Purpose.REVOKE)] == [250, 50, 50]
    office.jump(minutes=1)
    assert calls_allowed(Purpose.REVOKE) == 0
    office.jump(minutes=1)
    assert [calls_allowed(one) for one in (Purpose.SYNC, Purpose.GRANT)] == [150, 100]
    assert busiest_hour(office) == 700


def test_grant_waits_and_says_until_when_while_a_revocation_goes_ahead(world):
    earlier = world.grant("lee", f"{DOOR} today")
    spend(world, 600)
    request = world.grant("kim", f"{DOOR} today")
    assert "This waits until Mon 11 Jan, 11:01." in world.card(request).text
    world.revoke(earlier)
    assert "revoked." in world.card(earlier).text
    world.run(minutes=60)
    assert world.level("kim", DOOR) is None
    world.run(minutes=1)
    assert world.level("kim", DOOR) == GUEST
    assert "waits until" not in world.card(request).text


def test_earlier_access_is_put_back_while_new_grants_wait(world):
    world.grant("lee", "Car park as admin for 30 min")
    spend(world, 600)
    world.run(minutes=30)
    assert world.level("lee", "Car park") == GUEST


def test_sync_waits_while_grants_still_go_ahead(world):
    spend(world, 500)
    world.tedee.calls.clear()
    world.sync()
    assert world.tedee.calls == []
    world.grant("kim", f"{DOOR} for 2h")
    assert world.level("kim", DOOR) == GUEST


def test_retry_after_is_obeyed_across_a_restart(world):
    world.tedee.inject(Fault("rate_limit", "POST", seconds=1800))
    request = world.grant("kim", f"{DOOR} today")
    assert "This waits until Mon 11 Jan, 10:30." in world.card(request).text
    world.tedee.calls.clear()
    world.start().run(minutes=30)
    assert min(call.at for call in world.tedee.calls) == START + timedelta(minutes=30)
    assert world.level("kim", DOOR) == GUEST
