"""Opening the database, and the tables in it."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.store.audit import Audit
from bot.store.calls import Calls
from bot.store.database import Database, StoreError, stamp
from bot.store.facts import Facts
from bot.store.history import History
from bot.store.messages import Messages
from bot.store.migrations import check_version, migrate
from bot.store.mirror import Mirror
from bot.store.oversight import Changes, Handovers, Reviews
from bot.store.people import People
from bot.store.requests import Fences, Grants, Requests
from bot.store.slots import Orders, Slots
from bot.store.work import Work

BACKED_UP_AT = "backed_up_at"
# The read and write versions in a database's header: https://sqlite.org/fileformat.html
_NOT_IN_WAL_MODE = b"\x01\x01"


class Store:
    def __init__(self, db: Database, fallback_zone: str | None, lock: sqlite3.Connection | None = None) -> None:
        self._db, self._lock = db, lock
        self.transaction, self.snapshot = db.transaction, db.snapshot
        self.facts = Facts(db)
        self.work = Work(db)
        self.calls = Calls(db)
        self.mirror = Mirror(db, fallback_zone)
        self.history = History(db)
        self.people = People(db)
        self.requests = Requests(db)
        self.grants = Grants(db)
        self.fences = Fences(db)
        self.handovers = Handovers(db)
        self.slots = Slots(db)
        self.orders = Orders(db)
        self.changes = Changes(db)
        self.reviews = Reviews(db)
        self.messages = Messages(db)
        self.audit = Audit(db)

    @classmethod
    def for_serving(cls, path: Path, fallback_zone: str | None = None) -> "Store":
        """Create or migrate the database, and keep any other server out of it until `close`."""
        with explained(path), ExitStack() as undo:
            lock = undo.enter_context(closing(_take_lock(path.resolve())))
            _refuse_foreign_log(path)
            if _log_of(path):
                # Closing a connection that can write would fold the log into a file that may yet be refused.
                with closing(Database(path, read_only=True)) as untouched:
                    check_version(untouched)
            try:
                # Reasons, addresses and who can open what are for the bot's own user alone.
                os.close(os.open(path, os.O_CREAT | os.O_RDWR, 0o600))
            except OSError as error:
                raise StoreError(f"{path} cannot be written: {error.strerror}. Check ACCESS_DB.") from None
            db = undo.enter_context(closing(Database(path)))
            migrate(db)
            undo.pop_all()
        return cls(db, fallback_zone, lock)

    @classmethod
    def for_reading(cls, path: Path, fallback_zone: str | None = None) -> "Store":
        if not path.is_file():
            raise StoreError(f"There is no database at {path}. Set ACCESS_DB to the one that the bot serves.")
        with explained(path), ExitStack() as undo:
            _refuse_foreign_log(path)
            db = undo.enter_context(closing(Database(path, read_only=True)))
            if not check_version(db):
                raise StoreError(f"{path} is not up to date. Start access-bot serve once to migrate it.")
            undo.pop_all()
        return cls(db, fallback_zone)

    def check_integrity(self) -> None:
        with explained(self._db.path):
            verdict = self._db.value("pragma quick_check")
        if verdict != "ok":
            raise StoreError(_damaged(self._db.path, verdict))

    def back_up(self, target: Path, now: datetime) -> None:
        """Write a consistent copy, marked as a backup. It gets its name only when it is whole."""
        if target.exists():
            raise StoreError(f"{target} already exists. Choose a new name.")
        try:
            with explained(target), TemporaryDirectory(dir=target.parent, prefix=".partial-") as folder:
                partial = Path(folder, target.name)
                partial.touch(0o600)
                with closing(sqlite3.connect(partial, isolation_level=None)) as copy:
                    self._db.connection.conn.backup(copy)
                    copy.execute("pragma journal_mode = delete")
                    copy.execute("insert or ignore into facts values (?, ?)", (BACKED_UP_AT, stamp(now)))
                partial.rename(target)
        except OSError as error:
            raise StoreError(f"Nothing can be written in {target.parent}: {error.strerror}.") from None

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


def _log_of(path: Path) -> Path | None:
    """The write-ahead log beside a database, if it holds anything."""
    log = Path(f"{path.resolve()}-wal")
    try:
        return log if path.is_file() and log.stat().st_size else None
    except FileNotFoundError:
        return None


def _refuse_foreign_log(path: Path) -> None:
    """SQLite would replay a crashed database's log onto a backup that was copied over it, and ruin both."""
    if log := _log_of(path):
        with path.open("rb") as file:
            header = file.read(20)
        if header[18:] == _NOT_IN_WAL_MODE:
            raise StoreError(
                f"{path} is a backup, but {log.name} beside it is left from the database that it replaced. "
                f"Move {log.name} away, and try again."
            )


def _damaged(path: Path, cause: object) -> str:
    return f"{path} is damaged, or is no database ({cause}). Check ACCESS_DB, or restore a backup."


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn SQLite's failures into a message that names the file and what to do."""
    try:
        yield
    except (sqlite3.DatabaseError, PermissionError) as error:
        if not path.parent.is_dir():
            raise StoreError(f"The folder {path.parent} does not exist. Create it, or correct ACCESS_DB.") from error
        if isinstance(error, sqlite3.OperationalError | PermissionError):
            raise StoreError(f"{path} cannot be used as a database: {error}.") from error
        raise StoreError(_damaged(path, error)) from error
