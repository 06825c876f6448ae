"""An offboarding: what is kept of it while it is under way, and how each part of it stands."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.access.effect import Place
from bot.access.people import Group, Holder, Principal
from bot.access.priority import Path
from bot.access.ticket import Ticket


@dataclass(frozen=True)
class Offboarding:
    """`who` is a Slack id or a bare address. With `absent`, that was nobody active in Slack."""

    id: int
    who: str
    name: str
    absent: bool
    by: str
    at: datetime
    reason: str
    addresses: tuple[Principal, ...]
    # Whatever is asked for from this number on is a new decision, which it leaves alone.
    next_request: int
    # The doors and the stand-ins of the groups that they had, and the requests that it ends beside those.
    doors: tuple[int, ...]
    cancelled: tuple[int, ...]
    hosted: tuple[int, ...]
    # Records and memberships that are yet to be ordered away, and groups whose members are yet to be read.
    deferred: tuple[tuple[int, Principal], ...] = ()
    unchecked: tuple[str, ...] = ()
    is_open: bool = True
    # The groups that could not be read when it ended, and when one of them last made it begin again.
    unread: tuple[str, ...] = ()
    resumed_at: datetime | None = None

    @property
    def cause(self) -> Cause:
        return Cause(Because.OFFBOARDED, self.by, self.reason, at=self.at)

    def having_read(self, group: Group, members: Collection[Principal]) -> "Offboarding":
        """A membership that this finds joins what is yet to go."""
        found = [(group.door_id, address) for address in self.addresses if address in members]
        return replace(
            self,
            unchecked=tuple(one for one in self.unchecked if one != group.id),
            unread=tuple(one for one in self.unread if one != group.id),
            deferred=(*self.deferred, *found),
            doors=(*self.doors, group.door_id) if found else self.doors,
        )


@dataclass(frozen=True)
class Holdings:
    """All that one person has. `passed_on` has the doors of each address that is now someone else's."""

    places: tuple[Place, ...]
    waiting: tuple[Ticket, ...]
    hosted: tuple[Ticket, ...]
    passed_on: Mapping[Holder, tuple[Door, ...]]


@dataclass(frozen=True)
class Outcome:
    """How each address now stands wherever the person had anything, and what the bot cannot see."""

    offboarding: Offboarding
    places: tuple[Place, ...]
    hosted: tuple[Ticket, ...]
    # For each of those requests whose end Tedee has yet to confirm, a place where it has not.
    ending: Mapping[int, Place]
    unseen_doors: tuple[Door, ...]
    unseen_groups: tuple[str, ...]
    now: datetime

    @property
    def unconfirmed(self) -> list[Place]:
        return [*(place for place in self.places if place.orders), *self.ending.values()]


def is_untouchable(place: Place) -> bool:
    return place.access.own.is_owner or place.holder.is_account


def way_in(place: Place, now: datetime) -> Path | None:
    """The path by which Tedee may still let them in, now or later."""
    winner = place.access.winner
    return winner if winner and winner.record and not winner.record.terms.is_void(now) else None
