"""`access-bot report`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from datetime import datetime, timedelta

import click

from bot.access.inquiry import Inquiry
from bot.access.names import fold
from bot.access.people import Holder
from bot.access.priority import Path
from bot.language import why, wording
from bot.language.causes import obstacle
from bot.language.why.notes import doubts_on
from bot.operate import export
from bot.operate.stored import stored_office
from bot.operate.terminal import one_line
from bot.workflow.screens.census import Census, census

# A serving bot reads each door of a very large office more often than this.
_STALE_AFTER = timedelta(hours=2)
_UNKNOWN = "Unknown"


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One row. One with no person stands for people whom the bot cannot see."""

    person: str | None = None
    email: str | None = None
    slack: str | None = None
    door: str
    door_id: int
    level: str = _UNKNOWN
    opens_now: bool | None = None
    times: str | None = None
    path: str | None = None
    reason: str | None = None
    details: str | None = None
    read_at: datetime | None
    notes: str = ""

    def noting(self, *notes: str) -> "Entry":
        return replace(self, notes=" ".join(filter(None, (*notes, self.notes))))


@click.command()
@export.format_option
def report(form: str) -> None:
    """Write every person's access to every door to standard output."""
    with stored_office() as office:
        doors, now = office.catalog.present, office.now()
        if not doors:
            raise click.ClickException("The bot knows of no doors yet, so all access is unknown.")
        entries = (entry for door in doors for entry in _entries(census(office.store, door, now), now))
        rows = map(_for_spreadsheet if form == "csv" else vars, entries)
        export.write(form, [field.name for field in fields(Entry)], rows)


def _entries(found: Census, now: datetime) -> Iterator[Entry]:
    door, age = found.door, now - (found.read_at or now)
    stale = f"This may be out of date: Tedee was last read {wording.age(age)} ago." if age > _STALE_AFTER else ""
    blank = Entry(door=door.label, door_id=door.id, read_at=found.read_at).noting(stale)
    people: list[Entry] = []
    for asked, holders in found.cohorts:
        shared = _access(blank, asked)
        people += (_of_person(shared, holder) for holder in holders)
    yield from sorted(people, key=lambda entry: (fold(entry.person or ""), entry.email or ""))
    if found.read_at is None:
        yield blank.noting("This door has not been read from Tedee yet.", obstacle(door))
    for group in found.unread:
        yield replace(blank, path=f"Group {group.name}").noting("The bot cannot read who is in this group.")
    if found.unreadable:
        yield blank.noting(f"{wording.counted(found.unreadable, 'record')} on this door could not be read.")


def _access(blank: Entry, asked: Inquiry) -> Entry:
    question, access = asked.question, asked.question.access
    if access is None:
        return blank
    explained = why.explain(asked, with_week=False)
    # A grant that has no record yet is the only path of someone who has no other.
    path = access.winner or next((one for one in (access.own, *access.groups) if one.grants), access.own)
    layers = [*(grant.terms for grant in path.in_force), *filter(None, [path.prior])]
    held = layers or ([path.record.terms] if path.record else [])
    times = (wording.schedule(one.schedule, question.door.zone, question.now, wording.Style.FULL) for one in held)
    return replace(
        blank,
        level=explained.answer.level or _UNKNOWN,
        opens_now=explained.answer.opens,
        times="; ".join(dict.fromkeys(times)),
        path=f"Group {path.name}" if path.principal.is_group else "Direct",
        reason="; ".join(dict.fromkeys(_reasons(asked, path))),
        details=" ".join(map(str, explained.paths)),
    ).noting(*doubts_on(asked, access))


def _reasons(asked: Inquiry, path: Path) -> Iterator[str]:
    yield from (asked.origins.requests[grant.request_id].reason for grant in path.in_force)
    if path.prior:
        yield "Set up in Tedee"


def _of_person(entry: Entry, holder: Holder) -> Entry:
    slack = holder.person.status.name.lower() if holder.person else None
    if holder.principal.is_secret:
        host = f"Hosted by {holder.host.name}." if holder.host else ""
        return replace(entry, person=holder.name, slack=slack, path=wording.noun(holder.principal)).noting(host)
    return replace(entry, person=holder.name, email=holder.principal.id, slack=slack)


def _for_spreadsheet(entry: Entry) -> dict[str, object]:
    """Much of Europe splits cells at semicolons and line ends, quoted or not, so no formula may follow one."""
    row = vars(entry) | {
        "opens_now": {True: "yes", False: "no", None: "unknown"}[entry.opens_now],
        "read_at": entry.read_at and entry.read_at.isoformat(timespec="seconds"),
    }
    return {
        name: re.sub(r';(?=[\s"]*[-=+@＝＋－＠])', ",", one_line(cell)) if isinstance(cell, str) else cell
        for name, cell in row.items()
    }
