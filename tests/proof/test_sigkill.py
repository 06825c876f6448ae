"""The real process, killed while Tedee holds its write: before the write takes effect, and after."""

import signal
import threading
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest

from bot.sandbox.slack.errors import NoAck
from bot.sandbox.tedee import Fault
from tests.proof.process import serving, until
from tests.world import ADMIN, GUEST


def kill_at_next_write(world, phase, deed):
    """Returns the method of the write that the bot died in."""
    struck, answered = [], threading.Event()

    def strike(now, call):
        if call.method != "GET" and now == phase and not struck:
            struck.append(call.method)
            world.kill()
            if phase == "before":
                world.tedee.inject(Fault("timeout", call.method))
        if struck and now == "after":
            answered.set()

    world.tedee.on_call.append(strike)
    with suppress(NoAck):  # The write may overtake the acknowledgement.
        deed()
    until(answered.is_set)
    world.tedee.on_call.remove(strike)
    assert world.process.returncode == -signal.SIGKILL
    return struck[0]


def told_once(world, name, text):
    until(lambda: any(text in message for message in world.dms(name)))
    return world.dm(name, text)


def taken(world):
    return [call.method for call in world.writes() if call.status in (201, 204)]


@pytest.mark.parametrize("phase", ["before", "after"])
def test_kill_around_a_write_loses_nothing_and_repeats_nothing(tmp_path, phase):
    took_effect = phase == "after"
    with serving(tmp_path) as world:
        prior = world.record("lee", "Car park")
        created, raised = world.ask("kim", "Server room for 2h"), world.ask("lee", "Car park as admin for 2h")
        world.await_card(created, "Approve")
        world.await_card(raised, "Approve")

        assert kill_at_next_write(world, phase, lambda: world.approve(created)) == "POST"
        assert world.level("kim", "Server room") == (GUEST if took_effect else None)
        assert world.level("kim", "Server room", datetime.now(UTC) + timedelta(hours=2)) is None
        assert "granted" not in world.card(created).text
        world.serve()
        world.await_card(created, "Server room: granted.")
        assert world.level("kim", "Server room") == GUEST

        assert kill_at_next_write(world, phase, lambda: world.approve(raised)) == "PUT"
        assert world.level("lee", "Car park") == (ADMIN if took_effect else GUEST)
        world.serve()
        world.await_card(raised, "Car park: granted.")
        assert world.level("lee", "Car park") == ADMIN

        assert kill_at_next_write(world, phase, lambda: world.revoke(created)) == "DELETE"
        assert world.level("kim", "Server room") == (None if took_effect else GUEST)
        assert "revoked" not in world.card(created).text
        world.serve()
        world.await_card(created, "Server room: revoked.")
        assert world.record("kim", "Server room") is None

        world.revoke(raised, by="max")
        world.await_card(raised, "Car park: revoked.")
        assert world.record("lee", "Car park") == prior
        assert taken(world) == ["POST", "PUT", "DELETE", "PUT"]
        for name in ("kim", "lee"):
            told_once(world, name, "Revoked:")
            told_once(world, name, "Granted:")
        assert not any("in Tedee" in message and "Revoked:" not in message for message in world.dms("ada"))
