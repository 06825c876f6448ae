"""The loopback HTTP server under each simulator. Unlike a WSGI server, it can hang up without answering."""

import json
import socket
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass(frozen=True)
class HttpRequest:
    method: str
    path: str
    query: dict[str, str]
    headers: Message
    body: bytes


@dataclass(frozen=True)
class HttpResponse:
    status: int = 200
    body: bytes = b""
    headers: dict[str, str] = field(default_factory=dict)


def json_response(value: object, status: int = 200, headers: dict[str, str] | None = None) -> HttpResponse:
    return HttpResponse(status, json.dumps(value).encode(), {"Content-Type": "application/json", **(headers or {})})


class LoopbackServer(ThreadingHTTPServer):
    """Answers each request with `answer(request)`, or hangs up when that is None."""

    request_queue_size = 256

    def __init__(self, answer: Callable[[HttpRequest], HttpResponse | None], port: int = 0) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.answer = answer
        self.url = f"http://127.0.0.1:{self.server_port}"
        self._stopping = False
        threading.Thread(target=self._serve, name="sandbox-http", daemon=True).start()

    def _serve(self) -> None:
        while not self._stopping:
            self.handle_request()
        self.server_close()

    def stop(self) -> None:
        self._stopping = True
        with suppress(OSError):  # One last connection wakes the accepting thread.
            socket.create_connection(("127.0.0.1", self.server_port), timeout=1).close()


class _Handler(BaseHTTPRequestHandler):
    server: LoopbackServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    wbufsize = -1

    def handle(self) -> None:
        with suppress(ConnectionError):  # Clients time out and get killed on purpose here.
            super().handle()

    def finish(self) -> None:
        with suppress(ConnectionError):
            super().finish()

    def _dispatch(self) -> None:
        target = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        query = dict(parse_qsl(target.query))
        response = self.server.answer(HttpRequest(self.command, target.path, query, self.headers, body))
        if response is None:
            self.close_connection = True
            return
        self.send_response_only(response.status)  # `send_response` would add a Date in real time.
        for name, value in {**response.headers, "Content-Length": str(len(response.body))}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(response.body)

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = _dispatch

    def log_message(self, format: str, *args: object) -> None:
        pass
