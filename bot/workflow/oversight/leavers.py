"""Following Slack's people: someone is deactivated, or their address changes."""

from dataclasses import replace

from bot.access import wording
from bot.access.people import Person, Principal, Status
from bot.access.requests import IN_FORCE, REVOCABLE, GrantState, Recipient, Request, RequestState
from bot.store.messages import ADMINS, Notice, Topic
from bot.workflow import journal, permissions
from bot.workflow.grants import add_grant
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, redraw_request, tell
from bot.workflow.paths import doors_reached, load_access
from bot.workflow.requests.decide import close
from bot.workflow.requests.revoke import Removal, order_removals, removal_of_grant, whole_record

_LEFT = "their Slack account was deactivated"
# Another workspace decides what an outsider's address is, so nothing may follow from it.
_INSIDERS = (Status.MEMBER, Status.GUEST)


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
        if person.status in _INSIDERS:
            _follow_insider(office, person, old)
        elif person.status is Status.DEACTIVATED and _has_just_left(office, person, old):
            _offboard(office, person)
        return person


def addresses(office: Office, person: Person) -> dict[Principal, Person | None]:
    """A person's present and former addresses, each with the active colleague who has it now, if any."""
    known = filter(None, (person.principal, *office.store.people.former_addresses(person.id)))
    return {address: _successor(office, person, address) for address in known}


def known_as(office: Office, principal: Principal) -> list[Principal]:
    """A principal, and the earlier addresses of whoever holds it that nobody else has now."""
    holder = office.store.people.holding(principal)
    earlier = addresses(office, holder) if holder else {}
    return list(dict.fromkeys([principal, *(address for address, successor in earlier.items() if successor is None)]))


def hosted_by(office: Office, person: Person) -> list[Request]:
    current = office.store.requests.current(requester=person.id)
    return [request for request in current if request.recipient is Recipient.VISITOR]


def made_in_tedee(office: Office, address: Principal) -> list[str]:
    """The doors that an address reaches without the bot: by a record made in Tedee, or through a group."""
    paths = {door_id: load_access(office, door_id, address) for door_id in doors_reached(office, address)}
    return sorted(office.door(door_id).label for door_id, access in paths.items() if access.own.prior or access.groups)


def _completed(person: Person, old: Person) -> Person:
    """A deactivation carries few fields, and some workspaces rewrite a leaver's address."""
    emails = (old.email, person.email) if person.status is Status.DEACTIVATED else (person.email, old.email)
    name = old.name if person.name == person.id else person.name
    return replace(person, email=next(filter(None, emails), None), name=name, updated=person.updated or old.updated)


def _successor(office: Office, person: Person, address: Principal) -> Person | None:
    holder = office.store.people.holding(address)
    return holder if holder and holder.id != person.id and holder.status in _INSIDERS else None


def _has_just_left(office: Office, person: Person, old: Person | None) -> bool:
    """Someone first seen deactivated may have left years ago, unless their address has access from the bot."""
    if old:
        return old.status in _INSIDERS
    own = (address for address, successor in addresses(office, person).items() if successor is None)
    return any(office.store.requests.current(principal=address) for address in own)


def _follow_insider(office: Office, person: Person, old: Person | None) -> None:
    if old and old.status is Status.DEACTIVATED:
        journal.record(office, "person.returned", f"Slack reactivated {person.name}.", principal=person.principal)
        redraw(office, Topic.LEAVER, person.id)
    before = old.principal if old and old.status is not Status.OUTSIDER else None
    if person.principal and person.principal != before:
        _warn_of_inheritance(office, person, person.principal)
        if before:
            _readdress(office, person, before, person.principal)


def _warn_of_inheritance(office: Office, person: Person, address: Principal) -> None:
    """Tedee knows people by address alone, so a new holder gets whatever was left on it."""
    earlier = [one for one in office.store.people.former_holders(address) if one.id != person.id]
    if earlier and (doors := made_in_tedee(office, address)):
        headline = f"{person.name} now has {address.id}, which was {wording.listed(one.name for one in earlier)}'s"
        journal.record(office, "person.inherited", f"{headline}.", principal=address)
        line = f"Tedee still gives that address access to {wording.listed(doors)}. /access why {address.id} shows how."
        tell(office, [ADMINS], Notice(headline, (line,)))
    for one in earlier:
        redraw(office, Topic.LEAVER, one.id)


def _offboard(office: Office, person: Person) -> None:
    store = office.store
    journal.record(office, "person.left", f"Slack deactivated {person.name}.", principal=person.principal)
    if person.principal:
        store.people.add_former_address(person.id, person.principal)
    known = addresses(office, person)
    own = {address for address, successor in known.items() if successor is None}
    for request in store.requests.open():
        theirs = person.id in (request.requester, request.subject) or request.principal in own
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


def _readdress(office: Office, person: Person, old: Principal, new: Principal) -> None:
    """Move a person's requests and grants, since the old address may be given to someone else."""
    store = office.store
    store.people.add_former_address(person.id, old)
    summary = f"{person.name}'s address in Slack changed from {old.id} to {new.id}"
    for address in (old, new):
        journal.record(office, "person.readdressed", f"{summary}.", principal=address)
    left_behind = made_in_tedee(office, old)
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
    lines = []
    if moving:
        lines.append("Access given through the bot moves to the new address.")
    if left_behind:
        lines.append(
            f"Records and group memberships made in Tedee stay with {old.id}, and whoever has that address, "
            f"until an admin changes them. That is for {wording.listed(left_behind)}."
        )
    if lines:
        tell(office, [ADMINS], Notice(summary, tuple(lines)))
        if not permissions.is_admin(office, person):
            tell(office, [person.id], Notice(summary, tuple(lines)))
