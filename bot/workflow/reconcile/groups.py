"""Making, renaming and deleting a group in Tedee. Each try looks first, so a lost reply repeats nothing."""

from dataclasses import replace
from datetime import timedelta

from bot.access.causes import Because, Cause
from bot.access.gate.changes import CreateGroup, DeleteGroup, RenameGroup
from bot.access.gate.removing import removal
from bot.access.group_edits import GroupEdit
from bot.access.names import fold
from bot.access.people import Group, Principal
from bot.access.refusals import Refused
from bot.access.requests import Fence
from bot.access.steps import RaiseFence
from bot.language import group_edits, wording
from bot.language.causes import said
from bot.store.group_edits import edit_in
from bot.store.work import Job
from bot.tedee.client import Tedee
from bot.tedee.errors import TedeeError, Unavailable
from bot.workflow import journal
from bot.workflow.budget import Budget, OverBudget, Purpose
from bot.workflow.commit import commit
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.paths import doors_of_group, load_place
from bot.workflow.planning import planned_on, replan_door, replan_members
from bot.workflow.retrying import Postponed, backoff
from bot.workflow.sync.members import lapse_joins
from bot.workflow.verbs import try_out
from bot.workflow.who import holder_of

# After this, what the admin was shown may no longer be what it would do.
_KEEPS_FOR = timedelta(hours=1)


def edit_group(office: Office, budget: Budget, job: Job) -> None:
    edit, now = edit_in(job), office.now()
    stale = abs(now - (edit.cause.at or now)) > _KEEPS_FOR
    try:
        with budget.calls(Purpose.GRANT if edit.name else Purpose.REVOKE, at_least=2) as tedee:
            group = _find(tedee, edit)
            if stale and not _is_done(edit, group):
                return _give_up(office, edit, said(Cause(Because.NO_ANSWER)))
            if not _is_done(edit, group) and isinstance(verdict := try_out(office, _as_change(office, edit)), Refused):
                return _give_up(office, edit, group_edits.overtaken(verdict))
            group = group if _is_done(edit, group) else _write(tedee, edit, group)
    except OverBudget as error:
        raise Postponed(job=error.until) from error
    except TedeeError as error:
        if isinstance(error, Unavailable) and not stale:
            raise Postponed(job=now + backoff(job.attempts)) from error
        return _give_up(office, edit, said(error.cause))
    with office.store.transaction():
        if group:
            _note_name(office, group)
        else:
            _note_deleted(office, office.catalog.groups[edit.group_id or ""], edit.cause)
        notice = group_edits.done(edit)
        journal.record(office, "group.edited", f"{notice.headline}.", _about(office, edit, group), actor=edit.cause.by)
        tell(office, [edit.cause.by], notice)
        office.store.work.finish(job, None)
    return None


def _as_change(office: Office, edit: GroupEdit) -> CreateGroup | RenameGroup | DeleteGroup:
    """The gate judges it again before the write, since other changes may have gone ahead while it waited."""
    admin, group = office.store.people[edit.cause.by or ""], Principal.group(edit.group_id or "")
    if edit.name is None:
        return DeleteGroup(admin, group)
    if edit.group_id is None:
        return CreateGroup(admin, group, edit.name, edit.organization)
    return RenameGroup(admin, group, edit.name)


def _find(tedee: Tedee, edit: GroupEdit) -> Group | None:
    def is_it(group: Group) -> bool:
        return group.id == edit.group_id if edit.group_id else fold(group.name) == fold(edit.name or "")

    return next(filter(is_it, tedee.groups(edit.organization)), None)


def _is_done(edit: GroupEdit, group: Group | None) -> bool:
    if edit.name is None:
        return group is None
    return group is not None and (edit.group_id is None or group.name == edit.name)


def _write(tedee: Tedee, edit: GroupEdit, group: Group | None) -> Group | None:
    organization = tedee.organization(edit.organization)
    if edit.group_id is None:
        return Group(organization.create_group(edit.name or ""), edit.name or "", edit.organization)
    if edit.name is None:
        organization.delete_group(edit.group_id)
        return None
    organization.rename_group(edit.group_id, edit.name)
    return group and replace(group, name=edit.name)


def _note_name(office: Office, group: Group) -> None:
    mirror, known = office.store.mirror, office.catalog.groups.get(group.id)
    mirror.put_groups([replace(known, name=group.name) if known else group])
    office.keep_bindings()
    for door_id, record in mirror.records_of(group.principal).items():
        mirror.put_record(door_id, group.principal, replace(record, name=group.name), office.now())
        replan_door(office, door_id)


def _note_deleted(office: Office, group: Group, cause: Cause) -> None:
    """Its records and memberships went with it, so the grants for them end as revoked and not as changed in Tedee."""
    store, now, doors = office.store, office.now(), doors_of_group(office.store, group.principal)
    slots = [(door, group.principal) for door in doors]
    slots += ((office.door(group.door_id), person) for person in sorted(planned_on(store, group.door_id)))
    for door, principal in slots:
        place = load_place(store, door, holder_of(store, principal))
        if place.revocable() or place.slot.managed:
            commit(office, removal(place.emptying(now), cause))
    members = list(store.mirror.members(group.principal))
    commit(office, [RaiseFence(Fence(0, None, group.principal, cause))])
    store.mirror.change_members(group.principal, {}, members, now)
    replan_members(office, group.principal, members)
    for member in members:
        summary = f"{wording.full_name(holder_of(store, member))} was in {group.name} when it was deleted."
        journal.record(office, "record.revoked", summary, About(group.door_id, member), actor=cause.by)
    for door in doors:
        journal.record(
            office,
            "record.revoked",
            f"{group.name} was deleted, and lost {door.label}.",
            About(door.id, group.principal),
        )
        store.mirror.put_record(door.id, group.principal, None, now)
        replan_door(office, door.id)
    store.mirror.put_groups([replace(group, gone=True)])
    lapse_joins(office, group)


def _give_up(office: Office, edit: GroupEdit, why: str) -> None:
    notice = group_edits.failed(edit, why)
    with office.store.transaction():
        journal.record(office, "group.failed", f"{notice.headline}. {notice.lines[0]}", _about(office, edit, None))
        tell(office, [edit.cause.by], notice)


def _about(office: Office, edit: GroupEdit, group: Group | None) -> About:
    known = group or office.catalog.groups.get(edit.group_id or "")
    return About(known.door_id, known.principal) if known else About()
