"""The addresses at which the app can answer a command or a click later."""

import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.sandbox.slack.arguments import message_content
from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.errors import Violation
from bot.sandbox.slack.surfaces import Message
from bot.sandbox.slack.workspace import Workspace

PATH = "/respond/"
MAX_USES = 5
LIFETIME = timedelta(minutes=30)


@dataclass
class _Ticket:
    user_id: str
    channel_id: str
    original: Message | None
    issued: datetime
    uses: int = 0


def post_reply(workspace: Workspace, user_id: str, channel_id: str, reply: Json) -> Message:
    only_for = None if reply.get("response_type") == "in_channel" else user_id
    return workspace.post(channel_id, message_content(reply), only_for=only_for)


class ResponseUrls:
    def __init__(self, workspace: Workspace, server_url: str) -> None:
        self._workspace = workspace
        self._server_url = server_url
        self._tickets: dict[str, _Ticket] = {}

    def issue(self, user_id: str, channel_id: str, original: Message | None = None) -> str:
        path = PATH + secrets.token_hex(12)
        self._tickets[path] = _Ticket(user_id, channel_id, original, self._workspace.clock())
        return self._server_url + path

    def respond(self, path: str, reply: Json) -> Json:
        ticket = self._use(path)
        if reply.get("delete_original") in (True, "true"):
            if ticket.original:
                self._workspace.delete_message(ticket.original)
            if reply.get("text") or reply.get("blocks"):
                post_reply(self._workspace, ticket.user_id, ticket.channel_id, reply)
        elif ticket.original and reply.get("replace_original") in (True, "true"):
            self._workspace.rewrite(ticket.original, message_content(reply))
        else:
            post_reply(self._workspace, ticket.user_id, ticket.channel_id, reply)
        return {}

    def _use(self, path: str) -> _Ticket:
        ticket = self._tickets.get(path)
        if ticket is None:
            raise Violation("invalid_url", "this response_url was never handed out")
        if self._workspace.clock() - ticket.issued > LIFETIME:
            raise Violation("expired_url", "a response_url lasts 30 minutes")
        if ticket.uses >= MAX_USES:
            raise Violation("used_url", f"a response_url can be used {MAX_USES} times")
        ticket.uses += 1
        return ticket
