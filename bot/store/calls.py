"""The times of recent calls to Tedee."""

from datetime import datetime

from bot.store.database import Database, unstamp
from bot.store.documents import marks

# More than an hour allows. They are dropped by count, since a clock that jumps would drop them all by age.
_KEPT = 1000


class Calls:
    def __init__(self, db: Database) -> None:
        self._db = db

    def add(self, at: datetime, purpose: str) -> None:
        with self._db.transaction():
            number = self._db.execute("insert into calls values (?, ?)", at, purpose).lastrowid or 0
            self._db.execute("delete from calls where rowid <= ?", number - _KEPT)

    def pull_back(self, now: datetime) -> None:
        self._db.write("update calls set at = ?1 where at > ?1", now)

    def count(self, since: datetime) -> int:
        return int(self._db.value("select count(*) from calls where at > ?", since))

    def nth_latest(self, n: int, *purposes: str) -> datetime | None:
        condition = f"purpose in ({marks(purposes)})" if purposes else "true"
        sql = f"select at from calls where {condition} order by at desc limit 1 offset ?"
        return unstamp(self._db.value(sql, *purposes, n - 1))
