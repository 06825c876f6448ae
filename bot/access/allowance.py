"""An allowance: so much open time for one person in any period of a given length."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import accumulate

from bot.access.lifecycle import IN_FORCE, OUTGOING, GrantState
from bot.access.lines import span
from bot.access.requests import Grant
from bot.access.schedule import DAY, Schedule, Span, instant, merged, wall_clock

# Until another schedule begins, a year shows all that the weeks and the clock changes can add up to.
_A_YEAR = timedelta(weeks=53)
_ALWAYS = Schedule()


@dataclass(frozen=True)
class Booking:
    """Open time that counts under these rules: `times`, as far as they lie `within` what those rules gave."""

    rules: frozenset[str]
    line: int
    door_id: int
    times: Schedule
    within: Schedule = _ALWAYS

    def spans(self, since: datetime, until: datetime) -> Iterator[Span]:
        for start, end in self.times.spans(since, until):
            yield from self.within.spans(start, end)

    def until(self, end: datetime) -> "Booking":
        return replace(self, times=replace(self.times, end=min(self.times.end or end, end)))


# All the bookings of one person.
Tally = tuple[Booking, ...]


@dataclass(frozen=True)
class Allowance:
    time: timedelta
    period: timedelta

    def drawn(self, asked: Schedule, booked: Sequence[Booking], now: datetime) -> timedelta:
        """The most open time in any period that holds some of what is asked for. Time counts once, at any doors."""
        first = asked.opening(now)
        if first is None:
            return timedelta()
        starts = (max(one.times.start or first, first) for one in booked)
        years = merged(Span(start - self.period, start + _A_YEAR + self.period) for start in (first, *starts))
        last = asked.end + self.period if asked.end and asked.end < years[-1].end else years[-1].end
        asked = replace(asked, start=first)
        return max(self._fullest(asked, booked, since, min(until, last)) for since, until in years)

    def _fullest(self, asked: Schedule, booked: Sequence[Booking], since: datetime, until: datetime) -> timedelta:
        new = list(asked.spans(since, until))
        spans = merged([*new, *(part for one in booked for part in one.spans(since, until))])
        # No period holds more than one that begins as a door opens.
        periods = (Span(start, self._end(start, asked.zone)) for start, _ in spans)
        in_all, in_new = _Meter(spans), _Meter(new)
        return max((in_all.during(period) for period in periods if in_new.during(period)), default=timedelta())

    def _end(self, start: datetime, zone: str) -> datetime:
        """A week ends when the next begins on the door's clocks, even if they have gone forward an hour."""
        end = start + self.period
        return end if self.period % DAY else min(end, instant(wall_clock(start, zone) + self.period, zone))


class _Meter:
    """Measures spans that are in order and apart."""

    def __init__(self, spans: Sequence[Span]) -> None:
        self._spans = spans
        self._totals = list(accumulate((end - start for start, end in spans), initial=timedelta()))

    def during(self, period: Span) -> timedelta:
        return self._before(period.end) - self._before(period.start)

    def _before(self, at: datetime) -> timedelta:
        begun = bisect_left(self._spans, at, key=lambda one: one.start)
        return self._totals[begun] - max(self._spans[begun - 1].end - at, timedelta()) if begun else timedelta()


def bookings(line: Iterable[tuple[Grant, frozenset[str]]]) -> Iterator[Booking]:
    """What a line has used and will use, from its grants in their order, each with the rules that allowed it.

    Time that a rule once gave goes on counting under it while the line keeps that time, whether it was narrowed, which
    takes no rule, or extended under another.
    """
    earlier: list[tuple[Grant, frozenset[str]]] = []
    for grant, rules in line:
        if times := _times_given(grant):
            yield Booking(rules, grant.line, grant.door_id, times)
            for old, others in earlier:
                if old.door_id == grant.door_id and others - rules:
                    yield Booking(others, grant.line, grant.door_id, times, old.terms.schedule)
        earlier.append((grant, rules))


def _times_given(grant: Grant) -> Schedule | None:
    """One that has failed gives nothing from then on. Bringing it back is judged afresh."""
    if grant.idle and grant.state not in (*IN_FORCE, *OUTGOING):
        grant = replace(grant, state=GrantState.REVOKED, closed_at=grant.idle.since)
    given = span(grant)
    return given and replace(grant.terms.schedule, start=given.start, end=given.end)
