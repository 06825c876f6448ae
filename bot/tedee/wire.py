"""Tedee's JSON, and its translation to and from the bot's own values."""

import json
from dataclasses import replace
from datetime import UTC, datetime, time
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, StrictInt
from pydantic.alias_generators import to_camel

from bot.access.doors import Door, DoorState, Record
from bot.access.people import Principal
from bot.access.schedule import ALL_DAY, EVERY_DAY, Hours, Schedule
from bot.access.terms import Level, Terms

USER, GROUP = 0, 1
SWITCH = 14
_KEYPADS = (3, 10)
_LEVELS = {0: Level.GUEST, 1: Level.ADMIN, 2: Level.OWNER, 3: Level.NONE}
_LEVEL_NUMBERS = {level: number for number, level in _LEVELS.items()}
_HOURS = ("dayStartTime", "dayEndTime")
# The fields that can say one thing in several ways. The dates inside the two hours belong together.
_SPELT = (("startDate",), ("endDate",), ("weekDays",), _HOURS)
_TIMES = tuple(name for names in _SPELT for name in names)
# Years 1 and 9999 stand for "no limit", and date arithmetic overflows on them.
_EARLIEST, _LATEST = datetime(1900, 1, 1, tzinfo=UTC), datetime(9000, 1, 1, tzinfo=UTC)


def _in_utc(at: datetime) -> datetime:
    return min(max(at.replace(tzinfo=at.tzinfo or UTC), _EARLIEST), _LATEST).astimezone(UTC)


def _with_date(value: object) -> object:
    """Daily hours come as bare times, or as timestamps whose date means nothing."""
    return f"2000-01-01T{value.rpartition('T')[2]}" if isinstance(value, str) else value


Instant = Annotated[datetime, AfterValidator(_in_utc)]
TimeOfDay = Annotated[Instant, BeforeValidator(_with_date)]


class Wire(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, frozen=True, coerce_numbers_to_str=True)


class WireTimes(Wire):
    start_date: Instant | None = None
    end_date: Instant | None = None
    day_start_time: TimeOfDay | None = None
    day_end_time: TimeOfDay | None = None
    week_days: Annotated[int, Field(ge=0, le=127)] | None = None

    def schedule(self) -> Schedule:
        mask = 127 if self.week_days is None else self.week_days
        days = frozenset(day for day in EVERY_DAY if mask >> day & 1)
        hours = Hours(*(edge.time() if edge else time() for edge in (self.day_start_time, self.day_end_time)))
        start = None if self.start_date == _EARLIEST else self.start_date
        end = None if self.end_date == _LATEST else self.end_date
        return Schedule(start, end, days, hours)


class WireTerms(WireTimes):
    access_level: StrictInt
    remote_access_disabled: bool | None = None

    def terms(self) -> Terms:
        return Terms(_level(self.access_level), not self.remote_access_disabled, self.schedule())


class WireRecord(WireTerms):
    id: str
    principal_type: Literal[0, 1]
    principal_id: str | None = None
    principal_name: str | None = None
    user_email: str | None = None
    is_pending: bool | None = None

    def record(self) -> Record:
        holder = self.principal_id if self.principal_type == GROUP else self.user_email
        if not holder:
            raise ValueError("The record names nobody.")
        principal = Principal.group(holder) if self.principal_type == GROUP else Principal.person(holder)
        if self.is_pending and not principal.is_group:
            # An invitation to an address with a curly apostrophe reaches nobody, so it is not the plain one's record.
            principal = Principal(holder.strip().lower())
        return Record(self.id, principal, self.principal_name or holder, self.terms(), bool(self.is_pending))


class WireDoor(Wire):
    id: int
    name: str | None = None
    type: Any = None
    time_zone: str | None = None
    organization_id: int | None = None
    access_level: int | None = None
    access_details: Annotated[WireTerms | Any, Field(union_mode="left_to_right")] = None
    # Only PINs and links need these, so an odd value must not cost the door.
    accessories: Any = None
    connected_to_id: Any = None
    is_connected: Any = None

    def door(self, now: datetime, *, switch: bool = False) -> Door:
        own = self.access_details if isinstance(self.access_details, WireTerms) else None
        number = own.access_level if own and self.access_level is None else self.access_level
        level = Level.NONE if number is None else _level(number)
        active = own is None or own.terms().schedule.is_open(now)
        manages = level is Level.OWNER or (level is Level.ADMIN and active)
        return Door(
            id=self.id,
            name=(self.name or "").strip() or f"Door {self.id}",
            reported_zone=self.time_zone,
            organization=self.organization_id,
            own_level=level,
            state=DoorState.MANAGED if manages else DoorState.NO_RIGHTS,
            remote_only=switch or self.type == SWITCH,
            takes_pins=bool(self.connected_to_id) and self._has_keypad(),
            offline=self.is_connected is False,
        )

    def _has_keypad(self) -> bool:
        accessories = self.accessories if isinstance(self.accessories, list) else ()
        return any(isinstance(one, dict) and one.get("deviceType") in _KEYPADS for one in accessories)


