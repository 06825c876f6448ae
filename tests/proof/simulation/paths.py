"""What each person should be able to open, and who would gain by a change. It follows the assumed reading."""

from dataclasses import dataclass, replace

from bot.sandbox.tedee import Record
from tests.proof.oracle import SHUT, Allowance, best
from tests.proof.simulation.times import NO_LEVEL, instants, rank_at, span


@dataclass(frozen=True)
class Path:
    """One principal's claims on one door. `restrictions` are among the `grants`."""

    made: Record | None = None
    grants: tuple[Allowance, ...] = ()
    restrictions: tuple[Allowance, ...] = ()

    def rank(self, at):
        return max(best(self.grants, at), rank_at(self.made and replace(self.made, overnight="from_named_day"), at))

    def hides_groups(self, at):
        return bool(self._made(at)) or any(not one.ended(at) for one in self.restrictions)

    def level_listed(self, at):
        """The level of a group's record, which competes with other groups' even while it is closed."""
        if (rank := self.rank(at)) > SHUT:
            return rank[0]
        if made := self._made(at):
            return -1 if made.level == NO_LEVEL else made.level
        running = (one for one in self.grants if (span(one)[0] or at) <= at and not one.ended(at))
        return max((one.level for one in running), default=None)

    def _made(self, at):
        return self.made if self.made and not self.made.expired(at) else None


@dataclass(frozen=True)
class Access:
    """One address's paths to one door, with its groups in the order of their names."""

    own: Path
    groups: tuple[Path, ...]

    def rank(self, at):
        if self.own.hides_groups(at):
            return self.own.rank(at)
        listed = [(level, path) for path in self.groups if (level := path.level_listed(at)) is not None]
        _, winner = max(listed, key=lambda pair: pair[0], default=(None, Path()))
        return max(self.own.rank(at), winner.rank(at))

    @property
    def terms(self):
        return [one for path in (self.own, *self.groups) for one in (path.made, *path.grants) if one]


def gains(before, after, now, beyond=None):
    """Whether there is an instant with more than before, other than what the allowance or record `beyond` gives."""
    if before == after:
        return False
    times = instants(now, [*before.terms, *after.terms])
    return any((rank := after.rank(at)) > rank_at(beyond, at) and rank > before.rank(at) for at in times)
