"""An approver's absence, put into words."""

from datetime import datetime

from bot.access.schedule import Span
from bot.language import wording

_MEANING = "Requests that cannot be decided without you go to the admins."


def standing(absence: Span | None, zone: str, now: datetime) -> str:
    if absence is None or absence.end <= now:
        return "You are not marked as away. To change that: /access away until friday"
    return f"You are away {_period(absence, zone, now)}. {_MEANING} To end it sooner: /access away off"


def question(absence: Span, zone: str, now: datetime) -> str:
    return f"Mark you as away {_period(absence, zone, now)}? {_MEANING}"


def event(name: str, absence: Span | None, zone: str) -> str:
    if absence is None:
        return f"{name} is no longer away."
    return f"{name} is away from {wording.moment(absence.start, zone)} until {wording.moment(absence.end, zone)}."


def _period(absence: Span, zone: str, now: datetime) -> str:
    start = f"from {wording.moment(absence.start, zone, now)} " if absence.start > now else ""
    return f"{start}until {wording.moment(absence.end, zone, now)}, {wording.zone_name(zone)}"
