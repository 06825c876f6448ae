"""Ending the requests and grants of someone whom Slack has deactivated."""

from bot.access.people import INSIDERS, Person, Principal
from bot.access.requests import REVOCABLE, Recipient, Request, RequestState
from bot.store.messages import ADMINS, Topic
from bot.workflow import journal
from bot.workflow.office import Office
from bot.workflow.outbox import post
from bot.workflow.oversight.addresses import addresses_of
from bot.workflow.requests.decide import close
from bot.workflow.requests.removal import Removal, removal_of_grant, whole_record
from bot.workflow.requests.revoke import order_removals

_LEFT = "their Slack account was deactivated"


def hosted_by(office: Office, person: Person) -> list[Request]:
    current = office.store.requests.current(requester=person.id)
    return [request for request in current if request.recipient is Recipient.VISITOR]


def has_just_left(office: Office, person: Person, old: Person | None) -> bool:
    """Someone first seen deactivated may have left years ago, unless their address has access from the bot."""
    if old:
        return old.status in INSIDERS
    own = (address for address, successor in addresses_of(office, person).items() if successor is None)
    return any(office.store.requests.current(principal=address) for address in own)


def offboard(office: Office, person: Person) -> None:
    store = office.store
    journal.record(office, "person.left", f"Slack deactivated {person.name}.", principal=person.principal)
    if person.principal:
        store.people.add_former_address(person.id, person.principal)
    known = addresses_of(office, person)
    own = {address for address, successor in known.items() if successor is None}
    for request in store.requests.open():
        theirs = person.id in request.parties or request.principal in own
        if theirs and request.state is RequestState.WAITING:
            close(office, request, RequestState.CANCELLED, f"{person.name}'s Slack account was deactivated.")
    for address in known:
        order_removals(office, _removals(office, person, address, passed_on=address not in own), None, _LEFT)
    post(office, [ADMINS], Topic.LEAVER, person.id)


def _removals(office: Office, person: Person, address: Principal, *, passed_on: bool) -> list[Removal]:
    """What must go for a leaver. If the address has been passed on, its new holder keeps their own grants."""
    grants = office.store.grants.where(REVOCABLE, principal=address)
    theirs = [one for one in grants if not passed_on or office.request(one.request_id).subject == person.id]
    managed = {slot.door_id for slot in office.store.slots.of(address) if slot.managed}
    if passed_on:
        managed &= {one.door_id for one in theirs} - {one.door_id for one in grants if one not in theirs}
    # A record that was made in Tedee and is still in place is left for an admin to decide on.
    return [
        *(whole_record(office, office.door(door_id), address) for door_id in sorted(managed)),
        *(removal_of_grant(office, grant) for grant in theirs if grant.door_id not in managed),
    ]
