"""Keypad PINs, from the client to the keypad."""

import logging
import traceback
from datetime import time, timedelta

import pytest

from bot.access.causes import Because
from bot.access.schedule import Hours, Schedule
from bot.sandbox.tedee import BASIC_SCOPES, PIN_READINGS, Fault
from bot.tedee.errors import LockFull, LockUnavailable, MissingScope, NotFound, Rejected, Unavailable
from tests.world import START

DAY = timedelta(days=1)
TOMORROW = Schedule(START + DAY, START + 2 * DAY)


@pytest.fixture
def door(cloud):
    return cloud.add_door("Entrance", keypad=True)


@pytest.fixture
def pins(client, door):
    return client.pins(door)


def test_a_door_takes_pins_with_both_a_keypad_and_a_bridge(cloud, client, door):
    cloud.go_offline(cloud.add_door("Other keypad", keypad=True))
    cloud.add_door("No bridge", keypad=True, bridge=False)
    cloud.add_door("No keypad")
    doors = [(one.takes_pins, one.offline) for one in client.doors(START)]
    assert doors == [(True, False), (True, True), (False, True), (False, False)]


@pytest.mark.parametrize("reading", PIN_READINGS)
def test_a_pin_works_in_its_time_keeps_its_digits_when_extended_and_then_goes(cloud, pins, door):
    made = pins.create("tag", TOMORROW)
    code = made.code.get_secret_value()
    assert (pins.read(made.pin), cloud.type_pin(door, code)) == (made, False)
    pins.reschedule(made.pin, Schedule(START + DAY, START + 3 * DAY))
    cloud.clock.advance(2 * DAY)
    assert cloud.type_pin(door, code)
    cloud.clock.advance(DAY)
    assert (cloud.type_pin(door, code), pins.all().pins) == (False, [])
    assert [event.code for event in cloud.events] == [75, 61, 62]


@pytest.mark.parametrize(("reading", "opens"), [("default", True), ("pin_hours_local", False)])
def test_hours_are_sent_in_utc(cloud, pins, door, opens):
    made = pins.create("tag", Schedule(START, START + DAY, hours=Hours(time(9), time(10))))
    assert cloud.type_pin(door, made.code.get_secret_value()) is opens


@pytest.mark.parametrize(("reading", "noticed"), [("default", True), ("pin_expiry_keeps_version", False)])
def test_the_version_follows_writes_and_perhaps_expiry(cloud, pins, noticed):
    empty = pins.all()
    assert pins.changed_since(empty.version) is None
    made = pins.create("tag", TOMORROW)
    listed = pins.changed_since(empty.version)
    assert listed.pins == [made.pin]
    cloud.clock.advance(2 * DAY)
    assert bool(pins.changed_since(listed.version)) is noticed


@pytest.mark.parametrize("reading", ["pin_ids_reused"])
def test_a_pin_that_took_over_an_id_is_left_alone(cloud, pins, door):
    ours = pins.create("tag", TOMORROW).pin
    pins.delete(ours)
    theirs = cloud.add_pin(door, "Cleaner", "90817")
    assert theirs.id == ours.id
    for write in (lambda: pins.delete(ours), lambda: pins.reschedule(ours, TOMORROW)):
        with pytest.raises(NotFound):
            write()
    assert cloud.pins(door) == {theirs.id: theirs}


@pytest.mark.parametrize(
    ("fault", "cause", "made"),
    [
        ("lock_silent", Because.LOCK_SILENT, 0),
        ("lock_late", Because.LOCK_SILENT, 1),
        ("lock_busy", Because.LOCK_BUSY, 0),
        ("lost_reply", Because.NO_ANSWER, 1),
    ],
)
def test_a_write_without_an_answer_may_have_taken_effect(cloud, pins, fault, cause, made):
    cloud.inject(Fault(fault, "POST"))
    with pytest.raises(Unavailable) as raised:
        pins.create("tag", TOMORROW)
    assert (raised.value.cause.kind, len(pins.all().pins)) == (cause, made)


def test_a_full_lock_a_missing_scope_and_an_offline_lock_are_told_apart(cloud, pins, door):
    cloud.doors[door].pin_limit = 0
    with pytest.raises(LockFull):
        pins.create("tag", TOMORROW)
    cloud.scopes = set(BASIC_SCOPES)
    with pytest.raises(MissingScope, match=r"Device\.ReadWrite"):
        pins.create("tag", TOMORROW)
    cloud.go_offline(door)
    with pytest.raises(LockUnavailable, match="offline"):
        pins.all()


def test_a_pin_without_an_end_is_never_sent(cloud, pins):
    with pytest.raises(ValueError, match="needs an end"):
        pins.create("tag", Schedule(START))
    assert cloud.calls == []


def test_digits_reach_no_error_repr_or_log(cloud, pins, door, caplog):
    caplog.set_level(logging.DEBUG)
    made = pins.create("tag", TOMORROW)
    with pytest.raises(Rejected) as refused:  # The simulator quotes the digits.
        pins.create("", TOMORROW)
    shown = repr(made) + repr(pins.read(made.pin)) + "".join(traceback.format_exception(refused.value)) + caplog.text
    assert [call.body["pin"] in shown for call in cloud.calls if call.body] == [False, False]


@pytest.mark.parametrize(
    ("reading", "code", "status"),
    [
        *(("default", code, 400) for code in ("1928", "192837465", "12121", "12345", "54321", "13579", 19283)),
        ("only_unbroken_runs_refused", "13579", 201),
        ("default", "90817", 406),
    ],
)
def test_the_simulator_keeps_the_rules_for_digits(cloud, client, door, code, status):
    cloud.add_pin(door, "Cleaner", "90817")
    assert client.http.post(f"my/lock/{door}/pin", json={"alias": "a", "pin": code}).status_code == status
