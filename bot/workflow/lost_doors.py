"""A door that has gone from Tedee for good, as when its lock is replaced: what stood on it ends, and the calls stop."""

from dataclasses import replace
from datetime import timedelta

from bot.access.causes import Because, Cause
from bot.access.doors import Door, DoorState
from bot.access.lifecycle import IN_FORCE, UNFINISHED, GrantEvent, RequestEvent
from bot.access.messages import ADMINS
from bot.access.people import Principal
from bot.access.slots import OrderState
from bot.access.steps import MoveRequest
from bot.language import troubles
from bot.workflow import journal, reviews
from bot.workflow.commit import commit, finish_order, observe
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.overdue import overdue_alarm
from bot.workflow.planning import replan_door
from bot.workflow.who import holder_of

_MISSING = "missing_since:"
# A list that leaves a door out for a moment must not end everyone's access to it.
_PATIENCE = timedelta(hours=1)
_NEW_FOR = timedelta(days=1)


def note_state(office: Office, door: Door) -> None:
    office.store.facts.set(f"{_MISSING}{door.id}", office.now() if door.state is DoorState.GONE else None)


def is_lost(office: Office, door: Door) -> bool:
    return door.state is DoorState.GONE and not door.group and not office.store.facts.get(f"{_MISSING}{door.id}")


def give_up_missing(office: Office) -> list[Door]:
    """Write off each door that has been missing for long, or whose name a new lock has taken. Returns them."""
    facts, lost = office.store.facts, []
    for name in facts.names(_MISSING):
        door, since = office.door(int(name.removeprefix(_MISSING))), facts.instant(name) or office.now()
        if office.now() - since >= _PATIENCE or _is_replaced(office, door):
            facts.set(name, None)
            _write_off(office, door)
            lost.append(door)
    return lost


def close_slot(office: Office, door: Door, principal: Principal) -> None:
    """Nothing is called revoked, since the lock may only have left the account. If it returns, the record goes."""
    store, holder = office.store, holder_of(office.store, principal)
    for grant in store.grants.where(UNFINISHED, door.id, principal):
        event = GrantEvent.OVERRIDE if grant.state in IN_FORCE else GrantEvent.CLOSE
        observe(office, grant, event, Cause(Because.DOOR_GONE))
    for order in store.orders.open_on(door.id, principal):
        finish_order(office, order, OrderState.FAILED)
        tell(office, [order.by or ADMINS], troubles.not_removed(door, holder), order.batch)
    store.slots.update(store.slots.get(door.id, principal), trouble=None, stuck_since=None, alerted=False)
    overdue_alarm(door, holder, "the bot no longer tries to change the access of").clear(office)


def _is_replaced(office: Office, door: Door) -> bool:
    successor = office.catalog.successor(door)
    first_read = office.store.history.first_read(successor.id) if successor else None
    return successor is not None and (first_read is None or office.now() - first_read < _NEW_FOR)


def _write_off(office: Office, door: Door) -> None:
    journal.record(office, "door.lost", f"{door.label} has gone from Tedee, so its grants end.", About(door.id))
    replan_door(office, door.id)
    for request in office.store.requests.open():
        doors = [office.door(one) for one in request.ask.doors]
        if request.is_waiting and door in doors and all(is_lost(office, one) for one in doors):
            lapsed = replace(request, cause=Cause(Because.DOOR_GONE, number=door.id))
            commit(office, [MoveRequest(lapsed, RequestEvent.LAPSE)])
    reviews.call_off(office, door.id)
