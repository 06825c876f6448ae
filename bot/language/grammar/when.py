"""The WHEN of a command, on a door's own clocks."""

import re
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from bot.access.requests import When
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, SECOND, Hours, midnight
from bot.language import phrases
from bot.language.grammar import clocks
from bot.language.grammar.clauses import EXAMPLES, Said, read_clauses
from bot.language.grammar.dates import MONTH, WEEK, Calendar, is_documented, read_dates, read_first_dates
from bot.language.grammar.lengths import read_length
from bot.language.grammar.reader import Reader
from bot.language.grammar.roles import settle
from bot.language.grammar.words import Words, folded, split
from bot.language.phrases import WEEKDAY, WORKING_DAYS, Unclear

__all__ = [
    "BUSINESS_HOURS",
    "EXAMPLES",
    "Incomplete",
    "Reading",
    "in_documented_words",
    "interpret",
    "read_extension",
    "read_when",
    "starting",
    "through",
]

BUSINESS_HOURS = (WORKING_DAYS, Hours(time(9), time(17)))

_DOCUMENTED_WORD = re.compile(
    rf"{WEEKDAY}s?|{phrases.UNIT}|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|st|nd|rd|th|[ap]m|an?|one"
    "|for|by|from|starting|to|until|till|through|on|at|and|today|tomorrow|yesterday|last|this|noon|midnight"
    "|permanent(?:ly)?|forever|weekdays|weekends?|daily|every|business|office"
)


class Reading(NamedTuple):
    """`assumed` is whether it rests on a convention that the writer may not share."""

    when: When
    assumed: bool


class Incomplete(Unclear):
    """No end was given. `when` is what was."""

    def __init__(self, when: When) -> None:
        super().__init__("Say when it should end, or that it is permanent.")
        self.when = when


@lru_cache(32)
def read_when(text: str, today: date) -> When:
    """Read a phrase that does not depend on the time of day, such as a form's preset."""
    return interpret(_said(text), midnight(today)).when


def read_extension(text: str, now: datetime, ends: datetime) -> Reading:
    """Read `Extend.when`. `now` and `ends`, the present end, are on the door's clocks."""
    said = _said(text)
    if said.order == ("length",) and (length := read_length(said.length)).months:
        return Reading(When(end=length.after(ends)), assumed=True)
    reading = interpret(said, now)
    if said.order == ("end",) and reading.when.end and reading.when.end <= ends and now < ends:
        # “until 6” adds nothing today, so it is meant for the day on which the access ends.
        return Reading(interpret(said, ends - SECOND).when, assumed=True)
    return reading


def interpret(said: Said, now: datetime) -> Reading:
    """What the clauses mean together. `now` is on the door's clocks."""
    if said.doubt:
        raise Unclear(f"I cannot tell how “{said.doubt[:100]}” fits in. Give one period, such as: {EXAMPLES}.")
    settled, assumed = settle(said)
    period = _Period(settled, now)
    when = period.read()
    if when.start and not when.duration and midnight(now.date()) <= when.start <= now:
        when = replace(when, start=None) if when.end is None or when.end > now else when
    dates = filter(None, (said.date, said.first, said.last))
    return Reading(when, assumed or period.assumed or not all(map(is_documented, dates)))


def in_documented_words(words: Words) -> bool:
    """Whether a WHEN keeps to the words of the documented form."""
    return all(map(_DOCUMENTED_WORD.fullmatch, re.findall("[a-z]+|[?!;()&+]|[.:](?![0-9])", folded(words))))


def starting(when: When, first_day: date) -> When:
    """Start with a whole day, but without the end of the night shift that began the day before."""
    opens = when.hours.start if when.hours.past_midnight else time()
    return replace(when, start=datetime.combine(first_day, opens))


def through(when: When, last_day: date) -> When:
    """End after a whole day, and after the night shift that starts on it."""
    closes = when.hours.end if when.hours.past_midnight else time()
    return replace(when, end=datetime.combine(last_day + DAY, closes))


def _said(text: str) -> Said:
    return read_clauses(Reader(split(text)[0]))


def _days(text: str) -> frozenset[int]:
    text = re.sub("(?:week|work|working |business )days?", "weekdays", text).replace("through", "to")
    return phrases.days(text.replace("'", "")) or EVERY_DAY


