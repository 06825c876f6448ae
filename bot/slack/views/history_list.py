"""The audit log as a list, under the same rule of who may see what as `why`."""

from datetime import datetime

from bot.access.people import Person, Principal
from bot.language import wording
from bot.slack.views.paging import Listing, Row
from bot.store.audit import Event, Selection
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.oversight.addresses import known_as
from bot.workflow.refusals import Refused


def history(office: Office, viewer: Person, key: str, door_id: str) -> Listing:
    """With a door and nobody named, its approvers see everyone, and others see themselves."""
    doors = [office.door(int(door_id))] if door_id else list(office.catalog.doors.values())
    whole_door = bool(door_id) and not key and permissions.oversees(office, viewer, doors[0])
    principal = None
    if not whole_door:
        principal = Principal(key) if key else viewer.principal
        if principal is None:
            raise Refused("Your Slack profile has no email address, so no access is yours.")
        doors = permissions.visible_doors(office, viewer, principal, doors)
    unlimited = not door_id and (principal == viewer.principal or permissions.is_admin(office, viewer))
    holder = office.store.people.holding(principal) if principal and unlimited else None
    principals = known_as(office, principal) if principal else []
    selection = Selection(None if unlimited else [door.id for door in doors], principals, holder.id if holder else None)

    def rows(start: int, end: int) -> list[Row]:
        return [
            _event_row(office, event) for event in office.store.audit.newest(selection, skip=start, take=end - start)
        ]

    about = [office.name(principal)] if principal else []
    if door_id:
        about.append(doors[0].label)
    title = f"History of {' at '.join(about)}"
    return Listing(title, office.store.audit.count(selection), rows, "Nothing has happened yet.", "Newest first.")


def _event_row(office: Office, event: Event) -> Row:
    door = office.catalog.doors.get(event.door_id or 0)
    # An event at no door is shown on the first door's clocks.
    clocks = door or next(iter(office.catalog.present), None)
    zone = clocks.zone if clocks else "UTC"
    where = f" · {door.label}" if door else ""
    return Row(f"{wording.moment(datetime.fromisoformat(event.at), zone)}{where}\n{event.summary}")
