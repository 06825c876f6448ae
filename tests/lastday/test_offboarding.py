"""An admin removes everything that someone has, and they gain nothing on the way out."""

import re
from datetime import time

from bot.sandbox.tedee import Fault
from tests.gate.scenes import leavers_card
from tests.groups.scenes import joined
from tests.world import ADMIN, GUEST, email

SCOPE = "Organization.ReadWrite"


def shown(world, what, by="ada"):
    assert world.say(by, f"offboard {what}") == ""
    return world.person(by).modals[-1].text


def offboard(world, what):
    text = shown(world, what)
    assert world.submit("ada") == {}
    return text


def join(world, name, group):
    filed = world.say(name, f"join {group} permanently because tests")
    world.approve(re.search(r"Request (\d+)", filed)[1])
    assert group in groups_of(world, name)


def groups_of(world, name):
    return {group.name for group in world.tedee.groups.values() if email(name) in group.members}


def has_nothing(world, name):
    return not groups_of(world, name) and not any(world.tedee.record(door, email(name)) for door in world.tedee.doors)


def removals(world):
    """What each DELETE was at: a group's name or a door's."""
    names = {str(key): one.name for key, one in (*world.tedee.groups.items(), *world.tedee.doors.items())}
    return [
        names[call.path.split("/")[-2 if "group" in call.path else -3]]
        for call in world.writes()
        if call.method == "DELETE"
    ]


def test_everything_is_shown_removed_and_reported_once(office):
    office.tedee.add_group("Chess club", ["jo@example.com"])
    world = office.start()
    granted, waiting = world.grant("jo", "Car park permanently"), world.ask("jo", "Server room for 2h")
    visit, colleague = world.grant("jo", "Lab for gus@example.com today"), world.grant("jo", "Lab for @lee today")
    told = len(world.dms("ada"))
    text = offboard(world, "@jo because last day")
    for line in (
        "• Engineering Team\n• Everyone",
        f"• Car park: Guest, always (request {granted}).",
        "(set up in Tedee and through Engineering Team)",
        f"• Request {waiting}, Server room",
        f"• Request {visit}, Lab for Gus Berg",
    ):
        assert line in text
    assert f"Request {colleague}" not in text
    assert has_nothing(world, "jo")
    assert (world.level("gus", "Lab"), world.level("lee", "Lab")) == (None, GUEST)
    assert [one for one in removals(world) if one in ("Engineering Team", "Lab")] == ["Lab", "Engineering Team", "Lab"]
    [report] = world.dms("ada")[told:]
    assert report.splitlines() == [
        "Offboarded: Jo Silva",
        *(f"✓ {door}: can no longer get in." for door in ("Car park", "Lab", "Main entrance", "Workshop")),
        *(f"✓ {group} (group): no longer a member." for group in ("Chess club", "Engineering Team", "Everyone")),
        f"✓ Request {visit}, Lab for Gus Berg: ended.",
        f"✓ Cancelled: request {waiting}.",
    ]
    assert "last day" in world.dm("jo", "You have been offboarded").text
    assert "last day" not in world.dm("gus", "Revoked: Lab").text + world.card(waiting).text
    assert "Offboarded by Ada Nowak: last day" in world.say("ada", "history @jo")
    world.sync()
    assert len(world.dms("ada")) == told + 1


def test_without_the_scope_a_record_that_hides_a_group_waits_for_it(office):
    office.tedee.scopes.discard(SCOPE)
    world = office.start()
    world.grant("jo", "Car park permanently")
    world.grant("jo", "Lab as admin for 8h")
    offboard(world, "@jo")
    assert (world.level("jo", "Lab"), world.level("jo", "Car park")) == (GUEST, None)
    report = world.dm("max", "Not finished: offboarding Jo Silva").text
    assert "⚠️ Lab: their own record stays for now, because without it Engineering Team could give them more." in report
    assert "⚠️ Workshop: can still get in through Engineering Team." in report
    assert "✓ Car park: can no longer get in." in report
    assert report.count(SCOPE) == 1
    world.start().run(hours=2)
    assert len(world.dms("max")) == 1
    assert world.level("jo", "Lab") == GUEST
    world.tedee.scopes.add(SCOPE)
    world.run(minutes=31)
    assert has_nothing(world, "jo")
    assert world.dm("ada", "Offboarded: Jo Silva")
    assert world.dm("max", "Resolved")


