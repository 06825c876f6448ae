"""Every subcommand of /access. Any text gives a command, or raises `Unclear` with what to write."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from difflib import get_close_matches
from functools import partial

from bot.access.batches import MOST_PEOPLE
from bot.access.catalog import Catalog
from bot.access.people import Means
from bot.language import wording
from bot.language.grammar import fillers, group_verbs, people_verbs, secret_line, verbs
from bot.language.grammar.away import read_away
from bot.language.grammar.door_lists import sees_door
from bot.language.grammar.intents import (
    AllDoors,
    Away,
    Back,
    Cancel,
    Change,
    Command,
    CreateGroup,
    Expiring,
    Extend,
    Groups,
    Help,
    History,
    LinkAddress,
    List,
    Log,
    Offboard,
    Pending,
    Review,
    Revoke,
    ShowGroup,
    Visitor,
    WhoIsOn,
    Why,
)
from bot.language.grammar.lengths import UNIT
from bot.language.grammar.log_line import read_log, read_who_or_log
from bot.language.grammar.reader import Reader
from bot.language.grammar.request_line import RequestLine, read_request
from bot.language.grammar.verbs import Line, read_why
from bot.language.grammar.words import PUNCTUATION, Words, as_typed, split, typed
from bot.language.phrases import Unclear

__all__ = [
    "SUBCOMMANDS",
    "AllDoors",
    "Away",
    "Back",
    "Cancel",
    "Change",
    "Command",
    "CreateGroup",
    "Expiring",
    "Extend",
    "Groups",
    "Help",
    "History",
    "Line",
    "LinkAddress",
    "List",
    "Log",
    "Offboard",
    "Pending",
    "Review",
    "Revoke",
    "ShowGroup",
    "Visitor",
    "WhoIsOn",
    "Why",
    "parse",
    "read_why",
    "usage_of",
]

LONGEST_COMMAND = 3000
# Each person that a command names makes this much more room.
_ROOM_FOR_A_NAME = 40

_SEE_HELP = "/access help lists the commands."
# What may come before a verb: “hi, could you please cancel”.
_PREAMBLE = f"{fillers.COURTESY}|,|-|(?:{fillers.ASKING})(?: to)?|(?:show|tell|see|view|check)(?: me)?|(?:need|want) to"
# Lines that need no verb: “2 more hours”, “lab history”.
_IMPLIED = {
    "extend": f"(?:another(?: [0-9]+)?|[0-9]+ more) {UNIT}",
    "history": r"(?:(?!(?:for|to|show|help|,|-) )\S+ ){1,3}history(?: ,)?$",
}


@dataclass(frozen=True)
class Subcommand:
    """`read` returns None when the words do not fit the usage. `also` is a rule for other ways to say the verb."""

    usage: str
    does: str
    read: Callable[[Line], Command | None]
    also: str = "(?!)"


def parse(text: str, catalog: Catalog, now: datetime) -> Command:
    seen = as_typed(text)
    if len(seen) > LONGEST_COMMAND + _ROOM_FOR_A_NAME * min(seen.count("@"), 2 * MOST_PEOPLE):
        raise Unclear(f"That command has {len(seen):,} characters, and the limit is {LONGEST_COMMAND:,}.")
    words, reason = split(text)
    if not words:
        return _reason_first(text, reason, catalog, now)
    if about_a_group := group_verbs.as_group_verb(words, catalog):
        return _run(about_a_group[0], Line(about_a_group[1], reason, catalog, now, documented=False))
    if words[0].folded in SUBCOMMANDS and not secret_line.starts_a_door(words, catalog):
        return _run(words[0].folded, Line(words[1:], reason, catalog, now))
    reader = Reader(words)
    if name := _take_verb(reader, catalog):
        return _run(name, Line(reader.rest, reason, catalog, now, documented=False))
    if line := secret_line.read_by_way(Line(words, reason, catalog, now, documented=False)):
        return line
    if not reason and _is_small_talk(words, catalog):
        return Help()
    return _without_verb(words, reason, catalog, now)


def usage_of(name: str) -> str:
    return f"/access {name} {SUBCOMMANDS[name].usage}".strip()


def _take_verb(reader: Reader, catalog: Catalog) -> str | None:
    """Any verb but “request”, whose own rules know how it is introduced."""
    while reader:
        if implied := next((name for name, rule in _IMPLIED.items() if reader.sees(rule)), None):
            return implied
        if sees_door(reader, catalog):
            break
        for name, subcommand in SUBCOMMANDS.items():
            if name != "request" and reader.take(f"(?:{subcommand.also}|{name})(?! -)"):
                return name
        if not reader.take(_PREAMBLE):
            break
    return None


def _is_small_talk(words: Words, catalog: Catalog) -> bool:
    reader = Reader(words)
    while not sees_door(reader, catalog) and reader.take(f"{fillers.COURTESY}|,|-"):
        pass
    return not reader


def _run(name: str, line: Line) -> Command:
    command = SUBCOMMANDS[name].read(line)
    if command is None and not line.documented:
        raise Unclear(f"I did not understand all of that. /access help {name} shows how to write it.")
    if command is None:
        raise Unclear(f"Write it like this: {usage_of(name)}")
    return command


def _reason_first(text: str, reason: str, catalog: Catalog, now: datetime) -> RequestLine:
    """“because the UPS failed I need the server room for 2h”, or else only a reason."""
    line = read_request(*split(re.sub("(?i)because", "since", text, count=1)), catalog, now, verb=False)
    return line if line.complete else RequestLine(reason=reason)


def _without_verb(words: Words, reason: str, catalog: Catalog, now: datetime) -> RequestLine:
    """It is a request, unless it begins with a misspelt verb or has nothing of a request in it."""
    line = read_request(words, reason, catalog, now, verb=False)
    reader, first = Reader(words), words[0].folded
    if not line.problem or reader.sees(f"{_PREAMBLE}|{fillers.LEADING}") or sees_door(reader, catalog):
        return line
    if near := get_close_matches(first, SUBCOMMANDS, cutoff=0.75):
        offer = wording.listed((f"/access {name}" for name in near), "or")
        raise Unclear(f"There is no /access {words[0].typed[:100]}. Did you mean {offer}? {_SEE_HELP}")
    if line.doors or line.when:
        return line
    raise Unclear(f"I did not understand “{typed(words)[:100]}”. Say which door you need, when and why. {_SEE_HELP}")


def _help(line: Line) -> Help:
    names = (word.folded.strip(PUNCTUATION) for word in line.words)
    return Help(next((name for name in names if name in SUBCOMMANDS), None))


SUBCOMMANDS = {
    "request": Subcommand(
        "DOOR[, DOOR] [as LEVEL] [for WHO] WHEN [remote] [emergency] because REASON",
        "Ask for access",
        lambda line: read_request(line.words, line.reason, line.catalog, line.now),
    ),
    "pin": Subcommand(
        "DOOR [for NAME] WHEN because REASON",
        "Ask for a keypad PIN, for a visitor or for yourself",
        partial(secret_line.read_secret, Means.PIN),
        also=secret_line.PIN,
    ),
    "link": Subcommand(
        "DOOR[, DOOR] for NAME WHEN because REASON",
        "Ask for a link that opens doors for a visitor, with no app",
        partial(secret_line.read_secret, Means.LINK),
        also=secret_line.LINK_VERB,
    ),
    "why": Subcommand(
        "[WHO] [DOOR] [at DATE TIME]",
        "Why this level, and does the door open?",
        read_why,
        also="how come|(?:i )?(?:cant|cannot)(?= (?:open|get|unlock|access|enter))|(?:im |i am )?locked out"
        "|do i have|am i|(?:does|can)(?= @ (?:have access|open|get in))|is(?= .{1,40} (?:open|locked))",
    ),
    "list": Subcommand(
        "[WHO]",
        "Access and open requests",
        verbs.read_list,
        also="my (?:access|doors|requests?|grants|permissions)|status|where can"
        "|(?:what|which)(?: access| doors?)?(?= (?:do|does|can|have|has) (?:i|@) (?!do|need|have to))"
        "|(?:(?:re)?send (?:me )?|whats |what is )?(?:the|my) (?:pin|link)s?(?: again)?(?: ,)?$"
        "|(?:whats|what is|what are)(?= my| @)",
    ),
    "who": Subcommand("DOOR [users|groups] [TEXT]", "Everyone on a door", read_who_or_log, also="whos"),
    "pending": Subcommand(
        "",
        "What waits for you",
        lambda _: Pending(),
        also="(?:my )?approvals|(?:whats|what is|what|(?:is there |is )?any(?:thing)?)(?: requests?)?(?: are| is)?"
        " (?:pending|waiting|waits|(?:for me |do i (?:need|have) )?to (?:approve|decide)|needs my approval)",
    ),
    "expiring": Subcommand(
        "[in DURATION]",
        "What ends soon, on the doors that you oversee",
        verbs.read_expiring,
        also="(?:whats|what is|what|which|whose)(?: access)?(?: is)? (?:expiring|expires|ending|ends)|expires",
    ),
    "extend": Subcommand(
        "[ID] WHEN [because REASON]",
        "Ask for more time",
        verbs.read_extend,
        also="prolong|renew|more time",
    ),
    "change": Subcommand("ID | WHO DOOR", "Ask for another level or other times", verbs.read_change),
    "cancel": Subcommand("[ID]", "Withdraw a request that is waiting", verbs.read_cancel, also="withdraw"),
    "revoke": Subcommand(
        "ID | WHO DOOR | WHO all [because REASON]",
        "End access",
        verbs.read_revoke,
        also="remove|take away|give up|end(?= my| @)",
    ),
    "history": Subcommand(
        "[WHO] [DOOR]", "What happened", verbs.read_history, also="what happened|the history|what changed"
    ),
    "log": Subcommand(
        "[WHO] [DOOR] [DATE]", "Who opened what", read_log, also="(?:the )?(?:door )?logs?|(?:door )?openings"
    ),
    "review": Subcommand("DOOR", "Keep or revoke each access on a door", verbs.read_review),
    "away": Subcommand(
        "WHEN | off",
        "Say that you cannot decide requests for a while",
        read_away,
        also="(?:im|i am|ill be|i will be) (?:away|out of (?:the )?office|on (?:holiday|vacation|leave))"
        "|(?:im|i am)(?= back(?: now)?$)",
    ),
    "offboard": Subcommand(
        "WHO [because REASON]",
        "Remove everything that someone has",
        people_verbs.read_offboard,
        also="off-board|off - board|off board|deprovision",
    ),
    "groups": Subcommand(
        "[WHO]", "Groups, with their doors", group_verbs.read_groups, also="(?:what|which) groups|my(?= groups)"
    ),
    "group": Subcommand("NAME | create NAME", "One group's members and doors, or a new group", group_verbs.read_group),
    "join": Subcommand("GROUP [for WHO] WHEN because REASON", "Ask to be in a group", group_verbs.read_join),
    "leave": Subcommand("GROUP [for WHO] [because REASON]", "End a membership", group_verbs.read_leave),
    "address": Subcommand(
        "WHO EMAIL | WHO off", "Link the address that someone uses in Tedee", people_verbs.read_address
    ),
    "help": Subcommand(
        "[COMMAND]",
        "Examples, or one command's syntax",
        _help,
        also="what can (?:you|i) do|how (?:do i|to|does (?:this|it) work)|commands|usage",
    ),
}
