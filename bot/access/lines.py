"""Lines: a grant with all its extensions and changes. Every list of grants here is in the order of their making."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.lifecycle import CONFIRMED, IDLE, IN_FORCE, GrantEvent, GrantState
from bot.access.requests import Fence, Grant
from bot.access.schedule import Span
from bot.access.steps import MoveGrant
from bot.access.terms import Terms

_CAME_TO_NOTHING = (GrantState.FAILED, GrantState.CLOSED)


def heads(line: Iterable[Grant]) -> dict[int, Grant]:
    """For each door, the grant that speaks for the line. It may have ended."""
    return {grant.door_id: grant for grant in line if grant.state not in _CAME_TO_NOTHING}


def span(grant: Grant) -> Span | None:
    """From when to when a grant gave access, or will. The time before its approval was none."""
    start = max(grant.terms.schedule.start or grant.approved_at, grant.approved_at)
    end = min(
        filter(None, (grant.terms.schedule.end, grant.closed_at)), default=datetime.max.replace(tzinfo=start.tzinfo)
    )
    missed = grant.state is GrantState.EXPIRED and (grant.idle or grant.cause == Cause(Because.MISSED))
    return Span(start, end) if start < end and not missed and grant.state not in _CAME_TO_NOTHING else None


def began(line: Iterable[Grant], now: datetime) -> datetime | None:
    """When the line first gave access, if it has. Limits count from there."""
    return min((one.start for one in map(span, line) if one and one.start <= now), default=None)


def dormant(line: Iterable[Grant], now: datetime) -> set[int]:
    """The doors where it gives nothing, but a button could bring it back."""
    asleep = (grant for grant in line if grant.state in (*IDLE, GrantState.OVERRIDDEN))
    return {grant.door_id for grant in asleep if not grant.terms.schedule.expired(now)}


def is_fenced(grant: Grant, fence: Fence | None) -> bool:
    """Whether it has been failing or held since before the fence."""
    return bool(fence and grant.idle and grant.idle.fences_seen < fence.id)


def consequences(grants: Sequence[Grant], fence: Fence | None, now: datetime) -> Iterator[MoveGrant]:
    """What follows for the unfinished grants of one slot from its fence, and from newer grants on their lines.

    A grant that a newer one merely adds to stays until Tedee has confirmed that, and carries on if it fails.
    """
    newest = {grant.line: grant for grant in grants if grant.state in IN_FORCE}
    for grant in grants:
        successor = newest.get(grant.line, grant)
        replaced = Cause(Because.REPLACED, number=successor.request_id) if successor.id > grant.id else None
        unconfirmed = grant.state in (*IDLE, GrantState.APPLYING)  # A retry may be under way.
        if (grant.state in IDLE and replaced) or (unconfirmed and is_fenced(grant, fence)):
            yield MoveGrant(grant, GrantEvent.CLOSE, replaced or Cause(Because.FENCED))
        elif grant.state in IN_FORCE and replaced and not grant.terms.within(successor.terms, now):
            yield MoveGrant(grant, GrantEvent.RETIRE, replaced)


def overridden(
    grants: Sequence[Grant], record: Terms | None, now: datetime, *, ours: bool, takes_away: bool
) -> list[Grant]:
    """Of a slot's unfinished grants, those that end when someone changes its record in Tedee.

    If it was the bot's, that is each line that it was serving or that has begun, and none for a later time. The
    change also wins over a restriction and a retry that have not been written yet, since it came before them.
    """

    def loses(grant: Grant) -> bool:
        if grant.state is GrantState.APPLYING:
            return grant.restricts or (takes_away and grant.idle is not None)
        if not ours or grant.state not in (*CONFIRMED, GrantState.RETIRING):
            return False
        begun = grant.state is not GrantState.SCHEDULED and (grant.terms.schedule.start or now) <= now
        return begun or (record is not None and record.overlaps(grant.terms, now))

    ended = {grant.line for grant in grants if loses(grant)}
    return [grant for grant in grants if grant.state in IN_FORCE and grant.line in ended]


def may_resume(grant: Grant, line: Iterable[Grant], fence: Fence | None, now: datetime) -> bool:
    """Whether a grant was ended by nothing but a clock that was ahead."""
    if grant.closed_at is None or grant.closed_at <= now or grant.idle or grant.terms.schedule.expired(now):
        return False
    fenced = fence is not None and (fence.cause.at or now) >= grant.closed_at
    return not fenced and heads(line).get(grant.door_id) == grant
