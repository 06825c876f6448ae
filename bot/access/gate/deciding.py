"""Approving, adjusting, denying, cancelling and signing off."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time

from bot.access.causes import Because, Cause
from bot.access.effect import Place
from bot.access.gate import joining, more
from bot.access.gate.hearing import Hearing
from bot.access.gate.standing_in import with_actor_back
from bot.access.gate.verdict import Allowed, Needs
from bot.access.gate.waiting import BY_THE_CLOCK, as_it_stands, closing
from bot.access.lifecycle import RequestEvent, RequestState
from bot.access.policy import Match
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Ask, Request, When
from bot.access.schedule import DAY, wall_clock
from bot.access.steps import MoveRequest, Step


def decidable(hearing: Hearing) -> Request:
    """The request as it now stands, if the actor may decide it. One that no longer holds is closed instead."""
    stored = hearing.request
    request = as_it_stands(hearing, stored) if stored.is_waiting else stored
    hearing.policy.require_decider(hearing.actor, request)
    if not stored.is_waiting:
        raise Refused(Cannot.DECIDED, ticket=hearing.ticket)
    if request.cause:
        raise Refused(Cannot.LAPSED, ticket=replace(hearing.ticket, request=request), steps=(closing(request),))
    return request


def approve(hearing: Hearing, to: Ask | None) -> Allowed:
    actor, request = hearing.actor, with_actor_back(hearing, decidable(hearing))
    if not hearing.facts.people_known:
        raise Refused(Cannot.PEOPLE_UNREAD)
    steps: list[Step] = []
    if to and to != request.ask:
        request = replace(request, ask=narrowed(hearing, request, to), original=request.original or request.ask)
        steps.append(MoveRequest(request, RequestEvent.ADJUST, actor.id))
    elif actor.id in request.done_approving and not request.has_enough:
        raise Refused(Cannot.APPROVED_BY_YOU, request_id=request.id)
    _check_possible(hearing, request)
    effects = more.effects_of(hearing, request)
    for effect in effects if request.revises else ():
        more.check_uncovering(hearing, effect)
    request = replace(request, approved_by=tuple(dict.fromkeys((*request.approved_by, actor.id))))
    request = replace(request, asked_again=tuple(one for one in request.asked_again if one != actor.id))
    request = joining.recounted(hearing, request)
    if not request.has_enough:
        return Needs((*steps, MoveRequest(request, RequestEvent.ENDORSE, actor.id, effects)))
    last = MoveRequest(request, RequestEvent.APPROVE, actor.id, effects)
    return Allowed((*steps, last, *more.granting(hearing, request)))


def deny(hearing: Hearing, reason: str) -> Allowed:
    request, by = decidable(hearing), hearing.actor.id
    more.check_reason(reason)
    request = replace(request, cause=Cause(Because.DENIED, by, reason.strip()))
    return Allowed((MoveRequest(request, RequestEvent.DENY, by),))


def cancel(hearing: Hearing) -> Allowed:
    request, actor = hearing.request, hearing.actor
    if not actor.is_party(request) and actor.id != request.filed_by:
        raise Refused(Forbidden.NOT_PARTY, request_id=request.id)
    if not request.is_waiting:
        approved = request.state is RequestState.APPROVED
        raise Refused(Cannot.ALREADY_APPROVED if approved else Cannot.DECIDED, ticket=hearing.ticket)
    request = replace(request, cause=Cause(Because.WITHDRAWN, actor.id))
    return Allowed((MoveRequest(request, RequestEvent.CANCEL, actor.id),))


def sign_off(hearing: Hearing) -> Allowed:
    """An admin can always do this, or an emergency that a rule's only approver used would stay open."""
    request, by = hearing.request, hearing.actor.id
    hearing.policy.require_decider(hearing.actor, replace(request, escalated=True))
    if not request.awaits_sign_off:
        raise Refused(Cannot.NO_SIGN_OFF_DUE, request_id=request.id)
    if hearing.holder.members_unknown:
        raise Refused(Cannot.MEMBERS_UNKNOWN, holder=hearing.holder)
    return Allowed((MoveRequest(replace(request, signed_off_by=by), RequestEvent.SIGN_OFF, by),))


