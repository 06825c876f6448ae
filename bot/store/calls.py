"""The times of recent calls to Tedee."""

from datetime import datetime

from bot.store.database import Database, unstamp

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

    def nth_latest(self, n: int, purpose: str | None = None) -> datetime | None:
        sql = "select at from calls where ?1 is null or purpose = ?1 order by at desc limit 1 offset ?2"
        return unstamp(self._db.value(sql, purpose, n - 1))
