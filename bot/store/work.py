"""Work to do: rows with a due time, committed together with the change that caused them."""

import sqlite3
import threading
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import TypeVar

from bot.store.database import Database, unstamp
from bot.store.documents import marks

T = TypeVar("T")
# Where jobs that this version cannot read are kept. No worker serves it.
_ASIDE = "aside"
_POSTPONE = """update work
    set due = coalesce(?, due), attempts = attempts + 1, failing_since = coalesce(failing_since, due)"""


class Lane(StrEnum):
    """One worker serves each lane, so that a slow service holds up only its own work."""

    RECONCILE = "reconcile"
    KEYPADS = "keypads"
    SYNC = "sync"
    ANSWERS = "answers"
    DELIVERY = "delivery"
    INVITATIONS = "invitations"
    DIRECTORY = "directory"
    TIMERS = "timers"


class Kind(StrEnum):
    """The part before the dot names the lane."""

    SLOT = "reconcile.slot"
    ASKED_GROUP = "reconcile.group"
    OFFBOARDING = "reconcile.offboarding"
    GROUP_EDIT = "reconcile.group_edit"
    PIN_SLOT = "keypads.slot"
    CATALOG = "sync.catalog"
    RECORDS = "sync.records"
    BUSY_DOOR = "sync.busy_door"
    PINS = "sync.pins"
    LINKS = "sync.links"
    MEMBERS = "sync.members"
    ROUND_END = "sync.end"
    ACTIVITY = "sync.activity"
    OPENINGS = "sync.openings"
    ASKED_DOOR = "answers.door"
    MESSAGE = "delivery.message"
    INVITATION = "invitations.message"
    PEOPLE = "directory.people"
    PERSON = "directory.person"
    AUDIENCE = "directory.audience"
    USERGROUPS = "directory.usergroups"
    WAITING = "timers.waiting"
    ERRANDS = "timers.errands"
    BATCH = "timers.batch"
    BATCH_CARD = "timers.batch_card"
    ENDING = "timers.ending"
    OVERDUE = "timers.overdue"
    LEAVER = "timers.leaver"
    TEAMS = "timers.teams"
    REVIEWS = "timers.reviews"
    FORGET = "timers.forget"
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
            do update set due = iif(lane = ?6, ?4, min(due, ?4)), failing_since = iif(lane = ?6, null, failing_since),
                lane = ?3, urgent = urgent or ?5, revision = revision + 1"""
        with self._db.transaction():
            self._db.execute(sql, kind, str(key), kind.lane, due, urgent, _ASIDE)
            self._db.after_commit(self.bells[kind.lane].set)

    def move(self, kind: Kind, keys: Collection[str], due: datetime) -> None:
        """Give these jobs another time, as far as they exist and are not urgent."""
        sql = f"update work set due = ? where kind = ? and key in ({marks(keys)}) and not urgent"
        with self._db.transaction():
            self._db.execute(sql, due, kind, *keys)
            self._db.after_commit(self.bells[kind.lane].set)

    def next_job(self, lane: Lane, now: datetime) -> Job | None:
        return self._past_the_unreadable(lambda: self._next_job(lane, now))

    def _next_job(self, lane: Lane, now: datetime) -> Job | None:
        sql = """select kind, key, attempts, revision from work
            where lane = ? and urgent = ? and due <= ? order by due, id limit 1"""
        for urgent in (True, False):
            for kind, *rest in self._db.execute(sql, lane, urgent, now).fetchall():
                return Job(Kind(kind), *rest)
        return None

    def next_due(self, lane: Lane) -> datetime | None:
        sql = "select min(due) from work where lane = ? and urgent = ?"
        dues = self._past_the_unreadable(lambda: [unstamp(self._db.value(sql, lane, one)) for one in (True, False)])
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
        self._unless_put_again(job, _POSTPONE, until)

    def put_off(self, job: Job, until: datetime) -> None:
        """Postpone a job even if it was put again, or one that puts itself and then fails would never rest."""
        self._db.write(f"{_POSTPONE} where kind = ? and key = ?", until, job.kind, job.key)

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

    def has(self, kind: Kind, key: object = None) -> bool:
        if key is not None:
            return bool(self._db.value("select 1 from work where kind = ? and key = ?", kind, str(key)))
        return bool(self._db.value("select 1 from work where kind = ? limit 1", kind))

    def backlog(self, lane: Lane, now: datetime) -> tuple[int, datetime | None]:
        """How many jobs are due or being retried, and since when."""
        sql = """select count(*), min(coalesce(failing_since, due)) from work
            where lane = ? and (due <= ? or failing_since is not null)"""

        def read() -> tuple[int, datetime | None]:
            count, oldest = self._db.execute(sql, lane, now).fetchone()
            return count, unstamp(oldest)

        return self._past_the_unreadable(read)

    def failing(self, kind: Kind) -> list[str]:
        """The keys of the jobs whose last try did not succeed."""
        sql = "select key from work where kind = ? and lane = ? and failing_since is not null"
        return self._db.column(sql, kind, kind.lane)

    def set_aside(self) -> dict[str, int]:
        """How many jobs of each kind are kept out of the lanes."""
        sql = "select cast(kind as blob), count(*) from work where lane = ? group by kind"
        return {kind.decode(errors="replace"): count for kind, count in self._db.execute(sql, _ASIDE)}

    def sift(self) -> None:
        """Set aside each job that cannot be read, and take back each that can."""
        texts = ", ".join(f"cast({name} as blob)" for name in ("lane", "kind", "key", "due", "failing_since"))
        with self._db.transaction():
            for row_id, lane, *row in self._db.execute(f"select id, {texts} from work").fetchall():
                if (belongs := _lane_of(*row)).encode() != lane:
                    self._db.execute("update work set lane = ? where id = ?", belongs, row_id)

    def _past_the_unreadable(self, read: Callable[[], T]) -> T:
        try:
            return read()
        except (ValueError, sqlite3.OperationalError):  # The second is how SQLite reports text that is not UTF-8.
            self.sift()
            return read()


def _lane_of(kind: bytes, key: bytes, due: bytes, failing_since: bytes | None) -> str:
    try:
        key.decode()
        readable = all(datetime.fromisoformat(at.decode()).tzinfo for at in (due, failing_since or due))
        return Kind(kind.decode()).lane if readable else _ASIDE
    except ValueError:
        return _ASIDE
