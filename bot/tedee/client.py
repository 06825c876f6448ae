"""The calls for doors and their records."""

import logging
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import quote

import httpx

from bot.access.causes import Because
from bot.access.doors import Door, DoorState, Record
from bot.access.people import Group, Principal
from bot.access.terms import Level, Terms
from bot.network import DIRECT, Network
from bot.tedee import wire
from bot.tedee.activity import Page, read_page
from bot.tedee.connection import Connection, parse
from bot.tedee.errors import NoRights, NotFound, Rejected, Unavailable
from bot.tedee.links import Links
from bot.tedee.organization import Organization
from bot.tedee.pins import Pins

log = logging.getLogger(__name__)

TIMEOUT = httpx.Timeout(10, connect=5)
_INVALID_TERMS = 1000
_SWITCHES = "my/switch"
# Most offices have no Switch, and should not pay a call at each sync to hear so.
_ASK_AGAIN_AFTER = timedelta(hours=1)


@dataclass(frozen=True)
class Devices:
    """The doors, and the Switches that are none because Tedee did not list their records."""

    doors: list[Door]
    passed_over: list[Door]


@dataclass(frozen=True)
class Listing:
    """A door's records, and the ids of any that could not be read, with whatever names their holders."""

    records: dict[Principal, Record]
    unreadable: frozenset[str] = frozenset()
    unreadable_names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Receipt:
    """Tedee's confirmation of a write, with the record as it now stands."""

    record: Record | None
    correlation_id: str | None


@dataclass(frozen=True)
class Tedee(Connection):
    """Doors, records and the list of groups, and the way to the rest of the API."""

    # When each question about Switches last found nothing. Copies of a client share it.
    asked_in_vain: dict[str, datetime] = field(default_factory=dict)

    @classmethod
    def connect(
        cls, url: str, *, personal_key: str | None = None, access_token: str | None = None, network: Network = DIRECT
    ) -> "Tedee":
        authorization = f"PersonalKey {personal_key}" if personal_key else f"Bearer {access_token}"
        headers = {"Authorization": authorization, "Accept": "application/json"}
        proxy = network.proxy_for(url)
        way = httpx.HTTPTransport(verify=network.tls, proxy=proxy.url if proxy else None)
        return cls(httpx.Client(base_url=url, headers=headers, timeout=TIMEOUT, transport=way))

    def doors(self, now: datetime, known: Collection[Door] = ()) -> list[Door]:
        return self.devices(now, known).doors

    def devices(self, now: datetime, known: Collection[Door] = ()) -> Devices:
        """A Switch among the `known` doors is not tried again, and stays as it was while Switches cannot be listed."""
        kept = {door.id: door for door in known if door.remote_only and door.state is not DoorState.GONE}
        listed = self.get(wire.WireDevices, "my/device/details", IncludeAccessories="true").doors(now)
        if not any(door.remote_only for door in listed):
            listed += self._switches(now, list(kept.values()))
        devices = Devices([], [])
        for door in listed:
            is_door = not door.remote_only or door.id in kept or self._lists_records(door, now)
            (devices.doors if is_door else devices.passed_over).append(door)
        return devices

    def organizations(self) -> list[int]:
        """What an account with none is answered is not documented."""
        pages = self.pages(wire.WireOrganizations, "organization", lambda page: page.organizations or [])
        try:
            return [organization.id for organization in pages]
        except NotFound:
            return []

    def groups(self, organization: int) -> list[Group]:
        pages = self.pages(list[wire.WireGroup], f"organization/{organization}/user-groups", lambda page: page)
        return [Group(group.id, group.name, organization) for group in pages]

    def organization(self, organization: int) -> Organization:
        return Organization(self, organization)

    def links(self, organization: int) -> Links:
        return Links(self, organization)

    def pins(self, door_id: int) -> Pins:
        return Pins(self, door_id)

    def activity(self, door_id: int, before: datetime | None = None) -> Page:
        return read_page(self, door_id, before)

    def records(self, door_id: int) -> Listing:
        records: dict[Principal, Record] = {}
        unreadable: dict[str, str] = {}
        for row in self.get(list[Any], f"my/device/{door_id}/access"):
            try:
                record = wire.read_record(row)
                # An expired record may stay listed beside the one that followed it.
                records[record.principal] = max(records.get(record.principal, record), record, key=_lasts)
            except ValueError:
                record_id, name = wire.identify(row)
                log.warning("Record %s on door %s cannot be read", record_id, door_id)
                unreadable[record_id] = name
        return Listing(records, frozenset(unreadable), tuple(unreadable.values()))

    def create(self, door_id: int, principal: Principal, terms: Terms) -> Receipt:
        body = _terms_json(terms) | wire.principal_json(principal)
        result, correlation_id = self.call("POST", f"my/device/{door_id}/access", json=body)
        created = parse(wire.WireCreated, result)
        # The reply does not say whether it sent an invitation, but an address with no account has no name.
        name = created.display_name or principal.id
        pending = not principal.is_group and (not created.principal_id or name.lower() == principal.id)
        return Receipt(Record(created.id, principal, name, terms, pending), correlation_id)

    def update(self, door_id: int, record: Record, terms: Terms) -> Receipt:
        _, correlation_id = self.call("PUT", _record_path(door_id, record), json=_terms_json(terms))
        return Receipt(replace(record, terms=terms), correlation_id)

    def delete(self, door_id: int, record: Record) -> Receipt:
        _, correlation_id = self.call("DELETE", _record_path(door_id, record))
        return Receipt(None, correlation_id)

    def _switches(self, now: datetime, known: list[Door]) -> list[Door]:
        """A failure here must neither hold up the locks nor pass for the removal of a Switch."""
        if not known and self._asked_lately(_SWITCHES, now):
            return []
        try:
            switches = self.get(wire.WireSwitches, _SWITCHES).switches or []
        except Unavailable:
            return known
        except NoRights:
            self.asked_in_vain[_SWITCHES] = now
            return known
        except NotFound:
            switches = []
        if not switches:
            self.asked_in_vain[_SWITCHES] = now
        return [switch.door(now, switch=True) for switch in switches]

    def _lists_records(self, switch: Door, now: datetime) -> bool:
        """Tedee's documentation implies that a Switch has records, but shows none."""
        path = f"my/device/{switch.id}/access"
        if self._asked_lately(path, now):
            return False
        try:
            self.get(list[Any], path)
        except (NotFound, NoRights):
            self.asked_in_vain[path] = now
            return False
        except Unavailable:
            return False
        return True

    def _asked_lately(self, path: str, now: datetime) -> bool:
        at = self.asked_in_vain.get(path)
        return at is not None and at <= now < at + _ASK_AGAIN_AFTER


def _terms_json(terms: Terms) -> dict[str, object]:
    if terms.level is Level.UNKNOWN:
        raise Rejected(Because.REJECTED, number=_INVALID_TERMS)
    return wire.terms_json(terms)


def _lasts(record: Record) -> tuple[bool, datetime | None]:
    return record.terms.schedule.end is None, record.terms.schedule.end


def _record_path(door_id: int, record: Record) -> str:
    return f"my/device/{door_id}/access/{quote(record.id, safe='')}"
