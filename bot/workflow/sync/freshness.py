"""A door that someone asks about is read next, if its reading is old."""

from collections.abc import Callable
from datetime import timedelta

from bot.access.doors import Door
from bot.access.people import Group
from bot.store.work import Kind
from bot.workflow.budget import ASKED_SHARE
from bot.workflow.office import Office
from bot.workflow.paths import groups_on

FRESH_FOR = timedelta(minutes=5)
# An answer can be corrected for this long.
_AWAITED_FOR = timedelta(minutes=30)
# The rounds read this many doors within that time.
_ALWAYS_FRESH = 20
# The fact that a round has run to its end.
ROUND_DONE = "round_done"


def is_stale(office: Office, door: Door) -> bool:
    """One that has never been read is left to the first sync, which also reads its groups."""
    read_at = office.store.mirror.read_at(door.id)
    return not (door.obstacle or door.group) and read_at is not None and office.now() - read_at > FRESH_FOR


def stale_groups(office: Office, door: Door) -> list[Group]:
    """An answer about a door also rests on the members of its groups. Unreadable ones are left to the sync."""

    def is_old(group: Group) -> bool:
        read_at = office.store.mirror.read_at(group.door_id)
        return group.readable is None or read_at is None or office.now() - read_at > FRESH_FOR

    return [one for one in groups_on(office.store, door.id) if one.readable is not False and is_old(one)]


def ask_about(office: Office, door: Door, if_stale: Callable[[], None]) -> None:
    """`if_stale` runs before the read can. However many ask meanwhile, that is one read, and one write here."""
    office.asked_about[door.id] = office.now()
    if is_stale(office, door):
        if_stale()
        if not office.store.work.has(Kind.ASKED_DOOR, door.id):
            with office.store.transaction(may_be_lost=True):
                office.store.work.put(Kind.ASKED_DOOR, door.id, office.now())


def is_awaited(office: Office, door: Door) -> bool:
    """Reads that waited too long for calls would otherwise take those of the people who ask now."""
    asked_at = office.asked_about.get(door.id)
    return asked_at is not None and office.now() - asked_at < _AWAITED_FOR


def kept_for_questions(office: Office) -> int:
    """How many of the sync's calls its rounds leave unspent. A long round would otherwise use them all at once."""
    store, doors = office.store, len(office.catalog.managed)
    is_past_first_sync = store.facts.get(ROUND_DONE) or doors <= store.mirror.doors_read()
    return ASKED_SHARE if doors > _ALWAYS_FRESH and is_past_first_sync else 0
