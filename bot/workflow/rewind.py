"""A clock that was ahead and has come back must leave nothing ended, lapsed or stalled."""

import threading
from datetime import timedelta

from bot.access.lifecycle import GrantEvent, GrantState
from bot.access.lines import may_resume
from bot.access.messages import Notice
from bot.access.steps import MoveGrant
from bot.language import wording
from bot.store.work import Job, Kind
from bot.workflow import journal
from bot.workflow.alarms import Alarm
from bot.workflow.budget import RETRY_AFTER
from bot.workflow.clock import TOLERANCE
from bot.workflow.commit import commit
from bot.workflow.office import Office
from bot.workflow.retrying import Postponed, backoff
from bot.workflow.timers import rejudge
from bot.workflow.who import fence_for, holder_of

CLOCKS_AGREED = "clocks_agreed"
_WRONG_CLOCK = Alarm("clock", "Resolved: the bot's machine has the right time again.")


class Timekeeper:
    """Looks at the clock before each job, which costs nothing while it behaves."""

    def __init__(self, office: Office) -> None:
        self._office = office
        self._latest = office.store.calls.nth_latest(1) or office.now()
        self._noted: timedelta | None = None
        self._lock = threading.Lock()

    def __call__(self) -> None:
        with self._lock:
            now, correction = self._office.now(), self._office.now.correction
            if now < self._latest - TOLERANCE:
                self._unstall()
            self._latest = now
            if correction is not None and correction != self._noted:
                self._note(correction)
                self._noted = correction

    def _unstall(self) -> None:
        store, now = self._office.store, self._office.now()
        with store.transaction():
            store.work.pull_back(now)
            store.calls.pull_back(now)
            store.facts.set(RETRY_AFTER, None)
            store.work.put(Kind.REWIND, "", now)

    def _note(self, correction: timedelta) -> None:
        office = self._office
        office.store.facts.set(CLOCKS_AGREED, "yes")
        if not correction:
            _WRONG_CLOCK.clear(office)
            return
        wrong = f"{wording.age(abs(correction))} {'behind' if correction > timedelta() else 'ahead of'}"
        lines = (f"It is about {wrong} Tedee's, so the bot goes by Tedee's time.", "Set it right on that machine.")
        _WRONG_CLOCK.sound(office, Notice("The clock of the bot's machine is wrong", lines))


def rewind(office: Office, job: Job) -> None:
    """It waits for Tedee's word on the time, since it may be the earlier time that is wrong."""
    store, now = office.store, office.now()
    if not office.now.vouched:
        raise Postponed(job=now + backoff(job.attempts, timedelta(minutes=1)))
    with store.transaction():
        store.history.pull_back(now)
        for grant in store.grants.where([GrantState.EXPIRED]):
            if grant.closed_at and grant.closed_at > now:
                holder = holder_of(store, grant.principal)
                fence = fence_for(store, grant.door_id, holder)
                subject = office.request(grant.request_id).subject
                still_theirs = not holder.has_left and subject in (None, holder.person and holder.person.id)
                if still_theirs and may_resume(grant, store.grants.on_lines([grant.line]), fence, now):
                    commit(office, [MoveGrant(grant, GrantEvent.RESUME)])
        for request in store.requests.lapsed():
            if request.cause and request.cause.at and request.cause.at > now:
                rejudge(office, request)
        journal.record(office, "clock.went_back", "The clock went back. What had ended by the later time carries on.")
