"""Surfaces that the app never drew, for acting on what is not on screen."""

from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.surfaces import Message, View
from bot.sandbox.slack.workspace import Workspace


def forged_card(workspace: Workspace, channel_id: str, action_id: str, value: str | None) -> Message:
    button = {"type": "button", "text": _plain("Forged"), "action_id": action_id}
    if value is not None:
        button["value"] = value
    card = Message(workspace, channel_id, workspace.new_ts(), workspace.clock())
    card.write({"text": "Forged", "blocks": [{"type": "actions", "elements": [button]}]})
    return card


def forged_modal(workspace: Workspace, callback_id: str, private_metadata: str, values: Json) -> View:
    """Has an input for each block_id in `values`, so that the app may put errors on them."""
    blocks = [
        {"type": "input", "block_id": id, "label": _plain(id), "element": {"type": "plain_text_input"}} for id in values
    ]
    frame = {"type": "modal", "title": _plain("Forged"), "submit": _plain("Submit"), "blocks": blocks}
    return View(workspace, frame | {"callback_id": callback_id, "private_metadata": private_metadata})


def _plain(text: str) -> Json:
    return {"type": "plain_text", "text": text}
