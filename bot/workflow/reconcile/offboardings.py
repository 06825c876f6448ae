"""Seeing an offboarding through: what had to wait, the groups that the sync does not follow, and the one report."""

from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.causes import Because
from bot.access.doors import DoorState
from bot.access.effect import Place
from bot.access.gate.changes import CarryOn
from bot.access.offboarding import Offboarding, Outcome
from bot.access.people import Group, Principal
from bot.access.slots import OVERDUE_AFTER
from bot.language import offboarding as words
from bot.store.work import Job
from bot.tedee.errors import TedeeError
from bot.workflow import journal
from bot.workflow.alarms import Alarm
from bot.workflow.budget import Budget, OverBudget, Purpose
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.paths import doors_reached, load_place, out_of_sight
from bot.workflow.retrying import Postponed, backoff
from bot.workflow.sync.members import read_members
from bot.workflow.verbs import carry_out
from bot.workflow.who import holder_of


@dataclass(frozen=True)
class Offboardings:
    office: Office
    budget: Budget

    def __call__(self, job: Job) -> datetime | None:
        """One group is read in each run, so that removals need not wait for them all."""
        office, store = self.office, self.office.store
        unchecked, retry_at = store.offboardings[int(job.key)].unchecked, None
        try:
            if unchecked:
                self._check(office.catalog.groups[unchecked[0]])
        except OverBudget as error:
            retry_at = error.until
        except TedeeError:
            retry_at = office.now() + backoff(job.attempts)
        with store.transaction():
            offboarding = store.offboardings[int(job.key)]
            if not offboarding.is_open:
                return None
            if offboarding.deferred:
                carry_out(office, CarryOn(store.people[offboarding.by], offboarding))
            if offboarding.unchecked and not retry_at:
                return office.now()
            deadline = _report(office, store.offboardings[offboarding.id])
        if retry_at:
            raise Postponed(job=min(retry_at, deadline or retry_at))
        return deadline

    def _check(self, group: Group) -> None:
        """One read serves every offboarding that waits for it."""
        store = self.office.store
        with self.budget.calls(Purpose.GRANT) as tedee:
            read_members(self.office, tedee, group)
        with store.transaction():
            for one in (one for one in store.offboardings.open() if group.id in one.unchecked):
                store.offboardings.update(one.having_read(group, store.mirror.members(group.principal)))


def _report(office: Office, offboarding: Offboarding) -> datetime | None:
    """The admin hears when it is over, and all admins before that if it is stuck. Returns when it will be overdue."""
    began = offboarding.resumed_at or offboarding.at
    outcome, deadline = _outcome(office, offboarding), began + OVERDUE_AFTER
    stuck = Alarm("overdue", words.all_clear(offboarding), f"offboarding {offboarding.id}")
    if not (outcome.unconfirmed or offboarding.unchecked):
        stuck.clear(office)
        _finish(office, outcome)
        return None
    troubles = [place.slot.trouble for place in outcome.unconfirmed]
    hopeless = bool(troubles) and all(one and one.kind is Because.SCOPE_MISSING for one in troubles)
    if not hopeless and began <= office.now() < deadline:
        return deadline
    stuck.sound(office, words.report(outcome))
    return None


def _finish(office: Office, outcome: Outcome) -> None:
    groups = office.catalog.groups.values()
    unread = tuple(one.id for one in groups if not one.readable and office.store.mirror.doors_of(one.principal))
    offboarding = office.store.offboardings.update(outcome.offboarding, is_open=False, unread=unread)
    notice = words.report(replace(outcome, offboarding=offboarding))
    for address in offboarding.addresses:
        about = About(principal=address)
        journal.record(office, "person.offboarding_ended", f"{notice.headline}.", about, report=list(notice.lines))
    tell(office, [offboarding.by], notice)
    if not offboarding.absent:
        tell(office, [offboarding.who], words.farewell(outcome, office.store.people[offboarding.by].name))


def _outcome(office: Office, offboarding: Offboarding) -> Outcome:
    """It is read afresh from the mirror, so it also has whatever they have got since."""
    store, catalog = office.store, office.catalog
    places = [place for address in offboarding.addresses for place in _places(office, offboarding, address)]
    hosted = tuple(office.ticket(office.request(one)) for one in offboarding.hosted)
    for ticket in (one for one in hosted if one.holder.host):
        places += (one for door in ticket.doors if (one := load_place(store, door, ticket.holder)).orders)
    visited = ((one.request.id, load_place(store, door, one.holder)) for one in hosted for door in one.doors)
    ending = {number: place for number, place in visited if place.orders}
    doors, groups = out_of_sight(store)
    present = (one for one in catalog.groups.values() if not one.gone)
    unread = {*groups, *(one.name for one in present if one.readable is False or one.id in offboarding.unchecked)}
    return Outcome(offboarding, tuple(places), hosted, ending, doors, tuple(sorted(unread)), office.now())


def _places(office: Office, offboarding: Offboarding, address: Principal) -> list[Place]:
    store, catalog, holder = office.store, office.catalog, holder_of(office.store, address)
    joined = (catalog.door_of(group).id for group in store.mirror.groups_of(address))
    had = {*offboarding.doors, *doors_reached(store, address), *joined}
    doors = (door for door in catalog.doors.values() if door.id in had and door.state is not DoorState.GONE)
    return [load_place(store, door, holder) for door in doors]
