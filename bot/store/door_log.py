"""Who opened which door. It is apart from the audit log, whose hash chain could not forget."""

import json
import sqlite3
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.access.coverage import Coverage
from bot.access.openings import Entry, Opening, Result, Usage
from bot.access.oversight import Tenure
from bot.access.people import Means, Principal
from bot.access.schedule import DAY, Span
from bot.store.database import Database, unstamp
from bot.store.documents import Codec, marks
from bot.store.facts import Facts

_ENTRY, _COVERAGE = Codec(Entry), Codec(Coverage)
_DAYS, _FORGOTTEN = "door_log_days", "door_log_forgotten_before"
_WHILE_THEIRS = "person = ? and at >= coalesce(?, '') and at < coalesce(?, 'never')"

Condition = tuple[str, Sequence[object]]


@dataclass(frozen=True)
class Whose:
    """An entry fits if it has any one of these: an address in its time, a record, a host or a door."""

    tenures: Collection[Tenure] = ()
    via: Collection[Principal] = ()
    hosts: Collection[str] = ()
    doors: Collection[int] = ()

    def condition(self) -> Condition:
        parts: list[Condition] = [
            (_WHILE_THEIRS, (one.principal, one.since and one.since.at, one.until and one.until.at))
            for one in self.tenures
        ]
        for column, values in (("via", self.via), ("host", self.hosts), ("door_id", self.doors)):
            parts += [(f"{column} in ({marks(values)})", tuple(values))] if values else []
        return _joined("or", parts)


@dataclass(frozen=True)
class Selection:
    """The entries that fit each of `whose`, in one of the periods, which are given with their doors or None for all."""

    whose: Sequence[Whose]
    periods: Mapping[Span, Collection[int] | None]

    def condition(self) -> Condition:
        # The plus keeps SQLite from going through all of a door's entries when only one person's are wanted.
        door = "door_id" if all(one.doors for one in self.whose) else "+door_id"
        periods = [
            (f"{'true' if ids is None else f'{door} in ({marks(ids)})'} and at >= ? and at < ?", (*(ids or ()), *span))
            for span, ids in self.periods.items()
        ]
        return _joined("and", [*(one.condition() for one in self.whose), _joined("or", periods)])


def _joined(word: str, parts: Sequence[Condition]) -> Condition:
    return f" {word} ".join(f"({sql})" for sql, _ in parts) or "false", [one for _, values in parts for one in values]


