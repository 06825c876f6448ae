from datetime import time

import pytest

from bot.sandbox.tedee import Fault
from bot.sandbox.tedee.reading import GROUP_READINGS
from tests.gate.scenes import attempt, old_button, restart_from_backup
from tests.groups.scenes import ENGINEERING, add_hiding_group, join, joined, members, press, put_in
from tests.requests.scenes import TEDEE_DOWN, rule
from tests.world import ADMIN, World, local

LAB = {"doors": ["Lab"], "levels": ["guest", "admin"]}


def test_timed_membership_opens_the_groups_doors_from_its_start_to_its_end(world):
    request = join(world, "lee", f"{ENGINEERING} tomorrow")
    card = world.card(request).text
    assert "Lab: Admin, until the end of Tue 12 Jan." in card
    assert "relies on the bot" in card
    world.approve(request)
    assert "It opens for you tomorrow at 00:00" in world.say("lee", "why Lab")
    assert world.level("lee", "Lab") is None
    world.run(local("2027-01-12 12:00"))
    assert world.level("lee", "Lab") == ADMIN
    assert f"Request {request}: “tests”. Approved by Ada Nowak" in world.say("lee", "why Lab")
    assert "can't open" in world.say("lee", "why Lab at 2027-01-13 10:00")
    assert world.ask("lee", "Lab thursday")
    world.run(local("2027-01-13 00:01"))
    assert "lee" not in members(world)
    assert f"You were in {ENGINEERING} until Wed 13 Jan, 00:00. Its time ran out." in world.say("lee", "why Workshop")
    assert "Approved by Ada Nowak" in world.say("lee", "why Lab at 2027-01-12 15:00")
    world.sync()
    assert not [text for text in world.dms("ada") if "made in Tedee" in text]


@pytest.mark.parametrize("fault", [TEDEE_DOWN, Fault("refuse", "DELETE", times=10_000)])
def test_the_end_is_never_given_up_or_claimed_early(world, fault):
    request = joined(world, "lee", f"{ENGINEERING} for 1h")
    world.tedee.inject(fault)
    world.run(hours=2)
    assert "lee" in members(world)
    assert "ended" not in world.card(request).text
    assert world.dm("ada", "Overdue")
    world.tedee.clear_faults()
    world.start()
    world.run(minutes=31)
    assert "lee" not in members(world)
    assert "ended" in world.card(request).text


def test_membership_made_in_tedee_outlasts_a_timed_one(world):
    request = join(world, "lee", f"{ENGINEERING} for 1h")
    put_in(world, "lee")
    world.approve(request)
    world.run(hours=2)
    assert "lee" in members(world)
    assert f"You are in {ENGINEERING} already" in world.say("lee", f"join {ENGINEERING} today because again")


def test_card_shows_a_loss_and_a_group_that_is_hidden(office):
    add_hiding_group(office)
    world = office.start()
    loss = world.card(join(world, "kim", "Apprentices permanently")).text
    assert f"in place of Guest, always. Tedee would use this group and ignore {ENGINEERING}" in loss
    hidden = world.card(join(world, "jo", "Management Team permanently")).text
    assert "Lab: no change, since access of their own hides every group" in hidden


def test_card_of_a_timed_membership_says_that_what_it_hides_comes_back(office):
    add_hiding_group(office)
    office.tedee.put_record(office.door("Workshop"), office.tedee.add_group("Fitters", []), level=ADMIN)
    world, comes_back = office.start(), "The earlier access comes back when the membership ends."
    assert f"ignore {ENGINEERING}. {comes_back}" in world.card(join(world, "kim", "Apprentices tomorrow")).text
    assert f"in place of Guest, always. {comes_back}" in world.card(join(world, "kim", "Fitters for 2h")).text
    assert comes_back not in world.card(join(world, "kim", "Apprentices permanently")).text


def test_group_with_no_doors_is_read_for_whoever_would_leave_or_review_it(office):
    office.tedee.add_group("Book club", [])
    world = office.start()
    for name in ("jo", "kim"):
        put_in(world, name, "Book club")
        world.run(minutes=11)
        assert "a group with no doors may be missing" in world.say("ada", f"groups {name}@example.com")
        assert "Ask again in a moment" in world.say(name, "leave Book club")
        assert "Removing the access" in world.say(name, "leave Book club")
        assert not members(world, "Book club")
    put_in(world, "lee", "Book club")
    world.run(minutes=11)
    assert "Ask again in a moment" in world.say("ada", "review group Book club")
    assert "Lee Moreau" in world.say("ada", "review group Book club")


