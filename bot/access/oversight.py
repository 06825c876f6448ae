"""Changes made outside the bot, reviews of who has access, and addresses that change hands."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum
from itertools import chain

from bot.access.causes import Cause
from bot.access.people import Principal
from bot.access.terms import Terms


@dataclass(frozen=True)
class OutsideChange:
    """A record changed in Tedee or, with no door, a group's members.

    Undo puts back `prior` and reinstates `ended_grants`. `digest` is None until admins are told.
    """

    id: int
    at: datetime
    principal: Principal
    door_id: int | None = None
    before: Terms | None = None
    after: Terms | None = None
    prior: Terms | None = None
    ended_grants: tuple[int, ...] = ()
    # The requests that it ended, and those that it left standing.
    ended: tuple[int, ...] = ()
    spared: tuple[int, ...] = ()
    # Members, each as an address and a name, and the doors that their group had.
    joined: tuple[tuple[str, str], ...] = ()
    left: tuple[tuple[str, str], ...] = ()
    doors: tuple[int, ...] = ()
    # Format 1 stored a sentence in place of most of the above.
    as_written: Cause | None = None
    fences_seen: int = 0
    digest: int | None = None
    decided_by: str | None = None
    undo_order: int | None = None


class Outcome(StrEnum):
    KEPT = "kept"
    REVOKED = "revoked"
    GONE = "gone"
    UNREVIEWABLE = "unreviewable"  # Every possible reviewer holds this access.
    UNANSWERED = "unanswered"  # The next review came due first.


@dataclass(frozen=True)
class ReviewItem:
    principal: Principal
    outcome: Outcome | None = None
    by: str | None = None


@dataclass(frozen=True)
class Review:
    id: int
    door_id: int
    opened_at: datetime
    # The keys of those who had access then, in the order in which they are shown. There may be thousands.
    holders: tuple[str, ...]
    answers: tuple[ReviewItem, ...] = ()
    escalated: bool = False

    @property
    def left(self) -> int:
        return len(self.holders) - len(self.answers)

    @property
    def is_open(self) -> bool:
        return self.left > 0

    def unanswered(self) -> Iterator[Principal]:
        answered = {item.principal.key for item in self.answers}
        return (Principal(key) for key in self.holders if key not in answered)

    def awaits(self, principal: Principal) -> bool:
        return principal.key in self.holders and all(item.principal != principal for item in self.answers)

    def answered(self, decided: Iterable[ReviewItem]) -> "Review":
        """The first answer about anyone stands."""
        first = {item.principal.key: item for item in (*decided, *self.answers)}
        return replace(self, answers=tuple(first[key] for key in self.holders if key in first))

    def items(self) -> Iterator[ReviewItem]:
        """Those that wait for an answer come first."""
        return chain(map(ReviewItem, self.unanswered()), self.answers)


@dataclass(frozen=True)
class Handover:
    """A person took an address that had been someone else's. `last_event` is where the audit log then ended."""

    id: int
    principal: Principal
    person_id: str
    at: datetime
    last_event: int


@dataclass(frozen=True)
class Tenure:
    """The part of an address's past that is one person's: from one handover to the next."""

    principal: Principal
    since: Handover | None = None
    until: Handover | None = None

    def covers(self, at: datetime) -> bool:
        return (self.since is None or self.since.at <= at) and (self.until is None or at < self.until.at)


def tenures(person_id: str, address: Principal, handovers: Sequence[Handover]) -> Iterator[Tenure]:
    """Of an address that the person has or once had. Someone who took it over has no claim to its first years."""
    for since, until in zip((None, *handovers), (*handovers, None), strict=True):
        if since.person_id == person_id if since else not any(one.person_id == person_id for one in handovers):
            yield Tenure(address, since, until)
