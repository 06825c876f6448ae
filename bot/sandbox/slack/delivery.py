"""Carries a payload to the app, as a signed HTTP request or over Socket Mode, and brings back the ack."""

import hashlib
import hmac
import json
import secrets
import time
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from typing import Any
from urllib.parse import urlencode, urlsplit

from bot.sandbox.slack.directory import APP_ID, BOT_USER_ID, TEAM_ID, Json
from bot.sandbox.slack.errors import NoAck
from bot.sandbox.slack.socket_mode import SocketMode
from bot.sandbox.slack.workspace import DEADLINE_SECONDS, Workspace

MAX_RETRIES = 3

_FORM = "application/x-www-form-urlencoded"
_AUTHORIZATION = {
    "enterprise_id": None,
    "team_id": TEAM_ID,
    "user_id": BOT_USER_ID,
    "is_bot": True,
    "is_enterprise_install": False,
}


@dataclass
class _Sent:
    payload: Json
    retries: int = 0


class Delivery:
    def __init__(self, workspace: Workspace, socket_mode: SocketMode) -> None:
        self._workspace = workspace
        self._socket_mode = socket_mode
        self._posts: dict[str, _Sent] = {}

    @property
    def has_route(self) -> bool:
        return self._workspace.request_url is not None or self._socket_mode.connected

    def command(self, payload: Json) -> Any:
        return self._send("slash_commands", payload, urlencode(payload), _FORM)

    def interaction(self, payload: Json) -> Any:
        return self._send("interactive", payload, urlencode({"payload": json.dumps(payload)}), _FORM)

    def event(self, event: Json) -> None:
        payload = self._wrap(event)
        if event["type"] == "message" and "subtype" not in event:
            self._posts[event["ts"]] = _Sent(payload)
        self._send_event(payload)

    def retry(self, message_ts: str) -> None:
        sent = self._posts.get(message_ts)
        if sent is None or sent.retries >= MAX_RETRIES:
            raise LookupError(f"Slack retries only an event that it has sent, and at most {MAX_RETRIES} times.")
        sent.retries += 1
        self._send_event(sent.payload, sent.retries)

    def _wrap(self, event: Json) -> Json:
        return {
            "type": "event_callback",
            "team_id": TEAM_ID,
            "api_app_id": APP_ID,
            "event": {"event_ts": self._workspace.new_ts()} | event,
            "event_id": "Ev" + secrets.token_hex(6).upper(),
            "event_time": int(self._workspace.clock().timestamp()),
            "authorizations": [_AUTHORIZATION],
            "is_ext_shared_channel": False,
        }

    def _send_event(self, payload: Json, retry: int = 0) -> None:
        self._send("events_api", payload, json.dumps(payload), "application/json", retry)

    def _send(self, kind: str, payload: Json, body: str, content_type: str, retry: int = 0) -> Any:
        url = self._workspace.request_url
        if url is None:
            return self._socket_mode.exchange(kind, payload, retry)
        again = {"X-Slack-Retry-Num": str(retry), "X-Slack-Retry-Reason": "http_timeout"} if retry else {}
        answer = _post(url, body, {"Content-Type": content_type, **again, **self._signature(body)})
        try:
            return json.loads(answer) if answer.startswith("{") else answer and {"text": answer}
        except ValueError:
            return {"text": answer}

    def _signature(self, body: str) -> dict[str, str]:
        # Real time, whatever the sandbox clock says: Bolt compares the timestamp with the system's.
        timestamp = str(int(time.time()))
        secret = self._workspace.signing_secret.encode()
        digest = hmac.new(secret, f"v0:{timestamp}:{body}".encode(), hashlib.sha256).hexdigest()
        return {"X-Slack-Request-Timestamp": timestamp, "X-Slack-Signature": f"v0={digest}"}


def _post(url: str, body: str, headers: dict[str, str]) -> str:
    target = urlsplit(url)
    connection = HTTPConnection(target.netloc, timeout=DEADLINE_SECONDS)
    try:
        connection.request("POST", target.path or "/", body.encode(), headers)
        response = connection.getresponse()
        answer = response.read().decode(errors="replace")
    except (OSError, HTTPException) as error:
        raise NoAck(f"The app did not acknowledge: {error!r}") from error
    finally:
        connection.close()
    if response.status != 200:
        raise NoAck(f"The app answered {response.status}: {answer:.200}")
    return answer
