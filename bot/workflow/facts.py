"""Loading the facts that the gate judges a change on."""

from collections.abc import Collection

from bot.access.doors import Door
from bot.access.effect import Place
from bot.access.gate import changes as c
from bot.access.gate.hearing import Facts
from bot.access.lifecycle import REVOCABLE, RequestState
from bot.access.people import Holder, Principal
from bot.access.requests import Request
from bot.access.roles import Actor
from bot.store.store import Store
from bot.workflow.likeness import alike_doors
from bot.workflow.office import Office
from bot.workflow.paths import doors_of_group, doors_reached, load_alike_place, load_place, own_pins
from bot.workflow.tallies import load_tallies
from bot.workflow.who import actor_of, addresses_of, holder_of, secret_holder


def load_facts(office: Office, change: c.OnRequest | c.OnAccess) -> Facts:
    store, actor = office.store, actor_of(office.store, change.actor)
    if isinstance(change, c.OnRequest):
        named = office.request(change.request_id)
        line = store.requests.on_lines([named.line])
        principal = next((one for one in reversed(line) if one.state is RequestState.APPROVED), named).principal
        door_ids = [door_id for one in line for door_id in one.ask.doors]
        if principal.is_secret:  # A link may have been given more doors in Tedee.
            door_ids += store.mirror.doors_of(principal)
    else:
        named, line = None, store.requests.on_lines(_lines_named(store, change))
        principal, door_ids = change.principal, _doors(store, change)
    emergencies = _emergencies(store, change, named)
    requests = store.requests.on_lines({one.line for one in (*line, *emergencies)}, principal)
    holder, doors = holder_of(store, principal), office.doors(dict.fromkeys(door_ids))
    if isinstance(change, c.File) and principal.is_secret:
        holder = secret_holder(principal, change.actor, change.visitor)
    holder = holder.read_by(actor.id)
    pins = own_pins(store, holder) if isinstance(change, c.RevokeRecord | c.RevokeEverywhere) else []
    doors += (office.door(one) for one, _ in pins if isinstance(change, c.RevokeEverywhere) and one not in door_ids)
    authority = office.authority
    if isinstance(change, c.RevokeEverywhere) and not principal.is_group:
        named_doors = {*(one for one, _ in pins), *(one for request in requests for one in request.ask.doors)}
        places = _folded_places(office, actor, holder, doors, named_doors)
    else:
        places = {door.id: load_place(store, door, holder, actor.addresses) for door in doors}
    doors = [one.door for place in places.values() for one in (place, *(way.place for way in place.doorways))]
    deciding = {*office.admins, *(one for door in doors for one in authority.approvers_of(door))}
    approvers = {one: tuple(store.people.members_behind(one)) for one in deciding}
    involved = {one for request in line for one in request.involved}
    if isinstance(change, c.Answer) and change.change.decided_by:
        involved.add(change.change.decided_by)
    may_file = not isinstance(change, c.Approve)
    batch = change.batch if isinstance(change, c.File | c.Extend) else None
    handovers = store.handovers.of(principal) if isinstance(change, c.Answer) else ()
    hosts = {one.requester for one in line} if isinstance(change, c.Answer) else ()
    return Facts(
        actor=actor,
        holder=holder,
        places=places,
        ticket=office.ticket(named).read_by(actor.id) if named else None,
        requests={request.id: request for request in requests},
        grants=tuple(store.grants.on_lines({request.line for request in requests})),
        people={actor.id: actor} | {one: actor_of(store, store.people[one]) for one in involved - {actor.id}},
        approvers=approvers,
        stakeholders=frozenset(
            store.people.holding_through(principal, {one for ids in approvers.values() for one in ids})
        ),
        next_request=store.requests.next_id() if may_file else 0,
        waiting_from_actor=store.requests.waiting_from(actor.id, batch) if may_file else 0,
        people_known=office.people_known,
        changed_hands=max((handover.at for handover in handovers), default=None),
        offboardings={one: store.fences.of_offboardings(addresses_of(store, store.people[one])) for one in hosts},
        pins=tuple(load_place(store, office.door(one), pin.read_by(actor.id)) for one, pin in pins),
        tallies=load_tallies(office, holder),
    )


def _folded_places(
    office: Office, actor: Actor, holder: Holder, doors: list[Door], apart: Collection[int]
) -> dict[int, Place]:
    """There is nothing to take away at a door that only groups open, so one place can stand for many of those."""
    overseen = {door.id for door in office.authority.overseen(actor, doors)}
    sets = alike_doors(office.store, holder, doors, lambda door: (door.id in overseen, door.id in apart and door.id))
    return {alike[0].id: load_alike_place(office.store, alike, holder) for alike in sets}


def _doors(store: Store, change: c.OnAccess) -> list[int]:
    if isinstance(change, c.Answer) and change.principal.is_secret:
        return [change.door_id, *store.mirror.doors_of(change.principal)]
    if isinstance(change, c.OnGroup):
        group = store.mirror.catalog().groups.get(change.principal.id)
        return [group.door_id, *(door.id for door in doors_of_group(store, group.principal))] if group else []
    if isinstance(change, c.OnRecord):
        return [change.door_id]
    if isinstance(change, c.File):
        return [door_id for ask in change.asks for door_id in ask.doors]
    everywhere = isinstance(change, c.RevokeEverywhere) or change.principal.is_secret
    reached = doors_reached(store, change.principal) if everywhere else ()
    in_hand = {*_doors_in_hand(store, change.principal), *reached}
    return [door_id for door_id in store.mirror.catalog().doors if door_id in in_hand]


def _doors_in_hand(store: Store, principal: Principal) -> list[int]:
    granted = (grant.door_id for grant in store.grants.where(REVOCABLE, principal=principal))
    return sorted({*granted, *(slot.door_id for slot in store.slots.of(principal) if slot.managed)})


def _lines_named(store: Store, change: c.OnAccess) -> set[int]:
    if isinstance(change, c.Answer):
        return {store.grants[grant_id].line for grant_id in change.change.ended_grants}
    if isinstance(change, c.File) and change.principal.is_secret:  # It may repeat one that had another tag.
        return {one.line for one in store.requests.current(requester=change.actor.id) if one.principal.is_secret}
    if isinstance(change, c.Restrict):
        return {grant.line for grant in store.grants.where(REVOCABLE, change.door_id, change.principal)}
    return set()


def _emergencies(store: Store, change: c.OnRequest | c.OnAccess, named: Request | None) -> list[Request]:
    """Those that the same person declared for anyone, if this is about an emergency."""
    declarer = named.requester if named and named.emergency else None
    if isinstance(change, c.File) and change.emergency:
        declarer = change.actor.id
    return [one for one in store.requests.current(requester=declarer) if one.awaits_sign_off] if declarer else []
