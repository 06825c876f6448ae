"""The messages that tell people of an outcome."""

from collections.abc import Sequence
from datetime import datetime

from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.lifecycle import GrantEvent, GrantState, RequestEvent
from bot.access.messages import Notice, Offer, Phrase
from bot.access.people import Holder, Person, Status
from bot.access.policy import Rule
from bot.access.requests import Grant, Request
from bot.access.slots import Order
from bot.access.ticket import Ticket
from bot.language import events, progress, secret, wording
from bot.language.causes import said, trouble


def of_request(event: RequestEvent, was: Request, by: str | None, ticket: Ticket) -> Notice | None:
    request, doors = ticket.request, ticket.doors
    if event is RequestEvent.ADJUST and by:
        asked = events.as_asked(ticket, was, wording.Style.BRIEF)
        return _about(
            ticket,
            doors,
            "Adjusted",
            f"Asked for: {asked}.",
            f"{ticket.names[by]} changed it to: {progress.asked(ticket)}.",
        )
    if event in (RequestEvent.DENY, RequestEvent.CANCEL, RequestEvent.LAPSE):
        offers = (Offer.ASK_AGAIN,) if event is RequestEvent.LAPSE else ()
        cause = progress.closing_cause(request, ticket.names, ticket.catalog)
        line = progress.decision_on(ticket) if request.closed_by else cause
        return _about(ticket, doors, request.state.title(), line, offers=offers)
    if event is RequestEvent.REOPEN:
        return _about(ticket, doors, "Waiting again", "It lapsed only because the bot had the wrong time.")
    return None


def of_grant(event: GrantEvent, was: Grant, grant: Grant, ticket: Ticket) -> Notice | None:
    """For the moves that need no word of what Tedee now holds."""
    doors, remark = [ticket.door_of(grant)], progress.remark(ticket, grant)
    if event is GrantEvent.FAIL:
        return _about(ticket, doors, "Failed", remark, offers=(Offer.RETRY,))
    if event is GrantEvent.OVERRIDE:
        return _about(ticket, doors, "Ended", remark, offers=(Offer.ASK_AGAIN,))
    if event is GrantEvent.EXPIRE and was.state is GrantState.APPLYING:
        return _about(ticket, doors, "Not applied", remark, offers=(Offer.ASK_AGAIN,))
    return None


def stranded(ticket: Ticket, *, to_admins: bool) -> Notice:
    request = ticket.request
    needs = f"“{request.rule}” needs {wording.counted(request.approvals_needed, 'approval')}"
    remedy = "Add an approver to the rule, or another admin." if to_admins else "The admins have been told."
    why = f"{needs}, and too few of its approvers and the admins are left who have no stake in it."
    return _about(ticket, ticket.doors, "Nobody can decide", why, f"{remedy} The request waits until it lapses.")


def delayed(door: Door, cause: Cause, ticket: Ticket) -> Notice:
    return _about(ticket, [door], "Delayed", trouble(cause, door), offers=(Offer.RETRY,))


def awaited(door: Door, cause: Cause, ticket: Ticket) -> Notice:
    return _about(ticket, [door], "Invitation sent", said(cause, door))


def invited(door: Door, ticket: Ticket) -> Notice:
    return _about(ticket, [door], "Invitation sent", progress.invitation(ticket))


def confirmed(grant: Grant, cautions: Sequence[str], ticket: Ticket) -> Notice:
    state = progress.shown_state(grant)
    lines: list[str | Phrase] = [f"{progress.terms_of(ticket, grant)}.", progress.decision_on(ticket)]
    if state is GrantState.SCHEDULED:
        lines.append("Nothing is in Tedee for it yet. You will hear again when it is.")
    elif grant.door_id in ticket.invited:
        lines.append(progress.invitation(ticket))
    lines.append(secret.whereabouts(ticket))
    offers = (Offer.EXTEND,) if grant.terms.schedule.end and not grant.restricts else ()
    return _about(
        ticket, [ticket.door_of(grant)], state.title(), *lines, *cautions, offers=(*secret.show_again(ticket), *offers)
    )


def ending(grants: Sequence[Grant], end: datetime, ticket: Ticket) -> Notice:
    doors = [ticket.door_of(grant) for grant in grants]
    line = f"It ends on {wording.moment(end, doors[0].zone, ticket.now)}."
    return _about(ticket, doors, "Ending soon", line, offers=(Offer.EXTEND,))


def no_longer_eligible(person: Person, rule: Rule, ticket: Ticket) -> Notice:
    lines = (
        f"{person.name} has left the user group that may ask under “{rule.name}”.",
        f"This stays until it ends, unless you revoke it: {progress.asked(ticket)}.",
    )
    return _about(ticket, ticket.doors, "Still in force", *lines, offers=(Offer.REVOKE,))


def held(grant: Grant, ticket: Ticket) -> Notice:
    lines = (f"{progress.terms_of(ticket, grant)}, for {wording.full_name(ticket.holder)}.", said(grant.cause))
    return _about(ticket, [ticket.door_of(grant)], "Held", *lines, offers=(Offer.RESTORE, Offer.REVOKE))


def revoked(order: Order, door: Door, holder: Holder, by: str, remains: str) -> Notice:
    """`by` is the name of whoever revoked it, or “you”."""
    lines = tuple(filter(None, (said(order.cause, names={order.by or "": by}), remains)))
    footer = wording.footer(f"Request {order.request_id}" if order.request_id else "", wording.zone_of([door]))
    offers = (Offer.ASK_AGAIN,) if order.request_id and holder.is_reader else ()
    return Notice(f"Revoked: {door.label}{wording.for_whom(holder)}", lines, order.request_id, offers, footer)


def _about(
    ticket: Ticket, doors: Sequence[Door], outcome: str, *lines: str | Phrase, offers: tuple[Offer, ...] = ()
) -> Notice:
    """“Granted: Lab for Jo Silva”. Only those who could use an offer get it."""
    request, holder = ticket.request, ticket.holder
    headline = f"{outcome}: {wording.listed(door.label for door in doors)}{wording.for_whom(holder)}"
    unable = holder.is_reader and holder.person and (request.restricts or holder.person.status is not Status.MEMBER)
    if unable or holder.has_left:
        offers = tuple(one for one in offers if one not in (Offer.EXTEND, Offer.ASK_AGAIN))
    footer = wording.footer(f"Request {request.id}", wording.zone_of(doors))
    return Notice(headline, tuple(filter(None, lines)), request.id, offers, footer)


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
        f"Request {number} stays with {old}, because moving it could uncover more. To end it: /access revoke {number}"
        for number in staying
    )
    return Notice(summary, tuple(lines)) if lines else None