class _Period:
    """Works out one settled WHEN, and notes what it assumes on the way."""

    def __init__(self, said: Said, now: datetime) -> None:
        self.said, self.now, self.today = said, now, now.date()
        self.part = said.part.removesuffix("s")
        self.assumed = False

    def read(self) -> When:
        said = self.said
        periods = [said.date, said.last or said.end, said.length, said.forever]
        if sum(map(bool, periods)) > 1 or (said.date and said.first):
            raise Unclear(f"“{said.text[:100]}” gives more than one period. Try one such as: {EXAMPLES}.")
        days = _days(said.days) if said.days else WORKING_DAYS if said.business else EVERY_DAY
        when = self._with_start(When(days=days, hours=self._hours()))
        if said.date:
            return self._on_dates(when)
        if said.length:
            return self._lasting(when)
        if said.last or said.end:
            return self._with_end(when)
        if said.forever:
            return when
        raise Incomplete(when)

    def _hours(self) -> Hours:
        said = self.said
        if (said.whole and (said.opens or said.part or said.start or said.end)) or (said.business and said.part):
            raise Unclear(f"“{said.text[:100]}” gives the hours twice. Give them once, like 9am-5pm.")
        if said.first and not said.start and self.part and self._part_explains_a_clock:
            raise Unclear(f"I cannot tell which day “{self.part}” belongs to. Put it straight after that day.")
        if said.opens:
            return self._range(said.opens, said.closes)
        if self.part and not self._part_explains_a_clock:
            return clocks.hours_of(self.part)
        return BUSINESS_HOURS[1] if said.business else ALL_DAY

    @property
    def _part_explains_a_clock(self) -> bool:
        """As in “tomorrow evening at 8”, but not in “every evening until friday 9pm”."""
        return self.part == self.said.part and not self.said.days and bool(self.said.start or self.said.end)

    def _range(self, opens: str, closes: str) -> Hours:
        hours, assumed = clocks.read_hours(opens, closes, self.part)
        self.assumed |= assumed
        return hours

    def _at(self, day: date, moment: clocks.Moment) -> datetime:
        self.assumed |= moment.assumed
        return midnight(day) + timedelta(minutes=moment.minutes)

    def _with_start(self, when: When) -> When:
        said = self.said
        if said.first.endswith("now") and not said.start:
            return when
        day, last = read_first_dates(said.first or "today", said.last, self.today)
        if day < last and (said.start or (said.length and "date" in said.order)):
            raise Unclear(f"Say on which day of “{said.first}” it should start.")
        if said.start:
            return replace(when, start=self._at(day, clocks.read_start(said.start, self.part)))
        return starting(when, day) if said.first else when

    def _on_dates(self, when: When) -> When:
        said = self.said
        first, last = read_dates(said.date, Calendar.at(self.today))
        if said.opens.isdecimal() and said.closes.isdecimal() and int(said.opens) < int(said.closes):
            no_day = said.order == ("opens", "closes") and int(said.closes) > 12
            if no_day or last - first > timedelta(weeks=1):
                raise Unclear(f"“{said.opens}-{said.closes}” could be hours or dates. Add am and pm, or the month.")
        if first < last:
            return through(when if first <= self.today else starting(when, first), last)
        if first.weekday() in when.days:
            when = replace(when, days=EVERY_DAY)
        if when.hours == ALL_DAY:
            return replace(when, start=None if first == self.today else midnight(first), end=midnight(first + DAY))
        if when.hours.past_midnight and said.order[:3] == ("opens", "closes", "date") and not self.part:
            raise Unclear(f"“{said.text}” could be the night before or after. Put the day on which it starts first.")
        start = datetime.combine(first, when.hours.start)
        end = datetime.combine(first + DAY if when.hours.overnight else first, when.hours.end)
        return When(start, end) if when.days == EVERY_DAY else replace(when, start=start, end=end)

    def _lasting(self, when: When) -> When:
        length = read_length(self.said.length)
        if when.hours != ALL_DAY and self.part and not length.months and length.rest < DAY:
            raise Unclear(f"Say at what time in the {self.part} it should start, like at 2pm for {self.said.length}.")
        if length.months or ("date" in self.said.order and when.start):
            return replace(when, end=length.after(when.start or self.now.replace(second=0, microsecond=0)))
        return replace(when, duration=length.rest)

    def _with_end(self, when: When) -> When:
        said = self.said
        first_day = when.start.date() if when.start else self.today
        last_day = self._last_day(first_day) if said.last else first_day
        if not said.end:
            return through(when, last_day)
        if when.start and said.start and not said.last and not re.fullmatch(clocks.PART, said.end):
            return self._same_day_or_night(when, when.start)
        now = self.now.time() if last_day == self.today else None
        part = self.part if self._part_explains_a_clock and not said.start else ""
        end = self._at(last_day, clocks.read_end(said.end, part, now=now))
        return replace(when, end=end + DAY if when.start and not said.last and end < when.start else end)

    def _same_day_or_night(self, when: When, start: datetime) -> When:
        """The two times explain each other: “from 7 until 9pm” starts in the evening."""
        hours = self._range(clocks.as_clock(self.said.start, "start"), self.said.end)
        start = datetime.combine(start.date(), hours.start)
        end = datetime.combine(start.date() + DAY * hours.overnight, hours.end)
        return replace(when, start=start, end=end)

    def _last_day(self, first_day: date) -> date:
        """A weekday, or a date with no year, counts from the start."""
        said = self.said
        first, last = read_dates(said.last, Calendar.at(self.today).counting_from(max(first_day, self.today)))
        if first < last and (said.end or not (said.including or "end of" in said.last or self._from_a_month)):
            raise Unclear(f"“until {said.last}” could be its start or its end. Say “the end of”, or give a date.")
        if said.pair and last != first_day + DAY:
            raise Unclear(
                "Those days are not next to each other. Ask for each on its own, or for the days between too."
            )
        in_week = re.fullmatch(WEEKDAY, said.first) and re.search(WEEK, said.last)
        if in_week and first_day + timedelta(weeks=1) <= last and first == last:
            raise Unclear(f"“{said.first}” could be this week's or next week's. Say which.")
        return last

    @property
    def _from_a_month(self) -> bool:
        """As in “from march to may”, which includes May."""
        return all(re.fullmatch(f"{MONTH}(?: [0-9]{{4}})?", edge) for edge in (self.said.first, self.said.last))
