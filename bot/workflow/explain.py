"""Why a principal has the level that they have at a door, answered from the mirror alone."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime

from bot.access import wording
from bot.access.doors import Door
from bot.access.names import fold
from bot.access.people import Principal
from bot.access.priority import Access, Path
from bot.access.requests import Grant, GrantState
from bot.access.schedule import ALL_DAY, FORTNIGHT
from bot.access.terms import HORIZON, SHUT, Level, Rank, Terms, stretches
from bot.access.week import week
from bot.workflow.decide import standing
from bot.workflow.office import Office
from bot.workflow.paths import CONFIRMED, groups_on, load_access, past_access

_MARKS = {"wins": "✓", "loses": "✗", "waits": "…"}
_UNSETTLED = {
    GrantState.APPLYING: "is approved, but Tedee has not confirmed it yet",
    GrantState.REVOKING: "is being revoked, but Tedee has not confirmed it yet",
    GrantState.FAILED: "was approved, but failed",
    GrantState.HELD: "is on hold",
}


@dataclass(frozen=True)
class PathNote:
    """A path `wins`, `loses`, or `waits` to be written to Tedee."""

    name: str
    outcome: str
    text: str

    def __str__(self) -> str:
        return f"{_MARKS[self.outcome]} {self.name}: {self.text}"


@dataclass(frozen=True)
class Answer:
    """`level` and `opens` are None when they are unknown."""

    headline: str
    level: str | None = None
    opens: bool | None = None
    next_change: datetime | None = None
    outlook: str = ""


@dataclass(frozen=True)
class Explanation:
    answer: Answer
    source: str
    paths: list[PathNote] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    week: list[str] = field(default_factory=list)


def answer(office: Office, principal: Principal, door: Door, at: datetime | None = None) -> Answer:
    """The headline alone, for lists."""
    access = _access_at(office, principal, door, at)
    return _answer(office, door, access, at) if access else _unknown(office, principal, door)


def explain(office: Office, principal: Principal, door: Door, at: datetime | None = None) -> Explanation:
    with office.store.snapshot():
        access, source = _access_at(office, principal, door, at), _source(office, door, at)
        if access is None:
            return Explanation(_unknown(office, principal, door), source)
        then, past = at or office.now(), _is_past(office, at)
        layers = [] if past else _outlook_layers(access, then)
        notes = [
            *([] if past else _unsettled(office, door, access, then)),
            *_assumptions(access, then),
            *_what_would_change(office, door, access, then, past),
            *_blind_spots(office, door),
        ]
        return Explanation(
            _answer(office, door, access, at),
            source,
            list(_paths(office, door, access, then)),
            notes,
            week(layers, door.zone, then) if any(t.schedule.repeats or t.schedule.end for t in layers) else [],
        )


def provenance(office: Office, grant: Grant, door: Door, at: datetime) -> str:
    request = office.request(grant.request_id)
    host = f", asked for by {office.person_name(request.requester)}" if request.requester != request.subject else ""
    terms = wording.terms(grant.terms, door.zone, at)
    return f"{terms}. Request {request.id}{host}: “{request.reason}”. {standing(office, request)}"


def describe_path(office: Office, door: Door, path: Path, at: datetime) -> str:
    """A path's approved terms, each with where it came from."""
    parts = [provenance(office, grant, door, at) for grant in path.in_force]
    if path.prior:
        aside = ", and set aside while the request's access is open" if path.record and path.record.ours else ""
        parts.append(f"{wording.terms(path.prior, door.zone, at)}. Made in Tedee, outside the bot{aside}.")
    if path.record and not parts:
        parts.append(f"{wording.terms(path.record.terms, door.zone, at)}. No longer wanted, and waiting to be removed.")
    if path.record and path.record.pending:
        parts.append("Tedee's invitation is still pending.")
    return "\n".join(parts)


def _is_past(office: Office, at: datetime | None) -> bool:
    return at is not None and at < office.now()


