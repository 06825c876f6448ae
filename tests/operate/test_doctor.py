import re
import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from bot.operate.doctor.storage import looks_temporary
from bot.sandbox.office import CHANNEL
from bot.sandbox.tedee import BASIC_SCOPES
from bot.settings import EXAMPLE_POLICY
from bot.workflow.sync import capacity


@pytest.fixture
def doctor(real_time, office, run):
    return lambda **settings: run("doctor", **(office.environment(socket_mode=True) | settings))


def findings(result, status):
    return re.findall(rf"^{status}  (.*(?:\n +Fix: .*)?)", result.stdout, re.M)


def assert_one(result, status, *parts):
    found = [one for one in findings(result, status) if "temporary" not in one]
    assert len(found) == 1, result.output
    assert all(part in found[0] for part in parts), result.output
    assert result.exit_code == (status == "FAIL")


def test_a_sound_set_up_passes_and_nothing_is_created(office, doctor):
    result = doctor(ACCESS_POLICY=str(EXAMPLE_POLICY))
    assert result.exit_code == 0, result.output
    assert [one.partition(":")[0] for one in findings(result, "ok  ")] == [
        *("Storage", "Slack bot token", "Slack scopes", "Slack app token", "Channel", "Admins"),
        *("People in the policy", "Tedee key", "Doors", "Tedee groups", "Time zones", "Policy", "Call budget"),
        "Clock",
    ]
    assert list(office.folder.iterdir()) == []


def test_it_changes_nothing_in_slack_tedee_or_the_database(world, doctor):
    world.grant("pat", "Lab for 30 days mon-fri 09:00-17:00")
    world.stop_bot()
    stored, writes, seen = world.db.read_bytes(), world.writes(), len(world.slack.calls)
    assert "access.db is sound" in doctor().stdout
    assert (world.db.read_bytes(), world.writes()) == (stored, writes)
    asked = {call.method for call in world.slack.calls[seen:]}
    assert asked == {"auth.test", "apps.connections.open", "conversations.info", "users.info"}


@pytest.mark.parametrize(
    ("settings", "status", "parts"),
    [
        ({"SLACK_BOT_TOKEN": "xoxb-wrong"}, "FAIL", ["Slack bot token", "invalid_auth", "Fix: Copy SLACK_BOT_TOKEN"]),
        ({"SLACK_APP_TOKEN": "xapp-wrong"}, "FAIL", ["Slack app token", "Fix: Make an app-level token"]),
        ({"ACCESS_CHANNEL": "C0NOPE"}, "FAIL", ["Channel", "Check ACCESS_CHANNEL"]),
        ({"ACCESS_ADMINS": "U0ADA,U0NOPE,U0GUS,S0NOPE"}, "FAIL", ["U0NOPE, U0GUS, S0NOPE:", "Correct ACCESS_ADMINS"]),
        ({"ACCESS_ADMINS": "U0ADA"}, "warn", ["only one", "approvals = 0"]),
        ({"TEDEE_PERSONAL_KEY": "wrong"}, "FAIL", ["Tedee key", "Fix: Make a personal access key"]),
        ({"ACCESS_DB": "nowhere/access.db"}, "FAIL", ["cannot be written", "Fix: Create"]),
    ],
)
def test_a_wrong_setting_comes_with_its_fix(doctor, settings, status, parts):
    assert_one(doctor(**settings), status, *parts)


