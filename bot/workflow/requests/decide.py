"""Approving, denying, cancelling and signing off."""

from dataclasses import replace

from bot.access.people import Person
from bot.access.policy import first_fit
from bot.access.requests import IN_FORCE, Ask, GrantState, Request, RequestState
from bot.language import wording
from bot.language.rules import misfits
from bot.store.messages import Notice
from bot.workflow import journal, permissions
from bot.workflow.grants import put_into_effect, replaced_by
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_request, tell_parties
from bot.workflow.paths import load_path
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting
from bot.workflow.requests.adjust import narrow

WINDOW_PASSED = "The time that it asked for has passed."


def decidable(office: Office, actor: Person, request_id: int) -> Request:
    request = office.request(request_id)
    permissions.require_decider(office, actor, request)
    _require_waiting(office, request)
    return request


def approve(office: Office, actor: Person, request_id: int, *, narrowed: Ask | None = None) -> Request:
    """Add an approval, which may narrow the request. One that no longer holds lapses instead."""
    with office.store.transaction():
        request = decidable(office, actor, request_id)
        if actor.id in request.approved_by and narrowed in (None, request.ask):
            raise Refused(f"You have already approved request {request.id}. It needs another approver.")
        if stale := _why_stale(office, request):
            return close(office, request, RequestState.LAPSED, stale)
        if narrowed and narrowed != request.ask:
            request = narrow(office, actor, request, narrowed)
        needed = _recheck(office, request)
        eligible = permissions.deciders(office, request)
        approved_by = tuple(one for one in dict.fromkeys((*request.approved_by, actor.id)) if one in eligible)
        request = office.store.requests.update(request, approved_by=approved_by, approvals_needed=needed)
        summary = f"{actor.name} approved request {request.id} ({len(approved_by)} of {needed})."
        journal.record_request(office, request, "request.approved", summary, actor.id)
        if len(approved_by) >= needed:
            request = put_into_effect(office, request)
        redraw_request(office, request)
        return request


def deny(office: Office, actor: Person, request_id: int, *, reason: str) -> Request:
    with office.store.transaction():
        request = decidable(office, actor, request_id)
        vetting.check_reason(reason)
        return close(office, request, RequestState.DENIED, reason.strip(), actor.id)


def cancel(office: Office, actor: Person, request_id: int) -> Request:
    with office.store.transaction():
        request = office.request(request_id)
        if not permissions.is_party(actor, request):
            raise Forbidden(f"Only the person who made request {request.id}, or whom it is for, can cancel it.")
        if request.state is RequestState.APPROVED:
            raise Refused(f"Request {request.id} is already approved. To end it: /access revoke {request.id}")
        _require_waiting(office, request)
        return close(office, request, RequestState.CANCELLED, "", actor.id)


def sign_off(office: Office, actor: Person, request_id: int) -> Request:
    """An admin can always do this, or an emergency that a rule's only approver used would stay open."""
    with office.store.transaction():
        request = office.request(request_id)
        permissions.require_decider(office, actor, replace(request, escalated=True))
        if not request.awaits_sign_off:
            raise Refused(f"Request {request.id} needs no sign-off now.")
        request = office.store.requests.update(request, signed_off_by=actor.id)
        summary = f"{actor.name} signed off request {request.id}."
        journal.record_request(office, request, "request.signed_off", summary, actor.id)
        redraw_request(office, request)
        return request


def close(office: Office, request: Request, state: RequestState, note: str, by: str | None = None) -> Request:
    """End a request that was never approved."""
    request = office.store.requests.update(request, state=state, note=note, closed_by=by)
    outcome = standing(office, request)
    journal.record_request(office, request, f"request.{state}", f"Request {request.id}: {outcome}", by)
    doors = wording.listed(door.label for door in office.doors_of(request))
    headline = wording.headline(state.title(), doors, office.name(request.principal), request.id)
    tell_parties(office, request, Notice(headline, (outcome,)), but=by)
    redraw_request(office, request)
    return request


def standing(office: Office, request: Request) -> str:
    """Where the decision stands, in a sentence."""
    approvers = wording.listed(map(office.person_name, request.approved_by))
    if request.state is RequestState.WAITING:
        missing = wording.counted(request.approvals_needed - len(request.approved_by), "more approval")
        return f"Approved by {approvers}, and waiting for {missing}." if approvers else "Waiting for approval."
    if request.state is not RequestState.APPROVED:
        by = f" by {office.person_name(request.closed_by)}" if request.closed_by else ""
        closed = f"{request.state.title()}{by}"
        return f"{closed}: {request.note}" if request.note else f"{closed}."
    if request.emergency and request.signed_off_by:
        return f"Emergency access, signed off by {office.person_name(request.signed_off_by)}."
    if request.emergency:
        return "Emergency access, not yet signed off."
    return f"Approved by {approvers}." if approvers else f"Approved at once under “{request.rule}”."


def window_passed(office: Office, request: Request) -> bool:
    now = office.now()
    if request.ask.when.floats:
        return False
    return not any(request.ask.terms(door, now).schedule.opening(now) for door in office.doors_of(request))


def why_outdated(office: Office, request: Request) -> str | None:
    """An extension or change lapses if what it revises has gone, other than by running out."""
    for old in replaced_by(office, request):
        if old.state not in (*IN_FORCE, GrantState.EXPIRED) or office.store.grants.successor_of(old):
            return f"Request {request.replaces}, which it would change, was ended or changed in the meantime."
    return None


def _require_waiting(office: Office, request: Request) -> None:
    if request.state is not RequestState.WAITING:
        raise Refused(f"Request {request.id} has already been decided. {standing(office, request)}")


def _why_stale(office: Office, request: Request) -> str | None:
    """What has changed for good since the request was filed."""
    if window_passed(office, request):
        return WINDOW_PASSED
    if outdated := why_outdated(office, request):
        return outdated
    changes_record = request.takes_over and not request.replaces
    if changes_record and not load_path(office, request.ask.doors[0], request.principal).prior:
        return "The record that it would change was removed in the meantime."
    try:
        permissions.require_requester(office.store.people[request.requester])
        _, recipient, _ = vetting.identify(office, request.requester, request.principal)
    except Refused:
        return "The person who asked, or whom it is for, is no longer eligible."
    asked = replace(request, recipient=recipient)
    for door in office.doors_of(request):
        if door.obstacle or office.rulebook.objection(door):
            continue  # These can be put right, so `_recheck` refuses the approval and the request waits on.
        case = vetting.case_of(office, asked, request.original or request.ask, door, request.filed_at)
        rule = first_fit(office.rulebook.rules_for(door), case).rule
        if rule is None or rule.name != request.rule:
            return f"It no longer comes under “{request.rule}” at {door.label}. Ask again."
    return None


def _recheck(office: Office, request: Request) -> int:
    """Refuse an approval that cannot be carried out just now. Returns how many approvals it takes."""
    now, rule = office.now(), office.policy.rule(request.rule)
    for door in office.doors_of(request):
        vetting.check_door(office, door, request.ask, request.principal)
        vetting.check_times(door, request.ask, now)
        case = vetting.case_of(office, request, request.ask, door, now)
        if rule and (misfit := next(rule.misfits(case), None)):
            raise Refused(
                f"Approved now, this would break “{request.rule}”: {misfits(rule, case, [misfit])[0]}.",
                vetting.FIELDS.get(misfit, "when"),
            )
    if request.principal.is_group and office.catalog.groups[request.principal.id].readable is None:
        raise Refused("The group's members have not been read from Tedee yet. Try again in a moment.")
    return max(request.approvals_needed, rule.approvals if rule else 0)
