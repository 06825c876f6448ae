"""The facts behind `why`, from the mirror alone."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.doors import Door, Record
from bot.access.forecast import project
from bot.access.inquiry import Departure, Inquiry, Origins, Question, Tense
from bot.access.lifecycle import CONFIRMED, UNFINISHED, GrantState
from bot.access.openings import Usage
from bot.access.oversight import Tenure
from bot.access.people import Holder, Principal
from bot.access.priority import Path
from bot.access.requests import Request
from bot.access.schedule import Span
from bot.access.terms import SHUT
from bot.store.door_log import Whose
from bot.store.store import Store
from bot.workflow.paths import load_access, own_pins, past_access, unread_groups
from bot.workflow.who import holder_of, known_as, names_of, tenures_of

# Until Tedee confirms its successor, a grant that is being replaced is still what the door goes by.
_SETTLED = (*CONFIRMED, GrantState.RETIRING)
_MOST_LOOKS = 100
# A deleted group loses its records together with its members.
_A_MOMENT = timedelta(seconds=1)
_UNSETTLED = [state for state in UNFINISHED if state not in CONFIRMED]


def question(store: Store, holder: Holder, door: Door, now: datetime, at: datetime | None = None) -> Question:
    tense = Tense.PRESENT if at is None or at == now else Tense.PAST if at < now else Tense.FUTURE
    at, access = at or now, None
    if tense is Tense.PAST:
        access = past_access(store, door.id, holder, at) if store.history.bracket(door.id, at) else None
    elif store.mirror.read_at(door.id):
        access = load_access(store, door.id, holder.principal, _SETTLED)
        access = project(access, at) if tense is Tense.FUTURE else access
    in_doubt = access and not (holder.principal.is_group or holder.principal.is_secret or access.own.record)
    return Question(holder, door, at, now, tense, access, tuple(unread_groups(store, door.id)) if in_doubt else ())


def during(store: Store, holder: Holder, door: Door, now: datetime, period: Span) -> Question:
    """At the first moment of a period at which the door opens, or else at its start."""
    first = asked = question(store, holder, door, now, period.start)
    principals = [holder.principal, *store.mirror.groups_of(holder.principal)]
    for _ in range(_MOST_LOOKS):
        if asked.access is None:
            begins = store.history.first_read(door.id)
            if not (begins and asked.at < begins < period.end):
                return replace(first, period=period)
            asked = question(store, holder, door, now, begins)
            continue
        if asked.access.rank_at(asked.at) != SHUT:
            return asked
        winner, turn = asked.access.winner, asked.forecast.next_turn()
        later = [
            turn.at if turn else None,
            winner.record.terms.schedule.opening(asked.at) if winner and winner.record else None,
            *((store.history.next_change(door.id, principals, asked.at), now) if asked.is_past else ()),
        ]
        at = min((one for one in later if one and asked.at < one < period.end), default=None)
        if at is None:
            return replace(first, period=period)
        asked = question(store, holder, door, now, at)
    return first


def inquiry(
    store: Store,
    principal: Principal,
    door: Door,
    now: datetime,
    at: datetime | None = None,
    until: datetime | None = None,
    reader: str | None = None,
) -> Inquiry:
    """About an instant or, with `until`, a period."""
    holder = holder_of(store, principal).read_by(reader)
    if at and not was_theirs(store, holder, at):
        holder = Holder(principal, principal.id)
    asked = (
        during(store, holder, door, now, Span(at or now, until)) if until else question(store, holder, door, now, at)
    )
    paths = (asked.access.own, *asked.access.groups) if asked.access else ()
    has_none = not any(path.record or path.grants for path in paths)
    grants = store.grants.where(tuple(GrantState) if has_none else _UNSETTLED, door.id, principal)
    others = store.requests.for_others_than(holder.person.id, principal) if holder.person else []
    found = Inquiry(
        asked,
        origins(store, paths, reader, withheld=others if holder.is_reader else ()),
        store.mirror.read_at(door.id),
        store.mirror.unreadable(door.id),
        tuple(grant for grant in grants if grant.request_id not in others),
        departure=_departure(store, asked) if has_none else None,
        former_ways=tuple(_former_ways(store, asked)),
    )
    if asked.is_past:
        undecided = (*store.requests.approved_since(principal, asked.at), *store.requests.waiting_for(principal))
        waited = (one for one in undecided if one.filed_at <= asked.at and one.id not in others)
        found = replace(found, waiting=tuple(one.id for one in waited if _would_open(store, one, door)))
        return _looking_back(store, found)
    waiting = tuple(one.id for one in store.requests.waiting_for(principal) if _would_open(store, one, door))
    theirs = (pin.principal for door_id, pin in own_pins(store, holder) if door_id == door.id)
    pins = tuple(grant for pin in theirs for grant in store.grants.where(CONFIRMED, door.id, pin))
    trouble, usage = store.slots.get(door.id, principal).trouble, usage_of(store, holder, door, now)
    return replace(found, waiting=waiting, trouble=trouble, pins=pins, usage=usage)


def _former_ways(store: Store, asked: Question) -> Iterator[tuple[Principal, Path]]:
    for address in () if asked.principal.is_secret else known_as(store, asked.holder)[1:]:
        other = replace(asked.holder, principal=address)
        access = question(store, other, asked.door, asked.now, asked.at).access
        winner = access.winner if access and was_theirs(store, other, asked.at) else None
        if winner and winner.record and not winner.record.pending and not winner.record.terms.is_void(asked.at):
            yield address, winner


def usage_of(store: Store, holder: Holder, door: Door, now: datetime) -> Usage | None:
    is_logged = store.door_log.kept_for and not door.group
    return store.door_log.usage(door.id, whose(store, holder), now) if is_logged else None


def whose(store: Store, holder: Holder) -> Whose:
    """The openings under a group's or a secret's record, or a person's from while each address was theirs."""
    if holder.principal.is_group or holder.principal.is_secret:
        return Whose(via=[holder.principal])
    return Whose(tenures_of(store, holder.person) if holder.person else [Tenure(holder.principal)])


