"""What is asked or decided for many is stored, and carried out a few at a time. Until `settle`, the rest wait."""

import pytest

from tests.many.crowd import DOORS, admitted, everyone, headlines, hire
from tests.requests.scenes import cards, rule
from tests.world import email

AT_ONCE = rule(approvals=0, recipients=["colleague"])
ASK = f"request {DOORS} for @crowd today because tests"


@pytest.fixture
def names(office):
    return hire(office, 12)


def press_approve(world):
    """The first ten are approved by the time that Slack has its answer."""
    world.say("lee", ASK)
    world.person("ada").click(world.card(1), "Approve")


def test_a_restart_between_the_chunks_loses_nothing_and_repeats_nothing(office, names):
    world = office.start()
    world.person("lee").command(ASK)
    world.start()
    world.person("ada").click(world.card(1), "Approve")
    world.person("ada").click(world.card(1), "Approve")
    world.start()

    assert admitted(world, names) == names
    assert (len(cards(world)), len(world.writes()), len(world.dms("lee"))) == (1, 24, 1)
    assert "Not done" not in world.card(1).text
    assert len(world.dms("p011")) == 2


def test_nobody_is_approved_before_everyone_is_on_the_card(office, names):
    world = office.start()
    world.person("lee").command(ASK)
    world.person("ada").forge_click("approve_all", "1")
    world.settle()
    assert "still being filed" in world.told("ada")
    assert admitted(world, names) == []


def test_nobody_more_is_filed_once_the_asker_is_offboarded(office):
    world = office.start(rule(approvals=0, recipients=["visitor"]))
    visitors = [f"v{number}@example.org" for number in range(12)]
    world.person("lee").command(f"request {DOORS} for {', '.join(visitors)} today because tests")
    world.person("ada").command("offboard @lee")
    assert world.submit("ada") == {}
    assert [one for one in visitors if world.record(one, "Server room")] == []


def test_a_stored_approval_does_not_outrun_a_revocation(office, names):
    office.tedee.put_record(office.door("Server room"), email("p011"), weekdays=64)
    world = office.start()
    press_approve(world)
    world.person("max").command("revoke @p011 Server room")
    assert world.submit("max") == {}

    assert admitted(world, names) == names[:-1]
    assert "Not done for P011. Their access was revoked" in world.card(1).text
    world.approve(1)
    assert admitted(world, names) == names
    assert "Not done" not in world.card(1).text


def test_stored_filing_does_not_outrun_a_revocation(office, names):
    office.tedee.put_record(office.door("Server room"), email("p011"), weekdays=64)
    world = office.start(AT_ONCE)
    world.person("lee").command(ASK)
    world.person("max").command("revoke @p011 Server room")
    assert world.submit("max") == {}
    assert admitted(world, names) == names[:-1]
    assert "Left out: P011. Their access was revoked" in world.dm("lee", "Outcome").text


def test_a_stored_approval_does_not_follow_a_new_address_or_outlast_its_approver(office, names):
    world = office.start()
    press_approve(world)
    world.slack.change_email("U0P011", "other@example.com")
    world.settle()
    assert admitted(world, [*names, "other"]) == names[:-1]

    request = world.ask("lee", "Lab, Workshop for @crowd today")
    world.person("ada").click(world.card(request), "Approve")
    world.slack.deactivate("U0ADA")
    world.settle()
    assert len(admitted(world, [*names, "other"], "Lab")) == 10


@pytest.mark.parametrize(("name", "line", "left"), [("lee", "cancel 1", 10), ("max", "revoke 1", 0)])
def test_taking_it_back_stops_the_approvals_that_wait_their_turn(office, names, name, line, left):
    world = office.start()
    press_approve(world)
    if world.person(name).command(line) is None:
        assert world.person(name).submit() == {}
    world.settle()
    assert len(admitted(world, names)) == left


def test_cancelling_stops_the_filing(office, names):
    world = office.start(AT_ONCE)
    world.person("lee").command(ASK)
    world.say("lee", "cancel 1")
    assert admitted(world, names) == names[:10]
    assert "Left out: P010 and P011. The request was cancelled" in world.card(1).text


def test_a_restored_backup_carries_out_nothing_that_was_waiting_its_turn(office, names):
    world, backup = office.start(AT_ONCE), office.folder / "backup.db"
    world.person("lee").command(ASK)
    world.bot.office.store.back_up(backup, world.clock())
    world.settle()
    world.revoke(1)
    world.start(ACCESS_DB=str(backup)).jump(minutes=6)
    assert admitted(world, names) == []
    assert sum("Held" in text for text in world.dms("max")) == 1


def test_revoking_one_of_them_is_confirmed_at_once_and_leaves_the_others(world):
    request = world.grant("lee", "Workshop for @sam and @pat until friday")
    world.click("ada", everyone(world, request), "Revoke", near="Pat")
    assert world.submit("ada") == {}
    assert headlines(world, "ada") == ["Revoked: Workshop for Pat Novak"]
    assert admitted(world, ["sam", "pat"], "Workshop") == ["sam"]
