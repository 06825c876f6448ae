"""On the way out, which path to a door has to go last, because it hides one that gives more."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from datetime import datetime

from bot.access.effect import Effect, Place
from bot.access.priority import Access, Path


def lid(place: Place, now: datetime, goes: Callable[[Path], bool]) -> Path | None:
    """The winning path, if taking it away before some of the groups that go, or even after them, may give more.

    Grants are set aside, since they end at once. A membership counts until Tedee has confirmed its end.
    """
    bare = place.ending([grant.line for grant in place.revocable() if not grant.restricts], now).after
    going = {path.principal for path in bare.groups if goes(path)}
    bare = replace(bare, groups=tuple(replace(path, membership=None) if path.counts else path for path in bare.groups))
    top = bare.own if bare.own.prior or bare.own.restriction else next(iter(bare.ranked_groups), None)
    if top is None:
        return None
    order = [
        one for one in dict.fromkeys(path.principal for path in (*bare.ranked_groups, *bare.groups)) if one in going
    ]
    for gone in range(len(order) + 1):
        beneath = Access(
            bare.without_own().own, tuple(path for path in bare.groups if path.principal not in order[:gone])
        )
        if Effect(replace(place, access=bare), beneath, now).may_give_more:
            return top
    return None


def safe_order(places: Iterable[Place], going: Collection[int], now: datetime) -> dict[int, set[int]]:
    """For the doors and stand-ins among `going` that hide a group, the stand-ins that have to be left before them.

    Of two groups that hide each other, one has to go first all the same.
    """
    after: dict[int, set[int]] = {}
    for place in (one for one in places if not one.door.group):
        if top := lid(place, now, goes=lambda path: path.stand_in in going):
            last = top.stand_in if top.principal.is_group else place.door.id
            hidden = (path.stand_in for path in place.access.groups if path.stand_in in going)
            after.setdefault(last, set()).update([one for one in hidden if not _follows(after, one, last)])
    return after


def _follows(after: Mapping[int, set[int]], one: int, other: int) -> bool:
    return one == other or any(_follows(after, earlier, other) for earlier in after.get(one, ()))
