"""Reasons that are not marked by “because”.

Whatever goes into a reason has no effect. So one that may hold a part of the request is a doubt.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.language.grammar.dates import MONTH
from bot.language.grammar.fillers import COURTESY
from bot.language.grammar.lexicon import (
    ACTIVITY,
    AHEAD,
    CLAUSE,
    DETERMINER,
    FIRST_NAME,
    HEDGE,
    HOW_MUCH,
    LINK,
    MANY_UNITS,
    NOUN,
    PEOPLE,
    PREPOSITION,
    TERM,
    TIME,
    TIME_AS_ADJECTIVE,
)
from bot.language.grammar.reader import END, Reader, any_of
from bot.language.grammar.words import Words, split, starts, typed
from bot.language.phrases import WEEKDAY, Unclear


@dataclass(frozen=True)
class LooseReason:
    """`opener` is “to” or “for”, if one of them led into it."""

    words: Words
    opener: str

    @property
    def text(self) -> str:
        text = typed(self.words).strip(" ,.?!:;-–—")
        return text[1:-1] if re.fullmatch(r'\([^()]*\)|["“][^"“”]*["”]', text) else text

    @property
    def may_own_a_time(self) -> bool:
        """Whether a time that came next could belong to it: “to prepare for friday”, “to fix what broke on monday”."""
        rule = rf"\b(?:{AHEAD}|{CLAUSE}){END}|(?:^| )(?:{PREPOSITION}|{DETERMINER})$"
        return not self.opener or bool(re.search(rule, Reader(self.words).text))

    def before_a_door(self) -> Self:
        """“tests in the” is “tests”. But in “to stop using the”, the door may be no more than the verb's object."""
        words = self.words
        while starts(words[-1:], "the", "in", "into", "at", "need", ","):
            words = words[:-1]
        if self.opener == "to" and all(word.folded == "the" for word in self.words[len(words) :]):
            raise Unclear("I cannot tell whether you are asking for that door. Name it first, and the reason last.")
        return replace(self, words=words)

    def check(self, doors: list[Door], catalog: Catalog) -> None:
        """Raise unless it can be nothing but a reason for asking for these doors."""
        if not any(char.isalpha() for char in self.text):
            raise Unclear("Say what it is for, after “because”.")
        if doubt := next(self._doubts(doors, catalog), None):
            raise Unclear(f"I cannot tell whether “{self.text[:100]}” is just the reason, or {doubt}.")

    def _doubts(self, doors: list[Door], catalog: Catalog) -> Iterator[str]:
        reader, ahead = Reader(self.words), False
        while reader:
            ahead = ahead or bool(reader.sees(AHEAD))
            if reader.sees(HEDGE) or _is_a_term(reader):
                yield "changes what you ask for"
            if _is_a_time(reader) and not (ahead and _is_a_deadline(reader)):
                yield "says when"
            if _is_another_door(reader, doors, catalog):
                yield "asks for another door"
            if reader.place == 0 and _could_be_a_name(reader, after_to=self.opener == "to"):
                yield "says whom it is for"
            if reader.sees("@") or _is_a_recipient(reader) or _is_a_group(reader, catalog):
                yield "says whom it is for"
            reader.step()


def loose_reason(start: Reader, end: Reader | None = None) -> LooseReason:
    """The words between two places, without the “please” or “thanks” that may end them."""
    words = end.words_since(start) if end else start.words[start.index :]
    reader, kept = Reader(words), 0
    while reader:
        if not reader.take(f"{COURTESY}|,|-"):
            kept = reader.index + 1
            reader.step()
    return LooseReason(words[:kept], next(filter(start.follows, ("to", "for")), ""))


def read_reason(text: str, doors: list[Door], catalog: Catalog) -> str:
    """A reason that is sent on its own, after the rest. A phone gives it a capital, which is no sign of a name."""
    words, marked = split(text[:1].lower() + text[1:] if text[1:2].islower() else text)
    check_for_afterthought(marked)
    if not words:
        return marked
    if text.endswith("?"):
        raise Unclear("Say in a few words what you need the door for, like: to test the prototype.")
    reader = Reader(words)
    reader.take("to|for")
    reason = loose_reason(reader)
    reason.check(doors, catalog)
    return " because ".join(filter(None, (reason.text, marked)))


