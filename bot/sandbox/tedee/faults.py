"""Failures that a test can line up for Tedee's next calls."""

from dataclasses import dataclass, replace
from typing import Literal, get_args

FaultKind = Literal[
    "timeout",  # Waits `seconds` of real time, then hangs up with no effect.
    "server_error",  # 500, with no effect.
    "not_json",  # 200 with an HTML page, with no effect.
    "lost_reply",  # Takes effect, then hangs up.
    "error_after_write",  # Takes effect, then answers 500.
    "lock_silent",  # 408, with no effect.
    "lock_late",  # Takes effect, then answers 408.
    "lock_busy",  # 409, with no effect.
    "refuse",  # Answers with the error `code`, delivered as the reading says.
    "rate_limit",  # 429 for this call and for every other in the next `seconds` of sandbox time.
]


@dataclass(frozen=True)
class Fault:
    """Strikes the next `times` calls that have this method and whose path contains `path`."""

    kind: FaultKind
    method: str | None = None
    path: str | None = None
    times: int = 1
    seconds: float = 0
    code: int = 1000

    def __post_init__(self) -> None:
        if self.kind not in get_args(FaultKind):
            raise ValueError(f"Unknown kind of fault: {self.kind!r}.")

    def strikes(self, method: str, path: str) -> bool:
        return self.times > 0 and self.method in (None, method) and (self.path or "").lower() in path.lower()


def take_fault(faults: list[Fault], method: str, path: str) -> Fault | None:
    """Use up one strike of the first fault that fits the call."""
    for index, fault in enumerate(faults):
        if fault.strikes(method, path):
            faults[index : index + 1] = [replace(fault, times=fault.times - 1)] if fault.times > 1 else []
            return fault
    return None
