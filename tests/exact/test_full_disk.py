"""The real process on a disk that takes no more: the system refuses its every write to a file."""

import sys

import pytest

from tests.proof.process import serving, until
from tests.world import ADMIN, GUEST

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can limit a process that is running.")


def set_full(world, full):
    import resource

    _, most = resource.prlimit(world.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(world.process.pid, resource.RLIMIT_FSIZE, (0 if full else most, most))


def test_full_disk_acknowledges_nothing_loses_nothing_and_passes(tmp_path):
    with serving(tmp_path) as world:
        prior = world.record("lee", "Car park")
        waiting = world.ask("lee", "Car park as admin for 2h")
        world.await_card(waiting, "Approve")

        set_full(world, True)
        assert "was not completed" in world.say("kim", "request Server room for 2h because tests")
        world.approve(waiting)
        until(lambda: any("was not completed" in one.text for one in world.person("ada").ephemerals))
        assert "You can open Car park right now, as a Guest." in world.say("lee", "why Car park")
        assert "Waiting for approval" in world.card(waiting).text
        assert world.writes() == []

        def fill_up_after_the_write(phase, call):
            if (phase, call.method) == ("after", "PUT"):
                world.tedee.on_call.clear()
                set_full(world, True)

        set_full(world, False)
        world.tedee.on_call.append(fill_up_after_the_write)
        world.approve(waiting)
        until(lambda: any("reconcile worker cannot use the database" in line for line in world.output))
        assert world.level("lee", "Car park") == ADMIN
        assert "granted" not in world.card(waiting).text

        set_full(world, False)
        world.await_card(waiting, "Car park: granted.")
        assert len(world.writes()) == 1
        world.revoke(waiting)
        world.await_card(waiting, "Car park: revoked.")
        assert world.record("lee", "Car park") == prior
        assert world.level("lee", "Car park") == GUEST
        assert world.ask("kim", "Server room for 2h") == waiting + 1
