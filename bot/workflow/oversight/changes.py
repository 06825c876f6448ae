"""Taking note of changes made in Tedee. They always win, unless an admin undoes one from the digest."""

from collections.abc import Mapping

from bot.access.doors import Door
from bot.access.people import Group, Principal
from bot.access.requests import CONFIRMED, GrantState
from bot.access.terms import Terms
from bot.language import wording
from bot.store.messages import Topic
from bot.store.oversight import Change
from bot.store.slots import OrderKind, Slot
from bot.workflow import journal
from bot.workflow.grants import announce, move
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, redraw_leavers
from bot.workflow.oversight.digest import CHANGED_IN_TEDEE, abandon_undo


def note_record_change(office: Office, door: Door, slot: Slot, before: Terms | None, after: Terms | None) -> None:
    store, principal = office.store, slot.principal
    undos = [order for order in store.orders.open_on(door.id, principal) if order.kind is OrderKind.UNDO]
    for order in undos:
        abandon_undo(office, order)
    # A slot that is managed only for an undo still held the record that was made in Tedee.
    ours = slot.managed and not undos
    grants = store.grants.where(CONFIRMED, door.id, principal)
    ended = grants if ours else []
    for grant in ended:
        announce(office, move(office, grant, GrantState.OVERRIDDEN, CHANGED_IN_TEDEE), "Ended", CHANGED_IN_TEDEE)
    # A record that someone has ordered removed still goes, whatever it says by now.
    doomed = store.orders.revoking_record(door.id, principal)
    store.slots.update(slot, managed=doomed, prior=None)
    summary = _describe(office, door, principal, before, after)
    if grants:
        requests = wording.listed(f"request {grant.request_id}" for grant in grants)
        summary += f" That ended {requests}." if ended else f" They still have {requests}."
    prior = slot.prior if ours else before
    ended_ids = tuple(grant.id for grant in ended)
    store.changes.add(Change(0, office.now(), principal, summary, door.id, after, prior, ended_ids))
    journal.record(office, "outside.record", summary, door_id=door.id, principal=principal, before=before, after=after)
    redraw_leavers(office, principal)
    if review := store.reviews.open_on(door.id):
        redraw(office, Topic.REVIEW, review.id)


def note_member_change(
    office: Office, group: Group, joined: Mapping[Principal, str], left: Mapping[Principal, str]
) -> None:
    labels = sorted(office.door(door_id).label for door_id in office.store.mirror.doors_of(group.principal))
    doors = wording.listed(labels, most=5)
    parts = []
    for verb, people in (("joined", joined), ("left", left)):
        names = {person: name if name == person.id else f"{name} ({person.id})" for person, name in people.items()}
        for person, name in names.items():
            event = f"{name} {verb} {group.name} in Tedee."
            journal.record(office, "outside.members", event, principal=person, group=group.id)
            redraw_leavers(office, person)
        if names:
            parts.append(f"{wording.listed(names.values(), most=15)} {verb}")
    summary = f"{group.name}, which has access to {doors}: {'; '.join(parts)}."
    office.store.changes.add(Change(0, office.now(), group.principal, summary))


def _describe(office: Office, door: Door, principal: Principal, before: Terms | None, after: Terms | None) -> str:
    name = office.full_name(principal)
    old, new = (wording.terms(terms, door.zone, office.now()) for terms in (before, after))
    if before is None:
        return f"{door.label}: {name} was added in Tedee as {new}."
    if after is None:
        return f"{door.label}: {name} was removed in Tedee. It was {old}."
    return f"{door.label}: {name} was changed in Tedee from “{old}” to “{new}”."
