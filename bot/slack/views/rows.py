"""The rows of lists of access, requests and events."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from bot.access.inquiry import Question
from bot.access.lifecycle import IN_FORCE
from bot.access.people import Person
from bot.access.requests import Recipient
from bot.access.slots import slot_key
from bot.access.ticket import Ticket
from bot.language import progress, secret, why, wording
from bot.language.events import tally
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button
from bot.slack.views.cards import decision_buttons, retry_buttons
from bot.workflow import models as m

_MARKS = {True: "🟢", False: "⚪", None: "❔"}
# The card and `why` have all of it.
_REASON_IN_A_LIST = 300


@dataclass(frozen=True)
class Line:
    text: str
    buttons: Sequence[Button] = ()
    # Whom it is about, if Slack knows them.
    person: Person | None = None


def door(question: Question, *, brief: bool) -> Line:
    """`brief` is for Home, whose headline already says which doors open."""
    answer = why.answer(question)
    state = answer.level if answer.opens else "shut"
    label = f"{question.door.label} · {state}." if brief and answer.opens is not None else answer.headline
    text = f"{_MARKS[answer.opens]} {label} {answer.outlook}".strip()
    return Line(text, [Button("Why", Action.WHY, slot_key(question.door.id, question.principal))])


def request(row: m.RequestRow) -> Line:
    ticket = row.ticket
    ends = any(grant.state in IN_FORCE and grant.terms.schedule.end for grant in ticket.grants)
    offered = {
        Action.CANCEL: row.may_cancel,
        Action.EXTEND: row.may_revise and ends,
        Action.CHANGE: row.may_revise,
        Action.REVOKE: row.may_revoke,
    }
    offers = [Button(action.title(), action, ticket.request.id) for action, shown in offered.items() if shown]
    text = "\n".join(filter(None, (_request_text(ticket), progress.waits_for(ticket, row.awaited))))
    again = (Button(offer.label, offer, ticket.request.id) for offer in secret.show_again(ticket))
    return Line(text, [*retry_buttons(ticket), *again, *offers])


def decision(row: m.DecisionRow) -> Line:
    asked = row.ticket.request
    return Line(
        _request_text(row.ticket, deciding=True),
        [*decision_buttons(asked), Button("Details", Action.DETAILS, asked.id)],
    )


def of_office(row: m.OfficeRow) -> Line:
    return Line(_request_text(row.ticket), [Button("Details", Action.DETAILS, row.ticket.request.id)])


def open_review(row: m.OpenReviewRow) -> Line:
    text = f"Review {row.review.id} of {row.door.label}: {tally(row.review)}."
    return Line(text, [Button("Open", Action.OPEN_REVIEW, row.review.id)])


def holder(row: m.HolderRow, now: datetime) -> Line:
    standing, own = row.standing, row.standing.own
    key = slot_key(standing.door.id, own.principal)
    changeable = (
        row.may_change
        and not standing.door.group
        and not own.principal.is_secret
        and (own.restriction or (own.prior and not own.barred))
    )
    offers = [Button("Change", Action.CHANGE_RECORD, key)] if changeable else []
    offers.append(Button("Revoke", Action.REVOKE_RECORD, key))
    return Line(
        f"{holder_name(standing)}\n{described(standing, now)}",
        offers if standing.removable else (),
        standing.holder.person,
    )


def ending(row: m.EndingRow, now: datetime) -> Line:
    standing, door = row.standing, row.standing.door
    when = f"{door.label} · ends {wording.on(row.at, door.zone, now, closing=True)}"
    offers = [Button("Extend", Action.EXTEND, row.request_id)] if row.request_id else []
    return Line(f"{holder_name(standing)}\n{when}\n{described(standing, now)}", offers, standing.holder.person)


def event(row: m.EventRow, now: datetime) -> Line:
    where = f" · {row.door.label}" if row.door else ""
    return Line(f"{wording.moment(row.at, row.zone, now)}{where}\n{row.summary}")


def holder_name(standing: m.Standing) -> str:
    if not standing.holder.principal.is_group:
        return wording.full_name(standing.holder)
    size = "members unknown" if standing.members is None else wording.counted(standing.members, "member")
    return f"{standing.holder.name} (group, {size})"


def described(standing: m.Standing, now: datetime) -> str:
    return why.describe_path(standing.origins, standing.door, standing.own, now)


def _asker(ticket: Ticket) -> str:
    request = ticket.request
    visitor = ", for a visitor" if request.recipient is Recipient.VISITOR else ""
    return "" if request.author == request.subject else f"Asked for by {ticket.names[request.author]}{visitor}."


def _request_text(ticket: Ticket, *, deciding: bool = False) -> str:
    granted = "; ".join(dict.fromkeys(progress.terms_of(ticket, grant) for grant in ticket.grants))
    lines = [
        f"Request {ticket.request.id}: {progress.subject_line(ticket)}",
        f"{granted or progress.asked(ticket)}. “{wording.shorten(ticket.request.reason, _REASON_IN_A_LIST)}”",
        *((_asker(ticket), progress.fence_note(ticket)) if deciding else ()),
        progress.standing(ticket),
        *progress.progress(ticket),
    ]
    return "\n".join(filter(None, lines))
