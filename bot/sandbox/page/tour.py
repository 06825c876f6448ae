"""Which steps of the guide are done. It goes by what the simulators hold, so the bot may word things as it likes."""

import threading
from datetime import datetime

from bot.sandbox.office import CHANNEL
from bot.sandbox.slack import SimulatedSlack
from bot.sandbox.tedee import Record, SimulatedTedee

_ASKER, _ASKERS_EMAIL, _DOOR = "U0LEE", "lee@example.com", "Lab"

_Place = tuple[int, str]


class Tour:
    """A step stays done, even when a later one removes its traces."""

    def __init__(self, slack: SimulatedSlack, tedee: SimulatedTedee) -> None:
        self._slack = slack
        self._tedee = tedee
        self._lock = threading.Lock()
        self._door = next((door.id for door in tedee.doors.values() if door.name == _DOOR), 0)
        self._furnished = set(self._records())
        self._ends: dict[_Place, datetime | None] = {}
        self._invited: set[str] = set()
        self._asked_why: str | None = None
        self._done: set[str] = set()

    def note_line(self, person: str, text: str) -> None:
        if person == _ASKER and "why" in text.lower().split():
            self._asked_why = self._slack.new_ts()

    def note_opening(self, person: str, door: int) -> None:
        if (person, door) == (_ASKER, self._door):
            with self._lock:
                self._done.add("enter")

    def done(self) -> list[str]:
        with self._lock:
            added = {place: record for place, record in self._records().items() if place not in self._furnished}
            self._ends |= {place: record.end for place, record in added.items()}
            self._invited |= {record.who for record in added.values() if self._tedee.is_pending(record)}
            self._done |= {step for step, holds in self._judge(set(added)).items() if holds}
            return sorted(self._done)

    def _judge(self, added: set[_Place]) -> dict[str, bool]:
        now = self._tedee.clock()
        return {
            "ask": any(message.buttons for message in self._slack.messages(CHANNEL)),
            "approve": (self._door, _ASKERS_EMAIL) in added,
            "why": self._why_was_answered(),
            "invite": bool(self._invited),
            "accept": any(email in self._tedee.accounts for email in self._invited),
            "revoke": any(place not in added and (end is None or now < end) for place, end in self._ends.items()),
        }

    def _why_was_answered(self) -> bool:
        asker = self._slack.person(_ASKER)
        answers = (*asker.dms, *asker.ephemerals)
        return self._asked_why is not None and any(answer.ts > self._asked_why for answer in answers)

    def _records(self) -> dict[_Place, Record]:
        with self._tedee.lock:
            return {(door, record.who): record for door in self._tedee.doors for record in self._tedee.records(door)}
