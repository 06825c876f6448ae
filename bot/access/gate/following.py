"""Following a person in Slack: they leave, or have a new address. Nobody gains by either."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, Place
from bot.access.gate.changes import LeaveTeam
from bot.access.gate.hearing import Hearing
from bot.access.gate.hiding import lid
from bot.access.gate.removing import removal
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import IDLE, IN_FORCE, GrantState, RequestEvent, RequestState
from bot.access.people import INSIDERS, Principal
from bot.access.priority import Access, Path
from bot.access.refusals import Forbidden, Refused
from bot.access.requests import Fence, Grant, Request
from bot.access.steps import AddGrant, MoveRequest, RaiseFence, Step


def leave(hearing: Hearing) -> Allowed:
    """If the address has been passed on, its new holder keeps their own grants."""
    doors = (place for place in hearing.facts.places.values() if not place.door.group)
    steps = [*see_out_of_groups(hearing).steps, *(step for place in doors for step in _see_out(hearing, place))]
    if not _is_passed_on(hearing):
        steps.append(RaiseFence(Fence(0, None, hearing.holder.principal, _left(hearing))))
    return Allowed(tuple(steps))


def see_out_of_groups(hearing: Hearing) -> Allowed:
    """The memberships that the bot made end, except one that hides a better group. One from before them stays."""
    steps = list[Step]()
    for place in (one for one in hearing.facts.places.values() if one.door.group):
        if not _hides_a_group(place, hearing.now):
            for request in _their_lines(hearing, place):
                steps += removal(place.ending([request.line], hearing.now), _left(hearing), request)
    return Allowed(tuple(steps))


def leave_team(hearing: Hearing, change: LeaveTeam) -> Allowed:
    """Anyone may be able to edit a user group, so this ends only what the team gave, and never uncovers anything."""
    place, now = hearing.facts.places[change.door_id], hearing.now
    cause = Cause(Because.LEFT_TEAM, at=now)
    firsts = {hearing.facts.requests[grant.line] for grant in place.revocable()}
    theirs = sorted((one for one in firsts if one.team), key=lambda one: one.id)
    whole = change.adopted and place.access.own.prior is not None
    effect = place.emptying(now) if whole else place.ending([one.line for one in theirs], now)
    if effect.may_give_more or place.holder.is_account:
        raise Refused(Forbidden.UNCOVERS, door=place.door)
    steps = removal(effect, cause) if whole else (step for one in theirs for step in removal(effect, cause, one))
    return Allowed(tuple(steps))


def readdress(hearing: Hearing, new: Principal) -> Allowed:
    """Lines follow their person, since the old address may be given to someone else."""
    lines = lines_of(hearing, with_visitors=True)
    return Allowed(tuple(step for request in lines for step in move(hearing, request, new)))


def lines_of(hearing: Hearing, *, with_visitors: bool) -> list[Request]:
    """The latest request of each line that the actor has at this address. A restriction is not theirs."""
    latest = {one.line: hearing.latest(one) for one in hearing.facts.requests.values()}.values()
    here = (one for one in latest if one.principal == hearing.holder.principal and not one.restricts)
    return [one for one in here if one.subject == hearing.actor.id or (with_visitors and one.subject is None)]


def _left(hearing: Hearing) -> Cause:
    return Cause(Because.LEFT, by=hearing.actor.id, at=hearing.now)


def _is_passed_on(hearing: Hearing) -> bool:
    person = hearing.holder.person
    return person is not None and person.id != hearing.actor.id and person.status in INSIDERS


def _made_by_the_bot(group: Path) -> bool:
    return group.membership is not None and not group.membership.prior


def _hides_a_group(membership: Place, now: datetime) -> bool:
    """Whether ending the bot's grants for it could uncover a better group. An earlier membership would stay."""
    lids = (lid(way.place, now, _made_by_the_bot) for way in membership.doorways)
    return not membership.access.own.prior and any(top and top.principal.id == membership.door.group for top in lids)


def _is_hidden(membership: Place, now: datetime) -> bool:
    """Whether the group would give more on an address that has nothing else."""
    return any(
        Effect(way.place, Access(way.place.access.without_own().own, (path,)), now).more()
        for way in membership.doorways
        for path in way.place.access.groups
        if path.principal == way.group.principal
    )


def _their_lines(hearing: Hearing, place: Place) -> list[Request]:
    requests = {grant.line: hearing.facts.requests[grant.request_id] for grant in place.revocable()}.values()
    return [one for one in requests if not _is_passed_on(hearing) or one.subject == hearing.actor.id]


def _see_out(hearing: Hearing, place: Place) -> Iterator[Step]:
    """A record made in Tedee is left for an admin to decide on if it is in place, or may hide something more."""
    theirs, cause = _their_lines(hearing, place), _left(hearing)
    all_theirs = not _is_passed_on(hearing) or 0 < len(theirs) == len({grant.line for grant in place.revocable()})
    top = lid(place, hearing.now, _made_by_the_bot)
    limits = top is not None and not top.principal.is_group
    if (place.slot.managed or place.holder.host) and all_theirs and not limits:
        yield from removal(place.emptying(hearing.now), cause)
        return
    for request in theirs:
        effect = place.ending([request.line], hearing.now)
        if not (request.restricts and (limits or effect.may_give_more)):
            yield from removal(effect, cause, request)


def move(hearing: Hearing, request: Request, new: Principal) -> Iterator[Step]:
    """A line stays if it may be hiding a group from the old address, or is a membership that is hidden there."""
    line, now = request.line, hearing.now
    effects = [place.ending([line], now) for place in hearing.facts.places.values() if place.revocable(line)]
    if any(one.may_give_more or _hides_a_group(one.place, now) or _is_hidden(one.place, now) for one in effects):
        return
    for one in hearing.requests_on(line):
        if one.is_waiting or one.state is RequestState.APPROVED:
            yield MoveRequest(replace(one, principal=new, subject=hearing.actor.id), RequestEvent.FOLLOW)
    for effect in effects:
        yield from removal(effect, Cause(Because.MOVED, text=new.id, at=now), request)
        yield from map(AddGrant, _copies(effect.place.revocable(line), new))


def _copies(grants: list[Grant], new: Principal) -> Iterator[Grant]:
    """What is in force starts afresh. What has failed or is held stays so."""
    for grant in [one for one in grants if one.state in IN_FORCE][-1:]:
        yield replace(grant, principal=new, state=GrantState.APPLYING, cause=None)
    yield from (replace(grant, principal=new) for grant in grants if grant.state in IDLE)
