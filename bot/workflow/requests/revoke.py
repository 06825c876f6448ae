"""Revoking access. It is only ordered here: the reconciler reports it once Tedee has confirmed."""

from collections.abc import Iterable
from datetime import timedelta

from bot.access.doors import Door
from bot.access.people import Person, Principal
from bot.access.requests import REVOCABLE, GrantState, RequestState
from bot.access.terms import adds
from bot.store.messages import ADMINS, Notice
from bot.store.slots import Order, OrderKind, OrderState
from bot.store.work import Job, Kind
from bot.workflow import journal, permissions
from bot.workflow.grants import move, replan
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting
from bot.workflow.requests.removal import (
    Removal,
    best_level,
    removal_of_grant,
    require_removable,
    whole_record,
)

OVERDUE_AFTER = timedelta(minutes=10)


def removals_for_request(office: Office, actor: Person, request_id: int) -> list[Removal]:
    request = office.request(request_id)
    doors = permissions.revocable_doors(office, actor, request)
    if not doors:
        raise Forbidden(f"Request {request.id} is not your access. Only admins and its doors' approvers can revoke it.")
    if request.state is RequestState.WAITING:
        raise Refused(f"Request {request.id} has not been approved. It can be cancelled or denied instead.")
    grants = [grant for grant in office.store.grants.of_request(request.id) if office.door(grant.door_id) in doors]
    if removals := [removal_of_grant(office, grant) for grant in grants if grant.state in REVOCABLE]:
        for removal in removals:
            _require_no_gain(office, actor, removal)
        return removals
    if any(grant.state is GrantState.REVOKING for grant in grants):
        raise Refused(f"Request {request.id} is already being revoked. Tedee has not confirmed it yet.")
    successors = filter(None, map(office.store.grants.successor_of, grants))
    if successor := next((grant.request_id for grant in successors), None):
        raise Refused(
            f"Request {request.id} was replaced by request {successor}. To end that: /access revoke {successor}"
        )
    raise Refused(f"Request {request.id} gives no access now, so there is nothing to revoke.")


def removal_of_record(office: Office, actor: Person, door_id: int, principal: Principal) -> Removal:
    door = office.door(door_id)
    if principal != actor.principal:
        _require_overseer(office, actor, door, principal)
    if office.store.mirror.read_at(door_id) is None:
        raise Refused(f"{door.label} has not been read from Tedee yet, so its records are unknown. Try again shortly.")
    removal = whole_record(office, door, principal)
    access = removal.access
    require_removable(office, door, access.own)
    if access.own.record is None and access.own.prior is None and not removal.grants:
        winner = access.winner
        group = f" They get in through {winner.name}, whose members are changed in Tedee." if winner else ""
        raise Refused(f"{access.own.name} has no record on {door.label}, so there is nothing to revoke.{group}")
    _require_no_gain(office, actor, removal)
    return removal


def _require_overseer(office: Office, actor: Person, door: Door, principal: Principal) -> None:
    """A host may end only their own request, because the visitor's record can hold other people's too."""
    if permissions.oversees(office, actor, door):
        return
    for grant in office.store.grants.where(REVOCABLE, door.id, principal):
        if door in permissions.revocable_doors(office, actor, office.request(grant.request_id)):
            raise Forbidden(f"You can end only what you asked for: /access revoke {grant.request_id}")
    permissions.require_overseer(office, actor, door)


def _require_no_gain(office: Office, actor: Person, removal: Removal) -> None:
    """A direct record can be there to hold someone below their group, so giving it up is no way round that."""
    now, door, afterwards = office.now(), removal.door, removal.afterwards
    if permissions.oversees(office, actor, door) or not afterwards.ranked_groups:
        return
    if adds(afterwards.layers(now), removal.access.layers(now), now):
        raise Forbidden(
            f"Giving that up would leave more access to {door.label} than there is now, through "
            f"{afterwards.ranked_groups[0].name}. Ask an admin or one of the door's approvers to revoke it."
        )


def revoke_request(office: Office, actor: Person, request_id: int, *, reason: str) -> list[Removal]:
    vetting.check_reason(reason, required=False)
    with office.store.transaction():
        removals = removals_for_request(office, actor, request_id)
        order_removals(office, removals, actor.id, reason)
        return removals


def revoke_record(office: Office, actor: Person, door_id: int, principal: Principal, *, reason: str) -> list[Removal]:
    vetting.check_reason(reason, required=False)
    with office.store.transaction():
        removal = removal_of_record(office, actor, door_id, principal)
        if office.store.orders.revoking_record(door_id, principal) and not removal.grants:
            raise Refused("That access is already being revoked. Tedee has not confirmed it yet.")
        order_removals(office, [removal], actor.id, reason)
        return [removal]


def order_removals(office: Office, removals: Iterable[Removal], by: str | None, reason: str) -> None:
    store, now = office.store, office.now()
    for removal in removals:
        door, principal = removal.door, removal.access.own.principal
        kind = OrderKind.REVOKE_GRANT if removal.request_id else OrderKind.REVOKE_RECORD
        level = best_level(office, removal.access)
        order = store.orders.add(Order(0, door.id, principal, kind, by, reason, level, removal.request_id))
        by_whom = attribution(office, order)
        for grant in removal.grants:
            move(office, store.grants[grant.id], GrantState.REVOKING, by_whom, by)
        if kind is OrderKind.REVOKE_RECORD:
            store.slots.update(store.slots.get(door.id, principal), managed=True, prior=None)
            summary = f"Revoking the record of {office.full_name(principal)} on {door.label}. {by_whom}"
            journal.record(office, "record.revoking", summary, actor=by, door_id=door.id, principal=principal)
        replan(office, door.id, principal, urgent=True)
        store.work.put(Kind.OVERDUE, order.id, now + OVERDUE_AFTER)


def attribution(office: Office, order: Order) -> str:
    name = office.person_name(order.by)
    return f"By {name}: {order.reason}" if order.reason else f"By {name}."


def report_overdue(office: Office, job: Job) -> None:
    with office.store.transaction():
        order = office.store.orders[int(job.key)]
        if order.state is not OrderState.OPEN:
            return
        door, name = office.door(order.door_id), office.full_name(order.principal)
        cause = office.store.slots.get(door.id, order.principal).trouble or "Tedee has not confirmed it."
        lines = (
            f"{cause} They may still be able to get in.",
            "The bot keeps trying. If it cannot wait, remove the access in the Tedee app.",
        )
        tell(office, [ADMINS], Notice(f"Overdue: removing {name} from {door.label}", lines))
