"""The Socket Mode connection, and whether it is up."""

import logging
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from datetime import datetime, timedelta

from slack_bolt import App
from slack_bolt.adapter.socket_mode.builtin import SocketModeHandler
from slack_sdk.socket_mode.builtin import SocketModeClient
from slack_sdk.socket_mode.request import SocketModeRequest

from bot.slack.api import BAD_TOKEN, Slack, SlackDown, SlackError, SlackRefused, failure_of
from bot.workflow.retrying import backoff

log = logging.getLogger(__name__)

# Slack moves connections every few hours, so a short gap is normal.
_GRACE = timedelta(minutes=1)


class SocketConnection:
    def __init__(
        self,
        app: App,
        app_token: str,
        slack: Slack,
        now: Callable[[], datetime],
        answering: Callable[[], AbstractContextManager[None]],
        *,
        threads: int,
    ) -> None:
        class Handler(SocketModeHandler):
            def handle(self, client: SocketModeClient, req: SocketModeRequest) -> None:  # type: ignore[override]
                with answering():
                    super().handle(client, req)

        self._handler: SocketModeHandler = Handler(app, app_token, web_client=slack.client, concurrency=threads)
        self._addresses = Slack(slack.client.base_url, app_token, timeout=2, network=slack.network)
        self._now = now
        self._down_since: datetime | None = now() - _GRACE
        self._closed = threading.Event()
        client = self._handler.client
        client.on_message_listeners.append(self._heard)
        client.on_close_listeners.insert(0, self._lost)
        client.on_error_listeners.append(self._lost)

    def open(self) -> str | None:
        """Returns Slack's error code if the token is bad. It keeps trying; once up, the SDK does."""
        if error := self._connect():
            threading.Thread(target=self._keep_trying, args=(error,), name="socket-connect", daemon=True).start()
        return error.code if isinstance(error, SlackRefused) and error.code in BAD_TOKEN else None

    @property
    def down_for(self) -> timedelta | None:
        if self._handler.client.is_connected():
            self._down_since = None
            return None
        since = self._down_since = self._down_since or self._now()
        return self._now() - since

    @property
    def healthy(self) -> bool:
        return (self.down_for or timedelta()) < _GRACE

    def close(self) -> None:
        self._closed.set()
        # The SDK joins its threads one after another, which takes seconds.
        closing = threading.Thread(target=self._handler.close, daemon=True)
        closing.start()
        closing.join(1)

    def _connect(self) -> SlackError | None:
        try:
            # Left to fetch the address itself, the SDK sleeps through a rate limit, and the workers could not start.
            self._aim_at(self._addresses.call("apps.connections.open")["url"])
            self._handler.connect()
        except Exception as error:
            failure = error if isinstance(error, SlackError) else failure_of(error)
            log.warning("Socket Mode could not connect: %s", failure)
            return failure
        return None

    def _aim_at(self, url: str) -> None:
        """The SDK does not know NO_PROXY, and logs the proxy's address, so the password goes in a header."""
        client, proxy = self._handler.client, self._addresses.network.proxy_for(url, either=True)
        client.wss_uri = url
        client.proxy, client.proxy_headers = (f"http://{proxy.address}", proxy.headers) if proxy else (None, None)

    def _keep_trying(self, error: SlackError | None) -> None:
        attempts = 0
        while error:
            asked = error.wait if isinstance(error, SlackDown) else None
            if self._closed.wait((asked or backoff(attempts, _GRACE)).total_seconds()):
                return
            error, attempts = self._connect(), attempts + 1

    def _heard(self, _message: str) -> None:
        self._down_since = None

    def _lost(self, *_cause: object) -> None:
        self._down_since = self._down_since or self._now()
