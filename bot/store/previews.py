"""Previews that wait for a button, and the tokens of what must be done only once."""

from datetime import datetime, timedelta

from bot.access.previews import Preview
from bot.store.database import Database
from bot.store.documents import Codec

# Long past a preview's being fresh, and past Slack's last retry of an event.
_KEPT = timedelta(days=7)


class Previews:
    _codec = Codec(Preview)

    def __init__(self, db: Database) -> None:
        self._db = db

    def add(self, preview: Preview) -> None:
        self._put(preview.token, preview.at, self._codec.dump(preview), used=False)

    def find(self, token: str) -> Preview | None:
        doc = self._db.value("select doc from previews where token = ?", token)
        return self._codec.load(doc) if doc else None

    def newest(self, person_id: str) -> Preview | None:
        sql = "select doc from previews where json_extract(doc, '$.person_id') = ? order by rowid desc limit 1"
        doc = self._db.value(sql, person_id)
        return self._codec.load(doc) if doc else None

    def is_used(self, token: str) -> bool:
        return bool(self._db.value("select used from previews where token = ?", token))

    def use(self, token: str, now: datetime) -> None:
        """The token is a preview's, or the id of one of Slack's events."""
        self._put(token, now, None, used=True)

    def _put(self, token: str, at: datetime, doc: str | None, *, used: bool) -> None:
        sql = "insert into previews values (?1, ?2, ?3, ?4) on conflict do update set used = ?4"
        with self._db.transaction():
            self._db.execute("delete from previews where at < ?", at - _KEPT)
            self._db.execute(sql, token, at, doc, used)
