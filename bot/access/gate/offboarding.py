"""Offboarding: everything that a person has goes, in an order in which they never gain.

A path that hides a better one is deferred. Each time Tedee confirms a removal, what was deferred is judged again.
"""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.doors import Door, DoorState
from bot.access.effect import Effect, Place
from bot.access.gate import more
from bot.access.gate.changes import Offboard
from bot.access.gate.hearing import Hearing
from bot.access.gate.hiding import lid
from bot.access.gate.removing import removal
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import RequestEvent
from bot.access.offboarding import Holdings, Offboarding, is_untouchable
from bot.access.people import INSIDERS, Holder, Principal, Status
from bot.access.priority import Access
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Fence
from bot.access.slots import OrderKind
from bot.access.steps import BeginOffboarding, CarryOnOffboarding, MoveRequest, RaiseFence, Step
from bot.access.terms import Level

_Slot = tuple[int, Principal]


def offboard(hearing: Hearing, change: Offboard) -> Allowed:
    """The hearing's parts are each of the person's addresses, and each request that ends beside what those have."""
    hearing.policy.require_admin(hearing.actor)
    more.check_reason(change.reason, required=False)
    _check_subject(hearing, change)
    subject, theirs = hearing.facts.subject, _addresses(hearing)
    requests = [part for part in hearing.parts() if part.facts.ticket]
    waiting = [part.ticket for part in requests if part.request.is_waiting]
    hosted = list({part.request.line: part for part in requests if not part.request.is_waiting}.values())
    places = [place for part in theirs for place in _places(part)]
    begun = Offboarding(
        id=0,
        who=subject.id if subject else change.who,
        name=subject.person.name if subject else hearing.holder.name,
        absent=not _is_active(hearing),
        by=hearing.actor.id,
        at=hearing.now,
        reason=change.reason,
        addresses=tuple(part.holder.principal for part in theirs),
        next_request=hearing.facts.next_request,
        doors=tuple(dict.fromkeys(door.id for place in places for door in place.doors)),
        cancelled=tuple(ticket.request.id for ticket in waiting),
        hosted=tuple(part.request.id for part in hosted),
    )
    removals, deferred = _clear(theirs, [_slot(place) for place in places], begun)
    holdings = Holdings(tuple(places), tuple(waiting), tuple(part.ticket for part in hosted), _passed_on(hearing))
    cancelled = Cause(Because.OFFBOARDED, begun.by)
    return Allowed(
        (
            BeginOffboarding(replace(begun, deferred=deferred), holdings),
            *(MoveRequest(replace(one.request, cause=cancelled), RequestEvent.CANCEL, begun.by) for one in waiting),
            *removals,
            *(step for part in hosted for step in _end_line(part, begun)),
            *(RaiseFence(Fence(0, None, address, begun.cause)) for address in begun.addresses),
        )
    )


def carry_on(hearing: Hearing, offboarding: Offboarding) -> Allowed:
    """It was decided when it began, so it needs no right. It stops once the person or the address is back in use."""
    theirs = [] if offboarding.absent and _is_active(hearing) else _addresses(hearing)
    removals, deferred = _clear(theirs, offboarding.deferred, offboarding)
    return Allowed((CarryOnOffboarding(replace(offboarding, deferred=deferred)), *removals))


def _check_subject(hearing: Hearing, change: Offboard) -> None:
    subject, actor = hearing.facts.subject, hearing.actor
    is_person = subject.person.status is not Status.OUTSIDER if subject else "@" in change.who
    if not is_person:
        raise Refused(Cannot.NOT_A_PERSON)
    if subject and subject.person.status is Status.BOT:
        raise Refused(Cannot.HOLDER_IS_BOT, name=subject.person.name)
    addresses = subject.addresses if subject else {hearing.holder.principal}
    if (subject and subject.id == actor.id) or not actor.addresses.isdisjoint(addresses):
        raise Refused(Forbidden.OWN_OFFBOARDING)
    if subject and change.if_absent and _is_active(hearing):
        raise Refused(Cannot.ACTIVE_AGAIN, name=subject.person.name)
    if subject is None and hearing.holder.is_account:
        raise Refused(Cannot.ACCOUNT_STAYS, holder=hearing.holder)


def _is_active(hearing: Hearing) -> bool:
    return hearing.facts.subject is not None and hearing.facts.subject.person.status in INSIDERS


