"""One click for a whole batch. It becomes an errand for each part that the actor could have clicked on by itself."""

from collections.abc import Callable
from dataclasses import replace

from bot.access.batches import TAKES_AWAY, Batch, Crowd, Decision, Errand, Roll, Verb, applies, awaits
from bot.access.gate.changes import Approve, Cancel, Change, Deny, Extend, Retry, RevokeLine, SignOff
from bot.access.people import Person
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Request
from bot.access.roles import Actor, Authority
from bot.access.ticket import Ticket
from bot.language.mistakes import field_of
from bot.workflow.batches import errands
from bot.workflow.batches.rolls import lines_of, roll_of
from bot.workflow.office import Office
from bot.workflow.verbs import try_out
from bot.workflow.who import actor_of

# For each verb, the refusal of someone who may not use it, and that of a batch that gives it nothing to do.
_REFUSALS: dict[Verb, tuple[Forbidden, Cannot]] = {
    Approve: (Forbidden.NOT_DECIDER, Cannot.NOBODY_WAITS),
    Deny: (Forbidden.NOT_DECIDER, Cannot.NOBODY_WAITS),
    SignOff: (Forbidden.NOT_DECIDER, Cannot.NO_SIGN_OFF_DUE),
    Cancel: (Forbidden.NOT_PARTY, Cannot.NOBODY_WAITS),
    RevokeLine: (Forbidden.NOT_REVOKER, Cannot.NOTHING_TO_REVOKE),
    Retry: (Forbidden.NOT_INVOLVED, Cannot.NOBODY_WAITS),
    Extend: (Forbidden.NOT_INVOLVED, Cannot.NOBODY_HAS_IT),
}


def decide(office: Office, actor: Person, number: int, verb: Verb, each: Callable[[Request], Decision | None]) -> None:
    """`each` gives the change for one part, if there is one. A refusal is raised if that is all that came of it."""
    store = office.store
    with store.transaction():
        roll = roll_of(office, number)
        parts = [one.request for one in reach(office, roll, actor, verb)]
        seen, numbers = store.fences.newest_id(), [part.id for part in parts]
        queue = [Errand(0, number, change, seen, part) for part in parts if (change := each(part))]
        for first in queue[:1]:
            _check_entries(office, first.change)
        if verb in TAKES_AWAY:  # What is taken back before its turn is not done at all.
            store.errands.strike(number, (Approve, Retry), numbers)
        if roll.unfiled:  # Only cancelling gets this far.
            errands.abandon(office, number, Cannot.CANCELLED_FIRST)
        batch = store.batches[number]
        store.batches.swap(batch, batch.without_misses(numbers))
        outcomes = errands.begin(office, number, queue)
        fruitless = all(outcomes) and not store.errands.first(number)
    if fruitless and outcomes and outcomes[0]:
        raise outcomes[0]


def extension(office: Office, change: Extend) -> tuple[Batch, list[Extend]]:
    """A new batch that extends the one that `change` names, for everyone who still has the access."""
    with office.store.snapshot():
        roll = roll_of(office, change.request_id)
        heads = [one.request for one in reach(office, roll, change.actor, Extend)]
    was, crowd = roll.batch, Crowd(tuple(dict.fromkeys(one.principal for one in heads)))
    batch = Batch(0, change.actor.id, office.now(), was.doors, change.reason or was.reason, crowd, was.id)
    return batch, [replace(change, request_id=one.id) for one in heads]


def reach(office: Office, roll: Roll, person: Person, verb: Verb) -> list[Ticket]:
    """The requests that this person's click is for. The gate still judges each. Raises if there is nothing to do."""
    actor, policy, number = actor_of(office.store, person), office.authority, roll.batch.id
    forbidden, pointless = _REFUSALS[verb]
    tickets = lines_of(office, roll) if verb in (RevokeLine, Extend) else roll.parts
    theirs = [one for one in tickets if _may(policy, actor, roll, verb, one)]
    # An approval that waits its turn is as good as given, for whoever wants to take it back.
    due = [one for one in theirs if applies(verb, one) or (verb is RevokeLine and one.request.id in roll.queued)]
    if verb is Cancel and roll.is_from(actor.id) and roll.unfiled:
        return due
    own = (one for one in tickets if applies(verb, one) and actor.has_stake(one.request))
    if not due and forbidden is Forbidden.NOT_DECIDER and any(own):
        raise Refused(Forbidden.OWN_REQUEST)
    if tickets and not theirs:
        mine = [one.request.id for one in tickets if actor.is_subject(one.request)]
        if mine and forbidden is not Forbidden.NOT_DECIDER:
            raise Refused(Cannot.ONE_OF_MANY, request_id=mine[0])
        raise Refused(forbidden, request_id=number)
    if roll.unfiled:  # Nobody decides for people who are not on the card yet.
        raise Refused(Cannot.STILL_FILING, request_id=number)
    if not due:
        raise Refused(pointless, request_id=number)
    if verb is Approve and not any(awaits(policy, actor, one.request) for one in due):
        raise Refused(Cannot.APPROVED_BY_YOU, request_id=number)
    return due


def _check_entries(office: Office, change: Change) -> None:
    """A mistake in the form is the same for everyone, and belongs beside its field."""
    entered = change.narrowed if isinstance(change, Approve) else isinstance(change, Deny | RevokeLine)
    verdict = try_out(office, change) if entered else None
    if isinstance(verdict, Refused) and field_of(verdict) in ("reason", "when", "end", "days"):
        raise verdict


def _may(policy: Authority, actor: Actor, roll: Roll, verb: Verb, ticket: Ticket) -> bool:
    """Someone who is merely among the people acts on their own request, not through the batch."""
    request, asked = ticket.request, roll.is_from(actor.id)
    if verb is Cancel:
        return asked
    if verb is RevokeLine:
        removable = (door for door in ticket.doors if policy.may_remove(actor, request, door))
        return any(asked or policy.oversees(actor, door) for door in removable)
    if verb in (Retry, Extend):
        return asked or all(policy.oversees(actor, door) for door in ticket.doors)
    return policy.may_decide(actor, replace(request, escalated=True) if verb is SignOff else request)
