"""Forms: their searches, and what is done when they are sent. A mistake appears beside its field."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from bot.access.batches import Narrowing, Wish
from bot.access.doors import Door
from bot.access.gate import changes
from bot.access.people import Means, Principal
from bot.access.refusals import Refused
from bot.access.requests import Ask, Recipient
from bot.access.roles import address_of, require_requester
from bot.access.secret import new_secret
from bot.access.slots import slot_of, slots_of
from bot.access.terms import Level
from bot.language.grammar.subjects import read_email
from bot.language.mistakes import Mistake, field_of
from bot.language.phrases import Unclear
from bot.language.wording import shorten
from bot.slack.api import SlackError
from bot.slack.listeners import batches, crowds, groups, people
from bot.slack.listeners.turn import Turn
from bot.slack.views import replies, secret_form, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Drawing, say
from bot.slack.views.crowd_fields import SEVERAL
from bot.slack.views.inputs import Values, entered, entered_reason, option
from bot.slack.views.request_form import MOST_OPTIONS, chosen_doors, group_option
from bot.slack.views.terms_fields import today_at
from bot.workflow.models import Receipt, Revising

# Where a mistake goes: to the first of these blocks that the form is showing.
_PLACES = {
    "who": ("colleague", "colleagues", "visitor", "group", "who", "name"),
    "end": ("end", "when"),
    "days": ("days", "when"),
    "doors": ("doors", "joins"),
}


def answer_submission(turn: Turn) -> dict[str, Any]:
    view = turn.body["view"]
    try:
        result = _SUBMISSIONS[view["callback_id"]](turn, view.get("private_metadata", ""), entered(view))
    except Exception as error:
        text = turn.explain_failure(error, f"{view['callback_id']} {view.get('private_metadata', '')}")
        place = _place(error, list(view["state"]["values"]))
        if place is None:
            return {"response_action": "update", "view": say(text).as_modal()}
        return {"response_action": "errors", "errors": {place: shorten(text.replace("\n", " "), 2000)}}
    view = result.as_modal() if isinstance(result, Drawing) else result
    return {"response_action": "update", "view": view} if view else {}


def suggest(turn: Turn) -> list[Block]:
    catalog, text = turn.screens.catalog(), turn.body.get("value", "")[:100]
    try:
        require_requester(turn.actor)
    except Refused:
        return []
    if turn.body["action_id"] == "usergroups":
        return crowds.suggest_usergroups(turn, text)
    if turn.body["action_id"] == "group":
        groups = catalog.group_names.containing(text) or catalog.group_names.similar(text)
        return [group_option(catalog, group.id) for group in groups[:MOST_OPTIONS]]
    names = (catalog.of_groups if turn.body["action_id"] == "joins" else catalog).door_names
    doors = names.containing(text) or names.similar(text)
    return [option(door.id, door.name if door.group else door.label) for door in doors[:MOST_OPTIONS]]


def _place(error: Exception, showing: list[str]) -> str | None:
    field = field_of(error)
    wanted = (*_PLACES.get(field or "", (field,)), "reason", *showing)
    return next((name for name in wanted if name in showing), None)


def _request(turn: Turn, token: str, values: Values) -> Drawing:
    """One that began as a message is answered there too, where it outlasts the modal."""
    asked = request_in(turn, values)
    receipt = (
        crowds.file(turn, asked, token) if isinstance(asked, Wish) else replies.receipt(turn.carry_out(asked, token))
    )
    if token and (form := turn.desk.form(turn.actor, token)) and form.channel:
        with suppress(SlackError):
            turn.reply(receipt, form.channel)
    return receipt


def request_in(turn: Turn, values: Values) -> changes.File | Wish:
    require_requester(turn.actor)
    now, doors = turn.screens.now(), chosen_doors(turn.screens.catalog(), values)
    asks = tuple(
        Ask((door.id,), *_level_and_remote(values, door), times_form.read_required(values, today_at(now, [door])))
        for door in doors
    )
    emergency = "emergency" in values.get("options", ())
    if (means := secret_form.chosen(values)) is not Means.APP:
        visitor = " ".join(values.get("name", "").split())
        return changes.File(turn.actor, new_secret(means), asks, entered_reason(values), emergency, visitor)
    if values.get("who") == SEVERAL:
        return Wish(
            turn.actor, crowds.crowd_of(turn, crowds.several_in(values)), asks, entered_reason(values), emergency
        )
    return changes.File(turn.actor, _recipient(turn, values), asks, entered_reason(values), emergency)


def _recipient(turn: Turn, values: Values) -> Principal:
    kind = values.get("who", Recipient.SELF)
    if kind == Recipient.SELF:
        return address_of(turn.actor)
    if kind not in values:
        raise Mistake("Say whom it is for.", "who")
    if kind == Recipient.VISITOR:
        try:
            return turn.principal(read_email(values[kind].strip()))
        except Unclear as unclear:
            raise Mistake(str(unclear), "who") from None
    return Principal.group(values[kind]) if kind == Recipient.GROUP else address_of(turn.directory.person(values[kind]))


def _adjust(turn: Turn, subject: str, values: Values) -> None:
    ticket = turn.screens.deciding(turn.actor, int(subject)).ticket
    doors = chosen_doors(ticket.catalog, values) or ticket.doors
    when = times_form.read(values, today_at(ticket.now, doors)) or ticket.request.ask.when
    narrowed = Ask(tuple(door.id for door in doors), *_level_and_remote(values, doors[0]), when)
    turn.desk.confirm(changes.Approve(turn.actor, int(subject), narrowed))


def _adjust_all(turn: Turn, subject: str, values: Values) -> None:
    roll, _ = turn.screens.reach(turn.actor, int(subject), changes.Approve)
    doors = chosen_doors(roll.catalog, values) or roll.doors
    when = times_form.read(values, today_at(roll.now, doors))
    narrowing = Narrowing(tuple(door.id for door in doors), *_level_and_remote(values, doors[0]), when)
    turn.desk.batches.adjust(turn.actor, int(subject), narrowing)


def _deny(turn: Turn, subject: str, values: Values) -> None:
    turn.desk.confirm(changes.Deny(turn.actor, int(subject), entered_reason(values)))


def _extend(turn: Turn, subject: str, values: Values) -> Drawing:
    access = turn.screens.revising(turn.actor, int(subject), extending=True)
    by = times_form.read_required(values, today_at(turn.screens.now(), access.doors))
    return replies.receipt(turn.desk.carry_out(changes.Extend(turn.actor, int(subject), by, entered_reason(values))))


def _change(turn: Turn, subject: str, values: Values) -> Drawing:
    revision = _revision(turn, turn.screens.revising(turn.actor, int(subject), extending=False), values)
    return replies.receipt(turn.desk.carry_out(changes.Revise(turn.actor, int(subject), revision)))


def _change_record(turn: Turn, subject: str, values: Values) -> Drawing:
    door_id, principal = slot_of(subject)
    revision = _revision(turn, turn.screens.restricting(turn.actor, door_id, principal), values)
    return replies.receipt(turn.desk.carry_out(changes.Restrict(turn.actor, principal, door_id, revision)))


def _revoke(turn: Turn, subject: str, values: Values) -> Drawing:
    return replies.revoking(turn.desk.carry_out(changes.RevokeLine(turn.actor, int(subject), entered_reason(values))))


def _revoke_record(turn: Turn, subject: str, values: Values) -> Drawing:
    each = [
        changes.RevokeRecord(turn.actor, whose, door_id, entered_reason(values)) for door_id, whose in slots_of(subject)
    ]
    for later in each[1:]:  # So that a refusal comes before anything is removed.
        turn.screens.removal(later)
    return replies.revoking(Receipt.of_removals(map(turn.desk.carry_out, each)))


def _revoke_everywhere(turn: Turn, subject: str, values: Values) -> Drawing:
    return replies.revoking(
        turn.desk.carry_out(changes.RevokeEverywhere(turn.actor, Principal(subject), entered_reason(values)))
    )


def _revision(turn: Turn, access: Revising, values: Values) -> changes.Revision:
    when = times_form.read(values, today_at(turn.screens.now(), access.doors))
    return changes.Revision(*_level_and_remote(values, access.doors[0]), when, entered_reason(values))


def _level_and_remote(values: Values, door: Door) -> tuple[Level, bool]:
    if door.group:
        return Level.MEMBER, False
    return Level[values.get("level", Level.GUEST.name)], "remote" in values.get("options", ())


_SUBMISSIONS: dict[str, Callable[[Turn, str, Values], Drawing | Block | None]] = {
    Action.NEW_REQUEST: _request,
    Action.ADJUST: _adjust,
    Action.DENY: _deny,
    Action.ADJUST_ALL: _adjust_all,
    Action.DENY_ALL: batches.deny,
    Action.EXTEND_ALL: batches.extend,
    Action.REVOKE_ALL: batches.revoke,
    Action.EXTEND: _extend,
    Action.CHANGE: _change,
    Action.CHANGE_RECORD: _change_record,
    Action.REVOKE: _revoke,
    Action.REVOKE_RECORD: _revoke_record,
    Action.REVOKE_EVERYWHERE: _revoke_everywhere,
    Action.RENAME_GROUP: groups.rename,
    Action.DELETE_GROUP: groups.delete,
    Action.CREATE_GROUP: groups.create,
    Action.LINK_ADDRESS: lambda turn, subject, _: people.link(turn.desk, turn.actor, subject),
    Action.OFFBOARD: lambda turn, subject, values: people.offboard(
        turn.desk, turn.actor, subject, entered_reason(values)
    ),
}
