"""Explaining the openings that were read, and telling hosts of arrivals and admins of what should not have happened."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.explaining import WRONG_PINS_WITHIN, burst
from bot.access.messages import ADMINS
from bot.access.openings import Basis, Entry, Opening, Result
from bot.access.requests import Recipient
from bot.access.schedule import DAY, Span
from bot.language import openings as words
from bot.store.work import Job
from bot.tedee.errors import TedeeError
from bot.workflow.budget import Budget, OverBudget, Purpose
from bot.workflow.door_log import unused
from bot.workflow.door_log.hindsight import Hindsight
from bot.workflow.door_log.identifying import identify
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.sync.capacity import sync_load
from bot.workflow.sync.rounds import MIRRORED_UNTIL
from bot.workflow.who import holder_of

log = logging.getLogger(__name__)

_AT_A_TIME = 100
_ONE_BURST = timedelta(hours=1)


def settle_openings(office: Office, budget: Budget, job: Job) -> datetime | None:
    """An opening waits until the door's records and groups have been read after it, and its account is looked up."""
    store, door = office.store, office.door(int(job.key))
    coverage, mirrored = store.door_log.coverage(door.id), store.facts.instant(MIRRORED_UNTIL)
    if not (coverage and mirrored and (read_at := store.mirror.read_at(door.id))):
        return None
    waiting = [entry.opening for entry in store.door_log.unsettled(door.id, min(mirrored, read_at), _AT_A_TIME)]
    hindsight = Hindsight(store, coverage, sync_load(office).round_interval)
    # An account may have a new address, so it is looked up again before it causes an alarm.
    doubtful = {one.account: one for one in waiting if one.account and _in_doubt(office, hindsight, one)}
    unfinished = _look_up(office, budget, door, doubtful.values())
    news_from = max(coverage.began, store.door_log.forgotten_before or coverage.began)
    for opening in (one for one in waiting if one.account not in unfinished):
        entry = hindsight.explain(opening)
        with store.transaction():
            store.door_log.update(entry)
            _follow_up(office, door, entry, is_news=opening.at >= news_from)
    if len(waiting) == _AT_A_TIME and not unfinished:
        return office.now()
    unused.take_stock(office, door, coverage)
    return None


def _in_doubt(office: Office, hindsight: Hindsight, opening: Opening) -> bool:
    unknown = office.store.accounts.address_of(opening.account or 0) is None
    return unknown or hindsight.explain(opening).basis is Basis.NO_ACCESS


def _look_up(office: Office, budget: Budget, door: Door, openings: Iterable[Opening]) -> set[int | None]:
    """Returns the accounts that are left for the next round."""
    left = list(openings)
    try:
        while left and door.organization is not None:
            with budget.calls(Purpose.LOG) as tedee:
                identify(office, tedee.organization(door.organization), door, left[-1])
            left.pop()
    except (OverBudget, TedeeError) as error:
        log.info("The accounts behind openings of door %s wait for the next round (%s)", door.id, type(error).__name__)
        return {opening.account for opening in left}
    return set()


def _follow_up(office: Office, door: Door, entry: Entry, *, is_news: bool) -> None:
    if entry.request_id and entry.host:
        _note_arrival(office, door, entry, entry.request_id, is_news=is_news)
    elif is_news and entry.basis is Basis.NO_ACCESS:
        _report_intrusion(office, door, entry)
    elif is_news and entry.opening.result is Result.WRONG_PIN:
        _report_guessing(office, door, entry)


def _note_arrival(office: Office, door: Door, entry: Entry, request_id: int, *, is_news: bool) -> None:
    request = office.request(request_id)
    if request.recipient is Recipient.VISITOR and office.store.door_log.note_arrival(request.line) and is_news:
        visitor = holder_of(office.store, request.principal)
        tell(office, [entry.host], words.arrival(entry, door, visitor, office.now()))


def _report_intrusion(office: Office, door: Door, entry: Entry) -> None:
    """Once a day for each account or secret at a door."""
    store, opening = office.store, entry.opening
    told = store.door_log.reported(door.id, _around(opening.at, DAY))
    if not any(one.opening.opened and (one.opening.account, one.via) == (opening.account, entry.via) for one in told):
        store.door_log.update(replace(entry, reported=True))
        principal = entry.via or entry.person
        holder = holder_of(store, principal) if principal else None
        tell(office, [ADMINS], words.intrusion(entry, door, holder, office.now()))


def _report_guessing(office: Office, door: Door, entry: Entry) -> None:
    """Once an hour at a door."""
    store, at = office.store, entry.opening.at
    tries = [one.opening.at for one in store.door_log.wrong_pins(door.id, _around(at, WRONG_PINS_WITHIN))]
    told = store.door_log.reported(door.id, _around(at, _ONE_BURST))
    if burst(tries) and all(one.opening.opened for one in told):
        store.door_log.update(replace(entry, reported=True))
        tell(office, [ADMINS], words.guessing(tries, door, office.now()))


def _around(at: datetime, length: timedelta) -> Span:
    return Span(at - length, at + length)
