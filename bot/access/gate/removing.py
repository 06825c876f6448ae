"""Taking access away: by a revocation, because someone has left, or because it moves to their new address."""

from collections.abc import Iterator
from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, Place, best_level
from bot.access.gate import more
from bot.access.gate.hearing import Hearing
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import IDLE, IN_FORCE, REVOCABLE, GrantEvent, GrantState, RequestEvent, RequestState
from bot.access.people import INSIDERS, Principal
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Fence, Grant, Request
from bot.access.slots import Order, OrderKind
from bot.access.steps import AddGrant, MoveGrant, MoveRequest, OrderRemoval, RaiseFence, SetPrior, Step


def revoke_line(hearing: Hearing, reason: str) -> Allowed:
    named, actor = hearing.request, hearing.actor
    request = hearing.latest(named)
    theirs = [place for place in hearing.facts.places.values() if hearing.policy.may_remove(actor, request, place.door)]
    if not theirs:
        raise Refused(Forbidden.NOT_REVOKER, request_id=named.id)
    if request.is_waiting:
        raise Refused(Cannot.NOT_APPROVED, request_id=named.id)
    awaited = {door_id for one in hearing.requests_on(named.line) if one.is_waiting for door_id in one.ask.doors}
    places = [place for place in theirs if _revocable(place, named.line) or place.door.id in awaited]
    if not places:
        under_way = any(grant.state is GrantState.REVOKING for grant in hearing.grants_on(named.line))
        raise Refused(Cannot.BEING_REVOKED if under_way else Cannot.NOTHING_TO_REVOKE, request_id=named.id)
    effects = [place.ending([named.line], hearing.now) for place in places]
    for effect in effects:
        more.check_uncovering(hearing, effect)
    if hearing.is_restriction(named.line) and (request.principal in actor.addresses or actor.is_subject(request)):
        raise Refused(Forbidden.RESTRICTION, request_id=named.id)
    steps = [step for effect in effects for step in _revocation(hearing, effect, reason, named)]
    cause, revoked = Cause(Because.REVOKED, actor.id, reason, at=hearing.now), {place.door.id for place in places}
    dormant = (door_id for door_id in hearing.dormant_doors(request) if door_id not in revoked)
    steps += (RaiseFence(Fence(0, door_id, request.principal, cause)) for door_id in dormant)
    return Allowed(tuple(steps), tuple(hearing.as_seen(effect, named.line) for effect in effects))


def revoke_record(hearing: Hearing, place: Place, reason: str) -> Allowed:
    door, own, grants = place.door, place.access.own, _revocable(place)
    if own.principal != hearing.actor.person.principal:
        _require_overseer(hearing, place)
    if not place.read:
        raise Refused(Cannot.DOOR_UNREAD, door=door)
    if own.is_owner or place.holder.is_account:
        raise Refused(Cannot.UNTOUCHABLE, door=door, holder=place.holder)
    effect = place.emptying(hearing.now)
    if not (own.record or own.prior or grants):
        raise Refused(Cannot.NO_RECORD, door=door, holder=place.holder, effects=(effect,))
    if not grants and any(order.kind is OrderKind.REVOKE_RECORD for order in place.orders):
        raise Refused(Cannot.BEING_REVOKED)
    more.check_uncovering(hearing, effect)
    if own.principal in hearing.actor.addresses and own.restriction and hearing.is_restriction(own.restriction.line):
        raise Refused(Forbidden.RESTRICTION, request_id=own.restriction.request_id)
    if own.principal in hearing.actor.addresses and own.barred:
        raise Refused(Forbidden.OWN_BAR, door=door)
    return Allowed(tuple(_revocation(hearing, effect, reason)), (effect,))


