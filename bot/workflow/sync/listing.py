"""Listing a door's records. An account that has lost its rights is shown only itself and the owner."""

from collections.abc import Mapping
from datetime import datetime

from bot.access.causes import Because
from bot.access.doors import Door, Record
from bot.access.messages import Notice
from bot.access.people import Principal
from bot.access.terms import Level
from bot.language.causes import said
from bot.tedee.client import Listing, Tedee
from bot.tedee.errors import NoRights, NotFound
from bot.workflow.office import Office
from bot.workflow.paths import ACCOUNT
from bot.workflow.planning import replan_door
from bot.workflow.sync.doors import cut_alarm, refresh_doors


def whole_listing(office: Office, tedee: Tedee, door_id: int) -> Listing:
    """Raises for one that may be cut, since being absent from that proves nothing."""
    try:
        listing = tedee.records(door_id)
    except (NoRights, NotFound):
        _require_rights(office, tedee, door_id)
        raise
    store, door = office.store, office.door(door_id)
    owners = [record.principal for record in listing.records.values() if record.terms.level is Level.OWNER]
    others = [record for record in listing.records.values() if record.terms.level is not Level.OWNER]
    known = store.mirror.records(door_id) if len(others) <= 1 else {}
    doubted = {
        principal
        for principal, slot in store.slots.on_door(door_id).items()
        if slot.attempts and not principal.is_secret
    }
    cut = len(others) == 1 and bool(known) and _is_demoted(door, others[0], known, office.account, office.now())
    if door.obstacle or cut or (len(others) <= 1 and {*known, *doubted} - listing.records.keys()):
        _require_rights(office, tedee, door_id)
    if cut:
        error = NoRights(Because.LIST_CUT)
        lines = (said(error.cause, door), "Until it is an Admin there again, the bot cannot give or remove access.")
        cut_alarm(door).sound(office, Notice(f"The bot cannot see all of {door.label}", lines))
        raise error
    if cut_alarm(door).clear(office):
        replan_door(office, door_id)
    if office.account is None and door.own_level is Level.OWNER and len(owners) == 1:
        store.facts.set(ACCOUNT, owners[0].key)
    return listing


def _is_demoted(
    door: Door, lone: Record, known: Mapping[Principal, Record], account: str | None, now: datetime
) -> bool:
    """Whether the one record beside the owner's is the account's own, without its rights. The door list can lag."""
    if lone.terms.rank_at(now).level is Level.ADMIN:
        return False
    if account:
        return lone.principal.key == account
    level_before = known[lone.principal].terms.level if lone.principal in known else None
    return level_before is Level.OWNER if door.own_level is Level.OWNER else level_before is not Level.GUEST


def _require_rights(office: Office, tedee: Tedee, door_id: int) -> None:
    refresh_doors(office, tedee)
    if obstacle := office.door(door_id).obstacle:
        raise NoRights(obstacle.kind)
