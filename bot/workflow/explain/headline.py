"""The answer itself: the level, whether the door opens, and when that next changes."""

from dataclasses import dataclass
from datetime import datetime

from bot.access.priority import Access
from bot.access.terms import SHUT, Level
from bot.language import wording
from bot.workflow.explain.forecast import Forecast
from bot.workflow.explain.question import Question, Tense

_VERBS = {
    Tense.PAST: ("was", "had", "could", "could not"),
    Tense.PRESENT: ("is", "has", "can", "cannot"),
    Tense.FUTURE: ("will be", "will have", "can", "cannot"),
}


@dataclass(frozen=True)
class Answer:
    """`level` and `opens` are None when they are unknown."""

    headline: str
    level: str | None = None
    opens: bool | None = None
    next_change: datetime | None = None
    outlook: str = ""


def unknown(question: Question) -> Answer:
    when = "" if question.tense is Tense.PRESENT else f" {_when(question)}"
    return Answer(f"{question.office.name(question.principal)}'s access to {question.door.label}{when} is unknown.")


def answer_of(question: Question, access: Access, forecast: Forecast) -> Answer:
    name, door, when = access.own.name, question.door, _when(question)
    is_, has, can, cannot = _VERBS[question.tense]
    record = access.winner.record if access.winner else None
    if record is None and question.unread_groups(access):
        return Answer(f"{name} {has} no direct access to {door.label} {when}. Access through a group is unknown.")
    change, outlook = forecast.next_change(door.zone)
    if record is None or record.terms.is_void(question.at):
        return Answer(f"{name} {has} no access to {door.label} {when}.", Level.NONE.label, False, change, outlook)
    level = record.terms.level
    role = f"{name} {is_} {wording.a_level(level)} at {door.label}"
    if record.pending:
        cause = {
            Tense.PAST: ": Tedee's invitation was not accepted.",
            Tense.PRESENT: ": Tedee's invitation is not accepted.",
            Tense.FUTURE: " unless Tedee's invitation is accepted first.",
        }[question.tense]
        if question.tense is not Tense.FUTURE or record.terms.schedule.is_open(question.at):
            return Answer(f"{role} but {cannot} get in {when}{cause}", level.label, False)
    opens = access.rank_at(question.at) != SHUT
    return Answer(f"{role} and {can if opens else cannot} get in {when}.", level.label, opens, change, outlook)


def _when(question: Question) -> str:
    return "now" if question.tense is Tense.PRESENT else f"on {wording.moment(question.at, question.door.zone)}"
