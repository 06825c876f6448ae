"""A request's card, what is behind its Details, and the buttons on it that lists show too."""

from collections.abc import Callable, Iterable

from bot.access.effect import Effect
from bot.access.lifecycle import REVOCABLE, UNFINISHED, GrantState
from bot.access.messages import Phrase
from bot.access.requests import Recipient, Request
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import effects, memberships, progress, secret, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import (
    Block,
    Button,
    Drawing,
    buttons,
    footnote,
    heading,
    mentions,
    monospace,
    note,
    paragraphs,
    prose,
)
from bot.workflow.models import Card

_MOST_PICTURES = 10
# A longer reason would push the buttons off a phone's screen. Details has all of it.
_REASON_ON_A_CARD = 200


def request_card(card: Card, *, detailed: bool = False) -> Drawing:
    ticket, request = card.ticket, card.ticket.request
    reason = request.reason if detailed else brief(request.reason)
    terms = f"{wording.gives(request.ask, request.principal.means)} · {_times(ticket)}"
    more = (
        [Button("Details", Action.DETAILS, request.id)]
        if not detailed and (card.effects or reason != request.reason)
        else []
    )
    # The headline of a narrowing says who did it.
    status = [] if request.narrows else progress.decision_on(ticket)
    blocks = [
        *prose(_headline(card), [terms], [f"“{reason}”"], bold=1),
        *paragraphs(progress.fence_note(ticket) if card.in_full else "", *secret.warnings(ticket), *unusual(card)),
        *(_details(card) if detailed else ()),
        *prose(status, [reminder(ticket)], *([line] for line in progress.progress(ticket))),
        *buttons(*decision_buttons(request), *_grant_buttons(ticket), *more),
        *_footer(card),
    ]
    kind = "🚨 Emergency request" if request.emergency else "Request"
    return Drawing(f"{kind} {request.id}: {progress.subject_line(ticket)}", blocks, _calls_on(card))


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
    offered, states = retry_buttons(ticket), {grant.state for grant in ticket.grants}
    if not states.isdisjoint(REVOCABLE):
        offered.append(Button("Revoke", Action.REVOKE, ticket.request.id))
    ended = states and states.isdisjoint((*UNFINISHED, GrantState.REPLACED))
    if ended and not (ticket.request.restricts or ticket.holder.has_left):
        offered.append(Button("Ask again", Action.ASK_AGAIN, ticket.request.id))
    return offered


def brief(reason: str) -> str:
    lines = reason.split("\n")
    return wording.shorten(reason if len(lines) <= 4 else "\n".join(lines[:4]) + "…", _REASON_ON_A_CARD)


def _headline(card: Card) -> Phrase:
    """“Jo asks for Lab for a visitor, ana@example.org”."""
    ticket, request = card.ticket, card.ticket.request
    asker: Phrase = (
        ["You"] if request.author == ticket.reader else progress.people([request.author], ticket.names, None)
    )
    asks = "asked" if not request.is_waiting else "ask" if request.author == ticket.reader else "asks"
    revision = "to extend" if card.extends else "to change"
    wish = "for emergency access to" if request.emergency else revision if request.revises else "for"
    doors = wording.listed(door.label for door in ticket.doors)
    if request.team:
        return [
            *asker,
            f" joined the Slack user group that {ticket.doors[0].name} follows",
        ]
    if ticket.doors[0].group:
        wish, doors = f"{revision} a membership of" if request.revises else "to join", ticket.doors[0].name
        if request.subject != request.author and not request.revises:
            return [*asker, f" {asks} to put ", *progress.subject(ticket), f" into {doors}"]
    line: Phrase = [
        "🚨 " * request.emergency,
        *asker,
        f" {'narrowed' if request.narrows else f'{asks} {wish}'} {secret.a_secret_for(request)}{doors}",
    ]
    if request.subject == request.author:
        return line
    visitor = request.recipient is Recipient.VISITOR and not request.restricts
    host = [", hosted by ", *progress.people([request.requester], ticket.names, ticket.reader)]
    return [
        *line,
        " for a visitor, " if visitor else " for ",
        *progress.subject(ticket),
        *(host if visitor and request.filed_by else ()),
    ]


def _times(ticket: Ticket) -> str:
    """Once a request is decided, its times stay worded as they were then."""
    request, grants = ticket.request, ticket.grants
    then = ticket.now if request.is_waiting else max((grant.approved_at for grant in grants), default=request.filed_at)
    if not grants:
        return wording.asked_time(request.ask, ticket.doors, then)
    schedules = (grant.terms.schedule for grant in grants)
    return "; ".join(dict.fromkeys(wording.schedule(one, one.zone, then) for one in schedules))


