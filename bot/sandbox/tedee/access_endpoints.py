"""/my/device/{id}/access: list, create, update and delete records."""

import re
import uuid
from collections.abc import Mapping

from bot.sandbox.server import HttpResponse, json_response
from bot.sandbox.tedee.app import Door, TedeeApp, organization_user_id
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.record import ADMIN, OWNER, Record
from bot.sandbox.tedee.replies import HttpError, Refusal, wrapped
from bot.sandbox.tedee.terms import Terms, read_terms, spell_terms


def list_records(app: TedeeApp, query: Query, door_id: str) -> HttpResponse:
    door = _door(app, door_id)
    visible = app.records(door.id) if _manages(door) else app.fixed_records(door.id)
    principal, kind, text = (query.text(f"Filters.{n}") for n in ("PrincipalId", "PrincipalType", "Text"))
    if kind not in ("", "0", "1"):
        raise HttpError(400, "Filters.PrincipalType must be 0 or 1.")
    return wrapped(
        [
            _listed(app, door, record)
            for record in visible
            if (not principal or principal == _principal_id(record))
            and (not kind or int(kind) == record.for_group)
            and (text in app.name_of(record.who).lower() or (not record.for_group and text in record.who))
        ]
    )


def create_record(app: TedeeApp, query: Query, door_id: str) -> HttpResponse:
    door = _managed_door(app, door_id)
    who, for_group = _principal(query.fields())
    terms = _permitted_terms(door, query)
    if for_group and door.private:
        raise Refusal(1005)
    if for_group and who not in app.groups:
        raise Refusal(1006)
    _spare_fixed_records(app, who, door)
    _make_room(app, door, who)
    record = app.put_record(door.id, who, **terms)
    outcome = {**_identity(app, record), "displayName": app.name_of(who), "success": True, "error": None}
    return wrapped(outcome, 201) if app.reading.wrapped_create else json_response(outcome, 201)


def update_record(app: TedeeApp, query: Query, door_id: str, record_id: str) -> HttpResponse:
    door = _managed_door(app, door_id)
    record = _editable_record(app, door, record_id)
    terms = _permitted_terms(door, query)
    if record in door.superseded:
        raise Refusal(1009 if record.for_group else 1010)
    app.put_record(door.id, record.who, **terms)
    return HttpResponse(204)


def delete_record(app: TedeeApp, query: Query, door_id: str, record_id: str) -> HttpResponse:
    door = _managed_door(app, door_id)
    record = _editable_record(app, door, record_id)
    if record in door.superseded:
        door.superseded.remove(record)
    else:
        del door.records[record.who]
    return HttpResponse(204)


def _door(app: TedeeApp, door_id: str) -> Door:
    door = app.doors.get(int(door_id))
    if door is None or (door.switch and not door.switch.has_records):
        raise HttpError(404, "Device not found.")
    return door


def _manages(door: Door) -> bool:
    return door.own_level in (ADMIN, OWNER)


def _managed_door(app: TedeeApp, door_id: str) -> Door:
    door = _door(app, door_id)
    if not _manages(door):
        raise HttpError(403, "Only the device's owner and admins can change access.")
    return door


def _editable_record(app: TedeeApp, door: Door, record_id: str) -> Record:
    record = next((record for record in app.records(door.id) if record.id == record_id), None)
    if record is None:
        raise HttpError(404, "Access not found.")
    _spare_fixed_records(app, record.who, door)
    return record


def _spare_fixed_records(app: TedeeApp, who: str, door: Door) -> None:
    if who == app.account_email:
        raise Refusal(1008)
    if who == app.fixed_records(door.id)[0].who:
        raise Refusal(1002)


def _principal(fields: Mapping[str, object]) -> tuple[str, bool]:
    match fields.get("principalType"), fields.get("userEmail"), fields.get("principalId"):
        case 0, str(email), None if re.fullmatch(r"[^@\s]+@[^@\s]+", email):
            return email.lower(), False
        case 1, None, str(group):
            return group.lower(), True
    raise HttpError(400, "Send principalType 0 with userEmail alone, or 1 with principalId alone.")


def _permitted_terms(door: Door, query: Query) -> Terms:
    terms = read_terms(query.fields())
    if terms["level"] > door.own_level:
        raise Refusal(1001)
    return terms


def _make_room(app: TedeeApp, door: Door, who: str) -> None:
    present = app.record(door.id, who)
    if present is None:
        return
    if app.reading.expired == "stays" and present.expired(app.clock()):
        door.superseded.append(door.records.pop(who))
        return
    if app.is_pending(present):
        raise Refusal(1004)
    # The documentation has two codes for each kind of duplicate, so both get used.
    codes = (1007, 1009) if present.for_group else (1003, 1010)
    raise Refusal(codes[present.expired(app.clock())])


def _principal_id(record: Record) -> str:
    return record.who if record.for_group else str(uuid.uuid5(uuid.NAMESPACE_URL, record.who))


def _identity(app: TedeeApp, record: Record) -> dict[str, object]:
    account = app.accounts.get(record.who)
    email = account.email if account else record.who
    return {
        "id": record.id,
        "principalId": _principal_id(record),
        "principalType": int(record.for_group),
        "userEmail": None if record.for_group else email,
    }


def _listed(app: TedeeApp, door: Door, record: Record) -> dict[str, object]:
    return {
        **_identity(app, record),
        **spell_terms(record, app.reading),
        "deviceId": door.id,
        "principalName": app.name_of(record.who),
        "organizationUserId": 0 if record.for_group else organization_user_id(record.who),
        "isPending": app.is_pending(record),
    }
