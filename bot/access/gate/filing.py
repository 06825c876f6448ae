"""Filing: a new request, and the one that extending or changing access makes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, Place
from bot.access.gate import allowances, joining, more, secret
from bot.access.gate.changes import File
from bot.access.gate.hearing import Hearing
from bot.access.gate.standing_in import within_reach
from bot.access.gate.verdict import Allowed, Needs
from bot.access.lifecycle import IN_FORCE, RequestEvent
from bot.access.people import Status
from bot.access.policy import Rule
from bot.access.refusals import Cannot, Refused
from bot.access.requests import MOST_DOORS, MOST_WAITING, Ask, Fence, Request, When
from bot.access.roles import recipient_of, require_requester
from bot.access.steps import MoveRequest, RaiseFence, Step
from bot.access.terms import Level, adds

# “For 2h” sent again would add a few seconds to what was just granted, so it counts as the same request.
REPEAT_WINDOW = timedelta(minutes=5)


def file(hearing: Hearing, change: File, *, revises: Request | None = None, restricts: bool = False) -> Allowed:
    """One request for each rule that the doors meet, or a refusal of them all. `revises` is a line's latest request."""
    require_requester(hearing.actor.person)
    more.check_reason(change.reason)
    joins = any(hearing.facts.places[ask.doors[0]].door.group for ask in change.asks)
    if not 0 < len(change.asks) <= (1 if joins else MOST_DOORS):
        raise Refused(Cannot.DOOR_COUNT)
    more.check_holder(hearing.holder)
    blank = _blank(hearing, change, revises, restricts)
    if blank.principal.is_secret:
        secret.check_request(hearing, blank, [ask.doors[0] for ask in change.asks])
    doors_of: dict[Request, list[int]] = defaultdict(list)
    repeated, needless = {}, []
    for ask in change.asks:
        place = hearing.facts.places[ask.doors[0]]
        replaces = hearing.heads(revises.line)[place.door.id].request_id if revises else None
        request = replace(blank, ask=ask, replaces=replaces)
        more.check_times(place.door, ask, hearing.now)
        effect = place.adding(request.grant(place.door, hearing.now), hearing.now)
        if twin := next(
            (other for other in hearing.facts.requests.values() if _repeats(hearing, request, other)), None
        ):
            repeated[twin.id] = twin
        elif _is_needless(hearing, request, effect):
            needless.append(effect)
        else:
            doors_of[replace(_judged(hearing, request, effect), ask=replace(ask, doors=()))].append(place.door.id)
    if not doors_of and not repeated:
        raise Refused(Cannot.ADDS_NOTHING, effects=tuple(needless))
    requests = [
        replace(one, id=number, line=one.line if revises else number, ask=replace(one.ask, doors=tuple(doors)))
        for number, (one, doors) in enumerate(doors_of.items(), blank.id)
    ]
    requests = secret.one_each(requests) if blank.principal.is_secret else requests
    allowances.check_together(hearing, requests)
    verdict = Needs if any(request.approvals_needed for request in requests) else Allowed
    steps = tuple(step for request in requests for step in _steps(hearing, request))
    return verdict(steps, repeated=tuple(repeated), needless=tuple(needless))


def _blank(hearing: Hearing, change: File, revises: Request | None, restricts: bool) -> Request:
    """An approver who revises someone's access does it for them: it stays theirs, and a visitor keeps their host."""
    actor, holder, number = hearing.actor, hearing.holder, hearing.facts.next_request
    requester = actor.id
    if revises and not restricts and not actor.is_party(revises):
        stays_theirs = hearing.facts.people[revises.requester].person.status is Status.MEMBER
        requester = revises.requester if stays_theirs else actor.id
    return Request(
        id=number,
        line=revises.line if revises else number,
        filed_at=hearing.now,
        requester=requester,
        principal=holder.principal,
        recipient=recipient_of(holder, requester),
        subject=holder.person.id if holder.person else None,
        ask=Ask((), Level.NONE, False, When()),
        reason=change.reason.strip(),
        emergency=change.emergency,
        team=change.team,
        restricts=restricts,
        batch=change.batch,
        visitor=revises.visitor if revises else change.visitor,
        filed_by=None if requester == actor.id else actor.id,
    )


