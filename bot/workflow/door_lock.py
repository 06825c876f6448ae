"""Taking turns at a door."""

import threading
import time

# Far longer than the few calls of one turn can take.
_LONGEST_TURN_SECONDS = 150


class DoorLock:
    """Nobody waits for a holder that hangs, or one door would stall its lane again with each of its jobs."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._taken_at = 0.0

    def __enter__(self) -> None:
        while not self._lock.acquire(timeout=1):
            if time.monotonic() - self._taken_at > _LONGEST_TURN_SECONDS:
                raise TimeoutError("Another job hangs at this door.")
        self._taken_at = time.monotonic()

    def __exit__(self, *_error: object) -> None:
        self._lock.release()
