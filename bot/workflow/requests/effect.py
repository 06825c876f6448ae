"""What approving a request would do, worked out from the mirror."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access import wording
from bot.access.doors import Door
from bot.access.priority import Access, Path
from bot.access.requests import Grant, Request
from bot.access.schedule import DAY, FORTNIGHT
from bot.access.terms import Terms, adds, stretches
from bot.access.week import week
from bot.workflow.grants import replaced_by
from bot.workflow.office import Office
from bot.workflow.paths import groups_on, load_access, load_path


@dataclass(frozen=True)
class Effect:
    today: str
    afterwards: str
    week: list[str]
    notes: list[str]


def effect_of(office: Office, request: Request, door: Door) -> Effect:
    now = office.now()
    terms = request.ask.terms(door, now)
    replaces = next((old.id for old in replaced_by(office, request) if old.door_id == door.id), None)
    grant = Grant(0, request.id, door.id, request.principal, terms, now, replaces, request.takes_over)
    before = load_access(office, door.id, request.principal)
    after = before.with_grants([*before.own.grants, grant])
    opening = terms.schedule.opening(now) or now
    if request.principal.is_group:
        about_holders = _for_members(office, door, after.own, terms)
    else:
        about_holders = _for_person(office, door, before, terms)
    notes = [*about_holders, _remote_lost(before.layers(now), terms, now), upkeep(door, after, now), door.zone_note]
    week_start = now if opening < now + 6 * DAY else opening
    known = office.store.mirror.read_at(door.id) is not None
    return Effect(
        today=wording.layers(before.layers(now), door.zone, now) if known else "unknown, not read from Tedee yet",
        afterwards=wording.layers(after.layers(now), door.zone, now),
        week=week(after.layers(now), door.zone, week_start, before.layers(now)),
        notes=list(filter(None, notes)),
    )


def upkeep(door: Door, access: Access, now: datetime) -> str | None:
    """How the grants depend on the bot running, if they do."""
    record, grants = access.plan(now).record, [grant.terms for grant in access.own.in_force]
    if access.base(now):
        if record and record.schedule.end is None:
            return None
        return (
            "Relies on the bot running: it is written to Tedee just as it starts, and the usual access is put back "
            "when it ends. If the bot is down, it does not start, or it ends on time but the usual access waits."
        )
    if record is None or record.schedule.end is None or not adds(grants, [record], now):
        return None
    daily = not record.schedule.repeats and any(terms.schedule.repeats for terms in grants)
    renewal = (
        "after each opening, as often as daily" if daily else f"on {wording.moment(record.schedule.end, door.zone)}"
    )
    return (
        f"Relies on the bot running: it is renewed in Tedee {renewal}. "
        "If the bot is down then, the door stays shut until it is back."
    )


def _remote_lost(layers: list[Terms], asked: Terms, now: datetime) -> str | None:
    if not asked.remote and any(one.remote and one.level < asked.level and one.overlaps(asked, now) for one in layers):
        return f"While it is open, {asked.level.label} without remote unlock replaces the present remote unlock."
    return None


def _for_person(office: Office, door: Door, access: Access, asked: Terms) -> Iterator[str]:
    now, groups = office.now(), groups_on(office, door.id)
    joined = {path.principal for path in access.groups}
    others = (load_path(office, door.id, group.principal) for group in groups if group.principal not in joined)
    # A group at a higher level also covers the request, but suggesting it would give more than was asked.
    fitting = [
        path.name
        for path in others
        if path.level is asked.level
        and not adds([asked], replace(access, groups=(*access.groups, path)).layers(now), now)
    ]
    if fitting:
        yield f"Joining {wording.listed(sorted(fitting), 'or', 5)} in Tedee would also give this."
    if unread := [group.name for group in groups if not group.readable]:
        yield f"The bot cannot see who is in {wording.listed(unread, most=5)}, so this could hide access through it."


def _for_members(office: Office, door: Door, group: Path, asked: Terms) -> Iterator[str]:
    if not office.catalog.groups[group.principal.id].readable:
        yield "The group's members have not been read from Tedee, so who gains or loses is unknown."
        return
    members = office.store.mirror.members(group.principal)
    gaining = 0
    losing = []
    # Members with the same paths fare alike, so a large group takes only a few comparisons.
    outcomes: dict[tuple[object, ...], tuple[bool, bool]] = {}
    for member in members:
        access = load_access(office, door.id, member)
        alike = (access.own.prior, access.own.grants, *(path.principal for path in access.groups))
        if alike not in outcomes:
            outcomes[alike] = _gains_and_loses(access, group, asked, office.now())
        gains, loses = outcomes[alike]
        if gains:
            gaining += 1
        if loses:
            losing.append(access.own.name)
    yield f"{gaining:,} of {wording.counted(len(members), 'member')} would gain access."
    if losing:
        yield f"{wording.listed(sorted(losing))} would lose hours, because this group would win over another of theirs."


def _gains_and_loses(access: Access, group: Path, asked: Terms, now: datetime) -> tuple[bool, bool]:
    others = [path for path in access.groups if path.principal != group.principal]
    wins_already = access.winner is not None and access.winner.principal == group.principal
    gains = loses = False
    for at in (now, asked.schedule.opening(now) or now):
        # The group's record goes when it ends, and then hides nothing.
        until = min(at + FORTNIGHT, asked.schedule.end or at + FORTNIGHT)
        before = access.layers(at)
        after = replace(access, groups=(*others, Access(group).projected(at).own)).layers(at)
        gains |= any(stretches(after, at, until, above=before))
        loses |= any(stretches(before, at, until, above=after))
    return gains, loses and not wins_already
