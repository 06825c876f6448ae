"""Messages that are drawn once: notices, and the answers to commands."""

from collections.abc import Sequence
from dataclasses import replace

from bot.access.effect import Effect
from bot.access.inquiry import Inquiry, Tense
from bot.access.lifecycle import UNFINISHED
from bot.access.messages import Notice, Offer, Phrase, WayIn
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.slots import slot_key
from bot.access.ticket import Ticket
from bot.language import effects, progress, refusals, why, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, heading, monospace, note, paragraphs, prose, say
from bot.workflow.models import Receipt

_CAN_ASK_AGAIN = (Cannot.NOT_IN_FORCE, Cannot.NOTHING_TO_RETRY, Forbidden.APPROVALS_GONE)


def notice(what: Notice) -> Drawing:
    offers = (Button(offer.label, offer, what.request_id) for offer in what.offers)
    texts = [line for line in what.lines if isinstance(line, str)]
    phrases = ([line] if isinstance(line, str) else line for line in what.lines)
    body = paragraphs(*texts) if len(texts) == len(what.lines) else prose(*phrases)
    return Drawing(
        what.headline, [heading(what.headline), *body, *buttons(*offers), *_leaving(what.ways_in), *note(what.footer)]
    )


def refusal(text: str, error: Exception, *next_steps: Button) -> Drawing:
    if isinstance(error, Refused) and error.why in _CAN_ASK_AGAIN:
        return say(text, Button("Ask again", Offer.ASK_AGAIN, error.request_id))
    if isinstance(error, Refused) and error.why is Cannot.ALREADY_APPROVED and error.ticket:
        return say(text, Button("Revoke", Action.REVOKE, error.ticket.request.id))
    drawing = say(text, *next_steps)
    if isinstance(error, Refused) and error.why in (Cannot.NO_RECORD, Cannot.NOTHING_ANYWHERE):
        seen = [effect for one in (error, *error.others) for effect in one.effects]
        return replace(drawing, blocks=[*drawing.blocks, *_leaving_after(seen)])
    return drawing


def receipt(what: Receipt) -> Drawing:
    if what.cancelled:
        number = what.cancelled[0].request.id
        return say(f"Request {number} is cancelled.", Button("Ask again", Action.ASK_AGAIN, number))
    tickets, blocks = [*what.filed, *what.repeated], []
    for ticket in tickets:
        request, asked = ticket.request, progress.asked(ticket, wording.Style.NEAR)
        blocks += prose([_filed(what, ticket)], [f"{asked}."], _next(what, ticket), bold=1)
        blocks += buttons(Button("Cancel request", Action.CANCEL, request.id)) if request.is_waiting else []
    zone = wording.zone_of(door for ticket in tickets for door in ticket.doors)
    blocks += [
        *paragraphs(*map(effects.left_out, what.needless)),
        *note(wording.footer(zone, "you will get a message with the outcome")),
    ]
    return Drawing(_filed(what, tickets[0]), blocks)


def revoking(what: Receipt) -> Drawing:
    seen = [*what.effects, *(effect for one in what.left_alone for effect in one.effects)]
    headline = "Removing the access. You will get a message when Tedee has confirmed it."
    lines = [*(line for one in effects.removals(what.effects) for line in one), *refusals.left_alone(what.left_alone)]
    return Drawing(
        headline,
        [
            *paragraphs(headline, *lines),
            *_leaving_after(seen),
            *note(wording.footer(wording.zone_of(one.door for one in what.effects))),
        ],
    )


def explanation(inquiry: Inquiry, until: float | str = "", *, with_week: bool = False) -> Drawing:
    """`until` is the end of the period that was asked about, in seconds."""
    explained, question, offer = why.explain(inquiry, with_week=with_week), inquiry.question, inquiry.offer
    key, present = slot_key(question.door.id, question.principal), question.tense is Tense.PRESENT
    next_steps, decides = [], Phrase()
    if offer:
        when = "" if present and not until else f"{question.at.timestamp():.0f}"
        next_steps.append(Button("Request access", Action.REQUEST_DOOR, f"{when} {until} {key}", "primary"))
        first, *rest = progress.who_decides(offer.deciders, offer.approvals, "would")
        decides = ["If you ask: ", first.replace("It", "it", 1) if isinstance(first, str) else first, *rest]
    ended = [grant for grant in inquiry.grants if grant.state not in UNFINISHED and not grant.restricts]
    if offer and ended and question.holder.is_reader:
        next_steps.append(Button("Ask again", Action.ASK_AGAIN, ended[-1].request_id))
    if present and not with_week and question.forecast.varies:
        next_steps.append(Button("Details", Action.WEEK, key))
    blocks = [
        heading(explained.answer.headline, explained.answer.outlook),
        *paragraphs(*map(str, explained.paths), *explained.notes),
        *monospace(explained.week),
        *prose(decides),
        *buttons(*next_steps),
        *note(explained.source),
    ]
    return Drawing(explained.answer.headline, blocks)


def _leaving_after(seen: Sequence[Effect]) -> list[Block]:
    return _leaving(effects.ways_in((one.after for one in seen), seen[0].now)) if seen else []


def _leaving(ways_in: Sequence[WayIn]) -> list[Block]:
    """A row each, since the buttons in one row cannot share an id."""
    offers = (Button(wording.shorten(f"Remove from {way.name}", 75), Action.REVOKE_RECORD, way.slot) for way in ways_in)
    return [row for offer in offers for row in buttons(offer)]


def _filed(what: Receipt, ticket: Ticket) -> str:
    filed = "already filed" if ticket in what.repeated else "filed"
    return f"Request {ticket.request.id} is {filed}{wording.for_whom(ticket.holder)}."


def _next(what: Receipt, ticket: Ticket) -> Phrase:
    request = ticket.request
    if request.is_waiting and not request.approved_by:
        return progress.who_decides(what.deciders[request.id], request.approvals_needed, "will")
    return progress.decision_on(ticket)
