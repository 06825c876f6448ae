"""Following Slack's people: someone is deactivated, comes back, or has a new address."""

from dataclasses import replace

from bot.access.gate.changes import Leave, Readdress, SeeOutOfGroups
from bot.access.lifecycle import IN_FORCE
from bot.access.messages import ADMINS, Notice, Topic
from bot.access.oversight import Handover
from bot.access.people import INSIDERS, Person, Principal, Status
from bot.access.steps import AddGrant
from bot.language import links, notices, wording
from bot.store.work import Job
from bot.workflow import journal
from bot.workflow.alarms import Alarm
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, tell
from bot.workflow.panels import look_again
from bot.workflow.paths import made_in_tedee
from bot.workflow.timers import rejudge
from bot.workflow.verbs import carry_out
from bot.workflow.who import actor_of, addresses_of, own_addresses


def update_person(office: Office, person: Person) -> Person:
    """Take Slack's word about one person. Only that word counts: being missing from a listing never does."""
    with office.store.transaction():
        old = office.store.people.find(person.id)
        if old and 0 < person.updated < old.updated:  # Slack retries events, and a listing may be older than one.
            return old
        person = _without_anothers_link(office, person, old)
        person = _completed(person, old) if old else person
        if person == old:
            return person
        office.store.people.put(person)
        if old and person.status is not old.status:
            look_again(office)
        if person.status in INSIDERS:
            _follow_insider(office, person, old)
        elif person.status is Status.DEACTIVATED and _has_just_left(office, person, old):
            _see_off(office, person)
        return person


def see_out_of_groups(office: Office, job: Job) -> None:
    with office.store.transaction():
        person = office.store.people[job.key]
        for address in addresses_of(office.store, person) if person.status is Status.DEACTIVATED else ():
            carry_out(office, SeeOutOfGroups(person, address))


def _completed(person: Person, old: Person) -> Person:
    """A deactivation carries few fields, and some workspaces rewrite a leaver's address."""
    trusted, other = (old, person) if person.status is Status.DEACTIVATED else (person, old)
    name = old.name if person.name == person.id else person.name
    email, updated = trusted.email or other.email, person.updated or old.updated
    return replace(person, email=email, name=name, updated=updated, link=old.link)


def _without_anothers_link(office: Office, person: Person, old: Person | None) -> Person:
    """Only an admin hands a linked address on. In someone else's Slack profile, it counts as a hidden one."""
    address = person.slack_address
    changed = address and (old is None or old.slack_address != address)
    linked = office.store.people.holding(address) if address and changed else None
    alarm = Alarm("claimed", f"Resolved: {(old or person).name} no longer has someone else's address.", person.id)
    if not (address and linked and linked.link and linked.id != person.id):
        alarm.clear(office)
        return person
    person = replace(person, email=None)
    if person.status in INSIDERS:
        alarm.sound(office, links.claimed(old or person, address, linked), [address.key, linked.id])
    else:
        alarm.clear(office)
    return person


def _has_just_left(office: Office, person: Person, old: Person | None) -> bool:
    """Someone first seen deactivated may have left years ago, unless their address has access from the bot."""
    if old:
        return old.status in INSIDERS
    return any(office.store.requests.current(principal=address) for address in own_addresses(office.store, person))


def _see_off(office: Office, person: Person) -> None:
    store = office.store
    journal.record(office, "person.left", f"Slack deactivated {person.name}.", About(principal=person.principal))
    if person.principal:
        store.people.add_former_address(person.id, person.principal)
    addresses = addresses_of(store, person)
    for request in store.requests.open():
        if person.id in request.involved or request.principal in addresses:
            rejudge(office, request)
    for address in (*addresses, *store.requests.secrets_of(person.id)):
        carry_out(office, Leave(person, address))
    post(office, [ADMINS], Topic.LEAVER, person.id)


def _follow_insider(office: Office, person: Person, old: Person | None) -> None:
    returned = old is not None and old.status is Status.DEACTIVATED
    before = old.principal if old and old.status is not Status.OUTSIDER else None
    if person.principal and (returned or person.principal != before):
        _note_handover(office, person, person.principal)
    if returned:
        journal.record(
            office, "person.returned", f"Slack reactivated {person.name}.", About(principal=person.principal)
        )
        redraw(office, Topic.LEAVER, person.id)
    if person.principal and before and person.principal != before:
        _readdress(office, person, before, person.principal)
    if person.link and person.slack_address and old and person.slack_address != old.slack_address:
        _note_slack_address(office, person, person.slack_address, person.link.address)


def _note_slack_address(office: Office, person: Person, address: Principal, linked: Principal) -> None:
    """Nothing moves while there is a link, but their leaving covers this address too."""
    if address != linked:
        _note_handover(office, person, address)
        office.store.people.add_former_address(person.id, address)
    summary = f"{person.name}'s address in Slack changed to {address.id}. They go on using {linked.id} in Tedee."
    journal.record(office, "person.readdressed", summary, About(principal=linked))


def _note_handover(office: Office, person: Person, address: Principal) -> None:
    """Tedee knows people by address alone, so a new holder gets whatever was left on it, but not its past."""
    store = office.store
    earlier = [store.people[one] for one in store.people.ever_holding(address) if one != person.id]
    earlier = [one for one in earlier if one.status is not Status.OUTSIDER]
    if not earlier or any(last.person_id == person.id for last in store.handovers.of(address)[-1:]):
        return
    store.handovers.add(Handover(0, address, person.id, office.now(), store.audit.head().id))
    if doors := wording.listed(door.label for door in made_in_tedee(store, address)):
        headline = f"{person.name} now has {address.id}, which was {wording.listed(one.name for one in earlier)}'s"
        journal.record(office, "person.inherited", f"{headline}.", About(principal=address))
        line = f"Tedee still gives that address access to {doors}. /access why {address.id} shows how."
        tell(office, [ADMINS], Notice(headline, (line,)))
    for one in earlier:
        redraw(office, Topic.LEAVER, one.id)


def _readdress(office: Office, person: Person, old: Principal, new: Principal) -> None:
    store = office.store
    store.people.add_former_address(person.id, old)
    summary = f"{person.name}'s address in Slack changed from {old.id} to {new.id}"
    for address in (old, new):
        journal.record(office, "person.readdressed", f"{summary}.", About(principal=address))
    moved = any(isinstance(step, AddGrant) for step in carry_out(office, Readdress(person, old, new)).steps)
    left_behind = sorted(door.label for door in made_in_tedee(store, old))
    staying = sorted({one.request_id for one in store.grants.where(IN_FORCE, principal=old) if not one.restricts})
    if notice := notices.moved(summary, old.id, left_behind, staying, grants_moved=moved):
        is_admin = office.authority.is_admin(actor_of(store, person))
        tell(office, [ADMINS] if is_admin else [ADMINS, person.id], notice)
