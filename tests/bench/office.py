"""A generated office that the bot has already synced, with a long audit log."""

import gc
import os
import random
from collections import deque
from contextlib import contextmanager
from datetime import UTC, datetime, time, timedelta
from tempfile import TemporaryDirectory
from time import perf_counter

from bot.access.people import Principal
from bot.sandbox.clock import SandboxClock
from bot.workflow import journal
from tests.bench.process import wait_until
from tests.world import World

PEOPLE, DOORS, GROUPS, EVENTS, OPENINGS = 2000, 100, 50, 100_000, 1000
RECORDS_ON_A_DOOR, GROUPS_ON_A_DOOR, GROUPS_OF_A_PERSON = 60, 10, 2
BUSY_DOOR, RECORDS_ON_THE_BUSY_DOOR = "Room 0", 600
# The group that holds everyone, beside their two others. It is on every door.
EVERYONE = "Everyone"
# These people have no record of their own, so that they can ask for one.
NEWCOMERS = [f"U9{number:05}" for number in range(400)]
# No group opens a door at night, and no record has remote unlock. So a request for either always adds something.
OFFICE_HOURS = {"weekdays": 31, "day_start": time(8), "day_end": time(16)}
LONG_HOURS = {"day_start": time(5), "day_end": time(18)}
ENDING_SHARE = 0.05


def address(person_id):
    return f"{person_id.lower()}@example.com"


class BigOffice(World):
    def __init__(self, folder, scale):
        # The first sync of a large office takes hours of budget, so it is played in the past.
        super().__init__(folder, clock=SandboxClock(datetime.now(UTC) - timedelta(hours=12), ticking=True))
        self.scale, self.chance = scale, random.Random(scale)
        # People with the doors on which they have a record, and with the names of their groups.
        self.holders, self.teams = [], {}
        # When the last call to each of Slack's methods arrived, and its body.
        self.arrivals, self._posts = {}, deque(maxlen=500)
        self._note_arrivals(self.slack._api.server)
        self._furnish()
        self.start(ACCESS_LOG_DAYS="30")
        while self.bot.office.store.mirror.doors_read() < len(self.tedee.doors):
            self.jump(minutes=62)
        for person, door in self.holders[: OPENINGS * scale]:
            self.tedee.open_by_app(self.door(door), address(person))
        while self.clock() < datetime.now(UTC) - timedelta(hours=2):
            self.jump(minutes=62)
        self._write_history(EVENTS * scale)
        self.stop_bot()
        self.clock.advance(datetime.now(UTC) - self.clock())

    def other_team(self, person):
        """One that they are not in."""
        return next(name for n in range(GROUPS) if (name := f"Team {n}") not in self.teams[person])

    def posted_at(self, words):
        """When the first message with these words arrived, once one has."""

        def arrival():
            return next((at for at, body in list(self._posts) if words.encode() in body), None)

        wait_until(arrival, seconds=30)
        return arrival()

    def _note_arrivals(self, server):
        answer = server.answer

        def noting(request):
            method = request.path.removeprefix("/api/")
            self.arrivals[method] = perf_counter(), request.body
            self._posts.extend([self.arrivals[method]] if method == "chat.postMessage" else [])
            return answer(request)

        server.answer = noting

    def _furnish(self):
        chance, everyone = self.chance, self.group(EVERYONE)
        self.tedee.groups[everyone].members.remove("max@example.com")  # Someone has to be free to approve for it.
        people = [f"U1{number:05}" for number in range(PEOPLE * self.scale - len(NEWCOMERS))]
        teams = [self.tedee.add_group(f"Team {number}") for number in range(GROUPS * self.scale)]
        for person in (*people, *NEWCOMERS):
            self.slack.add_user(person, f"Person {person}", address(person))
            self.tedee.add_account(address(person), f"Person {person}")
            theirs = [self.tedee.groups[one] for one in chance.sample(teams, GROUPS_OF_A_PERSON)]
            self.teams[person] = [group.name for group in theirs]
            for group in (*theirs, self.tedee.groups[everyone]):
                group.members.add(address(person))
        for name in (f"Room {number}" for number in range(DOORS * self.scale)):
            door = self.tedee.add_door(name, keypad=name == BUSY_DOOR)
            self.tedee.put_record(door, everyone, **OFFICE_HOURS)
            for team in chance.sample(teams, GROUPS_ON_A_DOOR - 1):
                self._put(door, team, OFFICE_HOURS, LONG_HOURS)
            records = RECORDS_ON_THE_BUSY_DOOR * self.scale if name == BUSY_DOOR else RECORDS_ON_A_DOOR
            for person in chance.sample(people, records - GROUPS_ON_A_DOOR - 1):
                ending = {"end": self.clock() + timedelta(days=chance.randint(2, 60))}
                self._put(door, address(person), *([ending] if chance.random() < ENDING_SHARE else [{}, OFFICE_HOURS]))
                self.holders.append((person, name))
        chance.shuffle(self.holders)

    def _put(self, door, who, *schedules):
        self.tedee.put_record(door, who, level=self.chance.choice((0, 0, 1)), **self.chance.choice(schedules))

    def _write_history(self, events):
        office, doors = self.bot.office, list(self.tedee.doors)
        with office.store.transaction():
            for number in range(events):
                person = self.holders[number % len(self.holders)][0]
                journal.record(
                    office,
                    "request.filed",
                    f"Person {person} filed a request for Guest, Mon–Fri 09:00–17:00. Reason: project work",
                    journal.About(doors[number % len(doors)], Principal.person(address(person))),
                    actor=person,
                )


@contextmanager
def big_office(scale=1):
    # Not the system's temporary folder: that may be in memory, where a durable commit costs nothing.
    with TemporaryDirectory(prefix=".bench-", dir=".") as folder, BigOffice(folder, scale) as office:
        # Neither writing out the set-up nor collecting this process's garbage should count as the bot's time.
        os.sync()
        gc.collect()
        gc.freeze()
        yield office
    gc.unfreeze()
