"""People's addresses over time. Tedee knows nothing else of a person, and an address can change hands."""

from dataclasses import replace

from bot.access.people import INSIDERS, Person, Principal
from bot.access.requests import IN_FORCE, REVOCABLE, GrantState
from bot.language import wording
from bot.store.messages import ADMINS, Notice, Topic
from bot.workflow import journal, permissions
from bot.workflow.grants import add_grant
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, redraw_request, tell
from bot.workflow.paths import doors_reached, load_access
from bot.workflow.requests.removal import removal_of_grant
from bot.workflow.requests.revoke import order_removals


def addresses_of(office: Office, person: Person) -> dict[Principal, Person | None]:
    """A person's present and former addresses, each with the active colleague who has it now, if any."""
    known = filter(None, (person.principal, *office.store.people.former_addresses(person.id)))
    return {address: _successor(office, person, address) for address in known}


def known_as(office: Office, principal: Principal) -> list[Principal]:
    """A principal, and the earlier addresses of whoever holds it that nobody else has now."""
    holder = office.store.people.holding(principal)
    earlier = addresses_of(office, holder) if holder else {}
    return list(dict.fromkeys([principal, *(address for address, successor in earlier.items() if successor is None)]))


def made_in_tedee(office: Office, address: Principal) -> list[str]:
    """The doors that an address reaches without the bot: by a record made in Tedee, or through a group."""
    paths = {door_id: load_access(office, door_id, address) for door_id in doors_reached(office, address)}
    return sorted(office.door(door_id).label for door_id, access in paths.items() if access.own.prior or access.groups)


def warn_of_inheritance(office: Office, person: Person, address: Principal) -> None:
    """Tedee knows people by address alone, so a new holder gets whatever was left on it."""
    earlier = [one for one in office.store.people.former_holders(address) if one.id != person.id]
    if earlier and (doors := made_in_tedee(office, address)):
        headline = f"{person.name} now has {address.id}, which was {wording.listed(one.name for one in earlier)}'s"
        journal.record(office, "person.inherited", f"{headline}.", principal=address)
        line = f"Tedee still gives that address access to {wording.listed(doors)}. /access why {address.id} shows how."
        tell(office, [ADMINS], Notice(headline, (line,)))
    for one in earlier:
        redraw(office, Topic.LEAVER, one.id)


def readdress(office: Office, person: Person, old: Principal, new: Principal) -> None:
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
    _tell_of_move(office, person, summary, old, left_behind, grants_moved=bool(moving))


def _tell_of_move(
    office: Office, person: Person, summary: str, old: Principal, left_behind: list[str], *, grants_moved: bool
) -> None:
    lines = []
    if grants_moved:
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


def _successor(office: Office, person: Person, address: Principal) -> Person | None:
    holder = office.store.people.holding(address)
    return holder if holder and holder.id != person.id and holder.status in INSIDERS else None
