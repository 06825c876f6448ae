"""The WHO, DOOR and ID of a command. A near match is offered, never taken."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Group, Principal
from bot.language import wording
from bot.language.grammar.reader import Reader
from bot.language.grammar.words import PUNCTUATION, Word, Words, names_at, starts, typed
from bot.language.phrases import Unclear

NO_DOORS_YET = "The bot knows of no doors yet. If it has only just started, try again in a minute."
_FEW_DOORS = 8
_EMAIL = re.compile(r"[^\s@<>()\[\],;:\"“”|\\]+@[^\W_][\w-]*(\.[\w-]+)+")


@dataclass(frozen=True)
class Mention:
    """A Slack user. With no id, whoever is typing."""

    id: str | None = None


ME = Mention()
Who = Mention | Principal
# The rule for the first word of one.
WHO = "me|myself|group|@"


def read_email(text: str) -> Principal:
    if len(text) > 254 or not text.isprintable() or not _EMAIL.fullmatch(text):
        raise Unclear(f"“{text[:100]}” is not an email address.")
    return Principal.person(text)


def email_in(word: Word) -> Principal:
    return read_email(word.typed.strip(f'"“”<>{PUNCTUATION}'))


def looks_like_who(words: Words) -> bool:
    return starts(words, "me", "myself", "group") or bool(words and (words[0].mention or "@" in words[0].typed))


def whos_at(words: Words, catalog: Catalog) -> Iterator[tuple[Who, Words]]:
    """Each way to read a WHO at the start, with the words left. Raises if there is none."""
    if words[0].folded.strip(PUNCTUATION) in ("me", "myself"):
        yield ME, words[1:]
    elif words[0].folded == "group":
        readings = list(names_at(words[1:], catalog.group_names))
        if not readings:
            raise no_such_group(typed(words[1:]), catalog)
        yield from ((only_group(groups).principal, rest) for groups, rest in readings)
    elif words[0].mention:
        yield Mention(words[0].mention), words[1:]
    elif words[0].usergroup:
        raise Unclear("That takes one person, not a user group.")
    elif words[0].typed.startswith("@"):
        raise Unclear(f"I cannot tell who {words[0].typed[:100]} is. Pick them from Slack's list, or give their email.")
    else:
        yield email_in(words[0]), words[1:]


def only_door(doors: list[Door]) -> Door:
    if len(doors) > 1:
        labels = wording.listed((door.label for door in doors), "or")
        raise Unclear(f"{len(doors)} doors are called {doors[0].name}. Say which: {labels}.")
    return doors[0]


def no_such_door(name: str, catalog: Catalog) -> Unclear:
    if not catalog.present:
        return Unclear(NO_DOORS_YET)
    nearest = wording.listed((door.label for door in catalog.door_names.nearest(name[:100])), "or")
    few = len(catalog.present) <= _FEW_DOORS and wording.listed(door.label for door in catalog.present)
    offer = f"Did you mean {nearest}?" if nearest else f"The doors: {few}." if few else "/access why lists them all."
    return Unclear(f"There is no door called “{name[:100]}”. {offer}")


def read_door(words: Words, catalog: Catalog) -> Door:
    for doors, rest in names_at(words, catalog.door_names):
        if not rest:
            return only_door(doors)
    raise no_such_door(typed(words), catalog)


def take_who(reader: Reader, catalog: Catalog, *, before_door: bool = False) -> Who:
    """The WHO that comes next. A group's name is the longest that fits, or that leaves a door's name after it."""
    ahead = reader.ahead(1 + catalog.group_names.most_words + max(catalog.door_names.most_words, 10))
    if not ahead:
        raise Unclear("I cannot tell whom that is for. Pick them from Slack's list, or give their email.")
    readings = list(whos_at(ahead, catalog))
    whole = (one for one in readings if before_door and (not one[1] or catalog.door_names.find(typed(one[1]))))
    who, rest = next(whole, readings[0])
    reader.skip(len(ahead) - len(rest))
    return who


def only_group(groups: list[Group]) -> Group:
    if len(groups) > 1:
        raise Unclear(f"{len(groups)} groups are called {groups[0].name}. Choose one in the form, with /access.")
    return groups[0]


def no_such_group(text: str, catalog: Catalog) -> Unclear:
    openings = (" ".join(text[:100].split()[:length]) for length in (3, 2, 1))
    nearest = next(filter(None, map(catalog.group_names.nearest, openings)), [])
    offer = f" Did you mean {wording.listed((group.name for group in nearest), 'or')}?" if nearest else ""
    return Unclear(f"No Tedee group's name starts “{text[:100]}”.{offer}")
