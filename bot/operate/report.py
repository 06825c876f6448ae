"""`access-bot report`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from datetime import datetime, timedelta

import click

from bot.access.doors import terms_of
from bot.access.inquiry import Inquiry, Origins, Question
from bot.access.names import fold
from bot.access.people import Holder
from bot.access.priority import Path
from bot.access.requests import Grant
from bot.access.terms import Terms
from bot.language import secret, why, wording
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
    blank = Entry(door=door.label, door_id=door.id, read_at=found.read_at).noting(stale, secret.unseen(door))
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
    # For someone whom no record lets in yet, it is the path that will.
    coming = (one for one in (access.own, *access.groups) if one.grants or one.membership)
    path = access.winner or next(coming, access.own)
    return replace(
        blank,
        level=explained.answer.level or _UNKNOWN,
        opens_now=explained.answer.opens,
        times="; ".join(dict.fromkeys(_times(path, question))),
        path=f"Group {path.name}" if path.principal.is_group else "Direct",
        reason="; ".join(dict.fromkeys(_reasons(path, asked.origins))),
        details=" ".join(map(str, explained.paths)),
    ).noting(*doubts_on(asked, access))


def _times(path: Path, question: Question) -> Iterator[str]:
    def said(terms: Terms) -> str:
        return wording.schedule(terms.schedule, question.door.zone, question.now, wording.Style.FULL)

    approved = [*(grant.terms for grant in path.in_force), *filter(None, [path.prior])]
    yield from map(said, approved or filter(None, [terms_of(path.record)]))
    yield from (f"in the group {said(grant.terms)}" for grant in _joins(path))


def _reasons(path: Path, origins: Origins) -> list[str]:
    """Why a person is in a group says more than why the group has the door."""
    grants = (*_joins(path), *path.in_force)
    reasons = [origins.requests[grant.request_id].reason for grant in grants]
    return [*reasons, "Set up in Tedee"] if path.prior and not _joins(path) else reasons


def _joins(path: Path) -> list[Grant]:
    """The grants that a membership rests on. One that was made in Tedee outlasts them."""
    return path.membership.in_force if path.membership and not path.membership.prior else []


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
