"""Reading an organization's links, and which of its doors can have one."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.access.people import Means, Principal
from bot.access.secret import made_in_tedee, tagged
from bot.tedee.client import Tedee
from bot.tedee.errors import MissingScope, NoRights, NotFound, Scope
from bot.tedee.links import Link
from bot.workflow.office import Office
from bot.workflow.sync.secrets import absorb, as_record, discard_twin, expected

_ASK_AGAIN_AFTER = timedelta(hours=1)
_NO_SCOPE = MissingScope(Scope.LINKS).cause


@dataclass
class LinkReader:
    """Where the key may not read links, one call an hour finds out whether that is still so. A restart asks at once."""

    office: Office
    _asked_at: dict[int, datetime] = field(default_factory=dict)

    def read(self, tedee: Tedee, organization: int) -> None:
        office, now, asked_at = self.office, self.office.now(), self._asked_at.get(organization)
        if asked_at is None or not asked_at <= now < asked_at + _ASK_AGAIN_AFTER:
            _read_assignable(office, tedee, organization)
            self._asked_at[organization] = now
        if organization in with_links(office):
            with office.link_lock:
                read_links(office, tedee, organization)


def with_links(office: Office) -> set[int]:
    """The organizations whose links can be read, as far as the bot knows."""
    doors = (door for door in office.catalog.managed if door.no_links != _NO_SCOPE)
    return {door.organization for door in doors if door.organization is not None}


def read_links(office: Office, tedee: Tedee, organization: int) -> dict[Principal, Link]:
    """The caller holds the lock on links."""
    store, links = office.store, tedee.links(organization).all()
    with store.transaction():
        doors = _doors_of(office, organization)
        known = {one.id: one.principal for door in doors for one in store.mirror.records(door.id, Means.LINK).values()}
        found = {known[link.id]: link for link in links if link.id in known}
        for link in (one for one in links if one.id not in known):
            secret, foreign = tagged(Means.LINK, link.name), made_in_tedee(Means.LINK, link.id)
            for door in (one for one in doors if secret in found and one.id in link.door_ids):
                discard_twin(office, door, secret, as_record(link.id, foreign, link.name, link.schedule))
            found[secret if secret and secret not in found else foreign] = link
        first = store.facts.set(f"links_read:{organization}", "yes")
        for door in doors:
            here = {
                secret: as_record(link.id, secret, link.name, link.schedule)
                for secret, link in found.items()
                if door.id in link.door_ids
            }
            absorb(office, door, {*expected(store, door.id, Means.LINK), *here}, here, first=first)
            store.door_log.note_secrets_read(door.id, Means.LINK, office.now())
    return found


def _read_assignable(office: Office, tedee: Tedee, organization: int) -> None:
    try:
        assignable, otherwise = tedee.links(organization).assignable(), Cause(Because.NO_LINKS)
    except (NoRights, NotFound):
        assignable, otherwise = set(), _NO_SCOPE
    with office.store.transaction():
        doors = _doors_of(office, organization)
        office.store.mirror.put_doors(
            replace(one, no_links=None if one.id in assignable else otherwise) for one in doors
        )


def _doors_of(office: Office, organization: int) -> list[Door]:
    return [door for door in office.catalog.present if door.organization == organization]
