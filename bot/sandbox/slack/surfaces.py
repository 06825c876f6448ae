"""Messages and views, as a person reads them and as Slack describes them to the app."""

import secrets
from collections.abc import Iterator
from copy import deepcopy
from datetime import datetime
from typing import Any

from bot.sandbox.slack.block_kit import elements_of
from bot.sandbox.slack.controls import Control
from bot.sandbox.slack.directory import APP_ID, BOT_ID, BOT_USER_ID, TEAM_ID, Directory, Json
from bot.sandbox.slack.markup import Reading, read, read_mrkdwn

_TEXT_TYPES = ("plain_text", "mrkdwn", "rich_text_section", "rich_text_quote", "rich_text_preformatted")
_READING_ORDER = ("title", "label", "text", "fields", "element", "elements", "accessory", "options", "hint")


def _texts(node: Any, *, hidden_too: bool = False) -> Iterator[Json]:
    if isinstance(node, list):
        for item in node:
            yield from _texts(item, hidden_too=hidden_too)
    elif isinstance(node, dict) and node.get("type") in _TEXT_TYPES:
        yield node
    elif isinstance(node, dict):
        keys = list(node) if hidden_too else _visible_keys(node)
        yield from _texts([node.get(key) for key in keys], hidden_too=hidden_too)


def _visible_keys(node: Json) -> list[str]:
    """A menu shows its options, and a button its confirmation, only once it is opened."""
    if "action_id" in node and node["type"] not in ("checkboxes", "radio_buttons"):
        return ["text", "placeholder"]
    return [*_READING_ORDER, "description"]


def _with_ids(blocks: list[Json]) -> list[Json]:
    """Slack makes up the ids that the app leaves out, afresh each time."""
    copies = deepcopy(blocks)
    for block in copies:
        block.setdefault("block_id", secrets.token_urlsafe(6))
        for element in elements_of(block):
            element.setdefault("action_id", secrets.token_urlsafe(6))
    return copies


class Surface:
    def __init__(self, directory: Directory) -> None:
        self._directory = directory
        self.blocks: list[Json] = []

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.text!r}>"

    @property
    def text(self) -> str:
        return self._read(self.blocks)

    @property
    def live_markup(self) -> list[str]:
        texts = _texts(self.blocks, hidden_too=True)
        return [mark for text in texts for mark in read(text, self._directory).live]

    @property
    def controls(self) -> list[Control]:
        return [Control(block, element) for block in self.blocks for element in elements_of(block)]

    @property
    def buttons(self) -> list[str]:
        return [control.label for control in self.controls if control.kind == "button"]

    def control(self, block_id: str, action_id: str) -> Control:
        for control in self.controls:
            if control.key[:2] == (block_id, action_id):
                return control
        raise LookupError(f"No element {action_id!r} in a block {block_id!r} of {self!r}")

    def button(self, label: str, near: str | None) -> Control:
        with self._directory.lock:
            found = [each for each in self.controls if each.kind == "button" and each.label == label]
            if near is not None:
                found = self._nearest(found, near)
            if len(found) != 1:
                wanted = repr(label) if near is None else f"{label!r} near {near!r}"
                raise LookupError(f"{len(found)} buttons match {wanted} among {self.buttons} in:\n{self.text}")
            return found[0]

    def _nearest(self, buttons: list[Control], near: str) -> list[Control]:
        before = {block["block_id"]: prior for prior, block in zip(self.blocks, self.blocks[1:], strict=False)}
        return [button for button in buttons if near in self._read(button.block)] or [
            button for button in buttons if near in self._read(before.get(button.block["block_id"]))
        ]

    def _read(self, node: Any) -> str:
        return "\n".join(read(text, self._directory).text for text in _texts(node))


