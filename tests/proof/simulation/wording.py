"""All that the stories type into Slack, and all that the oracle reads from it."""

import json
import re
from datetime import time
from typing import NamedTuple

from tests.proof.simulation.cast import addresses
from tests.proof.simulation.ledger import State
from tests.proof.simulation.times import HOUR

DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
LEVELS = ("Guest", "Admin")

# Typing.


def principal(tedee, who):
    return who if "@" in who else f"group {tedee.name_of(who)}"


def slot(tedee, door, who):
    return f"{principal(tedee, who)} {tedee.doors[door].name}"


def when(wish):
    terms = wish.terms
    if wish.length:
        return f"for {wish.length // HOUR}h"
    period = f"from {terms.start:%F %R} to {terms.end:%F %R}" if terms.end else "permanently"
    days = f" {','.join(DAYS[day] for day in sorted(terms.days))}" * (len(terms.days) < 7)
    return period + days + f" {terms.opens:%I:%M%p}-{terms.closes:%I:%M%p}" * (terms.opens != terms.closes)


def request(tedee, door, who, wish, *, emergency):
    flags = " remote" * wish.terms.remote + " emergency" * emergency
    whom = f"as {LEVELS[wish.terms.level]} for {principal(tedee, who)}"
    return f"request {tedee.doors[door].name} {whom} {when(wish)}{flags} because tests"


def request_for_several(tedee, door, addresses, wish):
    return request(tedee, door, f"{', '.join(addresses[:-1])} and {addresses[-1]}", wish, emergency=False)


def extend(number, length):
    return f"extend {number} for {length // HOUR}h"


EXTEND_FORM_ADDS = 2 * HOUR
REASON_FORM = {"Reason": "tests"}


def terms_form(wish, *, keep_times):
    """The entries for the forms that adjust and change. The only length that they offer is two hours."""
    terms = wish.terms
    entries = {"Level": LEVELS[terms.level], "Options": ["Remote unlock"] * terms.remote}
    if keep_times:
        return entries
    if wish.length:
        assert wish.length == 2 * HOUR
        return entries | {"When": "2 hours"}
    entries["When"] = "Custom dates and hours" if terms.end else "Permanent"
    for name, edge in (("Start", terms.start), ("End", terms.end)) * bool(terms.end):
        entries |= {f"{name} date": f"{edge:%F}", f"{name} time": f"{edge:%R}"}
    if len(terms.days) < 7:
        entries["Weekdays"] = [DAYS[day] for day in sorted(terms.days)]
    if (terms.opens, terms.closes) != (time(), time()):
        entries |= {"Daily from": f"{terms.opens:%R}", "Daily until": f"{terms.closes:%R}"}
    return entries


def adjust_form(wish, present, *, keep_times):
    """It has no field for what could only be widened."""
    absent = {"Level": not present.terms.level, "Options": not present.terms.remote}
    return {label: value for label, value in terms_form(wish, keep_times=keep_times).items() if not absent.get(label)}


def may_withhold(form, label):
    """Adjust offers two hours only where they would fit."""
    return form.startswith("Adjust request") and label == "When"


ADMIN_LEVEL_STATE = {"level": {"level": {"type": "static_select", "selected_option": {"value": "ADMIN"}}}}

# Reading answers.

_NOT_THE_POLICY = (
    "add nothing",
    "never open",
    "already filed",
    "in the past",
    "Nobody can approve",
    "deactivated",
    "guests cannot ask",
    "An admin must put that right",
    "They have that already",
    "Too few people could approve",
)


def filed_number(answer):
    found = re.search(r"Request (\d+) is filed", answer)
    return found and int(found[1])


def is_fair_refusal(answer):
    """Of a request that a rule fits."""
    return any(reason in answer for reason in _NOT_THE_POLICY)


def is_revoking(answer):
    return "Removing the access" in answer


def is_editing_group(answer):
    return "Asking Tedee" in answer


def changes_shown(form):
    """Of the form that confirms a group's new name or its deletion."""
    return [line for line in form.splitlines() if "would get more" in line or "would lose" in line]


def is_away(answer):
    return answer.startswith("You are away")


def is_accepted(answer):
    """Of a button or form that answers only to refuse."""
    return not answer


def is_review(answer):
    return bool(re.match(r"Review \d+ of ", answer))


# Reading cards.

