"""What to offer someone who stands at a shut door: the likeliest request that the policy would take."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta

from bot.access.allowance import Tally
from bot.access.doors import Door
from bot.access.people import Holder, Status
from bot.access.policy import Case, Rule, first_fit
from bot.access.requests import Ask, Recipient, When
from bot.access.roles import Actor, Authority, recipient_of
from bot.access.schedule import DAY, FORTNIGHT, Schedule, Span, instant, wall_clock
from bot.access.terms import Level

_USUAL = timedelta(hours=2)


def likeliest(
    policy: Authority,
    actor: Actor,
    holder: Holder,
    door: Door,
    wanted: Span | None,
    now: datetime,
    tallies: tuple[Tally, ...],
) -> tuple[Ask, Rule] | None:
    """`wanted` is the time that they asked about, if it was not now."""
    rules = _rules(policy, door) if actor.person.status is Status.MEMBER and not holder.has_left else []
    for when in _times(rules, door.zone, wanted, now):
        for level in sorted({level for rule in rules for level in rule.levels}):
            ask = Ask((door.id,), Level(level), door.remote_only, when)
            case = Case(actor.identities, recipient_of(holder, actor.id), ask.terms(door, now), now, tallies=tallies)
            if (door.known_zone or not when.needs_zone) and (rule := first_fit(rules, case).rule):
                return ask, rule
    return None


def takes_example(policy: Authority, actor: Actor, door: Door, now: datetime) -> bool:
    """Whether the policy would take help's example, “tomorrow 2-4pm”, from them for this door."""
    start = datetime.combine(wall_clock(now, door.zone).date() + DAY, time(14))
    terms = Ask((door.id,), Level.GUEST, door.remote_only, When(start, start + _USUAL)).terms(door, now)
    case = Case(actor.identities, Recipient.SELF, terms, now)
    return bool(door.known_zone and first_fit(_rules(policy, door), case).rule)


def _rules(policy: Authority, door: Door) -> list[Rule]:
    if door.obstacle or policy.rulebook.objection(door):
        return []
    return [rule for rule in policy.rulebook.rules_for(door) if not rule.emergency]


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
                opens = _likely_start(span, longest, zone)
                yield local(Span(opens, min(span.end, opens + longest).replace(second=0, microsecond=0)))


def _likely_start(span: Span, longest: timedelta, zone: str) -> datetime:
    """Someone who can have only part of a whole day wants its working hours, not the small ones."""
    start = wall_clock(span.start, zone)
    if start.time() != time():
        return span.start
    return min(instant(datetime.combine(start, time(9)), zone), max(span.end - longest, span.start))
