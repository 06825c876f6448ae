"""Several grants of one person on one door, which Tedee holds as a single record."""

from datetime import timedelta

import pytest

from tests.world import ADMIN, GUEST, local

DOOR = "Server room"


@pytest.fixture
def both(world):
    """Office hours, and a Saturday."""
    weekdays = world.grant("kim", f"{DOOR} until 2027-01-29 mon-fri 09:00-17:00")
    return weekdays, world.grant("kim", f"{DOOR} from 2027-01-16 10:00 to 2027-01-16 14:00")


def levels(world, *times):
    found = []
    for time in times:
        world.run(local(f"2027-01-{time}"))
        found.append(world.level("kim", DOOR))
    return found


def test_office_hours_and_a_saturday_both_open_and_each_ends_alone(world, both):
    assert levels(world, "15 16:59", "15 17:00", "16 09:59", "16 10:00", "16 14:00") == [GUEST, None, None, GUEST, None]
    assert levels(world, "17 12:00", "18 09:00", "23 12:00", "29 16:59") == [None, GUEST, None, GUEST]
    assert "granted." in world.card(both[0]).text
    assert "ended." in world.card(both[1]).text


def test_withdrawing_the_saturday_keeps_the_weekdays(world, both):
    world.revoke(both[1])
    assert levels(world, "11 12:00", "16 12:00", "18 12:00") == [GUEST, None, GUEST]
    assert f"can still get in through request {both[0]}" in world.dm("kim", "Revoked:").text


def test_withdrawing_the_weekdays_keeps_the_saturday(world, both):
    world.revoke(both[0])
    assert levels(world, "11 12:00", "16 12:00", "18 12:00") == [None, GUEST, None]
    assert f"can still get in through request {both[1]}" in world.dm("kim", "Revoked:").text


def test_grant_that_starts_as_another_ends_leaves_no_gap_even_with_the_bot_down(world):
    world.grant("kim", f"{DOOR} until 2027-01-11 12:00")
    world.grant("kim", f"{DOOR} from 2027-01-11 12:00 to 2027-01-11 14:00")
    world.stop_bot()
    times = ("11:59:59", "12:00", "13:59:59", "14:00")
    assert [world.level("kim", DOOR, local(f"2027-01-11 {at}")) for at in times] == [GUEST, GUEST, GUEST, None]


def test_higher_level_inside_a_longer_grant_comes_and_goes(world):
    world.grant("kim", f"{DOOR} today")
    world.grant("kim", f"{DOOR} as admin from 2027-01-11 12:00 to 2027-01-11 14:00")
    assert levels(world, "11 11:59", "11 12:00", "11 14:00", "12 00:00") == [GUEST, ADMIN, GUEST, None]


def test_grants_that_fill_the_week_for_ever_are_written_once_while_the_clock_runs(world):
    world.grant("kim", f"{DOOR} permanently mon-fri")
    request = world.ask("kim", f"{DOOR} permanently sat,sun")
    world.tedee.on_call.append(lambda *_: world.clock.advance(timedelta(seconds=1)))
    world.approve(request)
    assert "granted." in world.card(request).text
    assert len(world.writes()) == 2


@pytest.mark.parametrize(
    ("name", "line", "answer"),
    [
        ("kim", "Lab for 2h", "You have that already at Lab through Development Team: Admin, always."),
        ("lee", "Car park tomorrow", "You have that already at Car park: Guest, always."),
    ],
)
def test_request_that_adds_nothing_is_answered_and_not_filed(world, name, line, answer):
    reply = world.say(name, f"request {line} because tests")
    assert answer in reply
    assert "not filed" in reply
    assert world.channel == []


def test_request_inside_an_earlier_grant_is_not_filed(world, both):
    assert "not filed" in world.say("kim", f"request {DOOR} tomorrow 13:00-14:00 because tests")
