"""The words after “away”."""

from bot.access.schedule import Span, wall_clock
from bot.language.grammar.details import Takes
from bot.language.grammar.intents import Away, Back
from bot.language.grammar.reader import Reader, any_of
from bot.language.grammar.subjects import ME
from bot.language.grammar.verbs import Line
from bot.language.grammar.when import Incomplete, interpret
from bot.language.phrases import Unclear

_ONE_PERIOD = "Give one period with an end, such as: /access away until friday"


def read_away(line: Line) -> Away | Back | None:
    if Reader(line.words).sees("(?:off|back)(?: now)?$"):
        return Back()
    found = line.details(Takes.WHO | Takes.TIME, any_of("am will be"))
    if found.who not in (None, ME):
        raise Unclear("Only the person who is away can say so.")
    if found.unknown:
        return None
    if not found.said:
        return Away(None)
    zone = line.catalog.zone
    try:
        reading = interpret(found.said, wall_clock(line.now, zone))
    except Incomplete:
        raise Unclear(_ONE_PERIOD) from None
    schedule = reading.when.pin(zone, line.now)
    if schedule.start is None or schedule.end is None or schedule.repeats:
        raise Unclear(_ONE_PERIOD)
    return Away(Span(schedule.start, schedule.end), exact=found.literal and not reading.assumed)
