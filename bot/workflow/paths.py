"""Assembling a principal's paths to a door from the store."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from bot.access.doors import Door, membership
from bot.access.effect import Cohort, Doorway, Place
from bot.access.lifecycle import IN_FORCE, REVOCABLE, UNFINISHED, GrantState
from bot.access.people import Group, Holder, Principal, stand_in_id
from bot.access.priority import Access, Path, precedence
from bot.access.requests import Grant
from bot.access.terms import Level
from bot.store.store import Store
from bot.workflow.likeness import alike_doors
from bot.workflow.who import fence_for, groups_held, groups_in_hand, holder_of, known_as, own_addresses

# The fact that holds the address of the bot's own Tedee account, once that is known.
ACCOUNT = "tedee_account"
_ANYONE = Path(Principal(""), "")


def load_path(store: Store, door_id: int, principal: Principal, states: Collection[GrantState] = IN_FORCE) -> Path:
    record = store.mirror.record(door_id, principal)
    slot, was_granted = store.slots.and_whether_granted(door_id, principal)
    prior = slot.prior if slot.managed or record is None else record.terms
    grants = tuple(store.grants.where(states, door_id, principal)) if was_granted else ()
    # Tedee sorts groups by the name that it lists on the record.
    name = record.name if record and principal.is_group else holder_of(store, principal).name
    return Path(principal, name, record, prior, grants, bool(grants) and is_rivalled(store, door_id, principal))


def is_rivalled(store: Store, door_id: int, principal: Principal) -> bool:
    """Whether this is a group that shares members with another on the door, or may, since they are unknown."""
    if not principal.is_group:
        return False
    group = store.mirror.catalog().groups.get(principal.id)
    others = (other for other in groups_on(store, door_id) if other.principal != principal)
    return any(
        not (group and group.readable and other.readable) or store.mirror.share_members(principal, other.principal)
        for other in others
    )


def load_access(store: Store, door_id: int, principal: Principal, states: Collection[GrantState] = IN_FORCE) -> Access:
    return with_groups(store, door_id, load_path(store, door_id, principal, states), states)


def with_groups(store: Store, door_id: int, own: Path, states: Collection[GrantState] = IN_FORCE) -> Access:
    principal = own.principal
    if door_id < 0 or principal.is_group:
        return Access(own)
    in_hand = groups_in_hand(store, principal)
    joined = {*store.mirror.groups_towards(door_id, principal), *in_hand}
    groups = (load_path(store, door_id, one, states) for one in joined)
    return Access(
        own,
        tuple(
            _through(path, load_path(store, in_hand[path.principal], principal, states))
            if path.principal in in_hand
            else path
            for path in sorted(groups, key=lambda path: path.principal)
            if path.record or path.grants
        ),
    )


def _through(group: Path, joined: Path) -> Path:
    """A group opens nothing for a member who has not accepted their invitation."""
    if group.record and joined.record and joined.record.pending:
        group = replace(group, record=replace(group.record, pending=True))
    return replace(group, membership=joined)


def load_place(
    store: Store,
    door: Door,
    holder: Holder,
    suspected: Collection[Principal] = (),
    doorways: tuple[Doorway, ...] | None = None,
) -> Place:
    """`suspected` are addresses to take for members, if this is a group that they join or may be in."""
    principal, addresses = holder.principal, known_as(store, holder)
    hosts = own_addresses(store, holder.host) if holder.host else ()
    unread = [] if principal.is_secret else unread_groups(store, door.id)
    access = load_access(store, door.id, principal)
    members: Mapping[str, str] = {}
    if principal.is_group:
        access = Access(replace(access.own, rivalled=is_rivalled(store, door.id, principal)))
        members = store.mirror.member_names(principal)
        unlisted = (one for one in suspected if one.key not in members)
        if theirs := [one for one in unlisted if holder.members_unknown or principal in groups_held(store, one)]:
            members = {**members, **{one.key: one.id for one in theirs}}
    if doorways is None:
        is_membership = door.group and not principal.is_group
        doorways = _doorways(store, store.mirror.group_at(door.id), holder) if is_membership else ()
    fences = (fence_for(store, door.id, holder), *(way.place.fence for way in doorways))
    return Place(
        door=door,
        holder=replace(holder, is_account=True) if is_account(store, door, access.own) else holder,
        access=access,
        slot=store.slots.get(door.id, principal),
        grants=tuple(store.grants.where(UNFINISHED, door.id, principal)),
        orders=tuple(store.orders.open_on(door.id, principal)),
        fence=max(filter(None, fences), key=lambda fence: fence.id, default=None),
        barred=access.own.barred or any(load_path(store, door.id, one).barred for one in (*addresses[1:], *hosts)),
        read=is_read(store, door),
        unread=tuple(load_path(store, door.id, one.principal) for one in unread),
        members=len(members),
        cohorts=tuple(_cohorts(store, door, principal, members, suspected)) if members else (),
        doorways=doorways,
        unseen=unseen_doors(store, door.organization) if door.group else (),
    )


def is_read(store: Store, door: Door) -> bool:
    """A group's members go stale once the bot no longer follows them."""
    if door.group and store.mirror.catalog().groups[door.group].readable is None:
        return False
    return store.mirror.read_at(door.id) is not None


