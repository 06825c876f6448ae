"""Reviews: a door's approvers keep or revoke every access on it."""

from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.messages import ADMINS, Notice, Topic
from bot.access.oversight import Outcome, Review, ReviewItem
from bot.access.people import Person, Principal
from bot.access.priority import Access
from bot.access.refusals import Cannot, Refused
from bot.access.steps import KeepInReview
from bot.language import wording
from bot.language.events import ending_of, tally
from bot.store.work import Job
from bot.workflow import journal
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, tell
from bot.workflow.paths import holders_of
from bot.workflow.who import actor_of, addresses_of, groups_held, members_of

_CHECK_SCHEDULES = timedelta(hours=1)


def start(office: Office, person: Person, door: Door) -> Review:
    """Open a review, or carry on with the one that is open."""
    with office.store.transaction():
        office.authority.require_overseer(actor_of(office.store, person), door)
        if office.catalog.is_not_followed(door):
            raise Refused(Cannot.GROUP_NOT_FOLLOWED, door=door)
        if office.store.mirror.read_at(door.id) is None:
            raise Refused(Cannot.DOOR_UNREAD, door=door)
        if door.obstacle:
            raise Refused(Cannot.DOOR_UNMANAGED, door=door)
        return office.store.reviews.open_on(door.id) or _open(office, door, person)


def start_scheduled(office: Office, _job: Job) -> datetime:
    for door in office.catalog.managed:
        if intervals := [rule.review_every for rule in office.rulebook.rules_for(door) if rule.review_every]:
            with office.store.transaction():
                _keep_schedule(office, door, min(intervals))
    return office.now() + _CHECK_SCHEDULES


def find(office: Office, review_id: int) -> Review:
    if review := office.store.reviews.find(review_id):
        return review
    raise Refused(Cannot.NO_SUCH_REVIEW)


def keep(office: Office, step: KeepInReview) -> None:
    effect, review = step.effect, step.review
    door, holder = effect.door, effect.place.holder
    layers = Access(effect.before.own).layers(effect.now)
    kept = wording.layers(layers, door.zone, effect.now, wording.Style.FULL, holder.principal.means)
    name = office.store.people[step.by].name
    summary = f"{name} kept the access of {wording.full_name(holder)} in review {review.id}: {kept}."
    journal.record(office, "review.kept", summary, About(door.id, holder.principal), actor=step.by)
    _mark(office, office.store.reviews[review.id], [ReviewItem(holder.principal, Outcome.KEPT, step.by)])


def note_revoked(office: Office, door_id: int, principal: Principal, by: str | None) -> None:
    if review := office.store.reviews.open_on(door_id):
        _mark(office, review, [ReviewItem(principal, Outcome.REVOKED, by)])


def take_stock(office: Office, door_id: int) -> None:
    """Close the items that nobody can answer: the access has gone, or every reviewer holds it."""
    store = office.store
    review = store.reviews.open_on(door_id)
    if review is None:
        return
    holders, closed = holders_of(store, door_id), []
    unreviewable = _held_by_all(office, _reviewers(office, office.door(door_id), *office.admins), review)
    for principal in review.unanswered():
        if principal not in holders and not store.orders.open_on(door_id, principal):
            closed.append(ReviewItem(principal, Outcome.GONE))
        elif principal in unreviewable:
            closed.append(ReviewItem(principal, Outcome.UNREVIEWABLE))
    if closed:
        _mark(office, review, closed)


def call_off(office: Office, door_id: int) -> None:
    """The door has gone, and all its access with it."""
    if review := office.store.reviews.open_on(door_id):
        _mark(office, review, [ReviewItem(one, Outcome.GONE) for one in review.unanswered()])


def _keep_schedule(office: Office, door: Door, interval: timedelta) -> None:
    """The first comes one interval after the bot first read the door. One that nobody finishes holds up no other."""
    latest = office.store.reviews.latest(door.id)
    since = latest.opened_at if latest else office.store.history.first_read(door.id)
    age = abs(office.now() - since) if since else timedelta()  # One may have been opened by a clock that was ahead.
    if latest and latest.is_open and not latest.escalated and age >= min(office.delays.lapse, interval / 2):
        latest = _escalate(office, door, latest)
    if age >= interval:
        if latest and latest.is_open:
            _mark(office, latest, [ReviewItem(one, Outcome.UNANSWERED) for one in latest.unanswered()])
        _open(office, door, None)


def _escalate(office: Office, door: Door, review: Review) -> Review:
    headline = f"Review {review.id} of {door.label} is overdue"
    journal.record(office, "review.escalated", f"{headline}, and went to the admins.", About(door.id))
    tell(office, [ADMINS], Notice(headline, (f"{tally(review)}. /access review {door.label} shows it.",)))
    reached = {message.target for message in office.store.messages.about(Topic.REVIEW, str(review.id))}
    post(
        office, (one for one in members_of(office.store, office.admins) if one not in reached), Topic.REVIEW, review.id
    )
    return office.store.reviews.update(review, escalated=True)


def _reviewers(office: Office, door: Door, *also: str) -> list[str]:
    return members_of(office.store, [*office.authority.approvers_of(door), *also])


def _held_by_all(office: Office, people: list[str], review: Review) -> set[Principal]:
    """The access that each of these people holds. Only the first one's addresses, groups and secrets can be."""
    if not people:
        return set()
    store, first = office.store, people[0]
    addresses = addresses_of(store, store.people[first])
    groups = (group for address in addresses for group in groups_held(store, address))
    possible = filter(review.awaits, {*addresses, *groups, *store.requests.secrets_of(first)})
    return {one for one in possible if store.people.holding_through(one, people).issuperset(people)}


def _open(office: Office, door: Door, by: Person | None) -> Review:
    store, opener = office.store, by.id if by else None
    holders = (*sorted(one.key for one in store.grants.without_record(door)), *store.listings.keys_on(door))
    review = store.reviews.add(Review(0, door.id, office.now(), holders))
    summary = f"Review {review.id} of {door.label} was opened by {by.name if by else 'the bot'}."
    journal.record(office, "review.opened", summary, About(door.id), actor=opener)
    reviewers, with_admins = _reviewers(office, door), _reviewers(office, door, *office.admins)
    if review.holders and (not reviewers or _held_by_all(office, reviewers, review)):
        reviewers = with_admins
    post(office, (reviewer for reviewer in reviewers if reviewer != opener), Topic.REVIEW, review.id)
    closed = [ReviewItem(one, Outcome.UNREVIEWABLE) for one in _held_by_all(office, with_admins, review)]
    return _mark(office, review, closed) if closed else review


def _mark(office: Office, review: Review, decided: list[ReviewItem]) -> Review:
    review = office.store.reviews.swap(review, review.answered(decided))
    redraw(office, Topic.REVIEW, review.id)
    if not review.is_open:
        door = office.door(review.door_id)
        headline = f"Review {review.id} of {door.label} {ending_of(review)}"
        outcomes = {item.principal.key: [item.outcome, item.by] for item in review.answers}
        journal.record(office, "review.completed", f"{headline}: {tally(review)}.", About(door.id), outcomes=outcomes)
        answered = (item.by for item in review.answers if item.outcome is Outcome.KEPT and item.by)
        admins = office.admins if review.escalated else ()
        tell(office, _reviewers(office, door, *answered, *admins), Notice(headline, (f"{tally(review)}.",)))
    return review
