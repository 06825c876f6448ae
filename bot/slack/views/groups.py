"""The list of groups, one group's page, and the forms that make, rename and delete one."""

from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.priority import Access
from bot.access.refusals import Cannot, Refused
from bot.access.slots import slot_key
from bot.access.steps import EditGroup
from bot.language import group_edits, why, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, heading, modal, note, paragraphs
from bot.slack.views.inputs import Values, field, reason_field, select
from bot.slack.views.paging import pack
from bot.slack.views.rows import Line
from bot.workflow import models as m

NOT_FOLLOWED = "a group with no doors may be missing or out of date here, and /access group NAME reads it"


def row(item: m.GroupRow, now: datetime) -> Line:
    size = f" ({wording.counted(item.members, 'member')})" if item.members is not None else ""
    doors = wording.listed((door.label for door in item.doors), most=8)
    lines = [item.group.name + size, f"Opens {doors}." if doors else "It has no doors."]
    if standing := item.membership:
        lines.append(why.describe_path(standing.origins, standing.door, standing.own, now))
    return Line("\n".join(lines), [Button("Open", Action.GROUP, item.group.id)])


def member(item: m.MemberRow, now: datetime) -> Line:
    standing, own = item.standing, item.standing.own
    how = why.describe_path(standing.origins, standing.door, own, now)
    if standing.being_removed:
        how = "Being taken out. Tedee has not confirmed yet."
    elif own.grants and not own.record:
        how += " Not in the group yet."
    remove = [Button("Remove", Action.REVOKE_RECORD, slot_key(standing.door.id, own.principal))]
    return Line(
        f"{wording.full_name(standing.holder)}\n{how}", remove if item.may_remove else (), standing.holder.person
    )


def title(subject: m.OfGroups) -> str:
    if subject.holder is None:
        return "Groups"
    return "Your groups" if subject.holder.is_reader else f"Groups of {subject.holder.name}"


def doors(subject: m.OfGroup, now: datetime) -> list[Block]:
    lines = [
        f"{door.label}: {wording.layers(Access(path).layers(now), door.zone, now)}." for door, path in subject.doors
    ]
    if more := subject.more_doors:
        lines.append(f"And {wording.counted(more, 'more door')}: /access list group {subject.group.name}")
    return paragraphs(*lines or ["It has no doors."])


def no_members(subject: m.OfGroup) -> str:
    if subject.group.readable is None:
        return "Its members are being read from Tedee. Ask again in a moment."
    if not subject.group.readable:
        return "Tedee does not show the bot its members."
    return "It has no members." if subject.shows_members else "You are not in it."


def footnote(subject: m.OfGroup, now: datetime) -> str:
    read = f"read from Tedee {wording.age(now - subject.read_at)} ago" if subject.read_at else ""
    stale = "" if subject.group.readable else "its members may have changed since"
    private = "" if subject.shows_members else "only admins and approvers see its other members"
    team = "it follows a Slack user group" if subject.is_team else ""
    return " · ".join(filter(None, (read, read and stale, team, private)))


def offers(subject: m.OfGroup) -> list[Button]:
    group = subject.group
    team = pack("", m.Address("team", (str(group.door_id),)))
    return [
        *([Button("Join or add people", Action.JOIN, group.door_id)] if subject.may_ask else []),
        *([Button("Review", Action.START_REVIEW, group.door_id)] if subject.may_review else []),
        *([Button("Team", Action.SHOW, team)] if subject.may_edit and subject.is_team else []),
        *([Button("Rename", Action.RENAME_GROUP, group.id)] if subject.may_edit else []),
        *([Button("Delete", Action.DELETE_GROUP, group.id, "danger")] if subject.may_edit else []),
    ]


def create_form(catalog: Catalog, values: Values) -> Block:
    blocks = [_name_field(values.get("name", ""))]
    if len(catalog.organizations) > 1:
        choices = {str(one): _organization(catalog, one) for one in catalog.organizations}
        blocks.append(select("organization", "Organization", choices, ""))
    return modal("New group", blocks, submit="Create", callback=Action.CREATE_GROUP)


def name_form(catalog: Catalog, group_id: str) -> Block:
    group = catalog.groups.get(group_id)
    if group is None or group.gone:
        raise Refused(Cannot.GROUP_GONE)
    why_it_matters = "Among groups of one level, Tedee uses the first by name. You will see what a new name changes."
    blocks = [_name_field(group.name), *note(why_it_matters)]
    return modal("Rename group", blocks, submit="Next", callback=Action.RENAME_GROUP, subject=group_id)


def edit_form(step: EditGroup) -> Block:
    edit, subject = step.edit, f"{step.edit.group_id} {step.seal}"
    blocks = [heading(group_edits.question(edit)), *paragraphs(*group_edits.consequences(step))]
    if edit.name is None:
        blocks.append(reason_field(optional=True))
        return modal("Delete group", blocks, submit="Delete", callback=Action.DELETE_GROUP, subject=subject)
    return modal(
        "Rename group", blocks, submit="Rename", callback=Action.RENAME_GROUP, subject=f"{subject} {edit.name}"
    )


def _name_field(name: str) -> Block:
    return field("name", "Name", "plain_text_input", initial_value=name[:3000])


def _organization(catalog: Catalog, organization: int) -> str:
    theirs = wording.listed((door.name for door in catalog.present if door.organization == organization), most=2)
    return f"The one with {theirs}" if theirs else f"Organization {organization}"
