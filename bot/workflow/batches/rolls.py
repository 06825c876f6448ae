"""Reading a batch."""

from dataclasses import replace

from bot.access.batches import Batch, Roll
from bot.access.lifecycle import RequestState
from bot.access.refusals import Cannot, Refused
from bot.access.ticket import Ticket
from bot.workflow.office import Office
from bot.workflow.who import names_of


def find_batch(office: Office, number: int) -> Batch:
    if batch := office.store.batches.find(number):
        return batch
    raise Refused(Cannot.NO_SUCH_REQUEST, request_id=number)


def roll_of(office: Office, number: int, reader: str | None = None) -> Roll:
    store = office.store
    with store.snapshot():
        batch, errands = find_batch(office, number), store.errands.queued(number)
        parts = tuple(office.ticket(one).read_by(reader) for one in store.requests.in_batch(number))
        queued = {part: verb for part, verb in errands if part}
        unfiled = sum(part is None for part, _ in errands)
        names = names_of(store, [batch.requester])
        return Roll(batch, parts, unfiled, queued, names, office.catalog, office.now(), reader)


def lines_of(office: Office, roll: Roll) -> list[Ticket]:
    """For each line, the request that speaks for it now, with all its grants. People may have extended theirs."""
    store, heads = office.store, {part.request.line: part for part in roll.parts}
    latest = {one.line: one for one in store.requests.on_lines(heads) if one.state is RequestState.APPROVED}
    heads |= {line: office.ticket(one) for line, one in latest.items() if one.id != heads[line].request.id}
    grants = store.grants.on_lines(heads)
    return [replace(head, grants=tuple(one for one in grants if one.line == line)) for line, head in heads.items()]
