"""Messages that are drawn once: notices, and the answers to commands."""

from bot.access.requests import RequestState
from bot.language import wording
from bot.language.grammar.commands import SUBCOMMANDS, usage_of
from bot.language.grammar.when import EXAMPLES
from bot.slack.views.blocks import Button, Drawing, buttons, heading, markup, monospace, note, paragraphs
from bot.store.messages import Notice
from bot.workflow.explain import Explanation
from bot.workflow.office import Office
from bot.workflow.requests.decide import standing
from bot.workflow.requests.filing import Filing
from bot.workflow.requests.removal import Removal, preview


def notice(what: Notice) -> Drawing:
    offers = (Button(offer.title(), offer, what.request_id) for offer in what.offers)
    return Drawing(what.headline, [heading(what.headline), *paragraphs(*what.lines), *buttons(*offers)])


def receipt(office: Office, filing: Filing) -> Drawing:
    requests = [*filing.filed, *filing.repeated]
    lines = []
    for request in requests:
        asked = wording.asked(request.ask, office.doors_of(request), office.now())
        said = "is already filed" if request in filing.repeated else "is filed"
        lines.append(f"Request {request.id} {said}: {asked}. {standing(office, request)}")
    withdrawals = [f"/access cancel {one.id}" for one in requests if one.state is RequestState.WAITING]
    outlook = "You will get a message with the outcome."
    if withdrawals:
        outlook += f" To withdraw: {wording.listed(withdrawals)}"
    return Drawing(lines[0], [*paragraphs(*lines, *filing.left_out), *note(outlook)])


def revoking(office: Office, removals: list[Removal]) -> Drawing:
    headline = "Removing the access. You will get a message when Tedee has confirmed it."
    return Drawing(headline, paragraphs(headline, *(line for one in removals for line in preview(office, one))))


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
