import csv
import io
import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest


@pytest.fixture
def lived(world):
    world.grant("pat", 'Lab for 2h because =1+1, "quoted"\nand żółć')
    world.jump(days=1)
    world.grant("lee", "Workshop for 2h")
    return world


def tamper(path, script):
    with closing(sqlite3.connect(path)) as db:
        db.executescript(f"drop trigger events_are_not_updated; drop trigger events_are_not_deleted; {script}")


def posted_head(world):
    return re.findall(r"--head (\S+)", "\n".join(message.text for message in world.channel))[-1]


def exported(run, *options):
    result = run("audit", "export", *options)
    assert result.exit_code == 0, result.stderr
    return list(csv.DictReader(io.StringIO(result.stdout)))


def test_verify_accepts_a_sound_log_and_the_head_that_was_posted(lived, run):
    head = lived.bot.office.store.audit.head()
    result = run("audit", "verify", "--head", posted_head(lived))
    assert (result.exit_code, result.stdout) == (0, f"The audit log is intact: {head.id} events. Its head is {head}\n")


def test_verify_fails_on_a_changed_log(lived, run):
    swap = "update events set id = -id where id in (3, 4); update events set id = 7 + id where id < 0"
    for script, says in [
        ("update events set summary = 'Nothing.' where id = 3", "Event 3 was edited or moved"),
        ("update events set actor = 'U0MAX' where id = 3", "Event 3 was edited or moved"),
        ("delete from events where id = 3", "Event 3 is missing"),
        (swap, "Event 3 was edited or moved"),
        ("delete from events where id > 3", "The log ends at event 3, but"),
        ("drop table events", "cannot be used as a database: no such table"),
    ]:
        run("backup", "copy.db")
        tamper("copy.db", script)
        result = run("audit", "verify", ACCESS_DB="copy.db")
        assert (result.exit_code, says in result.stderr) == (1, True), (script, result.output)
        Path("copy.db").unlink()


def test_a_cut_still_shows_after_the_bot_has_written_more(lived, run):
    tamper(lived.db, "delete from events where id > 3")
    lived.ask("kim", "Car park for 2h")
    assert "Event 4 is missing" in run("audit", "verify").stderr


def test_a_posted_head_shows_a_log_that_was_cut_or_rebuilt_with_care(lived, run):
    head = posted_head(lived)
    tamper(lived.db, "delete from events where id > 3; delete from facts where name = 'audit_length'")
    assert run("audit", "verify").exit_code == 0
    assert "it was cut" in run("audit", "verify", "--head", head).stderr
    lived.grant("kim", "Car park for 2h")
    lived.grant("jo", "Car park for 2h")
    assert "the log was rebuilt" in run("audit", "verify", "--head", head).stderr


def test_verify_says_what_a_head_looks_like(run):
    assert "NUMBER:HASH" in run("audit", "verify", "--head", "12:abc").stderr


def test_both_formats_hold_every_event_whole_and_in_order(lived, run):
    rows = exported(run)
    lines = [json.loads(line) for line in run("audit", "export", "--format", "jsonl").stdout.splitlines()]
    numbers = list(range(1, lived.bot.office.store.audit.head().id + 1))
    assert [int(row["id"]) for row in rows] == [line["id"] for line in lines] == numbers
    assert [row["summary"] for row in rows] == [line["summary"] for line in lines]
    assert any('=1+1, "quoted"\nand żółć' in row["summary"] for row in rows)
    write = next(line for line in lines if line["kind"] == "tedee.write")
    assert (write["door"], write["detail"]["before"], write["detail"]["after"]["level"]) == ("Lab", None, "Guest")


def test_filters_keep_only_what_they_name(lived, run):
    def requests(*options):
        return {row["request_id"] for row in exported(run, *options)} - {""}

    assert requests("--door", "lab") == requests("--door", lived.door("Lab")) == {"1"}
    assert requests("--person", "LEE@example.com") == {"2"}
    assert requests("--person", "ada@example.com") == {"1", "2"}
    assert requests("--person", "Group Engineering Team") == set()
    assert requests("--until", "2027-01-11") == {"1"}
    assert requests("--since", "2027-01-12", "--until", "9999-12-31", "--door", "Workshop") == {"2"}


def test_a_door_that_has_left_tedee_can_still_be_named(lived, run):
    lived.tedee.remove_door(lived.door("Lab"))
    lived.sync()
    assert {row["door"] for row in exported(run, "--door", "Lab")} == {"Lab"}


def test_cells_that_a_spreadsheet_would_run_stay_text(office, run):
    office.tedee.add_door("=cmd()")
    office.slack.add_user("U0EVE", "@SUM(1)", "+eve@example.com")
    office.start().grant("eve", "=cmd() for 2h because a;=1+1; @SUM(2); b")
    assert "a;'=1+1;' @SUM(2); b" in run("audit", "export").stdout
    rows = exported(run, "--door", "=cmd()")
    assert {(row["door"], row["principal"]) for row in rows} == {("'=cmd()", "'+eve@example.com")}
    assert not [cell for row in rows for cell in row.values() if cell.startswith(("=", "+", "-", "@"))]


def test_a_filter_that_means_nothing_is_refused_rather_than_ignored(world, run):
    for options, says in [
        (["--door", "Lba"], "Did you mean Lab"),
        (["--door", ""], "There is no door"),
        (["--person", "Jo"], "give one email address"),
        (["--person", ""], "give one email address"),
        (["--person", "jo@example.com Lab"], "give one email address"),
        (["--since", "2027-01-02", "--until", "2027-01-01"], "--until is before --since"),
        (["--since", "03/04/2027"], "%Y-%m-%d"),
    ]:
        result = run("audit", "export", *options)
        assert (result.exit_code != 0, result.stdout, says in result.stderr) == (True, "", True), options
