"""/organization/{id}: changing groups and their members, and listing and inviting users."""

import re
from collections.abc import Callable

from bot.sandbox.server import HttpResponse, json_response
from bot.sandbox.tedee.app import Group, TedeeApp, User
from bot.sandbox.tedee.directory_endpoints import USUAL_PAGE, find_group, groups_of
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.replies import HttpError, wrapped

# No error codes are documented for members, so a client must not go by this one.
_MEMBER_ERROR = 1


def create_group(app: TedeeApp, query: Query, organization: str) -> HttpResponse:
    _require_right(app, organization)
    return wrapped({"id": app.add_group(_free_name(app, query))})


def rename_group(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    _require_right(app, organization)
    group = find_group(app, organization, group_id)
    group.name = _free_name(app, query, but=group)
    return HttpResponse(204)


def delete_group(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    _require_right(app, organization)
    app.remove_group(find_group(app, organization, group_id).id)
    return HttpResponse(204)


def add_members(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    return _change_members(app, query, organization, group_id, _add)


def remove_members(app: TedeeApp, query: Query, organization: str, group_id: str) -> HttpResponse:
    return _change_members(app, query, organization, group_id, _remove)


def list_users(app: TedeeApp, query: Query, organization: str) -> HttpResponse:
    groups_of(app, organization)
    text, with_pending = query.text("Filters.Text"), query.text("Filters.IncludePendingUsers") == "true"
    users = [
        user
        for user in app.users().values()
        if (with_pending or not user.pending) and (text in user.email.lower() or text in user.name.lower())
    ]
    rows = [_listed(user) for user in query.page(users, most=100, usual=USUAL_PAGE)]
    match app.reading.user_list:
        case "items":
            return wrapped({"items": rows, "totalCount": len(users)})
        case "users":
            return wrapped({"page": 1, "roles": [0, 1, 2], "users": rows})
        case "plain":
            return wrapped(rows)
        case "unknown_fields":
            return wrapped({"items": [{"id": row["userId"], "login": row["email"]} for row in rows]})


def show_profile(app: TedeeApp, query: Query, organization: str, number: str) -> HttpResponse:
    groups_of(app, organization)
    user = next((user for user in app.users().values() if user.number == int(number)), None)
    if user is None:
        raise HttpError(404, "User not found.")
    return wrapped({"organizationUserId": user.number, "userId": user.user_id, "roles": [2]})


def invite_user(app: TedeeApp, query: Query, organization: str) -> HttpResponse:
    _require_right(app, organization)
    fields = query.fields()
    name, email = fields.get("name"), fields.get("email")
    if not (isinstance(name, str) and name and isinstance(email, str) and re.fullmatch(r"[^@\s]+@[^@\s]+", email)):
        raise HttpError(400, "Send a name and an email address.")
    if fields.get("role") not in (None, 0, 1, 2):
        raise HttpError(400, "role must be 0, 1 or 2.")
    if email.lower() in app.users():
        raise HttpError(400, "The user is already in the organization.")
    app.invited[email.lower()] = name
    return _bare_or_wrapped(app, {"organizationUserId": app.users()[email.lower()].number}, 201)


def _require_right(app: TedeeApp, organization: str) -> None:
    groups_of(app, organization)
    if not app.administers_organization:
        raise HttpError(app.reading.status_without_right, "The organization cannot be changed.")


def _free_name(app: TedeeApp, query: Query, but: Group | None = None) -> str:
    name = query.fields().get("name")
    if not isinstance(name, str) or not name.strip():
        raise HttpError(400, "A group needs a name.")
    taken = (group.name.casefold() for group in app.groups.values() if group is not but)
    if app.reading.unique_group_names and name.casefold() in taken:
        raise HttpError(400, "A group of that name exists.")
    return name


def _change_members(
    app: TedeeApp, query: Query, organization: str, group_id: str, change: Callable[[TedeeApp, Group, User], str | None]
) -> HttpResponse:
    """`change` answers with the reason why it failed for that user, if it did."""
    _require_right(app, organization)
    group, numbers = find_group(app, organization, group_id), query.fields().get("organizationUserIds")
    if not isinstance(numbers, list) or not numbers or any(type(number) is not int for number in numbers):
        raise HttpError(400, "organizationUserIds must be a list of numbers.")
    users, rows = {user.number: user for user in app.users().values()}, []
    for number in numbers:
        if (user := users.get(number)) is None:
            failure: str | None = "The user is not in the organization."
        elif user.email.lower() in app.stuck_members:
            failure = "The membership could not be changed."
        else:
            failure = change(app, group, user)
        error = {"code": _MEMBER_ERROR, "message": failure} if failure else None
        rows.append({"organizationUserId": number, "success": not failure, "error": error})
    return _bare_or_wrapped(app, {"organizationUsers": rows if app.reading.row_for_each_member else rows[:-1]}, 207)


def _add(app: TedeeApp, group: Group, user: User) -> str | None:
    if user.pending and not app.reading.pending_users_join:
        return "The user has not accepted the invitation."
    if user.pending:
        app.invited.setdefault(user.email.lower(), user.name)
    if not group.has(user.email):
        group.members.add(user.email.lower())
    return None


def _remove(app: TedeeApp, group: Group, user: User) -> None:
    group.members -= {email for email in group.members if email.lower() == user.email.lower()}


def _listed(user: User) -> dict[str, object]:
    return {
        "organizationUserId": user.number,
        "userId": user.user_id,
        "email": user.email,
        "displayName": user.name,
        "isPending": user.pending,
    }


def _bare_or_wrapped(app: TedeeApp, result: object, status: int) -> HttpResponse:
    return wrapped(result, status) if app.reading.wrapped_organization_writes else json_response(result, status)
