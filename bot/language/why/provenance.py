"""Each path to a door: its terms, where it came from, and why it wins or loses."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.access.doors import Door
from bot.access.inquiry import Inquiry, Origins
from bot.access.lifecycle import GrantState
from bot.access.people import Holder
from bot.access.priority import Access, Path
from bot.access.requests import Grant
from bot.access.terms import Level, same_terms
from bot.language import wording
from bot.language.progress import decision, people, plain

_MARKS = {"wins": "✓", "loses": "✗", "waits": "…"}


@dataclass(frozen=True)
class PathNote:
    """A path that `waits` has grants, and no record in Tedee at that time."""

    name: str
    outcome: Literal["wins", "loses", "waits"]
    text: str
    label: str

    def __str__(self) -> str:
        return f"{_MARKS[self.outcome]} {self.label}: {self.text}"


def path_notes(inquiry: Inquiry, access: Access) -> Iterator[PathNote]:
    winner, holder = access.winner, inquiry.question.holder
    own = "Your own access" if holder.is_reader else "Their own access"
    own = f"The {wording.noun(holder.principal)}" if holder.principal.is_secret else own
    unwritten = [path for path in (access.own, *access.groups) if _is_to_come(path)]
    for path in (*access.ranked, *unwritten):
        name, label = (path.name, path.name) if path.principal.is_group else ("Direct", own)
        text = describe_path(inquiry.origins, inquiry.question.door, path, inquiry.question.at)
        if path.record and not path.counts:
            yield PathNote(name, "waits", f"{text} {_how_they_joined(inquiry, path)}", label)
        elif path is winner:
            yield PathNote(name, "wins", text, label)
        elif winner and path.record:
            yield PathNote(name, "loses", f"{text} {_beaten_by(winner, path, holder)}", label)
        else:
            yield PathNote(
                name, "waits", f"{text} Not in Tedee at this time: the bot writes it when it is needed.", label
            )


def _is_to_come(path: Path) -> bool:
    if path.record and not path.counts:
        return bool(path.membership and path.membership.grants)
    return bool(path.grants and not path.record)


def membership_notes(inquiry: Inquiry, access: Access) -> list[str]:
    """How the person came to be in the winning group."""
    winner = access.winner
    return [_how_they_joined(inquiry, winner)] if winner and winner is not access.own else []


def _how_they_joined(inquiry: Inquiry, group: Path) -> str:
    question, membership = inquiry.question, group.membership
    if membership is None or membership.prior:
        return f"{wording.who(question.holder, 'was')} put into {group.name} in Tedee."
    grants = (_describe_grant(inquiry.origins, one, question.door, question.at) for one in membership.in_force)
    how = " ".join(one.removeprefix(f"{Level.MEMBER.label}, ") for one in grants)
    return f"Membership of {group.name}: {how or 'it is ending, but Tedee has not confirmed that yet.'}"


def describe_path(origins: Origins, door: Door, path: Path, at: datetime) -> str:
    """A path's approved terms, each with where it came from."""
    record, means = path.record, path.principal.means
    parts = [_describe_grant(origins, grant, door, at) for grant in path.in_force]
    # Until Tedee confirms an undo or a revocation, it holds a record that is neither a grant's nor the prior one.
    outgoing = record and not same_terms(record.terms, path.prior, at) and not (record.ours and parts)
    if path.prior:
        aside = ""
        if outgoing:
            aside = ", and waiting to be put back"
        elif record and record.ours:
            aside = ", and set aside while the request's access is open"
        parts.append(f"{wording.terms(path.prior, door.zone, at, means=means)}. Set up in Tedee{aside}.")
    if record and outgoing:
        parts.insert(
            0,
            f"{wording.terms(record.terms, door.zone, at, means=means)}. No longer wanted, and waiting to be removed.",
        )
    if record and record.pending:
        parts.append("Tedee's invitation is still pending.")
    return "\n".join(parts)


def _describe_grant(origins: Origins, grant: Grant, door: Door, at: datetime) -> str:
    request = origins.requests.get(grant.request_id)
    terms = wording.terms(grant.terms, door.zone, at, means=grant.principal.means)
    if request is None:
        return f"{terms}. Set for an earlier holder of this address."
    asker = plain(people([request.requester], origins.names, origins.reader))
    host = f", asked for by {asker}" if request.requester != request.subject else ""
    unconfirmed = " Tedee has not confirmed it yet." if grant.state is GrantState.APPLYING else ""
    decided = plain(decision(request, origins.names, origins.catalog, origins.reader))
    return f"{terms}. Request {request.id}{host}: “{request.reason}”. {decided}{unconfirmed}"


def _beaten_by(winner: Path, loser: Path, holder: Holder) -> str:
    if not winner.principal.is_group:
        own = "you have access of your own" if holder.is_reader else "someone has access of their own"
        return f"Tedee ignores groups when {own}."
    if loser.level is Level.UNKNOWN:
        return "Not counted, because its level is unknown."
    if winner.level > loser.level:
        return f"Tedee uses the group with the higher level, which is {winner.name}."
    return f"Among groups of one level, Tedee uses the first by name, which is {winner.name}."
