"""A generated office that the bot has already synced, with a long audit log."""

import gc
import os
import random
from contextlib import contextmanager
from datetime import UTC, datetime, time, timedelta
from tempfile import TemporaryDirectory

from bot.access.people import Principal
from bot.sandbox.clock import SandboxClock
from bot.workflow import journal
from tests.world import World

PEOPLE, DOORS, GROUPS, EVENTS = 2000, 100, 50, 100_000
RECORDS_ON_A_DOOR, GROUPS_ON_A_DOOR, GROUPS_OF_A_PERSON = 60, 5, 3
# No record is generated for these people, so whatever they ask for is a new grant.
NEWCOMERS = [f"U9{number:05}" for number in range(400)]
OFFICE_HOURS = {"weekdays": 31, "day_start": time(8), "day_end": time(16)}


def address(person_id):
    return f"{person_id.lower()}@example.com"


class BigOffice(World):
    def __init__(self, folder, scale):
        # The first sync of a large office takes hours of budget, so it is played in the past.
        super().__init__(folder, clock=SandboxClock(datetime.now(UTC) - timedelta(hours=12), ticking=True))
        self.holders = []
        self._furnish(random.Random(scale), scale)
        self.start()
        while self.bot.office.store.mirror.doors_read() < len(self.tedee.doors):
            self.jump(minutes=62)
        self._write_history(EVENTS * scale)
        self.stop_bot()
        self.clock.advance(datetime.now(UTC) - self.clock())

    def _furnish(self, chance, scale):
        people = [f"U1{number:05}" for number in range(PEOPLE * scale - len(NEWCOMERS))]
        for person in (*people, *NEWCOMERS):
            self.slack.add_user(person, f"Person {person}", address(person))
            self.tedee.add_account(address(person), f"Person {person}")
        members = [[] for _ in range(GROUPS * scale)]
        for person in people:
            for group in chance.sample(members, GROUPS_OF_A_PERSON):
                group.append(address(person))
        groups = [self.tedee.add_group(f"Team {number}", emails) for number, emails in enumerate(members)]
        for number in range(DOORS * scale):
            door = self.tedee.add_door(f"Room {number}")
            direct = chance.sample(people, RECORDS_ON_A_DOOR - GROUPS_ON_A_DOOR - 1)
            for who in (*map(address, direct), *chance.sample(groups, GROUPS_ON_A_DOOR)):
                self.tedee.put_record(door, who, level=chance.choice((0, 0, 1)), **chance.choice(({}, OFFICE_HOURS)))
            self.holders += [(person, f"Room {number}") for person in direct]
        chance.shuffle(self.holders)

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
