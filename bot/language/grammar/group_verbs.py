"""The verbs that are about a Tedee group. A join reads like a request, and leaving like a revocation."""

from collections.abc import Iterator
from dataclasses import replace

from bot.access.catalog import Catalog
from bot.access.people import Group, Principal
from bot.access.requests import When
from bot.access.terms import Level
from bot.language import wording
from bot.language.grammar.details import Takes
from bot.language.grammar.door_lists import sees_door
from bot.language.grammar.fillers import ASKING, COURTESY
from bot.language.grammar.intents import CreateGroup, Groups, Revoke, ShowGroup
from bot.language.grammar.reader import Reader, any_of
from bot.language.grammar.request_line import RequestLine, before_details, read_request
from bot.language.grammar.subjects import ME, WHO, looks_like_who, only_group
from bot.language.grammar.verbs import Line
from bot.language.grammar.words import PUNCTUATION, Word, Words, folded, names_at, starts, typed
from bot.language.phrases import Unclear

_FOR, _GROUP = Word("for", "for"), Word("group", "group")
_NO_TERMS = "A membership has a start and an end, and nothing else. The level, the days and the hours are the group's."
_LEAD = f"{COURTESY}|,|-|(?:{ASKING})(?: to)?|(?:need|want) to|(?:show|tell|see|view)(?: me)?"
# What is said before a person, and between them and the group.
_MOVES = (
    ("join", "(?:group )?(?:add|put|invite)", "to|in|into"),
    ("join", "make", "(?:a )?members? of"),
    ("join", "let|can|could", "join"),
    ("leave", "(?:group )?(?:remove|take|drop|kick|revoke)", "from|out of|off"),
    ("groups", "(?:why )?(?:is|am)", "(?:not )?(?:in|a member of)"),
)
# What is said before a group.
_OPENINGS = {
    "join": "be (?:added to|put in(?:to)?)|(?:be|become) a member of|(?:request )?(?:a )?membership (?:of|in|to)",
    "leave": "quit|exit|be (?:removed from|taken out of)",
    "group": "who is in|whos in|who are the members of|(?:list )?(?:the )?members(?: of| in)?|groups|team"
    "|what (?:doors )?(?:does|can)|rename|delete",
}
# Verbs that take a door, or a group with that word before it.
_ALSO_OF_A_DOOR = "history|review|list"
_EVERY_DOOR = "all|every(?:thing|where)?"
_ALL_GROUPS = "(?:list )?(?:all )?(?:the )?(?:groups|teams)(?: ,)?$"
_NEW_GROUP = "(?:(?:create|make|add)(?: a)?(?: new)? group|new group|group (?:new|add))(?: called| named)?"


def read_join(line: Line) -> RequestLine:
    if not line.words:
        return RequestLine(level=Level.MEMBER, reason=line.reason)
    try:
        name, rest, plain = _group_first(line.words, line.catalog)
    except Unclear as unclear:
        return RequestLine(level=Level.MEMBER, reason=line.reason, problem=str(unclear))
    rest = _without(rest, "as (?:a )?member")
    found = read_request([*name, *rest], line.reason, line.catalog.of_groups, line.now, verb=line.documented and plain)
    return replace(found, level=Level.MEMBER, doors=found.doors[:1], problem=_problem(found) or found.problem)


def read_leave(line: Line) -> Revoke | None:
    if not line.words:
        return None
    name, rest, plain = _group_first(line.words, line.catalog)
    whom = rest[1:] if starts(rest, "for") and Reader(rest[1:]).sees(WHO) else rest
    found = replace(line, words=[*name, *whom], catalog=line.catalog.of_groups).details(
        Takes.DOOR | Takes.WHO | Takes.REASON, "now"
    )
    if found.unknown or found.door is None:
        raise Unclear(
            f"That takes one person out of one group, at once: /access leave {typed(name)} for @someone. "
            "To end a membership later, change its request."
        )
    if isinstance(found.who, Principal) and found.who.is_group:
        raise Unclear("Only people can be in a Tedee group.")
    return Revoke((found.who or ME, found.door), found.reason, line.documented and plain and not rest)


