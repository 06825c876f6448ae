"""Durations, weekdays and hours as people write them, in commands and in the policy.

The patterns are for text that has been through `names.fold`.
"""

import re
from datetime import time, timedelta
from itertools import pairwise

from bot.access.names import fold
from bot.access.schedule import ALL_DAY, EVERY_DAY, Hours

LONGEST = timedelta(days=3660)
WORKING_DAYS = frozenset(range(5))

_UNITS = {"m": timedelta(minutes=1), "h": timedelta(hours=1), "d": timedelta(days=1), "w": timedelta(weeks=1)}
_UNIT = "minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|wks?|w"
_AMOUNT = rf"([0-9]{{1,6}}(?:\.[0-9]{{1,2}})? ?|an? |one )({_UNIT})(?![a-z])"
_DAY_SETS = {
    "weekdays": WORKING_DAYS,
    "weekends": EVERY_DAY - WORKING_DAYS,
    "weekend": EVERY_DAY - WORKING_DAYS,
    "daily": EVERY_DAY,
    "every day": EVERY_DAY,
}

DURATION = rf"{_AMOUNT}(?: ?{_AMOUNT})*"
WEEKDAY = "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)"
_DAY_RUN = rf"(?:{'|'.join(_DAY_SETS)}|{WEEKDAY}s?(?:(?: ?- ?| to ){WEEKDAY}s?)?)"
DAYS = rf"{_DAY_RUN}(?:(?: , | and ){_DAY_RUN})*"
TIME = r"(?:[0-9]{1,2}(?::[0-9]{2})? ?[ap]m|[0-9]{1,2}:[0-9]{2}|noon|midnight)"
HOURS = rf"{TIME}(?: ?- ?| to ){TIME}"


class Unclear(ValueError):
    """Text that cannot be read with certainty. The message says how to write it."""


def duration(text: str) -> timedelta:
    folded = fold(text)
    if not re.fullmatch(DURATION, folded):
        raise Unclear(f"“{text}” is not a duration. Write it like 90 min, 8h, 30d or 1 week.")
    amounts = [(float(n) if n[0].isdigit() else 1, _UNITS[unit[0]]) for n, unit in re.findall(_AMOUNT, folded)]
    # “2 hours a day” is not 26 hours.
    if any(earlier <= later for earlier, later in pairwise(unit for _, unit in amounts)):
        raise Unclear(f"“{text[:100]}” is not one duration. Write it like 1h 30m, or like 1 week 09:00-11:00.")
    total = sum((unit * number for number, unit in amounts), timedelta())
    if not _UNITS["m"] <= total <= LONGEST:
        raise Unclear(f"“{text}” must be between a minute and ten years.")
    return total // _UNITS["m"] * _UNITS["m"]


def weekday(text: str) -> int:
    return ("mon", "tue", "wed", "thu", "fri", "sat", "sun").index(text[:3])


def days(text: str) -> frozenset[int]:
    chosen: set[int] = set()
    for run in re.findall(_DAY_RUN, text):
        if run in _DAY_SETS:
            chosen |= _DAY_SETS[run]
        else:
            ends = [weekday(name) for name in re.findall(WEEKDAY, run)]
            chosen |= {(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)}
    return frozenset(chosen)


def time_of_day(text: str) -> time:
    if text in ("midnight", "24:00"):
        return time()
    if text == "noon":
        return time(12)
    numbers = [int(number) for number in re.findall("[0-9]+", text)]
    hour = numbers[0]
    minute = numbers[1] if len(numbers) > 1 else 0
    twelve_hour = text.endswith("m")
    if minute > 59 or hour not in (range(1, 13) if twelve_hour else range(24)):
        raise Unclear(f"“{text}” is not a time of day. Write it like 09:00 or 5pm.")
    if twelve_hour:
        hour = hour % 12 + (12 if text.endswith("pm") else 0)
    return time(hour, minute)


def hours(text: str) -> Hours:
    start, end = re.findall(TIME, text)
    parsed = Hours(time_of_day(start), time_of_day(end))
    if parsed.start == parsed.end and not (parsed == ALL_DAY and start != end):
        raise Unclear(f"The hours {text} start and end at the same time, so the door would never open.")
    if _may_mean_pm(start, end, parsed):
        raise Unclear(f"“{text}” can be read in two ways. Write it like 9am-5pm or 09:00-17:00.")
    return parsed


def _may_mean_pm(start: str, end: str, parsed: Hours) -> bool:
    """Whether a 24-hour reading adds twelve hours that nobody meant, as in 9:00-5:00 or 1:00-5:00pm."""
    bare = "(?:[1-9]|1[01]):[0-9]{2}"
    if re.fullmatch(bare, end):
        return (
            parsed.overnight
            and not re.match("1[3-9]|2[0-9]", start)
            and parsed.start < parsed.end.replace(hour=parsed.end.hour + 12)
        )
    if re.fullmatch(bare, start) and end.endswith("pm"):
        return parsed.start.replace(hour=parsed.start.hour + 12) < parsed.end
    return False


def weekly(text: str) -> tuple[frozenset[int], Hours]:
    """Days, hours or both: “mon-fri 07:00-20:00”."""
    match = re.fullmatch(rf"({DAYS})?(?: , | )?({HOURS})?", fold(text))
    if not match or not any(match.groups()):
        raise Unclear(f"“{text}” is not days and hours. Write it like mon-fri 07:00-20:00.")
    return days(match[1]) if match[1] else EVERY_DAY, hours(match[2]) if match[2] else ALL_DAY
