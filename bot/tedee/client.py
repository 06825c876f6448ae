"""Calls to Tedee. Nothing is retried here: the caller knows whether that is safe."""

import logging
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache
from itertools import count
from typing import Any, TypeVar
from urllib.parse import quote

import httpx
from pydantic import TypeAdapter, ValidationError

from bot.access.causes import Because
from bot.access.doors import Door, Record
from bot.access.people import Group, Principal
from bot.access.terms import Terms
from bot.tedee import wire
from bot.tedee.errors import Conflict, NoRights, Rejected, Unavailable
from bot.tedee.replies import result_of, time_of

T = TypeVar("T")
log = logging.getLogger(__name__)

TIMEOUT = httpx.Timeout(10, connect=5)
_PAGE = 100


@dataclass(frozen=True)
class Listing:
    """A door's records, and the ids of any that could not be read."""

    records: dict[Principal, Record]
    unreadable: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Receipt:
    """Tedee's confirmation of a write, with the record as it now stands."""

    record: Record | None
    correlation_id: str | None


@dataclass(frozen=True)
class Tedee:
    """`before_call` runs before every HTTP request, and may raise to stop it. `heard_time` gets Tedee's clock."""

    http: httpx.Client
    before_call: Callable[[], None] = lambda: None
    heard_time: Callable[[datetime], None] = lambda _: None

    @classmethod
    def connect(cls, url: str, *, personal_key: str | None = None, access_token: str | None = None) -> "Tedee":
        authorization = f"PersonalKey {personal_key}" if personal_key else f"Bearer {access_token}"
        headers = {"Authorization": authorization, "Accept": "application/json"}
        return cls(httpx.Client(base_url=url, headers=headers, timeout=TIMEOUT))

    def doors(self, now: datetime) -> list[Door]:
        devices = self._get(wire.WireDevices, "my/device/details")
        return [device.door(now) for device in (*(devices.locks or ()), *(devices.gates or ()))]

    def organizations(self) -> list[int]:
        pages = self._pages(wire.WireOrganizations, "organization", lambda page: page.organizations)
        return [organization.id for organization in pages]

    def groups(self, organization: int) -> list[Group]:
        pages = self._pages(list[wire.WireGroup], f"organization/{organization}/user-groups", lambda page: page)
        return [Group(group.id, group.name, organization) for group in pages]

    def members(self, group: Group) -> dict[str, str]:
        """The members' names by email: in one call where Tedee includes them, else page by page."""
        path = f"organization/{group.organization}/user-groups/{quote(group.id, safe='')}"
        members = self._get(wire.WireGroup, path, includeMembers="true").members
        if members is None:
            members = list(self._pages(wire.WireMembers, f"{path}/members", lambda page: page.items))
        return {Principal.person(one.email).id: one.display_name or one.email for one in members if one.email}

    def records(
        self, door_id: int, *, principal_id: str | None = None, groups: bool | None = None, text: str | None = None
    ) -> Listing:
        filters = {
            "Filters.PrincipalId": principal_id,
            "Filters.PrincipalType": None if groups is None else int(groups),
            "Filters.Text": text,
        }
        query = {name: value for name, value in filters.items() if value is not None}
        records: dict[Principal, Record] = {}
        unreadable = set()
        for row in self._get(list[Any], f"my/device/{door_id}/access", **query):
            try:
                record = wire.WireRecord.model_validate(row).record()
                # An expired record may stay listed beside the one that followed it.
                records[record.principal] = max(records.get(record.principal, record), record, key=_lasts)
            except ValueError:
                record_id = row.get("id") if isinstance(row, dict) else None
                log.warning("Record %s on door %s cannot be read", record_id, door_id)
                unreadable.add(str(record_id))
        return Listing(records, frozenset(unreadable))

    def create(self, door_id: int, principal: Principal, terms: Terms) -> Receipt:
        body = wire.terms_json(terms) | wire.principal_json(principal)
        result, correlation_id = self._call("POST", f"my/device/{door_id}/access", json=body)
        created = _parse(wire.WireCreated, result)
        # The reply does not say whether it sent an invitation, but an address with no account has no name.
        name = created.display_name or principal.id
        pending = not principal.is_group and (not created.principal_id or name.lower() == principal.id)
        return Receipt(Record(created.id, principal, name, terms, pending), correlation_id)

    def update(self, door_id: int, record: Record, terms: Terms) -> Receipt:
        _, correlation_id = self._call("PUT", _record_path(door_id, record), json=wire.terms_json(terms))
        return Receipt(replace(record, terms=terms), correlation_id)

    def delete(self, door_id: int, record: Record) -> Receipt:
        _, correlation_id = self._call("DELETE", _record_path(door_id, record))
        return Receipt(None, correlation_id)

    def _pages(self, shape: type[T], path: str, items_of: Callable[[T], list[Any]]) -> Iterator[Any]:
        for page in count(1):
            items = items_of(self._get(shape, path, page=page, itemsPerPage=_PAGE))
            yield from items
            if len(items) < _PAGE:
                return

    def _get(self, shape: type[T], path: str, **query: str | int) -> T:
        try:
            return _parse(shape, self._call("GET", path, params=query)[0])
        except (Rejected, Conflict) as error:  # These are verdicts on a write, and callers give up its terms.
            raise NoRights(Because.READ_REFUSED) from error

    def _call(self, method: str, path: str, **options: Any) -> tuple[Any, str | None]:
        self.before_call()
        try:
            response = self.http.request(method, path, **options)
        except httpx.HTTPError as error:
            log.warning("%s %s: %s", method, path, type(error).__name__)
            raise Unavailable(Because.NO_ANSWER) from error
        if at := time_of(response):
            self.heard_time(at)
        correlation_id = response.headers.get("X-Correlation-ID")
        level = logging.DEBUG if method == "GET" and response.is_success else logging.INFO
        log.log(level, "%s %s: %s (correlation id %s)", method, path, response.status_code, correlation_id)
        return result_of(response), correlation_id


def _lasts(record: Record) -> tuple[bool, datetime | None]:
    return record.terms.schedule.end is None, record.terms.schedule.end


def _record_path(door_id: int, record: Record) -> str:
    return f"my/device/{door_id}/access/{quote(record.id, safe='')}"


_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def _parse(shape: type[T], value: object) -> T:
    try:
        parsed: T = _adapter(shape).validate_python(value)
    except ValidationError as error:
        raise Unavailable(Because.UNREADABLE_REPLY) from error
    return parsed
