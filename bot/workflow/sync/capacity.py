"""How much of Tedee's hourly limit an office needs."""

from dataclasses import dataclass
from datetime import timedelta
from math import ceil

from bot.access.lifecycle import IN_FORCE
from bot.access.people import Means
from bot.access.plan import plan
from bot.workflow.budget import ASKED_SHARE, CEILINGS, SYNC_SHARE, WINDOW, Purpose
from bot.workflow.office import Office
from bot.workflow.paths import load_access
from bot.workflow.sync.links import with_links
from bot.workflow.sync.members import groups_in_use

SHORTEST_INTERVAL = timedelta(minutes=5)
# An office that needs this share of a limit is near it.
_NEAR = 0.8
# A record takes two calls for each opening. A link is rewritten twice, and a PIN's end has the lock's others reread.
_SECRET_WEIGHS = 4
_ASKED_LATELY = timedelta(days=1)


@dataclass(frozen=True)
class Load:
    """`daily_grants` are those that need a read and a write on each day that they open."""

    doors: int
    groups: int
    groups_in_use: int
    daily_grants: int = 0
    # The locks that take PINs, and the organizations whose links can be read.
    secret_lists: int = 0
    # Each door's activity is read after its records.
    door_log: bool = False
    # Those that have grants, or that someone has asked about lately.
    busy_doors: int = 0

    @property
    def round_cost(self) -> int:
        """The door list, the organizations, the pages of groups, then each door, group in use and list of secrets."""
        return 2 + (self.groups // 100 + 1) + self.doors * (1 + self.door_log) + self.groups_in_use + self.secret_lists

    @property
    def reads_twice(self) -> bool:
        """Whether the busy doors are read again halfway to the next round, which is pointless if that comes soon."""
        return _interval(self.round_cost) > 2 * SHORTEST_INTERVAL

    @property
    def round_interval(self) -> timedelta:
        return _interval(self.round_cost + self.busy_doors * self.reads_twice)

    @property
    def near_limit(self) -> bool:
        """Daily grants are taken to fall due in one hour, as office hours do, with sync using its whole share."""
        spare = CEILINGS[Purpose.GRANT] - SYNC_SHARE
        return self.round_cost > _NEAR * SYNC_SHARE or 2 * self.daily_grants > _NEAR * spare


def _interval(calls: int) -> timedelta:
    """Rounds that cannot keep every door fresh leave room for the doors that people ask about."""
    if WINDOW * calls / SYNC_SHARE <= SHORTEST_INTERVAL:
        return SHORTEST_INTERVAL
    return timedelta(minutes=ceil(WINDOW / timedelta(minutes=1) * calls / (SYNC_SHARE - ASKED_SHARE)))


def busy_doors(office: Office) -> set[int]:
    asked = (door_id for door_id, at in office.asked_about.copy().items() if abs(office.now() - at) < _ASKED_LATELY)
    return {*office.store.grants.doors_in_force(), *asked}.intersection(door.id for door in office.catalog.managed)


def sync_load(office: Office, daily_grants: int = 0) -> Load:
    catalog = office.catalog
    secret_lists = sum(door.takes_pins for door in catalog.managed) + len(with_links(office))
    in_use, door_log = len(groups_in_use(office)), bool(office.store.door_log.kept_for)
    return Load(
        len(catalog.present), len(catalog.groups), in_use, daily_grants, secret_lists, door_log, len(busy_doors(office))
    )


def measure(office: Office) -> Load:
    now, daily = office.now(), 0
    slots = {(one.door_id, one.principal) for one in office.store.grants.where(IN_FORCE) if one.terms.schedule.repeats}
    for door_id, principal in slots:
        access = load_access(office.store, door_id, principal)
        record = (plan(access.layers(now), None, now) if principal.means is Means.LINK else access.plan(now)).record
        if record is None or not record.schedule.repeats:
            daily += _SECRET_WEIGHS if principal.is_secret else 1
    return sync_load(office, daily)
