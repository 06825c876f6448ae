"""Input blocks, and reading them back. Each block has one element, whose action id is the block's id."""

from collections.abc import Iterable, Mapping
from typing import Any

from bot.language.wording import shorten
from bot.slack.views.blocks import Block, plain

Values = Mapping[str, Any]


def option(value: object, label: str) -> Block:
    # A long name is cut in the middle, since its end may be all that tells it from another.
    text = label if len(label) <= 75 else f"{shorten(label, 55)}{label[-20:]}"
    return {"value": str(value), "text": plain(text.strip() or str(value))}


def field(
    name: str,
    label: str,
    kind: str,
    *,
    optional: bool = False,
    redraws: bool = False,
    hint: str = "",
    **element: object,
) -> Block:
    """`element` holds the element's own keys. Those that are empty are left out."""
    given = {key: value for key, value in element.items() if value not in (None, "", [])}
    block = {
        "type": "input",
        "block_id": name,
        "label": plain(label),
        "optional": optional,
        "dispatch_action": redraws,
        "element": {"type": kind, "action_id": name, **given},
    }
    return block | ({"hint": plain(hint)} if hint else {})


def select(
    name: str, label: str, choices: Mapping[str, str], chosen: str, *, redraws: bool = False, hint: str = ""
) -> Block:
    options = {value: option(value, text) for value, text in choices.items()}
    return field(
        name,
        label,
        "static_select",
        redraws=redraws,
        hint=hint,
        options=list(options.values()),
        initial_option=options.get(chosen),
    )


def checkboxes(name: str, label: str, choices: Mapping[str, str], ticked: Iterable[str], hint: str = "") -> Block:
    options = {value: option(value, text) for value, text in choices.items()}
    initial = [options[value] for value in ticked if value in options]
    return field(
        name, label, "checkboxes", optional=True, hint=hint, options=list(options.values()), initial_options=initial
    )


def reason_field(text: str = "", *, optional: bool = False) -> Block:
    # Slack's own limit. The bot's is lower, and is explained beside the field without losing the text.
    return field("reason", "Reason", "plain_text_input", optional=optional, multiline=True, initial_value=text[:3000])


def entered_reason(values: Values) -> str:
    return str(values.get("reason", "")).strip()


def entered(view: Mapping[str, Any]) -> Values:
    """What a modal holds, by block: text, or a list of texts. Empty inputs are left out."""
    values = {}
    for name, elements in view["state"]["values"].items():
        for state in elements.values():
            value = next((value for key, value in state.items() if key == "value" or key.startswith("selected_")), None)
            if isinstance(value, list):
                values[name] = [one["value"] if isinstance(one, dict) else one for one in value]
            elif value:
                values[name] = value["value"] if isinstance(value, dict) else value
    return values
