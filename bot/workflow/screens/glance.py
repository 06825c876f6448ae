"""The top of the Home tab, and the office as a whole for its admins."""

from dataclasses import dataclass
from datetime import timedelta

from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.priority import Access, Path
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
        own, groups = (
            mirror.records_of(principal),
            [mirror.records_of(one) for one in mirror.groups_of(principal, accepted_only=True)],
        )

        def opens(door: Door) -> bool:
            held = (records[door.id] for records in groups if door.id in records)
            access = Access(
                Path(principal, "", own.get(door.id)), tuple(Path(one.principal, one.name, one) for one in held)
            )
            record, rank = access.winner.record if access.winner else None, access.rank_at(now)
            return rank != SHUT and not (record and record.pending) and (rank.remote or not door.remote_only)

        return tuple(filter(opens, self.office.catalog.present))
