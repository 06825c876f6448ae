"""Many people at once. Each part is an entry like any other, so every other verb and judge applies to it too."""

from dataclasses import replace

from tests.proof.simulation import events, referee, rights, verbs, wording
from tests.proof.simulation.cast import ADMINS, APPROVERS, HOLDERS, HOST, SLACK_GUEST, VISITOR, owner
from tests.proof.simulation.ledger import LIVE, PARKED, Entry, State
from tests.proof.simulation.staging import an_overseer, approve_fully, period, take_away, tighten_policy
from tests.proof.simulation.story import step
from tests.proof.simulation.times import Wish, span


def _parts(story, batch):
    return story.ledger.where(lambda entry: batch and entry.batch == batch)


def _press(story, action, batch, by, form=None):
    """Returns the answer, or None if no such button was ever shown."""
    button = story.desk.button(action, batch)
    return button and story.desk.press(by, button, form)


def _an_approver(story, parts):
    waiting = [entry for entry in parts if entry.shown is State.WAITING]
    return story.actor(verbs.decider(story, story.dice.choice(waiting)) if waiting else None)


@step(0)
def request_for_several(story, wish=None, by=None):
    """Returns the batch's number. An approver and the requester are often among them, and someone may be twice."""
    door, who = story.focus if wish else story.slot()
    dice, by = story.dice, by or story.actor(HOST, HOST, *HOLDERS)
    others = [*map(story.cast.address, (*HOLDERS, *APPROVERS, *ADMINS, SLACK_GUEST, by)), VISITOR]
    named = [*([who] if "@" in who else []), *dice.sample(others, dice.randint(2, 4))]
    wish = wish or dice.wish(story.zone(door), story.now())
    answer = verbs.tell(story, by, wording.request_for_several(story.tedee, door, named, wish))
    if not (batch := wording.filed_number(answer)):
        return None
    story.ledger.batches.append(batch)
    parts, left_out = story.watch.everyone(batch)
    people = {owner(address) or address for address in (*(row.address for row in parts), *left_out)}
    assert people == {owner(address) or address for address in named}, f"Not everyone has an outcome: {people}"
    for row in parts:
        referee.filed(story.facts, Entry(row.number, door, row.address, by, wish, story.now(), batch=batch))
    for address, why in left_out.items():
        verbs.check_refusal(story, Entry(0, door, address, by, wish, story.now()), why)
    story.done["someone left out"] += bool(left_out)
    return batch


@step(0)
def approve_all(story, batch, by=None, button=None):
    """The list says whose parts the click counted for."""
    parts = _parts(story, batch)
    by, waiting = by or _an_approver(story, parts), [entry for entry in parts if entry.shown is State.WAITING]
    before = {entry: story.watch.approvers(entry) for entry in waiting}
    if not waiting or _press(story, "approve_all", batch, by) is None:
        return False
    counted = [entry for entry in waiting if by in story.watch.approvers(entry)]
    for entry in counted:
        if by not in before[entry]:
            rights.require_decider(story.facts, by, entry)
        entry.approvals.add(by)
    story.done["own part waits"] += bool(counted) and any(entry.holder == by for entry in waiting)
    return counted


def _closed(story, batch):
    closed = [entry for entry, state in story.watch.changes() if entry.batch == batch and state is State.UNAPPROVED]
    return [entry for entry in closed if not wording.has_lapsed(story.watch.card(entry))]


@step(0)
def deny_all(story, batch, by=None, button=None):
    by = by or _an_approver(story, _parts(story, batch))
    _press(story, "deny_all", batch, by, wording.REASON_FORM)
    for entry in (closed := _closed(story, batch)):
        rights.require_decider(story.facts, by, entry)
        entry.fate = State.UNAPPROVED
    return closed


@step(0)
def cancel_all(story, batch, by=None, button=None):
    if not (parts := _parts(story, batch)):
        return False
    by = by or story.actor(parts[0].author)
    story.desk.press(by, button) if button else verbs.tell(story, by, f"cancel {batch}")
    for entry in (closed := _closed(story, batch)):
        assert by == entry.author, f"{by} cancelled {entry} with the rest"
        entry.fate = State.UNAPPROVED
    assert by != parts[0].author or all(one in closed for one in parts if one.shown is State.WAITING), "Some wait on"
    return closed


@step(0)
def retry_all(story, batch, by=None, button=None):
    if not (parts := _parts(story, batch)):
        return False
    by = by or story.actor(parts[0].author, an_overseer(story))
    _press(story, "retry_all", batch, by)
    for entry in (revived := [one for one in story.watch.revived() if one.shown in PARKED]):
        assert entry in parts, f"{entry} is no part of request {batch}, but came back with it"
        referee.retried(story.facts, entry, by)
    return revived


