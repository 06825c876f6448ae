"""The forms that act on all of a batch."""

from collections.abc import Sequence
from dataclasses import replace

from bot.access.batches import Roll
from bot.access.lifecycle import RequestState
from bot.access.ticket import Ticket
from bot.language import batches as words
from bot.language import wording
from bot.language.grammar.crowds import Several
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import Mention
from bot.slack.views import forms, request_prefill, terms_fields, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs
from bot.slack.views.inputs import Values, reason_field
from bot.workflow.models import Deciding, Setting


def adjust_form(setting: Setting, roll: Roll, parts: Sequence[Ticket], first: Deciding, values: Values) -> Block:
    """The form for one request, drawn for the most that any of them asks."""
    asks, request = [part.request.ask for part in parts], first.ticket.request
    doors = tuple(door_id for door_id in roll.batch.doors if any(door_id in ask.doors for ask in asks))
    most = replace(
        request.ask, doors=doors, level=max(ask.level for ask in asks), remote=any(ask.remote for ask in asks)
    )
    form = forms.adjust_form(
        setting, replace(first, ticket=replace(first.ticket, request=replace(request, ask=most))), values
    )
    blocks = [_heading(roll, "Adjust and approve it", parts), *form["blocks"][1:]]
    return modal("Adjust request", blocks, submit="Approve", callback=Action.ADJUST_ALL, subject=roll.batch.id)


def deny_form(roll: Roll, parts: Sequence[Ticket]) -> Block:
    blocks = [_heading(roll, "Deny it", parts), *note("To deny one person, use Details."), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY_ALL, subject=roll.batch.id)


def revoke_form(roll: Roll, parts: Sequence[Ticket], values: Values) -> Block:
    blocks = [
        _heading(roll, "Revoke it", parts),
        *paragraphs(
            "This ends what this request gave them, with its extensions. Any other access of theirs stays.",
            "Anyone who would get more by losing it is left as they are, for you to revoke from Details.",
        ),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Revoke access", blocks, submit="Revoke", callback=Action.REVOKE_ALL, subject=roll.batch.id)


def extend_form(roll: Roll, parts: Sequence[Ticket], values: Values) -> Block:
    today = terms_fields.today_at(roll.now, roll.doors)
    blocks = [
        _heading(roll, "Extend it", parts),
        *paragraphs(values.get("problem", "")),
        *times_form.draw(times_form.EXTENSIONS, values, today, terms_fields.zone_hint(roll.doors)),
        *note("A length is added to each person's own end."),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND_ALL, subject=roll.batch.id)


def once_more(roll: Roll) -> RequestLine:
    """The same again, for those whose request has lapsed."""
    lapsed = [part for part in roll.parts if part.request.state is RequestState.LAPSED] or roll.parts
    whos = (Mention(part.request.subject) if part.request.subject else part.request.principal for part in lapsed)
    doors = list({door.id: door for part in lapsed for door in request_prefill.once_more(part).doors}.values())
    return replace(request_prefill.once_more(lapsed[0]), doors=doors, who=Several(tuple(dict.fromkeys(whos))))


def _heading(roll: Roll, verb: str, parts: Sequence[Ticket]) -> Block:
    names = {part.holder.principal: part.holder.name for part in parts}
    whom = f"{verb} for {words.people(len(names))}: {wording.listed(names.values(), most=10)}?"
    return heading(f"Request {roll.batch.id}: {words.subject_line(roll)}", whom)
