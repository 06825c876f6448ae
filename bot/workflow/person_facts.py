"""Loading the facts of a change that concerns a whole person, and so more than one address."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bot.access.doors import Door
from bot.access.effect import Doorway, Place
from bot.access.gate import changes as c
from bot.access.gate.hearing import Facts
from bot.access.people import Person, Principal, Status
from bot.workflow.facts import load_facts
from bot.workflow.office import Office
from bot.workflow.paths import ACCOUNT, load_place
from bot.workflow.who import actor_of, addresses_of, known_as, person_named


def load_person_facts(office: Office, change: c.OnPerson) -> Facts:
    person = person_named(office.store, change.who)
    facts = _of_link(office, change, person) if isinstance(change, c.LinkAddress) else _of_all(office, change, person)
    return replace(facts, subject=actor_of(office.store, person) if person else None)


def load_facts_of_each_address(office: Office, change: c.RevokeEverywhere) -> Facts:
    """A former address that nobody else has still opens its doors for the person."""
    facts = load_facts(office, change)
    former = known_as(office.store, facts.holder)[1:] if not change.principal.is_secret else []
    return replace(facts, parts=tuple(_as_former(load_facts(office, replace(change, principal=one))) for one in former))


def _as_former(facts: Facts) -> Facts:
    places = {
        door_id: replace(one, holder=replace(one.holder, is_former=True)) for door_id, one in facts.places.items()
    }
    return replace(facts, places=places)


def _of_link(office: Office, change: c.LinkAddress, person: Person | None) -> Facts:
    people = office.store.people
    address = change.address or (person and person.slack_address) or Principal("")
    claimants = (people[one] for one in people.ever_holding(address))
    return replace(
        _everywhere(office, change.actor, address),
        claimants=tuple(one for one in claimants if one.status is not Status.OUTSIDER),
        parts=(_everywhere(office, person, person.principal),) if person and person.principal else (),
    )


def _of_all(office: Office, change: c.Offboard | c.CarryOn, person: Person | None) -> Facts:
    """Each address, each waiting request, and each line at another address that goes with the person."""
    store, actor = office.store, change.actor
    addresses = list(addresses_of(store, person)) if person else [Principal(change.who)]
    parts = [_everywhere(office, actor, address) for address in addresses]
    if isinstance(change, c.Offboard):
        theirs = actor_of(store, person).addresses if person else addresses
        requests = [one for address in theirs for one in store.requests.waiting_for(address)]
        if person:
            elsewhere = (one for one in store.requests.involving(person.id) if one.principal not in theirs)
            requests += (one for one in elsewhere if one.goes_with(person.id))
            # A secret that was changed in Tedee has no grant any more, but they still know it.
            known = {*store.requests.secrets_of(person.id)} - {one.principal for one in requests}
            requests += filter(None, map(store.requests.first_for, known))
        parts += (load_facts(office, c.OnRequest(actor, one.id)) for one in sorted(requests, key=lambda one: one.id))
    return replace(parts[0] if addresses else _everywhere(office, actor, Principal("")), parts=tuple(parts))


def _everywhere(office: Office, actor: Person, address: Principal) -> Facts:
    """How an address stands in each of its groups, and at every door to which it has any path."""
    store, facts = office.store, load_facts(office, c.RevokeEverywhere(actor, address))
    groups = [] if address.is_group else map(office.catalog.door_of, store.mirror.groups_of(address))
    memberships = {
        door.id: load_place(store, door, facts.holder, doorways=tuple(_doorways(door, facts.places.values())))
        for door in groups
        if door.id not in facts.places
    }
    holder = replace(facts.holder, is_account=store.facts.get(ACCOUNT) == address.key)
    return replace(facts, holder=holder, places={**facts.places, **memberships})


def _doorways(stand_in: Door, places: Iterable[Place]) -> Iterator[Doorway]:
    """Of a group that the person is in, from places that are loaded already."""
    for place in places:
        yield from (Doorway(path, place) for path in place.access.groups if path.stand_in == stand_in.id)
