"""What every use case needs: the store, the clock, the policy, and the names of things."""

import json
import threading
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.policy import Policy
from bot.access.requests import Request
from bot.access.rulebook import Rulebook
from bot.store.store import Store
from bot.workflow.refusals import Refused

Clock = Callable[[], datetime]

# Names in the store's facts.
POLICY = "policy"
DOOR_BINDINGS = "door_bindings"
PEOPLE_SYNCED = "people_synced_at"


@dataclass(frozen=True)
class Delays:
    """How long after it was filed a waiting request takes each step."""

    remind: timedelta = timedelta(hours=4)
    escalate: timedelta = timedelta(days=1)
    lapse: timedelta = timedelta(days=7)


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
    # Held from reading a door until the mirror has the result, so no one stores a stale read over a write.
    door_locks: defaultdict[int, threading.Lock] = field(default_factory=lambda: defaultdict(threading.Lock))
    _rulebook: _CachedRulebook | None = None

    @property
    def catalog(self) -> Catalog:
        return self.store.mirror.catalog()

    @property
    def rulebook(self) -> Rulebook:
        catalog, stored = self.catalog, self.store.facts.get(DOOR_BINDINGS)
        cached = self._rulebook
        if cached is None or cached.catalog is not catalog or cached.stored_bindings != stored:
            cached = self._rulebook = _CachedRulebook(catalog, stored, Rulebook(self.policy, catalog, self.bindings))
        return cached.rulebook

    @property
    def bindings(self) -> dict[str, int]:
        """The doors that the policy's names have found, for as long as it is the same policy."""
        facts = self.store.facts
        return json.loads(facts.get(DOOR_BINDINGS) or "{}") if facts.get(POLICY) == self.policy.source else {}

    def door(self, door_id: int) -> Door:
        if door := self.catalog.doors.get(door_id):
            return door
        raise Refused("There is no such door.", "doors")

    def doors_of(self, request: Request) -> list[Door]:
        return [self.door(door_id) for door_id in request.ask.doors]

    def request(self, request_id: int) -> Request:
        if request := self.store.requests.find(request_id):
            return request
        raise Refused(f"There is no request {request_id}. /access list shows yours.")

    def person_name(self, person_id: str | None) -> str:
        if person_id is None:
            return "the bot"
        person = self.store.people.find(person_id)
        return person.name if person else person_id

    def name(self, principal: Principal) -> str:
        if principal.is_group:
            group = self.catalog.groups.get(principal.id)
            return group.name if group else "an unknown group"
        person = self.store.people.holding(principal)
        return person.name if person else self.store.mirror.name_of(principal) or principal.id

    def full_name(self, principal: Principal) -> str:
        """A name that cannot be mistaken for another's, since people choose their own."""
        name = self.name(principal)
        if principal.is_group:
            return f"the group {name}"
        return name if name == principal.id else f"{name} ({principal.id})"
