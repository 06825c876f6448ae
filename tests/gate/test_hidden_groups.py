"""Jo's own record on the Lab hides Engineering, which is an Admin there. No turn of events may lift it unasked."""

from datetime import timedelta

import pytest

from tests.gate.scenes import MONDAY_MORNINGS, change, failed_grant, leave, readdress, refuse, restart_from_backup
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, START, email

THIS_MONDAY_ONLY = MONDAY_MORNINGS | {"When": "Custom dates and hours", "End date": "2027-01-17"}


@pytest.mark.parametrize(("hours_later", "when"), [(2, "for 1h"), (0, "on 2027-06-01")])
def test_a_request_that_would_remove_an_ending_record_waits_for_a_person(office, hours_later, when):
    office.tedee.put_record(office.door("Lab"), email("jo"), end=START + timedelta(hours=1))
    world = office.start(rule(approvals=0))
    world.jump(hours=hours_later)

    request = world.ask("jo", f"Lab {when}")
    world.run(hours=3)

    assert world.level("jo", "Lab") is None
    assert not world.writes()
    assert "Engineering Team" in world.card(request).text


def test_an_emergency_does_not_remove_an_ended_record(office):
    office.tedee.put_record(office.door("Lab"), email("jo"), end=START + timedelta(hours=1))
    world = office.start(rule(emergency=True, approvals=0, max_duration="2h"))
    world.jump(hours=2)

    assert "more access to Lab for you" in world.say("jo", "request Lab for 1h emergency because fire")
    assert not world.writes()


def test_a_restriction_hides_the_group_until_its_end_and_not_only_until_its_last_opening(world):
    change(world, "ada", "@Jo Lab", THIS_MONDAY_ONLY)
    world.run(days=1)
    assert world.level("jo", "Lab") is None

    world.run(days=6)
    assert world.level("jo", "Lab") == ADMIN


def test_it_still_does_when_a_grant_on_top_of_it_is_revoked(world):
    change(world, "ada", "@Jo Lab", THIS_MONDAY_ONLY)
    world.run(days=1)
    request = world.grant("jo", "Lab today")
    assert world.level("jo", "Lab") == GUEST

    world.revoke(request)

    for _ in range(5):
        assert world.level("jo", "Lab") is None
        world.run(days=1)


def test_the_holder_cannot_lift_it_early_by_giving_up_its_openings(world):
    change(world, "ada", "@Jo Lab", {"When": "This week"})
    world.approve(1, by="max")

    change(world, "jo", 1, THIS_MONDAY_ONLY)
    world.run(hours=4)

    assert world.level("jo", "Lab") is None


def test_the_holder_cannot_give_it_an_end_however_far_off(world):
    change(world, "ada", "@Jo Lab", {"When": "Permanent"})
    world.approve(1, by="max")

    shown = change(world, "jo", 1, {"When": "Custom dates and hours", "End date": "2028-03-01"})

    assert "more access to Lab for you" in shown


@pytest.mark.parametrize("narrow", [False, True])
def test_the_record_comes_back_even_if_tedee_refuses_updates(world, narrow):
    request = world.grant("jo", "Lab as admin permanently")
    refuse(world, "PUT")

    change(world, "ada", request, MONDAY_MORNINGS | {"Level": "Guest"}) if narrow else world.revoke(request)
    world.run(minutes=2)

    assert world.level("jo", "Lab") == GUEST


def test_the_record_is_not_given_up_while_tedee_refuses_to_take_it_back(world):
    request = world.grant("jo", "Lab as admin permanently")
    refuse(world, "PUT", "POST")
    world.revoke(request)
    world.run(minutes=10)

    world.tedee.clear_faults()
    world.run(minutes=40)

    assert world.level("jo", "Lab") == GUEST


def test_a_failed_grant_beside_a_restriction_does_not_cost_it_in_a_restore(world):
    change(world, "ada", "@Jo Lab", MONDAY_MORNINGS)
    failed_grant(world, "jo", "Lab today")

    restart_from_backup(world)

    assert world.level("jo", "Lab") == GUEST


def test_a_restriction_that_is_closed_at_the_time_survives_a_restore(world):
    change(world, "ada", "@Jo Lab", MONDAY_MORNINGS)
    world.run(hours=4)
    world.grant("jo", "Lab for 2h")

    restart_from_backup(world)
    world.run(hours=3)

    assert world.level("jo", "Lab") is None


def test_a_leaver_who_had_as_much_from_a_grant_does_not_keep_it_through_the_group(world):
    world.grant("jo", "Lab as admin remote permanently")

    leave(world, "jo")

    assert world.level("jo", "Lab") == GUEST


def test_a_leaver_does_not_gain_when_the_groups_cannot_be_read(office):
    office.tedee.scopes.discard("Organization.Read")
    world = office.start()
    change(world, "ada", "@Jo Lab", MONDAY_MORNINGS)

    leave(world, "jo")

    assert world.level("jo", "Lab") == GUEST


def test_the_admins_hear_which_request_stays_on_an_old_address_and_it_is_not_extended_for_the_next_holder(office):
    office.tedee.scopes.discard("Organization.Read")
    world = office.start(rule(recipients=["self", "colleague", "visitor"]))
    request = world.grant("lee", "Lab this week")

    readdress(world, "lee", "lee.new@example.com")
    assert f"/access revoke {request}" in world.dms("ada")[-1]

    world.slack.change_email("U0PAT", email("lee"))
    world.settle()
    assert "no longer their address" in world.say("lee", f"extend {request} for 1d")
