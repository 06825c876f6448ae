"""A real process under measurement, and signed requests to it. Memory and CPU come from Linux's /proc."""

import hashlib
import hmac
import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from bot.sandbox.office import CHANNEL

ACCESS_BOT = str(Path(sys.executable).with_name("access-bot"))


def wait_until(condition, seconds=120, step=0.05):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"still waiting after {seconds} s")
        time.sleep(step)


def megabytes(pid, field="VmRSS"):
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    return int(status.get(field, "0 kB").split()[0]) / 1024


class App:
    def __init__(self, office, pid, port, *, is_bot):
        self.office, self.slack, self.pid, self.port, self.is_bot = office, office.slack, pid, port, is_bot
        # The numbers of the requests that are there to be decided.
        self.filed = []

    def cpu_seconds(self):
        threads = Path(f"/proc/{self.pid}/task").iterdir()
        return sum(int((thread / "schedstat").read_text().split()[0]) for thread in threads) / 1e9

    def healthy(self):
        with suppress(OSError):
            return self._exchange("GET", "/healthz")[0] == 200
        return False

    def command(self, person, text):
        """Like the others, this returns the seconds until the whole answer had arrived, and the answer."""
        typed = {"command": "/access", "text": text, "user_id": person, "team_id": self.slack.team_id}
        return self._post(urlencode(typed | {"trigger_id": self.slack.new_trigger(person)}))

    def form(self, person, text):
        return self._until_slack_gets("views.open", lambda: self.command(person, text))

    def home(self, person):
        """Bolt acknowledges an event by itself and draws nothing, so the empty app is timed on a command instead."""
        if not self.is_bot:
            return self.command(person, "")
        event = {"type": "app_home_opened", "user": person, "tab": "home"}
        body = json.dumps({"type": "event_callback", "team_id": self.slack.team_id, "event": event})
        return self._until_slack_gets("views.publish", lambda: self._post(body, "application/json"))

    def approve(self, request):
        button = {"type": "button", "action_id": "approve", "block_id": "card", "value": str(request)}
        container = {"type": "message", "channel_id": CHANNEL}
        return self._interact("U0ADA", type="block_actions", actions=[button], container=container)

    def submit(self, person, door_id):
        values = {
            "doors": {"selected_options": [{"value": str(door_id)}]},
            "when": {"selected_option": {"value": "for 2h"}},
            "reason": {"value": "benchmark"},
        }
        state = {"values": {name: {name: value} for name, value in values.items()}}
        view = {"type": "modal", "callback_id": "new_request", "private_metadata": "", "state": state}
        return self._interact(person, type="view_submission", view=view)

    def _interact(self, person, **payload):
        team = self.slack.team_id
        return self._post(urlencode({"payload": json.dumps({"user": {"id": person}, "team": {"id": team}, **payload})}))

    def _until_slack_gets(self, method, send):
        """For an answer that goes by a call of its own. The empty app has nothing but its acknowledgement."""
        self.office.arrivals.clear()
        seconds, answer = send()
        if not self.is_bot or answer:
            return seconds, answer
        wait_until(lambda: method in self.office.arrivals, seconds=30, step=0.005)
        at, body = self.office.arrivals[method]
        return at - self._sent_at, body.decode()

    def _post(self, body, content_type="application/x-www-form-urlencoded"):
        stamp = str(int(time.time()))
        digest = hmac.new(self.slack.signing_secret.encode(), f"v0:{stamp}:{body}".encode(), hashlib.sha256)
        headers = {
            "Content-Type": content_type,
            "X-Slack-Request-Timestamp": stamp,
            "X-Slack-Signature": f"v0={digest.hexdigest()}",
        }
        started = self._sent_at = time.perf_counter()
        status, answer = self._exchange("POST", "/slack/events", body, headers)
        assert status == 200, answer
        return time.perf_counter() - started, answer

    def _exchange(self, method, path, body=None, headers=None):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=10)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read().decode()
        finally:
            connection.close()


@contextmanager
def running(office, *command, socket_mode=False):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = office.environment(socket_mode=socket_mode) | {"PORT": str(port), "ACCESS_DB": str(office.db.resolve())}
    environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(Path.cwd()), **settings}
    with (office.folder / "log").open("a") as log:
        process = subprocess.Popen(command, env=environment, cwd=office.folder, stderr=log)
    try:
        app = App(office, process.pid, port, is_bot=command[0] == ACCESS_BOT)
        wait_until(app.healthy)
        wait_until(lambda: is_quiet(office))
        yield app
    finally:
        process.terminate()
        process.wait()


def bot(office, **options):
    return running(office, ACCESS_BOT, "serve", **options)


def empty_app(office):
    return running(office, sys.executable, "-m", "tests.bench.empty_app")


def is_quiet(office, seconds=2):
    before = len(office.tedee.calls), len(office.slack.calls)
    time.sleep(seconds)
    return before == (len(office.tedee.calls), len(office.slack.calls))


def export_peak(office):
    """The peak memory of `audit export`, in megabytes."""
    environment = {"ACCESS_DB": str(office.db.resolve()), "PYTHONPATH": str(Path.cwd())}
    command = [ACCESS_BOT, "audit", "export"]
    process, peak = subprocess.Popen(command, env=environment, cwd=office.folder, stdout=subprocess.DEVNULL), 0
    while process.poll() is None:
        peak = max(peak, megabytes(process.pid, "VmHWM"))
        time.sleep(0.02)
    assert process.returncode == 0
    return peak
