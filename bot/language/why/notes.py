"""What goes with an answer: changes under way, assumptions, what would change it, and what the bot cannot see."""

from collections.abc import Iterator

from bot.access.causes import Because
from bot.access.doors import terms_of
from bot.access.inquiry import Inquiry, Question
from bot.access.lifecycle import GrantState
from bot.access.names import fold
from bot.access.people import Status
from bot.access.priority import Access
from bot.access.terms import SHUT, Level
from bot.language import openings, wording
from bot.language.causes import obstacle, said, trouble

ASK_A_MEMBER = "A full member of this workspace can ask for you."
_UNSETTLED = {
    GrantState.APPLYING: "is approved, but Tedee has not confirmed it yet",
    GrantState.REVOKING: "is being revoked, but Tedee has not confirmed it yet",
    GrantState.RETIRING: "is being replaced, and stands until Tedee confirms that",
    GrantState.FAILED: "was approved, but failed",
    GrantState.HELD: "is on hold",
}
_ENDED = {
    GrantState.EXPIRED: "ran out",
    GrantState.REVOKED: "was revoked",
    GrantState.OVERRIDDEN: "was ended by a change made in Tedee",
}


def notes_on(inquiry: Inquiry, access: Access) -> list[str]:
    question = inquiry.question
    notes = [*_assumptions(question, access), *_why_none(inquiry, access), *_left_group(inquiry)]
    if question.is_past:
        notes = [*(f"Request {one} was waiting for approval." for one in inquiry.waiting), *notes]
    else:
        what_if = () if question.holder.is_reader else _without_the_winner(question, access)
        notes = [
            *_pins(inquiry),
            *_under_way(inquiry),
            *notes,
            *_last_used(inquiry, access),
            *what_if,
            *_remedy(question, access),
        ]
    return [*notes, *_former_addresses(inquiry), *_blind_spots(inquiry)]


def doubts_on(inquiry: Inquiry, access: Access) -> list[str]:
    """Only the notes that make the answer less than certain."""
    return [*_unsettled(inquiry), *_assumptions(inquiry.question, access), *_blind_spots(inquiry)]


def _pins(inquiry: Inquiry) -> Iterator[str]:
    question = inquiry.question
    for grant in inquiry.pins:
        has, own = wording.who(question.holder, "has"), "your" if question.holder.is_reader else "their"
        times = wording.schedule(grant.terms.schedule, question.door.zone, question.now)
        yield f"That is with the app. {has} a PIN of {own} own (request {grant.request_id}): {times}."


def _former_addresses(inquiry: Inquiry) -> Iterator[str]:
    question = inquiry.question
    for address, path in inquiry.former_ways:
        terms = wording.terms(terms_of(path.record), question.door.zone, question.now)
        how = f"through {path.name}" if path.principal.is_group else "directly"
        has = wording.who(question.holder, "had" if question.is_past else "has")
        yield f"{has} access under another address, {address.id}, {how}: {terms}."


def _under_way(inquiry: Inquiry) -> Iterator[str]:
    for request_id in inquiry.waiting:
        yield f"Request {request_id} is waiting for approval."
    yield from _unsettled(inquiry)


def _unsettled(inquiry: Inquiry) -> Iterator[str]:
    door = inquiry.question.door
    for grant in (one for one in inquiry.grants if one.state in _UNSETTLED):
        terms = wording.terms(grant.terms, door.zone, inquiry.question.at)
        yield f"Request {grant.request_id} ({terms}) {_UNSETTLED[grant.state]}."
    if inquiry.trouble:
        yield f"A change to this access is waiting. {trouble(inquiry.trouble, door)}"


def _last_used(inquiry: Inquiry, access: Access) -> Iterator[str]:
    usage = inquiry.usage
    if usage and (usage.last or (usage.since and access.ranked)):
        yield openings.last_used(usage, inquiry.question.door, inquiry.question.now)


