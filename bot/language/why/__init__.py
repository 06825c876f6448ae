"""Why a principal has the level that they have at a door."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.access.inquiry import Inquiry, Question
from bot.language.week import week
from bot.language.why.headline import Answer, answer_of
from bot.language.why.notes import notes_on
from bot.language.why.provenance import PathNote, describe_path, membership_notes, path_notes
from bot.language.why.source import source_of

__all__ = ["Answer", "Explanation", "PathNote", "answer", "describe_path", "explain"]


@dataclass(frozen=True)
class Explanation:
    answer: Answer
    source: str
    paths: list[PathNote] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    week: list[str] = field(default_factory=list)
    last_used: datetime | None = None


def answer(question: Question) -> Answer:
    """The headline alone, for lists."""
    return answer_of(question, question.forecast)


def explain(inquiry: Inquiry, *, with_week: bool = True) -> Explanation:
    """The week is a fifth of the work, and Slack keeps it behind a button."""
    question = inquiry.question
    forecast, access = question.forecast, question.access
    if access is None:
        return Explanation(answer_of(question, forecast), source_of(inquiry))
    return Explanation(
        answer_of(question, forecast),
        source_of(inquiry),
        list(path_notes(inquiry, access)),
        [*membership_notes(inquiry, access), *notes_on(inquiry, access)],
        week(forecast.layers, question.door.zone, forecast.since) if with_week and forecast.varies else [],
        inquiry.usage.last if inquiry.usage else None,
    )
