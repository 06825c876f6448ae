"""Carrying out what people do in Slack."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from uuid import uuid4

from bot.access.doors import Door
from bot.access.gate.changes import Answer, Cancel, Change, Extend, File, KeepAccess
from bot.access.gate.verdict import Allowed
from bot.access.people import Person, Principal
from bot.access.previews import Form, Preview, filed
from bot.access.refusals import Cannot, Refused
from bot.access.schedule import Span
from bot.store.work import Kind
from bot.workflow import absences, hosting, journal, outbox, reviews, teams
from bot.workflow.batches.desk import BatchDesk
from bot.workflow.models import Receipt
from bot.workflow.office import Office
from bot.workflow.sync import freshness
from bot.workflow.verbs import carry_out, carrying_out, receipt, try_out
from bot.workflow.who import actor_of


@dataclass(frozen=True)
class FrontDesk:
    _office: Office

    @property
    def batches(self) -> BatchDesk:
        return BatchDesk(self._office)

    def carry_out(self, change: Change, once: str = "", as_shown: Preview | None = None) -> Receipt:
        with carrying_out(self._office, change, once, as_shown) as verdict:
            # Read before the transaction ends, since the workers that it wakes compete for the interpreter.
            return receipt(self._office, verdict, change.actor, stored=True)

    def preview(self, change: File | Extend | Cancel, form: Form | None) -> tuple[str, Receipt]:
        """Returns the token that sends it, and what it would come to."""
        office = self._office
        with office.store.transaction(may_be_lost=True):  # Its Send would then say that it is out of date.
            verdict = try_out(office, change)
            if isinstance(verdict, Refused):
                raise verdict
            preview = Preview(uuid4().hex, change.actor.id, office.now(), form, shown=tuple(filed(verdict)))
            office.store.previews.add(preview.of(change))
            return preview.token, receipt(office, verdict, change.actor, stored=False)

    def send(self, actor: Person, token: str) -> Receipt:
        office, preview = self._office, self._own_preview(actor, token)
        if preview is None or preview.change is None or not preview.is_fresh(office.now()):
            raise Refused(Cannot.ALREADY_SENT if preview and self.is_done(token) else Cannot.PREVIEW_STALE)
        return self.carry_out(replace(preview.change, actor=actor), token, preview)

    def keep_form(self, actor: Person, form: Form) -> str:
        preview = Preview(uuid4().hex, actor.id, self._office.now(), form)
        self._office.store.previews.add(preview)
        return preview.token

    def form(self, actor: Person, token: str) -> Form | None:
        preview = self._own_preview(actor, token)
        return preview.form if preview else None

    def draft(self, actor: Person) -> Preview | None:
        """The last thing that they were shown, while it is fresh and unsent."""
        preview = self._office.store.previews.newest(actor.id)
        return preview if preview and preview.is_fresh(self._office.now()) and not self.is_done(preview.token) else None

    def is_done(self, token: str) -> bool:
        return self._office.store.previews.is_used(token)

    def mark_done(self, token: str) -> None:
        self._office.store.previews.use(token, self._office.now())

    def confirm(self, change: Change) -> Allowed:
        """For a change whose outcome needs no receipt."""
        return carry_out(self._office, change)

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

    def declare_absence(self, actor: Person, absence: Span | None) -> None:
        absences.declare(self._office, actor, absence)

    def show_secret(self, actor: Person, request_id: int) -> None:
        hosting.show_again(self._office, actor, request_id)

    def follow_group(self, group_id: str) -> None:
        """The members of a group with no doors are read only when someone wants to know."""
        if self._office.catalog.groups[group_id].readable is None:
            self._office.store.work.put(Kind.MEMBERS, group_id, self._office.now(), urgent=True)

    def confirm_team(self, actor: Person, door_id: int, seal: str) -> None:
        teams.confirm(self._office, actor, door_id, seal)

    def ask_about(self, door: Door, if_stale: Callable[[], None]) -> None:
        freshness.ask_about(self._office, door, if_stale)

    def show_home(self, person_id: str) -> None:
        outbox.show_home(self._office, person_id)

    def note_refusal(self, actor: Person, attempt: str, answer: str) -> None:
        journal.record(self._office, "refused", f"{actor.name} was refused ({attempt}): {answer}", actor=actor.id)

    def _own_preview(self, actor: Person, token: str) -> Preview | None:
        preview = self._office.store.previews.find(token)
        return preview if preview and preview.person_id == actor.id else None
