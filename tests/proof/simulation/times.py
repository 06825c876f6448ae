"""Comparing allowances and records by trying them, instant by instant."""

from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from tests.proof.oracle import SHUT, TICK, Allowance, floor, ticks, wall

SECOND, MINUTE, HOUR = timedelta(seconds=1), timedelta(minutes=1), timedelta(hours=1)
DAY, WEEK = timedelta(days=1), timedelta(days=7)
NO_LEVEL, UNKNOWN_LEVEL = 3, 4


@dataclass(frozen=True)
class Wish:
    """What is asked for. One with a `length` runs for that long from its approval."""

    terms: Allowance
    length: timedelta | None = None

    def at(self, now):
        start = now.replace(microsecond=0)
        return replace(self.terms, start=start, end=start + self.length) if self.length else self.terms

    def but(self, **terms):
        return replace(self, terms=replace(self.terms, **terms))


def instant(edge, zone):
    """When a time on the zone's clocks is first reached."""
    if edge is None or edge.tzinfo:
        return edge
    near = floor(edge.replace(tzinfo=ZoneInfo(zone)).astimezone(UTC))
    return next(tick for tick in (near + n * TICK for n in range(-3, 4)) if wall(tick, zone) >= edge)


def span(one):
    """The start and the end of an allowance or a record."""
    zone = getattr(one, "zone", "UTC")
    return instant(one.start, zone), instant(one.end, zone)


def rank_at(one, at):
    is_open = one and (one.is_open(at) if isinstance(one, Allowance) else one.opens(at))
    return (one.level, one.remote) if is_open else SHUT


def instants(now, things, *, far=False):
    """Each edge, and a week around it. `far` adds weeks that lie beyond the next changes of the clocks."""
    edges = {edge for one in things for edge in span(one) if edge and edge > now}
    weeks = {now, *edges, *(max(now, edge - WEEK) for edge in edges), *[now + 26 * WEEK, now + 150 * WEEK] * far}
    covered = now - TICK
    yield from (edge - SECOND for edge in sorted(edges) if edge - SECOND > now)
    for since in sorted(weeks):
        yield since
        start, covered = max(since, covered), since + WEEK + HOUR
        yield from ticks(floor(start), covered - start + TICK)[1:]


def within(one, other, now):
    """Whether `one` gives nothing from now on that `other` does not."""
    if one.level > other.level or one.remote > other.remote:
        return False
    times = instants(now, [one, other], far=True)
    return not any(rank_at(one, at) > SHUT and rank_at(other, at) == SHUT for at in times)


def overlap(one, other, now):
    return any(rank_at(one, at) > SHUT and rank_at(other, at) > SHUT for at in instants(now, [one, other]))


def opens_again(one, now):
    return overlap(one, one, now)


def total_length(spans):
    """The time that any of them covers."""
    total, reached = timedelta(0), None
    for start, end in sorted(spans):
        start = max(start, reached or start)
        total, reached = total + max(end - start, timedelta(0)), max(start, end)
    return total


def on_local_clocks(record, zone, now):
    """A record's UTC days and hours as the door's clocks show them today."""
    terms = Allowance(record.level, record.remote, zone, record.start, record.end)
    if record.weekdays is None and record.day_start is None:
        return terms
    monday, shift = date(2024, 1, 1), now.astimezone(ZoneInfo(zone)).utcoffset()
    opens, closes = (datetime.combine(monday, hour or time()) + shift for hour in (record.day_start, record.day_end))
    days = frozenset((day + opens.weekday()) % 7 for day in range(7) if (record.weekdays or 127) & 1 << day)
    return replace(terms, days=days, opens=opens.time(), closes=closes.time())


def bars(record):
    """Tedee would not take such a record back, so nothing may be written over it."""
    return record is not None and record.level >= NO_LEVEL


def same_terms(one, other):
    return (one and replace(one, id="")) == (other and replace(other, id=""))
