"""Reading a door's activity after each round of the sync, a page for each job, and forgetting what is old."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.coverage import Coverage, Walk
from bot.access.doors import Door
from bot.access.openings import Opening
from bot.access.secret import without_digits
from bot.language import openings as words
from bot.store.work import Job, Kind
from bot.tedee.activity import Page
from bot.tedee.errors import MissingScope, TedeeError
from bot.workflow.alarms import Alarm
from bot.workflow.budget import Budget, OverBudget, Purpose
from bot.workflow.clock import TOLERANCE
from bot.workflow.office import Office
from bot.workflow.retrying import Postponed
from bot.workflow.sync.capacity import sync_load
from bot.workflow.sync.freshness import kept_for_questions

log = logging.getLogger(__name__)

_REFUSED = Alarm("door log", "Resolved: the bot can read the door log again.")
_FORGET_EVERY = timedelta(minutes=5)
_LEAST_SLACK = timedelta(minutes=30)


def keep_for(office: Office, days: int) -> None:
    with office.store.transaction():
        office.store.door_log.keep_for(days)
        if days:
            office.store.work.put(Kind.FORGET, "", office.now())
        else:
            _REFUSED.clear(office)


def forget(office: Office, _job: Job) -> datetime | None:
    """It needs nothing of Tedee, so an outage keeps no opening for longer."""
    if not office.store.door_log.kept_for:
        return None
    office.store.door_log.forget(office.now())
    return office.now() + _FORGET_EVERY


def read_activity(office: Office, budget: Budget, job: Job) -> datetime | None:
    """A read that fails goes on from the same page after the next round."""
    door = office.door(int(job.key))
    if door.obstacle or not office.store.door_log.kept_for:
        return None
    coverage = _coverage(office, door)
    walk = coverage.walk or coverage.next_walk(office.now(), offline=door.offline)
    try:
        with budget.calls(Purpose.LOG, at_least=1 + kept_for_questions(office)) as tedee:
            page = tedee.activity(door.id, walk.before)
    except OverBudget as error:
        office.store.door_log.put_coverage(coverage)
        raise Postponed(job=error.until) from error
    except TedeeError as error:
        log.warning("The activity of door %s was not read: %s", door.id, error)
        _note_failure(office, coverage, error)
        return None
    with office.store.transaction():
        return _absorb(office, door, coverage, walk, page)


def _coverage(office: Office, door: Door) -> Coverage:
    store, now = office.store, office.now()
    coverage = store.door_log.coverage(door.id)
    if coverage is None or max(coverage.began, coverage.read_at or now) > now + TOLERANCE:  # The clock was ahead.
        coverage = Coverage(door.id, began=now)
    slack = max(_LEAST_SLACK, sync_load(office).round_interval)
    return coverage.having_seen_records(store.mirror.read_at(door.id), slack, store.door_log.horizon(now))


def _note_failure(office: Office, coverage: Coverage, error: TedeeError) -> None:
    refused = isinstance(error, MissingScope)
    with office.store.transaction():
        office.store.door_log.put_coverage(replace(coverage, refused=coverage.refused or refused))
        if refused:
            _REFUSED.sound(office, words.log_refused(error.cause))


def _absorb(office: Office, door: Door, coverage: Coverage, walk: Walk, page: Page) -> datetime | None:
    store, now = office.store, office.now()
    horizon = store.door_log.horizon(now)
    for opening in _fit_to_keep(reversed(page.openings), horizon):
        store.door_log.add(opening)
    walk = replace(walk, before=page.older, reached=page.oldest or walk.reached)
    if page.older and page.older > max(walk.back_to, horizon):
        store.door_log.put_coverage(replace(coverage, walk=walk))
        return now
    store.door_log.put_coverage(coverage.after(walk, offline=door.offline))
    store.work.put(Kind.OPENINGS, door.id, now)
    if coverage.refused:
        others = (store.door_log.coverage(one.id) for one in office.catalog.managed)
        if not any(one and one.refused for one in others):
            _REFUSED.clear(office)
    return None


def _fit_to_keep(openings: Iterable[Opening], horizon: datetime) -> Iterable[Opening]:
    return (replace(one, label=one.label and without_digits(one.label)[:100]) for one in openings if one.at >= horizon)
