"""A lock's keypad PINs. Tedee's messages may quote a PIN, so none of them is passed on."""

import hmac
import secrets
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import Any

import httpx
from pydantic import Field, SecretStr

from bot.access.causes import Because
from bot.access.schedule import Schedule
from bot.tedee.connection import Connection, parse
from bot.tedee.errors import Conflict, LockFull, LockUnavailable, MissingScope, NotFound, Rejected, Scope
from bot.tedee.replies import result_of
from bot.tedee.wire import Wire, WireTimes, ending_json

_DIGITS = 6
_NOT_MODIFIED = 304
_LOCK_TROUBLE = {408: Because.LOCK_SILENT, 409: Because.LOCK_BUSY, 428: Because.LOCK_OFFLINE}


@dataclass(frozen=True)
class Pin:
    """Ids may be reused, so a PIN is known by its id and its alias together."""

    id: int
    alias: str


@dataclass(frozen=True)
class PinList:
    """Expiry may not raise the version, so only a list that was read in full shows that a PIN is gone."""

    version: int
    pins: list[Pin]


@dataclass(frozen=True)
class PinDetails:
    pin: Pin
    schedule: Schedule
    code: SecretStr


class _Entry(Wire):
    id: int
    alias: str | None = None

    def entry(self) -> Pin:
        return Pin(self.id, self.alias or "")


class _List(Wire):
    list_version: int
    pins: list[_Entry] | None


class _Details(_Entry, WireTimes):
    code: SecretStr = Field(alias="pin")


@dataclass(frozen=True)
class Pins:
    """Make one call at a time on a lock. Any of them may raise `LockUnavailable`. Schedules are in UTC, and end."""

    connection: Connection
    door_id: int

    def all(self) -> PinList:
        return _listed(self._call("GET"))

    def changed_since(self, version: int) -> PinList | None:
        """None while that version is current."""
        response = self.connection.send("GET", self._path(), params={"listVersion": version})
        return None if response.status_code == _NOT_MODIFIED else _listed(_result(response))

    def read(self, pin: Pin) -> PinDetails:
        """Raises `NotFound` if it is gone, or if its id has passed to another."""
        details = parse(_Details, self._call("GET", pin))
        if details.entry() != pin:
            raise NotFound(Because.NOT_FOUND)
        return PinDetails(pin, details.schedule(), details.code)

    def draw(self) -> str:
        """A random seed. It gives the same digits each time, but only with the key that could read them from Tedee."""
        noise = secrets.token_hex(16)
        return f"{noise}.{self._keyed(noise).hex()}"

    def code_of(self, seed: str) -> SecretStr | None:
        """None if it was drawn under another key."""
        noise, _, mark = seed.partition(".")
        if mark != self._keyed(noise).hex():
            return None
        numbers = (int.from_bytes(self._keyed(f"{noise} {turn}"), "big") % 10**_DIGITS for turn in count())
        return SecretStr(next(filter(_keeps_the_rules, (f"{number:0{_DIGITS}}" for number in numbers))))

    def create(self, alias: str, schedule: Schedule, seed: str | None = None) -> PinDetails:
        """After `Unavailable` or `Conflict`, look for the alias before trying again."""
        code = self.code_of(seed or self.draw())
        assert code, "the seed was drawn under this key"
        created = parse(_Entry, self._call("POST", json=_body(alias, code, schedule)))
        return PinDetails(Pin(created.id, alias), schedule, code)

    def reschedule(self, pin: Pin, schedule: Schedule) -> None:
        """It keeps its digits. This takes two calls."""
        self._call("PUT", pin, json=_body(pin.alias, self.read(pin).code, schedule))

    def delete(self, pin: Pin) -> None:
        """This takes two calls, the first to see that the id is still this PIN's."""
        if pin not in self.all().pins:
            raise NotFound(Because.NOT_FOUND)
        self._call("DELETE", pin)

    def _keyed(self, text: str) -> bytes:
        return hmac.digest(self.connection.http.headers["Authorization"].encode(), text.encode(), "sha256")

    def _call(self, method: str, pin: Pin | None = None, **options: Any) -> Any:
        return _result(self.connection.send(method, self._path(pin), **options))

    def _path(self, pin: Pin | None = None) -> str:
        return f"my/lock/{self.door_id}/pin" + (f"/{pin.id}" if pin else "")


def _keeps_the_rules(code: str) -> bool:
    """Tedee wants three different digits, and none of the runs that only rise or only fall."""
    return len(set(code)) >= 3 and "".join(sorted(code)) not in (code, code[::-1])


def _listed(result: object) -> PinList:
    listed = parse(_List, result)
    return PinList(listed.list_version, [row.entry() for row in listed.pins or ()])


def _body(alias: str, code: SecretStr, schedule: Schedule) -> dict[str, object]:
    return {"alias": alias, "pin": code.get_secret_value(), **ending_json(schedule)}


def _result(response: httpx.Response) -> Any:
    match status := response.status_code:
        case 403:
            raise MissingScope(Scope.PINS)
        case 406:
            raise Conflict(Because.PIN_TAKEN)
        case 412:
            raise LockFull(Because.LOCK_FULL)
        case _ if status in _LOCK_TROUBLE:
            raise LockUnavailable(_LOCK_TROUBLE[status])
    with suppress(Rejected):
        return result_of(response)
    raise Rejected(Because.PIN_REFUSED)
