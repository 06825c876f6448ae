"""Extending and changing access. Each files a new request, and the old access stands until it is approved."""

from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.people import Person, Principal
from bot.access.requests import IN_FORCE, Ask, Grant, Request, When
from bot.access.schedule import ALL_DAY, EVERY_DAY
from bot.access.terms import Level, Terms
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.paths import load_path
from bot.workflow.refusals import Refused
from bot.workflow.request import NARROWED_BY_ADMIN, Draft, Filing, file_request
from bot.workflow.revoke import require_removable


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
    grants = [
        grant
        for grant in office.store.grants.of_request(request.id)
        if grant.state in IN_FORCE and not grant.terms.schedule.expired(office.now())
    ]
    if not grants:
        raise Refused(
            f"Request {request.id} is not in force, so there is nothing to change. File a new one with /access."
        )
    return request, grants


def extend(office: Office, actor: Person, request_id: int, *, by: When, reason: str) -> Filing:
    """A duration is added to the present end. Days and hours stay as they are unless `by` has some."""
    with office.store.transaction():
        request, grants = revisable(office, actor, request_id)
        whens = {grant.door_id: _extended(office, grant, by) for grant in grants}
        draft = Draft(request.principal, whens, request.ask.level, request.ask.remote, reason or request.reason)
        return file_request(office, actor, _replacing(office, draft, request, grants))


def change(office: Office, actor: Person, request_id: int, to: Revision) -> Filing:
    with office.store.transaction():
        request, grants = revisable(office, actor, request_id)
        if to.when is None and (to.level, to.remote) == (request.ask.level, request.ask.remote):
            raise Refused("Nothing is different yet. Change the level, the times or remote unlock.", "when")
        whens = {grant.door_id: to.when or When.of(grant.terms.schedule) for grant in grants}
        draft = Draft(request.principal, whens, to.level, to.remote, to.reason)
        return file_request(office, actor, _replacing(office, draft, request, grants))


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
        ask = Ask((door_id,), to.level, to.remote, to.when or When.of(old.schedule))
        narrower = ask.terms(office.door(door_id), office.now()).within(old, office.now())
        draft = Draft(principal, {door_id: ask.when}, to.level, to.remote, to.reason, takes_over=True)
        return file_request(office, actor, draft, under=NARROWED_BY_ADMIN if narrower else None)


def _extended(office: Office, grant: Grant, by: When) -> When:
    old = grant.terms.schedule
    if old.end is None:
        raise Refused(f"Request {grant.request_id} has no end, so it needs no extending.", "when")
    end = old.end + by.duration if by.duration else by.pin(old.zone, office.now()).end
    if end and end <= old.end:
        raise Refused("That is not later than the present end. To shorten access, use /access change.", "end")
    days, hours = (old.days if by.days == EVERY_DAY else by.days, old.hours if by.hours == ALL_DAY else by.hours)
    return When(old.start, end, None, days, hours)


def _replacing(office: Office, draft: Draft, request: Request, grants: list[Grant]) -> Draft:
    starts: list[datetime | None] = [request.counts_from, *(grant.terms.schedule.start for grant in grants)]
    began = min((start for start in starts if start and start <= office.now()), default=None)
    return replace(draft, replaces=request.id, counts_from=began, takes_over=request.takes_over)
