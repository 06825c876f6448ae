"""The planner: from one principal's grants on one door to the single record that Tedee should hold."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from itertools import zip_longest

from bot.access.schedule import DAY, Schedule
from bot.access.terms import HORIZON, MEMBERSHIP, Stretch, Terms, stretches


@dataclass(frozen=True)
class Plan:
    record: Terms | None
    again: datetime | None


def plan(grants: Sequence[Terms], base: Terms | None, now: datetime, *, may_repeat: bool = True) -> Plan:
    """The record to hold now, and when to plan again.

    `base` is what Tedee gives without the bot. A record hides it even while closed, so over a base
    the record exists only during a stretch. With no base it is written ahead of time.
    """
    openings = [opening for grant in grants if (opening := grant.schedule.opening(now))]
    if not openings:
        return Plan(None, None)
    since = min(openings)
    horizon, fresh_look = _horizon(since), now + HORIZON / 2
    first = next(stretches(grants, since, horizon, above=[base] if base else []), None)
    if first is None:
        return Plan(None, fresh_look)
    if base and first.start > now:
        return Plan(None, min(first.start, fresh_look))
    options = [_plain(first, grants, now, horizon)]
    if base is None and may_repeat:
        options += filter(None, (_repeating(grant, grants, since, horizon) for grant in grants))
    record = max(options, key=lambda terms: (terms.schedule.end is None, terms.schedule.end))
    if record.schedule.start == now:
        record = replace(record, schedule=replace(record.schedule, start=now.replace(microsecond=0)))
    return Plan(record, min(record.schedule.end or fresh_look, fresh_look))


def plan_membership(grants: Sequence[Terms], prior: Terms | None, now: datetime) -> Plan:
    """Tedee keeps no times for a membership, so it is there only while a grant is open."""
    edges = (edge for grant in grants for edge in (grant.schedule.start, grant.schedule.end) if edge and edge > now)
    wanted = prior is None and any(grant.schedule.is_open(now) for grant in grants)
    return Plan(MEMBERSHIP if wanted else None, min(edges, default=None))


def shut(terms: Terms) -> Terms | None:
    """A record that never opens and lasts as long as these terms: their last minute, on another day of the week."""
    if (end := terms.schedule.end) is None:
        return None
    another_day = (end.astimezone(UTC) + 3 * DAY).weekday()
    return replace(terms, schedule=Schedule(end - timedelta(minutes=1), end, frozenset({another_day})))


def _horizon(since: datetime) -> datetime:
    """The first of a month. A record may end here, and an end that moved with the clock would never be in place."""
    return (since + HORIZON + 31 * DAY).replace(day=1, hour=0, minute=0, second=0, microsecond=0)


def _plain(stretch: Stretch, grants: Sequence[Terms], now: datetime, horizon: datetime) -> Terms:
    """One stretch as a start and an end. It outlasts the horizon as far as one unbroken grant does."""
    ends: list[datetime | None] = [stretch.end]
    if stretch.end == horizon:
        ends += (
            grant.schedule.end
            for grant in grants
            if not grant.schedule.repeats and grant.rank_at(horizon) == stretch.rank
        )
    end = None if None in ends else max(filter(None, ends))
    permanent = end is None and stretch.start == now
    return Terms(*stretch.rank, Schedule(None if permanent else stretch.start, end))


def _repeating(grant: Terms, grants: Sequence[Terms], since: datetime, horizon: datetime) -> Terms | None:
    """A grant's days and hours in UTC, for as long as they reproduce every stretch exactly."""
    if not grant.schedule.repeats or grant.schedule.opening(since) != since:
        return None
    schedule = replace(grant.schedule.in_zone("UTC", since), start=since)
    if schedule.hours.backwards:
        return None  # Tedee does not say what hours that cross midnight UTC mean.
    record = replace(grant, schedule=schedule)
    matched = None
    for wanted, given in zip_longest(stretches(grants, since, horizon), stretches([record], since, horizon)):
        if wanted != given:
            break
        matched = wanted.end
    else:
        if not schedule.expired(horizon):
            return record
    return replace(record, schedule=replace(schedule, end=matched)) if matched else None
