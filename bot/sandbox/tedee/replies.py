"""The envelope around Tedee's replies, and its two ways of saying no."""

from bot.sandbox.server import HttpResponse, json_response
from bot.sandbox.tedee.reading import Reading

_MESSAGES = {
    1000: "The terms are invalid.",
    1001: "The level is above the account's own.",
    1002: "The person owns the device.",
    1003: "The user already has access.",
    1004: "The user was already invited.",
    1005: "The device is in no organization.",
    1006: "There is no such group.",
    1007: "The group already has access.",
    1008: "The person is the account itself.",
    1009: "The group already has access.",
    1010: "The user already has access.",
}
_CONFLICTS = {1003, 1004, 1007, 1009, 1010}


class HttpError(Exception):
    """A failure that has a status and no error code."""

    def __init__(self, status: int, message: str, headers: dict[str, str] | None = None) -> None:
        super().__init__(message)
        self.response = json_response(_envelope(None, status, [message]), status, headers)


class Refusal(Exception):
    """A write that is turned down with one of Tedee's error codes."""

    def __init__(self, code: int) -> None:
        super().__init__(_MESSAGES.get(code, "The call was refused."))
        self.code = code

    def response(self, method: str, reading: Reading) -> HttpResponse:
        status = 201 if method == "POST" else 200
        if reading.codes_under_4xx:
            status = 409 if self.code in _CONFLICTS else 400
        nobody = dict.fromkeys(("id", "principalId", "principalType", "userEmail", "displayName"))
        outcome = {**nobody, "success": False, "error": {"code": self.code, "message": str(self)}}
        if not reading.wrapped_create:
            return json_response(outcome, status)
        return json_response(_envelope(outcome, status, [str(self)] if status >= 400 else []), status)


def wrapped(result: object, status: int = 200) -> HttpResponse:
    return json_response(_envelope(result, status, []), status)


def _envelope(result: object, status: int, errors: list[str]) -> dict[str, object]:
    return {"result": result, "success": not errors, "errorMessages": errors, "statusCode": status}
