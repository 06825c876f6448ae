"""What one person's request does to other access: it is avoided where it can be, and said where it cannot."""

from bot.settings import EXAMPLE_POLICY
from tests.requests.scenes import details
from tests.world import GUEST, local

SATURDAY = 32


def test_group_pass_for_a_later_day_hides_no_other_group_before_it(world):
    request = world.ask("lee", "Workshop for group Development Team 16 Jan")
    assert "lose hours" not in world.card(request).text
    assert "written to Tedee as it starts" in details(world, request)
    world.approve(request)
    assert "scheduled" in world.card(request).text
    for day in ("11 12:00", "15 23:00", "16 12:00", "17 12:00"):
        world.run(local(f"2027-01-{day}"))
        assert world.level("kim", "Workshop") == GUEST
        assert bool(world.tedee.record(world.door("Workshop"), world.group("Development Team"))) == day.startswith("16")


def test_group_pass_that_can_hide_nothing_is_written_ahead(world):
    request = world.grant("lee", "Workshop for group Cleaning Service 16 Jan")
    assert "granted" in world.card(request).text
    assert world.level("noor", "Workshop", local("2027-01-16 12:00")) == GUEST


def test_record_written_ahead_is_withdrawn_when_the_groups_come_to_share_a_member(world):
    world.grant("lee", "Workshop for group Cleaning Service 16 Jan")
    world.tedee.groups[world.group("Cleaning Service")].members.add("kim@example.com")
    world.sync()
    assert world.level("kim", "Workshop") == GUEST


def test_lost_hours_are_named_on_a_card_that_nobody_had_to_approve(office):
    world = office.start(EXAMPLE_POLICY.read_text("utf-8"))
    request = world.ask("ada", "Workshop for group Development Team permanently weekends")
    assert "wins over another of theirs: Kim Tanaka" in world.card(request).text


def test_making_lost_hours_permanent_is_named_too(world):
    world.grant("lee", "Workshop for group Development Team this week weekends")
    request = world.ask("lee", "Workshop for group Development Team permanently weekends")
    assert "Kim Tanaka would lose hours" in world.card(request).text


def test_revoking_a_group_names_who_would_get_more(office):
    office.tedee.put_record(office.door("Workshop"), office.group("Development Team"), weekdays=SATURDAY)
    world = office.start()
    world.say("ada", "revoke group Development Team Workshop")
    assert "Kim Tanaka would get more access" in world.person("ada").modal.text


def test_giving_a_record_an_end_says_what_it_was_hiding(world):
    warning = "If this direct access ends, Jo Silva gets in through Engineering Team instead: Admin, always."
    world.say("ada", "change @jo Lab")
    assert warning in world.person("ada").modal.text
    assert world.submit("ada", {"When": "2 hours", "Reason": "ends today"}) == {}
    assert warning in world.card(1).text
    assert warning in world.dm("ada", "Granted").text


def test_unconfirmed_grant_is_marked_in_who(world):
    request = world.ask("lee", "Server room for 2h")
    world.tedee.down = True
    world.approve(request)
    assert "Approved by you. Tedee has not confirmed it yet." in world.say("ada", "who Server room")


def test_someone_whose_usual_access_is_not_back_is_told_so(world):
    world.grant("lee", "Car park as admin for 1h")
    world.tedee.down = True
    world.run(minutes=80)
    world.dm("lee", "your usual access to Car park is not back yet")
    assert "Tedee is not up to date" in world.say("lee", "request Car park for 2h because locked out")


def test_card_says_that_an_invitation_is_pending_until_it_is_accepted(world):
    request = world.grant("pat", "Lab today")
    assert "once Tedee's invitation is accepted" in world.card(request).text
    world.tedee.add_account("pat@example.com", "Pat Novak")
    world.sync()
    assert "invitation" not in world.card(request).text


def test_revoked_emergency_access_cannot_be_taken_again_before_sign_off(office):
    world = office.start(EXAMPLE_POLICY.read_text("utf-8"))
    request = world.ask("kim", "Server room for 1h emergency")
    world.revoke(request, by="sol")
    assert "must sign it off" in world.say("kim", "request Server room for 1h emergency because again")
    assert world.level("kim", "Server room") is None
    world.click("sol", world.card(request), "Sign off")
    world.ask("kim", "Server room for 1h emergency")
    assert world.level("kim", "Server room") == GUEST


def test_no_remote_asks_for_none(world):
    world.grant("lee", "Lab for 2h no remote")
    assert world.record("lee", "Lab").remote is False
