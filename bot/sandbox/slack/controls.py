"""One interactive element in its block, and the kind of entry that it holds."""

import re
from dataclasses import dataclass
from typing import Any

from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.element_shapes import DATE, TEXT_INPUTS, TIME
from bot.sandbox.slack.markup import EMAIL

_ENTRY_KEYS = {
    "static_select": "selected_option",
    "external_select": "selected_option",
    "radio_buttons": "selected_option",
    "overflow": "selected_option",
    "multi_static_select": "selected_options",
    "multi_external_select": "selected_options",
    "checkboxes": "selected_options",
    "users_select": "selected_user",
    "multi_users_select": "selected_users",
    "datepicker": "selected_date",
    "timepicker": "selected_time",
    "datetimepicker": "selected_date_time",
    "button": "value",
    **dict.fromkeys(TEXT_INPUTS, "value"),
}
_FORMATS = {"datepicker": DATE, "timepicker": TIME}


@dataclass(frozen=True)
class Control:
    block: Json
    element: Json

    @property
    def kind(self) -> str:
        return str(self.element["type"])

    @property
    def ids(self) -> Json:
        return {"block_id": self.block["block_id"], "action_id": self.element["action_id"]}

    @property
    def key(self) -> tuple[str, str, str]:
        """An entry survives an update of its view for as long as this stays the same."""
        return self.block["block_id"], self.element["action_id"], self.kind

    @property
    def label(self) -> str:
        text = self.block.get("label") or self.element.get("text") or self.element.get("placeholder")
        return str(text["text"] if text else self.block["block_id"])

    @property
    def is_input(self) -> bool:
        return bool(self.block["type"] == "input")

    @property
    def holds_entry(self) -> bool:
        return self.kind not in ("button", "overflow")

    @property
    def takes_options(self) -> bool:
        return _ENTRY_KEYS[self.kind].startswith("selected_option")

    @property
    def takes_many(self) -> bool:
        return _ENTRY_KEYS[self.kind].endswith("s")

    @property
    def is_external(self) -> bool:
        return self.kind.endswith("external_select")

    @property
    def dispatches(self) -> bool:
        return not self.is_input or self.block.get("dispatch_action", False)

    @property
    def initial(self) -> Any:
        return self.element.get("initial_" + _ENTRY_KEYS[self.kind].removeprefix("selected_")) or None

    def state(self, entry: Any) -> Json:
        state = {"type": self.kind, _ENTRY_KEYS[self.kind]: entry or ([] if self.takes_many else None)}
        if "timezone" in self.element:
            state["timezone"] = self.element["timezone"]
        return state

    def check_enterable(self, entry: Any) -> None:
        """Refuses what the client's own widgets give no way to enter."""
        if entry and self.kind in _FORMATS and (problem := next(_FORMATS[self.kind](entry, self.label), None)):
            raise ValueError(problem)
        if self.takes_many and len(entry) > self.element.get("max_selected_items", len(entry)):
            raise ValueError(f"{self.label} takes at most {self.element['max_selected_items']} items.")

    def complaint(self, entry: Any) -> str | None:
        """Why the client would not submit this entry."""
        if not entry or (isinstance(entry, str) and entry.isspace()):
            return None if self.block.get("optional") else "Please complete this required field."
        if self.kind == "plain_text_input":
            least, most = self.element.get("min_length", 0), self.element.get("max_length", 3000)
            return None if least <= len(entry) <= most else f"Enter between {least} and {most} characters."
        if self.kind == "email_text_input" and not re.fullmatch(EMAIL, entry):
            return "Enter a valid email address."
        return self._number_complaint(entry) if self.kind == "number_input" else None

    def _number_complaint(self, entry: str) -> str | None:
        if not re.fullmatch(r"-?\d+(\.\d+)?" if self.element["is_decimal_allowed"] else r"-?\d+", entry):
            return "Enter a valid number."
        least, most = self.element.get("min_value", "-inf"), self.element.get("max_value", "inf")
        return None if float(least) <= float(entry) <= float(most) else "Enter a number within the limits."
