"""Having slots planned again."""

from collections.abc import Collection
from datetime import datetime

from bot.access.lifecycle import UNFINISHED
from bot.access.people import Means, Principal
from bot.access.slots import Order, slot_key
from bot.store.store import Store
from bot.store.work import Job, Kind
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_leavers


def replan(office: Office, door_id: int, principal: Principal, *, urgent: bool = False) -> None:
    """A call about a PIN may wait for the lock itself, so PINs have a lane of their own."""
    kind = Kind.PIN_SLOT if principal.means is Means.PIN else Kind.SLOT
    office.store.work.put(kind, slot_key(door_id, principal), office.now(), urgent=urgent)


def replan_what_follows(office: Office, order: Order) -> None:
    """The removals that had to wait for this one."""
    for slot in office.store.slots.of(order.principal):
        if any(order.door_id in later.after for later in office.store.orders.open_on(slot.door_id, slot.principal)):
            replan(office, slot.door_id, slot.principal, urgent=True)


def due_on(store: Store, door_id: int, by: datetime, kind: Kind = Kind.SLOT) -> set[Job]:
    return store.work.due(kind, by, prefix=f"{door_id}:")


def planned_on(store: Store, door_id: int) -> set[Principal]:
    """Those whose record on this door is the bot's business."""
    granted = (grant.principal for grant in store.grants.where(UNFINISHED, door_id))
    return {*granted, *store.slots.on_door(door_id)}


def replan_door(office: Office, door_id: int, *, but: Principal | None = None) -> None:
    for principal in sorted(planned_on(office.store, door_id) - {but}):
        replan(office, door_id, principal)


def replan_members(office: Office, group: Principal, people: Collection[Principal]) -> None:
    """What rests on who is in a group, after these people have joined or left it."""
    store = office.store
    for door_id in store.mirror.doors_of(group):
        for person in people:
            if store.slots.get(door_id, person).managed or store.grants.where(UNFINISHED, door_id, person):
                replan(office, door_id, person)
    for grant in store.grants.of_groups():  # Which of them share members may have changed.
        replan(office, grant.door_id, grant.principal)
    for person in people:
        redraw_leavers(office, person)
