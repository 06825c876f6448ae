"""How long something lasts: “2h”, “half an hour”, “three months”."""

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.language import phrases
from bot.language.phrases import Unclear

_MONTHS_IN = {"month": 1, "year": 12}
_HALF = " and (?:a )?(?:half|quarter)"
_COUNT = r"[0-9]{1,6}(?:\.[0-9]{1,2})?"

UNIT = f"(?:months?|years?|fortnights?|{phrases.UNIT})"
_AMOUNT = (
    rf"(?![23]d (?:- )?(?:print|scan|model))(?:({_COUNT})({_HALF})?(?: - | )?|(?:an?|another) )"
    rf"(?:(?:more|extra|full|whole) )?({UNIT})(?![a-z])({_HALF})?"
)
_FRACTIONS = {
    "half (?:an |- )?hour|a half (?:- )?hour": "30 min",
    "(?:a )?quarter (?:of an )?hour": "15 min",
    "half (?:a )?year": "6 months",
}
LENGTH = rf"(?:{'|'.join(_FRACTIONS)}|(?:another )?{_AMOUNT}(?:(?: and | )?{_AMOUNT}){{0,3}})"


class Length(NamedTuple):
    """Months have no fixed length, so they are counted apart."""

    months: int
    rest: timedelta

    def after(self, start: datetime) -> datetime:
        """A month after 31 January is the last day of February."""
        year, month = divmod(start.year * 12 + start.month - 1 + self.months, 12)
        day = min(start.day, monthrange(year, month + 1)[1])
        return start.replace(year=year, month=month + 1, day=day) + self.rest


def read_length(text: str) -> Length:
    if re.fullmatch("0?(?:[1-9]|1[0-2]) ?m", text):
        number = text.rstrip(" m")
        raise Unclear(f"“{text}” could be minutes or months. Write {number} min or {number} months.")
    text = next((plain for rule, plain in _FRACTIONS.items() if re.fullmatch(rule, text)), text)
    months = 0.0
    others: list[str] = []
    for count, unit in _amounts(f"1 {text}" if text.isalpha() else text):
        if unit not in _MONTHS_IN:
            others.append(f"{count * 2:.8g} weeks" if unit == "fortnight" else f"{count:.8g} {unit}")
        elif others or (months and unit == "year"):
            raise Unclear(f"“{text}” is not one duration. Write it like 1h 30m, or like 1 week 09:00-11:00.")
        else:
            months += count * _MONTHS_IN[unit]
    if months % 1 or months > 120 or not (months or others):
        raise Unclear(f"“{text}” must be whole months, between a minute and ten years.")
    return Length(int(months), phrases.duration(" ".join(others)) if others else timedelta())


def _amounts(text: str) -> Iterator[tuple[float, str]]:
    for number, before, unit, after in re.findall(_AMOUNT, text):
        fraction = before or after
        yield float(number or 1) + (0.25 if "quarter" in fraction else 0.5 if fraction else 0), unit.removesuffix("s")
