"""The WHEN of a command, on a door's own clocks."""

import re
from dataclasses import replace
from datetime import date, datetime, time, timedelta

from bot.access import phrases
from bot.access.phrases import DAYS, DURATION, HOURS, TIME, WEEKDAY, WORKING_DAYS, Unclear
from bot.access.requests import When
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours, midnight
from bot.slack.grammar.dates import CALENDAR_DATE, DATE, read_date

BUSINESS_HOURS = (WORKING_DAYS, Hours(time(9), time(17)))
EXAMPLES = "for 2h, today, friday 9am-5pm, until 15 Jan, from 2027-03-01 to 2027-04-30 mon-fri 09:00-17:00"

# A time that starts a range, or a weekday that does, belongs to the daily hours or the days.
_POINT = rf"{DATE}(?!-)(?:(?: ,| at)? {TIME}(?! ?-))?|{TIME}(?! ?-)(?: {CALENDAR_DATE})?"
_CLAUSES = {
    "length": rf"(?:for )?({DURATION})",
    "start": rf"(?:from|starting) ({_POINT})",
    "end": rf"(?:to|until|till|through|-) ({_POINT})",
    "no end": "(permanently|permanent|forever)",
    "week": "(this week)",
    "business": "((?:business|office) hours)",
    "date": rf"(?:on )?({CALENDAR_DATE})",
    "days": rf"(?:on )?({DAYS})",
    "hours": rf"(?:from )?({HOURS})",
}
_PERIODS = ("length", "end", "no end", "week", "date")


class Incomplete(Unclear):
    """No end was given. `when` is what was."""

    def __init__(self, when: When) -> None:
        super().__init__("Say when it should end, or that it is permanent.")
        self.when = when


def read_when(text: str, today: date) -> When:
    """Read folded text. `today` is the date at the door."""
    clauses = _clauses(text)
    if not clauses.keys() & {*_PERIODS, "start"} and re.fullmatch(WEEKDAY, clauses.get("days", "")):
        clauses["date"] = clauses.pop("days")
    if clauses.keys() >= {"date", "end"} and "start" not in clauses:
        clauses["start"] = clauses.pop("date")
    periods = [name for name in _PERIODS if name in clauses]
    if len(periods) > 1 or clauses.keys() >= {"date", "start"}:
        raise Unclear(f"“{text}” gives more than one period. Try one such as: {EXAMPLES}.")
    days, hours = BUSINESS_HOURS if "business" in clauses else (EVERY_DAY, ALL_DAY)
    when = When(
        start=_point(clauses["start"], today)[0] if "start" in clauses else None,
        days=phrases.days(clauses["days"]) if "days" in clauses else days,
        hours=phrases.hours(clauses["hours"]) if "hours" in clauses else hours,
    )
    if not periods:
        raise Incomplete(when)
    return _with_period(when, periods[0], clauses[periods[0]], today)


def read_moment(text: str, today: date) -> datetime:
    """A date and a time, past or future."""
    if not re.fullmatch(_POINT, text) or not re.search(TIME, text):
        raise Unclear("After “at”, give a date and a time, such as 2027-01-12 18:30 or last tuesday 6pm.")
    day = re.search(DATE, re.sub(TIME, "", text))
    on = read_date(day[0], today, look_back=timedelta(days=182)) if day else today
    return datetime.combine(on, phrases.time_of_day(re.findall(TIME, text)[-1]))


def _clauses(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    while text := text.lstrip(" ,"):
        matches = ((name, re.match(rf"{pattern}(?= |$)", text)) for name, pattern in _CLAUSES.items())
        name, match = next(((name, match) for name, match in matches if match), ("", None))
        if match is None or name in found:
            raise Unclear(f"I did not understand “{text[:100]}”. Times look like: {EXAMPLES}.")
        found[name], text = match[1], text[match.end() :]
    return found


def _with_period(when: When, period: str, text: str, today: date) -> When:
    match period:
        case "length":
            return replace(when, duration=phrases.duration(text))
        case "week":
            return replace(when, end=midnight(today + DAY * (7 - today.weekday())))
        case "date":
            return _on_one_day(when, read_date(text, today), today)
        case "end":
            # A bare time or weekday is the next one after the start.
            relative = when.start and not re.search(CALENDAR_DATE, text)
            end, timed = _point(text, when.start.date() if when.start and relative else today)
            if not timed:
                return through(when, end.date())
            overnight = when.start and end < when.start and re.fullmatch(TIME, text)
            ends_the_day = re.search("midnight|24:00", text)
            return replace(when, end=end + DAY if overnight or ends_the_day else end)
    return when


def through(when: When, last_day: date) -> When:
    """End after a whole day, and after the night shift that starts on it."""
    overnight = when.hours.overnight and when.hours != ALL_DAY
    end = datetime.combine(last_day + DAY, when.hours.end if overnight else time())
    return replace(when, end=end)


def _on_one_day(when: When, day: date, today: date) -> When:
    if when.hours == ALL_DAY:
        return replace(when, start=None if day == today else midnight(day), end=midnight(day + DAY))
    start = datetime.combine(day, when.hours.start)
    end = datetime.combine(day + DAY * when.hours.overnight, when.hours.end)
    return When(start, end) if when.days == EVERY_DAY else replace(when, start=start, end=end)


def _point(text: str, today: date) -> tuple[datetime, bool]:
    """A date, a time or both, and whether a time was given."""
    times, day = re.findall(TIME, text), re.search(DATE, re.sub(TIME, "", text))
    at = phrases.time_of_day(times[-1]) if times else time()
    return datetime.combine(read_date(day[0], today) if day else today, at), bool(times)
