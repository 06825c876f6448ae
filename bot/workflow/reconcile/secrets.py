"""Writing PINs and links. The bot is shown the secret as it does so, and keeps none of it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from bot.access.causes import Because
from bot.access.lifecycle import IN_FORCE
from bot.access.people import Means, Principal
from bot.access.secret import label
from bot.access.terms import Terms
from bot.tedee.client import Receipt, Tedee
from bot.tedee.errors import Conflict, NoRights, Rejected, TedeeError, Unavailable
from bot.tedee.links import Link, Links
from bot.tedee.pins import Pin, Pins
from bot.workflow.budget import OverBudget
from bot.workflow.office import Office
from bot.workflow.reconcile.step import Step, next_step
from bot.workflow.sync.links import read_links
from bot.workflow.sync.pins import note_write, read_pin
from bot.workflow.sync.secrets import as_record


@dataclass
class KeypadPin:
    """Tedee takes a second PIN under one alias, so each write rests on a read of its own."""

    together = False
    _pin: Pin | None = None

    def read(self, office: Office, tedee: Tedee, step: Step) -> frozenset[str]:
        details = read_pin(office, tedee, step.door, step.principal)
        self._pin = details.pin if details else None
        return frozenset()

    def prepare(self, office: Office, tedee: Tedee, step: Step) -> None:
        pass

    def write(self, office: Office, tedee: Tedee, steps: Sequence[Step]) -> dict[Principal, Receipt]:
        [step] = steps
        pins, pin, wanted = tedee.pins(step.door.id), self._pin, step.wanted
        if pin and wanted:
            pins.reschedule(pin, wanted.schedule)
        elif pin:
            pins.delete(pin)
        else:
            assert wanted, "a slot with no PIN that wants none is in place"
            pin = _create_pin(office, pins, step, wanted)
        note_write(office.store, step.door.id)
        record = as_record(pin.id, step.principal, pin.alias, wanted.schedule) if wanted else None
        return {step.principal: Receipt(record, None)}


@dataclass
class AccessLink:
    """One link is the record on each of its doors, so a write to one slot is a write to those that want the same."""

    together = False
    _link: Link | None = None

    def read(self, office: Office, tedee: Tedee, step: Step) -> frozenset[str]:
        self._link = read_links(office, tedee, _organization(step)).get(step.principal)
        return frozenset()

    def prepare(self, office: Office, tedee: Tedee, step: Step) -> None:
        pass

    def write(self, office: Office, tedee: Tedee, steps: Sequence[Step]) -> dict[Principal, Receipt]:
        step, doors = steps[0], frozenset(one.door.id for one in steps)
        links, link, wanted = tedee.links(_organization(step)), self._link, step.wanted
        if wanted is None:
            assert link, "a slot with no link that wants none is in place"
            _take_off(links, link, doors, ours=bool(step.record and step.record.ours))
            return {step.principal: Receipt(None, None)}
        link = _put_on(links, link, doors, wanted, step) if link else _create(links, doors, wanted, step)
        return {step.principal: Receipt(as_record(link.id, step.principal, link.name, link.schedule), None)}


def other_doors(office: Office, step: Step) -> list[Step]:
    """A link's slots at its other doors that wait for the same write."""
    store, secret = office.store, step.principal
    if secret.means is not Means.LINK:
        return []
    door_ids = {
        *store.mirror.doors_of(secret),
        *(grant.door_id for grant in store.grants.where(IN_FORCE, None, secret)),
    }
    others = (next_step(office, door_id, secret) for door_id in sorted(door_ids - {step.door.id}))
    return [one for one in others if not one.in_place and one.is_content_with(step.wanted) and not one.door.obstacle]


def _create_pin(office: Office, pins: Pins, step: Step, wanted: Terms) -> Pin:
    """With the digits that it had before Tedee dropped it, unless those cannot be had again."""
    seeds, secret = office.store.pin_seeds, step.principal
    alias, seed = label(secret, step.holder.name), seeds.get(secret)
    if not (seed and pins.code_of(seed)):
        seeds.put(secret, seed := pins.draw())
    try:
        return pins.create(alias, wanted.schedule, seed).pin
    except Conflict:
        if all(pin.alias != alias for pin in pins.all().pins):  # Otherwise an earlier try has just landed.
            seeds.put(secret, None)
        raise


def _organization(step: Step) -> int:
    if step.door.organization is None:
        raise NoRights(Because.NO_LINKS)
    return step.door.organization


def _create(links: Links, doors: frozenset[int], wanted: Terms, step: Step) -> Link:
    """Its visitor sees the description."""
    description = f"For {step.holder.name}"
    link_id = links.create(label(step.principal, step.holder.name), description, doors, wanted.schedule)
    link = _read_back(links, link_id)
    if not _is_as_asked(link, doors, wanted, step):
        with _in_doubt():
            links.delete(link_id)
        raise Rejected(Because.LINK_DIFFERS)
    return link


def _put_on(links: Links, link: Link, doors: frozenset[int], wanted: Terms, step: Step) -> Link:
    if link.door_ids - doors and not _is_as_asked(link, link.door_ids, wanted, step):
        raise Conflict(Because.LINK_SHARED)
    links.update(link.id, link.door_ids | doors, wanted.schedule)
    written = _read_back(links, link.id)
    if not _is_as_asked(written, link.door_ids | doors, wanted, step):
        raise Unavailable(Because.LINK_DIFFERS)
    return written


def _take_off(links: Links, link: Link, doors: frozenset[int], *, ours: bool) -> None:
    """The times of one that was made in Tedee are not sent, since the bot might spell them otherwise."""
    if link.door_ids <= doors:
        links.delete(link.id)
        return
    links.update(link.id, link.door_ids - doors, link.schedule if ours else None)
    if _read_back(links, link.id).door_ids & doors:
        raise Unavailable(Because.LINK_DIFFERS)


def _is_as_asked(link: Link, doors: frozenset[int], wanted: Terms, step: Step) -> bool:
    times = wanted.schedule
    return link.door_ids == doors and link.schedule.end == times.end and link.schedule.same_from(times, step.now)


def _read_back(links: Links, link_id: str) -> Link:
    """Tedee's documentation spells the list of doors in two ways, so only this shows what it took."""
    with _in_doubt():
        return links.read(link_id)


@contextmanager
def _in_doubt() -> Iterator[None]:
    """After a write, no failure may pass for one that changed nothing."""
    try:
        yield
    except (OverBudget, TedeeError) as error:
        raise Unavailable(Because.NO_ANSWER) from error
