"""The writes of the self-test, each judged by what Tedee lists afterwards, and clearing up after them."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NoReturn

from bot.access.doors import Record
from bot.access.people import Principal
from bot.access.terms import Terms
from bot.access.trial import CHANGED, EXPIRED, FIRST, OVERNIGHT, is_trial
from bot.operate.selftest.answers import Answer, Question, Verdict, in_words, ok
from bot.tedee.client import Receipt, Tedee
from bot.tedee.errors import Conflict, NotFound, Rejected, TedeeError, Unavailable
from bot.tedee.notation import Overhearing, Row, rows_of

_SECONDS_BEFORE_TRIES = (0, 0, 0, 1, 3)
_REPLY_LOST = Answer(Verdict.OPEN, "The reply was lost.")


class Stop(Exception):
    """Nothing more is to be written."""


class Trial:
    """`before_call` may raise `Stop`. It is not asked while clearing up."""

    def __init__(self, tedee: Tedee, door_id: int, person: Principal, before_call: Callable[[], None]) -> None:
        self.answers: dict[Question, Answer] = {}
        # A create that got no reply and has not been seen, which Tedee may yet carry out.
        self.in_doubt = False
        self._unstoppable, self._tedee = tedee, replace(tedee, before_call=before_call)
        self._door_id, self._person = door_id, person
        self._last_reply = Overhearing(tedee)
        self._written: set[str] = set()

    def run(self) -> None:
        """It goes as far as it can. A failure becomes the answer to the question that was being asked."""
        try:
            if self._rows():
                self.clear_up()  # A run that was killed has left its record.
            row = self._create()
            self.answers[Question.DUPLICATE] = self._create_again()
            self._change(row)
            self._expire(row)
        except TedeeError as error:
            steps = (Question.CREATE, Question.DUPLICATE, Question.CHANGE, Question.OVERNIGHT, Question.EXPIRED)
            asked = next((one for one in steps if one not in self.answers), Question.BLOCKS)
            self.answers[asked] = Answer(Verdict.FAILED, in_words(error))
        except Stop:
            pass

    def clear_up(self) -> bool:
        """Whether Tedee's list shows that all is gone. A record that someone else made meanwhile is spared."""
        answer = Answer(Verdict.FAILED, "No. It is still listed.")
        for seconds in _SECONDS_BEFORE_TRIES:
            time.sleep(seconds)
            try:
                if self._remove_written():
                    answer = ok("Yes. Nothing of the test is listed.")
                    break
            except TedeeError as error:
                answer = Answer(Verdict.FAILED, in_words(error))
                if not isinstance(error, Unavailable):
                    break
        self.answers[Question.REMOVE] = answer
        return answer.verdict is Verdict.OK

    def _remove_written(self) -> bool:
        for record_id in sorted(self._written):
            with suppress(NotFound):
                self._unstoppable.delete(self._door_id, self._record(record_id))
        self._written = {row.id for row in self._own(rows_of(self._unstoppable, self._door_id, self._person))}
        return not self._written

    def _create(self) -> Row:
        receipt = self._post()
        wrapped = receipt and self._last_reply.is_wrapped
        row = next(iter(self._rows()), None)
        if row is None:
            self._fail(Question.CREATE, "It is not listed." if receipt else "Tedee did not answer, and lists none.")
        self.answers[Question.CREATE] = ok("Yes.")
        self.answers[Question.WRAPPED] = ok("Wrapped." if wrapped else "Bare.") if receipt else _REPLY_LOST
        if row.record is None or row.record.terms != FIRST:
            self._fail(Question.READ_BACK, "No. Its terms differ." if row.record else "No. The bot cannot read it.")
        self.answers |= _as_listed(row, row.record, receipt)
        return row

    def _create_again(self) -> Answer:
        try:
            receipt = self._post()
        except Conflict:
            return ok(f"As a duplicate, under status {self._last_reply.status}.")
        except Rejected as error:
            return Answer(Verdict.WARNING, f"Not as a duplicate. {in_words(error)}")
        if len(self._rows()) > 1:
            return Answer(Verdict.FAILED, "It is not. The address has two records.")
        return Answer(Verdict.WARNING, "It is not. It replaces the first.") if receipt else _REPLY_LOST

    def _change(self, row: Row) -> None:
        if self._put(row, CHANGED) != CHANGED:
            self._fail(Question.CHANGE, "No. It is not listed with its new terms.")
        self.answers[Question.CHANGE] = ok("Yes.")
        try:
            kept = self._put(row, OVERNIGHT) == OVERNIGHT
        except Rejected:
            self.answers[Question.OVERNIGHT] = Answer(Verdict.WARNING, "No, so the bot could not put such hours back.")
        else:
            self.answers[Question.OVERNIGHT] = ok("Yes.") if kept else Answer(Verdict.WARNING, "They are not kept.")

    def _expire(self, row: Row) -> None:
        try:
            terms = self._put(row, EXPIRED)
        except Rejected:
            terms = CHANGED
        if terms is None:
            self.answers |= {Question.EXPIRED: ok("No. It vanishes."), Question.BLOCKS: ok("No.")}
        elif terms == EXPIRED:
            self.answers[Question.EXPIRED] = ok("Yes, at least at first.")
            self.answers[Question.BLOCKS] = self._create_over_expired()
        else:
            unsettled = Answer(Verdict.OPEN, "Tedee did not take an end in the past.")
            self.answers |= {Question.EXPIRED: unsettled, Question.BLOCKS: unsettled}

    def _create_over_expired(self) -> Answer:
        try:
            self._post()
        except Conflict:
            return ok("Yes.")
        listed = [row.record.terms for row in self._rows() if row.record]
        if FIRST not in listed:
            return _REPLY_LOST
        return ok("No. It stays beside the new one." if EXPIRED in listed else "No. The new one replaces it.")

    def _post(self) -> Receipt | None:
        """None if the reply was lost."""
        try:
            receipt = self._tedee.create(self._door_id, self._person, FIRST)
        except Unavailable:
            self.in_doubt = True
            return None
        self._written |= {receipt.record.id} if receipt.record else set()
        return receipt

    def _put(self, row: Row, terms: Terms) -> Terms | None:
        """The terms that are listed afterwards."""
        with suppress(Unavailable):
            self._tedee.update(self._door_id, self._record(row.id), terms)
        return next((one.record.terms for one in self._rows() if one.record), None)

    def _rows(self) -> list[Row]:
        return self._own(rows_of(self._tedee, self._door_id, self._person))

    def _own(self, rows: list[Row]) -> list[Row]:
        own = [row for row in rows if row.id in self._written or (row.record and is_trial(row.record.terms))]
        if unheard_of := {row.id for row in own} - self._written:
            self._written |= unheard_of
            self.in_doubt = False
        return own

    def _record(self, record_id: str) -> Record:
        return Record(record_id, self._person, "", FIRST)

    def _fail(self, question: Question, text: str) -> NoReturn:
        self.answers[question] = Answer(Verdict.FAILED, text)
        raise Stop


def _as_listed(row: Row, record: Record, receipt: Receipt | None) -> Iterator[tuple[Question, Answer]]:
    yield Question.READ_BACK, ok("Yes: level, dates, weekdays and hours.")
    dates = "keep" if str(FIRST.schedule.start).startswith(str(row.hour_date)) else "lose"
    yield (
        Question.HOURS,
        ok(f"As timestamps, which {dates} the date that was sent." if row.hour_date else "As bare times."),
    )
    yield Question.DATES, ok(f"{'With' if row.ends_in_z else 'Without'} Z, and with {row.decimals} decimals.")
    if not (receipt and receipt.record):
        yield Question.INVITATION, _REPLY_LOST
    elif receipt.record.pending != record.pending:
        yield Question.INVITATION, Answer(Verdict.WARNING, "No. The bot learns the truth at its next read.")
    elif record.pending:
        yield Question.INVITATION, ok("Yes. One was sent.")
    else:
        yield Question.INVITATION, ok("None was sent, and it shows none.")
