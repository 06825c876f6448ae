"""Faults that go away by themselves: the bot keeps trying, and says nothing that Tedee has not confirmed."""

from itertools import pairwise

import pytest

from bot.sandbox.tedee import Fault
from tests.world import ADMIN, GUEST, email

DOOR = "Server room"
KINDS = ["timeout", "server_error", "not_json", "lost_reply", "error_after_write"]


def taken_effect(world):
    """Watches for changes to Kim's record, and returns the list that it fills."""
    seen = [None]

    def watch(phase, _call):
        if phase == "after" and world.record("kim", DOOR) != seen[-1]:
            seen.append(world.record("kim", DOOR))

    world.tedee.on_call.append(watch)
    return seen


@pytest.mark.parametrize("kind", KINDS)
def test_grant_and_revocation_are_each_made_once_and_told_only_when_confirmed(world, kind):
    seen = taken_effect(world)
    world.tedee.inject(Fault(kind, "POST"))
    request = world.grant("kim", f"{DOOR} for 2h")
    assert "being applied" in world.card(request).text
    assert "The bot keeps trying." in world.card(request).text
    assert world.dms("kim") == []
    world.run(seconds=5)
    assert "granted." in world.card(request).text
    assert world.level("kim", DOOR) == GUEST

    world.tedee.inject(Fault(kind, "DELETE"))
    world.revoke(request)
    assert "Tedee has not confirmed yet" in world.card(request).text
    world.run(minutes=15)
    assert "revoked." in world.card(request).text
    assert [record and record.level for record in seen] == [None, GUEST, None]
    assert [message.split(":")[0] for message in world.dms("kim")] == ["Granted", "Revoked"]
    assert world.dms("max") == []


def test_lost_reply_to_an_overwrite_keeps_the_prior_record(world):
    prior = world.record("lee", "Car park")
    world.tedee.inject(Fault("lost_reply", "PUT", times=2))
    world.grant("lee", "Car park as admin for 2h")
    world.start().run(minutes=1)
    assert world.level("lee", "Car park") == ADMIN
    world.run(hours=2)
    assert world.record("lee", "Car park") == prior
    assert world.dms("ada") == []


def test_retries_back_off_with_jitter(world):
    world.tedee.inject(Fault("server_error", "POST", times=6))
    world.grant("kim", f"{DOOR} for 2h")
    world.run(minutes=3)
    times = [call.at for call in world.writes()]
    gaps = [(later - earlier).total_seconds() for earlier, later in pairwise(times)]
    assert len(gaps) == 6
    assert all(2**n <= gap <= 2 ** (n + 1) + 1 for n, gap in enumerate(gaps))
    assert any(gap % 1 for gap in gaps)


def test_write_that_lands_late_after_several_time_outs_is_a_grant_and_no_failure(world):
    world.tedee.inject(Fault("timeout", "POST", times=4))
    request = world.grant("kim", f"{DOOR} permanently")

    def land_the_first(phase, call):
        if (phase, call.method) == ("before", "POST") and len(world.writes()) == 5:
            world.tedee.put_record(world.door(DOOR), email("kim"))

    world.tedee.on_call.append(land_the_first)
    world.run(minutes=2)
    assert "granted." in world.card(request).text
    assert world.level("kim", DOOR) == GUEST


def test_write_that_lands_after_its_revocation_is_removed(world):
    world.tedee.inject(Fault("timeout", "POST"))
    world.revoke(world.grant("kim", f"{DOOR} permanently"))
    world.tedee.put_record(world.door(DOOR), email("kim"))
    world.sync()
    assert world.record("kim", DOOR) is None


def test_record_that_goes_between_the_read_and_the_removal_counts_as_revoked(world):
    request = world.grant("kim", f"{DOOR} for 2h")
    door = world.door(DOOR)
    world.tedee.on_call.append(
        lambda _, call: call.method == "DELETE" and world.tedee.remove_record(door, email("kim"))
    )
    world.revoke(request)
    assert world.writes()[-1].status == 404
    world.run(seconds=5)
    assert "revoked." in world.card(request).text


def test_removal_is_never_given_up_and_admins_hear_that_it_is_overdue(world):
    request = world.grant("kim", f"{DOOR} permanently")
    world.tedee.down = True
    world.revoke(request)
    world.run(minutes=11)
    assert "may still be able to get in" in world.dm("max", "Overdue: removing Kim").text
    world.jump(days=3)
    assert "revoked" not in world.card(request).text
    world.tedee.down = False
    world.start().run(minutes=6)
    assert "revoked." in world.card(request).text
    assert world.level("kim", DOOR) is None


def test_grant_whose_time_passes_during_an_outage_is_never_written(world):
    world.tedee.down = True
    world.grant("kim", f"{DOOR} for 2h")
    world.jump(hours=3)
    world.tedee.down = False
    world.run(minutes=6)
    assert "ran out before Tedee confirmed" in world.dm("kim", "Not applied").text
    assert world.writes() == []


def test_failed_removal_does_not_make_the_bot_undo_a_later_removal_in_tedee(world):
    world.tedee.inject(Fault("server_error", "DELETE"))
    world.revoke(world.grant("kim", f"{DOOR} for 2h"))
    world.run(seconds=5)
    request = world.grant("kim", f"{DOOR} for 3h")
    world.tedee.remove_record(world.door(DOOR), email("kim"))
    world.sync()
    assert world.record("kim", DOOR) is None
    assert "ended in Tedee" in world.card(request).text


def test_failed_write_that_has_since_expired_does_not_excuse_a_removal_in_tedee(world):
    world.tedee.inject(Fault("server_error", "POST"))
    world.grant("kim", f"{DOOR} for 2h")
    world.run(seconds=5)
    request = world.grant("kim", f"{DOOR} permanently")
    world.tedee.remove_record(world.door(DOOR), email("kim"))
    world.jump(days=1)
    assert world.record("kim", DOOR) is None
    assert "ended in Tedee" in world.card(request).text
