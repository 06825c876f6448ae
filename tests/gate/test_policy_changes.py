"""A waiting request is judged again when the policy changes."""

from tests.requests.scenes import rule
from tests.world import GUEST

DOOR = "Server room"


def test_a_request_outlives_a_correction_of_its_rules_name(office):
    world = office.start(rule("Sevrers"))
    request = world.ask("jo", f"{DOOR} today")
    world.start(rule("Servers"))

    world.approve(request)

    assert world.level("jo", DOOR) == GUEST
    assert "Request 1 · Servers ·" in world.card(request).text


def test_a_renamed_rule_keeps_the_approvals_that_still_count(office):
    world = office.start(rule("Old", approvals=3, approvers=["U0SAM", "U0SOL", "U0KIM"]))
    request = world.ask("jo", f"{DOOR} today")
    for approver in ("sam", "sol"):
        world.approve(request, by=approver)
    world.start(rule("New", approvals=2, approvers=["U0SAM", "U0ADA"]))
    assert world.level("jo", DOOR) is None

    world.approve(request)

    assert world.level("jo", DOOR) == GUEST


def test_a_request_that_no_rule_fits_any_more_lapses_at_once(world):
    request = world.ask("jo", f"{DOOR} this week")

    world.start(rule(max_duration="1h"))

    assert "Lapsed" in world.card(request).text


def test_a_request_that_now_has_enough_approvals_goes_into_effect(office):
    world = office.start(rule(approvals=2))
    world.grant("jo", f"{DOOR} today")

    world.start(rule(approvals=1))

    assert world.level("jo", DOOR) == GUEST


def test_a_request_that_nobody_approved_is_not_granted_by_a_policy_change(office):
    world = office.start(rule(approvals=1))
    world.ask("jo", f"{DOOR} today")

    world.start(rule(approvals=0))

    assert world.writes() == []


def test_a_removed_door_that_is_named_by_its_id_affects_no_other(office):
    gone = office.door(DOOR)
    world = office.start(rule("Strict", doors=[gone]) + rule("Other doors", approvals=0))
    world.tedee.remove_door(gone)
    world.sync()

    world.say("jo", "request Car park today because tests")

    assert world.level("jo", "Car park") == GUEST
