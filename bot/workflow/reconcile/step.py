"""What one slot needs next, worked out from the store alone."""

from dataclasses import dataclass
from datetime import datetime

from bot.access.doors import Door, Record, terms_of
from bot.access.people import Principal
from bot.access.priority import Access
from bot.access.requests import REVOCABLE, UNFINISHED, Grant, GrantState
from bot.access.terms import Terms, same_terms
from bot.store.slots import DOUBT_LASTS, Order, OrderKind, Slot
from bot.workflow.budget import Purpose
from bot.workflow.grants import announce, fail, move
from bot.workflow.office import Office
from bot.workflow.paths import load_access


@dataclass(frozen=True)
class Step:
    """`wanted` is what Tedee should hold. It is `ours` if grants call for it, else it is the prior record."""

    now: datetime
    door: Door
    slot: Slot
    access: Access
    grants: list[Grant]
    orders: list[Order]
    wanted: Terms | None
    ours: bool
    again: datetime | None

    @property
    def principal(self) -> Principal:
        return self.slot.principal

    @property
    def record(self) -> Record | None:
        return self.access.own.record

    @property
    def record_ended(self) -> bool:
        return self.record is not None and self.record.terms.schedule.expired(self.now)

    @property
    def in_place(self) -> bool:
        return same_terms(self.wanted, terms_of(self.record), self.now)

    @property
    def awaited(self) -> bool:
        """Someone is waiting to hear what Tedee holds, which the mirror is too old to say."""
        return bool(self.orders or self.having(GrantState.APPLYING) or self.slot.attempts or self.slot.unverified)

    @property
    def purpose(self) -> Purpose:
        if any(order.kind is not OrderKind.UNDO for order in self.orders):
            return Purpose.REVOKE
        if self.ours or not self.record_ended:
            return Purpose.GRANT
        if self.wanted or self.principal.is_group or self.access.ranked_groups:
            return Purpose.PUT_BACK
        return Purpose.GRANT if self.awaited else Purpose.SYNC

    def having(self, *states: GrantState) -> list[Grant]:
        return [grant for grant in self.grants if grant.state in states]


def next_step(office: Office, door_id: int, principal: Principal) -> Step:
    """Also ends the grants whose time is up, which needs no word from Tedee: their record ends with them."""
    store, now = office.store, office.now()
    for grant in store.grants.where(REVOCABLE, door_id, principal):
        if grant.terms.schedule.expired(now):
            _expire(office, grant)
    slot, access = store.slots.get(door_id, principal), load_access(office, door_id, principal)
    if bar := access.own.bar:
        for grant in access.own.grants:
            fail(office, grant, bar)
        access = access.with_grants(())
    grants = store.grants.where(UNFINISHED, door_id, principal)
    plan, prior = access.plan(now), access.own.standing_prior(now)
    in_charge = slot.managed or access.own.grants
    moments = [
        plan.again,
        prior.schedule.end if prior and access.own.grants else None,
        *(grant.terms.schedule.end for grant in grants),
        *(attempt.at + DOUBT_LASTS for attempt in slot.attempts),
    ]
    return Step(
        now=now,
        door=office.door(door_id),
        slot=slot,
        access=access,
        grants=grants,
        orders=store.orders.open_on(door_id, principal),
        wanted=(plan.record or prior) if in_charge else access.own.prior,
        ours=plan.record is not None,
        again=min((at for at in moments if at and at > now), default=None),
    )


def _expire(office: Office, grant: Grant) -> None:
    if grant.state is GrantState.APPLYING:
        missed = "Its time ran out before Tedee confirmed it."
        announce(office, move(office, grant, GrantState.EXPIRED, missed), "Not applied", missed)
    else:
        move(office, grant, GrantState.EXPIRED)
