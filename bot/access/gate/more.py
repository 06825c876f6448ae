"""What it takes to give someone more, whichever verb does it."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from bot.access import lines
from bot.access.causes import Because
from bot.access.doors import Door
from bot.access.effect import Effect, Place
from bot.access.gate import allowances, secret
from bot.access.gate.hearing import Hearing
from bot.access.lifecycle import GrantState, RequestEvent
from bot.access.people import Holder
from bot.access.policy import Case, Rule, first_fit
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import LONGEST_REASON, Ask, Grant, Request
from bot.access.roles import recipient_of
from bot.access.rulebook import Rulebook
from bot.access.steps import AddGrant, MoveRequest, SetPrior, Step
from bot.access.terms import Level, Terms

_TAKEN_AWAY = (GrantState.REVOKING, GrantState.REVOKED, GrantState.OVERRIDDEN)


def check_reason(reason: str, *, required: bool = True) -> None:
    if required and not reason.strip():
        raise Refused(Cannot.NO_REASON)
    if len(reason) > LONGEST_REASON:
        raise Refused(Cannot.LONG_REASON, number=len(reason))


def check_holder(holder: Holder) -> None:
    if holder.principal.is_secret:
        secret.check_host(holder)
    if holder.principal.is_group and (holder.group is None or holder.group.gone):
        raise Refused(Cannot.GROUP_GONE)
    if holder.has_left:
        raise Refused(Forbidden.HOLDER_LEFT, holder=holder)


def check_times(door: Door, ask: Ask, now: datetime) -> None:
    terms = ask.terms(door, now)
    schedule = terms.schedule
    if door.group and (ask.level is not Level.MEMBER or ask.remote or schedule.repeats):
        raise Refused(Cannot.MEMBERSHIP_TERMS, door=door)
    if ask.when.needs_zone and not door.known_zone:
        raise Refused(Cannot.NO_ZONE, door=door)
    if ask.when.start and schedule.start and schedule.expired(schedule.start):
        raise Refused(Cannot.ENDS_BEFORE_START)
    if schedule.expired(now):
        raise Refused(Cannot.ENDS_IN_THE_PAST, door=door, terms=terms, now=now)
    if not schedule.opening(now):
        raise Refused(Cannot.NEVER_OPENS, terms=terms)


def check_rules(rulebook: Rulebook, door: Door) -> None:
    """Whether the door's rules can be known and applied."""
    if mismatch := rulebook.objection(door):
        raise Refused(Cannot.POLICY_MISMATCH, door=door, mismatch=mismatch)
    if not door.known_zone and any(rule.limits_hours for rule in rulebook.rules_for(door)):
        raise Refused(Cannot.NO_ZONE, door=door)


def check_place(hearing: Hearing, place: Place, terms: Terms) -> None:
    """Whether these terms could be judged and written here at all."""
    door, holder = place.door, place.holder
    if door.obstacle:
        raise Refused(Cannot.DOOR_UNMANAGED, door=door)
    if door.group and (holder.principal.is_group or holder.principal.is_secret):
        raise Refused(Cannot.GROUP_IN_GROUP)
    check_rules(hearing.policy.rulebook, door)
    if holder.principal.is_secret:
        secret.check_place(place, terms)
        return
    if holder.is_account:
        raise Refused(Cannot.UNTOUCHABLE, door=door, holder=holder)
    # A bar hides every group from its own address, but not from another of the person's.
    for one in (place, *(way.place for way in place.doorways if not way.place.access.own.barred)):
        if one.barred:
            why = Cannot.BARRED if hearing.may_see(one) else Cannot.NOT_FOR_THEM
            raise Refused(why, door=one.door, holder=holder, terms=one.access.own.prior)
    if terms.level > door.own_level:
        raise Refused(Cannot.ABOVE_ACCOUNT, door=door)
    if door.remote_only and not terms.remote:
        raise Refused(Cannot.NEEDS_REMOTE, door=door)
    if holder.group and holder.group.organization != door.organization:
        raise Refused(Cannot.OTHER_ORGANIZATION, door=door, holder=holder)


