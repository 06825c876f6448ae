"""Lists for admins and approvers: changes made in Tedee, what a leaver still has, and reviews."""

from collections.abc import Iterator

from bot.access import wording
from bot.access.people import Person, Principal, Status
from bot.access.requests import REVOCABLE
from bot.slack.views.access_lists import holder_name
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button
from bot.slack.views.cards import subject_line
from bot.slack.views.paging import Listing, Row, listing
from bot.store.oversight import Change, ReviewItem
from bot.workflow import changes, explain, leavers, permissions, review
from bot.workflow.grants import slot_key
from bot.workflow.office import Office
from bot.workflow.paths import load_access, load_path
from bot.workflow.revoke import is_removable


def digest(office: Office, viewer: Person, digest_id: str) -> Listing:
    permissions.require_admin(office, viewer)
    found = office.store.changes.in_digest(int(digest_id))

    def row(change: Change) -> Row:
        if answered := changes.outcome(office, change):
            return Row(f"{change.summary}\n{answered}")
        offers = [Button("Keep", Action.KEEP_CHANGE, change.id), Button("Undo", Action.UNDO_CHANGE, change.id)]
        return Row(change.summary, offers if change.door_id else ())

    title = f"{wording.counted(len(found), 'change was', 'changes were')} made in Tedee, outside the bot"
    return listing(title, found, row, "None.", "Each stands unless an admin undoes it.")


def leaver(office: Office, viewer: Person, person_id: str) -> Listing:
    permissions.require_admin(office, viewer)
    person = office.store.people[person_id]
    if person.status is not Status.DEACTIVATED:
        return listing(f"{person.name} is active in Slack again", [], Row, "Grants that were ended stay ended.")
    rows = [row for address in leavers.addresses(office, person) for row in _remains(office, address)]
    for request in leavers.hosted_by(office, person):
        if any(grant.state in REVOCABLE for grant in office.store.grants.of_request(request.id)):
            text = f"They host a visitor: {subject_line(office, request)} (request {request.id})."
            rows.append(Row(text, [Button("Revoke", Action.REVOKE, request.id)]))
    footnote = "The bot cancels their open requests and ends their grants by itself."
    return listing(f"{person.name} has left Slack. What remains:", rows, lambda row: row, "Nothing.", footnote)


def _remains(office: Office, address: Principal) -> Iterator[Row]:
    mirror, now = office.store.mirror, office.now()
    for door in map(office.door, mirror.doors_of(address)):
        path = load_path(office, door.id, address)
        if office.store.orders.open_on(door.id, address) and not path.prior:
            yield Row(f"{door.label}: being removed. Tedee has not confirmed yet.")
        else:
            offers = [Button("Revoke", Action.REVOKE_RECORD, slot_key(door.id, address))] * is_removable(door, path)
            yield Row(f"{door.label}, as {address.id}: {explain.describe_path(office, door, path, now)}", offers)
    for group in mirror.groups_of(address):
        if doors := sorted(office.door(door_id).label for door_id in mirror.doors_of(group)):
            yield Row(
                f"{office.name(group)} still lets {address.id} into {wording.listed(doors)}. "
                "Take them out of that group in Tedee."
            )


def review_list(office: Office, viewer: Person, review_id: str) -> Listing:
    found = review.find(office, viewer, int(review_id))
    door, now = office.door(found.door_id), office.now()

    def row(item: ReviewItem) -> Row:
        principal, name = item.principal, holder_name(office, item.principal)
        if item.outcome:
            by = f" by {office.person_name(item.by)}" if item.by else ""
            return Row(f"{name}: {review.OUTCOMES[item.outcome]}{by}.")
        if office.store.orders.open_on(door.id, principal):
            return Row(f"{name}: being removed. Tedee has not confirmed yet.")
        access = load_access(office, door.id, principal)
        since, flags = (office.store.mirror.first_seen(door.id, principal), list(review.flags(office, door, access)))
        lines = [name, explain.describe_path(office, door, access.own, now)]
        lines += [f"Age: {wording.age(now - since)}, counted from when the bot first saw it."] if since else []
        lines += [f"⚠️ {', '.join(flags)}"] if flags else []
        if not review.may_review(office, viewer.id, principal):
            return Row("\n".join([*lines, "This is your own access, so someone else reviews it."]))
        offers = [Button("Keep", Action.KEEP_ACCESS, slot_key(found.id, principal))]
        offers += [Button("Revoke", Action.REVOKE_RECORD, slot_key(door.id, principal), "danger")] * is_removable(
            door, access.own
        )
        return Row("\n".join(lines), offers)

    items = sorted(found.items, key=lambda item: item.outcome is not None)
    title = f"Review {found.id} of {door.label}{'' if found.is_open else ' is complete'}: {review.tally(found)}"
    return listing(title, items, row, "This door has no records.")
