"""Every door and group that the bot knows of, by id and by name."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from bot.access.doors import Door, DoorState
from bot.access.names import Names, fold
from bot.access.people import Group


class Catalog:
    """What is gone from Tedee keeps its id, for history, but no name finds it."""

    def __init__(self, doors: Collection[Door], groups: Collection[Group] = ()) -> None:
        uses = Counter(fold(door.name) for door in doors if door.state is not DoorState.GONE)
        self.doors = {
            door.id: replace(door, shares_name=uses[fold(door.name)] > 1)
            for door in sorted(doors, key=lambda door: (fold(door.name), door.id))
        }
        self.present = [door for door in self.doors.values() if door.state is not DoorState.GONE]
        self.managed = [door for door in self.present if not door.obstacle]
        self.door_names = Names((name, door) for door in self.present for name in (door.name, door.label))
        self.groups = {group.id: group for group in groups}
        self.group_names = Names((group.name, group) for group in groups if not group.gone)
