"""What the reconciler keeps about each record that it is in charge of, and what people have ordered."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any

from bot.access.people import Principal
from bot.access.terms import Level, Terms
from bot.store.database import Database
from bot.store.documents import Codec, Documents

# A write that timed out may still land. For this long, a record like it counts as the bot's.
DOUBT_LASTS = timedelta(minutes=10)


@dataclass(frozen=True)
class Attempt:
    """A write that was begun, and may or may not have reached Tedee. No terms: a deletion."""

    at: datetime
    terms: Terms | None
    ours: bool
    # The record has changed by other means since, so this write can only still arrive late.
    overtaken: bool = False


@dataclass(frozen=True)
class Slot:
    """The place of one principal's record on one door.

    While `managed`, the bot decides what the record is, and `prior` is what it leaves there in the end.
    Otherwise the record belongs to whoever made it in Tedee.
    """

    door_id: int
    principal: Principal
    managed: bool = False
    prior: Terms | None = None
    attempts: tuple[Attempt, ...] = ()
    # Restored from a backup, and not yet compared with Tedee.
    unverified: bool = False
    trouble: str = ""
    stuck_since: datetime | None = None
    alerted: bool = False


class Slots:
    _codec = Codec(Slot)

    def __init__(self, db: Database) -> None:
        self._db = db

    def get(self, door_id: int, principal: Principal) -> Slot:
        doc = self._db.value("select doc from slots where door_id = ? and principal = ?", door_id, principal)
        return self._codec.load(doc) if doc else Slot(door_id, principal)

    def on_door(self, door_id: int) -> dict[Principal, Slot]:
        docs = self._db.column("select doc from slots where door_id = ?", door_id)
        return {slot.principal: slot for slot in map(self._codec.load, docs)}

    def of(self, principal: Principal) -> list[Slot]:
        return list(map(self._codec.load, self._db.column("select doc from slots where principal = ?", principal)))

    def update(self, old: Slot, **changes: Any) -> Slot:
        slot = replace(old, **changes)
        key = (slot.door_id, slot.principal)
        if slot == Slot(*key):
            self._db.write("delete from slots where door_id = ? and principal = ?", *key)
        else:
            self._db.write("insert or replace into slots values (?, ?, ?)", *key, self._codec.dump(slot))
        return slot


class OrderKind(StrEnum):
    REVOKE_GRANT = "revoke grant"
    REVOKE_RECORD = "revoke record"
    UNDO = "undo"


class OrderState(StrEnum):
    OPEN = "open"
    DONE = "done"
    FAILED = "failed"


@dataclass(frozen=True)
class Order:
    """A revocation or an undo, open until Tedee confirms it. `by` is None when the bot ordered it."""

    id: int
    door_id: int
    principal: Principal
    kind: OrderKind
    by: str | None
    reason: str
    # The best level that the principal had, and the request that is revoked, if it is just one.
    level: Level = Level.NONE
    request_id: int | None = None
    # The digest that shows an undo.
    digest: int | None = None
    state: OrderState = OrderState.OPEN


class Orders(Documents[Order]):
    table = "orders"
    columns = ("state", "door_id", "principal")
    codec = Codec(Order)

    def open_on(self, door_id: int, principal: Principal) -> list[Order]:
        return self._where("door_id = ? and principal = ? and state = ?", door_id, principal, OrderState.OPEN)

    def revoking_record(self, door_id: int, principal: Principal) -> bool:
        return any(order.kind is OrderKind.REVOKE_RECORD for order in self.open_on(door_id, principal))
