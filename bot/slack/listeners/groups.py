"""Seeing, making, renaming and deleting groups."""

from bot.access.gate.changes import CreateGroup, DeleteGroup, RenameGroup
from bot.access.people import Principal
from bot.access.steps import EditGroup
from bot.language import group_edits
from bot.slack.listeners import group_forms
from bot.slack.listeners.turn import Turn
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Drawing, say
from bot.slack.views.inputs import Values, entered_reason


def show(turn: Turn, group_id: str) -> Drawing:
    page = turn.screen("group", group_id)
    turn.desk.follow_group(group_id)
    return page


def create_or_ask(turn: Turn, name: str) -> Drawing | None:
    if name and len(turn.screens.catalog().organizations) <= 1:
        return create(turn, "", {"name": name})
    return turn.open_form(Action.CREATE_GROUP, values={"name": name})


def create(turn: Turn, _subject: str, values: Values) -> Drawing:
    organization = int(values["organization"]) if "organization" in values else None
    return _ordered(turn, CreateGroup(turn.actor, Principal.group(""), values.get("name", ""), organization))


def rename(turn: Turn, subject: str, values: Values) -> Drawing | Block:
    """The subject is the group's id and, once the effect has been shown, its seal and the new name."""
    group_id, *shown = subject.split(" ", 2)
    if not shown:
        return group_forms.rename(turn.screens, turn.actor, group_id, {"name": values.get("name", "")})
    seal, name = shown
    return _ordered(turn, RenameGroup(turn.actor, Principal.group(group_id), name, seal))


def delete(turn: Turn, subject: str, values: Values) -> Drawing:
    group_id, _, seal = subject.partition(" ")
    return _ordered(turn, DeleteGroup(turn.actor, Principal.group(group_id), entered_reason(values), seal))


def confirm_team(turn: Turn, subject: str) -> None:
    door_id, _, seal = subject.partition(" ")
    turn.desk.confirm_team(turn.actor, int(door_id), seal)


def _ordered(turn: Turn, change: CreateGroup | RenameGroup | DeleteGroup) -> Drawing:
    return say(group_edits.under_way(turn.desk.confirm(change).only(EditGroup).edit))
