"""Finding people in a Tedee organization, which is all that its groups can take."""

from collections.abc import Collection

from bot.access.people import Group, Principal
from bot.tedee.client import Tedee
from bot.tedee.organization import Organization, User
from bot.workflow.office import Office
from bot.workflow.outbox import redraw_card


def find_users(office: Office, organization: Organization, people: Collection[Principal]) -> dict[Principal, User]:
    """Those of them who are in it. Only those whose number has not been seen lately cost a call."""
    recent = office.store.users.recent(organization.id, office.now())
    known = {one: User(one.id, one.id, recent[one]) for one in people if recent.get(one) is not None}
    return known | _look_up(office, organization, [one for one in people if one not in known])


def look_up_joiners(office: Office, tedee: Tedee, group: Group) -> None:
    """So that the card of a waiting request can say who would be invited."""
    if group.organization is None:
        return
    recent = office.store.users.recent(group.organization, office.now())
    waiting = [one for one in office.store.requests.open() if group.door_id in one.ask.doors]
    unknown = {one.principal for one in waiting} - recent.keys()
    found = _look_up(office, tedee.organization(group.organization), unknown)
    for request in (one for one in waiting if one.principal in unknown - found.keys()):
        redraw_card(office, request)


def _look_up(office: Office, organization: Organization, people: Collection[Principal]) -> dict[Principal, User]:
    found = {Principal(email): user for email, user in organization.look_up([one.id for one in people]).items()}
    # Someone who has not accepted their invitation is looked up again, since that is what may have changed.
    settled = (one for one in people if not (one in found and found[one].pending))
    office.store.users.note(
        organization.id, {one: found[one].number if one in found else None for one in settled}, office.now()
    )
    return found
