"""The buttons, forms and commands that act on all of a batch. Each names it by its number, as it would a request."""

from collections.abc import Callable

from bot.access.batches import Decision, Roll
from bot.access.gate.changes import Approve, Cancel, Deny, Extend, Retry, RevokeLine, SignOff
from bot.access.lifecycle import IN_FORCE
from bot.access.people import Person
from bot.access.previews import Form
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.schedule import wall_clock
from bot.language.grammar import commands as c
from bot.language.grammar.when import read_extension
from bot.language.phrases import Unclear
from bot.slack.listeners.turn import Turn
from bot.slack.views import batch_forms, batches, request_prefill, terms_fields, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, say
from bot.slack.views.inputs import Values, entered_reason
from bot.workflow.models import Address

DECISIONS: dict[str, Callable[[Person, int], Decision]] = {
    Action.APPROVE_ALL: Approve,
    Action.CANCEL_ALL: Cancel,
    Action.SIGN_OFF_ALL: SignOff,
    Action.RETRY_ALL: Retry,
}


def decide(turn: Turn, name: str, subject: str, address: Address | None) -> None:
    """Posted cards are redrawn by the change itself. A private answer is not."""
    roll = turn.desk.batches.decide(DECISIONS[name](turn.actor, int(subject)))
    if turn.surface == "home":
        turn.desk.show_home(turn.actor.id)
    elif turn.surface != "message":
        turn.show(turn.page(address) if address else batches.standing(roll), in_place=True)


def show_everyone(turn: Turn, subject: str) -> None:
    """A full page is too large for a message, which would also appear at the foot of the channel, out of sight."""
    turn.open(turn.screen("batch", subject).as_modal())


def send(turn: Turn, token: str) -> Drawing:
    try:
        return batches.receipt(turn.desk.batches.send(turn.actor, token))
    except (Refused, Unclear) as error:
        sent = isinstance(error, Refused) and error.why is Cannot.ALREADY_SENT
        edit = [Button("Edit", Action.EDIT, token)] if not sent and turn.desk.form(turn.actor, token) else []
        return turn.refusal(error, f"{Action.SEND_ALL} {token}", *edit)


def same_form(turn: Turn, subject: str) -> Form:
    roll = turn.screens.page(turn.actor, Address("batch", (subject,)), 1).subject
    if not (isinstance(roll, Roll) and roll.parts and roll.is_from(turn.actor.id)):
        raise Refused(Forbidden.NOT_INVOLVED, request_id=int(subject))
    return Form(Action.NEW_REQUEST, "", request_prefill.prefill(batch_forms.once_more(roll), roll.now))


def deny(turn: Turn, subject: str, values: Values) -> None:
    turn.desk.batches.decide(Deny(turn.actor, int(subject), entered_reason(values)))


def revoke(turn: Turn, subject: str, values: Values) -> Drawing:
    roll = turn.desk.batches.decide(RevokeLine(turn.actor, int(subject), entered_reason(values)))
    return batches.standing(roll, "Removing the access. You will get one message when Tedee has confirmed it.")


def extend(turn: Turn, subject: str, values: Values) -> Drawing:
    roll, _ = turn.screens.reach(turn.actor, int(subject), Extend)
    by = times_form.read_required(values, terms_fields.today_at(roll.now, roll.doors))
    return batches.receipt(turn.desk.batches.extend(Extend(turn.actor, int(subject), by, entered_reason(values))))


def number_in(turn: Turn, command: c.Command) -> int | None:
    """The batch that a command names, if it names one."""
    match command:
        case c.Cancel(int(number)) | c.Extend(int(number)) | c.Revoke(int(number)) | c.Change(int(number)):
            return number if turn.desk.batches.has(number) else None
    return None


def answer(turn: Turn, number: int, command: c.Command) -> Drawing | None:
    match command:
        case c.Cancel(int(), exact=True):
            return batches.standing(turn.desk.batches.decide(Cancel(turn.actor, number)))
        case c.Cancel():
            roll, parts = turn.screens.reach(turn.actor, number, Cancel)
            return batches.cancel_offer(roll, len(parts))
        case c.Extend():
            return _extend_as_typed(turn, number, command)
        case c.Revoke():
            return turn.open_form(Action.REVOKE_ALL, number, {"reason": command.reason})
    text = f"Request {number} is for several people. Change it for one at a time, by the number that Details gives."
    return say(text, Button("Details", Action.SHOW_EVERYONE, number))


def _extend_as_typed(turn: Turn, number: int, command: c.Extend) -> Drawing | None:
    """Anything but the documented form is shown in the form first."""
    roll, parts = turn.screens.reach(turn.actor, number, Extend)
    end = min(
        grant.terms.schedule.end or roll.now for part in parts for grant in part.grants if grant.state in IN_FORCE
    )
    zone, values = roll.doors[0].zone, {"reason": command.reason}
    try:
        by, assumed = read_extension(command.when, wall_clock(roll.now, zone), wall_clock(max(end, roll.now), zone))
    except Unclear as unclear:
        return turn.open_form(Action.EXTEND_ALL, number, values | {"problem": str(unclear) if command.when else ""})
    if assumed or not command.exact or command.request_id is None:
        return turn.open_form(Action.EXTEND_ALL, number, {**values, **times_form.prefill_extension(by)})
    change = Extend(turn.actor, number, by, command.reason)
    return batches.receipt(turn.desk.batches.extend(change, turn.body.get("event_id", "")))
