"""Revoking: a line, someone's record on a door, or all of their records."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, Place, best_level
from bot.access.gate import more
from bot.access.gate.hearing import Hearing
from bot.access.gate.hiding import safe_order
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import GrantEvent, GrantState
from bot.access.priority import Access
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Fence, Request
from bot.access.slots import Order, OrderKind
from bot.access.steps import MoveGrant, OrderRemoval, RaiseFence, SetPrior, Step


def revoke_line(hearing: Hearing, reason: str) -> Allowed:
    named, actor = hearing.request, hearing.actor
    request = hearing.latest(named)
    theirs = [place for place in hearing.facts.places.values() if hearing.policy.may_remove(actor, request, place.door)]
    if not theirs:
        raise Refused(Forbidden.NOT_REVOKER, request_id=named.id)
    if request.is_waiting:
        raise Refused(Cannot.NOT_APPROVED, request_id=named.id)
    awaited = {door_id for one in hearing.requests_on(named.line) if one.is_waiting for door_id in one.ask.doors}
    places = [place for place in theirs if place.revocable(named.line) or place.door.id in awaited]
    if changed := [place for place in theirs if _outlives_its_grant(place, hearing.now)]:
        effects = [place.emptying(hearing.now) for place in theirs if place in changed or place in places]
        return Allowed(tuple(step for one in effects for step in _revocation(hearing, one, reason)), tuple(effects))
    if not places:
        under_way = any(grant.state is GrantState.REVOKING for grant in hearing.grants_on(named.line))
        raise Refused(Cannot.BEING_REVOKED if under_way else Cannot.NOTHING_TO_REVOKE, request_id=named.id)
    effects = [place.ending([named.line], hearing.now) for place in places]
    for effect in effects:
        more.check_uncovering(hearing, effect)
    if hearing.is_restriction(named.line) and (request.principal in actor.addresses or actor.is_subject(request)):
        raise Refused(Forbidden.RESTRICTION, request_id=named.id)
    steps = [step for effect in effects for step in _revocation(hearing, effect, reason, named)]
    dormant = sorted({*hearing.dormant_doors(request)} - {place.door.id for place in places})
    steps += (RaiseFence(Fence(0, door_id, request.principal, _by_actor(hearing, reason))) for door_id in dormant)
    return Allowed(tuple(steps), tuple(hearing.as_seen(effect, named.line) for effect in effects))


def _outlives_its_grant(place: Place, now: datetime) -> bool:
    """A change in Tedee ends a secret's grant, but whoever was sent the secret still gets in."""
    return place.holder.principal.is_secret and place.access.own.standing_prior(now) is not None and not place.orders


def revoke_record(hearing: Hearing, place: Place, reason: str) -> Allowed:
    """A PIN of the holder's own at that door goes too."""
    theirs = (one for one in hearing.facts.pins if one.door == place.door and hearing.may_see(place))
    pins, cause = tuple(one.emptying(hearing.now) for one in theirs if not one.orders), _by_actor(hearing, reason)
    try:
        done = _revoke_record(hearing, place, reason)
    except Refused as refused:
        if not pins or refused.why not in (Cannot.NO_RECORD, Cannot.BEING_REVOKED):
            raise
        done = Allowed((RaiseFence(Fence(0, place.door.id, place.holder.principal, cause)),))
    return Allowed((*done.steps, *(step for pin in pins for step in removal(pin, cause))), (*done.effects, *pins))


def _revoke_record(hearing: Hearing, place: Place, reason: str) -> Allowed:
    door, own, grants = place.door, place.access.own, place.revocable()
    if not hearing.may_see(place):
        return _revoke_as_host(hearing, place, reason)
    if not (own.record or own.prior or grants) and hearing.policy.rulebook.catalog.is_not_followed(door):
        raise Refused(Cannot.GROUP_NOT_FOLLOWED, door=door)
    if not place.read:
        raise Refused(Cannot.DOOR_UNREAD, door=door)
    if own.is_owner or place.holder.is_account:
        raise Refused(Cannot.UNTOUCHABLE, door=door, holder=place.holder)
    effect = place.emptying(hearing.now)
    if not (own.record or own.prior or grants):
        why = Cannot.NOT_A_MEMBER if door.group else Cannot.NO_RECORD
        raise Refused(why, door=door, holder=place.holder, effects=(effect,))
    if not grants and any(order.kind is OrderKind.REVOKE_RECORD for order in place.orders):
        raise Refused(Cannot.BEING_REVOKED)
    more.check_uncovering(hearing, effect)
    if own.principal in hearing.actor.addresses and own.restriction and hearing.is_restriction(own.restriction.line):
        raise Refused(Forbidden.RESTRICTION, request_id=own.restriction.request_id)
    if own.principal in hearing.actor.addresses and own.barred:
        raise Refused(Forbidden.OWN_BAR, door=door)
    return Allowed(tuple(_revocation(hearing, effect, reason)), (hearing.policy.as_seen(hearing.actor, effect),))


