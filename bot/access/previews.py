"""What was understood from a plain line, kept until its writer presses Send or opens the form."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from bot.access.batches import Wish
from bot.access.gate.changes import Cancel, Extend, File
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import RequestEvent
from bot.access.requests import Request
from bot.access.steps import MoveRequest

FRESH_FOR = timedelta(minutes=30)


@dataclass(frozen=True)
class Form:
    """A form to open: the id of its button, its subject, and what it is filled in with.

    `channel` is the conversation with the bot in which it was offered, if it was.
    """

    action: str
    subject: str
    values: dict[str, Any]
    channel: str = ""


@dataclass(frozen=True)
class Preview:
    """It has one change at most. `shown` is what that came to when it was previewed."""

    token: str
    person_id: str
    at: datetime
    form: Form | None = None
    file: File | None = None
    extend: Extend | None = None
    cancel: Cancel | None = None
    shown: tuple[Request, ...] = ()
    # For many people, instead of a change. Only the first are shown, so for the rest it keeps the newest fence at the
    # time, and whose each address was.
    wish: Wish | None = None
    fences_seen: int = 0
    holders: tuple[str | None, ...] = ()

    @property
    def change(self) -> File | Extend | Cancel | None:
        return self.file or self.extend or self.cancel

    def of(self, change: File | Extend | Cancel) -> "Preview":
        if isinstance(change, File):
            return replace(self, file=change)
        return replace(self, extend=change) if isinstance(change, Extend) else replace(self, cancel=change)

    def is_fresh(self, now: datetime) -> bool:
        return abs(now - self.at) < FRESH_FOR

    def shows(self, verdict: Allowed) -> bool:
        """Whether this verdict files just what its reader saw, and no fence has gone up since."""
        return self.shows_requests(filed(verdict))

    def shows_requests(self, requests: Iterable[Request]) -> bool:
        return list(map(_essence, self.shown)) == list(map(_essence, requests))


def filed(verdict: Allowed) -> list[Request]:
    moves = (step for step in verdict.steps if isinstance(step, MoveRequest))
    return [step.request for step in moves if step.event is RequestEvent.FILE]


def _essence(request: Request) -> Request:
    return replace(request, id=0, line=0, called=None, filed_at=datetime.min.replace(tzinfo=request.filed_at.tzinfo))
