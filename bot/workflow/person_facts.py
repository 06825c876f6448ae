"""Loading the facts of a change that concerns a whole person, and so more than one address."""

from dataclasses import replace

from bot.access.gate import changes as c
from bot.access.gate.hearing import Facts
from bot.access.people import Person, Principal, Status
from bot.workflow.facts import load_facts
from bot.workflow.office import Office
from bot.workflow.paths import ACCOUNT
from bot.workflow.who import person_named


def load_person_facts(office: Office, change: c.LinkAddress) -> Facts:
    store, person = office.store, person_named(office.store, change.who)
    address = change.address or (person and person.slack_address) or Principal("")
    claimants = (store.people[one] for one in store.people.ever_holding(address))
    return replace(
        _everywhere(office, change.actor, address),
        subject=person,
        claimants=tuple(one for one in claimants if one.status is not Status.OUTSIDER),
        parts=(_everywhere(office, person, person.principal),) if person and person.principal else (),
    )


def _everywhere(office: Office, actor: Person, address: Principal) -> Facts:
    """How an address stands at every door to which it has any path."""
    facts = load_facts(office, c.RevokeEverywhere(actor, address))
    return replace(facts, holder=replace(facts.holder, is_account=office.store.facts.get(ACCOUNT) == address.key))
