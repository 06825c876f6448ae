"""How much of a door's activity the bot has read. Tedee lists it newest first, and events can arrive late."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.access.schedule import DAY, Span

# Each reading goes this far back past the last one. Once a day, and after a lock was offline, it sweeps further.
_OVERLAP, _SWEEP = timedelta(hours=12), timedelta(days=14)
# Tedee does not say how long it keeps events, or a lock those that it could not send. This much is taken on trust.
_SURELY_KEPT = timedelta(days=2)


@dataclass(frozen=True)
class Walk:
    """One reading under way. `before` asks for its next page, and `reached` is its oldest event so far."""

    started: datetime
    back_to: datetime
    sweeps: bool
    before: datetime | None = None
    reached: datetime | None = None


@dataclass(frozen=True)
class Coverage:
    """No event is missing from `since` to `read_at`, but for those that have yet to arrive."""

    door_id: int
    began: datetime
    since: datetime | None = None
    read_at: datetime | None = None
    swept_at: datetime | None = None
    walk: Walk | None = None
    offline_since: datetime | None = None
    # Tedee does not let the bot read it.
    refused: bool = False
    # When the door's records were last read, and the times that are far from any such read.
    records_read_at: datetime | None = None
    blind: tuple[Span, ...] = ()

    def next_walk(self, now: datetime, *, offline: bool) -> Walk:
        back_online = self.offline_since is not None and not offline
        sweeps = back_online or self.swept_at is None or now - self.swept_at >= DAY
        back_to = (self.read_at or now) - (_SWEEP if sweeps else _OVERLAP)
        return Walk(now, min(back_to, self.offline_since or now) if back_online else back_to, sweeps)

    def after(self, walk: Walk, *, offline: bool) -> "Coverage":
        """Where a reading cannot show that it joins up with the last, the log counts as whole only from its events."""
        now, reached = walk.started, min(walk.reached or walk.started, walk.started)
        joins = self.read_at is not None and (reached <= self.read_at or now - self.read_at <= _SURELY_KEPT)
        long_offline = self.offline_since is not None and now - self.offline_since > _SURELY_KEPT
        return replace(
            self,
            since=now if long_offline else self.since if joins else reached,
            read_at=now,
            swept_at=now if walk.sweeps else self.swept_at,
            walk=None,
            offline_since=(self.offline_since or now) if offline else None,
            refused=False,
        )

    def having_seen_records(self, at: datetime | None, slack: timedelta, horizon: datetime) -> "Coverage":
        """Between two reads that are far apart, access could have been given and taken away again."""
        last, blind = self.records_read_at, tuple(span for span in self.blind if span.end > horizon)
        if last and at and at - last > 2 * slack:
            blind = (*blind, Span(last + slack, at - slack))
        return replace(self, records_read_at=at, blind=blind)

    def was_blind(self, at: datetime) -> bool:
        return at < self.began or any(span.start < at < span.end for span in self.blind)
