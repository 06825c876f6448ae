"""/my/deviceactivity: what happened at one door, newest first."""

from datetime import UTC, datetime

from bot.sandbox.server import HttpResponse
from bot.sandbox.tedee.app import user_id
from bot.sandbox.tedee.doorstep import Doorstep, Event
from bot.sandbox.tedee.query import Query
from bot.sandbox.tedee.record import ADMIN, OWNER
from bot.sandbox.tedee.replies import HttpError, wrapped

_MOST = 200


def list_activity(app: Doorstep, query: Query) -> HttpResponse:
    door, size = app.doors.get(query.positive("deviceId", 0)), query.positive("elements", _MOST)
    if door is None:
        raise HttpError(404, "Device not found.")
    if size > _MOST:
        raise HttpError(400, f"elements must be {_MOST} or less.")
    now, before, kept = app.clock(), _instant(query.text("lastElemDate")), app.reading.activity_kept
    events = [
        event
        for event in app.events
        if event.door == door.id
        and (event.arrives is not None and event.arrives <= now)
        and (before is None or event.at < before)
        and (kept is None or event.at > now - kept)
        and (door.own_level in (ADMIN, OWNER) or event.email in (None, app.account_email))
    ]
    events.sort(key=lambda event: event.at, reverse=True)
    return wrapped([_listed(app, event) for event in events[:size]])


def _instant(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text.upper()).replace(tzinfo=UTC) if text else None
    except ValueError:
        raise HttpError(400, "lastElemDate must be a timestamp.") from None


def _listed(app: Doorstep, event: Event) -> dict[str, object]:
    known: dict[str, object] = {}
    if event.email:
        known |= {"userId": user_id(event.email), app.reading.user_name_field: app.name_of(event.email)}
    if app.reading.activity_names_secrets:
        known |= {"pinAlias": event.pin_alias, "accessLinkName": event.link_name}
    return {
        "id": event.id,
        "deviceId": event.door,
        "event": event.code,
        "date": event.at.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="milliseconds"),
        "source": int(event.email is not None),
        **known,
    }
