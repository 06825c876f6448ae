"""Where a request and its grants stand."""

from collections.abc import Mapping

from bot.access.catalog import Catalog
from bot.access.lifecycle import IN_FORCE, GrantState, RequestState
from bot.access.requests import Grant, Recipient, Request
from bot.access.ticket import Ticket
from bot.language import wording
from bot.language.causes import said, trouble

_PROGRESS = {
    GrantState.APPLYING: "⏳ {door}: approved, and being applied.",
    GrantState.SCHEDULED: "🗓️ {door}: scheduled. The bot writes it to Tedee when it is needed.",
    GrantState.GRANTED: "✅ {door}: granted.",
    GrantState.FAILED: "⚠️ {door}: failed.",
    GrantState.HELD: "⏸️ {door}: on hold.",
    GrantState.RETIRING: "⏳ {door}: being replaced. It still stands until Tedee confirms.",
    GrantState.REVOKING: "⏳ {door}: being removed. Tedee has not confirmed yet.",
    GrantState.REVOKED: "⛔ {door}: revoked.",
    GrantState.EXPIRED: "⌛ {door}: ended.",
    GrantState.REPLACED: "🔁 {door}: replaced.",
    GrantState.OVERRIDDEN: "⛔ {door}: ended in Tedee.",
    GrantState.CLOSED: "⛔ {door}: closed.",
}


def subject_line(ticket: Ticket) -> str:
    return f"{wording.listed((door.label for door in ticket.doors), most=3)} for {ticket.holder.name}"


def asked(ticket: Ticket) -> str:
    return wording.asked(ticket.request.ask, ticket.doors, ticket.now)


def rule_name(request: Request) -> str:
    return "none, since it only takes away" if request.narrows else request.rule


def standing(ticket: Ticket) -> str:
    return decision(ticket.request, ticket.names, ticket.catalog)


def decision(request: Request, names: Mapping[str, str], catalog: Catalog) -> str:
    """Where the decision stands, in a sentence."""
    approvers = wording.listed(names[one] for one in request.approved_by)
    if request.is_waiting:
        missing = wording.counted(max(request.approvals_needed - len(request.approved_by), 1), "more approval")
        return f"Approved by {approvers}, and waiting for {missing}." if approvers else "Waiting for approval."
    if request.state is not RequestState.APPROVED:
        closer = request.closed_by
        closed = request.state.title() + (f" by {names[closer]}" if closer else "")
        why = closing_cause(request, names, catalog)
        return f"{closed}: {why}" if why else f"{closed}."
    if request.emergency and request.signed_off_by:
        return f"Emergency access, signed off by {names[request.signed_off_by]}."
    if request.emergency:
        return "Emergency access, not yet signed off."
    if request.narrows:
        return f"Narrowed by {names[request.author]}."
    return f"Approved by {approvers}." if approvers else f"Approved at once under “{request.rule}”."


def closing_cause(request: Request, names: Mapping[str, str], catalog: Catalog) -> str:
    return said(request.cause, catalog.doors.get(request.cause.number or 0), names) if request.cause else ""


def fence_note(ticket: Ticket) -> str:
    """What an approver must know of a revocation that came while the request waited."""
    cause = ticket.request.fenced
    if cause is None or not ticket.request.is_waiting:
        return ""
    when = f" on {wording.moment(cause.at, ticket.doors[0].zone)}" if cause.at else ""
    return (
        f"⚠️ Access of {ticket.holder.name} here was revoked or cut back{when}, after this was asked for. "
        f"Earlier approvals no longer count. {said(cause, names=ticket.names)}"
    )


def remark(ticket: Ticket, grant: Grant) -> str:
    door = ticket.door_of(grant)
    return trouble(grant.cause, door) if grant.state in IN_FORCE else said(grant.cause, door, ticket.names)


def progress(ticket: Ticket, grant: Grant) -> str:
    invited = grant.state is GrantState.GRANTED and grant.door_id in ticket.invited
    note = remark(ticket, grant) or ("It opens once Tedee's invitation is accepted." if invited else "")
    return f"{_PROGRESS[grant.state].format(door=ticket.door_of(grant).label)} {note}".strip()


def terms_of(ticket: Ticket, grant: Grant) -> str:
    return wording.terms(grant.terms, ticket.door_of(grant).zone, ticket.now)


def invitation(ticket: Ticket) -> str:
    address = ticket.holder.principal.id
    whom = "you" if ticket.request.recipient is Recipient.SELF else ticket.holder.name
    at = "" if whom == address else f" at {address}"
    return f"Tedee has emailed {whom} an invitation{at}. The door opens only once it is accepted."
