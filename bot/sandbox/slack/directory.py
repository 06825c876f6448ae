"""Who and what exists in the workspace: users, user groups and channels."""

import threading
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

Json = dict[str, Any]

TEAM_ID = "T0SANDBOX"
APP_ID = "A0SANDBOX"
BOT_ID = "B0SANDBOX"
BOT_USER_ID = "U0DOORBOT"
SLACKBOT_ID = "USLACKBOT"


@dataclass
class User:
    id: str
    name: str
    email: str | None
    guest: bool = False
    bot: bool = False
    outsider: bool = False
    tz: str = "Europe/Warsaw"
    deleted: bool = False
    # From another workspace of the same Enterprise Grid organization.
    sibling: bool = False

    @property
    def handle(self) -> str:
        return self.name.partition(" ")[0].lower()

    @property
    def team_id(self) -> str:
        return "T0OUTSIDE" if self.outsider else "T0SIBLING" if self.sibling else TEAM_ID

    def to_json(self, now: datetime, *, with_email: bool) -> Json:
        profile = {"real_name": self.name, "display_name": self.handle}
        if self.email and with_email:
            profile["email"] = self.email
        user = {
            "id": self.id,
            "team_id": self.team_id,
            "name": self.handle,
            "deleted": self.deleted,
            "is_bot": self.bot and self.id != SLACKBOT_ID,
            "profile": profile,
        }
        return user if self.deleted else user | self._while_active(now)

    def _while_active(self, now: datetime) -> Json:
        offset = now.astimezone(ZoneInfo(self.tz)).utcoffset()
        return {
            "real_name": self.name,
            "tz": self.tz,
            "tz_offset": int(offset.total_seconds()) if offset else 0,
            "is_restricted": self.guest,
            "is_ultra_restricted": False,
        }


@dataclass
class UserGroup:
    id: str
    handle: str
    members: list[str]
    disabled_at: int = 0
    updated_at: int = 0

    def to_json(self) -> Json:
        return {
            "id": self.id,
            "team_id": TEAM_ID,
            "name": self.handle,
            "handle": self.handle,
            "date_update": self.updated_at,
            "date_delete": self.disabled_at,
        }


@dataclass
class Channel:
    id: str
    name: str
    private: bool = False
    archived: bool = False
    bot_is_member: bool = True
    dm_with: str | None = None
    # The people who have not joined it. Everyone else has.
    absent: set[str] = field(default_factory=set)


class Directory:
    def __init__(self) -> None:
        # The one lock over the whole simulated workspace. It is never held while waiting for the app.
        self.lock = threading.Condition()
        self.users: dict[str, User] = {}
        self.usergroups: dict[str, UserGroup] = {}
        self.channels: dict[str, Channel] = {}
        self.add_user(SLACKBOT_ID, "Slackbot", None, bot=True)
        self.add_user(BOT_USER_ID, "door-access", None, bot=True)

    def add_user(
        self,
        id: str,
        name: str,
        email: str | None,
        *,
        guest: bool = False,
        bot: bool = False,
        outsider: bool = False,
        tz: str = "Europe/Warsaw",
    ) -> User:
        with self.lock:
            self.users[id] = User(id, name, email, guest, bot, outsider, tz)
            return self.users[id]

    def add_usergroup(self, id: str, handle: str, members: Iterable[str]) -> UserGroup:
        with self.lock:
            self.usergroups[id] = UserGroup(id, handle, list(members))
            return self.usergroups[id]

    def add_channel(self, id: str, name: str, *, private: bool = False) -> Channel:
        with self.lock:
            self.channels[id] = Channel(id, name, private)
            return self.channels[id]

    def dm_channel(self, user_id: str) -> Channel:
        channel = Channel(f"D{user_id}", "directmessage", private=True, dm_with=user_id)
        with self.lock:
            return self.channels.setdefault(channel.id, channel)

    def name_of(self, id: str) -> str:
        """What a mention of this user, user group or channel reads as."""
        if id in self.usergroups:
            return self.usergroups[id].handle
        known = self.users.get(id) or self.channels.get(id)
        return known.name if known else id

    def can_mention(self, word: str) -> bool:
        """Whether a bare `@name` or `#name` names something."""
        sign, name = word[0], word[1:].lower()
        with self.lock:
            if sign == "#":
                return any(channel.name == name for channel in self.channels.values())
            return (
                name in ("here", "channel", "everyone")
                or any(group.handle == name for group in self.usergroups.values())
                or any(user.handle == name for user in self.users.values())
            )
