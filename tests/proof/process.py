"""`access-bot serve` as a real process on the real clock, against the sandbox."""

import os
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

import bot
from tests.world import World

_PATIENCE = 90


def until(condition):
    deadline = time.monotonic() + _PATIENCE
    while time.monotonic() < deadline:
        with suppress(ValueError):  # A card that has not been posted yet.
            if condition():
                return
        time.sleep(0.05)
    raise TimeoutError(f"Still not so after {_PATIENCE} seconds.")


class Served(World):
    """A world whose bot is another process. Its work is not on the test's thread, so tests wait for outcomes."""

    def __init__(self, folder):
        super().__init__(folder, start=datetime.now(UTC))
        self.process, self.output = None, []
        self.callback(self.kill)

    def serve(self):
        source = str(Path(bot.__file__).parent.parent)
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith(("SLACK", "TEDEE", "ACCESS"))
        }
        self.process = subprocess.Popen(
            [sys.executable, "-c", "from bot.cli import main; main()", "serve"],
            cwd=self.folder,
            env=inherited | self.environment(socket_mode=True) | {"PYTHONPATH": source},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        self.output = output = []
        threading.Thread(target=_drain, args=(self.process.stdout, output), daemon=True).start()
        until(lambda: any("Listening on" in line for line in output) or self.process.poll() is not None)
        assert self.process.poll() is None, output

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def settle(self):
        pass

    def await_card(self, request, text):
        until(lambda: text in self.card(request).text)

    def level(self, name, door, at=None):
        return super().level(name, door, at or datetime.now(UTC))


@contextmanager
def serving(folder):
    """The first sync is made in this process, which is quicker and leaves nothing to wait for."""
    with Served(folder) as world:
        world.start().bot.settle()
        world.stop_bot()
        world.slack.request_url = None
        world.serve()
        try:
            yield world
        finally:
            print(*world.output, sep="")


def _drain(stream, lines):
    with stream:
        for line in stream:
            lines.append(line)
