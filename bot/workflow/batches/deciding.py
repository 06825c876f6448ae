"""One click for a whole batch. It becomes an errand for each part that the actor could have clicked on by itself."""

from collections.abc import Callable
from dataclasses import replace

from bot.access.batches import TAKES_AWAY, Batch, Crowd, Decision, Errand, Roll, applies, awaits
from bot.access.gate.changes import Approve, Cancel, Deny, Extend, File, Retry, RevokeLine, SignOff
from bot.access.people import Person
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import When
from bot.access.roles import Actor, Authority
from bot.access.ticket import Ticket
from bot.workflow.batches import errands
from bot.workflow.batches.rolls import lines_of, roll_of
from bot.workflow.office import Office
from bot.workflow.who import actor_of

Verb = type[Decision | Extend]

_NOT_THEIRS: dict[Verb, Forbidden] = {
    Cancel: Forbidden.NOT_PARTY,
    RevokeLine: Forbidden.NOT_REVOKER,
    Retry: Forbidden.NOT_INVOLVED,
    Extend: Forbidden.NOT_INVOLVED,
}
_NOTHING_TO_DO: dict[Verb, Cannot] = {
    SignOff: Cannot.NO_SIGN_OFF_DUE,
    RevokeLine: Cannot.NOTHING_TO_REVOKE,
    Retry: Cannot.NOTHING_TO_RETRY,
    Extend: Cannot.NOT_IN_FORCE,
}


def decide(office: Office, change: Decision) -> Refused | None:
    """`change` names the batch. Returns the refusal if that is all that has come of it."""
    store, number, verb = office.store, change.request_id, type(change)
    with store.snapshot():
        roll, seen = roll_of(office, number), store.fences.newest_id()
        parts = [one.request for one in reach(office, roll, change.actor, verb)]
    numbers = [part.id for part in parts]
    with store.transaction():
        if verb in TAKES_AWAY:  # What has not been done yet, and is now taken back, is not done at all.
            store.errands.strike(number, (Approve, Retry), numbers)
        if verb is Cancel and change.actor.id == roll.batch.requester:
            store.errands.strike(number, (File, Extend))
        store.errands.strike(number, (verb,) if verb in TAKES_AWAY else (), numbers)
        batch = store.batches[number]
        store.batches.swap(batch, batch.without_misses(numbers))
        each = [Errand(0, number, replace(change, request_id=part.id), seen, part) for part in parts]
        outcomes = errands.begin(office, each)
        return outcomes[0] if all(outcomes) and not store.errands.first(number) else None


def extension(office: Office, actor: Person, number: int, by: When, reason: str) -> tuple[Batch, list[Extend]]:
    """A new batch that extends this one for everyone who still has the access."""
    with office.store.snapshot():
        roll = roll_of(office, number)
        lines = {one.request.line: one.request for one in reach(office, roll, actor, Extend)}.values()
    was, crowd = roll.batch, Crowd.of(one.principal for one in lines)
    batch = Batch(0, actor.id, office.now(), was.doors, reason or was.reason, replace(crowd, repeats=0), was.id)
    return batch, [Extend(actor, one.id, by, reason) for one in lines]


def reach(office: Office, roll: Roll, person: Person, verb: Verb) -> list[Ticket]:
    """The requests that this person's click is for. The gate still judges each. Raises if there are none."""
    actor, policy, number = actor_of(office.store, person), office.authority, roll.batch.id
    tickets = lines_of(office, roll) if verb in (RevokeLine, Extend) else roll.parts
    may = _right(policy, actor, roll, verb)
    theirs = list(filter(may, tickets))
    if not theirs:
        own = verb not in _NOT_THEIRS and any(actor.has_stake(one.request) for one in tickets)
        raise Refused(_NOT_THEIRS.get(verb, Forbidden.OWN_REQUEST if own else Forbidden.NOT_DECIDER), request_id=number)
    if roll.unfiled and verb is not Cancel:  # Nobody decides for people who are not on the card yet.
        raise Refused(Cannot.STILL_FILING, request_id=number)
    about_to_be = [one for one in theirs if verb is RevokeLine and roll.queued.get(one.request.id) is Approve]
    due = [one for one in theirs if applies(verb, one)] + about_to_be
    if not due:
        only_own = verb in (Approve, Deny) and any(actor.has_stake(one.request) for one in roll.waiting)
        why = Forbidden.OWN_REQUEST if only_own else _NOTHING_TO_DO.get(verb, Cannot.NOBODY_WAITS)
        raise Refused(why, request_id=number)
    if verb is Approve and not (due := [one for one in due if awaits(policy, actor, one.request)]):
        raise Refused(Cannot.APPROVED_BY_YOU, request_id=number)
    return due


def _right(policy: Authority, actor: Actor, roll: Roll, verb: Verb) -> Callable[[Ticket], bool]:
    """Someone who is merely among the people acts on their own request, not through the batch."""
    asked = actor.id == roll.batch.requester
    if verb is Cancel:
        return lambda _: asked
    if verb is RevokeLine:
        return lambda one: any(
            policy.may_remove(actor, one.request, door) and (asked or policy.oversees(actor, door))
            for door in one.doors
        )
    if verb in (Retry, Extend):
        return lambda one: asked or all(policy.oversees(actor, door) for door in one.doors)
    return lambda one: policy.may_decide(
        actor, replace(one.request, escalated=True) if verb is SignOff else one.request
    )
