"""Reviews: a door's approvers keep or revoke every access on it."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.people import Person, Principal, Status
from bot.access.priority import Access, Path
from bot.access.terms import Level, adds
from bot.language import wording
from bot.language.causes import obstacle
from bot.store.messages import Notice, Topic
from bot.store.oversight import Outcome, Review, ReviewItem
from bot.store.work import Job
from bot.workflow import journal, permissions
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw, tell
from bot.workflow.paths import holders_of, load_path
from bot.workflow.refusals import Forbidden, Refused

OUTCOMES: dict[Outcome | None, str] = {
    None: "to review",
    Outcome.KEPT: "kept",
    Outcome.REVOKED: "revoked",
    Outcome.GONE: "ended meanwhile",
    Outcome.UNREVIEWABLE: "not reviewed, because every reviewer holds it",
}
_LONG_PENDING = timedelta(days=7)
_CHECK_SCHEDULES = timedelta(hours=1)


def start(office: Office, actor: Person, door: Door) -> Review:
    """Open a review, or carry on with the one that is open."""
    with office.store.transaction():
        permissions.require_overseer(office, actor, door)
        if office.store.mirror.read_at(door.id) is None:
            raise Refused(f"{door.label} has not been read from Tedee yet, so it cannot be reviewed.")
        if door.obstacle:
            raise Refused(f"{obstacle(door)} Until that is put right, it cannot be reviewed.")
        return office.store.reviews.open_on(door.id) or _open(office, door, actor.id)


def start_scheduled(office: Office, _job: Job) -> datetime:
    """The first scheduled review of a door comes one interval after the bot first read it."""
    now = office.now()
    for door in office.catalog.present:
        intervals = [rule.review_every for rule in office.rulebook.rules_for(door) if rule.review_every]
        if not intervals or door.obstacle:
            continue
        with office.store.transaction():
            latest = office.store.reviews.latest(door.id)
            since = latest.opened_at if latest else office.store.history.first_read(door.id)
            if since and now - since >= min(intervals) and not (latest and latest.is_open):
                _open(office, door, None)
    return now + _CHECK_SCHEDULES


def find(office: Office, actor: Person, review_id: int) -> Review:
    review = office.store.reviews.find(review_id)
    if review is None:
        raise Refused("There is no such review.")
    permissions.require_overseer(office, actor, office.door(review.door_id))
    return review


def may_review(office: Office, person_id: str, principal: Principal) -> bool:
    former = office.store.people.former_addresses(person_id)
    return principal not in former and not permissions.holds(office, person_id, principal)


def keep(office: Office, actor: Person, review_id: int, principal: Principal) -> None:
    with office.store.transaction():
        review = find(office, actor, review_id)
        if not may_review(office, actor.id, principal):
            raise Forbidden("Nobody reviews their own access. Another approver or an admin must.")
        if ReviewItem(principal) not in review.items or office.store.orders.open_on(review.door_id, principal):
            raise Refused("That access has already been reviewed.")
        door, now = office.door(review.door_id), office.now()
        kept = wording.layers(Access(load_path(office, door.id, principal)).layers(now), door.zone, now)
        summary = f"{actor.name} kept the access of {office.full_name(principal)} in review {review.id}: {kept}."
        journal.record(office, "review.kept", summary, actor=actor.id, door_id=door.id, principal=principal)
        _mark(office, review, [ReviewItem(principal, Outcome.KEPT, actor.id)])


def note_revoked(office: Office, door_id: int, principal: Principal, by: str | None) -> None:
    if review := office.store.reviews.open_on(door_id):
        _mark(office, review, [ReviewItem(principal, Outcome.REVOKED, by)])


def take_stock(office: Office, door_id: int) -> None:
    """Close the items that nobody can answer: the access has gone, or every reviewer holds it."""
    review = office.store.reviews.open_on(door_id)
    if review is None:
        return
    holders = holders_of(office, door_id)
    reviewers = _reviewers(office, office.door(door_id), *office.admins)
    closed = []
    for principal in (item.principal for item in review.items if item.outcome is None):
        if principal not in holders and not office.store.orders.open_on(door_id, principal):
            closed.append(ReviewItem(principal, Outcome.GONE))
        elif reviewers and not any(may_review(office, reviewer, principal) for reviewer in reviewers):
            closed.append(ReviewItem(principal, Outcome.UNREVIEWABLE))
    if closed:
        _mark(office, review, closed)


def flags(office: Office, door: Door, access: Access) -> Iterator[str]:
    """What deserves a reviewer's look."""
    now, own = office.now(), access.own
    layers = [one for one in Access(own).layers(now) if not one.is_void(now)]
    if any(terms.schedule.end is None for terms in layers):
        yield "permanent"
    if (level := max((terms.level for terms in layers), default=Level.NONE)) >= Level.ADMIN:
        yield f"{level.label} level"
    person = office.store.people.holding(own.principal)
    if not own.principal.is_group and (person is None or person.status is Status.DEACTIVATED):
        yield "deactivated in Slack" if person else "not in Slack"
    since = office.store.mirror.first_seen(door.id, own.principal)
    if own.record and own.record.pending and since and now - since >= _LONG_PENDING:
        yield f"invitation pending for {wording.age(now - since)}"
    if (own.prior or own.takes_over) and adds(access.without_own().layers(now), access.layers(now), now):
        yield f"hides better access through {access.ranked_groups[0].name}"


