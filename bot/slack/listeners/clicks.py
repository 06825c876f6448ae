"""Buttons. A button carries only an id, and each click is authorised again from the store."""

import logging
from collections.abc import Callable

from bot.access.gate import changes
from bot.access.people import Person
from bot.access.slots import slot_of
from bot.language.refusals import Mistake
from bot.slack.api import SlackError
from bot.slack.listeners.commands import why
from bot.slack.listeners.forms import FORMS
from bot.slack.listeners.turn import Turn
from bot.slack.views import cards
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Drawing, say
from bot.slack.views.inputs import entered
from bot.slack.views.paging import unpack
from bot.workflow.models import Address

log = logging.getLogger(__name__)


def answer_click(turn: Turn) -> None:
    pressed = turn.body["actions"][0]
    name, value = pressed["action_id"], pressed.get("value") or ""
    if pressed.get("type", "button") != "button":
        return _redraw_form(turn)
    try:
        subject, address = unpack(value)
        _run(turn, name, subject, address)
    except Exception as error:
        turn.show(say(turn.explain_failure(error, f"{name} {value[:60]}")))
    return None


def _run(turn: Turn, name: str, subject: str, address: Address | None) -> None:
    if name in FORMS:
        return turn.open_form(Action(name), subject)
    if name in (Action.SHOW, Action.PREVIOUS) and address:
        return turn.show(turn.page(address), in_place=True)
    if name in _QUESTIONS:
        return turn.show(_QUESTIONS[name](turn, subject))
    if name not in _DEEDS:
        raise Mistake("This button no longer does anything.")
    _DEEDS[name](turn, subject)
    # Posted messages are redrawn by the change itself. A private list is not.
    if turn.surface == "home":
        turn.desk.show_home(turn.actor.id)
    elif address and turn.surface != "message":
        turn.show(turn.page(address), in_place=True)
    elif turn.surface != "message":
        turn.show(_details(turn, subject), in_place=True)
    return None


def _on_request(verb: Callable[[Person, int], changes.Change]) -> Callable[[Turn, str], object]:
    return lambda turn, subject: turn.desk.carry_out(verb(turn.actor, int(subject)))


def _details(turn: Turn, subject: str) -> Drawing:
    return cards.request_card(turn.screens.card(int(subject), turn.actor))


def _why(turn: Turn, subject: str) -> Drawing:
    door_id, principal = slot_of(subject)
    return why(turn, principal, door_id)


def _redraw_form(turn: Turn) -> None:
    """A choice in a form decides which other fields it shows."""
    view = turn.body["view"]
    try:
        form = FORMS[Action(view["callback_id"])](turn.screens, turn.actor, view["private_metadata"], entered(view))
        turn.slack.call("views.update", view_id=view["id"], view=form)
    except SlackError as error:
        log.warning("A form was not redrawn: %s", error)
    except Exception as error:
        turn.show(say(turn.explain_failure(error, view["callback_id"])))


_QUESTIONS: dict[str, Callable[[Turn, str], Drawing]] = {
    Action.DETAILS: _details,
    Action.WHY: _why,
    Action.OPEN_REVIEW: lambda turn, subject: turn.screen("review", subject),
}
_DEEDS: dict[str, Callable[[Turn, str], object]] = {
    Action.APPROVE: _on_request(changes.Approve),
    Action.CANCEL: _on_request(changes.Cancel),
    Action.SIGN_OFF: _on_request(changes.SignOff),
    Action.RETRY: _on_request(changes.Retry),
    Action.RESTORE: _on_request(changes.Retry),
    Action.KEEP_CHANGE: lambda turn, subject: turn.desk.answer_change(turn.actor, int(subject), undo=False),
    Action.UNDO_CHANGE: lambda turn, subject: turn.desk.answer_change(turn.actor, int(subject), undo=True),
    Action.KEEP_ACCESS: lambda turn, subject: turn.desk.keep_access(turn.actor, *slot_of(subject)),
}
