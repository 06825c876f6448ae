"""What follows “log”. Its dates look back, where those of a request look ahead."""

from dataclasses import replace
from datetime import date, datetime, timedelta

from bot.access.schedule import DAY, Span, midnight, wall_clock
from bot.language.grammar import clocks
from bot.language.grammar.clauses import Said
from bot.language.grammar.dates import Calendar, Dates, read_dates
from bot.language.grammar.details import Takes
from bot.language.grammar.door_lists import sees_door
from bot.language.grammar.intents import Log, WhoIsOn
from bot.language.grammar.moments import hours_within
from bot.language.grammar.reader import Reader, any_of
from bot.language.grammar.roles import settle
from bot.language.grammar.verbs import Line, read_who, visitor_in
from bot.language.phrases import Unclear

_FILLER = any_of("of for to at on in into with log openings since")
_CAME = "(?:has )?(?:opened|unlocked|entered|used|came|went)|(?:got|was|has been) in(?:to)?"
_TAKES = Takes.WHO | Takes.DOOR | Takes.TIME
_AROUND = timedelta(minutes=30)


def read_who_or_log(line: Line) -> WhoIsOn | Log | None:
    """“who opened the lab” asks about the past, and “who can open the lab” does not."""
    reader = Reader(line.words)
    if not sees_door(reader, line.catalog) and reader.take(_CAME):
        return read_log(replace(line, words=reader.rest))
    return read_who(line)


def read_log(line: Line) -> Log | None:
    found = line.details(_TAKES, _FILLER)
    visitor = None if found.person else visitor_in(found.unknown, line)
    if visitor and not found.door and line.catalog.door_names.similar(visitor.name):
        visitor = None
    if not visitor and not line.known(_TAKES, _FILLER):
        return None
    door = found.door or next(iter(line.catalog.present), None)
    now = wall_clock(line.now, door.zone if door else "UTC")
    since = any(word.folded in ("since", "from") for word in line.words)
    return Log(visitor or found.person, found.door, _period(found.said, now, onwards=since) if found.said else None)


def _period(said: Said, now: datetime, *, onwards: bool) -> Span:
    """A single time stands for the hour around it."""
    said, _ = settle(said)
    if said.doubt or said.days or said.end or said.length or said.forever or said.business or said.pair:
        raise Unclear("Give a date, such as yesterday, last week, 12 Jan or monday afternoon.")
    first, last = _past(said.date or said.first or "today", now.date())
    onwards &= not (said.last or said.opens)
    if said.last:
        last = _past(said.last, now.date()).last
    if not first <= min(last, now.date()) or (said.last and not said.first):
        raise Unclear("The log looks back. Give a date such as yesterday or 12 Jan, or two, as in 4 Jan to 8 Jan.")
    start, end = hours_within(said, Dates(first, last))
    if said.start:
        at = midnight(first) + timedelta(minutes=clocks.read_start(said.start, said.part).minutes)
        start, end = (at, end) if onwards or said.last else (at - _AROUND, at + _AROUND)
    return Span(start, midnight(now.date() + DAY) if onwards else end)


def _past(text: str, today: date) -> Dates:
    """The latest turn of a weekday, a day of the month or a month that has begun."""
    calendar = Calendar.at(today, look_back=DAY * 364)
    readings = (read_dates(text, replace(calendar, since=today - DAY * back)) for back in (0, 6, 27, 30, 334))
    return next((dates for dates in readings if dates.first <= today), read_dates(text, calendar))
