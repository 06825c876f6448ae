"""The Tedee scopes that only some features need. Reading can show that one is missing, but never that writing works."""

from collections.abc import Callable, Iterator
from math import ceil

from bot.access.doors import Door
from bot.access.policy import Policy
from bot.access.schedule import DAY
from bot.language.openings import too_short
from bot.operate.doctor.finding import Finding, Status
from bot.tedee.client import Tedee
from bot.tedee.errors import MissingScope, Scope, TedeeError

_UNLOCKS = {
    Scope.GROUPS: "joining, leaving and managing groups",
    Scope.LINKS: "links for visitors",
    Scope.PINS: "keypad PINs, and also lets the key delete devices",
    Scope.ACTIVITY: "the door log",
}
_UNTRIED = "Only a first use can show that the key has it."


def check_extras(tedee: Tedee, doors: list[Door]) -> Iterator[Finding]:
    organization = next((door.organization for door in doors if door.organization is not None), None)
    yield _finding(Scope.GROUPS, _UNTRIED)
    if organization is None:
        yield _finding(Scope.LINKS, "No door is in an organization, which links need.")
    else:
        yield _tried(Scope.LINKS, tedee.links(organization).all, f"Links can be read. {_UNTRIED}")
    has_keypad = any(door.takes_pins for door in doors)
    yield _finding(Scope.PINS, _UNTRIED if has_keypad else "No lock has both a keypad and a bridge, which PINs need.")
    if doors:
        yield _tried(Scope.ACTIVITY, lambda: tedee.activity(doors[0].id), "The key has it.")
    else:
        yield _finding(Scope.ACTIVITY, _UNTRIED)


def check_log(days: int, policy: Policy) -> Iterator[Finding]:
    for rule, looks_back in policy.looking_past(DAY * days):
        fix = f"Set ACCESS_LOG_DAYS to {ceil(looks_back / DAY)} or more."
        yield Finding(Status.WARNING, "Policy", too_short(rule, DAY * days), fix)


def _tried(scope: Scope, read: Callable[[], object], success: str) -> Finding:
    try:
        read()
    except MissingScope:
        return _finding(
            scope, "The key lacks it.", f"To use this, make a key in the Tedee Portal that has {scope} too."
        )
    except TedeeError as error:
        return _finding(scope, f"It could not be checked. {error}")
    return _finding(scope, success)


def _finding(scope: Scope, found: str, fix: str = "") -> Finding:
    return Finding(Status.OPTIONAL, f"Tedee scope {scope}", f"optional. It allows {_UNLOCKS[scope]}. {found}", fix)
