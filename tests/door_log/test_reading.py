"""No event is lost or repeated, and reading keeps to its share of the calls."""

import re
from datetime import timedelta

from bot.sandbox.tedee import Fault
from tests.door_log.scenes import activity_calls, come_in

SECOND = timedelta(seconds=1)


def total(world, door):
    return int(re.search(r"1–15 of ([\d,]+)", world.say("ada", f"log {door}"))[1].replace(",", ""))


def test_every_event_is_stored_once_across_pages_failures_restarts_and_late_arrivals(world):
    lab, start = world.door("Lab"), world.clock()
    for number in range(450):
        world.tedee.log_event(lab, 39, at=start + number // 7 * SECOND)

    def fail_the_second_page(phase, call):
        if (phase, call.path, call.status) == ("after", "/my/deviceactivity", 200):
            world.tedee.on_call.clear()
            world.tedee.inject(Fault("server_error", path="deviceactivity", times=6))

    world.tedee.inject(Fault("server_error", path="deviceactivity"))  # The Car park comes before the Lab.
    world.tedee.on_call.append(fail_the_second_page)
    world.sync()
    assert total(world, "Lab") == 200
    world.tedee.clear_faults()
    world.start().sync()
    assert total(world, "Lab") == 450
    world.tedee.log_event(lab, 39, at=start - timedelta(hours=2))
    world.sync()
    assert total(world, "Lab") == 451
    world.jump(days=3)
    world.tedee.log_event(lab, 39, at=start - timedelta(hours=3))
    world.jump(days=1)
    assert total(world, "Lab") == 452


def test_a_flood_of_events_leaves_calls_for_the_sync_and_holds_up_no_revocation(world):
    request, lab = world.grant("lee", "Lab for 2h"), world.door("Lab")
    store = world.bot.office.store
    while store.calls.nth_latest(173, "log") is None:
        store.calls.add(world.clock(), "log")
    for number in range(1000):
        world.tedee.log_event(lab, 39, at=world.clock() + number * SECOND / 10)
    before = len(activity_calls(world))
    world.sync()
    world.tedee.put_record(world.door("Workshop"), "lee@example.com")
    world.sync()
    world.revoke(request)
    assert (len(activity_calls(world)) - before, world.level("lee", "Lab")) == (2, None)
    assert world.dm("ada", "made in Tedee")
    world.jump(hours=1)
    assert total(world, "Lab") == 1000


def test_without_the_scope_the_admins_are_told_once_and_nothing_is_lost(world):
    world.tedee.scopes.remove("DeviceActivity.Read")
    world.grant("lee", "Lab for 2h")
    come_in(world, "lee", "Lab")
    world.sync()
    assert "DeviceActivity.Read" in world.dm("ada", "cannot read the door log").text
    assert "DeviceActivity.Read" in world.say("lee", "log")
    world.tedee.scopes.add("DeviceActivity.Read")
    world.sync()
    assert world.dm("ada", "can read the door log again")
    assert "You opened it" in world.say("lee", "log")


def test_an_opening_waits_while_its_account_cannot_be_looked_up(world):
    come_in(world, "kim", "Lab")
    world.tedee.inject(Fault("server_error", path="/user/"))
    world.sync()
    assert "has not checked this yet" in world.say("ada", "log")
    world.sync()
    assert "Kim Tanaka" in world.say("ada", "log")


def test_a_clock_that_was_ahead_costs_no_opening(world):
    come_in(world, "kim", "Lab")
    world.sync()
    world.jump(days=400)
    world.turn_back(days=400)
    world.sync()
    assert world.say("kim", "log").count("· Lab") == 1
