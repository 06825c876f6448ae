"""PINs and links, put into words. Only `invitation` is ever given the secret itself."""

from collections.abc import Sequence
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.access.lifecycle import IN_FORCE, GrantState
from bot.access.messages import Notice, Offer
from bot.access.people import Holder, Means, Person
from bot.access.requests import Request
from bot.access.schedule import SECOND, Schedule
from bot.access.ticket import Ticket
from bot.language import wording
from bot.language.causes import trouble

RISKS = {
    Means.PIN: "Anyone who knows the PIN gets in.",
    Means.LINK: "Anyone who holds the link can open the door with it, from anywhere.",
}
HOW = {
    Means.PIN: "Enter this PIN on the keypad at the door:",
    Means.LINK: "Open this link on your phone when you are at the door. It needs no app and no account:",
}


def a_secret_for(request: Request) -> str:
    """The “a PIN for ” of “asks for a PIN for Lab”."""
    return f"a {wording.noun(request.principal)} for " if request.principal.is_secret and not request.emergency else ""


def warnings(ticket: Ticket) -> list[str]:
    """What an approver must know, for as long as it waits or stands."""
    request, noun = ticket.request, wording.noun(ticket.request.principal)
    stands = request.is_waiting or any(one.state in IN_FORCE for one in ticket.grants)
    if not (request.principal.is_secret and stands):
        return []
    lines = [RISKS[request.principal.means]]
    if offline := wording.listed(door.label for door in ticket.doors if door.offline and request.is_waiting):
        lines.append(f"Tedee cannot reach {offline} just now, so the {noun} may not work until it can.")
    if request.replaces and request.is_waiting and request.principal.means is Means.LINK:
        lines.append(f"The {noun} stays the same if this is approved before it ends. After that, it is a new one.")
    return [f"⚠️ {' '.join(lines)}"]


def show_again(ticket: Ticket) -> tuple[Offer, ...]:
    """For its host alone."""
    if not (ticket.holder.is_host(ticket.reader) and any(one.state is GrantState.GRANTED for one in ticket.grants)):
        return ()
    return (Offer.SHOW_PIN if ticket.request.principal.means is Means.PIN else Offer.SHOW_LINK,)


def whereabouts(ticket: Ticket) -> str:
    """For the notice that a request is granted."""
    request, noun = ticket.request, wording.noun(ticket.request.principal)
    if not request.principal.is_secret:
        return ""
    if request.replaces:
        return f"Unless you are sent a new {noun}, it stays the same." if ticket.holder.is_host(ticket.reader) else ""
    if not ticket.holder.is_host(ticket.reader):
        return f"Only the host is sent the {noun}."
    return f"Only you are sent the {noun}, in a message of its own."


def unseen(door: Door) -> str:
    """What a list of who can open a door may lack."""
    notes = []
    if door.takes_pins and door.offline:
        notes.append("The lock is offline, so its PINs may be missing or out of date.")
    elif Means.PIN in door.unread:
        notes.append("The lock's PINs could not be read, so they may be missing or out of date.")
    if door.no_links and door.no_links.kind is Because.SCOPE_MISSING:
        notes.append("Links are not listed, because the bot's Tedee key may not read them.")
    elif Means.LINK in door.unread:
        notes.append("The links could not be read, so they may be missing or out of date.")
    return " ".join(notes)


def gone(holder: Holder, door: Door) -> str:
    """It says nothing of whatever else lets that person in."""
    return f"The {wording.noun(holder.principal)} no longer opens {door.label}."


def replaced(holder: Holder, door: Door) -> Notice:
    noun = wording.noun(holder.principal)
    line = f"The earlier {noun} is gone from Tedee, which drops one when it ends, so it no longer works."
    advice = "The new one follows." if holder.is_reader else "Forward the new invitation."
    return Notice(f"New {noun}: {door.label}{wording.for_whom(holder)}", (line, advice))


def new_digits(holder: Holder, door: Door, request_id: int) -> Notice:
    headline = f"PIN changed in Tedee: {door.label}{wording.for_whom(holder)}"
    return Notice(headline, ("The digits that you were sent no longer work.",), request_id, (Offer.SHOW_PIN,))


def new_digits_for_admins(holder: Holder, door: Door, host: Person, request_id: int) -> Notice:
    told = f"{host.name} has been told, and can have the new ones shown while request {request_id} stands."
    lines = (told, f"To take the PIN away, use /access revoke {request_id}.")
    return Notice(f"The digits of the PIN for {holder.name} at {door.label} were changed in Tedee", lines)


def delayed(holder: Holder, door: Door, cause: Cause) -> Notice:
    noun = wording.noun(holder.principal)
    line = f"The bot keeps no copy, and cannot fetch it from Tedee just now. {trouble(cause, door)}"
    return Notice(f"Delayed: sending you the {noun}{wording.for_whom(holder)}", (line,))


def greeting(holder: Holder, doors: Sequence[Door]) -> str:
    where = wording.listed(door.name for door in doors)
    if holder.person or holder.host is None:
        return f"Your {wording.noun(holder.principal)} for {where}"
    return f"For {holder.name}: {holder.host.name} invites you to {where}"


def times(schedule: Schedule, now: datetime) -> str:
    """It is read on a later day and far from Slack, so it has both of its ends and its zone."""
    text = wording.schedule(schedule, schedule.zone, min(now, (schedule.start or now) - SECOND))
    return f"When: {text} ({wording.zone_name(schedule.zone)})."
