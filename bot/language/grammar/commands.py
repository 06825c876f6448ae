"""Every subcommand of /access. Any text gives a command, or raises `Unclear` with what to write."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from difflib import get_close_matches

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.schedule import instant, wall_clock
from bot.language import wording
from bot.language.grammar.request_line import RequestLine, read_request
from bot.language.grammar.subjects import (
    ME,
    Who,
    looks_like_who,
    no_such_door,
    only_door,
    read_door,
    read_id,
    read_who_and_door,
)
from bot.language.grammar.when import read_moment
from bot.language.grammar.words import Words, as_typed, folded, names_at, split, starts, typed
from bot.language.phrases import Unclear

LONGEST_COMMAND = 3000


@dataclass(frozen=True)
class Why:
    who: Who
    door: Door | None
    at: datetime | None = None


@dataclass(frozen=True)
class List:
    who: Who


@dataclass(frozen=True)
class WhoIsOn:
    door: Door
    kind: str
    text: str


@dataclass(frozen=True)
class Pending:
    pass


@dataclass(frozen=True)
class Extend:
    """`when` is folded text, which can only be read once the request's doors are known."""

    request_id: int
    when: str
    reason: str


@dataclass(frozen=True)
class Change:
    target: int | tuple[Who, Door]


@dataclass(frozen=True)
class Cancel:
    request_id: int


@dataclass(frozen=True)
class Revoke:
    target: int | tuple[Who, Door]
    reason: str


@dataclass(frozen=True)
class History:
    who: Who | None
    door: Door | None


@dataclass(frozen=True)
class Review:
    door: Door


@dataclass(frozen=True)
class Help:
    pass


Command = RequestLine | Why | List | WhoIsOn | Pending | Extend | Change | Cancel | Revoke | History | Review | Help


@dataclass(frozen=True)
class Line:
    """What follows the subcommand."""

    words: Words
    reason: str
    catalog: Catalog
    now: datetime


@dataclass(frozen=True)
class Subcommand:
    """`read` returns None when the words do not fit the usage."""

    usage: str
    does: str
    read: Callable[[Line], Command | None]


def parse(text: str, catalog: Catalog, now: datetime) -> Command:
    if (length := len(as_typed(text))) > LONGEST_COMMAND:
        raise Unclear(f"That command has {length:,} characters, and the limit is {LONGEST_COMMAND:,}.")
    words, reason = split(text)
    if not words:
        return RequestLine(reason=reason)
    name = words[0].folded
    if name not in SUBCOMMANDS:
        near = wording.listed((f"/access {one}" for one in get_close_matches(name, SUBCOMMANDS, cutoff=0.5)), "or")
        offer = f"Did you mean {near}? " if near else ""
        raise Unclear(f"There is no /access {words[0].typed[:100]}. {offer}/access help lists the commands.")
    command = SUBCOMMANDS[name].read(Line(words[1:], reason, catalog, now))
    if command is None:
        raise Unclear(f"Write it like this: {usage_of(name)}")
    return command


def usage_of(name: str) -> str:
    return f"/access {name} {SUBCOMMANDS[name].usage}".strip()


def read_why(line: Line) -> Why:
    words = line.words
    cuts = [index for index in range(len(words)) if starts(words[index:], "at")][-2:]
    problem = None
    # A door's name may hold “at”, and a moment may hold one more, so try the last two in turn.
    for cut in (len(words), *cuts):
        try:
            who, door = read_who_and_door(words[:cut], line.catalog)
        except Unclear as unclear:
            if problem is None or cut == cuts[0]:
                problem = unclear
            continue
        if cut == len(words):
            return Why(who or ME, door)
        if door is None:
            raise Unclear("Name a door to ask about another time: /access why Lab at 2027-01-12 18:30")
        local = read_moment(folded(words[cut + 1 :]), wall_clock(line.now, door.zone).date())
        if not door.known_zone:
            raise Unclear(wording.zone_note(door))
        return Why(who or ME, door, instant(local, door.zone))
    raise problem or Unclear()


def _list(line: Line) -> List | None:
    if line.words and not looks_like_who(line.words):
        return None
    who, door = read_who_and_door(line.words, line.catalog)
    return None if door else List(who or ME)


def _who(line: Line) -> WhoIsOn | None:
    if not line.words:
        return None
    for doors, rest in names_at(line.words, line.catalog.door_names):
        kind = rest[0].folded if starts(rest, "users", "groups") else ""
        return WhoIsOn(only_door(doors), kind, folded(rest[1:] if kind else rest)[:100])
    raise no_such_door(typed(line.words), line.catalog)


def _extend(line: Line) -> Extend | None:
    request_id = read_id(line.words)
    return None if request_id is None else Extend(request_id, folded(line.words[1:]), line.reason)


def _target(line: Line) -> int | tuple[Who, Door] | None:
    if len(line.words) == 1 and (request_id := read_id(line.words)) is not None:
        return request_id
    if not looks_like_who(line.words):
        return None
    who, door = read_who_and_door(line.words, line.catalog)
    return (who, door) if who and door else None


def _change(line: Line) -> Change | None:
    return None if (target := _target(line)) is None else Change(target)


def _cancel(line: Line) -> Cancel | None:
    return Cancel(target) if isinstance(target := _target(line), int) else None


def _revoke(line: Line) -> Revoke | None:
    return None if (target := _target(line)) is None else Revoke(target, line.reason)


SUBCOMMANDS = {
    "request": Subcommand(
        "DOOR[, DOOR] [as LEVEL] [for WHO] WHEN [remote] [emergency] because REASON",
        "Ask for access",
        lambda line: read_request(line.words, line.reason, line.catalog, line.now),
    ),
    "why": Subcommand("[WHO] [DOOR] [at DATE TIME]", "Why this level, and does the door open?", read_why),
    "list": Subcommand("[WHO]", "Access and open requests", _list),
    "who": Subcommand("DOOR [users|groups] [TEXT]", "Everyone on a door", _who),
    "pending": Subcommand("", "What waits for you", lambda _: Pending()),
    "extend": Subcommand("ID WHEN [because REASON]", "Ask for more time", _extend),
    "change": Subcommand("ID | WHO DOOR", "Ask for another level or other times", _change),
    "cancel": Subcommand("ID", "Withdraw a request that is waiting", _cancel),
    "revoke": Subcommand("ID | WHO DOOR [because REASON]", "End access", _revoke),
    "history": Subcommand(
        "[WHO] [DOOR]", "What happened", lambda line: History(*read_who_and_door(line.words, line.catalog))
    ),
    "review": Subcommand(
        "DOOR",
        "Keep or revoke each access on a door",
        lambda line: Review(read_door(line.words, line.catalog)) if line.words else None,
    ),
    "help": Subcommand("", "This list", lambda _: Help()),
}
