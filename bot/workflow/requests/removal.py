"""What a revocation would take away, and what would be left."""

from dataclasses import dataclass

from bot.access.doors import Door
from bot.access.people import Principal
from bot.access.priority import Access, Path
from bot.access.requests import REVOCABLE, Grant, GrantState
from bot.access.terms import Level
from bot.language import wording
from bot.workflow.office import Office
from bot.workflow.paths import load_access
from bot.workflow.refusals import Refused
from bot.workflow.requests.group_effect import uncovered


@dataclass(frozen=True)
class Removal:
    """What is to go on one door: the grants of one request or, with no request, the whole record."""

    door: Door
    access: Access
    grants: tuple[Grant, ...]
    request_id: int | None = None

    @property
    def afterwards(self) -> Access:
        if self.request_id is None:
            return self.access.without_own()
        return self.access.with_grants(grant for grant in self.access.own.grants if grant not in self.grants)


def removal_of_grant(office: Office, grant: Grant) -> Removal:
    """While one grant is taking another's place, revoking either revokes both."""
    siblings = office.store.grants.where(REVOCABLE, grant.door_id, grant.principal)
    taking_over = grant.state is GrantState.APPLYING
    linked = [one for one in siblings if one.replaces == grant.id or (taking_over and one.id == grant.replaces)]
    access = load_access(office, grant.door_id, grant.principal)
    return Removal(office.door(grant.door_id), access, (grant, *linked), grant.request_id)


def whole_record(office: Office, door: Door, principal: Principal) -> Removal:
    grants = tuple(office.store.grants.where(REVOCABLE, door.id, principal))
    return Removal(door, load_access(office, door.id, principal), grants)


def is_removable(door: Door, path: Path) -> bool:
    record = path.record
    return not record or record.ours or (record.terms.level is not Level.OWNER and record.id != door.own_record)


def require_removable(office: Office, door: Door, path: Path) -> None:
    if not is_removable(door, path):
        raise Refused(
            f"{office.full_name(path.principal)} owns {door.label} or is the bot's own Tedee account. "
            "That can only be changed in Tedee."
        )


def preview(office: Office, removal: Removal) -> list[str]:
    now, door, access = office.now(), removal.door, removal.access
    lines = [
        f"{door.label}, now: {wording.layers(access.layers(now), door.zone, now)}.",
        f"Afterwards: {what_remains(office, door, removal.afterwards, best_level(office, access))}",
    ]
    if access.own.principal.is_group and (more := uncovered(office, door, access.own, removal.afterwards.own)):
        lines.append(more)
    return lines


def what_remains(office: Office, door: Door, access: Access, level_before: Level) -> str:
    now, own = office.now(), access.own
    level = best_level(office, access)
    if level is Level.NONE:
        members = " Its members keep any access of their own or through other groups." if own.principal.is_group else ""
        return f"{own.name} has no access to {door.label}.{members}"
    sources = [f"request {grant.request_id}" for grant in own.in_force]
    if own.standing_prior(now):
        sources.append("a record made in Tedee")
    elif access.ranked_groups and not own.takes_over:
        sources.append(access.ranked_groups[0].name)
    higher = " That is a higher level than before." if level > level_before else ""
    left = wording.layers(access.layers(now), door.zone, now)
    return f"{own.name} still gets in through {wording.listed(sources)}: {left}.{higher}"


def best_level(office: Office, access: Access) -> Level:
    now = office.now()
    return max((terms.level for terms in access.layers(now) if terms.schedule.opening(now)), default=Level.NONE)
