"""What is said about a batch as a whole: its card, the requester's summary, and news that would be one message each."""

from collections import defaultdict
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.batches import Batch, Roll
from bot.access.lifecycle import CONFIRMED, GrantState, RequestState
from bot.access.messages import Notice, Topic
from bot.access.requests import Grant
from bot.access.ticket import Ticket
from bot.language import batches as words
from bot.store.work import Job, Kind, Lane
from bot.workflow.batches.rolls import roll_of
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, redraw_home, tell
from bot.workflow.who import holder_of

# While things move, the card is redrawn this often at most. Slack allows about one update a second for everything.
_PACE = timedelta(seconds=5)
# How long a summary or news waits for the rest of the people.
_PATIENCE = timedelta(minutes=5)


def follow(office: Office, job: Job) -> datetime | None:
    """Runs whenever something has happened to a part. Returns when to look again."""
    store, number, now = office.store, int(job.key), office.now()
    with store.transaction():
        batch = store.batches[number]
        busy = bool(store.errands.first(number)) or store.batches.awaits_tedee(number)
        store.work.put(Kind.BATCH_CARD, number, now + _PACE if busy else now)
        summary_due, undecided = _summary_state(office, batch)
        if not (summary_due or store.messages.ids_about(Topic.GATHERED, job.key)):
            return None
        since = min(batch.owed_since or now, now)
        if batch.owed_since != since:
            store.batches.update(batch, owed_since=since)
        # What happens by the clock comes to each person a moment apart, with no sign of that beforehand.
        trickling = not summary_due and (now < since + _PACE or store.work.next_job(Lane.RECONCILE, now))
        if now < since + _PATIENCE and (busy or trickling or (summary_due and undecided)):
            return now + _PACE if trickling and not busy else since + _PATIENCE
        _send(office, _by_the_clock(roll_of(office, number, batch.requester)), with_summary=summary_due)
    return None


def draw(office: Office, job: Job) -> None:
    redraw(office, Topic.REQUEST, job.key)
    redraw_home(office, office.store.batches[int(job.key)].requester)


def warn_of_ending(office: Office, number: int, end: datetime) -> None:
    """One warning covers everyone whose access ends at about that time, since a duration counts from each approval."""
    store = office.store
    batch, through = store.batches[number], end + (end - office.now())
    if batch.warned_through and end <= batch.warned_through:
        return
    roll = roll_of(office, number, batch.requester)
    grants = (grant for part in roll.parts for grant in part.grants if grant.state in CONFIRMED)
    ending = [one for one in grants if (closes := one.terms.schedule.closing()) and roll.now < closes <= through]
    people = [holder_of(store, one).name for one in dict.fromkeys(grant.principal for grant in ending)]
    store.batches.update(batch, warned_through=through)
    tell(office, [batch.requester], words.ending(roll, people, {grant.door_id for grant in ending}, end))


def _summary_state(office: Office, batch: Batch) -> tuple[bool, bool]:
    """Whether there is an outcome to sum up, and whether anyone still waits for a decision."""
    if batch.summarised:
        return False, False
    states = office.store.requests.states_in_batch(batch.id)
    undecided = RequestState.WAITING in states or bool(office.store.errands.first(batch.id))
    return RequestState.APPROVED in states or not undecided, undecided


def _by_the_clock(roll: Roll) -> Roll:
    """A message is never redrawn, and after a pause it can come before the reconciler has seen what has run out."""

    def by_now(part: Ticket, grant: Grant) -> Grant:
        # A membership lasts until the bot ends it.
        over = grant.state in CONFIRMED and grant.terms.schedule.expired(roll.now) and not part.door_of(grant).group
        return replace(grant, state=GrantState.EXPIRED, cause=None) if over else grant

    parts = (replace(part, grants=tuple(by_now(part, one) for one in part.grants)) for part in roll.parts)
    return replace(roll, parts=tuple(parts))


def _send(office: Office, roll: Roll, *, with_summary: bool) -> None:
    store, batch = office.store, roll.batch
    gathered: dict[str, list[Notice]] = defaultdict(list)
    for message in store.messages.about(Topic.GATHERED, str(batch.id)):
        gathered[message.target] += filter(None, [message.notice])
        store.messages.remove(message)
    if with_summary and not (roll.parts and all(one.request.closed_by == batch.requester for one in roll.parts)):
        tell(office, [batch.requester], words.summary(roll))
    for target, notices in gathered.items():
        tell(office, [target], words.news(roll, notices))
    store.batches.swap(batch, replace(batch, summarised=batch.summarised or with_summary, owed_since=None))
