"""What a release stored, and the buttons that it posted, go on working."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.access.oversight import Outcome, ReviewItem
from bot.access.people import Principal
from bot.slack.views.actions import Action
from bot.store.formats import KNOWN
from bot.store.store import Store
from bot.workflow.screens.reader import SCREENS
from tests.upgrade.capture import REASON
from tests.upgrade.mid_flight import load, query
from tests.world import local

FORMATS = sorted(Path(__file__).parent.glob("format-*.sql"))


def row_counts(path):
    tables = query(path, "select name from sqlite_master where type = 'table' and name != '_sqlite_migrations'")
    return {table: query(path, f"select count(*) from {table}")[0][0] for (table,) in tables}


@pytest.mark.parametrize("dump", FORMATS, ids=lambda path: path.stem)
def test_every_row_survives_and_can_be_read(dump, tmp_path):
    path = tmp_path / "access.db"
    load(dump, path)
    before = row_counts(path)
    assert all(before.values())
    with closing(Store.for_serving(path)) as store:
        after = row_counts(path)
        assert all(after[table] == rows or table == "facts" for table, rows in before.items())
        assert after["facts"] >= before["facts"]
        assert store.audit.verify().id == before["events"]
        for table in (store.requests, store.grants, store.orders, store.changes, store.reviews, store.messages):
            assert len([table[id_] for (id_,) in query(path, f"select id from {table.table}")]) == before[table.table]
        doors = {door.name: door.id for door in store.mirror.catalog().present}
        assert sum(len(store.mirror.records(door)) for door in doors.values()) == before["records"]
        assert store.slots.get(doors["Lab"], Principal.person("jo@example.com")).prior.schedule.days == set(range(5))
        assert len(store.slots.get(doors["Workshop"], Principal.person("victor@example.com")).attempts) == 1


@pytest.mark.parametrize("dump", FORMATS, ids=lambda path: path.stem)
def test_the_bot_carries_on_from_it(dump, office):
    load(dump, office.db)
    office.tedee.down = True
    office.jump(to=local("2027-01-11 11:00"))
    world = office.start()
    why = world.say("jo", "why Lab")
    assert "You can open Lab right now, as an Admin." in why
    assert f"“{REASON}”. Approved by Ada Nowak" in why
    assert "You could open Car park today at 10:01, as a Guest." in world.say("lee", "why Car park at 2027-01-11 10:01")
    world.person("ada").forge_click("approve", "3")
    assert "Meeting room: approved, and being applied" in world.say("lee", "list")


def test_todays_schema_is_that_of_the_newest_format(tmp_path):
    """If this fails, a released migration was edited, or a new one has no captured database."""
    Store.for_serving(tmp_path / "new.db").close()
    load(Path(__file__).with_name(f"format-{len(KNOWN)}.sql"), tmp_path / "captured.db")
    schema = "select name, sql from sqlite_master order by name"
    assert query(tmp_path / "new.db", schema) == query(tmp_path / "captured.db", schema)


def test_released_buttons_and_lists_keep_their_names():
    buttons = """new_request approve adjust deny cancel sign_off retry restore extend change change_record revoke
        revoke_record keep_change undo_change keep_access open_review details why show previous"""
    lists = "why list doors requests who pending history digest leaver review"
    assert set(buttons.split()) <= set(Action)
    assert set(lists.split()) <= set(SCREENS)


def test_a_review_from_format_1_keeps_its_answers(tmp_path):
    path, lee = tmp_path / "access.db", Principal.person("lee@example.com")
    load(FORMATS[0], path)
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("update reviews set doc = json_set(doc, '$.items[1].outcome', 'kept', '$.items[1].by', 'U0ADA')")
    with closing(Store.for_serving(path)) as store:
        [review] = store.reviews.open()
    assert review.answers == (ReviewItem(lee, Outcome.KEPT, "U0ADA"),)
    assert (review.left, review.awaits(lee)) == (3, False)
