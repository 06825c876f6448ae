"""Dates, weeks and months as people write them. One that could be read two ways is refused."""

import re
from calendar import monthrange
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

from bot.access.schedule import DAY
from bot.language import phrases
from bot.language.grammar.reader import END
from bot.language.phrases import WEEKDAY, Unclear

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_RELATIVE = {"yesterday": -1, "today": 0, "tomorrow": 1}
_WEEK, _YEAR = timedelta(weeks=1), timedelta(days=365)
_RECENT = timedelta(days=60)

MONTH = (
    "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
TO = "(?:-|to|until|through)"
_TH = "(?:st|nd|rd|th)"
_DAY = rf"([0-9]{{1,2}}){_TH}?(?! ?[ap]m{END}| oclock)"
_IN_YEAR = "(?:(?: ,| of)? ([0-9]{4}|(?:this|next) year))?"
_THIS = "(?:this coming|this|current|the current|the coming|coming|upcoming|the|my)"
_DAY_TO_DAY = f"(?:from |between (?=.{{1,9}} and ))?(?:the )?{_DAY} (?:{TO}|and) (?:the )?{_DAY}"
# In “2-4 jan 20” and “2-4 jan 20th”, the month goes with what follows.
_NO_DAY = rf"(?! [0-9]{{1,2}}{_TH}?{END}(?! {TO} [0-9]| ?[ap]m{END}))"


def _which(unit: str) -> str:
    return f"(?:(?:the )?{unit} after (?:the )?next|(?:the )?(?:next|following) {unit}|last {unit}|{_THIS} {unit})"


WEEK = _which("week")
_MONTH = f"(?:{_which('month')}|{MONTH})"
_ALL_OF = "(?:the )?(?:rest of|rest|remainder of|all of|all|whole of|whole|full|entire)(?: -)? "


class Dates(NamedTuple):
    """Both are included."""

    first: date
    last: date


@dataclass(frozen=True)
class Calendar:
    """A weekday is its first turn from `since` on. A date with no year is the first from `earliest` on."""

    today: date
    since: date
    earliest: date

    @classmethod
    def at(cls, today: date, *, look_back: timedelta = _RECENT) -> "Calendar":
        """Last week's date reads as past, and is refused, instead of giving a year of access."""
        return cls(today, today, today - look_back)

    def counting_from(self, day: date) -> "Calendar":
        return replace(self, since=day, earliest=day - _RECENT)

    def relative(self, word: str) -> date:
        return self.today + DAY * _RELATIVE[word]

    def weekday(self, name: str) -> date:
        return self.since + DAY * ((phrases.weekday(name) - self.since.weekday()) % 7)

    def last_weekday(self, name: str) -> date:
        return self.since - DAY * ((self.since.weekday() - phrases.weekday(name) - 1) % 7 + 1)

    def week(self, which: str) -> Dates:
        monday = self.today - DAY * self.today.weekday() + _WEEK * _steps(which)
        return Dates(monday, monday + DAY * 6)

    def in_week(self, name: str, which: str) -> date:
        return self.week(which).first + DAY * phrases.weekday(name)

    def week_of(self, day: str) -> Dates:
        return Calendar.at(read_dates(day, self).first).week("this")

    def nth_weekday(self, nth: str, name: str, month: str, year: str | None) -> date:
        first, last = self.month(month, year)
        turns = [day for ahead in range(last.day) if (day := first + DAY * ahead).weekday() == phrases.weekday(name)]
        return turns[-1 if nth == "last" else int(nth[0]) - 1]

    def next_month_named(self, name: str) -> Dates:
        """In January, “next June” could be in five months or in seventeen."""
        if _number(name) > self.today.month:
            raise Unclear(f"“next {name.title()}” could be this year's or next year's. Give the year.")
        return self.month(name, "next year")

    def weekend(self, which: str) -> Dates:
        return Dates(self.in_week("sat", which), self.in_week("sun", which))

    def year(self, which: str) -> Dates:
        year = int(which) if which.isdecimal() else self.today.year + _steps(which)
        if not 2000 <= year < 2100:
            raise Unclear(f"The year {year} is out of range.")
        return Dates(date(year, 1, 1), date(year, 12, 31))

    def month(self, which: str, year: str | None = None) -> Dates:
        if "month" in which:
            count = self.today.year * 12 + self.today.month - 1 + _steps(which)
        elif year:
            count = self.year(year).first.year * 12 + _MONTHS.index(which[:3])
        else:
            count = self.since.year * 12 + _MONTHS.index(which[:3]) + 12 * (_number(which) < self.since.month)
        first = date(count // 12, count % 12 + 1, 1)
        return Dates(first, first.replace(day=monthrange(first.year, first.month)[1]))

    def day(self, day: str, month: str, year: str | None = None) -> date:
        if year or "month" in month:
            first = self.month(month, year).first
            with suppress(ValueError):
                return first.replace(day=int(day))
            raise Unclear(f"“{day} {first:%b %Y}” is not a date in the calendar.")
        for each in (self.earliest.year, self.earliest.year + 1):
            with suppress(ValueError):
                if self.earliest <= (found := date(each, _number(month), int(day))) <= self.earliest + _YEAR:
                    return found
        raise Unclear(f"“{day} {month.title()}” is not a date in the coming year.")

    def days(self, first: str, last: str, month: str, year: str | None = None) -> Dates:
        end = self.day(last, month, year)
        if not 0 < int(first) < end.day:
            raise Unclear(f"“{first}-{last}” does not run forwards. Give each date its month, like 28 Jan to 2 Feb.")
        return Dates(end.replace(day=int(first)), end)

    def day_of_month(self, day: str) -> date:
        for ahead in range(32):
            if (found := self.since + DAY * ahead).day == int(day):
                return found
        raise Unclear(f"The coming month has no day {day}. Give the month too.")

    def numeric(self, day: str, month: str, year: str | None) -> date:
        if not 1 <= int(month) <= 12:
            raise Unclear(f"There is no month {month}, so that is not a date in the calendar.")
        return self.day(day, _MONTHS[int(month) - 1], year)

    def slashed(self, one: str, other: str, year: str | None) -> date:
        first, second = int(one), int(other)
        if first != second and max(first, second) <= 12:
            full = year or self.today.year
            raise Unclear(
                f"“{'/'.join(filter(None, (one, other, year)))}” could be day first or month first. "
                f"Write {full}-{second:02}-{first:02} or {full}-{first:02}-{second:02}."
            )
        return self.numeric(other, one, year) if second > 12 else self.numeric(one, other, year)


class _Rule(NamedTuple):
    """`read` is given a calendar and the pattern's groups."""

    pattern: str
    read: Callable[..., date | Dates]
    documented: bool = False


def _any(rules: tuple[_Rule, ...]) -> str:
    return f"(?:{'|'.join(rule.pattern for rule in rules)})"


# In each table the first that fits wins. These can follow a weekday, which has to agree.
_CALENDAR_DATES = (
    _Rule(f"(?:the )?([1-4]{_TH}|last) ({WEEKDAY}) (?:of|in) ({_MONTH}){_IN_YEAR}", Calendar.nth_weekday),
    _Rule("([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2})", lambda c, y, m, d: c.numeric(d, m, y), documented=True),
    _Rule(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})", Calendar.numeric, documented=True),
    _Rule("([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})", Calendar.slashed, documented=True),
    _Rule("([0-9]{1,2})-([0-9]{1,2})-([0-9]{4})", Calendar.slashed),
    _Rule("(?!24/7|1/2)([0-9]{1,2})/([0-9]{1,2})()", Calendar.slashed),
    _Rule(f"{_DAY} ({MONTH}){_IN_YEAR}", Calendar.day, documented=True),
    _Rule(f"({MONTH}) {_DAY}{_IN_YEAR}", lambda c, month, day, year: c.day(day, month, year), documented=True),
    _Rule(f"([0-9]{{4}}) (?:, |- )?({MONTH}) (?:- )?{_DAY}", lambda c, year, month, day: c.day(day, month, year)),
    _Rule(f"(?:the )?{_DAY} ?(?:of |- )?({_MONTH}){_IN_YEAR}", Calendar.day),
    _Rule(f"({MONTH}) ?(?:the |- )?{_DAY}{_IN_YEAR}", lambda c, month, day, year: c.day(day, month, year)),
    _Rule(f"({_which('month')}) (?:on )?(?:the )?([0-9]{{1,2}}){_TH}", lambda c, month, day: c.day(day, month)),
    _Rule(f"(?:the )?([0-9]{{1,2}}){_TH}", Calendar.day_of_month),
)
_RUNS = (
    _Rule(f"{_DAY_TO_DAY} (?:of |in )?({_MONTH}){_IN_YEAR}{_NO_DAY}", Calendar.days),
    _Rule(
        f"({MONTH}) {_DAY_TO_DAY}(?! (?:of )?{MONTH}{END}){_IN_YEAR}",
        lambda c, month, first, last, year: c.days(first, last, month, year),
    ),
)
_OTHERS = (
    _Rule("(?:the )?day after tomorrow", lambda c: c.today + DAY * 2),
    _Rule("(today|tomorrow|yesterday)", Calendar.relative, documented=True),
    _Rule(
        f"(?:right )?now|(?:this|current) day|(?:the )?(?:rest|remainder)(?: of)? (?:{_THIS} )?day", lambda c: c.today
    ),
    _Rule("in ([0-9]{1,3}) days", lambda c, count: c.today + DAY * int(count)),
    _Rule(
        f"(?:the )?week (?:of|commencing) ((?:the )?{_DAY} (?:of )?{MONTH}|{MONTH} {_DAY})",
        lambda c, day, *_: c.week_of(day),
    ),
    _Rule(f"next ({MONTH})", Calendar.next_month_named),
    _Rule(f"this ({MONTH})", Calendar.month),
    _Rule(f"({WEEKDAY}) (?:of )?({WEEK})", Calendar.in_week),
    _Rule(f"next ({WEEKDAY})", lambda c, name: c.in_week(name, "next")),
    _Rule(f"last ({WEEKDAY})", Calendar.last_weekday, documented=True),
    _Rule(f"{_THIS} ({WEEKDAY})", lambda c, name: Calendar.at(c.today).weekday(name)),
    _Rule(f"({WEEKDAY})", Calendar.weekday, documented=True),
    _Rule("(this week)", Calendar.week, documented=True),
    _Rule(f"(?:{_ALL_OF})?({_which('weekend')})", Calendar.weekend),
    _Rule(f"(?:{_ALL_OF})?({WEEK})", Calendar.week),
    _Rule(f"(?:{_ALL_OF})?({_which('year')})", Calendar.year),
    _Rule(f"(?:{_ALL_OF})?(?!may (?:i|we){END})({_MONTH}){_IN_YEAR}", Calendar.month),
    _Rule(f"(?:{_ALL_OF}|end of )(weekend)", Calendar.weekend),
    _Rule(f"(?:{_ALL_OF}|end of )(week)", Calendar.week),
    _Rule(f"(?:{_ALL_OF}|end of )(month)", Calendar.month),
    _Rule(f"(?:{_ALL_OF}|end of )(year|[0-9]{{4}})", Calendar.year),
)
_RULES = (*_RUNS, *_CALENDAR_DATES, *_OTHERS)
_NAMED_DAY = f"(?:(?:this |next )?{WEEKDAY}|today|tomorrow)"


RUN_OF_DATES = _any(_RUNS)
CALENDAR_DATE = f"(?:{_NAMED_DAY}(?: ,)? )?{_any(_CALENDAR_DATES)}{END}"
# Atomic, so that a rule which does not fit “friday 15 jan” cannot settle for “friday”.
DATE = f"(?>{CALENDAR_DATE}|{_any(_OTHERS)}{END})"


def read_dates(text: str, calendar: Calendar) -> Dates:
    named, rule, match = _recognise(text)
    found = rule.read(calendar, *match.groups())
    dates = found if isinstance(found, Dates) else Dates(found, found)
    if named and not _agrees(named, dates.first, calendar):
        day = dates.first
        raise Unclear(f"“{text}” contradicts itself: {day.day} {day:%b %Y} is a {day:%A}.")
    return dates


def read_first_dates(text: str, last: str, today: date) -> Dates:
    """A start with no year takes it from the end: “1 Dec to 15 Dec 2027” is two weeks."""
    calendar, lacks_year = Calendar.at(today), re.search(MONTH, text) and not re.search("[0-9]{4}|year", text)
    if lacks_year and re.search("[0-9]{4}", last):
        earliest = read_dates(last, calendar).last - _YEAR + _RECENT
        return read_dates(text, replace(calendar, since=earliest, earliest=earliest))
    dates = read_dates(text, calendar)
    if lacks_year and dates.last < today:
        raise Unclear(f"“{text}” has just passed. Give its year, or leave the start out to begin now.")
    return dates


def is_documented(text: str) -> bool:
    return _recognise(text)[1].documented


def _recognise(text: str) -> tuple[str, _Rule, re.Match[str]]:
    """The name of the day that comes before a date, if any, and the rule for the rest."""
    named = re.match(f"({_NAMED_DAY})(?: ,)? (?={_any(_CALENDAR_DATES)}$)", text)
    rest = text[named.end() :] if named else text
    rule, match = next((rule, match) for rule in _RULES if (match := re.fullmatch(rule.pattern, rest)))
    return named[1] if named else "", rule, match


def _agrees(named: str, day: date, calendar: Calendar) -> bool:
    return (
        calendar.relative(named) == day if named in _RELATIVE else phrases.weekday(named.split()[-1]) == day.weekday()
    )


def _steps(which: str) -> int:
    """How many weeks, months or years from this one."""
    steps = {"after": 2, "next": 1, "following": 1, "last": -1}
    return next((count for word, count in steps.items() if word in which), 0)


def _number(month: str) -> int:
    return _MONTHS.index(month[:3]) + 1
