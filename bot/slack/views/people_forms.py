"""The confirmations of what an admin does to one whole person."""

from bot.access.steps import SetAddress
from bot.language import links
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, paragraphs


def link_form(step: SetAddress, subject: str) -> Block:
    blocks = [heading(links.question(step)), *paragraphs(*links.preview(step))]
    submit = "Link" if step.person.link else "Unlink"
    return modal("Address in Tedee", blocks, submit=submit, callback=Action.LINK_ADDRESS, subject=subject)
