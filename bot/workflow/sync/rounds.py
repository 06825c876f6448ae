"""Refreshing the mirror in rounds: the doors and groups, each group's members, each door's records.

Every part is a stored job, so a round survives a restart and can stop wherever the budget does.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.doors import Door
from bot.access.people import Means
from bot.language import troubles
from bot.store.work import Job, Kind
from bot.tedee.client import Tedee
from bot.tedee.errors import NoRights, NotFound, TedeeError, Unauthorized, Unavailable
from bot.workflow import departures
from bot.workflow.alarms import Alarm
from bot.workflow.budget import ASKED_SHARE, Budget, OverBudget, Purpose
from bot.workflow.office import Office
from bot.workflow.oversight.changes import publish_digest
from bot.workflow.planning import replan_door
from bot.workflow.retrying import Postponed, backoff
from bot.workflow.sync.capacity import busy_doors, sync_load
from bot.workflow.sync.doors import refresh_doors
from bot.workflow.sync.freshness import ROUND_DONE, is_awaited, is_stale, kept_for_questions, stale_groups
from bot.workflow.sync.key_alert import KEY_ALARM, alert_key
from bot.workflow.sync.links import LinkReader
from bot.workflow.sync.members import groups_in_use, read_members, refresh_groups
from bot.workflow.sync.observe import read_door
from bot.workflow.sync.pins import PinReader
from bot.workflow.sync.secrets import noting_failure
from bot.workflow.sync.unread import check_round
from bot.workflow.sync.users import look_up_joiners

log = logging.getLogger(__name__)

FIRST_SYNC = "first_sync_at"
# The last round that ran to its end began then. It is only kept for the door log.
MIRRORED_UNTIL = "mirrored_until"
_ROUND_STARTED = "round_started_at"
_RETRIES = 2
# This many tries take about half an hour.
_SILENT_AFTER = 14
_SILENCE = Alarm("tedee silent", "Resolved: Tedee answers again, and what was waiting goes ahead.")


@dataclass(frozen=True)
class Sync:
    office: Office
    budget: Budget
    pins: PinReader
    links: LinkReader

    def start_round(self, job: Job) -> None:
        office, store = self.office, self.office.store
        with self._calls(job, needed=True) as tedee:
            refresh_doors(office, tedee)
            _SILENCE.clear(office)
            if KEY_ALARM.clear(office):
                for door in office.catalog.managed:
                    replan_door(office, door.id)
            try:
                refresh_groups(office, tedee)
            except (NoRights, NotFound, Unavailable) as error:
                log.warning("Groups were not refreshed: %s", error)
        with store.transaction():
            now, in_use = office.now(), groups_in_use(office)
            # Members that are no longer followed go stale, so the next read of them is a new baseline.
            idle = (group for group in office.catalog.groups.values() if group.principal not in in_use)
            store.mirror.put_groups([replace(group, readable=None) for group in idle])
            store.facts.set(_ROUND_STARTED, now)
            for group in sorted(in_use):
                store.work.put(Kind.MEMBERS, group.id, now)
            new, busy, load = store.mirror.never_read(), busy_doors(office), sync_load(office)
            for door in sorted(office.catalog.managed, key=lambda door: (door.id not in new, door.id not in busy)):
                store.work.put(Kind.RECORDS, door.id, now)
            for door_id in sorted(busy) if load.reads_twice else ():
                store.work.put(Kind.BUSY_DOOR, door_id, now + load.round_interval / 2, urgent=True)
            for door in (one for one in office.catalog.managed if one.takes_pins and not one.offline):
                store.work.put(Kind.PINS, door.id, now)
            for organization in sorted({door.organization for door in office.catalog.managed if door.organization}):
                store.work.put(Kind.LINKS, organization, now)
            store.work.put(Kind.ROUND_END, "", now)

    def read_records(self, job: Job) -> None:
        office, door_id = self.office, int(job.key)
        with self._calls(job) as tedee, office.door_locks[door_id]:
            first = office.store.mirror.read_at(door_id) is None
            read_door(office, tedee, door_id)
            if first:
                managed = len(office.catalog.managed)
                log.info("First sync: %d of %d doors read", office.store.mirror.doors_read(), managed)

    def read_busy_door(self, job: Job) -> None:
        if is_stale(self.office, self.office.door(int(job.key))):
            self.read_records(job)

    def read_asked_door(self, job: Job) -> None:
        """Someone has had an answer from the old reading. If this fails, the next to ask tries again."""
        office, door = self.office, self.office.door(int(job.key))
        if not is_awaited(office, door):
            return
        try:
            with office.door_locks[door.id]:
                if is_stale(office, door):
                    with self.budget.calls(Purpose.ASKED) as tedee:
                        read_door(office, tedee, door.id)
            self._read_groups_on(door)
            publish_digest(office)
        except OverBudget as error:
            raise Postponed(lane=error.until) from error
        except TedeeError as error:
            log.warning("%s %s was not read: %s", job.kind, job.key, error)

    def _read_groups_on(self, door: Door) -> None:
        """Only while that leaves half of the calls for questions to the doors themselves."""
        for group in stale_groups(self.office, door):
            try:
                with self.budget.calls(Purpose.ASKED, at_least=ASKED_SHARE // 2 + 1) as tedee:
                    read_members(self.office, tedee, group)
            except OverBudget:
                return
            except TedeeError:  # Its members now count as unknown, which must not last until the next round.
                self.office.store.work.put(Kind.MEMBERS, group.id, self.office.now(), urgent=True)
                return

    def read_pins(self, job: Job) -> datetime | None:
        office, door = self.office, self.office.door(int(job.key))
        with self._calls(job) as tedee, office.keypad_locks[door.id], noting_failure(office, Means.PIN, [door.id]):
            if not self.pins.read_on(tedee, door):
                return office.now()
            office.store.door_log.note_secrets_read(door.id, Means.PIN, office.now())
        return None

    def read_links(self, job: Job) -> None:
        organization = int(job.key)
        door_ids = [door.id for door in self.office.catalog.present if door.organization == organization]
        with self._calls(job) as tedee, noting_failure(self.office, Means.LINK, door_ids):
            self.links.read(tedee, organization)

    def read_members(self, job: Job) -> None:
        with self._calls(job) as tedee:
            read_members(self.office, tedee, self.office.catalog.groups[job.key])

    def read_asked_group(self, job: Job) -> None:
        """A card waits for these members, so the call is made as for a grant."""
        try:
            with self.budget.calls(Purpose.GRANT) as tedee:
                group = self.office.catalog.groups[job.key]
                read_members(self.office, tedee, group)
                with suppress(NoRights, NotFound):
                    look_up_joiners(self.office, tedee, group)
        except OverBudget as error:
            raise Postponed(job=error.until) from error
        except TedeeError as error:
            raise Postponed(job=self.office.now() + backoff(job.attempts)) from error

    def end_round(self, _job: Job) -> None:
        office, store = self.office, self.office.store
        with store.transaction():
            self._publish()
            store.facts.set(ROUND_DONE, "yes")
            departures.resume(office)
            started = min(store.facts.instant(_ROUND_STARTED) or office.now(), office.now())
            check_round(office, started)
            store.work.put(Kind.CATALOG, "", started + sync_load(office).round_interval)
            if store.door_log.kept_for:
                store.facts.set(MIRRORED_UNTIL, started)
                for door in office.catalog.managed:
                    store.work.put(Kind.ACTIVITY, door.id, office.now())

    def _publish(self) -> None:
        publish_digest(self.office)
        if self.office.store.facts.get(FIRST_SYNC) is None:
            self.office.store.facts.set(FIRST_SYNC, self.office.now())

    @contextmanager
    def _calls(self, job: Job, *, needed: bool = False) -> Iterator[Tedee]:
        """A read that fails changes nothing, and waits for the next round unless the round `needed` it."""
        at_least = (10 if needed else 2) + kept_for_questions(self.office)
        try:
            with self.budget.calls(Purpose.SYNC, at_least=at_least) as tedee:
                yield tedee
        except OverBudget as error:
            log.info("Sync has used its share of Tedee's calls, and goes on at %s", f"{error.until:%H:%M} UTC")
            if self.office.catalog.doors:
                self._publish()
            raise Postponed(lane=error.until) from error
        except TedeeError as error:
            log.warning("%s %s was not read: %s", job.kind, job.key, error)
            if needed and isinstance(error, Unauthorized | NoRights):
                alert_key(self.office, error)
            elif needed and job.attempts >= _SILENT_AFTER and not KEY_ALARM.stands(self.office):
                _SILENCE.sound(self.office, troubles.SILENT_TEDEE)
            if needed or (isinstance(error, Unavailable) and job.attempts < _RETRIES):
                raise Postponed(job=self.office.now() + backoff(job.attempts)) from error
