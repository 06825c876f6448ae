"""Taking note of changes made in Tedee. They always win, unless an admin undoes one from the digest."""

from collections.abc import Mapping
from dataclasses import replace

from bot.access import lines
from bot.access.causes import Because, Cause
from bot.access.doors import Door, DoorState
from bot.access.lifecycle import CONFIRMED, IN_FORCE, UNFINISHED, GrantEvent, GrantState
from bot.access.messages import ADMINS, Topic
from bot.access.names import named
from bot.access.oversight import OutsideChange
from bot.access.people import Group, Principal
from bot.access.requests import Fence, Grant
from bot.access.slots import Order, OrderKind, OrderState, Slot
from bot.access.steps import MoveGrant, RaiseFence
from bot.access.terms import Terms
from bot.language import events
from bot.workflow import journal
from bot.workflow.commit import commit, finish_order, observe
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, redraw_leavers
from bot.workflow.who import holder_of


def note_record_change(office: Office, door: Door, slot: Slot, before: Terms | None, after: Terms | None) -> None:
    store, principal, now = office.store, slot.principal, office.now()
    # A deleted group is reported once, by the doors that it had, and nobody can be put back into it.
    deleted = door.group is not None and door.state is DoorState.GONE
    cause = Cause(Because.DOOR_GONE if deleted else Because.CHANGED_IN_TEDEE, at=now)
    undos = [order for order in store.orders.open_on(door.id, principal) if order.kind is OrderKind.UNDO]
    for order in undos:
        _abandon_undo(office, order, cause)
    # A slot that is managed only for an undo still held the record that was made in Tedee.
    ours = slot.managed and not undos
    takes_away = before is not None and not (after and before.within(after, now))
    grants = store.grants.where(UNFINISHED, door.id, principal)
    ended = lines.overridden(grants, before, now, ours=ours, takes_away=takes_away)
    for grant in ended:
        observe(office, grant, GrantEvent.OVERRIDE, cause)
    if takes_away:
        commit(office, [RaiseFence(Fence(0, door.id, principal, cause)), *_overtake_moves(office, grants, cause)])
    # A record that someone has ordered removed still goes, whatever it says by now.
    store.slots.update(slot, managed=store.orders.revoking_record(door.id, principal), prior=None)
    change = replace(
        OutsideChange(0, now, principal, door.id, before, after, slot.prior if ours else before),
        ended_grants=tuple(grant.id for grant in ended),
        ended=tuple(grant.request_id for grant in ended),
        spared=tuple(grant.request_id for grant in grants if grant.state in CONFIRMED and grant not in ended),
        fences_seen=store.fences.newest_id(),
    )
    summary = events.of_change(
        change if deleted else store.changes.add(change), holder_of(store, principal), office.catalog
    )
    journal.record(office, "outside.record", summary, About(door.id, principal), before=before, after=after)
    redraw_leavers(office, principal)
    if review := store.reviews.open_on(door.id):
        redraw(office, Topic.REVIEW, review.id)


def note_member_change(
    office: Office, group: Group, joined: Mapping[Principal, str], left: Mapping[Principal, str]
) -> None:
    for verb, people in (("joined", joined), ("left", left)):
        for person, name in people.items():
            event = f"{named(person.id, name)} {verb} {group.name} in Tedee."
            journal.record(office, "outside.members", event, About(group.door_id, person), group=group.id)
    cause = Cause(Because.CHANGED_IN_TEDEE, at=office.now())
    commit(office, [RaiseFence(Fence(0, group.door_id, person, cause)) for person in left])
    came, went = (tuple((person.id, name) for person, name in people.items()) for people in (joined, left))
    doors = tuple(office.store.mirror.doors_of(group.principal))
    if doors:
        office.store.changes.add(OutsideChange(0, office.now(), group.principal, joined=came, left=went, doors=doors))


def publish_digest(office: Office) -> None:
    with office.store.transaction():
        untold = office.store.changes.in_digest(None)
        for change in untold:
            office.store.changes.update(change, digest=untold[0].id)
        if untold:
            post(office, [ADMINS], Topic.DIGEST, untold[0].id)


def _overtake_moves(office: Office, grants: list[Grant], cause: Cause) -> list[MoveGrant]:
    """A line that has only just left for a new address must not outrun what was done to its record on the old one."""
    moving = {(one.line, one.door_id) for one in grants if one.cause and one.cause.kind is Because.MOVED}
    copies = (one for one in office.store.grants.on_lines({line for line, _ in moving}) if one.state in IN_FORCE)
    return [MoveGrant(one, GrantEvent.OVERRIDE, cause) for one in copies if (one.line, one.door_id) in moving]


def _abandon_undo(office: Office, order: Order, cause: Cause) -> None:
    """A newer change in Tedee wins over the undo, and so over the grants that it was bringing back."""
    store = office.store
    finish_order(office, order, OrderState.FAILED)
    undone = (change for change in store.changes.in_digest(order.digest) if change.undo_order == order.id)
    for grant in (store.grants[grant_id] for change in undone for grant_id in change.ended_grants):
        if grant.state is GrantState.APPLYING:
            observe(office, grant, GrantEvent.OVERRIDE, cause)
