"""The messages that tell people of an outcome."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.lifecycle import GrantEvent, GrantState, RequestEvent
from bot.access.messages import Notice, Offer
from bot.access.people import Holder
from bot.access.requests import Grant, Request
from bot.access.slots import Order
from bot.access.ticket import Ticket
from bot.language import events, progress, wording
from bot.language.causes import said


def of_request(event: RequestEvent, ticket: Ticket, was: Request, by: str | None) -> Notice | None:
    request = ticket.request
    if event is RequestEvent.ADJUST and by:
        lines = (f"Asked for: {events.as_asked(ticket, was)}.", f"Now: {progress.asked(ticket)}.")
        return Notice(f"{ticket.names[by]} adjusted request {request.id}", lines)
    doors = wording.listed(door.label for door in ticket.doors)
    if event in (RequestEvent.DENY, RequestEvent.CANCEL, RequestEvent.LAPSE):
        headline = wording.headline(request.state.title(), doors, ticket.holder.name, request.id)
        return Notice(headline, (progress.standing(ticket),))
    if event is RequestEvent.REOPEN:
        headline = wording.headline("Waiting again", doors, ticket.holder.name, request.id)
        return Notice(headline, ("It lapsed only because the bot had the wrong time.",))
    return None


def of_grant(event: GrantEvent, ticket: Ticket, was: Grant, grant: Grant) -> Notice | None:
    """For the moves that need no word of what Tedee now holds."""
    remark = progress.remark(ticket, grant)
    if event is GrantEvent.FAIL:
        return about(ticket, grant, "Failed", remark, offers=(Offer.RETRY,))
    if event is GrantEvent.OVERRIDE:
        return about(ticket, grant, "Ended", remark)
    if event is GrantEvent.EXPIRE and was.state is GrantState.APPLYING:
        return about(ticket, grant, "Not applied", remark)
    return None


def about(ticket: Ticket, grant: Grant, outcome: str, *lines: str, offers: tuple[Offer, ...] = ()) -> Notice:
    headline = wording.headline(outcome, ticket.door_of(grant).label, ticket.holder.name, grant.request_id)
    return Notice(headline, tuple(filter(None, lines)), grant.request_id, offers)


def confirmed(ticket: Ticket, grant: Grant, cautions: Sequence[str]) -> Notice:
    lines = [f"{progress.terms_of(ticket, grant)}.", progress.standing(ticket)]
    if grant.state is GrantState.SCHEDULED:
        lines.append("Nothing is in Tedee for it yet. You will hear again when it is.")
    elif grant.door_id in ticket.invited:
        lines.append(progress.invitation(ticket))
    return about(ticket, grant, grant.state.title(), *lines, *cautions)


def ending(ticket: Ticket, grants: Sequence[Grant], end: datetime, offers: tuple[Offer, ...]) -> Notice:
    doors = wording.listed(ticket.door_of(grant).label for grant in grants)
    headline = wording.headline("Ending soon", doors, ticket.holder.name, ticket.request.id)
    line = f"It ends on {wording.moment(end, ticket.door_of(grants[0]).zone)}."
    return Notice(headline, (line,), ticket.request.id, offers)


def held(ticket: Ticket, grant: Grant) -> Notice:
    door, name = ticket.door_of(grant), wording.full_name(ticket.holder)
    lines = (f"{progress.terms_of(ticket, grant)}.", said(grant.cause))
    headline = wording.headline("Held", door.label, name, grant.request_id)
    return Notice(headline, lines, grant.request_id, (Offer.RESTORE, Offer.REVOKE))


def revoked(order: Order, door: Door, holder: Holder, names: Mapping[str, str], *lines: str) -> Notice:
    headline = wording.headline("Revoked", door.label, holder.name, order.request_id)
    return Notice(headline, (said(order.cause, names=names), *lines))


def overdue_removal(door: Door, holder: Holder, trouble: Cause | None) -> Notice:
    lines = (
        f"{said(trouble, door) or 'Tedee has not confirmed it.'} They may still be able to get in.",
        "The bot keeps trying. If it cannot wait, remove the access in the Tedee app.",
    )
    return Notice(f"Overdue: removing {wording.full_name(holder)} from {door.label}", lines)


def moved(
    summary: str, old: str, left_behind: Sequence[str], staying: Sequence[int], *, grants_moved: bool
) -> Notice | None:
    lines = ["Access given through the bot moves to the new address."] if grants_moved else []
    if left_behind:
        lines.append(
            f"Records and group memberships made in Tedee, and whatever limits them, stay with {old}, and whoever has "
            f"that address, until an admin changes them. That is for {wording.listed(left_behind)}."
        )
    lines += (
        f"Request {number} stays with {old}, because it may hide a group's access. To end it: /access revoke {number}"
        for number in staying
    )
    return Notice(summary, tuple(lines)) if lines else None
