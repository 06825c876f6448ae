"""The answer itself: the level, whether the door opens, and when that next changes."""

from dataclasses import dataclass
from datetime import datetime

from bot.access.forecast import Forecast
from bot.access.inquiry import Question, Tense
from bot.access.terms import SHUT, Level
from bot.language import wording

_CAN = {Tense.PAST: ("could", "couldn't"), Tense.PRESENT: ("can", "can't"), Tense.FUTURE: ("can", "can't")}
_NOT_ACCEPTED = {
    Tense.PAST: "Tedee's invitation was not accepted.",
    Tense.PRESENT: "Tedee's invitation is not accepted yet.",
    Tense.FUTURE: "Tedee's invitation must be accepted first.",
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
    holder, door, access = question.holder, question.door, question.access
    can, cannot = (f"{wording.who(holder, verb)} open {door.label} {_when(question)}" for verb in _CAN[question.tense])
    unknown = (
        f"It is unknown whether {wording.whom(holder)} {_CAN[question.tense][0]} open {door.label} {_when(question)}."
    )
    if access is None:
        return Answer(unknown)
    record = access.winner.record if access.winner else None
    if record is None and question.unread:
        has = wording.who(holder, "had" if question.is_past else "has")
        return Answer(unknown, outlook=f"{has} no direct access, and access through a group is unknown.")
    if record and record.terms.level is Level.UNKNOWN and not record.terms.is_void(question.at):
        return Answer(unknown, outlook="Tedee gives an unknown level.")
    change, outlook = _next_change(question, forecast)
    if record is None or record.terms.is_void(question.at):
        return Answer(f"{cannot}.", Level.NONE.label, False, change, outlook)
    level = record.terms.level
    if record.pending and (question.tense is not Tense.FUTURE or record.terms.schedule.is_open(question.at)):
        return Answer(f"{cannot}.", level.label, False, outlook=_NOT_ACCEPTED[question.tense])
    if door.remote_only and not record.terms.remote:
        return Answer(f"{cannot}.", level.label, False, outlook="It opens only by remote unlock.")
    if access.rank_at(question.at) == SHUT:
        return Answer(f"{cannot}.", level.label, False, change, outlook)
    return Answer(f"{can}, as {wording.a_level(level)}.", level.label, True, change, outlook)


def _next_change(question: Question, forecast: Forecast) -> tuple[datetime | None, str]:
    turn, zone, now = forecast.next_turn(), question.door.zone, question.now
    if turn is None:
        return None, ""
    if turn.at is None and forecast.until:
        return None, f"No change is due before {wording.moment(forecast.until, zone, now)}."
    if turn.at is None:
        return None, "No change is due within a year." if turn.known_until else "No change is due."
    if turn.opens:
        when = wording.on(turn.at, zone, now)
        return turn.at, f"It opens for {wording.whom(question.holder)} {when}, as {wording.a_rank(turn.rank)}."
    what = "It closes" if turn.rank == SHUT else f"That becomes {wording.rank(turn.rank)}"
    return turn.at, f"{what} {wording.on(turn.at, zone, now, closing=True)}."


def _when(question: Question) -> str:
    if question.period:
        period = wording.period(question.period, question.door.zone, question.now)
        return f"at any time {period}" if question.access else period
    return "right now" if question.tense is Tense.PRESENT else wording.on(question.at, question.door.zone, question.now)
