"""The records that `access-bot selftest` writes. None of them ever opens, so one that is left behind lets nobody in.

Each lasts for a part of one Wednesday, decades from now or long ago, and names only Saturday or Sunday. No time zone
moves a day that far.
"""

from datetime import UTC, datetime, time

from bot.access.schedule import Hours, Schedule
from bot.access.terms import Level, Terms

_SATURDAY, _SUNDAY = 5, 6


def _never(year: int, day: int, weekday: int, opens: int, closes: int) -> Terms:
    start, end = (datetime(year, 1, day, hour, tzinfo=UTC) for hour in (12, 13))
    return Terms(Level.GUEST, False, Schedule(start, end, frozenset({weekday}), Hours(time(opens), time(closes))))


FIRST = _never(2099, 7, _SATURDAY, 2, 3)
CHANGED = _never(2099, 14, _SUNDAY, 4, 5)
OVERNIGHT = _never(2099, 14, _SATURDAY, 23, 1)
EXPIRED = _never(2020, 1, _SATURDAY, 2, 3)


def is_trial(terms: Terms) -> bool:
    return terms in (FIRST, CHANGED, OVERNIGHT, EXPIRED)
