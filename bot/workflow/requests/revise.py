"""Extending and changing access. Each files a new request, and the old access stands until it is approved."""

from dataclasses import dataclass, replace
from datetime import datetime, time

from bot.access.people import Person, Principal, Status
from bot.access.requests import IN_FORCE, Ask, Grant, Request, When
from bot.access.terms import Level, Terms, adds
from bot.language import wording
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.paths import load_path
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests.filing import NARROWED, Draft, Filing, file_request
from bot.workflow.requests.removal import require_removable

_NO_DIFFERENCE = "Nothing is different yet. Change the level, the times or remote unlock."


@dataclass(frozen=True)
class Revision:
    """With no `when`, the times stay as they are."""

    level: Level
    remote: bool
    when: When | None
    reason: str


def revisable(office: Office, actor: Person, request_id: int) -> tuple[Request, list[Grant]]:
    permissions.require_requester(actor)
    request = office.request(request_id)
    permissions.require_party_or_overseer(office, actor, request)
    grants = office.store.grants.of_request(request.id)
    successors = {grant.id: office.store.grants.successor_of(grant) for grant in grants}
    live = [
        grant
        for grant in grants
        if grant.state in IN_FORCE and not grant.terms.schedule.expired(office.now()) and not successors[grant.id]
    ]
    if live:
        return request, live
    if successor := next(filter(None, successors.values()), None):
        raise Refused(f"Request {request.id} was replaced by request {successor.request_id}. Use that number.")
    raise Refused(f"Request {request.id} is not in force, so there is nothing to change. File a new one with /access.")


def extendable(office: Office, actor: Person, request_id: int) -> tuple[Request, list[Grant]]:
    request, grants = revisable(office, actor, request_id)
    if not any(grant.terms.schedule.end for grant in grants):
        raise Refused(f"Request {request.id} has no end, so it needs no extending.")
    return request, grants


def changeable(office: Office, actor: Person, request_id: int) -> tuple[Request, list[Grant]]:
    request, grants = revisable(office, actor, request_id)
    # Ending it early would bring back whatever group access the record was there to hide.
    if request.takes_over and not all(permissions.oversees(office, actor, one) for one in office.doors_of(request)):
        raise Forbidden(
            f"Request {request.id} stands in for a record made in Tedee, so only admins and the door's approvers "
            "can change it. To ask for more, file a new request with /access."
        )
    return request, grants


def extend(office: Office, actor: Person, request_id: int, *, by: When, reason: str) -> Filing:
    """A duration is added to the present end. Days and hours stay as they are unless `by` has some."""
    with office.store.transaction():
        request, grants = extendable(office, actor, request_id)
        whens = {grant.door_id: _extended(office, grant, by) for grant in grants}
        draft = Draft(request.principal, whens, request.ask.level, request.ask.remote, reason or request.reason)
        return file_request(office, actor, _replacing(office, actor, draft, request, grants))


def change(office: Office, actor: Person, request_id: int, to: Revision) -> Filing:
    with office.store.transaction():
        request, grants = changeable(office, actor, request_id)
        if to.when is None and (to.level, to.remote) == (request.ask.level, request.ask.remote):
            raise Refused(_NO_DIFFERENCE, "when")
        whens = {grant.door_id: to.when or When.of(grant.terms.schedule) for grant in grants}
        draft = Draft(request.principal, whens, to.level, to.remote, to.reason)
        at_once = not permissions.is_party(actor, request) and _narrows(office, draft, grants)
        return file_request(
            office, actor, _replacing(office, actor, draft, request, grants), under=NARROWED if at_once else None
        )


def changeable_record(office: Office, actor: Person, door_id: int, principal: Principal) -> Terms:
    """The terms of a record made in Tedee, with its days and hours on the door's clocks."""
    permissions.require_admin(office, actor)
    door, path = office.door(door_id), load_path(office, door_id, principal)
    require_removable(office, door, path)
    if path.prior is None:
        raise Refused(f"{path.name} has no record made in Tedee on {door.label}. Change their request instead.")
    return replace(path.prior, schedule=path.prior.schedule.in_zone(door.zone, office.now()))


def change_record(office: Office, actor: Person, door_id: int, principal: Principal, to: Revision) -> Filing:
    """A grant takes the record's place. Narrowing is done at once; anything wider goes through the policy."""
    with office.store.transaction():
        old = changeable_record(office, actor, door_id, principal)
        if to.when is None and (to.level, to.remote) == (old.level, old.remote):
            raise Refused(_NO_DIFFERENCE, "when")
        ask = Ask((door_id,), to.level, to.remote, to.when or When.of(old.schedule))
        narrower = ask.terms(office.door(door_id), office.now()).within(old, office.now())
        draft = Draft(principal, {door_id: ask.when}, to.level, to.remote, to.reason, takes_over=True)
        return file_request(office, actor, draft, under=NARROWED if narrower else None)


def _extended(office: Office, grant: Grant, by: When) -> When:
    old, now = grant.terms.schedule, office.now()
    assert old.end, "a request's doors all end, or none does"
    asked = by.pin(old.zone, now)
    if by.start and asked.start and asked.start > old.end:
        raise Refused(
            f"Request {grant.request_id} ends on {wording.moment(old.end, old.zone)}, and extending it would also open "
            "the door in between. Say “until” if that is meant, or file a new request for the later time.",
            "when",
        )
    end = old.end + by.duration if by.duration and not by.start else asked.end
    if end and end <= old.end:
        raise Refused("That is not later than the present end. To shorten access, use /access change.", "end")
    when = replace(by, start=old.start, end=end, duration=None).with_pattern_of(When.of(old))
    if by.end and by.end.time() == time() and when.hours.overnight:  # The last night is included whole.
        when = replace(when, end=datetime.combine(by.end.date(), when.hours.end))
    extended = replace(grant.terms, schedule=when.pin(old.zone, now))
    if not grant.terms.within(extended, now):
        raise Refused(
            f"That would take away some of the present hours, {wording.pattern(old.days, old.hours)}. "
            f"To swap them, use /access change {grant.request_id}. To add others, file a new request.",
            "when",
        )
    if not adds([extended], [grant.terms], now):
        pattern = wording.pattern(when.days, when.hours)
        raise Refused(f"That would add nothing: {pattern} does not come up in the extra time.", "end")
    return when


def _narrows(office: Office, draft: Draft, grants: list[Grant]) -> bool:
    now = office.now()
    asks = ((draft.ask([grant.door_id], draft.whens[grant.door_id]), grant) for grant in grants)
    return all(ask.terms(office.door(grant.door_id), now).within(grant.terms, now) for ask, grant in asks)


def _replacing(office: Office, actor: Person, draft: Draft, request: Request, grants: list[Grant]) -> Draft:
    """An approver who revises someone's request does it for them: it stays theirs, and a visitor keeps their host."""
    stays_theirs = office.store.people[request.requester].status is Status.MEMBER
    if stays_theirs and not permissions.is_party(actor, request):
        draft = replace(draft, on_behalf_of=request.requester)
    starts = (_began(request, grant) for grant in grants)
    began = request.counts_from or min((start for start in starts if start <= office.now()), default=None)
    return replace(draft, replaces=request.id, counts_from=began, takes_over=request.takes_over)


def _began(request: Request, grant: Grant) -> datetime:
    """The time before a first approval was no access, even if the request's start lay in it."""
    start = grant.terms.schedule.start or grant.approved_at
    return start if request.replaces else max(start, grant.approved_at)
