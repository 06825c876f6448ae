"""Judging a waiting request again: the policy, the people and the access may all have changed since it was filed."""

from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.effect import Place
from bot.access.gate import joining, more
from bot.access.gate.hearing import Hearing
from bot.access.gate.standing_in import within_reach
from bot.access.lifecycle import IN_FORCE, GrantState, RequestEvent
from bot.access.people import Status
from bot.access.policy import Rule, first_fit
from bot.access.refusals import Forbidden, Refused
from bot.access.requests import Fence, Request
from bot.access.steps import MoveRequest

# A clock that was ahead may be all that is behind these.
BY_THE_CLOCK = (Because.UNDECIDED, Because.WINDOW_PASSED)


def as_it_stands(hearing: Hearing, request: Request) -> Request:
    """Under the rule that fits it now, with the approvals that still count. It has a cause if it cannot wait on."""
    if cause := _gone(hearing, request) or _outdated(hearing, request) or _out_of_time(hearing, request):
        return replace(request, cause=cause)
    if fence := _new_fence(hearing, request):
        request = replace(request, approved_by=(), fences_seen=fence.id, fenced=fence.cause)
    if not hearing.facts.people_known:
        return request
    request = _under_todays_rule(hearing, request)
    deciders = hearing.deciders(request)
    # Who belongs to a group is known only after the request for it is filed.
    for_a_group = request.cause is None and request.principal.is_group
    if for_a_group and len(within_reach(hearing, request)) < request.approvals_needed:
        return replace(request, cause=Cause(Because.TOO_FEW_APPROVERS, text=request.rule))
    request = replace(request, approved_by=tuple(one for one in request.approved_by if one in deciders))
    return joining.recounted(hearing, request)


def closing(request: Request) -> MoveRequest:
    left = request.cause is not None and request.cause.kind is Because.LEFT
    return MoveRequest(request, RequestEvent.CANCEL if left else RequestEvent.LAPSE)


def _gone(hearing: Hearing, request: Request) -> Cause | None:
    people, holder = hearing.facts.people, hearing.holder
    concerned = [*(people[one].person for one in request.involved), *filter(None, [holder.person])]
    if leaver := next((person for person in concerned if person.status is Status.DEACTIVATED), None):
        return Cause(Because.LEFT, by=leaver.id)
    author = people[request.author].person
    if author.status is not Status.MEMBER or (holder.group and holder.group.gone):
        return Cause(Because.INELIGIBLE)
    return None


def _outdated(hearing: Hearing, request: Request) -> Cause | None:
    """An extension or change cannot outlive what it revises, unless that has merely run out."""
    fenced = _new_fence(hearing, request) is not None
    if request.replaces:
        heads = map(hearing.heads(request.line).get, request.ask.doors)
        standing = (*IN_FORCE, GrantState.EXPIRED)
        if not all(head and head.request_id == request.replaces and head.state in standing for head in heads):
            return Cause(Because.OUTDATED, number=request.replaces)
    elif request.restricts and (fenced or not all(place.access.own.prior for place in hearing.places(request))):
        return Cause(Because.RECORD_GONE)
    return Cause(Because.FENCED) if fenced and request.revises else None


def _out_of_time(hearing: Hearing, request: Request) -> Cause | None:
    now, ask, keeps_for = hearing.now, request.ask, hearing.policy.keeps_for
    if (
        not any(ask.terms(place.door, now).schedule.opening(now) for place in hearing.places(request))
        and not ask.when.floats
    ):
        return Cause(Because.WINDOW_PASSED, at=now)
    return Cause(Because.UNDECIDED, at=now, length=keeps_for) if now - request.filed_at >= keeps_for else None


def _new_fence(hearing: Hearing, request: Request) -> Fence | None:
    fences = (place.fence for place in hearing.places(request))
    return max((one for one in fences if one and one.id > request.fences_seen), key=lambda one: one.id, default=None)


def _under_todays_rule(hearing: Hearing, request: Request) -> Request:
    rules = []
    for place in hearing.places(request):
        if place.door.obstacle or hearing.policy.rulebook.objection(place.door):
            continue  # These can be put right, so it waits on, and cannot be approved there meanwhile.
        if joining.has_no_rule_of_its_own(hearing, request, place):
            return _as_a_join(hearing, request, place)
        if (rule := _fitting(hearing, request, place)) is None:
            return replace(request, cause=Cause(Because.NO_RULE, text=request.rule, number=place.door.id))
        rules.append(rule)
    if not rules:
        return request
    if len({frozenset(rule.approvers) for rule in rules}) > 1:
        return replace(request, cause=Cause(Because.RULES_DIFFER))
    strictest = max(rules, key=lambda rule: rule.approvals)
    # It was filed for someone to decide, so a rule that now grants at once does not open the door by itself.
    needed = max(strictest.approvals, 1)
    return replace(request, rule=strictest.name, other_rules=(), shares=(), approvals_needed=needed)


def _as_a_join(hearing: Hearing, request: Request, place: Place) -> Request:
    at = request.filed_at
    try:
        return joining.ruled(hearing, request, place, request.ask.terms(place.door, at), at)
    except Refused as refused:
        if refused.cause:
            return replace(request, cause=refused.cause)
        if refused.why is not Forbidden.NO_RULE or refused.door is None:
            return request  # It can be put right, as above.
        return replace(request, cause=Cause(Because.NO_RULE, text=request.rule, number=refused.door.id))


def _fitting(hearing: Hearing, request: Request, place: Place) -> Rule | None:
    """By what was first asked for where that still fits, so that adjusting cannot steer it to an easier rule."""
    door, at = place.door, request.filed_at
    asks = filter(None, (request.original, request.ask))
    cases = (more.case_of(hearing, request, door, ask.terms(door, at), at) for ask in asks)
    rules = hearing.policy.rulebook.rules_for(door)
    return next(filter(None, (first_fit(rules, case).rule for case in cases)), None)
