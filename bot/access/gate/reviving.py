"""Bringing access back, by Retry, Restore or Undo. An old approval counts only as far as it would today."""

from collections.abc import Iterator
from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.doors import terms_of
from bot.access.effect import Effect, Place
from bot.access.gate import joining, more, secret
from bot.access.gate.changes import Answer, KeepAccess
from bot.access.gate.hearing import Hearing
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import IDLE, GrantEvent, GrantState
from bot.access.lines import is_fenced
from bot.access.oversight import OutsideChange
from bot.access.people import Status
from bot.access.policy import Rule
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Grant
from bot.access.steps import AnswerChange, KeepInReview, MoveGrant, SetPrior, Step
from bot.access.terms import Level, same_terms


def retry(hearing: Hearing) -> Allowed:
    named, actor = hearing.request, hearing.actor
    hearing.policy.require_involved(actor, named, hearing.ticket.doors)
    troubled = [grant for grant in hearing.ticket.grants if grant.can_be_retried]
    if not troubled:
        closed = (grant.cause for grant in hearing.ticket.grants if grant.state is GrantState.CLOSED)
        raise Refused(Cannot.NOTHING_TO_RETRY, request_id=named.id, cause=next(closed, None))
    more.check_holder(hearing.holder)
    idle = [grant for grant in troubled if grant.state in IDLE]
    for grant in idle:
        _require_right_to_retry(hearing, grant)
    if closings := tuple(_closings(hearing, idle)):
        raise Refused(Cannot.NOTHING_TO_RETRY, request_id=named.id, cause=closings[0].cause, steps=closings)
    for grant in idle:
        _judge_again(hearing, grant)
    # One that is still in force keeps its state, and only has its slot looked at again.
    again = (MoveGrant(one, GrantEvent.DELAY, one.cause) for one in troubled if one not in idle)
    return Allowed((*(MoveGrant(grant, GrantEvent.RETRY, by=actor.id) for grant in idle), *again))


def answer(hearing: Hearing, asked: Answer) -> Allowed:
    actor, change, place = hearing.actor, asked.change, hearing.facts.places[asked.door_id]
    hearing.policy.require_admin(actor)
    if change.principal in actor.addresses or place.holder.is_host(actor.id):
        raise Refused(Forbidden.OWN_CHANGE)
    if change.decided_by:
        name = hearing.facts.people[change.decided_by].person.name
        raise Refused(Cannot.ALREADY_UNDONE if change.undo_order else Cannot.ALREADY_KEPT, name=name)
    if not asked.undo:
        return Allowed((AnswerChange(change, actor.id),))
    ended = (grant for grant in hearing.facts.grants if grant.id in change.ended_grants)
    grants = [
        one for one in ended if one.state is GrantState.OVERRIDDEN and not one.terms.schedule.expired(hearing.now)
    ]
    own = place.access.own
    restored = tuple(sorted((*own.grants, *grants), key=lambda grant: grant.id))
    effect = place.with_own(replace(own, prior=change.prior, grants=restored), hearing.now)
    _check_undoable(hearing, change, effect, grants)
    steps: list[Step] = [SetPrior(place.door.id, change.principal, change.prior)]
    steps += (MoveGrant(grant, GrantEvent.UNDO, by=actor.id) for grant in grants)
    return Allowed((*steps, AnswerChange(change, actor.id, effect)), (effect,))


def keep_access(hearing: Hearing, change: KeepAccess) -> Allowed:
    actor, place = hearing.actor, hearing.facts.places[change.door_id]
    hearing.policy.require_overseer(actor, place.door)
    if actor.holds(change.principal) or place.holder.is_host(actor.id):
        raise Refused(Forbidden.OWN_REVIEW)
    if not change.review.awaits(change.principal) or place.orders:
        raise Refused(Cannot.REVIEWED)
    if place.holder.members_unknown:
        raise Refused(Cannot.MEMBERS_UNKNOWN, holder=place.holder)
    return Allowed((KeepInReview(change.review, actor.id, Effect(place, place.access, hearing.now)),))


def _require_right_to_retry(hearing: Hearing, grant: Grant) -> None:
    if grant.state is not GrantState.HELD:
        return
    hearing.policy.require_admin(hearing.actor)
    if hearing.actor.has_stake(hearing.request):
        raise Refused(Forbidden.OWN_RESTORE)
    if hearing.holder.members_unknown:
        raise Refused(Cannot.MEMBERS_UNKNOWN, holder=hearing.holder)
    if hearing.facts.places[grant.door_id].slot.unverified:
        raise Refused(Cannot.STILL_COMPARING)


