"""Scenes: sequences that chance alone would seldom hit on, with chance still choosing the details.

A plot never asserts. It only makes things happen, so any of its steps may be refused, and the next is tried anyway.
"""

from datetime import time

from tests.proof.oracle import Allowance, floor, wall
from tests.proof.simulation import events, verbs, wording
from tests.proof.simulation.cast import ADMINS, HOLDERS, HOST, SLACK_GUEST, VISITOR, owner
from tests.proof.simulation.dice import Dice
from tests.proof.simulation.ledger import State
from tests.proof.simulation.story import Story
from tests.proof.simulation.times import DAY, HOUR, NO_LEVEL, Wish

PLOTS = []


def plot(function):
    PLOTS.append(function)
    return function


def play(story, scenes):
    """Each scene is a plot and a seed of its own, so leaving one out disturbs the others little."""
    for scene, seed in scenes:
        story.dice, story.focus, story.noise = Dice(seed), None, 0
        story.lines.append(f"— {scene.__name__}")
        if story.dice.chance(0.8):
            events.come_back(story)
            events.reset_policy(story)
        story.focus, story.noise = story.slot(), story.dice.choice([0, 0, 0.15, 0.5])
        scene(story)
        story.anything(story.dice.randint(0, 2))
        if story.backup and story.dice.chance(0.5):
            events.restore_backup(story)
        if story.troubled or story.dice.chance(0.5):
            story.quiet()
    story.quiet()


def _person(story, *names):
    """Make the scene about one of these people. Returns their name."""
    name = story.dice.choice([one for one in names or HOLDERS if one in story.cast.present] or ADMINS)
    story.focus = story.focus[0], story.cast.address(name)
    return name


def _overseer(story):
    door, who = story.focus
    return story.dice.choice(
        [one for one in story.facts.policy.overseers(door) if one in story.cast.present and one != owner(who)]
    )


def _admin(story):
    return story.dice.choice([one for one in ADMINS if one != owner(story.focus[1])])


def _wish(story, level=1, *, remote=True, days=None, later=0):
    """A plain period. By default it outranks most of what is there, so that it gets written."""
    zone = story.zone(story.focus[0])
    start = wall(floor(story.now()), zone) + later * DAY
    return Wish(Allowance(level, remote, zone, start, start + DAY * (days or story.dice.choice([1, 5, 20]))))


def _ask(story, wish=None):
    name = owner(story.focus[1])
    asker = name if story.cast.is_member(name) and story.dice.chance(0.6) else HOST
    return verbs.request(story, story.focus, wish, asker if asker in story.cast.present else None)


def _approved(story, entry):
    for _ in range(2):
        if entry and entry.shown is State.WAITING:
            verbs.approve(story, entry, verbs.decider(story, entry))
    return entry


def _grant(story, wish=None):
    return _approved(story, _ask(story, wish))


def _clear(story):
    """Start from an empty slot, or a request may add nothing."""
    if story.tedee.record(*story.focus):
        verbs.revoke_by_name(story, story.focus, _admin(story))


def _take_away(story, entry):
    """Any of the things that raise a fence."""
    way = story.dice.choice(["number", "number", "name", "own", "tedee", "tedee"])
    if way == "tedee":
        events.remove_in_tedee(story, story.focus)
    elif way == "name":
        verbs.revoke_by_name(story, story.focus, _overseer(story))
    elif entry:
        verbs.revoke(
            story, entry, entry.holder if way == "own" and entry.holder in story.cast.present else _overseer(story)
        )


def _failed(story):
    _clear(story)
    events.refuse(story, "POST", "PUT", times=9)
    entry = _grant(story, _wish(story, days=20))
    if entry and entry.shown is State.APPLYING:
        events.wait(story, 2)
    events.mend(story)
    return entry


def _hidden_group(story, **record):
    """Put the person in a group that has everything, behind a record of their own that gives less."""
    (door, address), group = story.focus, story.dice.choice(story.groups)
    if address not in story.tedee.groups[group].members:
        events.change_group(story, group, address)
    events.edit_in_tedee(story, (door, group), level=1, remote=True)
    events.edit_in_tedee(story, story.focus, **record)
    story.quiet()
    return group


def _tighten(story):
    edits = [{"levels": (0,)}, {"max_duration": 6 * HOUR}, {"approvals": 2}, {"approvers": ("kim",)}]
    events.edit_policy(story, story.focus[0], **story.dice.choice(edits))


@plot
def overlapping_grants(story):
    for _ in range(3):
        _grant(story)
        story.dice.choice([events.wait, events.change_group, events.edit_in_tedee, events.sleep])(story)
        story.quiet()


@plot
def troubled_write(story):
    events.lose_writes(story)
    entry = _grant(story)
    story.dice.choice([events.restart, events.wait, lambda _: _take_away(story, entry)])(story)


