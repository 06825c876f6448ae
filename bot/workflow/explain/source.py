"""What an answer rests on, and how old that is."""

from datetime import datetime

from bot.access.doors import Record
from bot.language import wording
from bot.language.causes import obstacle
from bot.workflow.explain.question import Question, Tense
from bot.workflow.paths import past_access


def source_of(question: Question) -> str:
    if question.is_past:
        return _syncs_around(question)
    office, door = question.office, question.door
    read_at = office.store.mirror.read_at(door.id)
    if read_at is None:
        return obstacle(door) or "This door has not been read from Tedee yet."
    basis = "Worked out from today's grants and records. " if question.tense is Tense.FUTURE else ""
    return f"{basis}Read from Tedee {wording.age(office.now() - read_at)} ago."


def _syncs_around(question: Question) -> str:
    history, door = question.office.store.history, question.door
    bracket = history.bracket(door.id, question.at)
    if bracket is None:
        first = history.first_read(door.id)
        begin = f"on {wording.moment(first, door.zone)}" if first else "with its first sync"
        return f"The bot's records of this door begin {begin}."
    before = wording.moment(bracket.before, door.zone)
    if bracket.after is None:
        return f"From the sync of {before}. There has been none since."
    after = wording.moment(bracket.after, door.zone)
    if bracket.steady:
        if before == after:
            return f"From the sync of {before}."
        return f"Tedee showed the same at every sync from {before} to {after}."
    between = f"Between the syncs of {before} and {after}"
    if _records(question, bracket.before) == _records(question, question.at) == _records(question, bracket.after):
        return f"{between}, which showed the same for this access."
    return (
        f"{between} this access changed. The bot's own changes count from when it made them, "
        "and a change made in Tedee from the later sync."
    )


def _records(question: Question, at: datetime) -> list[Record | None]:
    return [path.record for path in past_access(question.office, question.door.id, question.principal, at).ranked]
