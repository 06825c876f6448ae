"""How Tedee writes its replies. The client reads every way alike, so only the self-test asks."""

import re
from dataclasses import dataclass
from typing import Any

import httpx

from bot.access.doors import Record
from bot.access.people import Principal
from bot.tedee import wire
from bot.tedee.connection import Connection


@dataclass(frozen=True)
class Row:
    """A listed record, which is None if it cannot be read. `hour_date` is the date in its daily hours, if any."""

    id: str
    record: Record | None
    hour_date: str | None
    ends_in_z: bool
    decimals: int


class Overhearing:
    """Keeps the last reply to a client's writes."""

    def __init__(self, connection: Connection) -> None:
        self._reply = httpx.Response(0)
        connection.http.event_hooks["response"].append(self._keep)

    @property
    def status(self) -> int:
        return self._reply.status_code

    @property
    def is_wrapped(self) -> bool:
        return "result" in self._reply.json()

    def _keep(self, reply: httpx.Response) -> None:
        if reply.request.method != "GET":
            self._reply = reply


def rows_of(connection: Connection, door_id: int, person: Principal) -> list[Row]:
    """All that is listed for a person, of which a listing keeps only the record that counts."""
    listed = connection.get(list[Any], f"my/device/{door_id}/access")
    return [_row(row) for row in listed if Principal.person(wire.identify(row)[1]) == person]


def _row(row: dict[str, Any]) -> Row:
    try:
        record = wire.read_record(row)
    except ValueError:
        record = None
    stamp, hour = str(row.get("startDate")), str(row.get("dayStartTime"))
    decimals = re.search(r"(?<=\.)[0-9]+", stamp)
    hour_date = hour.rpartition("T")[0] or None
    return Row(wire.identify(row)[0], record, hour_date, stamp.endswith("Z"), len(decimals[0]) if decimals else 0)
