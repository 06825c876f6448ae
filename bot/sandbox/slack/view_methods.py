"""The Web API's `views.*` methods."""

import time
from itertools import chain

from bot.sandbox.slack.arguments import required
from bot.sandbox.slack.block_kit import HOME, MODAL, require
from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.errors import ApiError, Violation
from bot.sandbox.slack.surfaces import View
from bot.sandbox.slack.workspace import DEADLINE_SECONDS, Workspace

MAX_STACK = 3


def open_view(workspace: Workspace, args: Json) -> Json:
    require(MODAL, args.get("view"), "view")
    view = View(workspace, args["view"])
    workspace.modal_stacks[_exchange_trigger(workspace, args)][:] = [view]
    return {"view": view.to_json()}


def push_view(workspace: Workspace, args: Json) -> Json:
    require(MODAL, args.get("view"), "view")
    stack = workspace.modal_stacks[_exchange_trigger(workspace, args)]
    if not stack:
        raise ApiError("not_found")
    return {"view": push_onto(stack, workspace, args["view"]).to_json()}


def push_onto(stack: list[View], workspace: Workspace, definition: Json) -> View:
    if len(stack) >= MAX_STACK:
        raise Violation("push_limit_reached", f"at most {MAX_STACK} views can be stacked")
    stack.append(View(workspace, definition, stack[-1] if stack else None))
    return stack[-1]


def update_view(workspace: Workspace, args: Json) -> Json:
    view = _open_view_named(workspace, args)
    require(HOME if view and view.definition["type"] == "home" else MODAL, args.get("view"), "view")
    if view is None:
        raise ApiError("not_found")
    return _rewrite(view, args)


def publish_view(workspace: Workspace, args: Json) -> Json:
    require(HOME, args.get("view"), "view")
    user_id = required(args, "user_id")
    if user_id not in workspace.users:
        raise ApiError("user_not_found")
    if user_id in workspace.homes:
        return _rewrite(workspace.homes[user_id], args)
    workspace.homes[user_id] = View(workspace, args["view"])
    return {"view": workspace.homes[user_id].to_json()}


def _open_view_named(workspace: Workspace, args: Json) -> View | None:
    views = chain(*workspace.modal_stacks.values(), workspace.homes.values())
    if "external_id" in args:
        return next((view for view in views if view.definition.get("external_id") == args["external_id"]), None)
    view_id = required(args, "view_id")
    return next((view for view in views if view.id == view_id), None)


def _rewrite(view: View, args: Json) -> Json:
    if args.get("hash", view.hash) != view.hash:
        raise ApiError("hash_conflict")
    view.write(args["view"])
    return {"view": view.to_json()}


def _exchange_trigger(workspace: Workspace, args: Json) -> str:
    """Uses up the trigger and says whose it was."""
    trigger = workspace.triggers.get(required(args, "trigger_id"))
    if trigger is None:
        raise Violation("invalid_trigger_id", "this trigger was never handed out")
    if trigger.used:
        raise Violation("exchanged_trigger_id", "a trigger can be used once")
    if time.monotonic() - trigger.issued > DEADLINE_SECONDS:
        if workspace.latency:  # The delay may be Slack's own.
            raise ApiError("expired_trigger_id")
        raise Violation("expired_trigger_id", "a trigger lasts 3 seconds")
    trigger.used = True
    return trigger.user_id