def _access_at(office: Office, principal: Principal, door: Door, at: datetime | None) -> Access | None:
    if at and _is_past(office, at):
        return past_access(office, door.id, principal, at) if office.store.history.bracket(door.id, at) else None
    if office.store.mirror.read_at(door.id) is None:
        return None
    access = load_access(office, door.id, principal, CONFIRMED)
    return access.projected(at) if at else access


def _unknown(office: Office, principal: Principal, door: Door) -> Answer:
    return Answer(f"{office.name(principal)}'s access to {door.label} is unknown.")


def _outlook_layers(access: Access, at: datetime) -> list[Terms]:
    """The approved access, unless Tedee is out of step with it: then what Tedee holds."""
    layers, winner = access.layers(at), access.winner
    if max((terms.rank_at(at) for terms in layers), default=SHUT) == access.rank_at(at):
        return layers
    return [winner.record.terms] if winner and winner.record else []


def _answer(office: Office, door: Door, access: Access, at: datetime | None) -> Answer:
    then, winner, name = at or office.now(), access.winner, access.own.name
    when = f"on {wording.moment(at, door.zone)}" if at else "now"
    is_, can, cannot, has = ("is", "can", "cannot", "has")
    if at:
        past = _is_past(office, at)
        is_, can, cannot, has = (
            ("was", "could", "could not", "had") if past else ("will be", "can", "cannot", "will have")
        )
    rank = access.rank_at(then)
    change, outlook = (
        (None, "") if _is_past(office, at) else _next_change(_outlook_layers(access, then), rank, door, then)
    )
    if not winner or not winner.record or winner.level is Level.NONE or winner.record.terms.schedule.expired(then):
        if (
            not winner
            and any(not group.readable for group in groups_on(office, door.id))
            and not access.own.principal.is_group
        ):
            return Answer(f"{name} {has} no direct access to {door.label}. Access through a group is unknown.")
        return Answer(f"{name} {has} no access to {door.label} {when}.", Level.NONE.label, False, change, outlook)
    role = f"{name} {is_} {wording.a_level(winner.level)} at {door.label}"
    if winner.record.pending:
        return Answer(
            f"{role} but {cannot} get in {when}: Tedee's invitation is not accepted.", winner.level.label, False
        )
    opens = rank != SHUT
    return Answer(f"{role} and {can if opens else cannot} get in {when}.", winner.level.label, opens, change, outlook)


def _next_change(layers: list[Terms], rank: Rank, door: Door, at: datetime) -> tuple[datetime | None, str]:
    since = min(filter(None, (terms.schedule.opening(at) for terms in layers)), default=at)
    # Layers that repeat for ever look the same in every fortnight.
    bounded = any(terms.schedule.end or (terms.schedule.start or at) > since for terms in layers)
    horizon = since + (HORIZON if bounded else FORTNIGHT)
    current = next(stretches(layers, since, horizon), None)
    if current is None:
        return None, ""
    if rank == SHUT:
        return (
            current.start,
            f"Next: opens {wording.moment(current.start, door.zone)}, as {wording.rank(current.rank)}.",
        )
    if current.end == horizon:
        return None, "No change is due within a year." if bounded else "No change is due."
    following = max(terms.rank_at(current.end) for terms in layers)
    what = "closes" if following == SHUT else f"becomes {wording.rank(following)}"
    return current.end, f"Next: {what} {wording.moment(current.end, door.zone)}."


def _paths(office: Office, door: Door, access: Access, at: datetime) -> Iterator[PathNote]:
    winner = access.winner
    unwritten = [path for path in (access.own, *access.groups) if path.grants and not path.record]
    for path in (*access.ranked, *unwritten):
        name = path.name if path.principal.is_group else "Direct"
        text = describe_path(office, door, path, at)
        if path in unwritten:
            text += " Not in Tedee at this time: the bot writes it when it is needed."
        elif winner and path is not winner:
            text += f" Not used, because {_beaten_by(winner, path)}."
        yield PathNote(name, "wins" if path is winner else "loses" if path.record else "waits", text)


def _beaten_by(winner: Path, loser: Path) -> str:
    if not winner.principal.is_group:
        return "direct access overrides every group"
    if winner.level > loser.level:
        return f"the group with the higher level wins, and {winner.name} is {winner.level.label}"
    return f"among groups of the same level the alphabetically first name wins, and that is {winner.name}"


