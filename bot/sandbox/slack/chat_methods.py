"""The Web API's `chat.*` and `conversations.*` methods."""

import json
from decimal import Decimal

from bot.sandbox.slack.arguments import message_content, page, required
from bot.sandbox.slack.block_kit import require
from bot.sandbox.slack.directory import Channel, Json
from bot.sandbox.slack.errors import ApiError, Violation
from bot.sandbox.slack.shapes import matching
from bot.sandbox.slack.workspace import Workspace

_TIMESTAMP = matching(r"\d+(\.\d+)?", "a timestamp")


def post_message(workspace: Workspace, args: Json) -> Json:
    content = _content(workspace, args)
    message = workspace.post(_writable(workspace, args).id, content)
    return {"channel": message.channel, "ts": message.ts, "message": message.to_json()}


def post_ephemeral(workspace: Workspace, args: Json) -> Json:
    content, channel = _content(workspace, args), _writable(workspace, args)
    user = workspace.users.get(required(args, "user"))
    if user is None or user.deleted or channel.dm_with not in (None, user.id):
        raise ApiError("user_not_in_channel")
    return {"message_ts": workspace.post(channel.id, content, only_for=user.id).ts}


def update(workspace: Workspace, args: Json) -> Json:
    content = _content(workspace, args)
    if len(content.get("text", "")) > 4000:
        raise Violation("msg_too_long", "text must be at most 4000 characters")
    channel = _joined(workspace, args)
    if channel.archived:
        raise ApiError("is_inactive")
    message = workspace.timelines[channel.id].get(required(args, "ts"))
    if message is None:
        raise ApiError("message_not_found")
    if message.only_for:
        raise Violation("message_not_found", "an ephemeral message cannot be updated")
    if not message.from_app:
        raise Violation("cant_update_message", "an app can update only its own messages")
    workspace.rewrite(message, content)
    return {"channel": channel.id, "ts": message.ts, "text": message.fallback, "message": message.to_json()}


def open_conversation(workspace: Workspace, args: Json) -> Json:
    return {"channel": {"id": _dm(workspace, required(args, "users")).id}}


def conversation_info(workspace: Workspace, args: Json) -> Json:
    return {"channel": _describe(_visible(workspace, args))}


def list_members(workspace: Workspace, args: Json) -> Json:
    channel = _visible(workspace, args)
    members, paging = page([one for one in workspace.users if one not in channel.absent], args, 100)
    return paging | {"members": members}


def list_conversations(workspace: Workspace, args: Json) -> Json:
    """The filters apply after paging, so a page may be short or empty without being the last."""
    types = listed_types(args)
    if not types <= {"public_channel", "private_channel"}:
        raise Violation("invalid_types", f"only channels are simulated, not {sorted(types)}")
    limit = str(args.get("limit") or 100)
    if not limit.isdecimal() or int(limit) >= 1000:
        raise Violation("invalid_limit", f"limit must be under 1000, not {limit!r}")
    everything = [channel for channel in workspace.channels.values() if not channel.dm_with]
    channels, paging = page(everything, args | {"limit": min(int(limit), workspace.channels_per_page)}, 100)
    return paging | {
        "channels": [
            _describe(channel)
            for channel in channels
            if ("private_channel" if channel.private else "public_channel") in types
            and (channel.bot_is_member or not channel.private)
            and not (channel.archived and args.get("exclude_archived"))
        ]
    }


def listed_types(args: Json) -> set[str]:
    return {each.strip() for each in str(args.get("types") or "public_channel").split(",")}


def history(workspace: Workspace, args: Json) -> Json:
    oldest, latest = _bound(args, "oldest") or 0, _bound(args, "latest") or Decimal("Infinity")
    edges = (oldest, latest) if args.get("inclusive") else ()
    newest_first = [
        message
        for message in reversed(workspace.messages(_joined(workspace, args).id))
        if not message.thread_ts and (oldest < Decimal(message.ts) < latest or Decimal(message.ts) in edges)
    ]
    messages, paging = page(newest_first, args, 100)
    return paging | {
        "messages": [each.to_json(with_metadata=args.get("include_all_metadata", False)) for each in messages],
        "has_more": bool(paging["response_metadata"]["next_cursor"]),
    }


def _content(workspace: Workspace, args: Json) -> Json:
    content = message_content(args)
    if len(json.dumps(content.get("blocks", []), ensure_ascii=False)) > workspace.longest_blocks:
        raise ApiError("msg_blocks_too_long")
    return content


def _describe(channel: Channel) -> Json:
    info = {"id": channel.id, "is_archived": channel.archived, "is_im": channel.dm_with is not None}
    if channel.dm_with:
        return info | {"user": channel.dm_with}
    more = {"name": channel.name, "is_private": channel.private, "is_member": channel.bot_is_member}
    return info | more | {"is_channel": True, "is_ext_shared": False}


def _bound(args: Json, name: str) -> Decimal:
    value = str(args.get(name) or 0)
    require(_TIMESTAMP, value, name, f"invalid_ts_{name}")
    return Decimal(value)


def _visible(workspace: Workspace, args: Json) -> Channel:
    channel = workspace.channels.get(required(args, "channel"))
    if channel is None or (channel.private and not channel.bot_is_member):
        raise ApiError("channel_not_found")
    return channel


def _joined(workspace: Workspace, args: Json) -> Channel:
    channel = _visible(workspace, args)
    if not channel.bot_is_member:
        raise ApiError("not_in_channel")
    return channel


def _writable(workspace: Workspace, args: Json) -> Channel:
    """Only posting accepts a user's id in place of the id of their DM."""
    if required(args, "channel") in workspace.users:
        return _dm(workspace, args["channel"])
    channel = _joined(workspace, args)
    if channel.archived:
        raise ApiError("is_archived")
    return channel


def _dm(workspace: Workspace, user_id: str) -> Channel:
    user = workspace.users.get(user_id)
    if user is None:
        raise ApiError("user_not_found")
    if user.deleted or user.bot:
        raise ApiError("user_disabled" if user.deleted else "cannot_dm_bot")
    return workspace.dm_channel(user_id)
