"""The audit log as CSV or JSON Lines, written one event at a time."""

import csv
import json
from collections.abc import Iterable, Iterator
from typing import TextIO

from bot.store.audit import Event
from bot.workflow.office import Office

COLUMNS = ("id", "at", "kind", "actor", "door_id", "door", "principal", "request_id", "summary", "detail", "hash")
_STARTS_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def write_csv(office: Office, events: Iterable[Event], out: TextIO) -> None:
    writer = csv.writer(out)
    writer.writerow(COLUMNS)
    writer.writerows([_as_text(row[name]) for name in COLUMNS] for row in _rows(office, events))


def write_json_lines(office: Office, events: Iterable[Event], out: TextIO) -> None:
    for row in _rows(office, events):
        out.write(json.dumps({**row, "detail": json.loads(str(row["detail"]))}, ensure_ascii=False) + "\n")


def _rows(office: Office, events: Iterable[Event]) -> Iterator[dict[str, object]]:
    labels: dict[int | None, str] = {door.id: door.label for door in office.catalog.doors.values()}
    return ({**event._asdict(), "door": labels.get(event.door_id)} for event in events)


def _as_text(cell: object) -> object:
    """A leading apostrophe stops a spreadsheet from running the cell."""
    risky = isinstance(cell, str) and (cell.startswith(("\t", "\r", "\n")) or cell.lstrip().startswith(_STARTS_FORMULA))
    return f"'{cell}" if risky else cell
