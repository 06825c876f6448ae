"""A random life of an office: requests, decisions, edits in Tedee, faults, restarts and clock jumps."""

from dataclasses import replace
from datetime import time, timedelta

from bot.sandbox.tedee import Fault
from tests.proof.ledger import STANDING, Entry, Ledger, terms_of
from tests.proof.oracle import TICK, Allowance, floor, wall
from tests.world import email

ZONES = ("Europe/Warsaw", "America/Los_Angeles", "Australia/Sydney", "Asia/Kolkata")
PEOPLE = [email("jo"), email("kim")]
# Each order of names puts another of these first.
GROUPS = ("Zulu", "alpha", "Ábel")
DAY_NAMES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
PASSING_FAULTS = ("timeout", "server_error", "not_json", "lost_reply", "error_after_write", "rate_limit")
DAY = timedelta(days=1)


class Story:
    def __init__(self, world, dice):
        self.world, self.tedee, self.dice = world, world.tedee, dice
        for door in list(self.tedee.doors):
            self.tedee.remove_door(door)
        self.tedee.groups.clear()
        self.doors = [self.tedee.add_door(name, dice.choice(ZONES)) for name in ("Atrium", "Vault")]
        self.groups = [self.tedee.add_group(name, dice.sample(PEOPLE, dice.randint(0, 1))) for name in GROUPS]
        for _ in range(dice.randint(0, 2)):
            self._put(*self._slot())
        self.tedee.put_record(self.doors[0], self.groups[0], level=1, weekdays=dice.choice([None, 31]))
        self.ledger, self.log = Ledger(world, PEOPLE), []
        # Slots on which something has happened that the bot may not have caught up with.
        self._unsettled = set()
        # Slots whose whole record is being revoked.
        self._doomed = set()
        self._refusals = 0
        self._breaches = []
        world.start()
        self.tedee.on_call.append(self._watch)

    def play(self, steps):
        weights = {
            self.grant: 5, self.ask: 1, self.decide: 1, self.withdraw: 2, self.revoke_record: 1, self.retry: 1,
            self.edit_in_tedee: 2, self.remove_in_tedee: 1, self.change_group: 2, self.fault: 2, self.refusal: 1,
            self.outage: 1, self.restart: 1, self.wait: 3, self.sleep: 1, self.quiet: 4, self.troubled_write: 3,
        }  # fmt: skip
        for step in [*self.dice.choices(list(weights), list(weights.values()), k=steps), self.quiet]:
            self.log.append(f"{self.world.clock():%a %F %T} {step.__name__}")
            step()
            assert not self._breaches, self._breaches
            self.ledger.check_never_more()

    def ask(self):
        door, who = self._slot()
        words, allowance = self._wish(self.tedee.doors[door].zone)
        line = f"{self.tedee.doors[door].name} as {('guest', 'admin')[allowance.level]} for {self._name(who)} {words}"
        reply = self.world.say("lee", f"request {line}{' remote' * allowance.remote} because tests")
        self._note(line, reply)
        number = len(self.ledger.entries) + 1
        if f"Request {number} is filed" not in reply:
            assert any(why in reply for why in ("add nothing", "never open", "already filed", "in the past")), reply
            return None
        self.ledger.entries.append(Entry(number, door, who, allowance))
        return self.ledger.entries[-1]

    def grant(self):
        if entry := self.ask():
            self._approve(entry)

    def decide(self):
        if entry := self._pick(lambda one: "Waiting for approval" in self.world.card(one.number).text):
            if self.dice.random() < 0.7:
                self._approve(entry)
            else:
                self.world.click("ada", self.world.card(entry.number), "Deny")
                assert self.world.submit("ada", {"Reason": "no"}) == {}

    def withdraw(self):
        if entry := self._pick(self._revocable):
            entry.withdrawn = True
            self.world.revoke(entry.number)

    def revoke_record(self):
        slot = self._slot()
        if slot not in self._unsettled and self._live_record(*slot):
            self._unsettled.add(slot)
            for entry in filter(self._revocable, self.ledger.on_slot(*slot)):
                entry.withdrawn = True
            self._note(*slot)
            self.world.revoke(f"{self._name(slot[1])} {self.tedee.doors[slot[0]].name}")
            self._doomed.add(slot)

    def retry(self):
        if entry := self._pick(lambda one: self.ledger.state(one) == "failed"):
            entry.must_be_overridden = False
            self.world.click("ada", self.world.card(entry.number), "Retry")

    def edit_in_tedee(self):
        slot = self._slot()
        if slot not in self._unsettled:
            before = self.tedee.record(*slot)
            ours = self._live_record(*slot) and self.ledger.bots_record(*slot)
            self.ledger.made[slot] = after = self._put(*slot)
            self._note(after)
            if ours and self._alike(before, after):
                self.tedee.remove_record(*slot)
                del self.ledger.made[slot]
            self._changed_in_tedee(slot, ours)

    def remove_in_tedee(self):
        slot = self._slot()
        if slot not in self._unsettled and self._live_record(*slot):
            ours = self.ledger.bots_record(*slot)
            self._note(*slot)
            self.tedee.remove_record(*slot)
            self.ledger.made.pop(slot, None)
            self._changed_in_tedee(slot, ours)

    def change_group(self):
        """By choice for someone who holds a grant, and a group that has a record on its door."""
        entry = self._pick(lambda one: one.who in PEOPLE and self.ledger.state(one) in STANDING)
        door, person = (entry.door, entry.who) if entry else (self.doors[0], self.dice.choice(PEOPLE))
        group = self.dice.choice([one for one in self.groups if self.tedee.record(door, one)] or self.groups)
        self._note(group, person)
        self.tedee.groups[group].members ^= {person}
        if self.dice.random() < 0.7:
            self.quiet()

    def troubled_write(self):
        """Faults lined up at random seldom meet a write, so this one is aimed."""
        kind = self.dice.choice(["lost_reply", "error_after_write", "timeout"])
        self._note(kind)
        for method in ("POST", "PUT", "DELETE"):
            self.tedee.inject(Fault(kind, method))
        self.dice.choice([self.grant, self.grant, self.withdraw])()
        self.dice.choice([self.restart, self.withdraw, self.quiet])()

    def fault(self):
        kind, method = self.dice.choice(PASSING_FAULTS), self.dice.choice([None, "GET", "POST", "PUT", "DELETE"])
        fault = Fault(kind, method, "/access", self.dice.randint(1, 4), seconds=900 * (kind == "rate_limit"))
        self._note(fault)
        self.tedee.inject(fault)

    def refusal(self):
        """Not many in a row, since a prior record that Tedee keeps refusing is given up."""
        if self._refusals < 2:
            self._refusals += 1
            self.tedee.inject(Fault("refuse", path="/access", code=self.dice.choice([1000, 1001, 1003])))
            self._expect_failures()

    def outage(self):
        if self.dice.random() < 0.7:
            self.tedee.down = not self.tedee.down
        else:
            self.tedee.key_expired = True
            self._expect_failures()

    def restart(self):
        self.world.stop_bot()
        self.world.jump(minutes=self.dice.choice([0, 1, 45, 600]))
        self.world.start()

    def wait(self):
        broken = self.tedee.down or self.tedee.key_expired
        self.world.run(minutes=self.dice.choice([1, 3] if broken else [1, 11, 90, 600]))

    def sleep(self):
        # A record that is made and also vanishes while the bot sleeps leaves it nothing to see.
        if self._unsettled:
            self.quiet()
        self.world.jump(days=self.dice.choice([1, 2, 6, 30, 200]), hours=self.dice.randrange(24))

    def quiet(self):
        self.tedee.clear_faults()
        self.tedee.down = self.tedee.key_expired = False
        self.world.jump(minutes=31)
        self.world.run(minutes=6)
        for slot in self._doomed:
            self.ledger.made.pop(slot, None)
        self._unsettled, self._doomed, self._refusals = set(), set(), 0
        self.ledger.check_cards()
        self.ledger.check_doors()
        for entry in self.ledger.entries:
            entry.may_fail &= self.ledger.state(entry) == "failed"
            entry.may_be_overridden &= self.ledger.state(entry) == "ended in Tedee"

    def _watch(self, phase, call):
        """The bot could die after any write. After one with no answer, it cannot tell an edit from a failure."""
        if phase == "after" and call.method != "GET":
            if call.status not in (201, 204):
                self._unsettled |= {(int(call.path.split("/")[3]), who) for who in (*PEOPLE, *self.groups)}
            try:
                self.ledger.check_never_more()
            except AssertionError as breach:
                self._breaches.append(breach)

    def _approve(self, entry):
        asked = entry.allowance
        if isinstance(asked.end, timedelta):
            now = self.world.clock().replace(microsecond=0)
            entry.allowance = replace(asked, start=now, end=now + asked.end)
        entry.approved, entry.may_fail = True, bool(self._refusals or self.tedee.key_expired)
        self.world.approve(entry.number)
        if self.ledger.state(entry) is None:  # It lapsed, or cannot be approved yet.
            entry.approved, entry.allowance = False, asked

    def _changed_in_tedee(self, slot, ours):
        self._unsettled.add(slot)
        for entry in self.ledger.on_slot(*slot):
            entry.may_be_overridden = True
            entry.must_be_overridden |= bool(ours) and self.ledger.state(entry) in STANDING

    def _expect_failures(self):
        for entry in self.ledger.entries:
            entry.may_fail = True

    def _revocable(self, entry):
        states = (*STANDING, "failed", "approved, and being applied")
        return self.ledger.state(entry) in states and not entry.allowance.ended(self.world.clock())

    def _live_record(self, door, who):
        """A record that stays for a while: the removal of one that has expired looks like its vanishing."""
        record = self.tedee.record(door, who)
        return record and not record.expired(self.world.clock() + 3 * DAY)

    def _alike(self, one, other):
        return terms_of(replace(one, start=None)) == terms_of(other)

    def _slot(self):
        return self.dice.choices(self.doors, [4, 1])[0], self.dice.choices([*PEOPLE, *self.groups], [6, 2, 2, 1, 1])[0]

    def _pick(self, condition):
        fitting = list(filter(condition, self.ledger.entries))
        entry = self.dice.choice(fitting) if fitting else None
        self._note(entry and entry.number)
        return entry

    def _name(self, who):
        return who if "@" in who else f"group {self.tedee.name_of(who)}"

    def _note(self, *details):
        self.log[-1] += "".join(f"\n        {detail}" for detail in details)

    def _hours(self):
        return [time(n // 2, n % 2 * 30) for n in self.dice.sample(range(48), 2)]

    def _wish(self, zone):
        """A WHEN, and what it allows. Until approval, “for 2h” has its length as its end."""
        dice = self.dice
        allowance = Allowance(dice.randint(0, 1), dice.random() < 0.25, zone)
        start = wall(floor(self.world.clock()), zone) + TICK * dice.choice([0, 0, 1, 2, 5, 30, 100])
        end = start + TICK * dice.choice([1, 2, 4, 20, 48, 300, 48 * 300])
        hours = dice.randint(1, 12)
        words, allowance = dice.choice(
            [
                (f"for {hours}h", replace(allowance, end=timedelta(hours=hours))),
                ("permanently", allowance),
                *[(f"from {start:%F %R} to {end:%F %R}", replace(allowance, start=start, end=end))] * 3,
            ]
        )
        if not words.startswith("for") and dice.random() < 0.5:
            days = sorted(dice.sample(range(7), dice.randint(2, 6)))
            words, allowance = (
                f"{words} {','.join(DAY_NAMES[n] for n in days)}",
                replace(allowance, days=frozenset(days)),
            )
        if not words.startswith("for") and dice.random() < 0.5:
            opens, closes = self._hours()
            words, allowance = (
                f"{words} {opens:%I:%M%p}-{closes:%I:%M%p}",
                replace(allowance, opens=opens, closes=closes),
            )
        return words, allowance

    def _put(self, door, who):
        dice, now = self.dice, self.world.clock().replace(microsecond=123000)
        day_start, day_end = dice.choice([(None, None), self._hours()])
        return self.tedee.put_record(
            door,
            who,
            level=dice.randint(0, 1),
            remote=dice.random() < 0.25,
            end=dice.choice([None, None, now + DAY * dice.randint(4, 20)]),
            day_start=day_start,
            day_end=day_end,
            weekdays=dice.choice([None, dice.randint(1, 126)]),
        )
