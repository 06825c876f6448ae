"""On the way out, which path to a door has to go last, because it hides one that gives more."""

from collections.abc import Callable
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
