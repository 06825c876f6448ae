"""Times of day, and which half of the day is meant when that is left out."""

import re
from dataclasses import dataclass
from datetime import time
from typing import Literal, NamedTuple

from bot.access.schedule import ALL_DAY, Hours
from bot.language import phrases
from bot.language.grammar.dates import MONTH
from bot.language.grammar.lengths import UNIT
from bot.language.grammar.reader import END
from bot.language.phrases import Unclear

PARTS = {
    "morning": Hours(time(6), time(12)),
    "afternoon": Hours(time(12), time(18)),
    "evening": Hours(time(18), time()),
}
PART = "(?:morning|afternoon|evening|night)"
_OFFSETS = {"half past ": 30, "quarter past ": 15, "quarter to ": -15}
_OFFSET = f"(?:{'|'.join(_OFFSETS)})"
_MIDNIGHT = "(?:(?:12 )?midnight|(?:the )?end of (?:the )?day)"
# 15.01 is a date, but no month is numbered 00 or above 12.
_MINUTES = r"(?::[0-9]{2}|\.(?:00|1[3-9]|[2-5][0-9]))"
# One that could be nothing but a time.
MARKED_CLOCK = (
    rf"(?:{_OFFSET}?[0-9]{{1,2}}(?:[:.][0-9]{{2}})?(?: ?[ap]m| oclock)|[0-9]{{1,2}}{_MINUTES}|{_OFFSET}[0-9]{{1,2}}"
    rf"|(?:12 )?noon|{_MIDNIGHT}){END}(?! [ap]m{END})"
)
CLOCK = rf"(?:{MARKED_CLOCK}|[0-9]{{1,2}}{END}(?! (?:- )?{UNIT}{END}| [ap]m{END}| {MONTH}{END}(?! [0-9]{{1,2}}{END})))"

_HALF_DAY = 12 * 60
_DAY = 24 * 60


class Moment(NamedTuple):
    """`minutes` since the day began. Its midnight is the one that ends it."""

    minutes: int
    assumed: bool


@dataclass(frozen=True)
class _Clock:
    """`minutes` is what a 24-hour clock would make of it. An `open` one has no am, pm or leading zero."""

    text: str
    minutes: int
    open: bool

    @property
    def bare(self) -> bool:
        return ":" not in self.text and not re.search("[ap]m|noon|midnight", self.text)

    @property
    def small(self) -> bool:
        """From 1 to 6, which is seldom meant as the small hours."""
        return self.open and self.minutes < 7 * 60

    @property
    def usual(self) -> int:
        return self.minutes + _HALF_DAY * self.small

    def after(self, minutes: int) -> int:
        """The first time after `minutes` that a twelve-hour clock shows this."""
        return (minutes + (self.minutes - minutes - 1) % _HALF_DAY + 1) % _DAY

    def before(self, minutes: int) -> int:
        return (minutes - (minutes - self.minutes - 1) % _HALF_DAY - 1) % _DAY

    def during(self, part: str) -> int:
        """The reading that lies in this part of the day."""
        minutes = self.minutes % _HALF_DAY + _HALF_DAY * (part != "morning") if self.open else self.minutes
        if minutes // 60 not in {"morning": range(12), "afternoon": range(12, 19)}.get(part, range(16, 24)):
            raise Unclear(f"“{self.text}” is not in the {part}. Give the day and the hours, like friday 22:00-06:00.")
        return minutes


def read_start(text: str, part: str = "") -> Moment:
    """A time, or the beginning of a part of the day."""
    if re.fullmatch(PART, text):
        return Moment(_minutes(hours_of(text).start), assumed=True)
    clock = _lone_clock(text)
    return Moment(clock.during(part) if part else clock.usual, clock.bare or clock.small)


