"""An admin links the address that someone uses in Tedee."""

import pytest

from tests.gate.scenes import NO_LEVEL
from tests.world import ADMIN, GUEST

HOME = "lee@home.example"


@pytest.fixture
def world(office):
    office.tedee.add_account(HOME, "Lee at home")
    return office.start()


def shown(world, line, by="ada"):
    assert world.say(by, line) == ""
    return world.person(by).modals[-1].text


def link(world, what=f"@lee {HOME}"):
    text = shown(world, f"address {what}")
    assert world.submit("ada") == {}
    return text


def edit_profile(world, name, address):
    world.slack.change_email(f"U0{name.upper()}", address)
    world.settle()


def test_grants_requests_why_and_leaving_follow_the_link(world):
    granted, waiting = world.grant("lee", "Lab for 2h"), world.ask("lee", "Workshop for 2h")
    text = link(world)
    assert f"Moves to {HOME}: requests {granted} and {waiting}." in text
    assert "Stays with lee@example.com, because it was set up in Tedee: Car park, Main entrance and Everyone" in text
    world.approve(waiting)
    world.grant("kim", "Meeting room for lee@example.com for 2h")
    world.start().jump(minutes=16)
    for door in ("Lab", "Workshop", "Meeting room"):
        assert (world.level(HOME, door), world.level("lee", door)) == (GUEST, None)
    assert "Lee Moreau can open Lab" in world.say("ada", "why lee@example.com Lab")
    assert "Ada Nowak set this" in world.dm("lee", f"Your address for doors is now {HOME}").text
    assert f"Ada Nowak linked Lee Moreau to {HOME}" in world.say("ada", "history @lee")
    world.slack.deactivate("U0LEE")
    world.settle()
    assert world.level(HOME, "Lab") is None
    assert "Car park, as lee@example.com" in world.dm("ada", "has left Slack").text
    assert "deactivated" in world.say("kim", "request Lab for lee@example.com for 2h because tests")


def test_card_names_a_door_once_however_often_its_grant_has_moved(world):
    request = world.grant("lee", "Lab for 2h")
    for address in (HOME, "lee@example.com", HOME):
        link(world, f"@lee {address}")
    assert f"⛔ Lab: revoked. It moved to the new address, {HOME}." in world.card(request).text


def test_someone_with_no_address_in_slack_can_be_linked(office):
    office.tedee.add_account(HOME, "Bo at home")
    office.slack.add_user("U0BO", "Bo Ek", None)
    world = office.start()
    link(world, f"@bo {HOME}")
    world.grant("bo", "Lab for 2h")
    assert world.level(HOME, "Lab") == GUEST
    assert "has no email address in Slack" in world.say("ada", "address @bo off")


def test_a_record_left_on_the_slack_address_can_still_be_revoked_by_it(world):
    link(world)
    world.revoke("lee@example.com Car park")
    assert world.record("lee", "Car park") is None


def test_what_is_left_on_the_former_address_is_found_by_the_persons_name(world):
    link(world)
    assert "another address, lee@example.com, directly: Guest, always." in world.say("ada", "why @lee Car park")
    assert "lee@example.com, through Everyone" in world.say("lee", "why Main entrance")
    world.jump(hours=1)
    world.revoke("@lee Car park")
    assert "had access under another address" in world.say("ada", "why @lee Car park at 2027-01-11 10:30")
    assert "another address" not in world.say("ada", "why @lee Car park")
    shown(world, "leave Everyone for @lee")
    world.submit("ada")
    assert (world.level("lee", "Car park"), world.level("lee", "Main entrance")) == (None, None)


def test_revocation_says_that_the_former_address_still_gets_in(world):
    link(world)
    world.revoke(str(world.grant("lee", "Car park for 2h")))
    assert f"That was for {HOME}. Lee Moreau has access to Car park as lee@example.com." in world.dms("ada")[-1]
    assert "no access" not in world.dms("lee")[-1]


def test_revoking_everywhere_covers_a_former_address_until_it_is_passed_on(world):
    link(world)
    world.grant("lee", "Lab for 2h")
    text = shown(world, "revoke @lee all")
    assert f"As {HOME}:\nLab, now" in text
    assert "As lee@example.com:\nCar park, now" in text
    world.submit("ada")
    assert (world.level(HOME, "Lab"), world.level("lee", "Car park")) == (None, None)
    edit_profile(world, "sol", "sol@example.net")
    edit_profile(world, "pat", "sol@example.com")
    assert "has no direct access that you can revoke" in world.say("ada", "revoke @sol all")


def test_a_group_is_no_way_round_a_bar_on_the_former_address(world):
    world.tedee.put_record(world.door("Workshop"), "lee@example.com", level=NO_LEVEL)
    world.sync()
    link(world)
    assert "no access on purpose" in world.say("lee", "join Engineering Team for 2h because tests")


