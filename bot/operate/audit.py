"""`access-bot audit export` and `access-bot audit verify`."""

import json
import re
from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime

import click

from bot.access.catalog import Catalog
from bot.access.names import fold
from bot.access.oversight import Tenure
from bot.access.people import Principal
from bot.access.schedule import DAY
from bot.language import wording
from bot.language.grammar.subjects import looks_like_who, read_door, whos_at
from bot.language.grammar.words import split
from bot.operate import export
from bot.operate.stored import stored_office
from bot.store.audit import BrokenChain, Event, Head, Selection
from bot.workflow.who import holder_of, known_as

COLUMNS = ("id", "at", "kind", "actor", "door_id", "door", "principal", "request_id", "summary", "detail", "hash")
_DATE = click.DateTime(["%Y-%m-%d"])


@click.group()
def audit() -> None:
    """Export or verify the audit log."""


@audit.command("export")
@export.format_option
@click.option("--since", type=_DATE, help="The first day, in UTC.")
@click.option("--until", type=_DATE, help="The last day, in UTC.")
@click.option("--door", help="A door's name or id.")
@click.option("--person", help="An email address, or group NAME: events about them or by them.")
def audit_export(
    form: str, since: datetime | None, until: datetime | None, door: str | None, person: str | None
) -> None:
    """Write the audit log to standard output, oldest first."""
    if since and until and until < since:
        raise click.UsageError("--until is before --since.")
    with stored_office() as office:
        holder = None if person is None else holder_of(office.store, _principal(person, office.catalog))
        selection = Selection(
            doors=None if door is None else [_door_id(door, office.catalog)],
            tenures=[Tenure(address) for address in known_as(office.store, holder)] if holder else [],
            actor=holder.person.id if holder and holder.person else None,
            since=since.replace(tzinfo=UTC) if since else None,
            until=until.replace(tzinfo=UTC) + DAY if until and until.date() < date.max else None,
        )
        export.write(form, COLUMNS, _rows(office.catalog, office.store.audit.stream(selection), form))


def _rows(catalog: Catalog, events: Iterable[Event], form: str) -> Iterator[dict[str, object]]:
    labels: dict[int | None, str] = {door.id: door.label for door in catalog.doors.values()}
    for event in events:
        detail = event.detail if form == "csv" else json.loads(event.detail)
        yield {**event._asdict(), "detail": detail, "door": labels.get(event.door_id)}


def _principal(text: str, catalog: Catalog) -> Principal:
    words = split(text)[0]
    if looks_like_who(words):
        for who, rest in whos_at(words, catalog):
            if isinstance(who, Principal) and not rest:
                return who
    raise click.BadParameter("give one email address, or group NAME.", param_hint="--person")


def _door_id(text: str, catalog: Catalog) -> int:
    """A door that has left Tedee still has a history, so its name counts where no present door has it."""
    if text.isdecimal() and int(text) in catalog.doors:
        return int(text)
    namesakes = [door for door in catalog.doors.values() if fold(door.name) == fold(text)]
    return namesakes[0].id if len(namesakes) == 1 else read_door(split(text)[0], catalog).id


def _head(text: str) -> Head:
    if match := re.fullmatch("([1-9][0-9]*):([0-9a-f]{64})", text.strip().lower()):
        return Head(int(match[1]), match[2])
    raise ValueError("a head looks like NUMBER:HASH, as the bot posts it.")


@audit.command("verify")
@click.option("--head", "heads", multiple=True, type=_head, metavar="NUMBER:HASH", help="A head that the bot posted.")
def audit_verify(heads: tuple[Head, ...]) -> None:
    """Check that no event was edited, removed or reordered."""
    with stored_office() as office:
        try:
            head = office.store.audit.verify(heads)
        except BrokenChain as broken:
            raise click.ClickException(str(broken)) from None
    click.echo(f"The audit log is intact: {wording.counted(head.id, 'event')}. Its head is {head}")
