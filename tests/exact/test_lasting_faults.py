"""Faults that need a person: each ends in plain words and a Retry button, and harms nothing else."""

from datetime import timedelta

import pytest

from bot.sandbox.tedee import READINGS, Fault
from tests.world import ADMIN, GUEST, START, World, email

DOOR = "Server room"
CAUSES = {
    1000: "as invalid",
    1001: "above the level of the bot's own Tedee account",
    1002: "owns this door",
    1005: "in no Tedee organization",
    1006: "group no longer exists",
    1008: "the bot's own Tedee account",
    1999: "Tedee refused the change",
    **dict.fromkeys((1003, 1004, 1007, 1009, 1010), "already is an access or an invitation"),
}


def assert_failed(world, request, cause):
    assert "failed." in world.card(request).text
    assert cause in world.card(request).text
    [notice] = [text for text in world.dms("kim") if f"Failed: {DOOR}\n" in text and f"Request {request} · " in text]
    assert cause in notice


def assert_retry_works(world, request):
    world.click("ada", world.card(request), "Retry")
    assert "granted." in world.card(request).text
    assert world.level("kim", DOOR) == GUEST


def test_each_error_code_ends_in_its_cause_and_can_be_retried(world):
    for code, cause in CAUSES.items():
        world.tedee.inject(Fault("refuse", "POST", times=10, code=code))
        request = world.grant("kim", f"{DOOR} for 2h")
        world.run(seconds=20)
        assert_failed(world, request, cause)
        assert world.record("kim", DOOR) is None
        world.tedee.clear_faults()
    assert {call.status for call in world.writes()} == {201}
    assert_retry_works(world, request)


def test_expired_key_tells_the_admins_once_and_the_grant_waits_for_the_next(world):
    world.tedee.key_expired = True
    request = world.grant("kim", f"{DOOR} for 2h")
    world.sync()
    assert "It may have expired" in world.card(request).text
    assert "an admin must replace it" in world.dm("max", "The bot cannot use Tedee").text
    world.tedee.key_expired = False
    assert_retry_works(world, request)


def test_account_that_became_a_guest_fails_new_grants_and_ends_no_old_ones(world):
    earlier, request = world.grant("lee", f"{DOOR} for 2h"), world.ask("kim", f"{DOOR} for 2h")
    door = world.tedee.doors[world.door(DOOR)]
    owner, door.own_level = door.own_level, GUEST
    world.approve(request)
    assert_failed(world, request, "not an active Admin")
    world.sync()
    assert "not an active Admin or Owner" in world.say("jo", f"request {DOOR} for 2h because tests")
    world.revoke(earlier)
    world.sync()
    assert "Tedee has not confirmed yet" in world.card(earlier).text

    door.own_level = owner
    world.sync()
    assert "revoked." in world.card(earlier).text
    assert world.record("lee", DOOR) is None
    assert_retry_works(world, request)


def test_door_that_is_gone_fails_its_grant_and_not_the_others_on_the_card(world):
    request = world.ask("kim", f"{DOOR}, Car park for 2h")
    world.tedee.remove_door(world.door(DOOR))
    world.approve(request)
    assert_failed(world, request, "no longer in the bot's Tedee account")
    assert "Car park: granted." in world.card(request).text


def test_refused_overwrite_leaves_the_prior_record(world):
    prior = world.record("lee", "Car park")
    world.tedee.inject(Fault("refuse", "PUT"))
    request = world.grant("lee", "Car park as admin for 2h")
    world.run(hours=1)
    assert "failed." in world.card(request).text
    assert world.record("lee", "Car park") == prior


def test_refused_renewal_fails_only_the_grant_that_it_was_for(world):
    earlier = world.grant("kim", f"{DOOR} today")
    later = world.grant("kim", f"{DOOR} as admin from 2027-01-11 12:00 to 2027-01-11 14:00")
    world.tedee.inject(Fault("refuse", "PUT", code=1001))
    world.run(hours=3)
    assert "failed." in world.card(later).text
    assert "granted." in world.card(earlier).text
    assert world.level("kim", DOOR) == GUEST


@pytest.mark.parametrize("method", ["GET", "PUT"])
def test_one_refusal_does_not_cost_the_prior_record(world, method):
    prior = world.record("lee", "Car park")
    world.grant("lee", "Car park as admin for 2h")
    world.run(minutes=119)
    world.tedee.inject(Fault("refuse", method, f"{world.door('Car park')}/access", times=5 if method == "GET" else 1))
    world.run(minutes=30)
    assert world.record("lee", "Car park") == prior


def test_prior_record_that_tedee_will_not_take_back_goes_to_the_admins(world):
    request = world.grant("lee", "Car park as admin for 2h")
    world.tedee.inject(Fault("refuse", "PUT", times=99))
    world.revoke(request)
    assert world.level("lee", "Car park") == ADMIN
    world.run(minutes=1)
    assert "revoked." in world.card(request).text
    assert world.record("lee", "Car park") is None
    assert "It was: Guest, always" in world.dm("max", "could not be put back").text


def test_expired_record_that_cannot_be_changed_makes_way_for_a_grant(tmp_path):
    with World(tmp_path, reading=READINGS["expired_stays"]) as world:
        door = world.tedee.doors[world.door(DOOR)]
        world.tedee.put_record(door.id, email("kim"), end=START - timedelta(days=1))
        door.superseded.append(door.records.pop(email("kim")))
        request = world.start().grant("kim", f"{DOOR} for 2h")
        world.run(minutes=1)
        assert "granted." in world.card(request).text
        assert world.level("kim", DOOR) == GUEST