def test_form_shows_what_the_address_hands_over_and_holds_only_for_that(world):
    visit = world.grant("kim", "Lab for victor@example.com for 2h")
    text = shown(world, "address @lee victor@example.com")
    assert "• Workshop: Admin" in text
    assert f"It is a visitor's address in request {visit}." in text
    world.tedee.put_record(world.door("Server room"), "victor@example.com", level=ADMIN)
    world.sync()
    world.submit("ada")
    assert "has changed since this was shown" in world.person("ada").modals[-1].text
    assert "You can't open Workshop" in world.say("lee", "why Workshop")


def test_addresses_that_cannot_be_linked(world):
    link(world, "@kim kim@home.example")
    edit_profile(world, "sam", "sam.o@example.com")
    world.slack.deactivate("U0SOL")
    world.settle()
    refusals = {
        f"me {HOME}": "Another admin must",
        f"ada@example.com {HOME}": "Another admin must",
        "@lee ADA@example.com": "is or was Ada Nowak's",
        "@lee gus@example.com": "is or was Gus Berg's",
        "@lee kim@home.example": "is or was Kim Tanaka's",
        "@lee kim@example.com": "is or was Kim Tanaka's",
        "@lee sam@example.com": "is or was Sam Okafor's",
        "@lee sol@example.com": "is or was Sol Rivera's",
        f"@lee {world.bot.office.store.facts.get('tedee_account')}": "the bot's own Tedee account",
        f"sol@example.com {HOME}": "deactivated",
        "@lee lee@example.com": "already uses",
        "@lee off": "nothing to undo",
        f"victor@example.com {HOME}": "nobody in this workspace",
        f"group Everyone {HOME}": "nobody in this workspace",
        "@lee home": "not an email address",
        "@lee @kim": "Write it like this",
        "@lee": "Write it like this",
    }
    for what, refusal in refusals.items():
        assert refusal in world.say("ada", f"address {what}"), what


def test_a_linked_person_gains_nothing_by_editing_their_profile(world):
    link(world)
    world.grant("lee", "Meeting room for 2h")
    edit_profile(world, "lee", "ana@example.org")
    world.grant("kim", "Lab for ana@example.org for 2h")
    assert world.record(HOME, "Lab") is world.record("ana@example.org", "Meeting room") is None
    assert world.level(HOME, "Meeting room") == GUEST


def test_nobody_gains_by_taking_a_linked_address_in_slack(world):
    link(world)
    world.grant("lee", "Meeting room for 2h")
    world.grant("pat", "Server room for 2h")
    edit_profile(world, "pat", HOME)
    world.slack.add_user("U0EVE", "Eve Stone", HOME)
    world.jump(minutes=16)
    world.jump(minutes=16)
    assert world.record(HOME, "Server room") is None
    assert "You can't open Meeting room" in world.say("pat", "why Meeting room")
    assert "no email address" in world.say("eve", "why Meeting room")
    assert "goes on using pat@example.com" in world.dm("ada", f"Pat Novak's Slack profile has {HOME}").text


def test_undoing_a_mistake_leaves_the_address_to_its_owner(world):
    world.grant("kim", f"Workshop for {HOME} for 2h")
    link(world, f"@sol {HOME}")
    world.grant("sol", "Lab for 2h")
    link(world, f"{HOME} off")
    assert (world.level("sol", "Lab"), world.level(HOME, "Lab")) == (GUEST, None)
    assert (world.level("sol", "Workshop"), world.level(HOME, "Workshop")) == (None, GUEST)
    assert link(world).startswith(f"Address in Tedee\nLink Lee Moreau to {HOME}?")


def test_going_back_keeps_the_private_address_as_a_former_one(world):
    link(world)
    link(world, "@lee lee@example.com")
    assert "You can open Car park" in world.say("lee", "why Car park")
    assert "is or was Lee Moreau's" in world.say("ada", f"address @kim {HOME}")


def test_a_curly_apostrophe_is_the_plain_one(office):
    office.tedee.add_account("o'neil@example.com", "Bo O'Neil")
    office.slack.add_user("U0BO", "Bo O'Neil", "O’Neil@example.com")
    world = office.start()
    world.grant("bo", "Lab for 2h")
    world.grant("kim", "Workshop for o’neil@example.com for 2h")
    assert world.level("o'neil@example.com", "Lab") == world.level("o'neil@example.com", "Workshop") == GUEST
    assert "is or was Bo O'Neil's" in world.say("ada", "address @lee o‘neil@example.com")


def test_an_invitation_to_the_curly_spelling_is_not_taken_for_the_persons_record(office):
    office.tedee.add_account("o'neil@example.com", "Bo O'Neil")
    office.tedee.put_record(office.door("Lab"), "o’neil@example.com")
    world = office.start()
    world.grant("kim", "Lab for o’neil@example.com for 2h")
    assert world.level("o'neil@example.com", "Lab") == GUEST


def test_a_link_can_be_undone_once_slack_has_the_same_address(world):
    link(world)
    world.grant("lee", "Lab for 2h")
    edit_profile(world, "lee", HOME)
    link(world, "@lee off")
    assert world.level(HOME, "Lab") == GUEST
    assert "nothing to undo" in world.say("ada", "address @lee off")
