"""Reading what each person has booked under the rules that have an allowance."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from bot.access.allowance import Tally, bookings
from bot.access.people import Holder, Person
from bot.access.requests import Grant, Request
from bot.workflow.office import Office
from bot.workflow.who import actor_of, addresses_of, holder_of

# The name of every rule that has ever had an allowance.
_METERED = "metered_rules"


def load_tallies(office: Office, holder: Holder) -> tuple[Tally, ...]:
    """One for each person whom the holder's access lets in. There are none if no rule has an allowance."""
    periods = [rule.allowance.period for rule in office.policy.rules if rule.allowance]
    if not periods:
        return ()
    store = office.store
    since = office.now() - max(periods) - office.delays.lapse  # A waiting request is judged as of its filing.
    members = store.mirror.members(holder.principal) if holder.principal.is_group else ()
    holders = [holder, *(holder_of(store, member) for member in members)]
    lines = dict.fromkeys(frozenset(_lines_of(office, one, since)) for one in holders)
    return tuple(_tally(office, one) for one in lines)


def note_allowances(office: Office) -> None:
    """So that renaming a rule does not give everyone their allowance afresh."""
    if names := {rule.name for rule in office.policy.rules if rule.allowance}:
        office.store.facts.set(_METERED, json.dumps(sorted(names | _ever_metered(office))))


def _ever_metered(office: Office) -> set[str]:
    return set(json.loads(office.store.facts.get(_METERED) or "[]"))


def _lines_of(office: Office, holder: Holder, since: datetime) -> Iterator[int]:
    """A person's under any address, their groups', and their PINs and links, which let their host in too."""
    store, people = office.store, _people_behind(office, holder)
    ids = {person.id for person in people}
    addresses = {holder.principal, *(address for person in people for address in addresses_of(store, person))}
    groups = {
        *store.mirror.groups_of(holder.principal),
        *(one for who in people for one in actor_of(store, who).groups),
    }
    for request in store.requests.granted_since(since, [*addresses, *groups], hosts=ids):
        if request.principal.is_secret or not ids or request.subject in (None, *ids):
            yield request.line


def _people_behind(office: Office, holder: Holder) -> list[Person]:
    """A former address that nobody has taken over is still its owner's, though it passes for a visitor's."""
    if person := holder.host or holder.person:
        return [person]
    return [office.store.people[one] for one in office.store.people.ever_holding(holder.principal)]


def _tally(office: Office, line_ids: frozenset[int]) -> Tally:
    store, gone = office.store, {name for name in _ever_metered(office) if not office.policy.rule(name)}
    requests = {request.id: request for request in store.requests.on_lines(line_ids)}
    lines: dict[int, list[tuple[Grant, frozenset[str]]]] = defaultdict(list)
    for grant in store.grants.on_lines(line_ids):
        for part, name, door_id in _parts(grant, requests[grant.request_id]):
            heirs = (rule.name for rule in office.rulebook.rules_at(door_id) if rule.allowance and name in gone)
            lines[grant.line].append((part, frozenset(filter(None, (name, *heirs)))))
    return tuple(booking for line in lines.values() for booking in bookings(dict.fromkeys(line)))


def _parts(grant: Grant, request: Request) -> Iterator[tuple[Grant, str, int]]:
    """Each with its rule and its door. A membership that came under the doors' rules counts for what it opens there."""
    period = grant.terms.schedule
    for share in request.shares:
        yield replace(grant, terms=share.terms.between(period.start, period.end)), share.rule, share.door_id
    if not request.shares:
        yield grant, request.rule, grant.door_id
