"""The local copy of Tedee: doors, groups, members and records. Each change also goes to the history."""

import json
from collections.abc import Container, Hashable, Iterable, Mapping
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from hashlib import blake2b
from uuid import uuid4

from bot.access.catalog import Catalog
from bot.access.doors import Door, Record, membership
from bot.access.names import fold
from bot.access.people import Group, Means, Principal, stand_in_id
from bot.access.terms import Level
from bot.store.database import Database, unstamp
from bot.store.documents import Codec
from bot.store.facts import Facts
from bot.store.people import People

RECORD = Codec(Record)
_DOOR, _GROUP = Codec(Door), Codec(Group)
# Every group's key lies in this range, and no address does.
IS_GROUP = "principal >= 'group:' and principal < 'group;'"
IS_SECRET = "(principal glob 'pin:*' or principal glob 'link:*')"


def sort_keys(record: Record) -> tuple[bytes, datetime | None]:
    """What `Listings` finds a record by: a digest of all but its id, and its end if it was made in Tedee."""
    likeness = blake2b(RECORD.dump(replace(record, id="")).encode(), digest_size=12).digest()
    return likeness, None if record.ours else record.terms.schedule.end


class Mirror:
    def __init__(self, db: Database, fallback_zone: str | None) -> None:
        self._db = db
        self._facts, self._people = Facts(db), People(db)
        self._fallback_zone = fallback_zone
        self._cached: tuple[str | None, Catalog] = (None, Catalog(()))

    def catalog(self) -> Catalog:
        """The same object until a door or group changes."""
        version, catalog = self._cached
        if version != self._facts.get("catalog_version"):
            with self._db.snapshot():
                doors = map(_DOOR.load, self._db.column("select doc from doors where id > 0"))
                catalog = Catalog(
                    [replace(door, fallback_zone=self._fallback_zone) for door in doors],
                    [_GROUP.load(doc) for doc in self._db.column("select doc from groups")],
                )
                self._cached = (self._facts.get("catalog_version"), catalog)
        return catalog

    def put_doors(self, doors: Iterable[Door]) -> None:
        bare = (replace(door, fallback_zone=None, shares_name=False) for door in doors)
        self._put("doors", ((door.id, _DOOR.dump(door)) for door in bare))

    def put_groups(self, groups: Iterable[Group]) -> None:
        """Each gets an empty row among the doors, for what refers to its stand-in."""
        with self._db.transaction():
            for group in (known := list(groups)):
                self._db.execute("insert or ignore into doors (id, doc) values (?, '')", group.door_id)
            self._put("groups", ((group.id, _GROUP.dump(group)) for group in known))

    def _put(self, table: str, rows: Iterable[tuple[object, str]]) -> None:
        sql = f"""insert into {table} (id, doc) values (?1, ?2)
            on conflict (id) do update set doc = ?2 where doc != ?2"""
        with self._db.transaction():
            if sum(self._db.execute(sql, *row).rowcount for row in rows):
                self._facts.set("catalog_version", uuid4().hex)

    def record(self, door_id: int, principal: Principal) -> Record | None:
        if door_id < 0:
            return self._memberships(door_id, "and email = ?", principal).get(principal)
        doc = self._db.value("select doc from records where door_id = ? and principal = ?", door_id, principal)
        return RECORD.load(doc) if doc else None

    def records(self, door_id: int, means: Means = Means.APP) -> dict[Principal, Record]:
        if door_id < 0:
            return self._memberships(door_id)
        docs = self._db.column("select doc from records where door_id = ?", door_id)
        return {record.principal: record for record in map(RECORD.load, docs) if record.principal.means is means}

    def has_one_admin(self, door_id: int) -> bool:
        sql = """select 1 from records where door_id = ? and json_extract(doc, '$.terms.level') = ? limit 2"""
        return len(self._db.column(sql, door_id, Level.ADMIN)) == 1

    def principals(self, door_id: int, *, groups_only: bool = False) -> list[Principal]:
        """Those who have a record on a door."""
        if door_id < 0:
            return [] if groups_only else list(self.members(self.group_at(door_id)))
        sql = f"select principal from records where door_id = ? and {IS_GROUP if groups_only else 'true'}"
        return list(map(Principal, self._db.column(sql, door_id)))

    def records_of(self, principal: Principal) -> dict[int, Record]:
        rows = self._db.execute("select door_id, doc from records where principal = ?", principal)
        return {door_id: RECORD.load(doc) for door_id, doc in rows}

    def first_seen(self, door_id: int, principal: Principal) -> datetime | None:
        if door_id < 0:
            sql = "select max(at) from member_history where email = ? and group_id = ? and present"
            return unstamp(self._db.value(sql, principal, self.group_at(door_id).id))
        sql = "select since from records where door_id = ? and principal = ?"
        return unstamp(self._db.value(sql, door_id, principal))

    def doors_of(self, *principals: Principal) -> list[int]:
        """The doors on which these principals themselves have records."""
        sql = "select json_group_array(door_id) from records where principal in (select value from json_each(?))"
        doors: list[int] = json.loads(self._db.value(sql, json.dumps([one.key for one in principals])))
        return doors

    def groups_with_records(self) -> set[Principal]:
        return set(map(Principal, self._db.column(f"select distinct principal from records where {IS_GROUP}")))

    def put_record(self, door_id: int, principal: Principal, record: Record | None, now: datetime) -> None:
        if door_id < 0:
            self._put_membership(self.group_at(door_id), principal, record, now)
            return
        doc = RECORD.dump(record) if record else None
        with self._db.transaction():
            if record:
                sql = """insert into records values (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                    on conflict do update set doc = ?3, likeness = ?6, ends_at = ?7"""
                self._db.execute(
                    sql, door_id, principal, doc, now, self._people.listed_as(principal), *sort_keys(record)
                )
            else:
                self._db.execute("delete from records where door_id = ? and principal = ?", door_id, principal)
            self._db.execute("insert into record_history values (null, ?, ?, ?, ?)", door_id, principal, now, doc)
            self._db.execute("update doors set changed = 1 where id = ?", door_id)

    def members(self, group: Principal) -> dict[Principal, str]:
        return {Principal(email): name for email, name in self.member_names(group).items()}

    def member_names(self, group: Principal) -> Mapping[str, str]:
        """By address."""
        known: dict[Hashable, Mapping[str, str]] = self._db.recalled("members")
        if group not in known:
            sql = "select json_group_object(email, name) from members where group_id = ?"
            known[group] = json.loads(self._db.value(sql, group.id))
        return known[group]

    def count_members(self, group: Principal) -> int:
        return int(self._db.value("select count(*) from members where group_id = ?", group.id))

    def pending_members(self, group: Principal) -> list[Principal]:
        """Those whom the bot added before they had accepted their invitation to the organization."""
        return list(
            map(Principal, self._db.column("select email from members where group_id = ? and pending", group.id))
        )

    def share_members(self, group: Principal, other: Principal) -> bool:
        sql = """select 1 from members as one join members as two using (email)
            where one.group_id = ? and two.group_id = ? limit 1"""
        return bool(self._db.value(sql, group.id, other.id))

    def groups_of(self, person: Principal, *, accepted_only: bool = False) -> list[Principal]:
        sql = f"select group_id from members where email = ? and {'not pending' if accepted_only else 'true'}"
        return list(map(Principal.group, self._db.column(sql, person)))

    def groups_towards(self, door_id: int, person: Principal) -> list[Principal]:
        """Those of a person's groups that have a record on a door, or have ever had a grant there."""
        here = "door_id = ?1 and principal = 'group:' || group_id"
        sql = f"""select group_id from members where email = ?2
            and (exists (select 1 from records where {here}) or exists (select 1 from grants where {here}))"""
        return list(map(Principal.group, self._db.column(sql, door_id, person)))

    def name_of(self, person: Principal) -> str | None:
        """What Tedee calls a person."""
        doc = self._db.value("select doc from records where principal = ? limit 1", person)
        if doc:
            return RECORD.load(doc).name
        name: str | None = self._db.value("select name from members where email = ? limit 1", person)
        return name

    def change_members(
        self, group: Principal, joined: Mapping[Principal, str], left: Iterable[Principal], now: datetime
    ) -> None:
        with self._db.transaction():
            for person in (*joined, *left):
                present = person in joined
                if present:
                    sql = "insert into members (group_id, email, name, listed_as) values (?, ?, ?, ?)"
                    self._db.execute(sql, group.id, person, joined[person], fold(joined[person]))
                else:
                    self._note_invitation(group, person, None, now)
                    self._db.execute("delete from members where group_id = ? and email = ?", group.id, person)
                self._db.execute("insert into member_history values (null, ?, ?, ?, ?)", person, group.id, now, present)
            self._mark_changed(group)
            self._db.recalled("members").clear()

    def group_at(self, door_id: int) -> Principal:
        return Principal.group(self.catalog().doors[door_id].group or "")

    def _memberships(self, door_id: int, condition: str = "", *values: object) -> dict[Principal, Record]:
        """A group's members, as the records of its stand-in."""
        sql = f"select email, name, pending, ours from members where group_id = ? {condition}"
        rows = self._db.execute(sql, self.group_at(door_id).id, *values)
        found = (
            membership(Principal(email), name, pending=bool(pending), ours=bool(ours))
            for email, name, pending, ours in rows
        )
        return {record.principal: record for record in found}

    def _put_membership(self, group: Principal, person: Principal, record: Record | None, now: datetime) -> None:
        with self._db.transaction():
            was_member = group in self.groups_of(person)
            if was_member != (record is not None):
                self.change_members(group, {person: record.name} if record else {}, [] if record else [person], now)
            if record:
                self._note_invitation(group, person, record if record.pending else None, now)
                sql = """update members set name = ?, listed_as = ?, pending = ?, ours = ?
                    where group_id = ? and email = ?"""
                self._db.execute(sql, record.name, fold(record.name), record.pending, record.ours, group.id, person)
                self._db.recalled("members").clear()

    def _note_invitation(self, group: Principal, person: Principal, pending: Record | None, now: datetime) -> None:
        """The history of a group's stand-in has a member's record for as long as their invitation is pending."""
        was = self._db.value("select pending from members where group_id = ? and email = ?", group.id, person)
        if bool(was) != bool(pending):
            sql, doc = "insert into record_history values (null, ?, ?, ?, ?)", pending and RECORD.dump(pending)
            self._db.execute(sql, stand_in_id(group.id), person, now, doc)
            self._mark_changed(group)

    def _mark_changed(self, group: Principal) -> None:
        sql = "update doors set changed = 1 where id in (select door_id from records where principal = ?) or id = ?"
        self._db.execute(sql, group, stand_in_id(group.id))

    def mark_read(self, door_id: int, now: datetime, unreadable: int) -> None:
        """Note a complete read. Reads that found nothing new share one row."""
        latest = "(select max(id) from readings where door_id = ?2)"
        with self._db.transaction():
            changed = self._db.value("select changed from doors where id = ?", door_id)
            sql = f"update readings set last_at = ?1 where id = {latest}"
            if changed or not self._db.execute(sql, now, door_id).rowcount:
                self._db.execute("insert into readings values (null, ?1, ?2, ?2)", door_id, now)
            self._db.execute(
                "update doors set changed = 0, read_at = ?, unreadable = ? where id = ?", now, unreadable, door_id
            )

    def read_at(self, door_id: int) -> datetime | None:
        return unstamp(self._db.value("select read_at from doors where id = ?", door_id))

    def never_read(self) -> set[int]:
        return set(self._db.column("select id from doors where read_at is null and id > 0"))

    def not_read_whole(self) -> set[int]:
        """The doors that have never been read, or that have a record which made no sense."""
        return {*self.never_read(), *self._db.column("select id from doors where unreadable and id > 0")}

    def doors_read(self) -> int:
        return int(self._db.value("select count(read_at) from doors where id > 0"))

    def oldest_read(self, among: Container[int] | None = None) -> datetime | None:
        """When the stalest of these doors was last read, or else the stalest that is still managed."""
        doors = self.catalog().doors
        with closing(self._db.execute("select id, read_at from doors where read_at > '' order by read_at")) as rows:
            real = ((door_id, at) for door_id, at in rows if door_id > 0 and door_id in doors)
            wanted = (at for one, at in real if (not doors[one].obstacle if among is None else one in among))
            return unstamp(next(wanted, None))

    def unreadable(self, door_id: int) -> int:
        """How many of the door's records the last read could not make sense of."""
        return int(self._db.value("select unreadable from doors where id = ?", door_id))
