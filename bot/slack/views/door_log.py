"""The door log's two lists: openings, and access that seems unused."""

from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.schedule import Span, instant
from bot.access.slots import slot_key
from bot.language import openings, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button
from bot.slack.views.rows import Line, described, holder_name
from bot.workflow import models as m


def title(subject: m.OfLog, catalog: Catalog, now: datetime) -> str:
    zone = next((door.zone for door in (subject.door, *catalog.present) if door), "UTC")
    parts = [
        "Door log",
        f"for {subject.name}" if subject.name else "",
        f"at {subject.door.label}" if subject.door else "",
    ]
    text = " ".join(filter(None, parts))
    if subject.period is None:
        return text
    return f"{text}, {wording.period(Span(*(instant(edge, zone) for edge in subject.period)), zone, now)}"


def footnote(subject: m.OfLog, now: datetime) -> str:
    if subject.refused:
        source = "the bot's Tedee key needs the scope DeviceActivity.Read"
    elif subject.read_at:
        source = f"read from Tedee {wording.age(now - subject.read_at)} ago"
    else:
        source = "not all of it has been read from Tedee yet"
    offline = wording.listed((door.label for door in subject.offline), most=5)
    others = ", your visitors' and your doors'" if subject.oversees else " and your visitors'"
    parts = (
        f"you see your own openings{others}" if subject.partial else "",
        f"kept for {wording.duration(subject.kept_for)}",
        source,
        f"offline, so openings may come late: {offline}" if offline else "",
    )
    return " · ".join(filter(None, parts))


def opening(row: m.OpeningRow, now: datetime) -> Line:
    entry, door = row.entry, row.door
    text = f"{openings.happened(entry, row.person, row.via)} {openings.basis(entry, row.via, row.reason)}"
    return Line(f"{wording.moment(entry.opening.at, door.zone, now)} · {door.label}\n{text.strip()}")


def unused(row: m.UnusedRow, now: datetime) -> Line:
    standing, name = row.standing, holder_name(row.standing)
    if standing.being_removed:
        return Line(f"{name}: being removed. Tedee has not confirmed yet.")
    lines = (name, described(standing, now), openings.last_used(row.usage, standing.door, now))
    revoke = Button("Revoke", Action.REVOKE_RECORD, slot_key(standing.door.id, standing.holder.principal), "danger")
    return Line("\n".join(filter(None, lines)), [revoke], standing.holder.person)
