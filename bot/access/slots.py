"""What the reconciler keeps about each record that it is in charge of, and what people have ordered."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from bot.access.causes import Because, Cause
from bot.access.people import Principal
from bot.access.terms import Level, Terms

# A write that timed out may still land. For this long, a record like it counts as the bot's.
DOUBT_LASTS = timedelta(minutes=10)
OVERDUE_AFTER = timedelta(minutes=10)


def slot_key(door_id: int, principal: Principal) -> str:
    """This is in posted buttons and stored jobs, so it must never change."""
    return f"{door_id}:{principal.key}"


def slots_key(door_ids: Iterable[int], principal: Principal) -> str:
    """For one door, this is `slot_key`."""
    return f"{','.join(map(str, door_ids))}:{principal.key}"


def slots_of(key: str) -> list[tuple[int, Principal]]:
    door_ids, _, principal = key.partition(":")
    return [(int(one), Principal(principal)) for one in door_ids.split(",")]


def slot_of(key: str) -> tuple[int, Principal]:
    door_id, _, principal = key.partition(":")
    return int(door_id), Principal(principal)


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
    trouble: Cause | None = None
    stuck_since: datetime | None = None
    alerted: bool = False


class OrderKind(StrEnum):
    REVOKE_LINE = "revoke grant"
    REVOKE_RECORD = "revoke record"
    UNDO = "undo"


class OrderState(StrEnum):
    OPEN = "open"
    DONE = "done"
    FAILED = "failed"


@dataclass(frozen=True)
class Order:
    """A revocation or an undo, open until Tedee confirms it."""

    id: int
    door_id: int
    principal: Principal
    kind: OrderKind
    cause: Cause
    # The best level that the principal had, and the request that names the line, if just one is revoked.
    level: Level = Level.NONE
    request_id: int | None = None
    # The digest that shows an undo.
    digest: int | None = None
    state: OrderState = OrderState.OPEN
    # The batch that was revoked as a whole, if it is part of that.
    batch: int | None = None
    # The stand-ins of the groups that the person has to be out of first, since what it removes hides them.
    after: tuple[int, ...] = ()

    @property
    def by(self) -> str | None:
        """Who ordered it. Nobody did when someone left or changed their address."""
        return self.cause.by if self.cause.kind is Because.UNDONE else self.cause.revoked_by
