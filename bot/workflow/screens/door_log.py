"""The door log, for those who may see it: people their own openings, hosts their visitors', approvers their doors'."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from bot.access.doors import Door
from bot.access.names import fold
from bot.access.openings import Entry
from bot.access.people import Holder, Principal
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.roles import Actor
from bot.access.schedule import Span, instant
from bot.store.door_log import Selection, Whose
from bot.workflow import models as m
from bot.workflow.office import Office
from bot.workflow.paths import holders_of
from bot.workflow.screens.lists import Listing, listing, standing
from bot.workflow.screens.why import usage_of, was_theirs, whose
from bot.workflow.who import holder_of, tenures_of

_NEVER = datetime.max.replace(tzinfo=UTC)


@dataclass(frozen=True)
class DoorLogLists:
    office: Office
    viewer: Actor

    def openings(self, key: str, visitor: str, door_id: str, since: str, until: str) -> Listing:
        """Any argument may be empty. `key` is a principal's, `visitor` a name, and the times are on a door's clocks."""
        office, store, viewer = self.office, self.office.store, self.viewer
        if not store.door_log.kept_for:
            raise Refused(Cannot.LOG_OFF)
        door = office.door(int(door_id)) if door_id else None
        doors = [door] if door else [one for one in office.catalog.doors.values() if not one.group]
        overseen = {one.id for one in office.authority.overseen(viewer, doors)}
        holder = holder_of(store, Principal(key)).read_by(viewer.id) if key else None
        if holder and not (overseen or holder.is_reader or self._hosts(holder.principal)):
            raise Refused(Forbidden.NOT_THEIR_OPENINGS)
        visible = Whose(tenures_of(store, viewer.person), hosts=[viewer.id], doors=overseen)
        wanted = [whose(store, holder)] if holder else [Whose(via=self._visitors(visitor))] if visitor else []
        period = Span(*map(datetime.fromisoformat, (since, until))) if since else None
        sees_all = not door and len(overseen) == len(doors)
        selection = Selection(wanted if sees_all else [visible, *wanted], self._periods(doors, period, sees_all))

        def rows(start: int, end: int) -> list[m.Row]:
            return [self._row(one) for one in store.door_log.newest(selection, skip=start, take=end - start)]

        return Listing(self._subject(holder, visitor, door, period, overseen), store.door_log.count(selection), rows)

    def unused(self, door_id: str) -> Listing:
        office, store, door = self.office, self.office.store, self.office.door(int(door_id))
        office.authority.require_overseer(self.viewer, door)

        def row(principal: Principal) -> m.Row:
            found = standing(store, door, principal, self.viewer.id)
            return m.UnusedRow(found, usage_of(store, found.holder, door, office.now()))

        return listing(
            m.OfUnused(door), sorted(store.door_log.offers(door.id).keys() & holders_of(store, door.id)), row
        )

    def _hosts(self, principal: Principal) -> bool:
        return self.office.store.requests.has_hosted(self.viewer.id, principal)

    def _visitors(self, name: str) -> list[Principal]:
        store, words = self.office.store, set(fold(name).split())
        return [one for one in store.door_log.visitors() if words.issubset(fold(holder_of(store, one).name).split())]

    def _periods(
        self, doors: Sequence[Door], period: Span | None, is_every_door: bool
    ) -> Mapping[Span, list[int] | None]:
        horizon, periods = self.office.store.door_log.horizon(self.office.now()), defaultdict(list)
        if period is None:
            return {Span(horizon, _NEVER): None if is_every_door else [door.id for door in doors]}
        for door in doors:
            start, end = (instant(edge, door.zone) for edge in period)
            periods[Span(max(start, horizon), end)].append(door.id)
        return periods

    def _subject(
        self, holder: Holder | None, visitor: str, door: Door | None, period: Span | None, overseen: set[int]
    ) -> m.OfLog:
        log, doors = self.office.store.door_log, [door] if door else self.office.catalog.managed
        read_at, refused = log.last_read([one.id for one in doors])
        return m.OfLog(
            name="you" if holder and holder.is_reader else holder.name if holder else visitor,
            door=door,
            period=period,
            kept_for=log.kept_for,
            read_at=read_at,
            refused=refused,
            offline=tuple(one for one in doors if one.offline),
            partial=any(one.id not in overseen for one in doors) and not (holder and holder.is_reader),
            oversees=bool(overseen),
        )

    def _row(self, entry: Entry) -> m.Row:
        store, door = self.office.store, self.office.door(entry.opening.door_id)
        via = holder_of(store, entry.via) if entry.via and entry.via != entry.person else None
        return m.OpeningRow(entry, door, self._person(entry), via, self._reason(entry, door))

    def _person(self, entry: Entry) -> Holder | None:
        """Someone who has taken over the address since is not named."""
        if entry.person is None:
            return None
        holder = holder_of(self.office.store, entry.person).read_by(self.viewer.id)
        return (
            holder if was_theirs(self.office.store, holder, entry.opening.at) else Holder(entry.person, entry.person.id)
        )

    def _reason(self, entry: Entry, door: Door) -> str:
        if entry.request_id is None:
            return ""
        request, viewer = self.office.request(entry.request_id), self.viewer
        shown = request.principal.is_group or viewer.is_party(request) or self.office.authority.oversees(viewer, door)
        return request.reason if shown else ""
