"""Less access needs no rule, and is never given up."""

import pytest

from tests.gate.scenes import MONDAY_MORNINGS, change, refuse
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, local

DOOR = "Server room"
OWN_USE = rule(levels=["guest", "admin"])
PLAIN_GUEST = {"Level": "Guest", "Options": []}


@pytest.mark.parametrize("refusals", [2, 10_000], ids=["for a moment", "for good"])
def test_admin_level_goes_even_if_tedee_refuses_updates(world, refusals):
    world.grant("jo", f"{DOOR} as admin this week")
    refuse(world, "PUT", times=refusals)

    change(world, "ada", 1, {"Level": "Guest"})
    world.run(minutes=3)

    assert world.level("jo", DOOR) == GUEST
    assert f"{DOOR}: replaced." in world.card(1).text


def test_the_wider_grant_stays_gone_if_the_narrower_cannot_be_written_at_all(world):
    world.grant("jo", f"{DOOR} as admin this week")
    refuse(world, "PUT", "POST")

    change(world, "ada", 1, {"Level": "Guest"})
    world.run(minutes=3)

    assert world.level("jo", DOOR) is None
    assert f"{DOOR}: failed." in world.card(2).text


def test_a_change_that_gives_and_takes_still_takes_if_tedee_refuses_updates(world):
    world.grant("jo", f"{DOOR} as admin this week")
    change(world, "jo", 1, {"Level": "Guest", "When": "Permanent"})
    assert world.level("jo", DOOR) == ADMIN
    refuse(world, "PUT")

    world.approve(2)
    world.run(minutes=3)

    assert world.level("jo", DOOR) == GUEST


def test_a_restriction_keeps_trying_after_the_wider_record_has_gone(world):
    refuse(world, "PUT", "POST")

    change(world, "ada", "victor@example.com Workshop", PLAIN_GUEST)
    world.run(minutes=3)
    assert world.level("victor", "Workshop") is None

    world.tedee.clear_faults()
    world.jump(hours=1)
    assert world.level("victor", "Workshop") == GUEST


def test_a_record_that_hides_a_better_group_is_never_deleted_to_narrow_it(world):
    refuse(world, "PUT")
    change(world, "ada", "@Jo Lab", MONDAY_MORNINGS)
    world.run(minutes=11)
    alarms = world.dms("max")

    world.tedee.clear_faults()
    world.jump(hours=1)

    assert {call.method for call in world.writes()} == {"PUT"}
    assert (world.level("jo", "Lab"), world.level("jo", "Lab", local("2027-01-12 10:00"))) == (GUEST, None)
    assert any("Jo Silva" in text for text in alarms)


def test_an_extension_that_tedee_refuses_leaves_the_old_grant_standing(world):
    world.grant("jo", f"{DOOR} for 2h")
    world.say("jo", "extend 1 for 2h")
    refuse(world, "PUT")

    world.approve(2)
    world.run(minutes=3)

    assert world.record("jo", DOOR).end == local("2027-01-11 12:00")
    assert f"{DOOR}: granted." in world.card(1).text


@pytest.mark.parametrize("what", ["1", "victor@example.com Workshop"], ids=["by number", "by name"])
def test_an_admin_narrows_again_what_was_already_narrowed(office, what):
    world = office.start(OWN_USE)
    change(world, "ada", "victor@example.com Workshop", {"Options": []})
    assert (world.level("victor", "Workshop"), world.record("victor", "Workshop").remote) == (ADMIN, False)

    change(world, "ada", what, PLAIN_GUEST)

    assert world.level("victor", "Workshop") == GUEST


@pytest.mark.parametrize(("whom", "address"), [("", "lee"), ("for noor@example.com", "noor")], ids=["holder", "host"])
def test_whoever_may_give_up_access_narrows_it_at_once(world, whom, address):
    world.grant("lee", f"{DOOR} as admin {whom} this week")

    change(world, "lee", 1, {"Level": "Guest"})

    assert world.level(address, DOOR) == GUEST


def test_asking_for_a_colleague_gives_no_right_to_narrow_their_access(world):
    world.grant("lee", f"{DOOR} as admin for @Jo this week")

    change(world, "lee", 1, {"Level": "Guest"})

    assert world.level("jo", DOOR) == ADMIN