def test_group_is_no_way_round_a_doors_rule(office):
    world = office.start(rule("Lab", max_duration="8h", **LAB) + rule("Rest", approvals=0, hours="07:00-23:00"))
    assert "“Lab” does not fit: it allows 8 hours at most" in world.say(
        "lee", f"join {ENGINEERING} this week because x"
    )
    assert "times must lie inside" in world.say("lee", f"join {ENGINEERING} tomorrow 1am-2am because x")
    request = join(world, "pat", "Everyone for 2h")
    assert "Waiting for approval" in world.card(request).text


def test_hours_of_a_groups_record_are_judged_through_the_clock_change(office):
    group = office.tedee.add_group("Early", [])
    office.tedee.put_record(office.door("Workshop"), group, day_start=time(6), day_end=time(19))
    world = office.start(rule(hours="07:00-20:00"))
    assert join(world, "lee", "Early until 1 Mar")
    assert "times must lie inside" in world.say("sam", "join Early until 1 May because x")


def test_each_doors_rule_gives_its_own_approval(office):
    world = office.start(rule("Lab", approvers=["U0SAM"], **LAB) + rule("Rest", approvers=["U0SOL", "U0PAT"]))
    request = join(world, "lee", f"{ENGINEERING} today")
    world.approve(request, "sol")
    world.approve(request, "pat")
    assert "lee" not in members(world)
    world.approve(request, "sam")
    assert "lee" in members(world)


@pytest.mark.parametrize("last", ["max", "sam"])
def test_admins_approval_under_one_rule_does_not_spread_to_another_by_waiting(office, last):
    world = office.start(rule("Lab", approvers=["U0SAM"], **LAB) + rule("Rest", approvers=["U0SOL", "U0MAX"]))
    request = join(world, "lee", f"{ENGINEERING} permanently")
    world.approve(request, "max")
    world.jump(hours=25)
    assert "now with the admins too" in world.dms("max")[-1]
    world.start().run(minutes=1)
    world.approve(request, "sol")
    assert "lee" not in members(world)
    world.approve(request, last)
    assert "lee" in members(world)


def test_door_that_the_group_gains_meanwhile_is_judged_too(office):
    world = office.start(rule("Servers", doors=["Server room"], max_duration="1h") + rule("Rest"))
    request = join(world, "lee", "Cleaning Service this week")
    approve = old_button(world, world.card(request), "Approve")
    world.tedee.put_record(world.door("Server room"), world.group("Cleaning Service"))
    world.sync()
    approve("ada")
    assert "lee" not in members(world, "Cleaning Service")
    assert "Lapsed" in world.card(request).text


def test_rule_for_a_group_opens_no_door_and_stays_with_the_group_it_first_found(office):
    policy = rule("Engineering", groups=[ENGINEERING], approvals=0)
    world = office.start(policy)
    assert "No rule lets you ask for Lab" in world.say("lee", "request Lab today because x")
    engineers, managers = (world.tedee.groups[world.group(name)] for name in (ENGINEERING, "Management Team"))
    engineers.name, managers.name = "Builders", ENGINEERING
    world.sync()
    world.start(policy + "# An edit.")
    assert "No rule" in world.say("lee", f"join {ENGINEERING} today because x")
    join(world, "lee", "Builders today")
    assert "lee" in members(world, "Builders")


def test_revocation_at_one_of_its_doors_costs_a_waiting_join_its_approvals(office):
    world = office.start(rule(approvals=2, levels=["guest", "admin"]))
    world.tedee.put_record(world.door("Workshop"), "lee@example.com")
    world.sync()
    request = join(world, "lee", f"{ENGINEERING} today")
    world.approve(request)
    world.revoke("@lee Workshop")
    world.approve(request, "max")
    assert "lee" not in members(world)


