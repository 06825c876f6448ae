"""What approving a request would do, worked out from the mirror."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.doors import Door
from bot.access.priority import Access
from bot.access.requests import Grant, Request
from bot.access.schedule import DAY
from bot.access.terms import Terms, adds
from bot.language import wording
from bot.language.week import week
from bot.workflow.grants import replaced_by
from bot.workflow.office import Office
from bot.workflow.paths import groups_on, is_rivalled, load_access, load_path
from bot.workflow.requests import group_effect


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
        after = Access(replace(after.own, rivalled=is_rivalled(office, door.id, request.principal)))
        about_holders = group_effect.gains_and_losses(office, door, after.own, terms)
    else:
        about_holders = _for_person(office, door, before, terms)
    notes = [
        *about_holders,
        _remote_lost(before.layers(now), terms, now),
        *cautions(door, after, now),
        wording.zone_note(door),
    ]
    week_start = now if opening < now + 6 * DAY else opening
    known = office.store.mirror.read_at(door.id) is not None
    return Effect(
        today=wording.layers(before.layers(now), door.zone, now) if known else "unknown, not read from Tedee yet",
        afterwards=wording.layers(after.layers(now), door.zone, now),
        week=week(after.layers(now), door.zone, week_start, before.layers(now)),
        notes=list(filter(None, notes)),
    )


def standing_notes(office: Office, grant: Grant) -> list[str]:
    """What is worth knowing for as long as a grant is in force."""
    door, access = office.door(grant.door_id), load_access(office, grant.door_id, grant.principal)
    losses = group_effect.present_losses(office, door, access.own, grant.terms) if access.own.rivalled else None
    return [*filter(None, [losses]), *cautions(door, access, office.now())]


def cautions(door: Door, access: Access, now: datetime) -> list[str]:
    ends = access.own.takes_over and all(grant.terms.schedule.end for grant in access.own.in_force)
    return list(filter(None, (hidden_access(door, access, now) if ends else None, _upkeep(door, access, now))))


def hidden_access(door: Door, access: Access, now: datetime) -> str | None:
    """What a direct record hides, and so what its end brings back."""
    beneath = access.without_own()
    if beneath.winner is None or not adds(beneath.layers(now), [], now):
        return None
    layers = wording.layers(beneath.layers(now), door.zone, now)
    return f"If this direct access ends, {access.own.name} gets in through {beneath.winner.name} instead: {layers}."


def _upkeep(door: Door, access: Access, now: datetime) -> str | None:
    """How the grants depend on the bot running, if they do."""
    record, grants = access.plan(now).record, [grant.terms for grant in access.own.in_force]
    if access.base(now):
        if record and record.schedule.end is None:
            return None
        return (
            "Relies on the bot running: it is written to Tedee just as it starts, and the usual access is put back "
            "when it ends. If the bot is down, it does not start, or it ends on time but the usual access waits."
        )
    if access.own.held_back(now):
        return "Relies on the bot running: it is written to Tedee as it starts, so that it hides no other group before."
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
