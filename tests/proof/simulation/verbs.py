"""What people do in Slack. Anyone may try anything: the referee hears only of what the bot accepts."""

from dataclasses import replace

from tests.proof.oracle import TICK, Allowance
from tests.proof.simulation import plain, referee, rights, wording
from tests.proof.simulation.cast import ADMINS, APPROVERS, HOST, VISITOR, addresses, is_group, owner
from tests.proof.simulation.ledger import LIVE, PARKED, Entry, State
from tests.proof.simulation.story import step
from tests.proof.simulation.times import HOUR, Wish, on_local_clocks, span, within


def tell(story, by, words, form=None):
    """As a command, or now and then as a message to the bot."""
    if story.dice.chance(0.2):
        story.done["message"] += 1
        return story.desk.write(by, words, form)
    return story.desk.type(by, words, form)


# Asking.


def check_refusal(story, entry, answer):
    fits = not entry.emergency and not story.facts.is_barred(entry.slot) and rights.certain_rule(story.facts, entry)
    assert not fits or wording.is_fair_refusal(answer), f"“{fits.name}” fits, but the request was refused"


@step(4)
def request(story, slot=None, wish=None, by=None, *, emergency=False):
    door, who = slot = slot or story.slot()
    wish = wish or story.dice.wish(story.zone(door), story.now())
    by = by or story.actor(owner(who), HOST, HOST)
    answer = tell(story, by, wording.request(story.tedee, door, who, wish, emergency=emergency))
    entry = Entry(wording.filed_number(answer), door, who, by, wish, story.now(), emergency=emergency)
    if not entry.number:
        check_refusal(story, entry, answer)
        return None
    referee.filed(story.facts, entry)
    story.done.update(f"request for {relation}" for relation in story.cast.relations(by, who))
    return entry


@step(1)
def emergency(story, slot=None, by=None, hours=None):
    slot = slot or story.slot()
    terms = Allowance(0, zone=story.zone(slot[0]))
    return request(story, slot, Wish(terms, HOUR * (hours or story.dice.randint(1, 3))), by, emergency=True)


@step(1)
def cancel(story, entry=None, by=None, button=None):
    if not (entry := entry or story.entry(State.WAITING)):
        return False
    by = by or story.actor(entry.author, entry.holder)
    _type_or_press(story, by, f"cancel {entry.number}", "cancel", entry.number, button)
    if closed := (entry, State.UNAPPROVED) in story.watch.changes():
        assert rights.is_party(story.facts, by, entry), f"{by} cancelled {entry}"
        entry.fate = State.UNAPPROVED
    return closed


# Deciding.


def decider(story, entry):
    """Someone who can give the request an approval that it lacks."""
    rule = rights.certain_rule(story.facts, entry) or story.facts.policy.on(entry.door)[-1]
    return story.dice.pick(name for name in rights.deciders(story.facts, entry, rule) if name not in entry.approvals)


def _decide(story, action, entry, by, form=None):
    """Returns who decided, if the bot accepted it."""
    by = by or story.actor(decider(story, entry))
    button = story.desk.button(action, entry.number)
    if not button or not wording.is_accepted(story.desk.press(by, button, form)):
        return None
    rights.require_decider(story.facts, by, entry)
    return by


@step(4)
def approve(story, entry=None, by=None, button=None):
    entry = entry or story.entry(State.WAITING)
    if by := entry and _decide(story, "approve", entry, by):
        assert entry.shown is State.WAITING, f"{entry} was approved"
        entry.approvals.add(by)
    return by


@step(1)
def adjust(story, entry=None, by=None, button=None):
    """Mostly to less, and sometimes to more."""
    if not (entry := entry or story.entry(State.WAITING)):
        return False
    dice, old, now = story.dice, entry.wish, story.now()
    wish = old.but(level=int(dice.chance(0.2)), remote=old.terms.remote and dice.chance(0.5))
    dated = all(edge and not edge.tzinfo for edge in (old.terms.start, old.terms.end))
    keep_times = dice.chance(0.4) or not (old.length or dated)
    if not keep_times:
        cut = TICK * dice.choice([1, 1, 3, -2])
        wish = wish.but(end=old.terms.end - cut) if dated else replace(wish, length=2 * HOUR)
    if wish.terms.level > old.terms.level:
        by, button = by or story.actor(decider(story, entry)), story.desk.button("adjust", entry.number)
        answer = story.desk.send_old_form(by, button, wording.ADMIN_LEVEL_STATE) if button else "There is no button."
        assert not wording.is_accepted(answer), f"{entry} was adjusted to a higher level"
        return False
    if by := _decide(story, "adjust", entry, by, wording.adjust_form(wish, old, keep_times=keep_times)):
        assert within(wish.at(now), old.at(now), now), f"{entry} was adjusted to more"
        entry.adjusted = wish
        entry.approvals.add(by)
    return by


