"""Random wishes, records and policies."""

import random
from dataclasses import replace
from datetime import time

from tests.proof.oracle import TICK, Allowance, floor, wall
from tests.proof.simulation.policy import ANYONE, Policy, Rule
from tests.proof.simulation.times import DAY, HOUR, Wish


class Dice(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def pick(self, things):
        things = list(things)
        return self.choice(things) if things else None

    def hours(self):
        return [time(n // 2, n % 2 * 30) for n in self.sample(range(48), 2)]

    def wish(self, zone, now, *, hours=None):
        terms = Allowance(self.randint(0, 1), self.chance(0.25), zone)
        if self.chance(0.2):
            return Wish(terms, HOUR * (hours or self.randint(1, 12)))
        if self.chance(0.75):
            start = wall(floor(now), zone) + TICK * self.choice([0, 0, 1, 2, 5, 30, 100])
            terms = replace(terms, start=start, end=start + TICK * self.choice([1, 2, 4, 20, 48, 300, 48 * 300]))
        if self.chance(0.5):
            terms = replace(terms, days=frozenset(self.sample(range(7), self.randint(2, 6))))
        if self.chance(0.5):
            opens, closes = self.hours()
            terms = replace(terms, opens=opens, closes=closes)
        return Wish(terms)

    def record(self, now):
        """The terms of one made in Tedee."""
        day_start, day_end = self.choice([(None, None), self.hours()])
        return {
            "level": self.randint(0, 1),
            "remote": self.chance(0.25),
            "end": self.choice([None, None, now.replace(microsecond=123000) + DAY * self.randint(4, 20)]),
            "day_start": day_start,
            "day_end": day_end,
            "weekdays": self.choice([None, self.randint(1, 126)]),
        }

    def policy(self, doors):
        """Each door's last rule fits everything, so that most requests get somewhere."""
        rules = []
        for door, approvers in zip(doors, [("sam", "ada", "max"), ("sol", "ada", "max")], strict=True):
            shortcuts = [
                Rule("Own use", door, (0, 1), (approvers[0], "ada"), remote=True, approvals=0),
                Rule("A short while", door, max_duration=4 * HOUR, approvals=0, daily=5 * HOUR),
                *[Rule("Office hours", door, recipients=ANYONE, office_hours=True, approvers=approvers[:2])]
                * self.chance(0.3),
                Rule(
                    "Emergency",
                    door,
                    recipients=("self", "colleague"),
                    max_duration=2 * HOUR,
                    approvals=0,
                    approvers=approvers[:1],
                    emergency=True,
                ),
            ]
            rules += [*shortcuts, Rule("Anything", door, (0, 1), (), ANYONE, remote=True, approvers=approvers)]
        return Policy(tuple(replace(rule, name=f"{rule.name} {rule.door}") for rule in rules))

    def policy_edit(self):
        """New values for a door's last rule."""
        return self.choice(
            [
                {"levels": (0,)},
                {"remote": False},
                {"max_duration": self.choice([6 * HOUR, 30 * DAY])},
                {"recipients": ("self",)},
                {"approvals": 2},
                {"approvals": 0},
                {"approvers": self.choice([("max",), ("sam", "sol"), ("kim", "ada")])},
                {"name": f"Renamed {self.randrange(10**6)}"},
            ]
        )
