"""Reading a lock's PINs. The list has no times, and each PIN's take a call to the lock, so few are asked for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from bot.access.doors import Door, Record
from bot.access.people import Means, Principal
from bot.access.secret import made_in_tedee, tagged
from bot.store.store import Store
from bot.tedee.client import Tedee
from bot.tedee.pins import Pin, PinDetails, Pins
from bot.workflow import hosting
from bot.workflow.office import Office
from bot.workflow.sync.secrets import absorb, as_record, discard_twin, expected

# The keypad's lock is given up after this many calls, so that a revocation waits for no more.
_AT_A_TIME = 5


@dataclass
class PinReader:
    """It keeps the PINs that it has read so far under each lock's present version. A restart costs those calls."""

    office: Office
    _so_far: dict[int, tuple[int, dict[Pin, PinDetails]]] = field(default_factory=dict)

    def read_on(self, tedee: Tedee, door: Door) -> bool:
        """The caller holds the keypad's lock. Returns whether all of its PINs have now been read."""
        store, pins = self.office.store, tedee.pins(door.id)
        version, known = _version(store, door.id), store.mirror.records(door.id, Means.PIN).values()
        # Tedee removes a PIN at its end, which may not raise the version.
        trusted = not any(record.terms.schedule.expired(self.office.now()) for record in known)
        listed = pins.changed_since(version) if version is not None and trusted else pins.all()
        if listed is None or (listed.version == version and len(listed.pins) == len(known)):
            return True
        read_under, read = self._so_far.get(door.id, (None, {}))
        _, read = self._so_far[door.id] = listed.version, read if read_under == listed.version else {}
        for pin in [one for one in listed.pins if one not in read][:_AT_A_TIME]:
            read[pin] = pins.read(pin)
        if any(pin not in read for pin in listed.pins):
            return False
        del self._so_far[door.id]
        with store.transaction():
            found = _records(self.office, pins, door, [read[pin] for pin in listed.pins])
            absorb(self.office, door, {*expected(store, door.id, Means.PIN), *found}, found, first=version is None)
            store.facts.set(_fact(door.id), str(listed.version))
        return True


def read_pin(office: Office, tedee: Tedee, door: Door, secret: Principal) -> PinDetails | None:
    """Bring the mirror up to date for one PIN alone. The caller holds the keypad's lock."""
    pins, known = tedee.pins(door.id), office.store.mirror.record(door.id, secret)
    likely = (
        pin for pin in pins.all().pins if tagged(Means.PIN, pin.alias) == secret or (known and str(pin.id) == known.id)
    )
    details = {str(pin.id): pins.read(pin) for pin in likely}
    with office.store.transaction():
        found = _records(office, pins, door, details.values())
        absorb(office, door, [secret], found, first=False)
    return details[found[secret].id] if secret in found else None


def note_write(store: Store, door_id: int) -> None:
    """Each write raises the version. If it has risen by no more than the bot's own, nobody else has made one."""
    if (version := _version(store, door_id)) is not None:
        store.facts.set(_fact(door_id), str(version + 1))


def _records(office: Office, pins: Pins, door: Door, listed: Iterable[PinDetails]) -> dict[Principal, Record]:
    known = office.store.mirror.records(door.id, Means.PIN)
    familiar = {record.id for record in known.values() if record.ours}
    seeds = office.store.pin_seeds
    drawn = {pins.code_of(seed): secret for secret in known if (seed := seeds.get(secret))}
    found: dict[Principal, Record] = {}
    for details in sorted(listed, key=lambda one: (str(one.pin.id) not in familiar, one.pin.id)):
        pin, times, owner = details.pin, details.schedule, drawn.get(details.code)
        foreign = as_record(pin.id, made_in_tedee(Means.PIN, f"{door.id} {pin.id}", pin.alias), pin.alias, times)
        secret = (
            None if foreign.principal in known else tagged(Means.PIN, pin.alias) or owner or _renamed(foreign, known)
        )
        if secret in found:
            discard_twin(office, door, secret, foreign)
        elif secret and secret in known and secret != owner:
            _forget_seed(office, pins, door, secret)
        record = as_record(pin.id, secret, pin.alias, times) if secret and secret not in found else foreign
        found[record.principal] = record
    return found


def _forget_seed(office: Office, pins: Pins, door: Door, secret: Principal) -> None:
    """It does not give the digits that Tedee has. If it was drawn under this key, someone has changed them."""
    seeds = office.store.pin_seeds
    if (seed := seeds.get(secret)) and pins.code_of(seed) and not office.store.slots.get(door.id, secret).unverified:
        hosting.note_new_digits(office, door, secret)
    seeds.put(secret, None)


def _renamed(listed: Record, known: Mapping[Principal, Record]) -> Principal | None:
    """Ids may be reused, so one that has lost its tag and its digits is known by its id and its times together."""
    same = (one for one in known.values() if one.ours and (one.id, one.terms) == (listed.id, listed.terms))
    return next((one.principal for one in same), None)


def _version(store: Store, door_id: int) -> int | None:
    """That of the list which the mirror holds, or None before the first read."""
    stored = store.facts.get(_fact(door_id))
    return None if stored is None else int(stored)


def _fact(door_id: int) -> str:
    return f"pin_list:{door_id}"
