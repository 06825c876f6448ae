"""`access-bot who`."""

from datetime import datetime

import click

from bot.access.people import Principal
from bot.access.refusals import Cannot, Refused
from bot.language import secret, wording
from bot.language.causes import obstacle
from bot.language.grammar.verbs import Line, read_who
from bot.language.grammar.words import split
from bot.operate.stored import stored_office
from bot.operate.terminal import print_json, print_lines
from bot.slack.views.rows import described, holder_name
from bot.store.store import Store
from bot.workflow.models import Standing
from bot.workflow.screens.lists import standing
from bot.workflow.screens.ordering import holders_by_name


@click.command()
@click.argument("question", nargs=-1, required=True, metavar="DOOR [users|groups] [TEXT]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def who(question: tuple[str, ...], as_json: bool) -> None:
    """List the people and groups on a door, as /access who does."""
    with stored_office() as office, office.store.snapshot():
        store, now = office.store, office.now()
        asked = read_who(Line(split(" ".join(question))[0], "", office.catalog, now))
        if asked is None:
            raise click.UsageError("Name one door.")
        door, read_at = asked.door, store.mirror.read_at(asked.door.id)
        if read_at is None:
            raise Refused(Cannot.DOOR_UNREAD, door=door)
        found = [
            standing(store, door, Principal(key), "") for _, key in holders_by_name(store, door, asked.kind, asked.text)
        ]
        unreadable = store.mirror.unreadable(door.id)
        missing = f"{wording.counted(unreadable, 'record')} could not be read." if unreadable else ""
        notes = list(filter(None, (obstacle(door), missing, secret.unseen(door))))
        if as_json:
            holders = [_as_json(store, one, now) for one in found]
            print_json({"door": door.label, "door_id": door.id, "read_at": read_at, "holders": holders, "notes": notes})
            return
    for one in found:
        print_lines(holder_name(one))
        print_lines(described(one, now), indent="    ")
    source = wording.footer(wording.zone_name(door.zone), f"read from Tedee {wording.age(now - read_at)} ago")
    print_lines(*(() if found else ("Nobody matches.",)), *notes, source)


def _as_json(store: Store, held: Standing, now: datetime) -> dict[str, object]:
    own = held.own
    return {
        "principal": own.principal.key,
        "name": held.holder.name,
        "kind": own.principal.means if own.principal.is_secret else "group" if own.principal.is_group else "user",
        "level": own.level.label,
        "pending": bool(own.record and own.record.pending),
        "requests": [grant.request_id for grant in own.in_force],
        "members": None if held.members is None else sorted(one.id for one in store.mirror.members(own.principal)),
        "text": described(held, now),
    }
