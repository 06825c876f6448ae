"""Every screen's model, each from one state of the store."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from math import ceil
from typing import Any

from bot.access.catalog import Catalog
from bot.access.effect import Effect, Place
from bot.access.gate import changes as c
from bot.access.gate.deciding import decidable
from bot.access.gate.hearing import Hearing
from bot.access.gate.revising import extendable, restrictable, revisable
from bot.access.inquiry import Inquiry
from bot.access.lifecycle import IN_FORCE
from bot.access.people import Person, Principal
from bot.access.priority import Path
from bot.access.refusals import Forbidden, Refused
from bot.access.ticket import Ticket
from bot.workflow.facts import load_facts
from bot.workflow.models import Address, Card, Page, Revising, Setting
from bot.workflow.office import Office
from bot.workflow.paths import groups_on, load_path, load_place
from bot.workflow.screens.lists import AccessLists, Listing
from bot.workflow.screens.oversight import OversightLists
from bot.workflow.screens.why import inquiry, was_theirs
from bot.workflow.verbs import try_out
from bot.workflow.who import actor_of, holder_of

# These names live on in posted buttons, so they must never change.
SCREENS: dict[str, tuple[type[Any], Callable[..., Listing]]] = {
    "why": (AccessLists, AccessLists.every_door),
    "list": (AccessLists, AccessLists.access_of),
    "doors": (AccessLists, AccessLists.doors_of),
    "requests": (AccessLists, AccessLists.requests_of),
    "who": (AccessLists, AccessLists.on_door),
    "pending": (AccessLists, AccessLists.pending),
    "history": (AccessLists, AccessLists.history),
    "digest": (OversightLists, OversightLists.digest),
    "leaver": (OversightLists, OversightLists.leaver),
    "review": (OversightLists, OversightLists.review),
}


@dataclass(frozen=True)
class Reader:
    _office: Office

    def now(self) -> datetime:
        return self._office.now()

    def catalog(self) -> Catalog:
        return self._office.catalog

    def page(self, viewer: Person, address: Address, size: int) -> Page:
        office, (lists, read) = self._office, SCREENS[address.screen]
        with office.store.snapshot():
            found = read(lists(office, actor_of(office.store, viewer)), *address.arguments)
            number = max(min(address.page, ceil(found.total / size) - 1), 0)
            rows = tuple(found.rows(number * size, (number + 1) * size))
            return Page(replace(address, page=number), found.subject, found.total, rows, office.now())

    def card(self, request_id: int, viewer: Person | None = None) -> Card:
        """With no viewer, it is the one for the approvers."""
        office, store, policy = self._office, self._office.store, self._office.authority
        with store.snapshot():
            ticket = office.ticket(office.request(request_id))
            request, doors = ticket.request, ticket.doors
            if viewer:
                actor = actor_of(store, viewer)
                policy.require_involved(actor, request, doors)
                doors = [door for door in doors if policy.may_see(actor, request.principal, door)]
            effects = tuple(self._effects(ticket, {door.id for door in doors}))
            others = {one.door.id: self._other_groups(one.place) for one in effects if request.is_waiting}
            return Card(ticket, effects, others, policy.named_deciders(request))

    def why(self, viewer: Person, principal: Principal, door_id: int, at: datetime | None) -> Inquiry:
        office, store = self._office, self._office.store
        with store.snapshot():
            door, own = office.door(door_id), principal == viewer.principal
            plain = own and (at is None or was_theirs(store, holder_of(store, principal), at))
            if not (plain or office.authority.oversees(actor_of(store, viewer), door)):
                raise Refused(Forbidden.NOT_THEIR_TIME if own else Forbidden.NOT_VISIBLE)
            return inquiry(store, principal, door, office.now(), at)

    def setting(self, actor: Person) -> Setting:
        office = self._office
        return Setting(actor_of(office.store, actor), office.authority, office.catalog, office.now())

    def deciding(self, actor: Person, request_id: int) -> Ticket:
        hearing = self._hearing(c.OnRequest(actor, request_id))
        decidable(hearing)
        return hearing.ticket

    def revising(self, actor: Person, request_id: int, *, extending: bool) -> Revising:
        hearing = self._hearing(c.OnRequest(actor, request_id))
        grants = extendable(hearing) if extending else revisable(hearing, hearing.request)
        places = [hearing.facts.places[grant.door_id] for grant in grants]
        endings = tuple(place.ending([grants[0].line], hearing.now) for place in places if hearing.may_see(place))
        ticket = self._office.ticket(hearing.facts.requests[grants[0].request_id])
        return Revising(hearing.holder, tuple(place.door for place in places), grants[0].terms, ticket, endings)

    def restricting(self, actor: Person, door_id: int, principal: Principal) -> Revising:
        hearing = self._hearing(c.OnRecord(actor, principal, door_id))
        place = hearing.facts.places[door_id]
        return Revising(place.holder, (place.door,), restrictable(hearing, place), None, (place.emptying(hearing.now),))

    def removal(self, change: c.RevokeLine | c.RevokeRecord) -> tuple[Effect, ...]:
        verdict = try_out(self._office, change)
        if isinstance(verdict, Refused):
            raise verdict
        return verdict.effects

    def _hearing(self, change: c.OnRequest | c.OnAccess) -> Hearing:
        with self._office.store.snapshot():
            return Hearing(load_facts(self._office, change), self._office.authority, self._office.now())

    def _effects(self, ticket: Ticket, door_ids: set[int]) -> Iterable[Effect]:
        store, request, now = self._office.store, ticket.request, ticket.now
        for door in (one for one in ticket.doors if one.id in door_ids and request.is_waiting):
            yield load_place(store, door, ticket.holder).adding(request.grant(door, now), now)
        for grant in (one for one in ticket.grants if one.door_id in door_ids and one.state in IN_FORCE):
            place = load_place(store, ticket.door_of(grant), holder_of(store, grant.principal))
            yield Effect(place, place.access, now, grant.terms)

    def _other_groups(self, place: Place) -> tuple[Path, ...]:
        store, joined = self._office.store, {path.principal for path in place.access.groups}
        others = (group.principal for group in groups_on(store, place.door.id) if group.principal not in joined)
        return tuple(load_path(store, place.door.id, principal) for principal in others)
