"""The verbs that are about one whole person."""

from bot.language.grammar.details import Takes
from bot.language.grammar.intents import LinkAddress, Offboard
from bot.language.grammar.reader import Reader
from bot.language.grammar.subjects import WHO, email_in, take_who
from bot.language.grammar.verbs import Line


def read_offboard(line: Line) -> Offboard | None:
    """A time is a word left over: an offboarding is done at once, so one for Friday must not pass for it."""
    found = line.details(Takes.WHO | Takes.ALL_DOORS, "from|now")
    return Offboard(found.who, found.reason) if found.who and not found.unknown else None


def read_address(line: Line) -> LinkAddress | None:
    reader = Reader(line.words)
    reader.take("of|for")
    if not reader.sees(WHO):
        return None
    who = take_who(reader, line.catalog)
    reader.take("to|is|as|,")
    if reader.take("off|none"):
        return None if reader else LinkAddress(who, None)
    if len(reader.rest) != 1:
        return None
    word = reader.rest[0]
    return None if word.mention else LinkAddress(who, email_in(word))
