"""What why says of later times: the next change, the week, and a given instant."""

from datetime import time

from bot.sandbox.tedee.record import NO_LEVEL
from tests.world import ADMIN, GUEST, local


def test_future_instant_is_answered_from_grants_not_yet_in_tedee(world):
    request = world.grant("lee", "Main entrance from 2027-01-16 10:00 to 2027-01-16 14:00")
    assert world.record("lee", "Main entrance") is None
    assert "… Your own access: Guest, Sat 16 Jan, 10:00–14:00" in world.say("lee", "why Main entrance")
    why = world.say("lee", "why Main entrance at 2027-01-16 11:00")
    assert why.startswith("You can open Main entrance on Sat 16 Jan at 11:00, as a Guest.")
    assert f"Request {request}" in why
    assert "if nothing changes" in why
    assert "You can't open" in world.say("lee", "why Main entrance at 2027-01-16 14:00")


def test_record_made_in_tedee_moves_with_the_clocks(world):
    why = world.say("jo", "why Lab at 2027-03-29 09:30")
    assert "You can't open" in why
    assert "It opens for you on Mon 29 Mar at 10:00, as a Guest." in why
    assert "Warsaw time" in why


def test_next_change_follows_a_group_that_takes_over_when_anothers_grant_ends(world):
    world.grant("lee", "Workshop as admin for group Development Team for 2h")
    assert "That becomes Guest today at 12:00" in world.say("kim", "why Workshop")
    world.run(hours=2)
    assert world.level("kim", "Workshop") == GUEST


def test_next_change_follows_a_losing_group_that_is_about_to_win(office):
    office.tedee.put_record(office.door("Workshop"), office.group("Development Team"))
    world = office.start()
    world.grant("lee", "Workshop as admin for group Engineering Team from 2027-01-12 09:00 to 2027-01-12 11:00")
    assert "That becomes Admin tomorrow at 09:00" in world.say("kim", "why Workshop")


def test_next_change_follows_the_group_that_a_lapsing_prior_record_hid(office):
    office.tedee.put_record(office.door("Lab"), "jo@example.com", end=local("2027-01-11 12:00"))
    world = office.start()
    world.grant("jo", "Lab tomorrow")
    assert "That becomes Admin today at 12:00" in world.say("jo", "why Lab")
    world.run(hours=2)
    assert world.level("jo", "Lab") == ADMIN


def test_prior_record_that_is_put_back_and_then_ends_still_hides_the_groups(office):
    office.tedee.put_record(office.door("Lab"), "jo@example.com", end=local("2027-01-11 15:00"))
    world = office.start()
    world.grant("jo", "Lab as admin for 2h")
    assert world.say("jo", "why Lab at 2027-01-11 16:00").startswith("You can't open Lab today at 16:00.\n✓")
    world.run(hours=6)
    assert world.level("jo", "Lab") is None


def test_record_with_no_level_still_shuts_the_door_after_a_request(office):
    office.tedee.put_record(office.door("Lab"), "jo@example.com", level=NO_LEVEL)
    world = office.start('[[rule]]\nname = "Anyone"\napprovals = 0')
    assert "no access on purpose" in world.say("jo", "request Lab for 2h because tests")
    assert world.say("jo", "why Lab at 2027-01-11 13:00").startswith("You can't open Lab today at 13:00.\n✓")
    world.run(hours=3)
    assert world.level("jo", "Lab") is None


def test_record_with_no_level_fails_a_grant_that_was_waiting_to_start(world):
    request = world.grant("jo", "Lab on saturday")
    world.tedee.put_record(world.door("Lab"), "jo@example.com", level=NO_LEVEL)
    world.sync()
    assert "failed. A record made in Tedee stands in its way" in world.card(request).text
    world.run(days=5)
    assert (world.level("jo", "Lab"), world.writes()) == (None, [])


def test_pending_invitation_is_a_condition_on_the_future(office):
    office.tedee.put_record(office.door("Lab"), "eve@example.org", day_start=time(8), day_end=time(16))
    world = office.start()
    condition = "Tedee's invitation must be accepted first."
    assert condition in world.say("ada", "why eve@example.org Lab at 2027-01-12 10:00")
    assert condition not in world.say("ada", "why eve@example.org Lab at 2027-01-12 22:00")
