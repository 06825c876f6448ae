"""/organization/{id}/accesslink: links that open doors for anyone who holds them."""

from collections.abc import Mapping
from dataclasses import replace

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee.app import Door
from bot.sandbox.tedee.directory_endpoints import USUAL_PAGE, device_type, groups_of
from bot.sandbox.tedee.doorstep import Doorstep
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.record import Link
from bot.sandbox.tedee.replies import HttpError, wrapped
from bot.sandbox.tedee.terms import Times, read_optional_times, spell_times


def list_links(app: Doorstep, query: Query, organization: str) -> HttpResponse:
    groups_of(app, organization)
    name, door = query.text("filters.LinkName"), query.text("filters.DeviceId")
    links = [
        link
        for link in sorted(app.listed_links().values(), key=lambda link: link.name.casefold())
        if name in link.name.lower() and (not door or door in map(str, link.doors))
    ]
    return wrapped({"items": [_shown(app, link) for link in query.page(links, most=100, usual=USUAL_PAGE)]})


def list_assignable(app: Doorstep, query: Query, organization: str) -> HttpResponse:
    groups_of(app, organization)
    doors = query.page(list(filter(app.takes_links, app.doors.values())), most=100, usual=USUAL_PAGE)
    rows = [{"deviceId": one.id, "name": one.name, "type": device_type(one), "timeZone": one.zone} for one in doors]
    return wrapped({"accessLinkDevices": rows})


def show_link(app: Doorstep, query: Query, organization: str, link_id: str) -> HttpResponse:
    link = _link(app, organization, link_id)
    return wrapped({"accessLink": _shown(app, link), "accessLinkUrl": link.url})


def show_url(app: Doorstep, query: Query, organization: str, link_id: str) -> HttpResponse:
    return wrapped({"url": _link(app, organization, link_id).url})


def create_link(app: Doorstep, query: Query, organization: str) -> HttpResponse:
    _require_admin(app, organization)
    fields = query.fields()
    name, description = _texts(app, fields)
    link = app.add_link(name, _doors(app, fields), description, **_times(fields.get("repeatEvent"), {}))
    return wrapped({"id": link.id, "url": link.url}, 201)


def update_link(app: Doorstep, query: Query, organization: str, link_id: str) -> HttpResponse:
    _require_admin(app, organization)
    link, sent = _link(app, organization, link_id), query.fields()
    shown = _shown(app, link)
    fields = {**shown, app.reading.link_doors_field: list(link.doors), **sent}
    name, description = _texts(app, fields)
    times = _times(fields["repeatEvent"], spell_times(link, app.reading) if app.reading.link_times_merge else {})
    app.links[link.id] = replace(link, name=name, description=description, doors=_doors(app, fields), **times)
    return wrapped(None)


def delete_link(app: Doorstep, query: Query, organization: str, link_id: str) -> HttpResponse:
    del app.links[_link(app, organization, link_id).id]
    return HttpResponse(204)


def _require_admin(app: Doorstep, organization: str) -> None:
    groups_of(app, organization)
    if not app.administers_organization:
        raise HttpError(404, "Organization not found.")


def _link(app: Doorstep, organization: str, link_id: str) -> Link:
    groups_of(app, organization)
    link = app.listed_links().get(link_id)
    if link is None:
        raise HttpError(404, "Access link not found.")
    return link


def _texts(app: Doorstep, fields: Mapping[str, object]) -> tuple[str, str | None]:
    name, description = fields.get("name"), fields.get("description")
    longest_name, longest_description = app.reading.link_text_limits
    if not isinstance(name, str) or not 0 < len(name) <= longest_name:
        raise HttpError(400, f"A link needs a name of at most {longest_name} characters.")
    if not isinstance(description, str | None) or len(description or "") > longest_description:
        raise HttpError(400, f"A description has at most {longest_description} characters.")
    return name, description


def _doors(app: Doorstep, fields: Mapping[str, object]) -> tuple[int, ...]:
    ids = fields.get(app.reading.link_doors_field)
    assignable = [door.id for door in app.doors.values() if app.takes_links(door)]
    if not isinstance(ids, list) or not ids or any(one not in assignable or ids.count(one) > 1 for one in ids):
        raise HttpError(400, f"{app.reading.link_doors_field} must list the organization's devices, once each.")
    return tuple(ids)


def _times(sent: object, kept: Mapping[str, object]) -> Times:
    if not isinstance(sent, dict | None):
        raise HttpError(400, "repeatEvent must be an object.")
    return read_optional_times({**kept, **(sent or {})})


def _shown(app: Doorstep, link: Link) -> dict[str, object]:
    doors = [app.doors[door] for door in link.doors if door in app.doors]
    times = {name: value for name, value in spell_times(link, app.reading).items() if value is not None}
    return {
        "id": link.id,
        "name": link.name,
        "description": link.description,
        "devices": [_device(door, order) for order, door in enumerate(doors)],
        "repeatEvent": times or None,
    }


def _device(door: Door, order: int) -> dict[str, object]:
    return {"id": door.id, "name": door.name, "timeZone": door.zone, "order": order, "deviceType": device_type(door)}
