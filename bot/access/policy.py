"""The office's rules, and which of them a request meets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto

from bot.access.allowance import Allowance, Tally
from bot.access.people import Means
from bot.access.requests import Recipient
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours, Schedule, Span, merged, wall_clock
from bot.access.terms import Level, Terms, adds


@dataclass(frozen=True)
class Case:
    """A request for one door, as a rule sees it. `identities`: the requester's Slack id and user groups."""

    identities: frozenset[str]
    recipient: Recipient
    terms: Terms
    now: datetime
    emergency: bool = False
    # When the access that this extends or changes first began.
    counts_from: datetime | None = None
    # The times of earlier emergencies that nobody has signed off.
    unsigned: tuple[Span, ...] = ()
    means: Means = Means.APP
    # The door's zone, where the terms are those of a group's record and so in UTC.
    zone: str | None = None
    # What each person whom it lets in has booked besides.
    tallies: tuple[Tally, ...] = ()


class Misfit(Enum):
    """One way in which a request falls outside a rule."""

    REQUESTER = auto()
    EMERGENCY = auto()
    WAY = auto()
    RECIPIENT = auto()
    LEVEL = auto()
    REMOTE = auto()
    TOO_LONG = auto()
    USED_UP = auto()
    ALLOWANCE = auto()
    TOO_FAR_AHEAD = auto()
    HOURS = auto()
    NOT_NOW = auto()


@dataclass(frozen=True)
class Rule:
    """Empty `doors`, `requesters` and `approvers` mean unnamed doors, all members and the admins."""

    name: str
    doors: tuple[str | int, ...] = ()
    # With these, it is a rule for joining them, and for no door.
    groups: tuple[str, ...] = ()
    levels: tuple[Level, ...] = (Level.GUEST,)
    requesters: tuple[str, ...] = ()
    recipients: tuple[Recipient, ...] = (Recipient.SELF,)
    hours: tuple[frozenset[int], Hours] = (EVERY_DAY, ALL_DAY)
    max_duration: timedelta | None = None
    allowance: Allowance | None = None
    starts_within: timedelta | None = None
    remote: bool = False
    ways: tuple[Means, ...] = (Means.APP,)
    approvals: int = 1
    approvers: tuple[str, ...] = ()
    # Where its cards go, if not to the approval channel.
    channel: str | None = None
    emergency: bool = False
    review_every: timedelta | None = None
    unused_after: timedelta | None = None

    @property
    def limits_hours(self) -> bool:
        return self.hours != (EVERY_DAY, ALL_DAY)

    def is_open_to(self, identities: frozenset[str]) -> bool:
        return not self.requesters or not identities.isdisjoint(self.requesters)

    def drawn(self, case: Case) -> timedelta:
        """How much of its allowance the request would use up, with what is booked, for whoever has least left."""
        if self.allowance is None:
            return timedelta()
        booked = ([one for one in tally if self.name in one.rules] for tally in case.tallies or [()])
        return max(self.allowance.drawn(case.terms.schedule, one, case.now.replace(microsecond=0)) for one in booked)

    def is_overdrawn(self, case: Case) -> bool:
        return self.allowance is not None and self.drawn(case) > self.allowance.time

    def misfits(self, case: Case) -> Iterator[Misfit]:
        if not self.is_open_to(case.identities):
            yield Misfit.REQUESTER
        if case.emergency != self.emergency:
            yield Misfit.EMERGENCY
        if case.means not in self.ways:
            yield Misfit.WAY
        if case.recipient not in self.recipients:
            yield Misfit.RECIPIENT
        if case.terms.level not in self.levels:
            yield Misfit.LEVEL
        if case.terms.remote and not self.remote:
            yield Misfit.REMOTE
        if self.max_duration and _outlasts(case, self.max_duration):
            yield Misfit.TOO_LONG
        elif self.max_duration and self.emergency and case.unsigned and _shared_time(case) > self.max_duration:
            yield Misfit.USED_UP
        if self.is_overdrawn(case):
            yield Misfit.ALLOWANCE
        if self.starts_within and (case.terms.schedule.opening(case.now) or case.now) > case.now + self.starts_within:
            yield Misfit.TOO_FAR_AHEAD
        if self.limits_hours and _strays(case, *self.hours):
            yield Misfit.HOURS
        if self.emergency and (case.terms.schedule.start or case.now) > case.now:
            yield Misfit.NOT_NOW


@dataclass(frozen=True)
class Team:
    """A Tedee group that follows a Slack user group. `approvals` are for additions."""

    slack: str
    tedee: str
    approvals: int = 1


@dataclass(frozen=True)
class Policy:
    """`source` is the text that the rules were read from."""

    rules: tuple[Rule, ...]
    source: str = ""
    teams: tuple[Team, ...] = ()

    @property
    def slack_ids(self) -> set[str]:
        named = {slack_id for rule in self.rules for slack_id in (*rule.requesters, *rule.approvers)}
        return named | {team.slack for team in self.teams}

    @property
    def group_names(self) -> set[str]:
        return {name for rule in self.rules for name in rule.groups} | {team.tedee for team in self.teams}

    def rule(self, name: str) -> Rule | None:
        return next((rule for rule in self.rules if rule.name == name), None)

    def looking_past(self, kept_for: timedelta) -> list[tuple[Rule, timedelta]]:
        """The rules whose `unused_after` is longer than the door log is kept, each with that length."""
        return [(rule, rule.unused_after) for rule in self.rules if rule.unused_after and rule.unused_after > kept_for]


DEFAULT_POLICY = Policy(
    (Rule("Default", levels=(Level.GUEST, Level.ADMIN), recipients=tuple(Recipient), remote=True, ways=tuple(Means)),)
)


@dataclass(frozen=True)
class Match:
    """The first rule that fits, if any, and why each rule before it did not."""

    rule: Rule | None
    passed_over: tuple[tuple[Rule, tuple[Misfit, ...]], ...]


def first_fit(rules: Sequence[Rule], case: Case) -> Match:
    passed_over: list[tuple[Rule, tuple[Misfit, ...]]] = []
    for rule in rules:
        misfits = tuple(rule.misfits(case))
        if not misfits:
            return Match(rule, tuple(passed_over))
        passed_over.append((rule, misfits))
    return Match(None, tuple(passed_over))


def _outlasts(case: Case, limit: timedelta) -> bool:
    schedule = case.terms.schedule
    if schedule.end is None:
        return True
    start = max(schedule.start or case.now, case.now.replace(microsecond=0))
    start = min(start, case.counts_from or start)
    length = schedule.end - start
    if not limit % DAY:  # Thirty days are thirty days, even when one of them has 25 hours.
        length = min(length, wall_clock(schedule.end, schedule.zone) - wall_clock(start, schedule.zone))
    return length > limit


def _shared_time(case: Case) -> timedelta:
    """How long this emergency and the unsigned ones last together. Time that they share counts once."""
    now = case.now.replace(microsecond=0)
    spans = merged([*case.unsigned, Span(now, max(case.terms.schedule.end or now, now))])
    return sum((end - start for start, end in spans), timedelta())


def _strays(case: Case, days: frozenset[int], hours: Hours) -> bool:
    allowed = Schedule(days=days, hours=hours, zone=case.zone or case.terms.schedule.zone)
    return adds([case.terms], [Terms(case.terms.level, case.terms.remote, allowed)], case.now)