def revoke_everywhere(hearing: Hearing, reason: str) -> Allowed:
    """Under each address, at each door where the actor could do it by name. One that is refused stops no other."""
    more.check_reason(reason, required=False)
    each = [_revoke_address(part, reason) for part in (hearing, *hearing.parts())]
    effects = tuple(effect for one in each for effect in one.effects)
    refused = tuple(refusal for one in each for refusal in one.left_alone)
    steps = tuple(step for one in each for step in one.steps)
    if not (effects or refused or hearing.policy.is_admin(hearing.actor) or hearing.holder.is_reader):
        raise Refused(Forbidden.NOT_ANYWHERE)  # Saying more would tell anyone whose Tedee account an address is.
    if not effects:
        raise Refused(Cannot.NOTHING_ANYWHERE, holder=hearing.holder, others=refused)
    return Allowed(steps, effects, left_alone=refused)


def _revoke_address(hearing: Hearing, reason: str) -> Allowed:
    places, is_admin = hearing.facts.places.values(), hearing.policy.is_admin(hearing.actor)
    # Leaving a group and losing a record can uncover together what neither does alone.
    groups_too = is_admin and hearing.holder.principal not in hearing.actor.addresses
    done, refused = list[Allowed](), list[Refused]()
    for place in sorted(
        (one for one in places if groups_too or not one.door.group), key=lambda one: not one.door.group
    ):
        try:
            done.append(revoke_record(hearing, place, reason))
        except Refused as refusal:
            refused += [refusal] if hearing.may_see(place) else []
    effects = [effect for one in done for effect in one.effects]
    going = {effect.door.id for effect in effects if not effect.place.holder.principal.is_secret}
    order = safe_order(places, going, hearing.now) if groups_too else {}
    steps = [_in_its_turn(step, order) for one in done for step in one.steps]
    if is_admin:  # It also stands where they have only asked so far.
        steps.append(RaiseFence(Fence(0, None, hearing.holder.principal, _by_actor(hearing, reason))))
    left_alone = tuple(replace(one, effects=_with_the_rest(one.effects, going)) for one in refused)
    return Allowed(tuple(steps), _with_the_rest(effects, going), left_alone=left_alone)


def _with_the_rest(effects: Iterable[Effect], going: Collection[int]) -> tuple[Effect, ...]:
    """As each will be once all of these doors' records and memberships have gone. A door with a record is told once."""

    def without(access: Access, groups: Collection[int]) -> Access:
        return replace(access, groups=tuple(one for one in access.groups if one.stand_in not in groups))

    def jointly(effect: Effect) -> Effect:
        others = {*going} - {effect.door.id}
        doorways = tuple(
            replace(way, place=replace(way.place, access=without(way.place.access, others)))
            for way in effect.place.doorways
            if way.place.door.id not in going
        )
        return replace(effect, place=replace(effect.place, doorways=doorways), after=without(effect.after, others))

    return tuple(map(jointly, effects))


def _in_its_turn(step: Step, order: Mapping[int, set[int]]) -> Step:
    if not isinstance(step, OrderRemoval) or step.order.principal.is_secret:
        return step
    return replace(step, order=replace(step.order, after=tuple(sorted(order.get(step.order.door_id, ())))))


def _revoke_as_host(hearing: Hearing, place: Place, reason: str) -> Allowed:
    """A host ends only what they asked for, because the visitor's record can hold other people's requests too."""
    latest = {one.line: hearing.latest(hearing.facts.requests[one.request_id]) for one in place.revocable()}
    hosted = [one for one in latest.values() if hearing.policy.may_remove(hearing.actor, one, place.door)]
    if not hosted or any(request.restricts for request in hosted):
        raise Refused(Forbidden.NOT_OVERSEER, door=place.door)
    more.check_uncovering(hearing, place.ending([one.line for one in hosted], hearing.now))
    effects, cause = {one: place.ending([one.line], hearing.now) for one in hosted}, _by_actor(hearing, reason)
    steps = [step for request, effect in effects.items() for step in removal(effect, cause, request)]
    steps.append(RaiseFence(Fence(0, place.door.id, place.holder.principal, cause)))
    return Allowed(tuple(steps), tuple(effect.confined_to(request.line) for request, effect in effects.items()))


def _by_actor(hearing: Hearing, reason: str) -> Cause:
    more.check_reason(reason, required=False)
    return Cause(Because.REVOKED, hearing.actor.id, reason, at=hearing.now)


def _revocation(hearing: Hearing, effect: Effect, reason: str, named: Request | None = None) -> Iterator[Step]:
    cause = _by_actor(hearing, reason)
    yield from removal(effect, cause, named)
    yield RaiseFence(Fence(0, effect.door.id, hearing.holder.principal, cause))


def removal(effect: Effect, cause: Cause, named: Request | None = None) -> Iterator[Step]:
    """Of the line that a request names or, with none, of the whole record."""
    door_id, principal = effect.door.id, effect.before.own.principal
    for grant in effect.place.revocable(named.line if named else None):
        yield MoveGrant(grant, GrantEvent.REVOKE, cause, cause.revoked_by, effect)
    if named is None:
        yield SetPrior(door_id, principal, None)
    kind = OrderKind.REVOKE_LINE if named else OrderKind.REVOKE_RECORD
    level = best_level(effect.before, effect.now)
    yield OrderRemoval(Order(0, door_id, principal, kind, cause, level, named.id if named else None), effect)
