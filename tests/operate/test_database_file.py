import shutil
import sqlite3
import stat
from contextlib import closing
from pathlib import Path

import pytest

from bot.store.database import StoreError
from bot.store.store import Store

NEWER = "insert into _sqlite_migrations (migration_set, name, applied_at) values ('access-bot', 'future', '2030')"


def test_a_newer_database_is_refused_untouched(world, run):
    world.stop_bot()
    with closing(sqlite3.connect(world.db)) as db, db:
        db.execute(NEWER)
    before = world.db.read_bytes()
    with pytest.raises(StoreError, match="newer version of access-bot"):
        world.start()
    for command in (["why", "jo@example.com"], ["audit", "verify"], ["backup"]):
        assert "newer version" in run(*command).stderr
    assert world.db.read_bytes() == before


def test_a_newer_database_that_crashed_keeps_its_log_as_well(world):
    with closing(sqlite3.connect(world.db)) as db, db:
        db.execute(NEWER)
    copies = [Path(shutil.copy(f"{world.db}{part}", f"crashed.db{part}")) for part in ("", "-wal")]
    before = [copy.read_bytes() for copy in copies]
    with pytest.raises(StoreError, match="newer version"):
        Store.for_serving(copies[0])
    assert [copy.read_bytes() for copy in copies] == before


def test_another_programs_file_is_refused_untouched():
    with closing(sqlite3.connect("other.db")) as db:
        db.execute("create table recipes (name)")
    Path("notes.txt").write_text("Not a database, but long enough to look like one.\n" * 20)
    for path, says in ((Path("other.db"), "some other program's"), (Path("notes.txt"), "is no database")):
        before = path.read_bytes()
        with pytest.raises(StoreError, match=says):
            Store.for_serving(path)
        assert path.read_bytes() == before


def test_a_path_that_cannot_hold_a_database_is_named():
    Path("folder").mkdir()
    for path, says in (("nowhere/access.db", "folder nowhere does not exist"), ("folder", "folder cannot be written")):
        with pytest.raises(StoreError, match=says):
            Store.for_serving(Path(path))


def test_a_second_server_is_refused_under_any_name_until_the_first_stops(world):
    Path("alias.db").symlink_to(world.db)
    with pytest.raises(StoreError, match="already serving"):
        Store.for_serving(Path("alias.db"))
    world.stop_bot()
    Store.for_serving(Path("alias.db")).close()


def test_the_database_and_its_backup_are_private(world, run):
    run("backup", "copy.db")
    assert {stat.S_IMODE(Path(name).stat().st_mode) for name in ("access.db", "access.db-wal", "copy.db")} == {0o600}
