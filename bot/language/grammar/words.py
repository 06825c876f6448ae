"""Undoing Slack's escaping, and cutting a command into words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from bot.access.names import Names, fold

T = TypeVar("T")

PUNCTUATION = ".?!:;()"

_QUOTES = '"“”„‟«»'
_MENTION = r"<@([UW][A-Z0-9]+)(?:\|[^<>]*)?>"
_USERGROUP = r"<!subteam\^(S[A-Z0-9]+)(?:\|[^<>]*)?>"
_WORD = re.compile(rf"[{_QUOTES}][^{_QUOTES}]*[{_QUOTES}]|{_MENTION}|{_USERGROUP}|<[^<>\s][^<>]*>|,|[^\s,]+")


@dataclass(frozen=True)
class Word:
    """A word, a comma, a mention, or everything between a pair of quotes."""

    typed: str
    folded: str
    quoted: bool = False
    mention: str | None = None
    usergroup: str | None = None


Words = Sequence[Word]


def as_typed(text: str) -> str:
    """The text that the person saw, before Slack wrapped its links and escaped it."""
    text = re.sub(r"<([@#])[A-Z0-9]+\|([^<>]+)>", r"\1\2", text)
    text = re.sub(r"<!subteam\^[A-Z0-9]+\|@?([^<>]+)>", r"@\1", text)
    text = re.sub(r"<!(here|channel|everyone)(?:\|[^<>]*)?>", r"@\1", text)
    text = re.sub(r"<((?:https?://|mailto:|tel:)[^<>|]+)(?:\|([^<>]*))?>", _link_text, text)
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def _link_text(link: re.Match[str]) -> str:
    target, label = link[1].removeprefix("mailto:"), link[2]
    if not label:
        return target
    return label if target.endswith(label) or target.startswith("tel:") else f"{label} ({target})"


def split(text: str) -> tuple[list[Word], str]:
    """The words before “because”, and the reason after it."""
    words: list[Word] = []
    for match in _WORD.finditer(text):
        typed = as_typed(match[0])
        if typed.lower().rstrip(":") == "because":
            return words, as_typed(text[match.end() :]).strip()
        if folded := fold(typed):
            words.append(Word(typed, folded, typed[0] in _QUOTES, match[1], match[2]))
    return words, ""


def typed(words: Words) -> str:
    return " ".join(word.typed for word in words).replace(" ,", ",")


def folded(words: Words) -> str:
    return " ".join(word.folded for word in words)


def starts(words: Words, *keywords: str) -> bool:
    return bool(words) and not words[0].quoted and words[0].folded in keywords


def names_at(words: Words, names: Names[T]) -> Iterator[tuple[list[T], Words]]:
    """Each way to read a name at the start, longest first: what has that name, and the words left."""
    if words and words[0].quoted and (found := names.find(words[0].folded)):
        yield found, words[1:]
        return
    for length in range(min(len(words), names.most_words), 0, -1):
        name = folded(words[:length])
        if found := names.find(name) or names.find(name.strip(PUNCTUATION)):
            yield found, words[length:]
