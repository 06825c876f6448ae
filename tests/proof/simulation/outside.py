"""What has to follow when something happens outside the bot: an edit in Tedee, a leaver, a move, a restore."""

from tests.proof.simulation import rights
from tests.proof.simulation.cast import SLACK_GUEST, addresses, owner
from tests.proof.simulation.ledger import CONFIRMED, LIVE, PARKED, Edit, State
from tests.proof.simulation.paths import Access, Path, gains
from tests.proof.simulation.times import (
    NO_LEVEL,
    bars,
    opens_again,
    overlap,
    same_terms,
    span,
    within,
)


def edited(facts, slot, before, after):
    now, place = facts.now(), facts.ledger.slots[slot]
    edit = Edit(slot, place.made, before)
    facts.ledger.edits.append(edit)
    if before and same_terms(before, place.written):
        for entry in facts.ledger.standing(slot):
            if entry.shown is State.GRANTED and overlap(entry.allowance, before, now):
                facts.ledger.end([one for one in facts.ledger.line(entry) if one.stands], State.OVERRIDDEN)
    live = before and not bars(before) and opens_again(before, now)
    narrowed = live and (after is None or after.level == NO_LEVEL or within(after, before, now))
    facts.ledger.fence(slot, certain=bool(narrowed and _is_plain(before, after)), edit=edit)
    place.made, place.written = after, None


def _is_plain(*records):
    """Overnight hours depend on the reading."""
    return all(one is None or one.day_start is None or one.day_start < one.day_end for one in records)


def may_be_overridden(facts, entry):
    """A change in Tedee spares only the lines that lie wholly after the record."""
    edit = facts.ledger.unseen_edit(entry.slot)
    if edit is None or edit.replaced is None:
        return False
    starts = [span(one.allowance)[0] or one.approved_at for one in facts.ledger.line(entry) if one.allowance]
    return edit.replaced.end is None or min(starts) <= max(edit.replaced.end, facts.now())


def left(facts, name):
    for entry in facts.ledger.where(lambda one: not one.allowance and rights.is_party(facts, name, one)):
        entry.excuses.add(State.UNAPPROVED)
        if name in (entry.holder, entry.author):
            entry.fate = entry.fate or State.CLOSED
    for slot in [(door, address) for door in facts.tedee.doors for address in addresses(name)]:
        _left(facts, slot)


def _left(facts, slot):
    """What hides a group has to stay if the leaver would gain without it, and may stay if they could."""
    place, access = facts.ledger.slots[slot], facts.access(*slot)
    facts.ledger.end([one for one in facts.ledger.on(slot) if not (one.restriction and one.stands)], State.REVOKED)
    facts.ledger.fence(slot)
    if gains(access, Access(Path(), access.groups), facts.now()):
        return
    if access.groups or facts.hidden_groups or not same_terms(facts.tedee.record(*slot), place.written):
        place.dispensable = True
        for entry in facts.ledger.standing(slot):
            entry.excuses.add(State.REVOKED)
    else:
        facts.ledger.end(facts.ledger.on(slot), State.REVOKED)
        place.made = None


def offboarded(facts, name, theirs):
    """Only a record that shuts them out stays. `name` is None for an address that is nobody's in Slack."""
    ledger = facts.ledger
    for entry in ledger.where(lambda one: not one.allowance):
        if entry.who in theirs or name == entry.author:
            entry.fate = entry.fate or State.CLOSED
        elif rights.is_party(facts, name, entry):
            entry.excuses.add(State.UNAPPROVED)
    hosted = ledger.where(lambda one: one.first.author == name and one.first.for_visitor and not one.restriction)
    ledger.end([one for one in hosted if one.holder != name and owner(one.who) in (None, SLACK_GUEST)], State.REVOKED)
    for entry in hosted:  # A former address may have passed for a visitor's.
        entry.excuses.add(State.REVOKED)
    for slot in [(door, address) for door in facts.tedee.doors for address in theirs]:
        ledger.end(ledger.on(slot), State.REVOKED)
        ledger.fence(slot)
        place = ledger.slots[slot]
        place.dispensable = not (place.made and place.made.level == NO_LEVEL)  # It may first be put back.


def readdressed(facts, entry, new, *, moved):
    """`moved` is what Slack says. The writes to Tedee are then held to it."""
    if entry.restriction and entry.stands:
        assert not moved, f"{entry} is a restriction, but moved to {new}"
    elif entry.stands and not facts.hidden_groups:
        assert moved, f"{entry} stayed with {entry.who}"
    for older in facts.ledger.line(entry) if moved and entry.stands else ():
        # Only the newest grant of a line starts afresh. The others are revoked, even one that was being replaced.
        if older.number < entry.number and older.shown in (*LIVE, *PARKED, State.REMOVING):
            older.excuses.add(State.REVOKED)
    entry.who = new if moved else entry.who


def restored(facts, backup):
    """Forget what the bot has forgotten. Returns the ledger as it was."""
    truth, facts.ledger = facts.ledger, backup
    for entry in backup.entries.values():
        entry.excuses.add(State.HELD if entry.allowance else State.UNAPPROVED)
    for slot, place in backup.slots.items():
        if not same_terms(facts.tedee.record(*slot), place.written or place.made):
            backup.fence(slot, certain=False)
    return truth


def compared_with_tedee(facts, truth):
    """After a restore, a record that no grant carries on with counts as made in Tedee."""
    for slot in sorted({*truth.slots, *facts.ledger.slots}):
        place, held = facts.ledger.slots[slot], facts.tedee.record(*slot)
        carried = [one for one in facts.ledger.standing(slot) if one.shown in CONFIRMED]
        carried = [one for one in carried if not one.allowance.ended(facts.now())]
        assert truth.standing(slot) or not carried, f"The restore brought back {carried}"
        if not carried and not same_terms(held, place.made):
            facts.ledger.edits.append(Edit(slot, None if place.written else place.made, None))
            place.made, place.written = held, None