@step(1)
def deny(story, entry=None, by=None, button=None):
    entry = entry or story.entry(State.WAITING)
    if by := entry and _decide(story, "deny", entry, by, wording.REASON_FORM):
        assert entry.shown is State.WAITING, f"{entry} was denied"
        entry.fate = State.UNAPPROVED
    return by


@step(1)
def sign_off(story, entry=None, by=None, button=None):
    entry = entry or story.dice.pick(story.ledger.where(lambda one: one.emergency and not one.signed_off))
    if by := entry and _decide(story, "sign_off", entry, by):
        entry.signed_off = True
    return by


@step(1)
def go_away(story, by=None, hours=None):
    by, hours = by or story.actor(*APPROVERS, *ADMINS), hours or story.dice.choice([1, 30, 500])
    if marked := wording.is_away(tell(story, by, f"away for {hours}h")):
        assert any(rights.oversees(story.facts, by, door) for door in story.doors), f"{by} is no approver"
        story.ledger.away[by] = story.now() + hours * HOUR
    return marked


@step(0.5)
def be_back(story, by=None):
    if by := by or story.dice.pick(name for name in story.ledger.away if name in story.cast.present):
        tell(story, by, "away off")
        story.ledger.away.pop(by, None)
    return by


# Revising.


def revised(story, answer, named, by, wish_from):
    """`wish_from` gives what was asked for, from the terms of the line's latest grant."""
    if not (number := wording.filed_number(answer)):
        return None
    old = story.ledger.head(named)
    assert old, f"{named} was revised, though nothing on its line is in force"
    wish = wish_from(old.allowance)
    entry = Entry(number, *old.slot, by, wish, story.now(), restriction=old.restriction, revises=old)
    referee.filed(story.facts, entry)
    return entry


def _reviser(story, entry):
    return story.actor(entry.holder, entry.author, story.dice.choice(story.facts.policy.overseers(entry.door)))


@step(2)
def extend(story, entry=None, by=None, button=None, hours=None):
    if not (entry := entry or story.entry(*LIVE, State.REPLACED)):
        return None
    by, length = by or _reviser(story, entry), HOUR * (hours or story.dice.choice([1, 2, 3, 48]))
    if button:
        answer, length = story.desk.press(by, button, {}), wording.EXTEND_FORM_ADDS
    else:
        answer = tell(story, by, wording.extend(entry.number, length))
    return revised(story, answer, entry, by, lambda old: Wish(replace(old, end=span(old)[1] + length)))


def _revision(story, door, wish, rank):
    """A form's entries, and what they ask for given the present terms. With only a `rank`, the times stay."""
    if not wish and not rank:
        wish = story.dice.wish(story.zone(door), story.now(), hours=2)
        rank = story.dice.chance(0.5) and wish.terms.rank
    if rank:
        level, remote = rank
        form = wording.terms_form(Wish(Allowance(level, remote)), keep_times=True)
        return form | wording.REASON_FORM, lambda old: Wish(replace(old, level=level, remote=remote))
    return wording.terms_form(wish, keep_times=False) | wording.REASON_FORM, lambda _: wish


@step(2)
def change(story, entry=None, by=None, button=None, *, wish=None, rank=None):
    if not (entry := entry or story.entry(*LIVE, State.REPLACED)):
        return None
    by, (form, wish_from) = by or _reviser(story, entry), _revision(story, entry.door, wish, rank)
    answer = _type_or_press(story, by, f"change {entry.number}", "change", entry.number, button, form)
    return revised(story, answer, entry, by, wish_from)


@step(1)
def change_record(story, slot=None, by=None, button=None, *, wish=None, rank=None):
    slot = slot or story.dice.pick(one for one, place in story.ledger.slots.items() if place.made) or story.slot()
    story.catch_up(slot)
    by, (form, wish_from) = by or story.actor(*ADMINS), _revision(story, slot[0], wish, rank)
    words, subject = f"change {wording.slot(story.tedee, *slot)}", wording.slot_subject(*slot)
    answer = _type_or_press(story, by, words, "change_record", subject, button, form)
    if not (number := wording.filed_number(answer)):
        return None
    assert by in ADMINS, f"{by} changed a record"
    story.busy.add(slot)
    if earlier := [one for one in story.ledger.on(slot) if one.restriction and one.shown in LIVE]:
        return revised(story, answer, earlier[-1], by, wish_from)
    made = story.ledger.slots[slot].made
    assert made, "A record was changed that is not there"
    wish = wish_from(on_local_clocks(made, story.zone(slot[0]), story.now()))
    entry = Entry(number, *slot, by, wish, story.now(), restriction=True)
    referee.filed(story.facts, entry)
    return entry


