"""Making grants, moving them from state to state, and having their slots planned again."""

from datetime import datetime, timedelta

from bot.access.people import Principal
from bot.access.requests import CONFIRMED, IN_FORCE, UNFINISHED, Grant, GrantState, Recipient, Request, RequestState
from bot.language import wording
from bot.store.messages import Notice, Offer
from bot.store.work import Job, Kind
from bot.workflow import journal, permissions
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_request, tell, tell_parties


def slot_key(door_id: int, principal: Principal) -> str:
    return f"{door_id}:{principal.key}"


def slot_of(key: str) -> tuple[int, Principal]:
    door_id, _, principal = key.partition(":")
    return int(door_id), Principal(principal)


def replan(office: Office, door_id: int, principal: Principal, *, urgent: bool = False) -> None:
    office.store.work.put(Kind.SLOT, slot_key(door_id, principal), office.now(), urgent=urgent)


def due_on(office: Office, door_id: int, by: datetime) -> set[Job]:
    return office.store.work.due(Kind.SLOT, by, prefix=f"{door_id}:")


def planned_on(office: Office, door_id: int) -> set[Principal]:
    """Those whose record on this door is the bot's business."""
    granted = (grant.principal for grant in office.store.grants.where(UNFINISHED, door_id))
    return {*granted, *office.store.slots.on_door(door_id)}


def replan_door(office: Office, door_id: int, *, but: Principal | None = None) -> None:
    for principal in sorted(planned_on(office, door_id) - {but}):
        replan(office, door_id, principal)


def put_into_effect(office: Office, request: Request) -> Request:
    now = office.now()
    request = office.store.requests.update(request, state=RequestState.APPROVED)
    replaced = {old.door_id: old.id for old in replaced_by(office, request)}
    for door in office.doors_of(request):
        terms = request.ask.terms(door, now)
        add_grant(
            office,
            Grant(0, request.id, door.id, request.principal, terms, now, replaced.get(door.id), request.takes_over),
        )
    return request


def add_grant(office: Office, grant: Grant) -> None:
    grant = office.store.grants.add(grant)
    replan(office, grant.door_id, grant.principal)
    if warn_at := _warning_time(grant):
        office.store.work.put(Kind.ENDING, grant.id, warn_at)


def replaced_by(office: Office, request: Request) -> list[Grant]:
    """The grants that a request extends or changes: the latest for each door.

    Someone who has gone back to an earlier address also has the revoked grants from their first time there.
    """
    earlier = office.store.grants.of_request(request.replaces) if request.replaces else []
    latest = {old.door_id: old for old in earlier if old.principal == request.principal}
    return [old for old in latest.values() if old.door_id in request.ask.doors]


def move(office: Office, grant: Grant, state: GrantState, note: str = "", actor: str | None = None) -> Grant:
    """Change a grant's state or note, for the card and the audit log to show."""
    if (state, note) == (grant.state, grant.note):
        return grant
    moved = office.store.grants.update(
        grant, state=state, note=note, closed_at=None if state in UNFINISHED else office.now()
    )
    if state is not grant.state:
        summary = f"Request {grant.request_id}, {office.name(grant.principal)} at {office.door(grant.door_id).label}"
        journal.record_grant(office, moved, f"{summary}: {state}. {note}".strip(), actor)
        for revision in office.store.requests.waiting_for(grant.principal):
            if revision.replaces:
                office.store.work.put(Kind.WAITING, revision.id, office.now())
    redraw_request(office, office.request(grant.request_id))
    return moved


def announce(office: Office, grant: Grant, outcome: str, *lines: str, offers: tuple[Offer, ...] = ()) -> None:
    """Tell a grant's parties of an outcome, such as “Granted”."""
    request, door = office.request(grant.request_id), office.door(grant.door_id)
    headline = wording.headline(outcome, door.label, office.name(grant.principal), request.id)
    tell_parties(office, request, Notice(headline, tuple(filter(None, lines)), request.id, offers))


def fail(office: Office, grant: Grant, cause: str) -> None:
    announce(office, move(office, grant, GrantState.FAILED, cause), "Failed", cause, offers=(Offer.RETRY,))


def describe(office: Office, grant: Grant) -> str:
    return wording.terms(grant.terms, office.door(grant.door_id).zone, office.now())


def invitation(office: Office, grant: Grant) -> str:
    whom = "you" if office.request(grant.request_id).recipient is Recipient.SELF else office.name(grant.principal)
    at = "" if whom == grant.principal.id else f" at {grant.principal.id}"
    return f"Tedee has emailed {whom} an invitation{at}. The door opens only once it is accepted."


def _warning_time(grant: Grant) -> datetime | None:
    """An eighth of the grant's length before the door last closes, and a day at most."""
    start, end = grant.terms.schedule.start, grant.terms.schedule.closing()
    return end - min((end - start) / 8, timedelta(days=1)) if start and end else None


def warn_of_ending(office: Office, job: Job) -> None:
    """One warning covers all of a request's doors that end together."""
    with office.store.transaction():
        grant = office.store.grants[int(job.key)]
        end = grant.terms.schedule.closing()
        siblings = office.store.grants.of_request(grant.request_id)
        ending = [one for one in siblings if one.state in CONFIRMED and one.terms.schedule.closing() == end]
        if end is None or end <= office.now() or ending[:1] != [grant] or _continues(office, grant):
            return
        doors = wording.listed(office.door(one.door_id).label for one in ending)
        headline = wording.headline("Ending soon", doors, office.name(grant.principal), grant.request_id)
        line = f"It ends on {wording.moment(end, office.door(grant.door_id).zone)}."
        involved = office.request(grant.request_id).involved
        members = permissions.members_of(office, involved)
        tell(office, members, Notice(headline, (line,), grant.request_id, (Offer.EXTEND,)))
        tell(office, (one for one in involved if one not in members), Notice(headline, (line,), grant.request_id))


def _continues(office: Office, grant: Grant) -> bool:
    return any(one.replaces == grant.id for one in office.store.grants.where(IN_FORCE, grant.door_id, grant.principal))
