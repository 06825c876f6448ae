"""What happens around the bot: in Tedee, in Slack's directory, to its machine, and with time."""

import shutil
from copy import deepcopy
from dataclasses import replace

from click.testing import CliRunner

from bot.cli import main
from bot.sandbox.tedee import Fault, Record
from tests.proof.simulation import cast, outside, verbs
from tests.proof.simulation.ledger import LIVE, PARKED, State
from tests.proof.simulation.policy import Policy
from tests.proof.simulation.story import step
from tests.proof.simulation.times import DAY, HOUR, MINUTE, NO_LEVEL, UNKNOWN_LEVEL, within

PASSING_FAULTS = ("timeout", "server_error", "not_json", "lost_reply", "error_after_write", "rate_limit")

# In the Tedee app.


def _editable(story, slot):
    """The record in the slot, unless it is about to expire: its removal would look like its vanishing."""
    story.catch_up(slot)
    record = story.tedee.record(*slot)
    return record if record and not record.expired(story.now() + HOUR) else None


@step(2)
def edit_in_tedee(story, slot=None, **terms):
    slot = slot or story.slot()
    before, now = _editable(story, slot), story.now()
    held = story.tedee.record(*slot)
    if held and not before and not held.expired(now):
        return None
    odd_level = NO_LEVEL if cast.is_group(slot[1]) else story.dice.choice([NO_LEVEL, UNKNOWN_LEVEL])
    terms = terms or story.dice.record(now) | ({"level": odd_level} if story.dice.chance(0.08) else {})
    if before and _alike(before, Record(id="", who=slot[1], **terms), now):
        return None
    after = story.tedee.put_record(*slot, **terms)
    story.log(story.watch.describe(slot, after))
    outside.edited(story.facts, slot, held, after)
    return story.ledger.edits[-1]


def _alike(one, other, now):
    one = replace(one, overnight=other.overnight)
    return within(one, other, now) and within(other, one, now)


@step(1)
def remove_in_tedee(story, slot=None):
    slot = slot or story.slot()
    if not (before := _editable(story, slot)):
        return None
    story.tedee.remove_record(*slot)
    story.log(story.watch.describe(slot, None))
    outside.edited(story.facts, slot, before, None)
    return story.ledger.edits[-1]


@step(2)
def change_group(story, group=None, address=None):
    """By choice a group that has a record on the door."""
    door, who = story.slot()
    address = address or (story.cast.address("jo") if cast.is_group(who) else who)
    group = group or story.dice.pick(one for one in story.groups if story.tedee.record(door, one)) or story.groups[0]
    story.tedee.groups[group].members ^= {address}
    story.facts.unseen_groups.add(group)
    story.log(f"{story.tedee.name_of(group)}: {sorted(story.tedee.groups[group].members)}")
    return True


# Tedee's troubles. They last until all is next quiet.


def _inject(story, *faults):
    story.troubled = True
    for one in faults:
        story.log(f"{one.times} × {one.kind} {one.method or ''}")
        story.tedee.inject(one)
    return True


@step(2)
def fault(story):
    kind, method = story.dice.choice(PASSING_FAULTS), story.dice.choice([None, "GET", "POST", "PUT", "DELETE"])
    return _inject(story, Fault(kind, method, "/access", story.dice.randint(1, 4), 900 * (kind == "rate_limit")))


@step(0.5)
def lose_writes(story):
    kind = story.dice.choice(["lost_reply", "error_after_write", "timeout"])
    return _inject(story, *(Fault(kind, method) for method in ("POST", "PUT", "DELETE")))


@step(1)
def refuse(story, *methods, times=None):
    story.facts.refusals = True
    code, times = story.dice.choice([1000, 1001] + [1003] * (not methods)), times or story.dice.choice([1, 1, 2, 5])
    return _inject(story, *(Fault("refuse", method, "/access", times, code=code) for method in methods or [None]))


@step(1)
def outage(story, kind=None):
    kind = kind or story.dice.choice(["down", "down", "key_expired"])
    setattr(story.tedee, kind, True)
    story.log(kind)
    story.troubled = True
    return True


@step(0.5)
def hide_group(story, group=None):
    group = story.tedee.groups[group or story.dice.choice(story.groups)]
    group.members_error = story.dice.choice([403, 404, 500])
    story.log(f"{group.name}: {group.members_error}")
    story.troubled = True
    return True


@step(0.3)
def demote(story, door=None):
    door, lags = door or story.slot()[0], story.dice.chance(0.7)
    story.tedee.set_own_level(door, 0, list_lags=lags)
    story.log(f"{story.tedee.doors[door].name}, and the list of doors {'lags' if lags else 'shows it'}")
    story.troubled = story.facts.refusals = True
    return True


@step(0.5)
def mend(story):
    """With no time to catch up."""
    story.mend()
    return True


# In Slack's directory.


def before_people_change(story):
    """Replaying these after a restore is more than the ledger can follow."""
    story.catch_up()
    story.backup = None


