"""The one way from a change to its consequences: load the facts, judge, commit."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from bot.access.gate import judge
from bot.access.gate.changes import Change, OnPerson, RevokeEverywhere
from bot.access.gate.hearing import Facts
from bot.access.gate.verdict import Allowed, Verdict
from bot.access.lifecycle import RequestEvent
from bot.access.people import Person
from bot.access.previews import Preview, filed
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Request
from bot.access.steps import MoveRequest
from bot.access.ticket import Ticket
from bot.workflow.commit import commit
from bot.workflow.facts import load_facts
from bot.workflow.models import Receipt
from bot.workflow.office import Office
from bot.workflow.panels import awaited
from bot.workflow.person_facts import load_facts_of_each_address, load_person_facts


def carry_out(office: Office, change: Change) -> Allowed:
    with carrying_out(office, change) as verdict:
        return verdict


@contextmanager
def carrying_out(office: Office, change: Change, once: str = "", as_shown: Preview | None = None) -> Iterator[Allowed]:
    """The block is part of the transaction. Nothing is done a second time under the same `once`.

    A refusal is raised only after what it found to be out of date has been closed.
    """
    store = office.store
    with store.transaction():
        if once and store.previews.is_used(once):
            raise Refused(Cannot.ALREADY_SENT)
        verdict = try_out(office, change)
        if isinstance(verdict, Allowed) and as_shown and not as_shown.shows(verdict):
            raise Refused(Cannot.PREVIEW_STALE)
        commit(office, verdict.steps)
        if isinstance(verdict, Allowed):
            if once:
                store.previews.use(once, office.now())
            yield verdict
    if isinstance(verdict, Refused):
        raise verdict


def try_out(office: Office, change: Change) -> Verdict:
    with office.store.snapshot():
        return judge(change, _facts(office, change), office.authority, office.now())


def _facts(office: Office, change: Change) -> Facts:
    if isinstance(change, RevokeEverywhere):
        return load_facts_of_each_address(office, change)
    return load_person_facts(office, change) if isinstance(change, OnPerson) else load_facts(office, change)


def receipt(office: Office, verdict: Allowed, actor: Person, *, stored: bool) -> Receipt:
    """Of a verdict that was committed, or of one that is only being shown."""

    def tickets(requests: Iterable[Request]) -> tuple[Ticket, ...]:
        return tuple(office.ticket(office.request(one.id) if stored else one).read_by(actor.id) for one in requests)

    moves = (step for step in verdict.steps if isinstance(step, MoveRequest))
    cancelled = tickets(step.request for step in moves if step.event is RequestEvent.CANCEL)
    new, repeated = tickets(filed(verdict)), tickets(map(office.request, verdict.repeated))
    waiting = (one.request for one in (*new, *repeated) if one.request.is_waiting and one.request.approvals_needed)
    deciders = {one.id: awaited(office, one) for one in waiting}
    return Receipt(new, repeated, cancelled, deciders, verdict.needless, verdict.effects, verdict.left_alone)
