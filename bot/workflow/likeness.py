"""Someone in a large group reaches hundreds of doors in a few ways, and each way need be worked out only once."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence

from bot.access.doors import Door
from bot.access.people import Holder, Principal
from bot.store.store import Store
from bot.workflow.who import groups_in_hand, known_as

# With fewer doors, sorting them costs more than it saves.
_MANY = 3


def alike_doors(
    store: Store,
    holder: Holder,
    doors: Sequence[Door],
    also_by: Callable[[Door], Hashable] = lambda _: None,
    joining: Collection[Principal] = (),
) -> list[list[Door]]:
    """The doors, in sets at which a person's `Place` differs only in its door and in the ids of groups' records."""
    person = holder.principal
    if len(doors) < _MANY or person.is_group or person.is_secret:
        return [[door] for door in doors]
    groups = {*store.mirror.groups_of(person), *groups_in_hand(store, person).keys(), *joining}
    apart = _apart(store, known_as(store, holder), groups)
    parts = [{door.id for door in doors if not door.group} - apart]
    for same in (set(ids) for group in groups for _, ids in store.listings.alike(group)):
        parts = [part for whole in parts for part in (whole & same, whole - same) if part]
    part_of = {door_id: number for number, part in enumerate(parts) for door_id in part}
    sets = defaultdict[object, list[Door]](list)
    for door in doors:
        sets[part_of.get(door.id, door), door.reported_zone, door.state, door.remote_only, also_by(door)].append(door)
    return list(sets.values())


def _apart(store: Store, addresses: list[Principal], groups: set[Principal]) -> set[int]:
    """The doors at which there is more to know than the records of the person's groups."""
    mirror = store.mirror
    unread = [group.principal for group in mirror.catalog().groups.values() if not group.readable]
    return {
        *mirror.doors_of(*addresses, *unread),
        *store.slots.doors_in_hand([*addresses, *groups]),
        *mirror.not_read_whole(),
    }
