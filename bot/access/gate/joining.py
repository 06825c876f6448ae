"""Joining a group where no rule of its own decides: for a team, or as a request for all that the group opens."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from bot.access.allowance import Booking
from bot.access.causes import Because, Cause
from bot.access.effect import Place
from bot.access.gate import more
from bot.access.gate.hearing import Hearing
from bot.access.policy import Rule, first_fit
from bot.access.priority import Access
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Request, Share
from bot.access.terms import Level, Terms

# It stands for what no door's rule has seen: a group with no doors, or with doors that the bot cannot read.
_ADMINS = Rule("The admins")


def has_no_rule_of_its_own(hearing: Hearing, request: Request, place: Place) -> bool:
    return place.door.group is not None and (request.team or not hearing.policy.rulebook.rules_for(place.door))


def ruled(hearing: Hearing, request: Request, place: Place, terms: Terms, at: datetime) -> Request:
    """With the rules whose approvals it takes."""
    return _for_team(hearing, request, place) if request.team else _under_door_rules(hearing, request, place, terms, at)


def _for_team(hearing: Hearing, request: Request, place: Place) -> Request:
    """Whoever can edit the user group cannot undo a revocation with that, even where additions need no approval."""
    rule = hearing.policy.rule_of(request)
    if rule is None:
        raise Refused(Cannot.NOT_IN_TEAM, door=place.door, cause=Cause(Because.NO_TEAM, number=place.door.id))
    if not rule.is_open_to(hearing.facts.people.get(request.author, hearing.actor).identities):
        raise Refused(Cannot.NOT_IN_TEAM, door=place.door, cause=Cause(Because.LEFT_TEAM))
    least = int(place.fence is not None or request.approvals_needed > 0)
    return replace(request, rule=rule.name, approvals_needed=max(rule.approvals, least))


def _under_door_rules(hearing: Hearing, request: Request, place: Place, terms: Terms, at: datetime) -> Request:
    """It takes one approval at the least."""
    if request.emergency:
        raise Refused(Cannot.MEMBERSHIP_TERMS, door=place.door)
    met = _as_first_asked(hearing, request, place, at) or list(_rules(hearing, request, place, terms, at))
    rules = list(dict.fromkeys(rule for rule, _ in met))
    needed = [rule for rule in rules if rule.approvals] or rules[:1]
    first, *rest = [*needed, _ADMINS] if place.unseen or not needed else needed
    return recounted(
        hearing,
        replace(
            request,
            rule=first.name,
            other_rules=tuple(rule.name for rule in rest),
            shares=tuple(share for _, share in met),
            approvals_needed=max(first.approvals, 1),
        ),
    )


def each_rule(hearing: Hearing, request: Request) -> list[Request]:
    """The request as each of its rules sees it, with the approvals that count there."""
    if not request.other_rules:
        return [request]

    def under(name: str) -> Request:
        part = replace(request, rule=name, other_rules=())
        rule, own = hearing.policy.rule_of(part), hearing.deciders(replace(part, escalated=False))
        counting = request.done_approving.intersection(hearing.deciders(part)).union(own)
        approved_by = tuple(one for one in request.approved_by if one in counting)
        return replace(part, approved_by=approved_by, approvals_needed=max(rule.approvals if rule else 1, 1))

    return list(map(under, (request.rule, *request.other_rules)))


def recounted(hearing: Hearing, request: Request) -> Request:
    """Under several rules, it has enough approvals only when each of them has."""
    if not request.other_rules:
        return request
    missing = max(part.approvals_needed - len(part.approved_by) for part in each_rule(hearing, request))
    return replace(request, approvals_needed=len(request.approved_by) + max(missing, 0))


def _as_first_asked(hearing: Hearing, request: Request, place: Place, at: datetime) -> list[tuple[Rule, Share]]:
    """While they still fit, so that adjusting cannot steer it to easier rules."""
    if request.original:
        with suppress(Refused):
            return list(_rules(hearing, request, place, request.original.terms(place.door, at), at))
    return []


def _rules(
    hearing: Hearing, request: Request, place: Place, period: Terms, at: datetime
) -> Iterator[tuple[Rule, Share]]:
    """The doors are judged one by one, each with the time that those before it take of an allowance."""
    rulebook, start = hearing.policy.rulebook, period.schedule.start or at
    taken: set[Booking] = set()
    for way in place.doorways:
        door = way.place.door
        for layer in Access(way.group).layers(at):
            terms = layer.between(start, period.schedule.end)
            if terms.level is Level.NONE or not terms.schedule.opening(start):
                continue
            more.check_rules(rulebook, door)
            case = more.case_of(hearing, request, place.door, terms, at)
            case = replace(case, zone=door.zone, tallies=tuple((*tally, *taken) for tally in case.tallies))
            match = first_fit(rulebook.rules_for(door), case)
            if match.rule is None:
                raise Refused(Forbidden.NO_RULE, door=door, case=case, match=match, name=place.door.name)
            taken.add(Booking(frozenset({match.rule.name}), request.line, place.door.id, terms.schedule))
            yield match.rule, Share(match.rule.name, door.id, layer)
