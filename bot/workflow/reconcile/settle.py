"""Once Tedee holds what the plan wants: the only place where access is called granted or revoked."""

from dataclasses import replace
from datetime import datetime

from bot.access.requests import IN_FORCE, Grant, GrantState
from bot.language import wording
from bot.store.messages import ADMINS, Notice, Topic
from bot.store.slots import Order, OrderKind, OrderState
from bot.workflow import journal
from bot.workflow.grants import announce, describe, invitation, move
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, tell
from bot.workflow.oversight import review
from bot.workflow.oversight.digest import finish_undo
from bot.workflow.reconcile.step import Step
from bot.workflow.requests.decide import standing
from bot.workflow.requests.effect import cautions
from bot.workflow.requests.removal import best_level, what_remains
from bot.workflow.requests.revoke import attribution


def settle(office: Office, step: Step) -> datetime | None:
    """Returns when to plan again."""
    _update_slot(office, step)
    in_force = step.access.own.in_force
    for grant in step.having(*IN_FORCE):
        if grant in in_force:
            _confirm(office, step, grant)
        else:
            successor = next(other for other in step.access.own.grants if other.replaces == grant.id)
            move(office, grant, GrantState.REPLACED, f"See request {successor.request_id}.")
    for grant in step.having(GrantState.REVOKING):
        move(office, grant, GrantState.REVOKED, grant.note)
    for order in step.orders:
        if order.kind is OrderKind.UNDO:
            finish_undo(office, order, OrderState.DONE)
        else:
            _report_revoked(office, step, order)
    review.take_stock(office, step.door.id)
    return step.again


def _update_slot(office: Office, step: Step) -> None:
    slot, own = step.slot, step.access.own
    if slot.alerted:
        tell(office, [ADMINS], Notice(f"Resolved: Tedee now has the right access for {own.name} at {step.door.label}."))
    if step.record and step.record.ours != step.ours:
        office.store.mirror.put_record(step.door.id, step.principal, replace(step.record, ours=step.ours), step.now)
    managed = step.ours or bool(slot.attempts)
    prior = own.standing_prior(step.now) if managed else None
    office.store.slots.update(slot, managed=managed, prior=prior, trouble="", stuck_since=None, alerted=False)


def _confirm(office: Office, step: Step, grant: Grant) -> None:
    written = step.wanted if step.ours else None
    covered = written is not None and written.rank >= grant.terms.rank and written.overlaps(grant.terms, step.now)
    state = GrantState.GRANTED if covered or grant.state is GrantState.GRANTED else GrantState.SCHEDULED
    move(office, grant, state)
    if state is grant.state:
        return
    lines = [f"{describe(office, grant)}.", standing(office, office.request(grant.request_id))]
    if state is GrantState.SCHEDULED:
        lines.append("Nothing is in Tedee for it yet. You will hear again when it is.")
    elif step.record and step.record.pending:
        lines.append(invitation(office, grant))
    if grant.state is GrantState.APPLYING:
        lines += cautions(step.door, step.access, step.now)
    announce(office, grant, state.title(), *lines)


def _report_revoked(office: Office, step: Step, order: Order) -> None:
    office.store.orders.update(order, state=OrderState.DONE)
    door, name = step.door, step.access.own.name
    remains = what_remains(office, door, step.access, order.level)
    by_whom = attribution(office, order)
    if order.kind is OrderKind.REVOKE_RECORD:
        summary = f"Tedee confirmed that the record of {office.full_name(step.principal)} on {door.label} is revoked."
        journal.record(office, "record.revoked", summary, actor=order.by, door_id=door.id, principal=step.principal)
        review.note_revoked(office, door.id, step.principal, order.by)
    holder = office.store.people.holding(step.principal)
    revoked = (grant for grant in step.having(GrantState.REVOKING) if order.request_id in (None, grant.request_id))
    hosts = [office.request(grant.request_id).requester for grant in revoked]
    if order.by:
        headline = wording.headline("Revoked", door.label, name, order.request_id)
        # What else a person can open is for them and the door's approvers to know.
        entitled = {holder.id if holder else None, order.by}
        tell(office, sorted(filter(None, entitled)), Notice(headline, (by_whom, remains)))
        tell(office, (host for host in hosts if host not in entitled), Notice(headline, (by_whom,)))
    elif best_level(office, step.access) > order.level:
        tell(office, [ADMINS], Notice(f"Removing the record of {name} from {door.label} gave them more", (remains,)))
    for leaver in {*hosts, *office.store.people.ever_holding(step.principal)}:
        redraw(office, Topic.LEAVER, leaver)
