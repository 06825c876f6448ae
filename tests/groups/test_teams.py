import pytest

from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.teams import Comparison, Link
from bot.language.policy_file import PolicyError, parse_policy
from bot.slack.views import teams
from bot.workflow.models import OfTeam
from tests.gate.scenes import attempt, old_button
from tests.groups.scenes import ENGINEERING, add_hiding_group, join, members, press, put_in
from tests.requests.scenes import cards, rule
from tests.world import ADMIN, local


def policy(approvals=1):
    return f"{rule()}[[team]]\nslack = 'S0ENG'\ntedee = '{ENGINEERING}'\napprovals = {approvals}\n"


def ids(*names):
    return [f"U0{name.upper()}" for name in names]


def linked(office, *names, approvals=1):
    office.slack.add_usergroup("S0ENG", "engineering", ids(*names))
    world = office.start(policy(approvals))
    world.click("ada", world.dm("ada", "in step"), "Link them")
    return world


def edit(world, *, add=(), remove=()):
    world.slack.edit_usergroup("S0ENG", add=ids(*add), remove=ids(*remove))
    world.settle()


def test_new_hire_is_added_approved_and_offboarded_and_why_explains_each_moment(office):
    office.tedee.add_account("pat@example.com", "Pat Novak")
    world = linked(office, "jo", "kim")
    world.run(local("2027-01-11 11:00"))
    edit(world, add=["pat"])
    assert "pat" not in members(world)
    assert "Request 1 is waiting for approval" in world.say("pat", "why Lab")
    world.run(local("2027-01-11 12:00"))
    world.approve(1)
    assert world.level("pat", "Lab") == ADMIN
    world.run(local("2027-01-11 13:00"))
    attempt(world, "ada", "offboard @pat because contract ended")
    world.run(local("2027-01-11 14:00"))
    assert world.level("pat", "Lab") is None
    assert len(cards(world)) == 1
    before, during, after = (world.say("ada", f"why @pat Lab at 2027-01-11 {hour}:30") for hour in (11, 12, 13))
    assert "couldn't open" in before
    assert "Request 1 was waiting for approval" in before
    assert "waiting" not in during + after
    assert "The group has access to Lab and Workshop" in world.dm("pat", "Granted").text
    for asked in ("@pat Lab", f"group {ENGINEERING}"):
        assert "The bot filed request 1 for Pat Novak" in world.say("ada", f"history {asked}")
    assert "request 1" not in world.say("ada", "history @pat Car park")
    assert "user group in Slack”. Approved by you" in during
    assert f"was in {ENGINEERING} until Mon 11 Jan, 13:00" in after
    assert "contract ended" in after


def test_first_link_is_a_preview_that_changes_nothing_and_goes_stale(office):
    office.slack.add_usergroup("S0ENG", "engineering", ids("jo", "lee"))
    world = office.start(policy(approvals=0))
    preview = world.dm("ada", "in step")
    assert "To be added: Lee Moreau." in preview.text
    assert "Kim Tanaka" in preview.text
    link = old_button(world, preview, "Link them")
    edit(world, add=["sam"])
    link("ada")
    assert not world.writes()
    world.click("ada", world.dm("ada", "in step"), "Link them")
    assert members(world) == {"jo", "kim", "lee", "sam"}


def test_several_additions_are_one_card(office):
    world = linked(office, "jo", "lee", "sam", "ada")
    [card] = cards(world)
    world.click("ada", card, "Approve")
    assert members(world) == {"jo", "kim", "lee", "sam"}


def test_removal_is_at_once_but_never_of_someone_added_in_tedee(office):
    world = linked(office, "jo", "lee", "sol", approvals=0)
    edit(world, add=["kim"])
    edit(world, remove=["jo", "kim", "lee"])
    assert members(world) == {"kim", "sol"}
    assert f"no longer in {ENGINEERING}" in world.dms("lee")[-1]
    edit(world, add=["lee"])
    assert "lee" in members(world)


def test_request_lapses_when_its_person_leaves_the_user_group(office):
    world = linked(office, "jo", "lee")
    approve = old_button(world, world.card(1), "Approve")
    edit(world, remove=["lee"])
    approve("ada")
    assert "lee" not in members(world)


