"""Lists of access and requests: a person's, a door's, and those that wait for the viewer."""

from bot.access.doors import Door
from bot.access.names import fold
from bot.access.people import Person, Principal, Status
from bot.access.requests import IN_FORCE, REVOCABLE, Request, RequestState
from bot.language import wording
from bot.language.causes import obstacle
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, shorten
from bot.slack.views.cards import decision_buttons, progress, retry_buttons, subject_line
from bot.slack.views.paging import Listing, Row, listing
from bot.store.oversight import Review
from bot.workflow import explain, permissions
from bot.workflow.grants import slot_key
from bot.workflow.office import Office
from bot.workflow.oversight import review
from bot.workflow.paths import doors_reached, holders_of, load_path
from bot.workflow.refusals import Refused
from bot.workflow.requests.decide import standing
from bot.workflow.requests.removal import is_removable

_MARKS = {True: "🟢", False: "⚪", None: "❔"}
# The card and `why` have all of it.
_REASON_IN_A_LIST = 300


def every_door(office: Office, viewer: Person, key: str) -> Listing:
    """One line for each door, those with a path first."""
    principal = Principal(key)
    reached = doors_reached(office, principal)
    doors = permissions.visible_doors(office, viewer, principal, office.catalog.present)
    doors = sorted(doors, key=lambda door: door.id not in reached)
    title = f"Every door for {office.name(principal)}"
    return listing(
        title,
        doors,
        lambda door: _door_row(office, principal, door),
        "The bot knows of no doors yet.",
        _freshness(office),
    )


def doors_of(office: Office, viewer: Person, key: str) -> Listing:
    principal = Principal(key)
    doors = _doors_of(office, viewer, principal)
    return listing(
        "Doors", doors, lambda door: _door_row(office, principal, door), _no_doors(office), _freshness(office)
    )


def requests_of(office: Office, viewer: Person, key: str) -> Listing:
    requests = _requests_of(office, viewer, Principal(key))
    return listing("Requests", requests, lambda request: _request_row(office, viewer, request), "No open requests.")


def access_of(office: Office, viewer: Person, key: str) -> Listing:
    principal = Principal(key)
    items: list[Door | Request] = [*_doors_of(office, viewer, principal), *_requests_of(office, viewer, principal)]

    def row(item: Door | Request) -> Row:
        return _door_row(office, principal, item) if isinstance(item, Door) else _request_row(office, viewer, item)

    title = f"Access and requests of {office.name(principal)}"
    return listing(title, items, row, f"{_no_doors(office)} No open requests.", _freshness(office))


def on_door(office: Office, viewer: Person, door_id: str, kind: str, text: str) -> Listing:
    door = office.door(int(door_id))
    permissions.require_overseer(office, viewer, door)
    read_at = office.store.mirror.read_at(door.id)
    if read_at is None:
        raise Refused(
            f"Who can open {door.label} is unknown. {obstacle(door) or 'It has not been read from Tedee yet.'}"
        )
    holders = (one for one in holders_of(office, door.id) if kind in ("", "groups" if one.is_group else "users"))
    names = sorted((fold(office.full_name(one)), one) for one in holders)
    found = [one for name, one in names if text in name.removeprefix("the group ")]
    admin = permissions.is_admin(office, viewer)

    def row(principal: Principal) -> Row:
        path, key = load_path(office, door.id, principal), slot_key(door.id, principal)
        offers = [Button("Change", Action.CHANGE_RECORD, key)] if admin and path.prior else []
        offers.append(Button("Revoke", Action.REVOKE_RECORD, key))
        described = explain.describe_path(office, door, path, office.now())
        return Row(f"{holder_name(office, principal)}\n{described}", offers if is_removable(door, path) else ())

    footnote = f"Read from Tedee {wording.age(office.now() - read_at)} ago. {obstacle(door) or ''}".strip()
    return listing(f"Who can open {door.label}", found, row, "Nobody matches.", footnote)


