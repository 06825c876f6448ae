"""The mirror's records and members in the orders that screens show them in, so that a page reads only its own rows."""

import json
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import datetime
from typing import Generic, TypeVar

from bot.access.doors import Door, Record
from bot.access.people import Principal
from bot.store.database import Database
from bot.store.mirror import RECORD

T = TypeVar("T")
# A name as it is sorted, and a principal's key.
Named = tuple[str, str]
# When, as it is stamped, the door's id, the principal's key and, for a grant, its request's number.
Ending = tuple[str, int, str] | tuple[str, int, str, int]


@dataclass(frozen=True)
class Sorted(Generic[T]):
    total: int
    first: Callable[[int], list[T]]


class Listings:
    def __init__(self, db: Database) -> None:
        self._db = db

    def keys_on(self, door: Door) -> list[str]:
        """Of all who have a record there: the `unlisted` first, then by name. Keys are quick to read in thousands."""
        rows = (
            "email as one from members where group_id" if door.group else "principal as one from records where door_id"
        )
        sql = f"select json_group_array(one) from (select {rows} = ? order by listed_as, one)"
        keys: list[str] = json.loads(self._db.value(sql, door.group or door.id))
        return keys

    def people_on(self, door: Door, text: str = "") -> Sorted[Named]:
        """A group's members, or the people in Slack with a record on a door, whose name holds the text."""
        key, rows = ("email", "members where group_id") if door.group else ("principal", "records where door_id")
        matching = "instr(listed_as, ?2)" if text else "listed_as >= ?2"
        return self._sorted(f"listed_as, {key}", f"{rows} = ?1 and {matching}", door.group or door.id, text)

    def unlisted(self, door: Door) -> list[Principal]:
        """All the others with a record there."""
        sql = "select principal from records indexed by records_in_order where door_id = ? and listed_as is null"
        return list(map(Principal, self._db.column(sql, door.id)))

    def ending(self, since: datetime, until: datetime, door_ids: Collection[int]) -> Sorted[Ending]:
        """The records that were made in Tedee and end then."""
        rows = "records where ends_at > ? and ends_at <= ? and +door_id in (select value from json_each(?))"
        return self._sorted("ends_at, door_id, principal", rows, since, until, json.dumps(list(door_ids)))

    def alike(self, principal: Principal) -> list[tuple[Record, list[int]]]:
        """One of each set of a principal's records that differ only in their ids, with the doors that have them."""
        sql = """with alike as materialized (
                select min(door_id) as one, json_group_array(door_id) as doors from records
                where principal = ?1 group by likeness)
            select doc, doors from alike cross join records on door_id = one and principal = ?1"""
        return [(RECORD.load(doc), json.loads(doors)) for doc, doors in self._db.execute(sql, principal)]

    def _sorted(self, columns: str, rows: str, *values: object) -> Sorted[T]:
        sql = f"select {columns} from {rows} order by {columns} limit ?"
        total = self._db.value(f"select count(*) from {rows}", *values)
        return Sorted(total, lambda most: self._db.execute(sql, *values, most).fetchall())
