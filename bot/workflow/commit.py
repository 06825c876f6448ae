"""The only place where a request or a grant is made or moved: its state, its audit event and the work that follows."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from typing import assert_never

from bot.access import steps as s
from bot.access.causes import Because, Cause
from bot.access.lifecycle import IDLE, UNFINISHED, GrantEvent, RequestEvent
from bot.access.lines import consequences
from bot.access.messages import CHANNEL, Topic
from bot.access.people import Principal
from bot.access.requests import Fence, Grant, Request
from bot.access.slots import OVERDUE_AFTER, Order, OrderKind, OrderState
from bot.language import events, group_edits, notices, wording
from bot.language.causes import said
from bot.store.group_edits import queue_edit
from bot.store.work import Kind
from bot.workflow import departures, journal, links, reviews
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import post_card, redraw, redraw_home, redraw_request, tell_parties
from bot.workflow.planning import replan, replan_what_follows
from bot.workflow.who import deciders_of, fence_for, holder_of, names_of

# Nothing but a verdict may bring these about.
_DECISIONS = (GrantEvent.RETRY, GrantEvent.UNDO, GrantEvent.REVOKE)


def commit(office: Office, steps: Iterable[s.Step]) -> None:
    with office.store.transaction():
        for step in steps:
            _take(office, step)


def observe(office: Office, grant: Grant, event: GrantEvent, cause: Cause | None = None) -> Grant:
    """Move a grant by what Tedee or the clock has shown."""
    assert event not in _DECISIONS, "that takes a verdict"
    return _move_grant(office, s.MoveGrant(grant, event, cause))


def follow_through(office: Office, door_id: int, principal: Principal) -> None:
    """Retire or close what a newer grant or a fence has overtaken."""
    store = office.store
    grants = store.grants.where(UNFINISHED, door_id, principal)
    idle = any(grant.idle for grant in grants)
    fence = fence_for(store, door_id, holder_of(store, principal)) if idle else None
    for step in consequences(grants, fence, office.now()):
        _move_grant(office, step)
        replan(office, door_id, principal, urgent=step.event is GrantEvent.RETIRE)


def finish_order(office: Office, order: Order, state: OrderState) -> None:
    office.store.orders.update(order, state=state)
    departures.wake(office, order)
    if office.door(order.door_id).group:
        replan_what_follows(office, order)
    if order.digest:
        redraw(office, Topic.DIGEST, order.digest)


def _take(office: Office, step: s.Step) -> None:
    store = office.store
    match step:
        case s.MoveRequest():
            _move_request(office, step)
        case s.AddGrant():
            _add_grant(office, step)
        case s.MoveGrant(grant, event):
            _move_grant(office, step)
            replan(office, grant.door_id, grant.principal)
            if event in (GrantEvent.RETRY, GrantEvent.UNDO, GrantEvent.RESUME):
                _set_warning(office, grant)
        case s.SetPrior(door_id, principal, prior):
            store.slots.update(store.slots.get(door_id, principal), managed=True, prior=prior)
            for order in store.orders.open_on(door_id, principal):
                if order.kind is OrderKind.UNDO:
                    finish_order(office, order, OrderState.FAILED)
            replan(office, door_id, principal, urgent=True)
        case s.OrderRemoval():
            _order_removal(office, step)
        case s.RaiseFence(fence):
            _raise_fence(office, fence)
        case s.AnswerChange():
            _answer_change(office, step)
        case s.EditGroup(edit):
            summary = f"{store.people[edit.cause.by or ''].name} asked to {group_edits.deed(edit)}. {edit.cause.text}"
            journal.record(office, "group.editing", summary.strip(), actor=edit.cause.by)
            queue_edit(store.work, edit, office.now())
        case s.KeepInReview():
            reviews.keep(office, step)
        case s.SetAddress():
            links.set_address(office, step)
        case s.BeginOffboarding():
            departures.begin(office, step)
        case s.CarryOnOffboarding(offboarding):
            store.offboardings.update(offboarding)
        case _:
            assert_never(step)


def _move_request(office: Office, step: s.MoveRequest) -> None:
    store, event = office.store, step.event
    was = store.requests.add(step.request) if event is RequestEvent.FILE else store.requests[step.request.id]
    request = replace(step.request, state=was.state.after(event))
    if request != was:
        store.requests.swap(was, request)
    _report_request(office, step, was, request)
    redraw_request(office, request)
    if step.by and step.by not in request.parties:
        redraw_home(office, step.by)
    if event is RequestEvent.FILE:
        _announce(office, request)
    if event is RequestEvent.REOPEN or (event is RequestEvent.FILE and (request.approvals_needed or request.emergency)):
        store.work.put(Kind.WAITING, request.id, office.now())


def _report_request(office: Office, step: s.MoveRequest, was: Request, request: Request) -> None:
    ticket = office.ticket(request, step.by)
    if told := events.of_request(step.event, ticket, was, step.by):
        (kind, summary), effects = told, {effect.door.id: effect for effect in step.effects}
        for door_id in was.ask.doors:  # One event for each door, so that a door's history is whole.
            about = About(door_id, request.principal, request.id)
            journal.record(office, f"request.{kind}", summary, about, actor=step.by, effect=effects.get(door_id))
    tell_parties(office, ticket, partial(notices.of_request, step.event, was, step.by), but=step.by)


def _announce(office: Office, request: Request) -> None:
    store = office.store
    if request.principal.is_group and holder_of(store, request.principal).members_unknown:
        store.work.put(Kind.ASKED_GROUP, request.principal.id, office.now())
    if group := office.door(request.ask.doors[0]).group:
        store.work.put(Kind.ASKED_GROUP, group, office.now())
    alerted = deciders_of(store, office.authority, request) if request.emergency else []
    post_card(office, [CHANNEL, *alerted], request, RequestEvent.FILE)


def _add_grant(office: Office, step: s.AddGrant) -> None:
    grant = office.store.grants.add(step.grant)
    follow_through(office, grant.door_id, grant.principal)
    request = office.request(grant.request_id)
    # Someone who needs a door at once must not wait behind a batch's hundreds of writes.
    replan(office, grant.door_id, grant.principal, urgent=request.emergency and not request.batch)
    _set_warning(office, grant)
    _rejudge_waiting(office, grant.principal, line=grant.line)


def _move_grant(office: Office, step: s.MoveGrant) -> Grant:
    store, was = office.store, step.grant
    grant = was.after(step.event, step.cause, office.now(), store.fences.newest_id())
    if grant == was:
        return was
    store.grants.swap(was, grant)
    request = office.request(grant.request_id)
    if grant.state is not was.state:
        ticket, about = office.ticket(request), About(grant.door_id, grant.principal, request.id)
        summary = events.of_grant(ticket, grant)
        journal.record(
            office, f"grant.{grant.state}", summary, about, actor=step.by, effect=step.effect, terms=grant.terms
        )
        _rejudge_waiting(office, grant.principal, line=grant.line)
        tell_parties(office, ticket, partial(notices.of_grant, step.event, was, grant))
    redraw_request(office, request)
    return grant


def _set_warning(office: Office, grant: Grant) -> None:
    if at := warning_time(grant):
        office.store.work.put(Kind.ENDING, grant.id, at)


def warning_time(grant: Grant) -> datetime | None:
    """An eighth of the grant's length before the door last closes, and a day at most."""
    start, end = grant.terms.schedule.start, grant.terms.schedule.closing()
    return end - min((end - start) / 8, timedelta(days=1)) if start and end else None


