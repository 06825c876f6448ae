import json
import os
import re
import signal
import subprocess
import sys
import time
from datetime import UTC, datetime
from pathlib import Path

import httpx
import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.settings import Settings
from tests.world import World

PATIENCE = 60


@pytest.fixture(autouse=True)
def _own_folder_and_no_settings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in Settings.model_fields:
        monkeypatch.delenv(name.upper(), raising=False)


@pytest.fixture
def run(office):
    """Run a command in this process, in the folder of the bot's database and with the simulators' addresses."""
    urls = {name: office.settings()[name] for name in ("SLACK_API_URL", "TEDEE_API_URL")}

    def invoke(*arguments, **settings):
        return CliRunner().invoke(main, list(map(str, arguments)), env=urls | settings, catch_exceptions=False)

    return invoke


@pytest.fixture
def office(tmp_path, request, office):
    """Pat has a Tedee account here, so a record is all that it takes to let them in."""
    if "real_time" in request.fixturenames:
        office = office.enter_context(World(tmp_path, start=datetime.now(UTC)))
    office.tedee.add_account("pat@example.com", "Pat Novak")
    yield office
    assert office.slack.rejections == []


@pytest.fixture
def real_time():
    """Commands and real processes read the real clock. With this, the office starts at it too."""


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "It never came about."
        time.sleep(0.02)
    return result


@pytest.fixture
def eventually():
    return wait_until


class Process:
    def __init__(self, command, settings, log):
        self._log = log
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        with log.open("w") as file:
            self.popen = subprocess.Popen(command, env=os.environ | settings | {"PATH": path}, stderr=file)

    @property
    def log(self):
        return self._log.read_text()

    @property
    def entries(self):
        return [json.loads(line) for line in self.log.splitlines()]

    def until_healthy(self):
        wait_until(lambda: "Listening on" in self.log or self.popen.poll() is not None)
        assert self.popen.poll() is None, self.log
        self.url = "http://127.0.0.1:" + re.search(r"Listening on http://\S+:(\d+)", self.log)[1]
        wait_until(lambda: httpx.get(f"{self.url}/healthz", timeout=PATIENCE, trust_env=False).status_code == 200)
        return self

    def stop(self, how=signal.SIGTERM):
        self.popen.send_signal(how)
        return self.popen.wait(PATIENCE)


@pytest.fixture
def launch(tmp_path, real_time, office):
    """Start a real process with the office's settings."""
    started = []

    def start(*command, socket_mode=False, **settings):
        values = office.environment(socket_mode=socket_mode) | settings
        started.append(Process(command, values, tmp_path / f"process-{len(started)}.log"))
        return started[-1]

    yield start
    for process in started:
        process.popen.kill()
        process.popen.wait()
