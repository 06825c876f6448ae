import socket

import pytest

from bot.settings import SettingsError


@pytest.mark.parametrize(("name", "value"), [("SLACK_BOT_TOKEN", "xoxb-wrong"), ("SLACK_APP_TOKEN", "xapp-wrong")])
def test_a_token_that_slack_refuses_stops_the_start_and_frees_the_database(office, name, value):
    with pytest.raises(SettingsError, match=f"{name}: Slack does not accept it"):
        office.start(socket_mode=True, **{name: value})
    office.overrides.clear()
    assert office.start().bot.problems() == []


def test_a_port_in_use_is_named(office):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(SettingsError, match=f"HOST, PORT: cannot listen on 127.0.0.1:{port}"):
            office.start(PORT=str(port))


def test_a_changed_policy_or_list_of_admins_is_audited_and_a_mere_restart_is_not(world, run):
    policy = '[[rule]]\nname = "All"\n'
    world.start(policy).start(policy).start(ACCESS_ADMINS="U0ADA,U0SOL")
    kinds = [line.split(",")[2] for line in run("audit", "export").stdout.splitlines()[1:]]
    assert kinds == ["policy.changed", "admins.changed", "policy.changed", "admins.changed"]
