import pytest

from bot.sandbox.tedee import Fault
from tests.gate.scenes import attempt
from tests.groups.scenes import ENGINEERING, add_hiding_group, join, joined, press, put_in
from tests.requests.scenes import TEDEE_DOWN, rule


def names(world):
    return [group.name for group in world.tedee.groups.values()]


def test_lost_reply_makes_one_group_which_can_be_joined(world):
    world.tedee.inject(Fault("lost_reply", "POST"))
    world.say("ada", "group create <!channel> & *Interns*")
    world.run(minutes=1)
    assert names(world).count("<!channel> & *Interns*") == 1
    assert world.dm("ada", "Created")
    assert "granted" in world.card(joined(world, "lee", "<!channel> & *Interns* today")).text


@pytest.mark.parametrize(("name", "answer"), [("EVERYONE", "already is a group"), ("x" * 101, "up to 100 characters")])
def test_bad_name_is_refused(world, name, answer):
    assert answer in attempt(world, "ada", f"group create {name}")
    assert not world.writes()


def test_rename_shows_who_gains_and_is_refused_to_an_admin_who_would(office):
    add_hiding_group(office, "kim", "max")
    put_in(office, "max")
    world = office.start()
    press(world, "max", "Rename", "Apprentices")
    assert "Nobody does that for themselves" in world.submit("max", {"Name": "Trainees"})["Name"]
    press(world, "ada", "Rename", "Apprentices")
    world.submit("ada", {"Name": "Trainees"})
    assert "Workshop: ⚠️ Kim Tanaka and Max Weber would get more" in world.person("ada").modal.text
    assert "Trainees" not in names(world)
    world.submit("ada")
    assert f"✓ {ENGINEERING}" in world.say("kim", "why Workshop")


def test_group_cannot_be_renamed_into_a_rule(office):
    world = office.start(rule("Open", groups=["Book club"], approvals=0))
    press(world, "ada", "Rename")
    assert "The policy uses the name" in world.submit("ada", {"Name": "book club"})["Name"]


def test_delete_shows_the_loss_and_ends_what_rested_on_the_group(world):
    request = joined(world, "lee", f"{ENGINEERING} this week")
    for_the_group = world.grant("jo", f"Car park for group {ENGINEERING} this week")
    world.run(minutes=1)
    assert "Workshop: Jo Silva, Kim Tanaka and Lee Moreau would lose access" in press(world, "ada", "Delete")
    world.submit("ada")
    world.run(minutes=10)
    assert ENGINEERING not in names(world)
    assert "revoked" in world.card(request).text
    assert "revoked" in world.card(for_the_group).text
    assert "can't open" in world.say("lee", "why Workshop")
    assert "The group was deleted" in world.say("kim", "why Workshop")
    assert f"was in {ENGINEERING} when it was deleted" in world.say("kim", "history")
    assert not [text for text in world.dms("ada") if "made in Tedee" in text]


def test_delete_is_refused_if_others_would_lose_than_were_shown(world):
    press(world, "ada", "Delete")
    put_in(world, "lee")
    world.sync()
    assert "have changed since" in world.submit("ada")["Reason"]
    assert ENGINEERING in names(world)


def test_edit_is_not_carried_out_hours_later(world):
    press(world, "ada", "Delete")
    world.tedee.inject(TEDEE_DOWN)
    world.submit("ada")
    world.stop_bot()
    world.jump(hours=2)
    world.tedee.clear_faults()
    world.start()
    assert ENGINEERING in names(world)
    assert world.dm("ada", "could not delete")


def test_without_the_scope_it_says_what_to_add(office):
    office.tedee.scopes.discard("Organization.ReadWrite")
    office.start().say("ada", "group create Interns")
    assert "Organization.ReadWrite" in office.dm("ada", "could not create").text


def test_group_deleted_in_tedee_ends_its_memberships_and_their_work(world):
    request = joined(world, "lee", f"{ENGINEERING} this week")
    world.tedee.remove_group(world.group(ENGINEERING))
    world.run(minutes=10)
    assert "granted" not in world.card(request).text
    assert world.bot.problems() == []


def test_members_are_shown_only_to_those_who_answer_for_them(office):
    world = office.start(rule("Workshop", doors=["Workshop"], approvers=["U0SAM"]))
    assert "Kim Tanaka" in world.say("sam", f"group {ENGINEERING}")
    assert "Kim Tanaka" not in world.say("jo", f"group {ENGINEERING}")
    theirs = world.say("sam", "groups @kim")
    assert ENGINEERING in theirs
    assert "Development Team" not in theirs


def test_delete_that_waits_and_a_leave_do_not_uncover_together(office):
    add_hiding_group(office, "max")
    office.tedee.put_record(
        office.door("Workshop"), office.tedee.add_group("Book club", ["max@example.com"]), weekdays=1
    )
    put_in(office, "max")
    world = office.start()
    press(world, "max", "Delete", "Apprentices")
    world.tedee.inject(TEDEE_DOWN)
    world.submit("max")
    attempt(world, "max", "leave Book club")
    world.tedee.clear_faults()
    world.run(days=1)
    assert world.level("max", "Workshop") is None


def test_two_groups_are_not_renamed_to_one_name_while_tedee_is_down(world):
    world.tedee.inject(TEDEE_DOWN)
    for group in ("Everyone", "Cleaning Service"):
        press(world, "ada", "Rename", group)
        world.submit("ada", {"Name": "Crew"})
        world.submit("ada")
        world.person("ada").close_modal()
    world.tedee.clear_faults()
    world.run(minutes=10)
    assert names(world).count("Crew") == 1
    assert "already is a group" in world.dm("ada", "could not rename").text


@pytest.mark.parametrize("where", ["here", "in Tedee"])
def test_join_that_waits_lapses_when_its_group_is_deleted(world, where):
    request = join(world, "lee", f"{ENGINEERING} this week")
    if where == "here":
        press(world, "ada", "Delete")
        world.submit("ada")
    else:
        world.tedee.remove_group(world.group(ENGINEERING))
    world.run(minutes=10)
    assert "Lapsed" in world.card(request).text
