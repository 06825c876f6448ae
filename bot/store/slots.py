"""What the reconciler keeps about each record that it is in charge of, and what people have ordered."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from bot.access.lifecycle import UNFINISHED
from bot.access.people import Principal
from bot.access.slots import Order, OrderKind, OrderState, Slot
from bot.store.database import Database
from bot.store.documents import Codec, Documents, marks


class Slots:
    _codec = Codec(Slot)

    def __init__(self, db: Database) -> None:
        self._db = db

    def get(self, door_id: int, principal: Principal) -> Slot:
        doc = self._db.value("select doc from slots where door_id = ? and principal = ?", door_id, principal)
        return self._or_empty(doc, door_id, principal)

    def and_whether_granted(self, door_id: int, principal: Principal) -> tuple[Slot, bool]:
        """Most paths have never had a grant, which this finds out at no extra cost."""
        sql = """select (select doc from slots where door_id = ?1 and principal = ?2),
            exists (select 1 from grants where door_id = ?1 and principal = ?2)"""
        [(doc, was_granted)] = self._db.execute(sql, door_id, principal)
        return self._or_empty(doc, door_id, principal), bool(was_granted)

    def _or_empty(self, doc: str | None, door_id: int, principal: Principal) -> Slot:
        return self._codec.load(doc) if doc else Slot(door_id, principal)

    def on_door(self, door_id: int) -> dict[Principal, Slot]:
        docs = self._db.column("select doc from slots where door_id = ?", door_id)
        return {slot.principal: slot for slot in map(self._codec.load, docs)}

    def of(self, principal: Principal) -> list[Slot]:
        return list(map(self._codec.load, self._db.column("select doc from slots where principal = ?", principal)))

    def groups_in_hand(self, principal: Principal | None = None) -> set[int]:
        """The stand-ins of the groups in which the bot has a hand in this person's membership, or in anyone's."""
        whose = "and principal = ?" if principal else ""
        sql = f"""select door_id from slots where door_id < 0 {whose}
            union select door_id from grants where door_id < 0 {whose} and state in ({marks(UNFINISHED)})"""
        return set(self._db.column(sql, *filter(None, (principal, principal)), *UNFINISHED))

    def doors_in_hand(self, principals: Collection[Principal]) -> list[int]:
        """Where any of these has a slot, an unfinished grant, an open order or a fence."""
        sql = f"""with theirs(principal) as (values {", ".join("(?)" for _ in principals)})
            select door_id from slots where principal in theirs
            union select door_id from grants where principal in theirs and state in ({marks(UNFINISHED)})
            union select door_id from orders where principal in theirs and state = ?
            union select door_id from fences where principal in theirs and door_id is not null"""
        return self._db.column(sql, *principals, *UNFINISHED, OrderState.OPEN)

    def update(self, old: Slot, **changes: Any) -> Slot:
        slot = replace(old, **changes)
        key = (slot.door_id, slot.principal)
        if slot == Slot(*key):
            self._db.write("delete from slots where door_id = ? and principal = ?", *key)
        else:
            self._db.write("insert or replace into slots values (?, ?, ?)", *key, self._codec.dump(slot))
        return slot


class Orders(Documents[Order]):
    table = "orders"
    columns = ("state", "door_id", "principal")
    codec = Codec(Order)

    def open_on(self, door_id: int, principal: Principal) -> list[Order]:
        return self._where("door_id = ? and principal = ? and state = ?", door_id, principal, OrderState.OPEN)

    def ahead_of(self, order: Order) -> list[Order]:
        return [one for door_id in order.after for one in self.open_on(door_id, order.principal)]

    def done_on(self, door_id: int, principal: Principal) -> list[Order]:
        return self._where("door_id = ? and principal = ? and state = ?", door_id, principal, OrderState.DONE)

    def revoking_record(self, door_id: int, principal: Principal) -> bool:
        return any(order.kind is OrderKind.REVOKE_RECORD for order in self.open_on(door_id, principal))