@pytest.mark.parametrize("reading", GROUP_READINGS)
def test_newcomer_is_invited_once_approved_and_gets_in_once_they_accept(tmp_path, reading):
    with World(tmp_path, reading=GROUP_READINGS[reading]) as world:
        request = join(world.start(), "pat", f"{ENGINEERING} permanently")
        assert "not in the Tedee organization" in world.card(request).text
        assert not world.writes()
        world.approve(request)
        assert "invit" in world.dms("pat")[-1]
        assert "can't open" in world.say("pat", "why Lab")
        world.run(minutes=20)
        world.tedee.accept_invitation("pat@example.com", "Pat Novak")
        world.run(minutes=20)
        assert "couldn't open" in world.say("pat", "why Lab at 2027-01-11 10:10")
        assert world.level("pat", "Lab") == ADMIN
        assert "You can open" in world.say("pat", "why Lab")
        world.run(minutes=20)
        assert "You could open" in world.say("pat", "why Lab at 2027-01-11 10:50")


def test_lost_reply_is_not_taken_for_a_change_made_in_tedee(world):
    world.tedee.inject(Fault("lost_reply", "POST"))
    request = joined(world, "lee", f"{ENGINEERING} for 1h")
    world.run(minutes=10)
    assert "granted" in world.card(request).text
    world.run(hours=1)
    assert "lee" not in members(world)


def test_refused_member_fails_and_can_be_retried(world):
    world.tedee.stuck_members.add("lee@example.com")
    request = joined(world, "lee", f"{ENGINEERING} today")
    assert "failed" in world.card(request).text
    world.tedee.stuck_members.clear()
    world.click("lee", world.card(request), "Retry")
    assert "lee" in members(world)


def test_without_the_scope_the_card_says_what_to_add_and_doors_still_work(office):
    office.tedee.scopes.discard("Organization.ReadWrite")
    world = office.start()
    request = joined(world, "lee", f"{ENGINEERING} today")
    assert "Organization.ReadWrite" in world.card(request).text
    world.grant("lee", "Server room today")
    assert world.level("lee", "Server room") is not None


def test_removal_in_tedee_wins_until_an_admin_undoes_it(world):
    joined(world, "lee", f"{ENGINEERING} today")
    world.tedee.groups[world.group(ENGINEERING)].members.remove("lee@example.com")
    world.run(minutes=10)
    assert "lee" not in members(world)
    world.click("ada", world.dm("ada", f"left {ENGINEERING} in Tedee"), "Undo")
    assert "lee" in members(world)
    world.run(days=1)
    assert "lee" not in members(world)


def test_undo_after_a_revocation_does_not_put_back_a_membership_that_gives_nothing_yet(office):
    group = office.tedee.add_group("Newcomers", [])
    world = office.start()
    request = join(world, "lee", "Newcomers tomorrow")
    put_in(world, "lee", "Newcomers")
    world.approve(request)
    world.run(minutes=11)
    assert "lee" in members(world, "Newcomers")
    world.tedee.groups[group].members.remove("lee@example.com")
    world.run(minutes=11)
    undo = old_button(world, world.dm("ada", "left Newcomers in Tedee"), "Undo")
    world.revoke(str(request))
    undo("ada")
    assert "lee" not in members(world, "Newcomers")


def test_timed_membership_still_ends_after_a_restore(world):
    joined(world, "lee", f"{ENGINEERING} for 1h")
    restart_from_backup(world)
    assert "lee" in members(world)
    world.run(hours=1)
    assert "lee" not in members(world)


def test_form_joins_and_the_membership_can_be_adjusted_extended_and_shortened(world):
    world.say("lee", "join")
    assert world.submit("lee", {"Group": [ENGINEERING], "When": "This week", "Reason": "tests"}) == {}
    world.click("ada", world.card(1), "Adjust")
    assert world.submit("ada", {"When": "Today"}) == {}
    world.say("lee", "extend 1 for 2d")
    world.approve(2)
    attempt(world, "lee", "change 2", {"When": "Today", "Reason": "done early"})
    assert "lee" in members(world)
    world.run(days=1)
    assert "lee" not in members(world)


