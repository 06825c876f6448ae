"""Openings that no access explains, and the doubts that rule out an alarm."""

from datetime import time, timedelta

import pytest

from bot.sandbox.tedee import READINGS
from tests.door_log.scenes import alarms, come_in
from tests.world import email

LEE = email("lee")


def test_an_offline_lock_that_honours_a_revoked_phone_is_reported_once(world):
    request, lab = world.grant("lee", "Lab for 30 days"), world.door("Lab")
    world.tedee.go_offline(lab)
    world.revoke(request)
    for _ in range(2):
        come_in(world, "lee", "Lab")
    world.jump(days=3)
    world.tedee.come_online(lab)
    world.sync()
    world.start().sync()
    [alarm] = alarms(world)
    assert alarm.startswith("Lee Moreau (lee@example.com) opened Lab without access\n")
    assert ("Mon 11 Jan, 10:05" in alarm, "revoked phone" in alarm) == (True, True)
    assert world.say("ada", "log @Lee").count("No access allowed this") == 2


def test_a_stranger_is_reported_only_if_everyone_with_access_is_known(world):
    lab = world.door("Lab")
    world.tedee.add_account("eve@example.org", "Kim Tanaka", in_organization=False)
    home = world.tedee.add_door("Home", private=True)
    world.tedee.put_record(home, LEE)
    come_in(world, "lee", "Home")
    world.tedee.log_event(lab, 33, email="eve@example.org")
    world.sync()
    [alarm] = alarms(world)
    assert (alarm.startswith("Someone opened Lab"), "calls itself “Kim Tanaka”" in alarm) == (True, True)
    assert "Someone opened it with the app." in world.say("ada", "log Home")
    assert "No opening recorded." in world.say("kim", "log")


def given_in_tedee(world, lab):
    world.tedee.put_record(lab, LEE)


def put_into_a_group(world, lab):
    world.tedee.groups[world.group("Engineering Team")].members.add(LEE)


def in_a_group_that_cannot_be_read(world, lab):
    put_into_a_group(world, lab)
    world.tedee.groups[world.group("Engineering Team")].members_error = 403


def behind_a_closed_record_that_yields(world, lab):
    world.tedee.reading = READINGS["closed_direct_yields"]
    world.tedee.put_record(lab, LEE, day_start=time(1), day_end=time(2))
    put_into_a_group(world, lab)
    world.sync()


def given_while_the_bot_was_away(world, lab):
    world.stop_bot()
    world.jump(hours=3)
    given_in_tedee(world, lab)


@pytest.mark.parametrize(
    "let_in",
    [
        given_in_tedee,
        put_into_a_group,
        in_a_group_that_cannot_be_read,
        behind_a_closed_record_that_yields,
        given_while_the_bot_was_away,
    ],
)
def test_no_alarm_where_the_bot_cannot_be_sure(world, let_in):
    lab = world.door("Lab")
    world.clock.advance(timedelta(minutes=2))
    let_in(world, lab)
    assert world.tedee.open_by_app(lab, LEE)
    if world.bot is None:
        world.tedee.remove_record(lab, LEE)
        world.jump(hours=3)
        world.start()
    world.sync()
    assert "The bot cannot tell what allowed this." in world.say("ada", "log @Lee")
    assert alarms(world) == []


def test_what_happened_before_the_log_began_and_openings_that_take_no_access_alarm_nobody(office):
    world, lab = office.start(), office.door("Lab")
    world.tedee.log_event(lab, 33, email=LEE)
    world.sync()
    world.start(ACCESS_LOG_DAYS="30")
    for code in (39, 35, 52, 57, 229):
        world.tedee.log_event(lab, code, email=LEE)
    world.sync()
    assert (world.say("ada", "log Lab").count("· Lab"), alarms(world)) == (6, [])


def test_repeated_wrong_pins_raise_one_alarm(world):
    entrance = world.door("Main entrance")
    for tries, expected in ((2, 0), (2, 0), (1, 1), (9, 1)):
        for _ in range(tries):
            world.tedee.type_pin(entrance, "11223")
        world.sync()
        assert len(alarms(world)) == expected
    assert alarms(world)[0].startswith("5 wrong PINs were typed at Main entrance")
    assert "Refused: a wrong PIN." in world.say("ada", "log Main entrance")
