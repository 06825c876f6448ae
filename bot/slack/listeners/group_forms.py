"""The forms that make, rename and delete a group. The last two show what would follow, and seal it."""

from bot.access.gate.changes import DeleteGroup, RenameGroup
from bot.access.people import Person, Principal
from bot.access.steps import EditGroup
from bot.slack.views import groups
from bot.slack.views.blocks import Block
from bot.slack.views.inputs import Values
from bot.workflow.ports import Screens


def create(screens: Screens, actor: Person, _subject: str, values: Values) -> Block:
    setting = screens.setting(actor)
    setting.policy.require_admin(setting.actor)
    return groups.create_form(setting.catalog, values)


def rename(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    """It asks for the name, and once it has one, for a confirmation."""
    group, setting = Principal.group(subject), screens.setting(actor)
    setting.policy.require_admin(setting.actor)
    if "name" not in values:
        return groups.name_form(setting.catalog, subject)
    return groups.edit_form(screens.foresee(RenameGroup(actor, group, values["name"])).only(EditGroup))


def delete(screens: Screens, actor: Person, subject: str, _values: Values) -> Block:
    return groups.edit_form(screens.foresee(DeleteGroup(actor, Principal.group(subject))).only(EditGroup))
