"""Following Slack's people: someone is deactivated, or their address changes."""

from dataclasses import replace

from bot.access.people import Person, Principal, Status
from bot.access.requests import IN_FORCE, REVOCABLE, GrantState, Recipient, Request, RequestState
from bot.store.messages import ADMINS, Notice, Topic
from bot.workflow import journal
from bot.workflow.decide import close
from bot.workflow.grants import add_grant
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, redraw_request, tell
from bot.workflow.paths import doors_reached
from bot.workflow.revoke import order_removals, removal_of_grant, whole_record

_LEFT = "their Slack account was deactivated"


def update_person(office: Office, person: Person) -> Person:
    """Take Slack's word about one person. Only that word counts: being missing from a listing never does."""
    people = office.store.people
    with office.store.transaction():
        old = people.find(person.id)
        if old is None:
            people.put(person)
            if person.status is Status.DEACTIVATED and _holds_grants(office, person):
                _offboard(office, person)
            return person
        if 0 < person.updated < old.updated:  # Slack retries events, and a listing may be older than one.
            return old
        # A deactivation carries few fields, and some workspaces rewrite a leaver's address.
        leaving = person.status is Status.DEACTIVATED
        email = old.email or person.email if leaving else person.email or old.email
        person = replace(person, email=email, name=old.name if person.name == person.id else person.name)
        if person != old:
            people.put(person)
        if old.principal and person.principal and person.principal != old.principal:
            _readdress(office, person, old.principal, person.principal)
        if leaving and old.status not in (Status.DEACTIVATED, Status.BOT, Status.OUTSIDER):
            _offboard(office, person)
        elif person.status is not old.status:
            redraw(office, Topic.LEAVER, person.id)
        return person


def addresses(office: Office, person: Person) -> list[Principal]:
    """A person's present and former addresses, less any that an active colleague has now."""
    people = office.store.people
    known = dict.fromkeys(filter(None, (person.principal, *people.former_addresses(person.id))))
    holders = {address: people.holding(address) for address in known}
    return [
        address
        for address, holder in holders.items()
        if holder is None or holder.id == person.id or holder.status is Status.DEACTIVATED
    ]


def hosted_by(office: Office, person: Person) -> list[Request]:
    current = office.store.requests.current(requester=person.id)
    return [request for request in current if request.recipient is Recipient.VISITOR]


def _holds_grants(office: Office, person: Person) -> bool:
    return any(office.store.requests.current(principal=address) for address in addresses(office, person))


def _offboard(office: Office, person: Person) -> None:
    store = office.store
    journal.record(office, "person.left", f"Slack deactivated {person.name}.", principal=person.principal)
    own = addresses(office, person)
    for request in store.requests.open():
        if request.state is RequestState.WAITING and (request.requester == person.id or request.principal in own):
            close(office, request, RequestState.CANCELLED, f"{person.name}'s Slack account was deactivated.")
    for address in own:
        managed = {slot.door_id for slot in store.slots.of(address) if slot.managed}
        removals = [whole_record(office, office.door(door_id), address) for door_id in sorted(managed)]
        # A record that was made in Tedee and is still in place is left for an admin to decide on.
        unwritten = (one for one in store.grants.where(REVOCABLE, principal=address) if one.door_id not in managed)
        removals += [removal_of_grant(office, grant) for grant in unwritten]
        order_removals(office, removals, None, _LEFT)
    post(office, [ADMINS], Topic.LEAVER, person.id)


def _readdress(office: Office, person: Person, old: Principal, new: Principal) -> None:
    """Move a person's requests and grants, since the old address may be given to someone else."""
    store = office.store
    store.people.add_former_address(person.id, old)
    summary = f"{person.name}'s address in Slack changed from {old.id} to {new.id}"
    for address in (old, new):
        journal.record(office, "person.readdressed", f"{summary}.", principal=address)
    reached = doors_reached(office, old)
    theirs = [request for request in store.requests.current(principal=old) if request.subject in (None, person.id)]
    moving = [grant for request in theirs for grant in store.grants.of_request(request.id) if grant.state in REVOCABLE]
    for request in theirs:
        redraw_request(office, store.requests.update(request, principal=new, subject=person.id, takes_over=False))
    order_removals(office, [removal_of_grant(office, grant) for grant in moving], None, f"moved to {new.id}")
    replaced = {grant.replaces for grant in moving if grant.state in IN_FORCE}
    for grant in moving:
        if grant.id not in replaced:
            state, note = (GrantState.APPLYING, "") if grant.state in IN_FORCE else (grant.state, grant.note)
            add_grant(office, replace(grant, principal=new, replaces=None, takes_over=False, state=state, note=note))
    if reached or moving:
        lines = (
            "Access given through the bot moves to the new address.",
            f"Records and group memberships made in Tedee stay with {old.id}, and whoever has that address, "
            f"until an admin changes them. /access why {old.id} lists them.",
        )
        tell(office, [ADMINS, person.id], Notice(summary, lines))