def _is_theirs(hearing: Hearing, address: Principal) -> bool:
    subject = hearing.facts.subject
    return address in subject.addresses if subject else address == hearing.holder.principal


def _addresses(hearing: Hearing) -> list[Hearing]:
    return [part for part in hearing.parts() if not part.facts.ticket and _is_theirs(hearing, part.holder.principal)]


def _passed_on(hearing: Hearing) -> dict[Holder, tuple[Door, ...]]:
    others = (one for one in hearing.parts() if not one.facts.ticket and not _is_theirs(hearing, one.holder.principal))
    left = {
        one.holder: [door for at in _places(one) if at.access.made_in_tedee and not at.door.group for door in at.doors]
        for one in others
    }
    return {holder: tuple(doors) for holder, doors in left.items() if doors}


def _end_line(part: Hearing, offboarding: Offboarding) -> Iterator[Step]:
    """The reason is not a visitor's business. A line whose end could give the admin more stays, and is reported."""
    request = part.latest(part.request)
    kind = Because.OFFBOARDED if request.subject == offboarding.who else Because.HOST_OFFBOARDED
    if request.principal.is_secret:
        for place in (one for one in part.facts.places.values() if one.revocable() or one.access.own.record):
            yield from removal(place.emptying(part.now), Cause(kind, offboarding.by, at=part.now))
        return
    for place in (one for one in part.facts.places.values() if one.revocable(request.line)):
        effect = place.ending([request.line], part.now)
        with suppress(Refused):
            more.check_uncovering(part, effect)
            yield from removal(effect, Cause(kind, offboarding.by, at=part.now), request)


def _places(part: Hearing) -> list[Place]:
    """Groups first."""
    present = (place for place in part.facts.places.values() if place.door.state is not DoorState.GONE)
    return sorted(present, key=lambda place: (not place.door.group, place.door.label))


def _slot(place: Place) -> _Slot:
    return place.door.id, place.holder.principal


def _clear(
    addresses: list[Hearing], slots: Collection[_Slot], offboarding: Offboarding
) -> tuple[list[Step], tuple[_Slot, ...]]:
    """The removals that can be ordered now in these slots, and the slots that have to wait."""
    steps, deferred = list[Step](), list[_Slot]()
    for part in addresses:
        places = _places(part)
        due = [place for place in places if _slot(place) in slots and _is_to_go(place, offboarding)]
        held = _held(part, places, due)
        for place in due:
            if place.door.id in held:
                deferred.append(_slot(place))
                steps += () if place.door.group else _end_grants(part, place, offboarding.cause)
            else:
                steps += removal(place.emptying(part.now), offboarding.cause)
    return steps, tuple(deferred)


def _is_to_go(place: Place, offboarding: Offboarding) -> bool:
    """A record that shuts them out on purpose does what is wanted, so it stays."""
    own, grants = place.access.own, place.revocable()
    if is_untouchable(place) or any(grant.request_id >= offboarding.next_request for grant in grants):
        return False
    ordered = any(order.kind is OrderKind.REVOKE_RECORD for order in place.orders)
    shut_out = own.prior is not None and own.prior.level is Level.NONE
    return bool(grants) or (bool(own.record or own.prior) and not ordered and not shut_out)


def _held(part: Hearing, places: list[Place], due: list[Place]) -> set[int]:
    """The doors whose records, and the stand-ins whose memberships, hide something better for now."""
    stand_ins = {place.door.group: place.door.id for place in places if place.door.group}
    records, groups, unknown = set[int](), set[int](), set[int]()
    for place in (one for one in places if not one.door.group):
        top = lid(place, part.now, goes=lambda _: True)
        if top and not top.principal.is_group:
            records.add(place.door.id)
        elif top and top.principal.id in stand_ins:
            nothing = Effect(place, Access(place.access.without_own().own), part.now)
            (unknown if nothing.may_give_more else groups).add(stand_ins[top.principal.id])
    # Groups that hide each other at different doors have no safe order, so they go together.
    leaving = any(place.orders for place in places if place.door.group)
    free = any(place.door.id not in groups | unknown for place in due if place.door.group)
    return records | unknown | (groups if leaving or free else set())


def _end_grants(part: Hearing, place: Place, cause: Cause) -> Iterator[Step]:
    """Whatever lies on top of a record that has to wait goes at once."""
    lines = {grant.line: part.facts.requests[grant.request_id] for grant in place.revocable() if not grant.restricts}
    for line, request in lines.items():
        yield from removal(place.ending([line], part.now), cause, request)
