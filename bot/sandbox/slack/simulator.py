"""Puts the workspace behind its servers."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime

from bot.sandbox.slack.delivery import Delivery
from bot.sandbox.slack.directory import TEAM_ID, Json
from bot.sandbox.slack.errors import NoAck
from bot.sandbox.slack.interactions import Interactions
from bot.sandbox.slack.person import Person
from bot.sandbox.slack.socket_mode import SocketMode
from bot.sandbox.slack.surfaces import Message
from bot.sandbox.slack.user_methods import describe_user
from bot.sandbox.slack.web_api import WebApi
from bot.sandbox.slack.workspace import Workspace

_MEMBERS_IN_AN_EVENT = 500


class SimulatedSlack(Workspace):
    """One workspace with the app installed. Payloads go to `request_url`, or else over Socket Mode."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        super().__init__(clock)
        self._socket_mode = SocketMode(self)
        self._delivery = Delivery(self, self._socket_mode)
        self._api = WebApi(self, self._socket_mode)
        self.url = f"{self._api.server.url}/api/"

    def stop(self) -> None:
        self._api.server.stop()
        self._socket_mode.stop()

    def drop_connections(self) -> None:
        self._socket_mode.drop_connections()

    def person(self, id: str) -> Person:
        user = self.users[id]
        return Person(self, user, Interactions(self, self._delivery, self._api.response_urls, user))

    def deliver_echoes(self) -> int:
        """Tells the app of its own posts and updates in direct messages so far. Returns how many there were.

        They wait for this call because the thread that posted may be the one that would have to answer.
        """
        with self.lock:
            echoes = list(self.echoes)
            self.echoes.clear()
        for event in echoes:
            self._delivery.event(event)
        return len(echoes)

    def redeliver(self, message: Message) -> None:
        """Sends the event of a post again under the same `event_id`, as after an ack that came late."""
        self._delivery.retry(message.ts)

    def deactivate(self, id: str, *, notify: bool = True) -> None:
        self.users[id].deleted = True
        if notify:
            self._announce_change(id)

    def reactivate(self, id: str) -> None:
        self.users[id].deleted = False
        self._announce_change(id)

    def change_email(self, id: str, email: str | None, *, notify: bool = True) -> None:
        self.users[id].email = email
        if notify:
            self._announce_change(id)

    def edit_usergroup(
        self,
        id: str,
        *,
        add: Iterable[str] = (),
        remove: Iterable[str] = (),
        handle: str | None = None,
        disabled: bool | None = None,
        notify: bool = True,
    ) -> None:
        with self.lock:
            group, now = self.usergroups[id], int(self.clock().timestamp())
            added = [one for one in dict.fromkeys(add) if one not in group.members]
            removed = [one for one in dict.fromkeys(remove) if one in group.members]
            if any(self.users[one].guest or self.users[one].bot for one in added):
                raise ValueError("Guests and bots cannot be in a user group.")
            dates = {"date_previous_update": group.updated_at, "date_update": now}
            group.members = [one for one in (*group.members, *added) if one not in removed]
            group.handle, group.updated_at = handle or group.handle, now
            if disabled is not None:
                group.disabled_at = now if disabled else 0
            members = {"users": group.members[:_MEMBERS_IN_AN_EVENT], "user_count": len(group.members)}
            snapshot = group.to_json() | members
        if not notify or self.released_manifest or "usergroups:read" not in self.scopes:
            return
        if added or removed:
            delta = _delta("added", added) | _delta("removed", removed)
            self._announce({"type": "subteam_members_changed", "subteam_id": id, "team_id": TEAM_ID} | dates | delta)
        self._announce({"type": "subteam_updated", "subteam": snapshot})

    def _announce_change(self, id: str) -> None:
        user = describe_user(self, self.users[id])
        if user["deleted"]:
            user["profile"].pop("email", None)
        self._announce({"type": "user_change", "user": user})

    def _announce(self, event: Json) -> None:
        """Events are best effort: an app that is away misses them."""
        if self._delivery.has_route:
            with suppress(NoAck):
                self._delivery.event(event)


def _delta(how: str, ids: list[str]) -> Json:
    return {f"{how}_users_count": str(len(ids))} | ({f"{how}_users": ids} if ids else {})