def reminder(ticket: Ticket) -> str:
    request = ticket.request
    if not request.is_open:
        return ""
    if not request.reminded:
        return (
            "Too few of its approvers are there, so it is with the admins too, who may decide it." * request.escalated
        )
    since = wording.moment(request.filed_at, ticket.doors[0].zone, ticket.now)
    return f"Reminder: open since {since}{', and now with the admins too, who may decide it' * request.escalated}."


def unusual(card: Card) -> list[str]:
    """What the person has there already, and each warning. Doors with the same one share a line."""
    request = card.ticket.request
    if not request.is_waiting:
        return _marked("⚠️ ", _by_door(card, effects.standing_notes))
    if card.ticket.doors[0].group:
        return _membership(card)
    has = _by_door(card, lambda effect: [effects.today(effect) if effects.has_any(effect) else ""])
    level = request.ask.level
    return [
        f"⚠️ {level.label} level can also manage other people's access." if level > Level.GUEST else "",
        *(f"Now at {doors}: {line}." if doors else f"Now: {line}." for line, doors in has.items()),
        *_marked("", _by_door(card, lambda effect: [effects.gain(effect)])),
        *_marked("⚠️ ", _by_door(card, effects.warnings)),
    ]


def _membership(card: Card) -> list[str]:
    ticket, request = card.ticket, card.ticket.request
    rules = wording.listed(f"“{name}”" for name in (request.rule, *request.other_rules))
    invitation = (
        f"{wording.who(ticket.holder, 'is')} not in the Tedee organization yet, and a group takes only those who "
        "are. Approving this sends an invitation."
    )
    return [
        *(line for effect in card.effects for line in memberships.joining(effect)),
        invitation if card.invites else "",
        f"It takes the approvers of each of these rules: {rules}." if request.other_rules else "",
    ]


def _marked(mark: str, lines: dict[str, str]) -> list[str]:
    return [f"{mark}{doors}: {line}" if doors else f"{mark}{line}" for line, doors in lines.items()]


def _by_door(card: Card, lines_of: Callable[[Effect], Iterable[str]]) -> dict[str, str]:
    """Each line, with the doors that it is true of. They go unnamed if that is all of them."""
    doors: dict[str, list[str]] = {}
    for effect in card.effects:
        for line in filter(None, lines_of(effect)):
            doors.setdefault(line, []).append(effect.door.label)
    everywhere = len(card.ticket.doors)
    return {line: "" if len(labels) == everywhere else wording.listed(labels) for line, labels in doors.items()}


def _details(card: Card) -> list[Block]:
    """Doors that fare alike share a part. With many parts, the pictures give way to the words."""
    parts: dict[tuple[str, tuple[str, ...], tuple[str, ...]], list[str]] = {}
    if card.ticket.doors[0].group:
        return note(*(effects.upkeep(one.door, one.after, one.now) for one in card.effects))
    for effect in card.effects:
        text = (
            f"Afterwards: {effects.afterwards(effect)}."
            if card.ticket.request.is_waiting
            else f"Now: {effects.today(effect)}."
        )
        others = card.other_groups.get(effect.door.id, ())
        notes = (effects.upkeep(effect.door, effect.after, effect.now), effects.group_instead(effect, others))
        parts.setdefault((text, tuple(effects.picture(effect)), notes), []).append(effect.door.label)
    blocks = []
    for (text, week, notes_), labels in parts.items():
        picture = monospace(list(week)) if len(parts) <= _MOST_PICTURES else []
        blocks += [heading(wording.listed(labels), text), *picture, *note(*notes_)]
    legend = f"Each mark is two hours{', and + is a day that changes' * card.ticket.request.is_waiting}."
    return [*blocks, *note(legend if 0 < len(parts) <= _MOST_PICTURES else "")]


def _footer(card: Card) -> list[Block]:
    ticket, request = card.ticket, card.ticket.request
    parts = [f"Request {request.id}", request.rule, wording.zone_of(ticket.doors)]
    if request.approvals_needed > 1 and request.is_waiting and not request.other_rules:
        parts.append(f"takes {request.approvals_needed} approvals")
    if request.revises:
        parts.append(f"replaces {f'request {request.replaces}' if request.replaces else 'a record made in Tedee'}")
    if request.original:
        doors = [ticket.catalog.doors[one] for one in request.original.doors]
        parts.append(f"adjusted from {wording.asked(request.original, doors, request.filed_at)}")
    if any(effects.upkeep(one.door, one.after, one.now) for one in card.effects):
        parts.append("relies on the bot running")
    return footnote(wording.footer(*parts), _calls_on(card))


def _calls_on(card: Card) -> str:
    request = card.ticket.request
    others = [one for one in card.deciders if one not in request.involved]
    return mentions("<!here> Approvers:" if request.emergency else "Approvers:", others) if request.is_open else ""
