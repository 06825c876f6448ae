"""Reading the policy's TOML. Every mistake is reported at once, with its key and its fix."""

import re
import reprlib
import tomllib
from collections.abc import Callable, Collection
from datetime import timedelta
from difflib import get_close_matches
from typing import Any, TypeVar

from bot.access.allowance import Allowance
from bot.access.names import fold
from bot.access.people import Means, is_usergroup
from bot.access.policy import Policy, Rule, Team
from bot.access.requests import Recipient
from bot.access.terms import LEVELS_BY_NAME, Level
from bot.language import phrases, slack_names, wording

T = TypeVar("T")

LONGEST_EMERGENCY = timedelta(hours=24)
_LONGEST_PERIOD = timedelta(days=366)
_MOST_PROBLEMS, _LONGEST_PROBLEM = 10, 400
# The TOML reader's time and memory grow with the square of the number of parts in a dotted key.
_DEEP_KEY = re.compile(r"""(?:\.[ \t]*+(?:[A-Za-z0-9_-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){16}""")
_FOR_DOORS = ("doors", "levels", "hours", "remote", "emergency", "ways", "unused_after")
_A_TEAM = {"slack": 'slack = "@engineering"', "tedee": 'tedee = "Engineering Team"'}
_SYNTAX_HINTS = {
    "^```": "Remove the lines that start with ```.",
    r"(^|[=\[,])\s*[“”„‘’]": 'Use straight quotes ("), not curly ones.',
    r"=\s*(?!true|false)(?i:true|false|yes|no)\s*(#|$)": "Write true or false, in lower case.",
    r"[=\[,]\s*@|=\s*#\w": 'Put a name in quotes, such as "@security" or "#reception".',
    r"=\s*\[?\s*(?!true|false)\d*[^\W\d]": 'Put text in quotes, such as "8h".',
}


class PolicyError(ValueError):
    """It keeps the first few problems, and a count of the rest."""

    def __init__(self, problems: list[str]) -> None:
        self.problems = [_shortened(problem) for problem in problems[:_MOST_PROBLEMS]]
        if rest := len(problems) - len(self.problems):
            self.problems.append(f"And {wording.counted(rest, 'more mistake')}.")
        super().__init__("\n".join(self.problems))


def parse_policy(text: str) -> Policy:
    if deep := _DEEP_KEY.search(text):
        line = text.count("\n", 0, deep.start()) + 1
        raise PolicyError([f"Line {line} has a long row of words with dots between them. No key has a dot: remove it."])
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise PolicyError([f"This is not valid TOML: {error}. {_syntax_hint(text, str(error))}".strip()]) from None
    problems = [_outside_a_rule(key, index) for index, key in enumerate(document) if key not in ("rule", "team")]
    tables = document.get("rule")
    if not tables or not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise PolicyError([*problems, "There is no rule. Start each one with a line that reads [[rule]]."])
    rules = [rule for number, table in enumerate(tables, 1) if (rule := _rule(number, table, problems))]
    first = {fold(rule.name): rule for rule in reversed(rules)}
    problems += (
        f"Two rules are called “{rule.name}”. Give each its own name."
        for rule in rules
        if first[fold(rule.name)] is not rule
    )
    teams = _teams(document.get("team", []), problems)
    if problems:
        raise PolicyError(problems)
    return Policy(tuple(rules), text, teams)


def _shortened(problem: str) -> str:
    """The middle goes, since that is where a long value is quoted."""
    half = _LONGEST_PROBLEM // 2
    return problem if len(problem) <= _LONGEST_PROBLEM else f"{problem[:half]}…{problem[-half:]}"


def _syntax_hint(text: str, complaint: str) -> str:
    number = re.search(r"at line (\d+)", complaint)
    line = text.split("\n")[int(number[1]) - 1] if number else text.rstrip().rpartition("\n")[2]
    return next((hint for pattern, hint in _SYNTAX_HINTS.items() if re.search(pattern, line[:1000])), "")


def _rule(number: int, table: dict[str, object], problems: list[str]) -> Rule | None:
    found = [] if "name" in table else ['name: is missing. Add a line such as name = "Staff".']
    values = _values(table, KEYS, found, len(problems))
    if "groups" in values:
        found += (f"{key}: a rule with groups cannot have this. Remove it." for key in _FOR_DOORS if key in table)
        values["levels"] = (Level.MEMBER,)
    elif values.get("emergency"):
        if values.setdefault("approvals", 0):
            found.append("approvals: an emergency rule grants at once. Remove this key.")
        if values.get("max_duration", timedelta.max) > LONGEST_EMERGENCY:
            found.append('max_duration: an emergency rule needs one of 24h or less, such as "1h".')
    approvers = values.get("approvers", ())
    has_group = any(is_usergroup(one) or one.startswith("@") for one in approvers)
    if approvers and values.get("approvals", 1) > len(approvers) and not has_group:
        found.append("approvals: is more than the number of approvers. Lower it, or add approvers.")
    where = f"Rule {number}" + (f" (“{values['name']}”)" if "name" in values else "")
    problems += (f"{where}, {problem}" for problem in found)
    return None if found else Rule(**values)


def _values(
    table: dict[str, object], keys: dict[str, Callable[[object], object]], found: list[str], earlier: int
) -> dict[str, Any]:
    """What is wrong is added to `found`. `earlier` counts the problems of other tables."""
    values = {}
    for key, value in table.items():
        if key not in keys:
            found.append(_unknown(key, keys, earlier + len(found)))
            continue
        try:
            values[key] = keys[key](value)
        except ValueError as error:
            found.append(f"{key}: {error}")
    return values


