"""What to offer someone who stands at a shut door: the likeliest request that the policy would take."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.people import Holder, Status
from bot.access.policy import Case, Rule, first_fit
from bot.access.requests import Ask, When
from bot.access.roles import Actor, Authority, recipient_of
from bot.access.schedule import FORTNIGHT, Schedule, Span, wall_clock
from bot.access.terms import Level

_USUAL = timedelta(hours=2)


def likeliest(
    policy: Authority, actor: Actor, holder: Holder, door: Door, wanted: Span | None, now: datetime
) -> tuple[Ask, Rule] | None:
    """`wanted` is the time that they asked about, if it was not now."""
    if actor.person.status is not Status.MEMBER or holder.has_left or door.obstacle or policy.rulebook.objection(door):
        return None
    rules = [rule for rule in policy.rulebook.rules_for(door) if not rule.emergency]
    for when in _times(rules, door.zone, wanted, now):
        for level in sorted({level for rule in rules for level in rule.levels}):
            ask = Ask((door.id,), Level(level), door.remote_only, when)
            case = Case(actor.identities, recipient_of(holder, actor.id), ask.terms(door, now), now)
            if (door.known_zone or not when.needs_zone) and (rule := first_fit(rules, case).rule):
                return ask, rule
    return None


def _times(rules: list[Rule], zone: str, wanted: Span | None, now: datetime) -> Iterator[When]:
    """All that is wanted, then as much of it as each rule allows, then each rule's next opening."""

    def local(span: Span) -> When:
        return When(wall_clock(span.start, zone) if span.start > now else None, wall_clock(span.end, zone))

    yield local(wanted) if wanted else When(duration=_USUAL)
    start, end = wanted or (now, now + _USUAL)
    for since, until in ((start, end), (start, start + FORTNIGHT)):
        for rule in rules:
            hours = Schedule(days=rule.hours[0], hours=rule.hours[1], zone=zone)
            if span := next(hours.spans(since, until), None):
                longest = min(rule.max_duration or end - start, end - start)
                if not (wanted or rule.limits_hours):
                    yield When(duration=longest)
                yield local(Span(span.start, min(span.end, span.start + longest).replace(second=0, microsecond=0)))
