"""An office's year: people ask, decide and revoke, trouble comes and goes, and the doors are checked all along.

What a door should do comes from a second simulated Tedee that the bot never touches, and from the approvals.
"""

import sqlite3
from contextlib import ExitStack, closing
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.sandbox.stage import Sandbox
from bot.store.work import Lane
from tests.world import GUEST, WARSAW, email

# Sam asks for nothing, and decides until leaving.
PEOPLE = ("jo", "kim", "lee", "sol")
DOORS = ("Main entrance", "Lab", "Server room", "Workshop", "Meeting room", "Car park")
POLICY = '[[rule]]\nname = "Doors"\napprovers = ["U0SAM"]\nmax_duration = "{}"\n'
HOUR = timedelta(hours=1)


@dataclass
class Pass:
    """What was approved. One that is `weekly` opens from 07:00 to 09:00 local time, Monday to Friday."""

    number: int
    name: str
    door: str
    start: datetime
    end: datetime
    weekly: bool = False

    def is_open(self, at):
        local = at.astimezone(ZoneInfo(WARSAW))
        return self.start <= at < self.end and (not self.weekly or (local.weekday() < 5 and 7 <= local.hour < 9))


class Size(NamedTuple):
    rows: dict
    characters: int


class Year(ExitStack):
    def __init__(self, world, dice, days):
        super().__init__()
        self.world, self.dice, self.days = world, dice, days
        self.untouched = self.enter_context(Sandbox(world.clock)).tedee
        self.passes, self.approver, self.requests = [], "sam", 0
        # While the bot cannot reach Tedee, a door may give less than was approved, and still give these.
        self.cut_off, self.not_yet_removed = False, []
        world.start(POLICY.format("60d"))

    def live(self):
        troubles = [
            self.tedee_outage,
            self.slack_outage,
            self.replaced_key,
            self.replaced_lock,
            self.policy_edit,
            self.departing_approver,
        ]
        self.dice.shuffle(troubles)
        began, part = self.world.clock(), timedelta(days=self.days) / len(troubles)
        for number, trouble in enumerate(troubles, 1):
            trouble()
            while self.world.clock() < began + number * part:
                self.errand()
                self.wait(self.dice.randint(4, 36) * HOUR)
        assert self.world.clock() - began >= timedelta(days=self.days)

    def errand(self):
        live = [one for one in self.passes if one.end > self.world.clock()]
        roll = self.dice.random()
        if roll < 0.15 and live:
            self.revoke(self.dice.choice(live))
        elif free := self.free_place():
            if roll < 0.25:
                self.ask(*free, f"for {2 * self.requests + 1} min")  # Nobody decides it.
            else:
                weekly = roll > 0.9 and self.days > 7 and free[1] != "Main entrance"  # That opens early for everyone.
                self.grant(*free, hours=self.dice.choice((2, 8, 72)), weekly=weekly)

    def tedee_outage(self):
        doomed = self.grant("kim", "Server room", hours=20)
        self.world.tedee.down = self.cut_off = True
        self.revoke(doomed)
        self.grant("jo", "Server room", hours=20)
        self.wait(1.5 * HOUR, step=timedelta(minutes=5))
        self.world.tedee.down = False
        self.catch_up()

    def slack_outage(self):
        number = self.ask("lee", "Lab", "for 2h")
        self.world.slack.down = True
        self.approve(number, "lee", "Lab", 2 * HOUR)
        self.wait(3 * HOUR, step=HOUR / 2)
        self.world.slack.down = False
        self.wait(HOUR / 6)
        assert "Lab: ended." in self.world.card(number).text

    def replaced_key(self):
        self.world.tedee.personal_key, self.cut_off = "sandbx.the-next-personal-key", True
        self.wait(2 * HOUR, step=HOUR / 2)
        assert self.world.bot.problems() == ["Tedee does not accept the bot's key."]
        self.world.start()
        self.catch_up()

    def replaced_lock(self):
        self.grant("sol", "Workshop", hours=20)
        for tedee, old in ((self.world.tedee, self.world.door("Workshop")), (self.untouched, self.twin("Workshop"))):
            tedee.remove_door(old)
            tedee.add_door("Workshop")
        self.passes = [one for one in self.passes if one.door != "Workshop"]
        self.wait(HOUR / 6)
        self.grant("sol", "Workshop", hours=2)

    def policy_edit(self):
        for text in ("[[rule\n", POLICY.format("20d")):
            (self.world.folder / "policy.toml").write_text(text, "utf-8")
            self.wait(HOUR)
        assert "is filed" not in self.world.say("lee", "request Server room for 30d because tests")

    def departing_approver(self):
        self.clear("kim", "Meeting room")
        number = self.ask("kim", "Meeting room", "for 8h")
        self.world.slack.deactivate("U0SAM")
        self.world.settle()
        self.approver = "max"
        assert self.world.dm("max", f"Request {number} · ").buttons[0] == "Approve"
        self.approve(number, "kim", "Meeting room", 8 * HOUR)

    def wind_down(self):
        """Long enough for every grant to end and every undecided request to lapse."""
        self.wait(timedelta(days=22), step=timedelta(days=11))
        self.wait(timedelta(days=1))

    def idle(self):
        """Some rounds as they really come, and then many days."""
        self.wait(timedelta(minutes=self.days * 5), step=timedelta(minutes=5))
        self.wait(timedelta(days=self.days), step=timedelta(days=max(self.days // 50, 1)))

    def free_place(self):
        name, door = self.dice.choice(PEOPLE), self.dice.choice(DOORS)
        taken = any((one.name, one.door) == (name, door) and one.end > self.world.clock() for one in self.passes)
        return None if taken or self.usual(name, door) is not None else (name, door)

    def clear(self, name, door):
        for one in self.passes:
            if (one.name, one.door) == (name, door) and one.end > self.world.clock():
                self.revoke(one)

    def ask(self, name, door, when):
        self.requests += 1
        return self.world.ask(name, f"{door} {when} because errand {self.requests}")

    def grant(self, name, door, hours, weekly=False):
        self.clear(name, door)
        number = self.ask(name, door, "for 14d mon-fri 07:00-09:00" if weekly else f"for {hours}h")
        return self.approve(number, name, door, timedelta(days=14) if weekly else hours * HOUR, weekly)

    def approve(self, number, name, door, length, weekly=False):
        self.world.approve(number, by=self.approver)
        self.passes.append(Pass(number, name, door, self.world.clock(), self.world.clock() + length, weekly))
        self.check()
        return self.passes[-1]

    def revoke(self, one):
        self.world.revoke(one.number)
        if self.cut_off:
            self.not_yet_removed.append(Pass(**vars(one)))
        one.end = self.world.clock()
        self.check()

    def catch_up(self):
        self.wait(HOUR / 2, step=timedelta(minutes=10))
        self.cut_off, self.not_yet_removed = False, []
        self.check()

    def wait(self, length, step=None):
        """Stop wherever a record is due to change, unless Tedee is out of reach, and check the doors."""
        world, until = self.world, self.world.clock() + length
        while (now := world.clock()) < until:
            due = None if self.cut_off else world.bot.office.store.work.next_due(Lane.RECONCILE)
            stop = max(min(filter(None, (until, due, step and now + step))), now + timedelta(seconds=1))
            for share in (0.25, 0.5, 0.75):
                self.check(now + (stop - now) * share)
            world.jump(stop)
            self.check()

    def check(self, at=None):
        at = at or self.world.clock()
        for name in PEOPLE:
            for door in DOORS:
                found = self.world.level(name, door, at)
                if found != self.allowed(name, door, at, self.passes):
                    most = self.allowed(name, door, at, self.passes + self.not_yet_removed)
                    assert self.cut_off, (name, door, at, found)
                    assert found is None or (most is not None and found <= most), (name, door, at, found)

    def allowed(self, name, door, at, passes):
        granted = [GUEST for one in passes if (one.name, one.door) == (name, door) and one.is_open(at)]
        return max([level for level in (self.usual(name, door, at), *granted) if level is not None], default=None)

    def usual(self, name, door, at=None):
        entry = self.untouched.entry(self.twin(door), email(name), at)
        return entry and entry.level

    def twin(self, name):
        return next(door.id for door in self.untouched.doors.values() if door.name == name)

    def query(self, sql):
        with closing(sqlite3.connect(self.world.db)) as db:
            return db.execute(sql).fetchall()

    def unfinished(self):
        return self.query("""
            select kind, key from work
                where attempts > 0 or lane in ('reconcile', 'delivery', 'aside') or kind = 'timers.waiting'
            union all select 'request', id from requests where is_open
            union all select 'order', id from orders where state = 'open'
            union all select state, id from grants
                where state not in ('expired', 'revoked', 'overridden', 'closed', 'replaced')
            union all select 'message', doc from messages where json_extract(doc, '$.ts') is null""")

    def size(self):
        """The log of recent calls is left out, once it is known to be within its cap."""
        names = [name for (name,) in self.query("select name from sqlite_schema where type = 'table'")]
        tables = {name: self.query(f"select * from {name}") for name in names}
        assert len(tables.pop("calls")) <= 1000
        return Size({name: len(rows) for name, rows in tables.items()}, len(repr(tables)))
