"""Calls to Slack's Web API, with failures sorted by what the caller should do about them."""

import http.client
from collections.abc import Iterator
from contextlib import suppress
from datetime import timedelta
from typing import Any

from slack_sdk import WebClient
from slack_sdk.errors import SlackApiError, SlackClientError
from slack_sdk.web import SlackResponse
from slack_sdk.webhook import WebhookClient

from bot.network import DIRECT, Network, cause_of

BAD_TOKEN = {
    "invalid_auth",
    "not_authed",
    "account_inactive",
    "token_revoked",
    "token_expired",
    "not_allowed_token_type",
}
NO_SUCH_USER = {"user_not_found", "user_not_visible"}
BAD_CONTENT = {"msg_blocks_too_long", "msg_blocks_too_many", "msg_too_long", "invalid_blocks", "invalid_blocks_format"}
NO_USERGROUPS = {"plan_upgrade_required", "paid_teams_only"}
TOKEN_PATTERN = r"x(?:ox[a-z]|app)-[\w-]{8,}"
# Slack's own trouble, reported under status 200. The call may have taken effect.
_PASSING = {
    "internal_error",
    "fatal_error",
    "service_unavailable",
    "request_timeout",
    "update_failed",
    "message_limit_exceeded",
    "hash_conflict",
    "external_channel_migrating",
    "migration_in_progress",
    "org_login_required",
    "team_added_to_org",
}
# These take nested objects. The rest accept only a form.
_JSON_METHODS = ("chat.", "views.")


class SlackError(Exception):
    pass


class SlackDown(SlackError):
    """No usable answer, so the call may have taken effect. `wait` is set when Slack asked for one."""

    def __init__(self, cause: str, wait: timedelta | None = None) -> None:
        super().__init__(cause)
        self.wait = wait


class SlackRefused(SlackError):
    def __init__(self, code: str) -> None:
        super().__init__(code)
        self.code = code


class Slack:
    def __init__(self, url: str, token: str, *, timeout: int, network: Network = DIRECT) -> None:
        self.network = network
        # None until Slack has said either.
        self.token_accepted: bool | None = None
        # The SDK would send a post again when its reply is lost.
        self.client = WebClient(token, base_url=url, timeout=timeout, retry_handlers=[], **self._way_to(url))

    def call(self, method: str, **arguments: Any) -> SlackResponse:
        try:
            response = self._send(method, arguments)
        except SlackRefused as refused:
            if refused.code in BAD_TOKEN and self.token_accepted is not False:
                self._doubt_token(method)
            raise
        self.token_accepted = True
        return response

    def _doubt_token(self, method: str) -> None:
        """One refusal may be a bad moment at Slack, so the token is dead only if a test of it fails too."""
        if method == "auth.test":
            self.token_accepted = False
        elif method != "apps.connections.open":  # That one takes the other token.
            with suppress(SlackError):
                self.call("auth.test")

    def _send(self, method: str, arguments: dict[str, Any]) -> SlackResponse:
        given = {name: value for name, value in arguments.items() if value is not None}
        try:
            if method.startswith(_JSON_METHODS):
                return self.client.api_call(method, json=given)
            return self.client.api_call(method, params=given)
        except (OSError, UnicodeError, http.client.HTTPException, SlackClientError) as error:
            raise failure_of(error) from None

    def pages(self, method: str, key: str, **arguments: Any) -> Iterator[Any]:
        cursor = None
        while True:
            page = self.call(method, cursor=cursor, **arguments)
            yield from page[key]
            if not (cursor := next_cursor(page)):
                return

    def respond(self, response_url: str, message: dict[str, Any]) -> None:
        hook = WebhookClient(response_url, timeout=self.client.timeout, retry_handlers=[], **self._way_to(response_url))
        try:
            response = hook.send_dict(message)
        except (OSError, http.client.HTTPException) as error:
            raise failure_of(error) from None
        if response.status_code != 200:
            code = next((code for code in sorted(BAD_CONTENT) if code in response.body), None)
            raise SlackRefused(code) if code else SlackDown(f"error {response.status_code}")

    def _way_to(self, url: str) -> dict[str, Any]:
        proxy = self.network.proxy_for(url, either=True)
        return {"ssl": self.network.tls, "proxy": proxy.url if proxy else None}


def next_cursor(page: SlackResponse) -> str | None:
    metadata: dict[str, str] = page.get("response_metadata") or {}
    return metadata.get("next_cursor") or None


def header(response: SlackResponse, lower_name: str) -> str:
    return next((str(value) for name, value in response.headers.items() if name.lower() == lower_name), "")


def failure_of(error: Exception) -> SlackError:
    response = error.response if isinstance(error, SlackApiError) else None
    if not isinstance(response, SlackResponse):
        return SlackDown(cause_of(error))
    code = response.data.get("error") if isinstance(response.data, dict) else None
    if response.status_code == 429 or code in ("ratelimited", "rate_limited"):
        seconds = header(response, "retry-after")
        return SlackDown("rate limited", timedelta(seconds=int(seconds) if seconds.isdecimal() else 30))
    if response.status_code >= 500 or not code or code.startswith("Received a response in a non-JSON"):
        return SlackDown(f"error {response.status_code}")
    return SlackDown(code) if code in _PASSING else SlackRefused(code)
