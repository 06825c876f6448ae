"""Tedee's front door: authorization, the hourly limit, faults and the log of calls."""

import json
import math
import threading
import uuid
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from typing import Any, Literal

from bot.sandbox.server import HttpRequest, HttpResponse, LoopbackServer
from bot.sandbox.tedee.doorstep import Doorstep
from bot.sandbox.tedee.faults import Fault, take_fault
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.reading import ASSUMED, Reading
from bot.sandbox.tedee.replies import HttpError, Refusal
from bot.sandbox.tedee.routes import EVERY_SCOPE, route

_BASE = "/api/v37"
_PROXY_PAGE = HttpResponse(200, b"<html><h1>Back soon</h1></html>", {"Content-Type": "text/html"})

Phase = Literal["before", "after"]


@dataclass
class Call:
    """`path` leaves out the base and the query. `status` is None until answered, and after a hang-up."""

    at: datetime
    method: str
    path: str
    body: Any
    status: int | None = None


class SimulatedTedee(Doorstep):
    """Tedee's cloud on a loopback port, listening from the moment that it is made."""

    personal_key = "sandbx.personal-key-for-simulated-doors"
    access_token = "sandbox-access-token-for-simulated-doors"

    def __init__(self, clock: Callable[[], datetime], reading: Reading = ASSUMED) -> None:
        super().__init__(clock, reading)
        self.scopes = set(EVERY_SCOPE)
        self.key_expired = False
        self.down = False
        self.latency = 0.0
        self.hourly_limit = 700
        self.calls: list[Call] = []
        # Run outside the lock: before a call's effect, and between its effect and its reply.
        self.on_call: list[Callable[[Phase, Call], None]] = []
        self._faults: list[Fault] = []
        self._calls_by_hour: Counter[datetime] = Counter()
        self._limited_until: datetime | None = None
        self._stopped = threading.Event()
        self._server = LoopbackServer(self._answer)
        self.url = self._server.url + _BASE

    def stop(self) -> None:
        self._stopped.set()
        self._server.stop()

    def inject(self, fault: Fault) -> None:
        with self.lock:
            self._faults.append(fault)

    def clear_faults(self) -> None:
        with self.lock:
            self._faults.clear()
            self._limited_until = None

    def _answer(self, request: HttpRequest) -> HttpResponse | None:
        path = request.path[len(_BASE) :] if _under_base(request) else request.path
        call = Call(self.clock(), request.method, path, _json_body(request))
        self.calls.append(call)
        if self._stopped.wait(self.latency):
            return None
        self._announce("before", call)
        response = self._outcome(request, call)
        call.status = response.status if response else None
        self._announce("after", call)
        if response is None:
            return None
        date = format_datetime(self.clock().astimezone(UTC), usegmt=True)
        return replace(response, headers={**response.headers, "Date": date, "X-Correlation-ID": str(uuid.uuid4())})

    def _announce(self, phase: Phase, call: Call) -> None:
        for listener in tuple(self.on_call):
            listener(phase, call)

    def _outcome(self, request: HttpRequest, call: Call) -> HttpResponse | None:
        try:
            with self.lock:
                self._admit(request)
                fault = take_fault(self._faults, call.method, call.path)
        except HttpError as error:
            return error.response
        return self._misbehave(fault, request, call) if fault else self._carry_out(request, call)

    def _admit(self, request: HttpRequest) -> None:
        if self.down:
            raise HttpError(503, "The service is unavailable.")
        accepted = (f"PersonalKey {self.personal_key}", f"Bearer {self.access_token}")
        if self.key_expired or request.headers.get("Authorization") not in accepted:
            raise HttpError(401, "The key or token is not valid.")
        now = self.clock()
        hour = now.replace(minute=0, second=0, microsecond=0)
        if self._limited_until and now < self._limited_until:
            raise _too_many(self._limited_until - now)
        if self._calls_by_hour[hour] >= self.hourly_limit:
            raise _too_many(hour + timedelta(hours=1) - now)
        self._calls_by_hour[hour] += 1

    def _carry_out(self, request: HttpRequest, call: Call) -> HttpResponse:
        try:
            if not _under_base(request):
                raise HttpError(404, "No such version of the API.")
            with self.lock:
                return route(self, call.method, call.path, Query(request.query, call.body), self.scopes)
        except HttpError as error:
            return error.response
        except Refusal as refusal:
            return refusal.response(call.method, self.reading)

    def _misbehave(self, fault: Fault, request: HttpRequest, call: Call) -> HttpResponse | None:
        if fault.kind in ("lost_reply", "error_after_write", "lock_late"):
            self._carry_out(request, call)
        match fault.kind:
            case "timeout":
                self._stopped.wait(fault.seconds)
                return None
            case "lost_reply":
                return None
            case "server_error" | "error_after_write":
                return HttpError(500, "Something went wrong.").response
            case "lock_silent" | "lock_late":
                return HttpError(408, "The device did not answer in time.").response
            case "lock_busy":
                return HttpError(409, "The device is busy with another call.").response
            case "not_json":
                return _PROXY_PAGE
            case "refuse":
                return Refusal(fault.code).response(call.method, self.reading)
            case "rate_limit":
                wait = timedelta(seconds=fault.seconds)
                self._limited_until = self.clock() + wait
                return _too_many(wait).response


def _under_base(request: HttpRequest) -> bool:
    return request.path.lower().startswith(_BASE + "/")


def _json_body(request: HttpRequest) -> object:
    try:
        return json.loads(request.body) if "json" in request.headers.get_content_type() else None
    except ValueError:
        return None


def _too_many(wait: timedelta) -> HttpError:
    return HttpError(429, "Too many calls.", {"Retry-After": str(math.ceil(wait.total_seconds()))})
