"""The times of recent calls to Tedee."""

from datetime import datetime

from bot.store.database import Database, unstamp


class Calls:
    def __init__(self, db: Database) -> None:
        self._db = db

    def add(self, at: datetime, purpose: str, *, forget_before: datetime) -> None:
        with self._db.transaction():
            self._db.execute("delete from calls where at < ?", forget_before)
            self._db.execute("insert into calls values (?, ?)", at, purpose)

    def count(self, since: datetime) -> int:
        return int(self._db.value("select count(*) from calls where at > ?", since))

    def nth_latest(self, n: int, purpose: str | None = None) -> datetime | None:
        sql = "select at from calls where ?1 is null or purpose = ?1 order by at desc limit 1 offset ?2"
        return unstamp(self._db.value(sql, purpose, n - 1))