def doors_of_group(store: Store, group: Principal) -> list[Door]:
    return store.mirror.catalog().present_among(doors_reached(store, group))


def unseen_doors(store: Store, organization: int | None) -> tuple[Door, ...]:
    """The doors of an organization on which a group may have a record that the bot does not know of."""
    catalog = store.mirror.catalog()
    doors = catalog.present_among({*store.mirror.not_read_whole(), *catalog.obstructed})
    return tuple(door for door in doors if door.organization == organization)


def load_alike_place(store: Store, doors: Sequence[Door], holder: Holder) -> Place:
    """One that stands for all of a set from `alike_doors`."""
    place = load_place(store, doors[0], holder)
    return replace(place, alike=tuple(doors[1:])) if len(doors) > 1 else place


def _doorways(store: Store, group: Principal, holder: Holder) -> tuple[Doorway, ...]:
    doors, found = doors_of_group(store, group), dict[int, Doorway]()
    for alike in alike_doors(store, holder, doors, joining=[group]):
        path, place = load_path(store, alike[0].id, group), load_alike_place(store, alike, holder)
        found |= {one.door.id: Doorway(path, one) for one in place.spread()}
    return tuple(found[door.id] for door in doors)


def is_account(store: Store, door: Door, path: Path) -> bool:
    """Tedee does not say which record is the account's own. Where it is an Admin and there is just one, that is it."""
    if known := store.facts.get(ACCOUNT):
        return path.principal.key == known
    if path.principal.is_group or not door.own_level == path.level == Level.ADMIN or not path.prior:
        return False
    return store.mirror.has_one_admin(door.id)


def _cohorts(
    store: Store, door: Door, group: Principal, members: Mapping[str, str], suspected: Collection[Principal]
) -> Iterator[Cohort]:
    """Members with the same groups and nothing of their own have the same paths, which are loaded once.

    Those whose record was made in Tedee and has been left alone are in none: it hides whatever a group gives.
    """
    planned, rest = {*store.grants.holders(door.id), *store.slots.on_door(door.id)}, dict(members)
    joining = filter(store.grants.groups_joined, suspected)  # They may be about to join a group here.
    for member in sorted(one for one in {*planned, *joining} if one.key in members):
        access = load_access(store, door.id, member)
        others = tuple(one for one in access.groups if one.principal != group)
        yield Cohort(Access(access.own, others), {member.key: rest.pop(member.key)})
    for address in store.listings.keys_on(door):
        rest.pop(address, None)
    groups = {*store.mirror.principals(door.id, groups_only=True), *(one for one in planned if one.is_group)}
    paths = sorted((load_path(store, door.id, one) for one in groups - {group}), key=precedence)
    alike: dict[tuple[int, ...], dict[str, str]] = defaultdict(dict)
    for address, theirs in _groups_that_matter(store, paths, rest).items():
        alike[tuple(theirs)][address] = rest.pop(address)
    for indexes, people in (*alike.items(), ((), rest)):
        if people:
            yield Cohort(Access(_ANYONE, tuple(paths[index] for index in indexes)), people)


