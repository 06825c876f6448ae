"""The rows of lists for admins and approvers: changes made in Tedee, what a leaver still has, and reviews."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from bot.access.priority import Access
from bot.access.slots import OrderState, slot_key
from bot.access.terms import Level, adds
from bot.language import effects, events, offboarding, openings, progress, wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button
from bot.slack.views.rows import Line, described, holder_name
from bot.workflow import models as m

_LONG_PENDING = timedelta(days=7)
_ANSWERS = {
    None: "Kept by {}.",
    OrderState.OPEN: "{} is undoing this. Tedee has not confirmed yet.",
    OrderState.DONE: "Undone by {}.",
    OrderState.FAILED: "{} tried to undo this, but it could not be done.",
}


def change(row: m.ChangeRow) -> Line:
    text, number = events.of_change(row.change, row.holder, row.catalog, wording.Style.BRIEF), row.change.id
    if row.answered_by:
        return Line(f"{text}\n{_ANSWERS[row.undo].format(row.answered_by)}")
    if (left := row.uncovered) and row.change.before:
        text += f" {effects.what_remains(left.door, row.holder, left.after, row.change.before.level, left.now)}"
    if row.removal and (uncovered := effects.uncovering(row.removal)):
        text += f" Before you undo it: {uncovered}"
    offers = [Button("Keep", Action.KEEP_CHANGE, number), Button("Undo", Action.UNDO_CHANGE, number)]
    return Line(text, offers if row.change.door_id else [Button("Members", Action.GROUP, row.holder.principal.id)])


def left_record(row: m.LeftRecordRow, now: datetime) -> Line:
    standing, own = row.standing, row.standing.own
    if standing.being_removed and not own.prior:
        return Line(f"{standing.door.label}: being removed. Tedee has not confirmed yet.")
    hidden = effects.hidden_access(standing.door, standing.holder, row.access, now)
    text = f"{standing.door.label}, as {own.principal.id}: {described(standing, now)} {hidden}".strip()
    revoke = Button("Revoke", Action.REVOKE_RECORD, slot_key(standing.door.id, own.principal))
    return Line(text, [revoke] if standing.removable else [])


def left_group(row: m.LeftGroupRow) -> Line:
    doors = wording.listed(door.label for door in row.doors)
    return Line(f"{row.group.name} still lets {row.address.id} into {doors}.")


def passed_on(row: m.PassedOnRow) -> Line:
    address, doors = row.address.id, wording.listed(door.label for door in row.doors)
    return Line(
        f"{row.successor.name} now has {address}, to which Tedee gives access to {doors}. "
        f"/access why {address} shows how."
    )


def hosted(row: m.HostedRow) -> Line:
    number = row.ticket.request.id
    text = f"They host a visitor: {progress.subject_line(row.ticket)} (request {number})."
    return Line(text, [Button("Revoke", Action.REVOKE, number)])


def unseen(row: m.UnseenRow) -> Line:
    return Line(offboarding.unseen(row.doors, row.groups))


def review(row: m.ReviewRow, now: datetime) -> Line:
    standing, principal, name = row.standing, row.item.principal, holder_name(row.standing)
    if row.item.outcome:
        by = f" by {row.answered_by}" if row.answered_by else ""
        return Line(f"{name}: {events.OUTCOMES[row.item.outcome]}{by}.")
    if standing.being_removed:
        return Line(f"{name}: being removed. Tedee has not confirmed yet.")
    lines = [name, described(standing, now), _age(row, now), openings.last_used(row.usage, standing.door, now)]
    # This key has the shape of a slot's, with the review's id in place of the door's.
    offers = [Button("Keep", Action.KEEP_ACCESS, slot_key(row.review_id, principal))]
    if standing.removable:
        offers.append(Button("Revoke", Action.REVOKE_RECORD, slot_key(standing.door.id, principal), "danger"))
        if flags := ", ".join(_flags(row, now)):
            lines.append(f"⚠️ {flags}")
    else:
        lines.append("This is the door's owner or the bot's own account, which can only be changed in Tedee.")
    if row.is_viewers:
        lines.append("This is your own access, so someone else reviews it.")
        offers = []
    return Line("\n".join(filter(None, lines)), offers, standing.holder.person)


def _age(row: m.ReviewRow, now: datetime) -> str:
    """Tedee does not say when a record was made, and the bot's own may be rewritten every day."""
    if row.began and not row.standing.own.prior:
        return f"Age: {wording.age(now - row.began)}, counted from its approval."
    return (
        f"Age: {wording.age(now - row.first_seen)}, counted from when the bot first saw it." if row.first_seen else ""
    )


def _flags(row: m.ReviewRow, now: datetime) -> Iterator[str]:
    """What deserves a reviewer's look."""
    access, holder, own = row.access, row.standing.holder, row.standing.own
    layers = [one for one in Access(own).layers(now) if not one.is_void(now)]
    if any(terms.schedule.end is None for terms in layers):
        yield "permanent"
    if (level := max((terms.level for terms in layers), default=Level.NONE)) in (Level.ADMIN, Level.OWNER):
        yield f"{level.label} level"
    if own.principal.is_secret:
        yield from () if holder.host else ["no known host"]
    elif not own.principal.is_group and (holder.person is None or holder.has_left):
        yield "deactivated in Slack" if holder.person else "not in Slack"
    if own.record and own.record.pending and row.first_seen and now - row.first_seen >= _LONG_PENDING:
        yield f"invitation pending for {wording.age(now - row.first_seen)}"
    if (own.prior or own.restriction) and adds(access.without_own().layers(now), access.layers(now), now):
        yield f"hides better access through {access.ranked_groups[0].name}"
