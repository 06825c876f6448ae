"""Messages that are drawn once: notices, and the answers to commands."""

from bot.access.effect import Effect
from bot.access.messages import Notice
from bot.language import effects, progress, wording
from bot.language.grammar.commands import SUBCOMMANDS, usage_of
from bot.language.grammar.when import EXAMPLES
from bot.language.why import Explanation
from bot.slack.views.blocks import Button, Drawing, buttons, heading, markup, monospace, note, paragraphs
from bot.workflow.models import Receipt


def notice(what: Notice) -> Drawing:
    offers = (Button(offer.title(), offer, what.request_id) for offer in what.offers)
    return Drawing(what.headline, [heading(what.headline), *paragraphs(*what.lines), *buttons(*offers)])


def receipt(what: Receipt) -> Drawing:
    tickets = [*what.filed, *what.repeated]
    lines = []
    for ticket in tickets:
        said = "is already filed" if ticket in what.repeated else "is filed"
        lines.append(f"Request {ticket.request.id} {said}: {progress.asked(ticket)}. {progress.standing(ticket)}")
    withdrawals = [f"/access cancel {one.request.id}" for one in tickets if one.request.is_waiting]
    outlook = "You will get a message with the outcome."
    if withdrawals:
        outlook += f" To withdraw: {wording.listed(withdrawals)}"
    return Drawing(lines[0], [*paragraphs(*lines, *map(effects.needless, what.needless)), *note(outlook)])


def revoking(removals: tuple[Effect, ...]) -> Drawing:
    headline = "Removing the access. You will get a message when Tedee has confirmed it."
    return Drawing(headline, paragraphs(headline, *(line for one in removals for line in effects.removal(one))))


def explanation(why: Explanation) -> Drawing:
    blocks = [
        heading(why.answer.headline, why.answer.outlook),
        *paragraphs(*map(str, why.paths)),
        *paragraphs(*why.notes),
        *monospace(why.week),
        *note(why.source),
    ]
    return Drawing(why.answer.headline, blocks)


def help_text() -> Drawing:
    commands = [f"`{usage_of(name)}`\n{one.does}" for name, one in SUBCOMMANDS.items()]
    words = (
        "*WHO* is me, @person, an email address, or group NAME.\n"
        f"*WHEN* is like: {EXAMPLES}, or permanently. Times are the door's own.\n"
        "*LEVEL* is guest, the default, or admin."
    )
    sections = ["\n".join(["`/access`\nOpen the request form", *commands]), words]
    return Drawing("How to use /access", [{"type": "section", "text": markup(text)} for text in sections])
