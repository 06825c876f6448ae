"""Buttons. A button carries only an id, and each click is authorised again from the store."""

import logging
from collections.abc import Callable

from bot.access.requests import RequestState
from bot.slack.api import SlackError
from bot.slack.listeners.commands import why
from bot.slack.listeners.turn import Turn
from bot.slack.views import cards, screens
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Drawing, say
from bot.slack.views.forms import FORMS
from bot.slack.views.inputs import entered
from bot.slack.views.paging import Address, unpack
from bot.workflow import permissions
from bot.workflow.grants import slot_of
from bot.workflow.outbox import show_home
from bot.workflow.oversight import digest, review
from bot.workflow.refusals import Refused
from bot.workflow.requests import decide
from bot.workflow.requests.retry import retry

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
        return turn.show(screens.draw(turn.office, turn.actor, address), in_place=True)
    if name in _QUESTIONS:
        return turn.show(_QUESTIONS[name](turn, subject))
    if name not in _DEEDS:
        raise Refused("This button no longer does anything.")
    _DEEDS[name](turn, subject)
    # Posted messages are redrawn by the change itself. A private list is not.
    if turn.surface == "home":
        show_home(turn.office, turn.actor.id)
    elif address and turn.surface != "message":
        turn.show(screens.draw(turn.office, turn.actor, address), in_place=True)
    elif turn.surface != "message":
        turn.show(_details(turn, subject), in_place=True)
    return None


def _approve(turn: Turn, subject: str) -> None:
    request = decide.approve(turn.office, turn.actor, int(subject))
    if request.state is RequestState.LAPSED:
        raise Refused(f"Request {request.id} could not be approved, and has lapsed. {request.note}")


def _details(turn: Turn, subject: str) -> Drawing:
    request = turn.office.request(int(subject))
    permissions.require_party_or_overseer(turn.office, turn.actor, request)
    return cards.request_card(turn.office, request)


def _why(turn: Turn, subject: str) -> Drawing:
    door_id, principal = slot_of(subject)
    return why(turn, principal, turn.office.door(door_id))


def _redraw_form(turn: Turn) -> None:
    """A choice in a form decides which other fields it shows."""
    view = turn.body["view"]
    try:
        form = FORMS[Action(view["callback_id"])](turn.office, turn.actor, view["private_metadata"], entered(view))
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
    Action.APPROVE: _approve,
    Action.CANCEL: lambda turn, subject: decide.cancel(turn.office, turn.actor, int(subject)),
    Action.SIGN_OFF: lambda turn, subject: decide.sign_off(turn.office, turn.actor, int(subject)),
    Action.RETRY: lambda turn, subject: retry(turn.office, turn.actor, int(subject)),
    Action.RESTORE: lambda turn, subject: retry(turn.office, turn.actor, int(subject)),
    Action.KEEP_CHANGE: lambda turn, subject: digest.keep(turn.office, turn.actor, int(subject)),
    Action.UNDO_CHANGE: lambda turn, subject: digest.undo(turn.office, turn.actor, int(subject)),
    Action.KEEP_ACCESS: lambda turn, subject: review.keep(turn.office, turn.actor, *slot_of(subject)),
}
