"""Which endpoint answers a path, and the scope that it needs."""

import re
from collections.abc import Callable, Collection

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee import access_endpoints as access
from bot.sandbox.tedee import directory_endpoints as directory
from bot.sandbox.tedee import organization_endpoints as organization
from bot.sandbox.tedee.app import TedeeApp
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.replies import HttpError

BASIC_SCOPES = frozenset({"Device.Read", "DeviceShare.ReadWrite", "Organization.Read"})
EVERY_SCOPE = BASIC_SCOPES | {"Organization.ReadWrite"}
# The other two Read scopes are asked for by name, which is the stricter reading.
_INCLUDED_IN = {"DeviceShare.Read": "DeviceShare.ReadWrite"}

_ID = "/([^/]+)"
_RECORDS = r"/my/device/(\d+)/access"
_GROUPS = r"/organization/(\d+)/user-groups"
_USERS = r"/organization/(\d+)/user"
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
]


def route(app: TedeeApp, method: str, path: str, query: Query, scopes: Collection[str]) -> HttpResponse:
    for route_method, pattern, scope, endpoint in _ROUTES:
        if route_method == method and (found := re.fullmatch(pattern, path.lower())):
            if scope not in scopes and _INCLUDED_IN.get(scope) not in scopes:
                raise HttpError(403, f"The scope {scope} is missing.")
            return endpoint(app, query, *found.groups())
    raise HttpError(404, "No such endpoint.")
