"""What the mirror held at an earlier time."""

from collections.abc import Collection
from datetime import datetime

from bot.access.doors import Record
from bot.access.inquiry import Bracket
from bot.access.people import Principal
from bot.store.database import Database, unstamp
from bot.store.documents import marks
from bot.store.mirror import IS_SECRET, RECORD


class History:
    def __init__(self, db: Database) -> None:
        self._db = db

    def record(self, door_id: int, principal: Principal, at: datetime) -> Record | None:
        sql = """select doc from record_history where door_id = ? and principal = ? and at <= ?
            order by at desc, id desc limit 1"""
        doc = self._db.value(sql, door_id, principal, at)
        return RECORD.load(doc) if doc else None

    def name_of(self, principal: Principal) -> str | None:
        """What Tedee last called a secret that it no longer has."""
        sql = f"""select doc from record_history where principal = ? and {IS_SECRET}
            and doc is not null order by id desc limit 1"""
        doc = self._db.value(sql, principal)
        return RECORD.load(doc).name if doc else None

    def records(self, door_id: int, at: datetime) -> list[Record]:
        sql = """select doc from record_history where doc is not null
            and id in (select max(id) from record_history where door_id = ? and at <= ? group by principal)"""
        return list(map(RECORD.load, self._db.column(sql, door_id, at)))

    def ever_reaching(self, door_id: int) -> set[Principal]:
        """The people who have had a record on a door, or have been in a group that has had one."""
        sql = """with held as (select distinct principal from record_history where door_id = ?)
            select principal from held union select email from member_history where 'group:' || group_id in held"""
        return {one for one in map(Principal, self._db.column(sql, door_id)) if not (one.is_group or one.is_secret)}

    def groups_of(self, person: Principal, at: datetime) -> list[Principal]:
        sql = "select group_id, present from member_history where email = ? and at <= ? order by id"
        latest = dict(self._db.execute(sql, person, at).fetchall())
        return [Principal.group(group_id) for group_id, present in latest.items() if present]

    def stays(self, person: Principal, at: datetime) -> list[tuple[Principal, datetime, datetime]]:
        """The groups that a person had left by then, with the last time that they came and went."""
        sql = "select group_id, at, present from member_history where email = ? and at <= ? order by id"
        came: dict[str, datetime] = {}
        went: dict[str, datetime] = {}
        for group_id, when, present in self._db.execute(sql, person, at):
            (came if present else went)[group_id] = datetime.fromisoformat(when)
            if present:
                went.pop(group_id, None)
        return [(Principal.group(group_id), came.get(group_id, when), when) for group_id, when in went.items()]

    def next_change(self, door_id: int, principals: Collection[Principal], after: datetime) -> datetime | None:
        sql = f"select min(at) from record_history where door_id = ? and principal in ({marks(principals)}) and at > ?"
        return unstamp(self._db.value(sql, door_id, *principals, after))

    def removed(self, door_id: int, principal: Principal, since: datetime) -> datetime | None:
        sql = "select min(at) from record_history where door_id = ? and principal = ? and at >= ? and doc is null"
        return unstamp(self._db.value(sql, door_id, principal, since))

    def pull_back(self, now: datetime) -> None:
        """What was stamped by a clock that was ahead happened by now at the latest."""
        columns = (("record_history", "at"), ("member_history", "at"), ("records", "since"), ("doors", "read_at"))
        for table, column in (*columns, ("readings", "first_at"), ("readings", "last_at")):
            self._db.write(f"update {table} set {column} = ?1 where {column} > ?1", now)

    def first_read(self, door_id: int) -> datetime | None:
        return unstamp(self._db.value("select min(first_at) from readings where door_id = ?", door_id))

    def bracket(self, door_id: int, at: datetime) -> Bracket | None:
        """None if the door had not been read by then."""
        sql = """select first_at, last_at from readings where door_id = ? and first_at <= ?
            order by id desc limit 1"""
        rows = self._db.execute(sql, door_id, at).fetchall()
        if not rows:
            return None
        first, last = map(datetime.fromisoformat, rows[0])
        if at <= last:
            return Bracket(first, last, steady=True)
        sql = "select min(first_at) from readings where door_id = ? and first_at > ?"
        return Bracket(last, unstamp(self._db.value(sql, door_id, at)), steady=False)
