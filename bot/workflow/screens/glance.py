"""The top of the Home tab, and the office as a whole for its admins."""

from dataclasses import dataclass
from datetime import timedelta

from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.priority import Path, precedence
from bot.access.roles import Actor
from bot.access.terms import SHUT
from bot.workflow import models as m
from bot.workflow.batches.rolls import roll_of
from bot.workflow.office import Office
from bot.workflow.screens.lists import Listing, listing

SOON = timedelta(days=7)


@dataclass(frozen=True)
class OfficeLists:
    office: Office
    viewer: Actor

    def glance(self) -> m.Glance:
        office, principal, overview = self.office, self.viewer.person.principal, None
        if office.authority.is_admin(self.viewer):
            counts = {part: len(self._cards(part)) for part in m.Part}
            overview = m.Overview(counts, office.store.mirror.oldest_read())
        return m.Glance(self._open_now(principal) if principal else (), overview, office.now())

    def part(self, name: str) -> Listing:
        office, part = self.office, m.Part(name)
        office.authority.require_admin(self.viewer)

        def row(number: int) -> m.Row:
            request = office.store.requests.find(number)
            return m.OfficeRow(office.ticket(request)) if request else m.BatchRow(roll_of(office, number))

        return listing(part, self._cards(part), row)

    def _cards(self, part: m.Part) -> list[int]:
        return self.office.store.requests.cards_of(self._requests(part))

    def _requests(self, part: m.Part) -> list[int]:
        store, now = self.office.store, self.office.now()
        if part is m.Part.WAITING:
            return store.requests.open_ids()
        return store.grants.ending_between(now, now + SOON) if part is m.Part.ENDING else store.grants.in_trouble()

    def _open_now(self, principal: Principal) -> tuple[Door, ...]:
        """From the records alone, so that it costs little even for someone who has every door."""
        mirror, now = self.office.store.mirror, self.office.now()
        holders = (principal, *mirror.groups_of(principal, accepted_only=True))
        held = [
            (Path(one, record.name, record), record, doors)
            for one in holders
            for record, doors in self.office.store.listings.alike(one)
        ]
        decided, at_the_door, remotely = set[int](), set[int](), set[int]()
        for _, record, doors in sorted(held, key=lambda one: (one[0].principal.is_group, precedence(one[0]))):
            if (rank := record.terms.rank_at(now)) != SHUT and not record.pending:
                (remotely if rank.remote else at_the_door).update(set(doors) - decided)
            decided.update(doors)
        reached = self.office.catalog.present_among(at_the_door | remotely)
        return tuple(door for door in reached if not door.remote_only or door.id in remotely)
