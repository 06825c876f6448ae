"""When something is open. One type serves grants, in the door's zone, and records, in UTC."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

DAY = timedelta(days=1)
SECOND = timedelta(seconds=1)
# Any weekly pattern opens within this time, even if a clock change swallows one opening.
FORTNIGHT = timedelta(days=15)
EVERY_DAY = frozenset(range(7))


class Span(NamedTuple):
    """From `start` up to, but not including, `end`."""

    start: datetime
    end: datetime


def merged(spans: Iterable[Span]) -> list[Span]:
    """The same time, in spans that are in order and apart."""
    joined: list[Span] = []
    for span in sorted(spans):
        if joined and span.start <= joined[-1].end:
            joined[-1] = Span(joined[-1].start, max(joined[-1].end, span.end))
        else:
            joined.append(span)
    return joined


@dataclass(frozen=True)
class Hours:
    """Daily hours. An end that is not after the start falls on the next day."""

    start: time
    end: time

    @property
    def overnight(self) -> bool:
        return self.end <= self.start

    @property
    def past_midnight(self) -> bool:
        """Overnight, and not merely until the day's end."""
        return self.overnight and self.end != time()

    @property
    def backwards(self) -> bool:
        """Tedee does not say what such hours mean in a record."""
        return self.overnight and self != ALL_DAY

    def hold(self, other: "Hours") -> bool:
        return self.start <= other.start and (self.overnight, self.end) >= (other.overnight, other.end)


ALL_DAY = Hours(time(), time())


def wall_clock(at: datetime, zone: str) -> datetime:
    return at.astimezone(ZoneInfo(zone)).replace(tzinfo=None)


def midnight(day: date) -> datetime:
    return datetime.combine(day, time())


@lru_cache(maxsize=4096)
def instant(wall: datetime, zone: str) -> datetime:
    """The first instant at which the zone's clocks show `wall` or later.

    A time that happens twice means the first, and a time that is skipped means the jump. Starts and
    ends are read alike, so a schedule that starts as another ends leaves no gap.
    """
    tz = ZoneInfo(zone)
    first = wall.replace(tzinfo=tz, fold=0).astimezone(UTC)
    second = wall.replace(tzinfo=tz, fold=1).astimezone(UTC)
    if first <= second:
        return first
    gap = range((first - second) // SECOND)
    return second + SECOND * bisect_left(gap, wall, key=lambda n: wall_clock(second + n * SECOND, zone))


@dataclass(frozen=True)
class Schedule:
    """Open from `start` to `end` (instants), on `days` (0 is Monday), during `hours`, in `zone`.

    Overnight hours belong to the day on which they start.
    """

    start: datetime | None = None
    end: datetime | None = None
    days: frozenset[int] = EVERY_DAY
    hours: Hours = ALL_DAY
    zone: str = "UTC"

    @property
    def repeats(self) -> bool:
        return self.days != EVERY_DAY or self.hours != ALL_DAY

    def expired(self, now: datetime) -> bool:
        return self.end is not None and self.end <= now

    def is_open(self, at: datetime) -> bool:
        return any(self.spans(at, at + timedelta.resolution))

    def spells_out(self, other: "Schedule") -> bool:
        """Whether its fields alone show that it is open whenever the other is. It may be so even if they do not."""
        starts = self.start is None or (other.start is not None and self.start <= other.start)
        lasts = self.end is None or (other.end is not None and other.end <= self.end)
        recurs = self.zone == other.zone and self.days >= other.days and self.hours.hold(other.hours)
        return starts and lasts and (recurs or not self.repeats)

    def opening(self, now: datetime) -> datetime | None:
        """The first open instant from `now` on."""
        since = max(now, self.start or now)
        return next((span.start for span in self.spans(since, since + FORTNIGHT)), None)

    def closing(self) -> datetime | None:
        """When it closes for the last time."""
        spans = self.spans(self.end - FORTNIGHT, self.end) if self.end else ()
        return max((span.end for span in spans), default=None)

    def spans(self, since: datetime, until: datetime) -> Iterator[Span]:
        """The longest open spans between two instants, in order."""
        since, until = max(since, self.start or since), min(until, self.end or until)
        if since >= until:
            return
        if not self.repeats:
            yield Span(since, until)
            return
        current = None
        for span in self._daily_spans(since, until):
            if current and current.end < span.start:
                yield current
                current = None
            current = Span(current.start, span.end) if current else span
        if current:
            yield current

    def _daily_spans(self, since: datetime, until: datetime) -> Iterator[Span]:
        day = wall_clock(since, self.zone).date() - DAY * self.hours.past_midnight
        while (opens := instant(datetime.combine(day, self.hours.start), self.zone)) < until:
            if day.weekday() in self.days:
                closing_day = day + DAY if self.hours.overnight else day
                start = max(since, opens)
                end = min(until, instant(datetime.combine(closing_day, self.hours.end), self.zone))
                if start < end:
                    yield Span(start, end)
            day += DAY

    def in_zone(self, zone: str, at: datetime) -> "Schedule":
        """The same days and hours on another zone's clocks. It holds until either zone changes them."""
        if not self.repeats:
            return replace(self, zone=zone)
        shift = wall_clock(at, zone) - wall_clock(at, self.zone)
        start = datetime.combine(at.date(), self.hours.start) + shift
        end = datetime.combine(at.date(), self.hours.end) + shift
        days = frozenset((day + (start.date() - at.date()).days) % 7 for day in self.days)
        return replace(self, days=days, hours=Hours(start.time(), end.time()), zone=zone)

    def same_from(self, other: "Schedule", now: datetime) -> bool:
        """Whether two UTC schedules open at the same times from `now` on, however they are spelt."""
        return self == other or self._outline(now) == other._outline(now)

    def _outline(self, now: datetime) -> tuple[list[Span], list[Span] | None]:
        """The first and the last fortnight. In UTC every week between them is alike."""
        first = self.opening(now)
        if first is None:
            return [], []
        head = list(self.spans(first, first + FORTNIGHT))
        closing = self.closing()
        return head, list(self.spans(max(first, closing - FORTNIGHT), closing)) if closing else None
