"""Keeping Tedee's groups and their members up to date."""

from contextlib import suppress
from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.doors import membership
from bot.access.lifecycle import RequestEvent
from bot.access.people import Group, Principal
from bot.access.slots import Slot
from bot.access.steps import MoveRequest
from bot.store.work import Kind
from bot.tedee.client import Tedee
from bot.tedee.errors import NoRights, NotFound, Unavailable
from bot.tedee.organization import User
from bot.workflow.commit import commit
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_card
from bot.workflow.oversight import changes
from bot.workflow.planning import planned_on, replan_door, replan_members
from bot.workflow.sync.observe import finish_read, take_in


def refresh_groups(office: Office, tedee: Tedee) -> None:
    organizations = tedee.organizations()
    listed = {group.id: group for organization in organizations for group in tedee.groups(organization)}
    with office.store.transaction():
        known = office.catalog.groups
        groups = [
            replace(group, readable=known[group.id].readable) if group.id in known else group
            for group in listed.values()
        ]
        for group in known.values():
            if group.id not in listed and group.organization in organizations:
                groups.append(replace(group, gone=True))
        office.store.mirror.put_groups(groups)
        office.keep_bindings()
        for group in (one for one in groups if one.gone and not known[one.id].gone):
            forget_members(office, group)


def forget_members(office: Office, group: Group) -> None:
    """A group that is deleted has none, which ends the grants for it."""
    _absorb(office, replace(group, readable=None), {})
    replan_door(office, group.door_id)
    lapse_joins(office, group)


def lapse_joins(office: Office, group: Group) -> None:
    """Those that wait for a group which has been deleted."""
    cause = Cause(Because.DOOR_GONE, number=group.door_id)
    waiting = (one for one in office.store.requests.open() if one.is_waiting and group.door_id in one.ask.doors)
    commit(office, [MoveRequest(replace(one, cause=cause), RequestEvent.LAPSE) for one in waiting])


def groups_in_use(office: Office) -> set[Principal]:
    """The groups that hold or are asking for access, or are being joined. No call is spent on the members of others."""
    store, doors = office.store, office.catalog.doors
    waiting = store.requests.open()
    asking = {one.principal for one in waiting} | {one.principal for one in store.grants.of_groups()}
    joined = (
        doors[one]
        for one in {*store.slots.groups_in_hand(), *office.rulebook.teams, *(one.ask.doors[0] for one in waiting)}
    )
    return {
        *store.mirror.groups_with_records(),
        *(principal for principal in asking if principal.is_group),
        *(Principal.group(door.group) for door in joined if door.group and not door.obstacle),
    }


def read_members(office: Office, tedee: Tedee, group: Group) -> None:
    """For whoever only wants to know. A group that Tedee will not show is noted as unreadable."""
    with office.door_locks[group.door_id], suppress(NoRights, NotFound):
        read_group(office, tedee, group)


def read_group(office: Office, tedee: Tedee, group: Group) -> None:
    """The caller holds its lock. After a failure the last known members are kept, but nobody may count on them."""
    try:
        if group.organization is None:
            raise NoRights(Because.DOOR_UNMANAGED)
        organization = tedee.organization(group.organization)
        members = organization.members(group.id)
        # A group's members do not show who has accepted their invitation.
        invited = [one.id for one in office.store.mirror.pending_members(group.principal) if one.id in members]
        members |= organization.look_up(invited)
    except (NoRights, NotFound, Unavailable):
        _store(office, group.id, None)
        raise
    _store(office, group.id, members)


def _store(office: Office, group_id: str, members: dict[str, User] | None) -> None:
    with office.store.transaction():
        group, readable = office.catalog.groups[group_id], members is not None
        office.store.mirror.put_groups([replace(group, readable=readable)])
        if members is not None:
            _absorb(office, group, {Principal(email): user for email, user in members.items()})
        if group.door_id in office.rulebook.teams:
            office.store.work.put(Kind.TEAMS, "", office.now())
        if group.readable != readable:
            for request in office.store.requests.waiting_for(group.principal):
                redraw_card(office, request)
                office.store.work.put(Kind.WAITING, request.id, office.now())


def _absorb(office: Office, group: Group, members: dict[Principal, User]) -> None:
    """Memberships that the bot has a hand in are compared as records are. The rest make one change together."""
    store, door = office.store, office.door(group.door_id)
    first_read = group.readable is None or not (group.readable or store.mirror.members(group.principal))
    slots = store.slots.on_door(door.id)
    for person in sorted(slots if first_read else planned_on(store, door.id)):
        seen = membership(person, members[person].name, pending=members[person].pending) if person in members else None
        take_in(office, door, slots.get(person) or Slot(door.id, person), store.mirror.record(door.id, person), seen)
    known = store.mirror.members(group.principal)
    joined = {person: user.name for person, user in members.items() if person not in known}
    left = {person: known[person] for person in sorted(known.keys() - members.keys())}
    if joined or left:
        if not first_read:
            changes.note_member_change(office, group, joined, left)
        store.mirror.change_members(group.principal, joined, left, office.now())
        replan_members(office, group.principal, [*joined, *left])
    if group.organization is not None:
        numbers = {person: user.number for person, user in members.items() if user.number and not user.pending}
        store.users.note(group.organization, numbers, office.now())
    finish_read(office, door.id)