@step(0)
def extend_all(story, batch, by=None, button=None):
    """Returns the number of the batch that extends it."""
    if not (parts := _parts(story, batch)):
        return None
    by, adds = by or story.actor(parts[0].author, an_overseer(story)), wording.EXTEND_FORM_ADDS
    answer = story.desk.press(by, button, {}) if button else verbs.tell(story, by, wording.extend(batch, adds))
    if not (extension := wording.filed_number(answer)):
        return None
    story.ledger.batches.append(extension)
    heads = {head.who: head for head in filter(None, map(story.ledger.head, parts))}
    for row in story.watch.everyone(extension)[0]:
        old = heads[row.address]
        wish = Wish(replace(old.allowance, end=span(old.allowance)[1] + adds))
        referee.filed(story.facts, Entry(row.number, *old.slot, by, wish, story.now(), revises=old, batch=extension))
    return extension


@step(0)
def revoke_all(story, batch, by=None, button=None):
    if not (parts := _parts(story, batch)):
        return False
    by, ledger = by or story.actor(*story.facts.policy.overseers(parts[0].door)), story.ledger
    story.desk.press(by, button, {}) if button else verbs.tell(story, by, f"revoke {batch}", {})
    going = {entry.first for entry, state in story.watch.changes() if state in (State.REMOVING, State.REVOKED)}
    going &= {entry.first for entry in ledger.where(lambda one: one.shown in (*LIVE, *PARKED))}
    assert going <= {entry.first for entry in parts}, f"Revoking request {batch} reached {going}"
    for part in parts:
        head = ledger.head(part)
        if part.first in going:
            referee.revoked_line(story.facts, head or ledger.line(part)[-1], by)
        elif head and head.stands and not head.allowance.ended(story.now()):
            told = wording.would_uncover(story.watch.card(batch))
            assert told or not rights.must_revoke(story.facts, by, head.slot), f"{by} could not revoke {head}"
    return going


STEPS = (request_for_several, approve_all, deny_all, cancel_all, retry_all, extend_all, revoke_all)
verbs.BUTTONS |= {verb.__name__: (verb, lambda _story, subject: int(subject)) for verb in STEPS[1:]}


# Plots.


def _author(story, batch):
    return next((entry.author for entry in _parts(story, batch) if entry.author in story.cast.present), None)


def _approved(story, batch):
    for _ in range(3):
        approve_all(story, batch)
    return batch


def an_approver_among_them(story):
    name = story.dice.choice([one for one in story.facts.policy.overseers(story.focus[0]) if one in story.cast.present])
    story.focus = story.focus[0], story.cast.address(name)
    batch = request_for_several(story, period(story))
    approve_all(story, batch, name)
    _approved(story, extend_all(story, _approved(story, batch), _author(story, batch)))
    revoke_all(story, batch, an_overseer(story))


def one_of_them_by_itself(story):
    batch = request_for_several(story, period(story, later=1) if story.dice.chance(0.5) else None)
    for entry in story.dice.sample(_parts(story, batch), min(2, len(_parts(story, batch)))):
        story.dice.choice([verbs.deny, verbs.adjust, verbs.cancel])(story, entry)
    entry = story.dice.pick(_parts(story, _approved(story, batch)))
    approve_fully(story, entry and verbs.extend(story, entry))
    story.dice.choice([revoke_all, extend_all])(story, batch)


def many_waiting_through_a_twist(story):
    granted = _approved(story, request_for_several(story, period(story)))
    events.edit_policy(story, story.focus[0], approvals=2)
    waiting = (
        extend_all(story, granted) if story.dice.chance(0.5) else request_for_several(story, period(story, later=30))
    )
    approve_all(story, waiting)
    twists = [tighten_policy, events.leave, events.change_address, lambda _: revoke_all(story, granted)]
    story.dice.choice([*twists, lambda _: take_away(story, story.dice.pick(_parts(story, granted)))])(story)
    _approved(story, waiting)


def many_turned_down(story):
    for verb in (deny_all, cancel_all):
        batch = request_for_several(story, period(story, later=2))
        verb(story, batch, story.actor())
        verb(story, batch, _author(story, batch) if verb is cancel_all else an_overseer(story))
        approve_all(story, batch)


def many_in_trouble(story):
    events.refuse(story, "POST", "PUT", times=9)
    batch = _approved(story, request_for_several(story, period(story, days=20)))
    events.wait(story, 2)
    events.mend(story)
    if story.dice.chance(0.4):
        verbs.revoke(story, story.dice.pick(_parts(story, batch)), an_overseer(story))
    retry_all(story, batch)
    retry_all(story, batch, an_overseer(story))
    story.dice.choice([events.outage, events.restart, events.back_up])(story)
    revoke_all(story, batch)
    verbs.old_button(story)


PLOTS = [an_approver_among_them, one_of_them_by_itself, many_waiting_through_a_twist, many_turned_down, many_in_trouble]
