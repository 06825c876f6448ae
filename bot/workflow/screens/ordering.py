"""Long sorted lists, of which only the page that is shown is read."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, TypeVar

from bot.access.doors import Door
from bot.access.names import fold
from bot.access.people import Principal
from bot.language import wording
from bot.store.listings import Named, Sorted
from bot.store.store import Store
from bot.workflow.who import holder_of

Row = TypeVar("Row", bound=tuple[Any, ...])


@dataclass(frozen=True)
class Merged(Generic[Row]):
    """The rows that the store keeps in order, and the few `others`, which are sorted in among them."""

    stored: Sorted[Row]
    others: list[Row]

    def __len__(self) -> int:
        return self.stored.total + len(self.others)

    def __iter__(self) -> Iterator[Row]:
        return iter(self[0 : len(self)])

    def __getitem__(self, page: slice) -> list[Row]:
        merged = heapq.merge(self.stored.first(page.stop), sorted(self.others))
        return list(islice(merged, page.start, page.stop))


def holders_by_name(store: Store, door: Door, kind: str = "", text: str = "") -> Merged[Named]:
    """Everyone with a record or a grant on a door, of one kind if that is given, whose name holds the text."""
    holders = {*store.listings.unlisted(door), *store.grants.without_record(door)}
    names = (
        (fold(wording.full_name(holder_of(store, one))), one.key) for one in holders if kind in ("", _kind_of(one))
    )
    others = [(name, key) for name, key in names if text in name.removeprefix("the group ")]
    people = store.listings.people_on(door, text) if kind in ("", "users") else Sorted[Named](0, lambda _: [])
    return Merged(people, others)


def _kind_of(principal: Principal) -> str:
    return "groups" if principal.is_group else "secrets" if principal.is_secret else "users"
