"""The door log, put into words. It says what is recorded, and never that a door was not opened."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from textwrap import shorten

from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.messages import Notice
from bot.access.openings import Basis, Entry, How, Result, Usage
from bot.access.people import Holder
from bot.access.policy import Rule
from bot.language import wording
from bot.language.causes import said

_HOW = {
    How.APP: " with the app",
    How.FINGERPRINT: " with a fingerprint",
    How.PIN: " with a PIN",
    How.LINK: " with a link",
    How.HAND: " by hand",
    How.SMART_HOME: " through a smart-home system",
    How.UNNAMED: "",
}


def happened(entry: Entry, person: Holder | None, via: Holder | None) -> str:
    """`via` is the group, PIN or link that it came under. Anyone may hold a secret, so only the secret is named."""
    opening = entry.opening
    secret = f"the {wording.noun(via.principal)} for {via.name}" if via and via.principal.is_secret else ""
    if opening.result is Result.WRONG_PIN:
        return "Refused: a wrong PIN."
    if opening.result is Result.OUT_OF_HOURS:
        return f"Refused: {secret or 'a PIN'}, outside its times."
    if secret:
        return f"Opened with {secret}{', the only one that was valid then' if entry.inferred else ''}."
    if opening.secret or entry.basis is Basis.NOT_NEEDED:
        return f"Opened{_HOW[opening.how]}."
    who = "Someone" if person is None else "You" if person.is_reader else wording.full_name(person)
    return f"{who} opened it{_HOW[opening.how]}."


def basis(entry: Entry, via: Holder | None, reason: str) -> str:
    match entry.basis:
        case Basis.ALLOWED:
            through = f" through {via.name}" if via and via.principal.is_group else ""
            if entry.request_id is None:
                return f"Allowed{through}." if through else "Allowed by access that was set up in Tedee."
            quoted = f": “{shorten(reason, 120, placeholder='…')}”" if reason else ""
            return f"Allowed{through} by request {entry.card}{quoted}."
        case Basis.NO_ACCESS:
            return "⚠️ No access allowed this at the time."
        case Basis.UNCERTAIN:
            return "The bot cannot tell what allowed this." if entry.person or entry.via else ""
        case Basis.NOT_NEEDED:
            return ""
        case None:
            return "The bot has not checked this yet."


def last_used(usage: Usage | None, door: Door, now: datetime) -> str:
    if usage and usage.last:
        return f"Last used on {wording.moment(usage.last, door.zone, now)}."
    if usage and usage.since:
        late = " The lock is offline, so openings may be missing." if door.offline else ""
        return f"No opening recorded since {wording.moment(usage.since, door.zone, now)}.{late}"
    return ""


def arrival(entry: Entry, door: Door, visitor: Holder, now: datetime) -> Notice:
    line = f"{door.label} was opened{_HOW[entry.opening.how]} on {wording.moment(entry.opening.at, door.zone, now)}."
    doubt = f"Tedee does not say whose {wording.noun(visitor.principal)} it was, but only theirs was valid then."
    footer = wording.footer(f"Request {entry.card}", wording.zone_name(door.zone))
    return Notice(f"{visitor.name} has arrived", (line, doubt) if entry.inferred else (line,), footer=footer)


def intrusion(entry: Entry, door: Door, holder: Holder | None, now: datetime) -> Notice:
    opening = entry.opening
    lines = [f"It was opened{_HOW[opening.how]} on {wording.moment(opening.at, door.zone, now)}."]
    if holder is None and opening.user_name:
        lines.append(f"The account calls itself “{opening.user_name[:100]}”, and is that of nobody who had access.")
    if opening.secret:
        lines.append("A lock that is offline may honour a PIN that has ended or is revoked. Check it in the Tedee app.")
    else:
        lines.append("A lock that is offline honours a revoked phone for up to ten days. Check that it is connected.")
    lines.append(f"/access log {door.label} shows any other openings.")
    who = wording.full_name(holder) if holder else "Someone"
    return Notice(f"{who} opened {door.label} without access", tuple(lines), footer=wording.zone_name(door.zone))


def guessing(tries: Sequence[datetime], door: Door, now: datetime) -> Notice:
    lines = (
        f"The first was on {wording.moment(tries[0], door.zone, now)}. Someone may be guessing, or be stuck outside.",
        f"/access log {door.label} shows whether the door was opened.",
    )
    return Notice(f"{len(tries)} wrong PINs were typed at {door.label}", lines, footer=wording.zone_name(door.zone))


def too_short(rule: Rule, kept_for: timedelta) -> str:
    kept = f"is kept for only {wording.counted(kept_for.days, 'day')}" if kept_for else "is off"
    return f"The door log {kept}, so unused_after in the rule “{rule.name}” does nothing."


def log_refused(cause: Cause) -> Notice:
    return Notice("The bot cannot read the door log", (said(cause), "Everything else works as before."))
