"""Opening the database, and the tables in it."""

import filecmp
import logging
import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.store.absences import Absences
from bot.store.audit import Audit
from bot.store.batches import Batches, Errands
from bot.store.calls import Calls
from bot.store.database import Database, StoreError, stamp
from bot.store.door_log import Accounts, DoorLog, leave_out_of_backup
from bot.store.facts import Facts
from bot.store.formats import CURRENT, format_of, migrate
from bot.store.history import History
from bot.store.listings import Listings
from bot.store.messages import Messages
from bot.store.mirror import Mirror
from bot.store.oversight import Changes, Handovers, Offboardings, Reviews
from bot.store.people import People
from bot.store.pin_seeds import PinSeeds
from bot.store.previews import Previews
from bot.store.requests import Fences, Grants, Requests
from bot.store.slots import Orders, Slots
from bot.store.teams import Teams
from bot.store.users import Users
from bot.store.work import Work

log = logging.getLogger(__name__)

BACKED_UP_AT = "backed_up_at"
# The read and write versions in a database's header: https://sqlite.org/fileformat.html
_NOT_IN_WAL_MODE = b"\x01\x01"


class Store:
    def __init__(self, db: Database, fallback_zone: str | None, lock: sqlite3.Connection | None = None) -> None:
        self._db, self._lock = db, lock
        self.transaction, self.snapshot = db.transaction, db.snapshot
        self.facts = Facts(db)
        self.pin_seeds = PinSeeds(self.facts)
        self.work = Work(db)
        self.calls = Calls(db)
        self.mirror = Mirror(db, fallback_zone)
        self.listings = Listings(db)
        self.users = Users(db)
        self.teams = Teams(self.facts)
        self.history = History(db)
        self.people = People(db)
        self.absences = Absences(self.facts)
        self.requests = Requests(db)
        self.batches = Batches(db)
        self.errands = Errands(db)
        self.grants = Grants(db)
        self.fences = Fences(db)
        self.handovers = Handovers(db)
        self.offboardings = Offboardings(db)
        self.slots = Slots(db)
        self.orders = Orders(db)
        self.changes = Changes(db)
        self.reviews = Reviews(db)
        self.messages = Messages(db)
        self.previews = Previews(db)
        self.door_log = DoorLog(db)
        self.accounts = Accounts(db)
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
                    format_of(untouched)
            try:
                # Reasons, addresses and who can open what are for the bot's own user alone.
                os.close(os.open(path, os.O_CREAT | os.O_RDWR, 0o600))
            except OSError as error:
                raise StoreError(f"{path} cannot be written: {error.strerror}. Check ACCESS_DB.") from None
            db = undo.enter_context(closing(Database(path)))
            if 0 < format_of(db) < CURRENT:
                _upgrade(db)
            else:
                migrate(db)
            undo.pop_all()
        return cls(db, fallback_zone, lock)

    @classmethod
    def for_reading(cls, path: Path, fallback_zone: str | None = None, *, any_format: bool = False) -> "Store":
        """A file of an older format can only be checked and copied."""
        if not path.is_file():
            raise StoreError(f"There is no database at {path}. Set ACCESS_DB to the one that the bot serves.")
        with explained(path), ExitStack() as undo:
            _refuse_foreign_log(path)
            db = undo.enter_context(closing(Database(path, read_only=True)))
            if (found := format_of(db)) == 0:
                raise StoreError(f"{path} is empty. Start access-bot serve once to set it up.")
            if found < CURRENT and not any_format:
                raise StoreError(
                    f"{path} is from an earlier version of access-bot. Start access-bot serve once to migrate it. "
                    "Until then, only backup and doctor can read it."
                )
            undo.pop_all()
        return cls(db, fallback_zone)

    @property
    def is_outdated(self) -> bool:
        return format_of(self._db) < CURRENT

    @contextmanager
    def migrated_copy(self, fallback_zone: str | None = None) -> Iterator["Store"]:
        """What migrating would make of the database. The copy is thrown away afterwards."""
        with TemporaryDirectory() as folder, closing(Database(Path(folder, "copy.db"))) as copy:
            with _migrating(self._db.path, f"The trial needs room for two copies of it in {Path(folder).parent}."):
                self._db.connection.backup(copy.connection)
                migrate(copy)
            yield Store(copy, fallback_zone)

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
                _marked_copy(self._db, Path(folder, target.name), stamp(now)).rename(target)
        except OSError as error:
            raise StoreError(f"Nothing can be written in {target.parent}: {error.strerror}.") from None

    def close(self) -> None:
        self._db.close()
        if self._lock:
            self._lock.close()


