"""Everything that the simulated Slack remembers, and the switches that change how it behaves."""

import secrets
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from bot.sandbox.slack import message_events
from bot.sandbox.slack.directory import BOT_USER_ID, TEAM_ID, Directory, Json
from bot.sandbox.slack.errors import Violation
from bot.sandbox.slack.faults import Fault, ScheduledFault
from bot.sandbox.slack.surfaces import Message, View

DEADLINE_SECONDS = 3.0
MANIFEST_SCOPES = frozenset(
    {
        "channels:history",
        "channels:read",
        "chat:write",
        "commands",
        "groups:history",
        "groups:read",
        "im:history",
        "im:write",
        "usergroups:read",
        "users:read",
        "users:read.email",
    }
)
MANIFEST_SHORTCUTS = {"new_request": "Request access"}


@dataclass
class Call:
    method: str
    args: Json
    error: str | None = None
    scope: str | None = None


@dataclass
class Trigger:
    user_id: str
    issued: float
    used: bool = False


class Workspace(Directory):
    team_id = TEAM_ID

    def __init__(self, clock: Callable[[], datetime]) -> None:
        super().__init__()
        self.clock = clock
        self.bot_token = f"xoxb-sandbox-{secrets.token_hex(12)}"
        self.app_token = f"xapp-sandbox-{secrets.token_hex(12)}"
        self.signing_secret = secrets.token_hex(16)
        self.scopes = set(MANIFEST_SCOPES)
        # The app as first released: no `message.im` or `subteam_*`, no shortcut, and a Messages tab that is read-only.
        self.released_manifest = False
        # Where `usergroups.list` cuts off a group's members, which Slack may do. The count stays true.
        self.most_listed_members: int | None = None
        # Slack may put fewer channels on a page than were asked for.
        self.channels_per_page = 1000
        # Set on Enterprise Grid.
        self.enterprise_id: str | None = None
        # The lowest figure that is reported for the total size of a message's blocks.
        self.longest_blocks = 11_000
        self.request_url: str | None = None
        self.refuse_connections = False
        self.down = False
        self.latency = 0.0
        self.calls: list[Call] = []
        self.rejections: list[str] = []
        self.triggers: dict[str, Trigger] = {}
        self.homes: dict[str, View] = {}
        self.modal_stacks: defaultdict[str, list[View]] = defaultdict(list)
        self.timelines: defaultdict[str, dict[str, Message]] = defaultdict(dict)
        self.echoes: list[Json] = []
        self._faults: list[ScheduledFault] = []
        self._last_microsecond = 0

    @property
    def shortcuts(self) -> dict[str, str]:
        """The names of the app's global shortcuts, by callback_id."""
        return {} if self.released_manifest else MANIFEST_SHORTCUTS

    def reports(self, message: Message) -> bool:
        """Whether the app gets events about this message."""
        subscribed = not self.released_manifest and "im:history" in self.scopes
        channel = self.channels.get(message.channel)
        return subscribed and not message.only_for and bool(channel and channel.dm_with)

    def inject(self, fault: Fault) -> None:
        with self.lock:
            self._faults.append(ScheduledFault(fault))

    def clear_faults(self) -> None:
        with self.lock:
            self._faults.clear()

    def fault_for(self, method: str) -> Fault | None:
        with self.lock:
            return next((each.fault for each in self._faults if each.strikes(method)), None)

    def reject(self, where: str, violation: Violation) -> None:
        self.rejections.append(f"{where}: {violation.code}: {'; '.join(violation.problems)}")

    def wait_for(self, condition: Callable[[], object], seconds: float = DEADLINE_SECONDS) -> bool:
        """Waits for the app to bring something about: it may act on a payload after acknowledging it."""
        with self.lock:
            return bool(self.lock.wait_for(condition, seconds))

    def new_ts(self) -> str:
        """Unique and rising even while the clock stands still."""
        with self.lock:
            self._last_microsecond = max(self._last_microsecond + 1, int(self.clock().timestamp() * 10**6))
            return "{}.{:06d}".format(*divmod(self._last_microsecond, 10**6))

    def new_trigger(self, user_id: str) -> str:
        with self.lock:
            trigger_id = f"{self.new_ts()}.{secrets.token_hex(8)}"
            self.triggers[trigger_id] = Trigger(user_id, time.monotonic())
            return trigger_id

    def post(
        self, channel_id: str, content: Json, *, only_for: str | None = None, author: str = BOT_USER_ID
    ) -> Message:
        with self.lock:
            message = Message(self, channel_id, self.new_ts(), self.clock(), only_for)
            message.author = author
            message.write(content)
            message.thread_ts = content.get("thread_ts")
            self.timelines[channel_id][message.ts] = message
            if message.from_app and self.reports(message):
                self.echoes.append(message_events.posted(message))
            return message

    def rewrite(self, message: Message, content: Json) -> Json:
        """Returns the event that tells of the change."""
        with self.lock:
            before = message.to_json()
            message.write(content)
            event = message_events.changed(message, before, self.new_ts())
            if message.from_app and self.reports(message):
                self.echoes.append(event)
            return event

    def messages(self, channel_id: str) -> list[Message]:
        """Oldest first, with thread replies and without ephemeral messages."""
        with self.lock:
            return [message for message in self.timelines[channel_id].values() if not message.only_for]

    def delete_message(self, message: Message) -> None:
        with self.lock:
            self.timelines[message.channel].pop(message.ts, None)
