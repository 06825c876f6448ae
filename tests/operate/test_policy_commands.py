from datetime import timedelta
from pathlib import Path

import pytest

from bot.settings import EXAMPLE_POLICY
from tests.requests.scenes import rule


@pytest.fixture
def attempt(run):
    return lambda *arguments: run("policy", "try", "--file", EXAMPLE_POLICY, *arguments)


def test_the_printed_example_passes_the_check_with_no_tokens(run):
    Path("policy.toml").write_text(run("policy", "example").stdout, "utf-8")
    result = run("policy", "check", ACCESS_POLICY="policy.toml")
    assert result.exit_code == 0
    assert result.stdout.startswith("The policy is valid, with 7 rules:\n")
    assert "2 approvals; approvers U0ADA, S0SECURITY; reviewed every 90 days\n" in result.stdout


def test_check_says_which_group_a_rule_or_a_team_is_for(run):
    team = '[[team]]\nslack = "S0ENG"\ntedee = "Makers"\napprovals = 0\n'
    Path("p.toml").write_text('[[rule]]\nname = "Joining"\ngroups = ["Makers"]\n' + team)
    listed = run("policy", "check", "p.toml").stdout
    assert "Joining (joining Makers): " in listed
    assert "Makers follows S0ENG. An addition takes 0 approvals." in listed


def test_check_says_when_the_default_applies(run):
    assert run("policy", "check").stdout.startswith("ACCESS_POLICY is not set, so the default applies:")


def test_check_fails_with_the_file_the_key_and_the_fix(run):
    Path("p.toml").write_text('[[rule]]\nname = "Lab"\naprovals = 2')
    result = run("policy", "check", "p.toml")
    assert result.exit_code == 1
    assert result.stderr == (
        "Error: The policy in p.toml cannot be used:\n"
        "  - Rule 1 (“Lab”), aprovals: unknown key. Did you mean approvals?\n"
    )


@pytest.mark.parametrize("name", ["missing.toml", "."])
def test_check_names_a_file_that_it_cannot_open(run, name):
    result = run("policy", "check", name)
    assert (result.exit_code, f"{name} cannot be read" in result.stderr) == (1, True)


@pytest.mark.parametrize(
    ("arguments", "verdicts"),
    [
        (["Server room for 2h"], ["Server room: meets “Server room”."]),
        (["server", "room", "for", "9h"], ["Server room: refused, since no rule fits."]),
        (["Server room for 1h emergency", "--by", "s0staff"], ["Server room: meets “Server room emergency”."]),
        (["Lab for 2h", "--by", "U0ADA", "--for", "visitor"], ["Lab: meets “Admins give access”."]),
        (["Lab for 2h", "--for", "visitor", "--way", "link"], ["Lab: refused, since no rule fits."]),
        (["Lab as owner for 2h"], ["Lab: refused, since no rule fits."]),
        (["Meeting room friday 9am-5pm"], ["Meeting room: meets “Other doors”."]),
        (["Server room, Lab for 2h"], ["Server room: meets “Server room”.", "Lab: meets “Other doors”."]),
        (["Lab, Server room for 9h"], ["Lab: meets “Other doors”.", "Server room: refused, since no rule fits."]),
    ],
)
def test_try_finds_the_rule_with_no_database(attempt, arguments, verdicts):
    result = attempt(*arguments)
    assert [line for line in result.stdout.splitlines() if not line.startswith(" ")] == verdicts
    assert result.exit_code == any("refused" in verdict for verdict in verdicts)
    assert not Path("access.db").exists()


def test_try_says_why_each_earlier_rule_was_passed_over(attempt):
    _, passed_over, met, hint = attempt("Main entrance for 40 days").stdout.splitlines()
    assert passed_over.startswith("  ✗ Staff, office hours: you are not among those who may use it; it allows 30 days")
    assert met.startswith("  ✓ Main entrance, other times and visitors:")
    assert met.endswith("1 approval. Approvers: the admins.")
    assert "--by" in hint


def test_try_admits_that_it_cannot_tell_a_misspelt_door_with_no_database(attempt):
    assert "“Servr room” counts as a door that no rule names" in attempt("Servr room for 9h").stdout


def test_try_uses_the_stored_doors_and_user_groups(office, attempt):
    office.start(EXAMPLE_POLICY.read_text("utf-8"))
    assert "meets “Server room emergency”" in attempt("Server room for 1h emergency", "--by", "U0JO").stdout
    assert "Did you mean Server room" in attempt("Servr room for 9h").stderr


def test_try_shuts_a_renamed_door_as_the_bot_does(office, attempt):
    office.start(EXAMPLE_POLICY.read_text("utf-8"))
    office.tedee.doors[office.door("Server room")].name = "Vault"
    office.sync()
    assert "which is now called “Vault”" in attempt("Vault for 9h").stdout


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["Lab"], "Give a door and a time"),
        (["Lab until 2020-01-01"], "is in the past"),
        (["Lab for jo@example.com for 2h"], "Say whom it is for with --for"),
        (["Lab for 2h", "--by", "jo"], "is not a Slack id"),
    ],
)
def test_try_says_what_is_wrong_with_the_request(attempt, arguments, says):
    result = attempt(*arguments)
    assert result.exit_code != 0
    assert says in result.stderr


def test_try_explains_the_allowance_how_far_ahead_and_the_channel(real_time, office, run):
    office.slack.add_channel("C0LAB", "lab")
    world = office.start(rule(approvals=0, allowance="16h per 7d", starts_within="14d", channel="#lab"))
    world.ask("lee", f"Lab {world.clock() + timedelta(days=2):%F} 08:00-18:00")

    def attempt(request, *by):
        return run("policy", "try", "--file", "policy.toml", *by, request).stdout

    later = world.clock() + timedelta(days=3)
    assert "With this, 15 hours of the allowance would be used.\n  Its card goes to #lab." in attempt(
        f"Lab from {later:%F} for 5h", "--by", "U0LEE"
    )
    assert "any 7 days, and this would make 17 hours" in attempt(f"Lab from {later:%F} for 7h", "--by", "U0LEE")
    assert "No earlier access is counted" in attempt("Lab for 7h")
    assert "it must start within 14 days" in attempt(f"Lab from {later + timedelta(days=20):%F} for 1h")
