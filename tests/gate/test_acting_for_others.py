"""A revision of someone else's access is judged for whoever makes it."""

from tests.gate.scenes import change
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, local

FOR_HIMSELF = rule("Sam himself", requesters=["U0SAM"], levels=["guest", "admin"], approvals=0)
STAFF = rule("Staff", max_duration="8h", approvers=["U0SAM"])


def granted_to_jo(office, policy):
    world = office.start(policy + STAFF)
    world.approve(world.ask("jo", "Server room for 2h"), by="sam")
    assert world.level("jo", "Server room") == GUEST
    return world


def test_a_rule_for_oneself_does_not_let_an_approver_raise_a_colleague(office):
    world = granted_to_jo(office, FOR_HIMSELF)

    change(world, "sam", 1, {"Level": "Admin", "When": "Permanent"})

    assert world.level("jo", "Server room") == GUEST
    assert len(world.channel) == 1


def test_a_rule_for_oneself_does_not_let_an_approver_extend_a_colleague(office):
    world = granted_to_jo(office, FOR_HIMSELF)

    world.say("sam", "extend 1 permanently")

    assert world.record("jo", "Server room").end == local("2027-01-11 12:00")


def test_a_rule_for_colleagues_lets_an_approver_raise_one(office):
    keys = {"requesters": ["U0SAM"], "recipients": ["colleague"], "levels": ["guest", "admin"], "approvals": 0}
    world = granted_to_jo(office, rule("Sam for others", **keys))

    change(world, "sam", 1, {"Level": "Admin"})

    assert world.level("jo", "Server room") == ADMIN


def test_a_holder_cannot_extend_under_the_rule_of_whoever_gave_the_access(office):
    world = office.start(rule("Gifts", requesters=["U0ADA"], recipients=["colleague"], approvals=0) + STAFF)
    world.ask("ada", "Server room for @Jo for 2h")

    world.say("jo", "extend 1 permanently")

    assert world.record("jo", "Server room").end == local("2027-01-11 12:00")
