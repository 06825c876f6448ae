"""Emergencies need no approval, so they share one limit until someone has signed them off."""

import pytest

from tests.gate.scenes import break_members, readdress, remove_in_tedee
from tests.requests.scenes import rule
from tests.world import GUEST

DOOR = "Server room"
POLICY = rule("Emergency", emergency=True, max_duration="2h", recipients=["self", "colleague"], approvers=["U0SOL"])


@pytest.fixture
def world(office):
    return office.start(POLICY)


def declare(world, name, text):
    return world.say(name, f"request {text} emergency because a leak")


def test_a_second_full_emergency_waits_for_the_first_to_be_signed_off(world):
    first = world.ask("jo", f"{DOOR} for 2h emergency")
    world.jump(hours=2)

    declare(world, "jo", f"{DOOR} for 2h")
    assert world.level("jo", DOOR) is None

    world.click("sol", world.card(first), "Sign off")
    declare(world, "jo", f"{DOOR} for 2h")
    assert world.level("jo", DOOR) == GUEST


def test_unsigned_emergencies_count_each_minute_once(world):
    for length in ("90 min", "90 min"):
        declare(world, "jo", f"{DOOR} for {length}")
        world.jump(minutes=30)
    world.jump(minutes=59)
    assert world.level("jo", DOOR) == GUEST

    declare(world, "jo", f"{DOOR} for 30 min")
    world.jump(minutes=2)

    assert world.level("jo", DOOR) is None


@pytest.mark.parametrize(("declarer", "holder"), [("kim", "jo"), ("jo", "kim")], ids=["one holder", "one declarer"])
def test_taking_turns_does_not_lengthen_an_emergency(world, declarer, holder):
    world.ask("jo", f"{DOOR} for 2h emergency")
    world.jump(hours=2)

    declare(world, declarer, f"{DOOR} for @{holder} for 2h")

    assert world.level(holder, DOOR) is None


def test_an_unsigned_emergency_holds_up_no_other_person_or_door(world):
    world.ask("jo", f"{DOOR} for 2h emergency")
    world.jump(hours=2)

    declare(world, "kim", f"{DOOR} for 2h")
    declare(world, "jo", "Car park for 2h")

    assert world.level("kim", DOOR) == world.level("jo", "Car park") == GUEST


def test_an_emergency_removed_in_tedee_is_not_followed_by_another(world):
    world.ask("jo", f"{DOOR} for 30 min emergency")
    remove_in_tedee(world, "jo", DOOR)

    declare(world, "jo", f"{DOOR} for 30 min")

    assert world.level("jo", DOOR) is None


def test_a_new_address_does_not_bring_back_a_revoked_emergency(world):
    world.revoke(world.ask("jo", f"{DOOR} for 30 min emergency"), by="sol")
    readdress(world, "jo", "jo.s@example.com")

    declare(world, "jo", f"{DOOR} for 30 min")

    assert world.level("jo.s@example.com", DOOR) is None


def test_an_unreadable_group_does_not_stop_an_emergency(office):
    break_members(office, "Management Team")
    world = office.start(POLICY)

    request = world.ask("jo", "Car park for 1h emergency")

    assert world.level("jo", "Car park") == GUEST
    assert "cannot see who is in Management Team" in world.card(request).text
