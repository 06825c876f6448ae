"""The answer itself: the level, whether the door opens, and when that next changes."""

from dataclasses import dataclass
from datetime import datetime

from bot.access.forecast import Forecast
from bot.access.inquiry import Question, Tense
from bot.access.terms import SHUT, Level
from bot.language import wording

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


def answer_of(question: Question, forecast: Forecast) -> Answer:
    name, door, when, access = question.holder.name, question.door, _when(question), question.access
    if access is None:
        then = "" if question.tense is Tense.PRESENT else f" {when}"
        return Answer(f"{name}'s access to {door.label}{then} is unknown.")
    is_, has, can, cannot = _VERBS[question.tense]
    record = access.winner.record if access.winner else None
    if record is None and question.unread:
        return Answer(f"{name} {has} no direct access to {door.label} {when}. Access through a group is unknown.")
    if record and record.terms.level is Level.UNKNOWN and not record.terms.is_void(question.at):
        return Answer(f"{name} {has} an unknown level at {door.label} {when}, so whether it opens is unknown too.")
    change, outlook = _next_change(forecast, door.zone)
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
    if door.remote_only and not record.terms.remote:
        return Answer(f"{role} but {cannot} get in {when}: it opens only by remote unlock.", level.label, False)
    opens = access.rank_at(question.at) != SHUT
    return Answer(f"{role} and {can if opens else cannot} get in {when}.", level.label, opens, change, outlook)


def _next_change(forecast: Forecast, zone: str) -> tuple[datetime | None, str]:
    turn = forecast.next_turn()
    if turn is None:
        return None, ""
    if turn.at is None and forecast.until:
        return None, f"No change is due before {wording.moment(forecast.until, zone)}."
    if turn.at is None:
        return None, "No change is due within a year." if turn.known_until else "No change is due."
    if turn.opens:
        return turn.at, f"Next: opens {wording.moment(turn.at, zone)}, as {wording.rank(turn.rank)}."
    what = "closes" if turn.rank == SHUT else f"becomes {wording.rank(turn.rank)}"
    return turn.at, f"Next: {what} {wording.moment(turn.at, zone)}."


def _when(question: Question) -> str:
    return "now" if question.tense is Tense.PRESENT else f"on {wording.moment(question.at, question.door.zone)}"
