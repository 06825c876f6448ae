"""What goes with an answer: changes under way, assumptions, what would change it, and what the bot cannot see."""

from collections.abc import Iterator

from bot.access.names import fold
from bot.access.people import Status
from bot.access.priority import Access
from bot.access.requests import GrantState
from bot.access.schedule import ALL_DAY
from bot.access.terms import SHUT
from bot.language import wording
from bot.language.causes import obstacle
from bot.workflow.explain.question import Question

_UNSETTLED = {
    GrantState.APPLYING: "is approved, but Tedee has not confirmed it yet",
    GrantState.REVOKING: "is being revoked, but Tedee has not confirmed it yet",
    GrantState.FAILED: "was approved, but failed",
    GrantState.HELD: "is on hold",
}
_ENDED = {
    GrantState.EXPIRED: "ran out",
    GrantState.REVOKED: "was revoked",
    GrantState.OVERRIDDEN: "was ended by a change made in Tedee",
}


def notes_on(question: Question, access: Access) -> list[str]:
    notes = [*_assumptions(question, access), *_why_none(question, access)]
    if not question.is_past:
        notes = [*_under_way(question), *notes, *_without_the_winner(question, access), *_remedy(question, access)]
    return [*notes, *_blind_spots(question, access)]


def _under_way(question: Question) -> Iterator[str]:
    store, door, principal = question.office.store, question.door, question.principal
    for request_id in _waiting(question):
        yield f"Request {request_id} is waiting for approval."
    for grant in store.grants.where(_UNSETTLED, door.id, principal):
        terms = wording.terms(grant.terms, door.zone, question.at)
        yield f"Request {grant.request_id} ({terms}) {_UNSETTLED[grant.state]}."
    if trouble := store.slots.get(door.id, principal).trouble:
        yield f"A change to this access is waiting. {trouble}"


def _waiting(question: Question) -> list[int]:
    requests = question.office.store.requests.waiting_for(question.principal)
    return [request.id for request in requests if question.door.id in request.ask.doors]


def _assumptions(question: Question, access: Access) -> Iterator[str]:
    """Where the answer rests on something that Tedee's documentation leaves open."""
    if not access.winner or not (record := access.winner.record):
        return
    winner, losers, at = access.winner, access.ranked[1:], question.at
    shut = record.pending or not record.terms.schedule.is_open(at)
    if shut and any(Access(path).rank_at(at) != SHUT for path in losers):
        yield "This assumes that the winning record hides the others even while it is closed. Tedee does not say."
    hours = record.terms.schedule.hours
    if hours.overnight and hours != ALL_DAY:
        yield "The hours in Tedee end before they start. This assumes that they run overnight from each named day."
    rivals = [path.name for path in losers if winner.principal.is_group and path.level is winner.level]
    if winner.name in rivals:
        yield f"More than one of these groups is called {winner.name}. Tedee does not say which of them wins."
    elif any(name < winner.name or fold(name) <= fold(winner.name) for name in rivals):
        yield (
            "This assumes that Tedee sorts names without regard to case, and accented letters last. "
            "Sorted another way, another group would win."
        )


def _why_none(question: Question, access: Access) -> Iterator[str]:
    if access.ranked or access.own.grants:
        return
    is_ = "was" if question.is_past else "is"
    if question.principal.is_group:
        yield f"There {is_} no record for this group."
    else:
        yield f"There {is_} no direct record, and none for a group that {access.own.name} is known to be in."
    endings = [
        (min(grant.closed_at, grant.terms.schedule.end or grant.closed_at), grant.request_id, grant.state)
        for grant in question.office.store.grants.where(_ENDED, question.door.id, question.principal)
        if grant.closed_at
    ]
    if latest := max((ending for ending in endings if ending[0] <= question.at), default=None):
        ended_at, request_id, state = latest
        yield f"Request {request_id} {_ENDED[state]} on {wording.moment(ended_at, question.door.zone)}."


def _without_the_winner(question: Question, access: Access) -> Iterator[str]:
    if access.winner is None:
        return
    name, winner = access.own.name, access.winner
    direct = winner is access.own
    step = "Removing the direct access" if direct else f"Taking {name} out of {winner.name}"
    whom = name if direct else "them"
    heir = next(iter(access.ranked[1:]), None)
    if heir and heir.record and not heir.record.terms.is_void(question.at):
        verb = "leave" if heir.level is winner.level else "make"
        yield f"{step} would {verb} {whom} {wording.a_level(heir.level)}, through {heir.name}."
    else:
        left = "only what was requested" if access.own.grants and not direct else "no access"
        yield f"{step} would leave {whom} with {left}."


def _remedy(question: Question, access: Access) -> Iterator[str]:
    door, principal = question.door, question.principal
    person = question.office.store.people.holding(principal)
    if person and person.status is Status.DEACTIVATED:
        yield f"{person.name}'s Slack account is deactivated."
    elif access.own.record and access.own.record.pending:
        yield f"The invitation went to {principal.id}. Accepting it takes a Tedee account with that address."
    elif access.rank_at(question.at) == SHUT and not door.obstacle and not _waiting(question):
        yield f"To ask for more: /access request {door.label}{_on_behalf(question, access)}"


def _on_behalf(question: Question, access: Access) -> str:
    """Only full members can ask for themselves."""
    if question.principal.is_group:
        return f" for group {access.own.name}"
    person = question.office.store.people.holding(question.principal)
    return "" if person and person.status is Status.MEMBER else f" for {question.principal.id}"


def _blind_spots(question: Question, access: Access) -> Iterator[str]:
    store, door = question.office.store, question.door
    if unread := [group.name for group in question.unread_groups(access)]:
        yield f"The bot has not read who is in {wording.listed(unread, most=5)}, which may change this answer."
    if unreadable := store.mirror.unreadable(door.id):
        yield f"{wording.counted(unreadable, 'record')} on this door could not be read, which may change this answer."
    if question.is_past and (person := store.people.holding(question.principal)):
        former = [one.id for one in store.people.former_addresses(person.id) if one != question.principal]
        if former:
            yield f"This is about {question.principal.id}. {person.name} has also had {wording.listed(former)}."
    yield from filter(None, (obstacle(door), wording.zone_note(door)))