@step(0.3)
def leave(story, name=None):
    name = name or story.dice.choice([*cast.HOLDERS, cast.HOST, "sam"])
    if name not in story.cast.present:
        return False
    before_people_change(story)
    story.log(name)
    outside.left(story.facts, name)
    story.busy |= {(door, address) for door in story.doors for address in cast.addresses(name)}
    story.world.slack.deactivate(cast.slack_id(name))
    story.world.settle()
    return True


@step(1)
def come_back(story):
    if name := story.dice.pick(one for one in cast.EVERYONE if one not in story.cast.present):
        before_people_change(story)
        story.log(name)
        story.world.slack.reactivate(cast.slack_id(name))
        story.world.settle()
    return name


@step(0.4)
def change_address(story, name=None):
    name = name or story.dice.choice([*cast.HOLDERS, "sam"])
    if name not in story.cast.present or name in story.cast.links:
        return False
    before_people_change(story)
    old = story.cast.address(name)
    [new] = set(cast.addresses(name)) - {old}
    story.log(f"{old} → {new}")
    story.cast.former.add(old)
    story.world.slack.change_email(cast.slack_id(name), new)
    story.world.settle()
    story.busy |= {(door, address) for door in story.doors for address in (old, new)}
    for entry in story.ledger.where(lambda one: one.who == old and one.shown in (State.WAITING, *LIVE, *PARKED)):
        outside.readdressed(story.facts, entry, new, moved=story.watch.has_moved(entry))
    return True


# On the bot's machine.


@step(0.7)
def restart(story, minutes=None):
    length = MINUTE * (story.dice.choice([0, 1, 45, 600]) if minutes is None else minutes)
    story.before_waiting(length)
    story.world.stop_bot()
    story.world.jump(story.now() + length)
    return story.world.start()


@step(0.7)
def edit_policy(story, door=None, **values):
    """Change a door's last rule, starting from the first policy."""
    rules, values = story.first_policy.rules, values or story.dice.policy_edit()
    last = story.first_policy.on(door or story.slot()[0])[-1]
    story.log(f"{last.name}: {values}")
    return _start_under(story, Policy(tuple(replace(one, **values) if one is last else one for one in rules)))


@step(0.3)
def reset_policy(story):
    return story.facts.policy != story.first_policy and _start_under(story, story.first_policy)


def _start_under(story, policy):
    """By a restart, or by saving the file."""
    story.facts.policy = policy
    if story.dice.chance(0.3):
        return story.world.start(policy.as_toml())
    (story.world.folder / "policy.toml").write_text(policy.as_toml(), "utf-8")
    story.world.settle()
    return True


@step(0.3)
def break_policy(story):
    """For one request the file is half of one that would allow anything, and then it is put back."""
    file, opened = story.world.folder / "policy.toml", '[[rule]]\nname = "All"\napprovals = 0\n'
    file.unlink() if story.dice.chance(0.3) else file.write_text(opened + "levels = [", "utf-8")
    story.world.settle()
    verbs.request(story)
    file.write_text(story.facts.policy.as_toml(), "utf-8")
    story.world.settle()
    return True


@step(0.3)
def back_up(story):
    story.quiet()
    copy = story.world.folder / f"backup-{len(story.lines)}.db"
    result = CliRunner().invoke(main, ["backup", str(copy)], env={"ACCESS_DB": str(story.world.db)})
    assert result.exit_code == 0, result.output
    story.backup = copy, deepcopy(story.ledger)
    return True


@step(0)
def restore_backup(story):
    """Never by chance in the middle of a plot, whose requests would be gone from the ledger."""
    if not story.backup:
        return False
    story.quiet()
    (copy, ledger), story.backup = story.backup, None
    story.world.stop_bot()
    for file in story.world.folder.glob(f"{story.world.db.name}-*"):
        file.unlink()
    shutil.copy(copy, story.world.db)
    story.world.start()
    story.watch.restored(ledger)
    story.quiet()
    return True


@step(0.3)
def clock_ahead(story):
    """Only the bot's own clock, and only for a few minutes."""
    story.world.skew, story.troubled = story.dice.choice([3 * HOUR, 5 * DAY, 400 * DAY]), True
    story.log(story.world.skew)
    if story.dice.chance(0.5):
        story.world.start()
    story.world.jump(minutes=story.dice.choice([0, 6]))
    story.watch.look()
    story.quiet()
    return True


# Time.


@step(3)
def wait(story, minutes=None):
    length = MINUTE * (minutes or story.dice.choice([1, 3] if story.troubled else [1, 11, 90, 600]))
    story.before_waiting(length)
    story.world.run(story.now() + length)
    return True


@step(1)
def sleep(story, days=None):
    length = DAY * (days or story.dice.choice([1, 2, 6, 30, 200])) + HOUR * story.dice.randrange(24)
    story.before_waiting(length)
    story.world.jump(story.now() + length)
    return True


@step(3)
def rest(story):
    story.quiet(mend_groups=story.dice.chance(0.7))
    return True
