"""A principal's paths to one door, which of them wins in Tedee, and what they add up to."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.doors import Record, terms_of
from bot.access.lingering import lingering
from bot.access.people import Means, Principal, stand_in_id
from bot.access.plan import Plan, plan, plan_membership, shut
from bot.access.requests import Grant
from bot.access.terms import SHUT, Level, Rank, Terms


@dataclass(frozen=True)
class Path:
    """One principal's standing on a door. `prior` was made in Tedee, and is in place or set aside."""

    principal: Principal
    name: str
    record: Record | None = None
    prior: Terms | None = None
    grants: tuple[Grant, ...] = ()
    # A group that shares members with another group on this door, whose record its own could hide.
    rivalled: bool = False
    # Where the bot has a hand in the person's membership of this group: their path at the group's stand-in.
    membership: "Path | None" = None

    @property
    def stand_in(self) -> int:
        """The id of the door that stands in for this group."""
        return stand_in_id(self.principal.id)

    @property
    def counts(self) -> bool:
        """Whether this group holds a record, and the person is in it."""
        return self.record is not None and (self.membership is None or self.membership.record is not None)

    @property
    def member_until(self) -> datetime | None:
        """When the membership ends, if it is a timed one. Grants that follow on without a break count as one."""
        if self.membership is None or self.membership.prior:
            return None
        until = None
        for grant in sorted(self.membership.in_force, key=lambda one: one.terms.schedule.start or one.approved_at):
            schedule = grant.terms.schedule
            if until is None or (schedule.start or until) <= until:
                if schedule.end is None:
                    return None
                until = max(until or schedule.end, schedule.end)
        return until

    @property
    def level(self) -> Level:
        return self.record.terms.level if self.record else Level.NONE

    @property
    def in_force(self) -> list[Grant]:
        """The newest grant of each line."""
        return list({grant.line: grant for grant in self.grants}.values())

    @property
    def restriction(self) -> Grant | None:
        return next((grant for grant in self.in_force if grant.restricts), None)

    @property
    def barred(self) -> bool:
        """The record shuts its holder out, or has a level that is unknown. Neither could be written back."""
        return self.prior is not None and self.prior.level <= Level.NONE

    @property
    def is_owner(self) -> bool:
        """Tedee lets nobody change an owner's record."""
        return self.record is not None and not self.record.ours and self.level is Level.OWNER

    @property
    def is_left_alone(self) -> bool:
        """The bot has no hand in it, so it will stay as it is."""
        return not (self.grants or self.membership) and self.prior == terms_of(self.record)

    @property
    def is_fixed(self) -> bool:
        """It is left alone, and has a record of a known level that never ends."""
        prior = self.prior
        return self.is_left_alone and prior is not None and prior.level is not Level.UNKNOWN and not prior.schedule.end

    def held_back(self, now: datetime) -> list[Grant]:
        return [grant for grant in self.in_force if self.rivalled and (grant.terms.schedule.start or now) > now]

    def standing_prior(self, now: datetime) -> Terms | None:
        """The prior record, unless it has expired: Tedee may not take that back, so it is dropped."""
        return None if self.restriction or not self.prior or self.prior.schedule.expired(now) else self.prior


@dataclass(frozen=True)
class Access:
    """Every path of one principal to one door. A group has only its own."""

    own: Path
    groups: tuple[Path, ...] = ()

    @property
    def ranked_groups(self) -> list[Path]:
        """The groups that hold a record: the higher level first, then by name."""
        return sorted((path for path in self.groups if path.counts), key=precedence)

    @property
    def ranked(self) -> list[Path]:
        """The paths that hold a record, the winner first. A direct record beats every group."""
        return [self.own, *self.ranked_groups] if self.own.record else self.ranked_groups

    @property
    def winner(self) -> Path | None:
        return next(iter(self.ranked), None)

    @property
    def is_left_alone(self) -> bool:
        return self.own.is_left_alone and all(path.is_left_alone for path in self.groups)

    @property
    def made_in_tedee(self) -> bool:
        """Whether there is a record made in Tedee, what stands in for one, or a group."""
        put_in = any(path.membership is None or path.membership.prior for path in self.groups)
        return bool(self.own.prior or self.own.restriction or put_in)

    def rank_at(self, at: datetime) -> Rank:
        """What the records give at an instant. Only the winner's hours count."""
        winner = self.winner
        return winner.record.terms.rank_at(at) if winner and winner.record else SHUT

    def base(self, now: datetime) -> Terms | None:
        """What Tedee gives without the bot's own record for this principal."""
        if prior := self.own.standing_prior(now):
            return prior
        records = [path.record.terms for path in self.ranked_groups if path.record]
        if self.own.restriction or all(terms.schedule.expired(now) for terms in records):
            return None
        return records[0]

    def plan(self, now: datetime) -> Plan:
        """A record wins even before it opens, so a rivalled group's grant is left out until it starts."""
        if any(grant.terms.level is Level.MEMBER for grant in self.own.grants):
            return plan_membership([grant.terms for grant in self.own.in_force], self.own.prior, now)
        held_back = self.own.held_back(now)
        due, means = [grant.terms for grant in self.own.in_force if grant not in held_back], self.own.principal.means
        # Tedee does not say which clock a keypad reads weekdays and hours by, so a PIN is given only dates.
        planned = plan(due, self.base(now), now, may_repeat=means is not Means.PIN)
        moments = (planned.again, *(grant.terms.schedule.start for grant in held_back))
        record, restriction = planned.record, self.own.restriction
        if record is None and restriction and not held_back and not restriction.terms.schedule.expired(now):
            record = shut(restriction.terms)  # It has opened for the last time, but hides the groups until its end.
        planned = Plan(record, min(filter(None, moments), default=None))
        if means is Means.LINK and self.own.grants and not self.own.prior:
            return lingering(planned, self.own.grants[-1].terms, now, exists=self.own.record is not None)
        return planned

    def layers(self, now: datetime) -> list[Terms]:
        """The access as approved, whatever stretch Tedee holds: the best open layer counts."""
        granted = [grant.terms for grant in self.own.in_force]
        prior = self.own.standing_prior(now) if granted else self.own.prior
        if prior:
            return [*granted, prior]
        if not self.own.restriction and (groups := self.ranked_groups):
            through, until = Access(groups[0]).layers(now), groups[0].member_until
            return [*granted, *([terms.between(None, until) for terms in through] if until else through)]
        return granted

    def with_grants(self, grants: Iterable[Grant]) -> "Access":
        return replace(self, own=replace(self.own, grants=tuple(grants)))

    def without_own(self) -> "Access":
        return replace(self, own=Path(self.own.principal, self.own.name))

    def projected(self, at: datetime) -> "Access":
        """The paths with the records that the bot will have put in Tedee by `at`."""
        if self.is_left_alone:
            return self
        access = replace(self, groups=tuple(Access(path).projected(at).own for path in self.groups))
        own = self.own
        if own.membership:
            own = replace(own, membership=Access(own.membership).projected(at).own)
            access = replace(access, own=own)
        if not own.grants and own.prior == terms_of(own.record):
            return access
        access = access.with_grants(grant for grant in own.in_force if not grant.terms.schedule.expired(at))
        planned = access.plan(at).record
        prior = own.standing_prior(at)
        terms = planned or prior
        pending = bool(own.record and own.record.pending)
        record = Record("", own.principal, own.name, terms, pending, bool(planned)) if terms else None
        return replace(access, own=replace(access.own, record=record, prior=prior))


def precedence(group: Path) -> tuple[int, str, str]:
    return -group.level, group.name.casefold(), group.principal.key
