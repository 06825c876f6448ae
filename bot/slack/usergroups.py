"""The user groups that a person names in a request. Their members are read afresh each time."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bot.language.mistakes import Mistake
from bot.slack.api import NO_USERGROUPS, Slack, SlackError, SlackRefused

# Slack allows about twenty listings a minute, and a search asks at each keystroke.
_LISTING_KEEPS = timedelta(minutes=1)
_BARE_HANDLE = re.compile(r"(?<![^\s,])@([\w.-]{0,80}\w)")
_NAME_THEM = "Name the people instead."
_FAULTS = {
    "no_such_subteam": f"Slack has no such user group. {_NAME_THEM}",
    **dict.fromkeys(NO_USERGROUPS, f"This workspace's plan has no user groups. {_NAME_THEM}"),
    "missing_scope": f"The bot cannot read user groups until an admin gives it the scope usergroups:read. {_NAME_THEM}",
}


@dataclass
class UserGroups:
    slack: Slack
    now: Callable[[], datetime]
    _handles: dict[str, str] = field(default_factory=dict)
    _listed_at: datetime | None = None

    def handles(self) -> dict[str, str]:
        """Of those that are enabled, by id."""
        if self._listed_at is None or abs(self.now() - self._listed_at) >= _LISTING_KEEPS:
            with _explained():
                listed = self.slack.call("usergroups.list")["usergroups"]
            self._handles, self._listed_at = {one["id"]: one["handle"] for one in listed}, self.now()
        return self._handles

    def members(self, usergroup_id: str) -> list[str]:
        with _explained():
            return list(self.slack.call("usergroups.users.list", usergroup=usergroup_id)["users"])

    def linked(self, text: str) -> str:
        """The text with each bare @handle before its reason as Slack would have sent it, had it been picked."""
        head, *reason = re.split(r"(?i)(\bbecause\b)", text, maxsplit=1)
        ids: dict[str, str] = {}
        if _BARE_HANDLE.search(head):
            with suppress(Mistake):  # The grammar then says that it cannot tell who that is.
                ids = {handle.lower(): one for one, handle in self.handles().items()}

        def link(bare: re.Match[str]) -> str:
            return f"<!subteam^{ids[bare[1].lower()]}|{bare[0]}>" if bare[1].lower() in ids else bare[0]

        return "".join([_BARE_HANDLE.sub(link, head), *reason])


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except SlackError as error:
        fault = _FAULTS.get(error.code) if isinstance(error, SlackRefused) else None
        unanswered = "Slack did not say who is in that user group, so nothing was filed. Try again in a moment."
        raise Mistake(fault or unanswered, "who") from error
