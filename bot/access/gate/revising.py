"""Extending and changing access. Each works out what is asked for at each door, and files that on the same line."""

from dataclasses import replace
from datetime import datetime, time

from bot.access.doors import Door
from bot.access.effect import Place
from bot.access.gate.changes import Extend, File, Restrict, Revision
from bot.access.gate.filing import REPEAT_WINDOW, file
from bot.access.gate.hearing import Hearing
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import IN_FORCE
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Ask, Grant, Request, When
from bot.access.roles import require_requester
from bot.access.terms import Terms, adds


def revisable(hearing: Hearing, named: Request) -> list[Grant]:
    """The grants that speak for a line, if the actor may revise them. Any of its numbers names it."""
    actor, policy, request = hearing.actor, hearing.policy, hearing.latest(named)
    require_requester(actor.person)
    heads = hearing.heads(request.line).values()
    live = [grant for grant in heads if grant.state in IN_FORCE and not grant.terms.schedule.expired(hearing.now)]
    doors = [hearing.facts.places[door_id].door for door_id in [one.door_id for one in live] or request.ask.doors]
    policy.require_involved(actor, replace(request, id=named.id), doors)
    if not live:
        raise Refused(Cannot.NOT_IN_FORCE, request_id=named.id)
    overseer = all(policy.oversees(actor, door) for door in doors) and request.principal not in actor.addresses
    if hearing.is_restriction(request.line) and not overseer:
        raise Refused(Forbidden.RESTRICTION, request_id=named.id)
    if not request.restricts and not hearing.is_still_theirs(request):
        raise Refused(Cannot.ADDRESS_GIVEN_UP, holder=hearing.holder)
    return live


def extendable(hearing: Hearing) -> list[Grant]:
    if ending := [grant for grant in revisable(hearing, hearing.request) if grant.terms.schedule.end]:
        return ending
    raise Refused(Cannot.HAS_NO_END, request_id=hearing.request.id)


def restrictable(hearing: Hearing, place: Place) -> Terms:
    """The terms of a record made in Tedee, on the door's clocks, or of the restriction that has taken its place."""
    hearing.policy.require_admin(hearing.actor)
    own = place.access.own
    if own.principal.is_secret:
        raise Refused(Cannot.SECRET_MADE_IN_TEDEE, holder=place.holder)
    if place.door.group:
        raise Refused(Cannot.MEMBERSHIP_TERMS, door=place.door)
    if own.is_owner or place.holder.is_account:
        raise Refused(Cannot.UNTOUCHABLE, door=place.door, holder=place.holder)
    if own.restriction:
        return own.restriction.terms
    if (prior := place.local_prior(hearing.now)) is None:
        raise Refused(Cannot.NO_PRIOR_RECORD, door=place.door, holder=place.holder)
    if own.barred:
        raise Refused(Cannot.BARRED, door=place.door, holder=place.holder, terms=own.prior)
    return prior


def extend(hearing: Hearing, change: Extend) -> Allowed:
    """A duration is added to the present end. Days and hours stay as they are unless `by` has some."""
    grants = extendable(hearing)
    if _just_extended(hearing, grants, change.by):
        return Allowed(repeated=tuple({grant.request_id for grant in grants}))
    asks = (_extended(grant, hearing.facts.places[grant.door_id].door, change.by, hearing.now) for grant in grants)
    return _file_on_line(hearing, hearing.request, tuple(asks), change.reason, change.batch)


def revise(hearing: Hearing, named: Request, to: Revision) -> Allowed:
    present = {grant.door_id: grant.terms for grant in revisable(hearing, named)}
    return _file_on_line(hearing, named, _changed(present, to), to.reason)


def restrict(hearing: Hearing, change: Restrict) -> Allowed:
    place = hearing.facts.places[change.door_id]
    present = restrictable(hearing, place)
    if earlier := place.access.own.restriction:
        return revise(hearing, hearing.facts.requests[earlier.request_id], change.to)
    asks = _changed({place.door.id: present}, change.to)
    return file(hearing, File(change.actor, change.principal, asks, change.to.reason), restricts=True)


def _file_on_line(
    hearing: Hearing, named: Request, asks: tuple[Ask, ...], reason: str, batch: int | None = None
) -> Allowed:
    latest = hearing.latest(named)
    change = File(hearing.actor.person, latest.principal, asks, reason or latest.reason, batch=batch)
    return file(hearing, change, revises=latest, restricts=latest.restricts)


def _changed(present: dict[int, Terms], to: Revision) -> tuple[Ask, ...]:
    if to.when is None and all((terms.level, terms.remote) == (to.level, to.remote) for terms in present.values()):
        raise Refused(Cannot.NO_DIFFERENCE)
    return tuple(
        Ask((door_id,), to.level, to.remote, to.when or When.of(terms.schedule)) for door_id, terms in present.items()
    )


def _just_extended(hearing: Hearing, heads: list[Grant], by: When) -> bool:
    """Whether this is the same command again, which names the request that its first sending replaced."""
    named = {grant.door_id: grant for grant in hearing.ticket.grants}

    def follows(head: Grant) -> bool:
        request, before = hearing.facts.requests[head.request_id], named.get(head.door_id)
        recent = request.author == hearing.actor.id and hearing.now - head.approved_at < REPEAT_WINDOW
        if not (recent and before and request.replaces == before.request_id and before.terms.schedule.end):
            return False
        return _new_end(before, by, hearing.now) == head.terms.schedule.end

    return all(map(follows, heads))


def _new_end(grant: Grant, by: When, now: datetime) -> datetime | None:
    old = grant.terms.schedule
    return old.end + by.duration if old.end and by.duration and not by.start else by.pin(old.zone, now).end


def _extended(grant: Grant, door: Door, by: When, now: datetime) -> Ask:
    terms, old = grant.terms, grant.terms.schedule
    assert old.end, "only a grant that ends is extendable"
    start, end = by.pin(old.zone, now).start, _new_end(grant, by, now)
    if by.start and start and start > old.end:
        raise Refused(Cannot.LEAVES_A_GAP, door=door, request_id=grant.request_id, terms=terms, now=now)
    if end and end <= old.end:
        raise Refused(Cannot.NOT_LATER)
    when = replace(by, start=old.start, end=end, duration=None).with_pattern_of(When.of(old))
    if by.end and by.end.time() == time() and when.hours.overnight:  # The last night is included whole.
        when = replace(when, end=datetime.combine(by.end.date(), when.hours.end))
    extended = replace(terms, schedule=when.pin(old.zone, now))
    if not terms.within(extended, now):
        raise Refused(Cannot.SWAPS_HOURS, request_id=grant.request_id, terms=terms)
    if not adds([extended], [terms], now):
        raise Refused(Cannot.NO_EXTRA_TIME, terms=extended)
    return Ask((door.id,), terms.level, terms.remote, when)
