"""The HTTP server: health, metrics and, in HTTP mode, Slack's requests."""

import logging
import socket
import threading
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, suppress
from http import HTTPStatus
from itertools import chain
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from prometheus_client import CONTENT_TYPE_LATEST
from slack_bolt import App, BoltRequest
from slack_sdk.signature import SignatureVerifier
from waitress import wasyncore
from waitress.server import create_server
from waitress.task import ThreadedTaskDispatcher

from bot.slack.manifest import EVENTS_PATH

log = logging.getLogger(__name__)

LARGEST_BODY = 1_000_000
# Enough that a few slow calls to Slack hold nobody up. More would only queue for the interpreter, unfairly.
THREADS = 8
# Slack nests about a dozen levels.
_DEEPEST = 50
_HEADERS = {
    "content-type": "CONTENT_TYPE",
    "x-slack-request-timestamp": "HTTP_X_SLACK_REQUEST_TIMESTAMP",
    "x-slack-signature": "HTTP_X_SLACK_SIGNATURE",
}


def routes(
    problems: Callable[[], list[str]], metrics: Callable[[], bytes], slack: WSGIApplication | None
) -> WSGIApplication:
    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        match environ["REQUEST_METHOD"], environ["PATH_INFO"]:
            case "GET" | "HEAD", "/healthz":
                if found := problems():
                    return _reply(start_response, "503 Service Unavailable", "\n".join(found).encode())
                return _reply(start_response, "200 OK", b"ok")
            case "GET", "/metrics":
                return _reply(start_response, "200 OK", metrics(), CONTENT_TYPE_LATEST)
            case "POST", path if slack and path == EVENTS_PATH:
                return slack(environ, start_response)
        return _reply(start_response, "404 Not Found", b"Not found.")

    return application


def only_signed(slack: App, signing_secret: str) -> WSGIApplication:
    """Bolt checks the signature too, but only after parsing the body, and it crashes on a malformed one."""
    verifier = SignatureVerifier(signing_secret)

    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        body = environ["wsgi.input"].read()
        headers = {name: environ.get(key, "") for name, key in _HEADERS.items()}
        timestamp, signature = headers["x-slack-request-timestamp"], headers["x-slack-signature"]
        try:
            signed = verifier.is_valid(body, timestamp, signature)
        except (ValueError, TypeError, OverflowError):  # The SDK raises on some malformed headers.
            signed = False
        if signed and (request := _parsed(body, headers)):
            answer = slack.dispatch(request)
            status = f"{answer.status} {HTTPStatus(answer.status).phrase}"
            return _reply(start_response, status, answer.body.encode(), answer.first_headers()["content-type"])
        if signed:
            return _reply(start_response, "400 Bad Request", b"This is not a payload that Slack would send.")
        if b"ssl_check=1" in body.split(b"&"):  # Slack tests the certificate with this, and wants only a 200.
            return _reply(start_response, "200 OK", b"")
        if signature:
            log.warning("A request's signature is wrong. Check SLACK_SIGNING_SECRET and this machine's clock")
        return _reply(start_response, "401 Unauthorized", b"This is not a signed request from Slack.")

    return application


def within(context: Callable[[], AbstractContextManager[None]], inner: WSGIApplication) -> WSGIApplication:
    """The context lasts until the server has sent the body."""

    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with context():
            yield from inner(environ, start_response)

    return application


def _parsed(body: bytes, headers: dict[str, Any]) -> BoltRequest | None:
    """None if Bolt could not read it. It trusts the shape of whatever is signed."""
    try:
        request = BoltRequest(body=body.decode(), headers=headers)
    except (RecursionError, ValueError, TypeError, LookupError, AttributeError):
        return None
    return request if isinstance(request.body, dict) and _is_shallow(request.body) else None


def _is_shallow(payload: dict[str, Any]) -> bool:
    level: list[Any] = [payload]
    for _ in range(_DEEPEST):
        parts = (one.values() if isinstance(one, dict) else one for one in level)
        if not (level := [part for part in chain.from_iterable(parts) if isinstance(part, (dict, list))]):
            return True
    return False


def _reply(
    start_response: StartResponse, status: str, body: bytes, content_type: str = "text/plain; charset=utf-8"
) -> list[bytes]:
    start_response(status, [("Content-Type", content_type), ("Content-Length", str(len(body)))])
    return [body]


class _ThreadsOnDemand(ThreadedTaskDispatcher):
    """Threads take turns, and each has caches of its own, so no more are started than were ever needed at once."""

    def add_task(self, task: Any) -> None:
        with self.lock:
            running, busy = len(self.threads) - self.stop_count, self.active_count + len(self.queue)
        if 0 < running <= busy:
            self.set_thread_count(min(running + 1, THREADS))
        super().add_task(task)


class WebServer:
    def __init__(self, application: WSGIApplication, host: str, port: int) -> None:
        ipv6 = ":" in host
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ipv6 else socket.AF_INET)
        url_host = f"[{host}]" if ipv6 else host
        self.url = f"http://{url_host}:{listener.getsockname()[1]}"
        self._sockets: dict[int, Any] = {}
        threads = _ThreadsOnDemand()
        threads.queue_logger.setLevel(logging.ERROR)  # It would warn of each request that waits for a thread.
        threads.set_thread_count(1)
        self._server: Any = create_server(
            application,
            map=self._sockets,
            sockets=[listener],
            _dispatcher=threads,
            max_request_body_size=LARGEST_BODY,
            connection_limit=500,
            asyncore_loop_timeout=30,
            asyncore_use_poll=True,
        )
        self.thread = threading.Thread(target=self._server.run, name="http", daemon=True)

    def stop(self) -> None:
        """Let the requests under way finish, then close every socket from the server's own thread."""
        self._server.task_dispatcher.shutdown(timeout=2)
        if self.thread.is_alive():
            with suppress(OSError):  # The thread may be awake already, and close the trigger before it is pulled.
                self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
            self.thread.join(1)
        else:
            wasyncore.close_all(self._sockets)
