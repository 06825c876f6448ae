"""Finding whose account opened a door. Only a user's profile shows their id, so the likeliest are asked for first."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

from bot.access.causes import Because
from bot.access.doors import Door
from bot.access.openings import Opening
from bot.access.people import Principal
from bot.access.schedule import DAY
from bot.tedee.errors import NoRights, NotFound, Unavailable
from bot.tedee.organization import Organization, User
from bot.workflow.office import Office
from bot.workflow.paths import groups_on


def identify(office: Office, organization: Organization, door: Door, opening: Opening) -> None:
    """Store the address that has the opening's account now, if there is one to be found."""
    accounts, now = office.store.accounts, office.now()
    known = accounts.known(organization.id, now - DAY)
    with _if_tedee_tells():
        for user in chain(_namesakes(organization, opening), _with_access(office, organization, door)):
            if not user.number or user.pending or known.get(user.number, opening.account) != opening.account:
                continue
            if user.number not in known:
                known[user.number] = _user_id(organization, user.number)
            accounts.put(organization.id, user.number, Principal(user.email), known[user.number], now)
            if known[user.number] == opening.account:
                return


def _namesakes(organization: Organization, opening: Opening) -> Iterator[User]:
    """A name only says whose profile to read first."""
    with _if_tedee_tells():
        yield from organization.users(opening.user_name[:100]) if opening.user_name else ()


def _with_access(office: Office, organization: Organization, door: Door) -> Iterator[User]:
    """Those who have a way to the door, then those who once had."""
    with _if_tedee_tells():
        yield from organization.with_records(door.id)
    for group in groups_on(office.store, door.id):
        with _if_tedee_tells():
            yield from organization.members(group.id).values()
    if earlier := office.store.history.ever_reaching(door.id) - office.store.accounts.identified():
        with _if_tedee_tells():
            yield from organization.look_up([one.id for one in earlier]).values()


def _user_id(organization: Organization, number: int) -> int | None:
    try:
        return organization.user_id(number)
    except NotFound:
        return None


@contextmanager
def _if_tedee_tells() -> Iterator[None]:
    """Asking again would not change a refusal, or a reply in a shape that the bot does not know."""
    try:
        yield
    except (NoRights, NotFound):
        pass
    except Unavailable as error:
        if error.cause.kind is not Because.UNREADABLE_REPLY:
            raise
