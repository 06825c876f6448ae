"""Carrying out what people do in Slack."""

from dataclasses import dataclass

from bot.access.doors import Door
from bot.access.gate.changes import Answer, Change, KeepAccess
from bot.access.lifecycle import RequestEvent
from bot.access.people import Person, Principal
from bot.access.refusals import Cannot, Refused
from bot.access.steps import MoveRequest
from bot.workflow import journal, outbox, reviews
from bot.workflow.models import Receipt
from bot.workflow.office import Office
from bot.workflow.verbs import carry_out
from bot.workflow.who import actor_of


@dataclass(frozen=True)
class FrontDesk:
    _office: Office

    def carry_out(self, change: Change) -> Receipt:
        office = self._office
        verdict = carry_out(office, change)
        moves = (step for step in verdict.steps if isinstance(step, MoveRequest))
        filed = [step.request.id for step in moves if step.event is RequestEvent.FILE]
        new, repeated = (tuple(office.ticket(office.request(one)) for one in ids) for ids in (filed, verdict.repeated))
        return Receipt(new, repeated, verdict.needless, verdict.effects)

    def answer_change(self, actor: Person, change_id: int, *, undo: bool) -> None:
        office = self._office
        with office.store.transaction():
            office.authority.require_admin(actor_of(office.store, actor))
            change = office.store.changes.find(change_id)
            if change is None or change.door_id is None:
                raise Refused(Cannot.NO_SUCH_CHANGE)
            carry_out(office, Answer(actor, change.principal, change.door_id, change, undo))

    def keep_access(self, actor: Person, review_id: int, principal: Principal) -> None:
        with self._office.store.transaction():
            review = reviews.find(self._office, review_id)
            carry_out(self._office, KeepAccess(actor, principal, review.door_id, review))

    def start_review(self, actor: Person, door: Door) -> int:
        return reviews.start(self._office, actor, door).id

    def show_home(self, person_id: str) -> None:
        outbox.show_home(self._office, person_id)

    def note_refusal(self, actor: Person, attempt: str, answer: str) -> None:
        journal.record(self._office, "refused", f"{actor.name} was refused ({attempt}): {answer}", actor=actor.id)
