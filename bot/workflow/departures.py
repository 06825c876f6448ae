"""Storing an offboarding, and waking what waits for a removal on someone's way out."""

from dataclasses import replace

from bot.access.causes import Because
from bot.access.slots import Order
from bot.access.steps import BeginOffboarding
from bot.language import offboarding as words
from bot.store.work import Kind
from bot.workflow import journal
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.paths import groups_on


def begin(office: Office, step: BeginOffboarding) -> None:
    begun = office.store.offboardings.add(replace(step.offboarding, unchecked=_groups_to_read(office, step)))
    summary = words.event(begun, office.store.people[begun.by].name)
    for address in begun.addresses or [None]:
        journal.record(office, "person.offboarded", summary, About(principal=address), actor=begun.by)
    office.store.work.put(Kind.OFFBOARDING, begun.id, office.now())


def _groups_to_read(office: Office, step: BeginOffboarding) -> tuple[str, ...]:
    """Those at the doors that the report will speak of, and those that the sync does not follow as they have none."""
    doors = [door for place in step.holdings.places for door in place.doors]
    at_doors = (group for door in doors for group in groups_on(office.store, door.id))
    unfollowed = (group for group in office.catalog.groups.values() if group.readable is None)
    known = {door.group for door in doors}
    return tuple(dict.fromkeys(one.id for one in (*at_doors, *unfollowed) if not one.gone and one.id not in known))


def resume(office: Office) -> None:
    """Take up what an offboarding had to leave, once a group that it could not read is read or has lost its doors."""
    store = office.store
    for was in store.offboardings.with_unread_groups():
        offboarding = was
        for group in (office.catalog.groups[one] for one in was.unread):
            if group.readable or not store.mirror.doors_of(group.principal):
                offboarding = offboarding.having_read(group, store.mirror.members(group.principal))
        if offboarding != was and offboarding.deferred:
            store.offboardings.update(offboarding, is_open=True, resumed_at=office.now())
            store.work.put(Kind.OFFBOARDING, offboarding.id, office.now())
        elif offboarding != was:
            store.offboardings.update(offboarding)


def wake(office: Office, order: Order) -> None:
    """Tedee has confirmed this order, or is holding it up."""
    work, cause = office.store.work, order.cause
    for offboarding in office.store.offboardings.open():
        if order.principal in offboarding.addresses or cause.is_offboarding:
            work.put(Kind.OFFBOARDING, offboarding.id, office.now())
    if cause.kind is Because.LEFT and office.door(order.door_id).group:
        work.put(Kind.LEAVER, cause.by, office.now())
