"""Lists for admins and approvers: changes made in Tedee, what a leaver still has, and reviews."""

from collections.abc import Iterator

from bot.access.doors import Door
from bot.access.people import Person, Principal, Status
from bot.access.requests import REVOCABLE
from bot.language import wording
from bot.slack.views.access_lists import holder_name
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button
from bot.slack.views.cards import subject_line
from bot.slack.views.paging import Listing, Row, listing
from bot.store.oversight import Change, Review, ReviewItem
from bot.workflow import explain, permissions
from bot.workflow.grants import slot_key
from bot.workflow.office import Office
from bot.workflow.oversight import digest, leavers, review
from bot.workflow.oversight.addresses import addresses_of, made_in_tedee
from bot.workflow.paths import load_access, load_path
from bot.workflow.requests.removal import is_removable


def digest_list(office: Office, viewer: Person, digest_id: str) -> Listing:
    permissions.require_admin(office, viewer)
    found = office.store.changes.in_digest(int(digest_id))

    def row(change: Change) -> Row:
        if answered := digest.outcome(office, change):
            return Row(f"{change.summary}\n{answered}")
        offers = [Button("Keep", Action.KEEP_CHANGE, change.id), Button("Undo", Action.UNDO_CHANGE, change.id)]
        return Row(change.summary, offers if change.door_id else ())

    title = f"{wording.counted(len(found), 'change was', 'changes were')} made in Tedee, outside the bot"
    footnotes = []
    if any(change.door_id for change in found):
        footnotes.append("Each change to a record stands unless an admin undoes it.")
    if not all(change.door_id for change in found):
        footnotes.append("A group's members can only be changed in Tedee.")
    return listing(title, found, row, "None.", " ".join(footnotes))


def leaver_list(office: Office, viewer: Person, person_id: str) -> Listing:
    permissions.require_admin(office, viewer)
    person = office.store.people[person_id]
    if person.status is not Status.DEACTIVATED:
        return listing(f"{person.name} is active in Slack again", [], Row, "Grants that were ended stay ended.")
    rows: list[Row] = []
    for address, successor in addresses_of(office, person).items():
        rows += _passed_on(office, address, successor) if successor else _remains(office, address)
    for request in leavers.hosted_by(office, person):
        if any(grant.state in REVOCABLE for grant in office.store.grants.of_request(request.id)):
            text = f"They host a visitor: {subject_line(office, request)} (request {request.id})."
            rows.append(Row(text, [Button("Revoke", Action.REVOKE, request.id)]))
    rows += _unknowns(office)
    footnote = "The bot cancels their open requests and ends their grants by itself."
    return listing(f"{person.name} has left Slack. What remains:", rows, lambda row: row, "Nothing.", footnote)


def _remains(office: Office, address: Principal) -> Iterator[Row]:
    for door in _live_doors(office, address):
        path = load_path(office, door.id, address)
        if office.store.orders.open_on(door.id, address) and not path.prior:
            yield Row(f"{door.label}: being removed. Tedee has not confirmed yet.")
        else:
            text = f"{door.label}, as {address.id}: {explain.describe_path(office, door, path, office.now())}"
            revoke = Button("Revoke", Action.REVOKE_RECORD, slot_key(door.id, address))
            yield Row(text, [revoke] if is_removable(door, path) else [])
    for group in office.store.mirror.groups_of(address):
        if doors := [door.label for door in _live_doors(office, group)]:
            yield Row(
                f"{office.name(group)} still lets {address.id} into {wording.listed(doors)}. "
                "Take them out of that group in Tedee."
            )


def _live_doors(office: Office, principal: Principal) -> Iterator[Door]:
    """Those on which the principal's own record may still let someone in."""
    mirror = office.store.mirror
    holding = set(mirror.doors_of(principal))
    for door in office.catalog.present:
        record = mirror.record(door.id, principal) if door.id in holding else None
        if record and not record.terms.is_void(office.now()):
            yield door


def _passed_on(office: Office, address: Principal, successor: Person) -> Iterator[Row]:
    if doors := made_in_tedee(office, address):
        yield Row(
            f"{successor.name} now has {address.id}, to which Tedee gives access to {wording.listed(doors)}. "
            f"/access why {address.id} shows how."
        )


def _unknowns(office: Office) -> Iterator[Row]:
    mirror, catalog = office.store.mirror, office.catalog
    doors = [door.label for door in catalog.present if door.obstacle or mirror.read_at(door.id) is None]
    groups = (catalog.groups[group.id] for group in mirror.groups_with_records())
    if unseen := [*doors, *sorted(f"the group {group.name}" for group in groups if not group.readable)]:
        yield Row(f"The bot cannot see everything. Check {wording.listed(unseen, most=10)} in Tedee.")


def review_list(office: Office, viewer: Person, review_id: str) -> Listing:
    found = review.find(office, viewer, int(review_id))
    items = sorted(found.items, key=lambda item: item.outcome is not None)
    state = "" if found.is_open else " is complete"
    title = f"Review {found.id} of {office.door(found.door_id).label}{state}: {review.tally(found)}"
    return listing(title, items, lambda item: _review_row(office, viewer, found, item), "This door has no records.")


def _review_row(office: Office, viewer: Person, found: Review, item: ReviewItem) -> Row:
    door, principal = office.door(found.door_id), item.principal
    name = holder_name(office, principal)
    if item.outcome:
        by = f" by {office.person_name(item.by)}" if item.by else ""
        return Row(f"{name}: {review.OUTCOMES[item.outcome]}{by}.")
    if office.store.orders.open_on(door.id, principal):
        return Row(f"{name}: being removed. Tedee has not confirmed yet.")
    access = load_access(office, door.id, principal)
    lines = [name, explain.describe_path(office, door, access.own, office.now()), review.age(office, door, access.own)]
    # This key has the shape of a slot's, with the review's id in place of the door's.
    offers = [Button("Keep", Action.KEEP_ACCESS, slot_key(found.id, principal))]
    if is_removable(door, access.own):
        offers.append(Button("Revoke", Action.REVOKE_RECORD, slot_key(door.id, principal), "danger"))
        if flags := ", ".join(review.flags(office, door, access)):
            lines.append(f"⚠️ {flags}")
    else:
        lines.append("This is the door's owner or the bot's own account, which can only be changed in Tedee.")
    if not review.may_review(office, viewer.id, principal):
        lines.append("This is your own access, so someone else reviews it.")
        offers = []
    return Row("\n".join(filter(None, lines)), offers)
