"""Times are the door's own, whatever its clocks do."""

from datetime import timedelta

import pytest

from tests.world import GUEST, local

SECOND = timedelta(seconds=1)


def assert_opens_just(world, start, end):
    for at, level in ((start - SECOND, None), (start, GUEST), (end - SECOND, GUEST), (end, None)):
        world.run(at)
        assert world.level("kim", "Branch") == level, at


def branch(world, zone):
    """The only door, so that days pass quickly."""
    world.tedee.doors.clear()
    world.tedee.add_door("Branch", zone)
    return world


@pytest.mark.parametrize(
    ("zone", "fridays", "writes_ahead"),
    [
        ("Europe/Warsaw", ("2027-03-26", "2027-10-29"), True),
        ("America/Los_Angeles", ("2027-03-12", "2027-11-05"), False),
        ("Australia/Sydney", ("2027-04-02", "2027-10-01"), False),
        ("Asia/Kolkata", ("2027-03-26", "2027-10-29"), True),
    ],
)
def test_office_hours_stay_put_across_both_clock_changes(office, zone, fridays, writes_ahead):
    world = branch(office, zone).start()
    request = world.grant("kim", "Branch until 2027-12-31 mon-fri 09:00-17:00")
    world.click("ada", world.card(request), "Details")
    assert ("as often as daily" not in world.person("ada").modal.text) == writes_ahead
    for friday in fridays:
        monday = (local(friday, "UTC") + timedelta(days=3)).date()
        world.jump(local(f"{friday} 08:00", zone))
        assert_opens_just(world, local(f"{friday} 09:00", zone), local(f"{friday} 17:00", zone))
        weekend = (local(f"{friday} 17:00", zone) + timedelta(hours=hour) for hour in range(62))
        assert not any(world.level("kim", "Branch", at) is not None for at in weekend)
        assert_opens_just(world, local(f"{monday} 09:00", zone), local(f"{monday} 17:00", zone))
    if writes_ahead:
        assert len(world.writes()) == (3 if zone == "Europe/Warsaw" else 1)


def test_night_shift_runs_into_the_next_morning_across_a_clock_change(office):
    world = branch(office, "Europe/Warsaw").start()
    world.grant("kim", "Branch from 2027-03-26 to 2027-03-31 fri,sat 22:00-06:00")
    assert_opens_just(world, local("2027-03-26 22:00"), local("2027-03-27 06:00"))
    assert_opens_just(world, local("2027-03-27 22:00"), local("2027-03-28 06:00"))
    world.run(local("2027-03-28 23:00"))
    assert world.level("kim", "Branch") is None
    assert all(call.body is None or call.body["dayStartTime"] is None for call in world.writes())


@pytest.mark.parametrize(
    ("when", "start", "end"),
    [
        ("from 2027-03-28 02:30 to 2027-03-28 04:00", "2027-03-28 01:00", "2027-03-28 02:00"),
        ("from 2027-03-28 01:00 to 2027-03-28 02:30", "2027-03-28 00:00", "2027-03-28 01:00"),
        ("from 2027-10-31 02:30 to 2027-10-31 04:00", "2027-10-31 00:30", "2027-10-31 03:00"),
        ("from 2027-10-31 01:00 to 2027-10-31 02:30", "2027-10-30 23:00", "2027-10-31 00:30"),
    ],
)
def test_skipped_time_means_the_jump_and_a_repeated_one_its_first_occurrence(office, when, start, end):
    world = branch(office, "Europe/Warsaw").start()
    world.grant("kim", f"Branch {when}")
    record = world.record("kim", "Branch")
    assert (record.start, record.end) == (local(start, "UTC"), local(end, "UTC"))


@pytest.mark.parametrize("zone", ["UTC-8", None, "Mars/Olympus"])
def test_door_without_a_real_zone_takes_local_times_only_from_the_setting(office, zone):
    world = branch(office, zone).start()
    world.run(seconds=5)
    assert "ACCESS_TIME_ZONE" in world.dm("ada", "no time zone").text
    assert "ACCESS_TIME_ZONE" in world.say("kim", "request Branch from 2027-01-12 09:00 to 2027-01-12 17:00 because x")
    assert world.channel == []
    world.grant("lee", "Branch for 2h")
    assert world.level("lee", "Branch") == GUEST

    world.start(ACCESS_TIME_ZONE="America/Los_Angeles")
    request = world.ask("kim", "Branch from 2027-01-12 09:00 to 2027-01-12 17:00")
    assert "so the bot uses America/Los_Angeles (ACCESS_TIME_ZONE)" in world.card(request).text
    world.approve(request)
    assert_opens_just(world, local("2027-01-12 17:00", "UTC"), local("2027-01-13 01:00", "UTC"))
