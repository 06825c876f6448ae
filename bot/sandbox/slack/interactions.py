"""The payloads that one person's actions send, and what Slack does with each ack."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from bot.sandbox.slack import message_events
from bot.sandbox.slack.block_kit import SUGGESTIONS, require, submission_ack
from bot.sandbox.slack.controls import Control
from bot.sandbox.slack.delivery import Delivery
from bot.sandbox.slack.directory import APP_ID, TEAM_ID, Json, User
from bot.sandbox.slack.element_shapes import options_in
from bot.sandbox.slack.errors import NoAck, Violation
from bot.sandbox.slack.response_urls import ResponseUrls, post_reply
from bot.sandbox.slack.shapes import satisfying
from bot.sandbox.slack.surfaces import Message, View
from bot.sandbox.slack.view_methods import push_onto
from bot.sandbox.slack.workspace import Workspace

COMMAND = "/access"

_BUTTON_KEYS = ("type", "text", "value", "style", "url")
_OBJECT = satisfying(lambda ack: isinstance(ack, dict), "an object")
_EMPTY = satisfying(lambda ack: not ack, "empty, since Slack shows none of it")


class Interactions:
    def __init__(self, workspace: Workspace, delivery: Delivery, urls: ResponseUrls, user: User) -> None:
        self._workspace = workspace
        self._delivery = delivery
        self._urls = urls
        self._user = user

    def command(self, text: str, channel_id: str) -> Message | None:
        ack = self._delivery.command(
            {
                "command": COMMAND,
                "text": text,
                "api_app_id": APP_ID,
                "team_id": TEAM_ID,
                "team_domain": "sandbox",
                "is_enterprise_install": "false",
                "channel_id": channel_id,
                "channel_name": self._workspace.name_of(channel_id),
                "user_id": self._user.id,
                "user_name": self._user.handle,
                "trigger_id": self._workspace.new_trigger(self._user.id),
                "response_url": self._urls.issue(self._user.id, channel_id),
            }
        )
        if not ack:
            return None
        with self._judging("command"):
            require(_OBJECT, ack, "ack")
            return post_reply(self._workspace, self._user.id, channel_id, ack)

    def message(self, text: str, channel_id: str) -> Message:
        message = self._workspace.post(channel_id, {"text": text}, author=self._user.id)
        if self._workspace.reports(message):
            self._delivery.event(message_events.posted(message))
        return message

    def edit(self, message: Message, text: str) -> None:
        event = self._workspace.rewrite(message, {"text": text})
        if self._workspace.reports(message):
            self._delivery.event(event)

    def shortcut(self, callback_id: str) -> None:
        more = {"action_ts": self._workspace.new_ts(), "trigger_id": self._workspace.new_trigger(self._user.id)}
        ack = self._send("shortcut", {"callback_id": callback_id} | more)
        with self._judging("shortcut"):
            require(_EMPTY, ack, "ack")

    def home_opened(self) -> None:
        home = self._workspace.homes.get(self._user.id)
        channel = self._workspace.dm_channel(self._user.id)
        event: Json = {"type": "app_home_opened", "user": self._user.id, "channel": channel.id, "tab": "home"}
        self._delivery.event(event | ({"view": home.to_json()} if home else {}))

    def action(self, surface: Message | View, control: Control, entry: Any) -> None:
        action = control.ids | {"action_ts": self._workspace.new_ts()}
        if control.kind == "button":
            action |= {key: control.element[key] for key in _BUTTON_KEYS if key in control.element}
        else:
            action |= control.state(entry)
        more = {"actions": [action], "trigger_id": self._workspace.new_trigger(self._user.id)}
        if isinstance(surface, Message):
            more["response_url"] = self._urls.issue(self._user.id, surface.channel, surface)
        ack = self._send("block_actions", self._origin(surface) | more)
        with self._judging("block_actions"):
            require(_EMPTY, ack, "ack")

    def suggestions(self, view: View, control: Control, query: str) -> list[Json]:
        ack = self._send("block_suggestion", self._origin(view) | control.ids | {"value": query})
        with self._judging("block_suggestion"):
            require(SUGGESTIONS, ack, "ack")
        return options_in(ack)

    def submission(self, view: View, state: Json) -> dict[str, str]:
        """Returns the app's errors by block_id."""
        described = view.to_json() | {"state": {"values": state}}
        trigger_id = self._workspace.new_trigger(self._user.id)
        ack = self._send("view_submission", {"view": described, "trigger_id": trigger_id, "response_urls": []})
        with self._judging("view_submission"):
            if ack:
                require(submission_ack(each.block["block_id"] for each in view.inputs), ack, "ack")
            return self._follow(view, ack or {})

    def closed(self, view: View, *, cleared: bool) -> None:
        self._send("view_closed", {"view": view.to_json(), "is_cleared": cleared})

    def _follow(self, view: View, ack: Json) -> dict[str, str]:
        stack = self._workspace.modal_stacks[self._user.id]
        view.block_errors = ack.get("errors", {})
        match ack.get("response_action"):
            case "update":
                view.write(ack["view"])
            case "push":
                push_onto(stack, self._workspace, ack["view"])
            case "clear":
                stack.clear()
            case None if view in stack:
                stack.remove(view)
        return dict(view.block_errors)

    def _origin(self, surface: Message | View) -> Json:
        if isinstance(surface, View):
            return {"container": {"type": "view", "view_id": surface.id}, "view": surface.to_json()}
        ephemeral = surface.only_for is not None
        container = {"message_ts": surface.ts, "channel_id": surface.channel, "is_ephemeral": ephemeral}
        origin = {
            "container": {"type": "message", **container},
            "channel": {"id": surface.channel, "name": self._workspace.name_of(surface.channel)},
            "state": {"values": {}},
        }
        # Slack keeps no copy of an ephemeral message to send back.
        return origin if ephemeral else origin | {"message": surface.to_json()}

    def _send(self, kind: str, details: Json) -> Any:
        user = self._user
        return self._delivery.interaction(
            {
                "type": kind,
                "api_app_id": APP_ID,
                "team": {"id": TEAM_ID, "domain": "sandbox"},
                "user": {
                    "id": user.id,
                    "username": user.handle,
                    "name": user.handle,
                    "team_id": user.team_id,
                },
                "enterprise": None,
                "is_enterprise_install": False,
                **details,
            }
        )

    @contextmanager
    def _judging(self, kind: str) -> Iterator[None]:
        """To the person, an ack that Slack refuses is the same as none."""
        try:
            with self._workspace.lock:
                yield
                self._workspace.lock.notify_all()
        except Violation as violation:
            self._workspace.reject(f"{kind} ack", violation)
            raise NoAck(f"Slack refused the ack: {'; '.join(violation.problems)}") from violation
