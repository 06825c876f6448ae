"""Which endpoint answers a path, and the scope that it needs."""

import re
from collections.abc import Callable, Collection

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee import access_endpoints as access
from bot.sandbox.tedee import activity_endpoints as activity
from bot.sandbox.tedee import directory_endpoints as directory
from bot.sandbox.tedee import link_endpoints as links
from bot.sandbox.tedee import organization_endpoints as organization
from bot.sandbox.tedee import pin_endpoints as pins
from bot.sandbox.tedee.doorstep import Doorstep
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.replies import HttpError

BASIC_SCOPES = frozenset({"Device.Read", "DeviceShare.ReadWrite", "Organization.Read"})
EVERY_SCOPE = BASIC_SCOPES | {
    "Organization.ReadWrite",
    "AccessLink.ReadWrite",
    "Device.ReadWrite",
    "DeviceActivity.Read",
}
# The other two Read scopes are asked for by name, which is the stricter reading.
_INCLUDED_IN = {"DeviceShare.Read": "DeviceShare.ReadWrite", "AccessLink.Read": "AccessLink.ReadWrite"}

_ID = "/([^/]+)"
_RECORDS = r"/my/device/(\d+)/access"
_GROUPS = r"/organization/(\d+)/user-groups"
_USERS = r"/organization/(\d+)/user"
_LINKS = r"/organization/(\d+)/accesslink"
_PINS = r"/my/lock/(\d+)/pin"
_ROUTES: list[tuple[str, str, str, Callable[..., HttpResponse]]] = [
    ("GET", _RECORDS, "DeviceShare.Read", access.list_records),
    ("POST", _RECORDS, "DeviceShare.ReadWrite", access.create_record),
    ("PUT", _RECORDS + _ID, "DeviceShare.ReadWrite", access.update_record),
    ("DELETE", _RECORDS + _ID, "DeviceShare.ReadWrite", access.delete_record),
    ("GET", "/my/device/details", "Device.Read", directory.list_devices),
    ("GET", "/my/switch", "Device.Read", directory.list_switches),
    ("GET", "/organization", "Organization.Read", directory.list_organizations),
    ("GET", _GROUPS, "Organization.Read", directory.list_groups),
    ("GET", _GROUPS + _ID, "Organization.Read", directory.show_group),
    ("GET", _GROUPS + _ID + "/members", "Organization.Read", directory.list_members),
    ("POST", _GROUPS, "Organization.ReadWrite", organization.create_group),
    ("PATCH", _GROUPS + _ID, "Organization.ReadWrite", organization.rename_group),
    ("DELETE", _GROUPS + _ID, "Organization.ReadWrite", organization.delete_group),
    ("POST", _GROUPS + _ID + "/members", "Organization.ReadWrite", organization.add_members),
    ("DELETE", _GROUPS + _ID + "/members", "Organization.ReadWrite", organization.remove_members),
    ("GET", _USERS, "Organization.Read", organization.list_users),
    ("GET", _USERS + r"/(\d+)", "Organization.Read", organization.show_profile),
    ("POST", _USERS, "Organization.ReadWrite", organization.invite_user),
    ("GET", _LINKS, "AccessLink.Read", links.list_links),
    ("GET", _LINKS + "/device/assignable", "AccessLink.Read", links.list_assignable),
    ("GET", _LINKS + _ID, "AccessLink.Read", links.show_link),
    ("GET", _LINKS + _ID + "/url", "AccessLink.Read", links.show_url),
    ("POST", _LINKS, "AccessLink.ReadWrite", links.create_link),
    ("PATCH", _LINKS + _ID, "AccessLink.ReadWrite", links.update_link),
    ("DELETE", _LINKS + _ID, "AccessLink.ReadWrite", links.delete_link),
    ("GET", _PINS, "Device.Read", pins.list_pins),
    ("GET", _PINS + r"/(\d+)", "Device.Read", pins.show_pin),
    ("POST", _PINS, "Device.ReadWrite", pins.create_pin),
    ("PUT", _PINS + r"/(\d+)", "Device.ReadWrite", pins.update_pin),
    ("DELETE", _PINS + r"/(\d+)", "Device.ReadWrite", pins.delete_pin),
    ("GET", "/my/deviceactivity", "DeviceActivity.Read", activity.list_activity),
]


def route(app: Doorstep, method: str, path: str, query: Query, scopes: Collection[str]) -> HttpResponse:
    for route_method, pattern, scope, endpoint in _ROUTES:
        if route_method == method and (found := re.fullmatch(pattern, path.lower())):
            if scope not in scopes and _INCLUDED_IN.get(scope) not in scopes:
                raise HttpError(403, f"The scope {scope} is missing.")
            return endpoint(app, query, *found.groups())
    raise HttpError(404, "No such endpoint.")
