"""A request that nobody decides: the approvers are reminded, then the admins, then it lapses."""

from datetime import datetime

from bot.access.requests import Request, RequestState
from bot.language import wording
from bot.store.messages import Topic
from bot.store.work import Job
from bot.workflow import journal, permissions
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw_request
from bot.workflow.requests import vetting
from bot.workflow.requests.decide import WINDOW_PASSED, close, why_outdated, window_passed


def follow_up(office: Office, job: Job) -> datetime | None:
    with office.store.transaction():
        request = office.request(int(job.key))
        now, delays = office.now(), office.delays
        if request.state is RequestState.WAITING and (why := _why_lapsed(office, request)):
            request = close(office, request, RequestState.LAPSED, why)
        if not request.is_open:
            return None
        waited = now - request.filed_at
        if waited >= delays.escalate and not request.escalated:
            request = office.store.requests.update(request, reminded=True, escalated=True)
            journal.record_request(office, request, "request.escalated", f"Request {request.id} went to the admins.")
            _send_card(office, request, permissions.members_of(office, office.admins))
        elif waited >= delays.remind and not request.reminded:
            request = office.store.requests.update(request, reminded=True)
            _send_card(office, request, permissions.deciders(office, request))
        steps = [request.filed_at + delay for delay in (delays.remind, delays.escalate, delays.lapse)]
        if not request.ask.when.floats:
            steps += filter(None, (request.ask.terms(door, now).schedule.end for door in office.doors_of(request)))
        return min((at for at in steps if at > now), default=None)


def _why_lapsed(office: Office, request: Request) -> str | None:
    if window_passed(office, request):
        return WINDOW_PASSED
    if outdated := why_outdated(office, request):
        return outdated
    if office.now() - request.filed_at >= office.delays.lapse:
        return f"Nobody decided within {wording.duration(office.delays.lapse)}."
    # Who belongs to a group is known only after the request for it is filed.
    return vetting.shortage(office, request) if request.principal.is_group else None


def _send_card(office: Office, request: Request, people: list[str]) -> None:
    redraw_request(office, request)
    undecided = set(permissions.deciders(office, request)) - set(request.approved_by)
    post(office, (person for person in people if person in undecided), Topic.REQUEST, request.id)
