"""A grant takes nothing away: not a group's access, and not a record made in the Tedee app."""

from dataclasses import replace
from datetime import time, timedelta

import pytest

from bot.sandbox.tedee import READINGS
from tests.world import ADMIN, GUEST, START, World, email, local

DOOR = "Server room"


def give_engineers(world, **terms):
    world.tedee.put_record(world.door(DOOR), world.group("Engineering Team"), level=ADMIN, **terms)


def level_at(world, name, when):
    world.run(local(f"2027-01-{when}"))
    return world.level(name, DOOR)


def test_saturday_pass_keeps_group_weekdays(office):
    give_engineers(office, weekdays=31, day_start=time(7), day_end=time(18))
    world = office.start()
    request = world.ask("kim", f"{DOOR} from 2027-01-16 to 2027-01-16")
    card = world.card(request)
    assert "Now: Admin, Mon–Fri 08:00–19:00" in card.text
    assert "relies on the bot running" in card.text
    world.click("ada", card, "Details")
    assert "+Guest all day" in world.person("ada").modal.text

    world.approve(request)
    assert "scheduled." in world.card(request).text
    assert world.writes() == []
    week = ("11 12:00", "15 18:59", "16 00:00", "16 23:59", "17 00:00", "18 08:00")
    assert [level_at(world, "kim", when) for when in week] == [ADMIN, ADMIN, GUEST, GUEST, None, ADMIN]
    assert world.record("kim", DOOR) is None
    assert "Granted:" in world.dm("kim", "Granted:").text


@pytest.mark.parametrize("reading", ["default", "expired_vanishes", "bare_hours", "timestamps_seven_decimals"])
def test_prior_record_is_put_back_term_for_term(tmp_path, reading):
    with World(tmp_path, reading=READINGS[reading]) as world:
        door, start = world.door(DOOR), START.replace(year=2026, microsecond=123456)
        hours = {"day_start": time(7, 15, 30), "day_end": time(20), "weekdays": 63}
        priors = {
            "kim": world.tedee.put_record(door, email("kim")),
            "lee": world.tedee.put_record(
                door, email("lee"), remote=True, start=start, end=START.replace(2030), **hours
            ),
        }
        world.start()
        for name in priors:
            world.grant(name, f"{DOOR} as admin for 2h")
            assert world.level(name, DOOR) == ADMIN
        world.start()
        world.run(hours=2)
        for name, prior in priors.items():
            assert replace(world.record(name, DOOR), id=prior.id) == prior
        world.sync()
        assert world.dms("ada") == []


def test_higher_level_says_that_it_replaces_remote_unlock(world):
    request = world.ask("sam", "Car park as admin for 2h")
    assert "Admin without remote unlock replaces the present remote unlock" in world.card(request).text


def test_joining_a_better_group_takes_the_grant_out_of_its_way(office):
    give_engineers(office)
    world = office.start()
    world.grant("lee", f"{DOOR} today")
    members = world.tedee.groups[world.group("Engineering Team")].members

    members.add(email("lee"))
    world.sync()
    assert world.level("lee", DOOR) == ADMIN

    members.remove(email("lee"))
    world.sync()
    assert world.level("lee", DOOR) == GUEST
    assert level_at(world, "lee", "12 00:00") is None


def test_group_that_gains_or_loses_the_door_moves_its_members_grants(world):
    world.grant("kim", f"{DOOR} today")
    for_group = world.grant("lee", f"{DOOR} as admin for group Engineering Team for 2h")
    assert world.level("kim", DOOR) == ADMIN
    world.revoke(for_group)
    assert world.level("kim", DOOR) == GUEST


def test_leaving_a_group_leaves_just_the_grant(office):
    give_engineers(office, weekdays=31)
    world = office.start()
    world.grant("kim", f"{DOOR} from 2027-01-15 12:00 to 2027-01-16 12:00")
    world.tedee.groups[world.group("Engineering Team")].members.remove(email("kim"))
    world.sync()
    times = ("15 11:59", "15 12:00", "16 11:59", "18 12:00")
    assert [level_at(world, "kim", when) for when in times] == [None, GUEST, GUEST, None]


def test_grant_takes_over_from_a_group_record_that_ends_between_two_seconds(office):
    give_engineers(office, end=START + timedelta(hours=1, milliseconds=500))
    world = office.start()
    world.grant("kim", f"{DOOR} today")
    world.jump(hours=1, milliseconds=600)
    assert world.level("kim", DOOR) == GUEST


def test_why_describes_the_approved_schedule_and_not_the_stretch_in_tedee(world):
    world.grant("kim", f"{DOOR} until 2027-01-29 mon-fri 22:00-06:00")
    assert world.record("kim", DOOR).weekdays is None
    assert "Mon–Fri 22:00–06:00" in world.say("kim", f"why {DOOR}")