FAULTS = {
    "slack down": (lambda o: setattr(o.slack, "down", True), "FAIL", ["not answering", "SLACK_API_URL"]),
    "slack scope": (lambda o: o.slack.scopes.remove("im:write"), "FAIL", ["missing im:write", "reinstall"]),
    "not invited": (lambda o: setattr(o.slack.channels[CHANNEL], "bot_is_member", False), "FAIL", ["Invite it"]),
    "archived": (lambda o: setattr(o.slack.channels[CHANNEL], "archived", True), "FAIL", ["Unarchive it"]),
    "admin left": (lambda o: o.slack.deactivate("U0MAX"), "FAIL", ["U0MAX: not an active"]),
    "tedee down": (lambda o: setattr(o.tedee, "down", True), "FAIL", ["TEDEE_API_URL"]),
    "tedee limit": (lambda o: setattr(o.tedee, "hourly_limit", 0), "FAIL", ["hourly limit", "Try again in "]),
    "no Device.Read": (lambda o: o.tedee.scopes.remove("Device.Read"), "FAIL", ["lacks the scope Device.Read"]),
    "no sharing": (lambda o: o.tedee.scopes.remove("DeviceShare.ReadWrite"), "FAIL", ["scope DeviceShare.ReadWrite"]),
    "no groups": (lambda o: o.tedee.scopes.remove("Organization.Read"), "FAIL", ["scope Organization.Read"]),
    "no doors": (lambda o: o.tedee.doors.clear(), "FAIL", ["the account has none"]),
    "guest there": (lambda o: o.tedee.add_door("Roof", own_level=0), "warn", ["cannot manage Roof", "an Admin"]),
    "unknown level": (
        lambda o: o.tedee.put_record(o.door("Workshop"), "jo@example.com", level=4),
        "warn",
        ["Jo Silva at Workshop is unknown", "or revoke it"],
    ),
    "unreadable": (
        lambda o: o.tedee.put_record(o.door("Workshop"), "jo@example.com", weekdays=999),
        "warn",
        ["cannot read", "jo@example.com at Workshop", "in the Tedee app"],
    ),
    "switch": (lambda o: o.tedee.add_switch("Barrier", has_records=False), "warn", ["Switches", "Barrier"]),
    "switch apart": (lambda o: o.tedee.add_switch("Barrier", in_details=False, has_records=False), "warn", ["Barrier"]),
    "fast clock": (lambda o: o.clock.turn_back(timedelta(days=5)), "warn", ["Clock", "5 days", "ahead of Tedee's"]),
    "slow clock": (lambda o: o.clock.advance(timedelta(minutes=10)), "warn", ["minutes behind Tedee's", "NTP"]),
    "no zone": (lambda o: o.tedee.add_door("Roof", "UTC-8"), "FAIL", ["“UTC-8”", "Roof", "ACCESS_TIME_ZONE"]),
    "many doors": (lambda o: [o.tedee.add_door(f"D{n}") for n in range(280)], "warn", ["near or past what 700"]),
}


@pytest.mark.parametrize(("spoil", "status", "parts"), FAULTS.values(), ids=FAULTS)
def test_a_fault_outside_comes_with_its_fix(office, doctor, spoil, status, parts):
    spoil(office)
    assert_one(doctor(TEDEE_ACCOUNT_EMAIL=office.tedee.account_email), status, *parts)


@pytest.mark.parametrize("reply", ["null", "not_found"])
def test_an_account_with_no_organizations_passes(office, doctor, reply):
    office.tedee.organizations = reply
    assert_one(doctor(), "warn", "Tedee groups", "If their organization has groups")
    for door in office.tedee.doors.values():
        door.private = True
    assert "Tedee groups: 0 found." in findings(doctor(), "ok  ")


@pytest.mark.parametrize("in_details", [True, False])
def test_a_switch_with_records_counts_as_a_door(office, doctor, in_details):
    office.tedee.add_switch("Barrier", in_details=in_details)
    result = doctor()
    assert "7 can be managed and read" in result.stdout
    assert "Barrier" not in result.stdout


def test_an_account_that_does_not_own_every_door_is_asked_for_its_address(office, doctor):
    office.tedee.add_door("Annex", own_level=1)
    assert_one(doctor(), "warn", "does not own Annex", "Fix: Set TEDEE_ACCOUNT_EMAIL")
    assert_one(doctor(TEDEE_ACCOUNT_EMAIL="acess-bot@example.com"), "warn", "acess-bot@example.com has no record")
    assert "Tedee account" not in doctor(TEDEE_ACCOUNT_EMAIL="Access-Bot@example.com").stdout


