"""The Web API's methods about identity: `auth.test`, `users.*` and `usergroups.*`."""

from bot.sandbox.slack.arguments import page, required
from bot.sandbox.slack.directory import BOT_ID, BOT_USER_ID, TEAM_ID, Json, User
from bot.sandbox.slack.errors import ApiError
from bot.sandbox.slack.workspace import Workspace


def describe_user(workspace: Workspace, user: User) -> Json:
    described = user.to_json(workspace.clock(), with_email="users:read.email" in workspace.scopes)
    if workspace.enterprise_id and not user.outsider:
        described["enterprise_user"] = {"id": user.id, "enterprise_id": workspace.enterprise_id}
    return described


def auth_test(workspace: Workspace, args: Json) -> Json:
    return {
        "url": "https://sandbox.invalid/",
        "team": "Sandbox",
        "team_id": TEAM_ID,
        "user": workspace.name_of(BOT_USER_ID),
        "user_id": BOT_USER_ID,
        "bot_id": BOT_ID,
        "is_enterprise_install": False,
    } | ({"enterprise_id": workspace.enterprise_id} if workspace.enterprise_id else {})


def user_info(workspace: Workspace, args: Json) -> Json:
    user = workspace.users.get(required(args, "user"))
    if user is None:
        raise ApiError("user_not_found")
    return {"user": describe_user(workspace, user)}


def list_users(workspace: Workspace, args: Json) -> Json:
    users, paging = page([user for user in workspace.users.values() if user.team_id == TEAM_ID], args, 1000)
    return paging | {"members": [describe_user(workspace, user) for user in users]}


def list_usergroups(workspace: Workspace, args: Json) -> Json:
    return {
        "usergroups": [
            group.to_json()
            | ({"users": group.members[: workspace.most_listed_members]} if args.get("include_users") else {})
            | ({"user_count": len(group.members)} if args.get("include_count") else {})
            for group in workspace.usergroups.values()
            if not group.disabled_at or args.get("include_disabled")
        ]
    }


def list_usergroup_users(workspace: Workspace, args: Json) -> Json:
    group = workspace.usergroups.get(required(args, "usergroup"))
    if group is None:
        raise ApiError("no_such_subteam")
    return {"users": list(group.members)}
