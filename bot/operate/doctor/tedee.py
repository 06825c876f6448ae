"""Checks of the Tedee side: the key and its scopes, the doors, the policy's names, the call budget and the clock."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.catalog import Catalog
from bot.access.doors import Door, zone_named
from bot.access.people import Group
from bot.access.rulebook import Rulebook
from bot.language import wording
from bot.language.rules import mismatch
from bot.operate.doctor.extras import check_extras, check_log
from bot.operate.doctor.finding import Finding, Status
from bot.operate.doctor.records import check_account, check_records
from bot.settings import Settings
from bot.tedee.client import Listing, Tedee
from bot.tedee.errors import NoRights, RateLimited, TedeeError, Unauthorized
from bot.workflow.clock import TOLERANCE
from bot.workflow.office import Office
from bot.workflow.sync import capacity

_NEW_KEY = (
    "Make a personal access key in the Tedee Portal with Device.Read, DeviceShare.ReadWrite and Organization.Read."
)
# These calls come out of the same hourly limit as those of a bot that is serving.
_MOST_DOORS_READ = 20


def check_tedee(
    settings: Settings, tedee: Tedee, office: Office | None, clock: Callable[[], datetime]
) -> Iterator[Finding]:
    """`office` is what the bot has stored, if it has run before."""
    leads: list[timedelta] = []
    listening = replace(tedee, heard_time=lambda at: leads.append(clock() - at) if at else None)
    yield from _check_contents(settings, listening, office, clock())
    if leads:
        yield _check_clock(min(leads, key=abs))


def _check_contents(settings: Settings, tedee: Tedee, office: Office | None, now: datetime) -> Iterator[Finding]:
    try:
        devices = tedee.devices(now)
    except TedeeError as error:
        yield _failure("Tedee key", error, "Device.Read")
        return
    catalog = Catalog([replace(door, fallback_zone=settings.access_time_zone) for door in devices.doors])
    yield Finding(Status.OK, "Tedee key", f"works, and sees {wording.counted(len(catalog.present), 'door')}.")
    if not settings.tedee_personal_key:
        yield Finding(Status.WARNING, "Tedee key", "an OAuth token lasts four hours at most.", _NEW_KEY)
    yield from _check_rights(catalog)
    yield from _check_doors(tedee, catalog, settings.tedee_account_email)
    yield from _check_switches(devices.passed_over)
    groups: list[Group] = []
    try:
        groups = [group for organization in tedee.organizations() for group in tedee.groups(organization)]
        yield _check_groups(catalog, groups)
    except TedeeError as error:
        yield _failure("Tedee groups", error, "Organization.Read")
    yield from check_extras(tedee, catalog.managed)
    yield from _check_zones(catalog)
    rulebook = Rulebook(settings.policy(), Catalog(catalog.present, groups), office.bindings if office else {})
    for problem in rulebook.problems:
        yield Finding(Status.FAILED, "Policy", mismatch(problem), f"Edit {settings.access_policy}.")
    if not rulebook.problems:
        rules = wording.counted(len(rulebook.policy.rules), "rule")
        yield Finding(
            Status.OK, "Policy", f"{rules}, and every door named exists." if settings.access_policy else "the default."
        )
    yield from check_log(settings.access_log_days, rulebook.policy)
    if office and office.catalog.present:
        yield _check_budget(capacity.measure(office))
    else:  # Until a sync has shown which groups hold access, any of them may.
        yield _check_budget(
            capacity.Load(len(catalog.present), len(groups), len(groups), door_log=bool(settings.access_log_days))
        )


def _check_rights(catalog: Catalog) -> Iterator[Finding]:
    managed = catalog.managed
    if others := [door.label for door in catalog.present if door.obstacle]:
        text = f"the account cannot manage {wording.listed(others, most=10)}."
        fix = "Make it an Admin of each, with no time limits."
        yield Finding(Status.WARNING if managed else Status.FAILED, "Doors", text, fix)
    elif not managed:
        fix = "Use the key of an account that owns or administers the locks."
        yield Finding(Status.FAILED, "Doors", "the account has none.", fix)


def _check_doors(tedee: Tedee, catalog: Catalog, account_email: str | None) -> Iterator[Finding]:
    managed = catalog.managed
    listings: dict[str, Listing] = {}
    try:
        for door in managed[:_MOST_DOORS_READ]:
            listings[door.label] = tedee.records(door.id)
    except TedeeError as error:
        yield _failure("Tedee records", error, "DeviceShare.ReadWrite")
    else:
        if managed:
            read = " and read" if len(listings) == len(managed) else f", and the first {len(listings)} were read"
            text = f"{len(managed)} can be managed{read}. Only a first grant can show that writing works."
            yield Finding(Status.OK, "Doors", text)
    yield from check_records(listings)
    yield from check_account(account_email, catalog, listings)


def _check_switches(passed_over: list[Door]) -> Iterator[Finding]:
    if passed_over:
        names = wording.listed((switch.name for switch in passed_over), most=10)
        text = f"Tedee does not list who has access to {names}, so the bot cannot grant or revoke it."
        yield Finding(Status.WARNING, "Switches", text, "Manage that access in the Tedee app, for leavers too.")


def _check_clock(lead: timedelta) -> Finding:
    if abs(lead) <= TOLERANCE:
        return Finding(Status.OK, "Clock", "agrees with Tedee's.")
    gap = wording.duration(timedelta(minutes=round(abs(lead) / timedelta(minutes=1))))
    text = f"this machine's is {gap} {'ahead of' if lead > timedelta(0) else 'behind'} Tedee's."
    return Finding(Status.WARNING, "Clock", text, "Set it right, and turn on time synchronization (NTP).")


def _check_groups(catalog: Catalog, groups: list[Group]) -> Finding:
    seen = {group.organization for group in groups}
    in_organizations = [door for door in catalog.present if door.organization is not None]
    if blind := [door.label for door in in_organizations if door.organization not in seen]:
        fix = "If their organization has groups, make the account one of its admins."
        return Finding(Status.WARNING, "Tedee groups", f"none can be seen for {wording.listed(blind, most=10)}.", fix)
    return Finding(Status.OK, "Tedee groups", f"{len(groups)} found.")


def _check_zones(catalog: Catalog) -> Iterator[Finding]:
    odd = [door for door in catalog.present if not zone_named(door.reported_zone)]
    for door in odd:
        fix = "Set the door's zone in Tedee, or ACCESS_TIME_ZONE to the office's, such as Europe/Warsaw."
        yield Finding(Status.WARNING if door.known_zone else Status.FAILED, "Time zones", wording.zone_note(door), fix)
    if catalog.present and not odd:
        yield Finding(Status.OK, "Time zones", f"{wording.listed(sorted({door.zone for door in catalog.present}))}.")


def _check_budget(load: capacity.Load) -> Finding:
    text = (
        f"a sync takes {load.round_cost} calls and comes every {wording.duration(load.round_interval)}. "
        f"{wording.counted(load.daily_grants, 'grant is', 'grants are')} rewritten daily."
    )
    if not load.near_limit:
        return Finding(Status.OK, "Call budget", text)
    fix = "Give repeating hours to groups instead of people, or split the doors over Tedee accounts with a bot each."
    return Finding(Status.WARNING, "Call budget", f"{text} That is near or past what 700 calls an hour allow.", fix)


def _failure(subject: str, error: TedeeError, scope: str) -> Finding:
    if isinstance(error, NoRights):
        return Finding(Status.FAILED, subject, f"the key lacks the scope {scope}.", _NEW_KEY)
    if isinstance(error, Unauthorized):
        return Finding(Status.FAILED, subject, "Tedee does not accept it. It may have expired.", _NEW_KEY)
    if isinstance(error, RateLimited):
        return Finding(Status.FAILED, subject, str(error), f"Try again in {wording.duration(error.wait)}.")
    return Finding(Status.FAILED, subject, str(error), "Check the network and TEDEE_API_URL, and try again later.")
