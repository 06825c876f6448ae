"""The time that a question is about, which may be past."""

from datetime import datetime, timedelta

from bot.access.schedule import DAY, Span, midnight
from bot.language.grammar import clocks
from bot.language.grammar.clauses import Said
from bot.language.grammar.dates import Calendar, Dates, read_dates
from bot.language.grammar.roles import settle
from bot.language.phrases import Unclear

_HALF_A_YEAR = timedelta(days=182)


def read_moment(said: Said, now: datetime) -> tuple[datetime | None, datetime | None]:
    """A moment, or the start and the end of a period, on the door's clocks. A period under way has no start."""
    said, _ = settle(said)
    if said.doubt or said.days or said.last or said.end or said.length or said.forever or said.business:
        raise Unclear("Give a date and a time, such as 2027-01-12 18:30, last tuesday 6pm or tomorrow afternoon.")
    first, last = read_dates(said.date or said.first or "today", Calendar.at(now.date(), look_back=_HALF_A_YEAR))
    if said.start:
        return midnight(first) + timedelta(minutes=clocks.read_start(said.start, said.part).minutes), None
    start, end = hours_within(said, Dates(first, last))
    return None if start <= now < end else start, end


def hours_within(said: Said, dates: Dates) -> Span:
    """From the first date to the last: whole days, unless hours or a part of the day were said."""
    if not (said.opens or said.part):
        return Span(midnight(dates.first), midnight(dates.last + DAY))
    part = said.part.removesuffix("s")
    hours = clocks.read_hours(said.opens, said.closes, part)[0] if said.opens else clocks.hours_of(part)
    last = dates.last + DAY * hours.overnight
    return Span(datetime.combine(dates.first, hours.start), datetime.combine(last, hours.end))
