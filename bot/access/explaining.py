"""Setting an opening against the access of its moment. Any doubt rules out an alarm."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.access.doors import Record
from bot.access.openings import Basis, Entry, Opening
from bot.access.people import Means, Principal
from bot.access.priority import Access, Path
from bot.access.requests import Grant
from bot.access.schedule import ALL_DAY, EVERY_DAY
from bot.access.secret import tagged
from bot.access.terms import SHUT, Level

# How far a lock's clock may be from Tedee's.
DRIFT = timedelta(minutes=1)
WRONG_PINS, WRONG_PINS_WITHIN = 5, timedelta(minutes=10)


class Match(NamedTuple):
    secret: Principal
    inferred: bool = False


def may_have_opened(versions: Iterable[Access], at: datetime) -> bool:
    """Whether any version of an access opens at about that time, on any reading of what Tedee leaves open."""
    return any(may_open(path.record, at) for access in versions for path in access.ranked if path.record)


def may_open(record: Record, at: datetime) -> bool:
    terms = record.terms
    if record.principal.means is Means.PIN:  # A keypad may read weekdays and hours by another clock.
        terms = replace(terms, schedule=replace(terms.schedule, days=EVERY_DAY, hours=ALL_DAY))
    return (
        terms.level is Level.UNKNOWN
        or (terms.schedule.hours.past_midnight and not terms.is_void(at))
        or any(terms.rank_at(then) != SHUT for then in (at - DRIFT, at, at + DRIFT))
    )


def grant_behind(path: Path, at: datetime) -> Grant | None:
    """The best of those that were open. A record made in Tedee has none."""
    open_ = (grant for grant in path.grants if grant.terms.schedule.is_open(at))
    return max(open_, key=lambda grant: (grant.terms.rank, grant.id), default=None)


def match_secret(opening: Opening, records: Collection[Record]) -> Match | None:
    """The PIN or link that was used, given the door's records around that time."""
    if opening.secret is None:
        return None
    alike = [record for record in records if record.principal.means is opening.secret]
    if opening.label:
        named = {record.principal for record in alike if record.name == opening.label}
        found = named.pop() if len(named) == 1 else tagged(opening.secret, opening.label)
        return Match(found) if found else None
    valid = {record.principal for record in alike if may_open(record, opening.at)}
    return Match(valid.pop(), inferred=True) if opening.opened and len(valid) == 1 else None


def burst(times: Sequence[datetime]) -> bool:
    """Whether enough of these wrong PINs, which are in order, came close together."""
    return any(last - first <= WRONG_PINS_WITHIN for first, last in zip(times, times[WRONG_PINS - 1 :], strict=False))


def may_have_used(principal: Principal, members: Collection[Principal], entry: Entry) -> bool:
    """Whether an opening stands in the way of calling this access unused. One that could be anyone's does."""
    if not entry.opening.opened or entry.basis is Basis.NOT_NEEDED:
        return False
    if entry.basis is None or entry.via == principal:
        return True
    if entry.opening.secret:
        return entry.via is None and entry.opening.secret is principal.means
    if entry.person is None:
        return entry.basis is Basis.UNCERTAIN and not principal.is_secret
    return entry.person == principal or (entry.via is None and entry.person in members)
