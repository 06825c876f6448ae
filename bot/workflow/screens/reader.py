"""Every screen's model, each from one state of the store."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from itertools import chain
from math import ceil
from typing import Any

from bot.access.batches import Roll, Verb
from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.effect import Effect, Place
from bot.access.gate import changes as c
from bot.access.gate.deciding import decidable, narrowed
from bot.access.gate.hearing import Hearing
from bot.access.gate.revising import extendable, restrictable, revisable
from bot.access.gate.verdict import Allowed
from bot.access.inquiry import Inquiry, Offer
from bot.access.lifecycle import IN_FORCE, REVOCABLE, GrantState
from bot.access.offers import likeliest, takes_example
from bot.access.people import Holder, Person, Principal
from bot.access.priority import Path
from bot.access.refusals import Forbidden, Refused
from bot.access.requests import Recipient, When
from bot.access.roles import Actor
from bot.access.schedule import Span
from bot.access.terms import SHUT
from bot.access.ticket import Ticket
from bot.workflow.batches.deciding import reach
from bot.workflow.batches.rolls import roll_of
from bot.workflow.facts import load_facts
from bot.workflow.models import Address, BatchCard, Card, Deciding, Glance, Page, Receipt, Revising, Setting
from bot.workflow.office import Office
from bot.workflow.paths import doors_reached, groups_on, load_path, load_place
from bot.workflow.screens.batches import BatchLists, batch_card
from bot.workflow.screens.door_log import DoorLogLists
from bot.workflow.screens.endings import EndingLists
from bot.workflow.screens.glance import OfficeLists
from bot.workflow.screens.groups import GroupLists
from bot.workflow.screens.lists import AccessLists, Listing
from bot.workflow.screens.oversight import OversightLists
from bot.workflow.screens.why import inquiry, was_theirs
from bot.workflow.tallies import load_tallies
from bot.workflow.verbs import receipt, try_out
from bot.workflow.who import actor_of, address_meant, holder_of, known_as, members_of, names_of

# These names live on in posted buttons, so they must never change.
SCREENS: dict[str, tuple[Callable[[Office, Actor], Any], Callable[..., Listing]]] = {
    "why": (AccessLists, AccessLists.every_door),
    "list": (AccessLists, AccessLists.access_of),
    "doors": (AccessLists, AccessLists.doors_of),
    "requests": (AccessLists, AccessLists.requests_of),
    "who": (AccessLists, AccessLists.on_door),
    "pending": (AccessLists, AccessLists.pending),
    "history": (AccessLists, AccessLists.history),
    "expiring": (EndingLists, EndingLists.expiring),
    "batch": (lambda office, viewer: BatchLists(office, viewer, Reader(office).card), BatchLists.people),
    "log": (DoorLogLists, DoorLogLists.openings),
    "unused": (DoorLogLists, DoorLogLists.unused),
    "groups": (GroupLists, GroupLists.groups),
    "group": (GroupLists, GroupLists.group),
    "team": (GroupLists, GroupLists.team),
    "office": (OfficeLists, OfficeLists.part),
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
            return Page(replace(address, page=number), found.subject, found.total, rows, office.catalog, office.now())

    def card(self, request_id: int, viewer: Person | None = None, *, as_part: bool = False) -> Card:
        """With no viewer, it is the one for the approvers. A batch suggests no other group for each of its parts."""
        office, store, policy = self._office, self._office.store, self._office.authority
        with store.snapshot():
            ticket = office.ticket(office.request(request_id)).read_by(viewer.id if viewer else None)
            request, doors = ticket.request, ticket.doors
            if viewer:
                actor = actor_of(store, viewer)
                # Whoever decides a join has seen it in the channel, whichever of the group's doors is theirs.
                if not (doors[0].group and request.is_waiting and policy.may_decide(actor, request)):
                    policy.require_involved(actor, request, doors)
                    doors = [door for door in doors if policy.may_see(actor, request.principal, door)]
            effects = tuple(self._effects(ticket, {door.id for door in doors}))
            others = {
                one.door.id: self._other_groups(one.place) for one in effects if request.is_waiting and not as_part
            }
            in_full = len(doors) == len(ticket.doors)
            door, deciders = ticket.doors[0], policy.named_deciders(request)
            invites = bool(door.group) and store.users.is_outside(door.organization, request.principal)
            return Card(ticket, effects, others, deciders, in_full, self._extends(ticket), invites)

    def why(
        self, viewer: Person, principal: Principal, door_id: int, at: datetime | None, until: datetime | None
    ) -> Inquiry:
        office, store = self._office, self._office.store
        with store.snapshot():
            door, own = office.door(door_id), principal == viewer.principal
            plain = own and (at is None or was_theirs(store, holder_of(store, principal), at))
            if not (plain or office.authority.oversees(actor_of(store, viewer), door)):
                raise Refused(Forbidden.NOT_THEIR_TIME if own else Forbidden.NOT_VISIBLE)
            found = inquiry(store, principal, door, office.now(), at, until, viewer.id)
            return replace(found, offer=self._offer(viewer, found, until))

    def batch_card(self, number: int) -> BatchCard | None:
        """None if the number is an ordinary request's."""
        part = partial(self.card, as_part=True)
        return batch_card(self._office, number, part) if self._office.store.batches.find(number) else None

    def reach(self, actor: Person, number: int, verb: Verb) -> tuple[Roll, list[Ticket]]:
        """A batch, and the requests in it that this person's click would be for."""
        with self._office.store.snapshot():
            roll = roll_of(self._office, number, actor.id)
            return roll, reach(self._office, roll, actor, verb)

    def glance(self, viewer: Person) -> Glance:
        with self._office.store.snapshot():
            return OfficeLists(self._office, actor_of(self._office.store, viewer)).glance()

    def own_requests(self, actor: Person) -> list[Ticket]:
        """Those under way that are for them or from them."""
        office = self._office
        with office.store.snapshot():
            current = office.store.requests.current(principal=actor.principal, requester=actor.id)
            return list(map(office.ticket, filter(actor_of(office.store, actor).is_party, current)))

    def last_ended(self, actor: Person, door: Door | None) -> int | None:
        """The newest of their own requests that has run out."""
        store, door_id = self._office.store, door.id if door else None
        with store.snapshot():
            grants = store.grants.where([GrantState.EXPIRED], door_id, actor.principal) if actor.principal else []
            numbers = (grant.request_id for grant in reversed(grants) if not grant.restricts)
            return next((one for one in numbers if store.requests[one].subject == actor.id), None)

    def visitors(self, actor: Person) -> list[Holder]:
        hosted = (one for one in self.own_requests(actor) if one.request.recipient is Recipient.VISITOR)
        return list({one.holder.principal: one.holder for one in hosted}.values())

    def setting(self, actor: Person) -> Setting:
        office = self._office
        return Setting(actor_of(office.store, actor), office.authority, office.catalog, office.now())

    def absence(self, actor: Person) -> Span | None:
        return self._office.store.absences.find(actor.id)

    def example_door(self, actor: Person) -> Door | None:
        """One that they could ask for, and if possible one to which they have no access."""
        office, store, now = self._office, self._office.store, self._office.now()
        asker, reached = actor_of(store, actor), doors_reached(store, actor.principal) if actor.principal else ()
        doors = sorted(office.catalog.present, key=lambda door: door.id in reached)
        askable = (door for door in doors if takes_example(office.authority, asker, door, now))
        return next(chain(askable, doors), None)

    def deciding(self, actor: Person, request_id: int, times: Sequence[When] = ()) -> Deciding:
        hearing = self._hearing(c.OnRequest(actor, request_id))
        request = decidable(hearing)

        def possible(when: When) -> bool:
            with suppress(Refused):
                return when != request.ask.when and bool(narrowed(hearing, request, replace(request.ask, when=when)))
            return False

        return Deciding(hearing.ticket, tuple(filter(possible, times)))

    def revising(self, actor: Person, request_id: int, *, extending: bool) -> Revising:
        hearing = self._hearing(c.OnRequest(actor, request_id))
        grants = extendable(hearing) if extending else revisable(hearing, hearing.request)
        places = [hearing.facts.places[grant.door_id] for grant in grants]
        endings = tuple(place.ending([grants[0].line], hearing.now) for place in places if hearing.may_see(place))
        ticket = self._office.ticket(hearing.facts.requests[grants[0].request_id]).read_by(actor.id)
        return Revising(hearing.holder, tuple(place.door for place in places), grants[0].terms, ticket, endings)

    def restricting(self, actor: Person, door_id: int, principal: Principal) -> Revising:
        hearing = self._hearing(c.OnRecord(actor, principal, door_id))
        place = hearing.facts.places[door_id]
        return Revising(place.holder, (place.door,), restrictable(hearing, place), None, (place.emptying(hearing.now),))

    def removal(self, change: c.Revocation) -> Receipt:
        return receipt(self._office, self.foresee(change), change.actor, stored=False)

    def foresee(self, change: c.Change) -> Allowed:
        verdict = try_out(self._office, change)
        if isinstance(verdict, Refused):
            raise verdict
        return verdict

    def address_meant(self, typed: Principal, unless_at: Collection[Door] = ()) -> Principal:
        """It is taken as typed if it has a record of its own on one of these doors."""
        return typed if self._has_record(typed, unless_at) else address_meant(self._office.store, typed)

    def address_in_use(self, present: Principal, at: Collection[Door]) -> Principal:
        """If the person has nothing of their own at these doors, a former address of theirs that has."""
        store = self._office.store
        if any(store.grants.where(REVOCABLE, door.id, present) for door in at):
            return present
        return next((one for one in known_as(store, holder_of(store, present)) if self._has_record(one, at)), present)

    def _has_record(self, address: Principal, doors: Collection[Door]) -> bool:
        return any(self._office.store.mirror.record(door.id, address) for door in doors)

    def _offer(self, viewer: Person, found: Inquiry, until: datetime | None) -> Offer | None:
        office, store, asked = self._office, self._office.store, found.question
        access, now = asked.access, asked.now
        under_way = found.waiting or any(grant.state is GrantState.APPLYING for grant in found.grants)
        if access is None or asked.is_past or under_way or access.own.barred or access.rank_at(asked.at) != SHUT:
            return None
        wanted = Span(asked.at, until or asked.at + timedelta(hours=2)) if until or asked.at > now else None
        tallies = load_tallies(office, asked.holder)
        fitting = likeliest(office.authority, actor_of(store, viewer), asked.holder, asked.door, wanted, now, tallies)
        if fitting is None:
            return None
        ask, rule = fitting
        named = members_of(store, rule.approvers or office.admins)
        staked = {viewer.id, *store.people.holding_through(asked.principal, named)}
        deciders = [one for one in named if one not in staked]
        return Offer(ask, rule.approvals, names_of(store, deciders)) if len(deciders) >= rule.approvals else None

    def _hearing(self, change: c.OnRequest | c.OnAccess) -> Hearing:
        with self._office.store.snapshot():
            return Hearing(load_facts(self._office, change), self._office.authority, self._office.now())

    def _extends(self, ticket: Ticket) -> bool:
        request = ticket.request
        if request.replaces is None or request.narrows:
            return False
        ask, earlier = request.ask, self._office.store.grants.of_request(request.replaces)
        was = {(one.terms.level, one.terms.remote, replace(When.of(one.terms.schedule), end=None)) for one in earlier}
        return (ask.level, ask.remote, replace(ask.when, end=None)) in was

    def _effects(self, ticket: Ticket, door_ids: set[int]) -> Iterable[Effect]:
        store, request, now = self._office.store, ticket.request, ticket.now
        for door in (one for one in ticket.doors if one.id in door_ids and request.is_waiting):
            yield load_place(store, door, ticket.holder).adding(request.grant(door, now), now)
        for grant in (one for one in ticket.grants if one.door_id in door_ids and one.state in IN_FORCE):
            place = load_place(store, ticket.door_of(grant), holder_of(store, grant.principal).read_by(ticket.reader))
            yield Effect(place, place.access, now, grant.terms)

    def _other_groups(self, place: Place) -> tuple[Path, ...]:
        store, joined = self._office.store, {path.principal for path in place.access.groups}
        others = (group.principal for group in groups_on(store, place.door.id) if group.principal not in joined)
        return tuple(load_path(store, place.door.id, principal) for principal in others)
