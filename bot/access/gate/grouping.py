"""Making, renaming and deleting a group. Names break ties between groups, so even a rename can give someone more."""

from dataclasses import replace

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, Place
from bot.access.gate import more
from bot.access.gate.changes import CreateGroup, DeleteGroup, RenameGroup
from bot.access.gate.hearing import Hearing
from bot.access.gate.verdict import Allowed
from bot.access.group_edits import LONGEST_NAME, GroupEdit
from bot.access.names import fold
from bot.access.people import Group
from bot.access.refusals import Cannot, Refused
from bot.access.steps import EditGroup


def create(hearing: Hearing, change: CreateGroup) -> Allowed:
    hearing.policy.require_admin(hearing.actor)
    known = hearing.policy.rulebook.catalog.organizations
    organization = change.organization or (known[0] if len(known) == 1 else None)
    if organization is None or organization not in known:
        raise Refused(Cannot.NO_ORGANIZATION)
    return Allowed((EditGroup(GroupEdit(organization, None, None, _free_name(hearing, change.name), _by(hearing))),))


def rename(hearing: Hearing, change: RenameGroup) -> Allowed:
    group, organization = _editable(hearing)
    name, rulebook = _free_name(hearing, change.name), hearing.policy.rulebook
    for written in (one for one in rulebook.policy.group_names if fold(one) == fold(name)):
        if [door.id for door in rulebook.groups_called(written)] != [group.door_id]:
            raise Refused(Cannot.NAME_IN_POLICY, name=name)
    if name == group.name:
        raise Refused(Cannot.NAME_TAKEN, name=name)

    def renamed(place: Place) -> Effect:
        own = place.access.own
        return place.with_own(
            replace(own, name=name, record=own.record and replace(own.record, name=name)), hearing.now
        )

    edit = GroupEdit(organization, group.id, group.name, name, _by(hearing))
    return _allowed(hearing, edit, tuple(map(renamed, _doors(hearing))), change.seal)


def delete(hearing: Hearing, change: DeleteGroup) -> Allowed:
    group, organization = _editable(hearing)
    more.check_reason(change.reason, required=False)
    edit = GroupEdit(organization, group.id, group.name, None, _by(hearing, change.reason))
    return _allowed(hearing, edit, tuple(place.emptying(hearing.now) for place in _doors(hearing)), change.seal)


def _editable(hearing: Hearing) -> tuple[Group, int]:
    hearing.policy.require_admin(hearing.actor)
    more.check_holder(hearing.holder)
    group = hearing.holder.group
    if group is None or group.organization is None:
        raise Refused(Cannot.NO_ORGANIZATION)
    return group, group.organization


def _doors(hearing: Hearing) -> list[Place]:
    return [place for place in hearing.facts.places.values() if not place.door.group]


def _allowed(hearing: Hearing, edit: GroupEdit, effects: tuple[Effect, ...], seal: str | None) -> Allowed:
    for effect in effects:
        more.check_uncovering(hearing, effect)
    [own] = (place for place in hearing.facts.places.values() if place.door.group)
    members = None if hearing.holder.members_unknown else own.members
    step = EditGroup(edit, effects, members, own.unseen, hearing.policy.rulebook.naming(own.door))
    if seal not in (None, step.seal):
        raise Refused(Cannot.GROUP_CHANGED)
    return Allowed((step,))


def _free_name(hearing: Hearing, typed: str) -> str:
    """Tedee may allow two groups one name, but then nobody could type either, nor tell which of them wins."""
    name = " ".join(typed.split())
    if not (fold(name) and name.isprintable() and len(name) <= LONGEST_NAME):
        raise Refused(Cannot.BAD_GROUP_NAME, number=LONGEST_NAME)
    if any(other != hearing.holder.group for other in hearing.policy.rulebook.catalog.group_names.find(name)):
        raise Refused(Cannot.NAME_TAKEN, name=name)
    return name


def _by(hearing: Hearing, reason: str = "") -> Cause:
    return Cause(Because.REVOKED, hearing.actor.id, reason, at=hearing.now)
