"""The HTTP server: health, metrics and, in HTTP mode, Slack's requests."""

import socket
import threading
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from prometheus_client import CONTENT_TYPE_LATEST
from waitress import wasyncore
from waitress.server import create_server

from bot.slack.manifest import EVENTS_PATH

LARGEST_BODY = 1_000_000
THREADS = 16


def routes(
    problems: Callable[[], list[str]], metrics: Callable[[], bytes], slack: WSGIApplication | None
) -> WSGIApplication:
    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def reply(status: str, body: bytes, content_type: str = "text/plain; charset=utf-8") -> list[bytes]:
            start_response(status, [("Content-Type", content_type)])
            return [body]

        match environ["REQUEST_METHOD"], environ["PATH_INFO"]:
            case "GET" | "HEAD", "/healthz":
                found = problems()
                return reply("503 Service Unavailable" if found else "200 OK", "\n".join(found or ["ok"]).encode())
            case "GET", "/metrics":
                return reply("200 OK", metrics(), CONTENT_TYPE_LATEST)
            case "POST", path if slack and path == EVENTS_PATH:
                try:
                    int(environ.get("HTTP_X_SLACK_REQUEST_TIMESTAMP", ""))
                    return slack(environ, start_response)
                except ValueError:  # Bolt parses the timestamp and the body before it checks the signature.
                    return reply("401 Unauthorized", b"This is not a signed request from Slack.")
        return reply("404 Not Found", b"Not found.")

    return application


class WebServer:
    def __init__(self, application: WSGIApplication, host: str, port: int) -> None:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        self.url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        self._sockets: dict[int, Any] = {}
        self._server: Any = create_server(
            application,
            map=self._sockets,
            sockets=[listener],
            threads=THREADS,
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
            self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
            self.thread.join(1)
        else:
            wasyncore.close_all(self._sockets)
