"""What to do when Tedee cannot be brought into line: wait, fail the grant, or tell a person."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from bot.access.causes import Because, Cause
from bot.access.effect import Effect
from bot.access.lifecycle import IN_FORCE, GrantEvent, GrantState
from bot.access.messages import ADMINS, Notice
from bot.access.requests import Grant
from bot.access.slots import OVERDUE_AFTER, OrderKind, OrderState
from bot.access.terms import Terms
from bot.language import notices, wording
from bot.language.causes import said, trouble
from bot.store.store import Store
from bot.tedee.errors import Conflict, LockFull, NoRights, Pending, Rejected, TedeeError, Unauthorized, Unavailable
from bot.workflow import departures, journal
from bot.workflow.budget import OverBudget, Purpose
from bot.workflow.commit import finish_order, observe
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import tell, tell_parties
from bot.workflow.overdue import overdue_alarm
from bot.workflow.paths import load_place
from bot.workflow.reconcile.step import Step
from bot.workflow.retrying import backoff
from bot.workflow.sync.key_alert import alert_key

SECOND_CHANCES = 3
_MINUTE = timedelta(minutes=1)
_QUARTER = timedelta(minutes=15)
_URGENT_PAUSE = timedelta(minutes=1)
_LASTING_PAUSE = timedelta(minutes=30)


def handle(office: Office, step: Step, error: OverBudget | TedeeError, attempts: int, refusals: int) -> datetime:
    """Returns when to try again. A slot is never dropped: at most, grants on it fail.

    `attempts` counts every earlier try, and `refusals` only those that Tedee answered with a no.
    """
    if isinstance(error, OverBudget):
        # Calls come free one by one, so whole minutes keep waiting cards from being redrawn for each.
        until = _up_to_minute(error.until)
        _wait(office, step, Cause(Because.NO_CALLS_LEFT, at=until))
        retry_at = until if error.until - step.now > _MINUTE else error.until
        return min(retry_at, step.again or until)
    if isinstance(error, Pending):
        for grant in step.having(*IN_FORCE):
            if grant.cause != error.cause:
                observe(office, grant, GrantEvent.DELAY, error.cause)
                tell_parties(
                    office,
                    office.ticket(office.request(grant.request_id)),
                    partial(notices.awaited, step.door, error.cause),
                )
        # On the quarter hour, so that one write serves all who were invited.
        return step.now - (step.now - step.now.replace(minute=0, second=0, microsecond=0)) % _QUARTER + _QUARTER
    if isinstance(error, Unavailable | LockFull) or (refusals < SECOND_CHANCES and _may_pass(step, error)):
        _wait(office, step, error.cause, lasting=error.cause.kind in (Because.LOCK_OFFLINE, Because.LOCK_FULL))
        if isinstance(error, NoRights) and not refusals:
            return step.now  # A fresh read tells a lost right from a passing refusal.
        urgent = step.purpose is Purpose.REVOKE
        return step.now + (backoff(attempts, _URGENT_PAUSE) if urgent else backoff(attempts))
    if isinstance(error, Unauthorized):
        alert_key(office, error)
    if _give_up(office, step, error):
        return step.now
    _wait(office, step, error.cause, lasting=True)
    return min(
        step.now + backoff(attempts + 1, _LASTING_PAUSE), step.again or datetime.max.replace(tzinfo=step.now.tzinfo)
    )


def removal_uncovers(store: Store, step: Step, record: Terms) -> bool:
    """Whether anyone could get more, with no record at all, than from this one or the one that is wanted."""
    place = load_place(store, step.door, step.holder)
    held = replace(place.access.own, prior=record, grants=())
    place = replace(place, access=replace(place.access, own=held))
    return Effect(place, place.access.without_own(), step.now, step.wanted).may_give_more


def _up_to_minute(at: datetime) -> datetime:
    return (at + _MINUTE - timedelta.resolution).replace(second=0, microsecond=0)


def _may_pass(step: Step, error: TedeeError) -> bool:
    """Most refusals come from a read that was just too early, or a bad moment at Tedee.

    A new grant that fails can be retried, but a prior record that is given up is gone, and a narrowing has nothing to
    fall back on. For those, one no to the terms is not enough.
    """
    if isinstance(error, Rejected):
        return not step.ours or step.takes_away
    return not (isinstance(error, NoRights) and step.door.obstacle)


def _give_up(office: Office, step: Step, error: TedeeError) -> bool:
    """Drop whatever asks for the write that keeps failing, so that a removal behind it can go ahead.

    A key or a right may come back at any time, so those are waited for. Returns whether anything was dropped.
    """
    if isinstance(error, Unauthorized) or (isinstance(error, NoRights) and not step.door.obstacle):
        return False
    if isinstance(error, Rejected) and error.untouchable and step.record and not step.record.ours and step.takes_away:
        _leave_alone(office, step, error.cause)
        return True
    refused = isinstance(error, Rejected | Conflict)
    failing = step.having(GrantState.APPLYING) or (_written_for(step) if refused else [])
    # With no record to fall back on, a restriction that failed would stop restricting.
    failing = [grant for grant in failing if not grant.restricts or step.access.own.prior]
    for grant in failing:
        observe(office, grant, GrantEvent.FAIL, error.cause)
    if (
        not failing
        and refused
        and step.wanted
        and not step.ours
        and not removal_uncovers(office.store, step, step.wanted)
    ):
        _give_up_on_prior(office, step, error.cause)
        return True
    return bool(failing)


def _written_for(step: Step) -> list[Grant]:
    """The grants that the wanted record is written for. The others on its slot may yet be honoured."""
    wanted = step.wanted if step.ours else None
    grants = step.access.own.in_force
    return [one for one in grants if wanted and one.terms.rank == wanted.rank and one.terms.overlaps(wanted, step.now)]


def _leave_alone(office: Office, step: Step, cause: Cause) -> None:
    """The record turns out to be the owner's or the account's own, which no number of tries will change."""
    office.store.slots.update(step.slot, managed=False, prior=None, trouble=None, stuck_since=None, alerted=False)
    for grant in step.having(*IN_FORCE):
        observe(office, grant, GrantEvent.FAIL, cause)
    for order in step.orders:
        finish_order(office, order, OrderState.FAILED)
    summary = f"The record of {wording.full_name(step.holder)} on {step.door.label} stays as it is"
    journal.record(office, "record.untouchable", f"{summary}. {said(cause)}", About(step.door.id, step.principal))
    tell(office, [ADMINS], Notice(summary, (said(cause),)))
    overdue_alarm(step.door, step.holder, "the bot no longer tries to change the access of").clear(office)


def _give_up_on_prior(office: Office, step: Step, cause: Cause) -> None:
    lost = wording.terms(step.wanted, step.door.zone, step.now, wording.Style.FULL)
    summary = f"The earlier access of {wording.full_name(step.holder)} at {step.door.label} could not be put back"
    office.store.slots.update(step.slot, prior=None, managed=step.record is not None and step.record.ours)
    about = About(step.door.id, step.principal)
    journal.record(office, "record.lost", f"{summary}. {said(cause)}", about, before=step.wanted)
    notice = Notice(summary, (said(cause), f"It was: {lost}. Set it up again in the Tedee app."))
    tell(office, [ADMINS], notice, office.store.batches.at(step.door.id, step.principal))
    for order in step.orders:
        if order.kind is OrderKind.UNDO:
            finish_order(office, order, OrderState.FAILED)


def _wait(office: Office, step: Step, cause: Cause, *, lasting: bool = False) -> None:
    if step.purpose is Purpose.SYNC:
        return
    slot, door, text = step.slot, step.door, trouble(cause, step.door)
    stuck_since = min(slot.stuck_since or step.now, step.now)
    overdue = not slot.alerted and (lasting or step.now - stuck_since >= OVERDUE_AFTER)
    office.store.slots.update(slot, trouble=cause, stuck_since=stuck_since, alerted=slot.alerted or overdue)
    for order in step.revocations if cause != slot.trouble else ():
        departures.wake(office, order)
    for grant in step.having(*IN_FORCE):
        observe(office, grant, GrantEvent.DELAY, cause)
        if overdue and not step.overstays:
            ticket = office.ticket(office.request(grant.request_id))
            tell_parties(office, ticket, partial(notices.delayed, door, cause))
    if overdue and step.purpose is Purpose.PUT_BACK and step.holder.person:
        headline = f"Delayed: your usual access to {door.label} is not back yet"
        tell(office, [step.holder.person.id], Notice(headline, (text,)))
    if overdue and not step.revocations:  # A revocation has its own timer.
        headline = f"Overdue: updating {wording.full_name(step.holder)} at {door.label}"
        notice = Notice(headline, (text, "Until then, the door may not follow what was approved."))
        overdue_alarm(door, step.holder).sound(
            office, notices.overdue_removal(door, step.holder, cause) if step.overstays else notice
        )
