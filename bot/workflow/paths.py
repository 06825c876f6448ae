"""Assembling a principal's paths to a door from the store."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from bot.access.doors import Door, membership
from bot.access.effect import Cohort, Doorway, Place
from bot.access.lifecycle import IN_FORCE, REVOCABLE, UNFINISHED, GrantState
from bot.access.people import Group, Holder, Principal, stand_in_id
from bot.access.priority import Access, Path
from bot.access.requests import Grant
from bot.access.terms import Level
from bot.store.store import Store
from bot.workflow.who import fence_for, groups_held, holder_of, known_as, own_addresses

# The fact that holds the address of the bot's own Tedee account, once that is known.
ACCOUNT = "tedee_account"


def load_path(store: Store, door_id: int, principal: Principal, states: Collection[GrantState] = IN_FORCE) -> Path:
    record, slot = store.mirror.record(door_id, principal), store.slots.get(door_id, principal)
    prior = slot.prior if slot.managed or record is None else record.terms
    grants = tuple(store.grants.where(states, door_id, principal))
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
    own = load_path(store, door_id, principal, states)
    if door_id < 0 or principal.is_group:
        return Access(own)
    in_hand = {_group_at(store, one): one for one in store.slots.groups_in_hand(principal)}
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


def _group_at(store: Store, door_id: int) -> Principal:
    return Principal.group(store.mirror.catalog().doors[door_id].group or "")


def load_place(store: Store, door: Door, holder: Holder, suspected: Collection[Principal] = ()) -> Place:
    """`suspected` are addresses to take for members, if this is a group that they join or may be in."""
    principal, addresses = holder.principal, known_as(store, holder)
    hosts = own_addresses(store, holder.host) if holder.host else ()
    unread = [] if principal.is_secret else unread_groups(store, door.id)
    access, cohorts = load_access(store, door.id, principal), tuple[Cohort, ...]()
    if principal.is_group:
        access = Access(replace(access.own, rivalled=is_rivalled(store, door.id, principal)))
        theirs = [one for one in suspected if holder.members_unknown or principal in groups_held(store, one)]
        cohorts = _cohorts(store, door.id, principal, theirs)
    doorways = _doorways(store, Principal.group(door.group), holder) if door.group and not principal.is_group else ()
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
        cohorts=cohorts,
        doorways=doorways,
        unseen=unseen_doors(store, door.organization) if door.group else (),
    )


def is_read(store: Store, door: Door) -> bool:
    """A group's members go stale once the bot no longer follows them."""
    if door.group and store.mirror.catalog().groups[door.group].readable is None:
        return False
    return store.mirror.read_at(door.id) is not None


def doors_of_group(store: Store, group: Principal) -> list[Door]:
    reached = doors_reached(store, group)
    return [door for door in store.mirror.catalog().present if door.id in reached]


def unseen_doors(store: Store, organization: int | None) -> tuple[Door, ...]:
    """The doors of an organization on which a group may have a record that the bot does not know of."""
    theirs = (door for door in store.mirror.catalog().present if door.organization == organization)
    return tuple(
        door for door in theirs if door.obstacle or not is_read(store, door) or store.mirror.unreadable(door.id)
    )


def _doorways(store: Store, group: Principal, holder: Holder) -> tuple[Doorway, ...]:
    return tuple(
        Doorway(load_path(store, door.id, group), load_place(store, door, holder))
        for door in doors_of_group(store, group)
    )


def is_account(store: Store, door: Door, path: Path) -> bool:
    """Tedee does not say which record is the account's own. Where it is an Admin and there is just one, that is it."""
    if known := store.facts.get(ACCOUNT):
        return path.principal.key == known
    if path.principal.is_group or not door.own_level == path.level == Level.ADMIN or not path.prior:
        return False
    return sum(record.terms.level is Level.ADMIN for record in store.mirror.records(door.id).values()) == 1


def _cohorts(store: Store, door_id: int, group: Principal, suspected: Collection[Principal]) -> tuple[Cohort, ...]:
    """Members with the same groups and nothing of their own have the same paths, which are loaded once."""
    members = {one: one.id for one in suspected} | store.mirror.members(group)
    present = {*holders_of(store, door_id), *store.slots.on_door(door_id)}
    joined = {one: store.mirror.members(one) for one in sorted(present) if one.is_group and one != group}
    paths = {one: load_path(store, door_id, one) for one in joined}
    alike: dict[tuple[Path, tuple[Principal, ...]], dict[Principal, str]] = defaultdict(dict)
    apart = []
    for member, name in members.items():
        if member in suspected and store.grants.groups_joined(member):  # They may be about to join a group here.
            access = load_access(store, door_id, member)
            others = tuple(one for one in access.groups if one.principal != group)
            apart.append(Cohort(Access(access.own, others), {member: name}))
            continue
        own = load_path(store, door_id, member) if member in present else Path(member, name)
        record = own.record and replace(own.record, id="", principal=group, name="")
        anyone = Path(Principal(""), "", record, own.prior, own.grants)
        alike[anyone, tuple(one for one in joined if member in joined[one])][member] = name
    shared = (Cohort(Access(own, tuple(paths[one] for one in groups)), who) for (own, groups), who in alike.items())
    return (*shared, *apart)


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
    joining = (_group_at(store, one) for one in store.slots.groups_in_hand(principal))
    holders = {principal, *store.mirror.groups_of(principal), *joining}
    granted = (grant.door_id for holder in holders for grant in store.grants.where(IN_FORCE, principal=holder))
    return {*granted, *(door_id for holder in holders for door_id in store.mirror.doors_of(holder))}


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
    granted = (grant.principal for grant in store.grants.where(IN_FORCE, door_id))
    return {*store.mirror.principals(door_id), *granted}


def groups_on(store: Store, door_id: int) -> list[Group]:
    groups = store.mirror.catalog().groups
    return [groups[principal.id] for principal in store.mirror.principals(door_id, groups_only=True)]


def unread_groups(store: Store, door_id: int) -> list[Group]:
    return [group for group in groups_on(store, door_id) if not group.readable]