def age(office: Office, door: Door, path: Path) -> str | None:
    """Tedee does not say when a record was made, and the bot's own may be rewritten every day."""
    now, seen = office.now(), office.store.mirror.first_seen(door.id, path.principal)
    if path.in_force and not path.prior:
        approved = min(office.request(one.request_id).counts_from or one.approved_at for one in path.in_force)
        return f"Age: {wording.age(now - approved)}, counted from its approval."
    return f"Age: {wording.age(now - seen)}, counted from when the bot first saw it." if seen else None


def tally(review: Review) -> str:
    counts = Counter(item.outcome for item in review.items)
    parts = [f"{counts[outcome]} {word}" for outcome, word in OUTCOMES.items() if counts[outcome]]
    return ", ".join(parts) or "no records"


def _reviewers(office: Office, door: Door, *also: str) -> list[str]:
    return permissions.members_of(office, [*permissions.approvers_of(office, door), *also])


def _open(office: Office, door: Door, by: str | None) -> Review:
    holders = sorted(holders_of(office, door.id), key=lambda one: office.name(one).casefold())
    review = office.store.reviews.add(Review(0, door.id, office.now(), tuple(map(ReviewItem, holders))))
    summary = f"Review {review.id} of {door.label} was opened by {office.person_name(by)}."
    journal.record(office, "review.opened", summary, actor=by, door_id=door.id)
    reviewers = _reviewers(office, door)
    if not all(any(may_review(office, reviewer, one) for reviewer in reviewers) for one in holders):
        reviewers = _reviewers(office, door, *office.admins)
    post(office, (reviewer for reviewer in reviewers if reviewer != by), Topic.REVIEW, review.id)
    take_stock(office, door.id)
    return office.store.reviews[review.id]


def _mark(office: Office, review: Review, decided: list[ReviewItem]) -> None:
    answers = {item.principal: item for item in decided}
    items = tuple(item if item.outcome else answers.get(item.principal, item) for item in review.items)
    review = office.store.reviews.update(review, items=items)
    redraw(office, Topic.REVIEW, review.id)
    if not review.is_open:
        door = office.door(review.door_id)
        headline = f"Review {review.id} of {door.label} is complete"
        outcomes = {item.principal.key: [item.outcome, item.by] for item in items}
        journal.record(office, "review.completed", f"{headline}: {tally(review)}.", door_id=door.id, outcomes=outcomes)
        answered = (item.by for item in items if item.outcome is Outcome.KEPT and item.by)
        tell(office, _reviewers(office, door, *answered), Notice(headline, (f"{tally(review)}.",)))
