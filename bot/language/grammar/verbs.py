"""How the words after each verb are read. A reader returns None when they do not fit the verb's usage."""

import re
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.schedule import instant, wall_clock
from bot.language import wording
from bot.language.grammar.dates import MONTH
from bot.language.grammar.details import Details, Takes, read_details
from bot.language.grammar.door_lists import sees_door
from bot.language.grammar.intents import (
    AllDoors,
    Cancel,
    Change,
    Expiring,
    Extend,
    History,
    List,
    Review,
    Revoke,
    Visitor,
    WhoIsOn,
    Why,
)
from bot.language.grammar.lengths import LENGTH, UNIT, read_length
from bot.language.grammar.lexicon import HEDGE, PEOPLE, TERM, TIME
from bot.language.grammar.moments import read_moment
from bot.language.grammar.reader import END, Reader, any_of
from bot.language.grammar.subjects import ME, no_such_door, only_door
from bot.language.grammar.when import interpret
from bot.language.grammar.words import PUNCTUATION, Words, folded, names_at, starts, typed
from bot.language.phrases import Unclear

_GETTING_IN = "can could do does is are has have got get gets open opens unlock enter use go in into inside to on at a"
_WHY = any_of(
    f"{_GETTING_IN} cant cannot couldnt dont doesnt didnt wont isnt not no am was did will would be able allowed let "
    "locked shut closed denied blocked out of for from work working opening it this still anymore"
)
_WHO = any_of(f"{_GETTING_IN} else all allowed able currently now right key keys for with")
_LIST = any_of(f"{_GETTING_IN} all which what of for requests? grants? permissions current currently now right")
_HISTORY = any_of("of for to at on in with history")
# “Next week” without “the” is a week of the calendar, which is not a length.
_AHEAD = (
    "(?:(?:in|within|for|over|during) )?"
    f"(?:(?:(?:the )?(?:next|coming) )?(?P<length>{LENGTH})|the (?:next|coming) (?P<unit>{UNIT}))"
)
_REQUEST = "request number booking grant pass that this it for to on of at"
# Jan, April and May are names as well as months.
_NOT_A_NAME = rf"{HEDGE}|{TERM}|{PEOPLE}|(?!{MONTH}{END}){TIME}|and|all|anyone|it|that|this|\S*[0-9@]\S*"
_LONGEST_NAME = 4


@dataclass(frozen=True)
class Line:
    """What follows the verb. `documented` is whether that was the subcommand's own name, and came first."""

    words: Words
    reason: str
    catalog: Catalog
    now: datetime
    documented: bool = True

    def details(self, takes: Takes, filler: str) -> Details:
        found = read_details(self.words, takes, filler, self.catalog)
        found.literal &= self.documented
        found.reason = " because ".join(filter(None, (found.reason, self.reason)))
        return found

    def known(self, takes: Takes, filler: str) -> Details | None:
        """The details, if they account for every word. Where a door is missing, stray words were meant as one."""
        found = self.details(takes, filler)
        if found.unknown and Takes.DOOR in takes and not (found.door or found.all_doors or found.request_id):
            raise no_such_door(typed(found.unknown).strip(PUNCTUATION), self.catalog)
        return None if found.unknown else found


def read_why(line: Line) -> Why:
    takes = Takes.WHO | Takes.DOOR | Takes.TIME
    found = line.known(takes, _WHY)
    if found is None:
        stray = line.details(takes, _WHY)
        if not stray.who and (name := visitor_in(stray.unknown, line)):
            raise Unclear(
                f"I did not understand “{name.name}”. If that is a person, pick them with @ or give their address. "
                "A PIN or a link is in its host's /access list, and in /access who DOOR."
            )
        raise Unclear("Ask about one door, with a date and a time if you like: /access why Lab at 2027-01-12 18:30")
    who, door = found.who or ME, found.door
    if not found.said or found.said.text.endswith("now"):
        return Why(who, door)
    if door is None:
        raise Unclear("Name a door to ask about another time: /access why Lab at 2027-01-12 18:30")
    edges = read_moment(found.said, wall_clock(line.now, door.zone))
    if not door.known_zone:
        raise Unclear(wording.zone_note(door))
    return Why(who, door, *(edge and instant(edge, door.zone) for edge in edges))


def read_list(line: Line) -> List | None:
    found = line.details(Takes.WHO, _LIST)
    return None if found.unknown else List(found.who or ME)


def read_who(line: Line) -> WhoIsOn | None:
    for doors, rest in names_at(line.words, line.catalog.door_names):
        kind = rest[0].folded if starts(rest, "users", "groups") else ""
        return WhoIsOn(only_door(doors), kind, folded(rest[1:] if kind else rest)[:100])
    found = line.known(Takes.DOOR, _WHO)
    return WhoIsOn(found.door, "", "") if found and found.door else None


