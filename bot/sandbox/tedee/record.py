"""One principal's access to one door, and when it opens."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta

from bot.sandbox.tedee.reading import Overnight

GUEST, ADMIN, OWNER, NO_LEVEL = range(4)
# They run backwards, so that a client which compares whole timestamps gets caught.
ARBITRARY_DATES = (date(2020, 12, 31), date(2020, 12, 14))


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    """`who` is a lower-case email or a group id. Dates, hours and weekdays are UTC.

    What a level past 3 gives is not documented. Here it opens, which is the worst case.
    """

    id: str
    who: str
    level: int = GUEST
    remote: bool = False
    start: datetime | None = None
    end: datetime | None = None
    day_start: time | None = None
    day_end: time | None = None
    weekdays: int | None = None
    # The dates inside `dayStartTime` and `dayEndTime`. They decide nothing.
    hour_dates: tuple[date, date] = field(default=ARBITRARY_DATES, compare=False)
    overnight: Overnight = "from_named_day"

    @property
    def for_group(self) -> bool:
        return "@" not in self.who

    def expired(self, at: datetime) -> bool:
        return self.end is not None and self.end <= at

    def opens(self, at: datetime) -> bool:
        """Whether the terms cover this instant. Every interval includes its start and not its end."""
        started = self.start is None or self.start <= at
        return self.level != NO_LEVEL and started and not self.expired(at) and self._in_hours(at)

    def _in_hours(self, at: datetime) -> bool:
        at = at.astimezone(UTC)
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
