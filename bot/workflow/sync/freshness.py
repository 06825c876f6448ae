"""A door that someone asks about is read next, if its reading is old."""

from collections.abc import Callable
from datetime import timedelta

from bot.access.doors import Door
from bot.store.work import Kind
from bot.workflow.budget import ASKED_SHARE
from bot.workflow.office import Office

FRESH_FOR = timedelta(minutes=5)
# The rounds read this many doors within that time.
_ALWAYS_FRESH = 20


def is_stale(office: Office, door: Door) -> bool:
    """One that has never been read is left to the first sync, which also reads its groups."""
    read_at = office.store.mirror.read_at(door.id)
    return not (door.obstacle or door.group) and read_at is not None and office.now() - read_at > FRESH_FOR


def ask_about(office: Office, door: Door, if_stale: Callable[[], None]) -> None:
    """`if_stale` runs before the read can. However many ask meanwhile, that is one read, and one write here."""
    office.asked_about[door.id] = office.now()
    if is_stale(office, door):
        if_stale()
        if not office.store.work.has(Kind.ASKED_DOOR, door.id):
            office.store.work.put(Kind.ASKED_DOOR, door.id, office.now())


def kept_for_questions(office: Office) -> int:
    """How many of the sync's calls its rounds leave unspent. A long round would otherwise use them all at once."""
    doors = len(office.catalog.managed)
    return ASKED_SHARE if _ALWAYS_FRESH < doors <= office.store.mirror.doors_read() else 0
