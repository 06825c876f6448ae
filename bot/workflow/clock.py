"""The one clock: this machine's, with the `Date` of Tedee's replies as a second opinion."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta

TOLERANCE = timedelta(minutes=2)
_OPINION_LASTS = timedelta(minutes=10)


def real_time() -> datetime:
    return datetime.now(UTC)


class Clock:
    """Tedee opens the doors by its own time, so where the two differ, the bot goes by Tedee's.

    That takes them to have agreed once: a `Date` that was never right may come from a gateway in between.
    """

    def __init__(self, machine: Callable[[], datetime], *, agreed: bool = False) -> None:
        self.agreed = agreed
        # What is added to the machine's time. None until Tedee has been heard.
        self.correction: timedelta | None = None
        self._machine = machine
        self._last_reading = machine()
        self._heard_at: datetime | None = None

    def __call__(self) -> datetime:
        reading = self._machine()
        if reading < self._last_reading - TOLERANCE:  # Someone has set the clock, most likely right.
            self.correction = self._heard_at = None
        self._last_reading = reading
        return reading + (self.correction or timedelta())

    @property
    def vouched(self) -> bool:
        """Whether Tedee has answered since the time last jumped. Nothing should end by a time that it has not."""
        now = self()
        return self._heard_at is not None and abs(now - self._heard_at) < _OPINION_LASTS

    def hear(self, tedees: datetime | None) -> None:
        """Take the time of a reply, or None if it had none."""
        now = self()
        reading = self._last_reading
        if tedees and abs(tedees - reading) <= TOLERANCE:
            self.agreed, self.correction = True, timedelta()
        elif tedees and self.agreed and abs(tedees - now) > TOLERANCE:
            self.correction = tedees - reading
        self._heard_at = self()