def test_taking_them_out_of_their_groups_in_tedee_lets_it_finish(office):
    office.tedee.scopes.discard(SCOPE)
    world = office.start()
    offboard(world, "@jo")
    for group in world.tedee.groups.values():
        group.members.discard("jo@example.com")
    world.sync()
    assert has_nothing(world, "jo")
    assert world.dm("ada", "Offboarded: Jo Silva")


def test_a_group_that_hides_a_better_one_is_left_last(world):
    """At the Lab, Sam's Management Team wins over Cleaning Service, whose hours are others."""
    lab = world.door("Lab")
    world.tedee.put_record(lab, world.group("Management Team"), level=ADMIN, day_start=time(6), day_end=time(7))
    world.sync()
    world.tedee.inject(Fault("server_error", "DELETE", world.group("Cleaning Service"), times=2))
    offboard(world, "@sam")
    assert groups_of(world, "sam") == {"Management Team", "Cleaning Service"}
    assert not any("Offboarded" in text for text in world.dms("ada"))
    world.run(minutes=2)
    assert has_nothing(world, "sam")


def test_groups_that_hide_each_other_go_together(world):
    for door, better, worse in (
        ("Lab", "Management Team", "Cleaning Service"),
        ("Workshop", "Cleaning Service", "Management Team"),
    ):
        world.tedee.put_record(world.door(door), world.group(better), level=ADMIN, day_start=time(6), day_end=time(7))
        world.tedee.put_record(world.door(door), world.group(worse))
    world.sync()
    offboard(world, "@sam")
    assert has_nothing(world, "sam")


def test_a_member_whom_tedee_will_not_remove_is_reported_and_keeps_the_lower_record(world):
    world.tedee.stuck_members.add("jo@example.com")
    offboard(world, "@jo")
    world.run(minutes=11)
    assert "⚠️ Engineering Team (group): still a member." in world.dm("ada", "Not finished").text
    assert len(world.dms("ada")) == 1
    assert world.level("jo", "Lab") == GUEST


def test_a_record_stays_while_it_may_hide_a_group_that_cannot_be_read(office):
    office.tedee.groups[office.group("Engineering Team")].members_error = 403
    world = office.start()
    offboard(world, "@jo")
    report = world.dm("ada", "but something is left").text
    assert "⚠️ Lab: their own record stays for now, because without it Engineering Team" in report
    assert "Check the group Engineering Team in Tedee." in report
    assert world.level("jo", "Lab") == GUEST
    world.tedee.groups[world.group("Engineering Team")].members_error = None
    world.sync()
    assert has_nothing(world, "jo")
    assert removals(world)[-2:] == ["Engineering Team", "Lab"]
    assert world.dms("ada")[-1].startswith("Offboarded: Jo Silva\n✓ Lab: can no longer get in.")
    assert world.dms("max") == []


def test_a_group_that_is_deleted_on_the_way_holds_nothing_back(world):
    world.tedee.remove_group(world.group("Engineering Team"))
    offboard(world, "@jo")
    world.sync()
    assert has_nothing(world, "jo")


def test_a_membership_that_is_yet_to_begin_is_shown_and_never_begins(world):
    joined(world, "lee", "Engineering Team from friday to 30 Jun")
    assert "• Workshop: no access (later through Engineering Team)." in offboard(world, "@lee")
    world.jump(days=5)
    assert has_nothing(world, "lee")


def test_a_group_that_they_were_put_in_since_the_last_sync_is_found(world):
    world.tedee.groups[world.group("Engineering Team")].members.add("victor@example.com")
    offboard(world, "victor@example.com")
    assert has_nothing(world, "victor")


def test_nothing_is_called_removed_while_tedee_is_down(world):
    world.tedee.down = True
    offboard(world, "victor@example.com")
    world.run(minutes=9)
    assert world.dms("ada") == []
    world.run(minutes=2)
    [stuck] = world.dms("ada")
    assert "⚠️ Workshop: Tedee has not confirmed the removal." in stuck
    world.tedee.down = False
    world.run(minutes=2)
    assert "✓ Workshop: can no longer get in." in world.dm("ada", "Offboarded: Victor Lind").text


