"""Telling the admins of doors and groups that round after round fails to read, while Tedee answers otherwise."""

import json
from collections.abc import Iterator
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.language import troubles
from bot.workflow.alarms import Alarm
from bot.workflow.office import Office
from bot.workflow.sync.doors import cut_alarm
from bot.workflow.sync.members import groups_in_use

# The fact that holds, for each that the last round missed, when the first round to miss it began.
_MISSED_SINCE = "missed_since"
_PATIENCE = timedelta(hours=1)
_UNREAD = Alarm("unread", "Resolved: the bot can read Tedee's doors and groups again.")


def check_round(office: Office, started: datetime) -> None:
    facts = office.store.facts
    earlier = json.loads(facts.get(_MISSED_SINCE) or "{}")
    missed = {door: earlier.get(str(door.id), started.timestamp()) for door in _missed(office, started)}
    facts.set(_MISSED_SINCE, json.dumps({door.id: since for door, since in missed.items()}) if missed else None)
    if overdue := [door for door, since in missed.items() if since <= (started - _PATIENCE).timestamp()]:
        _UNREAD.sound(office, troubles.unread(overdue), (str(door.id) for door in overdue))
    else:
        _UNREAD.clear(office)


def _missed(office: Office, started: datetime) -> Iterator[Door]:
    """A group that could never be read is no news: the account need not administer an organization."""
    catalog, mirror = office.catalog, office.store.mirror
    groups = (catalog.groups.get(one.id) for one in sorted(groups_in_use(office)))
    stand_ins = (office.door(group.door_id) for group in groups if group and group.readable is False and not group.gone)
    yield from (one for one in stand_ins if mirror.read_at(one.id))
    for door in catalog.managed:
        read_at = mirror.read_at(door.id)
        if (read_at is None or read_at < started) and not cut_alarm(door).stands(office):
            yield door