def _unsettled(office: Office, door: Door, access: Access, at: datetime) -> Iterator[str]:
    principal = access.own.principal
    for grant in office.store.grants.where(_UNSETTLED, door.id, principal):
        yield f"Request {grant.request_id} ({wording.terms(grant.terms, door.zone, at)}) {_UNSETTLED[grant.state]}."
    if trouble := office.store.slots.get(door.id, principal).trouble:
        yield f"A change to this access is waiting. {trouble}"


def _assumptions(access: Access, at: datetime) -> Iterator[str]:
    """Where the answer rests on something that Tedee's documentation leaves open."""
    if not access.winner or not (record := access.winner.record):
        return
    winner, losers = access.winner, [path for path in access.ranked[1:] if path.record]
    shut = record.pending or not record.terms.schedule.is_open(at)
    if shut and any(Access(path).rank_at(at) != SHUT for path in losers):
        yield "This assumes that the winning record hides the others even while it is closed. Tedee does not say."
    hours = record.terms.schedule.hours
    if hours.overnight and hours != ALL_DAY:
        yield "The hours in Tedee end before they start. This assumes that they run overnight from each named day."
    tied = [path.name for path in (winner, *losers) if winner.principal.is_group and path.level is winner.level]
    if tied and {min(tied), min(tied, key=fold)} != {winner.name}:
        yield "This assumes that Tedee sorts names without regard to case. Sorted another way, another group would win."


def _what_would_change(office: Office, door: Door, access: Access, at: datetime, past: bool) -> Iterator[str]:
    name, ranked = access.own.name, access.ranked
    if ranked:
        direct = ranked[0] is access.own
        step = "Removing the direct access" if direct else f"Taking {name} out of {ranked[0].name}"
        whom = name if direct else "them"
        if len(ranked) > 1 and ranked[1].level is not Level.NONE:
            verb = "leave" if ranked[1].level is ranked[0].level else "make"
            yield f"{step} would {verb} {whom} {wording.a_level(ranked[1].level)}, through {ranked[1].name}."
        else:
            left = "only what was requested" if access.own.grants and not direct else "no access"
            yield f"{step} would leave {whom} with {left}."
    elif not access.own.grants:
        yield f"There {'was' if past else 'is'} no direct record, and none for a group that {name} is known to be in."
    if not past and access.rank_at(at) == SHUT:
        yield f"To ask for more: /access request {door.label}"


def _blind_spots(office: Office, door: Door) -> Iterator[str]:
    if unread := [group.name for group in groups_on(office, door.id) if not group.readable]:
        yield f"The bot has not read who is in {wording.listed(unread, most=5)}, which may change this answer."
    if unreadable := office.store.mirror.unreadable(door.id):
        yield f"{wording.counted(unreadable, 'record')} on this door could not be read, which may change this answer."
    yield from filter(None, (door.obstacle, door.zone_note))


def _source(office: Office, door: Door, at: datetime | None) -> str:
    if at and _is_past(office, at):
        bracket = office.store.history.bracket(door.id, at)
        if bracket is None:
            first = office.store.history.first_read(door.id)
            begin = f"on {wording.moment(first, door.zone)}" if first else "with its first sync"
            return f"The bot's records of this door begin {begin}."
        before = wording.moment(bracket.before, door.zone)
        if bracket.after is None:
            return f"From the sync of {before}. There has been none since."
        after = wording.moment(bracket.after, door.zone)
        if bracket.steady:
            return f"Tedee showed the same at every sync from {before} to {after}."
        return (
            f"Between the syncs of {before} and {after} something on this door changed. "
            "A change made in Tedee counts from the later one."
        )
    read_at = office.store.mirror.read_at(door.id)
    if read_at is None:
        return door.obstacle or "This door has not been read from Tedee yet."
    basis = "Worked out from today's grants and records. " if at else ""
    return f"{basis}Read from Tedee {wording.age(office.now() - read_at)} ago."