def _judged(hearing: Hearing, request: Request, effect: Effect) -> Request:
    """Less needs only the right to remove. Anything else needs a rule."""
    place, rule = effect.place, None
    terms = request.ask.terms(place.door, hearing.now)
    if not _only_takes_away(hearing, request, place):
        more.check_place(hearing, place, terms)
        if joining.has_no_rule_of_its_own(hearing, request, place):
            return joining.ruled(hearing, request, place, terms, hearing.now)
        rule = more.rule_for(hearing, request, place.door, terms)
    approvals = rule.approvals if rule else 0
    if request.revises or (request.emergency and effect.lifts_prior):
        more.check_uncovering(hearing, effect, will_be_approved=approvals > 0)
    elif not approvals and effect.lifts_prior:
        approvals = 1  # No rule has seen what comes out from under the record, so a person must.
    return replace(request, rule=rule.name, approvals_needed=approvals) if rule else replace(request, narrows=True)


def _only_takes_away(hearing: Hearing, request: Request, place: Place) -> bool:
    if request.replaces:
        present = hearing.heads(request.line)[place.door.id].terms
    elif request.restricts and (prior := place.local_prior(hearing.now)):
        present = prior
    else:
        return False
    narrower = request.ask.terms(place.door, hearing.now).within(present, hearing.now)
    return narrower and hearing.policy.may_remove(hearing.actor, request, place.door)


def _is_needless(hearing: Hearing, request: Request, effect: Effect) -> bool:
    """Asking must not be a way to read someone else's access, so only those who may see it are told."""
    if request.revises or effect.asked is None or not hearing.may_see(effect.place) or effect.door.obstacle:
        return False
    if effect.door.group and not effect.place.read:
        return False
    return not adds([effect.asked], effect.before.layers(hearing.now), hearing.now)


def _repeats(hearing: Hearing, new: Request, old: Request) -> bool:
    [door_id] = new.ask.doors
    if (new.author, new.whom, new.emergency) != (old.author, old.whom, old.emergency):
        return False
    if door_id not in old.ask.doors or replace(old.original or old.ask, doors=new.ask.doors) != new.ask:
        return False
    if old.is_waiting:
        return old.replaces == new.replaces
    if new.principal != old.principal:  # A second secret for the same visit would add nothing.
        grants = (one for one in hearing.grants_on(old.line) if one.request_id == old.id and one.door_id == door_id)
        fresh = (one for one in grants if not old.ask.when.floats or hearing.now - one.approved_at < REPEAT_WINDOW)
        return not (old.original or new.replaces) and any(one.state in IN_FORCE for one in fresh)
    if old.original or not (old.ask.when.duration or old.restricts) or new.replaces not in (old.id, old.replaces):
        return False
    head = hearing.heads(old.line).get(door_id)
    if head is None or head.request_id != old.id or new.revises != old.revises:
        return False
    return head.state in IN_FORCE and hearing.now - head.approved_at < REPEAT_WINDOW


def _steps(hearing: Hearing, request: Request) -> Iterator[Step]:
    needed = request.approvals_needed
    for part in joining.each_rule(hearing, request):
        available = len(within_reach(hearing, part))
        if available < part.approvals_needed and not hearing.facts.people_known:
            raise Refused(Cannot.PEOPLE_UNREAD)
        if available < part.approvals_needed:
            rule = hearing.policy.rule_of(part) or Rule(part.rule)
            raise Refused(Cannot.TOO_FEW_APPROVERS, rule=rule, number=available)
    if needed and hearing.facts.waiting_from_actor >= MOST_WAITING:
        raise Refused(Cannot.TOO_MANY_WAITING)
    request = replace(
        request, fences_seen=max(place.fence.id if place.fence else 0 for place in hearing.places(request))
    )
    if needed or request.emergency:
        request = replace(request, called=tuple(hearing.deciders(request)))
    yield MoveRequest(request, RequestEvent.FILE, request.author)
    if not needed:
        yield from more.put_into_effect(hearing, request)
    if request.narrows and request.author != request.subject:
        cause = Cause(Because.REVOKED, request.author, request.reason, at=hearing.now)
        doors = dict.fromkeys((*request.ask.doors, *hearing.dormant_doors(request)))
        yield from (RaiseFence(Fence(0, door_id, request.principal, cause)) for door_id in doors)
