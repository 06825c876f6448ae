"""What people have done and been told. It holds only what a person or Tedee could see, never the bot's store."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import Enum, auto

from bot.sandbox.tedee import Record
from tests.proof.oracle import Allowance
from tests.proof.simulation.cast import is_group, owner
from tests.proof.simulation.paths import Path
from tests.proof.simulation.times import Wish, span


class State(Enum):
    """What a card can say."""

    WAITING = auto()
    UNAPPROVED = auto()
    APPLYING = auto()
    SCHEDULED = auto()
    GRANTED = auto()
    FAILED = auto()
    HELD = auto()
    REMOVING = auto()
    REVOKED = auto()
    REPLACED = auto()
    OVERRIDDEN = auto()
    CLOSED = auto()
    ENDED = auto()

    def __repr__(self):
        return self.name.lower()


CONFIRMED = (State.SCHEDULED, State.GRANTED)
LIVE = (State.APPLYING, *CONFIRMED)
PARKED = (State.FAILED, State.HELD)


@dataclass(eq=False)
class Entry:
    """One request for one door. `who` is an address or a group's id."""

    number: int
    door: int
    who: str
    author: str
    asked: Wish
    filed_at: datetime
    emergency: bool = False
    restriction: bool = False
    # When it was filed, `who` could pass for a visitor.
    for_visitor: bool = False
    revises: "Entry | None" = None
    # Whoever had asked for what an approver revises. It stays their request.
    on_behalf_of: str | None = None
    batch: int | None = None
    adjusted: Wish | None = None
    approvals: set[str] = field(default_factory=set)
    signed_off: bool = False
    # At some time while it waited, too few of its approvers were there.
    short_handed: bool = False
    # No rule but one with a daily allowance could have given it.
    metered: bool = False
    # Set by its approval. A narrowing takes none, and leans on the approval of what it revises.
    allowance: Allowance | None = None
    approved_at: datetime | None = None
    narrowing: bool = False
    opened_at: datetime | None = None
    cut_off_at: datetime | None = None
    # Since when it has been failed or held.
    parked_at: datetime | None = None
    # What its card says, how it has to end whatever the card says, and what else the card may come to say.
    shown: State = State.WAITING
    fate: State | None = None
    excuses: set[State] = field(default_factory=set)

    @property
    def slot(self):
        return self.door, self.who

    @property
    def holder(self):
        return owner(self.who)

    @property
    def first(self):
        """The request with which its line began."""
        return self.revises.first if self.revises else self

    @property
    def wish(self):
        return self.adjusted or self.asked

    @property
    def stands(self):
        return bool(self.allowance) and not self.fate and not self.parked_at

    @property
    def time_given(self):
        start, end = span(self.allowance)
        return start, min(end, self.cut_off_at or end)

    def __repr__(self):
        fate = f", has to be {self.fate!r}" if self.fate else ""
        return f"request {self.number} ({self.shown!r}{fate})"


@dataclass
class Slot:
    """The place of one record."""

    # What a person last made in Tedee, unless someone entitled to has removed it. It may be set aside.
    made: Record | None = None
    # What the bot last wrote for grants.
    written: Record | None = None
    # The bot is free to drop `made`.
    dispensable: bool = False


@dataclass(eq=False)
class Edit:
    """A change made in Tedee. `made` is what an Undo would bring back, besides the grants that it `ended`."""

    slot: tuple[int, str]
    made: Record | None
    replaced: Record | None
    ended: list[Entry] = field(default_factory=list)
    # The approvals that it cancels, once the bot can know of it.
    cancels: list[tuple[Entry, set[str]]] = field(default_factory=list)
    seen_at: datetime | None = None
    # The id on its buttons in the digest.
    row: str | None = None
    fenced: bool = False


@dataclass(eq=False)
class Preview:
    """What `reader` was shown: a `wish` for a slot, a length that it `adds`, or a request that it `cancels`."""

    token: str
    reader: str
    at: datetime
    step: int
    text: str
    slot: tuple[int, str] | None = None
    # Whom it is for, if it names a person rather than an address.
    person: str | None = None
    wish: Wish | None = None
    adds: timedelta | None = None
    cancels: Entry | None = None
    sent: bool = False


class Ledger:
    """All that the bot is meant to remember. So a copy of it stands for a backup."""

    def __init__(self):
        self.entries = {}
        self.slots = defaultdict(Slot)
        self.edits = []
        self.previews = {}
        # The numbers of the requests for several people.
        self.batches = []
        # Until when each approver has said that they are away.
        self.away = {}

    def where(self, condition):
        return [entry for entry in self.entries.values() if condition(entry)]

    def on(self, slot):
        return self.where(lambda entry: entry.slot == slot)

    def standing(self, slot):
        return [entry for entry in self.on(slot) if entry.stands]

    def line(self, entry):
        return self.where(lambda other: other.first is entry.first)

    def head(self, entry):
        """The request that an extension or a change of this line would revise."""
        return next((one for one in reversed(self.line(entry)) if one.shown in LIVE), None)

    def unseen_edit(self, slot):
        return next((edit for edit in self.edits if edit.slot == slot and not edit.seen_at), None)

    def path(self, slot):
        standing = self.standing(slot)
        grants = tuple(entry.allowance for entry in standing)
        return Path(self.slots[slot].made, grants, tuple(entry.allowance for entry in standing if entry.restriction))

    def fence(self, slot, *, certain=True, edit=None):
        """Close what was begun before a revocation. Where it is not certain to count as one, only allow that."""
        for entry in self.where(lambda one: _same_holder(one.slot, slot)):
            entry.excuses.add(State.CLOSED)
            if entry.revises or entry.restriction:
                entry.excuses.add(State.UNAPPROVED)
            if entry.fate or not certain or entry.slot != slot:
                continue
            if entry.parked_at or (not entry.allowance and (entry.revises or entry.restriction)):
                entry.fate = State.CLOSED
            elif not entry.allowance and edit:
                edit.cancels.append((entry, set(entry.approvals)))
            elif not entry.allowance:
                entry.approvals.clear()
        for earlier in self.edits:
            earlier.fenced |= certain and earlier.slot == slot and earlier is not edit

    def end(self, entries, fate):
        """End these grants, and with them whatever waits to revise their lines."""
        for entry in entries:
            if entry.shown in (*LIVE, *PARKED, State.REMOVING):
                entry.excuses |= {entry.fate, State.CLOSED if entry.parked_at else None} - {None}
                entry.fate = fate
                for waiting in self.line(entry):
                    if not waiting.allowance:
                        waiting.fate = waiting.fate or State.CLOSED


def _same_holder(one, other):
    return one[0] == other[0] and (owner(one[1]) or one[1]) == (owner(other[1]) or other[1])


def members(tedee, who):
    """The addresses that a record for `who` reaches."""
    return sorted(tedee.groups[who].members) if is_group(who) else [who]
