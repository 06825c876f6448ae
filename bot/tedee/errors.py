"""What can go wrong in a call to Tedee."""

from datetime import timedelta
from enum import StrEnum

from bot.access.causes import Because, Cause
from bot.language.causes import said

_CONFLICTS = {1003, 1004, 1007, 1009, 1010}
# The record is that of the door's owner, or of the account itself.
_UNTOUCHABLE = {1002, 1008}


class Scope(StrEnum):
    """The scopes that only some features need."""

    GROUPS = "Organization.ReadWrite"
    LINKS = "AccessLink.ReadWrite"
    PINS = "Device.ReadWrite"
    ACTIVITY = "DeviceActivity.Read"


class TedeeError(Exception):
    """Unless this is `Unavailable`, the call certainly changed nothing."""

    def __init__(self, kind: Because, *, number: int | None = None, text: str = "") -> None:
        self.cause = Cause(kind, text=text, number=number)
        super().__init__(said(self.cause))


class Unavailable(TedeeError):
    """No usable answer. A write may or may not have taken effect."""


class LockUnavailable(Unavailable):
    """Tedee answers, but one lock is offline, busy or silent. Other doors can go on."""


class RateLimited(TedeeError):
    def __init__(self, wait: timedelta) -> None:
        super().__init__(Because.NO_CALLS_LEFT)
        self.wait = wait


class Unauthorized(TedeeError):
    """The key is not accepted."""


class NoRights(TedeeError):
    """The key lacks a scope, the account is not an active Admin there, or a read is refused."""


class MissingScope(NoRights):
    """The key lacks an optional scope, or the account the right that goes with it. Tedee does not say which."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(Because.SCOPE_MISSING, text=scope.value)


class NotFound(TedeeError):
    """The door, record or group is gone."""


class Pending(TedeeError):
    """It waits for a person to accept Tedee's invitation."""


class Conflict(TedeeError):
    """The principal already has a record, or the lock that PIN."""


class Rejected(TedeeError):
    """Tedee does not take this write as it is."""

    @property
    def untouchable(self) -> bool:
        return self.cause.number in _UNTOUCHABLE


class LockFull(Rejected):
    """The lock holds as many PINs as it can."""


def refusal(code: int | None, message: str) -> TedeeError:
    if code in _CONFLICTS:
        return Conflict(Because.ALREADY_THERE)
    return Rejected(Because.REJECTED, number=code, text=message[:200])
