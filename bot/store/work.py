"""Work to do: rows with a due time, committed together with the change that caused them."""

import threading
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from bot.store.database import Database, unstamp


class Lane(StrEnum):
    """One worker serves each lane, so that a slow service holds up only its own work."""

    RECONCILE = "reconcile"
    SYNC = "sync"
    DELIVERY = "delivery"
    INVITATIONS = "invitations"
    DIRECTORY = "directory"
    TIMERS = "timers"


class Kind(StrEnum):
    """The part before the dot names the lane."""

    SLOT = "reconcile.slot"
    ASKED_GROUP = "reconcile.group"
    OFFBOARDING = "reconcile.offboarding"
    CATALOG = "sync.catalog"
    RECORDS = "sync.records"
    PINS = "sync.pins"
    LINKS = "sync.links"
    MEMBERS = "sync.members"
    ROUND_END = "sync.end"
    MESSAGE = "delivery.message"
    INVITATION = "invitations.message"
    PEOPLE = "directory.people"
    PERSON = "directory.person"
    AUDIENCE = "directory.audience"
    USERGROUPS = "directory.usergroups"
    WAITING = "timers.waiting"
    ENDING = "timers.ending"
    OVERDUE = "timers.overdue"
    LEAVER = "timers.leaver"
    REVIEWS = "timers.reviews"
    REWIND = "timers.rewind"
    BACKUP = "timers.backup"
    AUDIT_HEAD = "timers.audit_head"

    @property
    def lane(self) -> Lane:
        return Lane(self.partition(".")[0])


@dataclass(frozen=True)
class Job:
    kind: Kind
    key: str
    attempts: int
    revision: int


class Work:
    def __init__(self, db: Database) -> None:
        self._db = db
        self.bells = {lane: threading.Event() for lane in Lane}

    def put(self, kind: Kind, key: object, due: datetime, *, urgent: bool = False) -> None:
        """Have a job run by `due`. If it is running now, it runs once more."""
        sql = """insert into work values (null, ?1, ?2, ?3, ?4, ?5, 0, 0, null) on conflict (kind, key)
            do update set due = min(due, ?4), urgent = urgent or ?5, revision = revision + 1"""
        with self._db.transaction():
            self._db.execute(sql, kind, str(key), kind.lane, due, urgent)
            self._db.after_commit(self.bells[kind.lane].set)

    def next_job(self, lane: Lane, now: datetime) -> Job | None:
        sql = """select kind, key, attempts, revision from work
            where lane = ? and urgent = ? and due <= ? order by due, id limit 1"""
        for urgent in (True, False):
            for kind, *rest in self._db.execute(sql, lane, urgent, now).fetchall():
                return Job(Kind(kind), *rest)
        return None

    def next_due(self, lane: Lane) -> datetime | None:
        sql = "select min(due) from work where lane = ? and urgent = ?"
        dues = (unstamp(self._db.value(sql, lane, urgent)) for urgent in (True, False))
        return min(filter(None, dues), default=None)

    def finish(self, job: Job, again: datetime | None) -> None:
        """Drop a job or set its next time."""
        if again is None:
            self._unless_put_again(job, "delete from work")
        else:
            self._unless_put_again(
                job, "update work set due = ?, attempts = 0, urgent = 0, failing_since = null", again
            )

    def postpone(self, job: Job, until: datetime | None) -> None:
        """Count a failed attempt. With no time given, the job keeps its place in the queue."""
        sql = """update work
            set due = coalesce(?, due), attempts = attempts + 1, failing_since = coalesce(failing_since, due)"""
        self._unless_put_again(job, sql, until)

    def _unless_put_again(self, job: Job, sql: str, *values: object) -> None:
        self._db.write(f"{sql} where kind = ? and key = ? and revision = ?", *values, job.kind, job.key, job.revision)

    def due(self, kind: Kind, by: datetime, prefix: str) -> set[Job]:
        """A job that has been put again or tried since is no longer equal to the one returned here."""
        sql = "select key, attempts, revision from work where kind = ? and key between ? and ? and due <= ?"
        return {Job(kind, *row) for row in self._db.execute(sql, kind, prefix, prefix + "\U0010ffff", by)}

    def pull_back(self, now: datetime) -> None:
        """Make every job due. Each works out for itself whether its time has come."""
        with self._db.transaction():
            self._db.execute("update work set due = ?1, failing_since = min(failing_since, ?1) where due > ?1", now)
            for bell in self.bells.values():
                self._db.after_commit(bell.set)

    def hasten(self, kind: Kind, now: datetime) -> None:
        self._db.write("update work set due = ?1 where kind = ?2 and due > ?1", now, kind)

    def has(self, kind: Kind) -> bool:
        return bool(self._db.value("select 1 from work where kind = ? limit 1", kind))

    def backlog(self, lane: Lane, now: datetime) -> tuple[int, datetime | None]:
        """How many jobs are due or being retried, and since when."""
        sql = """select count(*), min(coalesce(failing_since, due)) from work
            where lane = ? and (due <= ? or failing_since is not null)"""
        count, oldest = self._db.execute(sql, lane, now).fetchone()
        return count, unstamp(oldest)
