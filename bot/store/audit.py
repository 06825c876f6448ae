"""The audit log: append-only events, each hashed together with the hash of the one before."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from math import inf
from typing import NamedTuple

from bot.access.oversight import Tenure
from bot.access.people import Principal
from bot.store.database import Database, stamp, unstamp
from bot.store.documents import marks
from bot.store.facts import Facts


class Event(NamedTuple):
    """A row exactly as stored, since that is what is hashed. `detail` is JSON."""

    id: int
    at: str
    kind: str
    actor: str | None
    door_id: int | None
    principal: str | None
    request_id: int | None
    summary: str
    detail: str
    hash: str


class Head(NamedTuple):
    """An event's number and hash, which vouch for the whole log up to it."""

    id: int
    hash: str

    def __str__(self) -> str:
        return f"{self.id}:{self.hash}"


@dataclass(frozen=True)
class Selection:
    """Events that match everything given. Those by an `actor` or at a `stand_in` count beside the `tenures`'."""

    doors: Sequence[int] | None = None
    tenures: Sequence[Tenure] = ()
    actor: str | None = None
    stand_in: int | None = None
    # Requests of other people who had one of these addresses.
    without_requests: Sequence[int] = ()
    since: datetime | None = None
    until: datetime | None = None


class BrokenChain(Exception):
    pass


_START = Head(0, "0" * 64)
# Nothing in a chain shows that its end is gone, so its length is kept beside it.
_LENGTH = "audit_length"


class Audit:
    def __init__(self, db: Database) -> None:
        self._db = db
        self._facts = Facts(db)

    def append(
        self,
        at: datetime,
        kind: str,
        summary: str,
        *,
        actor: str | None,
        door_id: int | None,
        principal: Principal | None,
        request_id: int | None,
        detail: Mapping[str, object],
    ) -> None:
        with self._db.transaction():
            head = self.head()
            number = max(head.id, self._length()) + 1
            key = principal.key if principal else None
            fields = (number, stamp(at), kind, actor, door_id, key, request_id, summary, json.dumps(detail))
            self._db.execute("insert into events values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", *fields, _link(head, fields))
            self._facts.set(_LENGTH, str(number))

    def head(self) -> Head:
        rows = self._db.execute("select id, hash from events order by id desc limit 1").fetchall()
        return Head(*rows[0]) if rows else _START

    def began_at(self) -> datetime | None:
        return unstamp(self._db.value("select at from events order by id limit 1"))

    def stream(self, selection: Selection) -> Iterator[Event]:
        where, values = _where(selection)
        return map(Event._make, self._db.execute(f"select * from events where {where} order by id", *values))

    def count(self, selection: Selection) -> int:
        where, values = _where(selection)
        return int(self._db.value(f"select count(*) from events where {where}", *values))

    def newest(self, selection: Selection, *, skip: int, take: int) -> list[Event]:
        where, values = _where(selection)
        sql = f"select * from events where {where} order by id desc limit ? offset ?"
        return list(map(Event._make, self._db.execute(sql, *values, take, skip)))

    def verify(self, known: Sequence[Head] = ()) -> Head:
        """Walk the chain, which must pass through each `known` head. Returns its own head."""
        head, length = _START, self._length()
        for event in self.stream(Selection()):
            if event.id != head.id + 1:
                raise BrokenChain(f"Event {head.id + 1} is missing: the log goes on with event {event.id}.")
            if event.hash != _link(head, event[:-1]):
                raise BrokenChain(f"Event {event.id} was edited or moved: it does not match its hash.")
            head = Head(event.id, event.hash)
            if any(one.id == head.id and one != head for one in known):
                raise BrokenChain(f"Event {head.id} differs from the head given: the log was rebuilt.")
        if beyond := [one for one in known if one.id > head.id]:
            raise BrokenChain(f"The log ends at event {head.id}, before the head given ({beyond[0].id}): it was cut.")
        if head.id < length:
            raise BrokenChain(f"The log ends at event {head.id}, but {length} were written: it was cut.")
        return head

    def _length(self) -> int:
        return int(self._facts.get(_LENGTH) or 0)


def _link(previous: Head, fields: Sequence[object]) -> str:
    return hashlib.sha256((previous.hash + json.dumps(list(fields))).encode()).hexdigest()


def _where(selection: Selection) -> tuple[str, list[object]]:
    conditions: list[str] = []
    values: list[object] = []
    if selection.since is not None:
        conditions.append("at >= ?")
        values.append(selection.since)
    if selection.until is not None:
        conditions.append("at < ?")
        values.append(selection.until)
    if selection.doors is not None:
        conditions.append(f"door_id in ({marks(selection.doors)})")
        values += selection.doors
    if selection.tenures:
        theirs = " or ".join("(principal = ? and id > ? and id <= ?)" for _ in selection.tenures)
        others = marks(selection.without_requests)
        conditions.append(f"((({theirs}) and coalesce(request_id, 0) not in ({others})) or actor = ? or door_id = ?)")
        for one in selection.tenures:
            values += [
                one.principal,
                one.since.last_event if one.since else 0,
                one.until.last_event if one.until else inf,
            ]
        values += [*selection.without_requests, selection.actor, selection.stand_in]
    return " and ".join(conditions) or "true", values
