"""Making, renaming and deleting a group, put into words."""

from bot.access.group_edits import GroupEdit
from bot.access.messages import Notice
from bot.access.refusals import Refused
from bot.access.steps import EditGroup
from bot.language import refusals, wording

_MOST_NAMES = 10


def question(edit: GroupEdit) -> str:
    return f"Rename {edit.was_called} to {edit.name}?" if edit.name else f"Delete {edit.was_called}?"


def consequences(step: EditGroup) -> list[str]:
    deleting, lines = step.edit.name is None, []
    for effect in step.effects:
        losing, gaining = (wording.listed(names, most=_MOST_NAMES) for names in (effect.less(), effect.more()))
        parts = [
            losing and f"{losing} would lose access.",
            gaining and f"⚠️ {gaining} would get more, as another group wins.",
        ]
        if any(parts) or deleting:
            lines.append(f"{effect.door.label}: {' '.join(filter(None, parts)) or 'nobody is known to lose access.'}")
    if deleting:
        members = "its members" if step.members is None else f"its {wording.counted(step.members, 'membership')}"
        lines.insert(0, f"This cannot be undone. It takes with it {members}, and its access to every door.")
    elif not lines:
        lines.append("The same group wins at every door as now, so nobody gains or loses.")
    if step.members is None and step.effects:
        lines.append("⚠️ The bot cannot read the group's members, so others may gain or lose.")
    if unseen := wording.listed((door.label for door in step.unseen), most=5):
        lines.append(f"⚠️ The bot cannot see what the group may open at {unseen}.")
    if named := wording.listed(f"“{name}”" for name in step.named_in):
        then = (
            "Remove it there, or no group can be joined that the policy does not name"
            if deleting
            else "That goes on applying to it"
        )
        lines.append(f"The policy names this group in {named}. {then}.")
    return lines


def under_way(edit: GroupEdit) -> str:
    return f"Asking Tedee to {deed(edit)}. You will get a message when it is done."


def deed(edit: GroupEdit) -> str:
    if edit.group_id is None:
        return f"create the group {edit.name}"
    return f"rename the group {edit.was_called} to {edit.name}" if edit.name else f"delete the group {edit.was_called}"


def done(edit: GroupEdit) -> Notice:
    if edit.group_id is None:
        how = f"/access group {edit.name} lets you add people. To give it a door, ask for that door for the group."
        return Notice(f"Created: the group {edit.name}", (how,))
    return Notice(
        f"Renamed: {edit.was_called} is now {edit.name}" if edit.name else f"Deleted: the group {edit.was_called}"
    )


def overtaken(refused: Refused) -> str:
    return f"Things changed while it waited for Tedee. {refusals.said(refused)}"


def failed(edit: GroupEdit, why: str) -> Notice:
    what_next = "It has stopped trying. /access groups shows how things stand."
    return Notice(f"The bot could not {deed(edit)}", (why, what_next))
