"""The WHEN of a command, on a door's own clocks."""

import re
from dataclasses import replace
from datetime import date, datetime, time, timedelta

from bot.access.requests import When
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours, midnight
from bot.language import phrases
from bot.language.grammar.dates import CALENDAR_DATE, DATE, read_date, read_first_day, read_last_day
from bot.language.phrases import DAYS, DURATION, HOURS, TIME, WEEKDAY, WORKING_DAYS, Unclear

BUSINESS_HOURS = (WORKING_DAYS, Hours(time(9), time(17)))
EXAMPLES = "for 2h, today, friday 9am-5pm, until 15 Jan, from 2027-03-01 to 2027-04-30 mon-fri 09:00-17:00"

# A time that starts a range, or a weekday that does, belongs to the daily hours or the days.
_NO_RANGE = rf"(?! ?-| to {TIME})"
_POINT = rf"{DATE}(?!-)(?:(?: ,| at)? {TIME}(?! ?-))?|{TIME}(?! ?-)(?:(?: on)? {DATE})?"
# The first that matches wins.
_CLAUSES = (
    ("hours", rf"(?:from )?({HOURS}|{TIME} (?:until|till) {TIME})"),
    ("length", rf"(?:for |by )?({DURATION})"),
    ("start", rf"(?:from|starting) ({_POINT})"),
    ("start", rf"(?:on )?({DATE}(?: ,| at)? {TIME}){_NO_RANGE}"),
    ("end", rf"(?:to|until|till|through|-) ({DATE})(?=(?: ,)? {HOURS})"),
    ("end", rf"(?:to|until|till|through|-) ({_POINT})"),
    ("no end", "(permanently|permanent|forever)"),
    ("week", "(this week)"),
    ("business", "((?:business|office) hours)"),
    ("date", rf"(?:on )?({CALENDAR_DATE})"),
    ("days", rf"(?:on )?({DAYS})"),
)
_PERIODS = ("length", "end", "no end", "week", "date")


class Incomplete(Unclear):
    """No end was given. `when` is what was."""

    def __init__(self, when: When) -> None:
        super().__init__("Say when it should end, or that it is permanent.")
        self.when = when


def read_when(text: str, today: date) -> When:
    """Read folded text. `today` is the date at the door."""
    clauses = _with_roles(_clauses(text), text)
    periods = [name for name in _PERIODS if name in clauses]
    if len(periods) > 1 or clauses.keys() >= {"date", "start"}:
        raise Unclear(f"“{text[:100]}” gives more than one period. Try one such as: {EXAMPLES}.")
    days, hours = BUSINESS_HOURS if "business" in clauses else (EVERY_DAY, ALL_DAY)
    when = When(
        days=phrases.days(clauses["days"]) if "days" in clauses else days,
        hours=phrases.hours(clauses["hours"]) if "hours" in clauses else hours,
    )
    if "start" in clauses:
        when = _with_start(when, clauses["start"], clauses.get("end", ""), today)
    if not periods:
        raise Incomplete(when)
    match periods[0]:
        case "length":
            return replace(when, duration=phrases.duration(clauses["length"]))
        case "week":
            return through(when, today + DAY * (6 - today.weekday()))
        case "date":
            return _on_one_day(when, read_date(clauses["date"], today), today)
        case "end":
            return _with_end(when, clauses.get("start", ""), clauses["end"], today)
    return when


def read_moment(text: str, today: date) -> datetime:
    """A date and a time, past or future."""
    day, clock = _day_and_time(text)
    if not clock or not re.fullmatch(_POINT, text):
        raise Unclear("After “at”, give a date and a time, such as 2027-01-12 18:30 or last tuesday 6pm.")
    return _at(read_date(day, today, look_back=timedelta(days=182)) if day else today, clock)


def starting(when: When, first_day: date) -> When:
    """Start with a whole day, but without the end of the night shift that began the day before."""
    opens = when.hours.start if when.hours.past_midnight else time()
    return replace(when, start=datetime.combine(first_day, opens))


def through(when: When, last_day: date) -> When:
    """End after a whole day, and after the night shift that starts on it."""
    closes = when.hours.end if when.hours.past_midnight else time()
    return replace(when, end=datetime.combine(last_day + DAY, closes))


def _clauses(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    while text := text.lstrip(" ,"):
        matches = ((name, re.match(rf"{pattern}(?= |$)", text)) for name, pattern in _CLAUSES)
        name, match = next(((name, match) for name, match in matches if match), ("", None))
        if match is None or name in found:
            raise Unclear(f"I did not understand “{text[:100]}”. Times look like: {EXAMPLES}.")
        found[name], text = match[1], text[match.end() :]
    return found


def _with_roles(clauses: dict[str, str], text: str) -> dict[str, str]:
    """Settle what a lone weekday, a date or a range of times stands for, which depends on the rest."""
    order, periods = list(clauses), clauses.keys() & {*_PERIODS, "start"}
    if order == ["hours"] and text.startswith("from "):
        return clauses | {"date": "today"}
    ends_at_a_time = periods == {"end"} and re.fullmatch(TIME, clauses["end"])
    if re.fullmatch(WEEKDAY, clauses.get("days", "")) and (not periods or ends_at_a_time):
        clauses = {"date" if name == "days" else name: value for name, value in clauses.items()}
        order = list(clauses)
    if order == ["hours", "date"] and phrases.hours(clauses["hours"]).past_midnight:
        raise Unclear(f"“{text}” could be the night before or after. Put the day on which it starts first.")
    if {"date", "end"} <= clauses.keys() and "start" not in clauses and order.index("date") < order.index("end"):
        return {"start" if name == "date" else name: value for name, value in clauses.items()}
    return clauses


def _with_start(when: When, start: str, end: str, today: date) -> When:
    day, clock = _day_and_time(start)
    first_day = read_first_day(day, _day_and_time(end)[0], today) if day else today
    return replace(when, start=_at(first_day, clock)) if clock else starting(when, first_day)


def _with_end(when: When, start: str, end: str, today: date) -> When:
    day, clock = _day_and_time(end)
    first_day = when.start.date() if when.start else today
    last_day = read_last_day(day, first_day, today) if day else first_day
    if not clock:
        return through(when, last_day)
    at = _at(last_day, clock)
    if not day and when.start:
        if start_clock := _day_and_time(start)[1]:
            phrases.hours(f"{start_clock}-{clock}")  # Refuses “9:00 to 5:00”, which is not meant as a night.
        if at < when.start:
            at += DAY
    return replace(when, end=at)


def _on_one_day(when: When, day: date, today: date) -> When:
    if when.hours == ALL_DAY:
        return replace(when, start=None if day == today else midnight(day), end=midnight(day + DAY))
    start = datetime.combine(day, when.hours.start)
    end = datetime.combine(day + DAY if when.hours.overnight else day, when.hours.end)
    return When(start, end) if when.days == EVERY_DAY else replace(when, start=start, end=end)


def _day_and_time(point: str) -> tuple[str, str]:
    """Either may be empty."""
    day, clock = re.search(DATE, re.sub(TIME, "", point)), re.search(TIME, point)
    return day[0] if day else "", clock[0] if clock else ""


def _at(day: date, clock: str) -> datetime:
    """A day's midnight is the one that ends it."""
    return datetime.combine(day + DAY if clock in ("midnight", "24:00") else day, phrases.time_of_day(clock))
