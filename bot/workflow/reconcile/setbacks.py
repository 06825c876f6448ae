"""What to do when Tedee cannot be brought into line: wait, fail the grant, or tell a person."""

from datetime import datetime, timedelta

from bot.access.requests import IN_FORCE, Grant, GrantState
from bot.language import wording
from bot.store.messages import ADMINS, Notice, Offer
from bot.store.slots import OrderKind, OrderState
from bot.tedee.errors import Conflict, NotFound, Rejected, TedeeError, Unauthorized, Unavailable
from bot.workflow import journal
from bot.workflow.budget import OverBudget, Purpose
from bot.workflow.grants import announce, fail, move
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.oversight.digest import finish_undo
from bot.workflow.reconcile.step import Step
from bot.workflow.requests.revoke import OVERDUE_AFTER
from bot.workflow.sync.key_alert import alert_key
from bot.workflow.worker import backoff

_MINUTE = timedelta(minutes=1)
_SECOND_CHANCES = 3
_URGENT_PAUSE = timedelta(minutes=1)
_LASTING_PAUSE = timedelta(minutes=30)


def handle(office: Office, step: Step, error: OverBudget | TedeeError, attempts: int, refusals: int) -> datetime:
    """Returns when to try again. A slot is never dropped: at most, grants on it fail.

    `attempts` counts every earlier try, and `refusals` only those that Tedee answered with a no.
    """
    if isinstance(error, OverBudget):
        # Calls come free one by one, so whole minutes keep waiting cards from being redrawn for each.
        until = _up_to_minute(error.until)
        _wait(office, step, f"{error} This waits until {wording.moment(until, step.door.zone)}.")
        retry_at = until if error.until - step.now > _MINUTE else error.until
        return min(retry_at, step.again or until)
    if isinstance(error, Unavailable) or (refusals < _SECOND_CHANCES and _may_pass(step, error)):
        _wait(office, step, f"{error} The bot keeps trying.")
        urgent = step.purpose is Purpose.REVOKE
        return step.now + (backoff(attempts, _URGENT_PAUSE) if urgent else backoff(attempts))
    if isinstance(error, Unauthorized):
        alert_key(office, error)
    if _give_up_on_terms(office, step, error):
        return step.now
    _wait(office, step, f"{error} The bot keeps trying.", lasting=True)
    return step.now + backoff(attempts + 4, _LASTING_PAUSE)


def _up_to_minute(at: datetime) -> datetime:
    return (at + _MINUTE - timedelta.resolution).replace(second=0, microsecond=0)


def _may_pass(step: Step, error: TedeeError) -> bool:
    """A conflict or a missing record usually means that the read was just too early, and another settles it.

    A grant that fails can be retried, but a prior record that is given up is gone, so one no is not enough.
    """
    return isinstance(error, Conflict | NotFound) or (isinstance(error, Rejected) and not step.ours)


def _written_for(step: Step) -> list[Grant]:
    """The grants that the wanted record is written for. The others on its slot may yet be honoured."""
    wanted = step.wanted if step.ours else None
    grants = step.access.own.in_force
    return [one for one in grants if wanted and one.terms.rank == wanted.rank and one.terms.overlaps(wanted, step.now)]


def _give_up_on_terms(office: Office, step: Step, error: TedeeError) -> bool:
    """Drop whatever asks for the write that keeps failing, so that a removal behind it can go ahead.

    Returns whether anything was dropped.
    """
    refused = isinstance(error, Rejected | Conflict)
    failing = step.having(GrantState.APPLYING) or (_written_for(step) if refused else [])
    for grant in failing:
        fail(office, grant, str(error))
    if failing:
        return True
    if refused and step.wanted:
        _give_up_on_prior(office, step, error)
        return True
    return False


def _give_up_on_prior(office: Office, step: Step, error: TedeeError) -> None:
    lost = wording.terms(step.wanted, step.door.zone, step.now)
    summary = f"The earlier access of {office.full_name(step.principal)} at {step.door.label} could not be put back"
    office.store.slots.update(step.slot, prior=None, managed=step.record is not None and step.record.ours)
    journal.record(
        office, "record.lost", f"{summary}. {error}", door_id=step.door.id, principal=step.principal, before=step.wanted
    )
    tell(office, [ADMINS], Notice(summary, (str(error), f"It was: {lost}. Set it up again in the Tedee app.")))
    for order in step.orders:
        if order.kind is OrderKind.UNDO:
            finish_undo(office, order, OrderState.FAILED)


def _wait(office: Office, step: Step, trouble: str, *, lasting: bool = False) -> None:
    if step.purpose is Purpose.SYNC:
        return
    slot = step.slot
    stuck_since = slot.stuck_since or step.now
    overdue = not slot.alerted and (lasting or step.now - stuck_since >= OVERDUE_AFTER)
    office.store.slots.update(slot, trouble=trouble, stuck_since=stuck_since, alerted=slot.alerted or overdue)
    for grant in step.having(*IN_FORCE):
        move(office, grant, grant.state, trouble)
        if overdue:
            announce(office, grant, "Delayed", trouble, offers=(Offer.RETRY,))
    if overdue and step.purpose is Purpose.PUT_BACK and (holder := office.store.people.holding(step.principal)):
        tell(
            office, [holder.id], Notice(f"Delayed: your usual access to {step.door.label} is not back yet", (trouble,))
        )
    if overdue and step.purpose is not Purpose.REVOKE:  # A revocation has its own timer.
        headline = f"Overdue: updating {office.full_name(step.principal)} at {step.door.label}"
        tell(office, [ADMINS], Notice(headline, (trouble, "Until then, the door may not follow what was approved.")))