def read_groups(line: Line) -> Groups | None:
    found = line.details(Takes.WHO, any_of("for of is are am in there all groups does do belong to have has we"))
    said_my = not line.documented and starts(line.words, "groups")
    return None if found.unknown else Groups(ME if said_my else found.person)


def read_group(line: Line) -> ShowGroup | CreateGroup | Groups:
    """A group may itself be called “Create something”."""
    if not line.words:
        return Groups(None)
    if group := _whole_name(line.words, line.catalog):
        return ShowGroup(group)
    if starts(line.words, "create"):
        return _created(line.words[1:], exact=line.documented)
    if starts(line.words, "rename", "delete"):  # Both are buttons on it.
        name, _, _ = _group_first(line.words[1:], line.catalog)
        return read_group(replace(line, words=name))
    raise _unknown(line.words, line.catalog)


def as_group_verb(words: Words, catalog: Catalog) -> tuple[str, Words] | None:
    """“add @pat to Engineering Team …” as the verb and the words of a join. A door of that name comes first."""
    reader = Reader(words)
    while reader and not sees_door(reader, catalog):
        if found := _as_move(reader, catalog) or _as_about_a_group(reader, catalog):
            return found
        if not reader.take(_LEAD):
            break
    return None


def _as_move(start: Reader, catalog: Catalog) -> tuple[str, Words] | None:
    for verb, says, leads_to_group in _MOVES:
        reader = start.fork()
        if not reader.take(says) or sees_door(reader, catalog):
            continue
        person = reader.fork()
        while reader and not reader.sees(leads_to_group):
            reader.step()
        whom = reader.words_since(person)
        if not (whom and reader.take(leads_to_group)) or reader.sees(_EVERY_DOOR):
            continue
        if named := _naming_a_group(reader.rest, catalog):
            name, rest, _ = _group_first(named, catalog)
            return (verb, _as_who(whom)) if verb == "groups" else (verb, [*name, _FOR, *_as_who(whom), *rest])
        if _says_group(reader, catalog) and not starts(whom, "group"):
            raise _unknown(reader.rest, catalog)
    return None


def _as_about_a_group(start: Reader, catalog: Catalog) -> tuple[str, Words] | None:
    if start.sees(_ALL_GROUPS):
        return "groups", ()
    for verb, says in _OPENINGS.items():
        reader = start.fork()
        if reader.take(says) and not reader.sees("me|myself|@") and (named := _naming_a_group(reader.rest, catalog)):
            return verb, _group_first(named, catalog)[0] if verb == "group" else named
    reader = start.fork()
    if (verb_of := reader.take(_ALSO_OF_A_DOOR)) and _is_only_a_group(reader.rest, catalog):
        return verb_of[0], [_GROUP, *_group_first(reader.rest, catalog)[0]]
    reader = start.fork()
    if reader.take("revoke (?:me|@)") and not reader.sees(_EVERY_DOOR) and _is_only_a_group(reader.rest, catalog):
        return "leave", [*_group_first(reader.rest, catalog)[0], _FOR, *reader.words_since(start)[1:]]
    reader = start.fork()
    if reader.take(_NEW_GROUP) and not (_names_a_door(reader, catalog) or _whole_name(start.rest[1:], catalog)):
        return "group", [Word("create", "create"), *reader.rest]
    reader = start.fork()
    if reader.take("(?:request )?access to|request") and (named := _naming_a_group(reader.rest, catalog)):
        after = Reader(_group_first(named, catalog)[1])
        return None if after.sees("access|to|into|at|in") or _names_a_door(after, catalog) else ("join", named)
    return None


