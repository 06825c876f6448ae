"""What happens because time passes: reminders, lapses, warnings of the end, and removals that are overdue."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from bot.access.causes import Cause
from bot.access.gate.changes import Rejudge
from bot.access.gate.waiting import BY_THE_CLOCK
from bot.access.lifecycle import CONFIRMED, IN_FORCE, RequestEvent
from bot.access.messages import Topic
from bot.access.requests import Request
from bot.access.slots import OVERDUE_AFTER, OrderState
from bot.access.steps import MoveRequest
from bot.language import notices
from bot.store.work import Job, Kind
from bot.workflow.commit import commit, warning_time
from bot.workflow.office import Office
from bot.workflow.outbox import post, tell_parties
from bot.workflow.overdue import overdue_alarm
from bot.workflow.retrying import Postponed
from bot.workflow.verbs import try_out
from bot.workflow.who import deciders_of, holder_of, members_of

# A lapse waits this long, a few times, for Tedee to say what time it is.
_SECOND_OPINION, _PATIENCE = timedelta(minutes=1), 5


def rejudge(office: Office, request: Request, doubt: Cause | None = None, *, by_the_clock: bool = True) -> bool:
    """Returns False, and changes nothing, if that would end it by the clock and that is not wanted."""
    verdict = try_out(office, Rejudge(office.store.people[request.author], request.id, doubt))
    causes = (step.request.cause for step in verdict.steps if isinstance(step, MoveRequest))
    if not by_the_clock and any(cause and cause.kind in BY_THE_CLOCK for cause in causes):
        return False
    commit(office, verdict.steps)
    return True


def look_again(office: Office) -> None:
    """Have every open request judged again, because the rules have changed, or who can decide."""
    for request_id in office.store.requests.open_ids():
        office.store.work.put(Kind.WAITING, request_id, office.now())


def follow_up(office: Office, job: Job) -> datetime | None:
    """A request that nobody decides: the approvers are reminded, then the admins, then it lapses."""
    with office.store.transaction():
        now, delays, request = office.now(), office.delays, office.request(int(job.key))
        if not request.is_open:
            return None
        if not rejudge(office, request, by_the_clock=office.now.vouched or job.attempts >= _PATIENCE):
            raise Postponed(job=now + _SECOND_OPINION)
        request = office.request(request.id)
        if not request.is_open:
            return None
        if now - request.filed_at >= delays.escalate and not request.escalated:
            _call_on(office, replace(request, reminded=True, escalated=True), RequestEvent.ESCALATE)
        elif now - request.filed_at >= delays.remind and not request.reminded:
            _call_on(office, replace(request, reminded=True), RequestEvent.REMIND)
        steps = [request.filed_at + delay for delay in (delays.remind, delays.escalate, delays.lapse)]
        if not request.ask.when.floats:
            steps += filter(None, (request.ask.terms(office.door(one), now).schedule.end for one in request.ask.doors))
        return min((at for at in steps if at > now), default=None)


def _call_on(office: Office, request: Request, event: RequestEvent) -> None:
    commit(office, [MoveRequest(request, event)])
    people = [one for one in deciders_of(office.store, office.authority, request) if one not in request.approved_by]
    if event is RequestEvent.ESCALATE:
        people = [one for one in members_of(office.store, office.admins) if one in people]
    post(office, people, Topic.REQUEST, request.id)


def warn_of_ending(office: Office, job: Job) -> datetime | None:
    """One warning covers all of a request's doors that end together."""
    store, now = office.store, office.now()
    with store.transaction():
        grant = store.grants[int(job.key)]
        due, end = warning_time(grant), grant.terms.schedule.closing()
        if due and due > now:
            return due
        ticket = office.ticket(office.request(grant.request_id))
        ending = [one for one in ticket.grants if one.state in CONFIRMED and one.terms.schedule.closing() == end]
        others = store.grants.where(IN_FORCE, grant.door_id, grant.principal)
        if (
            end is None
            or end <= now
            or ending[:1] != [grant]
            or any(one.line == grant.line and one.id > grant.id for one in others)
        ):
            return None
        tell_parties(office, ticket, partial(notices.ending, ending, end))
    return None


def report_overdue(office: Office, job: Job) -> datetime | None:
    store, now = office.store, office.now()
    with store.transaction():
        order = store.orders[int(job.key)]
        if order.state is not OrderState.OPEN:
            return None
        if order.cause.at and order.cause.at <= now < order.cause.at + OVERDUE_AFTER:
            return order.cause.at + OVERDUE_AFTER
        trouble = store.slots.get(order.door_id, order.principal).trouble
        door, holder = office.door(order.door_id), holder_of(store, order.principal)
        overdue_alarm(door, holder).sound(office, notices.overdue_removal(door, holder, trouble), ["removal"])
    return None
