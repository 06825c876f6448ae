"""Seeing to it that an open request is before people who can decide it."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from functools import partial

from bot.access.absence import Panel, Quorum
from bot.access.lifecycle import RequestEvent
from bot.access.messages import ADMINS
from bot.access.requests import Request
from bot.access.steps import MoveRequest
from bot.access.urgency import Calls
from bot.language import notices
from bot.store.work import Kind
from bot.workflow.commit import commit
from bot.workflow.office import Office
from bot.workflow.outbox import post_card, tell, tell_parties
from bot.workflow.who import deciders_of, members_of, names_of


def look_again(office: Office) -> None:
    """Have every open request judged again, because the rules have changed, or who can decide."""
    for request_id in office.store.requests.open_ids():
        office.store.work.put(Kind.WAITING, request_id, office.now())


def awaited(office: Office, request: Request) -> dict[str, str]:
    """The names, by id, of those whom it waits for. It is about to go to the admins if too few others are there."""
    panel = _panel(office, request)
    if panel.is_short:
        panel = _panel(office, _with_admins(office, request))
    return {} if panel.is_stranded else names_of(office.store, panel.awaited)


def chase(office: Office, request: Request) -> list[datetime]:
    """Call on whoever should hear of it by now. Returns the times at which that may change."""
    now, calls, panel = office.now(), _calls(office, request), _panel(office, request)
    overdue, short = now >= calls.escalate, office.people_known and panel.is_short
    if (overdue or short) and not request.escalated:
        _escalate(office, replace(request, reminded=request.reminded or overdue), () if overdue else panel.away)
    elif now >= calls.remind and not request.reminded:
        _call_on(office, replace(request, reminded=True), RequestEvent.REMIND, panel.awaited)
    elif newcomers := _needed_newcomers(panel):
        _call_on(office, request, RequestEvent.REMIND, newcomers)
    request = office.request(request.id)
    if overdue and request.stood_in_for:  # It would be with the admins by now in any case.
        commit(office, [MoveRequest(request := replace(request, stood_in_for=()), RequestEvent.REMIND)])
    panel = _panel(office, request)
    if office.people_known and panel.is_stranded != request.stranded:
        _note_stranding(office, replace(request, stranded=panel.is_stranded))
    return [*calls, *panel.changes_at]


def _panel(office: Office, request: Request) -> Panel:
    """An emergency takes one person, to sign it off."""
    store, policy, quorums = office.store, office.authority, []
    for name in (request.rule, *request.other_rules):
        part = replace(request, rule=name, other_rules=())
        rule = policy.rule_of(part)
        needed = rule.approvals if rule else 1
        deciders = deciders_of(store, policy, part)
        own = deciders_of(store, policy, replace(part, escalated=False)) if part.escalated else deciders
        quorums.append(Quorum(deciders, max(needed, 1), own))
    return Panel(request, quorums, store.absences.all(), office.now())


def _calls(office: Office, request: Request) -> Calls:
    """An emergency has its access already. A length that counts from approval was wanted when it was asked for."""
    filed_at, ask = request.filed_at, request.ask
    if not request.is_waiting:
        return office.delays.calls(filed_at, ())
    asked = (ask.terms(office.door(one), filed_at).schedule for one in ask.doors)
    replaced = office.store.grants.of_request(request.replaces) if request.replaces else ()
    return office.delays.calls(filed_at, asked, filter(None, (one.terms.schedule.closing() for one in replaced)))


def _needed_newcomers(panel: Panel) -> list[str]:
    """Those who have not heard of it, if too few of those who have are still there."""
    if panel.request.called is None:
        return []
    called = {*panel.request.called, *panel.request.approved_by}
    return [] if panel.could_decide(called & panel.present) else [one for one in panel.awaited if one not in called]


def _with_admins(office: Office, request: Request) -> Request:
    """Going to the admins must not make an earlier approval count for more than it was given for."""
    if request.escalated:
        return request
    admins = members_of(office.store, office.admins)
    in_part = tuple(one for one in _panel(office, request).approved_in_part if one in admins)
    return replace(request, escalated=True, asked_again=in_part)


def _escalate(office: Office, request: Request, stood_in_for: tuple[str, ...]) -> None:
    request = replace(_with_admins(office, request), stood_in_for=stood_in_for)
    panel, admins = _panel(office, request), members_of(office.store, office.admins)
    unaware = set(panel.awaited).difference(panel.awaited if request.called is None else request.called)
    _call_on(office, request, RequestEvent.ESCALATE, (one for one in panel.awaited if one in admins or one in unaware))


def _call_on(office: Office, request: Request, event: RequestEvent, people: Iterable[str]) -> None:
    people = list(people)
    called = None if request.called is None else tuple(dict.fromkeys((*request.called, *people)))
    commit(office, [MoveRequest(replace(request, called=called), event)])
    post_card(office, people, request, event)


def _note_stranding(office: Office, request: Request) -> None:
    commit(office, [MoveRequest(request, RequestEvent.REMIND)])
    if request.stranded and request.is_waiting:
        ticket = office.ticket(request)
        tell_parties(office, ticket, partial(notices.stranded, to_admins=False))
        tell(office, [ADMINS], notices.stranded(ticket, to_admins=True), request.batch)