def _created(words: Words, *, exact: bool) -> CreateGroup:
    """A group is made at once, so only the documented form does it."""
    name = typed(words).strip('"“”„‟«»')
    if any(word.mention or word.usergroup for word in words):
        raise Unclear("To put someone into a group, write /access join GROUP for WHO WHEN because REASON")
    if name and not exact:
        raise Unclear(f"To make that group, an admin writes /access group create {name[:100]}")
    return CreateGroup(name)


def _as_who(words: Words) -> Words:
    return [Word("me", "me")] if folded(words) == "i" else words


def _without(words: Words, rule: str) -> Words:
    for reader in _places(Reader(words)):
        before = words[: reader.index]
        if reader.take(rule):
            return [*before, *reader.rest]
    return words


def _places(start: Reader) -> Iterator[Reader]:
    reader = start.fork()
    while reader:
        yield reader.fork()
        reader.step()


def _names_a_door(start: Reader, catalog: Catalog) -> bool:
    return any(sees_door(reader, catalog) for reader in _places(start))


def _says_group(start: Reader, catalog: Catalog) -> bool:
    """Whether what follows is called a group, or is like a group's name and like no door's."""
    name = before_details(start.rest) or start.rest[:1]
    said = any(word.folded.strip(PUNCTUATION) == "group" for word in name)
    text = typed(name)[:100]
    alike = catalog.group_names.similar(text) and not catalog.door_names.nearest(text)
    return bool(said or alike) and not _names_a_door(start, catalog)


def _is_only_a_group(words: Words, catalog: Catalog) -> bool:
    bare = not looks_like_who(words)
    return bare and bool(_naming_a_group(words, catalog)) and not _group_first(words, catalog)[1]


def _naming_a_group(words: Words, catalog: Catalog) -> Words:
    """The words, if they start with a group's name and with no door's that is as long."""
    bare = words[1:] if starts(words, "the") else words
    door = next((rest for some in (words, bare) for _, rest in names_at(some, catalog.door_names)), None)
    try:
        _, rest, _ = _group_first(words, catalog)
    except Unclear:
        return ()
    return words if door is None or len(rest) < len(door) else ()


def _group_first(words: Words, catalog: Catalog) -> tuple[Words, Words, bool]:
    """The words of the name, those after it, and whether it stood bare, with no “the” or “group” around it."""
    for skipped in range(3):
        if not all(starts([word], "the", "group") for word in words[:skipped]):
            break
        for groups, rest in names_at(words[skipped:], catalog.group_names):
            only_group(groups)
            name, trailing = words[skipped : len(words) - len(rest)], Reader(rest[:1]).sees("group")
            return name, rest[1:] if trailing else rest, not (skipped or trailing)
    raise _unknown(before_details(words) or words, catalog)


def _unknown(words: Words, catalog: Catalog) -> Unclear:
    bare = [word for word in words if not starts([word], "the", "group")] or words
    name = typed(bare).strip(PUNCTUATION)[:100]
    if doors := catalog.door_names.find(name):
        return Unclear(f"{doors[0].name} is a door, not a group. /access who {doors[0].name} groups lists its groups.")
    openings = (" ".join(name.split()[:length]) for length in (3, 2, 1))
    nearest = next(filter(None, map(catalog.group_names.nearest, openings)), [])
    offer = wording.listed((group.name for group in nearest), "or")
    hint = f"Did you mean {offer}?" if offer else "/access groups lists them all."
    return Unclear(f"There is no group called “{name}”. {hint}")


def _whole_name(words: Words, catalog: Catalog) -> Group | None:
    try:
        name, rest, _ = _group_first(words, catalog)
    except Unclear:
        if catalog.group_names.find(typed(words)):
            raise
        return None
    return None if _without(rest, "members|doors") else next(names_at(name, catalog.group_names))[0][0]


def _problem(found: RequestLine) -> str | None:
    if len(found.doors) > 1:
        return "Join one group at a time."
    when = found.when or When()
    has_terms = found.level is not Level.GUEST or found.remote or found.emergency
    return _NO_TERMS if has_terms or (when.days, when.hours) != (When().days, When().hours) else None
