"""A request for a PIN or a link. Once the visitor's name is taken out, it reads like any other."""

import re
from dataclasses import replace

from bot.access.catalog import Catalog
from bot.access.people import Means
from bot.access.terms import Level
from bot.language.grammar.clauses import Said, take_clause
from bot.language.grammar.door_lists import sees_door
from bot.language.grammar.lexicon import FIRST_NAME, HEDGE, LINK, PEOPLE, TERM
from bot.language.grammar.reader import Reader
from bot.language.grammar.request_line import RequestLine, read_request
from bot.language.grammar.subjects import ME
from bot.language.grammar.verbs import Line
from bot.language.grammar.words import PUNCTUATION, Words, names_at, typed

_ASKING_FOR = "(?:(?:get|have|make|create|send|request|give|issue|generate|need|want)(?: me)? )?(?:an? )?(?:new )?"
_KIND = "(?:(?:temporary|temp|visitor|guest|keypad|door|access|entry) ){0,2}"
# The other ways to say each verb.
PIN = f"{_ASKING_FOR}{_KIND}(?:pin(?: code| number)?|code|passcode)"
LINK_VERB = f"{_ASKING_FOR}{_KIND}link"
_MOST_WORDS = 6
_ONLY_BY_NAME = (
    "A PIN or a link goes to whoever asks for it, so give your visitor's name in plain words, like: for Anna Lis. "
    "A colleague can ask for a PIN of their own."
)


def read_secret(means: Means, line: Line) -> RequestLine:
    words, name = _without_name(line)
    found = read_request(words, line.reason, line.catalog, line.now, verb=line.documented)
    visitor = typed(name).strip(f'"“”„‟«», {PUNCTUATION}')
    problem = _problem(means, found, visitor) or found.problem
    literal = found.literal and not _may_end_in_something_else(name)
    return replace(found, means=means, visitor=visitor, who=ME, problem=problem, literal=literal)


def read_by_way(line: Line) -> RequestLine | None:
    """A request with no verb that says “by PIN” or “via a link”, if it does so before its reason."""
    reader = Reader(line.words)
    while reader and not reader.sees("(?:to|because|since|so)(?! [0-9])"):
        start = reader.fork()
        if start.at_word and (way := reader.take("(?:by|via)(?: an?)? (pin|link)")):
            return read_secret(Means(way[1]), replace(line, words=[*line.words[: start.index], *reader.rest]))
        reader.step()
    return None


def starts_a_door(words: Words, catalog: Catalog) -> bool:
    """Whether “link” or “pin” is only the first word of a name such as Link room."""
    longer = (rest for _, rest in names_at(words, catalog.door_names) if len(rest) < len(words) - 1)
    return words[0].folded in (Means.PIN, Means.LINK) and next(longer, None) is not None


def _problem(means: Means, found: RequestLine, visitor: str) -> str | None:
    if found.who != ME:
        return _ONLY_BY_NAME
    if found.level is not Level.GUEST or found.remote:
        return "A PIN or a link only opens the door, so it has no level and no remote unlock."
    if means is Means.LINK and found.doors and not (visitor or found.problem):
        return "Say whom the link is for, like: for Anna Lis."
    return None


def _without_name(line: Line) -> tuple[Words, Words]:
    """The name is the first “for …” that is no time and no door. After the time, that may as well be the reason."""
    reader, timed = Reader(line.words), False
    while reader and not (timed and reader.sees("to|because|since|so")):
        start = reader.fork()
        if after := next((after for _, after in reader.names(line.catalog.door_names)), None):
            reader = after
        elif not any(word.quoted for word in reader.ahead(2)[1:]) and take_clause(reader, Said()):
            timed = True
        elif not reader.take("for"):
            reader.step()
        elif (end := _end_of_name(reader, line, timed)) > reader.index:
            return [*line.words[: start.index], *line.words[end:]], line.words[reader.index : end]
    return line.words, ()


def _end_of_name(start: Reader, line: Line, timed: bool) -> int:
    reader, first = start.fork(), start.ahead(1)
    if first and first[0].quoted and not sees_door(reader, line.catalog):
        return start.index + 1
    bare = reader.fork()
    bare.take("the|an?|my|our")
    a_person = bare.sees(rf"(?:\S+ )?{PEOPLE}|{FIRST_NAME}") or any(word.typed.istitle() for word in first)
    if not first or reader.sees("me|myself|group|@") or sees_door(bare, line.catalog) or (timed and not a_person):
        return start.index
    reader.take("(?:mr|mrs|ms|dr|prof)(?: ,)?")
    # A name may be a month's or a weekday's: Jan Kowalski, Sun Li.
    if first[0].typed.istitle() and reader.sees("jan|april|may|june|sun"):
        reader.skip(and_pause=True)
    while reader and reader.index - start.index < _MOST_WORDS and not _ends_name(reader, line):
        reader.skip(and_pause=bool(reader.sees(r"\w ,")))  # The stop after an initial is no pause.
    return start.index + len(reader.words_since(start))


def _ends_name(reader: Reader, line: Line) -> bool:
    if reader.sees(f"{LINK}|{HEDGE}|{TERM}|@|[0-9]\\S*") or sees_door(reader, line.catalog):
        return True
    return take_clause(reader.fork(), Said()) is not None


def _may_end_in_something_else(name: Words) -> bool:
    """In “for Anna wekdays”, the last word is more likely a slip than a surname."""
    return len(name) > 1 and name[0].typed[0].isupper() and bool(re.match("[a-z]", name[-1].typed))
