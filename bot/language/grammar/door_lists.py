"""Several doors in a row. A name may hold “and” or a comma, so a list can have more than one reading."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.requests import MOST_DOORS
from bot.language.grammar.reader import Reader

AND = "(?:, and|,|and|plus)(?: also)?(?: the)?"
_MOST_TRIED, _MOST_KEPT = 100, 4


class DoorList(NamedTuple):
    """For each name, the doors that have it. `after` is the place after the last."""

    named: tuple[list[Door], ...]
    after: Reader


def door_lists(reader: Reader, catalog: Catalog) -> list[DoorList]:
    """The longest few readings of the list that starts here."""
    readings = islice(_readings(reader, catalog, MOST_DOORS), _MOST_TRIED)
    return sorted(readings, key=lambda reading: -reading.after.place)[:_MOST_KEPT]


def sees_door(reader: Reader, catalog: Catalog) -> bool:
    return any(reader.names(catalog.door_names))


def _readings(reader: Reader, catalog: Catalog, room: int) -> Iterator[DoorList]:
    for doors, after in reader.names(catalog.door_names):
        following = _next_door(after, catalog) if room else None
        if following is None:
            yield DoorList((doors,), after)
        else:
            yield from (DoorList((doors, *more), end) for more, end in _readings(following, catalog, room - 1))


def _next_door(reader: Reader, catalog: Catalog) -> Reader | None:
    """The shortest link is tried first, since a name may itself begin with “the”."""
    for link in (",|and", ", and", AND):
        following = reader.fork()
        if following.take(link) and sees_door(following, catalog):
            return following
    return None
