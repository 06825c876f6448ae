import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from bot.store.database import StoreError


def test_a_backup_made_while_the_bot_writes_is_whole(world, run):
    def ask():
        for hours in range(1, 13):
            world.ask("pat", f"Lab for {hours}h")

    with ThreadPoolExecutor() as pool:
        asking = pool.submit(ask)
        names = [f"copy-{number}.db" for number in range(4)]
        assert [run("backup", name).exit_code for name in names] == [0] * 4
        asking.result()
    for name in names:
        assert run("audit", "verify", ACCESS_DB=name).exit_code == 0
        with closing(sqlite3.connect(name)) as db:
            assert db.execute("pragma integrity_check").fetchall() == [("ok",)]
            filed = db.execute("select request_id from events where kind = 'request.filed'").fetchall()
            assert db.execute("select id from requests order by id").fetchall() == filed


def test_a_backup_is_one_dated_file(world, run):
    before = set(Path().iterdir())
    result = run("backup")
    [made] = set(Path().iterdir()) - before
    assert (result.stdout, made.match("access-20*.db")) == (f"Backed up to {made}\n", True)


def test_a_backup_overwrites_nothing_and_names_a_missing_folder(world, run):
    assert "already exists" in run("backup", world.db).stderr
    assert "Nothing can be written in nowhere" in run("backup", "nowhere/copy.db").stderr


def test_a_backup_beside_a_crashed_databases_log_is_refused_until_that_is_moved(world, run):
    run("backup", "copy.db")
    world.grant("pat", "Lab for 2h")
    log = Path(f"{world.db}-wal")
    left_by_a_crash = log.read_bytes()
    world.stop_bot()
    shutil.copy("copy.db", world.db)
    log.write_bytes(left_by_a_crash)
    assert "Move access.db-wal away" in run("audit", "verify").stderr
    with pytest.raises(StoreError, match=r"Move access\.db-wal away"):
        world.start()
    assert world.db.read_bytes() == Path("copy.db").read_bytes()
    log.unlink()
    world.start().dm("ada", "restored from a backup")