_PROGRESS = {
    "approved, and being applied": State.APPLYING,
    "scheduled": State.SCHEDULED,
    "granted": State.GRANTED,
    "failed": State.FAILED,
    "on hold": State.HELD,
    "being removed": State.REMOVING,
    "being replaced": State.REMOVING,
    "revoked": State.REVOKED,
    "replaced": State.REPLACED,
    "ended in Tedee": State.OVERRIDDEN,
    "closed": State.CLOSED,
    "ended": State.ENDED,
}


def card_number(message):
    found = re.search(r"[Rr]equest (\d+): ", message.fallback)
    return found and int(found[1])


def card_state(text):
    if progress := re.findall(rf"^\S+ \w+(?: and \w+)?: ({'|'.join(_PROGRESS)})\.", text, re.MULTILINE):
        return _PROGRESS[progress[-1]]
    if re.search(r"[Ww]aiting for (approval|\d+ more)", text):
        return State.WAITING
    assert re.search(r"^(Denied|Cancelled|Lapsed)\b", text, re.MULTILINE), f"This card cannot be read: {text}"
    return State.UNAPPROVED


def card_has_moved(text):
    return "It moved to the new address" in text


def has_lapsed(text):
    return bool(re.search("^Lapsed", text, re.MULTILINE))


def would_uncover(text):
    return "would uncover more access" in text or "Nobody uncovers more" in text


# Reading the list of a request's people.


class Row(NamedTuple):
    number: int
    address: str
    text: str


def everyone(text):
    """The rows of the parts, and why each other address was left out."""
    _, *pieces = re.split(
        r"^(?:.* \()?([\w.]+@[\w.]+)\)?(?:, a visitor)?(?: · request (\d+))?\n", text, flags=re.MULTILINE
    )
    rows = [Row(int(number or 0), address, rest) for address, number, rest in zip(*[iter(pieces)] * 3, strict=True)]
    return [row for row in rows if row.number], {row.address: row.text for row in rows if not row.number}


def approvers(row, reader):
    found = re.search(r"^Approved by (.*?)(?:, and waiting|\.$)", row, re.MULTILINE)
    names = re.split(", | and ", found[1]) if found else []
    return {reader if name == "you" else name.split()[0].lower() for name in names}


# Reading notices.

_CLAIMS = {"Granted": State.GRANTED, "Revoked": State.REVOKED}


def claim(text):
    """What a notice says that Tedee has confirmed, the request's number if its footer has one, and its headline."""
    headline, *_, footer = text.splitlines() * 2
    state, number = _CLAIMS.get(headline.partition(": ")[0]), re.match(r"Request (\d+)\b", footer)
    return state and (state, number and int(number[1]), headline)


def staying_behind(text):
    """The requests that a notice says have not followed their holder to a new address."""
    return [int(number) for number in re.findall(r"Request (\d+) stays with ", text)]


def is_linked(answer):
    return "in Tedee, and is told so" in answer


def moved_by_link(notice):
    """The requests that a notice of a linked address says have moved to it."""
    return [int(number) for line in re.findall(r"Moves to \S+ (.*)", notice) for number in re.findall(r"\d+", line)]


def is_offboarding(answer):
    return "You will get one message when Tedee has confirmed it" in answer


def is_offboarded(text):
    return text.startswith("Offboarded: ")


def gave_up_record(text):
    """The headline of a notice that Tedee would not take a record back."""
    found = re.match(r"The earlier access of .* could not be put back", text)
    return found and found[0]


def slots_named(tedee, line, reader=None):
    """The slots that a line may be about. A name alone can stand for two addresses, and no name for the reader's."""
    doors = [door.id for door in tedee.doors.values() if door.name in line]
    named = [who for who in tedee.accounts if who in line]
    named = named or [who for who in (*tedee.accounts, *tedee.groups) if tedee.name_of(who) in line]
    named = named or (addresses(reader) if reader and " for " not in line else ())
    return [(door, who) for door in doors for who in named]


# Reading buttons. Their ids and values live on in posted cards, so these do not change.


def button_subject(value):
    return json.loads(value)[0] if value.startswith("[") else value


def slot_subject(door, who):
    return f"{door}:{who if '@' in who else f'group:{who}'}"


def subject_slot(subject):
    door, _, who = subject.partition(":")
    return int(door), who.removeprefix("group:")
