"""Turns what a person types into what the app receives, in a message or after a command with `should_escape`."""

import re

from bot.sandbox.slack.directory import Directory, User
from bot.sandbox.slack.markup import EMAIL, WEB_ADDRESS, escape

_SPECIAL = re.compile(rf"(?P<url>{WEB_ADDRESS})|(?P<email>{EMAIL})|(?<!\w)(?P<mention>@)")


def escape_typed(typed: str, directory: Directory, *, with_handles: bool) -> str:
    sent = ""
    while match := _SPECIAL.search(typed):
        sent += escape(typed[: match.start()])
        typed = typed[match.end() :]
        if match["url"]:
            sent += f"<{escape(match[0])}>"
        elif match["email"]:
            sent += f"<mailto:{match[0]}|{match[0]}>"
        elif named := _longest_name(typed, directory):
            length, user = named
            sent += f"<@{user.id}|{user.handle}>" if with_handles else f"<@{user.id}>"
            typed = typed[length:]
        else:
            sent += "@"
    return sent + escape(typed)


def _longest_name(text: str, directory: Directory) -> tuple[int, User] | None:
    """The user whose name or handle starts the text, and how long that name is."""
    with directory.lock:
        matches = [
            (len(name), user)
            for user in directory.users.values()
            for name in (user.name, user.handle)
            if text[: len(name)].lower() == name.lower() and not text[len(name) : len(name) + 1].isalnum()
        ]
    return max(matches, key=lambda match: match[0], default=None)
