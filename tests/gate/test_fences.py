"""Nothing that was begun before a revocation brings the access back."""

import pytest

from bot.sandbox.tedee import Fault
from tests.gate.scenes import MONDAY, failed_grant, leave, readdress, remove_in_tedee
from tests.requests.scenes import rule
from tests.world import GUEST, email, local

DOOR = "Server room"
ENDINGS = {
    "revoked": lambda world: world.revoke(2),
    "given up": lambda world: world.say("jo", "revoke 2"),
    "in Tedee": lambda world: remove_in_tedee(world, "jo", DOOR),
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_old_retry_does_not_undo_a_later_revocation(world, ending):
    failed, retry = failed_grant(world, "jo", f"{DOOR} this week")
    world.grant("jo", f"{DOOR} today")
    ENDINGS[ending](world)
    assert world.level("jo", DOOR) is None

    retry("jo")

    assert world.level("jo", DOOR) is None
    assert f"{DOOR}: closed." in world.card(failed).text


def test_a_fence_follows_the_person_to_a_new_address(world):
    _, retry = failed_grant(world, "jo", f"{DOOR} this week")
    world.revoke(world.grant("jo", f"{DOOR} today"))
    readdress(world, "jo", "jo.s@example.com")

    retry("jo")

    assert world.level("jo.s@example.com", DOOR) is world.level("jo", DOOR) is None


def test_a_fence_closes_nothing_at_another_door_or_filed_after_it(world):
    _, elsewhere = failed_grant(world, "jo", "Car park this week")
    world.revoke(world.grant("jo", f"{DOOR} today"))
    _, afterwards = failed_grant(world, "jo", f"{DOOR} this week")

    elsewhere("jo")
    afterwards("jo")

    assert world.level("jo", "Car park") == world.level("jo", DOOR) == GUEST


def test_a_removal_in_tedee_wins_over_an_extension_approved_before_the_next_sync(world):
    world.grant("jo", f"{DOOR} for 2h")
    world.say("jo", "extend 1 for 1d")
    world.tedee.remove_record(world.door(DOOR), email("jo"))

    world.approve(2)
    world.sync()

    assert world.record("jo", DOOR) is None
    assert len(world.writes()) == 1


def test_a_narrowing_in_tedee_wins_over_an_extension_approved_before_the_next_sync(world):
    world.grant("jo", f"{DOOR} as admin for 2h")
    world.say("jo", "extend 1 for 1d")
    narrowed = world.tedee.put_record(world.door(DOOR), email("jo"), weekdays=MONDAY)

    world.approve(2)
    world.sync()

    assert world.record("jo", DOOR) == narrowed


def test_a_waiting_revision_of_another_line_lapses(world):
    today, friday = world.grant("jo", f"{DOOR} today"), world.grant("jo", f"{DOOR} friday")
    world.say("jo", f"extend {friday} for 1d")

    world.revoke(today)

    assert "Lapsed" in world.card(3).text


def test_a_waiting_request_stays_but_loses_its_approvals(office):
    world = office.start(rule("Short", max_duration="2h") + rule("Long", approvals=2))
    short, long = world.grant("jo", f"{DOOR} for 2h"), world.grant("jo", f"{DOOR} this week")
    world.revoke(short)
    card = world.card(long).text

    world.approve(long, by="max")

    assert world.level("jo", DOOR) is None
    assert "Earlier approvals no longer count" in card
    world.approve(long, by="ada")
    assert world.level("jo", DOOR) == GUEST


@pytest.mark.parametrize(("what", "left"), [("1", GUEST), (f"@Jo {DOOR}", None)], ids=["by number", "by name"])
def test_a_later_grant_on_another_line_ends_only_if_the_person_was_named(world, what, left):
    world.grant("jo", f"{DOOR} today")
    world.grant("jo", f"{DOOR} friday")

    world.revoke(what)
    world.jump(local("2027-01-15 12:00"))

    assert world.level("jo", DOOR) == left


def test_an_old_undo_does_not_undo_a_later_revocation(world):
    undo = remove_in_tedee(world, "lee", "Car park")
    world.revoke(world.grant("lee", "Car park today"))

    undo("ada")

    assert world.level("lee", "Car park") is None


def test_an_old_undo_gives_nothing_to_someone_who_left_and_came_back(world):
    world.grant("jo", f"{DOOR} as admin this week")
    undo = remove_in_tedee(world, "jo", DOOR)
    leave(world, "jo")
    world.slack.reactivate("U0JO")
    world.settle()

    undo("ada")

    assert world.level("jo", DOOR) is None


def test_an_undo_may_undo_the_very_removal_but_opens_nothing_that_it_closed(world):
    _, retry = failed_grant(world, "jo", f"{DOOR} as admin this week")
    world.grant("jo", f"{DOOR} today")
    remove_in_tedee(world, "jo", DOOR)("ada")
    assert world.level("jo", DOOR) == GUEST

    retry("jo")

    assert world.level("jo", DOOR) == GUEST


def test_someone_who_leaves_with_a_failed_grant_loses_the_others_too(world):
    world.grant("lee", "Workshop permanently")
    world.tedee.inject(Fault("refuse", "POST"))
    failed = world.grant("lee", "Server room permanently")

    world.slack.deactivate("U0LEE")
    world.settle()

    assert world.record("lee", "Workshop") is None
    assert "Retry" not in world.card(failed).buttons
