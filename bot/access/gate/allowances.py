"""What counts against an allowance beside the door that is being judged."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from bot.access.allowance import Booking, Tally
from bot.access.doors import Door
from bot.access.gate.hearing import Hearing
from bot.access.lifecycle import IDLE
from bot.access.policy import Case, Match, Misfit
from bot.access.refusals import Forbidden, Refused
from bot.access.requests import Request
from bot.access.roles import recipient_of


def tallies(hearing: Hearing, request: Request, door: Door, at: datetime) -> tuple[Tally, ...]:
    """While a request is being filed, its doors are judged one by one, and `check_together` has the last word."""
    if not hearing.facts.tallies:
        return ()
    if request.id not in hearing.facts.requests:
        return _counting(hearing, request, list(hearing.facts.places), ())
    rules = frozenset(rule.name for rule in hearing.policy.rulebook.rules_for(door))
    return _counting(hearing, request, request.ask.doors, tuple(_asked(hearing, request, rules, at, but=door.id)))


def check_together(hearing: Hearing, requests: Sequence[Request]) -> None:
    """The same hours are other times at a door in another zone, and a change may not reach every door of its line."""
    now, policy = hearing.now, hearing.policy
    for request in requests:
        rule = policy.rulebook.policy.rule(request.rule)
        door = hearing.facts.places[request.ask.doors[0]].door
        if rule is None or rule.allowance is None or door.group:
            continue
        alike = (one for one in requests if one.rule == rule.name)
        asked = tuple(booking for one in alike for booking in _asked(hearing, one, frozenset({rule.name}), now))
        counted = _counting(hearing, request, request.ask.doors, asked)
        for place in hearing.places(request):
            recipient, terms = recipient_of(hearing.holder, request.author), request.ask.terms(place.door, now)
            case = Case(hearing.actor.identities, recipient, terms, now, request.emergency, tallies=counted)
            if rule.is_overdrawn(case):
                match = Match(None, ((rule, (Misfit.ALLOWANCE,)),))
                raise Refused(Forbidden.NO_RULE, door=place.door, case=case, match=match)


def _counting(hearing: Hearing, request: Request, door_ids: Sequence[int], asked: Tally) -> tuple[Tally, ...]:
    """An extension or a change takes the place of what its line has left at these doors."""

    def kept(booking: Booking) -> Booking:
        replaced = request.is_waiting and booking.line == request.line and booking.door_id in door_ids
        return booking.until(hearing.now) if replaced else booking

    return tuple((*map(kept, tally), *asked) for tally in hearing.facts.tallies)


def _asked(
    hearing: Hearing, request: Request, rules: frozenset[str], at: datetime, but: int | None = None
) -> Iterator[Booking]:
    """What approving the request would book at its doors or, once it is approved, bringing it back."""
    if request.is_waiting:
        grants = [request.grant(place.door, at) for place in hearing.places(request)]
    else:
        grants = [one for one in hearing.grants_on(request.line) if one.state in IDLE]
    for grant in (one for one in grants if one.door_id != but):
        times = grant.terms.schedule
        yield Booking(rules, request.line, grant.door_id, replace(times, start=max(times.start or at, at)))
