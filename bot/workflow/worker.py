"""Running stored work when it is due."""

import logging
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import datetime, timedelta

from bot.access.schedule import Span
from bot.store.work import Job, Kind, Lane, Work
from bot.workflow.clock import Clock
from bot.workflow.retrying import Postponed, backoff

log = logging.getLogger(__name__)

# A handler returns when to run its job again, or None if it is done.
Handler = Callable[[Job], datetime | None]

# Waiting follows a clock that stops while a machine is suspended, so look at the real one now and then.
_LONGEST_SLEEP = 60.0
_AFTER_STORE_FAULT = timedelta(seconds=5)


class Worker:
    def __init__(
        self, lane: Lane, work: Work, now: Clock, handlers: Mapping[Kind, Handler], before_step: Callable[[], None]
    ) -> None:
        self.lane = lane
        self.thread = threading.Thread(target=self._run, name=lane, daemon=True)
        self._work, self._now, self._handlers = work, now, handlers
        self._before_step = before_step
        self._busy = threading.Lock()
        self._pause: Span | None = None
        self._stopping = False

    def step(self) -> bool:
        """Run one job, if one is due."""
        with self._busy:
            if self._stopping or self._paused_until():
                return False
            try:
                self._before_step()
                job = self._work.next_job(self.lane, self._now())
                if job:
                    self._attempt(job)
            except Exception:
                log.exception("The %s worker cannot use the database", self.lane)
                self._pause = Span(self._now(), self._now() + _AFTER_STORE_FAULT)
                return False
            return job is not None

    def wake(self) -> None:
        self._work.bells[self.lane].set()

    def stop(self) -> None:
        self._stopping = True
        self.wake()

    def _paused_until(self) -> datetime | None:
        """A pause is also over if the clock has gone back to before it began."""
        pause = self._pause
        return pause.end if pause and pause.start <= self._now() < pause.end else None

    def _attempt(self, job: Job) -> None:
        try:
            again = self._handlers[job.kind](job)
        except Postponed as postponed:
            self._pause = Span(self._now(), postponed.lane) if postponed.lane else None
            self._work.postpone(job, postponed.job)
        except Exception:
            log.exception("Job %s failed", job.kind)
            self._work.postpone(job, self._now() + backoff(job.attempts))
        else:
            self._work.finish(job, again)

    def _run(self) -> None:
        bell = self._work.bells[self.lane]
        while True:
            bell.clear()
            if self._stopping:
                return
            if not self.step():
                bell.wait(self._seconds_to_sleep())

    def _seconds_to_sleep(self) -> float:
        due = self._now()
        with suppress(Exception):  # `step` reports a database that cannot be read.
            due = self._work.next_due(self.lane) or due + timedelta(seconds=_LONGEST_SLEEP)
        wake_at = max(due, self._paused_until() or due)
        return min((wake_at - self._now()).total_seconds(), _LONGEST_SLEEP)
