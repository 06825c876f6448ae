"""When a door will open for a principal, if nobody changes anything."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from bot.access.priority import Access, Path
from bot.access.schedule import FORTNIGHT
from bot.access.terms import HORIZON, SHUT, Level, Rank, Terms, adds, stretches

# Groups that overtake each other twice a day are followed for a little over a fortnight.
_MOST_TURNS = 32


@dataclass(frozen=True)
class Turn:
    """When access next changes, and to what. With no time, it stays as it is, at least up to `known_until`."""

    at: datetime | None
    rank: Rank
    opens: bool = False
    known_until: datetime | None = None


@dataclass(frozen=True)
class Forecast:
    """From `since` on, the best open layer counts. Nothing is known after `until`, if that is set."""

    since: datetime
    layers: list[Terms] = field(default_factory=list)
    until: datetime | None = None

    @property
    def varies(self) -> bool:
        return any(terms.schedule.repeats or terms.schedule.end for terms in self.layers)

    def next_turn(self) -> Turn | None:
        """None if the door does not open at all."""
        layers = self.layers
        first = min(filter(None, (terms.schedule.opening(self.since) for terms in layers)), default=self.since)
        # Layers that repeat for ever look the same in every fortnight.
        bounded = any(terms.schedule.end or (terms.schedule.start or first) > first for terms in layers)
        horizon = self.until or first + (HORIZON if bounded else FORTNIGHT)
        current = next(stretches(layers, first, horizon), None)
        if current is None:
            return None
        if current.start > self.since:
            return Turn(current.start, current.rank, opens=True)
        if current.end == horizon:
            return Turn(None, current.rank, known_until=horizon if bounded or self.until else None)
        return Turn(current.end, max(terms.rank_at(current.end) for terms in layers))

    def outdoes(self, other: "Forecast", besides: Sequence[Terms] = ()) -> bool:
        """Whether this ever gives more than the other and `besides` together, as far as both are known."""
        until = min(filter(None, (self.until, other.until)), default=None)
        layers = list(_between(self.layers, self.since, until))
        return self != other and adds(layers, [*other.layers, *besides], self.since)


def look_ahead(access: Access, since: datetime) -> Forecast:
    """The approved access, unless Tedee is out of step with it: then what Tedee holds."""
    record = access.winner.record if access.winner else None
    if record and record.pending:
        return Forecast(since)
    if max((terms.rank_at(since) for terms in access.layers(since)), default=SHUT) != access.rank_at(since):
        return Forecast(since, [record.terms] if record else [])
    return as_approved(access, since)


def as_approved(access: Access, since: datetime) -> Forecast:
    layers: list[Terms] = []
    start = since
    for _ in range(_MOST_TURNS):
        end = min((turn for turn in _turns(access, start, since + HORIZON) if start < turn), default=None)
        layers += _between(access.layers(start), start, end)
        if end is None:
            return Forecast(since, layers)
        access, start = access.projected(end), end
    return Forecast(since, layers, start)


def project(access: Access, at: datetime) -> Access:
    """The paths at a later time. A prior record that is put back before it ends stays listed afterwards."""
    ends = {end for path in (access.own, *access.groups) if _has_ending_prior(path) for end in _grant_ends(path)}
    for end in sorted(end for end in ends if end < at):
        access = access.projected(end)
    return access.projected(at)


def _turns(access: Access, since: datetime, horizon: datetime) -> Iterator[datetime]:
    """When the bot's own writes may put another path on top, so that other layers count.

    Ends count however far off they are. Rewrites may go on for ever, so they count only up to the horizon.
    """
    own = access.own
    if own.prior and not own.restriction and not _has_ending_prior(own):
        return
    for grant in (grant for path in access.groups if path.membership for grant in path.membership.in_force):
        yield from filter(None, (grant.terms.schedule.start, grant.terms.schedule.end))
    for path in (path for path in (own, *access.groups) if path.grants):
        contested = path is not own and len(access.groups) > 1
        if contested or path.restriction or _has_ending_prior(path):
            yield from _grant_ends(path)
        if path.prior and path.prior.schedule.end:
            yield path.prior.schedule.end
        if contested and (again := Access(path).plan(since).again) and again < horizon:
            yield again


def _has_ending_prior(path: Path) -> bool:
    return path.prior is not None and path.prior.schedule.end is not None


def _grant_ends(path: Path) -> Iterator[datetime]:
    return filter(None, (grant.terms.schedule.end for grant in path.in_force))


def _between(layers: list[Terms], start: datetime, end: datetime | None) -> Iterator[Terms]:
    for terms in (one.between(start, end) for one in layers if one.level > Level.NONE):
        if not terms.schedule.expired(terms.schedule.start or start):
            yield terms
