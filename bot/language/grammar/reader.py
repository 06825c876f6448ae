"""A place in a line, which rules move forward."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate
from typing import Self, TypeVar

from bot.access.names import Names
from bot.language.grammar.spelling import spell
from bot.language.grammar.words import Word, Words, folded, names_at

T = TypeVar("T")

END = "(?= |$)"


class Reader:
    """A rule is a pattern for whole words of `text`, the line as `spelling` spells it. Names are matched as typed.

    No rule repeats without a bound, so each step takes constant time.
    """

    def __init__(self, words: Words) -> None:
        self.words, self.place = words, 0
        self.text, self._starts = _spelt(tuple(words))

    def __bool__(self) -> bool:
        return self.place < len(self.text)

    @property
    def index(self) -> int:
        """Which word is being read."""
        return bisect_right(self._starts, self.place) - 1 if self else len(self.words)

    @property
    def at_word(self) -> bool:
        """Whether this is the start of a typed word, which “9-5” has only one of."""
        return not self or self.text[self._starts[self.index] : self.place] in ("", ", ")

    @property
    def rest(self) -> Words:
        """The words that have not been begun."""
        return self.words[self._begun :]

    @property
    def _begun(self) -> int:
        return bisect_right(self._starts, self.place - 1, hi=len(self.words))

    def ahead(self, most: int) -> Words:
        return self.words[self.index : self.index + most] if self.at_word else ()

    def sees(self, rule: str) -> re.Match[str] | None:
        return _compiled(rule).match(self.text, self.place)

    def follows(self, rule: str) -> bool:
        """Whether the last few words fit the rule."""
        return bool(re.search(rf"(?:^| )(?:{rule}) $", self.text[max(0, self.place - 60) : self.place]))

    def take(self, rule: str) -> re.Match[str] | None:
        if match := self.sees(rule):
            self.place = match.end() + 1
        return match

    def step(self) -> None:
        self.take(r"\S+")

    def skip(self, count: int = 1, *, and_pause: bool = False) -> None:
        """Move past whole words. The pause that may end the last is still to be read, unless `and_pause`."""
        last = self.index + count - 1
        self.place = self._starts[last + 1]
        if not and_pause and self.text[self._starts[last] : self.place - 1].endswith(" ,"):
            self.place -= 2

    def fork(self) -> Self:
        other = object.__new__(type(self))  # Several times quicker than `copy`.
        vars(other).update(vars(self))
        return other

    def names(self, names: Names[T]) -> Iterator[tuple[list[T], Self]]:
        """Each way to read a name here, longest first: what has that name, and the place after it."""
        ahead = self.ahead(names.most_words + 1)
        for found, rest in names_at(ahead, names):
            after, count = self.fork(), len(ahead) - len(rest)
            after.skip(count, and_pause=bool(names.find(folded(ahead[:count]))))
            yield found, after

    def words_since(self, earlier: Self) -> Words:
        return self.words[earlier.index : self._begun]


def any_of(words: str) -> str:
    """A rule for any one of these words."""
    return f"(?:{'|'.join(words.split())})"


@lru_cache(16)  # Several rules each read a line from its start.
def _spelt(words: tuple[Word, ...]) -> tuple[str, list[int]]:
    """The text, and where in it each word starts."""
    spellings = [f"{spelling} " if spelling else "" for spelling in spell(words)]
    return "".join(spellings).rstrip(), list(accumulate(map(len, spellings), initial=0))


@cache
def _compiled(rule: str) -> re.Pattern[str]:
    return re.compile(f"(?:{rule}){END}")
