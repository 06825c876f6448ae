"""Finding doors and groups by the names that people type."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import filterfalse
from typing import Generic, TypeVar

T = TypeVar("T")

# Unicode does not decompose these letters into a base and an accent.
_PLAIN = str.maketrans("łøđðħı‐‑‒–—−", "loddhi------", "\"'“”„‟«»‘’‚`\u200b\ufeff")


def fold(text: str) -> str:
    """Text without what typing varies: case, accents, quotes, kinds of dash and spacing."""
    decomposed = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN)
    bare = decomposed if decomposed.isascii() else "".join(filterfalse(unicodedata.combining, decomposed))
    return " ".join(bare.replace(",", " , ").split())


def named(address: str, name: str) -> str:
    return name if name == address else f"{name} ({address})"


class Names(Generic[T]):
    """Things under their names. One name may stand for several, and one thing may have several."""

    def __init__(self, entries: Iterable[tuple[str, T]]) -> None:
        self._things: dict[str, list[T]] = defaultdict(list)
        for name, thing in entries:
            if thing not in (things := self._things[fold(name)]):
                things.append(thing)
        self.most_words = max((len(name.split()) for name in self._things), default=0)

    def find(self, name: str) -> list[T]:
        return self._things.get(fold(name), [])

    def containing(self, text: str) -> list[T]:
        """Everything whose name holds `text`, names that start with it first."""
        wanted = fold(text)
        names = sorted((n for n in self._things if wanted in n), key=lambda n: (not n.startswith(wanted), n))
        return self._under(names)

    def similar(self, name: str) -> list[T]:
        return self._under(get_close_matches(fold(name), self._things))

    def nearest(self, name: str) -> list[T]:
        """A few things to offer for a name that matches none."""
        return list(dict.fromkeys([*self.similar(name), *self.containing(name)]))[:5]

    def _under(self, names: Iterable[str]) -> list[T]:
        return list(dict.fromkeys(thing for name in names for thing in self._things[name]))
