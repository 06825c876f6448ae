"""The admins' digest of changes made in Tedee, and keeping or undoing each."""

from bot.access.doors import Door, terms_of
from bot.access.people import Person
from bot.access.requests import Grant, GrantState
from bot.access.terms import same_terms
from bot.language.causes import obstacle
from bot.store.messages import ADMINS, Topic
from bot.store.oversight import Change
from bot.store.slots import Order, OrderKind, OrderState
from bot.workflow import journal, permissions
from bot.workflow.grants import move, replan
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw
from bot.workflow.paths import load_path
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting
from bot.workflow.requests.removal import require_removable

CHANGED_IN_TEDEE = "Someone changed or removed its record in Tedee, and a change made there wins."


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
        _record_answer(office, actor, change, door, "kept")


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
        _record_answer(office, actor, store.changes.update(change, undo_order=order.id), door, "undid")
        replan(office, door.id, principal, urgent=True)


def finish_undo(office: Office, order: Order, state: OrderState) -> None:
    office.store.orders.update(order, state=state)
    redraw(office, Topic.DIGEST, order.digest)


def abandon_undo(office: Office, order: Order) -> None:
    """A newer change in Tedee wins over the undo, and so over the grants that it was bringing back."""
    store = office.store
    finish_undo(office, order, OrderState.FAILED)
    for change in store.changes.in_digest(order.digest):
        if change.undo_order != order.id:
            continue
        for grant_id in change.ended_grants:
            grant = store.grants[grant_id]
            if grant.state is GrantState.APPLYING:
                move(office, grant, GrantState.OVERRIDDEN, CHANGED_IN_TEDEE)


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


def _reinstatable(office: Office, change: Change) -> list[Grant]:
    grants = (office.store.grants[grant_id] for grant_id in change.ended_grants)
    return [
        one for one in grants if one.state is GrantState.OVERRIDDEN and not one.terms.schedule.expired(office.now())
    ]


def _require_undoable(office: Office, actor: Person, change: Change, door: Door, grants: list[Grant]) -> None:
    store, now, principal = office.store, office.now(), change.principal
    if door.obstacle:
        raise Refused(f"{obstacle(door)} Until that is put right, this cannot be undone.")
    path = load_path(office, door.id, principal)
    held = terms_of(path.record)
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


def _record_answer(office: Office, actor: Person, change: Change, door: Door, verb: str) -> None:
    office.store.changes.update(change, decided_by=actor.id)
    summary = f"{actor.name} {verb} this change: {change.summary}"
    kind = "outside.undone" if change.undo_order else "outside.kept"
    journal.record(office, kind, summary, actor=actor.id, door_id=door.id, principal=change.principal)
    redraw(office, Topic.DIGEST, change.digest)
