"""What an approval means, worked out instant by instant. It shares no code with the bot.

Days and hours lie on the half hour, and so do the clock changes of the zones used here.
"""

from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

TICK = timedelta(minutes=30)
SHUT = (-1, False)


def floor(at):
    return at.replace(minute=at.minute // 30 * 30, second=0, microsecond=0)


def ticks(since, length):
    """`since` itself, then every half hour after it."""
    return [since, *(floor(since) + n * TICK for n in range(1, length // TICK))]


@cache
def wall(tick, zone):
    """The latest time that the zone's clocks have shown.

    So a time that happens twice is reached at its first occurrence, and a skipped one at the jump.
    """
    return max((tick - n * TICK).astimezone(ZoneInfo(zone)).replace(tzinfo=None) for n in range(4))


@dataclass(frozen=True)
class Allowance:
    """A naive start or end is a time on the zone's clocks, and an aware one is an instant."""

    level: int
    remote: bool = False
    zone: str = "UTC"
    start: datetime | None = None
    end: datetime | None = None
    days: frozenset[int] = frozenset(range(7))
    opens: time = time()
    closes: time = time()

    @property
    def rank(self):
        return self.level, self.remote

    def ended(self, at):
        return self.end is not None and self._reached(self.end, at)

    def is_open(self, at):
        if (self.start and not self._reached(self.start, at)) or self.ended(at):
            return False
        shown = wall(floor(at), self.zone)
        today, clock = shown.weekday(), shown.time()
        if self.opens < self.closes:
            return today in self.days and self.opens <= clock < self.closes
        return today in self.days if clock >= self.opens else clock < self.closes and (today - 1) % 7 in self.days

    def _reached(self, edge, at):
        return edge <= (at if edge.tzinfo else wall(floor(at), self.zone))


def best(allowances, at):
    return max((one.rank for one in allowances if one.is_open(at)), default=SHUT)


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)