def check_for_afterthought(reason: str) -> None:
    """Even a reason that “because” has marked can end in a change of mind: “…, but only till 3”."""
    turn = "(?:but|only|except|actually|or|, (?:not|just|until|from))"
    small = any_of("only just not until from to at on for in the make it after before , [0-9]+")
    rule = rf"(?:^| )({turn}(?: {small}){{0,4}} (?:{TIME}|(?<=until )[0-9]+|as {TERM})){END}(?! {NOUN})"
    if match := re.search(rule, Reader(split(reason)[0]).text):
        change = match[1].strip(" ,")
        raise Unclear(f"I cannot tell whether “{change}” is part of the reason, or changes what you ask for.")


def _is_a_term(reader: Reader) -> bool:
    """“as admin” and “remote unlock”, but not “admin work”."""
    if not reader.sees(TERM):
        return False
    describes = reader.sees(rf"\S+ (?!rights|level|unlock|perm|priv|role|open|need|req){NOUN}")
    return not describes or reader.follows("(?:as|with|need)(?: an?)?")


def _is_a_time(reader: Reader) -> bool:
    """“at 3” and “on friday”, but not “the friday demo”, “a 2 hour test”, “game night” or “3d printing”."""
    if not reader.sees(TIME) or reader.sees(f"{TIME_AS_ADJECTIVE} (?!{TIME}{END}){NOUN}"):
        return False
    if reader.sees("day|night|week") and reader.follows(f"(?!(?:{LINK}|{DETERMINER}|{HOW_MUCH}|{TIME}) )[a-z]+"):
        return False
    describes = reader.sees(f"(?!{MANY_UNITS}{END}){TIME}(?: (?:-|{TIME})){{0,2}} (?!{TIME}{END}){NOUN}")
    return not (describes and reader.follows(rf"{DETERMINER}(?: (?!{LINK} |{HOW_MUCH} )\S+| -){{0,3}}"))


def _is_a_deadline(reader: Reader) -> bool:
    return bool(reader.sees(f"{WEEKDAY}|tomorrow|week|{MONTH}")) and reader.follows("(?:for|on|of|due)(?: next| this)?")


def _is_another_door(reader: Reader, doors: list[Door], catalog: Catalog) -> bool:
    """“and the workshop”, but not “the workshop chairs”, “a workshop” or “parts from the workshop”."""
    after = next((after for found, after in reader.names(catalog.door_names) if found[0] not in doors), None)
    if after is None:
        return False
    mentioned = after.sees(f"(?!doors?{END}){NOUN}") or reader.follows(r"from(?: the)?|an?(?: \S+)?")
    return not mentioned or reader.follows("(?:and|plus|also|then|,)(?: the)?")


def _could_be_a_name(reader: Reader, *, after_to: bool) -> bool:
    """“Anna”, “kacper to fix it” and “Anna Nowak”, but not “soldering”, “EMC” or “shelf repair”."""
    head = reader.sees(rf"(?!(?:{DETERMINER}|i|im|we|its){END})(\S+)(?: ({NOUN}))?(?= {LINK}{END}|$)")
    if not head or any(re.fullmatch(ACTIVITY, word) for word in head.groups("")):
        return False
    first = reader.words[0].typed
    if first.istitle() or re.fullmatch(f"{FIRST_NAME}|[0-9]+", head[1]):
        return True
    goes_on = reader.sees(rf"\S+ {LINK if after_to else '(?:-|on|in|at|into|of)'} \S+")
    return not (head[2] or goes_on or (first.isupper() and len(head[1]) <= 4))


def _is_a_recipient(reader: Reader) -> bool:
    """“the visitor”, “for 2 people” and “for Anna”, but not “the visitor badges” or “to meet the visitor”."""
    if not (reader.place == 0 or reader.follows("for|and|with|plus|,|-")):
        return False
    described = f"(?:{DETERMINER}|[0-9]+(?:st|nd|rd|th)?|new|external|both|all)(?: of| {NOUN}){{0,3}} "
    after = reader.fork()
    if after.take(f"(?:{described})?{PEOPLE}"):
        return not after.sees(NOUN) or bool(after.sees("who|named|called")) or _is_a_name(after)
    return reader.follows("for|and|plus") and _is_a_name(reader)


def _is_a_name(reader: Reader) -> bool:
    capital = any(word.typed.istitle() for word in reader.ahead(1))
    return bool(capital or reader.sees(FIRST_NAME)) and not reader.sees(rf"\S+'s|i|(?:\S+ )?{ACTIVITY}|{TIME}")


def _is_a_group(reader: Reader, catalog: Catalog) -> bool:
    if not (reader.place == 0 or reader.follows("for|the|and")):
        return False
    named = (after for _, after in reader.names(catalog.group_names))
    return bool(reader.sees(r"group \S+") and not reader.sees(f"group {ACTIVITY}")) or any(
        after.sees("group") or not after.sees(NOUN) for after in named
    )
