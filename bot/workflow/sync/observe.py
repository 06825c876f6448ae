"""Reading a door's records into the mirror, and telling the bot's own writes from other people's."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from functools import partial

from bot.access.doors import Door, Record, terms_of
from bot.access.lifecycle import GrantState
from bot.access.people import Group, Principal
from bot.access.slots import DOUBT_LASTS, Attempt, Slot
from bot.access.terms import same_terms
from bot.access.trial import is_trial
from bot.language import events, notices
from bot.store.work import Kind
from bot.tedee.client import Listing, Receipt, Tedee
from bot.workflow import hosting, journal, reviews
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_card, tell_parties
from bot.workflow.oversight import changes, restore
from bot.workflow.planning import replan, replan_door, replan_members
from bot.workflow.sync.listing import whole_listing
from bot.workflow.who import holder_of


def read_door(office: Office, tedee: Tedee, door_id: int) -> frozenset[str]:
    """The caller holds the door's lock. Returns the ids of the records that could not be read."""
    listing = whole_listing(office, tedee, door_id)
    with office.store.transaction():
        _absorb(office, office.door(door_id), listing)
    return listing.unreadable


def accept_write(office: Office, door_id: int, principal: Principal, attempt: Attempt, receipt: Receipt) -> None:
    """Record a write that Tedee has confirmed, in its reply or in a later listing."""
    store, door, now = office.store, office.door(door_id), office.now()
    before = terms_of(store.mirror.record(door_id, principal))
    slot = store.slots.get(door_id, principal)
    attempts = list(slot.attempts)
    attempts.remove(attempt)
    store.slots.update(slot, attempts=_overtaken(attempts))
    if principal.is_secret and receipt.record and attempt.ours:
        hosting.note_written(office, door, principal)
    _put(office, door, principal, receipt.record and replace(receipt.record, ours=attempt.ours))
    behind = store.grants.where((GrantState.APPLYING, GrantState.REVOKING), door_id, principal)
    journal.record(
        office,
        "tedee.write",
        events.of_write(holder_of(store, principal), door, before, attempt.terms, now),
        About(door_id, principal, behind[-1].request_id if behind else None),
        before=before,
        after=attempt.terms,
        correlation_id=receipt.correlation_id,
    )


def _absorb(office: Office, door: Door, listing: Listing) -> None:
    store = office.store
    known, slots = store.mirror.records(door.id), store.slots.on_door(door.id)
    baseline = store.mirror.read_at(door.id) is None
    holders = {*known, *listing.records, *(one for one in slots if not one.is_secret)}
    groups_first = sorted(holders, key=lambda one: (not one.is_group, one))
    for principal in groups_first:
        old, new = known.get(principal), listing.records.get(principal)
        if old and old.id in listing.unreadable:
            continue
        if baseline:
            _put(office, door, principal, new)
        else:
            take_in(office, door, slots.get(principal) or Slot(door.id, principal), old, new)
    finish_read(office, door.id, len(listing.unreadable))


def take_in(office: Office, door: Door, slot: Slot, old: Record | None, new: Record | None) -> None:
    """Set what Tedee lists for one principal against what the mirror has."""
    store, principal = office.store, slot.principal
    if slot.unverified:
        restore.verify(office, slot, new)
        _compare(office, door, store.slots.get(door.id, principal), store.mirror.record(door.id, principal), new)
    elif not (old and new) or _differs(old, new) or slot.attempts:
        _compare(office, door, slot, old, new)


def finish_read(office: Office, door_id: int, unreadable: int = 0) -> None:
    store, now = office.store, office.now()
    for slot in (one for one in store.slots.on_door(door_id).values() if not one.principal.is_secret):
        forget_doubts(office, slot)
    store.mirror.mark_read(door_id, now, unreadable)
    reviews.take_stock(office, door_id)


def forget_doubts(office: Office, slot: Slot) -> None:
    """After a read of this slot, of the writes that can no longer land."""
    if slot.attempts:
        recent = tuple(one for one in slot.attempts if office.now() < one.at + DOUBT_LASTS)
        office.store.slots.update(slot, attempts=recent)


def _compare(office: Office, door: Door, slot: Slot, old: Record | None, new: Record | None) -> None:
    now, principal = office.now(), slot.principal
    if same_terms(terms_of(old), terms_of(new), now):
        if old and new and _differs(old, new):
            _refresh(office, door, old, new)
        return
    if attempt := next((one for one in reversed(slot.attempts) if _explains(one, new, now)), None):
        accept_write(office, door.id, principal, attempt, Receipt(new, None))
    else:
        _put(office, door, principal, new)
        if any(one and not one.terms.schedule.expired(now) and not is_trial(one.terms) for one in (old, new)):
            slot = office.store.slots.update(slot, attempts=_overtaken(slot.attempts))
            changes.note_record_change(office, door, slot, terms_of(old), terms_of(new))
    if slot != Slot(door.id, principal) or office.store.grants.where(tuple(GrantState), door.id, principal):
        replan(office, door.id, principal)


def _differs(old: Record, new: Record) -> bool:
    return old != replace(new, ours=old.ours) or (not old.ours and old.terms.verbatim != new.terms.verbatim)


def _overtaken(attempts: Iterable[Attempt]) -> tuple[Attempt, ...]:
    """The doubts that outlast a change to the record: a grant's record that arrives late must still be known.

    A deletion or a prior record is forgotten, or a person's next edit could pass for it and be undone.
    """
    return tuple(replace(attempt, overtaken=True) for attempt in attempts if attempt.ours)


def _explains(attempt: Attempt, seen: Record | None, now: datetime) -> bool:
    """Whether a write in doubt accounts for what is listed. Tedee may drop a record that has expired."""
    if seen is None and attempt.terms and attempt.terms.schedule.expired(now):
        return not attempt.overtaken
    return same_terms(attempt.terms, terms_of(seen), now)


def _refresh(office: Office, door: Door, old: Record, new: Record) -> None:
    """The same access, under another name, id or spelling, or with its invitation accepted."""
    _put(office, door, new.principal, replace(new, ours=old.ours))
    if old.pending == new.pending:
        return
    for grant in office.store.grants.where([GrantState.GRANTED], door.id, new.principal):
        redraw_card(office, office.request(grant.request_id))
        if new.pending:
            ticket = office.ticket(office.request(grant.request_id))
            tell_parties(office, ticket, partial(notices.invited, door))


def _put(office: Office, door: Door, principal: Principal, record: Record | None) -> None:
    store = office.store
    if principal.is_group and record:
        group = office.catalog.groups.get(principal.id)
        if group is None:
            store.mirror.put_groups([Group(principal.id, record.name, door.organization)])
        if group is None or group.readable is None:
            store.work.put(Kind.MEMBERS, principal.id, office.now(), urgent=True)
    store.mirror.put_record(door.id, principal, record, office.now())
    for request in store.requests.waiting_for(principal):
        redraw_card(office, request)
    if principal.is_group:
        replan_door(office, door.id, but=principal)
    if door.group:
        replan_members(office, Principal.group(door.group), [principal])
