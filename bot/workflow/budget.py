"""Sharing out Tedee's 700 calls an hour: revocations first, then putting back, then grants, then sync.

Calls are counted over the last sixty minutes, which is safe wherever Tedee's own window starts.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum

from bot.store.store import Store
from bot.tedee.client import Tedee
from bot.tedee.errors import RateLimited
from bot.workflow.clock import Clock

RETRY_AFTER = "retry_after"
HOURLY_LIMIT = 700
SYNC_SHARE = HOURLY_LIMIT // 2
# The door log takes its calls out of the sync's, and leaves it at least half of them.
LOG_SHARE = SYNC_SHARE // 2
# So do reads of doors that people ask about, which a flood of questions must not turn into all of them.
ASKED_SHARE = 50
# A minute over the hour, since a call reaches Tedee a little after it is counted here.
WINDOW = timedelta(minutes=61)


class Purpose(StrEnum):
    REVOKE = "revoke"
    PUT_BACK = "put back"  # A record of the bot's has ended, and hides the access that was there before.
    GRANT = "grant"
    BATCH = "batch"  # A grant for one of many, which must leave some calls for whoever asks alone.
    SYNC = "sync"
    ASKED = "asked"  # A read of a door that someone has asked about.
    LOG = "log"


# A call waits while this many have been made, for whatever purpose.
CEILINGS = {
    Purpose.REVOKE: HOURLY_LIMIT,
    Purpose.PUT_BACK: 650,
    Purpose.GRANT: 600,
    Purpose.BATCH: 560,
    Purpose.SYNC: 500,
    Purpose.ASKED: 500,
    Purpose.LOG: 450,
}
# And while this many have been made for any of these purposes together.
_SHARES = {
    (Purpose.SYNC, Purpose.LOG, Purpose.ASKED): SYNC_SHARE,
    (Purpose.LOG,): LOG_SHARE,
    (Purpose.ASKED,): ASKED_SHARE,
}


class OverBudget(Exception):
    """The call was not made, or Tedee turned it away."""

    def __init__(self, until: datetime) -> None:
        self.until = until


@dataclass(frozen=True)
class Budget:
    store: Store
    now: Clock
    tedee: Tedee

    @contextmanager
    def calls(self, purpose: Purpose, *, at_least: int = 1) -> Iterator[Tedee]:
        """A client whose calls are counted. `at_least` saves reading when no call is left to write."""
        self._require(purpose, at_least)
        try:
            yield replace(self.tedee, before_call=lambda: self._spend(purpose), heard_time=self.now.hear)
        except RateLimited as limited:
            until = self.now() + limited.wait
            self.store.facts.set(RETRY_AFTER, until)
            raise OverBudget(until) from limited

    def left(self) -> int:
        return HOURLY_LIMIT - self.store.calls.count(self.now() - WINDOW)

    def _spend(self, purpose: Purpose) -> None:
        with self.store.transaction():
            self._require(purpose, 1)
            self.store.calls.add(self.now(), purpose)

    def _require(self, purpose: Purpose, calls: int) -> None:
        blockers = [self.store.calls.nth_latest(CEILINGS[purpose] - calls + 1)]
        shares = ((share, among) for among, share in _SHARES.items() if purpose in among)
        blockers += (self.store.calls.nth_latest(share - calls + 1, *among) for share, among in shares)
        waits = [self.store.facts.instant(RETRY_AFTER), *(at + WINDOW for at in blockers if at)]
        until = max(filter(None, waits), default=None)
        if until and until > self.now():
            raise OverBudget(until)
