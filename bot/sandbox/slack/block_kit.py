"""What Block Kit accepts as blocks, messages, views and acknowledgements."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.element_shapes import (
    BUTTONS,
    DATETIME_PICKER,
    ID,
    IMAGE,
    MULTI_SELECTS,
    OPTION,
    OPTION_GROUP,
    PICKERS,
    TEXT_INPUTS,
    URL,
    options_in,
    plain_text,
    text,
    text_kinds,
)
from bot.sandbox.slack.errors import Violation
from bot.sandbox.slack.shapes import (
    Shape,
    array,
    boolean,
    exactly_one,
    integer,
    one_of,
    record,
    refined,
    satisfying,
    string,
    tagged,
)

MAX_VIEW_BYTES = 250_000


def require(shape: Shape, value: Any, path: str, error: str = "invalid_arguments") -> None:
    if problems := list(shape(value, path)):
        raise Violation(error, *problems)


def elements_of(block: Json) -> list[Json]:
    """The block's interactive elements."""
    if block["type"] == "actions":
        return list(block["elements"])
    element = block.get("element") or block.get("accessory")
    return [element] if element and element["type"] != "image" else []


def _repeated(items: Iterable[Json], key: str, path: str) -> Iterator[str]:
    counts = Counter(item[key] for item in items if key in item)
    return (f"{path} has a duplicate {key}: {value!r}" for value, count in counts.items() if count > 1)


def _ids_are_unique(blocks: list[Json], path: str) -> Iterator[str]:
    yield from _repeated(blocks, "block_id", path)
    for index, block in enumerate(blocks):
        yield from _repeated(elements_of(block), "action_id", f"{path}/{index}")


def _one_focus(blocks: list[Json], path: str) -> Iterator[str]:
    if sum(element.get("focus_on_load", False) for block in blocks for element in elements_of(block)) > 1:
        yield f"{path} has more than one focus_on_load"


def _inputs_have_submit(view: Json, path: str) -> Iterator[str]:
    if "submit" not in view and any(block["type"] == "input" for block in view["blocks"]):
        yield f"{path} has an input but no submit"


def _small_enough(view: Json, path: str) -> Iterator[str]:
    if len(json.dumps(view, ensure_ascii=False).encode(errors="replace")) > MAX_VIEW_BYTES:
        yield f"{path} is larger than 250 kB"


def _block(required: dict[str, Shape], **optional: Shape) -> Shape:
    return record(required, {"block_id": ID, **optional})


_STYLED = {"style": record({}, dict.fromkeys(("bold", "italic", "strike", "code"), boolean))}
_RICH_SPANS = {
    "text": record({"text": string(40_000)}, _STYLED),
    "link": record({"url": URL}, _STYLED | {"text": string(3000)}),
    "emoji": record({"name": ID}),
    "user": record({"user_id": ID}, _STYLED),
    "usergroup": record({"usergroup_id": ID}, _STYLED),
    "channel": record({"channel_id": ID}, _STYLED),
    "broadcast": record({"range": one_of("here", "channel", "everyone")}),
}
_RICH_LINE = record({"elements": array(tagged(_RICH_SPANS), 1000)}, {"border": integer(0, 1)})
_RICH_PARTS = {
    "rich_text_section": _RICH_LINE,
    "rich_text_quote": _RICH_LINE,
    "rich_text_preformatted": _RICH_LINE,
    "rich_text_list": record(
        {
            "style": one_of("bullet", "ordered"),
            "elements": array(tagged({"rich_text_section": _RICH_LINE}), 1000),
        },
        {"indent": integer(0, 8), "border": integer(0, 1)},
    ),
}
_BLOCKS = {
    "section": refined(
        _block(
            {},
            text=text(3000),
            fields=array(text(2000), 10),
            accessory=tagged(BUTTONS | PICKERS | MULTI_SELECTS | IMAGE),
            expand=boolean,
        ),
        satisfying(lambda block: "text" in block or "fields" in block, "given text or fields"),
    ),
    "header": _block({"text": plain_text(150)}),
    "divider": _block({}),
    "image": _block({"image_url": URL, "alt_text": string(2000)}, title=plain_text(2000)),
    "context": _block({"elements": array(tagged(text_kinds(3000) | IMAGE), 10)}),
    "actions": _block({"elements": array(tagged(BUTTONS | PICKERS | DATETIME_PICKER), 25)}),
    "input": _block(
        {
            "label": plain_text(2000),
            "element": tagged(PICKERS | DATETIME_PICKER | MULTI_SELECTS | TEXT_INPUTS),
        },
        hint=plain_text(2000),
        optional=boolean,
        dispatch_action=boolean,
    ),
    "rich_text": _block({"elements": array(tagged(_RICH_PARTS), 1000)}),
}


def _blocks(most: int) -> Shape:
    return refined(array(tagged(_BLOCKS), most, 0), _ids_are_unique, _one_focus)


_VIEW = {"callback_id": string(255, 0), "private_metadata": string(3000, 0), "external_id": ID}
_MODAL = record(
    {"title": plain_text(24), "blocks": _blocks(100)},
    _VIEW
    | {
        "submit": plain_text(24),
        "close": plain_text(24),
        "clear_on_close": boolean,
        "notify_on_close": boolean,
    },
)

MESSAGE_BLOCKS = _blocks(50)
METADATA = record({"event_type": ID, "event_payload": satisfying(lambda value: isinstance(value, dict), "an object")})
MODAL = tagged({"modal": refined(_MODAL, _inputs_have_submit, _small_enough)})
HOME = tagged({"home": refined(record({"blocks": _blocks(100)}, _VIEW), _small_enough)})
SUGGESTIONS = refined(
    record({}, {"options": array(OPTION, 100, 0), "option_groups": array(OPTION_GROUP, 100, 0)}),
    exactly_one("options", "option_groups"),
    satisfying(lambda answer: len(options_in(answer)) <= 100, "at most 100 options"),
)


def submission_ack(input_block_ids: Iterable[str]) -> Shape:
    errors = refined(record({}, dict.fromkeys(input_block_ids, string(2000))), satisfying(bool, "at least one error"))
    return tagged(
        {
            "errors": record({"errors": errors}),
            "update": record({"view": MODAL}),
            "push": record({"view": MODAL}),
            "clear": record({}),
        },
        tag="response_action",
    )
