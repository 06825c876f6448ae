"""Terms and times as JSON: read strictly, and spelt as the reading says."""

import re
from collections.abc import Mapping
from datetime import UTC, date, datetime, time
from typing import TypedDict

from bot.sandbox.tedee.reading import Reading
from bot.sandbox.tedee.record import ARBITRARY_DATES, GUEST, OWNER, Record, Timed
from bot.sandbox.tedee.replies import HttpError, Refusal

_FIELDS = ("accessLevel", "remoteAccessDisabled", "startDate", "endDate", "dayStartTime", "dayEndTime", "weekDays")
_UTC_TIME = r"\d\d:\d\d:\d\d(\.\d{1,7})?(Z|\+00:00)?"
_INVALID = 1000


class Times(TypedDict, total=False):
    start: datetime | None
    end: datetime | None
    day_start: time | None
    day_end: time | None
    weekdays: int | None
    hour_dates: tuple[date, date]


class Terms(Times):
    level: int
    remote: bool


def read_terms(body: Mapping[str, object]) -> Terms:
    if missing := [name for name in _FIELDS if name not in body]:
        raise HttpError(400, f"Required: {', '.join(missing)}.")
    if not isinstance(body["remoteAccessDisabled"], bool):
        raise Refusal(_INVALID)
    return Terms(
        level=_number(body["accessLevel"], GUEST, OWNER), remote=not body["remoteAccessDisabled"], **_times(body)
    )


def read_optional_times(body: Mapping[str, object]) -> Times:
    """For PINs and links, which may leave out any field, and have no error codes."""
    try:
        return _times(body)
    except Refusal:
        raise HttpError(400, "The times are invalid.") from None


def spell_terms(record: Record, reading: Reading) -> dict[str, object]:
    return {"accessLevel": record.level, "remoteAccessDisabled": not record.remote, **spell_times(record, reading)}


def spell_times(timed: Timed, reading: Reading) -> dict[str, object]:
    first_date, second_date = timed.hour_dates if reading.keeps_hour_dates else ARBITRARY_DATES
    return {
        "startDate": _spell_instant(timed.start, reading),
        "endDate": _spell_instant(timed.end, reading),
        "dayStartTime": _spell_hour(timed.day_start, first_date, reading),
        "dayEndTime": _spell_hour(timed.day_end, second_date, reading),
        "weekDays": timed.weekdays,
    }


def _times(body: Mapping[str, object]) -> Times:
    day_start, day_end = _hour(body.get("dayStartTime")), _hour(body.get("dayEndTime"))
    times = Times(
        start=_instant(body.get("startDate")),
        end=_instant(body.get("endDate")),
        day_start=day_start.time() if day_start else None,
        day_end=day_end.time() if day_end else None,
        weekdays=None if body.get("weekDays") is None else _number(body["weekDays"], 1, 127),
        hour_dates=(day_start.date(), day_end.date()) if day_start and day_end else ARBITRARY_DATES,
    )
    if not _coherent(times):
        raise Refusal(_INVALID)
    return times


def _coherent(terms: Times) -> bool:
    start, end, day_start, day_end = terms["start"], terms["end"], terms["day_start"], terms["day_end"]
    if start and end and end <= start:
        return False
    if day_start is None or day_end is None:
        return day_start is day_end
    return day_start != day_end


def _number(value: object, least: int, most: int) -> int:
    if type(value) is not int or not least <= value <= most:
        raise Refusal(_INVALID)
    return value


def _instant(value: object) -> datetime | None:
    if value is None:
        return None
    if not isinstance(value, str) or not re.fullmatch(rf"\d{{4}}-\d\d-\d\dT{_UTC_TIME}", value):
        raise Refusal(_INVALID)
    try:
        return datetime.fromisoformat(value).replace(tzinfo=UTC)
    except ValueError:
        raise Refusal(_INVALID) from None


def _hour(value: object) -> datetime | None:
    bare = isinstance(value, str) and re.fullmatch(_UTC_TIME, value)
    return _instant(f"2000-01-01T{value}" if bare else value)


def _spell_instant(instant: datetime | None, reading: Reading) -> str | None:
    if instant is None:
        return None
    naive = instant.astimezone(UTC).replace(tzinfo=None)
    if reading.timestamps == "without_z":
        return naive.isoformat()
    if reading.timestamps == "seven_decimals":
        return naive.isoformat(timespec="microseconds") + "0Z"
    return naive.isoformat(timespec="microseconds").removesuffix("000") + "Z"


def _spell_hour(hour: time | None, day: date, reading: Reading) -> str | None:
    spelt = None if hour is None else _spell_instant(datetime.combine(day, hour, UTC), reading)
    return spelt.partition("T")[2] if spelt and reading.bare_hours else spelt