def _closings(hearing: Hearing, idle: list[Grant]) -> Iterator[MoveGrant]:
    keeps_for = hearing.policy.keeps_for
    for grant in idle:
        if is_fenced(grant, hearing.facts.places[grant.door_id].fence):
            yield MoveGrant(grant, GrantEvent.CLOSE, Cause(Because.FENCED))
        elif grant.idle and hearing.now - grant.idle.since >= keeps_for:
            yield MoveGrant(grant, GrantEvent.CLOSE, Cause(Because.STALE, length=keeps_for))


def _judge_again(hearing: Hearing, grant: Grant) -> None:
    actor, place = hearing.actor, hearing.facts.places[grant.door_id]
    more.check_place(hearing, place, grant.terms)
    if grant.restricts:
        more.check_uncovering(hearing, place.adding(grant, hearing.now))
    if (basis := hearing.basis(grant)) is None:
        hearing.policy.require_overseer(actor, place.door)
        if actor.holds(grant.principal):
            raise Refused(Forbidden.OWN_RESTORE)
        return
    if not hearing.facts.people_known:
        raise Refused(Cannot.PEOPLE_UNREAD)
    if joining.has_no_rule_of_its_own(hearing, basis, place):
        request = joining.ruled(hearing, basis, place, grant.terms, hearing.now)
    else:
        rule = more.rule_for(hearing, basis, place.door, grant.terms)
        request = replace(basis, rule=rule.name, other_rules=(), approvals_needed=rule.approvals)
    approvals = set() if hearing.holder.members_unknown else {*request.approved_by, actor.id}
    author_gone = hearing.facts.people[request.author].person.status is not Status.MEMBER
    for part in joining.each_rule(hearing, request):
        if author_gone or len(approvals.intersection(hearing.deciders(part))) < part.approvals_needed:
            raise Refused(Forbidden.APPROVALS_GONE, request_id=grant.request_id, rule=Rule(part.rule))


def _check_undoable(hearing: Hearing, change: OutsideChange, effect: Effect, grants: list[Grant]) -> None:
    place, now = effect.place, hearing.now
    held = terms_of(place.access.own.record)
    if place.door.obstacle:
        raise Refused(Cannot.DOOR_UNMANAGED, door=place.door)
    if place.slot.managed or not same_terms(held, change.after, now):
        raise Refused(Cannot.CHANGED_AGAIN)
    if place.access.own.is_owner or place.holder.is_account:
        raise Refused(Cannot.UNTOUCHABLE, door=place.door, holder=place.holder)
    puts_back = bool(grants or (change.prior and not change.prior.schedule.expired(now)))
    if not puts_back and held is None:
        raise Refused(Cannot.WOULD_HAVE_ENDED)
    if puts_back and change.principal.is_secret:
        secret.check_putting_back(hearing, place, change.prior, for_grants=bool(grants))
    if puts_back and Level.UNKNOWN in (terms.level for terms in (held, change.prior) if terms):
        raise Refused(Cannot.UNKNOWN_LEVEL)
    if puts_back and change.prior and change.prior.level is Level.NONE:
        raise Refused(Cannot.NO_LEVEL)
    # What adds nothing today will once the person leaves another group, or this group gains a door.
    may_add_later = puts_back and (place.door.group or (held is None and not effect.less()))
    if grants or effect.may_give_more or may_add_later:
        _check_still_due(hearing, change, place)
    more.check_uncovering(hearing, effect)
    for grant in {grant.line: grant for grant in grants}.values():
        request = hearing.facts.requests[grant.request_id]
        if not hearing.is_still_theirs(request):
            raise Refused(Cannot.ADDRESS_GIVEN_UP, holder=place.holder)
        since = (one for one in hearing.facts.offboardings.get(request.requester, ()) if one.id > change.fences_seen)
        if request.goes_with(request.requester) and any(since):
            raise Refused(Cannot.UNDO_FENCED)
        _judge_again(hearing, grant)


def _check_still_due(hearing: Hearing, change: OutsideChange, place: Place) -> None:
    if place.holder.host or not place.holder.principal.is_secret:
        more.check_holder(place.holder)
    if place.fence and place.fence.id > change.fences_seen:
        raise Refused(Cannot.UNDO_FENCED)
    if hearing.facts.changed_hands and hearing.facts.changed_hands >= change.at:
        raise Refused(Cannot.ADDRESS_GIVEN_UP, holder=place.holder)
    if hearing.now - change.at >= hearing.policy.keeps_for:
        raise Refused(Cannot.UNDO_STALE)
