"""`/access request …`, read as far as it can be."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import islice, takewhile

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.requests import MOST_DOORS, When
from bot.access.schedule import wall_clock
from bot.access.terms import LEVELS_BY_NAME, Level
from bot.language.grammar.subjects import ME, Who, looks_like_who, no_such_door, only_door, whos_at
from bot.language.grammar.when import Incomplete, read_when
from bot.language.grammar.words import Word, Words, folded, names_at, starts, typed
from bot.language.phrases import Unclear

_OPENERS = ("as", "for", "from", "until", "on", "today", "tomorrow", "permanently", "remote", "emergency")


@dataclass
class RequestLine:
    """`problem` is what was misread or ambiguous. A line that merely stops short has none."""

    doors: list[Door] = field(default_factory=list)
    who: Who = ME
    level: Level = Level.GUEST
    whens: dict[int, When] = field(default_factory=dict)
    # The times as far as they were understood, for the form.
    when: When | None = None
    has_end: bool = False
    remote: bool = False
    emergency: bool = False
    reason: str = ""
    problem: str | None = None

    @property
    def complete(self) -> bool:
        return bool(self.doors and self.has_end and self.reason and not self.problem)


def read_request(words: Words, reason: str, catalog: Catalog, now: datetime) -> RequestLine:
    """A door's name may hold “for”, “as” or a comma, so every reading of the doors is tried."""
    readings = sorted(islice(_door_lists(words, catalog, MOST_DOORS), 100), key=lambda reading: len(reading[1]))
    lines = [_read_rest(named, rest, reason, catalog, now) for named, rest in readings or [([], words)]]
    clear = [line for line in lines if not line.problem]
    if len(clear) > 1:
        clear[0].doors = []
        clear[0].problem = "That can be read as different doors. Choose them, or put each name in quotes."
    return (clear or lines)[0]


def before_details(words: Words) -> Words:
    """What must have been meant as a door's name."""
    return list(takewhile(lambda word: not starts([word], *_OPENERS), words))


def _door_lists(words: Words, catalog: Catalog, room: int) -> Iterator[tuple[list[list[Door]], Words]]:
    for doors, rest in names_at(words, catalog.door_names):
        if not (room and starts(rest, ",", "and") and any(names_at(rest[1:], catalog.door_names))):
            yield [doors], rest
        else:
            yield from (([doors, *more], left) for more, left in _door_lists(rest[1:], catalog, room - 1))


def _read_rest(named: list[list[Door]], words: Words, reason: str, catalog: Catalog, now: datetime) -> RequestLine:
    line = RequestLine(doors=list(dict.fromkeys(doors[0] for doors in named if len(doors) == 1)), reason=reason)
    problems = []
    if len(named) > MOST_DOORS:
        problems.append(Unclear(f"One request can name {MOST_DOORS} doors at most."))
    if not named or starts(words, ",", "and"):
        words = words[1:] if named else words
        if unknown := before_details(words):
            problems.append(no_such_door(typed(unknown), catalog))
        words = words[len(unknown) :]
    try:
        _read_times(line, _read_options(line, words, catalog), now)
        for doors in named:
            only_door(doors)
    except Unclear as problem:
        problems.append(problem)
    line.problem = str(problems[0]) if problems else None
    return line


def _read_options(line: RequestLine, words: Words, catalog: Catalog) -> list[Word]:
    """Take the level, the recipient and the flags. Returns the other words, which should be the times."""
    others, seen = [], set()
    while words:
        keyword = words[0].folded
        if starts(words, "as"):
            words = _after(words[1:], "a", "an")
            if not starts(words, *LEVELS_BY_NAME):
                raise Unclear(f"After “as”, give a level: {', '.join(LEVELS_BY_NAME)}.")
            line.level, words = LEVELS_BY_NAME[words[0].folded], words[1:]
        elif starts(words, "for") and looks_like_who(words[1:]):
            line.who, words = next(whos_at(words[1:], catalog))
        elif starts(words, "no", "without") and starts(words[1:], "remote"):
            keyword, words = "remote", _after(words[2:], "unlock")
        elif starts(words, "remote"):
            line.remote, words = True, _after(words[1:], "unlock")
        elif starts(words, "emergency"):
            line.emergency, words = True, words[1:]
        else:
            others.append(words[0])
            words = words[1:]
            continue
        if keyword in seen:
            raise Unclear(f"“{keyword}” is given twice. A request has one level and is for one person or group.")
        seen.add(keyword)
    return others


def _after(words: Words, *fillers: str) -> Words:
    return words[1:] if starts(words, *fillers) else words


def _read_times(line: RequestLine, words: Words, now: datetime) -> None:
    if not words:
        return
    try:
        zones = {door.zone for door in line.doors} or {"UTC"}
        whens = {zone: read_when(folded(words), wall_clock(now, zone).date()) for zone in sorted(zones)}
    except Incomplete as incomplete:
        line.when = incomplete.when
    else:
        line.whens = {door.id: whens[door.zone] for door in line.doors}
        line.when, line.has_end = next(iter(whens.values())), True