def read_end(text: str, part: str = "", *, now: time | None = None) -> Moment:
    """A time, or the end of a part of the day. `now` is given if the day is today."""
    if re.fullmatch(PART, text):
        return Moment(_minutes(hours_of(text).end) or _DAY, assumed=True)
    clock = _lone_clock(text)
    if part or not (clock.open and clock.bare) or clock.small:
        return read_start(text, part)
    if now is not None:
        return Moment(clock.minutes + _HALF_DAY * (clock.minutes <= _minutes(now)), assumed=True)
    if clock.minutes < _HALF_DAY:
        raise Unclear(f"“{text}” could be in the morning or the evening. Add am or pm.")
    return Moment(clock.minutes, assumed=True)


def read_hours(opens: str, closes: str, part: str = "") -> tuple[Hours, bool]:
    """The hours, and whether anything about them is assumed."""
    first, last = _clock(opens), _clock(closes)
    start = first.during(part) if part else _start_of_range(first, last)
    end = _end_of_range(first, last, start)
    hours = Hours(_time(start), _time(end))
    if hours.start == hours.end and not (hours == ALL_DAY and opens != closes):
        raise Unclear(f"The hours {opens}-{closes} start and end at the same time, so the door would never open.")
    if first.small and not part and start > _HALF_DAY and hours.past_midnight and not closes.endswith("am"):
        raise _two_ways(first, last)
    moved = (start, end) != (first.minutes, last.minutes)
    return hours, moved or first.bare or last.bare or first.small or (last.small and not hours.overnight)


def hours_of(part: str) -> Hours:
    if part not in PARTS:
        raise Unclear("Say which hours of the night, like friday 22:00-06:00.")
    return PARTS[part]


def as_clock(text: str, edge: Literal["start", "end"]) -> str:
    """A time as it is, and a part of the day as the time at that edge of it."""
    if not re.fullmatch(PART, text):
        return text
    clock: time = getattr(hours_of(text), edge)
    return f"{clock.hour % 12 or 12}{'am' if clock.hour < 12 else 'pm'}"


def _start_of_range(first: _Clock, last: _Clock) -> int:
    if not first.open or last.open:
        return first.usual
    if first.small or last.text.endswith("pm") or (first.bare and last.text.endswith("am")):
        nearest = first.before(last.minutes)
        return first.minutes if not first.bare and first.minutes >= _HALF_DAY else nearest
    if first.bare and last.minutes == _DAY and first.minutes < _HALF_DAY:
        raise _two_ways(first, last)
    return first.minutes


def _end_of_range(first: _Clock, last: _Clock, start: int) -> int:
    if not last.open:
        return last.minutes
    on_24_hour_clock = (start >= 13 * 60 and not first.text.endswith("m")) or last.minutes >= _HALF_DAY
    if on_24_hour_clock and start == first.minutes and not (last.bare or last.small):
        return last.minutes
    return last.after(start)


def _two_ways(first: _Clock, last: _Clock) -> Unclear:
    return Unclear(f"“{first.text}-{last.text}” can be read in two ways. Write it like 9am-5pm or 09:00-17:00.")


def _lone_clock(text: str) -> _Clock:
    if text.isdecimal() and int(text) > 12:
        raise Unclear(f"“{text}” could be a time or a date. Write it like 17:00 or 17 Jan.")
    return _clock(text)


def _clock(text: str) -> _Clock:
    if text in ("24", "24:00") or re.fullmatch(_MIDNIGHT, text):
        return _Clock(text, _DAY, open=False)
    offset = next((minutes for words, minutes in _OFFSETS.items() if text.startswith(words)), 0)
    face = re.sub(f"{_OFFSET}| oclock|12 (?=noon)", "", text).replace(".", ":")
    minutes = (_minutes(phrases.time_of_day(face)) + offset) % _DAY
    return _Clock(text, minutes, open=bool(re.fullmatch("(?:[1-9]|1[0-2])(?::[0-9]{2})?", face)))


def _minutes(clock: time) -> int:
    return clock.hour * 60 + clock.minute


def _time(minutes: int) -> time:
    return time(*divmod(minutes % _DAY, 60))
