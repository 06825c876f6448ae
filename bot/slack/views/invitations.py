"""The one message that holds a secret. It is written for the visitor, so that the host can forward it as it is."""

from bot.access.people import Means
from bot.language import secret, wording
from bot.slack.views.blocks import Drawing
from bot.workflow.models import Invitation


def invitation(what: Invitation) -> Drawing:
    """It has no button, since a click would send the message back. Its summary shows on a locked phone."""
    holder, means, noun = what.holder, what.holder.principal.means, wording.noun(what.holder.principal)
    shown = {"type": "text", "text": what.secret} if means is Means.PIN else {"type": "link", "url": what.secret}
    spans = [
        {"type": "text", "text": secret.greeting(holder, what.doors), "style": {"bold": True}},
        {"type": "text", "text": f"\n{secret.times(what.schedule, what.now)}\n{secret.HOW[means]}\n"},
        shown | {"style": {"bold": True}},
        {"type": "text", "text": f"\nKeep it to yourself: anyone who has this {noun} gets in."},
    ]
    block = {"type": "rich_text", "elements": [{"type": "rich_text_section", "elements": spans}]}
    return Drawing(f"The {noun}{wording.for_whom(holder)}, from request {what.request_id}", [block])
