"""Someone leaves the user group that let them ask. What they were given stays, and its approvers are asked about it."""

from collections.abc import Iterable

from bot.access.lifecycle import IN_FORCE
from bot.access.people import Status
from bot.language import notices
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.who import actor_of, deciders_of, members_of


def offer_revocations(office: Office, people: Iterable[str]) -> None:
    store, policy = office.store, office.authority
    for person in filter(None, map(store.people.find, people)):
        if person.status is Status.DEACTIVATED:
            continue
        identities, told = actor_of(store, person).identities, set()
        for ticket in map(office.ticket, reversed(store.requests.current(requester=person.id))):
            ruled = (one for one in store.requests.on_lines([ticket.request.line]) if one.rule and not one.is_waiting)
            basis = next(iter(reversed(list(ruled))), None)
            rule = policy.rule_of(basis) if basis and not basis.team and basis.author == person.id else None
            in_force = any(grant.state in IN_FORCE for grant in ticket.grants)
            if basis and rule and in_force and not rule.is_open_to(identities) and basis.line not in told:
                told.add(basis.line)
                approvers = deciders_of(store, policy, basis) or members_of(store, office.admins)
                tell(office, approvers, notices.no_longer_eligible(person, rule, ticket), basis.batch)
