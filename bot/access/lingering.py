"""Keeping a link in Tedee between its openings.

Tedee may remove one at its end date, and the secret goes with it. So a record that has a successor is given an end
beyond its last opening, and is rewritten while it is shut. It never opens at a time that the planned one would not.
"""

from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

from bot.access.plan import Plan, shut
from bot.access.schedule import Hours, Schedule
from bot.access.terms import Terms


def lingering(planned: Plan, approved: Terms, now: datetime, *, exists: bool) -> Plan:
    """`exists` is whether Tedee holds the secret now."""
    record, last = planned.record, approved.schedule.end
    if record is None:  # It has opened for the last time, but can be extended until its end.
        return Plan(shut(approved) if exists and not approved.schedule.expired(now) else None, planned.again)
    schedule = record.schedule
    if schedule.end is None or last is None or schedule.end >= last:
        return planned
    if not schedule.repeats:
        last_day = datetime.combine((schedule.end - timedelta.resolution).astimezone(UTC), time(), UTC)
        if (schedule.start or now) < last_day and now < last_day:
            return Plan(record, min(last_day, planned.again or last_day))
        schedule = _weekly(schedule, last_day)
    reopens = replace(schedule, end=None).opening(record.schedule.end or now)
    return Plan(replace(record, schedule=replace(schedule, end=min(reopens or last, last))), planned.again)


def _weekly(stretch: Schedule, day: datetime) -> Schedule:
    """What is left of a stretch on its last day in UTC, as hours that do not come round again for a week."""
    assert stretch.end
    closes = stretch.end.astimezone(UTC).time()
    return Schedule(max(stretch.start or day, day), None, frozenset({day.weekday()}), Hours(time(), closes))