def read_expiring(line: Line) -> Expiring | None:
    reader = Reader(line.words)
    reader.take("soon")
    period = reader.take(_AHEAD)
    reader.take("(?:, )?please(?: ,)?|,")
    if reader:
        return None
    length = period and (period["length"] or period["unit"])
    return Expiring(read_length(length).after(line.now) - line.now) if length else Expiring()


def read_extend(line: Line) -> Extend | None:
    found = line.details(
        Takes.ID | Takes.DOOR | Takes.TIME | Takes.REASON, any_of(f"{_REQUEST} me time longer by in -")
    )
    stray = found.request_id is None and found.unknown and not starts(line.words, "by", "for", "until", "till", "to")
    if stray or (found.request_id is not None and found.door):
        return None
    # Words that fit nothing make the whole unreadable, so that the form opens and says which they were.
    when = f"{found.said.text} {folded(found.unknown)}".strip()
    exact = found.literal and found.request_id is not None and _assumes_nothing(found, line.now)
    return Extend(found.request_id, when, found.reason, found.door, exact)


def read_change(line: Line) -> Change | None:
    match found := line.known(Takes.ID | Takes.WHO | Takes.DOOR, any_of(_REQUEST)):
        case Details(request_id=int(number), who=None, door=None):
            return Change(number)
        case Details(request_id=None, door=Door() as door) if found.person:
            return Change((found.person, door))
    return None


def read_cancel(line: Line) -> Cancel | None:
    found = line.details(Takes.ID | Takes.DOOR, any_of(f"{_REQUEST} pending waiting open"))
    if found.unknown or (found.request_id is not None and found.door):
        return None
    return Cancel(found.request_id, found.door, found.literal and found.request_id is not None)


def read_revoke(line: Line) -> Revoke | None:
    takes = Takes.ID | Takes.WHO | Takes.DOOR | Takes.MORE_DOORS | Takes.ALL_DOORS | Takes.REASON
    filler = any_of("request number from for to on of at off out")
    found = line.details(takes, filler)
    doors = _doors_to_revoke(found)
    if found.unknown and not found.who and found.request_id is None and (doors or not found.own):
        visitor = visitor_in(found.unknown, line)
        return Revoke((visitor, doors or AllDoors()), found.reason) if visitor else None
    if found.unknown and found.person and doors:
        raise Unclear(f"I did not understand “{typed(found.unknown)[:100]}”. Name the doors, or say “all doors”.")
    if found.unknown and not (found.person and line.known(takes, filler)):
        return None
    if found.request_id is not None:
        return None if doors or found.who else Revoke(found.request_id, found.reason, found.literal)
    if found.person and doors:
        return Revoke((found.person, doors), found.reason, found.literal)
    # What is left out is assumed, since the form that follows names the person and every door.
    if found.door and doors:
        return Revoke((ME, doors), found.reason)
    if found.person and (found.person == ME or (isinstance(found.person, Principal) and not found.person.is_group)):
        return Revoke((found.person, AllDoors()), found.reason)
    if found.person and not line.documented:
        raise Unclear("Name the doors, or say “all doors”.")
    return None


def read_history(line: Line) -> History | None:
    found = line.known(Takes.WHO | Takes.DOOR, _HISTORY)
    return History(found.person, found.door) if found else None


def read_review(line: Line) -> Review | None:
    if starts(line.words, "group") and not sees_door(Reader(line.words), line.catalog):
        line = replace(line, words=line.words[1:], catalog=line.catalog.of_groups)
    found = line.known(Takes.DOOR, any_of("of for to on at"))
    return Review(found.door, found.literal) if found and found.door and not found.own else None


def _doors_to_revoke(found: Details) -> Door | tuple[Door, ...] | AllDoors | None:
    if found.door and found.more_doors:
        return tuple(dict.fromkeys((found.door, *found.more_doors)))
    return AllDoors() if found.all_doors else found.door


def _assumes_nothing(found: Details, now: datetime) -> bool:
    try:
        return not interpret(found.said, wall_clock(now, "UTC")).assumed
    except Unclear:
        return False


def visitor_in(unknown: Words, line: Line) -> Visitor | None:
    """A name is a few words in a row, none of which could mean something else."""
    words = unknown[1:] if starts(unknown, "visitor", "guest") else unknown
    if not 0 < len(words) <= _LONGEST_NAME or typed(words) not in typed(line.words):
        return None
    reader = Reader(words)
    while reader:
        if reader.sees(_NOT_A_NAME) or sees_door(reader, line.catalog):
            return None
        reader.step()
    return Visitor(re.sub("['’]s$", "", typed(words).strip(f'"“”{PUNCTUATION}')))
