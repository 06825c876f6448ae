"""One SQLite file shared by threads: a connection each, and one writer at a time."""

import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import sqlite_utils

from bot.access.people import Principal


class StoreError(Exception):
    """The database cannot be used, for the reason given."""


def stamp(at: datetime) -> str:
    """An instant as text of one width, so that SQL compares instants in order."""
    return at.astimezone(UTC).isoformat(timespec="microseconds")


def unstamp(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


class _ThreadState(threading.local):
    connection: sqlite_utils.Database | None = None
    # Not None while this thread is writing.
    after_commit: list[Callable[[], None]] | None = None


class Database:
    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self.path = path
        self._uri = path.resolve().as_uri() + ("?mode=ro" if read_only else "")
        self._thread = _ThreadState()
        self._connections: list[sqlite_utils.Database] = []
        # Queueing here is quicker than SQLite's own wait, which sleeps and tries again.
        self._writer = threading.Lock()

    @property
    def connection(self) -> sqlite_utils.Database:
        if self._thread.connection is None:
            raw = sqlite3.connect(self._uri, uri=True, isolation_level=None, check_same_thread=False)
            self._thread.connection = sqlite_utils.Database(raw, execute_plugins=False, strict=True)
            self._connections.append(self._thread.connection)
            raw.executescript("pragma synchronous = full; pragma foreign_keys = on; pragma cache_size = -500")
        return self._thread.connection

    def execute(self, sql: str, *values: object) -> sqlite3.Cursor:
        return self.connection.execute(sql, [_plain(value) for value in values])

    def write(self, sql: str, *values: object) -> sqlite3.Cursor:
        with self.transaction():
            return self.execute(sql, *values)

    def value(self, sql: str, *values: object) -> Any:
        """The first column of the first row, or None."""
        return next(iter(self.column(sql, *values)), None)

    def column(self, sql: str, *values: object) -> list[Any]:
        return [row[0] for row in self.execute(sql, *values)]

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing, and on disk when it ends. A nested one is part of the outer one.

        It takes the write lock first, because a transaction that has read can be refused it later.
        """
        if self._thread.after_commit is not None:
            yield
            return
        callbacks = self._thread.after_commit = []
        try:
            with self._writer:
                try:
                    self.execute("begin immediate")
                    yield
                    self.connection.commit()
                finally:
                    self.connection.rollback()
        finally:
            self._thread.after_commit = None
        for callback in callbacks:
            callback()

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Several reads that see one state, while others go on writing."""
        if self.connection.conn.in_transaction:
            yield
            return
        self.connection.begin()
        try:
            yield
        finally:
            self.connection.rollback()

    def after_commit(self, callback: Callable[[], None]) -> None:
        assert self._thread.after_commit is not None, "not in a transaction"
        self._thread.after_commit.append(callback)

    def close(self) -> None:
        with self._writer:
            for connection in self._connections:
                connection.close()


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return stamp(value)
    return value.key if isinstance(value, Principal) else value
