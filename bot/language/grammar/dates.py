"""Dates as people write them. One that could be read two ways is refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

from bot.language import phrases
from bot.language.phrases import Unclear

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
_DAY = "[0-9]{1,2}(?:st|nd|rd|th)?"
_RELATIVE = {"yesterday": -1, "today": 0, "tomorrow": 1}
_NAMED = f"(?:{_DAY} {_MONTH}|{_MONTH} {_DAY})"
_NUMERIC = "[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4}"
_BEFORE_DATE = f"(?:{phrases.WEEKDAY}(?: ,)? )?"
CALENDAR_DATE = rf"(?:{_BEFORE_DATE}(?:{_NUMERIC}|{_NAMED}(?:(?: ,)? [0-9]{{4}})?)|{'|'.join(_RELATIVE)})"
DATE = rf"(?:{CALENDAR_DATE}|(?:last )?{phrases.WEEKDAY})"
_YEAR = timedelta(days=365)


def read_date(text: str, today: date, *, look_back: timedelta = timedelta(days=60)) -> date:
    """A weekday is its next turn, today included. With no year, a date is the first since `look_back` ago.

    So last week's date reads as past, and is refused, instead of giving a year of access.
    """
    if text in _RELATIVE:
        return today + timedelta(_RELATIVE[text])
    if text.startswith("last "):
        return today - timedelta((today.weekday() - phrases.weekday(text[5:]) - 1) % 7 + 1)
    if re.fullmatch(phrases.WEEKDAY, text):
        return today + timedelta((phrases.weekday(text) - today.weekday()) % 7)
    weekday = re.match(f"({phrases.WEEKDAY})(?: ,)? ", text)
    found = _in_calendar(text[weekday.end() :] if weekday else text, today - look_back)
    if weekday and phrases.weekday(weekday[1]) != found.weekday():
        raise Unclear(f"“{text}” contradicts itself: {found.day} {found:%b %Y} is a {found:%A}.")
    return found


def read_first_day(text: str, last_day: str, today: date) -> date:
    """A start with no year takes it from the end: “1 Dec to 15 Dec 2027” is two weeks."""
    if not _lacks_year(text):
        return read_date(text, today)
    if re.search("[0-9]{4}", last_day):
        return read_date(text, read_date(last_day, today), look_back=_YEAR - timedelta(days=60))
    if (found := read_date(text, today)) < today:
        raise Unclear(f"“{text}” has just passed. Give its year, or leave the start out to begin now.")
    return found


def read_last_day(text: str, first_day: date, today: date) -> date:
    """A weekday, or a date with no year, counts from the start."""
    return read_date(text, today if text in _RELATIVE else max(first_day, today))


def _lacks_year(text: str) -> bool:
    return bool(re.fullmatch(_BEFORE_DATE + _NAMED, text))


def _in_calendar(text: str, earliest: date) -> date:
    year, month, day = _parts(text)
    if year is not None and not 2000 <= year < 2100:
        raise Unclear(f"The year in “{text}” is out of range.")
    for found in _existing([year] if year else [earliest.year, earliest.year + 1], month, day):
        if year or earliest <= found <= earliest + _YEAR:
            return found
    raise Unclear(f"“{text}” is not a date in {'the calendar' if year else 'the coming year'}.")


def _parts(text: str) -> tuple[int | None, int, int]:
    numbers = [int(number) for number in re.findall("[0-9]+", text)]
    if name := re.search(_MONTH, text):
        return numbers[1] if len(numbers) > 1 else None, _MONTHS.index(name[0][:3]) + 1, numbers[0]
    first, second, third = numbers
    if re.match("[0-9]{4}", text):
        return first, second, third
    if "/" in text and first != second and max(first, second) <= 12:
        raise Unclear(
            f"“{text}” could be day first or month first. "
            f"Write {third}-{second:02}-{first:02} or {third}-{first:02}-{second:02}."
        )
    return (third, first, second) if "/" in text and second > 12 else (third, second, first)


def _existing(years: list[int], month: int, day: int) -> Iterator[date]:
    for year in years:
        with suppress(ValueError):
            yield date(year, month, day)
