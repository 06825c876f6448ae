"""What Tedee holds, as someone with the Tedee app sees and changes it, and who gets in."""

import itertools
import threading
import unicodedata
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import Literal

from bot.sandbox.tedee.reading import NameOrder, Reading
from bot.sandbox.tedee.record import ARBITRARY_DATES, GUEST, NO_LEVEL, OWNER, Pin, Record

# Owns the doors that the bot's account does not.
LANDLORD = "landlord@example.com"


@dataclass(frozen=True)
class Switch:
    """What the documentation leaves open about a Switch."""

    # It is always in /my/switch, and may be in /my/device/details too.
    in_details: bool
    # Without records, /my/device/{id}/access answers 404.
    has_records: bool


@dataclass
class Door:
    id: int
    name: str
    zone: str | None
    gate: bool
    own_level: int
    private: bool
    records: dict[str, Record] = field(default_factory=dict)
    # Expired records that are still listed beside their successors.
    superseded: list[Record] = field(default_factory=list)
    # The level that the list of devices still shows for the account, when it lags behind `own_level`.
    stale_level: int | None = None
    switch: Switch | None = None
    keypad: bool = False
    bridge: bool = True
    pins: dict[int, Pin] = field(default_factory=dict)
    pin_version: int = 1
    pin_limit: int = 100
    offline_since: datetime | None = None
    # What each phone could do when the lock went offline, by email.
    certificates: dict[str, Record] = field(default_factory=dict)

    @property
    def connected(self) -> bool:
        return self.offline_since is None

    @property
    def shown_level(self) -> int:
        return self.own_level if self.stale_level is None else self.stale_level


@dataclass
class Group:
    id: str
    name: str
    members: set[str]
    # The status with which every read of its members fails, such as 403 or 500.
    members_error: int | None = None

    def has(self, email: str) -> bool:
        return email.lower() in map(str.lower, tuple(self.members))


@dataclass(frozen=True)
class Account:
    email: str
    name: str


@dataclass(frozen=True)
class User:
    """Someone in the organization."""

    email: str
    name: str
    pending: bool

    @property
    def number(self) -> int:
        return organization_user_id(self.email)

    @property
    def user_id(self) -> int | None:
        return None if self.pending else user_id(self.email)


@dataclass(frozen=True)
class Entry:
    """How a person gets in. `via` is the winning group's name, or None for a direct record."""

    level: int
    remote: bool
    via: str | None