def test_the_extra_tedee_scopes_are_optional(office, doctor):
    assert "lacks it" not in doctor().stdout
    office.tedee.scopes = set(BASIC_SCOPES)
    result = doctor()
    listed = re.findall(r"Tedee scope (\S+): optional. It allows (.*)", result.stdout)
    assert [(scope, "lacks it" in text) for scope, text in listed] == [
        *(("Organization.ReadWrite", False), ("AccessLink.ReadWrite", True)),
        *(("Device.ReadWrite", False), ("DeviceActivity.Read", True)),
    ]
    assert (result.exit_code, office.writes()) == (0, [])


def test_unused_after_needs_a_log_that_is_kept_for_as_long(office, doctor):
    (policy := office.folder / "policy.toml").write_text('[[rule]]\nname = "All"\nunused_after = "60d"')
    assert_one(doctor(ACCESS_POLICY=str(policy), ACCESS_LOG_DAYS="30"), "warn", "“All”", "ACCESS_LOG_DAYS to 60")


def test_a_large_office_is_not_read_whole(office, doctor):
    FAULTS["many doors"][0](office)
    assert "286 can be managed, and the first 20 were read" in doctor().stdout
    assert len(office.tedee.calls) <= 27


def test_the_clock_is_checked_even_with_a_bad_key(office, doctor):
    office.clock.advance(timedelta(hours=1))
    assert any("behind Tedee's" in one for one in findings(doctor(TEDEE_PERSONAL_KEY="wrong"), "warn"))


def test_a_check_that_lacks_its_scope_blames_the_scope(office, doctor):
    office.slack.scopes.remove("channels:read")
    assert [one.endswith("reinstall it.") for one in findings(doctor(), "FAIL")] == [True, True]


def test_a_fallback_zone_and_a_short_lived_token_only_warn(office, doctor):
    assert_one(doctor(TEDEE_PERSONAL_KEY="", TEDEE_ACCESS_TOKEN=office.tedee.access_token), "warn", "four hours")
    office.tedee.add_door("Roof", None)
    assert_one(doctor(ACCESS_TIME_ZONE="Europe/Warsaw"), "warn", "uses Europe/Warsaw")


def test_a_policy_that_names_no_real_door_or_person_fails(doctor):
    Path("p.toml").write_text('[[rule]]\nname = "A"\ndoors = ["Lba"]\napprovers = ["U0NOPE"]')
    people, door = findings(doctor(ACCESS_POLICY="p.toml"), "FAIL")
    assert ("U0NOPE" in people, "Correct the policy" in people) == (True, True)
    assert ("“Lba”" in door, "Edit p.toml" in door) == (True, True)


def test_a_damaged_database_fails_and_the_other_checks_still_run(world, doctor):
    world.stop_bot()
    whole = world.db.read_bytes()
    world.db.write_bytes(whole[:8192] + b"\xff" * (len(whole) - 8192))
    result = doctor()
    assert_one(result, "FAIL", "is damaged", "restore a backup")
    assert "Call budget" in result.stdout


def test_another_workspaces_database_fails(world, doctor):
    with closing(sqlite3.connect(world.db)) as db, db:
        assert db.execute("update facts set value = 'T0OTHER ' where name = 'workspace'").rowcount == 1
    assert_one(doctor(), "FAIL", "Slack workspace", "serves another one")


def test_a_database_that_has_never_synced_does_not_hide_a_large_office(office, doctor):
    FAULTS["many doors"][0](office)
    office.start(settle=False)
    assert_one(doctor(), "warn", "Call budget")


def test_only_grants_that_are_rewritten_each_day_count_as_daily(office):
    office.tedee.add_door("Studio", "America/Los_Angeles")
    office.start()
    for door in ("Studio", "Workshop"):
        office.grant("pat", f"{door} for 30 days mon-fri 09:00-17:00")
    load = capacity.measure(office.bot.office)
    assert (load.doors, load.daily_grants, load.round_interval) == (7, 1, timedelta(minutes=5))


def test_a_disk_that_looks_temporary_gets_a_warning(doctor, monkeypatch):
    assert any("looks temporary" in one and "survives restarts" in one for one in findings(doctor(), "warn"))
    monkeypatch.setenv("DYNO", "web.1")
    assert "Heroku" in looks_temporary(Path("/srv/access.db"))
