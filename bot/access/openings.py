"""What happened at a door."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum, auto

from bot.access.people import Means, Principal


class How(StrEnum):
    """The values are stored, so they must never change."""

    APP = auto()
    FINGERPRINT = auto()
    PIN = auto()
    LINK = auto()
    # The knob, the key or the lock's button, which cannot be told from someone going out.
    HAND = auto()
    # HomeKit, Matter or the bridge's own API, none of which goes by Tedee's records.
    SMART_HOME = auto()
    UNNAMED = auto()


class Result(StrEnum):
    OPENED = auto()
    WRONG_PIN = auto()
    OUT_OF_HOURS = auto()


@dataclass(frozen=True)
class Opening:
    """An opening, or a try that was refused. `label` is the PIN's alias or the link's name, if Tedee gave it."""

    id: str
    door_id: int
    at: datetime
    how: How
    result: Result = Result.OPENED
    user_id: int | None = None
    # People choose their own names in Tedee, so this identifies nobody.
    user_name: str | None = None
    label: str | None = None

    @property
    def opened(self) -> bool:
        return self.result is Result.OPENED

    @property
    def account(self) -> int | None:
        """The user whose own access it took, if it took anyone's."""
        return self.user_id if self.how in (How.APP, How.FINGERPRINT, How.UNNAMED) else None

    @property
    def secret(self) -> Means | None:
        return {How.PIN: Means.PIN, How.LINK: Means.LINK}.get(self.how)


class Basis(StrEnum):
    """What the bot knows of the access behind an opening. The values are stored."""

    ALLOWED = auto()
    NO_ACCESS = auto()
    UNCERTAIN = auto()
    # It was refused, or takes no access that Tedee lists.
    NOT_NEEDED = auto()


@dataclass(frozen=True)
class Entry:
    """An opening in the door log. `basis` is None until it has been set against the access of its moment."""

    opening: Opening
    basis: Basis | None = None
    person: Principal | None = None
    # Whose record it came under: the person's own, a group's, a PIN's or a link's.
    via: Principal | None = None
    request_id: int | None = None
    # The number by which people know that request: its own, or its batch's.
    card: int | None = None
    # The Slack id of whoever asked for it, if it is a visitor's.
    host: str | None = None
    # Tedee did not name the PIN or link, but only one was valid.
    inferred: bool = False
    reported: bool = False


@dataclass(frozen=True)
class Usage:
    """When an access last opened a door, and since when the door's log is whole."""

    last: datetime | None
    since: datetime | None
