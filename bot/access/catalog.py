"""Every door and group that the bot knows of, by id and by name."""

from collections import Counter
from collections.abc import Collection, Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property

from bot.access.doors import Door, DoorState
from bot.access.names import Names, fold
from bot.access.people import Group, Principal
from bot.access.terms import Level


class Catalog:
    """What is gone from Tedee keeps its id, for history, but no name finds it.

    `doors` also has the stand-in of each group. No other list here does.
    """

    def __init__(self, doors: Collection[Door], groups: Collection[Group] = ()) -> None:
        uses = Counter(fold(door.name) for door in doors if door.state is not DoorState.GONE)
        self.doors = {
            door.id: replace(door, shares_name=uses[fold(door.name)] > 1)
            for door in sorted(doors, key=lambda door: (fold(door.name), door.id))
        }
        self.present = [door for door in self.doors.values() if door.state is not DoorState.GONE]
        self._indexes = _indexes(self.present)
        self.managed = [door for door in self.present if not door.obstacle]
        self.obstructed = [door.id for door in self.present if door.obstacle]
        self.one_in_each_zone = list({door.zone: door for door in self.present}.values())
        self.door_names = Names((name, door) for door in self.present for name in (door.name, door.label))
        self.groups = {group.id: group for group in groups}
        self.group_names = Names((group.name, group) for group in groups if not group.gone)
        zones = Counter(door.known_zone for door in self.present if door.known_zone)
        zone = max(zones, key=zones.__getitem__, default=None)
        # The office's time zone, for what concerns no door.
        self.zone = zone or "UTC"
        by_name = sorted(groups, key=lambda group: (fold(group.name), group.id))
        self.doors |= {group.door_id: _stand_in(group, zone) for group in by_name}

    def successor(self, door: Door) -> Door | None:
        """The door itself or, if it is gone, the one door that has its name now."""
        if door.state is not DoorState.GONE:
            return door
        namesakes = [] if door.group else self.door_names.find(door.name)
        return namesakes[0] if len(namesakes) == 1 else None

    def is_not_followed(self, door: Door) -> bool:
        """Whether it stands in for a group whose members are read only when someone wants to know."""
        return door.group is not None and not door.obstacle and self.groups[door.group].readable is None

    def present_among(self, door_ids: Iterable[int]) -> list[Door]:
        """In the order of `present`."""
        return [self.present[index] for index in sorted(self._indexes[one] for one in self._indexes.keys() & door_ids)]

    def door_of(self, group: Principal) -> Door:
        return self.doors[self.groups[group.id].door_id]

    @property
    def organizations(self) -> list[int]:
        current = (door for door in self.doors.values() if door.state is not DoorState.GONE)
        return sorted({door.organization for door in current if door.organization is not None})

    @cached_property
    def of_groups(self) -> "Catalog":
        """With the groups' stand-ins where the doors are, so that a join is read and drawn as a request is."""
        view = copy(self)
        view.present = [door for door in self.doors.values() if door.group and door.state is not DoorState.GONE]
        view._indexes = _indexes(view.present)
        view.door_names = Names((door.name, door) for door in view.present)
        return view


def _indexes(doors: list[Door]) -> dict[int, int]:
    return {door.id: index for index, door in enumerate(doors)}


def _stand_in(group: Group, zone: str | None) -> Door:
    """A group has no clock of its own, so its times are those of most doors."""
    state = DoorState.GONE if group.gone else DoorState.NO_RIGHTS if group.organization is None else DoorState.MANAGED
    return Door(group.door_id, group.name, zone, group.organization, Level.MEMBER, state, group=group.id)
