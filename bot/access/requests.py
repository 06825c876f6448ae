"""What people ask for, and the grants that approval makes of it."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.access.lifecycle import CONFIRMED, IDLE, IN_FORCE, UNFINISHED, GrantEvent, GrantState, RequestState
from bot.access.names import fold
from bot.access.people import Principal
from bot.access.schedule import ALL_DAY, EVERY_DAY, Hours, Schedule, instant
from bot.access.terms import Level, Terms

MOST_DOORS = 20
MOST_WAITING = 100
LONGEST_REASON = 1000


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


@dataclass(frozen=True)
class Share:
    """What a group gives at one of its doors, and the rule of that door under which someone joins it."""

    rule: str
    door_id: int
    terms: Terms


@dataclass(frozen=True)
class Request:
    """People are Slack ids. `subject` is whom it is for, if they are in Slack.

    A line is a first request with all its extensions and changes, and has that request's number.
    """

    id: int
    line: int
    filed_at: datetime
    requester: str
    principal: Principal
    recipient: Recipient
    subject: str | None
    ask: Ask
    reason: str
    rule: str = ""
    # Joining a group that no rule names takes the approvals of each of its doors' rules. These are the rest of them.
    other_rules: tuple[str, ...] = ()
    # What such a join counts for against the doors' allowances, whether or not their rules take an approval.
    shares: tuple[Share, ...] = ()
    approvals_needed: int = 0
    emergency: bool = False
    # Nobody typed it: the person was added to the Slack user group that a team follows.
    team: bool = False
    # The request on its line that this one extends or changes.
    replaces: int | None = None
    # It only takes away, so it needed no rule.
    narrows: bool = False
    # It stands in for a record made in Tedee, so its grants are restrictions.
    restricts: bool = False
    # The approver who revised it for the requester.
    filed_by: str | None = None
    state: RequestState = RequestState.WAITING
    approved_by: tuple[str, ...] = ()
    # What was asked for, if an approver has narrowed it.
    original: Ask | None = None
    reminded: bool = False
    escalated: bool = False
    # The deciders who have heard of it. One from format 1 does not know.
    called: tuple[str, ...] | None = None
    # The approvers whose absence sent it to the admins early.
    stood_in_for: tuple[str, ...] = ()
    # Admins who approved under only some of its rules before it went to them. For the rest, they must approve again.
    asked_again: tuple[str, ...] = ()
    # Even with the admins, too few people may decide it.
    stranded: bool = False
    signed_off_by: str | None = None
    # Why it closed.
    cause: Cause | None = None
    # The newest fence that it knows of, and the cause of the last that cost it its approvals.
    fences_seen: int = 0
    fenced: Cause | None = None
    # The batch that it is one person's part of.
    batch: int | None = None
    # The name of whoever a PIN or a link is for, unless that is the requester.
    visitor: str = ""

    @property
    def whom(self) -> object:
        """The same in all requests for one holder, though each new secret is a principal of its own."""
        return (self.principal.means, self.subject, fold(self.visitor)) if self.principal.is_secret else self.principal

    @property
    def card(self) -> int:
        """The number of the card that shows it."""
        return self.batch or self.id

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
    def closed_by(self) -> str | None:
        """Who denied or cancelled it, if a person did."""
        return self.cause.by if self.cause and self.cause.kind not in (Because.LEFT, Because.OFFBOARDED) else None

    @property
    def mentioned(self) -> set[str]:
        """Everyone who has had a part in it."""
        causes = (cause.by for cause in (self.cause, self.fenced) if cause)
        return set(filter(None, (*self.involved, *self.approved_by, self.signed_off_by, *causes)))

    @property
    def revises(self) -> bool:
        return self.replaces is not None or self.restricts

    @property
    def is_waiting(self) -> bool:
        return self.state is RequestState.WAITING

    @property
    def has_enough(self) -> bool:
        return len(self.approved_by) >= self.approvals_needed

    @property
    def done_approving(self) -> set[str]:
        return set(self.approved_by).difference(self.asked_again if self.escalated else ())

    @property
    def awaits_sign_off(self) -> bool:
        return self.emergency and self.state is RequestState.APPROVED and self.signed_off_by is None

    @property
    def is_open(self) -> bool:
        return self.is_waiting or self.awaits_sign_off

    def goes_with(self, person_id: str) -> bool:
        """Whether it ends when this person is offboarded. What was approved for a colleague or a group is theirs."""
        if self.is_waiting:
            return person_id in self.involved
        own_doing = self.requester == person_id and self.recipient in (Recipient.VISITOR, Recipient.SELF)
        return not self.restricts and (own_doing or self.subject == person_id)

    def grant(self, door: Door, now: datetime) -> "Grant":
        """What approving it now makes of it at one door."""
        return Grant(0, self.id, self.line, door.id, self.principal, self.ask.terms(door, now), now, self.restricts)


@dataclass(frozen=True)
class Idle:
    """Since when a grant has been failing or held, and the newest fence at that time."""

    since: datetime
    fences_seen: int


@dataclass(frozen=True)
class Grant:
    """An approved request for one door. `cause` is its present trouble, or why it ended.

    One that `restricts` stands in for a record made in Tedee, and hides the groups as that record did.
    It is the admins' and not its holder's, who can neither end, extend nor move it.
    """

    id: int
    request_id: int
    line: int
    door_id: int
    principal: Principal
    terms: Terms
    approved_at: datetime
    restricts: bool = False
    state: GrantState = GrantState.APPLYING
    cause: Cause | None = None
    idle: Idle | None = None
    closed_at: datetime | None = None
    # When it was last found to have nothing to write. A retry or an undo makes that much later than its approval.
    scheduled_at: datetime | None = None

    @property
    def can_be_retried(self) -> bool:
        """It has failed or is held, or is in force and in trouble."""
        return self.state in IDLE or (self.state in IN_FORCE and self.cause is not None)

    def after(self, event: GrantEvent, cause: Cause | None, now: datetime, fences_seen: int) -> "Grant":
        """Retrying does not make a failure younger. Only Tedee's word ends it."""
        state = self.state.after(event)
        idle = None if state in CONFIRMED else self.idle
        if state in IDLE:
            idle = idle or Idle(now, fences_seen)
        closed_at = None if state in UNFINISHED else now
        scheduled_at = now if state is GrantState.SCHEDULED and state is not self.state else self.scheduled_at
        return replace(self, state=state, cause=cause, idle=idle, closed_at=closed_at, scheduled_at=scheduled_at)


@dataclass(frozen=True)
class Fence:
    """The moment at which someone's access to a door, or with no door to all of them, was taken away.

    Fences are numbered in order, and whatever waits keeps the newest number that it has seen. So "from before the
    fence" never rests on a clock.
    """

    id: int
    door_id: int | None
    principal: Principal
    cause: Cause
