"""Reading a person, a user group or a channel as an operator writes it: an id, a name, or a link copied from Slack."""

import re
import unicodedata
from dataclasses import dataclass

from bot.access.slack_names import SlackName

_LINK = re.compile(r"(?:(?:https?://)?(?:[\w-]+\.)*slack(?:-gov)?\.com/|slack://)([^\s|]*)(?:\|.*)?", re.IGNORECASE)
_MENTION = re.compile(r"<(?:[@#]|!subteam\^|mailto:)([^|>]+)(?:\|[^>]*)?>")
_EMAIL, _HANDLE, _CHANNEL = r"[^\s@#<>/:,;]+@[^\s@<>/:,;]+\.[^\s@<>/:,;]+", r"@[^\s@#<>,;]+", r"#[^\s@#<>,;]+"


@dataclass(frozen=True)
class Reference:
    """What may stand in one place: the letters that its ids start with, and the form of its names."""

    letters: str
    names: str
    otherwise: str

    def __call__(self, typed: str) -> str:
        """An id, or a `SlackName`."""
        text = typed.strip()
        text = mention[1] if (mention := _MENTION.fullmatch(text)) else text.removeprefix("mailto:").strip("<>")
        an_id = f"[{self.letters}][A-Z0-9]{{2,}}"
        if link := _LINK.fullmatch(text):
            # A link to a profile may name the channel that was open beside it.
            if ids := [part for part in re.split("[/?&=#]", link[1]) if re.fullmatch(an_id, part)]:
                return str(ids[-1])
        elif re.fullmatch(self.names, text):
            return SlackName(as_slack_keeps(text))
        elif re.fullmatch(an_id, text.upper()) and not _is_word(text):
            return text.upper()
        raise ValueError(f"“{typed}” {self.otherwise}")


person_or_usergroup = Reference(
    "UWS",
    f"{_EMAIL}|{_HANDLE}",
    "is not a Slack id, an email address or a @user-group. For a person, write the address in their Slack profile.",
)
usergroup = Reference("S", _HANDLE, "is not a Slack user group. Write its id, or its handle, like @engineering.")
channel = Reference("CG", _CHANNEL, "is not a channel id, name or link. Write it like #door-access.")


def as_slack_keeps(name: str) -> str:
    """Only case makes no difference. Names that differ by an accent may be two things."""
    return unicodedata.normalize("NFC", name).lower()


def not_found(name: SlackName) -> str:
    if name.startswith("#"):
        return f"{name} matches no channel. Check its name and, if it is private, invite the bot to it."
    if name.startswith("@"):
        return f"{name} matches no user group. Check its handle. For a person, write their email address."
    return f"{name} matches nobody who is active in Slack. Write the address in their Slack profile."


def ambiguous(name: SlackName, ids: list[str]) -> str:
    things = {"#": "channels", "@": "user groups"}.get(name[0], "people")
    return f"{name} matches {len(ids)} {things}. Write {' or '.join(ids)} instead."


def _is_word(text: str) -> bool:
    """Whether this is a name, such as “security” or “Sam”, that would pass for an id in capitals."""
    return text.isalpha() and not text.isupper()
