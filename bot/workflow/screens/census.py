"""Every person's access to a door, as `why` would find it."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.doors import Door
from bot.access.inquiry import Inquiry
from bot.access.lifecycle import UNFINISHED
from bot.access.people import Group, Holder, Principal
from bot.store.store import Store
from bot.workflow.paths import holders_of
from bot.workflow.screens.why import inquiry
from bot.workflow.who import holder_of


@dataclass(frozen=True)
class Census:
    """People with the same paths share one inquiry, which names none of them. The rest is what the bot cannot see."""

    door: Door
    cohorts: list[tuple[Inquiry, list[Holder]]]
    read_at: datetime | None
    unread: list[Group]
    unreadable: int


def census(store: Store, door: Door, now: datetime) -> Census:
    with store.snapshot():
        holders, known = holders_of(store, door.id), store.mirror.catalog().groups
        groups = [known[one.id] for one in sorted(holders) if one.is_group]
        cohorts = [
            (_nameless(inquiry(store, people[0], door, now)), [holder_of(store, one) for one in people])
            for people in _alike(store, door, {one for one in holders if not one.is_group}, groups)
        ]
        unread = [group for group in groups if not group.readable]
        return Census(door, cohorts, store.mirror.read_at(door.id), unread, store.mirror.unreadable(door.id))


def _alike(store: Store, door: Door, direct: set[Principal], groups: list[Group]) -> list[list[Principal]]:
    """Members of the same groups go together, unless they have a record, a grant or a membership from the bot."""
    apart, joined = set(direct), defaultdict[Principal, list[Principal]](list, {one: [] for one in direct})
    for door_id in (door.id, *(group.door_id for group in groups)):
        apart.update(store.slots.on_door(door_id), (one.principal for one in store.grants.where(UNFINISHED, door_id)))
    for group in groups:
        for member in holders_of(store, group.door_id):
            joined[member].append(group.principal)
    alike = defaultdict[tuple[Principal, ...], list[Principal]](list)
    for person, theirs in joined.items():
        alike[(person,) if person in apart else tuple(theirs)].append(person)
    return list(alike.values())


def _nameless(found: Inquiry) -> Inquiry:
    return replace(found, question=replace(found.question, holder=Holder(found.question.principal, "This person")))
