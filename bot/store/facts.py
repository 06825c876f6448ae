"""Single named values."""

from datetime import datetime

from bot.store.database import Database, stamp, unstamp


class Facts:
    def __init__(self, db: Database) -> None:
        self._db = db

    def get(self, name: str) -> str | None:
        known = self._db.recalled("facts")
        if name not in known:
            known[name] = self._db.value("select value from facts where name = ?", name)
        value: str | None = known[name]
        return value

    def names(self, prefix: str) -> list[str]:
        return self._db.column("select name from facts where name between ? and ?", prefix, prefix + "\U0010ffff")

    def instant(self, name: str) -> datetime | None:
        return unstamp(self.get(name))

    def set(self, name: str, value: str | datetime | None) -> bool:
        """Store a value, or drop it with None. Returns whether that changed anything."""
        text = stamp(value) if isinstance(value, datetime) else value
        if text == self.get(name):
            return False
        if text is None:
            self._db.write("delete from facts where name = ?", name)
        else:
            self._db.write("insert or replace into facts values (?, ?)", name, text)
        self._db.recalled("facts")[name] = text
        return True
