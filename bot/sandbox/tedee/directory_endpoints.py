"""The read-only endpoints: devices, the organization, its groups and their members."""

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee.app import Door, Group, TedeeApp, organization_user_id
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.record import OWNER
from bot.sandbox.tedee.replies import HttpError, wrapped

_ORGANIZATION = 7
# The documentation gives no default size for these lists. A small one catches a client that does not page.
USUAL_PAGE = 20


def list_devices(app: TedeeApp, query: Query) -> HttpResponse:
    hardware = {"organizationId": _ORGANIZATION, "isConnected": True, "accessLevel": OWNER}
    locks = [door for door in app.doors.values() if not door.gate and not door.switch]
    switches = [_switch(door) for door in app.doors.values() if door.switch and door.switch.in_details]
    return wrapped(
        {
            "locks": [_lock(door, query.text("IncludeAccessories") == "true") for door in locks],
            "gates": [_device(door) for door in app.doors.values() if door.gate],
            "bridges": [{"id": 1, "name": "Bridge", "type": 1, "timeZone": "Europe/Warsaw", **hardware}],
            "keypads": [{"id": 2, "name": "Keypad", "type": 3, **hardware}],
            "dryContacts": [],
            "undocumentedDevices": [{"id": 3, "type": 99}],
            **({"switches": switches} if switches else {}),
        }
    )


def list_switches(app: TedeeApp, query: Query) -> HttpResponse:
    return wrapped({"switches": [_switch(door) for door in app.doors.values() if door.switch]})


def list_organizations(app: TedeeApp, query: Query) -> HttpResponse:
    if app.organizations == "not_found":
        raise HttpError(404, "Organization not found.")
    if app.organizations == "null":
        return wrapped({"organizations": None})
    organizations = [{"id": _ORGANIZATION, "name": "Sandbox office", "organizationRole": 1}]
    return wrapped({"organizations": query.page(organizations, most=200, usual=200)})


def list_groups(app: TedeeApp, query: Query, organization: str) -> HttpResponse:
    groups = query.page(list(groups_of(app, organization).values()), most=100, usual=USUAL_PAGE)
    return wrapped([{"id": group.id, "name": group.name} for group in groups])


def show_group(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    group = find_group(app, organization, group_id)
    wanted = query.text("includeMembers") == "true"
    members = [_member(app, email) for email in _emails(group)] if wanted else None
    return wrapped({"id": group.id, "name": group.name, "members": members})


def list_members(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    emails = _emails(find_group(app, organization, group_id))
    items = [_member(app, email) for email in query.page(emails, most=100, usual=USUAL_PAGE)]
    return wrapped({"items": items, "totalCount": len(emails)})


def groups_of(app: TedeeApp, organization: str) -> dict[str, Group]:
    if int(organization) != _ORGANIZATION:
        raise HttpError(404, "Organization not found.")
    return app.groups


def find_group(app: TedeeApp, organization: str, group_id: str) -> Group:
    group = groups_of(app, organization).get(group_id)
    if group is None:
        raise HttpError(404, "Group not found.")
    return group


def device_type(door: Door) -> int:
    return 14 if door.switch else 5 if door.gate else 2


def _device(door: Door) -> dict[str, object]:
    owned = door.shown_level == OWNER
    return {
        "id": door.id,
        "name": door.name,
        "type": device_type(door),
        "timeZone": door.zone,
        "organizationId": None if door.private else _ORGANIZATION,
        "isConnected": door.connected and door.bridge,
        "connectedToId": 1 if door.bridge else None,
        "serialNumber": f"111111-{door.id:06}",
        "created": "2020-01-01T00:00:00",
        # The account's own level is documented in two places, so both get used.
        **({"accessLevel": OWNER} if owned else {}),
        "accessDetails": None if owned else _own_terms(door),
    }


def _lock(door: Door, with_accessories: bool) -> dict[str, object]:
    # There are two types of keypad, so both get used. Every lock has another accessory, which is no keypad.
    keypads = [{"deviceId": 2, "deviceType": (3, 10)[door.id % 2]}] if door.keypad else []
    return _device(door) | {"accessories": [{"deviceId": 3, "deviceType": 99}, *keypads] if with_accessories else None}


def _switch(door: Door) -> dict[str, object]:
    device = {name: value for name, value in _device(door).items() if name != "accessLevel"}
    return device | {"isConnected": None, "connectedToId": None, "accessDetails": _own_terms(door)}


def _own_terms(door: Door) -> dict[str, object]:
    times = dict.fromkeys(("startDate", "endDate", "dayStartTime", "dayEndTime", "weekDays"))
    return {"accessLevel": door.shown_level, "remoteAccessDisabled": False, **times}


def _emails(group: Group) -> list[str]:
    if group.members_error:
        raise HttpError(group.members_error, "The members cannot be shown.")
    return sorted(group.members)


def _member(app: TedeeApp, email: str) -> dict[str, object]:
    return {
        "email": email,
        "displayName": app.name_of(email),
        "organizationUserId": organization_user_id(email),
    }
