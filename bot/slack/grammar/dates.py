"""Dates as people write them. One that could be read two ways is refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

from bot.access import phrases
from bot.access.phrases import Unclear

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
_DAY = "[0-9]{1,2}(?:st|nd|rd|th)?"
_RELATIVE = {"yesterday": -1, "today": 0, "tomorrow": 1}
CALENDAR_DATE = (
    rf"(?:[0-9]{{4}}[-/][0-9]{{1,2}}[-/][0-9]{{1,2}}|[0-9]{{1,2}}[./][0-9]{{1,2}}[./][0-9]{{4}}"
    rf"|(?:{_DAY} {_MONTH}|{_MONTH} {_DAY})(?:(?: ,)? [0-9]{{4}})?|{'|'.join(_RELATIVE)})"
)
DATE = rf"(?:{CALENDAR_DATE}|(?:last )?{phrases.WEEKDAY})"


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
    year, month, day = _parts(text)
    if year is not None and not 2000 <= year < 2100:
        raise Unclear(f"The year in “{text}” is out of range.")
    years = range(today.year - 1, today.year + 2) if year is None else [year]
    for found in _existing(years, month, day):
        if year or found >= today - look_back:
            return found
    raise Unclear(f"“{text}” is not a date in the calendar.")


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


def _existing(years: range | list[int], month: int, day: int) -> Iterator[date]:
    for year in years:
        with suppress(ValueError):
            yield date(year, month, day)