def _rejudge_waiting(office: Office, principal: Principal, line: int | None = None) -> None:
    for request in office.store.requests.waiting_for(principal):
        if line in (None, request.line):
            office.store.work.put(Kind.WAITING, request.id, office.now())


def _raise_fence(office: Office, fence: Fence) -> None:
    office.store.fences.add(fence)
    for door_id in {grant.door_id for grant in office.store.grants.where(IDLE, fence.door_id, fence.principal)}:
        follow_through(office, door_id, fence.principal)
    _rejudge_waiting(office, fence.principal)


def _order_removal(office: Office, step: s.OrderRemoval) -> None:
    store, effect = office.store, step.effect
    order = store.orders.add(step.order)
    if order.kind is OrderKind.REVOKE_RECORD:
        why = said(order.cause, names=names_of(store, [order.cause.by]))
        summary = f"Revoking the record of {wording.full_name(effect.place.holder)} on {effect.door.label}. {why}"
        about = About(order.door_id, order.principal)
        journal.record(office, "record.revoking", summary, about, actor=order.by, effect=effect)
    replan(office, order.door_id, order.principal, urgent=True)
    if not order.cause.is_offboarding:  # That has one alarm for all its doors.
        store.work.put(Kind.OVERDUE, order.id, office.now() + OVERDUE_AFTER)


def _answer_change(office: Office, step: s.AnswerChange) -> None:
    store, change, undo = office.store, step.change, None
    if step.undo:
        order = Order(0, step.undo.door.id, change.principal, OrderKind.UNDO, Cause(Because.UNDONE, step.by))
        undo = store.orders.add(replace(order, digest=change.digest))
    store.changes.update(change, decided_by=step.by, undo_order=undo.id if undo else None)
    what = events.of_change(change, holder_of(store, change.principal), office.catalog)
    kind, verb = ("outside.undone", "undid") if undo else ("outside.kept", "kept")
    summary = f"{store.people[step.by].name} {verb} this change: {what}"
    about = About(change.door_id, change.principal)
    journal.record(office, kind, summary, about, actor=step.by, effect=step.undo)
    redraw(office, Topic.DIGEST, change.digest)
