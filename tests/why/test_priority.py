"""Tedee's three priority rules, as /access why tells them."""

from datetime import timedelta

import pytest

from tests.world import ADMIN, GUEST, START


def test_direct_guest_beats_admin_group(world):
    assert world.level("jo", "Lab") == GUEST
    assert world.say("jo", "why Lab").splitlines()[:4] == [
        "You can open Lab right now, as a Guest.",
        "It closes today at 17:00.",
        "✓ Your own access: Guest, Mon–Fri 09:00–17:00, with no end. Set up in Tedee.",
        "✗ Engineering Team: Admin, always. Set up in Tedee. Tedee ignores groups when you have access of your own.",
    ]
    what_if = "Removing the direct access would make Jo Silva an Admin, through Engineering Team."
    assert world.say("ada", "why @jo Lab").splitlines()[4] == what_if


def test_higher_group_beats_lower_group(world):
    why = world.say("ada", "why @sam Lab")
    assert world.level("sam", "Lab") == ADMIN
    assert why.startswith("Sam Okafor can open Lab right now, as an Admin.\nNo change is due.\n✓ Management Team")
    assert "✗ Cleaning Service: Guest, Mon–Fri 18:00–22:00" in why
    assert "Tedee uses the group with the higher level, which is Management Team." in why
    assert "Taking Sam Okafor out of Management Team would make them a Guest, through Cleaning Service." in why


def test_first_name_wins_among_equal_groups(world):
    why = world.say("ada", "why @kim Lab")
    assert world.tedee.entry(world.door("Lab"), "kim@example.com").via == "Development Team"
    assert "✓ Development Team: Admin, always." in why
    assert "Tedee uses the first by name, which is Development Team." in why
    assert "would leave them an Admin, through Engineering Team." in why
    assert "assumes" not in why


def test_why_never_calls_tedee(world):
    world.jump(minutes=2)
    calls = len(world.tedee.calls)
    for question in ("", "Lab", "@kim Lab", "group Everyone", "Lab at 2027-01-11 10:01", "Lab at 2027-06-01 10:00"):
        assert "Lab" in world.say("ada", f"why {question}")
    assert len(world.tedee.calls) == calls


def test_without_a_door_each_door_gets_one_line(world):
    lines = [line for line in world.say("lee", "why").splitlines() if "You can" in line]
    assert len(lines) == 6
    assert "You can open Car park right now, as a Guest. No change is due." in lines[0]
    assert "You can't open Workshop right now." in lines[-1]


def test_grant_names_its_approver_and_reason_and_the_record_set_aside(world):
    request = world.grant("jo", "Lab as admin for 2h because prototype tests")
    why = world.say("jo", "why Lab")
    assert "That becomes Guest today at 12:00." in why
    assert f"Request {request}: “prototype tests”. Approved by Ada Nowak." in why
    assert "Set up in Tedee, and set aside" in why


def test_why_describes_the_approved_schedule_and_not_the_stretch_in_tedee(office):
    office.tedee.add_door("Studio", "America/Los_Angeles")
    world = office.start()
    world.grant("lee", "Studio until 2027-02-26 mon-fri 09:00-17:00")
    assert world.record("lee", "Studio").weekdays is None
    assert "✓ Your own access: Guest, Mon–Fri 09:00–17:00, until" in world.say("lee", "why Studio")


def test_expired_group_is_not_offered_as_the_fallback(office):
    office.tedee.put_record(office.door("Lab"), office.group("Engineering Team"), end=START - timedelta(days=1))
    why = office.start().say("ada", "why @jo Lab")
    assert "Removing the direct access would leave Jo Silva with no access." in why


def test_age_of_the_data_grows_while_tedee_is_down(world):
    world.tedee.down = True
    world.jump(hours=3)
    assert world.say("jo", "why Lab").endswith("read from Tedee 3 hours ago")


@pytest.mark.parametrize("command", ["why", "history"])
def test_others_access_is_for_admins_and_the_doors_approvers(office, command):
    world = office.start('[[rule]]\nname = "Lab"\ndoors = ["Lab"]\napprovers = ["U0SOL"]\n[[rule]]\nname = "Rest"')
    world.grant("jo", "Car park for 2h")
    for viewer, question in (("ada", "@jo Car park"), ("sol", "@jo Lab"), ("sol", "@jo")):
        assert "Jo Silva" in world.say(viewer, f"{command} {question}")
    assert "Request 1" in world.say("jo", f"{command} Car park")
    assert "Car park" not in world.say("sol", f"{command} @jo")
    for viewer, question in (("kim", "@jo Lab"), ("kim", "@jo"), ("sol", "@jo Car park")):
        assert world.say(viewer, f"{command} {question}").startswith("You can see your own access.")
