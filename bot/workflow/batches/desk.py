"""Carrying out what people do for many at once."""

from dataclasses import dataclass, replace
from uuid import uuid4

from bot.access.batches import Decision, Narrowing, Roll, Wish
from bot.access.gate.changes import Approve, Extend
from bot.access.people import Person
from bot.access.previews import Form, Preview
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Request
from bot.workflow.batches import deciding, filing
from bot.workflow.batches.rolls import roll_of
from bot.workflow.models import BatchReceipt
from bot.workflow.office import Office
from bot.workflow.who import deciders_of, names_of


@dataclass(frozen=True)
class BatchDesk:
    _office: Office

    def has(self, number: int) -> bool:
        return self._office.store.batches.find(number) is not None

    def file(self, wish: Wish, once: str = "", as_shown: Preview | None = None) -> BatchReceipt:
        """Nothing is done a second time under the same `once`, which is stored together with the batch."""
        office = self._office
        self._check_unused(once)
        trial = filing.try_first(office, filing.blank(office, wish), wish.changes, previewing=as_shown is not None)
        if as_shown and not (as_shown.shows_requests(trial.requests) and as_shown.holders == self._holders(wish)):
            raise Refused(Cannot.PREVIEW_STALE)
        with office.store.transaction():
            self._use(once)
            number = filing.file_for_many(office, wish, as_shown.fences_seen if as_shown else None)
            return self._receipt(roll_of(office, number, wish.actor.id))

    def preview(self, wish: Wish, form: Form) -> tuple[str, BatchReceipt]:
        """Returns the token that sends it, and what it would come to."""
        office, actor = self._office, wish.actor
        seen, batch = office.store.fences.newest_id(), filing.blank(office, wish)
        trial = filing.try_first(office, batch, wish.changes, previewing=True)
        preview = Preview(uuid4().hex, actor.id, office.now(), form, shown=trial.requests, wish=wish, fences_seen=seen)
        office.store.previews.add(replace(preview, holders=self._holders(wish)))
        parts = tuple(replace(office.ticket(one), grants=()).read_by(actor.id) for one in trial.requests)
        batch, names = replace(batch, misses=trial.misses), {actor.id: actor.name}
        roll = Roll(batch, parts, trial.untried, {}, names, office.catalog, office.now(), actor.id)
        return preview.token, self._receipt(roll)

    def send(self, actor: Person, token: str) -> BatchReceipt:
        self._check_unused(token)
        preview = self._office.store.previews.find(token)
        if not (preview and preview.wish and preview.person_id == actor.id and preview.is_fresh(self._office.now())):
            raise Refused(Cannot.PREVIEW_STALE)
        return self.file(replace(preview.wish, actor=actor), token, preview)

    def extend(self, change: Extend, once: str = "") -> BatchReceipt:
        """`change` names the batch."""
        office = self._office
        self._check_unused(once)
        batch, changes = deciding.extension(office, change)
        filing.try_first(office, batch, changes)
        with office.store.transaction():
            self._use(once)
            return self._receipt(roll_of(office, filing.start(office, batch, changes), change.actor.id))

    def decide(self, change: Decision) -> Roll:
        """`change` names the batch."""
        actor, number = change.actor, change.request_id
        deciding.decide(self._office, actor, number, type(change), lambda part: replace(change, request_id=part.id))
        return roll_of(self._office, number, actor.id)

    def adjust(self, actor: Person, number: int, narrowing: Narrowing) -> None:
        """A part that none of its doors are left of goes on waiting."""

        def each(part: Request) -> Approve | None:
            narrowed = narrowing.of(part.ask)
            return Approve(actor, part.id, narrowed) if narrowed else None

        deciding.decide(self._office, actor, number, Approve, each)

    def _holders(self, wish: Wish) -> tuple[str | None, ...]:
        people = map(self._office.store.people.holding, wish.crowd.principals)
        return tuple(person.id if person else None for person in people)

    def _check_unused(self, once: str) -> None:
        if once and self._office.store.previews.is_used(once):
            raise Refused(Cannot.ALREADY_SENT)

    def _use(self, once: str) -> None:
        self._check_unused(once)
        if once:
            self._office.store.previews.use(once, self._office.now())

    def _receipt(self, roll: Roll) -> BatchReceipt:
        store, policy = self._office.store, self._office.authority
        waiting = [one.request for one in roll.parts if one.request.is_waiting and one.request.approvals_needed]
        deciders = (person for request in waiting for person in deciders_of(store, policy, request))
        return BatchReceipt(roll, names_of(store, deciders), max((one.approvals_needed for one in waiting), default=0))
