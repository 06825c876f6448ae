"""Many people at once: the card, the preview and the receipt, and the rows that lists show."""

from dataclasses import replace

from bot.access.batches import Roll
from bot.access.catalog import Catalog
from bot.access.gate.changes import Approve, Cancel, Retry, RevokeLine, SignOff
from bot.access.messages import Phrase
from bot.access.names import named
from bot.access.requests import Recipient
from bot.language import batches as words
from bot.language import effects, progress, wording
from bot.slack.views import cards
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, footnote, mentions, note, paragraphs, prose, say
from bot.slack.views.rows import Line
from bot.workflow import models as m

_MOST_LISTED = 20
_IN_A_ROW = 450
_INVITES = "⚠️ Not in the Tedee organization yet, and a group takes only those who are. Approving invites them."


def card(what: m.BatchCard) -> Drawing:
    roll, batch = what.roll, what.roll.batch
    emergency = any(part.request.emergency for part in roll.parts)
    notes = ((line, one.ticket) for one in what.waiting for line in _worth_knowing(one))
    reminder = next(filter(None, map(cards.reminder, roll.parts)), "")
    others = [one for one in what.deciders if batch.team or one != batch.requester]
    calls_on = mentions("<!here> Approvers:" if emergency else "Approvers:", others) if what.deciders else ""
    blocks = [
        *prose(_headline(roll, emergency), *([line] for line in words.asked(roll)), _reason(roll), bold=1),
        *_everyone(roll),
        *paragraphs(*words.by_line(roll, notes)),
        *paragraphs(*words.outcomes(roll), reminder),
        *prose(_own_parts(what)),
        *note(words.suggestion(roll)),
        *buttons(*_decisions(roll), *_upkeep(roll), _details(roll)),
        *footnote(_footer(what), calls_on),
    ]
    kind = "🚨 Emergency request" if emergency else "Request"
    return Drawing(f"{kind} {batch.id}: {words.subject_line(roll)}", blocks, calls_on)


def preview(token: str, what: m.BatchReceipt) -> Drawing:
    roll = what.roll
    emergency = any(part.request.emergency for part in roll.parts)
    question = f"{'🚨 Declare an emergency at' if emergency else 'Ask for'} {words.subject_line(roll)}?"
    if roll.doors[0].group:
        question = f"Ask to put {words.whom(roll)} into {roll.doors[0].name}?"
    terms = ([line] for line in words.asked(roll, wording.Style.NEAR))
    untried = f"Not checked yet: {words.people(roll.unfiled)}. Some may be left out." if roll.unfiled else ""
    blocks = [
        *prose([question], *terms, _reason(roll), _who_decides(what), bold=1),
        *_everyone(roll),
        *paragraphs(untried, *words.left_out(roll)),
        *buttons(Button("Send", Action.SEND_ALL, token, "primary"), Button("Edit", Action.EDIT, token)),
        *note(wording.footer(wording.zone_of(roll.doors), "nothing has been sent yet")),
    ]
    return Drawing("Is this what you mean?", blocks)


def receipt(what: m.BatchReceipt) -> Drawing:
    roll = what.roll
    filed = f"Request {roll.batch.id} is filed for {words.whom(roll)}."
    terms = ([line] for line in words.asked(roll, wording.Style.NEAR))
    cancel = [Button("Cancel request", Action.CANCEL_ALL, roll.batch.id)] if what.approvals else []
    checking = "Each is checked separately, so some may yet be left out." if roll.unfiled else ""
    blocks = [
        *prose([filed], *terms, _who_decides(what), bold=1),
        *paragraphs(*words.left_out(roll), checking),
        *buttons(*cancel, _details(roll)),
        *note(wording.footer(wording.zone_of(roll.doors), "you will get one message with the outcome")),
    ]
    return Drawing(filed, blocks)


def standing(roll: Roll, headline: str = "") -> Drawing:
    """The answer to a click or a command, where the card is not in sight."""
    line = row(m.BatchRow(roll))
    return Drawing(
        headline or line.text.partition("\n")[0], [*paragraphs(headline, line.text), *buttons(*line.buttons)]
    )


def cancel_offer(roll: Roll, waiting: int) -> Drawing:
    text = f"Cancel request {roll.batch.id}, {words.subject_line(roll)}? It still waits for {words.people(waiting)}."
    return say(text, Button("Cancel request", Action.CANCEL_ALL, roll.batch.id, "danger"))


def row(what: m.BatchRow) -> Line:
    roll, number = what.roll, what.roll.batch.id
    own = roll.is_from(roll.reader)
    lines = [
        *words.asked(roll)[:1],
        f"“{wording.shorten(roll.batch.reason, 100)}”"
        + ("" if own or roll.batch.team else f" Asked for by {roll.names[roll.batch.requester]}."),
        words.visitors(roll) if what.deciding else "",
        *words.outcomes(roll),
    ]
    offered = _decisions(roll) if what.deciding else []
    if own and roll.offers(Cancel):
        offered.append(Button("Cancel", Action.CANCEL_ALL, number))
    if (
        own
        and any(grant.terms.schedule.end for part in roll.parts for grant in part.grants)
        and roll.offers(RevokeLine)
    ):
        offered.append(Button("Extend", Action.EXTEND_ALL, number))
    text = f"Request {number}: {words.subject_line(roll)}\n" + wording.shorten(
        "\n".join(filter(None, lines)), _IN_A_ROW
    )
    return Line(text, [*offered, _details(roll)])


