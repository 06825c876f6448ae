"""One SQLite file shared by threads: each reads through its own connection, and they take turns to write."""

import sqlite3
import threading
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from datetime import UTC, datetime
from operator import attrgetter
from pathlib import Path
from typing import Any

from bot.access.people import Principal

_SETTINGS = """
    pragma synchronous = full;
    pragma foreign_keys = on;
    pragma secure_delete = on;
    pragma recursive_triggers = on;
    pragma temp_store = memory;
    pragma cache_size = -500;
"""
_NESTED = nullcontext()


class StoreError(Exception):
    """The database cannot be used, for the reason given."""


def stamp(at: datetime) -> str:
    """An instant as text of one width, so that SQL compares instants in order."""
    return at.astimezone(UTC).isoformat(timespec="microseconds")


def unstamp(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


sqlite3.register_adapter(datetime, stamp)
sqlite3.register_adapter(Principal, attrgetter("key"))


class _ThreadState(threading.local):
    # What this thread's statements go to.
    connection: sqlite3.Connection | None = None
    # Not None while this thread is writing.
    after_commit: list[Callable[[], None]] | None = None
    # What has been read in the present transaction or snapshot, by table and key.
    recalled: defaultdict[str, dict[Hashable, Any]] | None = None


class Database:
    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self.path = path
        self._uri = path.resolve().as_uri() + ("?mode=ro" if read_only else "")
        self._thread = _ThreadState()
        self._connections: list[sqlite3.Connection] = []
        # Queueing here is quicker than SQLite's own wait, which sleeps and tries again.
        self._writing = threading.Lock()
        # A connection forgets its cached pages whenever another one writes, so all writes take turns on this one.
        self._writer: sqlite3.Connection | None = None
        self._is_lax = False

    @property
    def connection(self) -> sqlite3.Connection:
        thread = self._thread
        if thread.connection is None:
            thread.connection = self._connect()
        return thread.connection

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self._uri, uri=True, isolation_level=None, check_same_thread=False, cached_statements=256
        )
        self._connections.append(connection)
        connection.executescript(_SETTINGS)
        return connection

    def execute(self, sql: str, *values: object) -> sqlite3.Cursor:
        return self.connection.execute(sql, values)

    def write(self, sql: str, *values: object) -> sqlite3.Cursor:
        with self.transaction():
            return self.execute(sql, *values)

    def value(self, sql: str, *values: object) -> Any:
        """The first column of the first row, or None."""
        rows = self.connection.execute(sql, values).fetchall()
        return rows[0][0] if rows else None

    def column(self, sql: str, *values: object) -> list[Any]:
        return [row[0] for row in self.connection.execute(sql, values)]

    def transaction(self, *, may_be_lost: bool = False) -> AbstractContextManager[None]:
        """All or nothing, and on disk when it ends. A nested one is part of the outer one.

        One that `may_be_lost` outlives the process but perhaps not a power cut, so it must promise nobody anything.
        """
        return self._outer_transaction(may_be_lost) if self._thread.after_commit is None else _NESTED

    @contextmanager
    def _outer_transaction(self, may_be_lost: bool) -> Iterator[None]:
        """It takes the write lock first, because a transaction that has read can be refused it later."""
        thread, reader = self._thread, self._thread.connection
        assert not (reader and reader.in_transaction), "a snapshot cannot write"
        with self._writing:
            writer = thread.connection = self._writer = self._writer or self._connect()
            callbacks = thread.after_commit = []
            thread.recalled = defaultdict(dict)
            try:
                if may_be_lost != self._is_lax:
                    writer.execute(f"pragma synchronous = {'normal' if may_be_lost else 'full'}")
                    self._is_lax = may_be_lost
                writer.execute("begin immediate")
                yield
                writer.commit()
            finally:
                thread.connection, thread.after_commit, thread.recalled = reader, None, None
                writer.rollback()
        for callback in dict.fromkeys(callbacks):
            callback()

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Several reads that see one state, while others go on writing."""
        if self.connection.in_transaction:
            yield
            return
        self.execute("begin")
        self._thread.recalled = defaultdict(dict)
        try:
            yield
        finally:
            self._thread.recalled = None
            self.connection.rollback()

    def recalled(self, table: str) -> dict[Hashable, Any]:
        """A place for what was read from a table, which whoever writes to that table must keep true.

        It lasts as long as this thread's transaction or snapshot, in which nobody else's write can be seen.
        """
        recalled = self._thread.recalled
        return {} if recalled is None else recalled[table]

    def after_commit(self, callback: Callable[[], None]) -> None:
        assert self._thread.after_commit is not None, "not in a transaction"
        self._thread.after_commit.append(callback)

    def close(self) -> None:
        with self._writing:
            for connection in self._connections:
                connection.close()
