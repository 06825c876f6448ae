"""Where a request and its grants stand."""

from collections.abc import Iterable, Mapping

from bot.access.catalog import Catalog
from bot.access.lifecycle import IN_FORCE, GrantState, RequestState
from bot.access.messages import Mention, Phrase
from bot.access.requests import Grant, Request
from bot.access.ticket import Ticket
from bot.language import wording
from bot.language.causes import said, trouble

_MOST_NAMED = 4
_PROGRESS = {
    GrantState.APPLYING: "⏳ {door}: approved, and being applied.",
    GrantState.SCHEDULED: "🗓️ {door}: scheduled. The bot writes it to Tedee when it is needed.",
    GrantState.GRANTED: "✅ {door}: granted.",
    GrantState.FAILED: "⚠️ {door}: failed.",
    GrantState.HELD: "⏸️ {door}: on hold.",
    GrantState.RETIRING: "⏳ {door}: being replaced. It still stands until Tedee confirms.",
    GrantState.REVOKING: "⏳ {door}: being removed. Tedee has not confirmed yet.",
    GrantState.REVOKED: "⛔ {door}: revoked.",
    GrantState.EXPIRED: "⌛ {door}: ended.",
    GrantState.REPLACED: "🔁 {door}: replaced.",
    GrantState.OVERRIDDEN: "⛔ {door}: ended in Tedee.",
    GrantState.CLOSED: "⛔ {door}: closed.",
}


def plain(phrase: Phrase) -> str:
    return "".join(part.name if isinstance(part, Mention) else part for part in phrase)


def people(ids: Iterable[str], names: Mapping[str, str], reader: str | None, last: str = "and") -> Phrase:
    found: Phrase = ["you" if one == reader else Mention(one, names[one]) for one in ids]
    if len(found) > _MOST_NAMED:
        found[_MOST_NAMED - 1 :] = [f"{len(found) - _MOST_NAMED + 1} others"]
    joints = [*[", "] * (len(found) - 2), f" {last} ", ""][-len(found) :]
    return [part for pair in zip(found, joints, strict=False) for part in pair]


def who_decides(deciders: Mapping[str, str], approvals: int, verb: str) -> Phrase:
    """“Ada or Max will decide.” `verb` is “will” or “would”."""
    if not approvals:
        return [f"It {verb} be granted at once."]
    if approvals == 1:
        return [*people(deciders, deciders, None, "or"), f" {verb} decide."]
    among = "any of " if len(deciders) > approvals else ""
    return [f"It {verb} take {approvals} approvals, from {among}", *people(deciders, deciders, None), "."]


def waits_for(ticket: Ticket, awaited: Mapping[str, str]) -> str:
    request = ticket.request
    if not request.is_waiting:
        return ""
    if not awaited:
        return "Too few people can decide it. The admins have been told." * request.stranded
    all_needed = len(awaited) <= request.approvals_needed - len(request.approved_by)
    return f"It is with {plain(people(awaited, awaited, ticket.reader, 'and' if all_needed else 'or'))}."


def subject(ticket: Ticket) -> Phrase:
    """Whom a request is for."""
    person_id = ticket.request.subject
    if ticket.request.visitor:
        return [ticket.request.visitor]
    return people([person_id], ticket.names, ticket.reader) if person_id else [wording.full_name(ticket.holder)]


def subject_line(ticket: Ticket) -> str:
    return wording.listed((door.label for door in ticket.doors), most=3) + wording.for_whom(ticket.holder)


def asked(ticket: Ticket, style: wording.Style = wording.Style.BRIEF) -> str:
    request = ticket.request
    return wording.asked(
        request.ask,
        ticket.doors,
        ticket.now,
        style,
        at_once=not request.approvals_needed,
        means=request.principal.means,
    )


def rule_name(request: Request) -> str:
    return "none, since it only takes away" if request.narrows else wording.listed((request.rule, *request.other_rules))


def standing(ticket: Ticket) -> str:
    return plain(decision_on(ticket))


def decision_on(ticket: Ticket) -> Phrase:
    return decision(ticket.request, ticket.names, ticket.catalog, ticket.reader)


