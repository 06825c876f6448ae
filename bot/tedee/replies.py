"""Telling success from each kind of failure in Tedee's replies."""

import re
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from typing import Any

import httpx

from bot.access.causes import Because
from bot.tedee.errors import (
    Conflict,
    NoRights,
    NotFound,
    RateLimited,
    Unauthorized,
    Unavailable,
    refusal,
)


def result_of(response: httpx.Response) -> Any:
    """The reply's `result`, or the reply itself where Tedee does not wrap it."""
    status = response.status_code
    if status == 429:
        seconds = response.headers.get("Retry-After", "")
        wait = min(max(int(seconds), 1), 86400) if seconds.isdecimal() else 60
        raise RateLimited(timedelta(seconds=wait))
    if status == 401:
        raise Unauthorized(Because.KEY_REFUSED)
    if status >= 500 or status == 408 or response.is_redirect:
        raise Unavailable(Because.SERVER_ERROR, number=status)
    if status == 204:
        return None
    try:
        body = response.json()
    except ValueError:
        body = None
    result = body.get("result", body) if isinstance(body, dict) else body
    parts = [part for part in (result, body) if isinstance(part, dict)]
    # Under 207 each row has its own verdict.
    if response.is_error or (status != 207 and any(part.get("success") is False for part in parts)):
        raise _failure(status, parts)
    if body is None:
        raise Unavailable(Because.UNREADABLE_REPLY)
    return result


def time_of(response: httpx.Response) -> datetime | None:
    """What Tedee's clock showed, to the second."""
    try:
        at = parsedate_to_datetime(response.headers.get("Date", ""))
    except (ValueError, OverflowError):
        return None
    return at.replace(tzinfo=at.tzinfo or UTC)


def _failure(status: int, parts: list[dict[str, Any]]) -> Exception:
    """An error code says more than the status, so it comes first."""
    error: dict[str, Any] = next((part["error"] for part in parts if isinstance(part.get("error"), dict)), {})
    listed = parts[-1].get("errorMessages") if parts else None
    message = str(error.get("message") or "; ".join(map(str, listed or [])))
    message = re.sub(r"https?://\S+", "[link]", message)  # It could be one that opens a door.
    if code := re.fullmatch("[0-9]+", str(error.get("code"))):
        return refusal(int(code[0]), message)
    if status == 403:
        return NoRights(Because.NOT_ALLOWED)
    if status == 404:
        return NotFound(Because.NOT_FOUND)
    if status == 409:
        return Conflict(Because.ALREADY_THERE)
    return refusal(None, message) if parts else Unavailable(Because.UNREADABLE_REPLY)
