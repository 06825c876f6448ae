"""An offboarding, put into words: what it will remove, and what has come of it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from bot.access.causes import Because
from bot.access.doors import Door
from bot.access.effect import Effect, Place
from bot.access.lifecycle import REVOCABLE
from bot.access.messages import Notice
from bot.access.names import named
from bot.access.offboarding import Offboarding, Outcome, is_untouchable, way_in
from bot.access.priority import Path
from bot.access.steps import BeginOffboarding
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import effects, progress, wording
from bot.language.causes import said, trouble

Section = tuple[str, list[str]]

_UNTOUCHABLE = "they own the door, or are the bot's own Tedee account. That can only be changed in Tedee."


def question(offboarding: Offboarding) -> str:
    addresses = wording.listed(address.id for address in offboarding.addresses)
    return f"Offboard {named(addresses, offboarding.name) if addresses else offboarding.name}?"


def holdings(step: BeginOffboarding) -> list[Section]:
    """Under a heading each, leaving out those with nothing."""
    offboarding, held = step.offboarding, step.holdings
    going = [place for place in held.places if not is_untouchable(place)]
    passed_on = (
        f"{holder.name} now has {holder.principal.id}, which opens {_labels(doors)}."
        for holder, doors in held.passed_on.items()
    )
    kept = _labels(place.door for place in held.places if is_untouchable(place))
    sections = {
        "Groups": [f"{place.door.name}{_as(place, offboarding)}" for place in going if place.door.group],
        "Doors": [_access(place, offboarding) for place in going if not place.door.group and _has_path(place)],
        "Waiting requests": list(map(_request, held.waiting)),
        "Visitors and other access that they asked for": list(map(_request, held.hosted)),
        "Stays as it is": [*([f"{kept}: {_UNTOUCHABLE}"] if kept else []), *passed_on],
    }
    return [(title, lines) for title, lines in sections.items() if lines]


def cautions(step: BeginOffboarding) -> list[str]:
    offboarding, held = step.offboarding, step.holdings
    lines = ["Whatever they get before you confirm goes too, and so does their place in any group that has no doors."]
    if not (held.places or held.waiting or held.hosted):
        lines = [
            f"The bot knows of nothing that {offboarding.name} has. It will look in the groups that have no doors."
        ]
    if waits := _labels(one.door for one in held.places if (one.door.id, one.holder.principal) in offboarding.deferred):
        lines.append(f"Removed last, because it hides better access through a group: {waits}.")
    if not offboarding.absent:
        lines.append(
            f"{offboarding.name} is still active in Slack, so they are told, with the reason. Until they are "
            "deactivated there, they can ask again, get what needs no approval, and keep any role as an approver."
        )
    return lines


def begun(offboarding: Offboarding) -> str:
    return f"Offboarding {offboarding.name}. You will get one message when Tedee has confirmed it."


def event(offboarding: Offboarding, by: str) -> str:
    return f"{by} offboarded {offboarding.name}{f': {offboarding.reason}' if offboarding.reason else '.'}"


def all_clear(offboarding: Offboarding) -> str:
    return f"Resolved: Tedee has confirmed the rest of {offboarding.name}'s offboarding."


def report(outcome: Outcome) -> Notice:
    offboarding = outcome.offboarding
    done, left = list[str](), list[str]()
    for door, places in _by_door(outcome.places):
        reasons = [f"{door.label}{_as(one, offboarding)}: {why}" for one in places if (why := _why_left(one, outcome))]
        left += reasons
        done += [] if reasons else [f"{door.label}: {_gone(places)}"]
    for ticket in outcome.hosted:
        if ticket.request.id in outcome.ending:
            left.append(f"{_request(ticket)}: Tedee has not confirmed its end.")
        elif any(grant.state in REVOCABLE for grant in ticket.grants):
            left.append(f"{_request(ticket)}: this stays. Another admin can end it with /access revoke.")
        else:
            done.append(f"{_request(ticket)}: ended.")
    if offboarding.cancelled:
        done.append(f"Cancelled: {wording.listed(f'request {number}' for number in offboarding.cancelled)}.")
    headline = f"Offboarded: {offboarding.name}{', but something is left' if left else ''}"
    if offboarding.is_open:
        headline = f"Not finished: offboarding {offboarding.name}"
    lines = [
        *(f"⚠️ {line}" for line in left),
        *dict.fromkeys(map(_trouble, outcome.unconfirmed)),
        *(f"✓ {line}" for line in done),
        unseen(outcome.unseen_doors, outcome.unseen_groups),
    ]
    return Notice(headline, tuple(filter(None, lines)) or ("They had no access that the bot can see.",))


def farewell(outcome: Outcome, by: str) -> Notice:
    """For someone who is still in Slack."""
    shut = (door for door, places in _by_door(outcome.places) if not any(way_in(one, outcome.now) for one in places))
    doors = _labels(door for door in shut if not door.group)
    cause = outcome.offboarding.cause
    lines = (said(cause, names={outcome.offboarding.by: by}), doors and f"You can no longer open {doors}.")
    return Notice("You have been offboarded", tuple(filter(None, lines)))


def unseen(doors: Sequence[Door], groups: Sequence[str]) -> str:
    names = [*(door.label for door in doors), *(f"the group {name}" for name in groups)]
    return f"The bot cannot see everything. Check {wording.listed(names, most=10)} in Tedee." if names else ""


def _by_door(places: Sequence[Place]) -> Iterator[tuple[Door, list[Place]]]:
    ordered = sorted(places, key=lambda place: (bool(place.door.group), place.door.label, place.door.id))
    return ((door, list(theirs)) for door, theirs in groupby(ordered, key=lambda place: place.door))


def _gone(places: Sequence[Place]) -> str:
    if places[0].door.group:
        return "no longer a member."
    unread = wording.listed((path.name for path in places[0].unread), most=5)
    return f"no way in, unless they are in {unread}." if unread else "can no longer get in."


def _why_left(place: Place, outcome: Outcome) -> str:
    path, own = way_in(place, outcome.now), place.access.own
    if place.orders:
        return "still a member." if place.door.group else "Tedee has not confirmed the removal."
    if path and is_untouchable(place):
        return _UNTOUCHABLE
    if (place.door.id, own.principal) in outcome.offboarding.deferred and own.record:
        if place.door.group:
            return "still a member, because leaving it first could give them more through another group."
        hidden = wording.listed(
            dict.fromkeys(one.name for one in (*place.access.ranked_groups, *place.unread)), "or", 5
        )
        return f"their own record stays for now, because without it {hidden} could give them more."
    if path and path is not own:
        return f"can still get in through {path.name}."
    if path or own.grants:
        return "this stays. It was given after the offboarding began, or could not be removed."
    return ""


def _trouble(place: Place) -> str:
    """Once for each cause, however many doors it holds up."""
    cause = place.slot.trouble
    if place.door.group and cause and cause.kind is Because.SCOPE_MISSING:
        return f"{said(cause)} Or take them out of their groups in Tedee. Either way, the bot then does the rest."
    return trouble(cause, place.door)


def _access(place: Place, offboarding: Offboarding) -> str:
    own, now = place.access.own, offboarding.at
    sources = [f"request {number}" for number in dict.fromkeys(grant.request_id for grant in place.revocable())]
    sources += ["set up in Tedee"] if own.prior else []
    sources += (f"through {path.name}" for path in place.access.ranked_groups)
    sources += (f"later through {one.name}" for one in place.access.groups if not one.counts and _is_coming(one))
    today = effects.today(Effect(place, place.access, now))
    stays = " That record stays." if own.prior and own.prior.level is Level.NONE else ""
    where = f"{_labels(place.doors)}{_as(place, offboarding)}"
    return f"{where}: {today} ({wording.listed(sources) or 'being removed'}).{stays}"


def _has_path(place: Place) -> bool:
    """Without one, the door is there for a PIN, which is listed with its request."""
    return bool(place.access.own.record or place.grants or place.access.groups or place.access.own.prior)


def _is_coming(group: Path) -> bool:
    return bool(group.grants or (group.membership and group.membership.grants))


def _as(place: Place, offboarding: Offboarding) -> str:
    return f", as {place.holder.principal.id}" if len(offboarding.addresses) > 1 else ""


def _request(ticket: Ticket) -> str:
    principal = ticket.request.principal
    means = f" ({wording.noun(principal)})" if principal.is_secret else ""
    return f"Request {ticket.request.id}, {progress.subject_line(ticket)}{means}"


def _labels(doors: Iterable[Door]) -> str:
    return wording.listed(dict.fromkeys(door.label for door in doors))
