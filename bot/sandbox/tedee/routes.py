"""Which endpoint answers a path, and the scope that it needs."""

import re
from collections.abc import Callable, Collection

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee import access_endpoints as access
from bot.sandbox.tedee import directory_endpoints as directory
from bot.sandbox.tedee.app import TedeeApp
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.replies import HttpError

_RECORDS = r"/my/device/(\d+)/access"
_GROUPS = r"/organization/(\d+)/user-groups"
_ROUTES: list[tuple[str, str, str, Callable[..., HttpResponse]]] = [
    ("GET", _RECORDS, "DeviceShare.Read", access.list_records),
    ("POST", _RECORDS, "DeviceShare.ReadWrite", access.create_record),
    ("PUT", _RECORDS + "/([^/]+)", "DeviceShare.ReadWrite", access.update_record),
    ("DELETE", _RECORDS + "/([^/]+)", "DeviceShare.ReadWrite", access.delete_record),
    ("GET", "/my/device/details", "Device.Read", directory.list_devices),
    ("GET", "/my/switch", "Device.Read", directory.list_switches),
    ("GET", "/organization", "Organization.Read", directory.list_organizations),
    ("GET", _GROUPS, "Organization.Read", directory.list_groups),
    ("GET", _GROUPS + "/([^/]+)", "Organization.Read", directory.show_group),
    ("GET", _GROUPS + "/([^/]+)/members", "Organization.Read", directory.list_members),
]


def route(app: TedeeApp, method: str, path: str, query: Query, scopes: Collection[str]) -> HttpResponse:
    for route_method, pattern, scope, endpoint in _ROUTES:
        if route_method == method and (found := re.fullmatch(pattern, path.lower())):
            # A ReadWrite scope includes its Read.
            if scope not in scopes and f"{scope}Write" not in scopes:
                raise HttpError(403, f"The scope {scope} is missing.")
            return endpoint(app, query, *found.groups())
    raise HttpError(404, "No such endpoint.")
