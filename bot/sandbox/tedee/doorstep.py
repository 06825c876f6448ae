"""PINs and links, and what happens when someone stands at a door."""

import itertools
import secrets
import uuid
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from typing import Unpack
from zoneinfo import ZoneInfo

from bot.sandbox.tedee.app import Door, TedeeApp
from bot.sandbox.tedee.reading import Reading
from bot.sandbox.tedee.record import Link, Pin
from bot.sandbox.tedee.terms import Times

# Tedee's codes for a lock, a gate and a Switch.
_BY_APP, _BY_LINK = (33, 10000, 96), (228, 10001, 98)
_BY_HAND, _BY_PIN, _WRONG_PIN, _PIN_OUT_OF_HOURS = 39, 61, 62, 75
_CERTIFICATE_LASTS = timedelta(days=10)


@dataclass(frozen=True)
class Event:
    """`arrives` is when the cloud learns of it, and None while the lock that holds it is offline."""

    id: int
    door: int
    code: int
    at: datetime
    arrives: datetime | None
    email: str | None = None
    pin_alias: str | None = None
    link_name: str | None = None


class Doorstep(TedeeApp):
    def __init__(self, clock: Callable[[], datetime], reading: Reading) -> None:
        super().__init__(clock, reading)
        self.links: dict[str, Link] = {}
        self.events: list[Event] = []
        # How long after it happens a new event can be read.
        self.activity_delay = timedelta(0)
        self._pin_ids = itertools.count(1)

    def add_pin(self, door: int, alias: str, code: str, **times: Unpack[Times]) -> Pin:
        with self.lock:
            taken = self.pins(door)
            ids = itertools.count(1) if self.reading.pin_ids_reused else self._pin_ids
            pin_id = next(one for one in ids if one not in taken)
            return self.put_pin(door, Pin(id=pin_id, alias=alias, code=code, overnight=self.reading.overnight, **times))

    def put_pin(self, door: int, pin: Pin) -> Pin:
        with self.lock:
            self.doors[door].pins[pin.id] = pin
            self.doors[door].pin_version += 1
            return pin

    def remove_pin(self, door: int, pin_id: int) -> None:
        with self.lock:
            del self.doors[door].pins[pin_id]
            self.doors[door].pin_version += 1

    def pins(self, door: int) -> dict[int, Pin]:
        """Those that the lock holds. Tedee removes one after its end date, which takes a connection."""
        with self.lock:
            place, now = self.doors[door], self.clock()
            for pin in [pin for pin in place.pins.values() if pin.expired(now) and place.connected]:
                del place.pins[pin.id]
                place.pin_version += self.reading.pin_expiry_raises_version
            return dict(place.pins)

    def add_link(self, name: str, doors: Iterable[int], description: str | None = None, **times: Unpack[Times]) -> Link:
        with self.lock:
            link = Link(
                id=str(uuid.uuid4()),
                name=name,
                description=description,
                doors=tuple(doors),
                url=f"https://links.example.com/{secrets.token_hex(12)}",
                overnight=self.reading.overnight,
                **times,
            )
            self.links[link.id] = link
            return link

    def listed_links(self) -> dict[str, Link]:
        with self.lock:
            keeps, now = self.reading.expired_links_stay, self.clock()
            return {link.id: link for link in self.links.values() if keeps or not link.expired(now)}

    def takes_links(self, door: Door) -> bool:
        return not door.private and (door.bridge or bool(door.switch) or not self.reading.links_need_bridge)

    def go_offline(self, door: int) -> None:
        """The lock hears of no more revocations, so each phone goes on opening it until its certificate runs out."""
        with self.lock:
            place, now = self.doors[door], self.clock()
            held = {email: self.deciding_record(door, email, now) for email in self.accounts}
            place.certificates = {email: record for email, record in held.items() if record}
            place.offline_since = now

    def come_online(self, door: int) -> None:
        """What happened meanwhile reaches the log now."""
        with self.lock:
            self.doors[door].offline_since, now = None, self.clock()
            self.events = [
                replace(event, arrives=now) if event.door == door and event.arrives is None else event
                for event in self.events
            ]

    def open_by_app(self, door: int, email: str) -> bool:
        """A phone that is turned away leaves nothing in the log."""
        with self.lock:
            opens = self.entry(door, email) is not None or self._honours_certificate(self.doors[door], email)
            if opens:
                self.log_event(door, self._code(door, _BY_APP), email=email)
            return opens

    def type_pin(self, door: int, code: str) -> bool:
        with self.lock:
            if not self.doors[door].keypad:
                raise ValueError(f"{self.doors[door].name} has no keypad.")
            pin = next((pin for pin in self.pins(door).values() if pin.code == code), None)
            opens = pin is not None and self._pin_opens(self.doors[door], pin)
            refusal = _PIN_OUT_OF_HOURS if pin else _WRONG_PIN
            self.log_event(door, _BY_PIN if opens else refusal, pin_alias=pin.alias if pin else None)
            return opens

    def open_link(self, url: str, door: int) -> bool:
        with self.lock:
            link = next((link for link in self.links.values() if link.url == url and door in link.doors), None)
            if link is None or not link.covers(self.clock()) or not self.doors[door].connected:
                return False
            self.log_event(door, self._code(door, _BY_LINK), link_name=link.name)
            return True

    def open_by_hand(self, door: int) -> bool:
        self.log_event(door, _BY_HAND)
        return True

    def log_event(
        self,
        door: int,
        code: int,
        *,
        at: datetime | None = None,
        email: str | None = None,
        pin_alias: str | None = None,
        link_name: str | None = None,
    ) -> Event:
        """Any event, by its code. One that is dated in the past is a late arrival."""
        with self.lock:
            now = self.clock()
            arrives = now + self.activity_delay if self.doors[door].connected else None
            # Ids in the documentation are out of date order, so these are too.
            event_id = (len(self.events) + 1) * 7_919 % 1_000_003
            at = at or now
            at -= timedelta(microseconds=at.microsecond % 1000)
            self.events.append(Event(event_id, door, code, at, arrives, email, pin_alias, link_name))
            return self.events[-1]

    def _honours_certificate(self, door: Door, email: str) -> bool:
        record, now = door.certificates.get(email.lower()), self.clock()
        valid = door.offline_since is not None and now < door.offline_since + _CERTIFICATE_LASTS
        return valid and record is not None and record.opens(now)

    def _pin_opens(self, door: Door, pin: Pin) -> bool:
        if not door.connected and not self.reading.pins_expire_offline:
            pin = replace(pin, end=None)
        return pin.covers(self.clock(), UTC if self.reading.pin_hours_in_utc else ZoneInfo(door.zone or "UTC"))

    def _code(self, door: int, codes: tuple[int, int, int]) -> int:
        place = self.doors[door]
        return codes[2 if place.switch else place.gate]