def test_user_group_cannot_undo_a_revocation(office):
    world = linked(office, "jo", "lee", approvals=0)
    attempt(world, "ada", f"leave {ENGINEERING} for @lee")
    world.run(minutes=10)
    edit(world, remove=["lee"])
    edit(world, add=["lee"])
    assert "lee" not in members(world)
    assert "Waiting for approval" in world.card(2).text


@pytest.mark.parametrize("fault", ["empty", "disabled", "down"])
def test_doubtful_read_removes_nobody(office, fault):
    world = linked(office, "jo", "kim")
    if fault == "empty":
        edit(world, remove=["jo", "kim"])
    elif fault == "disabled":
        world.slack.edit_usergroup("S0ENG", disabled=True)
    else:
        world.slack.down = True
    world.run(minutes=15)
    assert members(world) == {"jo", "kim"}


def test_doubtful_read_asks_again_only_about_those_who_were_waiting(office):
    world = linked(office, "jo", "kim")
    attempt(world, "ada", "offboard @kim")
    edit(world, add=["lee"])
    world.click("ada", world.card(1), "Deny")
    world.submit("ada", {"Reason": "no"})
    edit(world, add=["sam"])
    for disabled in (True, False):
        world.slack.edit_usergroup("S0ENG", disabled=disabled)
        world.run(minutes=6)
    [waiting] = (card.text for card in cards(world) if "Waiting for approval" in card.text)
    assert waiting.startswith("@Sam Okafor")


def test_large_removal_waits_for_an_admin(office):
    everyone = ["jo", "kim", "lee", "sam", "sol", "pat", "max"]
    for name in everyone:
        put_in(office, name)
    world = linked(office, *everyone)
    edit(world, remove=everyone[1:])
    assert len(members(world)) == 7
    world.click("ada", world.person("ada").dms[-1], "Remove 6")
    assert members(world) == {"jo"}


def test_large_removal_waits_on_while_the_mistake_is_put_right(office):
    everyone = ["jo", "kim", "lee", "sam", "sol", "ada", "max"]
    for name in everyone:
        put_in(office, name)
    world = linked(office, *everyone)
    edit(world, remove=everyone[1:])
    edit(world, add=["kim"])
    world.run(minutes=10)
    assert len(members(world)) == 7
    world.click("ada", world.person("ada").dms[-1], "Remove 5")
    assert members(world) == {"jo", "kim"}


def test_nobody_uncovers_a_group_by_leaving_the_user_group(office):
    add_hiding_group(office, "jo", "kim")
    office.slack.add_usergroup("S0ENG", "apprentices", ids("jo", "kim"))
    world = office.start(policy().replace(ENGINEERING, "Apprentices"))
    world.click("ada", world.dm("ada", "in step"), "Link them")
    edit(world, remove=["kim"])
    assert "kim" in members(world, "Apprentices")
    assert "would get more through another group if they were removed: Kim Tanaka" in world.dms("ada")[-1]


def test_a_team_names_nobody_whom_something_else_has_dealt_with_since_its_last_round():
    link = Link("S0ENG", "U0ADA", uncovering=frozenset({"U0KIM"}), refused=frozenset({"U0SAM"}))
    found = Comparison(link, frozenset({"U0JO"}), True, {Principal("jo@example.com"): "U0JO"}, frozenset())
    team = OfTeam(Door(-1, "Apprentices"), 1, found, {"U0JO": "Jo"})
    assert (teams.title(team), teams.state(team)) == ("Apprentices: linked to Slack", [])


def test_approvers_are_offered_the_access_of_someone_who_may_no_longer_ask(office):
    office.slack.add_usergroup("S0ENG", "engineering", ids("jo", "lee"))
    world = office.start(rule(requesters=["S0ENG"], approvers=["U0SAM"], approvals=0))
    world.ask("lee", "Server room this week")
    edit(world, remove=["lee"])
    assert world.level("lee", "Server room") is not None
    world.click("sam", world.dm("sam", "has left the user group"), "Revoke")
    world.submit("sam")
    assert world.level("lee", "Server room") is None