def _marked_copy(db: Database, target: Path, made_at: str) -> Path:
    target.touch(0o600)
    with closing(sqlite3.connect(target, isolation_level=None)) as copy:
        db.connection.backup(copy)
        copy.execute("pragma journal_mode = delete")
        leave_out_of_backup(copy)
        copy.execute("insert or ignore into facts values (?, ?)", (BACKED_UP_AT, made_at))
    return target


def _upgrade(db: Database) -> None:
    size = db.path.stat().st_size // 1_000_000 + 1
    with _migrating(db.path, f"It and its backup need up to {3 * size} MB free in {db.path.parent}."):
        backup = _back_up_beside(db)
        migrate(db)
    log.info("%s was migrated to format %d. Its earlier state is in %s.", db.path, CURRENT, backup)


def _back_up_beside(db: Database) -> Path:
    """No earlier backup is overwritten. One with the same content serves again, so failed starts do not fill a disk."""
    path = db.path.resolve()
    folder = path.with_name(f".partial-{path.name}")
    shutil.rmtree(folder, ignore_errors=True)  # Left by a start that was killed.
    folder.mkdir(0o700)
    try:
        copy = _marked_copy(db, folder / path.name, _last_active(db))
        stem = f"{path.stem}.format-{format_of(db)}"
        names = (path.with_name(f"{stem}{f'.{number}' if number > 1 else ''}{path.suffix}") for number in count(1))
        target = next(one for one in names if not one.exists() or filecmp.cmp(one, copy, shallow=False))
        copy.replace(target)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    _flush(path.parent)
    return target


def _last_active(db: Database) -> str:
    """Unlike the time now, this is the same at a second attempt."""
    sql = "select max(at) from (select at from calls union all select at from events where id = ?)"
    return db.value(sql, db.value("select max(id) from events")) or stamp(datetime.fromtimestamp(0, UTC))


def _flush(folder: Path) -> None:
    """Make a new name outlast a power cut, on systems that let a folder be opened."""
    with suppress(OSError), ExitStack() as stack:
        stack.callback(os.close, descriptor := os.open(folder, os.O_RDONLY))
        os.fsync(descriptor)


@contextmanager
def _migrating(path: Path, room: str) -> Iterator[None]:
    failed = f"{path} could not be migrated, and is as it was"
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        raise StoreError(f"{failed}: {getattr(error, 'strerror', None) or error}. {room}") from error
    except (LookupError, TypeError, ValueError) as error:
        raise StoreError(
            f"{failed}: it holds something that no release wrote ({error!r}). The earlier version can still serve it."
        ) from error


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
    wal = Path(f"{path.resolve()}-wal")
    try:
        return wal if path.is_file() and wal.stat().st_size else None
    except FileNotFoundError:
        return None


def _refuse_foreign_log(path: Path) -> None:
    """SQLite would replay a crashed database's log onto a backup that was copied over it, and ruin both."""
    if wal := _log_of(path):
        with path.open("rb") as file:
            header = file.read(20)
        if header[18:] == _NOT_IN_WAL_MODE:
            raise StoreError(
                f"{path} is a backup, but {wal.name} beside it is left from the database that it replaced. "
                f"Move {wal.name} away, and try again."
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
