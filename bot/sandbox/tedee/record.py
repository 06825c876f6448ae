"""What opens a door, and when: a principal's record, a keypad PIN, or a link."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from bot.sandbox.tedee.reading import Overnight

GUEST, ADMIN, OWNER, NO_LEVEL = range(4)
# They run backwards, so that a client which compares whole timestamps gets caught.
ARBITRARY_DATES = (date(2020, 12, 31), date(2020, 12, 14))


@dataclass(frozen=True, slots=True, kw_only=True)
class Timed:
    """Dates, hours and weekdays are UTC. Every interval includes its start and not its end."""

    start: datetime | None = None
    end: datetime | None = None
    day_start: time | None = None
    day_end: time | None = None
    weekdays: int | None = None
    # The dates inside `dayStartTime` and `dayEndTime`. They decide nothing.
    hour_dates: tuple[date, date] = field(default=ARBITRARY_DATES, compare=False)
    overnight: Overnight = "from_named_day"

    def expired(self, at: datetime) -> bool:
        return self.end is not None and self.end <= at

    def covers(self, at: datetime, zone: tzinfo = UTC) -> bool:
        started = self.start is None or self.start <= at
        return started and not self.expired(at) and self._in_hours(at.astimezone(zone))

    def _in_hours(self, at: datetime) -> bool:
        if self.day_start is None or self.day_end is None:
            return self._names_day(at)
        if self.day_start <= self.day_end:
            return self._names_day(at) and self.day_start <= at.time() < self.day_end
        if self.overnight == "never":
            return False
        if at.time() < self.day_end:
            return self._names_day(at - timedelta(days=1) if self.overnight == "from_named_day" else at)
        return self.day_start <= at.time() and self._names_day(at)

    def _names_day(self, at: datetime) -> bool:
        return self.weekdays is None or bool(self.weekdays & 1 << at.weekday())


@dataclass(frozen=True, slots=True, kw_only=True)
class Record(Timed):
    """`who` is a lower-case email or a group id.

    What a level past 3 gives is not documented. Here it opens, which is the worst case.
    """

    id: str
    who: str
    level: int = GUEST
    remote: bool = False

    @property
    def for_group(self) -> bool:
        return "@" not in self.who

    def opens(self, at: datetime) -> bool:
        return self.level != NO_LEVEL and self.covers(at)


@dataclass(frozen=True, slots=True, kw_only=True)
class Pin(Timed):
    id: int
    alias: str
    code: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Link(Timed):
    id: str
    name: str
    description: str | None
    doors: tuple[int, ...]
    url: str
