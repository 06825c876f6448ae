"""Reads a call's arguments, which arrive as JSON, a form or a query, and the cursors that page its answer."""

import json
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from bot.sandbox.server import HttpRequest
from bot.sandbox.slack.block_kit import MESSAGE_BLOCKS, METADATA, require
from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.errors import Violation

T = TypeVar("T")

_STRUCTURED = ("blocks", "metadata", "view")
_FLAGS = (
    "link_names",
    "include_all_metadata",
    "include_users",
    "include_count",
    "include_disabled",
    "inclusive",
    "exclude_archived",
)
_MAX_PAGE = 1000


def parse_arguments(request: HttpRequest) -> Json:
    if request.headers.get_content_type() == "application/json" and request.body:
        body = _load(request.body)
    else:
        body = dict(parse_qsl(request.body.decode(errors="replace")))
    if not isinstance(body, dict):
        raise Violation("json_not_object", "the body must be an object")
    return {key: _typed(key, value) for key, value in (request.query | body).items() if value is not None}


def _typed(key: str, value: Any) -> Any:
    if key in _FLAGS:
        return value in (True, "1", "true")
    return _load(value) if key in _STRUCTURED and isinstance(value, str) else value


def _load(source: str | bytes) -> Any:
    try:
        return json.loads(source)
    except ValueError as error:
        raise Violation("invalid_json", str(error)) from error


def required(args: Json, name: str) -> str:
    value = args.get(name)
    if not value or not isinstance(value, str):
        raise Violation("invalid_arguments", f"{name} must be a non-empty string, not {value!r}")
    return value


def message_content(args: Json) -> Json:
    """The arguments, once they are known to describe a valid message."""
    require(MESSAGE_BLOCKS, args.get("blocks", []), "blocks", "invalid_blocks")
    if "metadata" in args:
        require(METADATA, args["metadata"], "metadata", "invalid_metadata_format")
    if args.get("attachments"):
        raise Violation("invalid_arguments", "attachments are not simulated")
    if not isinstance(args.get("text", ""), str) or not (args.get("text") or args.get("blocks")):
        raise Violation("no_text", "a message needs text or blocks")
    return args


def page(items: list[T], args: Json, default_limit: int) -> tuple[list[T], Json]:
    cursor, limit = str(args.get("cursor") or "after:0"), str(args.get("limit", 0))
    if not (cursor.startswith("after:") and cursor[6:].isdecimal()):
        raise Violation("invalid_cursor", f"{cursor!r} was never handed out")
    if not limit.isdecimal():
        raise Violation("invalid_arguments", f"limit must be a number, not {limit!r}")
    start = int(cursor[6:])
    end = start + min(int(limit) or default_limit, _MAX_PAGE)
    return items[start:end], {"response_metadata": {"next_cursor": f"after:{end}" if end < len(items) else ""}}
