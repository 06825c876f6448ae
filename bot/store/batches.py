"""Batches, and the errands that wait their turn."""

from collections.abc import Collection, Iterable
from typing import Any

from bot.access.batches import Batch, Errand
from bot.access.gate.changes import Approve, Cancel, Deny, Extend, File, Retry, RevokeLine, SignOff
from bot.access.lifecycle import OUTGOING, GrantState
from bot.access.people import Principal
from bot.access.requests import Request
from bot.store.database import Database
from bot.store.documents import Codec, Documents, marks

# These names are stored, so they must never change.
_VERBS: dict[str, type[Any]] = {
    "file": File,
    "extend": Extend,
    "approve": Approve,
    "deny": Deny,
    "cancel": Cancel,
    "sign off": SignOff,
    "retry": Retry,
    "revoke": RevokeLine,
}
_NAMES = {verb: name for name, verb in _VERBS.items()}
_CHANGES: dict[str, Codec[Any]] = {name: Codec(verb) for name, verb in _VERBS.items()}
_PARTS = Codec(Request)


class Batches(Documents[Batch]):
    table = "batches"
    columns = ()
    numbered_with = "requests"
    codec = Codec(Batch)

    def at(self, door_id: int, principal: Principal) -> int | None:
        """The batch that someone's newest grant on a door came from, if any."""
        sql = """select batch from requests
            where id = (select request_id from grants where principal = ? and door_id = ? order by id desc limit 1)"""
        number: int | None = self._db.value(sql, principal, door_id)
        return number

    def awaits_tedee(self, number: int) -> bool:
        """Whether a write for one of its people is still to be confirmed."""
        states = (GrantState.APPLYING, *OUTGOING)
        sql = f"""select 1 from requests as part join requests using (line) join grants on request_id = requests.id
            left join slots on slots.door_id = grants.door_id and slots.principal = grants.principal
            where part.batch = ?
                and (grants.state in ({marks(states)}) or json_extract(slots.doc, '$.trouble') is not null)
            limit 1"""
        return bool(self._db.value(sql, number, *states))


class Errands:
    def __init__(self, db: Database) -> None:
        self._db = db

    def add(self, errands: Iterable[Errand]) -> None:
        with self._db.transaction():
            for errand in errands:
                verb, part = _NAMES[type(errand.change)], errand.part
                self._db.execute(
                    "insert into errands values (null, ?, ?, ?, ?, ?, ?)",
                    errand.batch,
                    verb,
                    _CHANGES[verb].dump(errand.change),
                    errand.fences_seen,
                    part and part.id,
                    part and _PARTS.dump(part),
                )

    def of(self, batch: int, most: int = -1) -> list[Errand]:
        sql = "select id, verb, change, fences_seen, part from errands where batch = ? order by id limit ?"
        return [
            Errand(number, batch, _CHANGES[verb].load(change), fences_seen, _PARTS.load(part) if part else None)
            for number, verb, change, fences_seen, part in self._db.execute(sql, batch, most)
        ]

    def first(self, batch: int) -> Errand | None:
        return next(iter(self.of(batch, 1)), None)

    def queued(self, batch: int) -> list[tuple[int | None, type[Any]]]:
        """For each, its part if it has one, and its verb."""
        rows = self._db.execute("select part_id, verb from errands where batch = ? order by id", batch)
        return [(part, _VERBS[verb]) for part, verb in rows]

    def batches(self) -> list[int]:
        return self._db.column("select distinct batch from errands")

    def remove(self, errand: Errand) -> None:
        self._db.write("delete from errands where id = ?", errand.id)

    def strike(self, batch: int, verbs: Collection[type[Any]], parts: Collection[int]) -> None:
        sql = f"delete from errands where batch = ? and verb in ({marks(verbs)}) and part_id in ({marks(parts)})"
        self._db.write(sql, batch, *(_NAMES[verb] for verb in verbs), *parts)
