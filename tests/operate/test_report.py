import csv
import io
import json
from datetime import timedelta

import pytest

from tests.groups.scenes import ENGINEERING, joined
from tests.world import World

pytestmark = pytest.mark.usefixtures("real_time")


def rows(run):
    return list(csv.DictReader(io.StringIO(run("report").stdout)))


def test_the_report_has_everyone_at_the_level_that_the_door_gives_them(world, run):
    world.grant("pat", "Workshop for 2h because prototype tests")
    calls = len(world.tedee.calls)
    report = {
        (row["email"], row["door"]): row for row in map(json.loads, run("report", "--format=jsonl").stdout.splitlines())
    }

    for email in world.tedee.accounts.keys() - {world.tedee.account_email}:
        for door in world.tedee.doors.values():
            row, entry = report.get((email, door.name)), world.tedee.entry(door.id, email)
            assert (row["level"] if row and row["opens_now"] else None) == (entry and ("Guest", "Admin")[entry.level])
    pat, kim = report["pat@example.com", "Workshop"], report["kim@example.com", "Lab"]
    assert (pat["person"], pat["slack"], pat["path"], pat["reason"]) == (
        "Pat Novak",
        "member",
        "Direct",
        "prototype tests",
    )
    assert ("until" in pat["times"], "Approved by Ada Nowak" in pat["details"], pat["notes"]) == (True, True, "")
    assert (kim["path"], kim["times"], kim["reason"]) == ("Group Development Team", "always", "Set up in Tedee")
    assert report["victor@example.com", "Workshop"]["slack"] is None
    assert (len(rows(run)), len(world.tedee.calls)) == (len(report), calls)


def test_a_membership_shows_its_own_reason_and_end_on_nobody_elses_row(world, run):
    joined(world, "lee", f"{ENGINEERING} for 2h")
    joined(world, "sam", f"{ENGINEERING} tomorrow")
    workshop = {row["email"].partition("@")[0]: row for row in rows(run) if row["door"] == "Workshop"}
    lee, sam, kim = workshop["lee"], workshop["sam"], workshop["kim"]
    assert (lee["opens_now"], lee["reason"], "always; in the group until" in lee["times"]) == ("yes", "tests", True)
    assert (sam["opens_now"], sam["path"], "in the group all of" in sam["times"]) == ("no", lee["path"], True)
    assert (kim["times"], kim["reason"]) == ("always", "Set up in Tedee")
    assert [word for word in ("Request", "Jo") if word in kim["details"]] == []


def test_no_cell_of_the_report_runs_in_a_spreadsheet(office, run):
    office.slack.users["U0PAT"].name = "=1+1"
    office.start().grant("pat", "Workshop for 2h because @a;=SUM(1)\n+2")
    [pat] = [row for row in rows(run) if row["email"] == "pat@example.com"]
    assert (pat["person"], pat["reason"]) == ("'=1+1", "'@a,=SUM(1) +2")


def test_what_the_bot_cannot_see_gets_a_row_of_its_own(office, run):
    office.tedee.groups[office.group("Engineering Team")].members_error = 403
    office.tedee.add_door("Annex", own_level=0)
    office.start()
    report = rows(run)
    gaps = {(row["door"], row["path"], row["level"], row["opens_now"]) for row in report if not row["email"]}
    group = ("Group Engineering Team", "Unknown", "unknown")
    assert gaps == {("Annex", "", "Unknown", "unknown"), ("Lab", *group), ("Workshop", *group)}
    [kim] = [row for row in report if (row["person"], row["door"]) == ("Kim Tanaka", "Lab")]
    assert "has not read who is in Engineering Team" in kim["notes"]


def test_an_old_reading_is_marked_on_every_row(office, run, tmp_path):
    with World(tmp_path, start=office.clock() - timedelta(days=3, hours=1)) as earlier:
        earlier.start()
    assert {"last read 3 days ago" in row["notes"] for row in rows(run)} == {True}
    assert "read from Tedee 3 days ago" in run("who", "Lab").stdout


def test_who_gives_slacks_list(world, run):
    world.grant("pat", "Lab for 2h")
    in_slack = world.say("max", "who Lab")
    *lines, _source = run("who", "lab").stdout.splitlines()
    assert [line for line in lines if line.strip().removeprefix("Pat Novak ") not in in_slack] == []
    holders = {one["name"]: one for one in json.loads(run("who", "Lab", "--json").stdout)["holders"]}
    assert len(lines) == 2 * len(holders)
    assert (holders["Pat Novak"]["level"], holders["Pat Novak"]["requests"]) == ("Guest", [1])
    assert holders["Engineering Team"]["members"] == ["jo@example.com", "kim@example.com"]
    assert "Did you mean Lab" in run("who", "Lba").stderr


def test_before_the_first_sync_nothing_passes_for_an_empty_office(office, run):
    office.start(settle=False)
    assert [(one.exit_code, one.stdout) for one in (run("report"), run("who", "Lab"))] == [(1, "")] * 2