def _would_open(store: Store, request: Request, door: Door) -> bool:
    group = store.mirror.catalog().doors[request.ask.doors[0]].group
    return door.id in request.ask.doors or bool(group and store.mirror.record(door.id, Principal.group(group)))


def _departure(store: Store, asked: Question) -> Departure | None:
    holder, stays = asked.holder, store.history.stays(asked.principal, asked.at)
    here = (
        one
        for one in stays
        if any(store.history.record(asked.door.id, one[0], at) for at in (one[2], one[2] - _A_MOMENT))
        and was_theirs(store, holder, one[1])
    )
    if (latest := max(here, key=lambda stay: stay[2], default=None)) is None:
        return None
    group, (_, came, went) = store.mirror.catalog().groups[latest[0].id], latest
    causes = (order.cause for order in store.orders.done_on(group.door_id, holder.principal))
    cause = next((one for one in reversed(list(causes)) if one.at and came <= one.at <= went), None)
    expired = store.grants.where([GrantState.EXPIRED], group.door_id, holder.principal)
    ran_out = any(came < (grant.terms.schedule.end or came) <= went for grant in expired)
    deleted = group.gone and not store.history.record(asked.door.id, group.principal, went)
    return Departure(group, went, cause, ran_out, deleted, names_of(store, [cause.by if cause else None]))


def was_theirs(store: Store, holder: Holder, at: datetime) -> bool:
    """Whether the address belonged to its present holder then."""
    if holder.person is None:
        return True
    return any(one.principal == holder.principal and one.covers(at) for one in tenures_of(store, holder.person))


def origins(store: Store, paths: Iterable[Path], reader: str | None, withheld: Collection[int] = ()) -> Origins:
    both = (one for path in paths for one in (path, path.membership) if one)
    numbers = (grant.request_id for path in both for grant in path.in_force)
    requests = {number: store.requests[number] for number in numbers if number not in withheld}
    names = names_of(store, (one for request in requests.values() for one in request.mentioned))
    return Origins(requests, names, store.mirror.catalog(), reader)


def _looking_back(store: Store, found: Inquiry) -> Inquiry:
    holder, door_id, at = found.question.holder, found.question.door.id, found.question.at

    def records(then: datetime) -> list[Record | None]:
        return [path.record for path in past_access(store, door_id, holder, then).ranked]

    bracket = store.history.bracket(door_id, at)
    changed = bracket and bracket.after and not records(bracket.before) == records(at) == records(bracket.after)
    former = store.people.former_addresses(holder.person.id) if holder.person else []
    others = tuple(one for one in former if one != holder.principal)
    return replace(
        found, read_at=store.history.first_read(door_id), bracket=bracket, changed=bool(changed), other_addresses=others
    )
