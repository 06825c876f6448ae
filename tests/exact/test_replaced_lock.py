"""A lock is replaced or removed, so its id vanishes from Tedee."""

from bot.workflow.alarms import standing
from tests.world import GUEST


def calls_about(world, door):
    return [call for call in world.tedee.calls if f"/{door}/" in call.path]


def test_grants_end_the_calls_stop_and_holders_can_ask_again_for_the_new_lock(world):
    kept, revoked = world.grant("lee", "Workshop for 8h"), world.grant("sol", "Workshop for 8h")
    waiting, old = world.ask("sam", "Workshop for 8h"), world.door("Workshop")
    world.say("ada", "review Workshop")
    world.tedee.remove_door(old)
    world.revoke(revoked)
    world.tedee.add_door("Workshop")
    world.sync()

    assert "Workshop: ended in Tedee." in world.card(kept).text
    assert "Workshop: closed." in world.card(revoked).text
    assert "may still work" in world.dm("ada", "Not confirmed").text
    assert "Lapsed" in world.card(waiting).text
    assert "granted" not in world.say("lee", "list")
    assert "Workshop" not in world.say("kim", "list")
    assert world.say("kim", "why").count("Workshop") == 1
    assert world.bot.office.store.reviews.open_on(old) is None
    assert not standing(world.bot.office)
    calls = calls_about(world, old)
    world.start().run(hours=1)
    assert calls_about(world, old) == calls

    world.click("lee", world.dm("lee", "Ended: Workshop"), "Ask again")
    assert world.submit("lee") == {}
    world.approve(waiting + 1)
    assert world.level("lee", "Workshop") == GUEST


def test_a_door_that_is_missing_for_a_moment_keeps_its_grants_and_for_long_does_not(world):
    request, door = world.grant("lee", "Workshop for 8h"), world.tedee.doors[world.door("Workshop")]
    for minutes, state, level in ((30, "granted", GUEST), (60, "ended in Tedee", None)):
        world.tedee.remove_door(door.id)
        world.sync()
        world.jump(minutes=minutes)
        world.tedee.doors[door.id] = door
        world.sync()
        assert f"Workshop: {state}." in world.card(request).text
        assert world.level("lee", "Workshop") == level
    assert not standing(world.bot.office)
