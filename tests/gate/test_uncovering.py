"""Removing a record that hides a better one gives more, so nobody does it for themselves."""

from datetime import timedelta

import pytest

from tests.gate.scenes import NO_LEVEL, SATURDAY, attempt, break_members, change, old_button, readdress
from tests.requests.scenes import rule
from tests.world import ADMIN, GUEST, email

SAM_APPROVES = rule(approvers=["U0SAM"], recipients=["self", "group"])


@pytest.mark.parametrize(("level", "stays"), [(NO_LEVEL, None), (GUEST, GUEST)], ids=["shut out", "held to Guest"])
def test_an_approver_cannot_uncover_their_own_group_but_an_admin_can(office, level, stays):
    office.tedee.put_record(office.door("Lab"), email("sam"), level=level)
    world = office.start(SAM_APPROVES)

    attempt(world, "sam", "revoke me Lab")
    assert world.level("sam", "Lab") == stays

    world.revoke("@Sam Lab")
    assert world.level("sam", "Lab") == ADMIN


def test_a_group_behind_an_expired_one_counts_as_uncovered(office):
    lab, ended = office.door("Lab"), office.clock() - timedelta(days=1)
    office.tedee.put_record(lab, office.tedee.add_group("Alumni", [email("sam")]), level=ADMIN, end=ended)
    office.tedee.put_record(lab, email("sam"), level=GUEST)
    world = office.start(SAM_APPROVES)

    attempt(world, "sam", "revoke me Lab")

    assert world.level("sam", "Lab") == GUEST


def test_an_approver_cannot_uncover_a_group_on_their_former_address(office):
    office.tedee.put_record(office.door("Lab"), email("sam"))
    world = office.start(SAM_APPROVES)
    readdress(world, "sam", "sam.o@example.com")

    attempt(world, "sam", "revoke sam@example.com Lab")

    assert world.level("sam", "Lab") == GUEST


def test_an_approver_cannot_revoke_a_group_that_hides_a_better_one_of_theirs(office):
    office.tedee.put_record(office.door("Meeting room"), office.group("Cleaning Service"), weekdays=SATURDAY)
    world = office.start(SAM_APPROVES)
    assert world.level("sam", "Meeting room") is None

    attempt(world, "sam", "revoke group Cleaning Service Meeting room")

    assert world.level("sam", "Meeting room") is None


def test_an_admin_cannot_uncover_their_own_group_later_by_giving_their_record_an_end(office):
    office.tedee.put_record(office.door("Lab"), email("ada"))
    world = office.start()

    change(world, "ada", "me Lab", {"When": "2 hours"})
    world.jump(hours=3)

    assert world.level("ada", "Lab") == GUEST


def test_nobody_removes_the_record_that_shuts_them_out(office):
    bar = office.tedee.put_record(office.door("Server room"), email("lee"), level=NO_LEVEL)
    world = office.start()

    attempt(world, "lee", "revoke me Server room")

    assert world.record("lee", "Server room") == bar


@pytest.mark.parametrize("answer", [403, 500])
def test_nobody_gives_up_a_record_that_may_hide_an_unreadable_group(office, answer):
    if answer == 403:
        office.tedee.scopes.discard("Organization.Read")
    else:
        break_members(office, "Engineering Team")
    world = office.start()
    world.jump(minutes=1)

    attempt(world, "jo", "revoke me Lab")
    world.jump(minutes=1)

    assert world.level("jo", "Lab") == GUEST
    assert world.writes() == []


def test_members_that_were_read_once_prove_nothing_after_the_group_turns_unreadable(office):
    office.tedee.put_record(office.door("Lab"), email("lee"))
    world = office.start()
    world.tedee.groups[world.group("Engineering Team")].members.add(email("lee"))
    world.tedee.scopes.discard("Organization.Read")
    world.sync()

    attempt(world, "lee", "revoke me Lab")

    assert world.level("lee", "Lab") == GUEST


def test_a_request_for_an_unreadable_group_cannot_be_approved(office):
    world = office.start(SAM_APPROVES)
    approve = old_button(world, world.card(world.ask("lee", "Server room for group Development Team today")), "Approve")
    world.tedee.groups[world.group("Development Team")].members.add(email("sam"))
    world.tedee.scopes.discard("Organization.Read")
    world.sync()

    approve("sam")

    assert world.level("sam", "Server room") is None


def test_an_unreadable_group_does_not_stop_a_grant(office):
    break_members(office, "Engineering Team")
    world = office.start()

    world.grant("lee", "Workshop today")

    assert world.level("lee", "Workshop") == GUEST
