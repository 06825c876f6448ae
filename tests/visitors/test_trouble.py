"""Locks that are offline, full or slow, replies that are lost, and keys that lack a scope."""

from dataclasses import replace
from datetime import timedelta

import pytest

from bot.sandbox.slack.faults import Fault as SlackFault
from bot.sandbox.tedee import BASIC_SCOPES, Fault
from bot.store.work import Lane
from tests.visitors.scenes import ENTRANCE, ask, both_ways, grant, held, opens, outside_changes, path, secrets
from tests.world import ADMIN


@pytest.mark.parametrize(
    ("way", "fault"),
    [*(("pin", one) for one in ("lost_reply", "lock_late", "lock_silent", "lock_busy")), ("link", "lost_reply")],
)
def test_a_write_in_doubt_leaves_one_secret_and_then_none(world, way, fault):
    world.tedee.inject(Fault(fault, "POST", path(way)))
    request = grant(world, way)
    assert not secrets(world)
    world.start().run(minutes=1)
    [secret], [_] = secrets(world), held(world, way)
    assert opens(world, secret)

    world.tedee.inject(Fault(fault, "DELETE", path(way)))
    world.revoke(request)
    assert "being removed" in world.card(request).text
    world.run(minutes=15)
    assert "revoked" in world.card(request).text
    assert not held(world, way)
    assert not outside_changes(world)


@both_ways
def test_a_write_that_lands_after_its_retry_is_removed(world, way):
    world.tedee.inject(Fault("server_error", "POST", path(way)))
    grant(world, way)
    world.run(minutes=1)
    [made], [secret] = held(world, way), secrets(world)
    if way == "pin":
        world.tedee.put_pin(world.door(ENTRANCE), replace(made, id=99, code="90817"))
    else:
        world.tedee.links["late"] = replace(made, id="late", url="https://links.example.com/late")
    world.run(minutes=15)
    assert held(world, way) == [made]
    assert opens(world, secret)
    assert not outside_changes(world)


def test_an_offline_lock_is_named_and_waited_for_while_its_records_go_on(world):
    door = world.door(ENTRANCE)
    world.tedee.go_offline(door)
    world.sync()
    request = ask(world, "pin", "today")
    assert "Tedee cannot reach Main entrance" in world.card(request).text
    world.approve(request)
    assert "is offline" in world.dm("jo", "Delayed").text
    world.grant("lee", "Main entrance as admin for 2h")
    assert world.level("lee", ENTRANCE) == ADMIN

    world.tedee.come_online(door)
    world.run(minutes=10)
    [pin] = secrets(world)
    world.tedee.go_offline(door)
    world.revoke(request)
    world.run(minutes=30)
    assert opens(world, pin)
    assert not any("Revoked" in text for text in world.dms("jo"))
    assert "may still be able to get in" in world.dm("ada", "Overdue: removing Anna Lis (PIN)").text

    world.tedee.come_online(door)
    world.run(minutes=2)
    assert not opens(world, pin)
    assert world.dm("jo", "Revoked")


def test_a_full_lock_is_tried_until_there_is_room(world):
    door = world.door(ENTRANCE)
    world.tedee.doors[door].pin_limit = 1
    cleaner = world.tedee.add_pin(door, "Cleaner", "70912")
    grant(world, "pin")
    assert "no room for another PIN. The bot keeps trying." in world.dm("jo", "Delayed").text
    world.run(minutes=30)
    world.tedee.remove_pin(door, cleaner.id)
    world.run(minutes=5)
    assert opens(world, *secrets(world))


def test_one_try_at_a_full_lock_serves_all_who_wait_and_holds_up_no_revocation(world):
    world.tedee.doors[world.door(ENTRANCE)].pin_limit = 1
    first, *_ = [grant(world, "pin", name=name) for name in ("Al", "Bo", "Cy", "Di")]
    world.jump(minutes=5)
    world.tedee.calls.clear()
    for _ in range(3):
        world.jump(minutes=6)
    assert len(world.writes()) == 3

    world.person("ada").command(f"revoke {first}")
    world.clock.advance(timedelta(minutes=6))
    world.submit("ada")
    assert "revoked" in world.card(first).text
    world.jump(minutes=6)
    assert [opens(world, one) for one in secrets(world)] == [False, True]


def test_a_pin_that_was_never_made_is_revoked_without_the_lock(world):
    world.tedee.go_offline(world.door(ENTRANCE))
    world.revoke(request := grant(world, "pin"))
    assert "revoked" in world.card(request).text


def test_an_invitation_waits_for_the_lock_and_is_sent_once(world):
    grant(world, "pin")
    world.tedee.go_offline(world.door(ENTRANCE))
    for _ in range(2):
        world.click("jo", world.dm("jo", "Granted"), "Show PIN")
    world.run(minutes=5)
    assert "is offline" in world.dm("jo", "Delayed: sending you the PIN").text
    world.tedee.come_online(world.door(ENTRANCE))
    world.slack.inject(SlackFault("lost_reply", "chat.postMessage"))
    world.run(minutes=10)
    assert len(secrets(world)) == 2


def test_a_key_with_the_released_scopes_is_told_what_to_add_and_hardly_asks(office):
    office.tedee.scopes = set(BASIC_SCOPES)
    world = office.start()
    assert "AccessLink.ReadWrite" in world.say("jo", "link Lab for Anna today because interview")
    grant(world, "pin")
    world.run(minutes=1)
    assert "Device.ReadWrite" in world.dm("jo", "Delayed").text
    world.grant("lee", "Main entrance as admin for 2h")
    assert world.level("lee", ENTRANCE) == ADMIN
    for _ in range(10):
        world.sync()
    assert sum("accesslink" in call.path for call in world.tedee.calls) == 1


def test_pins_are_read_one_by_one_only_after_someone_else_has_written(office):
    door = office.door(ENTRANCE)
    for number in range(12):
        office.tedee.add_pin(door, f"Tenant {number}", f"908{number}17")
    world = office.start()
    grant(world, "pin")

    def calls_in_a_round():
        world.tedee.calls.clear()
        world.sync()
        return [call.status for call in world.tedee.calls if f"{door}/pin" in call.path]

    assert calls_in_a_round() == [304]
    world.tedee.add_pin(door, "Plumber", "71908")
    assert len(calls_in_a_round()) > 14
    assert calls_in_a_round() == [304]


def test_a_lock_that_is_being_waited_for_holds_up_no_other_revocation(world):
    pin, link, record = grant(world, "pin"), grant(world, "link"), world.grant("lee", "Main entrance as admin for 2h")
    for request in (pin, link, record):
        world.person("ada").command(f"revoke {request}")
        world.person("ada").submit()
    [reconcile] = [worker for worker in world.bot.workers if worker.lane is Lane.RECONCILE]
    with world.bot.office.keypad_locks[world.door(ENTRANCE)]:
        while reconcile.step():
            pass
    assert (len(held(world, "pin")), held(world, "link"), world.record("lee", ENTRANCE)) == (1, [], None)
