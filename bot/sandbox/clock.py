"""The clock that the simulators and the bot share."""

import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta


class SandboxClock:
    """A clock that can be moved. Between jumps it ticks, or stands still."""

    def __init__(self, start: datetime | None = None, *, ticking: bool = False) -> None:
        self._start = (start or datetime.now(UTC)).astimezone(UTC)
        self._ticking_since = time.monotonic() if ticking else None
        self.on_jump: list[Callable[[], None]] = []

    def __call__(self) -> datetime:
        if self._ticking_since is None:
            return self._start
        return self._start + timedelta(seconds=time.monotonic() - self._ticking_since)

    def advance(self, by: timedelta) -> None:
        if by < timedelta(0):
            raise ValueError("The clock only moves forward.")
        self._move(by)

    def turn_back(self, by: timedelta) -> None:
        """Put right a clock that ran ahead. What was done meanwhile stays done."""
        self._move(-by)

    def _move(self, by: timedelta) -> None:
        self._start += by
        for listener in self.on_jump:
            listener()
