"""What a grant can be written as. Each way says only how it is read and written: the reconciler does the rest."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Protocol

from bot.access.people import Means, Principal
from bot.tedee.client import Receipt, Tedee
from bot.tedee.errors import TedeeError, Unavailable
from bot.workflow.office import Office
from bot.workflow.paths import groups_on
from bot.workflow.reconcile.memberships import Memberships
from bot.workflow.reconcile.secrets import AccessLink, KeypadPin
from bot.workflow.reconcile.step import Step
from bot.workflow.sync.members import read_members
from bot.workflow.sync.observe import read_door


class Way(Protocol):
    # Whether one call can write many slots of a door, so that all which are due are written together.
    together: bool

    def read(self, office: Office, tedee: Tedee, step: Step) -> frozenset[str]:
        """Bring the mirror up to date for this door. Returns the ids of the records that could not be read."""

    def prepare(self, office: Office, tedee: Tedee, step: Step) -> None:
        """Read whatever else the plan for this slot rests on."""

    def write(self, office: Office, tedee: Tedee, steps: Sequence[Step]) -> Mapping[Principal, Receipt | TedeeError]:
        """The outcome for the first slot, and for each other that was tried."""


class Records:
    together = False

    def read(self, office: Office, tedee: Tedee, step: Step) -> frozenset[str]:
        return read_door(office, tedee, step.door.id)

    def prepare(self, office: Office, tedee: Tedee, step: Step) -> None:
        if step.access.own.grants and not step.principal.is_group:
            for group in (one for one in groups_on(office.store, step.door.id) if one.readable is None):
                with suppress(Unavailable):  # Not knowing who is in a group stops nobody's grant.
                    read_members(office, tedee, group)

    def write(self, office: Office, tedee: Tedee, steps: Sequence[Step]) -> dict[Principal, Receipt]:
        [step] = steps
        if step.record and step.wanted:
            return {step.principal: tedee.update(step.door.id, step.record, step.wanted)}
        if step.record:
            return {step.principal: tedee.delete(step.door.id, step.record)}
        assert step.wanted, "a slot with no record that wants none is in place"
        return {step.principal: tedee.create(step.door.id, step.principal, step.wanted)}


def way_of(step: Step) -> Way:
    if step.principal.is_secret:
        return KeypadPin() if step.principal.means is Means.PIN else AccessLink()
    return Memberships() if step.door.group else Records()
