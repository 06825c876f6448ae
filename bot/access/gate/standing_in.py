"""The admins stand in for approvers who are gone or away. Nobody's absence makes a request take fewer approvals."""

from dataclasses import replace

from bot.access.gate.hearing import Hearing
from bot.access.gate.joining import each_rule
from bot.access.requests import Request


def within_reach(hearing: Hearing, request: Request) -> list[str]:
    """Who could decide it: the admins too if its approvers have left, but not if they merely have a stake in it."""
    behind = [hearing.facts.approvers.get(one, ()) for one in hearing.policy.named_deciders(request)]
    thinned_out = not all(behind) or len(set().union(*behind)) < request.approvals_needed
    return hearing.deciders(replace(request, escalated=True) if thinned_out else request)


def with_actor_back(hearing: Hearing, request: Request) -> Request:
    """An approver who decides after all takes it back from the admins.

    Otherwise they could call themselves away, and then approve beside an admin in place of a fellow approver.
    """
    if hearing.actor.id not in request.stood_in_for:
        return request
    away = tuple(one for one in request.stood_in_for if one != hearing.actor.id)
    taken_back = replace(request, escalated=False, stood_in_for=())
    for part in each_rule(hearing, taken_back):
        if len(set(hearing.deciders(part)).difference(away)) < part.approvals_needed:
            return replace(request, stood_in_for=away)
    own = hearing.deciders(taken_back)
    return replace(taken_back, approved_by=tuple(one for one in request.approved_by if one in own))
