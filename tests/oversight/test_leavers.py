"""When Slack deactivates someone."""

from datetime import timedelta

import pytest

from bot.sandbox.slack import Fault
from bot.slack.directory import Directory
from bot.workflow.roster import StoredRoster
from tests.gate.scenes import HAS_LEFT, leavers_card
from tests.world import GUEST, START


def test_requests_are_cancelled_and_grants_end_with_no_prior_record_put_back(world):
    world.tedee.groups[world.group("Engineering Team")].members.remove("jo@example.com")
    world.sync()
    world.grant("jo", "Lab as admin for 2h")
    world.grant("jo", "Car park permanently")
    world.grant("jo", "Main entrance from 2027-01-16 10:00 to 2027-01-16 14:00")
    waiting = [world.ask("jo", "Server room for 2h"), world.ask("kim", "Meeting room for @jo for 2h")]
    leavers_card(world, "jo")
    assert world.record("jo", "Lab") is world.record("jo", "Car park") is None
    for request in waiting:
        assert "Cancelled: Jo Silva's Slack account was deactivated." in world.card(request).text
    world.jump(START + timedelta(days=5, hours=1))
    assert world.record("jo", "Lab") is world.record("jo", "Main entrance") is None


def test_deactivation_missed_while_down_is_caught_once(world):
    world.grant("lee", "Lab permanently")
    world.stop_bot()
    world.slack.deactivate("U0LEE", notify=False)
    world.start()
    assert world.record("lee", "Lab") is None
    world.slack.deactivate("U0LEE")
    world.start().jump(minutes=30)
    assert world.dm("ada", HAS_LEFT)


def test_card_lists_what_remains_and_its_buttons_remove_it(world):
    world.tedee.add_account("eve@example.org", "Eve Stone")
    visit = world.grant("lee", "Lab for eve@example.org for 8h")
    card = leavers_card(world, "lee")
    assert "Car park, as lee@example.com: Guest, always. Set up in Tedee." in card.text
    assert "Everyone still lets lee@example.com into Main entrance." in card.text
    assert f"They host a visitor: Lab for Eve Stone (request {visit})." in card.text
    assert world.level("lee", "Car park") == world.level("eve@example.org", "Lab") == GUEST
    for row in ("Car park", "visitor"):
        world.click("ada", card, "Revoke", near=row)
        assert world.submit("ada") == {}
    assert world.level("lee", "Car park") is world.level("eve@example.org", "Lab") is None
    world.tedee.groups[world.group("Everyone")].members.remove("lee@example.com")
    world.sync()
    assert world.dm("max", HAS_LEFT).text.splitlines()[1] == "Nothing."
    world.tedee.groups[world.group("Development Team")].members.add("lee@example.com")
    world.sync()
    assert "Development Team still lets lee@example.com into Lab." in card.text


def test_card_leaves_out_records_that_have_ended(office):
    office.tedee.put_record(office.door("Car park"), "lee@example.com", end=START)
    office.tedee.put_record(office.door("Main entrance"), office.group("Everyone"), end=START)
    assert leavers_card(office.start(), "lee").text.splitlines()[1] == "Nothing."


def test_card_admits_what_the_bot_cannot_see(office):
    office.tedee.scopes.discard("Organization.Read")
    card = leavers_card(office.start(), "kim")
    assert "Nothing." not in card.text
    assert "The bot cannot see everything. Check the group Cleaning Service, the group Development Team" in card.text


def test_card_shows_a_removal_until_tedee_confirms_it(world):
    world.grant("lee", "Lab permanently")
    world.tedee.down = True
    card = leavers_card(world, "lee")
    assert "Lab: being removed. Tedee has not confirmed yet." in card.text
    world.tedee.down = False
    world.run(minutes=1)
    assert "Lab" not in card.text
    assert world.record("lee", "Lab") is None


@pytest.mark.parametrize(
    "fault", [Fault("server_error", "users.list"), Fault("error", "users.list", error="missing_scope")]
)
def test_failed_listing_is_nobody_leaving(world, fault):
    world.grant("lee", "Lab permanently")
    world.slack.inject(fault)
    world.jump(minutes=15)
    assert [call.method for call in world.slack.calls if call.error] == ["users.list"]
    assert world.level("lee", "Lab") == GUEST
    assert world.dms("ada") == []


def test_being_left_out_of_a_listing_is_not_leaving(world):
    world.grant("lee", "Lab permanently")
    del world.slack.users["U0LEE"]
    world.jump(minutes=15)
    assert world.level("lee", "Lab") == GUEST
    assert world.dms("ada") == []


def test_leaver_on_a_page_that_failed_is_found_when_it_is_read(world):
    for number in range(500):
        world.slack.add_user(f"U1{number:04}", f"Temp {number}", f"temp{number}@example.com")
    world.slack.users["U0LEE"] = world.slack.users.pop("U0LEE")
    world.slack.deactivate("U0LEE", notify=False)
    world.slack.inject(Fault("rate_limit", "users.list", skip=1, seconds=60))
    world.jump(minutes=15)
    assert world.dms("ada") == []
    world.jump(minutes=1)
    assert world.dm("ada", HAS_LEFT)


def test_those_who_left_before_the_bot_came_get_no_card(office):
    office.slack.deactivate("U0LEE", notify=False)
    assert office.start().dms("ada") == []


def test_reactivation_brings_no_grant_back(world, events):
    world.grant("lee", "Lab permanently")
    card = leavers_card(world, "lee")
    world.slack.reactivate("U0LEE")
    world.sync()
    assert card.text.startswith("Lee Moreau is active in Slack again")
    assert world.record("lee", "Lab") is None
    assert [one.kind for one in events("person")] == ["person.left", "person.returned"]


def test_bare_deactivation_counts_and_an_older_event_does_not_undo_it(world):
    directory = Directory(StoredRoster(world.bot.office), world.clock, None, None)
    active = {"id": "U0LEE", "updated": 100, "profile": {"real_name": "Lee Moreau", "email": "lee@example.com"}}
    world.grant("lee", "Lab permanently")
    directory.absorb(active | {"updated": 200})
    directory.absorb({"id": "U0LEE", "deleted": True, "team_id": "T0SIBLING"})
    directory.absorb(active)
    world.settle()
    assert world.record("lee", "Lab") is None
    assert world.dm("ada", f"Lee Moreau {HAS_LEFT}")
