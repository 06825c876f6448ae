"""Who is in a Tedee organization, and the number by which its groups know them."""

from collections.abc import Mapping
from datetime import datetime, timedelta

from bot.access.people import Principal
from bot.store.database import Database

# An address can pass to another account, so an older number is not used to let anyone in.
_TRUSTED_FOR = timedelta(hours=2)


class Users:
    def __init__(self, db: Database) -> None:
        self._db = db

    def note(self, organization: int, numbers: Mapping[Principal, int | None], now: datetime) -> None:
        """No number means that they are not in it. A row that is recent and still true is not written again."""
        sql = """insert into organization_users values (?1, ?2, ?3, ?4)
            on conflict do update set number = ?3, at = ?4 where number is not ?3 or at not between ?5 and ?4"""
        with self._db.transaction():
            for person, number in numbers.items():
                self._db.execute(sql, organization, person, number, now, now - _TRUSTED_FOR / 2)

    def recent(self, organization: int, now: datetime) -> dict[Principal, int | None]:
        sql = "select email, number from organization_users where organization = ? and at between ? and ?"
        return {
            Principal(email): number for email, number in self._db.execute(sql, organization, now - _TRUSTED_FOR, now)
        }

    def is_outside(self, organization: int | None, person: Principal) -> bool:
        sql = "select 1 from organization_users where organization = ? and email = ? and number is null"
        return bool(self._db.value(sql, organization, person))