def rejudge(hearing: Hearing, doubt: Cause | None) -> Allowed:
    stored = hearing.request
    if stored.is_waiting:
        request = replace(stored, cause=doubt) if doubt else as_it_stands(hearing, stored)
        return Allowed((closing(request),)) if request.cause else Needs(tuple(_carry_on(hearing, request)))
    if stored.cause and stored.cause.kind in BY_THE_CLOCK and (stored.cause.at or hearing.now) > hearing.now:
        request = as_it_stands(hearing, replace(stored, cause=None))
        if request.cause is None:
            return Needs((MoveRequest(request, RequestEvent.REOPEN),))
    return Allowed()


def _carry_on(hearing: Hearing, request: Request) -> Iterator[Step]:
    if request == hearing.request:
        return
    yield MoveRequest(request, RequestEvent.REJUDGE)
    # A revision may uncover something, which takes an approver who has seen that.
    if request.has_enough and not request.revises:
        with suppress(Refused):
            _check_possible(hearing, request)
            yield from more.put_into_effect(hearing, request)


def _check_possible(hearing: Hearing, request: Request) -> None:
    """Refuse an approval that cannot be carried out just now. The request waits on."""
    now, rule = hearing.now, hearing.policy.rule_of(request)
    for place in hearing.places(request):
        terms = request.ask.terms(place.door, now)
        more.check_place(hearing, place, terms)
        more.check_times(place.door, request.ask, now)
        case = more.case_of(hearing, request, place.door, terms, now)
        if joining.has_no_rule_of_its_own(hearing, request, place):
            _check_doors_of_group(hearing, request, place)
        elif rule and (misfits := tuple(rule.misfits(case))):
            raise Refused(Cannot.BREAKS_RULE, rule=rule, case=case, match=Match(None, ((rule, misfits),)))
    if hearing.holder.members_unknown:
        raise Refused(Cannot.MEMBERS_UNKNOWN, holder=hearing.holder)


def _check_doors_of_group(hearing: Hearing, request: Request, place: Place) -> None:
    """What it comes to now must need no rule but those whose approvals it is collecting."""
    today = joining.ruled(hearing, request, place, request.ask.terms(place.door, hearing.now), hearing.now)
    needs = {today.rule, *today.other_rules} - {request.rule, *request.other_rules}
    if any(rule.approvals for rule in filter(None, map(hearing.policy.rulebook.policy.rule, needs))):
        raise Refused(Cannot.NEEDS_OTHER_RULE, request_id=request.id, name=min(needs))


def narrowed(hearing: Hearing, request: Request, ask: Ask) -> Ask:
    """An approver may narrow a request, but never widen it."""
    now, old = hearing.now, request.ask
    if not ask.doors or not set(ask.doors) <= set(old.doors):
        raise Refused(Forbidden.ADDS_DOORS)
    if request.replaces and request.principal.is_secret and set(ask.doors) != set(old.doors):
        raise Refused(Cannot.LINK_IS_ONE)
    if ask.level > old.level:
        raise Refused(Forbidden.RAISES_LEVEL)
    if ask.remote > old.remote:
        raise Refused(Forbidden.ADDS_REMOTE)
    doors = [hearing.facts.places[door_id].door for door_id in ask.doors]
    if ask.when != old.when:
        ask = replace(ask, when=_inside(old.when, ask.when, doors[0].zone, now))
    for door in doors:
        more.check_times(door, ask, now)
        asked, given = old.terms(door, now), ask.terms(door, now)
        if not given.within(asked, now):
            raise Refused(Forbidden.ADDS_TIMES, door=door, ticket=hearing.ticket)
        head = hearing.heads(request.line).get(door.id)
        if head and head.terms.within(asked, now) and not head.terms.within(given, now):
            raise Refused(Cannot.BELOW_PRESENT, door=door, request_id=head.request_id, terms=head.terms, now=now)
    return ask


def _inside(asked: When, when: When, zone: str, now: datetime) -> When:
    """What the approver left out stays as it was asked for: the days, the hours and a later start."""
    when = when.with_pattern_of(asked)
    start, end = asked.pin(zone, now).start, when.pin(zone, now).end
    if when.start is None and start and start > now and (when.duration or end is None or end > start):
        if when.duration and when.duration < DAY and wall_clock(start, zone).time() == time():
            raise Refused(Cannot.STARTS_AT_MIDNIGHT)
        when = replace(when, start=asked.start)
    # Counted from a later approval, it could run past the end that was asked for.
    return When.of(when.pin(zone, now)) if when.floats and not asked.floats else when
