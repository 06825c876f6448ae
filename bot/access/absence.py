"""Who is there to decide a request."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.access.refusals import Cannot, Refused
from bot.access.requests import Request
from bot.access.schedule import Span

LONGEST_ABSENCE = timedelta(days=366)


def checked(absence: Span, now: datetime) -> Span:
    """What is left of it."""
    start = max(absence.start, now.replace(microsecond=0))
    if absence.end <= max(start, now):
        raise Refused(Cannot.ABSENCE_OVER)
    if absence.end - start > LONGEST_ABSENCE:
        raise Refused(Cannot.ABSENCE_TOO_LONG)
    return Span(start, absence.end)


@dataclass(frozen=True)
class Panel:
    """Those who may decide a request as it stands. Being away takes no right from them."""

    request: Request
    deciders: Sequence[str]
    absences: Mapping[str, Span]
    now: datetime

    @property
    def needed(self) -> int:
        """An emergency takes one person, to sign it off."""
        return max(self.request.approvals_needed, 1)

    @property
    def present(self) -> list[str]:
        """Someone who has approved already is not missed."""
        return [one for one in self.deciders if one in self.request.approved_by or not self._is_away(one)]

    @property
    def away(self) -> tuple[str, ...]:
        present = set(self.present)
        return tuple(one for one in self.deciders if one not in present)

    @property
    def is_short(self) -> bool:
        return len(self.present) < self.needed

    @property
    def is_stranded(self) -> bool:
        """It could not be decided even if everyone came back."""
        return len(self.deciders) < self.needed

    @property
    def awaited(self) -> list[str]:
        """Those who are away are waited for only if it cannot be decided without them."""
        return [
            one for one in (self.deciders if self.is_short else self.present) if one not in self.request.approved_by
        ]

    @property
    def changes_at(self) -> list[datetime]:
        return [edge for one in self.deciders for edge in self.absences.get(one, ())]

    def _is_away(self, person_id: str) -> bool:
        absence = self.absences.get(person_id)
        return absence is not None and absence.start <= self.now < absence.end
