"""Several people in a row, and Slack user groups."""

from dataclasses import dataclass

from bot.access.catalog import Catalog
from bot.language.grammar.reader import Reader
from bot.language.grammar.subjects import ME, WHO, Who, take_who

# What may stand before a user group: “everyone in @design”.
ALL_OF = "(?:everyone|everybody|all|the (?:people|members)) (?:in|of|from|on)|the"
# The start of a list: “@jo and @max”, “me, @jo”.
SEVERAL = "(?:@|me|myself)(?: ,| and| , and)? @|@ (?:,|and|, and) (?:me|myself|i)"
_DOCUMENTED_LINK = f"(?:, and|,|and)(?= (?:{WHO})(?: |$))"
_LOOSE_LINK = f"(?:plus|and also|as well as|(?:, )?and (?:for|{ALL_OF}))(?= (?:@|me|myself)(?: |$))"
# “@jo, @max and I need”, but not “for @jo, I need”.
_AND_I = "(?:, )?and i(?= (?:need|want|would|will|get|have|use)(?: |$))"


@dataclass(frozen=True)
class UserGroup:
    """`handle` is empty if Slack sent none."""

    id: str
    handle: str = ""


@dataclass(frozen=True)
class Several:
    """Everyone who was named, in order and with any repeats."""

    named: tuple[Who | UserGroup, ...]


def take_whom(reader: Reader, catalog: Catalog) -> tuple[Who | Several, bool]:
    """One WHO, or a list of them and of user groups. Also returns whether that was in the documented form."""
    named, documented = [_take_one(reader, catalog)], True
    while True:
        if reader.take(_DOCUMENTED_LINK):
            named.append(_take_one(reader, catalog))
        elif reader.take(_AND_I):
            named, documented = [*named, ME], False
        elif reader.take(_LOOSE_LINK) or reader.sees("@"):
            named, documented = [*named, _take_one(reader, catalog)], False
        else:
            break
    first, *others = named
    return (Several(tuple(named)) if others or isinstance(first, UserGroup) else first), documented


def _take_one(reader: Reader, catalog: Catalog) -> Who | UserGroup:
    for word in reader.ahead(1):
        if word.usergroup:
            reader.skip()
            return UserGroup(word.usergroup, word.typed[1:] if word.typed.startswith("@") else "")
    return take_who(reader, catalog)
