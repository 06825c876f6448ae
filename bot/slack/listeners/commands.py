"""Carrying out /access. The answer travels in the acknowledgement."""

from datetime import datetime
from typing import assert_never

from bot.access.doors import Door
from bot.access.people import Principal
from bot.language.grammar import commands as c
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.when import read_when
from bot.language.grammar.words import as_typed
from bot.language.phrases import Unclear
from bot.slack.listeners.turn import Turn
from bot.slack.views import forms, replies
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Drawing, say
from bot.workflow import explain, permissions
from bot.workflow.grants import slot_key
from bot.workflow.oversight import review
from bot.workflow.requests import decide, revise, revoke
from bot.workflow.requests.filing import Draft, file_request


def answer_command(turn: Turn) -> Drawing | None:
    text = turn.body.get("text") or ""
    try:
        permissions.require_insider(turn.person)
        return _run(turn, c.parse(text, turn.office.catalog, turn.office.now()))
    except Exception as error:
        return say(turn.explain_failure(error, f"/access {as_typed(text)}"))


def why(turn: Turn, principal: Principal, door: Door, at: datetime | None = None) -> Drawing:
    permissions.visible_doors(turn.office, turn.actor, principal, [door])
    return replies.explanation(explain.explain(turn.office, principal, door, at))


def _run(turn: Turn, command: c.Command) -> Drawing | None:
    office, actor = turn.office, turn.actor
    match command:
        case RequestLine():
            return _request(turn, command)
        case c.Why(who, door, at):
            return why(turn, turn.principal(who), door, at) if door else turn.screen("why", turn.principal(who).key)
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
            return say(f"Request {decide.cancel(office, actor, request_id).id} is cancelled.")
        case c.Revoke():
            return _revoke(turn, command)
        case c.History(who, door):
            return turn.screen("history", turn.principal(who).key if who else "", door.id if door else "")
        case c.Review(door):
            return turn.screen("review", review.start(office, actor, door).id)
        case c.Help():
            return replies.help_text()
        case _:
            assert_never(command)


def _request(turn: Turn, line: RequestLine) -> Drawing | None:
    if not line.complete:
        turn.open_form(Action.NEW_REQUEST, values=forms.prefill(turn.office, line))
        return say(line.problem) if line.problem else None
    permissions.require_requester(turn.actor)
    draft = Draft(turn.resolve(line.who), line.whens, line.level, line.remote, line.reason, line.emergency)
    return replies.receipt(turn.office, file_request(turn.office, turn.actor, draft))


def _extend(turn: Turn, command: c.Extend) -> Drawing | None:
    office = turn.office
    request, _ = revise.extendable(office, turn.actor, command.request_id)
    try:
        by = read_when(command.when, forms.today_at(office, office.doors_of(request)))
    except Unclear as unclear:
        problem = str(unclear) if command.when else ""
        turn.open_form(Action.EXTEND, request.id, {"reason": command.reason, "problem": problem})
        return None
    return replies.receipt(office, revise.extend(office, turn.actor, request.id, by=by, reason=command.reason))


def _change(turn: Turn, command: c.Change) -> None:
    if isinstance(command.target, int):
        turn.open_form(Action.CHANGE, command.target)
    else:
        who, door = command.target
        turn.open_form(Action.CHANGE_RECORD, slot_key(door.id, turn.principal(who)))


def _revoke(turn: Turn, command: c.Revoke) -> Drawing | None:
    """Giving up one's own access is done at once. Revoking another's shows the effect first."""
    office, actor, target = turn.office, turn.actor, command.target
    if isinstance(target, int):
        if office.request(target).principal == actor.principal:
            return replies.revoking(office, revoke.revoke_request(office, actor, target, reason=command.reason))
        turn.open_form(Action.REVOKE, target, {"reason": command.reason})
        return None
    who, door = target
    principal = turn.principal(who)
    if principal == actor.principal:
        return replies.revoking(office, revoke.revoke_record(office, actor, door.id, principal, reason=command.reason))
    turn.open_form(Action.REVOKE_RECORD, slot_key(door.id, principal), {"reason": command.reason})
    return None
