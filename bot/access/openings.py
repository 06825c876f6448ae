"""What happened at a door."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum, auto


class Means(StrEnum):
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
    means: Means
    result: Result = Result.OPENED
    user_id: int | None = None
    # People choose their own names in Tedee, so this identifies nobody.
    user_name: str | None = None
    label: str | None = None
