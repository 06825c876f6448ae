"""Opening the database, and the tables in it."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

from bot.store.audit import Audit
from bot.store.calls import Calls
from bot.store.database import Database, StoreError, stamp
from bot.store.facts import Facts
from bot.store.history import History
from bot.store.messages import Messages
from bot.store.migrations import check_version, migrate
from bot.store.mirror import Mirror
from bot.store.oversight import Changes, Reviews
from bot.store.people import People
from bot.store.requests import Grants, Requests
from bot.store.slots import Orders, Slots
from bot.store.work import Work

BACKED_UP_AT = "backed_up_at"


class Store:
    def __init__(self, db: Database, fallback_zone: str | None, lock: sqlite3.Connection | None = None) -> None:
        self._db, self._lock = db, lock
        self.transaction, self.snapshot = db.transaction, db.snapshot
        self.facts, self.work, self.calls = Facts(db), Work(db), Calls(db)
        self.mirror, self.history, self.people = Mirror(db, fallback_zone), History(db), People(db)
        self.requests, self.grants = Requests(db), Grants(db)
        self.slots, self.orders = Slots(db), Orders(db)
        self.changes, self.reviews = Changes(db), Reviews(db)
        self.messages, self.audit = Messages(db), Audit(db)

    @classmethod
    def for_serving(cls, path: Path, fallback_zone: str | None = None) -> "Store":
        """Create or migrate the database, and keep any other server out of it until `close`."""
        with _explained(path):
            lock = _take_lock(path.resolve())
            db = Database(path)
            try:
                # Reasons, addresses and who can open what are for the bot's own user alone.
                os.close(os.open(path, os.O_CREAT | os.O_RDWR, 0o600))
                migrate(db)
            except BaseException:
                db.close()
                lock.close()
                raise
        return cls(db, fallback_zone, lock)

    @classmethod
    def for_reading(cls, path: Path, fallback_zone: str | None = None) -> "Store":
        if not path.is_file():
            raise StoreError(f"There is no database at {path}. Set ACCESS_DB to the one that the bot serves.")
        with _explained(path):
            db = Database(path, read_only=True)
            if not check_version(db):
                raise StoreError(f"{path} is not up to date. Start access-bot serve once to migrate it.")
        return cls(db, fallback_zone)

    def damage(self) -> str | None:
        verdict = self._db.value("pragma quick_check")
        return None if verdict == "ok" else str(verdict)

    def back_up(self, target: Path, now: datetime) -> None:
        """Write a consistent copy, marked as a backup. It gets its name only when it is whole."""
        if target.exists():
            raise StoreError(f"{target} already exists. Choose a new name.")
        partial = target.with_name(f"{target.name}.partial")
        with _explained(target):
            try:
                partial.touch(0o600)
                with closing(sqlite3.connect(partial, isolation_level=None)) as copy:
                    self._db.connection.conn.backup(copy)
                    copy.execute("pragma journal_mode = delete")
                    copy.execute("insert or ignore into facts values (?, ?)", (BACKED_UP_AT, stamp(now)))
                partial.rename(target)
            finally:
                partial.unlink(missing_ok=True)

    def close(self) -> None:
        self._db.close()
        if self._lock:
            self._lock.close()


def _take_lock(path: Path) -> sqlite3.Connection:
    """SQLite's own file lock works on every system, and goes when the process does."""
    lock = sqlite3.connect(f"{path}.lock", timeout=0, isolation_level=None, check_same_thread=False)
    try:
        lock.executescript("pragma journal_mode = off; begin exclusive")
    except sqlite3.OperationalError as error:
        lock.close()
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise StoreError(f"Another access-bot is already serving {path}. Stop it first.") from None
        raise
    return lock


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, OSError) as error:
        cause = error if path.parent.is_dir() else f"the folder {path.parent} does not exist"
        raise StoreError(f"{path} cannot be used as a database: {cause}.") from error
