"""Why a principal has the level that they have at a door, answered from the mirror alone."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.access.doors import Door
from bot.access.people import Principal
from bot.workflow.explain.headline import Answer, answer_of, unknown
from bot.workflow.explain.notes import notes_on
from bot.workflow.explain.provenance import PathNote, describe_path, path_notes
from bot.workflow.explain.question import Question
from bot.workflow.explain.source import source_of
from bot.workflow.office import Office

__all__ = ["Answer", "Explanation", "PathNote", "answer", "describe_path", "explain"]


@dataclass(frozen=True)
class Explanation:
    answer: Answer
    source: str
    paths: list[PathNote] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    week: list[str] = field(default_factory=list)


def answer(office: Office, principal: Principal, door: Door, at: datetime | None = None) -> Answer:
    """The headline alone, for lists."""
    question = Question.asked(office, principal, door, at)
    access = question.access()
    return answer_of(question, access, question.forecast(access)) if access else unknown(question)


def explain(office: Office, principal: Principal, door: Door, at: datetime | None = None) -> Explanation:
    with office.store.snapshot():
        question = Question.asked(office, principal, door, at)
        access = question.access()
        if access is None:
            return Explanation(unknown(question), source_of(question))
        forecast = question.forecast(access)
        return Explanation(
            answer_of(question, access, forecast),
            source_of(question),
            list(path_notes(question, access)),
            notes_on(question, access),
            forecast.week(door.zone),
        )
