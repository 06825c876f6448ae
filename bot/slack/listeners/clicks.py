"""Buttons. A button carries only an id, and each click is authorised again from the store."""

import logging
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from bot.access.gate import changes
from bot.access.people import Person
from bot.access.previews import Form
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Ask, When
from bot.access.slots import slot_of
from bot.access.terms import Level
from bot.language.mistakes import Mistake
from bot.slack.api import SlackError
from bot.slack.listeners import away, batches, groups
from bot.slack.listeners.commands import why
from bot.slack.listeners.forms import FORMS
from bot.slack.listeners.turn import Turn
from bot.slack.views import cards, replies, request_form, request_prefill
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, say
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
        turn.show(turn.refusal(error, f"{name} {value[:60]}"))
    return None


def answer_shortcut(turn: Turn) -> None:
    try:
        turn.open_form(Action.NEW_REQUEST)
    except Exception as error:
        turn.show(turn.refusal(error, "shortcut"))


def _run(turn: Turn, name: str, subject: str, address: Address | None) -> None:
    if name in FORMS:
        turn.open_form(Action(name), subject)
    elif name in _FILLED_FORMS:
        form = _FILLED_FORMS[name](turn, subject)
        turn.open_form(Action(form.action), form.subject, form.values)
    elif name in (Action.SHOW, Action.PREVIOUS) and address:
        turn.show(turn.page(address), in_place=True)
    elif name == Action.DETAILS and turn.surface == "message":
        # A private answer would appear at the foot of the channel, out of sight from an older card.
        turn.open(_details(turn, subject).as_modal())
    elif name == Action.SHOW_EVERYONE:
        batches.show_everyone(turn, subject)
    elif name in batches.DECISIONS:
        batches.decide(turn, name, subject, address)
    elif name in _QUESTIONS:
        turn.show(_QUESTIONS[name](turn, subject), in_place=name in _ANSWERED_IN_PLACE)
    elif name in _DEEDS:
        _DEEDS[name](turn, subject)
        _show_outcome(turn, subject, address)
    else:
        raise Mistake("This button no longer does anything.")


def _show_outcome(turn: Turn, subject: str, address: Address | None) -> None:
    """Posted messages are redrawn by the change itself. A private answer is not."""
    if turn.surface == "home":
        turn.desk.show_home(turn.actor.id)
    elif turn.surface != "message":
        drawing = turn.page(address) if address else cards.request_card(turn.screens.card(int(subject), turn.actor))
        turn.show(drawing, in_place=True)


def _send(turn: Turn, token: str) -> Drawing:
    try:
        return replies.receipt(turn.desk.send(turn.actor, token))
    except Refused as refused:
        editable = refused.why is not Cannot.ALREADY_SENT and turn.desk.form(turn.actor, token)
        return turn.refusal(
            refused, f"{Action.SEND} {token}", *([Button("Edit", Action.EDIT, token)] if editable else [])
        )


def _kept_form(turn: Turn, token: str) -> Form:
    form = turn.desk.form(turn.actor, token)
    if form is None:
        raise Mistake("That is too old to pick up again. Type it afresh, or use /access for an empty form.")
    stands_in = form.action == Action.NEW_REQUEST and not turn.desk.is_done(token)
    return replace(form, subject=token) if stands_in else form


def _offered_form(turn: Turn, subject: str) -> Form:
    """What the policy would allow is worked out again, since the button may be old."""
    at, until, key = subject.split(" ", 2)
    door_id, principal = slot_of(key)
    now = turn.screens.now()
    start, end = (datetime.fromtimestamp(int(one), UTC) if one else None for one in (at, until))
    if (end or start or now) <= now:
        start = end = None
    inquiry = turn.screens.why(turn.actor, principal, door_id, start and max(start, now), end)
    ask = inquiry.offer.ask if inquiry.offer else Ask((door_id,), Level.GUEST, False, When(duration=timedelta(hours=2)))
    line = request_prefill.as_line(inquiry.question.holder, [inquiry.question.door], ask)
    return Form(Action.NEW_REQUEST, "", request_prefill.prefill(line, now))


def _same_form(turn: Turn, subject: str) -> Form:
    if turn.desk.batches.has(int(subject)):
        return batches.same_form(turn, subject)
    ticket = turn.screens.card(int(subject), turn.actor).ticket
    return Form(Action.NEW_REQUEST, "", request_prefill.prefill(request_prefill.once_more(ticket), ticket.now))


def _week(turn: Turn, subject: str) -> Drawing:
    door_id, principal = slot_of(subject)
    return replies.explanation(turn.screens.why(turn.actor, principal, door_id, None, None), with_week=True)


def _start_review(turn: Turn, subject: str) -> Drawing:
    [door] = request_form.chosen_doors(turn.screens.catalog(), {"doors": [subject]})
    return turn.screen("review", turn.desk.start_review(turn.actor, door))


def _show_secret(turn: Turn, subject: str) -> Drawing:
    turn.desk.show_secret(turn.actor, int(subject))
    return say("I am fetching it from Tedee, and will send it to you in a direct message.")


def _on_request(verb: Callable[[Person, int], changes.Change]) -> Callable[[Turn, str], object]:
    return lambda turn, subject: turn.desk.confirm(verb(turn.actor, int(subject)))


def _details(turn: Turn, subject: str) -> Drawing:
    return cards.request_card(turn.screens.card(int(subject), turn.actor), detailed=True)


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


_FILLED_FORMS: dict[str, Callable[[Turn, str], Form]] = {
    Action.EDIT: _kept_form,
    Action.REQUEST_DOOR: _offered_form,
    Action.ASK_AGAIN: _same_form,
    Action.JOIN: lambda _, door_id: Form(Action.NEW_REQUEST, "", {"joins": [door_id]}),
}
_ANSWERED_IN_PLACE = (Action.WEEK, Action.SEND, Action.SEND_ALL, Action.AWAY, Action.START_REVIEW)
_QUESTIONS: dict[str, Callable[[Turn, str], Drawing]] = {
    Action.DETAILS: _details,
    Action.WHY: _why,
    Action.SHOW_PIN: _show_secret,
    Action.SHOW_LINK: _show_secret,
    Action.WEEK: _week,
    Action.SEND: _send,
    Action.AWAY: away.confirm,
    Action.SEND_ALL: batches.send,
    Action.START_REVIEW: _start_review,
    Action.GROUP: groups.show,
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
    Action.CONFIRM_TEAM: groups.confirm_team,
    Action.KEEP_ACCESS: lambda turn, subject: turn.desk.keep_access(turn.actor, *slot_of(subject)),
}