class WireDevices(Wire):
    locks: list[WireDoor] | None
    gates: list[WireDoor] | None = None
    # Not documented here, so whatever stands under this name must not cost the locks.
    switches: Annotated[list[WireDoor] | Any, Field(union_mode="left_to_right")] = None

    def doors(self, now: datetime) -> list[Door]:
        switches = self.switches if isinstance(self.switches, list) else ()
        doors = [device.door(now) for device in (*(self.locks or ()), *(self.gates or ()))]
        return doors + [device.door(now, switch=True) for device in switches if isinstance(device, WireDoor)]


class WireSwitches(Wire):
    switches: list[WireDoor] | None


class WireOrganization(Wire):
    id: int


class WireOrganizations(Wire):
    organizations: list[WireOrganization] | None


class WireGroup(Wire):
    id: str
    name: str


class WireCreated(Wire):
    id: str
    principal_id: str | None = None
    display_name: str | None = None


def read_record(row: Any) -> Record:
    """Raises ValueError for a row that cannot be read."""
    record = WireRecord.model_validate(row).record()
    terms = _as_spelt(record.terms, tuple(map(row.get, _TIMES)))
    return replace(record, terms=terms) if terms.verbatim else record


def identify(row: object) -> tuple[str, str]:
    """The id of a row that cannot be read, and the best name for it."""
    fields = row if isinstance(row, dict) else {}
    record_id = str(fields.get("id"))
    return record_id, str(fields.get("userEmail") or fields.get("principalName") or f"record {record_id}")


def terms_json(terms: Terms) -> dict[str, object]:
    """Terms that were read from Tedee go back as they were spelt, unless they have been changed since."""
    access = {"accessLevel": _LEVEL_NUMBERS[terms.level], "remoteAccessDisabled": not terms.remote}
    own = access | _schedule_json(terms.schedule)
    try:
        as_read: dict[str, object] = own | json.loads(terms.verbatim or "{}")
        return as_read if WireTerms.model_validate(as_read).terms() == terms else own
    except (ValueError, TypeError):
        return own


def ending_json(schedule: Schedule) -> dict[str, object]:
    """The times of a PIN or a link. Tedee would take one without an end as permanent, and any hours as UTC."""
    if schedule.end is None or (schedule.repeats and (schedule.zone != "UTC" or schedule.hours.past_midnight)):
        raise ValueError("A PIN or a link needs an end, and hours within one day in UTC.")
    return _schedule_json(schedule)


def stamp(at: datetime) -> str:
    precision = "microseconds" if at.microsecond % 1000 else "milliseconds"
    return at.replace(tzinfo=None).isoformat(timespec=precision) + "Z"


def principal_json(principal: Principal) -> dict[str, object]:
    if principal.is_group:
        return {"principalType": GROUP, "principalId": principal.id}
    return {"principalType": USER, "userEmail": principal.id}


def _level(number: int) -> Level:
    return _LEVELS.get(number, Level.UNKNOWN)


@lru_cache(maxsize=256)  # An office has many records and few schedules.
def _as_spelt(terms: Terms, times: tuple[object, ...]) -> Terms:
    """With the fields that the bot would spell otherwise. Most records have none."""
    row, own = dict(zip(_TIMES, times, strict=True)), _schedule_json(terms.schedule)
    differing = (names for names in _SPELT if not all(_alike(row[name], own[name]) for name in names))
    fields = {name: row[name] for names in differing for name in names}
    return replace(terms, verbatim=json.dumps(fields, separators=(",", ":"))) if fields else terms


def _alike(read: object, own: object) -> bool:
    """Whether two values differ in notation at most: a Z, trailing zeros, or an hour with no date."""
    if not (isinstance(read, str) and isinstance(own, str)):
        return read == own
    return _plain(read) == _plain(own if "T" in read else own.partition("T")[2])


def _plain(text: str) -> tuple[str, str]:
    seconds, _, fraction = text.removesuffix("Z").removesuffix("+00:00").partition(".")
    return seconds, fraction.rstrip("0")


def _schedule_json(schedule: Schedule) -> dict[str, object]:
    day = (schedule.start or schedule.end or datetime(2025, 1, 1, tzinfo=UTC)).date()
    hours = (schedule.hours.start, schedule.hours.end)
    day_start, day_end = (None if schedule.hours == ALL_DAY else datetime.combine(day, at) for at in hours)
    return {
        "startDate": schedule.start and stamp(schedule.start),
        "endDate": schedule.end and stamp(schedule.end),
        "dayStartTime": day_start and stamp(day_start),
        "dayEndTime": day_end and stamp(day_end),
        "weekDays": None if schedule.days == EVERY_DAY else sum(1 << day for day in schedule.days),
    }
