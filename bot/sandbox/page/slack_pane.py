"""What one person sees in Slack, as JSON for the page. Blocks go through as the bot sent them."""

from zoneinfo import ZoneInfo

from bot.sandbox.office import ADMINS, CHANNEL
from bot.sandbox.slack import Message, Person, SimulatedSlack, View
from bot.sandbox.slack.directory import Json, User


def describe_slack(slack: SimulatedSlack, person_id: str) -> Json:
    with slack.lock:
        person, zone = slack.person(person_id), ZoneInfo(slack.users[person_id].tz)
        now = slack.clock().astimezone(zone)
        return {
            "me": person_id,
            "now": f"{now:%a} {now.day} {now:%b %Y, %H:%M}",
            "zone": zone.key,
            "people": [_describe_user(slack, user) for user in slack.users.values() if not user.bot],
            "names": {id: slack.name_of(id) for id in (*slack.users, *slack.usergroups, *slack.channels)},
            "usergroups": [
                {"id": group.id, "handle": group.handle, "members": list(group.members)}
                for group in slack.usergroups.values()
            ],
            "shortcuts": person.shortcuts,
            "channel_name": slack.name_of(CHANNEL),
            "channel": [_describe_message(message, zone) for message in person.sees(CHANNEL)],
            "dm": [_describe_message(message, zone) for message in person.sees(person.dm_channel)],
            "home": person.home and _describe_view(person.home),
            "modal": person.modal and _describe_view(person.modal),
        }


def surface_named(person: Person, id: str) -> Message | View:
    """The message or view with the id that the page was given, if this person can see it."""
    messages = (*person.sees(CHANNEL), *person.sees(person.dm_channel))
    visible: dict[str, Message | View] = {message.ts: message for message in messages}
    visible |= {view.id: view for view in (person.home, person.modal) if view}
    if id not in visible:
        raise LookupError("That is no longer on screen.")
    return visible[id]


def _describe_user(slack: SimulatedSlack, user: User) -> Json:
    return {
        "id": user.id,
        "name": user.name,
        "role": _role(slack, user),
        "deactivated": user.deleted,
        "dm_count": len(slack.person(user.id).dms),
    }


def _role(slack: SimulatedSlack, user: User) -> str:
    if user.deleted:
        return "Deactivated"
    if user.guest:
        return "Slack guest"
    if user.id in ADMINS.split(","):
        return "Bot admin"
    teams = [group for group in slack.usergroups.values() if user.id in group.members]
    return min(teams, key=lambda group: len(group.members)).handle.capitalize() if teams else "Member"


def _describe_message(message: Message, zone: ZoneInfo) -> Json:
    text_alone = {"type": "section", "text": {"type": "mrkdwn", "text": message.fallback}}
    return {
        "id": message.ts,
        "time": f"{message.at.astimezone(zone):%a %H:%M}",
        "author": None if message.from_app else message.author,
        "private": message.only_for is not None,
        "reply": message.thread_ts is not None,
        "blocks": message.blocks or [text_alone],
    }


def _describe_view(view: View) -> Json:
    return {
        "id": view.id,
        "blocks": view.blocks,
        "entries": {f"{block} {action}": entry for (block, action, _), entry in view.entries.items()},
        "errors": dict(view.block_errors),
        **{part: view.definition.get(part) for part in ("title", "submit", "close")},
    }
