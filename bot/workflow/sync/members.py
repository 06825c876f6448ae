"""Keeping Tedee's groups and their members up to date."""

from dataclasses import replace

from bot.access.messages import Topic
from bot.access.people import Group, Principal
from bot.store.work import Kind
from bot.tedee.client import Tedee
from bot.tedee.errors import NoRights, NotFound, Unavailable
from bot.tedee.organization import User
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, redraw_leavers
from bot.workflow.oversight import changes
from bot.workflow.planning import planned_on, replan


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


def groups_in_use(office: Office) -> set[Principal]:
    """The groups that hold or are asking for access. No call is spent on the members of others."""
    store = office.store
    asking = {one.principal for one in store.requests.open()} | {one.principal for one in store.grants.of_groups()}
    return store.mirror.groups_with_records() | {principal for principal in asking if principal.is_group}


def read_members(office: Office, tedee: Tedee, group: Group) -> None:
    """After a read that fails, the last known members are kept, but nobody may count on them."""
    try:
        members = tedee.organization(group.organization).members(group.id) if group.organization is not None else None
    except (NoRights, NotFound):
        members = None
    except Unavailable:
        _store(office, group.id, None)
        raise
    _store(office, group.id, members)


def _store(office: Office, group_id: str, members: dict[str, User] | None) -> None:
    with office.store.transaction():
        group, readable = office.catalog.groups[group_id], members is not None
        office.store.mirror.put_groups([replace(group, readable=readable)])
        if members is not None:
            _absorb(office, group, {Principal.person(email): user.name for email, user in members.items()})
        if group.readable != readable:
            for request in office.store.requests.waiting_for(group.principal):
                redraw(office, Topic.REQUEST, request.id)
                office.store.work.put(Kind.WAITING, request.id, office.now())


def _absorb(office: Office, group: Group, members: dict[Principal, str]) -> None:
    mirror = office.store.mirror
    known = mirror.members(group.principal)
    joined = {person: name for person, name in members.items() if person not in known}
    left = sorted(known.keys() - members.keys())
    if not joined and not left:
        return
    doors = mirror.doors_of(group.principal)
    first_read = group.readable is None or not (group.readable or known)
    if doors and not first_read:
        changes.note_member_change(office, group, joined, {person: known[person] for person in left})
    mirror.change_members(group.principal, joined, left, office.now())
    for door_id in doors:
        for person in sorted(planned_on(office.store, door_id) & {*joined, *left}):
            replan(office, door_id, person)
    for grant in office.store.grants.of_groups():  # Which of them share members may have changed.
        replan(office, grant.door_id, grant.principal)
    for person in left:
        redraw_leavers(office, person)
