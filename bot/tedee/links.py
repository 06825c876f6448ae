"""An organization's access links. A link's URL is a secret, which Tedee shows again when asked."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import quote

from pydantic import Field, SecretStr

from bot.access.schedule import Schedule
from bot.tedee.connection import Connection, parse
from bot.tedee.errors import MissingScope, NotFound, Scope
from bot.tedee.wire import Wire, WireTimes, ending_json

# The shortest of the limits that Tedee's documentation gives.
_LONGEST_NAME, _LONGEST_DESCRIPTION = 50, 72


@dataclass(frozen=True)
class Link:
    """Times that cannot be read count as always."""

    id: str
    name: str
    door_ids: frozenset[int]
    schedule: Schedule


class _Device(Wire):
    id: int


class _Link(Wire):
    id: str
    name: str | None = None
    devices: list[_Device] | None = None
    repeat_event: Annotated[WireTimes | Any, Field(union_mode="left_to_right")] = None

    def link(self) -> Link:
        schedule = self.repeat_event.schedule() if isinstance(self.repeat_event, WireTimes) else Schedule()
        doors = frozenset(device.id for device in self.devices or ())
        return Link(self.id, self.name or "", doors, schedule)


class _Links(Wire):
    items: list[_Link] | None


class _Shown(Wire):
    access_link: _Link


class _Created(Wire):
    id: str


class _Url(Wire):
    url: SecretStr


class _Assignable(Wire):
    device_id: int


class _Assignables(Wire):
    access_link_devices: list[_Assignable] | None


@dataclass(frozen=True)
class Links:
    """Schedules are in UTC, and end. Only reading a link back shows which doors and times Tedee took."""

    connection: Connection
    organization: int

    def all(self) -> list[Link]:
        """An expired link may or may not be listed."""
        rows = self.connection.pages(_Links, self._path(), lambda page: page.items or [], Scope.LINKS)
        return [row.link() for row in rows]

    def assignable(self) -> set[int]:
        """The doors that a link can open."""
        path = f"{self._path()}/device/assignable"
        rows = self.connection.pages(_Assignables, path, lambda page: page.access_link_devices or [], Scope.LINKS)
        return {row.device_id for row in rows}

    def read(self, link_id: str) -> Link:
        return self.connection.get(_Shown, self._path(link_id), Scope.LINKS).access_link.link()

    def url(self, link_id: str) -> SecretStr:
        return self.connection.get(_Url, f"{self._path(link_id)}/url", Scope.LINKS).url

    def create(self, name: str, description: str, door_ids: Collection[int], schedule: Schedule) -> str:
        """Its id. Guests see the description, and not the name.

        Long texts are cut, so start the name with a tag, and look for that after `Unavailable`.
        """
        texts = {"name": _cut(name, _LONGEST_NAME), "description": _cut(description, _LONGEST_DESCRIPTION)}
        try:
            result, _ = self.connection.call("POST", self._path(), Scope.LINKS, json=texts | _terms(door_ids, schedule))
        except NotFound as error:  # This is what Tedee tells an account that is no admin.
            raise MissingScope(Scope.LINKS) from error
        return parse(_Created, result).id

    def update(self, link_id: str, door_ids: Collection[int], schedule: Schedule | None) -> None:
        """It keeps its URL and, with no schedule, its times."""
        try:
            self.connection.call("PATCH", self._path(link_id), Scope.LINKS, json=_terms(door_ids, schedule))
        except NotFound as error:
            self.read(link_id)  # It raises if the link is really gone.
            raise MissingScope(Scope.LINKS) from error

    def delete(self, link_id: str) -> None:
        self.connection.call("DELETE", self._path(link_id), Scope.LINKS)

    def _path(self, link_id: str | None = None) -> str:
        return f"organization/{self.organization}/accesslink" + (f"/{quote(link_id, safe='')}" if link_id else "")


def _terms(door_ids: Collection[int], schedule: Schedule | None) -> dict[str, object]:
    """The documentation spells the list of doors in two ways."""
    doors = sorted(set(door_ids))
    return {"deviceIds": doors, "devicesIds": doors, **({"repeatEvent": ending_json(schedule)} if schedule else {})}


def _cut(text: str, length: int) -> str:
    """An emoji may count twice, as it does in UTF-16."""
    return text.encode("utf-16-le", "ignore")[: 2 * length].decode("utf-16-le", "ignore")
