"""A request's card, and the buttons on it that lists show too."""

from bot.access.lifecycle import REVOCABLE, GrantState
from bot.access.people import is_usergroup
from bot.access.requests import Recipient, Request
from bot.access.terms import Rank
from bot.access.ticket import Ticket
from bot.language import effects, progress, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, fields, heading, markup, monospace, note, paragraphs
from bot.workflow.models import Card

_MOST_PICTURES = 10


def request_card(card: Card) -> Drawing:
    ticket, request, doors = card.ticket, card.ticket.request, card.ticket.doors
    kind = "🚨 Emergency request" if request.emergency else "Request"
    title = f"{kind} {request.id}: {progress.subject_line(ticket)}"
    standing_notes = (
        () if request.is_waiting else (line for one in card.effects for line in effects.standing_notes(one))
    )
    blocks = [
        heading(title),
        fields(
            [
                ("For", _recipient(ticket)),
                ("Doors" if len(doors) > 1 else "Door", wording.listed(door.label for door in doors)),
                ("Level", wording.rank(Rank(request.ask.level, request.ask.remote))),
                ("When", _times(ticket)),
            ]
        ),
        *paragraphs(f"Reason: {request.reason}", progress.fence_note(ticket)),
        *(_effects(card) if request.is_waiting else ()),
        *paragraphs(progress.standing(ticket), *(progress.progress(ticket, grant) for grant in ticket.grants)),
        *note(*dict.fromkeys(standing_notes)),
        *buttons(*decision_buttons(request), *_grant_buttons(ticket)),
        _footer(card),
    ]
    return Drawing(title, blocks)


def decision_buttons(request: Request) -> list[Button]:
    if not request.is_waiting:
        return [Button("Sign off", Action.SIGN_OFF, request.id, "primary")] if request.awaits_sign_off else []
    return [
        Button("Approve", Action.APPROVE, request.id, "primary"),
        Button("Adjust", Action.ADJUST, request.id),
        Button("Deny", Action.DENY, request.id, "danger"),
    ]


def retry_buttons(ticket: Ticket) -> list[Button]:
    if any(grant.state is GrantState.HELD for grant in ticket.grants):
        return [Button("Restore", Action.RESTORE, ticket.request.id)]
    stuck = any(grant.can_be_retried for grant in ticket.grants)
    return [Button("Retry", Action.RETRY, ticket.request.id)] if stuck else []


def _grant_buttons(ticket: Ticket) -> list[Button]:
    offered = retry_buttons(ticket)
    if any(grant.state in REVOCABLE for grant in ticket.grants):
        offered.append(Button("Revoke", Action.REVOKE, ticket.request.id))
    return offered


def _recipient(ticket: Ticket) -> str:
    request, name = ticket.request, wording.full_name(ticket.holder)
    requester = ticket.names[request.requester]
    if request.recipient is Recipient.VISITOR and not request.restricts:
        return f"{name}, a visitor hosted by {requester}"
    return name if request.recipient is Recipient.SELF else f"{name}, asked for by {requester}"


def _times(ticket: Ticket) -> str:
    """Once a request is decided, its times stay worded as they were then."""
    request, grants = ticket.request, ticket.grants
    then = ticket.now if request.is_waiting else max((grant.approved_at for grant in grants), default=request.filed_at)
    if not grants:
        return wording.asked_time(request.ask, ticket.doors, then)
    schedules = (grant.terms.schedule for grant in grants)
    return "; ".join(dict.fromkeys(wording.schedule(one, one.zone, then) for one in schedules))


def _effects(card: Card) -> list[Block]:
    """Every door's effect and warnings fit in a message. With many doors, the pictures give way to them."""
    blocks = []
    for effect in card.effects:
        door, notes = effect.door, effects.warnings(effect, card.other_groups[effect.door.id])
        blocks.append(
            fields([(f"{door.label} today", effects.today(effect)), ("Afterwards", effects.afterwards(effect))])
        )
        if len(card.effects) <= _MOST_PICTURES:
            legend = f"Seven days afterwards ({door.zone}). Each mark is two hours, and + is a day that changes."
            blocks += [*monospace(effects.picture(effect)), *note(legend, *notes)]
        else:
            blocks += note(*notes)
    return blocks


def _footer(card: Card) -> Block:
    ticket, request = card.ticket, card.ticket.request
    lines = [f"Rule: {progress.rule_name(request)}."]
    if request.approvals_needed > 1:
        lines.append(f"It takes {request.approvals_needed} approvals.")
    if request.revises:
        old = f"request {request.replaces}" if request.replaces else "a record made in Tedee"
        lines.append(
            f"Once approved, it takes the place of {old}." if request.is_waiting else f"Filed to replace {old}."
        )
    if request.filed_by:
        lines.append(f"Filed by {ticket.names[request.filed_by]}.")
    if request.original:
        doors = [ticket.catalog.doors[one] for one in request.original.doors]
        lines.append(f"Adjusted. First asked for: {wording.asked(request.original, doors, request.filed_at)}.")
    if request.is_open and request.reminded:
        lines.append(f"Reminder: open since {wording.moment(request.filed_at, ticket.doors[0].zone)}.")
        if request.escalated:
            lines.append("It has gone to the admins.")
    [footer] = note(" ".join(lines))
    if request.is_open:
        footer["elements"].append(_call_for_approvers(card))
    return footer


def _call_for_approvers(card: Card) -> Block:
    request = card.ticket.request
    others = [one for one in card.deciders if one not in request.involved]
    mentions = [f"<!subteam^{one}>" if is_usergroup(one) else f"<@{one}>" for one in others]
    alarm = "<!here> " if request.emergency else ""
    return markup(f"{alarm}Approvers: {' '.join(mentions[:50])}")
