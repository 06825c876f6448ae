"""Migrating is all or nothing, and leaves a backup that the earlier version can serve."""

import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.store import format_2
from bot.store.database import StoreError
from bot.store.store import Store
from tests.upgrade.mid_flight import FOLDER, dump_of, load, put_back, query

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="It takes SIGKILL, file modes or resource limits.")

# The process kills itself as the first statement that starts with the given words begins, or else at the end.
KILLED = """
import os, signal, sqlite3, sys
from pathlib import Path
from bot.store.store import Store

def die():
    os.kill(os.getpid(), signal.SIGKILL)

def connect(*arguments, real=sqlite3.connect, **options):
    connection = real(*arguments, **options)
    connection.set_trace_callback(lambda sql: sql.lower().startswith(sys.argv[2]) and die())
    return connection

sqlite3.connect = connect
Store.for_serving(Path(sys.argv[1]))
die()
"""
NO_ROOM = """
import resource, sys
from pathlib import Path
from bot.store.store import Store

resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))
Store.for_serving(Path(sys.argv[1]))
"""


@pytest.fixture
def path(tmp_path):
    load(FOLDER / "people.sql", tmp_path / "access.db")
    query(tmp_path / "access.db", "pragma journal_mode = wal")
    return tmp_path / "access.db"


def in_a_process(script, *arguments):
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, timeout=60)


def backups(path):
    return sorted(one.name for one in path.parent.iterdir() if "format" in one.name or "partial" in one.name)


def without(words, lines):
    return [line for line in lines if words not in line]


@posix_only
def test_the_earlier_state_is_kept_as_a_private_marked_backup(path):
    before = dump_of(path)
    for _ in range(2):
        Store.for_serving(path).close()
    backup = path.with_name("access.format-1.db")
    assert backups(path) == [backup.name]
    assert backup.stat().st_mode & 0o777 == 0o600
    assert without("backed_up_at", dump_of(backup)) == before != dump_of(backup)


def test_the_conversion_rests_on_no_code_that_may_change():
    assert not re.search(r"(from|import) (bot\b|\.)", Path(format_2.__file__).read_text("utf-8"))


def test_a_new_database_gets_no_backup(tmp_path):
    Store.for_serving(tmp_path / "access.db").close()
    assert backups(tmp_path / "access.db") == []


def test_upgrading_again_after_going_back_keeps_both_backups(path):
    Store.for_serving(path).close()
    first = path.with_name("access.format-1.db").read_bytes()
    path.write_bytes(first)
    query(path, "delete from calls")
    Store.for_serving(path).close()
    assert backups(path) == ["access.format-1.2.db", "access.format-1.db"]
    assert path.with_name("access.format-1.db").read_bytes() == first


@posix_only
@pytest.mark.parametrize(
    "at", ["insert or ignore into facts", "create table fences", "insert into handovers", "commit", "never"]
)
def test_a_kill_leaves_the_old_state_or_the_new_and_the_next_start_succeeds(path, at):
    before, undisturbed = dump_of(path), path.parent / "elsewhere" / "access.db"
    undisturbed.parent.mkdir()
    undisturbed.write_bytes(path.read_bytes())
    Store.for_serving(undisturbed).close()

    assert in_a_process(KILLED, path, at).returncode == -signal.SIGKILL

    assert (dump_of(path) == before) == (at != "never")
    Store.for_serving(path).close()
    assert without("lines_and_fences", dump_of(path)) == without("lines_and_fences", dump_of(undisturbed))
    assert backups(path) == ["access.format-1.db"]


@posix_only
def test_without_room_for_the_backup_nothing_is_migrated(path):
    before = dump_of(path)
    error = in_a_process(NO_ROOM, path).stderr.splitlines()[-1]
    assert f"{path} could not be migrated, and is as it was" in error
    assert f"MB free in {path.parent}" in error
    assert (dump_of(path), backups(path)) == (before, [])


def test_a_document_that_cannot_be_converted_stops_it_whole(path):
    query(path, "update orders set doc = json_remove(doc, '$.reason')")
    before = dump_of(path)
    for _ in range(2):
        with pytest.raises(StoreError, match="could not be migrated, and is as it was: it holds something"):
            Store.for_serving(path)
    assert (dump_of(path), backups(path)) == (before, ["access.format-1.db"])


def test_backup_and_doctor_read_a_file_that_is_not_migrated_and_the_rest_say_what_to_do(office, monkeypatch):
    world = put_back(office, "waiting")
    monkeypatch.chdir(world.folder)
    before = dump_of(world.db)

    def run(*arguments):
        return CliRunner().invoke(main, arguments, env=world.environment(), catch_exceptions=False).output

    assert "Backed up" in run("backup", "copy.db")
    assert without("backed_up_at", dump_of("copy.db")) == before
    findings = run("doctor")
    assert "is sound, and from an earlier version" in findings
    assert "FAIL  Storage" not in findings
    for command in (("why", "jo@example.com", "Lab"), ("audit", "verify"), ("policy", "try", "Lab for 1h")):
        assert "Start access-bot serve once to migrate it" in run(*command)
    assert dump_of(world.db) == before
