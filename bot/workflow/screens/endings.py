"""What ends soon, on the doors that someone oversees."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.access.doors import DoorState
from bot.access.people import Principal
from bot.access.refusals import Forbidden, Refused
from bot.access.roles import Actor
from bot.access.schedule import Span
from bot.store.database import stamp
from bot.store.listings import Ending
from bot.store.store import Store
from bot.workflow import models as m
from bot.workflow.office import Office
from bot.workflow.paths import load_path
from bot.workflow.screens.lists import Listing, listing, standing
from bot.workflow.screens.ordering import Merged


@dataclass(frozen=True)
class EndingLists:
    office: Office
    viewer: Actor

    def expiring(self, seconds: str) -> Listing:
        """The period counts from when the page is drawn, so an old button still looks ahead."""
        office, store, now = self.office, self.office.store, self.office.now()
        policy, within = office.authority, timedelta(seconds=int(seconds))
        present = (door for door in office.catalog.doors.values() if door.state is not DoorState.GONE)
        doors = {door.id: door for door in policy.overseen(self.viewer, present)}
        if not (doors or policy.is_admin(self.viewer)):
            raise Refused(Forbidden.OVERSEES_NOTHING)
        period, in_tedee = Span(now, now + within), store.listings.ending(now, now + within, doors)
        granted = [ending for ending in _grants_ending(store, period) if ending[1] in doors]
        oldest, unread = store.mirror.oldest_read(doors), len(store.mirror.never_read() & doors.keys())

        def row(ending: Ending) -> m.Row:
            at, door_id, key = ending[:3]
            held = standing(store, doors[door_id], Principal(key), self.viewer.id)
            return m.EndingRow(held, datetime.fromisoformat(at), ending[3] if len(ending) == 4 else None)

        return listing(m.OfEndings(within, oldest, unread), Merged(in_tedee, granted), row)


def _grants_ending(store: Store, period: Span) -> Iterator[Ending]:
    """Those that nothing has extended."""
    for number in store.grants.ending_between(*period):
        for grant in store.grants.of_request(number):
            end = grant.terms.schedule.end
            if end and end <= period.end and grant in load_path(store, grant.door_id, grant.principal).in_force:
                yield stamp(end), grant.door_id, grant.principal.key, number