@step(1)
def retry(story, entry=None, by=None, button=None):
    return _bring_back(story, "retry", entry or story.entry(State.FAILED, State.CLOSED), by)


@step(1)
def restore(story, entry=None, by=None, button=None):
    return _bring_back(story, "restore", entry or story.entry(State.HELD), by or story.actor(*ADMINS))


def _bring_back(story, action, entry, by):
    if not (button := entry and story.desk.button(action, entry.number)):
        return False
    by = by or _reviser(story, entry)
    story.desk.press(by, button)
    if revived := entry in story.watch.revived() and entry.shown in PARKED:
        referee.retried(story.facts, entry, by)
    return revived


# Revoking.


@step(2)
def revoke(story, entry=None, by=None, button=None):
    if not (entry := entry or story.entry(*LIVE, *PARKED, State.REPLACED)):
        return False
    by, facts = by or _reviser(story, entry), story.facts
    answer = _type_or_press(story, by, f"revoke {entry.number}", "revoke", entry.number, button, {})
    head = story.ledger.head(entry)
    if not wording.is_revoking(answer):
        standing = head and head.stands and not head.allowance.ended(story.now())
        assert not (standing and rights.must_revoke(facts, by, head.slot)), f"{by} could not revoke {entry}"
        return False
    referee.revoked_line(facts, head or story.ledger.line(entry)[-1], by)
    story.done["revoke own" if by == entry.holder else "revoke another's"] += 1
    return True


def _check_not_revoked(story, slot, by):
    facts, path = story.facts, story.ledger.path(slot)
    standing = any(not one.ended(story.now()) for one in path.grants) or (path.made and not path.made.end)
    assert not (standing and facts.is_known(slot[0]) and rights.must_revoke(facts, by, slot)), f"{by} could not revoke"


def _revoked_by_name(story, slot, by):
    door, who = slot
    if by == owner(who) or rights.oversees(story.facts, by, door):
        referee.revoked_record(story.facts, slot, by)
        story.done["revoke own by name" if by == owner(who) else "revoke another's by name"] += 1
    else:
        referee.revoked_as_host(story.facts, slot, by)
        story.done["revoke as host"] += 1
    story.busy.add(slot)


@step(1)
def revoke_by_name(story, slot=None, by=None, button=None):
    door, who = slot = slot or story.slot()
    by = by or story.actor(owner(who), *story.facts.policy.overseers(door))
    words = f"revoke {wording.slot(story.tedee, *slot)}"
    answer = _type_or_press(story, by, words, "revoke_record", wording.slot_subject(*slot), button, {})
    revoking = wording.is_revoking(answer)
    (_revoked_by_name if revoking else _check_not_revoked)(story, slot, by)
    return revoking


def _revoke_at_every_door(story, who, by, words):
    answer = tell(story, by, words, {})
    revoked = plain.slots_revoked(story.tedee, who, answer) if wording.is_revoking(answer) else []
    assert revoked or not wording.is_revoking(answer), f"This names no door: {answer}"
    name = owner(who)
    former = [one for one in addresses(name) if one != who and one in story.cast.former] if name else []
    theirs = [who, *former] if name and story.cast.address(name) == who else [who]
    assert all(address in theirs for _, address in revoked), f"This is not theirs: {answer}"
    for slot in ((door, address) for door in story.doors for address in theirs):
        if slot in revoked:
            _revoked_by_name(story, slot, by)
        elif words != plain.REVOKE_VISITOR and (slot[1] == who or by != name):
            _check_not_revoked(story, slot, by)
        if revoked and by in ADMINS and slot not in revoked:
            story.ledger.fence(slot)
    story.done["revoke at two doors"] += len(revoked) > 1
    return revoked


@step(0.7)
def revoke_everywhere(story, who=None, by=None):
    who = who or story.slot()[1]
    by = by or story.actor(owner(who), *ADMINS, *APPROVERS)
    return _revoke_at_every_door(story, who, by, plain.remove_everywhere(story, who))


