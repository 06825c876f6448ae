"""When a request that nobody decides reminds its approvers, and when it goes to the admins."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.access.schedule import Schedule

# However soon it is needed, a requester cannot rush it past its own approvers.
_LEAST_PATIENCE = timedelta(minutes=10)


class Calls(NamedTuple):
    remind: datetime
    escalate: datetime


@dataclass(frozen=True)
class Delays:
    """How long after it was filed a waiting request takes each step, at the latest."""

    remind: timedelta = timedelta(hours=4)
    escalate: timedelta = timedelta(days=1)
    lapse: timedelta = timedelta(days=7)

    def calls(self, filed_at: datetime, asked: Iterable[Schedule], runs_out: Iterable[datetime] = ()) -> Calls:
        """Half, and three quarters, of the way to when it is needed.

        `asked` are its times, if they are fixed, and `runs_out` the ends of the access that it extends or changes.
        """
        needed = [*filter(None, (_needed_by(schedule, filed_at) for schedule in asked)), *runs_out]
        if not needed:
            return Calls(filed_at + self.remind, filed_at + self.escalate)
        patience = max(min(needed) - filed_at, _LEAST_PATIENCE)
        return Calls(filed_at + min(self.remind, patience / 2), filed_at + min(self.escalate, patience * 3 / 4))


def _needed_by(schedule: Schedule, filed_at: datetime) -> datetime | None:
    """When it first opens or, if it has begun, while half of it is still left."""
    opens = schedule.opening(filed_at)
    if opens and opens > filed_at:
        return opens
    return schedule.end and filed_at + (schedule.end - filed_at) / 2
