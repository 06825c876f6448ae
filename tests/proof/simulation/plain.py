"""The plain sentences that the stories type, and how the oracle reads a preview and a form that is filled in."""

import re
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from tests.proof.oracle import Allowance, floor
from tests.proof.simulation import wording
from tests.proof.simulation.cast import EVERYONE, VISITOR, owner, slack_id
from tests.proof.simulation.times import DAY, HOUR, Wish, span

REASON = "prototype tests"
LENGTHS = {2: "for two hours", 3: "for 3 hours", 8: "for eight hours"}
TOMORROW = {
    "tomorrow 2-4pm": (14, 16),
    "tomorrow 9-5": (9, 17),
    "tomorrow 2:00-4:00": (14, 16),
    "tomorrow morning": (6, 12),
    "tomorrow afternoon": (12, 18),
}

# Typing.


def request(story, by, slot, wish, when):
    (door, who), name = slot, owner(slot[1])
    whom = f" for {wording.principal(story.tedee, who)}"
    if name and story.cast.address(name) == who:
        whom = "" if name == by else f" for @{name}"
    opening = story.dice.choice(["I need the", "can I use the"])
    return f"{opening} {story.tedee.doors[door].name.lower()}{' as admin' * wish.terms.level}{whom} {when}"


def extend(hours):
    return f"extend by {_hours(hours * HOUR)}"


def why(tedee, door):
    return f"why can't I open the {tedee.doors[door].name.lower()}"


def remove_everywhere(story, who):
    name = owner(who)
    whom = f"@{name}" if name and story.cast.address(name) == who else wording.principal(story.tedee, who)
    return f"remove {whom} from all doors"


REVOKE_VISITOR = f"revoke {VISITOR.partition('@')[0]}"

# Reading previews.


def previews(answer):
    """The two lines above each button that sends."""
    return re.findall(r"^(?:Ask for|Extend access to|Cancel request \d+).*\?\n.*", answer, re.MULTILINE)


def lacks_only_the_reason(answer):
    return "Only the reason is missing" in answer


def promises_no_wait(preview):
    return "granted at once" in preview


def cancelled_number(preview):
    return int(re.match(r"Cancel request (\d+)", preview)[1])


def replaced_number(card):
    return int(re.search(r"· replaces request (\d+)", card)[1])


def _hours(length):
    return f"{length // HOUR} hour{'s' * (length != HOUR)}"


def _day(at):
    return rf"{at:%a} {at.day} {at:%b}(?: {at.year})?"


def _times(wish):
    start, end = wish.terms.start, wish.terms.end
    return rf"\b{_hours(wish.length)}" if wish.length else rf"{_day(start)}, {start:%R}–{end:%R}"


def _names(tedee, line, slot, reader):
    door, who = slot
    whom = (owner(who) == reader) or who in line or tedee.name_of(who) in line
    return whom and [one.id for one in tedee.doors.values() if one.name in line] == [door]


def shows(tedee, preview, slot, wish, reader):
    question, terms = preview.splitlines()
    level = ("a Guest", "an Admin")[wish.terms.level]
    rest = terms.startswith(f"As {level}, for “{REASON}”.") and _names(tedee, question, slot, reader)
    return rest and re.search(_times(wish), question)


def is_card_of(tedee, card, entry):
    headline, terms, reason, *_ = card.splitlines()
    level = wording.LEVELS[entry.wish.terms.level]
    rest = (
        terms.startswith(f"{level} · ")
        and reason == f"“{REASON}”"
        and _names(tedee, headline, entry.slot, entry.author)
    )
    # Once it is approved, a length has become an end.
    return rest and (re.search(_times(entry.wish), terms) or (entry.wish.length and "until" in terms))


def shows_extension(tedee, preview, entry):
    terms, (question, _) = entry.wish.terms, preview.splitlines()
    end = span(terms)[1].astimezone(ZoneInfo(terms.zone))
    until = f"the end of .*{_day(end - DAY)}" if end.time() == time() else f"{_day(end)}, {end:%R}"
    return _names(tedee, question, entry.slot, entry.author) and re.search(f"until .*{until}", question)


# Reading answers and buttons.


def slots_revoked(tedee, who, answer):
    found = re.findall(r"^(?:As (\S+):\n)?(\w+)(?:, now)?: .*\nAfterwards: ", answer, re.MULTILINE)
    doors = {door.name: door.id for door in tedee.doors.values()}
    return list(dict.fromkeys((doors[name], address or who) for address, name in found if name in doors))


def offered_door(subject):
    return wording.subject_slot(subject.split(" ", 2)[2])[0]


# Reading the request form.


def form_request(story, by, values):
    """The slot and the wish that its entries stand for."""
    [door] = [one for one in story.tedee.doors.values() if [one.name] == values["Doors"]]
    terms = Allowance(wording.LEVELS.index(values["Level"]), "Remote unlock" in values["Options"], door.zone)
    return (door.id, _recipient(story, by, values)), _wish(terms, values)


def _recipient(story, by, values):
    if "Group" in values:
        return next(one for one in story.groups if story.tedee.name_of(one) == values["Group"])
    if "Colleague" in values:
        [by] = [name for name in EVERYONE if slack_id(name) == values["Colleague"]]
    return values.get("Visitor's email") or story.cast.address(by)


def _wish(terms, values):
    if parts := re.findall(r"(\d+) (day|hour|minute)", values["When"]):
        return Wish(terms, timedelta(**{f"{unit}s": int(number) for number, unit in parts}))
    assert values["When"] in ("Custom dates and hours", "Permanent"), f"This form cannot be read: {values}"
    days = frozenset(map(wording.DAYS.index, values["Weekdays"])) or terms.days
    opens, closes = (time.fromisoformat(values[label] or "00:00") for label in ("Daily from", "Daily until"))
    start, end = (_edge(values, name, terms.zone) for name in ("Start", "End"))
    return Wish(replace(terms, start=start, end=end, days=days, opens=opens, closes=closes))


def _edge(values, name, zone):
    """An end with no time includes its day. The oracle takes a time off the half hour only as an instant."""
    if not (day := values.get(f"{name} date")):
        return None
    clock = values[f"{name} time"]
    edge = datetime.combine(date.fromisoformat(day), time.fromisoformat(clock or "00:00"))
    edge += DAY * (name == "End" and not clock)
    return edge if edge == floor(edge) else edge.replace(tzinfo=ZoneInfo(zone)).astimezone(UTC)
