"""What the self-test reads before it writes: whether the address may be used, and what reading alone settles."""

from collections.abc import Collection, Iterator

import click

from bot.access.doors import Door, Record
from bot.access.lifecycle import UNFINISHED
from bot.access.people import Principal
from bot.access.terms import Level
from bot.access.trial import is_trial
from bot.language.causes import obstacle
from bot.operate.selftest.answers import Answer, Question, Verdict, in_words, ok
from bot.store.store import Store
from bot.tedee.client import Devices, Listing, Tedee
from bot.tedee.errors import TedeeError
from bot.workflow.paths import load_access

_CHOOSE_ANOTHER = "Choose another address or another door."


def require_stranger(tedee: Tedee, door: Door, listing: Listing, person: Principal) -> None:
    """A direct record hides every group, so even one that never opens would shut a member out."""
    if door.obstacle:
        raise click.ClickException(obstacle(door))
    own = listing.records.get(person)
    if (own and not is_trial(own.terms)) or person in map(Principal.person, listing.unreadable_names):
        raise click.ClickException(
            f"That address already has access to {door.label}, or a record there. {_CHOOSE_ANOTHER}"
        )
    for record in listing.records.values():
        if record.principal.is_group and person.id in _members(tedee, door, record):
            raise click.ClickException(f"That address already has access through {record.name}. {_CHOOSE_ANOTHER}")


def require_nothing_planned(store: Store, door: Door, person: Principal) -> None:
    """The bot writes some grants only when they start, so Tedee does not show them yet."""
    waiting = any(door.id in request.ask.doors for request in store.requests.waiting_for(person))
    if waiting or store.grants.where(UNFINISHED, door.id, person) or load_access(store, door.id, person).groups:
        raise click.ClickException(f"That address already has access to {door.label}, or has asked. {_CHOOSE_ANOTHER}")


def read_answers(
    devices: Devices, door: Door, listing: Listing, account: str | None
) -> Iterator[tuple[Question, Answer]]:
    yield Question.ACCOUNT, _own_record(door, listing, account)
    if devices.passed_over:
        yield Question.SWITCH, Answer(Verdict.WARNING, "No. Tedee does not list a Switch's records.")
    elif any(one.remote_only for one in devices.doors):
        yield Question.SWITCH, ok("Its records are listed.")
    else:
        yield Question.SWITCH, Answer(Verdict.OPEN, "The account has no Switch.")


def _own_record(door: Door, listing: Listing, account: str | None) -> Answer:
    peers = [one for one, record in listing.records.items() if record.terms.level is door.own_level]
    if account and Principal(account) in peers:
        return ok("That of TEDEE_ACCOUNT_EMAIL, which has the account's level.")
    if account:
        return Answer(Verdict.WARNING, "TEDEE_ACCOUNT_EMAIL has no record at the account's level. Check it.")
    if len(peers) == 1 and not peers[0].is_group:
        return ok("The only Owner." if door.own_level is Level.OWNER else "The only Admin.")
    return Answer(Verdict.WARNING, "It cannot be told at this door. Set TEDEE_ACCOUNT_EMAIL.")


def _members(tedee: Tedee, door: Door, group: Record) -> Collection[str]:
    try:
        if door.organization is not None:
            return tedee.organization(door.organization).members(group.principal.id)
        cause = "The door is in no organization."
    except TedeeError as error:
        cause = in_words(error)
    raise click.ClickException(
        f"The members of {group.name} cannot be read, so that address may already have access. {cause} "
        "Try again, or choose a door with no groups."
    )
