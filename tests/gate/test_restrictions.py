"""An admin's narrowing is not its holder's to end, and nobody gains by their own profile or by leaving."""

import pytest

from tests.gate.scenes import MONDAY_MORNINGS, NO_LEVEL, attempt, change, leave, readdress
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, email, local

AT_ONCE = rule(levels=["guest", "admin"], approvals=0)
NEW = "jo.s@example.com"


def restrict_jo(world):
    """Jo's record on the Lab hides Engineering Team, which is Admin."""
    change(world, "ada", "@Jo Lab", MONDAY_MORNINGS)
    assert (world.level("jo", "Lab"), world.level("jo", "Lab", local("2027-01-12 10:00"))) == (GUEST, None)


def test_a_restriction_stays_on_the_old_address(world):
    restrict_jo(world)

    readdress(world, "jo", NEW)

    assert (world.level("jo", "Lab"), world.level(NEW, "Lab")) == (GUEST, None)


def test_a_return_to_the_first_address_does_not_make_a_restriction_the_holders_own(world):
    restrict_jo(world)
    readdress(world, "jo", NEW)
    readdress(world, "jo", email("jo"))

    attempt(world, "jo", "revoke 1")

    assert world.level("jo", "Lab") == GUEST


def test_a_grant_that_may_hide_an_unreadable_group_stays_on_the_old_address(office):
    office.tedee.scopes.discard("Organization.Read")
    world = office.start()
    world.grant("kim", "Lab this week")
    assert world.level("kim", "Lab") == GUEST

    readdress(world, "kim", "kim.t@example.com")

    assert world.level("kim", "Lab") == GUEST


def test_a_record_that_shuts_someone_out_follows_them_to_a_new_address(office):
    office.tedee.put_record(office.door("Server room"), email("jo"), level=NO_LEVEL)
    world = office.start(AT_ONCE)
    readdress(world, "jo", NEW)

    world.say("jo", "request Server room today because tests")

    assert world.level(NEW, "Server room") is None


@pytest.mark.parametrize("command", ["extend 1 for 30d", "revoke 1"])
def test_the_holder_cannot_extend_or_end_a_restriction(office, command):
    world = office.start(AT_ONCE)
    change(world, "ada", "@Sol Server room", {"Level": "Guest", "When": "Today"})
    restricted = world.record("sol", "Server room")
    assert restricted.level == GUEST

    attempt(world, "sol", command)

    assert world.record("sol", "Server room") == restricted


def test_an_approver_cannot_change_a_restriction_on_themselves(office):
    world = office.start(rule(approvers=["U0JO"], approvals=0))
    restrict_jo(world)

    change(world, "jo", 1, {"When": "2 hours"})
    world.jump(hours=3)

    assert world.level("jo", "Lab") is None


def test_a_restriction_outlasts_its_holder_leaving(world):
    restrict_jo(world)

    leave(world, "jo")

    assert world.level("jo", "Lab") != ADMIN
    assert "Lab, as jo@example.com" in world.dm("ada", "has left Slack").text


def test_a_leavers_prior_record_stands_if_it_hides_a_better_group(world):
    prior = world.record("jo", "Lab")
    world.grant("jo", "Lab as admin today")

    leave(world, "jo")

    assert world.record("jo", "Lab") == prior
    assert "Lab, as jo@example.com" in world.dm("ada", "has left Slack").text
