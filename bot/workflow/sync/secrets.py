"""Setting the PINs or links that Tedee lists against the mirror. Each is a record of its own principal."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from bot.access.doors import Door, Record
from bot.access.people import Means, Principal
from bot.access.schedule import Schedule
from bot.access.secret import without_digits
from bot.access.steps import SetPrior
from bot.access.terms import Level, Terms
from bot.store.store import Store
from bot.tedee.errors import TedeeError
from bot.workflow import reviews
from bot.workflow.commit import commit
from bot.workflow.office import Office
from bot.workflow.sync.observe import forget_doubts, take_in


def as_record(tedee_id: object, secret: Principal, name: str, schedule: Schedule) -> Record:
    return Record(str(tedee_id), secret, without_digits(name)[:100] or "unnamed", Terms(Level.GUEST, False, schedule))


def absorb(
    office: Office, door: Door, asked_about: Collection[Principal], listed: Mapping[Principal, Record], *, first: bool
) -> None:
    """What the `first` read finds was there before the bot looked, and is no change."""
    store = office.store
    for secret in sorted(asked_about):
        slot, old, new = store.slots.get(door.id, secret), store.mirror.record(door.id, secret), listed.get(secret)
        if first and new and not (old or slot.managed or slot.unverified):
            store.mirror.put_record(door.id, secret, new, office.now())
        elif old or new or slot.unverified or slot.attempts:
            take_in(office, door, slot, old, new)
            forget_doubts(office, store.slots.get(door.id, secret))
    reviews.take_stock(office, door.id)


def expected(store: Store, door_id: int, means: Means) -> set[Principal]:
    """The secrets that the bot knows or suspects a door to have."""
    return {*store.mirror.records(door_id, means), *(one for one in store.slots.on_door(door_id) if one.means is means)}


@contextmanager
def noting_failure(office: Office, means: Means, door_ids: Collection[int]) -> Iterator[None]:
    """Around a read of all the PINs or links on these doors, so that lists can say what they may lack."""
    try:
        yield
    except TedeeError:
        _mark(office, means, door_ids, unread=True)
        raise
    _mark(office, means, door_ids, unread=False)


def _mark(office: Office, means: Means, door_ids: Collection[int], *, unread: bool) -> None:
    with office.store.transaction():
        wrong = [door for door in map(office.door, door_ids) if (means in door.unread) != unread]
        office.store.mirror.put_doors(replace(one, unread=tuple(sorted({*one.unread} ^ {means}))) for one in wrong)


def discard_twin(office: Office, door: Door, secret: Principal | None, twin: Record) -> None:
    """A second one with a secret's tag is a write that timed out, and landed after its retry. Nobody was sent it.

    With no write in doubt, it is someone's copy, and so a change made in Tedee.
    """
    if secret and office.store.slots.get(door.id, secret).attempts:
        office.store.mirror.put_record(door.id, twin.principal, twin, office.now())
        commit(office, [SetPrior(door.id, twin.principal, None)])
