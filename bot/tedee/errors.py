"""What can go wrong in a call to Tedee. Each message is fit to show to a person."""

from datetime import timedelta

ALREADY_THERE = "Tedee says that there already is an access or an invitation, but does not list it."
LIMIT_USED_UP = "Tedee's hourly limit on calls is used up."
_CONFLICTS = {1003, 1004, 1007, 1009, 1010}
_CAUSES = {
    1000: "Tedee refused the level or the times as invalid.",
    1001: "That level is above the level of the bot's own Tedee account on this door.",
    1002: "That person owns this door in Tedee, so their access cannot be changed.",
    1005: "This door is in no Tedee organization, so groups cannot be given access to it.",
    1006: "That group no longer exists in Tedee.",
    1008: "That address is the bot's own Tedee account, which cannot change its own access.",
}


class TedeeError(Exception):
    """Unless this is `Unavailable`, the call certainly changed nothing."""


class Unavailable(TedeeError):
    """No usable answer. A write may or may not have taken effect."""


class RateLimited(TedeeError):
    def __init__(self, wait: timedelta) -> None:
        super().__init__(LIMIT_USED_UP)
        self.wait = wait


class Unauthorized(TedeeError):
    def __init__(self) -> None:
        super().__init__("Tedee does not accept the bot's key. It may have expired: an admin must replace it.")


class NoRights(TedeeError):
    """The key lacks a scope, the account is not an active Admin there, or a read is refused."""


class NotFound(TedeeError):
    """The door, record or group is gone."""


class Conflict(TedeeError):
    """The principal already has a record."""


class Rejected(TedeeError):
    """Tedee will never take this write as it is."""


def refusal(code: int | None, message: str) -> TedeeError:
    if code in _CONFLICTS:
        return Conflict(ALREADY_THERE)
    return Rejected(_CAUSES.get(code or 0) or f"Tedee refused the change: {message[:200] or 'no reason given'}")
