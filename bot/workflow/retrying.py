"""How a job says that it is not done, and how long it then waits."""

import random
from datetime import datetime, timedelta


class Postponed(Exception):
    """The job is not done. It waits until `job`, and everything in its lane until `lane`."""

    def __init__(self, *, job: datetime | None = None, lane: datetime | None = None) -> None:
        self.job, self.lane = job, lane


def backoff(attempts: int, longest: timedelta = timedelta(minutes=5)) -> timedelta:
    """Doubling from a second or two, jittered so that jobs that failed together do not return together."""
    return min(timedelta(seconds=2 ** min(attempts + 1, 20)), longest) * random.uniform(0.5, 1)