class TedeeApp:
    account_email = "access-bot@example.com"

    def __init__(self, clock: Callable[[], datetime], reading: Reading) -> None:
        self.clock = clock
        self.reading = reading
        self.lock = threading.RLock()
        self.doors: dict[int, Door] = {}
        self.groups: dict[str, Group] = {}
        self.accounts: dict[str, Account] = {}
        # Accounts that have not joined the organization.
        self.outsiders: set[str] = set()
        # The names of those who were invited to the organization and have not accepted, by email.
        self.invited: dict[str, str] = {}
        # Adding these people to a group, or removing them, fails.
        self.stuck_members: set[str] = set()
        self.administers_organization = True
        # What an account with no organization is answered is not documented.
        self.organizations: Literal["listed", "null", "not_found"] = "listed"
        self._door_ids = itertools.count(101)
        self._serials = itertools.count(1)
        self.add_account(self.account_email, "Office account")
        self.add_account(LANDLORD, "Landlord")

    def add_door(
        self,
        name: str,
        zone: str | None = "Europe/Warsaw",
        *,
        gate: bool = False,
        own_level: int = OWNER,
        private: bool = False,
        keypad: bool = False,
        bridge: bool = True,
    ) -> int:
        with self.lock:
            door = Door(next(self._door_ids), name, zone, gate, own_level, private, keypad=keypad, bridge=bridge)
            self.doors[door.id] = door
            return door.id

    def add_switch(
        self, name: str, *, in_details: bool = True, has_records: bool = True, own_level: int = OWNER
    ) -> int:
        with self.lock:
            door = self.add_door(name, own_level=own_level)
            self.doors[door].switch = Switch(in_details, has_records)
            return door

    def set_own_level(self, door: int, level: int, *, list_lags: bool = False) -> None:
        """Demote or promote the bot's account. A list of devices that lags goes on showing what it showed."""
        with self.lock:
            place = self.doors[door]
            place.stale_level = place.shown_level if list_lags else None
            place.own_level = level

    def remove_door(self, door: int) -> None:
        with self.lock:
            del self.doors[door]

    def add_account(self, email: str, name: str, *, in_organization: bool = True) -> None:
        with self.lock:
            self.accounts[email.lower()] = Account(email, name)
            if not in_organization:
                self.outsiders.add(email.lower())

    def accept_invitation(self, email: str, name: str) -> None:
        """The invited person opens an account, which puts their pending records and memberships into force."""
        with self.lock:
            records = (self.record(door, email) for door in self.doors)
            if email.lower() not in self.invited and not any(record and self.is_pending(record) for record in records):
                raise LookupError(f"{email} has no invitation to accept.")
            self.add_account(email, name)
            self.invited.pop(email.lower(), None)
            self.outsiders.discard(email.lower())

    def users(self) -> dict[str, User]:
        """The organization's people by email. A record on one of its doors, or a membership, makes someone one."""
        with self.lock:
            members = {email.lower() for group in self.groups.values() for email in group.members}
            holders = {who for door in self.doors.values() if not door.private for who in door.records if "@" in who}
            users = {}
            for email in sorted({*(self.accounts.keys() - self.outsiders), *members, *holders, *self.invited}):
                account = self.accounts.get(email)
                pending = email in self.invited or not (account or email in members)
                name = account.name if account else self.invited.get(email, email)
                users[email] = User(account.email if account else email, name, pending)
            return users

    def add_group(self, name: str, members: Iterable[str] = ()) -> str:
        with self.lock:
            group = Group(self._new_id(), name, set(members))
            self.groups[group.id] = group
            return group.id

    def remove_group(self, group: str) -> None:
        with self.lock:
            del self.groups[group]
            for door in self.doors:
                self.remove_record(door, group)

    def put_record(
        self,
        door: int,
        who: str,
        *,
        level: int = GUEST,
        remote: bool = False,
        start: datetime | None = None,
        end: datetime | None = None,
        day_start: time | None = None,
        day_end: time | None = None,
        weekdays: int | None = None,
        hour_dates: tuple[date, date] = ARBITRARY_DATES,
    ) -> Record:
        """Create a record, or replace all the terms of the one that is there."""
        who = who.lower()
        with self.lock:
            if "@" not in who and who not in self.groups:
                raise ValueError(f"{who!r} is neither an email address nor a group's id.")
            if any(record.who == who for record in self.fixed_records(door)):
                raise ValueError("The records of a door's owner and of the bot's account cannot be edited.")
            present = self.record(door, who)
            record = self.doors[door].records[who] = Record(
                id=present.id if present else self._new_id(),
                who=who,
                level=level,
                remote=remote,
                start=start,
                end=end,
                day_start=day_start,
                day_end=day_end,
                weekdays=weekdays,
                hour_dates=hour_dates,
                overnight=self.reading.overnight,
            )
            return record

    def remove_record(self, door: int, who: str) -> None:
        with self.lock:
            place = self.doors[door]
            place.records.pop(who.lower(), None)
            place.superseded = [record for record in place.superseded if record.who != who.lower()]

    def record(self, door: int, who: str) -> Record | None:
        with self.lock:
            return self._record(door, who.lower(), self.clock())

    def records(self, door: int) -> list[Record]:
        """Everything that Tedee lists on the door, the owner's record first."""
        with self.lock:
            place, now = self.doors[door], self.clock()
            shared = [*place.records.values(), *place.superseded]
            return self.fixed_records(door) + [record for record in shared if self._listed(record, now)]

    def fixed_records(self, door: int) -> list[Record]:
        """The owner's record, then that of the bot's account if it is not the owner."""
        own_level = self.doors[door].own_level
        own = Record(id=f"own-{door}", who=self.account_email, level=own_level, remote=True)
        owner = Record(id=f"owner-{door}", who=LANDLORD, level=OWNER, remote=True)
        return [own] if own_level == OWNER else [owner, own]

    def is_pending(self, record: Record) -> bool:
        return not record.for_group and record.who not in self.accounts

    def name_of(self, who: str) -> str:
        named = self.groups.get(who) or self.accounts.get(who.lower())
        return named.name if named else who

    def entry(self, door: int, email: str, at: datetime | None = None) -> Entry | None:
        """How this person gets in, or None when the door stays shut."""
        with self.lock:
            at = at or self.clock()
            record = self.deciding_record(door, email, at)
            # A Switch opens only for access that includes remote unlock.
            if record is None or not record.opens(at) or (self.doors[door].switch and not record.remote):
                return None
            return Entry(record.level, record.remote, self.groups[record.who].name if record.for_group else None)

    def deciding_record(self, door: int, email: str, at: datetime) -> Record | None:
        """The one record whose times count for this person."""
        direct = self._record(door, email.lower(), at)
        usable = direct if direct and not self.is_pending(direct) else None
        if (usable and usable.opens(at)) or (direct and self.reading.closed_direct_hides_groups):
            return usable
        return min(self._group_records(door, email, at), key=self._precedence, default=usable)

    def _record(self, door: int, who: str, at: datetime) -> Record | None:
        fixed = (record for record in self.fixed_records(door) if record.who == who)
        record = next(fixed, None) or self.doors[door].records.get(who)
        return record if record and self._listed(record, at) else None

    def _group_records(self, door: int, email: str, at: datetime) -> list[Record]:
        return [
            record
            for record in self.doors[door].records.values()
            if record.for_group
            and self._listed(record, at)
            and (self.reading.closed_group_wins or record.opens(at))
            and self.groups[record.who].has(email)
            and email.lower() not in self.invited
        ]

    def _precedence(self, record: Record) -> tuple[int, str]:
        rank = -1 if record.level == NO_LEVEL else record.level
        return -rank, _sort_key(self.groups[record.who].name, self.reading.name_order)

    def _listed(self, record: Record, at: datetime) -> bool:
        return self.reading.expired != "vanishes" or not record.expired(at)

    def _new_id(self) -> str:
        # Shaped like a UUID without being one, as some ids in the documentation are.
        return f"{next(self._serials):08x}-5717-4562-b3gc-2c963f66afa6"


def organization_user_id(email: str) -> int:
    return zlib.crc32(email.lower().encode()) // 2


def user_id(email: str) -> int:
    """The account's own number, which is neither its number in the organization nor its id as a principal."""
    return zlib.crc32(f"account {email.lower()}".encode()) // 2


def _sort_key(name: str, order: NameOrder) -> str:
    if order == "ignore_case_and_accents":
        name = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return name if order == "code_points" else name.casefold()
