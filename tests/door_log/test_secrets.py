"""Openings by PIN and by link, with and without Tedee saying which one it was."""

from dataclasses import replace
from datetime import time

import pytest

from bot.sandbox.tedee import ACTIVITY_READINGS, PIN_READINGS, Fault
from tests.door_log.scenes import alarms
from tests.visitors.scenes import ENTRANCE, both_ways, grant, opens, secrets


@both_ways
@pytest.mark.parametrize("reading", ["default", "secrets_unnamed"])
def test_the_host_hears_of_the_first_arrival_and_the_log_names_the_request(world, way, reading):
    world.tedee.reading = ACTIVITY_READINGS[reading]
    request = grant(world, way, "tomorrow")
    [secret] = secrets(world)
    assert not opens(world, secret)
    world.jump(days=1)
    for _ in range(2):
        assert opens(world, secret)
        world.sync()
    assert "Tue 12 Jan, 10:00" in world.dm("jo", "Anna Lis has arrived").text
    log = world.say("jo", "log Anna")
    assert log.count(f"Allowed by request {request}: “interview”") == 2
    assert ("the only one that was valid" in log) is (reading == "secrets_unnamed")
    assert ("Refused: the PIN for Anna Lis, outside its times." in log) is ((way, reading) == ("pin", "default"))
    assert ("No opening recorded." in world.say("lee", "log"), alarms(world)) == (True, [])


@pytest.mark.parametrize(("reading", "says"), [("default", "the PIN for Cleaner …"), ("secrets_unnamed", "a PIN")])
def test_another_pin_does_not_pass_for_the_visitors_and_its_digits_are_not_kept(world, reading, says):
    world.tedee.reading = ACTIVITY_READINGS[reading]
    grant(world, "pin")
    world.sync()
    world.tedee.add_pin(world.door(ENTRANCE), "Cleaner 90817", "90817")
    world.sync()
    assert opens(world, "90817")
    world.sync()
    assert f"Opened with {says}." in world.say("ada", "log")
    assert [text for text in world.dms("jo") if "arrived" in text] == []
    assert all(b"90817" not in file.read_bytes() for file in world.folder.glob("access.db*"))


@pytest.mark.parametrize(
    ("how", "named", "who"),
    [("ended", True, "Anna Lis (PIN)"), ("ended", False, "Someone"), ("revoked", False, "Anna Lis (PIN)")],
)
def test_a_pin_that_an_offline_lock_still_honours_is_reported(world, how, named, who):
    world.tedee.reading = replace(PIN_READINGS["pins_outlast_their_end_offline"], activity_names_secrets=named)
    request = grant(world, "pin", "for 20 min" if how == "ended" else "today")
    world.tedee.go_offline(world.door(ENTRANCE))
    if how == "revoked":
        world.revoke(request)
    world.jump(minutes=30)
    assert opens(world, secrets(world)[0])
    world.tedee.come_online(world.door(ENTRANCE))
    world.sync()
    [alarm] = alarms(world)
    assert alarm.startswith(f"{who} opened Main entrance without access")
    assert "Allowed" not in world.say("ada", "log")


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("pin", ["on local hours", "not read yet"])
def test_a_pin_made_in_tedee_that_may_have_been_valid_raises_no_alarm(world, named, pin):
    world.tedee.reading = replace(PIN_READINGS["pin_hours_local"], activity_names_secrets=named)
    world.sync()
    world.tedee.add_pin(world.door(ENTRANCE), "Cleaner", "90817", day_start=time(10), day_end=time(11))
    if pin == "not read yet":
        world.tedee.inject(Fault("lock_silent", "GET", "/pin", times=50))
    world.sync()
    assert opens(world, "90817")
    world.sync()
    assert ("Opened with" in world.say("ada", "log"), alarms(world)) == (True, [])
