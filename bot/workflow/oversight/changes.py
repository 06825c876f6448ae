"""Changes made in Tedee. They always win; admins get a digest, and may keep or undo each."""

from collections.abc import Mapping

from bot.access import wording
from bot.access.doors import Door
from bot.access.people import Group, Person, Principal
from bot.access.requests import Grant, GrantState
from bot.access.terms import Terms, same_terms
from bot.store.messages import ADMINS, Topic
from bot.store.oversight import Change
from bot.store.slots import Order, OrderKind, OrderState, Slot
from bot.workflow import journal, permissions
from bot.workflow.grants import announce, move, replan
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw
from bot.workflow.paths import CONFIRMED, load_path
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting
from bot.workflow.requests.revoke import require_removable

_OVERRIDDEN = "Someone changed or removed its record in Tedee, and a change made there wins."


def note_record_change(office: Office, door: Door, slot: Slot, before: Terms | None, after: Terms | None) -> None:
    store, principal = office.store, slot.principal
    orders = store.orders.open_on(door.id, principal)
    undos = [order for order in orders if order.kind is OrderKind.UNDO]
    for order in undos:
        _abandon_undo(office, order)
    # A slot that is managed only for an undo still held the record that was made in Tedee.
    ours = slot.managed and not undos
    grants = store.grants.where(CONFIRMED, door.id, principal)
    ended = grants if ours else []
    for grant in ended:
        announce(office, move(office, grant, GrantState.OVERRIDDEN, _OVERRIDDEN), "Ended", _OVERRIDDEN)
    # A record that someone has ordered removed still goes, whatever it says by now.
    doomed = any(order.kind is OrderKind.REVOKE_RECORD for order in orders)
    store.slots.update(slot, managed=doomed, prior=None)
    summary = _describe(office, door, principal, before, after)
    if grants:
        requests = wording.listed(f"request {grant.request_id}" for grant in grants)
        summary += f" That ended {requests}." if ended else f" They still have {requests}."
    prior = slot.prior if ours else before
    store.changes.add(
        Change(0, office.now(), principal, summary, door.id, after, prior, tuple(one.id for one in ended))
    )
    journal.record(office, "outside.record", summary, door_id=door.id, principal=principal, before=before, after=after)
    _redraw_leavers(office, principal)
    if review := store.reviews.open_on(door.id):
        redraw(office, Topic.REVIEW, review.id)


def note_member_change(
    office: Office, group: Group, joined: Mapping[Principal, str], left: Mapping[Principal, str]
) -> None:
    doors = wording.listed(
        sorted(office.door(one).label for one in office.store.mirror.doors_of(group.principal)), most=5
    )
    parts = []
    for verb, people in (("joined", joined), ("left", left)):
        names = {person: name if name == person.id else f"{name} ({person.id})" for person, name in people.items()}
        for person, name in names.items():
            event = f"{name} {verb} {group.name} in Tedee."
            journal.record(office, "outside.members", event, principal=person, group=group.id)
            _redraw_leavers(office, person)
        if names:
            parts.append(f"{wording.listed(names.values(), most=15)} {verb}")
    summary = f"{group.name}, which has access to {doors}: {'; '.join(parts)}."
    office.store.changes.add(Change(0, office.now(), group.principal, summary))


def publish_digest(office: Office) -> None:
    with office.store.transaction():
        untold = office.store.changes.in_digest(None)
        for change in untold:
            office.store.changes.update(change, digest=untold[0].id)
        if untold:
            post(office, [ADMINS], Topic.DIGEST, untold[0].id)


def keep(office: Office, actor: Person, change_id: int) -> None:
    with office.store.transaction():
        change, door = _undecided(office, actor, change_id)
        _decide(office, actor, change, door, "kept")


def undo(office: Office, actor: Person, change_id: int) -> None:
    store = office.store
    with store.transaction():
        change, door = _undecided(office, actor, change_id)
        principal = change.principal
        grants = _reinstatable(office, change)
        _require_undoable(office, actor, change, door, grants)
        store.slots.update(store.slots.get(door.id, principal), managed=True, prior=change.prior)
        for grant in grants:
            move(office, grant, GrantState.APPLYING, actor=actor.id)
        order = store.orders.add(Order(0, door.id, principal, OrderKind.UNDO, actor.id, "", digest=change.digest))
        _decide(office, actor, store.changes.update(change, undo_order=order.id), door, "undid")
        replan(office, door.id, principal, urgent=True)


