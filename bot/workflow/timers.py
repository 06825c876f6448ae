"""What happens because time passes: reminders, lapses, warnings of the end, and removals that are overdue."""

from datetime import datetime, timedelta
from functools import partial

from bot.access.causes import Cause
from bot.access.gate.changes import Rejudge
from bot.access.gate.waiting import BY_THE_CLOCK
from bot.access.lifecycle import CONFIRMED, IN_FORCE
from bot.access.requests import Request
from bot.access.slots import OVERDUE_AFTER, OrderState
from bot.access.steps import MoveRequest
from bot.language import notices
from bot.store.work import Job
from bot.workflow.batches import news
from bot.workflow.commit import commit, warning_time
from bot.workflow.office import Office
from bot.workflow.outbox import tell_parties
from bot.workflow.overdue import overdue_alarm
from bot.workflow.panels import chase
from bot.workflow.retrying import Postponed
from bot.workflow.verbs import try_out
from bot.workflow.who import holder_of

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


def follow_up(office: Office, job: Job) -> datetime | None:
    """A request that nobody decides: the approvers are reminded, then the admins, then it lapses."""
    with office.store.transaction():
        now, request = office.now(), office.request(int(job.key))
        if not request.is_open:
            return None
        if not rejudge(office, request, by_the_clock=office.now.vouched or job.attempts >= _PATIENCE):
            raise Postponed(job=now + _SECOND_OPINION)
        request = office.request(request.id)
        if not request.is_open:
            return None
        steps = [*chase(office, request), request.filed_at + office.delays.lapse]
        if not request.ask.when.floats:
            steps += filter(None, (request.ask.terms(office.door(one), now).schedule.end for one in request.ask.doors))
        return min((at for at in steps if at > now), default=None)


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
        request = ticket.request
        if request.batch:
            news.warn_of_ending(office, request.batch, end)
        told = request.author if request.batch else None
        tell_parties(office, ticket, partial(notices.ending, ending, end), but=told)
    return None


def report_overdue(office: Office, job: Job) -> datetime | None:
    store, now = office.store, office.now()
    with store.transaction():
        order = store.orders[int(job.key)]
        if order.state is not OrderState.OPEN:
            return None
        if order.cause.at and order.cause.at <= now < order.cause.at + OVERDUE_AFTER:
            return order.cause.at + OVERDUE_AFTER
        held_up = next(iter(store.orders.ahead_of(order)), order)
        trouble = store.slots.get(held_up.door_id, order.principal).trouble
        door, holder = office.door(order.door_id), holder_of(store, order.principal)
        overdue_alarm(door, holder).sound(office, notices.overdue_removal(door, holder, trouble), ["removal"])
    return None
