"""The lines of `.env` as people write them. What could be read in two ways is refused by its line's number."""

import io
import re
from collections.abc import Collection
from difflib import get_close_matches

from dotenv.parser import Binding, parse_stream

_QUOTED = re.compile(r"""(?:"([^"]*)"|'([^']*)'|`([^`]*)`|[“”„‘’]([^”“’]*)[”“’])(?:\s+#.*)?""")
# What comes along when text is copied from a web page or a word processor, or when two files are joined.
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_LINE_BREAK = re.compile("[\x85\u2028\u2029]")
# Only a slip of the finger is taken for one of these. ACCESS_BACKUP_DIR is some script's.
_COMMON_WORDS = ("ACCESS_BACKUPS", "ACCESS_LOG_DAYS", "TEDEE_ACCOUNT_EMAIL")
_DOUBTS = {
    r"[\x00-\x08\n-\x1f]": "a backslash or line break inside double quotes. Use single quotes.",
    r"^\$\{?[A-Z_]|^%\w+%": "variables are not expanded here. Write the value out.",
    r"""^[="'`“”„]|["`“”]$""": "the value has a stray = or quotation mark at one end. Remove it.",
}


def unquoted(value: str) -> str:
    quoted = _QUOTED.fullmatch(value.strip())
    return ("".join(quoted.groups("")) if quoted else value).strip()


def parse(text: str, settings: Collection[str]) -> tuple[dict[str, str], list[str]]:
    """The values by upper-case name, and the problems. Only the bot's own `settings` are looked at closely."""
    values: dict[str, str] = {}
    problems = []
    for binding in parse_stream(io.StringIO(_LINE_BREAK.sub("\n", _INVISIBLE.sub("", text)))):
        name, value = (binding.key or "").upper(), unquoted(binding.value or "")
        if binding.error or (binding.key and binding.value is None):
            problems.append(f"line {_number(binding)}: write it as NAME=value.")
        elif value and (doubt := _doubt(name, value, settings, literal=f"'{value}'" in binding.original.string)):
            problems.append(f"line {_number(binding)}: {doubt}")
        elif name and value and values.setdefault(name, value) != value:
            problems.append(f"line {_number(binding)}: {name} is set twice, to different values.")
    return values, problems


def _number(binding: Binding) -> int:
    """A binding begins with the empty lines before it."""
    text = binding.original.string
    return binding.original.line + text[: len(text) - len(text.lstrip())].count("\n")


def _doubt(name: str, value: str, settings: Collection[str], *, literal: bool) -> str | None:
    """A `literal` value stands in single quotes, so it is meant as it is written."""
    if name not in settings:
        meant = _misspelt(name, settings)
        return meant and f"there is no setting {name}. Did you mean {meant}?"
    if literal and value.isprintable():
        return None
    if swallowed := max((one for one in settings if f"{one}=" in value), key=len, default=None):
        return f"{swallowed} needs a line of its own."
    return next((doubt for pattern, doubt in _DOUBTS.items() if re.search(pattern, value)), None)


def _misspelt(name: str, settings: Collection[str]) -> str | None:
    """Other programs' settings may share the file, but a slip in ACCESS_POLICY would silently drop the policy."""
    if name.endswith("_PROXY") or name.startswith("SSL_"):
        return None
    for meant in get_close_matches(name, settings, n=1, cutoff=0.82):
        if meant not in _COMMON_WORDS or get_close_matches(name, [meant], cutoff=0.9):
            return meant
    return None
