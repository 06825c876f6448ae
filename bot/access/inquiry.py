"""The facts that `why` is answered from: who, which door and when, and what the store has for that."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto
from functools import cached_property

from bot.access.catalog import Catalog
from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.forecast import Forecast, look_ahead
from bot.access.openings import Usage
from bot.access.people import Group, Holder, Principal
from bot.access.priority import Access, Path
from bot.access.requests import Ask, Grant, Request
from bot.access.schedule import Span


class Tense(Enum):
    PAST = auto()
    PRESENT = auto()
    FUTURE = auto()


@dataclass(frozen=True)
class Question:
    """`access` is None if the door had not been read by then."""

    holder: Holder
    door: Door
    at: datetime
    now: datetime
    tense: Tense
    access: Access | None
    # The door's groups whose members are unknown, unless a direct record beats them all.
    unread: tuple[Group, ...] = ()
    # The period that was asked about, if the door is not known to open in any of it.
    period: Span | None = None

    @property
    def principal(self) -> Principal:
        return self.holder.principal

    @property
    def is_past(self) -> bool:
        return self.tense is Tense.PAST

    @cached_property
    def forecast(self) -> Forecast:
        return look_ahead(self.access, self.at) if self.access and not self.is_past else Forecast(self.at)


@dataclass(frozen=True)
class Origins:
    """The requests behind some grants, but for any that the reader may not see, and the names of everyone in them."""

    requests: Mapping[int, Request]
    names: Mapping[str, str]
    catalog: Catalog
    reader: str | None = None


@dataclass(frozen=True)
class Bracket:
    """Reads of a door on either side of an instant. `steady`: all reads between them found the same."""

    before: datetime
    after: datetime | None
    steady: bool


@dataclass(frozen=True)
class Departure:
    """The end of someone's time in a group. It was ended in Tedee, if nothing here says otherwise."""

    group: Group
    at: datetime
    cause: Cause | None
    ran_out: bool
    deleted: bool
    names: Mapping[str, str]


@dataclass(frozen=True)
class Offer:
    """A request that the policy would take. With no `deciders`, who are given by name, it is granted at once."""

    ask: Ask
    approvals: int
    deciders: Mapping[str, str]


@dataclass(frozen=True)
class Inquiry:
    """A question, with all that goes into a full answer."""

    question: Question
    origins: Origins
    # When the door was last read or, for the past, first.
    read_at: datetime | None
    unreadable: int = 0
    # The grants of its slot that have not settled or, if there is no access, that have ended.
    grants: tuple[Grant, ...] = ()
    waiting: tuple[int, ...] = ()
    trouble: Cause | None = None
    usage: Usage | None = None
    # If there is no access: the last of the door's groups that the person was in.
    departure: Departure | None = None
    # What the reader could ask for, if the door is shut.
    offer: Offer | None = None
    # For the past: the reads around it, whether this access changed between them, and the person's other addresses.
    bracket: Bracket | None = None
    changed: bool = False
    other_addresses: tuple[Principal, ...] = ()
    # The grants of the person's own PINs at this door, which open it whatever their access in the app is.
    pins: tuple[Grant, ...] = ()
    # Each former address of theirs by which Tedee lets them in here at that time, with its path.
    former_ways: tuple[tuple[Principal, Path], ...] = ()
