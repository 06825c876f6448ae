"""Each path to a door: its terms, where it came from, and why it wins or loses."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.access.doors import Door
from bot.access.priority import Access, Path
from bot.access.requests import Grant, GrantState
from bot.access.terms import same_terms
from bot.language import wording
from bot.workflow.explain.question import Question
from bot.workflow.office import Office
from bot.workflow.requests.decide import standing

_MARKS = {"wins": "✓", "loses": "✗", "waits": "…"}


@dataclass(frozen=True)
class PathNote:
    """A path that `waits` has grants, and no record in Tedee at that time."""

    name: str
    outcome: Literal["wins", "loses", "waits"]
    text: str

    def __str__(self) -> str:
        return f"{_MARKS[self.outcome]} {self.name}: {self.text}"


def path_notes(question: Question, access: Access) -> Iterator[PathNote]:
    winner = access.winner
    unwritten = [path for path in (access.own, *access.groups) if path.grants and not path.record]
    for path in (*access.ranked, *unwritten):
        name = path.name if path.principal.is_group else "Direct"
        text = describe_path(question.office, question.door, path, question.at)
        if path is winner:
            yield PathNote(name, "wins", text)
        elif winner and path.record:
            yield PathNote(name, "loses", f"{text} Not used, because {_beaten_by(winner, path)}.")
        else:
            yield PathNote(name, "waits", f"{text} Not in Tedee at this time: the bot writes it when it is needed.")


def describe_path(office: Office, door: Door, path: Path, at: datetime) -> str:
    """A path's approved terms, each with where it came from."""
    record = path.record
    parts = [_describe_grant(office, grant, door, at) for grant in path.in_force]
    # Until Tedee confirms an undo or a revocation, it holds a record that is neither a grant's nor the prior one.
    outgoing = record and not same_terms(record.terms, path.prior, at) and not (record.ours and parts)
    if path.prior:
        aside = ""
        if outgoing:
            aside = ", and waiting to be put back"
        elif record and record.ours:
            aside = ", and set aside while the request's access is open"
        parts.append(f"{wording.terms(path.prior, door.zone, at)}. Made in Tedee, outside the bot{aside}.")
    if record and outgoing:
        parts.insert(0, f"{wording.terms(record.terms, door.zone, at)}. No longer wanted, and waiting to be removed.")
    if record and record.pending:
        parts.append("Tedee's invitation is still pending.")
    return "\n".join(parts)


def _describe_grant(office: Office, grant: Grant, door: Door, at: datetime) -> str:
    request = office.request(grant.request_id)
    host = f", asked for by {office.person_name(request.requester)}" if request.requester != request.subject else ""
    terms = wording.terms(grant.terms, door.zone, at)
    unconfirmed = " Tedee has not confirmed it yet." if grant.state is GrantState.APPLYING else ""
    return f"{terms}. Request {request.id}{host}: “{request.reason}”. {standing(office, request)}{unconfirmed}"


def _beaten_by(winner: Path, loser: Path) -> str:
    if not winner.principal.is_group:
        return "direct access overrides every group"
    if winner.level > loser.level:
        return f"the group with the higher level wins, and {winner.name} is {winner.level.label}"
    return f"among groups of the same level the alphabetically first name wins, and that is {winner.name}"
