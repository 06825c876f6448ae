"""Failures that can be scheduled for Web API calls."""

from dataclasses import dataclass
from typing import Literal, get_args

Kind = Literal["server_error", "rate_limit", "lost_reply", "error"]


@dataclass(frozen=True)
class Fault:
    """Lets `skip` calls of `method` pass, then fails `times` of them. No method means every method."""

    kind: Kind
    method: str | None = None
    times: int = 1
    skip: int = 0
    seconds: int = 1
    error: str = "internal_error"
    after_effect: bool = False

    def __post_init__(self) -> None:
        if self.kind not in get_args(Kind):
            raise ValueError(f"A fault's kind is one of {get_args(Kind)}, not {self.kind!r}.")

    @property
    def takes_effect(self) -> bool:
        return self.kind == "lost_reply" or self.after_effect


@dataclass
class ScheduledFault:
    fault: Fault
    calls_seen: int = 0

    def strikes(self, method: str) -> bool:
        """Counts a call, and says whether it is one of those that fail."""
        if self.fault.method not in (None, method):
            return False
        self.calls_seen += 1
        return 0 < self.calls_seen - self.fault.skip <= self.fault.times