class Message(Surface):
    def __init__(self, directory: Directory, channel: str, ts: str, at: datetime, only_for: str | None = None) -> None:
        super().__init__(directory)
        self.channel = channel
        self.ts = ts
        self.at = at
        self.only_for = only_for
        self.author = BOT_USER_ID
        self.thread_ts: str | None = None
        self.metadata: Json | None = None
        self.fallback = ""
        self._link_urls = self._link_names = False

    def write(self, content: Json) -> None:
        """Takes the validated arguments of a post or an update."""
        self.blocks = _with_ids(content.get("blocks", []))
        self.fallback = content.get("text", "")[:40_000]
        self.metadata = content.get("metadata", self.metadata)
        self._link_urls = content.get("parse") != "none"
        self._link_names = content.get("parse") == "full" or content.get("link_names", False)

    @property
    def from_app(self) -> bool:
        return self.author == BOT_USER_ID

    @property
    def text(self) -> str:
        return super().text if self.blocks else self._read_fallback().text

    @property
    def live_markup(self) -> list[str]:
        return [*super().live_markup, *self._read_fallback().live]

    def _read_fallback(self) -> Reading:
        return read_mrkdwn(self.fallback, self._directory, link_urls=self._link_urls, link_names=self._link_names)

    def to_json(self, *, with_metadata: bool = True) -> Json:
        author = {"user": self.author, "team": TEAM_ID} | (
            {"bot_id": BOT_ID, "app_id": APP_ID} if self.from_app else {}
        )
        optional = {
            "blocks": self.blocks,
            "thread_ts": self.thread_ts,
            "metadata": self.metadata if with_metadata else None,
        }
        present = {key: value for key, value in optional.items() if value}
        return {"type": "message", "ts": self.ts, "text": self.fallback, **author, **present}


class View(Surface):
    def __init__(self, directory: Directory, definition: Json, previous: "View | None" = None) -> None:
        super().__init__(directory)
        self.id = "V" + secrets.token_hex(5).upper()
        self.root_id: str = previous.root_id if previous else self.id
        self.previous_id: str | None = previous.id if previous else None
        self.entries: dict[tuple[str, str, str], Any] = {}
        self.suggested: dict[tuple[str, str, str], list[Json]] = {}
        self.write(definition)

    def write(self, definition: Json) -> None:
        """Takes a validated view. What was entered outlasts it, and beats new initial values."""
        self.definition = definition
        self.blocks = _with_ids(definition["blocks"])
        self.hash = secrets.token_hex(8)
        self.block_errors: dict[str, str] = {}
        self.entries = {
            field.key: self.entries.get(field.key, field.initial)
            for field in self._fields()
            if field.key in self.entries or field.initial
        }

    @property
    def title(self) -> str:
        return self._read(self.definition.get("title"))

    @property
    def text(self) -> str:
        view = self.definition
        return self._read([view.get("title"), self.blocks, view.get("close"), view.get("submit")])

    @property
    def inputs(self) -> list[Control]:
        return [control for control in self.controls if control.is_input]

    @property
    def labels(self) -> list[str]:
        return [control.label for control in self.inputs]

    @property
    def values(self) -> dict[str, Any]:
        """The entries by label, in the plain form that `Person.fill` takes."""
        with self._directory.lock:
            return {
                field.label: self._plain(self.entries.get(field.key) or ([] if field.takes_many else None))
                for field in self.inputs
            }

    @property
    def errors(self) -> dict[str, str]:
        with self._directory.lock:
            labels = {control.block["block_id"]: control.label for control in self.inputs}
            return {labels.get(id, id): error for id, error in self.block_errors.items()}

    @property
    def state(self) -> Json:
        """The entries as Slack sends them in `state.values`."""
        values: Json = {}
        with self._directory.lock:
            for field in self._fields():
                block_id, action_id, _ = field.key
                values.setdefault(block_id, {})[action_id] = field.state(self.entries.get(field.key))
        return values

    def field(self, name: str) -> Control | None:
        """The field with this label or block_id."""
        found = [field for field in self._fields() if name in (field.label, field.block["block_id"])]
        if len(found) > 1:
            raise LookupError(f"{len(found)} fields match {name!r} in {self!r}")
        return found[0] if found else None

    def option_label(self, option: Json) -> str:
        return self._read(option["text"])

    def _fields(self) -> list[Control]:
        return [control for control in self.controls if control.holds_entry]

    def _plain(self, entry: Any) -> Any:
        if isinstance(entry, list):
            return [self._plain(item) for item in entry]
        return self.option_label(entry) if isinstance(entry, dict) else entry

    def to_json(self) -> Json:
        with self._directory.lock:
            return {
                "callback_id": "",
                "private_metadata": "",
                **self.definition,
                "id": self.id,
                "team_id": TEAM_ID,
                "app_id": APP_ID,
                "bot_id": BOT_ID,
                "blocks": self.blocks,
                "state": {"values": self.state},
                "hash": self.hash,
                "root_view_id": self.root_id,
                "previous_view_id": self.previous_id,
            }