class DoorLog:
    def __init__(self, db: Database) -> None:
        self._db, self._facts = db, Facts(db)

    @property
    def kept_for(self) -> timedelta:
        """No time at all while the log is off."""
        return timedelta(days=int(self._facts.get(_DAYS) or 0))

    def keep_for(self, days: int) -> None:
        """Turning it off forgets everything."""
        with self._db.transaction():
            if self._facts.set(_DAYS, str(days) if days else None) and not days:
                self._facts.set(_FORGOTTEN, None)
                for table in ("openings", "coverage", "tedee_accounts", "unused_offers"):
                    self._db.execute(f"delete from {table}")

    def horizon(self, now: datetime) -> datetime:
        """Nothing older is stored or shown."""
        return now - self.kept_for

    @property
    def forgotten_before(self) -> datetime | None:
        """This is later than the horizon after the log was set to be kept for longer."""
        return self._facts.instant(_FORGOTTEN)

    def forget(self, now: datetime) -> None:
        with self._db.transaction():
            horizon = self.horizon(now)
            self._db.execute("delete from openings where door_id in (select id from doors) and at < ?", horizon)
            self._facts.set(_FORGOTTEN, max(horizon, min(self.forgotten_before or horizon, now)))

    def coverage(self, door_id: int) -> Coverage | None:
        doc = self._db.value("select doc from coverage where door_id = ?", door_id)
        return _COVERAGE.load(doc) if doc else None

    def last_read(self, door_ids: Collection[int]) -> tuple[datetime | None, bool]:
        """When the stalest of these doors' logs was read, if all have been, and whether Tedee refuses any."""
        sql = """select json_group_array(json_extract(doc, '$.read_at')), max(json_extract(doc, '$.refused'))
            from json_each(?) left join coverage on door_id = value"""
        texts, refused = self._db.execute(sql, json.dumps(list(door_ids))).fetchone()
        reads = json.loads(texts)
        return min(map(datetime.fromisoformat, reads), default=None) if all(reads) else None, bool(refused)

    def put_coverage(self, coverage: Coverage) -> None:
        self._db.write("insert or replace into coverage values (?, ?)", coverage.door_id, _COVERAGE.dump(coverage))

    def note_secrets_read(self, door_id: int, means: Means, at: datetime) -> None:
        if self.kept_for:
            self._facts.set(f"secrets_read:{door_id}:{means}", at)

    def secrets_read_at(self, door_id: int, means: Means) -> datetime | None:
        """When all of a door's PINs, or its links, were last read."""
        return self._facts.instant(f"secrets_read:{door_id}:{means}")

    def whole_since(self, door_id: int, now: datetime) -> datetime | None:
        coverage, horizon = self.coverage(door_id), self.horizon(now)
        return max(coverage.since, horizon, self.forgotten_before or horizon) if coverage and coverage.since else None

    def add(self, opening: Opening) -> None:
        """Unless it is there already."""
        sql = "insert or ignore into openings (door_id, id, at, result, doc) values (?, ?, ?, ?, ?)"
        self._db.write(sql, opening.door_id, opening.id, opening.at, opening.result, _ENTRY.dump(Entry(opening)))

    def update(self, entry: Entry) -> None:
        sql = "update openings set basis = ?, person = ?, via = ?, host = ?, doc = ? where door_id = ? and id = ?"
        columns = (entry.basis, entry.person, entry.via, entry.host, _ENTRY.dump(entry))
        self._db.write(sql, *columns, entry.opening.door_id, entry.opening.id)

    def unsettled(self, door_id: int, until: datetime, most: int) -> list[Entry]:
        """The newest, in the order in which they happened."""
        return self._where("door_id = ? and basis is null and at <= ? order by at desc limit ?", door_id, until, most)[
            ::-1
        ]

    def wrong_pins(self, door_id: int, span: Span) -> list[Entry]:
        return self._where(
            "door_id = ? and at between ? and ? and result = ? order by at", door_id, *span, Result.WRONG_PIN
        )

    def reported(self, door_id: int, span: Span) -> list[Entry]:
        return self._where("door_id = ? and at between ? and ? and json_extract(doc, '$.reported')", door_id, *span)

    def kinds_since(self, door_id: int, since: datetime) -> list[Entry]:
        """One entry for each different way in which the door was opened."""
        kind = "result, basis, person, via, json_extract(doc, '$.opening.how')"
        return self._where(f"door_id = ? and at >= ? group by {kind}", door_id, since)

    def usage(self, door_id: int, whose: Whose, now: datetime) -> Usage | None:
        """None while the log is off."""
        if not self.kept_for:
            return None
        sql, values = Selection([whose], {Span(self.horizon(now), now + DAY): [door_id]}).condition()
        last = self._db.value(f"select max(at) from openings where result = ? and {sql}", Result.OPENED, *values)
        return Usage(unstamp(last), self.whole_since(door_id, now))

    def count(self, selection: Selection) -> int:
        sql, values = selection.condition()
        return int(self._db.value(f"select count(*) from openings where {sql}", *values))

    def newest(self, selection: Selection, *, skip: int, take: int) -> list[Entry]:
        sql, values = selection.condition()
        return self._where(f"{sql} order by at desc, rowid desc limit ? offset ?", *values, take, skip)

    def visitors(self) -> list[Principal]:
        """The addresses, PINs and links of all that have a host."""
        return list(map(Principal, self._db.column("select distinct via from openings where host is not null")))

    def note_arrival(self, line: int) -> bool:
        """Whether it is the first on this line. No time is kept, so this can outlast the opening."""
        return self._facts.set(f"arrived:{line}", "yes")

    def offers(self, door_id: int) -> dict[Principal, datetime]:
        """The access that was offered for removal as unused, and when."""
        rows = self._db.execute("select principal, at from unused_offers where door_id = ?", door_id)
        return {Principal(key): datetime.fromisoformat(at) for key, at in rows}

    def put_offer(self, door_id: int, principal: Principal, at: datetime) -> None:
        self._db.write("insert or replace into unused_offers values (?, ?, ?)", door_id, principal, at)

    def drop_offer(self, door_id: int, principal: Principal) -> None:
        self._db.write("delete from unused_offers where door_id = ? and principal = ?", door_id, principal)

    def _where(self, condition: str, *values: object) -> list[Entry]:
        return list(map(_ENTRY.load, self._db.column(f"select doc from openings where {condition}", *values)))


def leave_out_of_backup(copy: sqlite3.Connection) -> None:
    """Nothing would ever forget them there. A file of format 1 has no such tables."""
    if copy.execute("select 1 from sqlite_schema where name = 'openings'").fetchall():
        copy.executescript("pragma secure_delete = on; delete from openings; delete from coverage")


class Accounts:
    """The id by which a door's activity names each of an organization's users. It takes a call to learn one."""

    def __init__(self, db: Database) -> None:
        self._db = db

    def address_of(self, user_id: int) -> Principal | None:
        key = self._db.value("select email from tedee_accounts where user_id = ? order by at desc limit 1", user_id)
        return Principal(key) if key else None

    def identified(self) -> set[Principal]:
        return set(map(Principal, self._db.column("select email from tedee_accounts where user_id is not null")))

    def known(self, organization: int, asked_since: datetime) -> dict[int, int | None]:
        """The ids by number in the organization. Someone who had none is left out once that is old news."""
        sql = "select number, user_id from tedee_accounts where organization = ? and (user_id is not null or at > ?)"
        return dict(self._db.execute(sql, organization, asked_since).fetchall())

    def put(self, organization: int, number: int, address: Principal, user_id: int | None, now: datetime) -> None:
        sql = """insert into tedee_accounts values (?1, ?2, ?3, ?4, ?5)
            on conflict do update set email = ?3, user_id = ?4, at = ?5"""
        self._db.write(sql, organization, number, address, user_id, now)
