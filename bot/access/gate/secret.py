"""What the gate asks of a PIN or a link, beyond what it asks of any access."""

from collections.abc import Sequence
from dataclasses import replace

from bot.access.effect import Place
from bot.access.gate.hearing import Hearing
from bot.access.people import Holder, Means, Status
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Request
from bot.access.secret import LONGEST_NAME, sibling
from bot.access.terms import Level, Terms


def check_host(holder: Holder) -> None:
    """Nobody takes a secret over, since that would not take it from whoever knows it."""
    if holder.host is None:
        raise Refused(Cannot.SECRET_MADE_IN_TEDEE, holder=holder)
    if holder.host.status is not Status.MEMBER:
        raise Refused(Forbidden.HOST_GONE, holder=holder, name=holder.host.name)


def check_place(place: Place, terms: Terms) -> None:
    door, holder = place.door, place.holder
    if cause := door.obstacle_to(holder.principal.means):
        raise Refused(Cannot.NOT_THAT_WAY, door=door, cause=cause)
    if place.barred:
        raise Refused(Forbidden.HOST_BARRED, door=door, holder=holder)
    if terms.level is not Level.GUEST or terms.remote:
        raise Refused(Cannot.ONLY_OPENS, holder=holder)
    if terms.schedule.end is None:
        raise Refused(Cannot.NEEDS_AN_END, holder=holder)


def check_request(hearing: Hearing, blank: Request, door_ids: Sequence[int]) -> None:
    """A PIN is on one lock, and a link has one schedule, in UTC, and one organization."""
    holder, doors = hearing.holder, [hearing.facts.places[door_id].door for door_id in door_ids]
    if len(blank.visitor) > LONGEST_NAME or not blank.visitor.isprintable():
        raise Refused(Cannot.BAD_NAME)
    if holder.principal.means is Means.PIN:
        if len(doors) > 1:
            raise Refused(Cannot.ONE_KEYPAD)
    elif not blank.visitor:
        raise Refused(Cannot.NO_NAME)
    elif len({(door.zone, door.organization) for door in doors}) > 1:
        raise Refused(Cannot.DOORS_APART)


def one_each(requests: Sequence[Request]) -> list[Request]:
    """Doors under different rules are decided apart, so each request has a link of its own."""
    if len(requests) > 1 and requests[0].replaces:
        raise Refused(Cannot.LINK_IS_ONE)
    return [replace(one, principal=sibling(one.principal, number)) for number, one in enumerate(requests)]


def check_putting_back(hearing: Hearing, place: Place, prior: Terms | None, *, for_grants: bool) -> None:
    """For an undo. The bot cannot make again what was made in Tedee, and writes no secret without an end."""
    if place.access.own.record is None:
        if not for_grants:
            raise Refused(Cannot.SECRET_LOST, holder=place.holder)
    elif prior and (prior.schedule.end is None or prior.schedule.hours.past_midnight):
        raise Refused(Cannot.SECRET_MADE_IN_TEDEE, holder=place.holder)
    elif sum(one.access.own.record is not None for one in hearing.facts.places.values()) > 1:
        raise Refused(Cannot.LINK_IS_SHARED)
