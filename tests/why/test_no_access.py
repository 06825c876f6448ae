"""A shut door is explained too, and what the bot does not know is never “no access”."""

from bot.sandbox.tedee import Fault


def test_no_access_says_how_to_ask(world):
    assert world.say("pat", "why Lab").splitlines()[:3] == [
        "Pat Novak has no access to Lab now.",
        "There is no direct record, and none for a group that Pat Novak is known to be in.",
        "To ask for more: /access request Lab",
    ]


def test_group_or_visitor_is_asked_for_by_name(world):
    assert "/access request Lab for group Everyone\n" in world.say("ada", "why group Everyone Lab")
    assert "There is no record for this group." in world.say("ada", "why group Everyone Lab")
    assert "/access request Lab for eve@example.org\n" in world.say("ada", "why eve@example.org Lab")


def test_waiting_request_is_named_instead_of_asking_again(world):
    request = world.ask("lee", "Lab for 2h")
    why = world.say("lee", "why Lab")
    assert f"Request {request} is waiting for approval." in why
    assert "To ask" not in why
    assert "waiting" not in world.say("lee", "why Workshop")


def test_access_that_ended_says_when_and_how(world):
    first = world.grant("lee", "Lab for 2h")
    world.jump(hours=5)
    assert f"Request {first} ran out on Mon 11 Jan 2027, 12:00 (Europe/Warsaw)." in world.say("lee", "why Lab")
    second = world.grant("lee", "Lab for 2h")
    world.revoke(second)
    assert f"Request {second} was revoked on Mon 11 Jan 2027, 15:00" in world.say("lee", "why Lab")


def test_approval_that_tedee_has_not_confirmed_opens_nothing(world):
    world.tedee.down = True
    world.grant("lee", "Lab for 2h")
    why = world.say("lee", "why Lab")
    assert why.startswith("Lee Moreau has no access to Lab now.")
    assert "is approved, but Tedee has not confirmed it yet." in why


def test_revocation_that_tedee_has_not_confirmed_still_opens(world):
    request = world.grant("lee", "Lab for 2h")
    world.tedee.down = True
    world.revoke(request)
    why = world.say("lee", "why Lab")
    assert why.startswith("Lee Moreau is a Guest at Lab and can get in now.")
    assert "is being revoked, but Tedee has not confirmed it yet." in why


def test_record_on_its_way_out_is_shown_beside_the_one_to_be_put_back(world):
    request = world.grant("jo", "Lab as admin for 2h")
    world.tedee.down = True
    world.revoke(request)
    why = world.say("jo", "why Lab")
    assert "✓ Direct: Admin, until Mon 11 Jan 2027 12:00 (Europe/Warsaw). No longer wanted" in why
    assert "Made in Tedee, outside the bot, and waiting to be put back." in why


def test_unread_door_is_unknown(office):
    office.tedee.inject(Fault("server_error", path=f"/{office.door('Lab')}/access", times=99))
    assert office.start().say("jo", "why Lab").splitlines() == [
        "Jo Silva's access to Lab is unknown.",
        "This door has not been read from Tedee yet.",
    ]


def test_unread_groups_leave_in_doubt_only_those_without_a_direct_record(office):
    office.tedee.scopes.discard("Organization.Read")
    world = office.start()
    why = world.say("kim", "why Lab")
    assert why.startswith("Kim Tanaka has no direct access to Lab now. Access through a group is unknown.")
    assert "The bot has not read who is in" in why
    assert "may change this answer" not in world.say("jo", "why Lab")


def test_door_out_of_the_bots_hands_says_so_and_offers_no_request(world):
    world.tedee.doors[world.door("Lab")].own_level = 0
    world.sync()
    why = world.say("lee", "why Lab")
    assert "not an active Admin or Owner of Lab" in why
    assert "To ask" not in why