def part(what: m.PartRow) -> Line:
    ticket, request = what.card.ticket, what.card.ticket.request
    at_doors = (one for one in what.card.effects if not one.door.group)  # A join's are among the lines above.
    after = (f"Afterwards at {one.door.label}: {effects.afterwards(one)}." for one in at_doors)
    lines = [
        f"⚠️ {words.why(what.setback, ticket.catalog)}" if what.setback else "",
        progress.standing(ticket),
        *progress.progress(ticket),
        *_worth_knowing(what.card),
        *(after if request.is_waiting else ()),
        f"{'Adjusted to' if request.original else 'Asked for'}: {words.terms(ticket)}.",
    ]
    offered = [*(cards.decision_buttons(request) if what.may_decide else ()), *cards.retry_buttons(ticket)]
    offered += [Button("Cancel", Action.CANCEL, request.id)] if what.may_cancel else []
    offered += [Button("Revoke", Action.REVOKE, request.id)] if what.may_revoke else []
    visitor = ", a visitor" if request.recipient is Recipient.VISITOR else ""
    label = f"{wording.full_name(ticket.holder)}{visitor} · request {request.id}"
    return Line(wording.shorten("\n".join(filter(None, (label, *lines))), _IN_A_ROW), offered, ticket.holder.person)


def left_out(what: m.LeftOutRow, catalog: Catalog) -> Line:
    miss = what.miss
    name = named(miss.principal.id, miss.name) if miss.principal else miss.name
    other = f" See request {miss.request_id}." if miss.request_id else ""
    return Line(f"{name}\nLeft out. {words.why(miss, catalog)}{other}")


def _headline(roll: Roll, emergency: bool) -> Phrase:
    if roll.batch.team:
        return [f"{roll.size} people joined the Slack user group that {roll.doors[0].name} follows"]
    asks = "asks" if roll.waiting or roll.unfiled else "asked"
    wish = "for emergency access to" if emergency else "to extend" if roll.batch.extends else "for"
    doors = wording.listed(door.label for door in roll.doors)
    asker = progress.people([roll.batch.requester], roll.names, None)
    if roll.doors[0].group and not roll.batch.extends:
        return [*asker, f" {asks} to put {words.whom(roll)} into {roll.doors[0].name}"]
    return ["🚨 " * emergency, *asker, f" {asks} {wish} {doors} for {words.whom(roll)}"]


def _reason(roll: Roll) -> Phrase:
    return [f"“{cards.brief(roll.batch.reason)}”"]


def _everyone(roll: Roll) -> list[Block]:
    """Names are plain text, since a mention would notify each of them of a channel that they may not be in."""
    colleagues = {
        one.holder.principal: one.holder for one in roll.parts if one.request.recipient is not Recipient.VISITOR
    }
    names = wording.listed((wording.shorten(one.name, 40) for one in colleagues.values()), most=_MOST_LISTED)
    return paragraphs(names and f"For {names}.", words.visitors(roll))


def _worth_knowing(one: m.Card) -> list[str]:
    """As far as possible without the person's name, so that many can share a line."""
    fence = progress.fence_note(one.ticket) if one.in_full else ""
    invitation = _INVITES if one.invites and one.ticket.request.is_waiting else ""
    return list(filter(None, (fence, *cards.unusual(replace(one, invites=False)), invitation)))


def _own_parts(what: m.BatchCard) -> Phrase:
    among = what.approvers_among
    if not among:
        return []
    are = (
        "is an approver and among these people, and" if len(among) == 1 else "are approvers and among these people, and"
    )
    return [
        *progress.people(among, among, None),
        f" {are} cannot decide their own part. It waits for another approver.",
    ]


def _who_decides(what: m.BatchReceipt) -> Phrase:
    if what.roll.unfiled and not what.approvals:  # That is only known of the first few.
        return ["It needs no approval for those who have been checked so far."] if what.roll.parts else []
    at_once = [part for part in what.roll.parts if not part.request.approvals_needed]
    decides = progress.who_decides(what.deciders, what.approvals, "will")
    return (
        [*decides, f" It needs no approval for {words.people(len(at_once))}."]
        if what.approvals and at_once
        else decides
    )


def _decisions(roll: Roll) -> list[Button]:
    number = roll.batch.id
    offered = [Button("Sign off", Action.SIGN_OFF_ALL, number, "primary")] if roll.offers(SignOff) else []
    if roll.offers(Approve):
        offered += [Button("Approve", Action.APPROVE_ALL, number, "primary")]
        offered += [Button("Adjust", Action.ADJUST_ALL, number), Button("Deny", Action.DENY_ALL, number, "danger")]
    return offered


def _upkeep(roll: Roll) -> list[Button]:
    labelled = (("Retry", Action.RETRY_ALL, Retry), ("Revoke", Action.REVOKE_ALL, RevokeLine))
    return [Button(label, action, roll.batch.id) for label, action, verb in labelled if roll.offers(verb)]


def _details(roll: Roll) -> Button:
    return Button("Details", Action.SHOW_EVERYONE, roll.batch.id)


def _footer(what: m.BatchCard) -> str:
    roll = what.roll
    rules = wording.listed(dict.fromkeys(part.request.rule for part in roll.parts), most=5)
    most = max((part.request.approvals_needed for part in roll.waiting), default=0)
    parts = [f"Request {roll.batch.id}", rules, wording.zone_of(roll.doors)]
    parts += [f"takes up to {most} approvals"] if most > 1 else []
    parts += [f"extends request {roll.batch.extends}"] if roll.batch.extends else []
    if any(effects.upkeep(one.door, one.after, one.now) for each in what.waiting for one in each.effects):
        parts.append("relies on the bot running")
    return wording.footer(*parts)
