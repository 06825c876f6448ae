"""Who is who: the people and groups behind ids and addresses, which can change hands."""

from collections.abc import Iterable

from bot.access.oversight import Tenure, tenures
from bot.access.people import INSIDERS, Holder, Person, Principal, Status
from bot.access.requests import Fence, Request
from bot.access.roles import Actor, Authority
from bot.store.store import Store


def holder_of(store: Store, principal: Principal) -> Holder:
    if principal.is_secret:
        first = store.requests.first_for(principal)
        if first is None:
            return Holder(principal, store.mirror.name_of(principal) or store.history.name_of(principal) or "unnamed")
        return secret_holder(principal, store.people[first.requester], first.visitor)
    if principal.is_group:
        group = store.mirror.catalog().groups.get(principal.id)
        return Holder(principal, group.name if group else "an unknown group", group=group)
    person = store.people.holding(principal) or _leaver_behind(store, principal)
    return Holder(principal, person.name if person else store.mirror.name_of(principal) or principal.id, person)


def _leaver_behind(store: Store, address: Principal) -> Person | None:
    """A former address still reaches its owner in Tedee, so it must not pass for a visitor's once they have left."""
    earlier = [store.people[one] for one in store.people.ever_holding(address)]
    if any(one.status in INSIDERS for one in earlier):
        return None
    return next((one for one in earlier if one.status is Status.DEACTIVATED), None)


def secret_holder(secret: Principal, host: Person, visitor: str) -> Holder:
    return Holder(secret, visitor or host.name, None if visitor else host, host=host)


def holder_in(store: Store, request: Request) -> Holder:
    """The request need not be stored yet."""
    if request.principal.is_secret:
        return secret_holder(request.principal, store.people[request.requester], request.visitor)
    return holder_of(store, request.principal)


def actor_of(store: Store, person: Person) -> Actor:
    addresses = own_addresses(store, person)
    groups = frozenset(group for address in addresses for group in groups_held(store, address))
    return Actor(person, frozenset({person.id, *store.people.usergroups_of(person.id)}), frozenset(addresses), groups)


def groups_held(store: Store, address: Principal) -> list[Principal]:
    """The groups that an address is in, or is approved to join."""
    joining = (store.mirror.group_at(one) for one in store.grants.groups_joined(address))
    return [*store.mirror.groups_of(address), *joining]


def groups_in_hand(store: Store, person: Principal) -> dict[Principal, int]:
    """The groups in which the bot has a hand in their membership, each with the id of its stand-in."""
    return {store.mirror.group_at(one): one for one in store.slots.groups_in_hand(person)}


def person_named(store: Store, key: str) -> Person | None:
    """By their Slack id, by the address that they use in Tedee, or by the one in their Slack profile."""
    address = Principal(key)
    found = [store.people.find(key), holder_of(store, address).person, store.people.in_slack_as(address)]
    return min(filter(None, found), key=lambda person: person.status not in INSIDERS, default=None)


def address_meant(store: Store, typed: Principal) -> Principal:
    """A linked person's Slack address stands for the linked one, if it is still the one that the admin saw.

    Otherwise they could put a visitor's address in their profile, and get what is asked for that visitor.
    """
    person = store.people.in_slack_as(typed)
    return person.link.address if person and person.link and person.link.instead_of == typed else typed


def names_of(store: Store, person_ids: Iterable[str | None]) -> dict[str, str]:
    found = {one: store.people.find(one) for one in dict.fromkeys(filter(None, person_ids))}
    return {one: person.name if person else one for one, person in found.items()}


def members_of(store: Store, slack_ids: Iterable[str]) -> list[str]:
    """The active full members that these people and user groups come to."""
    return list(dict.fromkeys(one for slack_id in slack_ids for one in store.people.members_behind(slack_id)))


def deciders_of(store: Store, authority: Authority, request: Request) -> list[str]:
    named = members_of(store, authority.named_deciders(request))
    staked = {*request.involved, *store.people.holding_through(request.principal, named)}
    return [one for one in named if one not in staked]


def addresses_of(store: Store, person: Person) -> dict[Principal, Person | None]:
    """A person's present and former addresses, each with the active colleague who has it now, if any."""

    def successor(address: Principal) -> Person | None:
        holders = filter(None, (store.people.holding(address), store.people.in_slack_as(address)))
        return next((one for one in holders if one.id != person.id and one.status in INSIDERS), None)

    known = filter(None, (person.principal, *store.people.former_addresses(person.id)))
    return {address: successor(address) for address in known}


def own_addresses(store: Store, person: Person) -> list[Principal]:
    """Their present address, and the former ones that nobody else has now."""
    present = [person.principal] if person.principal and person.status in INSIDERS else []
    if present and not store.people.former_addresses(person.id):
        return present
    kept = (address for address, successor in addresses_of(store, person).items() if successor is None)
    return list(dict.fromkeys([*present, *kept]))


def owner_of(store: Store, address: Principal) -> Person | None:
    """Whoever has an address, or else the one person who had it."""
    if person := store.people.holding(address):
        return person
    earlier = [store.people[one] for one in store.people.ever_holding(address)]
    return earlier[0] if len(earlier) == 1 and address in own_addresses(store, earlier[0]) else None


def known_as(store: Store, holder: Holder) -> list[Principal]:
    return list(dict.fromkeys([holder.principal, *(own_addresses(store, holder.person) if holder.person else ())]))


def fence_for(store: Store, door_id: int, holder: Holder) -> Fence | None:
    """The newest. One that stands for a host at every door, as when they leave, also stands for their secrets."""
    own = store.fences.newest(door_id, known_as(store, holder))
    hosts = store.fences.newest(None, own_addresses(store, holder.host)) if holder.host else None
    return max(filter(None, (own, hosts)), key=lambda fence: fence.id, default=None)


def tenures_of(store: Store, person: Person) -> list[Tenure]:
    addresses = addresses_of(store, person)
    return [one for address in addresses for one in tenures(person.id, address, store.handovers.of(address))]
