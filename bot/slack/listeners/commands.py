"""Carrying out /access. The answer travels in the acknowledgement."""

from datetime import datetime
from typing import assert_never

from bot.access.gate import changes
from bot.access.people import Principal
from bot.access.requests import Ask
from bot.access.roles import require_insider, require_requester
from bot.access.slots import slot_key
from bot.language.grammar import commands as c
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.when import read_when
from bot.language.grammar.words import as_typed
from bot.language.phrases import Unclear
from bot.language.why import explain
from bot.slack.listeners.turn import Turn
from bot.slack.views import forms, replies
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Drawing, say


def answer_command(turn: Turn) -> Drawing | None:
    text = turn.body.get("text") or ""
    try:
        require_insider(turn.person)
        return _run(turn, c.parse(text, turn.screens.catalog(), turn.screens.now()))
    except Exception as error:
        return say(turn.explain_failure(error, f"/access {as_typed(text)}"))


def why(turn: Turn, principal: Principal, door_id: int, at: datetime | None = None) -> Drawing:
    return replies.explanation(explain(turn.screens.why(turn.actor, principal, door_id, at)))


def _run(turn: Turn, command: c.Command) -> Drawing | None:
    match command:
        case RequestLine():
            return _request(turn, command)
        case c.Why(who, door, at):
            return why(turn, turn.principal(who), door.id, at) if door else turn.screen("why", turn.principal(who).key)
        case c.List(who):
            return turn.screen("list", turn.principal(who).key)
        case c.WhoIsOn(door, kind, text):
            return turn.screen("who", door.id, kind, text)
        case c.Pending():
            return turn.screen("pending")
        case c.Extend():
            return _extend(turn, command)
        case c.Change():
            _change(turn, command)
            return None
        case c.Cancel(request_id):
            turn.desk.carry_out(changes.Cancel(turn.actor, request_id))
            return say(f"Request {request_id} is cancelled.")
        case c.Revoke():
            return _revoke(turn, command)
        case c.History(who, door):
            whose = turn.resolve(who) if who else Principal("")
            key = whose.key if isinstance(whose, Principal) else whose.id
            return turn.screen("history", key, door.id if door else "")
        case c.Review(door):
            return turn.screen("review", turn.desk.start_review(turn.actor, door))
        case c.Help():
            return replies.help_text()
        case _:
            assert_never(command)


def _request(turn: Turn, line: RequestLine) -> Drawing | None:
    if not line.complete:
        turn.open_form(Action.NEW_REQUEST, values=forms.prefill(line, turn.screens.now()))
        return say(line.problem) if line.problem else None
    require_requester(turn.actor)
    asks = tuple(Ask((door_id,), line.level, line.remote, when) for door_id, when in line.whens.items())
    change = changes.File(turn.actor, turn.principal(line.who), asks, line.reason, line.emergency)
    return replies.receipt(turn.desk.carry_out(change))


def _extend(turn: Turn, command: c.Extend) -> Drawing | None:
    access = turn.screens.revising(turn.actor, command.request_id, extending=True)
    try:
        by = read_when(command.when, forms.today_at(turn.screens.now(), access.doors))
    except Unclear as unclear:
        problem = str(unclear) if command.when else ""
        turn.open_form(Action.EXTEND, command.request_id, {"reason": command.reason, "problem": problem})
        return None
    return replies.receipt(turn.desk.carry_out(changes.Extend(turn.actor, command.request_id, by, command.reason)))


def _change(turn: Turn, command: c.Change) -> None:
    if isinstance(command.target, int):
        turn.open_form(Action.CHANGE, command.target)
    else:
        who, door = command.target
        turn.open_form(Action.CHANGE_RECORD, slot_key(door.id, turn.principal(who)))


def _revoke(turn: Turn, command: c.Revoke) -> Drawing | None:
    """Giving up one's own access is done at once. Revoking another's shows the effect first."""
    actor, target = turn.actor, command.target
    change: changes.RevokeLine | changes.RevokeRecord
    if isinstance(target, int):
        change, form, subject = changes.RevokeLine(actor, target, command.reason), Action.REVOKE, str(target)
        principal = turn.screens.removal(change)[0].place.holder.principal
    else:
        principal, door = turn.principal(target[0]), target[1]
        change = changes.RevokeRecord(actor, principal, door.id, command.reason)
        form, subject = Action.REVOKE_RECORD, slot_key(door.id, principal)
    if principal == actor.principal:
        return replies.revoking(turn.desk.carry_out(change).effects)
    turn.open_form(form, subject, {"reason": command.reason})
    return None
