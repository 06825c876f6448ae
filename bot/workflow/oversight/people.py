"""Following Slack's people: someone is deactivated, comes back, or has a new address."""

from dataclasses import replace

from bot.access.people import INSIDERS, Person, Status
from bot.store.messages import Topic
from bot.workflow import journal
from bot.workflow.office import Office
from bot.workflow.outbox import redraw
from bot.workflow.oversight.addresses import readdress, warn_of_inheritance
from bot.workflow.oversight.leavers import has_just_left, offboard


def update_person(office: Office, person: Person) -> Person:
    """Take Slack's word about one person. Only that word counts: being missing from a listing never does."""
    with office.store.transaction():
        old = office.store.people.find(person.id)
        if old and 0 < person.updated < old.updated:  # Slack retries events, and a listing may be older than one.
            return old
        person = _completed(person, old) if old else person
        if person == old:
            return person
        office.store.people.put(person)
        if person.status in INSIDERS:
            _follow_insider(office, person, old)
        elif person.status is Status.DEACTIVATED and has_just_left(office, person, old):
            offboard(office, person)
        return person


def _completed(person: Person, old: Person) -> Person:
    """A deactivation carries few fields, and some workspaces rewrite a leaver's address."""
    trusted, other = (old, person) if person.status is Status.DEACTIVATED else (person, old)
    name = old.name if person.name == person.id else person.name
    return replace(person, email=trusted.email or other.email, name=name, updated=person.updated or old.updated)


def _follow_insider(office: Office, person: Person, old: Person | None) -> None:
    if old and old.status is Status.DEACTIVATED:
        journal.record(office, "person.returned", f"Slack reactivated {person.name}.", principal=person.principal)
        redraw(office, Topic.LEAVER, person.id)
    before = old.principal if old and old.status is not Status.OUTSIDER else None
    if person.principal and person.principal != before:
        warn_of_inheritance(office, person, person.principal)
        if before:
            readdress(office, person, before, person.principal)
