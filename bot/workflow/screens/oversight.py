"""Lists for admins and approvers: changes made in Tedee, what a leaver still has, and reviews."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bot.access import lines
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.lifecycle import REVOCABLE
from bot.access.oversight import OutsideChange, Review, ReviewItem
from bot.access.people import Holder, Principal, Status
from bot.access.requests import Recipient
from bot.access.roles import Actor
from bot.workflow import models as m
from bot.workflow import reviews
from bot.workflow.office import Office
from bot.workflow.paths import load_place, made_in_tedee, out_of_sight, with_groups
from bot.workflow.screens.lists import Listing, listing, standing
from bot.workflow.screens.why import usage_of
from bot.workflow.who import addresses_of, holder_of, names_of


@dataclass(frozen=True)
class OversightLists:
    office: Office
    viewer: Actor

    def digest(self, digest_id: str) -> Listing:
        self.office.authority.require_admin(self.viewer)
        found = self.office.store.changes.in_digest(int(digest_id))
        subject = m.OfDigest(any(one.door_id for one in found), not all(one.door_id for one in found))
        return listing(subject, found, self._change_row)

    def leaver(self, person_id: str) -> Listing:
        office, store = self.office, self.office.store
        office.authority.require_admin(self.viewer)
        person, rows = store.people[person_id], list[m.Row]()
        if person.status is not Status.DEACTIVATED:
            return listing(person, rows, lambda row: row)
        for address, successor in addresses_of(store, person).items():
            if successor is None:
                rows += self._remains(address)
            elif doors := made_in_tedee(store, address):
                rows.append(m.PassedOnRow(address, successor, tuple(doors)))
        hosted = (one for one in store.requests.current(requester=person.id) if one.recipient is Recipient.VISITOR)
        tickets = map(office.ticket, hosted)
        rows += (m.HostedRow(one) for one in tickets if any(grant.state in REVOCABLE for grant in one.grants))
        return listing(person, [*rows, *self._unseen()], lambda row: row)

    def review(self, review_id: str) -> Listing:
        found = reviews.find(self.office, int(review_id))
        door = self.office.door(found.door_id)
        self.office.authority.require_overseer(self.viewer, door)

        def rows(start: int, end: int) -> list[m.Row]:
            return [self._review_row(found, door, item) for item in islice(found.items(), start, end)]

        return Listing(m.OfReview(found, door), len(found.holders), rows)

    def _change_row(self, change: OutsideChange) -> m.Row:
        store, holder, removal = self.office.store, holder_of(self.office.store, change.principal), None
        if change.door_id and not (change.decided_by or change.prior or change.ended_grants):
            removal = load_place(store, self.office.door(change.door_id), holder).emptying(self.office.now())
        undo = store.orders[change.undo_order].state if change.undo_order else None
        return m.ChangeRow(
            change,
            holder,
            self.office.catalog,
            self._name(change.decided_by),
            undo,
            removal,
            self._uncovered(change, holder),
        )

    def _uncovered(self, change: OutsideChange, holder: Holder) -> Effect | None:
        if not change.door_id or change.after or change.decided_by or holder.principal.is_group:
            return None
        place = load_place(self.office.store, self.office.door(change.door_id), holder)
        through_group = place.access.winner and place.access.winner is not place.access.own
        return Effect(place, place.access, self.office.now()) if through_group else None

    def _remains(self, address: Principal) -> Iterator[m.Row]:
        store = self.office.store
        for door in self._live_doors(address):
            found = standing(store, door, address, self.viewer.id)
            yield m.LeftRecordRow(found, with_groups(store, door.id, found.own))
        for group in store.mirror.groups_of(address):
            if doors := self._live_doors(group):
                yield m.LeftGroupRow(holder_of(store, group), address, doors)

    def _live_doors(self, principal: Principal) -> tuple[Door, ...]:
        """Those on which the principal's own record may still let someone in."""
        mirror, now = self.office.store.mirror, self.office.now()
        records = {door_id: mirror.record(door_id, principal) for door_id in mirror.doors_of(principal)}
        live = {door_id for door_id, record in records.items() if record and not record.terms.is_void(now)}
        return tuple(door for door in self.office.catalog.present if door.id in live)

    def _unseen(self) -> Iterator[m.Row]:
        doors, groups = out_of_sight(self.office.store)
        if doors or groups:
            yield m.UnseenRow(doors, groups)

    def _review_row(self, review: Review, door: Door, item: ReviewItem) -> m.Row:
        store, principal = self.office.store, item.principal
        found = standing(store, door, principal, self.viewer.id)
        in_force = found.own.in_force
        on_lines = (one for one in store.grants.on_lines([one.line for one in in_force]) if one.door_id == door.id)
        began = lines.began(on_lines, self.office.now()) or min((one.approved_at for one in in_force), default=None)
        first_seen = store.mirror.first_seen(door.id, principal)
        theirs = self.viewer.holds(principal) or found.holder.is_host(self.viewer.id)
        usage = usage_of(store, found.holder, door, self.office.now())
        access = with_groups(store, door.id, found.own)
        return m.ReviewRow(review.id, item, found, access, self._name(item.by), began, first_seen, theirs, usage)

    def _name(self, person_id: str | None) -> str:
        return names_of(self.office.store, [person_id]).get(person_id or "", "")
