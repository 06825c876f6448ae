"""The office's rules, and which of them a request meets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.access import wording
from bot.access.requests import Recipient
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours, Schedule, wall_clock
from bot.access.terms import Level, Terms, adds

_FOR = {
    Recipient.SELF: "yourself",
    Recipient.COLLEAGUE: "a colleague",
    Recipient.VISITOR: "a visitor",
    Recipient.GROUP: "a group",
}


@dataclass(frozen=True)
class Case:
    """A request for one door, as a rule sees it. `identities`: the requester's Slack id and user groups."""

    identities: frozenset[str]
    recipient: Recipient
    terms: Terms
    now: datetime
    emergency: bool = False
    counts_from: datetime | None = None


@dataclass(frozen=True)
class Misfit:
    """One way in which a request falls outside a rule, and the part of the request to change."""

    field: str
    text: str


@dataclass(frozen=True)
class Rule:
    """Empty `doors`, `requesters` and `approvers` mean unnamed doors, all members and the admins."""

    name: str
    doors: tuple[str | int, ...] = ()
    levels: tuple[Level, ...] = (Level.GUEST,)
    requesters: tuple[str, ...] = ()
    recipients: tuple[Recipient, ...] = (Recipient.SELF,)
    hours: tuple[frozenset[int], Hours] = (EVERY_DAY, ALL_DAY)
    max_duration: timedelta | None = None
    remote: bool = False
    approvals: int = 1
    approvers: tuple[str, ...] = ()
    emergency: bool = False
    review_every: timedelta | None = None

    @property
    def limits_hours(self) -> bool:
        return self.hours != (EVERY_DAY, ALL_DAY)

    def is_open_to(self, identities: frozenset[str]) -> bool:
        return not self.requesters or not identities.isdisjoint(self.requesters)

    def misfits(self, case: Case) -> Iterator[Misfit]:
        if not self.is_open_to(case.identities):
            yield Misfit("doors", "you are not among those who may use it")
        if case.emergency != self.emergency:
            yield Misfit("options", f"it is {'only' if self.emergency else 'not'} for emergencies")
        if case.recipient not in self.recipients:
            yield Misfit("who", f"it is not for {_FOR[case.recipient]}")
        if case.terms.level not in self.levels:
            yield Misfit("level", f"it does not give {case.terms.level.label}")
        if case.terms.remote and not self.remote:
            yield Misfit("options", "it does not allow remote unlock")
        if self.max_duration and _outlasts(case, self.max_duration):
            whole = ", counted from when the access began" if case.counts_from else ""
            yield Misfit("when", f"it allows {wording.duration(self.max_duration)} at most{whole}")
        if self.limits_hours and _strays(case, *self.hours):
            yield Misfit("when", f"the times must lie inside {wording.pattern(*self.hours)}")
        if self.emergency and (case.terms.schedule.start or case.now) > case.now:
            yield Misfit("when", "an emergency must start now")

    @property
    def summary(self) -> str:
        parts = [
            wording.listed((level.label for level in self.levels), "or"),
            f"for {wording.listed((_FOR[recipient] for recipient in self.recipients), 'or')}",
        ]
        if self.limits_hours:
            parts.append(wording.pattern(*self.hours))
        if self.max_duration:
            parts.append(f"up to {wording.duration(self.max_duration)}")
        if self.remote:
            parts.append("remote unlock allowed")
        if self.emergency:
            parts.append("in an emergency, granted at once and signed off afterwards")
        else:
            parts.append(wording.counted(self.approvals, "approval") if self.approvals else "granted at once")
        return ", ".join(parts)


@dataclass(frozen=True)
class Policy:
    """`source` is the text that the rules were read from."""

    rules: tuple[Rule, ...]
    source: str = ""

    @property
    def slack_ids(self) -> set[str]:
        return {slack_id for rule in self.rules for slack_id in (*rule.requesters, *rule.approvers)}

    def rule(self, name: str) -> Rule | None:
        return next((rule for rule in self.rules if rule.name == name), None)


DEFAULT_POLICY = Policy((Rule("Default", levels=(Level.GUEST, Level.ADMIN), recipients=tuple(Recipient), remote=True),))


@dataclass(frozen=True)
class Verdict:
    """The first rule that fits, if any, and why each rule before it did not."""

    rule: Rule | None
    passed_over: tuple[tuple[Rule, tuple[Misfit, ...]], ...]


def judge(rules: Sequence[Rule], case: Case) -> Verdict:
    passed_over: list[tuple[Rule, tuple[Misfit, ...]]] = []
    for rule in rules:
        misfits = tuple(rule.misfits(case))
        if not misfits:
            return Verdict(rule, tuple(passed_over))
        passed_over.append((rule, misfits))
    return Verdict(None, tuple(passed_over))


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


def _strays(case: Case, days: frozenset[int], hours: Hours) -> bool:
    allowed = Schedule(days=days, hours=hours, zone=case.terms.schedule.zone)
    return adds([case.terms], [Terms(case.terms.level, case.terms.remote, allowed)], case.now)
