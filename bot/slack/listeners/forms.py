"""Each form by the id of its button: what to read for it, and which view draws it."""

from collections.abc import Callable

from bot.access.gate.changes import Approve, Deny, Extend, RevokeEverywhere, RevokeLine, RevokeRecord
from bot.access.people import Person, Principal
from bot.access.roles import require_requester
from bot.access.slots import slot_of, slots_of
from bot.slack.listeners import group_forms, people
from bot.slack.views import batch_forms, forms, request_form, terms_fields, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block
from bot.slack.views.inputs import Values
from bot.workflow.models import Receipt
from bot.workflow.ports import Screens


def _request(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    require_requester(actor)
    return request_form.draw(screens.setting(actor), subject, values)


def _adjust(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    ticket = screens.deciding(actor, int(subject)).ticket
    times = list(times_form.samples(terms_fields.today_at(ticket.now, ticket.doors)).values())
    return forms.adjust_form(screens.setting(actor), screens.deciding(actor, int(subject), times), values)


def _deny(screens: Screens, actor: Person, subject: str, _values: Values) -> Block:
    return forms.deny_form(screens.deciding(actor, int(subject)).ticket)


def _extend(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    access = screens.revising(actor, int(subject), extending=True)
    return forms.extend_form(screens.setting(actor), access, subject, values)


def _change(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    access = screens.revising(actor, int(subject), extending=False)
    return forms.change_form(screens.setting(actor), access, subject, values)


def _change_record(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    return forms.change_form(screens.setting(actor), screens.restricting(actor, *slot_of(subject)), subject, values)


def _revoke(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    return forms.revoke_form(screens.removal(RevokeLine(actor, int(subject))), Action.REVOKE, subject, values)


def _revoke_record(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    each = (RevokeRecord(actor, principal, door_id) for door_id, principal in slots_of(subject))
    removals = Receipt.of_removals(map(screens.removal, each))
    return forms.revoke_form(removals, Action.REVOKE_RECORD, subject, values)


def _revoke_everywhere(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    removals = screens.removal(RevokeEverywhere(actor, Principal(subject)))
    return forms.revoke_form(removals, Action.REVOKE_EVERYWHERE, subject, values)


def _adjust_all(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    roll, parts = screens.reach(actor, int(subject), Approve)
    times = list(times_form.samples(terms_fields.today_at(roll.now, roll.doors)).values())
    first = screens.deciding(actor, parts[0].request.id, times)
    return batch_forms.adjust_form(screens.setting(actor), roll, parts, first, values)


def _deny_all(screens: Screens, actor: Person, subject: str, _values: Values) -> Block:
    return batch_forms.deny_form(*screens.reach(actor, int(subject), Deny))


def _extend_all(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    return batch_forms.extend_form(*screens.reach(actor, int(subject), Extend), values)


def _revoke_all(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    return batch_forms.revoke_form(*screens.reach(actor, int(subject), RevokeLine), values)


FORMS: dict[Action, Callable[[Screens, Person, str, Values], Block]] = {
    Action.NEW_REQUEST: _request,
    Action.ADJUST: _adjust,
    Action.DENY: _deny,
    Action.ADJUST_ALL: _adjust_all,
    Action.DENY_ALL: _deny_all,
    Action.EXTEND_ALL: _extend_all,
    Action.REVOKE_ALL: _revoke_all,
    Action.EXTEND: _extend,
    Action.CHANGE: _change,
    Action.CHANGE_RECORD: _change_record,
    Action.REVOKE: _revoke,
    Action.REVOKE_RECORD: _revoke_record,
    Action.REVOKE_EVERYWHERE: _revoke_everywhere,
    Action.CREATE_GROUP: group_forms.create,
    Action.RENAME_GROUP: group_forms.rename,
    Action.DELETE_GROUP: group_forms.delete,
    Action.LINK_ADDRESS: people.link_form,
    Action.OFFBOARD: people.offboarding_form,
}