def _assumptions(question: Question, access: Access) -> Iterator[str]:
    """Where the answer rests on something that Tedee's documentation leaves open."""
    if not access.winner or not (record := access.winner.record):
        return
    winner, losers, at = access.winner, access.ranked[1:], question.at
    shut = record.pending or not record.terms.schedule.is_open(at)
    if shut and any(Access(path).rank_at(at) != SHUT for path in losers):
        yield "This assumes that the winning record hides the others even while it is closed. Tedee does not say."
    if record.terms.schedule.hours.backwards:
        yield "The hours in Tedee end before they start. This assumes that they run overnight from each named day."
    rivals = [path.name for path in losers if winner.principal.is_group and path.level is winner.level]
    if winner.name in rivals:
        yield f"More than one of these groups is called {winner.name}. Tedee does not say which of them wins."
    elif any(name < winner.name or fold(name) <= fold(winner.name) for name in rivals):
        yield (
            "This assumes that Tedee sorts names without regard to case, and accented letters last. "
            "Sorted another way, another group would win."
        )


def _why_none(inquiry: Inquiry, access: Access) -> Iterator[str]:
    question = inquiry.question
    if access.ranked or access.own.grants:
        return
    is_ = "was" if question.is_past else "is"
    if question.principal.is_group:
        yield f"There {is_} no record for this group."
    elif not question.unread:
        has = wording.who(question.holder, "had" if question.is_past else "has")
        yield f"{has} no direct access, and none through a group that the bot knows of."
    endings = [
        (min(grant.closed_at, grant.terms.schedule.end or grant.closed_at), grant.request_id, grant.state)
        for grant in inquiry.grants
        if grant.closed_at and grant.state in _ENDED
    ]
    if latest := max((ending for ending in endings if ending[0] <= question.at), default=None):
        ended_at, request_id, state = latest
        yield f"Request {request_id} {_ENDED[state]} on {wording.moment(ended_at, question.door.zone, question.now)}."


def _left_group(inquiry: Inquiry) -> Iterator[str]:
    if not (left := inquiry.departure):
        return
    question = inquiry.question
    how = "Its time ran out." if left.ran_out else "That was changed in Tedee."
    if left.deleted:
        how = "The group was deleted."
    elif left.cause:
        ended = "The membership was ended. " if left.cause.kind is Because.REVOKED else ""
        how = ended + said(left.cause, names=left.names)
    until = wording.moment(left.at, question.door.zone, question.now)
    yield f"{wording.who(question.holder, 'was')} in {left.group.name} until {until}. {how}"


def _without_the_winner(question: Question, access: Access) -> Iterator[str]:
    if access.winner is None:
        return
    name, winner = access.own.name, access.winner
    direct = winner is access.own
    step = "Removing the direct access" if direct else f"Taking {name} out of {winner.name}"
    whom = name if direct else "them"
    heir = next(iter(access.ranked[1:]), None)
    if heir and heir.level is Level.UNKNOWN:
        yield f"{step} would leave {whom} with an unknown level, through {heir.name}."
    elif heir and heir.record and not heir.record.terms.is_void(question.at):
        verb = "leave" if heir.level is winner.level else "make"
        yield f"{step} would {verb} {whom} {wording.a_level(heir.level)}, through {heir.name}."
    else:
        left = "only what was requested" if access.own.grants and not direct else "no access"
        yield f"{step} would leave {whom} with {left}."


def _remedy(question: Question, access: Access) -> Iterator[str]:
    holder = question.holder
    if holder.has_left:
        yield f"{holder.name}'s Slack account is deactivated."
    elif access.winner and access.winner.record and access.winner.record.pending:
        yield f"The invitation went to {holder.principal.id}. Accepting it takes a Tedee account with that address."
    elif (
        holder.is_reader
        and holder.person
        and holder.person.status is Status.GUEST
        and access.rank_at(question.at) == SHUT
    ):
        yield ASK_A_MEMBER


def _blind_spots(inquiry: Inquiry) -> Iterator[str]:
    question, access = inquiry.question, inquiry.question.access
    if unread := [group.name for group in question.unread]:
        yield f"The bot has not read who is in {wording.listed(unread, most=5)}, which may change this answer."
    if access and not access.own.record and any(path.level is Level.UNKNOWN for path in access.ranked[1:]):
        yield "One of these groups has an unknown level, so it may be the one that wins."
    if unreadable := inquiry.unreadable:
        yield f"{wording.counted(unreadable, 'record')} on this door could not be read, which may change this answer."
    if former := wording.listed(one.id for one in inquiry.other_addresses):
        yield f"This is about {question.principal.id}. {wording.who(question.holder, 'has')} also had {former}."
    yield from filter(None, (obstacle(question.door), wording.zone_note(question.door)))
