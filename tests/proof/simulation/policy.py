"""The oracle's own model of a policy, and the file that says the same to the bot."""

import json
from dataclasses import dataclass
from datetime import time, timedelta

from tests.proof.oracle import Allowance
from tests.proof.simulation.cast import ADMINS, slack_id
from tests.proof.simulation.times import DAY, HOUR, span, within

ANYONE = ("self", "colleague", "visitor", "group")


@dataclass(frozen=True)
class Rule:
    name: str
    door: int
    levels: tuple[int, ...] = (0,)
    requesters: tuple[str, ...] = ()
    recipients: tuple[str, ...] = ("self",)
    office_hours: bool = False
    max_duration: timedelta | None = None
    remote: bool = False
    approvals: int = 1
    approvers: tuple[str, ...] = ADMINS
    emergency: bool = False
    # How long it opens for one person in any 24 hours.
    daily: timedelta | None = None

    def fits(self, author, relation, terms, *, emergency, since, now):
        """`since` is when the access is taken to begin."""
        hours = Allowance(1, True, terms.zone, days=frozenset(range(5)), opens=time(7), closes=time(20))
        return (
            author in (self.requesters or [author])
            and relation in self.recipients
            and emergency == self.emergency
            and terms.level in self.levels
            and terms.remote <= self.remote
            and self._lasts(since, span(terms)[1])
            and (not self.office_hours or within(terms, hours, now))
        )

    def _lasts(self, since, end):
        """One of a number of days may have 25 hours."""
        limit = self.max_duration
        return limit is None or (end is not None and end - since <= limit + (HOUR if not limit % DAY else 0 * HOUR))

    def as_toml(self):
        keys = {
            "name": self.name,
            "doors": [self.door],
            "levels": [("guest", "admin")[level] for level in self.levels],
            "requesters": list(map(slack_id, self.requesters)) or None,
            "recipients": self.recipients,
            "hours": "mon-fri 07:00-20:00" if self.office_hours else None,
            "max_duration": self.max_duration and f"{self.max_duration // HOUR}h",
            "allowance": self.daily and f"{self.daily // HOUR}h per 24h",
            "remote": self.remote,
            "approvals": None if self.emergency else self.approvals,
            "approvers": list(map(slack_id, self.approvers)),
            "emergency": self.emergency,
        }
        return "[[rule]]\n" + "".join(f"{key} = {json.dumps(one)}\n" for key, one in keys.items() if one is not None)


@dataclass(frozen=True)
class Policy:
    rules: tuple[Rule, ...]

    def on(self, door):
        return [rule for rule in self.rules if rule.door == door]

    def overseers(self, door):
        return list(dict.fromkeys([*ADMINS, *(name for rule in self.on(door) for name in rule.approvers)]))

    def as_toml(self):
        return "\n".join(rule.as_toml() for rule in self.rules)
