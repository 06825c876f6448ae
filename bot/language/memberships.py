"""What joining or leaving a group does, door by door."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from bot.access.doors import Door
from bot.access.effect import Doorway, Effect
from bot.access.priority import Access
from bot.language import wording

RELIES_ON_THE_BOT = (
    "Relies on the bot running: Tedee keeps no times for a membership, so the bot adds and removes the person itself. "
    "If it is down at the end, they stay in the group until it is back."
)
_MOST_LINES = 8


def joining(effect: Effect) -> list[str]:
    """For the card. Losses come first, so that they are never among the lines that are left out."""
    if not effect.place.doorways:
        return [f"{effect.door.name} has no doors yet.", *_blind_spots(effect)]
    start = max(effect.now, (effect.asked and effect.asked.schedule.start) or effect.now)
    doors = sorted((replace(one, now=start) for one in _folded(effect)), key=lambda one: not one.less())
    lines = _grouped(doors, lambda one: _once_unhidden(one, effect.door) or _on_joining(one, effect.door))
    return [*lines, *_blind_spots(effect)]


def its_doors(doors: list[Door]) -> str:
    labels = wording.listed((door.label for door in doors), most=10)
    return labels and f"The group has access to {labels}."


def leaving(effect: Effect) -> list[str]:
    holder, own = effect.place.holder, effect.after.own
    if own.prior or own.grants:
        by = "a membership made in Tedee" if own.prior else f"request {own.grants[-1].request_id}"
        return [f"{wording.who(holder, 'will')} stay in {effect.door.name}, through {by}."]
    doors = sorted(_folded(effect), key=lambda one: not one.more())
    return [
        f"{wording.who(holder, 'will')} no longer be in {effect.door.name}.",
        *_grouped(doors, _on_leaving),
        *_blind_spots(effect),
    ]


def left(effect: Effect) -> str:
    """Once Tedee has confirmed it. `effect` is of how things now stand."""
    holder = effect.place.holder
    if effect.before.own.record:
        return f"{wording.who(holder, 'is')} still in {effect.door.name}, by another request or from before."
    doors = (Effect(way.place, way.place.access, effect.now) for way in effect.place.doorways)
    still = (one for one in doors if _gives(one, one.after) != "no access")
    lines = _grouped(list(still), lambda one: f"still {_gives(one, one.after)}{_through(one)}.")
    return "\n".join([f"{wording.who(holder, 'is')} no longer in {effect.door.name}.", *lines])


def is_timed(access: Access) -> bool:
    schedules = ((grant.terms.schedule, grant.approved_at) for grant in access.own.in_force)
    return not access.own.prior and any(one.end or (one.start or approved) > approved for one, approved in schedules)


def _once_unhidden(effect: Effect, group: Door) -> str:
    """What the group will give, if a timed membership of another hides it at first."""
    first = effect.after.projected(effect.now).winner
    if not (first and first.membership) or first.principal.id == group.group:
        return ""
    for end in sorted(filter(None, (grant.terms.schedule.end for grant in first.membership.in_force))):
        winner = effect.after.projected(end).winner
        if winner and winner.principal.id == group.group:
            when = wording.moment(end, effect.door.zone, effect.now)
            gives = _gives(replace(effect, now=end), effect.after)
            return f"no change while {first.name} hides this group. From {when}: {gives}."
    return ""


def _folded(effect: Effect) -> list[Effect]:
    """One for each set of doors that share their paths, and so fare alike."""
    alike: dict[int, list[Doorway]] = {}
    for way in effect.place.doorways:
        alike.setdefault(id(way.place.access), []).append(way)
    ways = (
        replace(first, place=replace(first.place, alike=(*first.place.alike, *(way.place.door for way in rest))))
        for first, *rest in alike.values()
    )
    return replace(effect, place=replace(effect.place, doorways=tuple(ways))).at_doors


def _on_joining(effect: Effect, group: Door) -> str:
    before, after = _gives(effect, effect.before), _gives(effect, effect.after)
    if effect.less():
        then = effect.once_joined
        loser, before = then.before.projected(then.now).winner, _gives(then, then.before)
        hidden = loser.name if loser else "another group"
        return f"⚠️ {after}, in place of {before}. Tedee would use this group and ignore {hidden}.{_afterwards(effect)}"
    projected = effect.after.projected(effect.now)
    winner = projected.winner
    if winner is projected.own and (winner.prior or winner.restriction):
        return f"no change, since access of their own hides every group: {before}."
    if before == after == "no access":
        return "no access, since the group's own does not open it then."
    if before != "no access" and not replace(effect, joined=()).more():
        present = effect.before.projected(effect.now).winner
        by = present.name if present and present.principal.is_group else "access of their own"
        its_own = tuple(path for path in effect.after.groups if path.principal.id == group.group)
        alone = Access(effect.after.without_own().own, its_own)
        hides = replace(effect, after=alone, joined=()).more()
        return f"no change, since {by} {'hides this group' if hides else 'gives that already'}: {before}."
    return f"{after}." if before == "no access" else f"{after}, in place of {before}.{_afterwards(effect)}"


def _afterwards(effect: Effect) -> str:
    """A timed membership hides another group only while it lasts."""
    winner = effect.after.projected(effect.now).winner
    if not (winner and (end := winner.member_until)):
        return ""
    later = replace(effect, now=end)
    comes_back = _gives(later, effect.after) == _gives(later, effect.before) != "no access"
    return " The earlier access comes back when the membership ends." if comes_back else ""


def _on_leaving(effect: Effect) -> str:
    before, after = _gives(effect, effect.before), _gives(effect, effect.after)
    if effect.more():
        then = effect.once_joined
        return f"⚠️ more than now: {_gives(then, then.after)}{_through(then)}, in place of {before}."
    return "no access." if after == "no access" else f"still {after}{_through(effect)}."


def _gives(effect: Effect, access: Access) -> str:
    return wording.layers(access.projected(effect.now).layers(effect.now), effect.door.zone, effect.now)


def _through(effect: Effect) -> str:
    winner = effect.after.projected(effect.now).winner
    return f", through {winner.name}" if winner and winner.principal.is_group else ""


def _grouped(effects: list[Effect], outcome: Callable[[Effect], str]) -> list[str]:
    """Doors that fare alike share a line."""
    doors: dict[str, list[str]] = {}
    for effect in effects:
        doors.setdefault(outcome(effect), []).extend(door.label for door in effect.place.doors)
    lines = [f"{wording.listed(sorted(labels, key=str.casefold), most=10)}: {text}" for text, labels in doors.items()]
    if more := sum(map(len, list(doors.values())[_MOST_LINES:])):
        lines[_MOST_LINES:] = [f"And {wording.counted(more, 'more door')}. /access group shows what a group opens."]
    return lines


def _blind_spots(effect: Effect) -> Iterator[str]:
    if unseen := wording.listed((door.label for door in effect.place.unseen), most=5):
        yield f"⚠️ The bot cannot see what the group may open at {unseen}."
    others = {path.name for way in effect.place.doorways for path in way.place.unread} - {effect.door.name}
    if unread := wording.listed(sorted(others), most=5):
        yield f"⚠️ The bot cannot see who is in {unread}, which may change this."
