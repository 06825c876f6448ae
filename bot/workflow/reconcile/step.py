"""What one slot needs next, worked out from the store alone."""

from dataclasses import dataclass
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.doors import Door, Record, terms_of
from bot.access.lifecycle import IDLE, IN_FORCE, UNFINISHED, GrantEvent, GrantState
from bot.access.people import Holder, Principal
from bot.access.priority import Access
from bot.access.requests import Grant
from bot.access.slots import DOUBT_LASTS, Order, OrderKind, Slot
from bot.access.terms import Terms, same_terms
from bot.store.store import Store
from bot.workflow.budget import Purpose
from bot.workflow.commit import follow_through, observe
from bot.workflow.office import Office
from bot.workflow.paths import load_access
from bot.workflow.who import holder_of


@dataclass(frozen=True)
class Step:
    """`wanted` is what Tedee should hold. It is `ours` if grants call for it, else it is the prior record."""

    now: datetime
    door: Door
    holder: Holder
    slot: Slot
    access: Access
    grants: list[Grant]
    orders: list[Order]
    wanted: Terms | None
    ours: bool
    again: datetime | None
    # All that waits to be written came from batches, and is no emergency.
    in_bulk: bool = False
    # Each of its orders has to follow another that Tedee has yet to confirm.
    in_line: bool = False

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
        return self.is_content_with(terms_of(self.record))

    def is_content_with(self, held: Terms | None) -> bool:
        """A secret's end date counts even after its last opening, since Tedee drops the secret then."""
        if self.principal.is_secret and self.wanted and held and self.wanted.schedule.end != held.schedule.end:
            return False
        return same_terms(self.wanted, held, self.now)

    @property
    def awaited(self) -> bool:
        """Someone is waiting to hear what Tedee holds, which the mirror is too old to say."""
        if self.principal.is_secret and not (self.record or self.wanted or self.slot.attempts or self.slot.unverified):
            return False  # Nobody but the bot makes this one, and it has not.
        unsettled = self.having(GrantState.APPLYING, GrantState.RETIRING)
        ended = any(grant.terms.schedule.expired(self.now) for grant in self.grants)
        return bool(self.orders or unsettled or ended or self.slot.attempts or self.slot.unverified)

    @property
    def waits_its_turn(self) -> bool:
        """Removing the record now would uncover a group that the person is being taken out of."""
        return self.in_line and self.record is not None and self.wanted is None

    @property
    def revocations(self) -> list[Order]:
        return [order for order in self.orders if order.kind is not OrderKind.UNDO]

    @property
    def takes_away(self) -> bool:
        """Tedee may still hold something that was revoked or narrowed."""
        narrowed = self.record is not None and not self.record.ours and self.slot.managed and not self.slot.prior
        retiring = self.having(GrantState.RETIRING)
        return bool(self.revocations or retiring or (narrowed and not self.orders) or self.overstays)

    @property
    def overstays(self) -> bool:
        """The person is in a group that they should be out of."""
        return bool(self.door.group and self.record and not self.wanted)

    @property
    def purpose(self) -> Purpose:
        if self.takes_away:
            return Purpose.REVOKE
        if self.ours or not self.record_ended:
            return Purpose.BATCH if self.in_bulk else Purpose.GRANT
        if self.wanted or self.principal.is_group or self.access.ranked_groups:
            return Purpose.PUT_BACK
        return Purpose.GRANT if self.awaited else Purpose.SYNC

    def having(self, *states: GrantState) -> list[Grant]:
        return [grant for grant in self.grants if grant.state in states]


def next_step(office: Office, door_id: int, principal: Principal, *, expire: bool = True) -> Step:
    """Also ends the grants whose time is up, which needs no write: their record ends with them.

    A membership does not, so its grant lasts until the person is out of the group.
    """
    store, now = office.store, office.now()
    follow_through(office, door_id, principal)
    expire = expire and not _overstays(store, door_id, principal, now)
    for grant in store.grants.where((*IN_FORCE, *IDLE), door_id, principal) if expire else ():
        if grant.terms.schedule.expired(now):
            observe(
                office, grant, GrantEvent.EXPIRE, Cause(Because.MISSED) if grant.state is GrantState.APPLYING else None
            )
    slot, access = store.slots.get(door_id, principal), load_access(store, door_id, principal)
    if access.own.barred:
        for grant in access.own.grants:
            observe(office, grant, GrantEvent.FAIL, Cause(Because.BARRED))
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
    applying = [office.request(grant.request_id) for grant in grants if grant.state is GrantState.APPLYING]
    orders = store.orders.open_on(door_id, principal)
    return Step(
        now=now,
        door=office.door(door_id),
        holder=holder_of(store, principal),
        slot=slot,
        access=access,
        grants=grants,
        orders=orders,
        wanted=(plan.record or prior) if in_charge else access.own.prior,
        ours=plan.record is not None,
        again=min((at for at in moments if at and at > now), default=None),
        in_bulk=bool(applying) and all(one.batch and not one.emergency for one in applying),
        in_line=bool(orders) and all(map(store.orders.ahead_of, orders)),
    )


def _overstays(store: Store, door_id: int, principal: Principal, now: datetime) -> bool:
    if door_id > 0:
        return False
    access = load_access(store, door_id, principal)
    return bool(access.own.record and not access.own.prior and not access.plan(now).record)
