"""What a group's record does to its members. Tedee uses one group's record alone, so it can hide another's."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime

from bot.access.doors import Door
from bot.access.priority import Access, Path
from bot.access.schedule import FORTNIGHT, Schedule
from bot.access.terms import Terms, stretches
from bot.language import wording
from bot.workflow.office import Office
from bot.workflow.paths import load_access


def gains_and_losses(office: Office, door: Door, group: Path, asked: Terms) -> Iterator[str]:
    """`group` already has the grant that is asked for."""
    if not office.catalog.groups[group.principal.id].readable:
        yield "The group's members have not been read from Tedee, so who gains or loses is unknown."
        return
    now = office.now()
    gaining = _members_who(
        office, door, group, lambda access: _outdoes(access, group, _as_it_is(access, group), asked.schedule, now)
    )
    members = wording.counted(len(office.store.mirror.members(group.principal)), "member")
    yield f"{len(gaining):,} of {members} would gain access."
    if losing := _losing(office, door, group, asked):
        yield f"{losing} would lose hours, because this group would win over another of theirs."


def present_losses(office: Office, door: Door, group: Path, granted: Terms) -> str | None:
    losing = _losing(office, door, group, granted)
    return (
        f"Fewer hours while this lasts, because this group wins over another of theirs: {losing}." if losing else None
    )


def uncovered(office: Office, door: Door, before: Path, after: Path) -> str | None:
    """Who would get more if the group's access were taken away."""
    now = office.now()
    gaining = _members_who(office, door, before, lambda access: _outdoes(access, after, before, Schedule(), now))
    if not gaining:
        return None
    return f"{wording.listed(gaining)} would get more access, through another group that this one hides."


def _losing(office: Office, door: Door, group: Path, asked: Terms) -> str:
    ungranted, now = replace(group, grants=()), office.now()
    return wording.listed(
        _members_who(office, door, group, lambda access: _outdoes(access, ungranted, group, asked.schedule, now))
    )


def _members_who(office: Office, door: Door, group: Path, test: Callable[[Access], bool]) -> list[str]:
    """Members with the same paths fare alike, so a large group takes only a few tests."""
    outcomes: dict[tuple[object, ...], bool] = {}
    names = []
    for member in office.store.mirror.members(group.principal):
        access = load_access(office, door.id, member)
        alike = (access.own.prior, access.own.grants, *(path.principal for path in access.groups))
        if alike not in outcomes:
            outcomes[alike] = test(access)
        if outcomes[alike]:
            names.append(access.own.name)
    return sorted(names)


def _as_it_is(access: Access, group: Path) -> Path:
    return next(
        (path for path in access.groups if path.principal == group.principal), Path(group.principal, group.name)
    )


def _outdoes(access: Access, one: Path, other: Path, during: Schedule, now: datetime) -> bool:
    """Whether a member gets more with `one` version of the group than with the `other`, before or `during` a grant."""
    rest = [path for path in access.groups if path.principal != one.principal]

    def layers(group: Path, at: datetime) -> list[Terms]:
        return replace(access, groups=(*rest, Access(group).projected(at).own)).layers(at)

    start = max(now, during.start or now)
    for since, end in ((now, start), (start, during.end)):
        until = min(since + FORTNIGHT, end or since + FORTNIGHT)
        if any(stretches(layers(one, since), since, until, above=layers(other, since))):
            return True
    return False
