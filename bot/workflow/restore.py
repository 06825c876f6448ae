"""Serving from a backup. Its grants may have been revoked since, so only Tedee can vouch for them."""

from dataclasses import replace
from datetime import timedelta

from bot.access import wording
from bot.access.doors import Record
from bot.access.requests import IN_FORCE, GrantState
from bot.access.terms import same_terms
from bot.store.documents import ID_FLOOR
from bot.store.messages import ADMINS, Notice, Offer
from bot.store.slots import OrderKind, OrderState, Slot
from bot.store.store import BACKED_UP_AT
from bot.workflow import journal
from bot.workflow.changes import finish_undo
from bot.workflow.grants import describe, move, planned_on, replan
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.paths import load_access

_CHECKING = "The bot was restored from a backup, and is comparing this with Tedee."
_NOT_FOUND = "It is in a restored backup but not in Tedee, so it may have been revoked since. An admin must decide."


def hold_everything(office: Office) -> None:
    """If this database is a backup, stop acting on it until each door has been read."""
    store = office.store
    made_at = store.facts.instant(BACKED_UP_AT)
    if made_at is None:
        return
    store.facts.set(BACKED_UP_AT, None)
    # Cards posted after the backup are still in Slack. Their buttons must not find new requests.
    age = max(office.now() - made_at, timedelta()) // timedelta(minutes=1)
    highest = max(table.highest_id() for table in (store.requests, store.changes, store.reviews))
    store.facts.set(ID_FLOOR, str(highest + 10_000 + age))
    for door_id in office.catalog.doors:
        for principal in sorted(planned_on(office, door_id)):
            for grant in store.grants.where((*IN_FORCE, GrantState.FAILED), door_id, principal):
                move(office, grant, GrantState.HELD, _CHECKING)
            for order in store.orders.open_on(door_id, principal):
                if order.kind is OrderKind.UNDO:
                    finish_undo(office, order, OrderState.FAILED)
            store.slots.update(store.slots.get(door_id, principal), unverified=True)
            replan(office, door_id, principal)
    summary = f"The bot was restored from a backup made on {wording.moment(made_at, 'UTC')}"
    journal.record(office, "database.restored", f"{summary}.")
    advice = "Grants that Tedee still holds carry on. You will be asked about each of the others."
    tell(office, [ADMINS], Notice(summary, (advice, "Changes since the backup will show as changes made in Tedee.")))


def verify(office: Office, slot: Slot, seen: Record | None) -> None:
    """Release the grants without which Tedee's record would be another, and put the rest to the admins."""
    store, now, door = office.store, office.now(), office.door(slot.door_id)
    access = load_access(office, door.id, slot.principal, [GrantState.HELD])
    own, planned = access.own, access.plan(now).record
    as_planned = seen is not None and same_terms(planned, seen.terms, now)
    untouched = seen and own.record and own.record.ours and same_terms(own.record.terms, seen.terms, now)
    doomed = any(order.kind is OrderKind.REVOKE_RECORD for order in store.orders.open_on(door.id, slot.principal))
    if seen and (as_planned or untouched):
        store.mirror.put_record(door.id, slot.principal, replace(seen, ours=True), now)
        store.slots.update(slot, unverified=False, managed=True, prior=own.prior, attempts=())
    else:
        store.slots.update(slot, unverified=False, managed=doomed, prior=None, attempts=())
        if slot.prior and not same_terms(slot.prior, seen.terms if seen else None, now):
            headline = f"Not put back after the restore: {office.full_name(slot.principal)} at {door.label}"
            prior = wording.terms(slot.prior, door.zone, now)
            line = f"The backup had set aside “{prior}”. Add it in Tedee if it is still due."
            tell(office, [ADMINS], Notice(headline, (line,)))
    for grant in own.grants:
        without = access.with_grants(other for other in own.grants if other is not grant).plan(now).record
        if as_planned and not same_terms(without, planned, now):
            move(office, grant, GrantState.GRANTED)
        elif grant.note != _NOT_FOUND and not grant.terms.schedule.expired(now):
            move(office, grant, GrantState.HELD, _NOT_FOUND)
            headline = f"Held: {door.label} for {office.full_name(grant.principal)} (request {grant.request_id})"
            lines = (f"{describe(office, grant)}.", _NOT_FOUND)
            tell(office, [ADMINS], Notice(headline, lines, grant.request_id, (Offer.RESTORE, Offer.REVOKE)))
    replan(office, door.id, slot.principal)
