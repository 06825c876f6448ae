"""Who, which door and when, and the paths that the store has for that."""

from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto

from bot.access.doors import Door
from bot.access.people import Group, Principal
from bot.access.priority import Access
from bot.access.requests import CONFIRMED
from bot.workflow.explain.forecast import Forecast, look_ahead, project
from bot.workflow.office import Office
from bot.workflow.paths import groups_on, load_access, past_access


class Tense(Enum):
    PAST = auto()
    PRESENT = auto()
    FUTURE = auto()


@dataclass(frozen=True)
class Question:
    office: Office
    principal: Principal
    door: Door
    at: datetime
    tense: Tense

    @classmethod
    def asked(cls, office: Office, principal: Principal, door: Door, at: datetime | None) -> "Question":
        now = office.now()
        if at is None or at == now:
            return cls(office, principal, door, now, Tense.PRESENT)
        return cls(office, principal, door, at, Tense.PAST if at < now else Tense.FUTURE)

    @property
    def is_past(self) -> bool:
        return self.tense is Tense.PAST

    def access(self) -> Access | None:
        """None if the door had not been read by then."""
        office, door_id = self.office, self.door.id
        if self.is_past:
            known = office.store.history.bracket(door_id, self.at)
            return past_access(office, door_id, self.principal, self.at) if known else None
        if office.store.mirror.read_at(door_id) is None:
            return None
        access = load_access(office, door_id, self.principal, CONFIRMED)
        return project(access, self.at) if self.tense is Tense.FUTURE else access

    def forecast(self, access: Access) -> Forecast:
        return Forecast(self.at) if self.is_past else look_ahead(access, self.at)

    def unread_groups(self, access: Access) -> list[Group]:
        """The door's groups whose members are unknown. A direct record beats them all, whoever is in them."""
        if self.principal.is_group or access.own.record:
            return []
        return [group for group in groups_on(self.office, self.door.id) if not group.readable]
