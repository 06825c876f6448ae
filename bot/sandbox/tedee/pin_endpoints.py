"""/my/lock/{id}/pin: keypad PINs. Errors quote the PIN, as nothing says that Tedee's do not."""

import re
from itertools import pairwise

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee.app import Door
from bot.sandbox.tedee.doorstep import Doorstep
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.record import ADMIN, OWNER, Pin
from bot.sandbox.tedee.replies import HttpError, wrapped
from bot.sandbox.tedee.terms import read_optional_times, spell_times


def list_pins(app: Doorstep, query: Query, door_id: str) -> HttpResponse:
    door = _lock(app, door_id)
    pins = [{"id": pin.id, "alias": pin.alias} for pin in app.pins(door.id).values()]
    if query.text("listVersion") == str(door.pin_version):
        return HttpResponse(304)  # HTTP allows it no body.
    return wrapped({"listVersion": door.pin_version, "pins": pins})


def show_pin(app: Doorstep, query: Query, door_id: str, pin_id: str) -> HttpResponse:
    pin = _pin(app, _lock(app, door_id), pin_id)
    return wrapped({"id": pin.id, "alias": pin.alias, "pin": pin.code, **spell_times(pin, app.reading)})


def create_pin(app: Doorstep, query: Query, door_id: str) -> HttpResponse:
    door = _lock(app, door_id)
    alias, code = _alias_and_code(app, door, query)
    if len(app.pins(door.id)) >= door.pin_limit:
        raise HttpError(412, "No more PINs can be added.")
    return wrapped({"id": app.add_pin(door.id, alias, code, **read_optional_times(query.fields())).id}, 201)


def update_pin(app: Doorstep, query: Query, door_id: str, pin_id: str) -> HttpResponse:
    door = _lock(app, door_id)
    pin = _pin(app, door, pin_id)
    alias, code = _alias_and_code(app, door, query, but=pin)
    times = read_optional_times(query.fields())
    app.put_pin(door.id, Pin(id=pin.id, alias=alias, code=code, overnight=pin.overnight, **times))
    return HttpResponse(204)


def delete_pin(app: Doorstep, query: Query, door_id: str, pin_id: str) -> HttpResponse:
    door = _lock(app, door_id)
    app.remove_pin(door.id, _pin(app, door, pin_id).id)
    return HttpResponse(204)


def _lock(app: Doorstep, door_id: str) -> Door:
    door = app.doors.get(int(door_id))
    if door is None or door.gate or door.switch:
        raise HttpError(404, "Lock not found.")
    if door.own_level not in (ADMIN, OWNER):
        raise HttpError(403, "No permission on the lock.")
    if not (door.keypad and door.bridge and door.connected):
        raise HttpError(428, "The lock is offline or not set up for PINs.")
    return door


def _pin(app: Doorstep, door: Door, pin_id: str) -> Pin:
    pin = app.pins(door.id).get(int(pin_id))
    if pin is None:
        raise HttpError(404, "PIN not found.")
    return pin


def _alias_and_code(app: Doorstep, door: Door, query: Query, but: Pin | None = None) -> tuple[str, str]:
    alias, code = query.fields().get("alias"), query.fields().get("pin")
    if not isinstance(alias, str) or not alias or not isinstance(code, str) or not _keeps_rules(app, code):
        raise HttpError(400, f"The PIN {code} or its alias breaks a rule.")
    if any(pin.code == code and pin != but for pin in app.pins(door.id).values()):
        raise HttpError(406, f"The PIN {code} exists.")
    return alias, code


def _keeps_rules(app: Doorstep, code: str) -> bool:
    if not re.fullmatch("[0-9]{5,8}", code) or len(set(code)) < 3:
        return False
    steps = {int(second) - int(first) for first, second in pairwise(code)}
    one_way = min(steps) >= 0 or max(steps) <= 0
    return not (one_way if app.reading.any_one_way_pin_refused else steps in ({1}, {-1}))
