"""What Block Kit accepts inside a block: text objects, options and elements."""

from collections.abc import Iterator
from datetime import date
from typing import Any
from zoneinfo import ZoneInfo

from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.shapes import (
    Shape,
    array,
    boolean,
    exactly_one,
    integer,
    matching,
    one_of,
    record,
    refined,
    satisfying,
    string,
    tagged,
)

ID = string(255)
URL = string(3000)


def text_kinds(most: int) -> dict[str, Shape]:
    return {
        "plain_text": record({"text": string(most)}, {"emoji": boolean}),
        "mrkdwn": record({"text": string(most)}, {"verbatim": boolean}),
    }


def text(most: int) -> Shape:
    return tagged(text_kinds(most))


def plain_text(most: int) -> Shape:
    return tagged({"plain_text": text_kinds(most)["plain_text"]})


def options_in(holder: Json) -> list[Json]:
    grouped = [option for group in holder.get("option_groups", []) for option in group["options"]]
    return [*holder.get("options", []), *grouped]


def _is_date(value: Any) -> bool:
    try:
        return bool(date.fromisoformat(value).isoformat() == value)
    except (TypeError, ValueError):
        return False


def _is_zone(value: Any) -> bool:
    try:
        return bool(ZoneInfo(value))
    except (TypeError, ValueError, KeyError, OSError):
        return False


def _initial_options_are_offered(element: Json, path: str) -> Iterator[str]:
    single = [element["initial_option"]] if "initial_option" in element else []
    for option in element.get("initial_options", single):
        if option not in options_in(element):
            yield f"{path} has an initial option that is not exactly one of its options: {option['value']!r}"


def _option(label: Shape, **more: Shape) -> Shape:
    return record({"text": label, "value": string(150)}, {"description": label, **more})


DATE = satisfying(_is_date, "a date as YYYY-MM-DD")
TIME = matching(r"([01]\d|2[0-3]):[0-5]\d", "a time as HH:mm")
OPTION = _option(plain_text(75))
OPTION_GROUP = record({"label": plain_text(75), "options": array(OPTION, 100)})
_RICH_OPTION = _option(text(75))
_STYLE = one_of("primary", "danger")
_ZONE = satisfying(_is_zone, "an IANA zone")
_CONFIRM = record(
    {"title": plain_text(100), "text": text(300), "confirm": plain_text(30), "deny": plain_text(30)},
    {"style": _STYLE},
)
_TRIGGERS = record({"trigger_actions_on": array(one_of("on_enter_pressed", "on_character_entered"), 2)})

_ACTION = {"action_id": ID, "confirm": _CONFIRM}
_CHOICE = _ACTION | {"focus_on_load": boolean}
_PICKER = _CHOICE | {"placeholder": plain_text(150)}
_MULTI = _PICKER | {"max_selected_items": integer(1, 10_000)}
_STATIC = {"options": array(OPTION, 100), "option_groups": array(OPTION_GROUP, 100)}
_STATIC_RULES = exactly_one("options", "option_groups"), _initial_options_are_offered
_EXTERNAL = {"min_query_length": integer(0, 3000)}
_ONE_OPTION = {"initial_option": OPTION}
_MANY_OPTIONS = {"initial_options": array(OPTION, 100)}
_TYPED = {
    "action_id": ID,
    "focus_on_load": boolean,
    "placeholder": plain_text(150),
    "initial_value": string(3000, 0),
    "dispatch_action_config": _TRIGGERS,
}

IMAGE = {"image": record({"image_url": URL, "alt_text": string(2000)})}
BUTTONS = {
    "button": record(
        {"text": plain_text(75)},
        _ACTION | {"value": string(2000), "url": URL, "style": _STYLE, "accessibility_label": string(75)},
    ),
    "overflow": record({"options": array(_option(plain_text(75), url=URL), 5)}, _ACTION),
}
PICKERS = {
    "static_select": refined(record({}, _PICKER | _STATIC | _ONE_OPTION), *_STATIC_RULES),
    "external_select": record({}, _PICKER | _EXTERNAL | _ONE_OPTION),
    "users_select": record({}, _PICKER | {"initial_user": ID}),
    "radio_buttons": refined(
        record({"options": array(_RICH_OPTION, 10)}, _CHOICE | {"initial_option": _RICH_OPTION}),
        _initial_options_are_offered,
    ),
    "checkboxes": refined(
        record({"options": array(_RICH_OPTION, 10)}, _CHOICE | {"initial_options": array(_RICH_OPTION, 10)}),
        _initial_options_are_offered,
    ),
    "datepicker": record({}, _PICKER | {"initial_date": DATE}),
    "timepicker": record({}, _PICKER | {"initial_time": TIME, "timezone": _ZONE}),
}
DATETIME_PICKER = {"datetimepicker": record({}, _CHOICE | {"initial_date_time": integer(10**9, 10**10 - 1)})}
MULTI_SELECTS = {
    "multi_static_select": refined(record({}, _MULTI | _STATIC | _MANY_OPTIONS), *_STATIC_RULES),
    "multi_external_select": record({}, _MULTI | _EXTERNAL | _MANY_OPTIONS),
    "multi_users_select": record({}, _MULTI | {"initial_users": array(ID, 100)}),
}
TEXT_INPUTS = {
    "plain_text_input": record(
        {}, _TYPED | {"multiline": boolean, "min_length": integer(0, 3000), "max_length": integer(1, 3000)}
    ),
    "email_text_input": record({}, _TYPED),
    "number_input": record({"is_decimal_allowed": boolean}, _TYPED | {"min_value": ID, "max_value": ID}),
}
