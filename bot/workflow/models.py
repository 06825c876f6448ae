"""The read models: all that a screen is drawn from, frozen, and with no way back to the store."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.inquiry import Origins, Question
from bot.access.oversight import OutsideChange, Review, ReviewItem
from bot.access.people import Holder, Person, Principal
from bot.access.priority import Access, Path
from bot.access.roles import Actor, Authority
from bot.access.slots import OrderState
from bot.access.terms import Terms
from bot.access.ticket import Ticket


@dataclass(frozen=True)
class Card:
    """`effects` are those of approving it or, once approved, of its grants, on the doors that the reader may see."""

    ticket: Ticket
    effects: tuple[Effect, ...]
    # For each door, the groups on it that the person is not in.
    other_groups: Mapping[int, tuple[Path, ...]]
    deciders: tuple[str, ...]


@dataclass(frozen=True)
class Receipt:
    """What came of a change."""

    filed: tuple[Ticket, ...]
    repeated: tuple[Ticket, ...]
    needless: tuple[Effect, ...]
    effects: tuple[Effect, ...]


@dataclass(frozen=True)
class Setting:
    """What a form can offer one person."""

    actor: Actor
    policy: Authority
    catalog: Catalog
    now: datetime


@dataclass(frozen=True)
class Revising:
    """Access that is about to be extended or changed. A record made in Tedee has no ticket."""

    holder: Holder
    doors: tuple[Door, ...]
    terms: Terms
    ticket: Ticket | None
    # What ending it would do, for those who may see that.
    endings: tuple[Effect, ...]


@dataclass(frozen=True)
class Address:
    """Which list, and which page of it. It comes back in a click, so the viewer is checked again."""

    screen: str
    arguments: tuple[str, ...] = ()
    page: int = 0


@dataclass(frozen=True)
class RequestRow:
    ticket: Ticket
    may_cancel: bool = False
    may_revise: bool = False
    may_revoke: bool = False


@dataclass(frozen=True)
class DecisionRow:
    ticket: Ticket


@dataclass(frozen=True)
class OpenReviewRow:
    review: Review
    door: Door


@dataclass(frozen=True)
class Standing:
    """One principal's own access at a door. `members` counts a group's, if they are known."""

    door: Door
    holder: Holder
    access: Access
    origins: Origins
    members: int | None
    being_removed: bool

    @property
    def removable(self) -> bool:
        return not (self.access.own.is_owner or self.holder.is_account)


@dataclass(frozen=True)
class HolderRow:
    standing: Standing
    may_change: bool


@dataclass(frozen=True)
class ReviewRow:
    review_id: int
    item: ReviewItem
    standing: Standing
    answered_by: str
    # When the access began, and when the bot first saw its record.
    began: datetime | None
    first_seen: datetime | None
    is_viewers: bool


@dataclass(frozen=True)
class EventRow:
    at: datetime
    door: Door | None
    zone: str
    summary: str


@dataclass(frozen=True)
class ChangeRow:
    change: OutsideChange
    holder: Holder
    catalog: Catalog
    answered_by: str
    undo: OrderState | None
    # What undoing it would do, if that removes a record.
    removal: Effect | None


@dataclass(frozen=True)
class LeftRecordRow:
    standing: Standing


@dataclass(frozen=True)
class LeftGroupRow:
    group: Holder
    address: Principal
    doors: tuple[Door, ...]


@dataclass(frozen=True)
class PassedOnRow:
    address: Principal
    successor: Person
    doors: tuple[Door, ...]


@dataclass(frozen=True)
class HostedRow:
    ticket: Ticket


@dataclass(frozen=True)
class UnseenRow:
    doors: tuple[Door, ...]
    groups: tuple[str, ...]


Row = (
    Question
    | RequestRow
    | DecisionRow
    | OpenReviewRow
    | HolderRow
    | ReviewRow
    | EventRow
    | ChangeRow
    | LeftRecordRow
    | LeftGroupRow
    | PassedOnRow
    | HostedRow
    | UnseenRow
)


@dataclass(frozen=True)
class OfHolder:
    holder: Holder
    oldest_read: datetime | None
    doors_unread: int


@dataclass(frozen=True)
class OfDoor:
    door: Door
    read_at: datetime


@dataclass(frozen=True)
class OfHistory:
    name: str | None
    door: Door | None


@dataclass(frozen=True)
class OfDigest:
    records: bool
    members: bool


@dataclass(frozen=True)
class OfReview:
    review: Review
    door: Door


# A list with a person as its subject is what remains of a leaver. One with none is what waits for the viewer.
Subject = OfHolder | OfDoor | OfHistory | OfDigest | OfReview | Person | None


@dataclass(frozen=True)
class Page:
    """Some rows of a list. `address` names the page that they really are."""

    address: Address
    subject: Subject
    total: int
    rows: tuple[Row, ...]
    now: datetime