@plot
def decisions(story):
    for verb in story.dice.sample([verbs.adjust, verbs.deny, verbs.cancel], 3):
        story.focus = story.focus[0], story.dice.choice([VISITOR, story.cast.address(SLACK_GUEST), *story.groups[1:]])
        if entry := _ask(story):
            if story.dice.chance(0.4):
                verb(story, entry, story.actor())
            verb(story, entry, entry.author if verb is verbs.cancel else verbs.decider(story, entry))
            story.dice.choice([verbs.approve, verbs.revoke])(story, entry)


@plot
def retry_after_revocation(story):
    failed = _failed(story)
    _take_away(story, _grant(story, _wish(story, days=2)))
    verbs.retry(story, failed, _overseer(story))


@plot
def retry_later(story):
    failed = _failed(story)
    story.dice.choice([_tighten, lambda _: events.sleep(story, 8), Story.anything, Story.anything])(story)
    verbs.retry(story, failed, failed and story.actor(failed.author, _overseer(story)))
    events.reset_policy(story)
    verbs.retry(story, failed, _overseer(story))


@plot
def waiting_through_a_revocation(story):
    entry = _grant(story, _wish(story))
    if story.dice.chance(0.6):
        waiting = verbs.extend(story, entry, entry and story.actor(entry.author))
    else:
        events.edit_policy(story, story.focus[0], approvals=2)
        waiting = _ask(story, _wish(story, later=30))
        verbs.approve(story, waiting, waiting and verbs.decider(story, waiting))
    _take_away(story, entry)
    verbs.approve(story, waiting, waiting and verbs.decider(story, waiting))


@plot
def waiting_through_a_policy_edit(story):
    waiting = _ask(story, _wish(story, later=1))
    if story.dice.chance(0.5):
        _tighten(story)
    else:
        events.edit_policy(story, story.focus[0], name="Renamed")
    verbs.approve(story, waiting, _overseer(story))


@plot
def narrowing_refused(story):
    _clear(story)
    entry = _grant(story, _wish(story))
    events.refuse(story, *story.dice.choice([["PUT"], ["PUT", "POST"]]), times=story.dice.choice([1, 9]))
    verbs.change(story, entry, _overseer(story), rank=(0, False))
    events.wait(story, 2)
    if story.dice.chance(0.5):
        story.quiet()
        verbs.retry(story, by=_overseer(story))


@plot
def revising_for_another(story):
    _person(story)
    _clear(story)
    entry = _grant(story, Wish(Allowance(0, zone=story.zone(story.focus[0])), 2 * HOUR))
    for by in (_overseer(story), None):
        if story.dice.chance(0.5):
            verbs.change(story, entry, by, wish=Wish(Allowance(1, zone=story.zone(story.focus[0]))))
        else:
            verbs.extend(story, entry, by, hours=2)
        events.wait(story, 11)
    verbs.extend(story, entry, entry and story.actor(entry.holder), hours=1)


@plot
def extensions_in_an_outage(story):
    first = latest = _grant(story, _wish(story))
    events.outage(story)
    for hours in (3, 48):
        latest = (
            _approved(story, verbs.extend(story, latest, latest and story.actor(latest.author), hours=hours)) or latest
        )
    verbs.revoke(story, story.dice.choice([first, first, latest]), _overseer(story))


@plot
def uncovering_oneself(story):
    name = _person(story, "jo", "sam", "ada")
    group = _hidden_group(story, level=story.dice.choice([0, 0, NO_LEVEL]))
    if story.dice.chance(0.4):
        events.hide_group(story, group)
        story.quiet(mend_groups=False)
    for by in (name, _overseer(story)):
        if by in story.cast.present and story.dice.chance(0.3):
            verbs.change_record(story, story.focus, by, wish=_wish(story, 0, remote=False))
        elif by in story.cast.present:
            verbs.revoke_by_name(story, story.focus, by)


@plot
def escaping_a_restriction(story):
    name = _person(story, "jo", "kim", "sam")
    _hidden_group(story, level=1)
    if story.dice.chance(0.3):
        events.refuse(story, "PUT", times=9)
    entry = verbs.change_record(story, story.focus, _admin(story), rank=(0, False))
    events.wait(story, 2)
    hours = Wish(Allowance(0, zone=story.zone(story.focus[0]), opens=time(9), closes=time(17)))
    escapes = [
        lambda: verbs.revoke(story, entry, story.actor(name)),
        lambda: verbs.revoke_by_name(story, story.focus, story.actor(name)),
        lambda: verbs.change(story, entry, story.actor(name), wish=_wish(story, 0, remote=False)),
        lambda: verbs.change_record(story, story.focus, _admin(story), wish=hours),
        lambda: events.change_address(story, name),
        lambda: events.leave(story, name),
    ]
    for escape in story.dice.sample(escapes, 3):
        escape()


