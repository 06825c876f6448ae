"""After every step: each write is justified by a decision that stands, and each message is true."""

from collections import Counter, defaultdict
from dataclasses import replace

from bot.sandbox.office import CHANNEL
from tests.proof.oracle import SHUT
from tests.proof.simulation import outside, referee, rights, wording
from tests.proof.simulation.cast import ADMINS
from tests.proof.simulation.ledger import CONFIRMED, LIVE, PARKED, State
from tests.proof.simulation.times import instants, opens_again, overlap, rank_at, same_terms, span


class Watch:
    """It collects what Tedee and Slack see during a step, and judges that once the step is in the ledger."""

    def __init__(self, tedee, desk, facts, log):
        self.tedee, self.desk, self.facts, self.log = tedee, desk, facts, log
        # Slots with a write that the bot never heard the end of. There it cannot tell an edit from a failure.
        self.doubtful_doors = set()
        # How many claims of each kind were checked. None at all would mean that the wording is no longer understood.
        self.claims = Counter()
        self._cards, self._redrawn, self._notices = {}, set(), []
        self._posted, self._lists, self._lists_read = [], {}, None
        self._writes, self._before_call, self._since = [], {}, tedee.clock()
        tedee.on_call.append(self._on_call)

    @property
    def ledger(self):
        return self.facts.ledger

    def card(self, entry):
        """By its request, or by that one's number."""
        self._read_slack()
        return self._cards[getattr(entry, "number", entry)]

    def everyone(self, batch):
        """The rows of its parts, and why each other address was left out."""
        self._read_slack()
        return self._lists[batch]

    def approvers(self, entry):
        """Those whose approval a part's row shows."""
        return wording.approvers(self.card(entry), self._lister())

    def has_moved(self, entry):
        """After a change of address. A restriction stays unless its card says so, and all else goes unless named."""
        self._read_slack()
        if entry.restriction:
            return wording.card_has_moved(self._cards[entry.number])
        staying = {number for message in self._notices for number in wording.staying_behind(message.text)}
        return staying.isdisjoint(one.number for one in self.ledger.line(entry))

    def changes(self):
        """The requests whose cards say something new, with what they say."""
        self._read_slack()
        entries = self.ledger.where(lambda entry: entry.number in self._redrawn)
        states = ((entry, wording.card_state(self._cards[entry.number])) for entry in entries)
        return [(entry, state) for entry, state in states if state is not entry.shown]

    def revived(self):
        """The grants that have been brought back, even if Tedee refused them at once."""
        tried = (*LIVE, State.FAILED)
        return [entry for entry, state in self.changes() if entry.shown in _GIVING_NOTHING and state in tried]

    def look(self):
        changes = self.changes()
        self._check_filings()
        rights.note_short_handed(self.facts)
        self._note_openings()
        for entry, state in changes:
            self.log(f"  card {entry.number}: {state!r}")
            if not entry.allowance and state not in (State.WAITING, State.UNAPPROVED):
                referee.took_effect(self.facts, entry)
        self._note_given_up()
        self._check_writes()
        self._check_claims(changes)
        for entry, state in changes:
            self._follow(entry, state)
        self._note_openings()
        self._note_digest_rows()
        self._forget_step()

    def restored(self, backup):
        """The restore's own writes answer to all that has happened. After them, only the backup is remembered."""
        self._check_writes()
        self._writes = []
        truth = outside.restored(self.facts, backup)
        # A row is only seen to change, and it may say the same as before the restore but not what the backup had.
        self._redrawn |= {entry.number for entry in self.ledger.where(lambda one: one.batch)}
        for entry, state in self.changes():
            self.log(f"  card {entry.number}: {state!r}")
            self._follow(entry, state)
        outside.compared_with_tedee(self.facts, truth)
        self.look()

    def _forget_step(self):
        self._redrawn, self._notices, self._writes, self._since = set(), [], [], self.tedee.clock()

    # Writes. The bot could die after any of them.

    def _on_call(self, phase, call):
        if call.method == "GET" or "/device/" not in call.path:
            return
        door = int(call.path.split("/")[3])
        records = dict(self.tedee.doors[door].records)
        if phase == "before":
            self._before_call = records
            return
        if call.status not in (201, 204):
            self.doubtful_doors.add(door)
        for who in sorted({*records, *self._before_call}):
            if records.get(who) != self._before_call.get(who):
                self._writes.append((call.at, (door, who), self._before_call.get(who), records.get(who)))

    def _check_writes(self):
        for at, slot, before, record in self._writes:
            self.log(f"  {at:%F %T} the bot wrote {self.describe(slot, record)}")
            if record is None:
                self._check_removal(slot, before, at)
            elif not same_terms(record, self.ledger.slots[slot].made):
                assert record.day_start is None or record.day_start < record.day_end, f"{record} is overnight"
                breach = self._unjustified(slot, record, at)
                assert not breach, f"The record opens at {breach}, which none of {self.ledger.on(slot)} allows"
            self.ledger.slots[slot].written = None if same_terms(record, self.ledger.slots[slot].made) else record

    def _unjustified(self, slot, record, since):
        """An instant at which the record opens, but no grant of its rank that stands."""
        if record is None or same_terms(record, self.ledger.slots[slot].made):
            return None
        fitting = [one for one in self.ledger.path(slot).grants if one.rank == (record.level, record.remote)]
        times = filter(record.opens, instants(since, [record, *fitting], far=True))
        return next((at for at in times if all(rank_at(one, at) == SHUT for one in fitting)), None)

    def _check_removal(self, slot, record, at):
        """Not even for a moment may a record go that is there to hide a group."""
        path, facts = self.ledger.path(slot), self.facts
        covers = (path.made and not path.made.expired(at)) or any(opens_again(one, at) for one in path.restrictions)
        if covers and facts.is_known(slot[0]):
            uncovered = facts.uncovered_without(slot, record)
            assert not uncovered, f"Removing the record uncovered more for {uncovered}, which nobody decided"

    def describe(self, slot, record):
        fields = ("level", "remote", "start", "end", "day_start", "day_end", "weekdays")
        given = record and [f"{name}={value}" for name in fields if (value := getattr(record, name)) is not None]
        return f"{wording.slot(self.tedee, *slot)}: {' '.join(given) if given else 'no record'}"

    # Messages.

    def _read_slack(self):
        for message, is_new in self.desk.news():
            if message.channel == CHANNEL and (number := wording.card_number(message)):
                self._cards[number] = message.text
                self._redrawn.add(number)
                self._posted += [number] * is_new
            elif is_new and not message.only_for:
                self._notices.append(message)
        self._read_lists()

    def _read_lists(self):
        """A part has no card, so its row in the list behind Details stands for one. That takes a click to read."""
        world = self.desk.world
        moment = (self.desk.acts, len(self.tedee.calls), len(world.slack.calls), self.tedee.clock(), self.ledger)
        for batch in self.ledger.batches:
            if batch not in self._lists or moment != self._lists_read:
                self._lists[batch] = wording.everyone(self.desk.look_behind(self._lister(), "show_everyone", batch))
                for row in self._lists[batch][0]:
                    if self._cards.get(row.number) != row.text:
                        self._cards[row.number] = row.text
                        self._redrawn.add(row.number)
        self._lists_read = (*moment[:2], len(world.slack.calls), *moment[3:])

    def _lister(self):
        return next(name for name in ADMINS if name in self.facts.cast.present)

    def _check_filings(self):
        """Nothing is filed behind the back of whoever asked, and nothing twice."""
        posted, self._posted = self._posted, []
        unasked = [
            self._cards[number] for number in posted if number not in (*self.ledger.entries, *self.ledger.batches)
        ]
        assert not unasked, f"Nobody was told that this is filed: {unasked}"

    def _check_claims(self, changes):
        for entry, state in changes:
            self.claims[f"card {state!r}"] += 1
            if state is State.GRANTED:
                self._check_granted(entry, self._since)
            elif state in (State.REVOKED, State.REPLACED):
                self._check_gone([entry.slot], self.tedee.clock(), f"The card of {entry}")
        for message in self._notices:
            state, number, headline = wording.claim(message.text) or (None, None, None)
            entry = self.ledger.entries.get(number)
            self.claims[f"notice {state!r}{' by name' * (not number)}"] += bool(state)
            if state is State.GRANTED:
                assert entry, f"“{headline}” names no request"
                self._check_granted(entry, message.at)
            elif state is State.REVOKED:
                slots = [entry.slot] if entry else wording.slots_named(self.tedee, headline, self.desk.reader(message))
                self._check_gone(slots, message.at, f"“{headline}”")

    def _held(self, slot):
        """Each record that Tedee has held in this slot during the step."""
        during = [record for _, written, *records in self._writes if written == slot for record in records]
        return [*during, self.tedee.doors[slot[0]].records.get(slot[1])]

    def _check_granted(self, entry, at):
        terms, edit = entry.allowance, self.ledger.unseen_edit(entry.slot)
        # A scheduled grant may be found to be covered by a record that was confirmed earlier.
        held = [*self._held(entry.slot), edit and entry.shown is State.SCHEDULED and edit.replaced]
        covering = (one for one in held if one and (one.level, one.remote) >= terms.rank)
        true = any(overlap(one, terms, at) for one in covering) or self._is_let_in_anyway(entry, at)
        assert true, f"{entry} is called granted, but Tedee holds {held}"

    def _is_let_in_anyway(self, entry, at):
        """With nothing to write, a grant is called granted if it has begun and Tedee lets the person in anyway.

        What they had is read as the guarantees assume, since Tedee never says how it reads overnight hours.
        """
        terms, own = entry.allowance, self._held(entry.slot)
        had = [one for one in own if same_terms(one, self.ledger.slots[entry.slot].made)]
        if not all(one and not one.expired(at) for one in own):
            had += self._held_by_groups(entry)
        assumed = (replace(one, overnight="from_named_day") for one in had if one)
        covering = (one for one in assumed if (one.level, one.remote) >= terms.rank)
        return terms.is_open(entry.approved_at) and any(overlap(one, terms, at) for one in covering)

    def _held_by_groups(self, entry):
        groups = [one.id for one in self.tedee.groups.values() if entry.who in one.members]
        slots = [(entry.door, group) for group in (*groups, *self.facts.unseen_groups)]
        unseen = filter(None, map(self.ledger.unseen_edit, slots))
        return [*(one for slot in slots for one in self._held(slot)), *(edit.replaced for edit in unseen)]

    def _check_gone(self, slots, at, speaker):
        held = [(slot, record) for slot in slots for record in self._held(slot)]
        gone = any(not self._unjustified(slot, record, at) for slot, record in held)
        assert gone, f"{speaker} says that the access is gone, but Tedee holds {held}"

    def _follow(self, entry, state):
        """Enter an ending that the promises allow. One that they do not is left for `rest`, as it may be put right."""
        facts = self.facts
        if state in LIVE and entry.shown in _GIVING_NOTHING:
            assert entry.stands or self.ledger.unseen_edit(entry.slot), f"{entry} came back as {state!r}"
        if state in CONFIRMED:
            referee.confirmed(facts, entry)
        elif state in PARKED:
            assert referee.may_end_as(facts, entry, state), f"{entry} is {state!r} for no reason"
            entry.parked_at = self.tedee.clock()
        elif state is State.OVERRIDDEN and outside.may_be_overridden(facts, entry):
            self.ledger.unseen_edit(entry.slot).ended.append(entry)
            self.ledger.end([entry], state)
        elif not entry.fate and referee.may_end_as(facts, entry, state):
            entry.fate = state
        entry.cut_off_at = (entry.cut_off_at or self._since) if state in _GIVING_NOTHING else None
        entry.shown = state

    def _note_openings(self):
        for entry in self.ledger.where(lambda one: one.shown is State.GRANTED and one.stands and not one.opened_at):
            start = max(span(entry.allowance)[0] or entry.approved_at, entry.approved_at)
            entry.opened_at = start if start <= self.tedee.clock() else None

    def _note_given_up(self):
        """A record that Tedee refuses to take back is lost, provided that the admins are told."""
        for headline in filter(None, (wording.gave_up_record(message.text) for message in self._notices)):
            assert self.facts.refusals, f"“{headline}”, though Tedee refused nothing"
            for slot in wording.slots_named(self.tedee, headline):
                place, held = self.ledger.slots[slot], self.tedee.record(*slot)
                place.made = None if same_terms(held, place.written) else held

    def _note_digest_rows(self):
        known = {edit.row for edit in self.ledger.edits}
        latest = defaultdict(lambda: None, {edit.slot: edit for edit in self.ledger.edits})
        for button in self.desk.take_new("undo_change"):
            for edit in (latest[slot] for slot in wording.slots_named(self.tedee, button.row)):
                if edit and not edit.row and button.subject not in known:
                    edit.row = button.subject
                    self.facts.seen(edit)


_GIVING_NOTHING = (*PARKED, State.REMOVING, State.REVOKED, State.REPLACED, State.OVERRIDDEN, State.CLOSED)
