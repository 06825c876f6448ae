"""What ends soon, on the doors that someone oversees."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.access.doors import DoorState
from bot.access.people import Principal
from bot.access.refusals import Forbidden, Refused
from bot.access.roles import Actor
from bot.access.schedule import Span
from bot.store.store import Store
from bot.workflow import models as m
from bot.workflow.office import Office
from bot.workflow.paths import load_path
from bot.workflow.screens.lists import Listing, listing, standing


class _Ending(NamedTuple):
    at: datetime
    door_id: int
    principal: Principal
    request_id: int | None = None


@dataclass(frozen=True)
class EndingLists:
    office: Office
    viewer: Actor

    def expiring(self, seconds: str) -> Listing:
        """The period counts from when the page is drawn, so an old button still looks ahead."""
        office, store, now = self.office, self.office.store, self.office.now()
        policy, within = office.authority, timedelta(seconds=int(seconds))
        present = (door for door in office.catalog.doors.values() if door.state is not DoorState.GONE)
        doors = {door.id: door for door in present if policy.oversees(self.viewer, door)}
        if not (doors or policy.is_admin(self.viewer)):
            raise Refused(Forbidden.OVERSEES_NOTHING)
        endings = sorted(
            (one for one in _endings(store, Span(now, now + within)) if one.door_id in doors), key=lambda one: one[:3]
        )
        reads = [store.mirror.read_at(door.id) for door in office.catalog.present if door.id in doors]

        def row(ending: _Ending) -> m.Row:
            held = standing(store, doors[ending.door_id], ending.principal, self.viewer.id)
            return m.EndingRow(held, ending.at, ending.request_id)

        return listing(m.OfEndings(within, min(filter(None, reads), default=None), reads.count(None)), endings, row)


def _endings(store: Store, period: Span) -> Iterator[_Ending]:
    """Of grants that nothing has extended, and of records made in Tedee."""
    for number in store.grants.ending_between(*period):
        for grant in store.grants.of_request(number):
            end = grant.terms.schedule.end
            if end and end <= period.end and grant in load_path(store, grant.door_id, grant.principal).in_force:
                yield _Ending(end, grant.door_id, grant.principal, number)
    for door_id, record in store.mirror.ending_between(*period):
        if record.terms.schedule.end and not record.ours:
            yield _Ending(record.terms.schedule.end, door_id, record.principal)
