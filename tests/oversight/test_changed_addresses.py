"""A changed address neither strands access nor hands it to someone else."""

from tests.gate.scenes import readdress
from tests.world import ADMIN, GUEST

NEW = "lee.m@example.com"


def test_grants_and_requests_follow_the_person(world):
    granted, waiting = world.grant("lee", "Lab for 2h"), world.ask("lee", "Workshop for 2h")
    end = world.record("lee", "Lab").end
    world.jump(minutes=20)
    readdress(world, "lee", NEW)
    world.approve(waiting)
    assert world.record("lee", "Lab") is world.record("lee", "Workshop") is None
    assert world.record(NEW, "Lab").end == end
    assert world.level(NEW, "Workshop") == GUEST
    world.say("lee", f"revoke {granted}")
    assert world.record(NEW, "Lab") is None


def test_admins_and_the_person_hear_what_stays_behind(world):
    readdress(world, "lee", NEW)
    [notice] = world.dms("ada")
    assert "changed from lee@example.com to lee.m@example.com" in notice
    assert "That is for Car park and Main entrance." in notice
    assert "moves" not in notice
    assert world.dms("lee") == [notice]


def test_admin_whose_address_changes_is_told_once(world):
    readdress(world, "ada", "ada.n@example.com")
    assert len(world.dms("ada")) == 1


def test_a_grant_can_be_extended_after_a_return_to_the_first_address(world):
    granted = world.grant("lee", "Lab for 2h")
    readdress(world, "lee", NEW)
    world.slack.change_email("U0LEE", "lee@example.com")
    world.settle()
    world.say("lee", f"extend {granted} for 1h")
    world.approve(granted + 1)
    world.jump(minutes=150)
    assert world.level("lee", "Lab") == GUEST
    world.jump(minutes=31)
    assert world.level("lee", "Lab") is None


def test_other_letter_case_or_a_hidden_address_is_no_change(world):
    world.grant("lee", "Lab for 2h")
    for address in ("Lee@Example.com", None):
        world.slack.change_email("U0LEE", address)
        world.settle()
    assert len(world.writes()) == 1
    assert world.dms("ada") == []


def test_two_people_who_swap_addresses_keep_their_own_grants(world):
    world.grant("lee", "Workshop for 2h")
    world.grant("sol", "Workshop as admin for 2h")
    world.slack.change_email("U0LEE", "sol@example.com", notify=False)
    world.slack.change_email("U0SOL", "lee@example.com", notify=False)
    world.jump(minutes=15)
    assert (world.level("sol", "Workshop"), world.level("lee", "Workshop")) == (GUEST, ADMIN)


def test_leavers_card_covers_a_former_address(world):
    readdress(world, "lee", NEW)
    world.slack.deactivate("U0LEE")
    world.settle()
    assert "Car park, as lee@example.com" in world.dm("ada", "has left Slack").text


def test_a_leavers_former_address_does_not_pass_for_a_visitors(world):
    readdress(world, "lee", NEW)
    waiting = world.ask("kim", "Lab for lee@example.com for 2h")
    world.slack.deactivate("U0LEE")
    world.settle()
    assert "Cancelled" in world.card(waiting).text
    assert "deactivated" in world.say("kim", "request Lab for lee@example.com for 2h because tests")


def test_leavers_grants_end_even_if_their_address_was_passed_on_first(world):
    world.grant("jo", "Lab as admin permanently")
    waiting = world.ask("kim", "Car park for @jo for 2h")
    world.slack.change_email("U0PAT", "jo@example.com")
    world.slack.deactivate("U0JO")
    world.settle()
    assert world.level("jo", "Lab") == GUEST  # The record that holds this address below Engineering is back.
    assert "Cancelled" in world.card(waiting).text
    assert "Pat Novak now has jo@example.com, to which Tedee gives" in world.dm("ada", "has left Slack").text


def test_new_holder_of_an_address_keeps_their_own_grant_when_the_old_one_leaves(world):
    readdress(world, "lee", NEW)
    readdress(world, "pat", "lee@example.com")
    world.grant("pat", "Lab for 2h")
    world.slack.deactivate("U0LEE")
    world.settle()
    assert world.level("lee", "Lab") == GUEST


def test_admins_hear_when_a_new_hire_gets_a_leavers_address_and_its_doors(world):
    world.slack.deactivate("U0LEE")
    world.slack.add_user("U0LEO", "Lee Park", "lee@example.com")
    world.jump(minutes=15)
    notice = world.dm("ada", "Lee Park now has lee@example.com, which was Lee Moreau's")
    assert "Tedee still gives that address access to Car park and Main entrance." in notice.text


def test_visitors_grant_does_not_follow_an_account_in_another_workspace(world):
    world.tedee.add_account("eve@example.org", "Eve Stone")
    world.slack.add_user("U0EVE", "Eve Stone", "eve@example.org", outsider=True)
    world.grant("lee", "Lab for eve@example.org for 2h")
    world.slack.change_email("U0EVE", "eve@example.org")
    world.slack.change_email("U0EVE", "someone.else@example.org")
    world.slack.deactivate("U0EVE")
    world.settle()
    assert world.level("eve@example.org", "Lab") == GUEST
    assert len(world.writes()) == 1


def test_own_history_keeps_what_happened_under_an_earlier_address(world):
    world.grant("lee", "Lab for 2h")
    readdress(world, "lee", NEW)
    assert "Ada Nowak approved request 1" in world.say("lee", "history")
