"""What every use case needs: the store, the clock, and the policy."""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.lifecycle import GrantState
from bot.access.people import Means, is_usergroup
from bot.access.policy import Policy
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Request
from bot.access.roles import Authority
from bot.access.rulebook import Rulebook, carried_over
from bot.access.ticket import Ticket
from bot.access.urgency import Delays
from bot.store.store import Store
from bot.workflow.clock import Clock
from bot.workflow.door_lock import DoorLock
from bot.workflow.who import holder_in, names_of

# Names in the store's facts.
POLICY = "policy"
DOOR_BINDINGS = "door_bindings"
PEOPLE_SYNCED = "people_synced_at"
USERGROUPS_CUT = "usergroups_cut"
USERGROUPS_READ = "usergroups_read"


class _CachedRulebook(NamedTuple):
    catalog: Catalog
    stored_bindings: str | None
    rulebook: Rulebook


@dataclass
class Office:
    """`admins` holds the Slack ids of people and user groups."""

    store: Store
    now: Clock
    policy: Policy
    admins: tuple[str, ...] = ()
    delays: Delays = field(default_factory=Delays)
    # The address of the bot's own Tedee account, if a setting gives it.
    account: str | None = None
    # When someone last asked about each door. A restart forgets it, which only makes some reads rarer for a while.
    asked_about: dict[int, datetime] = field(default_factory=dict)
    # Held from reading a door until the mirror has the result, so no one stores a stale read over a write.
    door_locks: defaultdict[int, DoorLock] = field(default_factory=lambda: defaultdict(DoorLock))
    # The same for a lock's PINs, apart from its records, which must not wait for a lock that is silent.
    keypad_locks: defaultdict[int, DoorLock] = field(default_factory=lambda: defaultdict(DoorLock))
    # The same for links, each of which is on several doors.
    link_lock: DoorLock = field(default_factory=DoorLock)
    _rulebook: _CachedRulebook | None = None

    @property
    def catalog(self) -> Catalog:
        return self.store.mirror.catalog()

    @property
    def rulebook(self) -> Rulebook:
        catalog, stored = self.catalog, self.store.facts.get(DOOR_BINDINGS)
        cached = self._rulebook
        cached = cached if cached and cached.rulebook.policy is self.policy else None
        if cached is None or cached.catalog is not catalog or cached.stored_bindings != stored:
            cached = self._rulebook = _CachedRulebook(catalog, stored, Rulebook(self.policy, catalog, self.bindings))
        return cached.rulebook

    def keep_bindings(self) -> None:
        """Store what the policy's names find now, before any of it can be renamed."""
        self.store.facts.set(DOOR_BINDINGS, json.dumps(self.rulebook.bindings))

    @property
    def bindings(self) -> dict[str, int]:
        """The doors that the policy's names have found."""
        facts = self.store.facts
        stored: dict[str, int] = json.loads(facts.get(DOOR_BINDINGS) or "{}")
        return stored if facts.get(POLICY) == self.policy.source else carried_over(stored, self.policy, self.catalog)

    @property
    def authority(self) -> Authority:
        return Authority(self.rulebook, self.admins, self.delays.lapse)

    @property
    def usergroups(self) -> list[str]:
        """Those that the settings and the policy name, which are all that the bot follows."""
        return sorted(filter(is_usergroup, {*self.admins, *self.policy.slack_ids}))

    @property
    def people_known(self) -> bool:
        facts = self.store.facts
        read = (facts.get(USERGROUPS_READ) or "").split()
        return facts.get(PEOPLE_SYNCED) is not None and set(read).issuperset(self.usergroups)

    def lock_for(self, door_id: int, means: Means) -> DoorLock:
        if means is Means.LINK:
            return self.link_lock
        return (self.keypad_locks if means is Means.PIN else self.door_locks)[door_id]

    def door(self, door_id: int) -> Door:
        return self.doors([door_id])[0]

    def doors(self, door_ids: Iterable[int]) -> list[Door]:
        known = self.catalog.doors
        try:
            return [known[door_id] for door_id in door_ids]
        except KeyError:
            raise Refused(Cannot.NO_SUCH_DOOR) from None

    def request(self, request_id: int) -> Request:
        if request := self.store.requests.find(request_id):
            return request
        raise Refused(Cannot.NO_SUCH_REQUEST, request_id=request_id)

    def ticket(self, request: Request, also: str | None = None) -> Ticket:
        """`also` is one more person to have the name of."""
        store = self.store
        grants = () if request.is_waiting else tuple(store.grants.of_request(request.id))
        granted = (grant for grant in grants if grant.state is GrantState.GRANTED)
        records = {grant.door_id: store.mirror.record(grant.door_id, grant.principal) for grant in granted}
        invited = frozenset(door_id for door_id, record in records.items() if record and record.pending)
        names = names_of(store, (*request.mentioned, also, *(grant.cause.by for grant in grants if grant.cause)))
        return Ticket(request, holder_in(store, request), grants, names, invited, self.catalog, self.now())
