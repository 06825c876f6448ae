"""What an access allows, and what several of them allow together over time."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import IntEnum
from itertools import chain, repeat
from typing import NamedTuple

from bot.access.schedule import FORTNIGHT, Schedule

# How far ahead schedules are compared: past a whole year of clock changes.
HORIZON = timedelta(days=400)


class Level(IntEnum):
    # Tedee gave a number that it does not document. It is never counted on, and never overwritten.
    UNKNOWN = -2
    NONE = -1
    GUEST = 0
    ADMIN = 1
    OWNER = 2
    # Not one of Tedee's: it is what someone is in a group, whose records say what that opens.
    MEMBER = 10

    @property
    def label(self) -> str:
        return self.name.title()


LEVELS_BY_NAME = {level.name.lower(): level for level in Level if Level.GUEST <= level <= Level.OWNER}


class Rank(NamedTuple):
    """Access ranks by level, then by remote unlock."""

    level: Level
    remote: bool


SHUT = Rank(Level.NONE, False)


@dataclass(frozen=True)
class Terms:
    level: Level
    remote: bool
    schedule: Schedule
    # How Tedee spelt these terms, where the bot would spell them otherwise. Only the client reads it.
    verbatim: str | None = field(default=None, compare=False)

    @property
    def rank(self) -> Rank:
        return SHUT if self.level <= Level.NONE else Rank(self.level, self.remote)

    def rank_at(self, at: datetime) -> Rank:
        return self.rank if self.schedule.is_open(at) else SHUT

    def is_void(self, now: datetime) -> bool:
        """Whether these terms give no level, or have ended."""
        return self.level is Level.NONE or self.schedule.expired(now)

    def within(self, other: "Terms", now: datetime) -> bool:
        """Whether these terms allow nothing that `other` does not."""
        return self.level <= other.level and self.remote <= other.remote and not adds([self], [other], now)

    def between(self, start: datetime | None, end: datetime | None) -> "Terms":
        """The same, but only for that period."""
        first = max(filter(None, (start, self.schedule.start)), default=None)
        last = min(filter(None, (end, self.schedule.end)), default=None)
        return replace(self, schedule=replace(self.schedule, start=first, end=last))

    def overlaps(self, other: "Terms", now: datetime) -> bool:
        since = max(now, self.schedule.start or now, other.schedule.start or now)
        until = min(filter(None, (self.schedule.end, other.schedule.end, since + HORIZON)))
        return since < until and any(len(open_) == 2 for _, _, open_ in _sweep([self, other], since, until))


# All that Tedee can hold of a membership: it has no times.
MEMBERSHIP = Terms(Level.MEMBER, False, Schedule())


def same_terms(one: Terms | None, other: Terms | None, now: datetime) -> bool:
    """Whether two records, or the lack of one, mean the same from `now` on."""
    if one is None or other is None:
        return one is other
    return one.level is other.level and one.rank == other.rank and one.schedule.same_from(other.schedule, now)


class Stretch(NamedTuple):
    start: datetime
    end: datetime
    rank: Rank


def stretches(
    layers: Sequence[Terms], since: datetime, until: datetime, *, above: Sequence[Terms] = ()
) -> Iterator[Stretch]:
    """The longest intervals in which the best open layer keeps one rank and outranks all of `above`."""
    ranks = [terms.rank for terms in (*layers, *above)]
    current = None
    for start, end, open_ in _sweep([*layers, *above], since, until):
        best = max((ranks[i] for i in open_ if i < len(layers)), default=SHUT)
        floor = max((ranks[i] for i in open_ if i >= len(layers)), default=SHUT)
        if current and (best != current.rank or best <= floor):
            yield current
            current = None
        if best > floor:
            current = Stretch(current.start if current else start, end, best)
    if current:
        yield current


def adds(layers: Sequence[Terms], to: Sequence[Terms], now: datetime) -> bool:
    """Whether `layers` ever outrank `to`.

    Between one start or end and the next, each year is like the last, so a year after each is enough. Where all hours
    are in UTC, as those of records are, each week is like the last.
    """
    layers = [
        one for one in layers if not any(one.rank <= two.rank and two.schedule.spells_out(one.schedule) for two in to)
    ]
    if not layers:
        return False
    schedules = [terms.schedule for terms in (*layers, *to)]
    enough = HORIZON if any(one.repeats and one.zone != "UTC" for one in schedules) else FORTNIGHT
    edges = {edge for one in schedules for edge in (one.start, one.end) if edge}
    checked = now
    for edge in sorted({now, *(edge for edge in edges if edge > now)}):
        since, checked = max(edge, checked), edge + enough
        last_end = max((terms.schedule.end or checked for terms in layers), default=now)
        if any(stretches(layers, since, min(checked, last_end), above=to)):
            return True
    return False


def _sweep(
    layers: Sequence[Terms], since: datetime, until: datetime
) -> Iterator[tuple[datetime, datetime, frozenset[int]]]:
    """Each interval between two edges, with the indexes of the layers that are open in it."""
    edges = (
        zip(chain.from_iterable(terms.schedule.spans(since, until)), repeat(index))
        for index, terms in enumerate(layers)
    )
    open_: frozenset[int] = frozenset()
    for edge, index in heapq.merge(*edges):
        if edge > since:
            yield since, edge, open_
            since = edge
        open_ ^= {index}
