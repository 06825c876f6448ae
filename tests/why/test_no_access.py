"""A shut door is explained too, and what the bot does not know is never “no access”."""

import pytest

from bot.sandbox.tedee import Fault


def test_no_access_says_how_to_ask(world):
    assert world.say("pat", "why Lab").splitlines()[:4] == [
        "You can't open Lab right now.",
        "You have no direct access, and none through a group that the bot knows of.",
        "If you ask: @Ada Nowak or @Max Weber would decide.",
        "Request access",
    ]


@pytest.mark.parametrize("who", ["group Cleaning Service", "eve@example.org"])
def test_group_or_visitor_is_asked_for_by_name(world, who):
    world.click("ada", world.person("ada").command(f"why {who} Server room"), "Request access")
    assert world.submit("ada", {"Reason": "tests"}) == {}
    assert world.card(1).fallback.startswith(f"Request 1: Server room for {who.removeprefix('group ')} · ")


def test_group_without_a_record_is_not_mistaken_for_its_members(world):
    why = world.say("ada", "why group Everyone Lab")
    assert why.startswith("The group Everyone can't open Lab right now.\nThere is no record for this group.")


def test_waiting_request_is_named_instead_of_asking_again(world):
    request = world.ask("lee", "Lab for 2h")
    why = world.say("lee", "why Lab")
    assert f"Request {request} is waiting for approval." in why
    assert "Request access" not in why
    assert "waiting" not in world.say("lee", "why Workshop")


def test_access_that_ended_says_when_and_how(world):
    first = world.grant("lee", "Lab for 2h")
    world.jump(hours=5)
    assert f"Request {first} ran out on Mon 11 Jan, 12:00." in world.say("lee", "why Lab")
    second = world.grant("lee", "Lab for 2h")
    world.revoke(second)
    assert f"Request {second} was revoked on Mon 11 Jan, 15:00" in world.say("lee", "why Lab")


def test_approval_that_tedee_has_not_confirmed_opens_nothing(world):
    world.tedee.down = True
    world.grant("lee", "Lab for 2h")
    why = world.say("lee", "why Lab")
    assert why.startswith("You can't open Lab right now.")
    assert "is approved, but Tedee has not confirmed it yet." in why


def test_revocation_that_tedee_has_not_confirmed_still_opens(world):
    request = world.grant("lee", "Lab for 2h")
    world.tedee.down = True
    world.revoke(request)
    why = world.say("lee", "why Lab")
    assert why.startswith("You can open Lab right now, as a Guest.")
    assert "is being revoked, but Tedee has not confirmed it yet." in why


def test_record_on_its_way_out_is_shown_beside_the_one_to_be_put_back(world):
    request = world.grant("jo", "Lab as admin for 2h")
    world.tedee.down = True
    world.revoke(request)
    why = world.say("jo", "why Lab")
    assert "✓ Your own access: Admin, until Mon 11 Jan, 12:00. No longer wanted" in why
    assert "Set up in Tedee, and waiting to be put back." in why


def test_unread_door_is_unknown(office):
    office.tedee.inject(Fault("server_error", path=f"/{office.door('Lab')}/access", times=99))
    assert office.start().say("jo", "why Lab").splitlines() == [
        "It is unknown whether you can open Lab right now.",
        "This door has not been read from Tedee yet.",
    ]


def test_unread_groups_leave_in_doubt_only_those_without_a_direct_record(office):
    office.tedee.scopes.discard("Organization.Read")
    world = office.start()
    why = world.say("kim", "why Lab")
    assert why.startswith("It is unknown whether you can open Lab right now.")
    assert "no direct access, and access through a group is unknown." in why
    assert why.count("no direct access") == 1
    assert "The bot has not read who is in" in why
    assert "may change this answer" not in world.say("jo", "why Lab")


def test_door_out_of_the_bots_hands_says_so_and_offers_no_request(world):
    world.tedee.doors[world.door("Lab")].own_level = 0
    world.sync()
    why = world.say("lee", "why Lab")
    assert "not an active Admin or Owner of Lab" in why
    assert "Request access" not in why
