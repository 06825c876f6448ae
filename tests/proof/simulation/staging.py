"""The pieces that plots share. Each works on the slot that the scene is about."""

from tests.proof.oracle import Allowance, floor, wall
from tests.proof.simulation import events, verbs
from tests.proof.simulation.cast import ADMINS, HOLDERS, HOST, owner
from tests.proof.simulation.ledger import State
from tests.proof.simulation.times import DAY, HOUR, Wish


def choose_person(story, *names):
    """Make the scene about one of these people. Returns their name."""
    name = story.dice.choice([one for one in names or HOLDERS if one in story.cast.present] or ADMINS)
    story.focus = story.focus[0], story.cast.address(name)
    return name


def an_overseer(story):
    door, who = story.focus
    return story.dice.choice(
        [one for one in story.facts.policy.overseers(door) if one in story.cast.present and one != owner(who)]
    )


def an_admin(story):
    return story.dice.choice([one for one in ADMINS if one != owner(story.focus[1])])


def period(story, level=1, *, remote=True, days=None, later=0):
    """A plain period. By default it outranks most of what is there, so that it gets written."""
    zone = story.zone(story.focus[0])
    start = wall(floor(story.now()), zone) + later * DAY
    return Wish(Allowance(level, remote, zone, start, start + DAY * (days or story.dice.choice([1, 5, 20]))))


def ask(story, wish=None):
    name = owner(story.focus[1])
    asker = name if story.cast.is_member(name) and story.dice.chance(0.6) else HOST
    return verbs.request(story, story.focus, wish, asker if asker in story.cast.present else None)


def approve_fully(story, entry):
    for _ in range(2):
        if entry and entry.shown is State.WAITING:
            verbs.approve(story, entry, verbs.decider(story, entry))
    return entry


def grant(story, wish=None):
    return approve_fully(story, ask(story, wish))


def clear_slot(story):
    """Start from an empty slot, or a request may add nothing."""
    if story.tedee.record(*story.focus):
        verbs.revoke_by_name(story, story.focus, an_admin(story))


def take_away(story, entry):
    """Any of the things that raise a fence."""
    way = story.dice.choice(["number", "number", "name", "own", "tedee", "tedee"])
    if way == "tedee":
        events.remove_in_tedee(story, story.focus)
    elif way == "name":
        verbs.revoke_by_name(story, story.focus, an_overseer(story))
    elif entry:
        verbs.revoke(
            story, entry, entry.holder if way == "own" and entry.holder in story.cast.present else an_overseer(story)
        )


def failed_grant(story):
    clear_slot(story)
    events.refuse(story, "POST", "PUT", times=9)
    entry = grant(story, period(story, days=20))
    if entry and entry.shown is State.APPLYING:
        events.wait(story, 2)
    events.mend(story)
    return entry


def cover_group(story, **record):
    """Put the person in a group that has everything, behind a record of their own that gives less."""
    (door, address), group = story.focus, story.dice.choice(story.groups)
    if address not in story.tedee.groups[group].members:
        events.change_group(story, group, address)
    events.edit_in_tedee(story, (door, group), level=1, remote=True)
    events.edit_in_tedee(story, story.focus, **record)
    story.quiet()
    return group


def tighten_policy(story):
    edits = [{"levels": (0,)}, {"max_duration": 6 * HOUR}, {"approvals": 2}, {"approvers": ("kim",)}]
    events.edit_policy(story, story.focus[0], **story.dice.choice(edits))
