"""A door's activity, page by page, newest first."""

import logging
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Annotated, Any

from pydantic import AliasChoices, Field

from bot.access.causes import Because
from bot.access.openings import How, Opening, Result
from bot.tedee.connection import Connection
from bot.tedee.errors import Scope, Unavailable
from bot.tedee.wire import Instant, Wire, stamp

log = logging.getLogger(__name__)

_PAGE = 200
_CODES = {
    (How.APP, Result.OPENED): (33, 37, 51, 55, 87, 96, 97, 10000),
    (How.FINGERPRINT, Result.OPENED): (77, 78, 80, 81),
    (How.PIN, Result.OPENED): (61, 63, 68, 76, 99),
    (How.PIN, Result.WRONG_PIN): (62,),
    (How.PIN, Result.OUT_OF_HOURS): (75,),
    (How.LINK, Result.OPENED): (98, 228, 230, 234, 10001),
    (How.HAND, Result.OPENED): (35, 39, 52, 53),
    (How.SMART_HOME, Result.OPENED): (57, 60, 88, 91, 92, 93, 229, 231, 235),
    (How.UNNAMED, Result.OPENED): (67,),
}
_MEANINGS = {code: meaning for meaning, codes in _CODES.items() for code in codes}


@dataclass(frozen=True)
class Page:
    """`older` asks for the next page, and is None on the last. Pages overlap, so an opening may come twice."""

    openings: list[Opening]
    older: datetime | None
    # The date of the oldest event of any kind.
    oldest: datetime | None


class _Event(Wire):
    id: str
    event: int
    date: Instant
    user_id: int | None = None
    user_name: str | None = Field(None, validation_alias=AliasChoices("username", "userName"))
    pin_alias: str | None = None
    access_link_name: str | None = None

    def opening(self, door_id: int) -> Opening:
        how, result = _MEANINGS[self.event]
        label = {How.PIN: self.pin_alias, How.LINK: self.access_link_name}.get(how)
        return Opening(self.id, door_id, self.date, how, result, self.user_id or None, self.user_name, label or None)


_Rows = list[Annotated[_Event | Any, Field(union_mode="left_to_right")]]


def read_page(connection: Connection, door_id: int, before: datetime | None = None) -> Page:
    """Openings and refusals. Locking, jams and the door's sensor are left out."""
    query = {"lastElemDate": stamp(before)} if before else {}
    rows = connection.get(_Rows, "my/deviceactivity", Scope.ACTIVITY, deviceId=door_id, elements=_PAGE, **query)
    events = [row for row in rows if isinstance(row, _Event)]
    if len(events) < len(rows):
        log.warning("%d events on door %s cannot be read", len(rows) - len(events), door_id)
    if rows and not events:
        raise Unavailable(Because.UNREADABLE_REPLY)
    openings = [event.opening(door_id) for event in events if event.event in _MEANINGS]
    oldest = min((event.date for event in events), default=None)
    return Page(openings, _next(oldest, before) if oldest and len(rows) >= _PAGE else None, oldest)


def _next(last: datetime, before: datetime | None) -> datetime:
    """Only older events come, and those of one date can straddle two pages. So the last date is asked for again."""
    again = last + timedelta(milliseconds=1)
    if before is None or again < before:
        return again
    if last >= before:  # Tedee ignores the date, so the rest cannot be read.
        raise Unavailable(Because.UNREADABLE_REPLY)
    return last