def check_uncovering(hearing: Hearing, effect: Effect, *, will_be_approved: bool = False) -> None:
    """Access that comes out from under a record is more too. Overseers may let it, but never for themselves."""
    for one in effect.at_doors:
        if one.may_give_more_to(hearing.actor.addresses):
            raise Refused(Forbidden.OWN_GAIN, door=one.door, effects=(one,))
        if not will_be_approved and not hearing.policy.oversees(hearing.actor, one.door) and one.more():
            raise Refused(Forbidden.UNCOVERS, door=one.door)


def case_of(hearing: Hearing, request: Request, door: Door, terms: Terms, at: datetime) -> Case:
    """The request as a rule sees it: from whoever really filed it, for whoever really gains, over its whole line."""
    author = hearing.facts.people.get(request.author, hearing.actor)
    began = lines.began((grant for grant in hearing.grants_on(request.line) if grant.door_id == door.id), hearing.now)
    unsigned = tuple(filter(None, (lines.span(grant) for _, grant in _unsigned_emergencies(hearing, request, door))))
    recipient = recipient_of(hearing.holder, author.id)
    case = Case(author.identities, recipient, terms, at, request.emergency, began, unsigned, request.principal.means)
    return replace(case, tallies=allowances.tallies(hearing, request, door, at))


def rule_for(hearing: Hearing, request: Request, door: Door, terms: Terms) -> Rule:
    for earlier, grant in _unsigned_emergencies(hearing, request, door):
        if _is_for_the_same(earlier, request) and _was_cut_short(hearing, grant):
            raise Refused(Forbidden.EMERGENCY_REVOKED, door=door, request_id=earlier.id)
    case = case_of(hearing, request, door, terms, hearing.now)
    match = first_fit(hearing.policy.rulebook.rules_for(door), case)
    if match.rule is None:
        raise Refused(Forbidden.NO_RULE, door=door, case=case, match=match)
    return match.rule


def effects_of(hearing: Hearing, request: Request) -> tuple[Effect, ...]:
    return tuple(place.adding(request.grant(place.door, hearing.now), hearing.now) for place in hearing.places(request))


def put_into_effect(hearing: Hearing, request: Request) -> Iterator[Step]:
    """For a request that needs nobody's approval, or nobody's further one."""
    yield MoveRequest(request, RequestEvent.APPROVE, effects=effects_of(hearing, request))
    yield from granting(hearing, request)


def granting(hearing: Hearing, request: Request) -> Iterator[Step]:
    now = hearing.now
    for place in hearing.places(request):
        grant, prior = request.grant(place.door, now), place.local_prior(now)
        if grant.restricts and prior and not prior.within(grant.terms, now):
            yield SetPrior(place.door.id, grant.principal, None)  # The wider record goes, even if Tedee refuses this.
        yield AddGrant(grant)


def _is_for_the_same(one: Request, other: Request) -> bool:
    """A secret lets in its host too, so it is no way round what was decided about them."""
    if one.principal.is_secret or other.principal.is_secret:
        return not set(one.parties).isdisjoint(other.parties)
    return one.principal == other.principal


def _was_cut_short(hearing: Hearing, grant: Grant) -> bool:
    moved = grant.cause is not None and grant.cause.kind is Because.MOVED
    request = hearing.facts.requests[grant.request_id]
    return (grant.state in _TAKEN_AWAY and not moved) or (request.narrows and request.filed_by is not None)


def _unsigned_emergencies(hearing: Hearing, request: Request, door: Door) -> Iterator[tuple[Request, Grant]]:
    """The other emergencies at this door, for the same person or from the same one, with the grants of their lines."""
    for other in hearing.facts.requests.values():
        related = other.principal == request.principal or other.requester == request.requester
        if request.emergency and other.awaits_sign_off and related and other.line != request.line:
            for grant in (one for one in hearing.grants_on(other.line) if one.door_id == door.id):
                # An extension has had its own approval, so only the time that rests on the emergency counts.
                yield other, grant if hearing.basis(grant) == other else replace(grant, closed_at=grant.approved_at)
