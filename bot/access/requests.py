"""What people ask for, and the grants that approval makes of it."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum

from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.schedule import ALL_DAY, EVERY_DAY, Hours, Schedule, instant
from bot.access.terms import Level, Terms

MOST_DOORS = 20


@dataclass(frozen=True)
class When:
    """A schedule as asked for. Naive times are a door's wall clock; a duration counts from approval."""

    start: datetime | None = None
    end: datetime | None = None
    duration: timedelta | None = None
    days: frozenset[int] = EVERY_DAY
    hours: Hours = ALL_DAY

    @classmethod
    def of(cls, schedule: Schedule) -> "When":
        return cls(schedule.start, schedule.end, None, schedule.days, schedule.hours)

    @property
    def needs_zone(self) -> bool:
        edges = (edge for edge in (self.start, self.end) if edge)
        return self.days != EVERY_DAY or self.hours != ALL_DAY or any(e.tzinfo is None for e in edges)

    @property
    def floats(self) -> bool:
        """Whether it starts and ends later the later it is approved."""
        return self.duration is not None and self.start is None

    def with_pattern_of(self, other: "When") -> "When":
        """Take the other's days, and its hours, where this names none."""
        days = other.days if self.days == EVERY_DAY else self.days
        return replace(self, days=days, hours=other.hours if self.hours == ALL_DAY else self.hours)

    def pin(self, zone: str, now: datetime) -> Schedule:
        """The schedule that this means at a door if it is approved at `now`."""
        start, end = (e if e is None or e.tzinfo else instant(e, zone) for e in (self.start, self.end))
        start = start or now.replace(microsecond=0)
        return Schedule(start, start + self.duration if self.duration else end, self.days, self.hours, zone)


@dataclass(frozen=True)
class Ask:
    """The part of a request that an approver may narrow."""

    doors: tuple[int, ...]
    level: Level
    remote: bool
    when: When

    def terms(self, door: Door, now: datetime) -> Terms:
        return Terms(self.level, self.remote, self.when.pin(door.zone, now))


class Recipient(StrEnum):
    SELF = "self"
    COLLEAGUE = "colleague"
    VISITOR = "visitor"
    GROUP = "group"


class RequestState(StrEnum):
    WAITING = "waiting"
    APPROVED = "approved"
    DENIED = "denied"
    CANCELLED = "cancelled"
    LAPSED = "lapsed"


@dataclass(frozen=True)
class Request:
    """People are Slack ids. `subject` is whom it is for, if they are in Slack."""

    id: int
    filed_at: datetime
    requester: str
    principal: Principal
    recipient: Recipient
    subject: str | None
    ask: Ask
    reason: str
    rule: str
    approvals_needed: int
    emergency: bool = False
    # The request that this one extends or changes, and when that access first began.
    replaces: int | None = None
    counts_from: datetime | None = None
    # It takes the place of a record made in Tedee.
    takes_over: bool = False
    # The approver who revised it for the requester.
    filed_by: str | None = None
    state: RequestState = RequestState.WAITING
    approved_by: tuple[str, ...] = ()
    # What was asked for, if an approver has narrowed it.
    original: Ask | None = None
    reminded: bool = False
    escalated: bool = False
    signed_off_by: str | None = None
    # Who denied or cancelled it, and why it closed.
    closed_by: str | None = None
    note: str = ""

    @property
    def parties(self) -> tuple[str, ...]:
        """Whoever asked, who is also a visitor's host, and whoever it is for."""
        return (self.requester, self.subject) if self.subject else (self.requester,)

    @property
    def author(self) -> str:
        return self.filed_by or self.requester

    @property
    def involved(self) -> tuple[str, ...]:
        """Those who hear of it, and may not decide it."""
        return (*self.parties, self.filed_by) if self.filed_by else self.parties

    @property
    def awaits_sign_off(self) -> bool:
        return self.emergency and self.state is RequestState.APPROVED and self.signed_off_by is None

    @property
    def is_open(self) -> bool:
        return self.state is RequestState.WAITING or self.awaits_sign_off


class GrantState(StrEnum):
    APPLYING = "applying"
    SCHEDULED = "scheduled"  # Accepted, with nothing to write until its first stretch.
    GRANTED = "granted"
    FAILED = "failed"
    HELD = "held"  # From a backup, and not found in Tedee.
    REVOKING = "revoking"
    REVOKED = "revoked"
    EXPIRED = "expired"
    REPLACED = "replaced"
    OVERRIDDEN = "overridden"  # Ended by a change made in Tedee.


CONFIRMED = (GrantState.SCHEDULED, GrantState.GRANTED)
IN_FORCE = (GrantState.APPLYING, *CONFIRMED)
REVOCABLE = (*IN_FORCE, GrantState.FAILED, GrantState.HELD)
UNFINISHED = (*REVOCABLE, GrantState.REVOKING)


@dataclass(frozen=True)
class Grant:
    """An approved request for one door. `note` is its present trouble, or why it ended."""

    id: int
    request_id: int
    door_id: int
    principal: Principal
    terms: Terms
    approved_at: datetime
    replaces: int | None = None
    takes_over: bool = False
    state: GrantState = GrantState.APPLYING
    note: str = ""
    closed_at: datetime | None = None

    @property
    def is_stuck(self) -> bool:
        """It has failed, or is in force and in trouble, so that another try may help."""
        return self.state is GrantState.FAILED or (self.state in IN_FORCE and bool(self.note))
