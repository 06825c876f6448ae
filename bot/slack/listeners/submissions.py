"""Forms: their searches, and what is done when they are sent. A mistake appears beside its field."""

from collections.abc import Callable
from datetime import date
from typing import Any

from bot.access.people import Person, Principal
from bot.access.requests import Ask, Recipient, RequestState
from bot.access.terms import Level
from bot.language.grammar.subjects import read_email
from bot.language.phrases import Unclear
from bot.slack.listeners.turn import Turn
from bot.slack.views import replies, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Drawing, say, shorten
from bot.slack.views.forms import MOST_OPTIONS, chosen_doors, group_option, today_at
from bot.slack.views.inputs import Values, entered, option
from bot.workflow import permissions
from bot.workflow.grants import slot_of
from bot.workflow.outbox import redraw_home
from bot.workflow.refusals import Refused
from bot.workflow.requests import decide, revise, revoke
from bot.workflow.requests.filing import Draft, file_request

# Where a mistake goes: to the first of these blocks that the form is showing.
_PLACES = {"who": ("colleague", "visitor", "group", "who"), "end": ("end", "when"), "days": ("days", "when")}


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
    return {"response_action": "update", "view": result.as_modal()} if result else {}


def suggest(turn: Turn) -> list[Block]:
    catalog, text = turn.office.catalog, turn.body.get("value", "")[:100]
    try:
        permissions.require_requester(turn.actor)
    except Refused:
        return []
    if turn.body["action_id"] == "group":
        groups = catalog.group_names.containing(text) or catalog.group_names.similar(text)
        return [group_option(turn.office, group.id) for group in groups[:MOST_OPTIONS]]
    doors = catalog.door_names.containing(text) or catalog.door_names.similar(text)
    return [option(door.id, door.label) for door in doors[:MOST_OPTIONS]]


def _place(error: Exception, showing: list[str]) -> str | None:
    field = error.field if isinstance(error, Refused) else None
    wanted = (*_PLACES.get(field or "", (field,)), "reason", *showing)
    return next((name for name in wanted if name in showing), None)


def _request(turn: Turn, _subject: str, values: Values) -> Drawing:
    office = turn.office
    permissions.require_requester(turn.actor)
    whens = {
        door.id: times_form.read_required(values, today_at(office, [door])) for door in chosen_doors(office, values)
    }
    emergency = "emergency" in values.get("options", ())
    draft = Draft(_recipient(turn, values), whens, *_level_and_remote(values), _reason(values), emergency)
    return replies.receipt(office, file_request(office, turn.actor, draft))


def _recipient(turn: Turn, values: Values) -> Person | Principal:
    kind = values.get("who", Recipient.SELF)
    if kind == Recipient.SELF:
        return turn.actor
    if kind not in values:
        raise Refused("Say whom it is for.", "who")
    if kind == Recipient.VISITOR:
        try:
            return read_email(values[kind].strip())
        except Unclear as unclear:
            raise Refused(str(unclear), "who") from None
    return Principal.group(values[kind]) if kind == Recipient.GROUP else turn.directory.person(values[kind])


def _adjust(turn: Turn, subject: str, values: Values) -> Drawing | None:
    office, actor = turn.office, turn.actor
    with office.store.transaction():
        request = decide.decidable(office, actor, int(subject))
        doors = chosen_doors(office, values) or office.doors_of(request)
        when = times_form.read(values, today_at(office, doors)) or request.ask.when
        narrowed = Ask(tuple(door.id for door in doors), *_level_and_remote(values), when)
        request = decide.approve(office, actor, request.id, narrowed=narrowed)
        redraw_home(office, actor.id)
    return say(decide.standing(office, request)) if request.state is RequestState.LAPSED else None


def _deny(turn: Turn, subject: str, values: Values) -> None:
    office, actor = turn.office, turn.actor
    with office.store.transaction():
        decide.deny(office, actor, int(subject), reason=_reason(values))
        redraw_home(office, actor.id)


def _extend(turn: Turn, subject: str, values: Values) -> Drawing:
    office = turn.office
    request, _ = revise.revisable(office, turn.actor, int(subject))
    by = times_form.read_required(values, today_at(office, office.doors_of(request)))
    return replies.receipt(office, revise.extend(office, turn.actor, request.id, by=by, reason=_reason(values)))


def _change(turn: Turn, subject: str, values: Values) -> Drawing:
    office = turn.office
    request, _ = revise.revisable(office, turn.actor, int(subject))
    revision = _revision(values, today_at(office, office.doors_of(request)))
    return replies.receipt(office, revise.change(office, turn.actor, request.id, revision))


def _change_record(turn: Turn, subject: str, values: Values) -> Drawing:
    office = turn.office
    door_id, principal = slot_of(subject)
    permissions.require_admin(office, turn.actor)
    revision = _revision(values, today_at(office, [office.door(door_id)]))
    return replies.receipt(office, revise.change_record(office, turn.actor, door_id, principal, revision))


def _revoke(turn: Turn, subject: str, values: Values) -> Drawing:
    removals = revoke.revoke_request(turn.office, turn.actor, int(subject), reason=_reason(values))
    return replies.revoking(turn.office, removals)


def _revoke_record(turn: Turn, subject: str, values: Values) -> Drawing:
    removals = revoke.revoke_record(turn.office, turn.actor, *slot_of(subject), reason=_reason(values))
    return replies.revoking(turn.office, removals)


def _revision(values: Values, today: date) -> revise.Revision:
    return revise.Revision(*_level_and_remote(values), times_form.read(values, today), _reason(values))


def _level_and_remote(values: Values) -> tuple[Level, bool]:
    return Level[values.get("level", Level.GUEST.name)], "remote" in values.get("options", ())


def _reason(values: Values) -> str:
    return str(values.get("reason", "")).strip()


_SUBMISSIONS: dict[str, Callable[[Turn, str, Values], Drawing | None]] = {
    Action.NEW_REQUEST: _request,
    Action.ADJUST: _adjust,
    Action.DENY: _deny,
    Action.EXTEND: _extend,
    Action.CHANGE: _change,
    Action.CHANGE_RECORD: _change_record,
    Action.REVOKE: _revoke,
    Action.REVOKE_RECORD: _revoke_record,
}
