"""Turns what a person types into what the app receives, in a message or after a command with `should_escape`."""

import re
from collections.abc import Iterator

from bot.sandbox.slack.directory import Directory
from bot.sandbox.slack.markup import EMAIL, WEB_ADDRESS, escape

_SPECIAL = re.compile(rf"(?P<url>{WEB_ADDRESS})|(?P<email>{EMAIL})|(?<!\w)(?P<mention>[@#])")


def escape_typed(typed: str, directory: Directory, *, with_handles: bool) -> str:
    sent = ""
    while match := _SPECIAL.search(typed):
        sent += escape(typed[: match.start()])
        typed = typed[match.end() :]
        if match["url"]:
            sent += f"<{escape(match[0])}>"
        elif match["email"]:
            sent += f"<mailto:{match[0]}|{match[0]}>"
        else:
            name, markup = _longest_name(match[0], typed, directory, with_handles)
            sent += markup
            typed = typed[len(name) :]
    return sent + escape(typed)


def _longest_name(sign: str, text: str, directory: Directory, with_handles: bool) -> tuple[str, str]:
    """The name that starts the text, and its markup. With none, the sign stays as it was typed."""
    with directory.lock:
        matches = [
            (name, markup)
            for name, markup in (_channels(directory) if sign == "#" else _people(directory, with_handles))
            if text[: len(name)].lower() == name.lower() and not re.match(r"[^\W_]|-\w", text[len(name) :])
        ]
    return max(matches, key=lambda match: len(match[0]), default=("", sign))


def _people(directory: Directory, with_handles: bool) -> Iterator[tuple[str, str]]:
    for user in directory.users.values():
        markup = f"<@{user.id}|{user.handle}>" if with_handles else f"<@{user.id}>"
        yield from ((user.name, markup), (user.handle, markup))
    for group in directory.usergroups.values():
        if not group.disabled_at:
            yield group.handle, f"<!subteam^{group.id}|@{group.handle}>"


def _channels(directory: Directory) -> Iterator[tuple[str, str]]:
    for channel in directory.channels.values():
        if not channel.dm_with:
            yield channel.name, f"<#{channel.id}|{'' if channel.private else channel.name}>"
