"""One call to Tedee. Nothing is retried here: the caller knows whether that is safe."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from itertools import count
from typing import Any, TypeVar
from urllib.parse import urlencode

import httpx
from pydantic import TypeAdapter, ValidationError

from bot.access.causes import Because
from bot.network import cause_of
from bot.tedee.errors import Conflict, MissingScope, NoRights, Rejected, Scope, Unavailable
from bot.tedee.replies import result_of, time_of

T = TypeVar("T")
log = logging.getLogger(__name__)

PAGE = 100
# Every sync gets these, so they are not worth a line in the log.
_ROUTINE = (httpx.codes.OK, httpx.codes.NO_CONTENT, httpx.codes.NOT_MODIFIED)


@dataclass(frozen=True)
class Connection:
    """`before_call` runs before every HTTP request, and may raise to stop it. `heard_time` gets Tedee's clock."""

    http: httpx.Client
    before_call: Callable[[], None] = lambda: None
    heard_time: Callable[[datetime | None], None] = lambda _: None

    def pages(
        self, shape: type[T], path: str, items_of: Callable[[T], list[Any]], scope: Scope | None = None, **query: str
    ) -> Iterator[Any]:
        previous = None
        for page in count(1):
            items = items_of(self.get(shape, path, scope, **query, page=page, itemsPerPage=PAGE))
            if items == previous:  # Tedee ignores the page's number, so the rest cannot be read.
                raise Unavailable(Because.UNREADABLE_REPLY)
            yield from items
            if len(items) < PAGE:
                return
            previous = items

    def get(self, shape: type[T], path: str, scope: Scope | None = None, /, **query: str | int) -> T:
        try:
            return parse(shape, self.call("GET", path, scope, params=query)[0])
        except (Rejected, Conflict) as error:  # These are verdicts on a write, and callers give up its terms.
            raise NoRights(Because.READ_REFUSED) from error

    def call(self, method: str, path: str, scope: Scope | None = None, **options: Any) -> tuple[Any, str | None]:
        """The result and the correlation id. `scope` is the optional one that the call needs, if any."""
        response = self.send(method, path, **options)
        if scope and response.status_code == httpx.codes.FORBIDDEN:
            raise MissingScope(scope)
        return result_of(response), correlation_id(response)

    def send(
        self, method: str, path: str, params: Mapping[str, object] | None = None, **options: Any
    ) -> httpx.Response:
        # httpx would parse the address again for each part that it adds.
        url = str(self.http.base_url).rstrip("/") + f"/{path}" + (f"?{urlencode(params)}" if params else "")
        self.before_call()
        try:
            response = self.http.request(method, url, **options)
        except httpx.HTTPError as error:
            log.warning("%s %s: %s", method, path, cause_of(error))
            raise Unavailable(Because.NO_ANSWER) from error
        self.heard_time(time_of(response))
        level = logging.DEBUG if method == "GET" and response.status_code in _ROUTINE else logging.INFO
        log.log(level, "%s %s: %s (correlation id %s)", method, path, response.status_code, correlation_id(response))
        return response


def correlation_id(response: httpx.Response) -> str | None:
    found: str | None = response.headers.get("X-Correlation-ID")
    return found


_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def parse(shape: type[T], value: object) -> T:
    with suppress(ValidationError):  # It quotes the reply, which may hold a secret, so it is not chained.
        parsed: T = _adapter(shape).validate_python(value)
        return parsed
    raise Unavailable(Because.UNREADABLE_REPLY)
