"""One office's life: the bot, the people who use it, and the oracle that looks on."""

from collections import Counter
from contextlib import contextmanager
from functools import wraps

from tests.proof.simulation import cast, rest
from tests.proof.simulation.desk import Desk
from tests.proof.simulation.dice import Dice
from tests.proof.simulation.facts import Facts
from tests.proof.simulation.times import HOUR
from tests.proof.simulation.watch import Watch

ZONES = ("Europe/Warsaw", "America/Los_Angeles", "Australia/Sydney", "Asia/Kolkata")
# Each order of names puts another of these first.
GROUPS = ("Zulu", "alpha", "Ábel")
# Every verb and event, with how often chance alone picks it.
STEPS = {}


def step(weight):
    """A step chooses for itself whatever it is not told, and returns something true if it took effect."""

    def register(function):
        @wraps(function)
        def play(story, *arguments, **options):
            if story.dice.chance(story.noise):
                story.anything()
            story.lines.append(f"{story.now():%a %F %T} {function.__name__}")
            story.steps += 1
            with story.undisturbed():
                result = function(story, *arguments, **options)
            story.watch.look()
            story.done[function.__name__] += bool(result)
            return result

        STEPS[play] = weight
        return play

    return register


class Story:
    def __init__(self, world, seed):
        self.world, self.tedee, self.now = world, world.tedee, world.clock
        self.dice, self.cast = Dice(seed), cast.Cast(world.slack)
        self.lines, self.done, self.steps = [], Counter(), 0
        self._furnish()
        self.first_policy = self.dice.policy(self.doors)
        self.desk, self.facts = Desk(world, self.log), Facts(self.tedee, self.cast, self.first_policy)
        self.watch = Watch(self.tedee, self.desk, self.facts, self.log)
        # The slot that the present scene is about, and the chance that any step of it is preceded by a random one.
        self.focus, self.noise = None, 0
        # Since all was last quiet: whether anything has been broken, and the slots on which the bot has work left.
        self.troubled, self.busy = False, set()
        self.backup = None
        for slot in [*(self.slot() for _ in range(self.dice.randint(0, 2))), (self.doors[0], self.groups[0])]:
            self.ledger.slots[slot].made = made = self.tedee.put_record(*slot, **self.dice.record(self.now()))
            self.log(self.watch.describe(slot, made))
        world.start(self.first_policy.as_toml())

    def _furnish(self):
        tedee, dice = self.tedee, self.dice
        for door in list(tedee.doors):
            tedee.remove_door(door)
        tedee.groups.clear()
        for address in cast.ADDRESSES:
            user = self.world.slack.users.get(cast.slack_id(cast.owner(address) or ""))
            tedee.add_account(address, user.name if user else "Vic Visitor")
        self.doors = [tedee.add_door(name, dice.choice(ZONES)) for name in ("Atrium", "Vault")]
        people = [self.cast.address(name) for name in (*cast.HOLDERS, "sam")]
        self.groups = [tedee.add_group(name, dice.sample(people, dice.randint(0, 1))) for name in GROUPS]
        self.log(*(f"{group.name}: {sorted(group.members)}" for group in tedee.groups.values()))
        self.log(*(f"{door.name}: {door.id} {door.zone}" for door in tedee.doors.values()))

    @property
    def ledger(self):
        return self.facts.ledger

    def log(self, *lines):
        self.lines += (f"    {line}" for line in lines)

    def anything(self, steps=1):
        with self.undisturbed():
            for one in self.dice.choices(list(STEPS), list(STEPS.values()), k=steps):
                one(self)

    @contextmanager
    def undisturbed(self):
        noise, self.noise = self.noise, 0
        yield
        self.noise = noise

    def zone(self, door):
        return self.tedee.doors[door].zone

    def slot(self):
        if self.focus and self.dice.chance(0.7):
            return self.focus
        people = [self.cast.address(name) for name in (*cast.HOLDERS, "sam", "ada", cast.SLACK_GUEST)]
        who = self.dice.choices([*people, cast.VISITOR, *self.groups], [6, 2, 2, 1, 1, 2, 2, 1, 1])[0]
        return self.dice.choices(self.doors, [4, 1])[0], who

    def entry(self, *states):
        """A request, mostly one of the present scene whose card says one of these."""
        fitting = self.ledger.where(lambda entry: entry.shown in states or self.dice.chance(0.03))
        near = [entry for entry in fitting if entry.slot == self.focus]
        return self.dice.pick(near if near and self.dice.chance(0.7) else fitting)

    def actor(self, *likely):
        """Mostly one of these, and otherwise anyone at all."""
        present = [name for name in likely if name in self.cast.present]
        return self.dice.choice(present if present and self.dice.chance(0.75) else self.cast.present)

    def catch_up(self, slot=None):
        """Be quiet first, if there is something that the bot has yet to see, or to finish on this slot."""
        unfinished = slot and (slot in self.busy or slot[0] in self.watch.doubtful_doors)
        unseen = self.ledger.unseen_edit(slot) if slot else not all(map(self.facts.is_known, self.doors))
        if unfinished or unseen:
            self.quiet()

    def before_waiting(self, length):
        """A record that is removed and would also have expired before the next sync leaves nothing to see."""
        unseen = [edit for edit in self.ledger.edits if not edit.seen_at]
        records = [one for edit in unseen for one in (edit.replaced, self.tedee.record(*edit.slot)) if one]
        if any(one.expired(self.now() + length + HOUR) for one in records):
            self.quiet()

    def mend(self, *, groups=True):
        tedee = self.tedee
        tedee.clear_faults()
        tedee.down = tedee.key_expired = False
        self.world.skew *= 0
        for door in self.doors:
            tedee.set_own_level(door, 2)
        for group in tedee.groups.values() if groups else ():
            group.members_error = None

    def quiet(self, *, mend_groups=True):
        """Mend everything, give the bot time, and check that all is exactly as it should be."""
        self.lines.append(f"{self.now():%a %F %T} quiet")
        self.steps += 1
        self.mend(groups=mend_groups)
        if self.troubled:
            self.world.jump(minutes=31)
            self.watch.look()
        self.world.run(minutes=6)
        self.watch.look()
        self.facts.caught_up()
        self.troubled, self.busy = bool(self.facts.hidden_groups), set()
        self.watch.doubtful_doors.clear()
        rest.check(self.facts)
