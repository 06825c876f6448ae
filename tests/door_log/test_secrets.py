"""Openings by PIN and by link, with and without Tedee saying which one it was."""

import pytest

from bot.sandbox.tedee import ACTIVITY_READINGS, PIN_READINGS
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


def test_a_pin_that_outlasts_its_end_on_an_offline_lock_is_reported(world):
    world.tedee.reading = PIN_READINGS["pins_outlast_their_end_offline"]
    grant(world, "pin", "for 20 min")
    world.tedee.go_offline(world.door(ENTRANCE))
    world.jump(minutes=30)
    assert opens(world, secrets(world)[0])
    world.tedee.come_online(world.door(ENTRANCE))
    world.sync()
    [alarm] = alarms(world)
    assert alarm.startswith("Anna Lis (PIN) opened Main entrance without access")
