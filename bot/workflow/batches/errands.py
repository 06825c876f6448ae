"""Carrying out stored errands, a few in each transaction, so that nobody else waits long for the database.

An errand is deleted in the transaction that carries it out, so a crash neither loses nor repeats one.
"""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from bot.access.batches import TAKES_AWAY, Decision, Errand, Filing, Miss
from bot.access.gate.changes import File, RevokeLine
from bot.access.gate.verdict import Allowed
from bot.access.messages import Topic
from bot.access.people import Principal
from bot.access.previews import filed
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.language import batches as words
from bot.store.work import Job, Kind
from bot.workflow import journal
from bot.workflow.commit import commit
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, stir
from bot.workflow.verbs import try_out
from bot.workflow.who import holder_of, known_as

# How many pairs of a person and a door one transaction takes on.
_AT_A_TIME = 20


def begin(office: Office, errands: Sequence[Errand]) -> list[Refused | None]:
    """Store them and carry out the first few. Returns what came of those."""
    store, number = office.store, errands[0].batch
    with store.transaction():
        store.errands.add(errands)
        store.work.put(Kind.ERRANDS, number, office.now(), urgent=isinstance(errands[0].change, TAKES_AWAY))
        redraw(office, Topic.REQUEST, number)
        return _take_a_few(office, number)


def carry_on(office: Office, job: Job) -> datetime | None:
    with office.store.transaction():
        return office.now() if _take_a_few(office, int(job.key)) else None


def abandon_all(office: Office) -> None:
    """For a restored backup, whose errands may have been carried out and revoked since."""
    for number in office.store.errands.batches():
        while errand := office.store.errands.first(number):
            if isinstance(errand.change, TAKES_AWAY):
                _take(office, errand)
            else:
                _close(office, errand, Refused(Cannot.FROM_A_BACKUP))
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
    store, outcomes = office.store, list[Refused | None]()
    most = max(_AT_A_TIME // len(store.batches[number].doors), 1)
    while len(outcomes) < most and (errand := store.errands.first(number)):
        outcomes.append(_take(office, errand))
    if outcomes and not store.errands.first(number):
        redraw(office, Topic.REQUEST, number)
    stir(office, number)
    return outcomes


def _take(office: Office, errand: Errand) -> Refused | None:
    verdict = _verdict(office, errand)
    commit(office, verdict.steps)
    refused = verdict if isinstance(verdict, Refused) else None
    _close(office, errand, refused)
    return refused


def _verdict(office: Office, errand: Errand) -> Allowed | Refused:
    """The gate's, on the actor as they are now, unless the errand has been overtaken."""
    change = replace(errand.change, actor=office.store.people[errand.change.actor.id])
    part = errand.part and office.request(errand.part.id)
    if errand.is_overtaken(part, _newest_fence(office, errand)):
        return Refused(Cannot.OVERTAKEN)
    if isinstance(change, Filing):
        return judged(office, change)
    verdict = try_out(office, change)
    # An overseer may uncover more only after seeing that person's effect.
    if isinstance(change, RevokeLine) and isinstance(verdict, Allowed) and any(one.more() for one in verdict.effects):
        return Refused(Cannot.WOULD_UNCOVER, request_id=change.request_id)
    return verdict


def _newest_fence(office: Office, errand: Errand) -> int:
    store = office.store
    addresses = known_as(store, holder_of(store, _principal(office, errand.change)))
    fences = (store.fences.newest(door_id, addresses) for door_id in store.batches[errand.batch].doors)
    return max((fence.id for fence in fences if fence), default=0)


def _principal(office: Office, change: Filing | Decision) -> Principal:
    return change.principal if isinstance(change, File) else office.request(change.request_id).principal


def _close(office: Office, errand: Errand, refused: Refused | None) -> None:
    store, actor = office.store, errand.change.actor
    store.errands.remove(errand)
    if refused is None or refused.why is Cannot.APPROVED_BY_YOU:
        return
    batch, part = store.batches[errand.batch], errand.part.id if errand.part else None
    miss = replace(miss_of(office, errand.change, refused), part=part, by=actor.id)
    store.batches.swap(batch, batch.with_miss(miss))
    if isinstance(refused.why, Forbidden):
        summary = f"{actor.name} was refused (request {batch.id}, for {miss.name}): {words.why(miss, office.catalog)}"
        journal.record(office, "refused", summary, About(request_id=part), actor=actor.id)
