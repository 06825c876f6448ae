"""The questions of the self-test, and the table of their answers. Nothing in it names a person or a door."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import NamedTuple

from bot.access.causes import Cause
from bot.language.causes import said
from bot.tedee.errors import TedeeError


class Question(StrEnum):
    ACCOUNT = "Which record is the account's own?"
    SWITCH = "Can access to a Switch be managed?"
    CREATE = "Can the key create a record?"
    WRAPPED = "Is the reply to a create wrapped?"
    INVITATION = "Does the reply show an invitation?"
    READ_BACK = "Is the record listed as written?"
    HOURS = "How are daily hours listed?"
    DATES = "How are dates listed?"
    DUPLICATE = "How is a second record refused?"
    CHANGE = "Can the record be changed?"
    OVERNIGHT = "Are overnight hours accepted?"
    EXPIRED = "Does an expired record stay listed?"
    BLOCKS = "Does it block a new one?"
    REMOVE = "Is the record removed?"
    HIDES = "Does a closed record hide others?"
    SORTING = "How are groups' names sorted?"
    NIGHTS = "What do overnight hours mean?"
    UTC = "Are hours and weekdays in UTC?"


class Verdict(StrEnum):
    OK = "ok"
    WARNING = "warn"
    FAILED = "FAIL"
    OPEN = "open"


class Answer(NamedTuple):
    verdict: Verdict
    text: str


_AT_THE_DOOR = (Question.HIDES, Question.SORTING, Question.NIGHTS, Question.UTC)


def ok(text: str) -> Answer:
    return Answer(Verdict.OK, text)


def in_words(error: TedeeError) -> str:
    """Without Tedee's own message, which may quote the address."""
    number = error.cause.number
    return said(Cause(error.cause.kind, number=number, text=f"error {number}." if number else ""))


def table(answers: Mapping[Question, Answer]) -> Iterator[str]:
    width = max(map(len, Question))
    for question in Question:
        unanswered = "Only a try at the door can tell." if question in _AT_THE_DOOR else "Not reached."
        verdict, text = answers.get(question, (Verdict.OPEN, unanswered))
        yield f"{verdict:4}  {question:{width}}  {text}"
