import json
from pathlib import Path

import pytest
import yaml

from bot.sandbox.slack import Fault
from bot.slack.manifest import EVENTS, SCOPES, manifest
from tests.world import GUEST


def test_the_committed_manifest_is_the_one_for_socket_mode(run):
    committed = yaml.safe_load((Path(__file__).parents[2] / "manifest.yml").read_text())
    assert committed == manifest() == json.loads(run("manifest").stdout)


@pytest.mark.parametrize("given", ["", "/", "/slack/events", "/slack/events/"])
def test_the_http_manifest_sends_everything_to_one_address(run, given):
    printed = json.loads(run("manifest", "--url", f"https://doors.example.com/bot{given}").stdout)
    settings = printed["settings"]
    assert settings["socket_mode_enabled"] is False
    assert {
        printed["features"]["slash_commands"][0]["url"],
        settings["event_subscriptions"]["request_url"],
        settings["interactivity"]["request_url"],
        settings["interactivity"]["message_menu_options_url"],
    } == {"https://doors.example.com/bot/slack/events"}


@pytest.mark.parametrize("url", ["", "doors.example.com", "http://doors.example.com", "https://example.com/?a=b"])
def test_an_address_that_slack_could_not_use_is_refused(run, url):
    result = run("manifest", "--url", url)
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_story_uses_every_scope_and_event_and_no_other(office, run):
    office.slack.add_channel("G0PRIVATE", "private", private=True)
    for channel, name in (("C0ACCESS", "pat"), ("G0PRIVATE", "lee")):
        office.start(ACCESS_CHANNEL=channel, ACCESS_ADMINS="U0ADA,S0SECURITY")
        assert run("doctor", **office.environment()).exit_code == 0
        office.slack.inject(Fault("lost_reply", "chat.postMessage"))
        office.ask(name, "Lab for 2h")
        office.jump(minutes=1)
        office.slack.inject(Fault("lost_reply", "chat.postMessage"))
        office.click("ada", office.slack.messages(channel)[-1], "Approve")
        office.jump(minutes=1)
    # Neither of these is the scope of a method: one brings the command, the other the addresses.
    assert office.level("pat", "Lab") == GUEST
    assert {call.scope for call in office.slack.calls} - {None} | {"commands", "users:read.email"} == set(SCOPES)

    assert EVENTS == ("app_home_opened", "message.im", "subteam_members_changed", "subteam_updated", "user_change")
    office.slack.deactivate("U0PAT")
    office.bot.start_workers()
    assert "Lab" in office.person("lee").open_home().text
    office.person("lee").message("why Lab")
    office.settle()
    assert office.level("pat", "Lab") is None
    assert office.dm("lee", "You can open Lab right now")
