"""Carrying out stored errands, a few in each transaction, so that nobody else waits long for the database.

An errand is deleted in the transaction that carries it out, so a crash neither loses nor repeats one.
"""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.batches import TAKES_AWAY, Decision, Errand, Filing, Miss
from bot.access.doors import Door
from bot.access.gate.changes import Approve, File, RevokeLine
from bot.access.gate.verdict import Allowed
from bot.access.messages import Notice, Topic
from bot.access.people import Principal
from bot.access.previews import filed
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.slots import slot_key
from bot.access.steps import AddGrant, OrderRemoval, Step
from bot.language import batches as words
from bot.store.work import Job, Kind
from bot.workflow import journal
from bot.workflow.commit import commit
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, stir, tell
from bot.workflow.verbs import try_out
from bot.workflow.who import holder_of, known_as, own_addresses

# How many pairs of a person and a door one transaction takes on.
_AT_A_TIME = 20
_HELD_AT_MOST = timedelta(seconds=30)
# Someone else got there first, which the part's own state shows.
_MOOT = (
    *(Cannot.DECIDED, Cannot.LAPSED, Cannot.APPROVED_BY_YOU, Cannot.NO_SIGN_OFF_DUE),
    *(Cannot.BEING_REVOKED, Cannot.NOTHING_TO_REVOKE, Cannot.NOTHING_TO_RETRY),
)


def begin(office: Office, number: int, errands: Sequence[Errand]) -> list[Refused | None]:
    """Store a batch's errands and carry out the first few. Returns what came of those."""
    store = office.store
    with store.transaction():
        store.errands.add(errands)
        urgent = any(isinstance(one.change, TAKES_AWAY) for one in errands)
        store.work.put(Kind.ERRANDS, number, office.now(), urgent=urgent)
        redraw(office, Topic.REQUEST, number)
        return _take_a_few(office, number)


def carry_on(office: Office, job: Job) -> datetime | None:
    with office.store.transaction():
        return office.now() if _take_a_few(office, int(job.key)) else None


def abandon(office: Office, number: int, why: Cannot) -> None:
    """Drop a batch's errands, but for those that take away, which are never given up."""
    store = office.store
    dropped = [one for one in store.errands.of(number) if not isinstance(one.change, TAKES_AWAY)]
    for errand in dropped:
        store.errands.remove(errand)
    batch = store.batches[number]
    store.batches.swap(batch, batch.with_misses(*(_miss(office, one, Refused(why)) for one in dropped)))
    stir(office, number)


def judged(office: Office, change: Filing) -> Allowed | Refused:
    """Filing nothing new counts as a refusal, so that each person has either a part or a reason why not."""
    verdict = try_out(office, change)
    if isinstance(verdict, Allowed) and not filed(verdict):
        return Refused(Cannot.ALREADY_FILED, request_id=verdict.repeated[0])
    return verdict


def miss_of(office: Office, change: Filing | Decision, refused: Refused) -> Miss:
    principal = _principal(office, change)
    return Miss.of(refused, holder_of(office.store, principal).name, principal)


def _take_a_few(office: Office, number: int) -> list[Refused | None]:
    store, verdicts = office.store, list[Allowed | Refused]()
    doors = [office.door(door_id) for door_id in store.batches[number].doors]
    while len(verdicts) < max(_AT_A_TIME // len(doors), 1) and (errand := store.errands.first(number)):
        verdicts.append(_take(office, errand))
    if store.errands.first(number):
        granted = (step.grant.principal for one in verdicts for step in one.steps if isinstance(step, AddGrant))
        _move_calls(office, doors, list(granted), office.now() + _HELD_AT_MOST)
    elif verdicts:
        _move_calls(office, doors, [part.principal for part in store.requests.in_batch(number)], office.now())
        redraw(office, Topic.REQUEST, number)
    stir(office, number)
    return [one if isinstance(one, Refused) else None for one in verdicts]


def _move_calls(office: Office, doors: Sequence[Door], people: Sequence[Principal], due: datetime) -> None:
    """Tedee looks up and adds many members in one call, so those calls wait for the last errand."""
    for door in doors:
        if door.group:
            office.store.work.move(Kind.ASKED_GROUP, [door.group], due)
            office.store.work.move(Kind.SLOT, [slot_key(door.id, one) for one in people], due)


def _take(office: Office, errand: Errand) -> Allowed | Refused:
    verdict = _verdict(office, errand)
    commit(office, (_marked(step, errand.batch) for step in verdict.steps))
    office.store.errands.remove(errand)
    if isinstance(verdict, Refused) and verdict.why not in _MOOT:
        _note(office, errand, verdict)
    return verdict


def _marked(step: Step, batch: int) -> Step:
    return replace(step, order=replace(step.order, batch=batch)) if isinstance(step, OrderRemoval) else step


def _verdict(office: Office, errand: Errand) -> Allowed | Refused:
    """The gate's, on the actor as they are now, unless the errand has been overtaken."""
    change = replace(errand.change, actor=office.store.people[errand.change.actor.id])
    part = errand.part and office.request(errand.part.id)
    decided = isinstance(change, Approve) and part is not None and not part.is_waiting
    if not decided and errand.is_overtaken(part, _newest_fence(office, errand)):
        return Refused(Cannot.OVERTAKEN)
    if isinstance(change, Filing):
        return judged(office, change)
    verdict = try_out(office, change)
    # An overseer may uncover more only after seeing that person's effect.
    if isinstance(change, RevokeLine) and isinstance(verdict, Allowed) and any(one.more() for one in verdict.effects):
        return Refused(Cannot.WOULD_UNCOVER, request_id=change.request_id)
    return verdict


def _newest_fence(office: Office, errand: Errand) -> int:
    """One that stands for the asker at every door, as when they are offboarded, also stops what is yet to be filed."""
    store, change = office.store, errand.change
    addresses = known_as(store, holder_of(store, _principal(office, change)))
    fences = [store.fences.newest(door_id, addresses) for door_id in store.batches[errand.batch].doors]
    if isinstance(change, Filing):
        fences.append(store.fences.newest(None, own_addresses(store, store.people[change.actor.id])))
    return max((fence.id for fence in fences if fence), default=0)


def _principal(office: Office, change: Filing | Decision) -> Principal:
    return change.principal if isinstance(change, File) else office.request(change.request_id).principal


def _miss(office: Office, errand: Errand, refused: Refused) -> Miss:
    miss, part = miss_of(office, errand.change, refused), errand.part
    return replace(miss, part=part.id, while_open=part.is_open) if part else miss


def _note(office: Office, errand: Errand, refused: Refused) -> None:
    store, actor, miss = office.store, errand.change.actor, _miss(office, errand, refused)
    batch, why = store.batches[errand.batch], words.why(miss, office.catalog)
    store.batches.swap(batch, batch.with_misses(miss))
    if isinstance(errand.change, RevokeLine):
        tell(office, [actor.id], Notice(f"Not revoked: request {miss.part} for {miss.name}", (why,)), batch.id)
    if isinstance(refused.why, Forbidden):
        summary = f"{actor.name} was refused (request {batch.id}, for {miss.name}): {why}"
        journal.record(office, "refused", summary, actor=actor.id)
