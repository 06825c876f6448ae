"""What follows any verb but “request”: a number, a person, a door, a time, a reason."""

from dataclasses import dataclass, field
from enum import Flag, auto

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.language.grammar.clauses import Said, take_clause
from bot.language.grammar.dates import MONTH
from bot.language.grammar.door_lists import AND, sees_door
from bot.language.grammar.fillers import COURTESY
from bot.language.grammar.lengths import UNIT
from bot.language.grammar.reader import END, Reader
from bot.language.grammar.reasons import loose_reason
from bot.language.grammar.subjects import ME, WHO, Who, only_door, take_who
from bot.language.grammar.when import in_documented_words
from bot.language.grammar.words import Word, Words

# In “extend 2 hours” and “extend 15 jan”, the number is not a request's.
_ID = (
    rf"#?([0-9]{{1,12}}){END}"
    rf"(?! (?:more |extra |and a half )?{UNIT}{END}| [ap]m{END}| {MONTH}(?: [0-9]{{4}})?$)"
)
_INTO_REASON = "to|for|since|as|because|,|-"
_ALL_DOORS = "(?:all|every|any)(?: of)?(?: the| their| his| her| my)?(?: doors?)?|everything|everywhere"


class Takes(Flag):
    ID = auto()
    WHO = auto()
    DOOR = auto()
    MORE_DOORS = auto()
    ALL_DOORS = auto()
    TIME = auto()
    REASON = auto()


@dataclass
class Details:
    """`literal` is whether there was nothing but these, in the documented order. `unknown` words fit nothing."""

    request_id: int | None = None
    who: Who | None = None
    door: Door | None = None
    more_doors: list[Door] = field(default_factory=list)
    all_doors: bool = False
    said: Said = field(default_factory=Said)
    reason: str = ""
    # Whether “I” or “my” came up.
    own: bool = False
    unknown: list[Word] = field(default_factory=list)
    literal: bool = True

    @property
    def person(self) -> Who | None:
        return self.who or (ME if self.own else None)


def read_details(words: Words, takes: Takes, filler: str, catalog: Catalog) -> Details:
    reader, found = Reader(words), Details()
    while reader:
        if any(part in takes and take(reader, found, catalog) for part, take in _PARTS):
            continue
        found.literal = found.literal and bool(found.said and reader.sees(","))
        if Takes.REASON in takes and _reason(reader, found, catalog):
            break
        if reader.take("i|my|mine|im"):
            found.own = True
        elif not reader.take(f"{COURTESY}|{filler}|the|access|doors?|'s|s|,"):
            found.unknown.append(reader.words[reader.index])
            reader.skip()
    return found


def _request_id(reader: Reader, found: Details, catalog: Catalog) -> bool:
    if found.request_id is not None or found.who or found.door or found.said or not (match := reader.take(_ID)):
        return False
    found.request_id = int(match[1])
    return True


def _door(reader: Reader, found: Details, catalog: Catalog) -> bool:
    if found.door or found.all_doors or (found.request_id is not None and take_clause(reader.fork(), found.said)):
        return False
    for doors, after in reader.names(catalog.door_names):
        found.door, reader.place = only_door(doors), after.place
        return True
    return False


def _more_doors(reader: Reader, found: Details, catalog: Catalog) -> bool:
    ahead = reader.fork()
    if not (found.door and ahead.take(AND)):
        return False
    for doors, after in ahead.names(catalog.door_names):
        found.more_doors.append(only_door(doors))
        found.literal, reader.place = False, after.place
        return True
    return False


def _all_doors(reader: Reader, found: Details, catalog: Catalog) -> bool:
    if found.door or found.all_doors or not (match := reader.take(_ALL_DOORS)):
        return False
    found.all_doors, found.literal = True, found.literal and match[0] == "all"
    found.own = found.own or "my" in match[0]
    return True


def _who(reader: Reader, found: Details, catalog: Catalog) -> bool:
    if found.who or not reader.sees(WHO):
        return False
    found.literal &= not (found.door or found.all_doors)
    found.who = take_who(reader, catalog, before_door=True)
    return True


def _time(reader: Reader, found: Details, catalog: Catalog) -> bool:
    before = reader.fork()
    if said := take_clause(reader, found.said, documented=found.literal):
        found.said = said
        found.literal &= in_documented_words(reader.words_since(before))
    return said is not None


def _reason(reader: Reader, found: Details, catalog: Catalog) -> bool:
    """A reason with no “because” comes last, once the rest is known."""
    start = reader.fork()
    if not (found.said or found.all_doors or (found.door and found.person)) or not start.take(_INTO_REASON):
        return False
    ahead = start.fork()
    ahead.take("the|my")
    a_door = not found.door and sees_door(ahead, catalog)
    if a_door or ahead.sees(f"{WHO}|{_INTO_REASON}|{COURTESY}") or take_clause(start.fork(), found.said) or not start:
        return False
    reason = loose_reason(start)
    reason.check([found.door] if found.door else [], catalog)
    found.reason = reason.text
    return True


# The first that fits wins.
_PARTS = (
    (Takes.ID, _request_id),
    (Takes.DOOR, _door),
    (Takes.MORE_DOORS, _more_doors),
    (Takes.WHO, _who),
    (Takes.TIME, _time),
    (Takes.ALL_DOORS, _all_doors),
)
