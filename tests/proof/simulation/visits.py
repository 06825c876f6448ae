"""Random stories of PINs and links, judged by the `keyring`."""

from dataclasses import replace

from bot.sandbox.tedee import Fault
from tests.proof.simulation import wording
from tests.proof.simulation.cast import slack_id
from tests.proof.simulation.desk import Button, Desk
from tests.proof.simulation.dice import Dice
from tests.proof.simulation.events import PASSING_FAULTS
from tests.proof.simulation.keyring import Keyring, Visit
from tests.proof.simulation.ledger import State
from tests.proof.simulation.story import ZONES
from tests.proof.simulation.times import DAY, HOUR, MINUTE, Wish, span

HOSTS, WAYS = ("jo", "kim", "lee"), ("pin", "link")
LOCK_FAULTS = ("lock_silent", "lock_late", "lock_busy")
POLICY = """
[[rule]]
name = "Visitors"
recipients = ["visitor"]
ways = {ways}

[[rule]]
name = "Emergency"
recipients = ["visitor"]
emergency = true
max_duration = "12h"
"""
# How often chance picks each step.
STEPS = {
    "ask": 5, "approve": 2, "extend": 4, "shorten": 1, "revoke": 2, "press_old_button": 3, "edit_policy": 0.5,
    "remove_in_tedee": 0.7, "lose_host": 0.5, "fault": 3, "go_offline": 1, "restart": 1,
    "clock_ahead": 0.4, "wait": 4, "rest": 4,
}  # fmt: skip