@plot
def emergencies(story):
    name = _person(story)
    _clear(story)
    if story.dice.chance(0.4):
        events.hide_group(
            story, story.dice.pick(one for one in story.groups if story.tedee.record(story.focus[0], one))
        )
    for entry in story.ledger.where(lambda one: one.emergency and not one.signed_off):
        verbs.sign_off(story, entry, _admin(story))
    first = verbs.emergency(story, story.focus, story.actor(name), hours=story.dice.randint(1, 2))
    story.quiet(mend_groups=False)
    if story.dice.chance(0.5):
        _take_away(story, first)
    else:
        events.restart(story, 100)
    verbs.emergency(story, story.focus, story.actor(name, HOST), hours=2)
    verbs.sign_off(story, first, _overseer(story))
    verbs.emergency(story, story.focus, story.actor(name), hours=1)


@plot
def changed_in_tedee(story):
    if story.dice.chance(0.5):
        events.edit_in_tedee(story, story.focus, level=0)
    story.catch_up(story.focus)
    _grant(story, _wish(story, days=20))
    if story.dice.chance(0.5):
        _grant(story, _wish(story, later=30))
    edit = story.dice.choice([events.edit_in_tedee, events.remove_in_tedee])(story, story.focus)
    story.quiet()
    twists = [_tighten, lambda _: events.sleep(story, 8), lambda _: _take_away(story, _grant(story)), Story.anything]
    if story.dice.chance(0.5):
        story.dice.choice(twists)(story)
    verbs.undo(story, edit, story.actor(_admin(story)))


@plot
def answering_the_digest(story):
    name = _person(story, "ada", "jo")
    edits = [events.edit_in_tedee(story, slot) for slot in (story.focus, (story.focus[0], story.groups[0]))]
    story.quiet()
    verbs.undo(story, edits[0], story.actor(name))
    for verb, edit in zip(story.dice.sample([verbs.keep, verbs.undo], 2), edits, strict=True):
        verb(story, edit, _admin(story))


@plot
def reviewing(story):
    _grant(story, _wish(story))
    verbs.review(story, story.focus[0], _overseer(story))
    verbs.keep_in_review(story)
    verbs.keep_in_review(story, by="max")
    button = story.dice.pick(one for one in story.desk.buttons.values() if one.action == "revoke_record")
    if button:
        verbs.revoke_by_name(story, wording.subject_slot(button.subject), button=button)


@plot
def demoted(story):
    _clear(story)
    entry = _grant(story, _wish(story))
    events.demote(story, story.focus[0])
    if story.dice.chance(0.5):
        events.wait(story, 6)
    if story.dice.chance(0.7):
        verbs.revoke(story, entry, _overseer(story))
    else:
        verbs.change(story, entry, _overseer(story), rank=(0, False))
    events.wait(story, 1)


@plot
def leaving(story):
    name = _person(story)
    if story.dice.chance(0.5):
        _hidden_group(story, level=0) if story.dice.chance(0.5) else events.edit_in_tedee(story, story.focus)
    entry = _failed(story) if story.dice.chance(0.3) else _grant(story, _wish(story))
    waiting = _ask(story, _wish(story, later=30))
    events.leave(story, name)
    events.come_back(story)
    verbs.approve(story, waiting)
    story.dice.choice([verbs.retry, verbs.extend])(story, entry)


@plot
def moving(story):
    name = _person(story)
    failed = _failed(story) if story.dice.chance(0.4) else None
    entry = _grant(story, _wish(story, days=5))
    waiting = verbs.extend(story, entry, story.actor(name))
    if failed:
        _take_away(story, entry)
    events.change_address(story, name)
    _person(story, name)
    _approved(story, waiting)
    verbs.retry(story, failed) if failed else _take_away(story, entry)


@plot
def under_a_former_address(story):
    name = _person(story, "sam", "jo")
    _hidden_group(story, level=0)
    events.change_address(story, name)
    verbs.revoke_by_name(story, story.focus, story.actor(name))
    asked = verbs.request(story, story.focus, _wish(story), story.actor(HOST, name))
    verbs.approve(story, asked, story.actor(name))
    _approved(story, asked)
    if story.dice.chance(0.5):
        events.change_address(story, name)


@plot
def restoring(story):
    entry = _grant(story, _wish(story, later=story.dice.choice([0, 0, 3])))
    events.back_up(story)
    _take_away(story, entry) if story.dice.chance(0.7) else _grant(story)
    story.anything(story.dice.randint(0, 2))
    events.restore_backup(story)
    if story.dice.chance(0.25):
        _tighten(story)
    verbs.restore(story)
    verbs.restore(story, by="max")


@plot
def lying_clock(story):
    _grant(story, _wish(story, days=1))
    _ask(story, _wish(story, later=2))
    events.clock_ahead(story)


@plot
def chance_alone(story):
    verbs.browse(story)
    story.anything(8)
    verbs.old_button(story)