def leave(hearing: Hearing) -> Allowed:
    """If the address has been passed on, its new holder keeps their own grants."""
    leaver, holder, now = hearing.actor, hearing.holder, hearing.now
    cause = Cause(Because.LEFT, by=leaver.id, at=now)
    passed_on = holder.person is not None and holder.person.id != leaver.id and holder.person.status in INSIDERS
    steps: list[Step] = []
    for place in hearing.facts.places.values():
        requests = {grant.line: hearing.facts.requests[grant.request_id] for grant in _revocable(place)}
        theirs = [one for one in requests.values() if not passed_on or one.subject == leaver.id]
        # A record that was made in Tedee is left for an admin to decide on if it is in place, or hides something more.
        whole = place.emptying(now)
        all_theirs = len(theirs) == len(requests) and (theirs or not passed_on)
        if place.slot.managed and all_theirs and not whole.may_give_more:
            steps += _removal(whole, cause)
            continue
        for request in theirs:
            effect = place.ending([request.line], now)
            steps += () if request.restricts and effect.may_give_more else _removal(effect, cause, request)
    if not passed_on:
        steps.append(RaiseFence(Fence(0, None, holder.principal, cause)))
    return Allowed(tuple(steps))


def readdress(hearing: Hearing, new: Principal) -> Allowed:
    """Lines follow their person, since the old address may be given to someone else. Nobody gains by that."""
    person, old, now = hearing.actor.person, hearing.holder.principal, hearing.now
    cause, steps = Cause(Because.MOVED, text=new.id, at=now), list[Step]()
    for line, request in {one.line: hearing.latest(one) for one in hearing.facts.requests.values()}.items():
        effects = [place.ending([line], now) for place in hearing.facts.places.values() if _revocable(place, line)]
        stays = request.restricts or any(effect.may_give_more for effect in effects)
        if stays or request.principal != old or request.subject not in (None, person.id):
            continue
        live = (one for one in hearing.requests_on(line) if one.is_waiting or one.state is RequestState.APPROVED)
        steps += (MoveRequest(replace(one, principal=new, subject=person.id), RequestEvent.FOLLOW) for one in live)
        for effect in effects:
            steps += _removal(effect, cause, request)
            steps += map(AddGrant, _copies(effect.place, line, new))
    return Allowed(tuple(steps))


def _require_overseer(hearing: Hearing, place: Place) -> None:
    """A host may end only their own request, because the visitor's record can hold other people's too."""
    policy, actor = hearing.policy, hearing.actor
    if not policy.oversees(actor, place.door):
        for grant in _revocable(place):
            if policy.may_remove(actor, hearing.facts.requests[grant.request_id], place.door):
                raise Refused(Forbidden.HOST_NAMES_REQUEST, request_id=grant.request_id)
    policy.require_overseer(actor, place.door)


def _revocable(place: Place, line: int | None = None) -> list[Grant]:
    return [grant for grant in place.grants if grant.state in REVOCABLE and line in (None, grant.line)]


def _revocation(hearing: Hearing, effect: Effect, reason: str, named: Request | None = None) -> Iterator[Step]:
    more.check_reason(reason, required=False)
    cause = Cause(Because.REVOKED, hearing.actor.id, reason, at=hearing.now)
    yield from _removal(effect, cause, named)
    yield RaiseFence(Fence(0, effect.door.id, hearing.holder.principal, cause))


def _removal(effect: Effect, cause: Cause, named: Request | None = None) -> Iterator[Step]:
    """Of the line that a request names or, with none, of the whole record."""
    door_id, principal = effect.door.id, effect.before.own.principal
    by = cause.by if cause.kind is Because.REVOKED else None
    for grant in _revocable(effect.place, named.line if named else None):
        yield MoveGrant(grant, GrantEvent.REVOKE, cause, by, effect)
    if named is None:
        yield SetPrior(door_id, principal, None)
    kind = OrderKind.REVOKE_LINE if named else OrderKind.REVOKE_RECORD
    level = best_level(effect.before, effect.now)
    yield OrderRemoval(Order(0, door_id, principal, kind, cause, level, named.id if named else None), effect)


def _copies(place: Place, line: int, new: Principal) -> Iterator[Grant]:
    """What is in force starts afresh. What has failed or is held stays so."""
    grants = _revocable(place, line)
    for grant in [one for one in grants if one.state in IN_FORCE][-1:]:
        yield replace(grant, principal=new, state=GrantState.APPLYING, cause=None)
    yield from (replace(grant, principal=new) for grant in grants if grant.state in IDLE)
