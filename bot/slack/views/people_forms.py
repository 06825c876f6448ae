"""The confirmations of what an admin does to one whole person."""

from collections.abc import Sequence

from bot.access.people import Person
from bot.access.steps import BeginOffboarding, SetAddress
from bot.language import links, offboarding, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, heading, modal, note, paragraphs
from bot.slack.views.inputs import Values, reason_field
from bot.workflow import models as m

# After the person in a subject: it holds only while that is nobody active in Slack. This is in posted buttons.
ABSENT = "absent"


def link_form(step: SetAddress, subject: str) -> Block:
    blocks = [heading(links.question(step)), *(block for lines in links.preview(step) for block in paragraphs(*lines))]
    submit = "Link" if step.person.link else "Unlink"
    return modal("Address in Tedee", blocks, submit=submit, callback=Action.LINK_ADDRESS, subject=subject)


def offboarding_form(step: BeginOffboarding, values: Values) -> Block:
    begun = step.offboarding
    blocks = [heading(offboarding.question(begun))]
    for title, lines in offboarding.holdings(step):
        blocks += [heading(title), *paragraphs(*(f"• {line}" for line in lines))]
    blocks += [
        *note(*offboarding.cautions(step), wording.zone_of(one.door for one in step.holdings.places)),
        reason_field(values.get("reason", ""), optional=True),
    ]
    subject = f"{begun.who} {ABSENT}" if begun.absent else begun.who
    return modal("Offboard", blocks, submit="Remove everything", callback=Action.OFFBOARD, subject=subject)


def offer_to_offboard(leaver: Person, remains: Sequence[m.Row]) -> list[Button]:
    removable = any(isinstance(row, m.LeftRecordRow | m.LeftGroupRow | m.HostedRow) for row in remains)
    return [Button("Remove the rest", Action.OFFBOARD, f"{leaver.id} {ABSENT}", "danger")] if removable else []