def test_leaving_that_uncovers_is_for_someone_else_to_do(office):
    add_hiding_group(office, "kim")
    world = office.start()
    assert "Nobody does that for themselves" in attempt(world, "kim", "leave Apprentices")
    assert "Only admins" in attempt(world, "lee", "leave Apprentices for @kim")
    assert "kim" in members(world, "Apprentices")
    shown = attempt(world, "ada", "remove @kim from Apprentices")
    assert f"Workshop: ⚠️ more than now: Guest, always, through {ENGINEERING}" in shown
    assert "kim" not in members(world, "Apprentices")


def test_two_harmless_steps_do_not_uncover_together(office):
    add_hiding_group(office, "kim")
    office.tedee.put_record(office.door("Workshop"), "kim@example.com", weekdays=1)
    world = office.start()
    world.tedee.inject(TEDEE_DOWN)
    assert "Removing" in attempt(world, "kim", "leave Apprentices")
    assert "Nobody does that for themselves" in attempt(world, "kim", "revoke me Workshop")


def test_revoking_someone_who_still_gets_in_offers_to_take_them_out_of_the_group(world):
    world.revoke("@jo Lab")
    world.person("ada").close_modal()
    world.click("ada", world.dm("ada", "Revoked: Lab"), f"Remove from {ENGINEERING}")
    assert world.submit("ada") == {}
    assert world.level("jo", "Lab") is None


def test_review_of_a_group_removes_a_member(world):
    review = world.person("ada").command(f"review group {ENGINEERING}")
    world.click("ada", review, "Revoke", near="Kim")
    assert world.submit("ada") == {}
    assert members(world) == {"jo"}


def test_adjusting_does_not_steer_a_join_to_an_easier_rule(office):
    policy = rule("Short", max_duration="24h", approvals=0) + rule("Long", approvals=2)
    world = office.start(policy)
    request = join(world, "lee", "Cleaning Service this week")
    world.click("ada", world.card(request), "Adjust")
    assert world.submit("ada", {"When": "Today"}) == {}
    world.start(policy + "# An edit.")
    assert "lee" not in members(world, "Cleaning Service")
    world.approve(request, "max")
    assert "lee" in members(world, "Cleaning Service")


def test_card_says_which_group_gives_that_already(world):
    card = world.card(join(world, "sam", f"{ENGINEERING} today")).text
    assert "Lab: no change, since Management Team gives that already" in card


def test_approver_who_is_about_to_join_a_group_has_a_stake_in_it(office):
    add_hiding_group(office)
    put_in(office, "ada")
    world = office.start()
    world.approve(join(world, "ada", "Apprentices tomorrow"), "max")
    assert "Ada Nowak" not in world.say("lee", "request Server room for group Apprentices this week because tests")
    world.approve(2, "ada")
    assert "Waiting for approval" in world.card(2).text
    assert "Nobody does that for themselves" in attempt(world, "ada", "revoke group Apprentices Workshop")


def test_refusal_to_end_ones_own_membership_names_the_group_that_it_hides(office):
    add_hiding_group(office)
    world = office.start()
    request = joined(world, "kim", "Apprentices this week")
    assert f"than you have now, through {ENGINEERING}" in world.say("kim", f"revoke {request}")


def test_card_shows_what_a_group_gives_once_a_timed_membership_no_longer_hides_it(office):
    add_hiding_group(office)
    world = office.start()
    joined(world, "lee", "Apprentices until friday")
    card = world.card(join(world, "lee", f"{ENGINEERING} permanently")).text
    assert "Workshop: no change while Apprentices hides this group. From Sat 16 Jan, 00:00: Guest, always." in card


def test_membership_that_starts_later_counts_as_hidden(office):
    add_hiding_group(office, "ada")
    world = office.start()
    request = join(world, "ada", f"{ENGINEERING} friday")
    assert "Workshop: no change, since Apprentices hides this group" in world.card(request).text
    world.approve(request, "max")
    assert "Nobody does that for themselves" in press(world, "ada", "Delete", "Apprentices")
    assert f"through {ENGINEERING}" in world.say("ada", "leave Apprentices")
    assert f"Guest, until the end of Fri 15 Jan, through {ENGINEERING}" in attempt(
        world, "max", "remove @ada from Apprentices"
    )
    assert f"ignore {ENGINEERING}" in world.card(join(world, "ada", "Apprentices permanently")).text