def holder_name(office: Office, principal: Principal) -> str:
    if not principal.is_group:
        return office.full_name(principal)
    readable = office.catalog.groups[principal.id].readable
    size = wording.counted(len(office.store.mirror.members(principal)), "member") if readable else "members unknown"
    return f"{office.name(principal)} (group, {size})"


def pending(office: Office, viewer: Person) -> Listing:
    undecided = (one for one in office.store.requests.open() if viewer.id not in one.approved_by)
    requests = [one for one in undecided if permissions.may_decide(office, viewer, one)]
    reviews = [
        one for one in office.store.reviews.open() if permissions.oversees(office, viewer, office.door(one.door_id))
    ]
    items: list[Request | Review] = [*requests, *reviews]

    def row(item: Request | Review) -> Row:
        if isinstance(item, Review):
            text = f"Review {item.id} of {office.door(item.door_id).label}: {review.tally(item)}."
            return Row(text, [Button("Open", Action.OPEN_REVIEW, item.id)])
        return Row(_request_text(office, item), [*decision_buttons(item), Button("Details", Action.DETAILS, item.id)])

    return listing("Waiting for you", items, row, "Nothing waits for you.")


def _doors_of(office: Office, viewer: Person, principal: Principal) -> list[Door]:
    reached = doors_reached(office, principal)
    visible = permissions.visible_doors(office, viewer, principal, office.catalog.present)
    return [door for door in visible if door.id in reached]


def _requests_of(office: Office, viewer: Person, principal: Principal) -> list[Request]:
    """One's own list also has what one asked for on behalf of others."""
    if principal == viewer.principal:
        return office.store.requests.current(principal=principal, requester=viewer.id)[::-1]
    doors = permissions.visible_doors(office, viewer, principal, list(office.catalog.doors.values()))
    visible = {door.id for door in doors}
    newest_first = reversed(office.store.requests.current(principal=principal))
    return [request for request in newest_first if visible.issuperset(request.ask.doors)]


def _door_row(office: Office, principal: Principal, door: Door) -> Row:
    answer = explain.answer(office, principal, door)
    text = f"{_MARKS[answer.opens]} {answer.headline} {answer.outlook}".strip()
    return Row(text, [Button("Why", Action.WHY, slot_key(door.id, principal))])


def _request_text(office: Office, request: Request) -> str:
    grants = office.store.grants.of_request(request.id)
    if grants:
        granted = (wording.terms(grant.terms, grant.terms.schedule.zone, office.now()) for grant in grants)
        asked = "; ".join(dict.fromkeys(granted))
    else:
        asked = wording.asked(request.ask, office.doors_of(request), office.now())
    lines = [
        f"Request {request.id}: {subject_line(office, request)}",
        f"{asked}. “{shorten(request.reason, _REASON_IN_A_LIST)}”",
    ]
    return "\n".join([*lines, standing(office, request), *(progress(office, grant) for grant in grants)])


def _request_row(office: Office, viewer: Person, request: Request) -> Row:
    grants = office.store.grants.of_request(request.id)
    live = [grant for grant in grants if grant.state in IN_FORCE and viewer.status is Status.MEMBER]
    offered = {
        Action.CANCEL: request.state is RequestState.WAITING and permissions.is_party(viewer, request),
        Action.EXTEND: any(grant.terms.schedule.end for grant in live),
        Action.CHANGE: bool(live),
        Action.REVOKE: any(grant.state in REVOCABLE for grant in grants)
        and bool(permissions.revocable_doors(office, viewer, request)),
    }
    offers = [Button(action.title(), action, request.id) for action, shown in offered.items() if shown]
    return Row(_request_text(office, request), [*retry_buttons(request, grants), *offers])


def _no_doors(office: Office) -> str:
    unread = len(office.catalog.present) - office.store.mirror.doors_read()
    if unread <= 0:
        return "No doors."
    return f"No doors so far; {wording.counted(unread, 'door has', 'doors have')} not been read yet."


def _freshness(office: Office) -> str:
    oldest = office.store.mirror.oldest_read()
    return f"The oldest of this was read from Tedee {wording.age(office.now() - oldest)} ago." if oldest else ""
