"""Someone at a Slack client: what they can do and what they see."""

import re
from collections.abc import Mapping
from typing import Any

from bot.sandbox.slack.controls import Control
from bot.sandbox.slack.directory import Json, User
from bot.sandbox.slack.element_shapes import options_in
from bot.sandbox.slack.forgeries import forged_card, forged_modal
from bot.sandbox.slack.interactions import COMMAND, Interactions
from bot.sandbox.slack.surfaces import Message, View
from bot.sandbox.slack.typed_text import escape_typed
from bot.sandbox.slack.workspace import Workspace

# An app may redraw a form after its ack, and nobody reaches the next field sooner than this.
_GLANCE_SECONDS = 0.25


class Person:
    def __init__(self, workspace: Workspace, user: User, send: Interactions) -> None:
        self._workspace = workspace
        self._user = user
        self._send = send
        self.id = user.id
        self.dm_channel = workspace.dm_channel(user.id).id

    @property
    def modals(self) -> list[View]:
        with self._workspace.lock:
            return list(self._workspace.modal_stacks[self.id])

    @property
    def modal(self) -> View | None:
        return next(reversed(self.modals), None)

    @property
    def home(self) -> View | None:
        return self._workspace.homes.get(self.id)

    @property
    def dms(self) -> list[Message]:
        """What the app has sent to this person. `sees(dm_channel)` has both sides."""
        return [message for message in self._workspace.messages(self.dm_channel) if message.from_app]

    @property
    def shortcuts(self) -> dict[str, str]:
        return {} if self._user.guest or self._user.outsider else self._workspace.shortcuts

    @property
    def ephemerals(self) -> list[Message]:
        with self._workspace.lock:
            timelines = self._workspace.timelines.values()
            mine = [each for timeline in timelines for each in timeline.values() if each.only_for == self.id]
        return sorted(mine, key=lambda message: message.ts)

    def sees(self, channel_id: str) -> list[Message]:
        with self._workspace.lock:
            timeline = self._workspace.timelines[channel_id].values()
            return [message for message in timeline if message.only_for in (None, self.id)]

    def command(self, text: str = "", *, raw: bool = False, channel: str | None = None) -> Message | None:
        """Types the command, by default in the DM with the app, or in a channel if that is read-only.

        Returns the reply that the ack carries.
        """
        if self._user.outsider:
            raise PermissionError("People from another workspace cannot run this workspace's commands.")
        text = re.sub(rf"^{COMMAND}(\s|$)", "", text)
        sent = text if raw else escape_typed(text.strip(), self._workspace, with_handles=True)
        channel = channel or self._usual_channel()
        if channel == self.dm_channel:
            self._require_composer()
        return self._send.command(sent, channel)

    def message(self, text: str, *, raw: bool = False) -> Message:
        """Writes to the app. It may answer after its ack, so after this returns. Without an ack the post stays."""
        self._require_composer()
        return self._send.message(self._composed(text, raw), self.dm_channel)

    def edit(self, message: Message, text: str, *, raw: bool = False) -> None:
        if message.author != self.id:
            raise PermissionError("People can edit only their own messages.")
        self._send.edit(message, self._composed(text, raw))

    def shortcut(self, callback_id: str) -> None:
        if self._user.guest or self._user.outsider:
            raise PermissionError("Slack offers global shortcuts only to full members of the workspace.")
        if callback_id not in self.shortcuts:
            raise LookupError(f"The app has no shortcut {callback_id!r}.")
        self._send.shortcut(callback_id)

    def open_home(self) -> View | None:
        """Opens the Home tab, and gives the app until the deadline to publish it afresh."""
        before = self.home and self.home.hash
        self._send.home_opened()
        self._workspace.wait_for(lambda: self.home and self.home.hash != before)
        return self.home

    def click(self, surface: Message | View, label: str, *, near: str | None = None) -> None:
        self._operate(surface, surface.button(label, near), None)

    def press(self, surface: Message | View, block_id: str, action_id: str, value: Any = None) -> None:
        """Operates any element. Options are named by their value; external ones must have been suggested."""
        control = surface.control(block_id, action_id)
        offered = _offered(surface, control)
        self._operate(surface, control, _entry(control, value, {each["value"]: each for each in offered}))

    def enter(self, block_id: str, action_id: str, value: Any) -> None:
        """Sets one field of the open modal, in the terms of `press`."""
        self.press(self._await_modal(), block_id, action_id, value)

    def fill(self, values: Mapping[str, Any]) -> None:
        """Sets fields of the open modal by label or block_id, in order. Options are named by their label."""
        for name, value in values.items():
            self._fill_field(*self._await_field(name), value)

    def suggest(self, name: str, query: str) -> list[Json]:
        """Types into an external select, and returns the options that the app offers."""
        return self._suggest(*self._await_field(name), query)

    def submit(self) -> dict[str, str]:
        """Submits the open modal. Returns the errors by label: the client's own, or else the app's."""
        view = self._await_modal()
        with self._workspace.lock:
            if "submit" not in view.definition:
                raise LookupError(f"There is no submit button in {view!r}")
            complaints = {field.key[0]: field.complaint(view.entries.get(field.key)) for field in view.inputs}
            view.block_errors = {block_id: text for block_id, text in complaints.items() if text}
        if not view.block_errors:
            self._send.submission(view, view.state)
        return view.errors

    def close_modal(self) -> None:
        view = self._await_modal()
        cleared = view.definition.get("clear_on_close", False)
        with self._workspace.lock:
            del self._workspace.modal_stacks[self.id][0 if cleared else -1 :]
        if view.definition.get("notify_on_close"):
            self._send.closed(view, cleared=cleared)

    def forge_click(self, action_id: str, value: str | None = None) -> None:
        """Presses a button that is not on screen, as if on an old message in the DM with the app."""
        card = forged_card(self._workspace, self.dm_channel, action_id, value)
        self._send.action(card, card.controls[0], None)

    def forge_submit(self, callback_id: str, private_metadata: str, values: Json) -> dict[str, str]:
        """Submits a modal that is not on screen, with `values` as its state. Returns errors by block_id."""
        view = forged_modal(self._workspace, callback_id, private_metadata, values)
        before = view.hash
        errors = self._send.submission(view, values)
        if view.hash != before:
            with self._workspace.lock:
                self._workspace.modal_stacks[self.id][:] = [view]
        return errors

    def _usual_channel(self) -> str:
        if not self._workspace.released_manifest:
            return self.dm_channel
        with self._workspace.lock:
            return next((id for id, each in self._workspace.channels.items() if not each.private), self.dm_channel)

    def _require_composer(self) -> None:
        if self._user.outsider:
            raise PermissionError("People from another workspace cannot write to this workspace's apps.")
        if self._workspace.released_manifest:
            raise PermissionError("Sending messages to this app has been turned off.")

    def _composed(self, text: str, raw: bool) -> str:
        if not text.strip():
            raise ValueError("Slack does not send an empty message.")
        return text if raw else escape_typed(text.strip(), self._workspace, with_handles=False)

    def _operate(self, surface: Message | View, control: Control, entry: Any) -> None:
        if isinstance(surface, View):
            with self._workspace.lock:
                if surface not in (self.modal, self.home):
                    raise LookupError(f"{self._user.name} is not looking at {surface!r}")
                if control.holds_entry:
                    surface.entries[control.key] = entry
                    surface.block_errors.pop(control.block["block_id"], None)
        if control.dispatches:
            self._send.action(surface, control, entry)

    def _fill_field(self, view: View, field: Control, value: Any) -> None:
        if field.is_external:
            for label in _as_list(value):
                if label not in map(view.option_label, _offered(view, field)):
                    self._suggest(view, field, label)
        before = view.hash
        by_label = {view.option_label(option): option for option in reversed(_offered(view, field))}
        self._operate(view, field, _entry(field, value, by_label))
        if field.dispatches:
            self._workspace.wait_for(lambda: view.hash != before, _GLANCE_SECONDS)

    def _suggest(self, view: View, field: Control, query: str) -> list[Json]:
        if not field.is_external:
            raise LookupError(f"{field.label} is not an external select.")
        if len(query) < field.element.get("min_query_length", 3):
            return []
        options = self._send.suggestions(view, field, query)
        with self._workspace.lock:
            view.suggested[field.key] = options + view.suggested.get(field.key, [])
        return options

    def _await_modal(self) -> View:
        self._workspace.wait_for(lambda: self.modal)
        if (view := self.modal) is None:
            raise LookupError(f"{self._user.name} has no modal open.")
        return view

    def _await_field(self, name: str) -> tuple[View, Control]:
        self._workspace.wait_for(lambda: self.modal and self.modal.field(name))
        view = self.modal
        if view is None or (field := view.field(name)) is None:
            raise LookupError(f"No field {name!r} among {view.labels}" if view else "No modal is open.")
        return view, field


def _as_list(value: Any) -> list[Any]:
    if isinstance(value, list | tuple):
        return list(value)
    return [] if value in (None, "") else [value]


def _offered(surface: Message | View, control: Control) -> list[Json]:
    if isinstance(surface, View) and control.is_external:
        return [*surface.suggested.get(control.key, []), *_as_list(surface.entries.get(control.key))]
    return options_in(control.element)


def _entry(control: Control, value: Any, options: dict[str, Json]) -> Any:
    items = _as_list(value)
    if control.takes_options:
        if unknown := [item for item in items if item not in options]:
            raise LookupError(f"{control.label} offers {sorted(options)}, not {unknown}")
        items = [options[item] for item in items]
    if len(items) > 1 and not control.takes_many:
        raise ValueError(f"{control.label} takes one value, not {value!r}")
    entry = items if control.takes_many else next(iter(items), None)
    control.check_enterable(entry)
    return entry
