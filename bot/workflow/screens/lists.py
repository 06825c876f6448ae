"""Lists of access and requests. Each checks its viewer, and works out only the rows that are shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Protocol, TypeVar

from bot.access.batches import awaits
from bot.access.doors import Door
from bot.access.lifecycle import IN_FORCE, REVOCABLE
from bot.access.oversight import Review, Tenure
from bot.access.people import Person, Principal, Status, stand_in_id
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Request
from bot.access.roles import Actor
from bot.store.audit import Event, Selection
from bot.store.listings import Named
from bot.store.store import Store
from bot.workflow import models as m
from bot.workflow.batches.rolls import roll_of
from bot.workflow.office import Office
from bot.workflow.panels import awaited
from bot.workflow.paths import doors_reached, groups_on, is_account, load_path, own_pins
from bot.workflow.screens.ordering import holders_by_name
from bot.workflow.screens.why import origins, question
from bot.workflow.who import holder_of, tenures_of

T_co = TypeVar("T_co", covariant=True)


class Pageable(Protocol[T_co]):
    def __len__(self) -> int: ...

    def __getitem__(self, page: slice, /) -> Sequence[T_co]: ...


@dataclass(frozen=True)
class Listing:
    """`rows` gives those from one index up to another."""

    subject: m.Subject
    total: int
    rows: Callable[[int, int], list[m.Row]]


def listing(subject: m.Subject, items: Pageable[T_co], row: Callable[[T_co], m.Row]) -> Listing:
    return Listing(subject, len(items), lambda start, end: [row(item) for item in items[start:end]])


def standing(store: Store, door: Door, principal: Principal, reader: str) -> m.Standing:
    holder, own = holder_of(store, principal), load_path(store, door.id, principal)
    members = store.mirror.count_members(principal) if principal.is_group and not holder.members_unknown else None
    holder = replace(holder, is_account=is_account(store, door, own))
    being_removed = bool(store.orders.open_on(door.id, principal))
    return m.Standing(door, holder, own, origins(store, [own], reader), members, being_removed)


@dataclass(frozen=True)
class AccessLists:
    office: Office
    viewer: Actor

    def every_door(self, key: str) -> Listing:
        """One line for each door, those with a path first."""
        reached = doors_reached(self.office.store, Principal(key))
        return self._of(Principal(key), sorted(self._visible(Principal(key)), key=lambda door: door.id not in reached))

    def doors_of(self, key: str) -> Listing:
        return self._of(Principal(key), self._doors(Principal(key)))

    def requests_of(self, key: str) -> Listing:
        return self._of(Principal(key), self._requests(Principal(key)))

    def access_of(self, key: str) -> Listing:
        return self._of(Principal(key), [*self._doors(Principal(key)), *self._requests(Principal(key))])

    def on_door(self, door_id: str, kind: str, text: str) -> Listing:
        store, policy, door = self.office.store, self.office.authority, self.office.door(int(door_id))
        policy.require_overseer(self.viewer, door)
        read_at = store.mirror.read_at(door.id)
        if read_at is None:
            raise Refused(Cannot.DOOR_UNREAD, door=door)
        found, admin = holders_by_name(store, door, kind, text), policy.is_admin(self.viewer)

        def row(named: Named) -> m.Row:
            return m.HolderRow(standing(store, door, Principal(named[1]), self.viewer.id), admin)

        return listing(m.OfDoor(door, read_at), found, row)

    def pending(self) -> Listing:
        office, policy, viewer = self.office, self.office.authority, self.viewer
        requests = {one.card: one for one in office.store.requests.open() if awaits(policy, viewer, one)}.values()
        reviews = [one for one in office.store.reviews.open() if policy.oversees(viewer, office.door(one.door_id))]

        def row(item: Request | Review) -> m.Row:
            if isinstance(item, Review):
                return m.OpenReviewRow(item, office.door(item.door_id))
            if item.batch:
                return m.BatchRow(roll_of(office, item.batch, viewer.id), deciding=True)
            return m.DecisionRow(office.ticket(item).read_by(viewer.id))

        items: list[Request | Review] = [*requests, *reviews]
        return listing(None, items, row)

    def history(self, key: str, door_id: str) -> Listing:
        """`key` is a principal's or a Slack id. With a door and nobody named, its approvers see everyone."""
        office, store, policy = self.office, self.office.store, self.office.authority
        door = office.door(int(door_id)) if door_id else None
        if door and not key and policy.oversees(self.viewer, door):
            return self._events(m.OfHistory(None, door), Selection([door.id]))
        person = store.people.find(key or self.viewer.id) or store.people.holding(Principal(key))
        doors = [door] if door else list(office.catalog.doors.values())
        own = person is not None and person.id == self.viewer.id
        if not (own or (doors := policy.overseen(self.viewer, doors))):
            raise Refused(Forbidden.NOT_VISIBLE)
        unlimited = not door and (own or policy.is_admin(self.viewer))
        selection = _about(store, person) if person else _of_principal(Principal(key))
        name = person.name if person else holder_of(store, Principal(key)).name
        if not unlimited:
            groups = (group.door_id for one in doors for group in groups_on(store, one.id))
            selection = replace(selection, doors=[*{one.id for one in doors}.union(groups)], actor=None)
        return self._events(m.OfHistory(name, door, own), selection)

    def _events(self, subject: m.OfHistory, selection: Selection) -> Listing:
        audit, catalog = self.office.store.audit, self.office.catalog

        def row(event: Event) -> m.Row:
            door = catalog.doors.get(event.door_id or 0)
            clocks = door or next(iter(catalog.present), None)  # An event at no door is on the first door's clocks.
            return m.EventRow(datetime.fromisoformat(event.at), door, clocks.zone if clocks else "UTC", event.summary)

        def rows(start: int, end: int) -> list[m.Row]:
            return list(map(row, audit.newest(selection, skip=start, take=end - start)))

        return Listing(subject, audit.count(selection), rows)

    def _of(self, principal: Principal, items: Sequence[Door | Request]) -> Listing:
        store, now = self.office.store, self.office.now()
        holder = holder_of(store, principal).read_by(self.viewer.id)
        unread = len(self.office.catalog.present_among(store.mirror.never_read()))

        def row(item: Door | Request) -> m.Row:
            if isinstance(item, Door):
                return question(store, holder, item, now)
            if item.batch and item.principal != principal:
                return m.BatchRow(roll_of(self.office, item.batch, self.viewer.id))
            return self._request_row(item)

        return listing(
            m.OfHolder(holder, store.mirror.oldest_read(), unread),
            items,
            row,
        )

    def _visible(self, principal: Principal) -> list[Door]:
        return self.office.authority.visible_doors(self.viewer, principal, self.office.catalog.present)

    def _doors(self, principal: Principal) -> list[Door]:
        reached = doors_reached(self.office.store, principal)
        return [door for door in self._visible(principal) if door.id in reached]

    def _requests(self, principal: Principal) -> list[Request]:
        """One's own list also has what one asked for on behalf of others. One part stands for the rest of a batch."""
        office, viewer = self.office, self.viewer
        if principal == viewer.person.principal:
            current = office.store.requests.current(principal=principal, requester=viewer.id)
            own = (request for request in reversed(current) if viewer.is_party(request))
            return list({one.id if viewer.is_subject(one) else one.card: one for one in own}.values())
        doors = office.authority.visible_doors(viewer, principal, list(office.catalog.doors.values()))
        visible = {door.id for door in doors}
        pins = {pin.principal for _, pin in own_pins(office.store, holder_of(office.store, principal))}
        theirs = (request for one in (principal, *pins) for request in office.store.requests.current(principal=one))
        newest_first = sorted(theirs, key=lambda request: -request.id)
        return [request for request in newest_first if visible.issuperset(request.ask.doors)]

    def _request_row(self, request: Request) -> m.RequestRow:
        ticket, viewer, policy = self.office.ticket(request).read_by(self.viewer.id), self.viewer, self.office.authority
        restricted = request.restricts and request.narrows and viewer.is_subject(request)
        in_force = any(grant.state in IN_FORCE for grant in ticket.grants)
        revocable = (ticket.door_of(grant) for grant in ticket.grants if grant.state in REVOCABLE)
        return m.RequestRow(
            ticket,
            may_cancel=request.is_waiting and viewer.is_party(request),
            may_revise=in_force and viewer.person.status is Status.MEMBER and not restricted,
            may_revoke=any(policy.may_remove(viewer, request, door) for door in revocable) and not restricted,
            awaited=awaited(self.office, request) if request.is_waiting else {},
        )


def _of_principal(principal: Principal) -> Selection:
    """A group's history has its members' comings and goings."""
    return Selection(tenures=[Tenure(principal)], stand_in=stand_in_id(principal.id) if principal.is_group else None)


def _about(store: Store, person: Person) -> Selection:
    """What they did, and what happened at each of their addresses while it was theirs."""
    tenures = tenures_of(store, person) or [Tenure(Principal(person.id))]
    others = [one for tenure in tenures for one in store.requests.for_others_than(person.id, tenure.principal)]
    return Selection(tenures=tenures, actor=person.id, without_requests=others)
