"""Frozen values kept whole as JSON, with some of their fields copied into columns for look-ups."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import lru_cache
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from pydantic import TypeAdapter

from bot.store.database import Database, StoreError
from bot.store.facts import Facts

T = TypeVar("T")
# The fact that holds a number above which new ids start.
ID_FLOOR = "id_floor"


class Codec(Generic[T]):
    def __init__(self, shape: type[T]) -> None:
        # The adapter also holds the description that these were compiled from, which is larger than they are.
        adapter = TypeAdapter(shape)
        self.load: Callable[[str], T] = adapter.validator.validate_json
        self._serializer = adapter.serializer

    def dump(self, value: T) -> str:
        return self._serializer.to_json(value).decode()


class Numbered(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

    @property
    def id(self) -> int: ...


N = TypeVar("N", bound=Numbered)


class Documents(Generic[N]):
    """A table of numbered values. Each of `columns` is an attribute of the value."""

    table: ClassVar[str]
    columns: ClassVar[tuple[str, ...]]
    codec: Codec[N]
    # Another table whose ids come from the same series.
    numbered_with: ClassVar[str] = ""

    def __init__(self, db: Database) -> None:
        self._db = db
        # One verb meets the same few documents again and again. Each is known by its whole text, so none goes stale.
        self._load = lru_cache(32)(self.codec.load)

    def add(self, value: N) -> N:
        """Store a value under the next id, and return it with that id."""
        with self._db.transaction():
            value = replace(value, id=self.next_id())
            names = ("id", "doc", *self.columns)
            sql = f"insert into {self.table} ({', '.join(names)}) values ({marks(names)})"
            self._db.execute(sql, value.id, *self._row(value))
        return value

    def next_id(self) -> int:
        floor = Facts(self._db).get(ID_FLOOR)
        newest = (self._db.value(f"select max(id) from {one}") for one in (self.table, self.numbered_with) if one)
        return max(int(floor or 0), *(one or 0 for one in newest)) + 1

    def update(self, old: N, **changes: Any) -> N:
        return self.swap(old, replace(old, **changes))

    def swap(self, old: N, new: N) -> N:
        """In a table with a `state` column, this fails if the stored state is no longer that of `old`."""
        assignments = ", ".join(f"{name} = ?" for name in ("doc", *self.columns))
        guards = ("id", "state") if "state" in self.columns else ("id",)
        unchanged = " and ".join(f"{name} = ?" for name in guards)
        sql = f"update {self.table} set {assignments} where {unchanged}"
        if not self._db.write(sql, *self._row(new), *(getattr(old, name) for name in guards)).rowcount:
            raise StoreError(f"Row {old.id} of {self.table} changed while it was being updated.")
        return new

    def find(self, id_: int) -> N | None:
        return next(iter(self._where("id = ?", id_)), None)

    def __getitem__(self, id_: int) -> N:
        if value := self.find(id_):
            return value
        raise KeyError(f"{self.table} has no row {id_}")

    def _where(self, condition: str, *values: object) -> list[N]:
        rows = self._db.execute(f"select id, doc from {self.table} where {condition}", *values)
        return [self._load(doc) for _, doc in sorted(rows)]

    def _row(self, value: N) -> list[object]:
        return [self.codec.dump(value), *(getattr(value, name) for name in self.columns)]


def marks(values: Collection[object]) -> str:
    """An SQL placeholder for each value."""
    return ", ".join("?" * len(values))
