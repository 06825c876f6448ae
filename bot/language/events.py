"""The sentence that the audit log keeps with each event."""

from collections import Counter
from collections.abc import Mapping
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.lifecycle import RequestEvent
from bot.access.names import named
from bot.access.oversight import Outcome, OutsideChange, Review
from bot.access.people import Holder
from bot.access.requests import Grant, Request
from bot.access.terms import Terms
from bot.access.ticket import Ticket
from bot.language import progress, wording
from bot.language.causes import said
from bot.language.wording import Style

FULL = Style.FULL
OUTCOMES: dict[Outcome | None, str] = {
    None: "to review",
    Outcome.KEPT: "kept",
    Outcome.REVOKED: "revoked",
    Outcome.GONE: "ended meanwhile",
    Outcome.UNREVIEWABLE: "not reviewed, because every reviewer holds it",
    Outcome.UNANSWERED: "not reviewed in time",
}


def of_request(event: RequestEvent, ticket: Ticket, was: Request, by: str | None) -> tuple[str, str] | None:
    """The event's kind and sentence, unless it is not worth one. The kinds are in exports, so they never change."""
    request, name = ticket.request, ticket.names.get(by or "", "")
    number, count = request.id, f"{len(request.approved_by)} of {request.approvals_needed}"
    match event:
        case RequestEvent.FILE:
            what = f"{wording.full_name(ticket.holder)}: {progress.asked(ticket, FULL)}"
            rule = progress.rule_name(request)
            name = "The bot" if request.team else name
            return "filed", f"{name} filed request {number} for {what}. Rule: {rule}. Reason: {request.reason}"
        case RequestEvent.ADJUST:
            before, after = as_asked(ticket, was, FULL), progress.asked(ticket, FULL)
            return "adjusted", f"{name} narrowed request {number} from “{before}” to “{after}”."
        case RequestEvent.ENDORSE | RequestEvent.APPROVE if by:
            return "approved", f"{name} approved request {number} ({count})."
        case RequestEvent.APPROVE if request.narrows:
            return "approved", f"Request {number} only takes away, so it needs no approval."
        case RequestEvent.APPROVE if not request.approvals_needed:
            return "approved", f"Rule “{request.rule}” approved request {number}."
        case RequestEvent.DENY | RequestEvent.CANCEL | RequestEvent.LAPSE:
            return request.state, f"Request {number}: {progress.standing(ticket)}"
        case RequestEvent.REJUDGE:
            stands = f"Request {number} was judged again. It comes under “{request.rule}”, with {count} approvals."
            return "rejudged", f"{stands} {progress.fence_note(ticket) if request.fenced != was.fenced else ''}".strip()
        case RequestEvent.REOPEN:
            return "reopened", f"Request {number} waits again, since it lapsed by a clock that was wrong."
        case RequestEvent.ESCALATE:
            return "escalated", f"Request {number} went to the admins."
        case RequestEvent.SIGN_OFF:
            return "signed_off", f"{name} signed off request {number}."
    return None


def as_asked(ticket: Ticket, request: Request, style: Style) -> str:
    doors = [ticket.catalog.doors[one] for one in request.ask.doors]
    return wording.asked(request.ask, doors, ticket.now, style, means=request.principal.means)


def of_grant(ticket: Ticket, grant: Grant) -> str:
    whose = f"Request {grant.request_id}, {ticket.holder.name} at {ticket.door_of(grant).label}"
    return f"{whose}: {grant.state}. {progress.remark(ticket, grant)}".strip()


def of_write(holder: Holder, door: Door, before: Terms | None, after: Terms | None, now: datetime) -> str:
    if door.group:
        name = wording.full_name(holder)
        return f"The bot {f'put {name} into' if after else f'took {name} out of'} the group {door.name}."
    old, new = (wording.terms(terms, door.zone, now, FULL, holder.principal.means) for terms in (before, after))
    return f"The bot changed the record of {wording.full_name(holder)} on {door.label} from “{old}” to “{new}”."


def of_change(change: OutsideChange, holder: Holder, catalog: Catalog, style: Style = FULL) -> str:
    if change.as_written:
        return said(change.as_written)
    if change.door_id is None:
        return _of_members(change, holder, catalog)
    door, name = catalog.doors[change.door_id], wording.full_name(holder)
    means = holder.principal.means
    old, new = (wording.terms(terms, door.zone, change.at, style, means) for terms in (change.before, change.after))
    if door.group:
        parts = [f"{name} {'joined' if change.after else 'left'} {door.name} in Tedee."]
    elif change.before is None:
        parts = [f"{door.label}: {name} was added in Tedee as {new}."]
    elif change.after is None:
        parts = [f"{door.label}: {name} was removed in Tedee. It was {old}."]
    else:
        parts = [f"{door.label}: {name} was changed in Tedee from “{old}” to “{new}”."]
    for words, requests in (("That ended", change.ended), ("They still have", change.spared)):
        if requests:
            parts.append(f"{words} {wording.listed(f'request {one}' for one in requests)}.")
    if change.prior and change.prior != change.before:
        prior = wording.terms(change.prior, door.zone, change.at, style, means)
        parts.append(f"The bot had set aside an earlier record, which it will not put back: {prior}.")
    return " ".join(parts)


def tally(review: Review) -> str:
    counts = Counter(item.outcome for item in review.answers) + Counter({None: review.left})
    parts = [f"{counts[outcome]} {word}" for outcome, word in OUTCOMES.items() if outcome in counts]
    return ", ".join(parts) or "no records"


def _of_members(change: OutsideChange, holder: Holder, catalog: Catalog) -> str:
    doors = wording.listed(sorted(catalog.doors[door_id].label for door_id in change.doors), most=5)
    moves: Mapping[str, tuple[tuple[str, str], ...]] = {"joined": change.joined, "left": change.left}
    parts = (
        f"{wording.listed((named(*person) for person in people), most=15)} {verb}"
        for verb, people in moves.items()
        if people
    )
    return f"{holder.name}, which has access to {doors}: {'; '.join(parts)}."


def ending_of(review: Review) -> str:
    unfinished = any(item.outcome is Outcome.UNANSWERED for item in review.answers)
    return "was closed unfinished" if unfinished else "is complete"
