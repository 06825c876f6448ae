"""What a weekday, a date or a time stands for, which depends on the rest of the WHEN.

Each rule rewrites what was said into a plainer way to say it, or returns None.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

from bot.language import phrases
from bot.language.grammar.clauses import Said
from bot.language.grammar.clocks import PART, PARTS, as_clock
from bot.language.grammar.dates import WEEK
from bot.language.grammar.lengths import read_length
from bot.language.phrases import WEEKDAY, Unclear


def settle(said: Said) -> tuple[Said, bool]:
    """The same WHEN with each role settled, and whether that took an assumption."""
    assumed = False
    for rule, assumes in _RULES:
        if settled := rule(said):
            said, assumed = settled, assumed or assumes
    return said, assumed


def _has_period(said: Said) -> bool:
    return bool(said.date or said.first or said.last or said.length or said.forever)


def _is_weekday(text: str) -> bool:
    return bool(re.fullmatch(WEEKDAY, text))


def _as_date(said: Said) -> Said:
    order = tuple("date" if role == "days" else role for role in said.order)
    return replace(said, date=said.days, days="", order=order)


def _weekday_in_a_week(said: Said) -> Said | None:
    """next week on thursday"""
    if _is_weekday(said.days) and re.fullmatch(WEEK, said.date):
        return replace(said, date=f"{said.days} {said.date}", days="")
    return None


def _run_in_a_later_week(said: Said) -> Said | None:
    """monday to wednesday next week"""
    run = re.fullmatch(f"({WEEKDAY}) (?:-|to|through) ({WEEKDAY})", said.days)
    if run and re.fullmatch(WEEK, said.date) and "next" in said.date and not (said.first or said.last):
        return replace(said, first=f"{run[1]} {said.date}", last=run[2], date="", days="")
    return None


def _day_after_an_end(said: Said) -> Said | None:
    """until 5pm, on friday"""
    if not said.last and ("end", "date") in pairwise(said.order):
        return replace(said, last=said.date, date="")
    if not said.last and ("end", "days") in pairwise(said.order) and _is_weekday(said.days):
        return replace(said, last=said.days, days="")
    return None


def _lone_weekday(said: Said) -> Said | None:
    """friday 9am-5pm"""
    return _as_date(said) if _is_weekday(said.days) and not _has_period(said) else None


def _weekday_that_starts(said: Said) -> Said | None:
    """wednesday for 3 days, wednesday until friday. After a longer period, it limits that: for 30d mon."""
    if not _is_weekday(said.days) or said.date or said.first:
        return None
    if said.before("days", "last") or said.before("days", "length") or ("start", "days") in pairwise(said.order):
        return _as_date(said)
    if said.length and (length := read_length(said.length)).months == 0 and length.rest < timedelta(weeks=1):
        return _as_date(said)
    return None


def _run_with_no_period(said: Said) -> Said | None:
    """monday through friday, thursday and friday. “mon-fri” is the working week, which still needs an end."""
    run = re.fullmatch(f"({WEEKDAY}) (-|to|through|and) ({WEEKDAY})", said.days)
    if not run or _has_period(said) or said.days == "mon - fri":
        return None
    apart = (phrases.weekday(run[3]) - phrases.weekday(run[1])) % 7
    return replace(said, first=run[1], last=run[3], days="") if apart == 1 or (apart and run[2] != "and") else None


def _lone_weekend(said: Said) -> Said | None:
    """weekend"""
    return replace(said, date="this weekend", days="") if said.days == "weekend" and not _has_period(said) else None


def _hours_from(said: Said) -> Said | None:
    """from 1pm to 5pm"""
    return replace(said, date="today") if said.order == ("opens", "closes") and "from" in said.text else None


def _hours_with_no_day(said: Said) -> Said | None:
    """2-4pm, in the afternoon, all day"""
    hours = (said.opens and not said.end) or said.whole or re.fullmatch(PART, said.part)
    return replace(said, date="today") if hours and not (_has_period(said) or said.days) else None


def _time_with_no_day(said: Said) -> Said | None:
    """3pm for 2h"""
    bare = said.start and not (said.first or said.date or re.search("from|starting", said.text))
    return replace(said, first="today") if bare else None


def _part_with_an_end(said: Said) -> Said | None:
    """tonight until 11"""
    if not (said.date and said.end and said.part in PARTS) or said.start or said.last or said.opens:
        return None
    return replace(said, opens=as_clock(said.part, "start"), closes=as_clock(said.end, "end"), end="", part="")


def _date_that_starts(said: Said) -> Said | None:
    """tomorrow until friday, friday until 5pm"""
    if said.date and not said.first and (said.before("date", "last") or (said.end and said.before("date", "end"))):
        if "weekend" in said.date:
            raise Unclear("Say “weekends” for every weekend, or “from saturday” to start then.")
        return replace(said, first=said.date, date="")
    return None


def _date_of_a_time(said: Said) -> Said | None:
    """tomorrow from 9am for 2h, wednesday for 3 days"""
    if not said.date or said.first or said.last or not (said.start or said.length):
        return None
    if said.start or (length := read_length(said.length)).months or not length.rest % timedelta(days=1):
        return replace(said, first=said.date, date="")
    if said.date in ("today", "now", "right now") and not (said.part or said.opens):
        return replace(said, date="")
    raise Unclear(f"Say at what time it should start, like {said.date} at 2pm for {said.length}.")


# In order, each with whether it assumes something.
_RULES: tuple[tuple[Callable[[Said], Said | None], bool], ...] = (
    (_weekday_in_a_week, False),
    (_run_in_a_later_week, False),
    (_day_after_an_end, False),
    (_lone_weekday, False),
    (_weekday_that_starts, True),
    (_run_with_no_period, True),
    (_lone_weekend, True),
    (_hours_from, False),
    (_hours_with_no_day, True),
    (_time_with_no_day, True),
    (_part_with_an_end, True),
    (_date_that_starts, False),
    (_date_of_a_time, True),
)
