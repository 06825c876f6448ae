"""Doors, and the records that Tedee holds on them."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from zoneinfo import available_timezones

from bot.access.causes import Because, Cause
from bot.access.people import Means, Principal
from bot.access.terms import MEMBERSHIP, Level, Terms


class DoorState(StrEnum):
    MANAGED = "managed"
    NO_RIGHTS = "no rights"
    GONE = "gone"


_OBSTACLES = {DoorState.NO_RIGHTS: Cause(Because.DOOR_UNMANAGED), DoorState.GONE: Cause(Because.DOOR_GONE)}


@dataclass(frozen=True)
class Door:
    """A lock or gate. `own_level` is that of the bot's Tedee account.

    Each group also has a door that stands in for it. A membership is a record there, so it is asked for, granted,
    reviewed and revoked as access to any door is.
    """

    id: int
    name: str
    reported_zone: str | None = None
    organization: int | None = None
    own_level: Level = Level.OWNER
    state: DoorState = DoorState.MANAGED
    fallback_zone: str | None = None
    shares_name: bool = False
    # A Switch is opened over the network, so access without remote unlock does not open it.
    remote_only: bool = False
    # It is paired with a keypad and a bridge.
    takes_pins: bool = False
    # Tedee's cloud could not reach it at the last sync.
    offline: bool = False
    # Why Tedee, when it was last asked, would make no link for it.
    no_links: Cause | None = None
    # Its PINs or its links, while they cannot be read.
    unread: tuple[Means, ...] = ()
    # The id of the group that it stands in for.
    group: str | None = None

    @property
    def label(self) -> str:
        if self.group:
            return f"{self.name} (group)"
        return f"{self.name} #{self.id}" if self.shares_name else self.name

    @property
    def known_zone(self) -> str | None:
        return zone_named(self.reported_zone) or self.fallback_zone

    @property
    def zone(self) -> str:
        """The zone that times are shown in. Local times are only accepted in a `known_zone`."""
        return self.known_zone or "UTC"

    @property
    def obstacle(self) -> Cause | None:
        """Why the bot cannot change access here."""
        return _OBSTACLES.get(self.state)

    def obstacle_to(self, means: Means) -> Cause | None:
        """Why it cannot be opened that way."""
        if means is Means.LINK:
            return Cause(Because.NO_LINKS) if self.organization is None else self.no_links
        return Cause(Because.NO_KEYPAD) if means is Means.PIN and not self.takes_pins else None


@dataclass(frozen=True)
class Record:
    """Tedee's one row for a principal on a door. `ours`: the bot wrote it for grants."""

    id: str
    principal: Principal
    name: str
    terms: Terms
    pending: bool = False
    ours: bool = False


def membership(person: Principal, name: str, *, pending: bool = False, ours: bool = False) -> Record:
    """Being in a group, as a record on its stand-in."""
    return Record(person.key, person, name, MEMBERSHIP, pending, ours)


def terms_of(record: Record | None) -> Terms | None:
    return record.terms if record else None


def zone_named(name: str | None) -> str | None:
    """The IANA zone of that name. An offset such as `UTC-8` is none: it says nothing of summer time."""
    return _zones().get((name or "").strip().lower())


@cache
def _zones() -> dict[str, str]:
    return {zone.lower(): zone for zone in available_timezones() - {"localtime", "Factory"}}
