"""Extending and cancelling. With no number, it is the typist's own request if only one fits, and else a choice."""

from collections.abc import Callable
from contextlib import suppress

from bot.access.doors import Door
from bot.access.gate import changes
from bot.access.lifecycle import IN_FORCE
from bot.access.previews import Form
from bot.access.refusals import Refused
from bot.access.schedule import wall_clock
from bot.access.ticket import Ticket
from bot.language.grammar import commands as c
from bot.language.grammar.when import read_extension
from bot.language.phrases import Unclear
from bot.slack.listeners import batches
from bot.slack.listeners.turn import Turn
from bot.slack.views import previews, replies, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, say
from bot.slack.views.paging import pack
from bot.workflow.models import Address, Receipt

_MOST_CHOICES = 10


def extend(turn: Turn, command: c.Extend) -> Drawing | None:
    numbers = [command.request_id] if command.request_id is not None else _fitting(turn, command.door, _can_be_extended)
    if not numbers:
        return _nothing_to_extend(turn, command.door)
    if any(map(turn.desk.batches.has, numbers)):
        return _with_a_batch(turn, numbers, command)
    try:
        if len(numbers) > 1:
            return _choose_extension(turn, command, numbers)
        change, form, assumed = _extension(turn, command, numbers[0])
    except Unclear as unclear:
        if len(numbers) > 1:
            return turn.screen("requests", turn.principal(turn.actor).key)
        values = {"reason": command.reason, "problem": str(unclear) if command.when else ""}
        return turn.open_form(Action.EXTEND, numbers[0], values)
    if command.exact and not assumed:
        return replies.receipt(turn.carry_out(change))
    return previews.preview([turn.desk.preview(change, form)])


def cancel(turn: Turn, command: c.Cancel) -> Drawing | None:
    if command.request_id is not None and command.exact:
        return replies.receipt(turn.carry_out(changes.Cancel(turn.actor, command.request_id)))
    waiting = _fitting(turn, command.door, lambda ticket: ticket.request.is_waiting)
    numbers = waiting if command.request_id is None else [command.request_id]
    if not numbers:
        return _nothing_to_cancel(turn, command.door)
    if any(map(turn.desk.batches.has, numbers)):
        return _with_a_batch(turn, numbers, command)
    return previews.preview([turn.desk.preview(changes.Cancel(turn.actor, number), None) for number in numbers])


def _with_a_batch(turn: Turn, numbers: list[int], command: c.Extend | c.Cancel) -> Drawing | None:
    if len(numbers) > 1:
        return turn.screen("requests", turn.principal(turn.actor).key)
    return batches.answer(turn, numbers[0], command)


def _nothing_to_extend(turn: Turn, door: Door | None) -> Drawing:
    text = f"You have no request{_at(door)} that can be extended."
    if ended := turn.screens.last_ended(turn.actor, door):
        return say(f"{text} Request {ended} has ended.", Button("Ask again", Action.ASK_AGAIN, ended, "primary"))
    return say(text, Button("Request access", Action.NEW_REQUEST, style="primary"))


def _nothing_to_cancel(turn: Turn, door: Door | None) -> Drawing:
    """To “cancel” what is granted is to give it up."""
    text = f"You have no request waiting{_at(door)}."
    if len(granted := _fitting(turn, door, _is_granted)) == 1:
        revoke = Button("Revoke", Action.REVOKE_ALL if turn.desk.batches.has(granted[0]) else Action.REVOKE, granted[0])
        return say(f"{text} Request {granted[0]} is already approved, but you can revoke it.", revoke)
    own = pack("", Address("list", (turn.principal(turn.actor).key,)))
    return say(f"{text} /access list shows what you can give up.", Button("Show", Action.SHOW, own))


def _choose_extension(turn: Turn, command: c.Extend, numbers: list[int]) -> Drawing:
    """Those for which the extension would be refused are left out, unless that is all of them."""
    choices: list[tuple[str, Receipt]] = []
    for number in numbers:
        with suppress(Refused):
            choices.append(turn.desk.preview(*_extension(turn, command, number)[:2]))
    return previews.preview(choices or [turn.desk.preview(*_extension(turn, command, numbers[0])[:2])])


def _extension(turn: Turn, command: c.Extend, number: int) -> tuple[changes.Extend, Form, bool]:
    access, now = turn.screens.revising(turn.actor, number, extending=True), turn.screens.now()
    zone, end = access.doors[0].zone, access.terms.schedule.end or now
    by, assumed = read_extension(command.when, wall_clock(now, zone), wall_clock(end, zone))
    form = Form(Action.EXTEND, str(number), {"reason": command.reason, **times_form.prefill_extension(by)})
    return changes.Extend(turn.actor, number, by, command.reason), form, assumed


def _fitting(turn: Turn, door: Door | None, fits: Callable[[Ticket], bool]) -> list[int]:
    """One number for each line, and for each batch that the typist asked for, the newest first."""
    tickets = (one for one in turn.screens.own_requests(turn.actor) if fits(one) and (not door or door in one.doors))
    latest = {one.request.line: one.request for one in tickets}.values()
    numbers = (one.card if one.author == turn.actor.id else one.id for one in latest)
    return list(dict.fromkeys(numbers))[::-1][:_MOST_CHOICES]


def _is_granted(ticket: Ticket) -> bool:
    return any(grant.state in IN_FORCE and not grant.restricts for grant in ticket.grants)


def _can_be_extended(ticket: Ticket) -> bool:
    ends = any(grant.state in IN_FORCE and grant.terms.schedule.end for grant in ticket.grants)
    return ends and not ticket.request.restricts


def _at(door: Door | None) -> str:
    return f" for {door.label}" if door else ""
