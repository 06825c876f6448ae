"""A grant with its extensions and changes is one line, and any of its numbers names it."""

import pytest

from tests.gate.scenes import MONDAY, attempt, change, old_button
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, email, local

DOOR = "Server room"


def extended(world):
    """Request 1 was for two hours, and request 2 has moved its end to 14:00."""
    world.grant("jo", f"{DOOR} as admin for 2h")
    world.say("jo", "extend 1 for 2h")
    world.approve(2)


@pytest.mark.parametrize("number", [1, 3])
def test_revoking_ends_the_extensions_that_tedee_has_not_confirmed(world, number):
    world.grant("jo", f"{DOOR} for 2h")
    world.tedee.down = True
    for request in (1, 2):
        world.say("jo", f"extend {request} for 2h")
        world.approve(request + 1)

    world.revoke(number)
    world.tedee.down = False
    world.run(minutes=2)

    assert world.dm("ada", "Revoked")
    assert world.record("jo", DOOR) is None


def test_the_first_number_revokes_the_line_and_what_waits_on_it(world):
    extended(world)
    world.say("jo", "extend 2 for 2h")
    approve = old_button(world, world.card(3), "Approve")

    attempt(world, "ada", "revoke 1")
    approve("max")

    assert world.record("jo", DOOR) is None
    assert "Lapsed" in world.card(3).text


def test_the_first_number_changes_the_line_as_it_stands_now(world):
    extended(world)

    change(world, "ada", 1, {"Level": "Guest"})

    assert (world.level("jo", DOOR), world.record("jo", DOOR).end) == (GUEST, local("2027-01-11 14:00"))


def test_the_first_number_extends_the_line_up_to_the_longest_duration(office):
    world = office.start(rule(max_duration="6h", approvals=0))
    world.ask("jo", f"{DOOR} for 2h")

    for _ in range(3):
        world.say("jo", "extend 1 for 2h")
        world.jump(minutes=6)

    assert world.record("jo", DOOR).end == local("2027-01-11 16:00")


def test_the_same_extension_sent_twice_is_already_filed(office):
    world = office.start(rule(approvals=0))
    world.ask("jo", f"{DOOR} for 2h")
    world.say("jo", "extend 1 for 2h")

    again = world.say("jo", "extend 1 for 2h")

    assert world.record("jo", DOOR).end == local("2027-01-11 14:00")
    assert "already filed" in again


def test_the_longest_duration_counts_from_a_start_that_came_while_a_change_waited(office):
    world = office.start(rule(max_duration="4h"))
    world.grant("jo", f"{DOOR} today 11:00-15:00")
    later = {"When": "Custom dates and hours", "Start date": "2027-01-11", "Start time": "15:00"}
    change(world, "jo", 1, later | {"End date": "2027-01-11", "End time": "19:00"})
    approve = old_button(world, world.card(2), "Approve")
    world.jump(local("2027-01-11 14:55"))
    assert world.level("jo", DOOR) == GUEST

    approve("ada")
    world.jump(local("2027-01-11 18:00"))

    assert world.level("jo", DOOR) is None


def edit_over_two_grants_and_a_prior_record(world):
    today = world.grant("lee", "Car park as admin today")
    world.grant("lee", "Car park as admin 15 Feb")
    world.tedee.put_record(world.door("Car park"), email("lee"), weekdays=MONDAY)
    world.sync()
    assert "ended in Tedee" in world.card(today).text


def test_an_edit_in_tedee_leaves_next_months_grant(world):
    edit_over_two_grants_and_a_prior_record(world)

    world.jump(local("2027-02-15 12:00"))

    assert world.level("lee", "Car park") == ADMIN


def test_an_edit_in_tedee_shows_the_admins_the_record_that_was_set_aside(world):
    edit_over_two_grants_and_a_prior_record(world)

    digest = world.dm("ada", "made in Tedee, outside the bot").text

    assert "set aside" in digest
    assert "Guest, always" in digest
