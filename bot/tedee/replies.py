"""Telling success from each kind of failure in Tedee's replies."""

import re
from datetime import timedelta
from typing import Any

import httpx

from bot.tedee.errors import (
    ALREADY_THERE,
    Conflict,
    NoRights,
    NotFound,
    RateLimited,
    Unauthorized,
    Unavailable,
    refusal,
)

UNREADABLE = "Tedee sent an answer that the bot cannot read."


def result_of(response: httpx.Response) -> Any:
    """The reply's `result`, or the reply itself where Tedee does not wrap it."""
    status = response.status_code
    if status == 429:
        seconds = response.headers.get("Retry-After", "")
        wait = min(max(int(seconds), 1), 86400) if seconds.isdecimal() else 60
        raise RateLimited(timedelta(seconds=wait))
    if status == 401:
        raise Unauthorized
    if status >= 500 or status == 408 or response.is_redirect:
        raise Unavailable(f"Tedee is having trouble (error {status}).")
    if status == 204:
        return None
    try:
        body = response.json()
    except ValueError:
        body = None
    result = body.get("result", body) if isinstance(body, dict) else body
    parts = [part for part in (result, body) if isinstance(part, dict)]
    if response.is_error or any(part.get("success") is False for part in parts):
        raise _failure(status, parts)
    if body is None:
        raise Unavailable(UNREADABLE)
    return result


def _failure(status: int, parts: list[dict[str, Any]]) -> Exception:
    """An error code says more than the status, so it comes first."""
    error: dict[str, Any] = next((part["error"] for part in parts if isinstance(part.get("error"), dict)), {})
    listed = parts[-1].get("errorMessages") if parts else None
    message = str(error.get("message") or "; ".join(map(str, listed or [])))
    if code := re.fullmatch("[0-9]+", str(error.get("code"))):
        return refusal(int(code[0]), message)
    if status == 403:
        return NoRights("The bot's Tedee account is not an active Admin there, or its key lacks a scope.")
    if status == 404:
        return NotFound("Tedee cannot find the door or its record.")
    if status == 409:
        return Conflict(ALREADY_THERE)
    return refusal(None, message) if parts else Unavailable(UNREADABLE)
