"""Socket Mode: the app connects to Slack, and payloads and acks travel in envelopes."""

import json
import logging
import secrets
import threading
import time
import uuid
from contextlib import suppress
from typing import Any

from websockets.exceptions import ConnectionClosed
from websockets.frames import CloseCode
from websockets.http11 import Request, Response
from websockets.sync.server import Server, ServerConnection, serve

from bot.sandbox.slack.directory import APP_ID, Json
from bot.sandbox.slack.errors import NoAck, Violation
from bot.sandbox.slack.workspace import DEADLINE_SECONDS, Workspace

MAX_CONNECTIONS = 10

# Connections are refused and cut on purpose here, and the library would log each one.
_SILENT = logging.Logger(__name__, logging.CRITICAL)


class SocketMode:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._server: Server | None = None
        self._unused_paths: set[str] = set()
        self._connections: list[ServerConnection] = []
        self._awaited: dict[str, Json | None] = {}

    @property
    def connected(self) -> bool:
        return bool(self._connections)

    def new_url(self) -> str:
        with self._workspace.lock:
            self._server = self._server or self._listen()
            path = f"/link/?ticket={secrets.token_hex(12)}"
            self._unused_paths.add(path)
            return f"ws://127.0.0.1:{self._server.socket.getsockname()[1]}{path}"

    def exchange(self, kind: str, payload: Json, retry: int = 0) -> Any:
        """Sends one envelope and returns the payload of its ack."""
        deadline = time.monotonic() + DEADLINE_SECONDS
        envelope_id = str(uuid.uuid4())
        envelope = {"envelope_id": envelope_id, "type": kind, "payload": payload}
        more = {"retry_attempt": retry, "retry_reason": "timeout" if retry else ""} if kind == "events_api" else {}
        with self._workspace.lock:
            if not self._workspace.wait_for(lambda: self._connections):
                raise NoAck("The app has no Socket Mode connection.")
            connection = self._connections[-1]
            self._awaited[envelope_id] = None
        with suppress(ConnectionClosed):
            connection.send(json.dumps({**envelope, **more, "accepts_response_payload": kind != "events_api"}))
        with self._workspace.lock:
            self._workspace.wait_for(lambda: self._awaited[envelope_id], deadline - time.monotonic())
            ack = self._awaited.pop(envelope_id)
        if ack is None:
            raise NoAck("The app did not acknowledge within 3 seconds.")
        return ack.get("payload")

    def drop_connections(self) -> None:
        """Says `disconnect` first, as Slack does, so that the app tries to come back at once."""
        for connection in self._take_connections():
            with suppress(ConnectionClosed):
                connection.send(json.dumps({"type": "disconnect", "reason": "refresh_requested"}))
            connection.close(CloseCode.GOING_AWAY)

    def stop(self) -> None:
        for connection in self._take_connections():
            connection.close(CloseCode.GOING_AWAY)
        if self._server:
            # Shutting down polls for its handlers' end, which is too slow to wait for.
            threading.Thread(target=self._server.shutdown, name="sandbox-socket-stop", daemon=True).start()

    def _take_connections(self) -> list[ServerConnection]:
        with self._workspace.lock:
            taken, self._connections = self._connections, []
        return taken

    def _listen(self) -> Server:
        server = serve(
            self._converse,
            "127.0.0.1",
            0,
            process_request=self._screen,
            compression=None,
            ping_interval=None,
            close_timeout=0.005,  # slack_sdk never answers a close frame.
            logger=_SILENT,
        )
        threading.Thread(target=server.serve_forever, name="sandbox-socket", daemon=True).start()
        return server

    def _screen(self, connection: ServerConnection, request: Request) -> Response | None:
        with self._workspace.lock:
            full = len(self._connections) >= MAX_CONNECTIONS
            if full or self._workspace.refuse_connections or self._workspace.down:
                return connection.respond(503, "Service Unavailable")
            if request.path not in self._unused_paths:
                return connection.respond(401, "Each address from apps.connections.open works once.")
            self._unused_paths.remove(request.path)
        return None

    def _converse(self, connection: ServerConnection) -> None:
        with suppress(ConnectionClosed):
            hello = {"num_connections": len(self._connections) + 1, "connection_info": {"app_id": APP_ID}}
            connection.send(json.dumps({"type": "hello", **hello}))
            with self._workspace.lock:
                self._connections.append(connection)
                self._workspace.lock.notify_all()
            for frame in connection:
                self._receive(frame)
        with self._workspace.lock, suppress(ValueError):
            self._connections.remove(connection)

    def _receive(self, frame: str | bytes) -> None:
        try:
            ack = json.loads(frame)
            envelope_id = str(ack["envelope_id"])
        except (ValueError, TypeError, KeyError):
            self._workspace.reject("Socket Mode", Violation("invalid_ack", f"{frame!r:.80} is not an ack"))
            return
        with self._workspace.lock:
            if envelope_id in self._awaited:
                self._awaited[envelope_id] = ack
                self._workspace.lock.notify_all()
