"""Checks of what the doors hold: records that the bot cannot understand, and its own account's."""

from collections.abc import Iterator, Mapping

from bot.access.catalog import Catalog
from bot.access.people import Principal
from bot.access.terms import Level
from bot.language import wording
from bot.operate.doctor.finding import Finding, Status
from bot.tedee.client import Listing


def check_records(listings: Mapping[str, Listing]) -> Iterator[Finding]:
    """`listings` are by the door's label."""
    unknown = [
        f"{record.name} at {door}"
        for door, listing in listings.items()
        for record in listing.records.values()
        if record.terms.level is Level.UNKNOWN
    ]
    if unknown:
        text = f"the level of {wording.listed(unknown, most=10)} is unknown. The bot can revoke it, but not change it."
        yield Finding(Status.WARNING, "Tedee records", text, "Make it Guest or Admin in the Tedee app, or revoke it.")
    if unreadable := [f"{name} at {door}" for door, listing in listings.items() for name in listing.unreadable_names]:
        text = f"the bot cannot read, and so cannot list or revoke, {wording.listed(unreadable, most=10)}."
        yield Finding(Status.WARNING, "Tedee records", text, "Remove each in the Tedee app, or set it up afresh there.")


def check_account(email: str | None, catalog: Catalog, listings: Mapping[str, Listing]) -> Iterator[Finding]:
    """Tedee's replies do not say which record is the account's own."""
    fix = "Set TEDEE_ACCOUNT_EMAIL to the address of the Tedee account that the key belongs to."
    if email is None:
        if others := [door.label for door in catalog.present if door.own_level is not Level.OWNER]:
            text = f"it does not own {wording.listed(others, most=10)}, so the bot may not know its own record there."
            yield Finding(Status.WARNING, "Tedee account", text, fix)
    elif listings and not any(Principal.person(email) in listing.records for listing in listings.values()):
        yield Finding(Status.WARNING, "Tedee account", f"{email} has no record on the doors that were read.", fix)
