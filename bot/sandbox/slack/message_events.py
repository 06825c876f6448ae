"""The `message.im` events: a post in a direct message, and a change to one."""

from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.surfaces import Message


def posted(message: Message) -> Json:
    return message.to_json() | _place(message, message.ts)


def changed(message: Message, before: Json, ts: str) -> Json:
    after = message.to_json() | {"edited": {"user": message.author, "ts": ts}}
    change = {"subtype": "message_changed", "hidden": True, "message": after, "previous_message": before}
    return {"type": "message", "ts": ts} | change | _place(message, ts)


def _place(message: Message, ts: str) -> Json:
    return {"channel": message.channel, "channel_type": "im", "event_ts": ts}