def test_every_address_is_covered_but_one_that_was_passed_on(world):
    world.slack.change_email("U0LEE", "lee.m@example.com")
    world.tedee.put_record(world.door("Workshop"), "lee.m@example.com")
    world.sync()
    world.say("ada", "address @lee lee@home.example")
    world.submit("ada")
    world.grant("lee", "Lab for 2h")
    world.slack.change_email("U0PAT", "lee@example.com")
    world.settle()
    assert "Pat Novak now has lee@example.com, which opens Car park" in offboard(world, "lee.m@example.com")
    assert has_nothing(world, "lee.m@example.com")
    assert has_nothing(world, "lee@home.example")
    assert world.level("lee", "Car park") == GUEST


def test_what_they_get_before_the_confirmation_goes_too_and_what_is_approved_after_it_stays(office):
    office.tedee.scopes.discard(SCOPE)
    world = office.start()
    shown(world, "@jo", by="max")
    world.grant("jo", "Car park permanently")
    assert world.submit("max") == {}
    assert world.record("jo", "Car park") is None
    world.grant("jo", "Lab as admin permanently")
    world.tedee.scopes.add(SCOPE)
    world.run(minutes=31)
    assert world.level("jo", "Lab") == ADMIN
    assert any("⚠️ Lab: this stays. It was given after" in text for text in world.dms("max"))


def test_who_cannot_be_offboarded(world):
    world.slack.change_email("U0ADA", "ada.n@example.com")
    world.settle()
    account = world.bot.office.store.facts.get("tedee_account")
    refusals = {
        "me": "Another admin must",
        "ada@example.com": "Another admin must",
        account: "the bot's own Tedee account",
        "group Everyone": "Pick someone",
        "@jo on friday": "Write it like this",
        "@jo @kim": "Write it like this",
        "": "Write it like this",
    }
    for what, refusal in refusals.items():
        assert refusal in world.say("ada", f"offboard {what}"), what


def test_a_doors_owner_keeps_it(office):
    shed = office.tedee.add_door("Shed", own_level=ADMIN)
    office.tedee.put_record(shed, "lee@example.com", level=2)
    world = office.start()
    assert "Shed: they own the door" in offboard(world, "@lee")
    assert world.record("lee", "Car park") is None
    assert "⚠️ Shed: they own the door" in world.dm("ada", "Offboarded: Lee Moreau, but something is left").text


def test_deactivation_ends_the_bots_memberships_and_one_button_the_rest(world):
    join(world, "lee", "Engineering Team")
    card = leavers_card(world, "lee")
    assert groups_of(world, "lee") == {"Everyone"}
    world.click("ada", card, "Remove the rest")
    assert world.submit("ada") == {}
    assert has_nothing(world, "lee")
    assert card.text.splitlines()[1] == "Nothing."
    assert "Remove the rest" not in card.text


def test_deactivation_leaves_a_membership_that_hides_a_better_group(office):
    early = office.tedee.add_group("Early shift")
    office.tedee.put_record(office.door("Main entrance"), early, level=ADMIN, day_start=time(5), day_end=time(6))
    world = office.start()
    join(world, "lee", "Early shift")
    join(world, "pat", "Everyone")
    join(world, "pat", "Early shift")
    assert "Early shift still lets" in leavers_card(world, "lee").text
    world.slack.deactivate("U0PAT")
    world.settle()
    assert (groups_of(world, "lee"), groups_of(world, "pat")) == ({"Everyone", "Early shift"}, set())
    assert removals(world) == ["Everyone", "Early shift"]


def test_the_button_does_nothing_to_someone_who_came_back_or_to_a_successor(world):
    world.click("ada", leavers_card(world, "lee"), "Remove the rest")
    world.slack.reactivate("U0LEE")
    world.settle()
    assert "who is active in Slack, so nothing was removed" in world.submit("ada")["Reason"]
    shown(world, "victor@example.com", by="max")
    world.slack.add_user("U0VIC", "Vic New", "victor@example.com")
    world.jump(minutes=15)
    assert "That is now Vic New" in world.submit("max")["Reason"]
    assert world.writes() == []


def test_a_membership_follows_a_new_address_unless_a_record_holds_it_down(world):
    join(world, "jo", "Development Team")
    join(world, "lee", "Development Team")
    for name in ("jo", "lee"):
        world.tedee.add_account(f"{name}@example.net", name)
        world.slack.change_email(f"U0{name.upper()}", f"{name}@example.net")
    world.sync()
    assert world.level("jo@example.net", "Lab") is None
    assert "Development Team" in groups_of(world, "jo") - groups_of(world, "lee")
    assert world.level("lee@example.net", "Lab") == ADMIN
