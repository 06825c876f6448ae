"""Keeping a door that fails, or all of Tedee, from using up the calls and the time that the rest need."""

import random
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bot.access.slots import slot_of
from bot.store.work import Job
from bot.tedee.errors import TedeeError, Unavailable
from bot.workflow.office import Office
from bot.workflow.planning import due_on
from bot.workflow.retrying import backoff

# When this many slots of a door get no answer, the door is down. When this many doors do, Tedee is.
_ENOUGH = 3
_LONGEST_PAUSE = timedelta(seconds=30)
# No retry is further off than this, unless the clock has gone back.
_LONGEST_WAIT = timedelta(minutes=30)
# A door's slots return within this time of each other, in any order, so that each gets a turn to be tried.
_TOGETHER = timedelta(seconds=1)


@dataclass
class _Outage:
    """One failure of a door, which stands for each job that was waiting on it."""

    error: TedeeError
    waiting: set[Job]
    until: datetime | None


@dataclass
class Outages:
    """A restart forgets all this, which costs a few calls."""

    _doors: dict[int, _Outage] = field(default_factory=dict)
    _unanswered_slots: defaultdict[int, set[str]] = field(default_factory=lambda: defaultdict(set))
    _unanswered_doors: list[int] = field(default_factory=list)

    def note_success(self, door_id: int) -> None:
        self._doors.pop(door_id, None)
        self._unanswered_slots.pop(door_id, None)
        self._unanswered_doors.clear()

    def note_failure(self, office: Office, job: Job, error: TedeeError, *, was_read: bool) -> None:
        door_id, _ = slot_of(job.key)
        if isinstance(error, Unavailable):
            self._unanswered_slots[door_id].add(job.key)
            self._unanswered_doors = [*self._unanswered_doors[-20:], door_id]
        if not was_read or (isinstance(error, Unavailable) and len(self._unanswered_slots[door_id]) >= _ENOUGH):
            earlier = self._doors.get(door_id)
            until = earlier.until if earlier and type(earlier.error) is type(error) else None
            self._doors[door_id] = _Outage(
                error, due_on(office.store, door_id, office.now() + _TOGETHER, job.kind) - {job}, until
            )

    def shared_with(self, job: Job) -> TedeeError | None:
        """The failure that this job would meet, if its door has just had one."""
        outage = self._doors.get(slot_of(job.key)[0])
        if outage is None or job not in outage.waiting:
            return None
        outage.waiting.remove(job)
        return outage.error

    def align(self, door_id: int, retry_at: datetime, now: datetime) -> datetime:
        """Bring the slots of a door that is down back together, so that one call tries it for them all."""
        outage = self._doors.get(door_id)
        if outage is None or retry_at <= now:
            return retry_at
        if outage.until is None or not now < outage.until <= now + _LONGEST_WAIT:
            outage.until = retry_at
        return outage.until + _TOGETHER * random.random()

    def pause(self, now: datetime) -> datetime | None:
        """Until when to leave Tedee alone, if it is down."""
        if len(set(self._unanswered_doors)) < _ENOUGH:
            return None
        return now + backoff(len(self._unanswered_doors) - _ENOUGH, _LONGEST_PAUSE)
