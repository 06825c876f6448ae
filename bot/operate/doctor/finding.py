"""What one check found."""

from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    OK = "ok"
    OPTIONAL = "note"
    WARNING = "warn"
    FAILED = "FAIL"


@dataclass(frozen=True)
class Finding:
    status: Status
    subject: str
    text: str
    fix: str = ""

    def __str__(self) -> str:
        return f"{self.status:4}  {self.subject}: {self.text}" + (f"\n      Fix: {self.fix}" if self.fix else "")
