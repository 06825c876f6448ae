"""The reconciler: it makes Tedee's record for each slot match the plan, one write at a time."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from bot.access.causes import Because
from bot.access.people import Means, Principal
from bot.access.slots import Attempt, slot_of
from bot.store.work import Job
from bot.tedee.client import Receipt, Tedee
from bot.tedee.errors import (
    Conflict,
    LockFull,
    LockUnavailable,
    NoRights,
    Pending,
    RateLimited,
    Rejected,
    TedeeError,
    Unavailable,
)
from bot.workflow.budget import Budget, OverBudget
from bot.workflow.lost_doors import close_slot, is_lost
from bot.workflow.office import Office
from bot.workflow.planning import due_on
from bot.workflow.reconcile import setbacks
from bot.workflow.reconcile.outages import Outages
from bot.workflow.reconcile.secrets import other_doors
from bot.workflow.reconcile.settle import settle
from bot.workflow.reconcile.step import Step, next_step
from bot.workflow.reconcile.ways import Way, way_of
from bot.workflow.retrying import Postponed
from bot.workflow.sync.observe import accept_write

_READ_LASTS = timedelta(seconds=30)


@dataclass
class _Read:
    """A recent read of a door, which serves each job that was already due when it was made."""

    at: datetime
    way: type[Way]
    serves: set[Job]
    unreadable: frozenset[str]


@dataclass
class Reconciler:
    office: Office
    budget: Budget
    _reads: dict[int, _Read] = field(default_factory=dict)
    _outages: defaultdict[tuple[Means, bool], Outages] = field(default_factory=lambda: defaultdict(Outages))
    # For each slot that is failing, the tries that Tedee answered with a no.
    _refusals: dict[str, list[type[TedeeError]]] = field(default_factory=dict)
    # What Tedee said to slots that were written along with another, until their own jobs run.
    _answered: dict[Job, TedeeError] = field(default_factory=dict)

    def __call__(self, job: Job) -> datetime | None:
        office = self.office
        door_id, principal = slot_of(job.key)
        if not job.attempts:
            self._refusals.pop(job.key, None)
        with office.store.transaction():
            if is_lost(office, door := office.door(door_id)):
                close_slot(office, door, principal)
                return None
            step = next_step(office, door_id, principal, expire=office.now.vouched)
            if step.in_place and not step.awaited:
                return settle(office, step)
            if step.waits_its_turn:
                return None
        outages = self._outages_of(step)
        if error := self._answered.pop(job, None) or outages.shared_with(job):
            raise Postponed(job=self._set_back(job, error))
        try:
            again = self._reconcile(job, step)
        except (OverBudget, TedeeError) as error:
            was_read = self._reads.pop(door_id, None) is not None
            if isinstance(error, TedeeError):
                refused_together = way_of(step).together and not isinstance(error, Rejected | Pending)
                for_all = refused_together or isinstance(error, LockFull)
                outages.note_failure(office, job, error, was_read=was_read and not for_all)
            in_the_cloud = isinstance(error, Unavailable) and not isinstance(error, LockUnavailable)
            pause = outages.pause(office.now()) if in_the_cloud else None
            raise Postponed(job=self._set_back(job, error), lane=pause) from error
        outages.note_success(door_id)
        self._refusals.pop(job.key, None)
        return again

    def _outages_of(self, step: Step) -> Outages:
        """Links can fail where records do not, and a full lock fails only those who need room on it."""
        means = step.principal.means
        return self._outages[means, means is Means.PIN and step.record is None and step.wanted is not None]

    def _set_back(self, job: Job, error: OverBudget | TedeeError) -> datetime:
        """Returns when to try again."""
        office = self.office
        with office.store.transaction():
            step = next_step(office, *slot_of(job.key))
            retry_at = setbacks.handle(office, step, error, job.attempts, len(self._refusals.get(job.key, ())))
        if isinstance(error, OverBudget):
            return retry_at
        if not isinstance(error, Unavailable):
            self._refusals.setdefault(job.key, []).append(type(error))
        return self._outages_of(step).align(step.door.id, retry_at, step.now)

    def _reconcile(self, job: Job, step: Step) -> datetime | None:
        office, door_id, principal, way = self.office, step.door.id, step.principal, way_of(step)
        read = self._recent_read(job, step, way)
        lock = office.lock_for(door_id, principal.means)
        with lock, self.budget.calls(step.purpose, at_least=1 if read else 3) as tedee:
            read = read or self._read(tedee, step, way)
            read.serves.discard(job)
            way.prepare(office, tedee, step)
            with office.store.transaction():
                step = next_step(office, door_id, principal)
                if step.record and step.record.id in read.unreadable:
                    raise NoRights(Because.UNREADABLE_RECORD)
                others = self._companions(step) if way.together else {}
                if step.in_place:
                    return settle(office, step)
                if self._must_make_way(job, step):
                    step = replace(step, wanted=None, ours=False)
                begun = [(one, self._begin(one)) for one in (step, *others.values(), *other_doors(office, step))]
            outcomes = self._write(tedee, way, [one for one, _ in begun])
            again = [self._conclude(one, attempt, outcomes.get(one.principal)) for one, attempt in begun]
        refused = {key: outcome for key, outcome in outcomes.items() if isinstance(outcome, TedeeError)}
        self._answered |= {other: refused[one.principal] for other, one in others.items() if one.principal in refused}
        if principal in refused:
            raise refused[principal]
        return again[0]

    def _companions(self, first: Step) -> dict[Job, Step]:
        """The door's other slots that are due for a write of the same urgency. Those that need none are settled."""
        office, found = self.office, {}
        for job in sorted(due_on(office.store, first.door.id, first.now), key=lambda job: job.key):
            door_id, principal = slot_of(job.key)
            if principal != first.principal and job not in self._answered:
                step = next_step(office, door_id, principal)
                if step.in_place:
                    settle(office, step)
                elif step.purpose is first.purpose and not step.waits_its_turn:
                    found[job] = step
        return found

    def _conclude(self, step: Step, attempt: Attempt, outcome: Receipt | TedeeError | None) -> datetime | None:
        office, door_id, principal = self.office, step.door.id, step.principal
        if not isinstance(outcome, Receipt):
            self._withdraw(door_id, principal)
            return office.now()
        with office.store.transaction():
            accept_write(office, door_id, principal, attempt, outcome)
            step = next_step(office, door_id, principal)
            return settle(office, step) if step.in_place else office.now()

    def _must_make_way(self, job: Job, step: Step) -> bool:
        """Whether to remove a record that Tedee will not change. A new one follows."""
        refusals = self._refusals.get(job.key, [])
        if step.record_ended and Conflict in refusals:
            return True
        if not (step.record and step.wanted and step.takes_away) or refusals.count(Rejected) < setbacks.SECOND_CHANCES:
            return False
        # A prior record that neither serves a grant nor hides a group is given up instead, and the admins are told.
        needed = bool(step.access.own.grants) or setbacks.removal_uncovers(self.office.store, step, step.wanted)
        return needed and not setbacks.removal_uncovers(self.office.store, step, step.record.terms)

    def _recent_read(self, job: Job, step: Step, way: Way) -> _Read | None:
        """Creating a record can rest on any recent read, since Tedee refuses a second one."""
        now = self.office.now()
        self._reads = {door_id: read for door_id, read in self._reads.items() if abs(now - read.at) < _READ_LASTS}
        read = self._reads.get(step.door.id)
        creates = step.record is None and step.wanted is not None and not step.slot.unverified
        if (
            read
            and read.way is type(way)
            and not (way.together or step.principal.is_secret)
            and not step.slot.attempts
            and (creates or job in read.serves)
        ):
            return read
        return None

    def _read(self, tedee: Tedee, step: Step, way: Way) -> _Read:
        office, now, door_id = self.office, self.office.now(), step.door.id
        self._reads.pop(door_id, None)
        due = due_on(office.store, door_id, now)
        self._reads[door_id] = _Read(now, type(way), due, way.read(office, tedee, step))
        return self._reads[door_id]

    def _begin(self, step: Step) -> Attempt:
        """Store the intent and the prior record first, so that a crash during the write loses neither."""
        attempt = Attempt(step.now, step.wanted, step.ours)
        attempts = (*step.slot.attempts, attempt)
        self.office.store.slots.update(step.slot, managed=True, prior=step.access.own.prior, attempts=attempts)
        return attempt

    def _write(self, tedee: Tedee, way: Way, steps: list[Step]) -> Mapping[Principal, Receipt | TedeeError]:
        try:
            return way.write(self.office, tedee, steps)
        except (OverBudget, TedeeError) as error:
            cut_short = way.together and isinstance(error, OverBudget | RateLimited)
            for step in () if cut_short or isinstance(error, Unavailable) else steps:
                self._withdraw(step.door.id, step.principal)
            raise

    def _withdraw(self, door_id: int, principal: Principal) -> None:
        """Forget the latest attempt, which certainly changed nothing."""
        store = self.office.store
        with store.transaction():
            slot = store.slots.get(door_id, principal)
            store.slots.update(slot, attempts=slot.attempts[:-1])