def _groups_that_matter(store: Store, ranked: Sequence[Path], members: Mapping[str, str]) -> dict[str, list[int]]:
    """Each member's groups, by index. Of those that will never change, only the best can win."""
    theirs, served = defaultdict[str, list[int]](list), set[str]()
    for index, path in enumerate(ranked):
        inside = {one for one in store.mirror.member_names(path.principal) if one in members}
        if path.is_fixed and not holder_of(store, path.principal).members_unknown:
            inside -= served
            served |= inside
        for address in inside:
            theirs[address].append(index)
    return theirs


def past_access(store: Store, door_id: int, holder: Holder, at: datetime) -> Access:
    groups = (_past_path(store, door_id, group, at) for group in store.history.groups_of(holder.principal, at))
    own = replace(_past_path(store, door_id, holder.principal, at), name=holder.name)
    return Access(own, tuple(_as_joined_then(store, one, holder, at) for one in groups if one.record))


def _as_joined_then(store: Store, group: Path, holder: Holder, at: datetime) -> Path:
    door_id, person = stand_in_id(group.principal.id), holder.principal
    begun = tuple(one for one in _grants_at(store, door_id, person, at) if (one.terms.schedule.start or at) <= at)
    if not begun:
        return group
    record = membership(person, holder.name, ours=True, pending=bool(store.history.record(door_id, person, at)))
    return _through(group, Path(person, holder.name, record, None, begun))


def _past_path(store: Store, door_id: int, principal: Principal, at: datetime) -> Path:
    record = store.history.record(door_id, principal, at)
    if record is None:
        return Path(principal, "")
    if not record.ours:
        return Path(principal, record.name, record, record.terms)
    return Path(principal, record.name, record, None, _grants_at(store, door_id, principal, at))


def _grants_at(store: Store, door_id: int, principal: Principal, at: datetime) -> tuple[Grant, ...]:
    return tuple(
        grant
        for grant in store.grants.where(set(GrantState) - {GrantState.FAILED, GrantState.CLOSED}, door_id, principal)
        if grant.approved_at <= at and (grant.closed_at is None or at < grant.closed_at)
    )


def doors_reached(store: Store, principal: Principal) -> set[int]:
    """The doors to which a principal has any path, and the stand-ins of the groups that it has a grant for."""
    holders = {principal, *store.mirror.groups_of(principal), *groups_in_hand(store, principal)}
    granted = (grant.door_id for holder in holders for grant in store.grants.where(IN_FORCE, principal=holder))
    return {*granted, *store.mirror.doors_of(*holders)}


def made_in_tedee(store: Store, address: Principal) -> list[Door]:
    """The doors that an address reaches by a record made in Tedee, by what stands in for one, or through a group."""
    paths = {door_id: load_access(store, door_id, address) for door_id in doors_reached(store, address)}
    reached = {door_id for door_id, one in paths.items() if one.made_in_tedee}
    return [door for door in store.mirror.catalog().present if door.id in reached]


def out_of_sight(store: Store) -> tuple[tuple[Door, ...], tuple[str, ...]]:
    """The doors, and the names of the groups, through which someone may get in without the bot knowing."""
    mirror, catalog = store.mirror, store.mirror.catalog()
    doors = (door for door in catalog.present if door.obstacle or mirror.read_at(door.id) is None)
    holding = (catalog.groups[group.id] for group in mirror.groups_with_records())
    return tuple(doors), tuple(sorted(group.name for group in holding if not group.readable))


def own_pins(store: Store, holder: Holder) -> list[tuple[int, Holder]]:
    """The PINs that a person has for themselves, each with its door's id."""
    hosted = store.requests.secrets_of(holder.person.id) if holder.person and not holder.principal.is_secret else []
    pins = [pin for pin in (holder_of(store, one) for one in hosted) if pin.person]
    granted = {pin: {one.door_id for one in store.grants.where(REVOCABLE, None, pin.principal)} for pin in pins}
    return [(one, pin) for pin in pins for one in granted[pin].union(store.mirror.doors_of(pin.principal))]


def holders_of(store: Store, door_id: int) -> set[Principal]:
    """Everyone with a record or a grant on a door."""
    return {*store.mirror.principals(door_id), *store.grants.holders(door_id)}


def groups_on(store: Store, door_id: int) -> list[Group]:
    groups = store.mirror.catalog().groups
    return [groups[principal.id] for principal in store.mirror.principals(door_id, groups_only=True)]


def unread_groups(store: Store, door_id: int) -> list[Group]:
    return [group for group in groups_on(store, door_id) if not group.readable]
