"""A batch's card, and the list of its people."""

from collections.abc import Callable
from dataclasses import dataclass

from bot.access.batches import Miss, awaits
from bot.access.lifecycle import REVOCABLE
from bot.access.people import Person
from bot.access.refusals import Forbidden, Refused
from bot.access.roles import Actor
from bot.access.ticket import Ticket
from bot.workflow import models as m
from bot.workflow.batches.rolls import roll_of
from bot.workflow.office import Office
from bot.workflow.screens.lists import Listing, listing
from bot.workflow.who import members_of, names_of

# Reads one request's card, as a person may see it or for the approvers.
CardOf = Callable[[int, Person | None], m.Card]


def batch_card(office: Office, number: int, card_of: CardOf) -> m.BatchCard:
    store, policy = office.store, office.authority
    with store.snapshot():
        roll = roll_of(office, number)
        open_ = [one.request for one in roll.parts if one.request.is_open]
        deciders = tuple(dict.fromkeys(one for request in open_ for one in policy.named_deciders(request)))
        members = {named: members_of(store, named) for named in {policy.named_deciders(one) for one in open_}}
        among = (one.subject for one in open_ if one.subject in members[policy.named_deciders(one)])
        cards = tuple(card_of(one.request.id, None) for one in roll.waiting)
        return m.BatchCard(roll, cards, deciders, names_of(store, among))


@dataclass(frozen=True)
class BatchLists:
    office: Office
    viewer: Actor
    card_of: CardOf

    def people(self, number: str) -> Listing:
        """Those who need attention come first. Each viewer sees the requests that they could see one by one."""
        office, viewer, policy = self.office, self.viewer, self.office.authority
        roll = roll_of(office, int(number), viewer.id)
        sees_all = roll.is_from(viewer.id) or all(policy.oversees(viewer, door) for door in roll.doors)
        parts = [one for one in roll.parts if sees_all or self._is_involved(one)]
        if not (parts or sees_all):
            raise Refused(Forbidden.NOT_INVOLVED, request_id=roll.batch.id)
        setbacks = {miss.part: miss for miss in roll.setbacks}
        troubled = {one.request.id for one in parts if any(grant.can_be_retried for grant in one.grants)}
        parts.sort(key=lambda one: one.request.id not in setbacks and one.request.id not in troubled)
        items: list[Miss | Ticket] = [*parts, *(roll.left_out if sees_all else ())]

        def row(item: Miss | Ticket) -> m.Row:
            if isinstance(item, Miss):
                return m.LeftOutRow(item)
            request = item.request
            revocable = (item.door_of(grant) for grant in item.grants if grant.state in REVOCABLE)
            return m.PartRow(
                self.card_of(request.id, viewer.person),
                setbacks.get(request.id),
                may_decide=awaits(policy, viewer, request),
                may_cancel=request.is_waiting and viewer.is_party(request),
                may_revoke=any(policy.may_remove(viewer, request, door) for door in revocable),
            )

        return listing(roll, items, row)

    def _is_involved(self, part: Ticket) -> bool:
        policy, viewer, request = self.office.authority, self.viewer, part.request
        decides_a_join = bool(part.doors[0].group) and request.is_waiting and policy.may_decide(viewer, request)
        return decides_a_join or viewer.is_party(request) or all(policy.oversees(viewer, door) for door in part.doors)
