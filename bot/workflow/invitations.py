"""Fetching a secret from Tedee, at the moment that its host's invitation is sent."""

from dataclasses import dataclass

from pydantic import SecretStr

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.access.messages import Message
from bot.access.people import Means, Principal
from bot.language import secret as words
from bot.tedee.client import Tedee
from bot.tedee.errors import TedeeError
from bot.workflow.budget import Budget, OverBudget, Purpose
from bot.workflow.hosting import honoured
from bot.workflow.models import Invitation
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.retrying import Postponed, backoff
from bot.workflow.sync.links import read_links
from bot.workflow.sync.pins import read_pin
from bot.workflow.who import holder_of

# The host hears of a delay once, when it has outlasted this many tries.
_PATIENCE = 2


@dataclass(frozen=True)
class FetchedInvitations:
    _office: Office
    _budget: Budget

    def fetch(self, message: Message, attempts: int) -> Invitation | None:
        """None if it is no longer owed. That is asked again afterwards, since Tedee's answer takes time."""
        office, secret = self._office, Principal(message.subject)
        grants, holder = honoured(office, secret), holder_of(office.store, secret).read_by(message.target)
        if not (grants and holder.is_host(message.target)):
            return None
        door = office.door(grants[0].door_id)
        try:
            with self._budget.calls(Purpose.GRANT, at_least=2) as tedee:
                value = self._ask(tedee, door, secret)
        except OverBudget as error:
            if not attempts:
                tell(
                    office, [message.target], words.delayed(holder, door, Cause(Because.NO_CALLS_LEFT, at=error.until))
                )
            raise Postponed(job=error.until) from error
        except TedeeError as error:
            if attempts == _PATIENCE:
                tell(office, [message.target], words.delayed(holder, door, error.cause))
            raise Postponed(job=office.now() + backoff(attempts)) from error
        if not (grants := honoured(office, secret)):
            return None
        if value is None:  # It is being made anew, or was as the read ended.
            raise Postponed(job=office.now() + backoff(attempts))
        doors, grant = tuple(office.door(one.door_id) for one in grants), grants[0]
        return Invitation(grant.request_id, holder, doors, grant.terms.schedule, office.now(), value.get_secret_value())

    def _ask(self, tedee: Tedee, door: Door, secret: Principal) -> SecretStr | None:
        """The read also shows whether it has been changed in Tedee, which ends its grant."""
        office = self._office
        if secret.means is Means.PIN:
            with office.keypad_locks[door.id]:
                details = read_pin(office, tedee, door, secret)
            return details.code if details else None
        if door.organization is None:
            return None
        with office.link_lock:
            link = read_links(office, tedee, door.organization).get(secret)
        return tedee.links(door.organization).url(link.id) if link else None
