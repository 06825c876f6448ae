"""Serves the page's files, its state and its actions, to this machine's own browser only."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from importlib.resources import files

from pydantic import ValidationError

from bot.sandbox.clock import SandboxClock
from bot.sandbox.page.actions import ACTION, Stage
from bot.sandbox.page.doors_pane import describe_doors
from bot.sandbox.page.slack_pane import describe_slack
from bot.sandbox.page.tour import Tour
from bot.sandbox.server import HttpRequest, HttpResponse, LoopbackServer, json_response
from bot.sandbox.slack import NoAck, SimulatedSlack
from bot.sandbox.tedee import SimulatedTedee

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
# Spelt out, because the `mimetypes` module trusts a Windows registry that often gets scripts wrong.
_MEDIA_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}


class DemoPage:
    """`settle` returns once the bot has done the work that is due."""

    def __init__(
        self,
        clock: SandboxClock,
        slack: SimulatedSlack,
        tedee: SimulatedTedee,
        *,
        port: int = 0,
        settle: Callable[[], None],
    ) -> None:
        self._stage = Stage(clock, slack, tedee, Tour(slack, tedee))
        self._settle = settle
        self._server = LoopbackServer(self._answer, port)
        self.url = self._server.url

    def stop(self) -> None:
        self._server.stop()

    def _answer(self, request: HttpRequest) -> HttpResponse:
        response = self._route(request) if _is_own(request) else _problem(403, "This page is for localhost.")
        return replace(response, headers={**response.headers, **_HEADERS})

    def _route(self, request: HttpRequest) -> HttpResponse:
        match request.method, request.path:
            case "GET", "/state":
                return self._state(request.query.get("person", ""))
            case "POST", "/act":
                return self._act(request.body)
            case "GET", path:
                return _static_file(path.removeprefix("/") or "index.html")
        return _problem(404, "Not found.")

    def _state(self, person: str) -> HttpResponse:
        if person not in self._stage.slack.users:
            return _problem(404, "There is no such person.")
        panes = describe_slack(self._stage.slack, person) | describe_doors(self._stage.tedee)
        return json_response(panes | {"done": self._stage.tour.done()})

    def _act(self, body: bytes) -> HttpResponse:
        try:
            outcome = ACTION.validate_json(body).perform(self._stage)
        except ValidationError as error:
            first = error.errors()[0]
            return _problem(400, f"{first['loc'][-1]}: {first['msg']}" if first["loc"] else first["msg"])
        except KeyError as error:
            return _problem(404, f"Not found: {error}.")
        except (LookupError, ValueError, PermissionError) as error:
            return _problem(400, str(error))
        except NoAck as error:
            return _problem(502, f"The bot did not answer Slack. {error}")
        self._settle()
        with suppress(NoAck):  # Events are best effort, and the action itself has worked.
            self._stage.slack.deliver_echoes()
        return json_response({"outcome": outcome})


def _is_own(request: HttpRequest) -> bool:
    """Another site can reach loopback too: by pointing its name here, or by posting from its own page."""
    host = request.headers.get("Host", "")
    local = re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", host)
    return bool(local) and request.headers.get("Origin") in (None, f"http://{host}")


def _static_file(name: str) -> HttpResponse:
    known = {file.name: file for file in (files("bot.sandbox.page") / "static").iterdir()}
    media_type = _MEDIA_TYPES.get(name.rpartition(".")[2])
    if name not in known or media_type is None:
        return _problem(404, "Not found.")
    return HttpResponse(200, known[name].read_bytes(), {"Content-Type": f"{media_type}; charset=utf-8"})


def _problem(status: int, message: str) -> HttpResponse:
    return json_response({"problem": message}, status)
