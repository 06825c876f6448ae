"""Groups. Every full member may see what one opens, since they may ask to join it, but not who is in it."""

from dataclasses import dataclass

from bot.access.doors import Door
from bot.access.people import Principal, Status
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.roles import Actor
from bot.store.listings import Named
from bot.workflow import models as m
from bot.workflow.office import Office
from bot.workflow.paths import doors_of_group, load_path
from bot.workflow.screens.lists import Listing, Pageable, listing, standing
from bot.workflow.screens.ordering import holders_by_name
from bot.workflow.teams import compare
from bot.workflow.who import holder_of, names_of

_MOST_DOORS = 15


@dataclass(frozen=True)
class GroupLists:
    office: Office
    viewer: Actor

    def groups(self, key: str) -> Listing:
        """Those of one person or, with no key, all of them."""
        store, present, own = self.office.store, self.office.catalog.of_groups.present, self.viewer.person.principal
        person = Principal(key) if key else None if self._is_member else own or Principal("")
        if person is None:
            return listing(m.OfGroups(None), present, lambda door: self._row(door, None))
        joined, in_hand = store.mirror.groups_of(person), store.slots.groups_in_hand(person)
        doors = [door for door in present if _group(door) in joined or door.id in in_hand]
        if person != own:
            if not self.office.authority.overseen(self.viewer, self.office.catalog.doors.values()):
                raise Refused(Forbidden.NOT_VISIBLE)
            doors = list(filter(self._may_see_members, doors))
        holder = holder_of(store, person).read_by(self.viewer.id)
        in_doubt = any(map(self.office.catalog.is_not_followed, present))
        return listing(m.OfGroups(holder, in_doubt), doors, lambda door: self._row(door, person))

    def group(self, group_id: str) -> Listing:
        office, store, policy, viewer = self.office, self.office.store, self.office.authority, self.viewer
        group, own = office.catalog.groups.get(group_id), viewer.person.principal
        if group is None or group.gone:
            raise Refused(Cannot.GROUP_GONE)
        if not (self._is_member or viewer.holds(group.principal)):
            raise Refused(Forbidden.NOT_VISIBLE)
        door = office.door(group.door_id)
        doors = doors_of_group(store, group.principal)
        shows_members, oversees = self._may_see_members(door), policy.oversees(viewer, door)
        members: Pageable[Named] = holders_by_name(store, door) if shows_members else self._own_place(door)
        subject = m.OfGroup(
            group=group,
            doors=tuple((one, load_path(store, one.id, group.principal)) for one in doors[:_MOST_DOORS]),
            more_doors=len(doors[_MOST_DOORS:]),
            read_at=store.mirror.read_at(door.id),
            shows_members=shows_members,
            may_ask=self._is_member,
            may_review=oversees,
            may_edit=policy.is_admin(viewer),
            is_team=door.id in policy.rulebook.teams,
        )

        def row(named: Named) -> m.Row:
            member = Principal(named[1])
            return m.MemberRow(standing(store, door, member, viewer.id), oversees or member == own)

        return listing(subject, members, row)

    def team(self, door_id: str) -> Listing:
        """Its rows are the members whom only an admin takes out."""
        office, store = self.office, self.office.store
        office.authority.require_admin(self.viewer)
        door = office.door(int(door_id))
        found = compare(office, door)
        uncovering = [address for address, person in found.members.items() if person in found.stuck]
        names = names_of(store, found.listed | found.leaving)
        return listing(
            m.OfTeam(door, office.rulebook.teams[door.id].approvals, found, names),
            [*uncovering, *found.strangers],
            lambda one: m.MemberRow(standing(store, door, one, self.viewer.id), may_remove=True),
        )

    @property
    def _is_member(self) -> bool:
        return self.viewer.person.status is Status.MEMBER

    def _may_see_members(self, door: Door) -> bool:
        """A door's approvers answer for everyone whom it lets in."""
        doors = (door, *doors_of_group(self.office.store, _group(door)))
        return bool(self.office.authority.overseen(self.viewer, doors))

    def _own_place(self, door: Door) -> list[Named]:
        """The viewer, if they are in the group or have a grant to join it."""
        own = self.viewer.person.principal
        path = load_path(self.office.store, door.id, own) if own else None
        return [(path.name, path.principal.key)] if path and (path.record or path.grants) else []

    def _row(self, door: Door, person: Principal | None) -> m.GroupRow:
        store, group = self.office.store, self.office.catalog.groups[_group(door).id]
        return m.GroupRow(
            group,
            tuple(doors_of_group(store, group.principal)),
            store.mirror.count_members(group.principal) if group.readable else None,
            standing(store, door, person, self.viewer.id) if person else None,
        )


def _group(door: Door) -> Principal:
    return Principal.group(door.group or "")