def decision(request: Request, names: Mapping[str, str], catalog: Catalog, reader: str | None) -> Phrase:
    """Where the decision stands, in a sentence."""

    def by(words: str, *ids: str) -> Phrase:
        return [f"{words} by ", *people(ids, names, reader)]

    if request.is_waiting and not request.approved_by:
        return ["Waiting for approval."]
    if request.is_waiting:
        missing = wording.counted(max(request.approvals_needed - len(request.approved_by), 1), "more approval")
        return [*by("Approved", *request.approved_by), f", and waiting for {missing}."]
    if request.state is not RequestState.APPROVED:
        closed, why = request.state.title(), closing_cause(request, names, catalog)
        return [*(by(closed, request.closed_by) if request.closed_by else [closed]), f": {why}" if why else "."]
    if request.emergency and request.signed_off_by:
        return [*by("Emergency access, signed off", request.signed_off_by), "."]
    if request.emergency:
        return ["Emergency access, not yet signed off."]
    if request.narrows:
        return [*by("Narrowed", request.author), "."]
    return (
        [*by("Approved", *request.approved_by), "."]
        if request.approved_by
        else [f"Approved at once under “{request.rule}”."]
    )


def closing_cause(request: Request, names: Mapping[str, str], catalog: Catalog) -> str:
    return said(request.cause, catalog.doors.get(request.cause.number or 0), names) if request.cause else ""


def fence_note(ticket: Ticket) -> str:
    """What an approver must know of a revocation that came while the request waited."""
    cause = ticket.request.fenced
    if cause is None or not ticket.request.is_waiting:
        return ""
    when = f" on {wording.moment(cause.at, ticket.doors[0].zone, ticket.now)}" if cause.at else ""
    return (
        f"⚠️ Access here{wording.for_whom(ticket.holder)} was revoked or cut back{when}, after this was asked for. "
        f"Earlier approvals no longer count. {said(cause, names=ticket.names)}"
    )


def remark(ticket: Ticket, grant: Grant) -> str:
    door = ticket.door_of(grant)
    return trouble(grant.cause, door) if grant.state in IN_FORCE else said(grant.cause, door, ticket.names)


def shown_state(grant: Grant) -> GrantState:
    """A grant that is open from its approval is only scheduled if other access opens the door already.

    To say so would read as if the door were shut, and would tell of that access to whoever asked.
    """
    was_open = all(map(grant.terms.schedule.is_open, filter(None, (grant.approved_at, grant.scheduled_at))))
    covered = grant.state is GrantState.SCHEDULED and not grant.cause and was_open
    return GrantState.GRANTED if covered else grant.state


def progress(ticket: Ticket) -> list[str]:
    """A line for each state that its grants are in. Doors that fare alike share one."""
    doors: dict[tuple[GrantState, str], list[str]] = {}
    for grant in ticket.grants:
        invited = grant.state is GrantState.GRANTED and grant.door_id in ticket.invited
        note = remark(ticket, grant) or ("It opens once Tedee's invitation is accepted." if invited else "")
        state = shown_state(grant)
        if grant.state is GrantState.GRANTED and grant.cause and _overstays(ticket, grant):
            state, note = GrantState.REVOKING, f"Its time is up. {note}"
        doors.setdefault((state, note), []).append(ticket.door_of(grant).label)
    return [
        f"{_PROGRESS[state].format(door=wording.listed(dict.fromkeys(labels)))} {note}".strip()
        for (state, note), labels in doors.items()
    ]


def _overstays(ticket: Ticket, grant: Grant) -> bool:
    return bool(ticket.door_of(grant).group) and grant.terms.schedule.expired(ticket.now)


def terms_of(ticket: Ticket, grant: Grant) -> str:
    return wording.terms(grant.terms, ticket.door_of(grant).zone, ticket.now, means=grant.principal.means)


def invitation(ticket: Ticket) -> str:
    address = ticket.holder.principal.id
    whom = wording.whom(ticket.holder)
    at = "" if whom == address else f" at {address}"
    return f"Tedee has emailed {whom} an invitation{at}. The door opens only once it is accepted."
