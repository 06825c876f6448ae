"""Why a request or a grant is in its state. A cause is stored as a value, and put into words when it is shown."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum, auto


class Because(StrEnum):
    """The values are stored, so they must never change."""

    # A request was closed.
    DENIED = auto()
    WITHDRAWN = auto()
    UNDECIDED = auto()
    WINDOW_PASSED = auto()
    OUTDATED = auto()
    RECORD_GONE = auto()
    INELIGIBLE = auto()
    NO_RULE = auto()
    NO_TEAM = auto()
    RULES_DIFFER = auto()
    TOO_FEW_APPROVERS = auto()
    RESTORED = auto()
    # Access was ended, or is held.
    REVOKED = auto()
    LEFT = auto()
    OFFBOARDED = auto()
    HOST_OFFBOARDED = auto()
    MOVED = auto()
    LEFT_TEAM = auto()
    REPLACED = auto()
    UNDONE = auto()
    CHANGED_IN_TEDEE = auto()
    FENCED = auto()
    STALE = auto()
    MISSED = auto()
    BARRED = auto()
    NO_KEYPAD = auto()
    NO_LINKS = auto()
    LINK_SHARED = auto()
    LINK_DIFFERS = auto()
    CHECKING = auto()
    NOT_IN_TEDEE = auto()
    # Tedee does not do what the bot asks.
    NO_ANSWER = auto()
    SERVER_ERROR = auto()
    UNREADABLE_REPLY = auto()
    UNREADABLE_RECORD = auto()
    NO_CALLS_LEFT = auto()
    KEY_REFUSED = auto()
    NOT_ALLOWED = auto()
    SCOPE_MISSING = auto()
    READ_REFUSED = auto()
    NOT_FOUND = auto()
    ALREADY_THERE = auto()
    REJECTED = auto()
    DOOR_UNMANAGED = auto()
    DOOR_GONE = auto()
    LIST_CUT = auto()
    LOCK_SILENT = auto()
    LOCK_BUSY = auto()
    LOCK_OFFLINE = auto()
    LOCK_FULL = auto()
    PIN_TAKEN = auto()
    PIN_REFUSED = auto()
    INVITED = auto()
    # Format 1 stored a sentence, which is kept as it was.
    AS_WRITTEN = auto()


@dataclass(frozen=True)
class Cause:
    """`by` is a Slack id. `text` is what someone else wrote: a person's reason, a name, or Tedee's message."""

    kind: Because
    by: str | None = None
    text: str = ""
    # A request's number, a count, or Tedee's status or error code.
    number: int | None = None
    at: datetime | None = None
    length: timedelta | None = None

    @property
    def is_offboarding(self) -> bool:
        return self.kind in (Because.OFFBOARDED, Because.HOST_OFFBOARDED)

    @property
    def revoked_by(self) -> str | None:
        """Nobody revokes when someone leaves Slack or changes their address."""
        return self.by if self.kind is Because.REVOKED or self.is_offboarding else None
