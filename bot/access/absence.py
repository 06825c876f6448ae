"""Who is there to decide a request."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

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


class Quorum(NamedTuple):
    """Who may decide under one rule, and how many of them it takes. `own` may do so without standing in."""

    deciders: Sequence[str]
    needed: int
    own: Collection[str]

    def is_met_by(self, people: Collection[str]) -> bool:
        return len(set(self.deciders).intersection(people)) >= self.needed


@dataclass(frozen=True)
class Panel:
    """Those who may decide a request as it stands, under each of its rules. Being away takes no right from them."""

    request: Request
    quorums: Sequence[Quorum]
    absences: Mapping[str, Span]
    now: datetime

    @property
    def deciders(self) -> list[str]:
        return list(dict.fromkeys(one for quorum in self.quorums for one in quorum.deciders))

    @property
    def away(self) -> tuple[str, ...]:
        """Someone who has approved already is not missed."""
        return tuple(one for one in self.deciders if self._is_away(one) and one not in self.request.approved_by)

    @property
    def present(self) -> set[str]:
        return set(self.deciders).difference(self.away)

    @property
    def is_short(self) -> bool:
        return not self.could_decide(self.present)

    @property
    def is_stranded(self) -> bool:
        """It could not be decided even if everyone came back."""
        return not self.could_decide(self.deciders)

    @property
    def awaited(self) -> list[str]:
        """Those who are away are waited for only if it cannot be decided without them."""
        lacking = [quorum for quorum in self.quorums if not quorum.is_met_by(self._counted(quorum))] or self.quorums
        excused = () if self.is_short else self.away
        undecided = (one for quorum in lacking for one in quorum.deciders if one not in self._counted(quorum))
        return list(dict.fromkeys(one for one in undecided if one not in excused))

    @property
    def approved_in_part(self) -> list[str]:
        """Those who have approved, but whom one of its rules does not name."""
        return [one for one in self.request.approved_by if not all(one in quorum.own for quorum in self.quorums)]

    @property
    def changes_at(self) -> list[datetime]:
        return [edge for one in self.deciders for edge in self.absences.get(one, ())]

    def could_decide(self, people: Collection[str]) -> bool:
        return all(quorum.is_met_by(people) for quorum in self.quorums)

    def _counted(self, quorum: Quorum) -> set[str]:
        return self.request.done_approving.union(one for one in self.request.approved_by if one in quorum.own)

    def _is_away(self, person_id: str) -> bool:
        absence = self.absences.get(person_id)
        return absence is not None and absence.start <= self.now < absence.end