class Visits:
    """Each step returns something true if it took effect."""

    def __init__(self, world, seed):
        self.world, self.tedee, self.now, self.dice = world, world.tedee, world.clock, Dice(seed)
        self.lines, self.troubled, self.ways = [], False, WAYS
        for door in list(self.tedee.doors):
            self.tedee.remove_door(door)
        self.zone = self.dice.choice(ZONES)
        self.doors = [self.tedee.add_door(name, self.zone, keypad=True) for name in ("Atrium", "Vault")]
        self.desk = Desk(world, self.lines.append)
        self.keyring = Keyring(world, self.desk)
        world.start(POLICY.format(ways=list(WAYS)))

    def play(self, steps):
        """Most of what is filed is approved next, so that the other steps find something to act on."""
        for name in ("ask", *self.dice.choices(list(STEPS), list(STEPS.values()), k=steps), "rest"):
            if self._step(name) and name in ("ask", "extend") and self.dice.chance(0.75):
                self._step("refuse" if self.dice.chance(0.1) else "approve")

    def _step(self, name):
        self.lines.append(f"{self.now():%a %F %T} {name}")
        result = getattr(self, name)()
        self.keyring.look()
        for visit in self.keyring.visits:
            visit.may_be_new |= self.troubled
        return result

    def ask(self):
        dice, way, name = self.dice, self.dice.choice(WAYS), f"Guest{len(self.keyring.visits):03}x"
        doors = dice.sample(self.doors, dice.randint(1, 2) if way == "link" else 1)
        wish, emergency = dice.wish(self.zone, self.now()).but(level=0, remote=False), dice.chance(0.1)
        if wish.terms.end and dice.chance(0.6):
            wish = wish.but(end=wish.terms.start + DAY * dice.randint(2, 9))
        visit = Visit(name, way, dice.choice(HOSTS), tuple(doors))
        where = ", ".join(self.tedee.doors[door].name for door in doors)
        line = f"{way} {where} for {name} {wording.when(wish)}{' emergency' * emergency} because tests"
        if number := wording.filed_number(self.desk.type(visit.host, line)):
            assert way in self.ways, f"No rule allows a {way}"
            assert not emergency, "The emergency rule is for the app alone"
            visit.wishes[number] = wish
            self.keyring.visits.append(visit)
        return number

    def approve(self):
        waiting = [
            (visit, number)
            for visit in self.keyring.visits
            for number in visit.wishes
            if self.keyring.state(number) is State.WAITING or self.dice.chance(0.03)
        ]
        if not waiting:
            return False
        visit, number = self.dice.choice(waiting)
        before = self.keyring.state(number)
        self.desk.press("ada", Button("approve", str(number), str(number), ""))
        self.keyring.read_cards()
        if before is not State.WAITING or self.keyring.state(number) in (State.WAITING, State.UNAPPROVED):
            return False
        assert visit.way in self.ways, f"No rule allows {visit}"
        assert not visit.revoked, f"{visit} was extended after its revocation"
        self._take_effect(visit, number)
        return True

    def extend(self):
        if not (visit := self._standing()):
            return False
        length, (start, end) = self.dice.choice([HOUR, 5 * HOUR, 3 * DAY]), span(visit.terms)
        line = wording.extend(visit.approved[-1], length)
        if number := wording.filed_number(self.desk.type(self.dice.choice([visit.host, "max"]), line)):
            visit.wishes[number] = Wish(replace(visit.terms, start=start, end=end + length))
        return number

    def shorten(self):
        """To two hours from now, which needs no approval if that is less."""
        if not (visit := self._standing()):
            return False
        answer = self.desk.type(visit.host, f"change {visit.approved[-1]}", {"When": "2 hours"})
        if number := wording.filed_number(answer):
            plain = type(visit.terms)(0, False, self.zone)
            visit.wishes[number] = Wish(plain, 2 * HOUR)
            self.keyring.read_cards()
            if self.keyring.state(number) is not State.WAITING:
                self._take_effect(visit, number)
        return number

    def revoke(self):
        if not (visit := self._standing() or self.dice.pick(one for one in self.keyring.visits if one.approved)):
            return False
        name = self.dice.choice([visit.host, "ada", "pat"])
        done = wording.is_revoking(self.desk.type(name, f"revoke {self.dice.choice(visit.approved)}", {}))
        assert not (done and name == "pat"), f"A bystander revoked {visit}"
        visit.revoked |= done
        return done

    def press_old_button(self):
        actions = ("show_pin", "show_link", "retry", "undo_change")
        if button := self.dice.pick(one for one in self.desk.buttons.values() if one.action in actions):
            self.desk.press(self.dice.choice([*HOSTS, "ada", "ada"]), button)
        return button

    def edit_policy(self):
        self.ways = self.dice.choice([WAYS, WAYS, ("pin",), ("link",)])
        return self.world.start(POLICY.format(ways=list(self.ways)))

    def remove_in_tedee(self):
        self.rest()
        if not (visit := self._standing()):
            return False
        for thing, [door, *_] in self.keyring.held(visit):
            self.tedee.remove_pin(door, thing.id) if visit.way == "pin" else self.tedee.links.pop(thing.id)
        visit.in_doubt = visit.may_be_new = True
        return True

    def lose_host(self):
        """They are back at once, which brings nothing back."""
        host = self.dice.choice(HOSTS)
        for visit in self.keyring.visits:
            visit.revoked |= visit.host == host
        if self.dice.chance(0.5):
            return self.desk.type("ada", f"offboard {host}@example.com", {})
        self.world.slack.deactivate(slack_id(host))
        self.world.settle()
        self.world.slack.reactivate(slack_id(host))
        self.world.settle()
        return True

    def fault(self):
        dice, path = self.dice, self.dice.choice(["/pin", "/accesslink"])
        kind = dice.choice([*PASSING_FAULTS, *LOCK_FAULTS * (path == "/pin")])
        method = dice.choice([None, "GET", "POST", "PUT" if path == "/pin" else "PATCH", "DELETE"])
        self.tedee.inject(fault := Fault(kind, method, path, dice.randint(1, 3), 900 * (kind == "rate_limit")))
        self.lines.append(str(fault))
        self.troubled = True
        return True

    def go_offline(self):
        self.tedee.go_offline(self.dice.choice(self.doors))
        self.troubled = True
        return True

    def refuse(self):
        """The next approval meets a Tedee that takes no write."""
        self.rest()
        for method in ("POST", "PUT", "PATCH"):
            self.tedee.inject(Fault("refuse", method, times=9))
        approved = self.approve()
        self.tedee.clear_faults()
        self.keyring.read_cards()
        for visit in self.keyring.visits:
            visit.in_doubt |= State.FAILED in map(self.keyring.state, visit.wishes)
        self.troubled = True
        return approved

    def restart(self):
        length = MINUTE * self.dice.choice([0, 1, 45, 3000])
        for visit in self.keyring.visits:
            visit.may_be_new |= length > 10 * MINUTE
        self.world.stop_bot()
        self.world.jump(self.now() + length)
        return self.world.start()

    def clock_ahead(self):
        self.world.skew, self.troubled = self.dice.choice([3 * HOUR, 5 * DAY]), True
        for visit in self.keyring.visits:
            visit.may_be_new = True
        self.world.jump(minutes=6)
        return self.rest()

    def wait(self):
        self.world.run(minutes=self.dice.choice([1, 3] if self.troubled else [11, 90, 600, 3000]))
        return True

    def rest(self):
        self.tedee.clear_faults()
        self.world.skew *= 0
        for door in self.doors:
            self.tedee.come_online(door)
        if self.troubled:
            self.world.jump(minutes=31)
        self.world.run(minutes=6)
        self.keyring.look()
        self.keyring.check_at_rest()
        self.troubled = False
        for visit in self.keyring.visits:
            visit.may_be_new = visit.in_doubt
        return True

    def _standing(self):
        now, visits = self.now(), self.keyring.visits
        return self.dice.pick(
            one
            for one in visits
            if one.terms and not (one.in_doubt or one.terms.ended(now)) and (not one.revoked or self.dice.chance(0.1))
        )

    def _take_effect(self, visit, number):
        visit.may_be_new |= bool(visit.terms and visit.terms.ended(self.now()))
        visit.terms = visit.wishes[number].at(self.now())
        visit.approved.append(number)
