"""Serving from a backup. Its grants may have been revoked since, so only Tedee can vouch for them."""

from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.causes import Because, Cause
from bot.access.doors import Record, terms_of
from bot.access.lifecycle import IN_FORCE, GrantEvent, GrantState
from bot.access.messages import ADMINS, Notice
from bot.access.priority import Access
from bot.access.refusals import Cannot
from bot.access.requests import Grant
from bot.access.slots import OrderKind, OrderState, Slot
from bot.access.terms import same_terms
from bot.language import notices, wording
from bot.store.documents import ID_FLOOR
from bot.store.store import BACKED_UP_AT
from bot.workflow import journal
from bot.workflow.batches import errands
from bot.workflow.commit import finish_order, observe
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.paths import load_access
from bot.workflow.planning import planned_on, replan
from bot.workflow.timers import rejudge
from bot.workflow.who import holder_of

_CHECKING = Cause(Because.CHECKING)
_NOT_FOUND = Cause(Because.NOT_IN_TEDEE)


def hold_everything(office: Office) -> None:
    """If this database is a backup, stop acting on it until each door has been read."""
    store = office.store
    made_at = store.facts.instant(BACKED_UP_AT)
    if made_at is None:
        return
    store.facts.set(BACKED_UP_AT, None)
    _skip_used_ids(office)
    for message in store.messages.unsent_notices():
        if message.notice and message.notice.request_id:  # An unsent “Granted” may no longer be true.
            store.messages.remove(message)
    for number in store.errands.batches():  # They may have been carried out, and revoked, since.
        errands.abandon(office, number, Cannot.FROM_A_BACKUP)
    for request in store.requests.open():
        rejudge(office, request, Cause(Because.RESTORED))
    for door_id in office.catalog.doors:
        for principal in sorted(planned_on(store, door_id)):
            for grant in store.grants.where((*IN_FORCE, GrantState.FAILED), door_id, principal):
                observe(office, grant, GrantEvent.HOLD, _CHECKING if grant.state in IN_FORCE else _NOT_FOUND)
            for order in store.orders.open_on(door_id, principal):
                if order.kind is OrderKind.UNDO:
                    finish_order(office, order, OrderState.FAILED)
            store.slots.update(store.slots.get(door_id, principal), unverified=True)
            replan(office, door_id, principal)
    summary = f"The bot was restored from a backup made on {wording.moment(made_at, 'UTC')}"
    journal.record(office, "database.restored", f"{summary}.")
    lines = (
        "Grants that Tedee still holds carry on, as they were then. You will be asked about each of the others.",
        "Other changes since the backup will show as changes made in Tedee.",
    )
    tell(office, [ADMINS], Notice(summary, lines))


def verify(office: Office, slot: Slot, seen: Record | None) -> None:
    """Release the grants that Tedee's record shows, and put the rest to the admins."""
    now = office.now()
    access = load_access(office.store, slot.door_id, slot.principal, [GrantState.HELD])
    access = access.with_grants(grant for grant in access.own.grants if grant.cause == _CHECKING)
    known = access.own.record
    # A record under a new id was removed in between, whatever has been written in its place.
    continuous = seen is not None and (known is None or known.id == seen.id)
    as_planned = seen is not None and continuous and same_terms(access.plan(now).record, seen.terms, now)
    untouched = seen and known and continuous and known.ours and same_terms(known.terms, seen.terms, now)
    if seen and (as_planned or untouched):
        office.store.mirror.put_record(slot.door_id, slot.principal, replace(seen, ours=True), now)
        office.store.slots.update(slot, unverified=False, managed=True, prior=access.own.prior, attempts=())
    else:
        _let_go(office, slot, known, seen)
    # Holding a restriction would remove the record, and so give more.
    hiding = access.own.restriction if (as_planned or untouched) and access.groups else None
    for grant in access.own.grants:
        if grant not in access.own.in_force:  # A newer one on its line speaks for it.
            observe(office, grant, GrantEvent.HOLD, _NOT_FOUND)
        elif grant == hiding or (as_planned and _shows(access, grant, now)):
            observe(office, grant, GrantEvent.CONFIRM)
        elif not grant.terms.schedule.expired(now):
            held = observe(office, grant, GrantEvent.HOLD, _NOT_FOUND)
            ticket = office.ticket(office.request(grant.request_id))
            tell(office, [ADMINS], notices.held(held, ticket), ticket.request.batch)
    replan(office, slot.door_id, slot.principal)


def _skip_used_ids(office: Office) -> None:
    """Cards posted after the backup are still in Slack, and their buttons must not find new requests.

    Counting from the time stays ahead of those from an earlier restore too, of this backup or another.
    """
    store, now = office.store, office.now()
    age = now - (store.audit.began_at() or now)
    store.facts.set(ID_FLOOR, str(10_000 + max(age // timedelta(seconds=10), 0)))


def _shows(access: Access, grant: Grant, now: datetime) -> bool:
    """Whether the planned record gives this grant's access, and would be another without it."""
    planned = access.plan(now).record
    if planned is None or planned.rank != grant.terms.rank or not planned.overlaps(grant.terms, now):
        return False
    without = access.with_grants(other for other in access.own.grants if other.line != grant.line)
    return not same_terms(without.plan(now).record, planned, now)


def _let_go(office: Office, slot: Slot, known: Record | None, seen: Record | None) -> None:
    """Tedee's record is not the backup's, so it stands, and nothing that was set aside comes back."""
    store, now, door = office.store, office.now(), office.door(slot.door_id)
    doomed = store.orders.revoking_record(door.id, slot.principal)
    store.slots.update(slot, unverified=False, managed=doomed, prior=None, attempts=())
    prior_is_back = same_terms(slot.prior, terms_of(seen), now)
    if known and known.ours:
        # Left in the mirror, it would count as removed in Tedee, and the digest would offer to undo that.
        store.mirror.put_record(door.id, slot.principal, seen if prior_is_back else None, now)
    if slot.prior and not prior_is_back:
        headline = (
            f"Not put back after the restore: {wording.full_name(holder_of(store, slot.principal))} at {door.label}"
        )
        prior = wording.terms(slot.prior, door.zone, now, wording.Style.FULL)
        line = f"The backup had set aside “{prior}”. Add it in Tedee if it is still due."
        tell(office, [ADMINS], Notice(headline, (line,)))
