"""A record's terms in the door's own time, which is how the page shows and edits them."""

from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import Annotated, Self
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, NaiveDatetime

from bot.sandbox.tedee import Door, Record
from bot.sandbox.tedee.record import GUEST, NO_LEVEL, Timed
from bot.sandbox.tedee.terms import Terms

_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_ANY_DAY = date(2000, 1, 2)


def zone_of(door: Door) -> tzinfo:
    try:
        return ZoneInfo(door.zone or "UTC")
    except (KeyError, ValueError, OSError):
        return UTC


class LocalTerms(BaseModel):
    """Tedee keeps daily hours in UTC, so they are converted at the offset in force now. Monday is day 0."""

    level: int = Field(GUEST, ge=GUEST, le=NO_LEVEL)
    remote: bool = False
    start: NaiveDatetime | None = None
    end: NaiveDatetime | None = None
    day_start: time | None = None
    day_end: time | None = None
    weekdays: list[Annotated[int, Field(ge=0, le=6)]] = []

    @classmethod
    def of(cls, record: Timed, zone: tzinfo, now: datetime) -> Self:
        offset = _offset(zone, now)
        day_start, days_later = _shift(record.day_start, offset)
        days = [day for day in range(7) if (record.weekdays or 0) & 1 << day]
        return cls(
            level=record.level if isinstance(record, Record) else GUEST,
            remote=isinstance(record, Record) and record.remote,
            start=record.start.astimezone(zone).replace(tzinfo=None) if record.start else None,
            end=record.end.astimezone(zone).replace(tzinfo=None) if record.end else None,
            day_start=day_start,
            day_end=_shift(record.day_end, offset)[0],
            weekdays=sorted((day + days_later) % 7 for day in days),
        )

    def in_utc(self, zone: tzinfo, now: datetime) -> Terms:
        if self.start and self.end and self.end <= self.start:
            raise ValueError("The end must come after the start.")
        if (self.day_start or self.day_end) and len({self.day_start, self.day_end} - {None}) < 2:
            raise ValueError("Daily hours need a start and a different end.")
        offset = _offset(zone, now)
        day_start, days_later = _shift(self.day_start, -offset)
        return Terms(
            level=self.level,
            remote=self.remote,
            start=self.start.replace(tzinfo=zone).astimezone(UTC) if self.start else None,
            end=self.end.replace(tzinfo=zone).astimezone(UTC) if self.end else None,
            day_start=day_start,
            day_end=_shift(self.day_end, -offset)[0],
            weekdays=sum({1 << (day + days_later) % 7 for day in self.weekdays}) or None,
        )

    def in_words(self) -> str:
        dates = [
            f"{word} {instant.day} {instant:%b %Y %H:%M}"
            for word, instant in (("from", self.start), ("until", self.end))
            if instant
        ]
        parts = [self._repeating(), " ".join(dates)]
        words = ", ".join(filter(None, parts)) or "always"
        return words[0].upper() + words[1:] + (" · remote unlock" if self.remote else "")

    def _repeating(self) -> str:
        days = self.weekdays
        unbroken = len(days) > 2 and days[-1] - days[0] == len(days) - 1
        names = f"{_DAYS[days[0]]}–{_DAYS[days[-1]]}" if unbroken else ", ".join(_DAYS[day] for day in days)
        if self.day_start and self.day_end:
            return f"{names or 'daily'} {self.day_start:%H:%M}–{self.day_end:%H:%M}"
        return names and f"{names} (UTC days)"


def _offset(zone: tzinfo, now: datetime) -> timedelta:
    return now.astimezone(zone).utcoffset() or timedelta(0)


def _shift(hour: time | None, by: timedelta) -> tuple[time | None, int]:
    """The hour moved, and how many midnights that crosses."""
    if hour is None:
        return None, 0
    moved = datetime.combine(_ANY_DAY, hour) + by
    return moved.time(), (moved.date() - _ANY_DAY).days
