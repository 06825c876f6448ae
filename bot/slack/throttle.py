"""Obeying Slack's rate limits, which apply to each method alone."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from slack_sdk.web import SlackResponse

from bot.access.schedule import Span
from bot.slack.api import Slack, SlackDown


class Throttled(SlackDown):
    """Nothing was done, and the call may be made again at `until`."""

    def __init__(self, until: datetime, wait: timedelta) -> None:
        super().__init__("rate limited", wait)
        self.until = until


@dataclass
class Throttle:
    slack: Slack
    now: Callable[[], datetime]
    _waits: dict[str, Span] = field(default_factory=dict)

    def call(self, method: str, **arguments: Any) -> SlackResponse:
        with self.obeying(method):
            return self.slack.call(method, **arguments)

    @contextmanager
    def obeying(self, method: str) -> Iterator[None]:
        self.require(method)
        try:
            yield
        except SlackDown as down:
            if down.wait is None:
                raise
            until = self.now() + down.wait
            self.hold(method, until)
            raise Throttled(until, down.wait) from None

    def hold(self, what: str, until: datetime) -> None:
        self._waits[what] = Span(self.now(), until)

    def require(self, what: str) -> None:
        """A wait is also over if the clock has gone back to before it began."""
        now, wait = self.now(), self._waits.get(what)
        if wait and wait.start <= now < wait.end:
            raise Throttled(wait.end, wait.end - now)
        self._waits.pop(what, None)
