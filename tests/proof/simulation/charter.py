"""The oracle's own model of who may join a group, and the policy file that says the same to the bot."""

import json
from dataclasses import dataclass, replace
from datetime import timedelta

from tests.proof.simulation.cast import ADMINS, slack_id
from tests.proof.simulation.policy import Policy, Rule
from tests.proof.simulation.times import HOUR, overlap, span

USER_GROUP = "S0ENG"
PEOPLE_ONLY = ("self", "colleague")


@dataclass(frozen=True)
class Charter:
    """`ruled` is the group that has a rule of its own, and `team` the one that follows the user group."""

    doors: Policy
    ruled: str
    team: str
    approvers: tuple[str, ...] = ("kim", "max")
    approvals: int = 1
    max_duration: timedelta | None = None
    team_approvals: int = 1

    def approvals_for(self, join, terms, records, now):
        """Each set of approvers with how many of them it takes, or None if no rule fits. `records` are by door."""
        if join.by_team:
            least = max(self.team_approvals, join.follows_a_fence)
            return [(self.approvers if self.team == self.ruled else ADMINS, least)]
        relation = "self" if join.author == join.who else "colleague"

        def fitting(rules, terms):
            since = max(span(terms)[0] or now, now)
            fits = (
                one for one in rules if one.fits(join.author, relation, terms, emergency=False, since=since, now=now)
            )
            return next(fits, None)

        if join.group == self.ruled:
            rule = fitting([self._own_rule], terms)
            return rule and [(rule.approvers, rule.approvals)]
        opened = {door: replace(terms, level=one.level) for door, one in records.items() if overlap(one, terms, now)}
        rules = [fitting(self.doors.on(door), one) for door, one in opened.items()]
        if None in rules:
            return None
        anyone = [name for rule in rules for name in rule.approvers] or ADMINS
        return [(anyone, 1), *((rule.approvers, rule.approvals) for rule in rules)]

    def overseers(self, group):
        return {*ADMINS, *(self.approvers if group == self.ruled else ())}

    def as_toml(self):
        keys = {
            "name": "Members",
            "groups": [self.ruled],
            "recipients": PEOPLE_ONLY,
            "approvals": self.approvals,
            "approvers": list(map(slack_id, self.approvers)),
            "max_duration": self.max_duration and f"{self.max_duration // HOUR}h",
        }
        rule = "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items() if value is not None)
        team = f'slack = "{USER_GROUP}"\ntedee = "{self.team}"\napprovals = {self.team_approvals}\n'
        return f"{self.doors.as_toml()}\n[[rule]]\n{rule}\n[[team]]\n{team}"

    @property
    def _own_rule(self):
        limits = {"max_duration": self.max_duration, "approvals": self.approvals, "approvers": self.approvers}
        return Rule("Members", 0, recipients=PEOPLE_ONLY, **limits)


def draw(dice, doors, groups):
    """Each door has its own approvers, so a group that opens both needs the approvals of two rules."""
    rules = []
    for door, approvers in zip(doors, [("sam", "ada"), ("sol", "max")], strict=True):
        rules += [
            Rule(f"A short while {door}", door, max_duration=4 * HOUR, approvals=0, approvers=approvers),
            Rule(f"Anything {door}", door, (0, 1), recipients=PEOPLE_ONLY, approvers=approvers),
        ]
    ruled, team = dice.choice(groups), dice.choice(groups)
    return Charter(Policy(tuple(rules)), ruled, team, approvals=dice.randint(0, 1), team_approvals=dice.randint(0, 1))


def amend(dice, charter, original):
    """One edit, or the way back to the original."""
    own = [{"approvals": dice.randint(0, 2)}, {"team_approvals": dice.randint(0, 2)}, {"approvers": ("sam", "sol")}]
    if dice.chance(0.25):
        return original
    if dice.chance(0.5):
        return replace(charter, **dice.choice([*own, {"max_duration": 6 * HOUR}]))
    rules, index = list(charter.doors.rules), dice.choice([1, 3])
    rules[index] = replace(rules[index], **dice.policy_edit())
    return replace(charter, doors=Policy(tuple(rules)))
