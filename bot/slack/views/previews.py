"""What was understood from a plain line, shown before anything is done."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from bot.access.doors import Door
from bot.access.messages import Phrase
from bot.access.requests import Recipient
from bot.access.schedule import EVERY_DAY
from bot.access.terms import Rank
from bot.access.ticket import Ticket
from bot.language import effects, progress, secret, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, heading, note, paragraphs, prose, say
from bot.workflow.models import Receipt

_ASK_REASON = "What is it for? Reply here, or open the form."
_FILLED_IN = "I have filled in what I understood. Add the rest, such as what it is for, and send it."


def preview(choices: Sequence[tuple[str, Receipt]]) -> Drawing:
    """Each choice has the token that sends it. There are several when a line could mean any of someone's requests."""
    blocks = [heading("Which one do you mean?")] if len(choices) > 1 else []
    for token, what in choices:
        blocks += _cancelling(token, what.cancelled[0]) if what.cancelled else _asking(token, what)
    tickets = [ticket for _, what in choices for ticket in (*what.filed, *what.repeated, *what.cancelled)]
    zone = wording.zone_of(door for ticket in tickets for door in ticket.doors)
    unsent = "nothing has been sent yet" if any(what.filed or what.cancelled for _, what in choices) else ""
    return Drawing("Is this what you mean?", [*blocks, *note(wording.footer(zone, unsent))])


def form_offer(form: Block, token: str, *, lacks_reason: bool) -> Drawing:
    """A message has no way to open a form, but a button has. It shows what stands above the form's first field."""
    lead = list(takewhile(lambda block: block["type"] != "input", form["blocks"]))
    offer = buttons(Button("Open the form", Action.EDIT, token, "primary"))
    blocks = [*(lead or paragraphs(_FILLED_IN)), *paragraphs(_ASK_REASON if lacks_reason else ""), *offer]
    return Drawing("Check it in the form first.", blocks)


def review_offer(door: Door) -> Drawing:
    text = f"Start a review of {door.label}? Its approvers will be asked to keep or revoke each access."
    return say(text, Button("Start review", Action.START_REVIEW, door.id, "primary"))


def _asking(token: str, what: Receipt) -> list[Block]:
    blocks = []
    for ticket in what.filed:
        request = ticket.request
        terms = f"As {wording.a_rank(Rank(request.ask.level, request.ask.remote))}, for “{request.reason}”. "
        if request.principal.is_secret:
            terms = f"For “{request.reason}”. {secret.RISKS[request.principal.means]} "
        decides = progress.who_decides(what.deciders.get(request.id, {}), request.approvals_needed, "will")
        blocks += prose(_question(ticket), [terms, *decides], bold=1)
    repeated = (f"Request {one.request.id} is already filed: {progress.asked(one)}." for one in what.repeated)
    blocks += paragraphs(*repeated, *map(effects.left_out, what.needless))
    send = [Button("Send", Action.SEND, token, "primary")] if what.filed else []
    return [*blocks, *buttons(*send, Button("Edit", Action.EDIT, token))]


def _question(ticket: Ticket) -> Phrase:
    """“Ask for Lab tomorrow, Thu 14 Jan, 14:00–16:00?”"""
    request, doors = ticket.request, wording.listed(door.label for door in ticket.doors)
    verb = "Extend access to" if request.replaces else "🚨 Declare an emergency at" if request.emergency else "Ask for"
    doors = doors if request.replaces else secret.a_secret_for(request) + doors
    if ticket.doors[0].group:
        verb, doors = "Extend the membership of" if request.replaces else "Ask to join", ticket.doors[0].name
    if ticket.holder.is_reader:
        return [f"{verb} {doors} {_times(ticket)}?"]
    visitor = "a visitor, " if request.recipient is Recipient.VISITOR else ""
    return [f"{verb} {doors} for {visitor}", *progress.subject(ticket), f", {_times(ticket)}?"]


def _times(ticket: Ticket) -> str:
    """An extension keeps its start, so only its new end is said."""
    request, ask = ticket.request, ticket.request.ask
    if request.replaces:
        ask = replace(ask, when=replace(ask.when, start=None))
    times = wording.asked_time(ask, ticket.doors, ticket.now, wording.Style.NEAR, at_once=not request.approvals_needed)
    if times == "always":
        return "permanently"
    if ask.when.days != EVERY_DAY and not ask.when.floats:
        return f"every {times}"
    if times.startswith(wording.DAY_NAMES):
        return f"on {times}"
    return f"for {times}" if ask.when.floats or times.startswith("all of") else times


def _cancelling(token: str, ticket: Ticket) -> list[Block]:
    question = f"Cancel request {ticket.request.id}{wording.for_whom(ticket.holder)}?"
    asked = f"{progress.asked(ticket, wording.Style.NEAR)}."
    return [*prose([question], [asked], bold=1), *buttons(Button("Cancel request", Action.SEND, token, "danger"))]
