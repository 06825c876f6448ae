"""Every person's access to a door, as `why` would find it."""

from collections import defaultdict
from dataclasses import dataclass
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
    """People with the same paths share the inquiry about one of them. The rest is what the bot cannot see."""

    door: Door
    cohorts: list[tuple[Inquiry, list[Holder]]]
    read_at: datetime | None
    unread: list[Group]
    unreadable: int


def census(store: Store, door: Door, now: datetime) -> Census:
    with store.snapshot():
        holders = sorted(holders_of(store, door.id))
        # A grant that has failed or is on hold makes no path, but sets its holder apart from the rest of a group.
        apart = {grant.principal for grant in store.grants.where(UNFINISHED, door.id)}
        groups = [one for one in holders if one.is_group]
        paths = defaultdict[Principal, list[Principal]](list, {one: [one] for one in holders if not one.is_group})
        for group in groups:
            for member in store.mirror.members(group):
                paths[member].append(group)
        alike: dict[tuple[Principal, ...], list[Holder]] = defaultdict(list)
        for person, ways in paths.items():
            alike[(person,) if person in apart else tuple(ways)].append(holder_of(store, person))
        cohorts = [(inquiry(store, people[0].principal, door, now), people) for people in alike.values()]
        known = (store.mirror.catalog().groups.get(one.id) for one in groups)
        unread = [group for group in known if group and not group.readable]
        return Census(door, cohorts, store.mirror.read_at(door.id), unread, store.mirror.unreadable(door.id))
