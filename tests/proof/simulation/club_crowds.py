"""The steps of `clubs` for many people at once. Each part is a join like any other."""

from dataclasses import replace

from tests.proof.simulation import wording
from tests.proof.simulation.cast import ADMINS, owner
from tests.proof.simulation.charter import USER_GROUP
from tests.proof.simulation.ledger import LIVE, State
from tests.proof.simulation.register import STAFF, Join
from tests.proof.simulation.times import Wish, span
from tests.world import email


class Crowds:
    def join_several(self):
        return self._join_all(", ".join(map(email, self.dice.sample(STAFF, 3))))

    def join_user_group(self):
        return self._join_all(f"@{self.world.slack.usergroups[USER_GROUP].handle}")

    def _join_all(self, people):
        group, by, wish = self._group(), self._actor("lee"), self._wish()
        answer = self.desk.type(by, f"join {self._name(group)} for {people} {wording.when(wish)} because tests")
        if [button.action for button in self.desk.offered][:1] == ["send_all"]:
            answer = self.desk.press(by, self.desk.offered[0])
        return self._filed_all(answer, lambda who, number: Join(group, who, number, by, wish))

    def approve_all(self, batch=None):
        if not (batch := batch or self._pick_batch(State.WAITING)):
            return False
        by = self._batch_decider(batch)
        for one in self.book.batches[batch]:
            self.book.approve(one, by)
        self._press(by, "approve_all", batch)
        return self._moved(batch)

    def adjust_all(self, batch=None):
        """The list says whose parts it counted for."""
        if not (batch := batch or self._pick_batch(State.WAITING)):
            return False
        by, parts = self._batch_decider(batch), {one.number: one for one in self.book.batches[batch]}
        if any(by in one.approvals for one in parts.values()):
            return False
        self._press(by, "adjust_all", batch, {"When": "Today"})
        counted = (parts[row.number] for row in self.book.rows(batch) if by in wording.approvers(row.text, "ada"))
        for join in (adjusted := [one for one in counted if one.shown is State.WAITING]):
            self._adjusted(join, by)
        return adjusted

    def deny_all(self, batch=None):
        if not (batch := batch or self._pick_batch(State.WAITING)):
            return False
        self._press(by := self._batch_decider(batch), "deny_all", batch, wording.REASON_FORM)
        for join in (denied := self._moved(batch, State.UNAPPROVED)):
            self.book.check_denial(join, by)
        return denied

    def cancel_all(self, batch=None):
        if not (batch := batch or self._pick_batch(State.WAITING)):
            return False
        first = self.book.batches[batch][0]
        self._press(by := self._actor(first.author), "cancel_all", batch)
        for join in (cancelled := self._moved(batch, State.UNAPPROVED)):
            assert by in (ADMINS if join.by_team else [join.author]), f"{by} cancelled {join} with the rest"
            join.over = True
        return cancelled

    def retry_all(self, batch=None):
        if not (batch := batch or self._pick_batch(State.FAILED)):
            return False
        self.book.reviver = self._actor(*ADMINS)
        self._press(self.book.reviver, "retry_all", batch)
        return [one for one in self._moved(batch, *LIVE) if one.shown is State.FAILED]

    def extend_all(self, batch=None):
        if not (batch := batch or self._pick_batch(*LIVE)):
            return False
        parts = self.book.batches[batch]
        by, heads = self._actor(parts[0].author, "ada"), {one.who: self._head(one) for one in parts}

        def extension(who, number):
            old = heads[who]
            wish = Wish(replace(old.terms, end=span(old.terms)[1] + wording.EXTEND_FORM_ADDS))
            return Join(old.group, who, number, by, wish, revises=old)

        return self._filed_all(self._press(by, "extend_all", batch, {}), extension)

    def revoke_all(self, batch=None):
        if not (batch := batch or self._pick_batch(*LIVE)):
            return False
        book, by = self.book, self._actor(*ADMINS)
        self._press(by, "revoke_all", batch, {})
        book.read_lists()
        going = [part for part in book.batches[batch] if any(map(book.has_just_been_revoked, book.line(part)))]
        for part in going:
            self._revoked(part, by)
        return going

    def _pick_batch(self, *states):
        batches = self.book.batches
        return self._latest([one for one in batches if any(part.shown in states for part in batches[one])])

    def _batch_decider(self, batch):
        parts = self.book.batches[batch]
        return self._decider(self.dice.choice([one for one in parts if one.shown is State.WAITING] or parts))

    def _moved(self, batch, *states):
        """The parts whose state is new, and one of these if any are given."""
        self.book.rows(batch)
        now = ((one, self.book.state(one)) for one in self.book.batches[batch])
        return [one for one, state in now if state is not one.shown and state in (states or State)]

    def _filed_all(self, answer, part):
        if batch := wording.filed_number(answer):
            parts = [part(owner(row.address), row.number) for row in self.book.rows(batch)]
            self.book.batches |= {batch: parts} if parts else {}
            self.book.file(*parts)
        return batch
