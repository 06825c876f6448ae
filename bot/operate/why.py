"""`access-bot why`."""

from dataclasses import asdict
from datetime import datetime

import click

from bot.access.doors import Door
from bot.access.people import Principal
from bot.language.grammar.commands import Line, read_why
from bot.language.grammar.words import split
from bot.language.why import Explanation, explain
from bot.operate.stored import stored_office
from bot.operate.terminal import print_json, print_lines
from bot.workflow.screens.why import inquiry
from bot.workflow.who import address_meant


@click.command()
@click.argument("question", nargs=-1, required=True, metavar="WHO [DOOR] [at DATE TIME]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def why(question: tuple[str, ...], as_json: bool) -> None:
    """Explain someone's access, as /access why does. WHO is an email address, or group NAME."""
    with stored_office() as office:
        now = office.now()
        asked = read_why(Line(split(" ".join(question))[0], "", office.catalog, now))
        if not isinstance(asked.who, Principal):
            raise click.UsageError("Start with an email address, or with group NAME.")
        who = address_meant(office.store, asked.who)
        doors = [asked.door] if asked.door else office.catalog.present
        if not doors:
            raise click.ClickException("The bot knows of no doors yet, so this access is unknown.")
        with office.store.snapshot():
            answers = {door: explain(inquiry(office.store, who, door, now, asked.at, asked.until)) for door in doors}
    if as_json:
        found = [_as_json(who, door, asked.at or now, one) for door, one in answers.items()]
        print_json(found[0] if asked.door else found)
        return
    for one in answers.values():
        details = [*map(str, one.paths), *one.notes, *one.week, one.source] if asked.door else []
        print_lines(f"{one.answer.headline} {one.answer.outlook}".strip(), *details)


def _as_json(who: Principal, door: Door, at: datetime, explanation: Explanation) -> dict[str, object]:
    parts = asdict(explanation)
    return {"principal": who.key, "door": door.label, "door_id": door.id, "at": at, **parts.pop("answer"), **parts}
