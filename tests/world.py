"""The real bot in the sample office, on a clock that stands still. Its work runs on the test's thread."""

import re
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from bot.sandbox.clock import SandboxClock
from bot.sandbox.office import CHANNEL
from bot.sandbox.stage import Sandbox
from bot.service import Service
from bot.settings import Settings, load
from bot.store.work import Lane

WARSAW = "Europe/Warsaw"
GUEST, ADMIN = 0, 1


def local(text, zone=WARSAW):
    return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo(zone)).astimezone(UTC)


# A Monday. Clocks go forward on 14 March in America and on 28 March in Europe.
START = local("2027-01-11 10:00")


class World(Sandbox):
    def __init__(self, folder, *, start=START, clock=None, reading=None):
        super().__init__(clock or SandboxClock(start), reading)
        self.folder = Path(folder)
        self.db = self.folder / "access.db"
        self.bot = None
        self.overrides = {}
        # How far the clock of the bot's machine is ahead of Slack's and Tedee's. It may be negative.
        self.skew = timedelta(0)
        self.callback(self.stop_bot)

    def machine_time(self):
        return self.clock() + self.skew

    def environment(self, *, socket_mode=False):
        """The settings of a bot in this world, as a real process would take them."""
        values = self.settings() | {"ACCESS_DB": str(self.db), "PORT": "0"} | self.overrides
        if not socket_mode:
            del values["SLACK_APP_TOKEN"]
            values["SLACK_SIGNING_SECRET"] = self.slack.signing_secret
        return values

    def start(self, policy=None, *, socket_mode=False, settle=True, **settings):
        """Start the bot, or restart it. The policy and settings stay for later starts."""
        self.stop_bot()
        self.overrides |= settings
        if policy is not None:
            (self.folder / "policy.toml").write_text(policy, "utf-8")
            self.overrides["ACCESS_POLICY"] = str(self.folder / "policy.toml")
        self.bot = Service(load(Settings, self.environment(socket_mode=socket_mode)), self.machine_time)
        self.slack.request_url = None if socket_mode else f"{self.bot.url}/slack/events"
        if settle:
            self.settle()
        return self

    def stop_bot(self):
        if self.bot:
            self.bot.stop()
            self.bot = None

    def settle(self):
        self.bot.settle()

    def jump(self, to=None, **by):
        """Move the clock in one go, as if the machine had slept, then let the bot catch up."""
        self.clock.advance(to - self.clock() if to else timedelta(**by))
        if self.bot:
            self.settle()

    def turn_back(self, to=None, **by):
        """Move every clock back, Tedee's too, then let the bot catch up."""
        self.clock.turn_back(self.clock() - to if to else timedelta(**by))
        if self.bot:
            self.settle()

    def run(self, until=None, **by):
        """Let time pass with the bot awake: the clock stops wherever a record or a message is due."""
        until, work = until or self.clock() + timedelta(**by), self.bot.office.store.work
        while self.clock() < until:
            due = [work.next_due(lane) for lane in (Lane.RECONCILE, Lane.KEYPADS, Lane.DELIVERY, Lane.INVITATIONS)]
            ahead = self.bot.office.now() - self.clock()
            self.jump(min([until, *(max(at - ahead, self.clock() + timedelta(seconds=1)) for at in due if at)]))

    def sync(self):
        self.jump(minutes=5)

    def person(self, name):
        return self.slack.person(f"U0{name.upper()}")

    def door(self, name):
        return next(door_id for door_id, door in self.tedee.doors.items() if door.name == name)

    def group(self, name):
        return next(group_id for group_id, group in self.tedee.groups.items() if group.name == name)

    def say(self, name, text):
        """Type a command, let the bot work, and return the text of its answer."""
        reply = self.person(name).command(text)
        self.settle()
        return reply.text if reply else ""

    def ask(self, name, text):
        """File a request in one line, and return its number."""
        reply = self.say(name, f"request {text}" + ("" if "because" in text else " because tests"))
        filed = re.search(r"Request (\d+) is filed", reply)
        assert filed, reply
        return int(filed[1])

    def click(self, name, surface, label, near=None):
        self.person(name).click(surface, label, near=near)
        self.settle()

    def submit(self, name, values=None):
        """Fill in the open form and send it. Returns its errors."""
        person = self.person(name)
        person.fill(values or {})
        errors = person.submit()
        self.settle()
        return errors

    def approve(self, request, by="ada"):
        self.click(by, self.card(request), "Approve")

    def grant(self, name, text):
        request = self.ask(name, text)
        self.approve(request)
        return request

    def revoke(self, what, by="ada"):
        """Revoke someone else's access through the confirmation."""
        assert self.say(by, f"revoke {what}") == ""
        assert self.submit(by) == {}

    @property
    def channel(self):
        return self.slack.messages(CHANNEL)

    def card(self, request):
        [card] = [message for message in self.channel if re.search(rf"[Rr]equest {request}: ", message.fallback)]
        return card

    def dms(self, name):
        return [message.text for message in self.person(name).dms]

    def dm(self, name, containing):
        """The one direct message that holds this text."""
        found = [message for message in self.person(name).dms if containing in message.text]
        assert len(found) == 1, self.dms(name)
        return found[0]

    def told(self, name):
        """The last thing that only this person was shown."""
        return self.person(name).ephemerals[-1].text

    def level(self, name, door, at=None):
        """The level at which the door opens for a person, or None if it stays shut."""
        entry = self.tedee.entry(self.door(door), email(name), at)
        return entry and entry.level

    def record(self, name, door):
        return self.tedee.record(self.door(door), email(name))

    def writes(self):
        return [call for call in self.tedee.calls if call.method != "GET"]


def email(name):
    return name if "@" in name else f"{name}@example.com"
