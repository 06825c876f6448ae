"""What differs between two policies, in the words of their files."""

import json
import tomllib
from collections.abc import Iterator
from typing import Any

from bot.language import wording

_Table = dict[str, Any]

_MOST_LINES, _LONGEST_VALUE = 20, 200


def differences(old: str, new: str) -> list[str]:
    """Both are the text of a valid policy, or empty for the default. Comments and layout make no difference."""
    before, after = _tables(old), _tables(new)
    lines = [f"Removed: {name}." for name in before if name not in after]
    for name, table in after.items():
        if name not in before:
            lines.append(f"Added: {name.removesuffix(_settings(table))}{_settings(table)}.")
        elif edits := "; ".join(_edits(before[name], table)):
            lines.append(f"Changed: {name}: {edits}.")
    if [name for name in before if name in after] != (order := [name for name in after if name in before]):
        lines.append(f"The order is now: {wording.listed(order, most=10)}.")
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES:] = [f"And {wording.counted(len(lines) - _MOST_LINES, 'more change')}."]
    return lines


def _tables(source: str) -> dict[str, _Table]:
    """Each table, under its kind and its name. One that has no name goes by its values."""
    if not source:
        return {"the default rule, under which one admin decides any request": {}}
    return {
        f"{kind} “{table.pop('name').strip()}”" if "name" in table else f"{kind}{_settings(table)}": table
        for kind, tables in tomllib.loads(source).items()
        for table in tables
    }


def _settings(table: _Table) -> str:
    return f", with {', '.join(f'{key} = {_value(table, key)}' for key in table)}" if table else ""


def _edits(old: _Table, new: _Table) -> Iterator[str]:
    for key in old | new:
        was, now = old.get(key), new.get(key)
        if isinstance(was, list) and isinstance(now, list):
            for verb, these, those in (("gains", now, was), ("loses", was, now)):
                if items := [str(item) for item in these if item not in those]:
                    yield f"{key} {verb} {wording.listed(items, most=10)}"
        elif was != now:
            yield f"{key} was {_value(old, key)}, and is now {_value(new, key)}"


def _value(table: _Table, key: str) -> str:
    text = json.dumps(table[key], ensure_ascii=False) if key in table else "not set"
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
