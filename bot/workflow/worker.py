"""Running stored work when it is due."""

import logging
import threading
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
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
_LONGEST_COURTESY = 0.02
_AFTER_STORE_FAULT = timedelta(seconds=5)
# A worker looks at its queue far more often than this, and no job needs so long.
_STALLED_AFTER = timedelta(minutes=3)
_CRASHING_AFTER = 5

JobName = tuple[Kind, str]


class Answers:
    """The answers to Slack that are under way. Threads share one interpreter, so woken workers let those go first."""

    def __init__(self) -> None:
        self._count, self._finished = 0, threading.Condition()

    @contextmanager
    def under_way(self) -> Iterator[None]:
        with self._finished:
            self._count += 1
        try:
            yield
        finally:
            with self._finished:
                self._count -= 1
                self._finished.notify_all()

    def give_way(self) -> None:
        with self._finished:
            self._finished.wait_for(lambda: not self._count, _LONGEST_COURTESY)


class Worker:
    """No job can block its lane: one that raises waits its turn, and one that hangs is left behind."""

    def __init__(
        self,
        lane: Lane,
        work: Work,
        now: Clock,
        handlers: Mapping[Kind, Handler],
        before_step: Callable[[], None],
        answers: Answers,
    ) -> None:
        self.lane = lane
        self.thread = threading.Thread(target=self._run, name=lane, daemon=True)
        self._work, self._now, self._handlers = work, now, handlers
        self._before_step, self._answers = before_step, answers
        self._busy, self._changing = threading.Lock(), threading.Lock()
        self._pause: Span | None = None
        self._stopping = self._store_is_faulty = False
        self._stepped_at = now()
        self._running: JobName | None = None
        self._crashes: Counter[JobName] = Counter()
        # The jobs that were left behind on threads of their own.
        self.hung: set[JobName] = set()

    @property
    def is_dead(self) -> bool:
        return self.thread.ident is not None and not self.thread.is_alive()

    @property
    def is_stalled(self) -> bool:
        return self._now() - self._stepped_at >= _STALLED_AFTER

    @property
    def crashing(self) -> set[JobName]:
        """The jobs that have raised several times in a row."""
        return {name for name, times in self._crashes.copy().items() if times >= _CRASHING_AFTER}

    def step(self) -> bool:
        """Run one job, if one is due."""
        with self._busy:
            job = None
            if not (self._stopping or self._paused_until()):
                try:
                    self._before_step()
                    if job := self._work.next_job(self.lane, self._now()):
                        self._attempt(job)
                    self._store_is_faulty = False
                except Exception:
                    log.exception("The %s worker cannot use the database", self.lane)
                    self._pause = Span(self._now(), self._now() + _AFTER_STORE_FAULT)
                    job, self._store_is_faulty = None, True
            if not self._store_is_faulty:
                self._stepped_at = self._now()
            return job is not None

    def go_on_without_job(self) -> None:
        """A thread cannot be stopped, so the job keeps this one and the lane gets another."""
        with self._changing:
            name, self._running = self._running, None
            if name is None or not self.thread.is_alive():
                return
            log.error("Job %s hangs. The %s lane goes on without it", name[0], self.lane)
            self.hung.add(name)
            self._busy, self._stepped_at = threading.Lock(), self._now()
            self.thread = threading.Thread(target=self._run, name=self.lane, daemon=True)
            self.thread.start()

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
        name = job.kind, job.key
        if name in self.hung:
            self._work.put_off(job, self._now() + backoff(job.attempts))
            return
        try:
            again = self._handle(job)
        except Postponed as postponed:
            self._crashes.pop(name, None)
            self._pause = Span(self._now(), postponed.lane) if postponed.lane else None
            self._work.postpone(job, postponed.job)
        except Exception:
            log.exception("Job %s failed", job.kind)
            self._crashes[name] += 1
            self._work.put_off(job, self._now() + backoff(job.attempts))
        else:
            self._crashes.pop(name, None)
            self._work.finish(job, again)

    def _handle(self, job: Job) -> datetime | None:
        name = self._running = job.kind, job.key
        try:
            return self._handlers[job.kind](job)
        finally:
            with self._changing:
                self.hung.discard(name)
                if self._running == name:
                    self._running = None

    def _run(self) -> None:
        bell = self._work.bells[self.lane]
        while self.thread is threading.current_thread():
            bell.clear()
            if self._stopping:
                return
            if not self.step():
                bell.wait(self._seconds_to_sleep())
                self._answers.give_way()
        self.wake()

    def _seconds_to_sleep(self) -> float:
        due = self._now()
        with suppress(Exception):  # `step` reports a database that cannot be read.
            due = self._work.next_due(self.lane) or due + timedelta(seconds=_LONGEST_SLEEP)
        wake_at = max(due, self._paused_until() or due)
        return min((wake_at - self._now()).total_seconds(), _LONGEST_SLEEP)
