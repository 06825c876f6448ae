"""The verbs that are about a Tedee group. A join reads like a request, and leaving like a revocation."""

from dataclasses import replace

from bot.access.catalog import Catalog
from bot.access.people import Group, Principal
from bot.access.requests import When
from bot.access.terms import Level
from bot.language.grammar.details import Takes
from bot.language.grammar.fillers import ASKING, COURTESY
from bot.language.grammar.intents import CreateGroup, Groups, Revoke, ShowGroup
from bot.language.grammar.reader import Reader, any_of
from bot.language.grammar.request_line import RequestLine, before_details, read_request
from bot.language.grammar.subjects import ME, WHO, no_such_group, only_group
from bot.language.grammar.verbs import Line
from bot.language.grammar.words import PUNCTUATION, Word, Words, names_at, starts, typed
from bot.language.phrases import Unclear

_FOR = Word("for", "for")
_NO_TERMS = "A membership has a start and an end, and nothing else. The level, the days and the hours are the group's."
_MOVES = {"join": ("add|put", "to|in|into"), "leave": ("remove|take|drop", "from|out of|off")}
_LEAD = f"{COURTESY}|,|-|(?:{ASKING})(?: to)?|(?:need|want) to"


def read_join(line: Line) -> RequestLine:
    if not line.words:
        return RequestLine(level=Level.MEMBER, reason=line.reason)
    try:
        name, rest, plain = _group_first(line.words, line.catalog)
    except Unclear as unclear:
        return RequestLine(level=Level.MEMBER, reason=line.reason, problem=str(unclear))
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
        return None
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
    if starts(line.words, "create", "new", "add"):
        return CreateGroup(typed(line.words[1:]).strip('"“”„‟«»'))
    if starts(line.words, "rename", "delete") and (group := _whole_name(line.words[1:], line.catalog)):
        return ShowGroup(group)  # Both are buttons on it.
    raise no_such_group(typed(line.words), line.catalog)


def as_group_verb(words: Words, catalog: Catalog) -> tuple[str, Words] | None:
    """“add @pat to Engineering Team …” as the verb and the words of a join. A door of that name comes first."""
    reader = Reader(words)
    while reader.take(_LEAD):
        pass
    if reader.take("who is in|whos in|who are the members of|(?:list |show )?(?:the )?members of"):
        return ("group", named) if (named := _naming_a_group(reader.rest, catalog)) else None
    for verb, (says, leads_to_group) in _MOVES.items():
        if not reader.take(says):
            continue
        start = reader.fork()
        while reader and not reader.sees(leads_to_group):
            reader.step()
        whom = reader.words_since(start)
        if whom and reader.take(leads_to_group) and (named := _naming_a_group(reader.rest, catalog)):
            name, rest, _ = _group_first(named, catalog)
            return verb, [*name, _FOR, *whom, *rest]
    return None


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
            name, trailing = words[skipped : len(words) - len(rest)], starts(rest, "group")
            return name, rest[1:] if trailing else rest, not (skipped or trailing)
    raise no_such_group(typed(before_details(words) or words).strip(PUNCTUATION), catalog)


def _whole_name(words: Words, catalog: Catalog) -> Group | None:
    try:
        name, rest, _ = _group_first(words, catalog)
    except Unclear:
        if catalog.group_names.find(typed(words)):
            raise
        return None
    return None if rest else next(names_at(name, catalog.group_names))[0][0]


def _problem(found: RequestLine) -> str | None:
    if len(found.doors) > 1:
        return "Join one group at a time."
    when = found.when or When()
    has_terms = found.level is not Level.GUEST or found.remote or found.emergency
    return _NO_TERMS if has_terms or (when.days, when.hours) != (When().days, When().hours) else None
