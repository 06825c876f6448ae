"""The read models: all that a screen is drawn from, frozen, and with no way back to the store."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum

from bot.access.batches import Miss, Roll
from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.inquiry import Origins, Question
from bot.access.openings import Entry, Usage
from bot.access.oversight import OutsideChange, Review, ReviewItem
from bot.access.people import Group, Holder, Person, Principal
from bot.access.priority import Access, Path
from bot.access.refusals import Refused
from bot.access.requests import When
from bot.access.roles import Actor, Authority
from bot.access.schedule import Schedule, Span
from bot.access.slots import OrderState
from bot.access.teams import Comparison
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
    # The reader may see the person's other access, and so why some of it was revoked.
    in_full: bool
    # It only moves the end of the request that it replaces.
    extends: bool
    # It is for a group, and the person is not in that group's organization.
    invites: bool = False


@dataclass(frozen=True)
class Receipt:
    """What came of a change, or would. `deciders` has, for each request's number, their names by Slack id."""

    filed: tuple[Ticket, ...]
    repeated: tuple[Ticket, ...]
    cancelled: tuple[Ticket, ...]
    deciders: Mapping[int, Mapping[str, str]]
    needless: tuple[Effect, ...]
    effects: tuple[Effect, ...]
    left_alone: tuple[Refused, ...]

    @classmethod
    def of_removals(cls, each: Iterable["Receipt"]) -> "Receipt":
        return cls((), (), (), {}, (), tuple(effect for one in each for effect in one.effects), ())


@dataclass(frozen=True)
class BatchCard:
    """`approvers_among` has, by Slack id, the names of those who could decide their own part, were it not theirs."""

    roll: Roll
    waiting: tuple[Card, ...]
    deciders: tuple[str, ...]
    approvers_among: Mapping[str, str]


@dataclass(frozen=True)
class BatchReceipt:
    """What came of asking for many, or would. `approvals` is the most that any part takes."""

    roll: Roll
    deciders: Mapping[str, str]
    approvals: int


@dataclass(frozen=True)
class Deciding:
    """A request that someone may decide, and which of the times that they asked about it could be narrowed to."""

    ticket: Ticket
    possible: tuple[When, ...]


class Part(StrEnum):
    """The admins' lists of the whole office. The values are in posted buttons."""

    WAITING = "waiting"
    ENDING = "ending"
    TROUBLE = "trouble"


@dataclass(frozen=True)
class Overview:
    counts: Mapping[Part, int]
    oldest_read: datetime | None


@dataclass(frozen=True)
class Glance:
    """What the viewer can open now and, for an admin, how the office stands."""

    open_now: tuple[Door, ...]
    overview: Overview | None
    now: datetime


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
    # The names, by Slack id, of those whom it waits for.
    awaited: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class DecisionRow:
    ticket: Ticket


@dataclass(frozen=True)
class BatchRow:
    roll: Roll
    deciding: bool = False


@dataclass(frozen=True)
class PartRow:
    card: Card
    setback: Miss | None
    may_decide: bool
    may_cancel: bool
    may_revoke: bool


@dataclass(frozen=True)
class LeftOutRow:
    miss: Miss


@dataclass(frozen=True)
class OfficeRow:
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
    own: Path
    origins: Origins
    members: int | None
    being_removed: bool

    @property
    def removable(self) -> bool:
        return not (self.own.is_owner or self.holder.is_account)


@dataclass(frozen=True)
class HolderRow:
    standing: Standing
    may_change: bool


@dataclass(frozen=True)
class EndingRow:
    """With no request, what ends is a record that was made in Tedee."""

    standing: Standing
    at: datetime
    request_id: int | None


@dataclass(frozen=True)
class GroupRow:
    """`membership` is that of the person whose groups are listed, if they are one person's."""

    group: Group
    doors: tuple[Door, ...]
    members: int | None
    membership: Standing | None


@dataclass(frozen=True)
class MemberRow:
    standing: Standing
    may_remove: bool


@dataclass(frozen=True)
class ReviewRow:
    review_id: int
    item: ReviewItem
    standing: Standing
    access: Access
    answered_by: str
    # When the access began, and when the bot first saw its record.
    began: datetime | None
    first_seen: datetime | None
    is_viewers: bool
    usage: Usage | None


@dataclass(frozen=True)
class OpeningRow:
    """`via` is the group, PIN or link that it came under. `reason` is its request's, if the viewer may read that."""

    entry: Entry
    door: Door
    person: Holder | None
    via: Holder | None
    reason: str


@dataclass(frozen=True)
class UnusedRow:
    standing: Standing
    usage: Usage | None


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
    # What the person has now, if it removed their record and so uncovered a group's.
    uncovered: Effect | None


@dataclass(frozen=True)
class LeftRecordRow:
    standing: Standing
    access: Access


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
    | BatchRow
    | PartRow
    | LeftOutRow
    | OfficeRow
    | OpenReviewRow
    | HolderRow
    | GroupRow
    | MemberRow
    | EndingRow
    | ReviewRow
    | EventRow
    | OpeningRow
    | UnusedRow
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
class OfEndings:
    within: timedelta
    oldest_read: datetime | None
    doors_unread: int


@dataclass(frozen=True)
class OfHistory:
    name: str | None
    door: Door | None
    own: bool = False


@dataclass(frozen=True)
class OfLog:
    """`period` is on each door's own clocks. `partial`: the viewer does not oversee every door that was asked about."""

    name: str
    door: Door | None
    period: Span | None
    kept_for: timedelta
    # When the stalest of the doors was read, or None if one has not been.
    read_at: datetime | None
    refused: bool
    offline: tuple[Door, ...]
    partial: bool
    oversees: bool


@dataclass(frozen=True)
class OfUnused:
    door: Door


@dataclass(frozen=True)
class OfDigest:
    records: bool
    members: bool


@dataclass(frozen=True)
class OfGroups:
    holder: Holder | None
    # The members of some group are not followed, so the holder may have joined or left it.
    in_doubt: bool = False


@dataclass(frozen=True)
class OfGroup:
    group: Group
    # The first few, and how many others it has.
    doors: tuple[tuple[Door, Path], ...]
    more_doors: int
    read_at: datetime | None
    shows_members: bool
    may_ask: bool
    may_review: bool
    may_edit: bool
    is_team: bool


@dataclass(frozen=True)
class OfTeam:
    """`names` has everyone in the comparison by Slack id."""

    door: Door
    approvals: int
    comparison: Comparison
    names: Mapping[str, str]


@dataclass(frozen=True)
class OfReview:
    review: Review
    door: Door


# A list with a person as its subject is what remains of a leaver. One with none is what waits for the viewer.
Subject = (
    OfHolder
    | OfDoor
    | OfEndings
    | OfHistory
    | OfLog
    | OfUnused
    | OfDigest
    | OfReview
    | OfGroups
    | OfGroup
    | OfTeam
    | Part
    | Roll
    | Person
    | None
)


@dataclass(frozen=True)
class Page:
    """Some rows of a list. `address` names the page that they really are."""

    address: Address
    subject: Subject
    total: int
    rows: tuple[Row, ...]
    catalog: Catalog
    now: datetime


@dataclass(frozen=True)
class Invitation:
    """It is fetched for one message, and never stored."""

    request_id: int
    holder: Holder
    doors: tuple[Door, ...]
    schedule: Schedule
    now: datetime
    secret: str = field(repr=False)