def finish_undo(office: Office, order: Order, state: OrderState) -> None:
    office.store.orders.update(order, state=state)
    redraw(office, Topic.DIGEST, order.digest)


def outcome(office: Office, change: Change) -> str | None:
    """What an admin made of a change, if one has answered."""
    if change.decided_by is None:
        return None
    admin = office.person_name(change.decided_by)
    if change.undo_order is None:
        return f"Kept by {admin}."
    return {
        OrderState.OPEN: f"{admin} is undoing this. Tedee has not confirmed yet.",
        OrderState.DONE: f"Undone by {admin}.",
        OrderState.FAILED: f"{admin} tried to undo this, but it could not be done.",
    }[office.store.orders[change.undo_order].state]


def _reinstatable(office: Office, change: Change) -> list[Grant]:
    grants = (office.store.grants[grant_id] for grant_id in change.ended_grants)
    return [
        one for one in grants if one.state is GrantState.OVERRIDDEN and not one.terms.schedule.expired(office.now())
    ]


def _require_undoable(office: Office, actor: Person, change: Change, door: Door, grants: list[Grant]) -> None:
    store, now, principal = office.store, office.now(), change.principal
    if door.obstacle:
        raise Refused(f"{door.obstacle} Until that is put right, this cannot be undone.")
    path = load_path(office, door.id, principal)
    held = path.record.terms if path.record else None
    if store.slots.get(door.id, principal).managed or not same_terms(held, change.after, now):
        raise Refused("That record has changed again since, so this cannot be undone.")
    require_removable(office, door, path)
    if grants or (change.prior and not change.prior.schedule.expired(now)):
        vetting.identify(office, actor.id, principal)
    elif held is None:
        raise Refused("That access would have ended by now anyway, so there is nothing to put back.")
    for request in (office.request(grant.request_id) for grant in grants):
        holder = store.people.holding(principal)
        if request.principal != principal or (request.subject and (holder is None or holder.id != request.subject)):
            raise Refused(f"{principal.id} is no longer their address, so this cannot be undone. They can ask again.")


def _abandon_undo(office: Office, order: Order) -> None:
    """A newer change in Tedee wins over the undo, and so over the grants that it was bringing back."""
    store = office.store
    finish_undo(office, order, OrderState.FAILED)
    undone = (change for change in store.changes.in_digest(order.digest) if change.undo_order == order.id)
    for grant in (store.grants[grant_id] for change in undone for grant_id in change.ended_grants):
        if grant.state is GrantState.APPLYING:
            move(office, grant, GrantState.OVERRIDDEN, _OVERRIDDEN)


def _redraw_leavers(office: Office, address: Principal) -> None:
    for leaver in office.store.people.ever_holding(address):
        redraw(office, Topic.LEAVER, leaver)


def _undecided(office: Office, actor: Person, change_id: int) -> tuple[Change, Door]:
    permissions.require_admin(office, actor)
    change = office.store.changes.find(change_id)
    if change is None or change.door_id is None:
        raise Refused("There is no such change to a record.")
    if change.principal in (actor.principal, *office.store.people.former_addresses(actor.id)):
        raise Forbidden("That is your own access, so another admin must keep or undo it.")
    if answered := outcome(office, change):
        raise Refused(f"That has already been answered. {answered}")
    return change, office.door(change.door_id)


def _decide(office: Office, actor: Person, change: Change, door: Door, verb: str) -> None:
    office.store.changes.update(change, decided_by=actor.id)
    summary = f"{actor.name} {verb} this change: {change.summary}"
    kind = "outside.undone" if change.undo_order else "outside.kept"
    journal.record(office, kind, summary, actor=actor.id, door_id=door.id, principal=change.principal)
    redraw(office, Topic.DIGEST, change.digest)


def _describe(office: Office, door: Door, principal: Principal, before: Terms | None, after: Terms | None) -> str:
    name = office.full_name(principal)
    old, new = (wording.terms(terms, door.zone, office.now()) for terms in (before, after))
    if before is None:
        return f"{door.label}: {name} was added in Tedee as {new}."
    if after is None:
        return f"{door.label}: {name} was removed in Tedee. It was {old}."
    return f"{door.label}: {name} was changed in Tedee from “{old}” to “{new}”."
