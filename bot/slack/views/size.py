"""Keeping a message's blocks within Slack's limit on their total size."""

import json
import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

Blocks = list[dict[str, Any]]

# Slack is reported to answer `msg_blocks_too_long` from 11,000 characters, and does not say what it counts.
_BUDGET = 10_500
_LENGTHS = (2000, 1500, 1000, 700, 500, 300, 200, 150, 100)
_BROKEN_MARKUP = re.compile(r"<[^>]*$|&\w*$")


def within_budget(blocks: Blocks) -> bool:
    return len(json.dumps(blocks, ensure_ascii=False)) <= _BUDGET


def squeezed(blocks: Blocks, remark: Blocks) -> Blocks | None:
    """Every block and button, with the longest texts cut as little as will do. None if that is not enough.

    A full page of rows with four buttons each is over the budget with no text at all, so there only the words count.
    """
    longest = max(map(len, _texts(blocks)), default=0)
    versions = [blocks, *([*_cut(blocks, length), *remark] for length in _LENGTHS if length < longest)]
    few_words = (one for one in versions if _words(one) <= _BUDGET)
    return next(chain(filter(within_budget, versions), few_words), None)


def _texts(part: Any) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, dict | list):
        for each in part.values() if isinstance(part, dict) else part:
            yield from _texts(each)


def _words(part: Any) -> int:
    if isinstance(part, dict):
        return sum(_words(value) for key, value in part.items() if key not in ("type", "action_id", "style"))
    return sum(map(_words, part)) if isinstance(part, list) else len(part) if isinstance(part, str) else 0


def _cut(part: Any, length: int) -> Any:
    match part:
        case {"text": str(text), "type": kind} if len(text) > length:
            kept = _BROKEN_MARKUP.sub("", text[:length]) if kind == "mrkdwn" else text[:length]
            return {**part, "text": kept + "…"}
        case dict():
            return {key: _cut(value, length) for key, value in part.items()}
        case list():
            return [_cut(each, length) for each in part]
    return part