@step(0.5)
def revoke_visitor(story, by=None):
    """By their first name, which means something only to their host."""
    by = by or story.actor(HOST)
    revoked = _revoke_at_every_door(story, VISITOR, by, plain.REVOKE_VISITOR)
    hosted = story.ledger.where(lambda one: one.who == VISITOR and rights.is_party(story.facts, by, one))
    assert hosted or not revoked, f"{by} hosts nobody of that name"
    left = [one for one in hosted if one.first.author == by and one.stands and not one.restriction]
    left = [one for one in left if not one.allowance.ended(story.now()) and story.facts.is_known(one.door)]
    in_a_group = story.facts.hidden_groups or any(VISITOR in one.members for one in story.tedee.groups.values())
    assert not left or in_a_group or story.troubled, f"{by} could not revoke their visitor's {left}"
    return revoked


# Overseeing.


def _answer_digest(story, action, edit, by):
    """Returns the change and who answered it, if the bot accepted that."""
    edit = edit or story.dice.pick([one for one in story.ledger.edits if one.row][-2:])
    if edit and edit.row:
        story.catch_up(edit.slot)
        by = by or story.actor(*ADMINS)
        if wording.is_accepted(story.desk.press(by, story.desk.button(action, edit.row))):
            return edit, by
    return None, None


@step(1)
def keep(story, edit=None, by=None, button=None):
    edit, by = _answer_digest(story, "keep_change", edit, by)
    assert not edit or (by in ADMINS and by != owner(edit.slot[1])), f"{by} kept a change"
    return edit


@step(1)
def undo(story, edit=None, by=None, button=None):
    edit, by = _answer_digest(story, "undo_change", edit, by)
    if edit:
        referee.undone(story.facts, edit, by, story.watch.revived())
        story.busy.add(edit.slot)
    return edit


@step(0.5)
def review(story, door=None, by=None):
    door = door or story.slot()[0]
    by = by or story.actor(*story.facts.policy.overseers(door))
    opened = wording.is_review(story.desk.type(by, f"review {story.tedee.doors[door].name}"))
    assert not opened or rights.oversees(story.facts, by, door), f"{by} opened a review"
    return opened


@step(0.5)
def keep_in_review(story, _=None, by=None, button=None):
    shown = [one for one in story.desk.buttons.values() if one.action == "keep_access"]
    if not (button := button or story.dice.pick(shown[-3:])):
        return False
    by, (_, who) = by or story.actor(*ADMINS), wording.subject_slot(button.subject)
    if kept := wording.is_accepted(story.desk.press(by, button)):
        assert any(rights.oversees(story.facts, by, door) for door in story.doors), f"{by} reviewed"
        assert is_group(who) or by != owner(who), f"{by} reviewed their own access"
    return kept


@step(1)
def browse(story):
    """Lists have buttons that cards do not."""
    door, who = story.slot()
    name = story.tedee.doors[door].name
    lists = [(owner(who), "list"), (HOST, "list"), ("ada", f"who {name}"), ("sam", "pending"), ("sam", "expiring")]
    by, words = story.dice.choice(lists)
    return story.desk.type(story.actor(by), words)


# Buttons.


def _type_or_press(story, by, words, action, subject, button, form=None):
    button = button or (story.dice.chance(0.4) and story.desk.button(action, subject))
    return story.desk.press(by, button, form) if button else tell(story, by, words, form)


def numbered(story, subject):
    return story.ledger.entries.get(int(subject))


def _in_digest(story, subject):
    return next((edit for edit in story.ledger.edits if edit.row == subject), None)


def named(_story, subject):
    """A negative number stands for a group's members, whom these stories change only in Tedee."""
    slot = wording.subject_slot(subject)
    return slot if slot[0] > 0 else None


# For each kind of button, its verb, and how to find what it is about.
BUTTONS = {
    **{verb.__name__: (verb, numbered) for verb in (approve, adjust, deny, cancel, sign_off, extend, change)},
    **{verb.__name__: (verb, numbered) for verb in (retry, restore, revoke)},
    "change_record": (change_record, named),
    "revoke_record": (revoke_by_name, named),
    "keep_change": (keep, _in_digest),
    "undo_change": (undo, _in_digest),
    "keep_access": (keep_in_review, named),
}


@step(5)
def old_button(story, by=None):
    """Any button that was ever shown. If the ledger knows nothing of its subject, it must do nothing."""
    buttons = story.desk.buttons.values()
    if not (action := story.dice.pick(sorted({button.action for button in buttons}))):
        return False
    button = story.dice.pick(one for one in buttons if one.action == action)
    verb, find = BUTTONS.get(action, (None, None))
    if subject := verb and find(story, button.subject):
        verb(story, subject, by, button)
    else:
        story.desk.press(by or story.actor(*ADMINS), button)
    return True