def _teams(tables: object, problems: list[str]) -> tuple[Team, ...]:
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        problems.append("team: start each one with a line that reads [[team]].")
        return ()
    teams: dict[str, Team] = {}
    for number, table in enumerate(tables, 1):
        found = [f"{key}: is missing. Add a line such as {line}." for key, line in _A_TEAM.items() if key not in table]
        values = _values(table, TEAM_KEYS, found, len(problems))
        if not found and fold(values["tedee"]) in teams:
            found.append(f"tedee: “{values['tedee']}” already follows another user group, and can follow only one.")
        problems += (f"Team {number}, {problem}" for problem in found)
        if not found:
            teams[fold(values["tedee"])] = Team(**values)
    return tuple(teams.values())


def _outside_a_rule(key: str, earlier: int) -> str:
    if key in KEYS:
        return f"{key}: belongs to no rule. Move it below a line that reads [[rule]]."
    return _unknown(key, ["rule", "team"], earlier)


def _unknown(key: str, known: Collection[str], earlier: int) -> str:
    """Looking for what was meant is slow, so it is not done after so many `earlier` problems that this is not shown."""
    key = key[:60]
    near = get_close_matches(key.lower(), known, n=1) if earlier <= _MOST_PROBLEMS else []
    return f"{key}: unknown key. " + (f"Did you mean {near[0]}?" if near else f"Use one of: {', '.join(known)}.")


def _text(value: object) -> str:
    if not isinstance(value, str) or not 0 < len(value.strip()) <= 200:
        raise ValueError(f"{reprlib.repr(value):.60} must be text in quotes, of 1 to 200 characters.")
    return value.strip()


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError(f"{reprlib.repr(value):.60} must be true or false, without quotes.")
    return value


def _count(value: object) -> int:
    if type(value) is not int or value < 0:
        raise ValueError(f"{reprlib.repr(value):.60} must be a whole number, 0 or more, without quotes.")
    return value


def _one_of(choices: dict[str, T]) -> Callable[[object], T]:
    def read(value: object) -> T:
        if (name := fold(_text(value))) not in choices:
            raise ValueError(f"“{value}” is unknown. Use one of: {', '.join(choices)}.")
        return choices[name]

    return read


def _list_of(read_item: Callable[[object], T]) -> Callable[[object], tuple[T, ...]]:
    def read(value: object) -> tuple[T, ...]:
        # An empty list is refused: it reads as "none", but the key's default is often "all".
        if not isinstance(value, list) or not value:
            raise ValueError('must be a list with something in it, such as ["…"]. Leave the key out for its default.')
        return tuple(dict.fromkeys(read_item(item) for item in value))

    return read


def _in_slack(read: slack_names.Reference) -> Callable[[object], str]:
    """A name that this reads is bound to its id before the policy is used, wherever in the policy it is."""
    return lambda value: read(_text(value))


def _allowance(value: object) -> Allowance:
    parts = re.fullmatch(r"(.+?) ?(?:/|\b(?:per|every|each|in any|in|a)\b) ?(.+)", fold(_text(value)))
    if not parts:
        raise ValueError(f'“{value}” must be a time and a period, such as "16h per 7d".')
    period = f"1 {parts[2]}" if parts[2].isalpha() else parts[2]
    allowance = Allowance(phrases.duration(parts[1]), phrases.duration(period))
    if allowance.time >= allowance.period:
        raise ValueError(f'“{value}” would limit nothing. Put the open time first, as in "16h per 7d".')
    if allowance.period > _LONGEST_PERIOD:
        raise ValueError(f"“{value}” must have a period of a year or less.")
    return allowance


def _duration(value: object) -> timedelta:
    return phrases.duration(value[:200] if isinstance(value, str) else reprlib.repr(value))


def _horizon(value: object) -> timedelta:
    if re.fullmatch("([1-9]|1[0-2]) ?m", fold(_text(value))):
        raise ValueError(f'“{value}” could be minutes or months. Write it like "10 min" or "90d".')
    return _duration(value)


def _review_interval(value: object) -> timedelta:
    if (interval := _duration(value)) < timedelta(days=1):
        raise ValueError(f'“{value}” must be a day or more, such as "90d".')
    return interval


KEYS: dict[str, Callable[[object], object]] = {
    "name": _text,
    "doors": _list_of(lambda value: value if type(value) is int else _text(value)),
    "groups": _list_of(_text),
    "levels": _list_of(_one_of(LEVELS_BY_NAME)),
    "requesters": _list_of(_in_slack(slack_names.person_or_usergroup)),
    "recipients": _list_of(_one_of({recipient.value: recipient for recipient in Recipient})),
    "ways": _list_of(_one_of({means.value: means for means in Means})),
    "hours": lambda value: phrases.weekly(_text(value)),
    "max_duration": _duration,
    "allowance": _allowance,
    "starts_within": _horizon,
    "remote": _flag,
    "approvals": _count,
    "approvers": _list_of(_in_slack(slack_names.person_or_usergroup)),
    "channel": _in_slack(slack_names.channel),
    "emergency": _flag,
    "review_every": _review_interval,
    "unused_after": _review_interval,
}
TEAM_KEYS: dict[str, Callable[[object], object]] = {
    "slack": _in_slack(slack_names.usergroup),
    "tedee": _text,
    "approvals": _count,
}
