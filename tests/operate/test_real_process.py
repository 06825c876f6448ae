"""`access-bot serve` as an operator starts it, against the simulators."""

import signal
import threading
from datetime import UTC, datetime
from pathlib import Path

import pytest

from tests.world import GUEST

PROCFILE = Path(__file__).parents[2] / "Procfile"


def ask_and_approve(office, eventually):
    reply = office.person("pat").command("request Lab for 2h because a private matter")
    assert "is filed" in reply.text
    [card] = eventually(lambda: [message for message in office.channel if "Pat Novak" in message.text])
    office.person("ada").click(card, "Approve")


def until_granted(office, eventually):
    return eventually(lambda: [text for text in office.dms("pat") if "Granted: Lab" in text])


def test_the_procfile_serves_http_mode_alone_and_logs_no_secret(office, launch, eventually):
    kind, command = PROCFILE.read_text().split(":", 1)
    bot = launch("sh", "-c", command, SLACK_CLIENT_ID="1", SLACK_CLIENT_SECRET="2").until_healthy()
    office.slack.request_url = f"{bot.url}/slack/events"
    ask_and_approve(office, eventually)
    until_granted(office, eventually)
    assert office.level("pat", "Lab", at=datetime.now(UTC)) == GUEST

    second = launch("access-bot", "serve")
    assert second.popen.wait(60) == 1
    assert second.log == f"Error: Another access-bot is already serving {office.db}. Stop it first.\n"

    assert (kind, bot.stop()) == ("web", 0)
    assert not Path(f"{office.db}-wal").exists()
    messages = [entry["message"] for entry in bot.entries]
    assert any(message.startswith("Listening on http://0.0.0.0:") for message in messages)
    assert "First sync: 6 of 6 doors read" in messages
    [warning] = [entry["message"] for entry in bot.entries if entry["level"] != "info"]
    assert "disk looks temporary" in warning
    assert {"request.filed", "request.approved", "tedee.write", "grant.granted"} <= {
        entry["message"] for entry in bot.entries if entry.get("request_id") == 1
    }
    private = (office.slack.bot_token, office.slack.signing_secret, office.tedee.personal_key, "private matter", "@")
    assert not [secret for secret in private if secret in bot.log]


def test_sigterm_does_not_wait_for_tedee_and_socket_mode_finishes_after_a_restart(office, launch, eventually):
    writing, answer = threading.Event(), threading.Event()

    def hang(phase, call):
        if phase == "after" and call.method == "POST":
            writing.set()
            answer.wait()

    office.tedee.on_call.append(hang)
    office.callback(answer.set)
    bot = launch("access-bot", "serve", socket_mode=True).until_healthy()
    ask_and_approve(office, eventually)
    eventually(writing.is_set)
    assert bot.stop() == 0
    assert "Timeout" not in bot.log
    assert office.dms("pat") == []

    again = launch("access-bot", "serve", socket_mode=True).until_healthy()
    assert len(until_granted(office, eventually)) == len(office.writes()) == 1
    assert again.stop(signal.SIGINT) == 0
    assert {entry["level"] for entry in bot.entries + again.entries} <= {"info", "warning"}
    assert office.slack.app_token not in bot.log + again.log


def test_the_policy_reloads_when_its_file_changes_and_on_sighup(office, launch, eventually):
    policy = office.folder / "policy.toml"
    policy.write_text('[[rule]]\nname = "Old"\n')
    bot = launch("access-bot", "serve", ACCESS_POLICY=str(policy)).until_healthy()

    bot.popen.send_signal(signal.SIGHUP)
    eventually(lambda: "The policy was reloaded" in bot.log)
    policy.write_text('[[rule]]\nname = "New"\n')

    eventually(lambda: any("Added: rule “New”" in message.text for message in office.channel))
    assert bot.stop() == 0


def test_a_policy_file_that_broke_while_the_bot_ran_does_not_keep_it_from_starting_again(office, launch, eventually):
    policy, good = office.folder / "policy.toml", '[[rule]]\nname = "Short"\nmax_duration = "1h"\n'
    office.start(good)
    policy.unlink()
    office.settle()
    office.stop_bot()

    bot = launch("access-bot", "serve").until_healthy()
    office.slack.request_url = f"{bot.url}/slack/events"
    assert "1 hour at most" in office.person("pat").command("request Lab for 2h because tests").text
    policy.write_text(good)
    bot.popen.send_signal(signal.SIGHUP)

    eventually(lambda: "can be used again" in office.dms("ada")[-1])
    assert len(office.dms("ada")) == 2


def test_sandbox_doors_touch_neither_tedee_nor_the_database(office, launch, eventually):
    bot = launch("access-bot", "serve", "--sandbox-doors", socket_mode=True, ACCESS_POLICY="of-the-real-doors.toml")
    bot.until_healthy()
    ask_and_approve(office, eventually)
    [granted] = until_granted(office, eventually)
    assert "invitation" not in granted
    assert "Request 9" in granted
    assert "The doors are simulated" in office.channel[0].text
    assert (bot.stop(), office.tedee.calls, office.db.exists()) == (0, [], False)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="Only Linux has a device that is always full.")
def test_an_export_to_a_full_disk_says_that_it_is_incomplete(launch, world):
    export = launch("sh", "-c", "exec access-bot audit export > /dev/full")
    assert export.popen.wait(60) != 0
    assert export.log.startswith("Error: The export is incomplete: No space left on device.")
