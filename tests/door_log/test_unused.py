"""`unused_after`: access with no opening recorded is offered for removal, and a gap is not disuse."""

from datetime import timedelta

import pytest

from bot.sandbox.tedee import Reading
from tests.door_log.scenes import come_in, let_days_pass
from tests.requests.scenes import rule

POLICY = rule("Servers", doors=["Server room"], approvers=["U0SAM"], unused_after="4d")


@pytest.fixture
def world(office):
    return office.start(POLICY, ACCESS_LOG_DAYS="4")


def offers(world):
    return [text for text in world.dms("sam") if "no recent opening" in text]


def test_approvers_are_offered_what_was_not_used_and_nothing_is_removed_by_itself(world):
    let_days_pass(world, 2)
    come_in(world, "sol", "Server room")
    world.approve(world.ask("lee", "Server room for 30 days"), by="sam")
    let_days_pass(world, 1)
    assert offers(world) == []
    let_days_pass(world, 2)
    [offer] = offers(world)
    assert [name in offer for name in ("Max Weber", "Sol Rivera", "Lee Moreau", "Office")] == [True] + [False] * 3
    assert world.level("max", "Server room") is not None
    world.click("sam", world.dm("sam", "no recent opening"), "Revoke")
    assert world.submit("sam") == {}
    world.sync()
    assert (world.level("max", "Server room"), "None is left." in offers(world)[0]) == (None, True)


def test_the_admins_are_told_while_the_log_is_too_short_for_a_rule(office):
    office.start().start(POLICY, ACCESS_LOG_DAYS="4")
    assert office.dms("ada") == []
    office.start(ACCESS_LOG_DAYS="3").sync()
    assert "only 3 days, so unused_after in the rule “Servers”" in office.dm("ada", "cannot look for unused").text
    assert office.start(ACCESS_LOG_DAYS="4").dm("ada", "Resolved")


def away(world):
    world.tedee.reading = Reading(activity_kept=timedelta(days=2))
    come_in(world, "max", "Server room")
    world.jump(days=3)


def offline(world):
    world.tedee.go_offline(world.door("Server room"))
    let_days_pass(world, 4)
    world.tedee.come_online(world.door("Server room"))


def opened_by_someone_unknown(world):
    let_days_pass(world, 2)
    world.tedee.log_event(world.door("Server room"), 33)


@pytest.mark.parametrize("gap", [away, offline, opened_by_someone_unknown])
def test_a_gap_in_the_log_never_counts_as_disuse(world, gap):
    gap(world)
    let_days_pass(world, 3)
    assert offers(world) == []
    let_days_pass(world, 2)
    assert len(offers(world)) == 1


def test_what_was_forgotten_does_not_count_as_disuse_when_the_log_is_kept_for_longer(office):
    world = office.start(POLICY, ACCESS_LOG_DAYS="1")
    world.tedee.reading = Reading(activity_kept=timedelta(days=1))
    let_days_pass(world, 2)
    come_in(world, "max", "Server room")
    let_days_pass(world, 2)
    world.start(ACCESS_LOG_DAYS="30")
    let_days_pass(world, 1)
    assert offers(world) == []
