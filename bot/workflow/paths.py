"""Assembling a principal's paths to a door from the store."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from bot.access.people import Group, Principal
from bot.access.priority import Access, Path
from bot.access.requests import IN_FORCE, GrantState
from bot.workflow.office import Office


def load_path(office: Office, door_id: int, principal: Principal, states: Collection[GrantState] = IN_FORCE) -> Path:
    store = office.store
    record, slot = store.mirror.record(door_id, principal), store.slots.get(door_id, principal)
    prior = slot.prior if slot.managed or record is None else record.terms
    grants = tuple(store.grants.where(states, door_id, principal))
    # Tedee sorts groups by the name that it lists on the record.
    name = record.name if record and principal.is_group else office.name(principal)
    return Path(principal, name, record, prior, grants, bool(grants) and is_rivalled(office, door_id, principal))


def is_rivalled(office: Office, door_id: int, principal: Principal) -> bool:
    """Whether this is a group that shares members with another on the door, or may, since they are unknown."""
    if not principal.is_group:
        return False
    known = office.catalog.groups[principal.id].readable
    others = (group for group in groups_on(office, door_id) if group.principal != principal)
    return any(
        not (known and other.readable) or office.store.mirror.share_members(principal, other.principal)
        for other in others
    )


def load_access(
    office: Office, door_id: int, principal: Principal, states: Collection[GrantState] = IN_FORCE
) -> Access:
    groups = (load_path(office, door_id, group, states) for group in office.store.mirror.groups_of(principal))
    own = load_path(office, door_id, principal, states)
    return Access(own, tuple(path for path in groups if path.record or path.grants))


def past_access(office: Office, door_id: int, principal: Principal, at: datetime) -> Access:
    groups = (_past_path(office, door_id, group, at) for group in office.store.history.groups_of(principal, at))
    own = replace(_past_path(office, door_id, principal, at), name=office.name(principal))
    return Access(own, tuple(path for path in groups if path.record))


def _past_path(office: Office, door_id: int, principal: Principal, at: datetime) -> Path:
    record = office.store.history.record(door_id, principal, at)
    if record is None:
        return Path(principal, "")
    if not record.ours:
        return Path(principal, record.name, record, record.terms)
    grants = (
        grant
        for grant in office.store.grants.where(tuple(GrantState), door_id, principal)
        if grant.approved_at <= at
        and (grant.closed_at is None or at < grant.closed_at)
        and grant.state is not GrantState.FAILED
    )
    return Path(principal, record.name, record, None, tuple(grants))


def doors_reached(office: Office, principal: Principal) -> set[int]:
    """The doors to which a principal has any path."""
    store = office.store
    holders = [principal, *store.mirror.groups_of(principal)]
    granted = (grant.door_id for holder in holders for grant in store.grants.where(IN_FORCE, principal=holder))
    return {*granted, *(door_id for holder in holders for door_id in store.mirror.doors_of(holder))}


def holders_of(office: Office, door_id: int) -> set[Principal]:
    """Everyone with a record or a grant on a door."""
    granted = (grant.principal for grant in office.store.grants.where(IN_FORCE, door_id))
    return {*office.store.mirror.records(door_id), *granted}


def groups_on(office: Office, door_id: int) -> list[Group]:
    groups = office.catalog.groups
    return [groups[principal.id] for principal in office.store.mirror.records(door_id, groups_only=True)]