@pytest.mark.parametrize(
    ("size", "leaving", "whole", "removed"),
    [(6, 5, True, 5), (7, 6, True, 0), (30, 6, True, 6), (29, 6, True, 0), (30, 1, False, 0), (2, 2, True, 0)],
)
def test_how_many_go_without_an_admin(size, leaving, whole, removed):
    people = [f"U{number}" for number in range(size)]
    link = Link("S0ENG", "U0ADA", adopted=frozenset(people))
    found = Comparison(link, frozenset(people[leaving:]), whole, {Principal(one): one for one in people}, frozenset())
    assert (len(found.to_remove), len(found.held)) == (removed, leaving - removed)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("[[team]]\nslack = 'S0ENG'", "Team 1, tedee: is missing"),
        ("[[team]]\nslack = 'U0ADA'\ntedee = 'X'", "is not a Slack user group"),
        ("[team]\nslack = 'S0ENG'", "[[team]]"),
        ("[[team]]\nslack = 'S0ENG'\ntedee = 'X'\napproval = 1", "Did you mean approvals?"),
        ("[[team]]\nslack = 'S0A1'\ntedee = 'X'\n[[team]]\nslack = 'S0B1'\ntedee = 'x'", "can follow only one"),
        (rule("Both", groups=["X"], doors=["Lab"]), "doors: a rule with groups cannot have this"),
    ],
)
def test_mistake_in_the_policy_is_named(text, problem):
    with pytest.raises(PolicyError) as error:
        parse_policy(rule() + text)
    assert problem in str(error.value)


def test_a_group_is_not_reported_as_missing_before_the_groups_have_been_read(office):
    world = office.start(policy())
    assert [text for text in world.dms("ada") if "does not match" in text] == []
    world.start(policy().replace(ENGINEERING, "Nope")).sync()
    assert "Nope" in world.dm("ada", "does not match").text


def test_leaver_does_not_take_along_a_colleague_whom_they_once_asked_for(office):
    world = linked(office, "jo", "kim")
    world.start(policy() + rule("Anyone", levels=["guest", "admin"], recipients=["colleague"]))
    world.approve(join(world, "kim", f"{ENGINEERING} for @lee today"))
    edit(world, add=["lee"])
    world.approve(2)
    edit(world, remove=["kim"])
    world.run(days=1)
    assert members(world) == {"jo", "lee"}


def test_removal_that_would_uncover_goes_ahead_once_it_no_longer_would(office):
    add_hiding_group(office, "jo", "kim")
    office.slack.add_usergroup("S0ENG", "apprentices", ids("jo", "kim"))
    world = office.start(policy().replace(ENGINEERING, "Apprentices"))
    world.click("ada", world.dm("ada", "in step"), "Link them")
    edit(world, remove=["kim"])
    attempt(world, "ada", f"leave {ENGINEERING} for @kim")
    world.run(minutes=10)
    assert world.level("kim", "Workshop") is None


def test_new_address_is_no_way_to_stay_in_a_team(office):
    world = linked(office, "jo", "kim")
    world.slack.change_email("U0KIM", "kim.tanaka@example.com")
    world.run(minutes=20)
    assert "only under a former address: Kim Tanaka" in world.dm("ada", "linked to Slack").text
    edit(world, remove=["kim"])
    assert members(world) == {"jo"}
    assert f"no longer in {ENGINEERING}" in world.dms("kim")[-1]


def test_removal_of_a_former_address_says_that_a_request_keeps_the_new_one_in(office):
    office.tedee.add_account("kim@home.example", "Kim Tanaka")
    world = linked(office, "jo", "kim")
    attempt(world, "ada", "address @kim kim@home.example")
    world.start(rule("Joining", groups=[ENGINEERING]) + policy())
    world.approve(join(world, "kim", f"{ENGINEERING} today"))
    edit(world, remove=["kim"])
    told = world.dms("kim")[-1]
    assert f"That was for kim@example.com. You are still in {ENGINEERING} as kim@home.example." in told
    assert "no longer in" not in told


def test_team_follows_a_group_that_is_renamed_right_after_the_first_sync(office):
    world = linked(office, "jo", "kim")
    press(world, "ada", "Rename")
    world.submit("ada", {"Name": "Builders"})
    world.submit("ada")
    edit(world, remove=["kim"])
    assert members(world, "Builders") == {"jo"}


def test_preview_of_another_user_group_names_those_whom_linking_removes(office):
    world = linked(office, "jo", "lee", approvals=0)
    world.start(policy(approvals=0).replace("S0ENG", "S0SECURITY"))
    assert 'Added: team, with slack = "S0SECURITY"' in world.channel[-1].text
    assert world.channel[-1].text.count("S0SECURITY") == 1
    assert "To be removed, because an earlier link added them: Lee Moreau." in world.dms("ada")[-1]
