"""What people have done and been told, and what the promises then require of the doors.

It learns only from what a person or Tedee could see: it never looks in the bot's store.
"""

import re
from dataclasses import dataclass, replace
from datetime import timedelta

from bot.sandbox.tedee import Reading
from bot.sandbox.tedee.app import TedeeApp
from tests.proof.oracle import SHUT, Allowance, best, ticks

WEEK = timedelta(days=7)
_STATE = re.compile(r": (approved, and being applied|scheduled|granted|failed|being removed|revoked|ended[ \w]*)\.")
STANDING = ("scheduled", "granted")


@dataclass
class Entry:
    """One request for one door. `who` is an address or a group's id."""

    number: int
    door: int
    who: str
    allowance: Allowance
    approved: bool = False
    withdrawn: bool = False
    # Tedee refused something while it stood; a person changed its slot in Tedee; and that has to end it.
    may_fail: bool = False
    may_be_overridden: bool = False
    must_be_overridden: bool = False


def terms_of(record):
    return record and replace(record, id="")


class Ledger:
    def __init__(self, world, people):
        self.world, self.tedee, self.people = world, world.tedee, people
        self.entries = []
        # For each (door, who), the record that a person last made in Tedee and nobody has removed.
        self.made = {(door.id, who): one for door in self.tedee.doors.values() for who, one in door.records.items()}
        self._checked = set()

    def state(self, entry):
        found = _STATE.search(self.world.card(entry.number).text)
        return found and found[1]

    def on_slot(self, door, who):
        return [entry for entry in self.entries if entry.approved and (entry.door, entry.who) == (door, who)]

    def bots_record(self, door, who):
        record = self.tedee.record(door, who)
        return record if terms_of(record) != terms_of(self.made.get((door, who))) else None

    def check_never_more(self):
        """If the bot died now, no record of its own would open unless a grant that still stands says so."""
        for door, who in [(place.id, one) for place in self.tedee.doors.values() for one in place.records]:
            if record := self.bots_record(door, who):
                standing = (one for one in self.on_slot(door, who) if self.state(one) != "revoked")
                self._check_record(record, tuple(one.allowance for one in standing))

    def _check_record(self, record, allowances):
        if (record, allowances) in self._checked:
            return
        now = self.world.clock()
        assert record.day_start is None or record.day_start < record.day_end, record
        fitting = [one for one in allowances if one.rank == (record.level, record.remote)]
        ending = max(now, (record.end or now) - WEEK)
        for since in {now, max(now, record.start or now), ending, now + 26 * WEEK, now + 150 * WEEK}:
            for at in filter(record.opens, ticks(since, WEEK + timedelta(hours=1))):
                assert any(one.is_open(at) for one in fitting), f"{record} opens unapproved at {at}"
        self._checked.add((record, allowances))

    def check_cards(self):
        """Once quiet, each card has a final word, and it is one that what happened allows."""
        for entry in self.entries:
            state = self.state(entry)
            assert state in self._allowed_states(entry), f"{entry} is shown as {state}"

    def _allowed_states(self, entry):
        if not entry.approved:
            return [None]
        overridden = ["ended in Tedee"] * entry.may_be_overridden
        if entry.withdrawn:
            return ["revoked"]
        if entry.allowance.ended(self.world.clock()):
            return ["ended", *overridden]
        return [*(() if entry.must_be_overridden else STANDING), *overridden, *["failed"] * entry.may_fail]

    def check_doors(self):
        """Once quiet, everyone has the better of their grants and what they would have without them."""
        for door in self.tedee.doors:
            for group in self.tedee.groups:
                self._check_group(door, group)
            for person in self.people:
                self._check_person(door, person)

    def _granted(self, door, who):
        standing = [entry.allowance for entry in self.on_slot(door, who) if self.state(entry) in STANDING]
        made, now = self.made.get((door, who)), self.world.clock()
        if not standing:
            left = self.bots_record(door, who)
            assert left is None or left.expired(now), f"{left} is left behind"
            if made and not made.expired(now):
                assert terms_of(self.tedee.record(door, who)) == terms_of(made), f"{made} is not back"
        return best(standing, now)

    def _check_group(self, door, group):
        now, records = self.world.clock(), (self.tedee.record(door, group), self.made.get((door, group)))
        has, had = (self._rank(record, now) for record in records)
        granted, assumed = self._granted(door, group), records[1] and replace(records[1], overnight="from_named_day")
        assert has == (granted if granted > self._rank(assumed, now) else had), (door, group, records)

    def _check_person(self, door, person):
        """Where the readings disagree on what a person had, no one record is right under both: the assumed one wins."""
        reading, granted = self.tedee.reading, self._granted(door, person)
        assumed, had = (self._without_grants(door, person, one) for one in (Reading(expired=reading.expired), reading))
        entry = self.tedee.entry(door, person)
        has = (entry.level, entry.remote) if entry else SHUT
        assert has == (granted if granted > assumed else had), (door, person, has, granted, had)

    def _without_grants(self, door, person, reading):
        now, real, twin = self.world.clock(), self.tedee, TedeeApp(self.world.clock, reading)
        made = self.made.get((door, person))
        # A record that has expired is not put back, so it counts only while Tedee still lists it.
        if made and made.expired(now) and terms_of(real.record(door, person)) != terms_of(made):
            made = None
        records = [*(one for one in real.records(door) if one.for_group), *filter(None, [made])]
        kept = {one.who: replace(one, overnight=reading.overnight) for one in records}
        twin.accounts, twin.groups, twin.doors = (
            real.accounts,
            real.groups,
            {door: replace(real.doors[door], records=kept)},
        )
        entry = twin.entry(door, person)
        return (entry.level, entry.remote) if entry else SHUT

    @staticmethod
    def _rank(record, at):
        return (record.level, record.remote) if record and record.opens(at) else SHUT
