"""Going through every record on a door."""

from tests.groups.scenes import joined
from tests.world import ADMIN, START

POLICY = '[[rule]]\nname = "Servers"\ndoors = ["Server room"]\napprovers = ["U0SOL"]\nreview_every = "30d"'


def review(world, name, door):
    return world.person(name).command(f"review {door}")


def row(world, door, name):
    """The lines under a name, up to its buttons."""
    return world.say("ada", f"review {door}").split(f"\n{name}", 1)[1].partition("\nKeep")[0]


def test_each_record_has_its_reason_and_age(world):
    world.jump(days=2)
    request = world.grant("lee", "Server room for 30d because disk swaps")
    world.jump(days=3)
    assert "Set up in Tedee.\nAge: 5 days" in row(world, "Server room", "@Sol Rivera")
    lee = row(world, "Server room", "@Lee Moreau")
    assert f"Request {request}: “disk swaps”. Approved by you.\nAge: 3 days" in lee
    assert "⚠️" not in lee


def test_age_of_a_grant_does_not_restart_with_each_write(world):
    world.grant("lee", "Main entrance until 2027-02-01 daily 21:00-22:00")
    world.run(days=1)
    assert "Age: 1 day, counted from its approval." in row(world, "Main entrance", "@Lee Moreau")


def test_flags_show_what_deserves_a_look(office):
    office.tedee.put_record(office.door("Workshop"), "sol@example.com", level=ADMIN, end=START)
    office.slack.deactivate("U0LEE", notify=False)
    world = office.start()
    assert row(world, "Workshop", "Victor Lind").endswith("⚠️ permanent, Admin level, not in Slack")
    assert row(world, "Lab", "@Jo Silva").endswith("⚠️ permanent, hides better access through Engineering Team")
    assert row(world, "Car park", "@Lee Moreau").endswith("⚠️ permanent, deactivated in Slack")
    assert row(world, "Meeting room", "iris@").endswith("⚠️ not in Slack")
    assert "⚠️" not in row(world, "Workshop", "@Sol Rivera")
    assert "⚠️" not in row(world, "Workshop", "Office account")
    world.jump(days=8)
    assert row(world, "Meeting room", "iris@").endswith("⚠️ not in Slack, invitation pending for 8 days")


def test_progress_survives_a_restart_and_the_result_is_recorded(world, events):
    world.click("ada", review(world, "ada", "Server room"), "Keep", near="Max Weber")
    world.start()
    assert "Max Weber (max@example.com): kept by Ada Nowak." in review(world, "ada", "Server room").text
    copy = world.dm("max", "Review 1 of Server room")
    world.click("max", copy, "Keep", near="Office account")
    world.click("max", copy, "Revoke", near="Sol Rivera")
    assert world.submit("max") == {}
    assert world.record("sol", "Server room") is None
    assert copy.text.startswith("Review 1 of Server room is complete: 2 kept, 1 revoked")
    assert world.dm("ada", "is complete").text.endswith("2 kept, 1 revoked.")
    assert events("review.kept")[0].summary.endswith("(max@example.com) in review 1: Guest, always.")
    [completed] = events("review.completed")
    assert completed.detail["outcomes"] == {
        "max@example.com": ["kept", "U0ADA"],
        "access-bot@example.com": ["kept", "U0MAX"],
        "sol@example.com": ["revoked", "U0MAX"],
    }
    assert review(world, "ada", "Server room").text.startswith("Review 2 of Server room: 2 to review")


def test_revoked_is_counted_only_once_tedee_confirms(world):
    shown = review(world, "ada", "Server room")
    world.tedee.down = True
    world.click("ada", shown, "Revoke", near="Sol Rivera")
    world.submit("ada")
    text = review(world, "ada", "Server room").text
    assert "3 to review" in text
    assert "Sol Rivera (sol@example.com): being removed." in text


def test_nobody_reviews_their_own_access(world):
    assert "This is your own access, so someone else reviews it." in review(world, "max", "Server room").text
    for address in ("max@example.com", "max.w@example.com"):
        world.slack.change_email("U0MAX", address)
        world.person("max").forge_click("keep_access", "1:max@example.com")
        assert world.told("max").startswith("Nobody reviews their own access.")
    assert "3 to review" in review(world, "ada", "Server room").text


def test_group_that_every_reviewer_is_in_is_marked_as_not_reviewed(world):
    text = review(world, "ada", "Car park").text
    assert "Management Team (group, 3 members): not reviewed, because every reviewer holds it." in text


def test_admins_are_called_to_review_a_group_that_the_only_approver_is_about_to_join(office):
    office.tedee.put_record(office.door("Workshop"), office.tedee.add_group("Makers"))
    office.tedee.remove_record(office.door("Workshop"), office.group("Engineering Team"))
    world = office.start(
        '[[rule]]\nname = "Tools"\ndoors = ["Workshop"]\napprovers = ["U0SOL"]\n'
        '[[rule]]\nname = "Makers"\ngroups = ["Makers"]'
    )
    joined(world, "sol", "Makers friday")
    world.say("sol", "review Workshop")
    assert "Makers" in world.dm("ada", "Review 1").text


def test_only_the_doors_approvers_and_admins_review(office):
    world = office.start(POLICY)
    assert review(world, "sol", "Server room").text.startswith("Review 1 of Server room")
    assert review(world, "sol", "Lab").text == "Only admins and the approvers of Lab can do that."
    world.person("lee").forge_click("keep_access", "1:max@example.com")
    assert world.told("lee") == "Only admins and the approvers of Server room can do that."


def test_posted_review_follows_changes_made_in_tedee(world):
    review(world, "ada", "Server room")
    world.settle()
    copy = world.dm("max", "Review 1")
    world.tedee.put_record(world.door("Server room"), "sol@example.com", level=ADMIN, remote=True)
    world.sync()
    assert "Admin with remote unlock, always." in copy.text
    world.tedee.remove_record(world.door("Server room"), "sol@example.com")
    world.sync()
    assert "ended meanwhile" in copy.text


def test_door_that_the_bot_cannot_manage_is_not_reviewed_from_old_data(world):
    world.tedee.doors[world.door("Lab")].own_level = 0
    world.sync()
    assert review(world, "ada", "Lab").text.endswith("An admin must put that right first.")


def test_policy_opens_a_review_on_schedule_and_admins_cover_the_approvers_own_record(office, events):
    world = office.start(POLICY)
    world.jump(days=29)
    assert world.dms("sol") == []
    world.jump(days=1)
    world.click("sol", world.dm("sol", "Review 1"), "Keep", near="Max Weber")
    world.jump(days=6)
    assert len(events("review.opened")) == 1
    for name in ("Sol Rivera", "Office account"):
        world.click("ada", world.dm("ada", "Review 1"), "Keep", near=name)
    assert world.dms("ada")[-1] == world.dms("sol")[-1] == "Review 1 of Server room is complete\n3 kept."
    world.jump(days=24)
    assert world.dm("sol", "Review 2 of Server room")
