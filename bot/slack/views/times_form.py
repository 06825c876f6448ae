"""The “When” of a form: a preset, and only the fields that it needs."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta

from bot.access.names import fold
from bot.access.requests import When
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours
from bot.language import wording
from bot.language.grammar.when import BUSINESS_HOURS, read_when, starting, through
from bot.language.mistakes import Mistake
from bot.slack.views.blocks import Block
from bot.slack.views.inputs import Values, checkboxes, field, select

UNCHANGED = "unchanged"
BUSINESS = "business"
CUSTOM = "custom"
UNTIL = "until"
PERMANENT = "permanently"

# The other values are phrases that /access request takes.
PRESETS = {
    "for 2h": "2 hours",
    "today": "Today",
    "tomorrow": "Tomorrow",
    "this week": "This week",
    BUSINESS: "Business hours (Mon–Fri 09:00–17:00)",
    CUSTOM: "Custom dates and hours",
    PERMANENT: "Permanent",
}
PERIODS = {
    PERMANENT: "Permanent",
    "today": "Today",
    "this week": "This week",
    "for 30d": "30 days",
    CUSTOM: "Custom dates",
}
EXTENSIONS = {
    "for 2h": "2 more hours",
    "for 1d": "1 more day",
    "for 1w": "1 more week",
    "for 30d": "30 more days",
    UNTIL: "Until a date",
}
_WEEKDAYS = {str(day): name for day, name in enumerate(wording.DAY_NAMES)}


def draw(presets: dict[str, str], values: Values, today: date, hint: str, *, repeats: bool = True) -> list[Block]:
    chosen = values.get("when") or next(iter(presets))
    if chosen not in presets:
        presets = {chosen: chosen.removeprefix("for "), **presets}

    def day(name: str, label: str, *, optional: bool = False, default: date | None = None) -> Block:
        initial = values.get(name) or (default and default.isoformat())
        return field(name, label, "datepicker", optional=optional, initial_date=initial)

    def clock(name: str, label: str, hint: str = "") -> Block:
        return field(name, label, "timepicker", optional=True, hint=hint, initial_time=values.get(name))

    start = [day("start", "Start date", optional=True), clock("start_time", "Start time")]
    end = [day("end", "End date"), clock("end_time", "End time", "Left empty, the whole end date is included.")]
    weekly = [
        checkboxes("days", "Weekdays", _WEEKDAYS, values.get("days", ()), "None ticked means every day."),
        clock("opens", "Daily from"),
        clock("closes", "Daily until", "Earlier than “Daily from” means overnight."),
    ]
    weekly = weekly if repeats else []
    extra = {
        BUSINESS: [day("end", "End date", default=_usual_end(today))],
        CUSTOM: [*start, *end, *weekly],
        UNTIL: end,
        PERMANENT: [*start, *weekly] if "start" in values else weekly,
    }
    return [select("when", "When", presets, chosen, redraws=True, hint=hint), *extra.get(chosen, [])]


def samples(today: date) -> dict[str, When]:
    """What each preset means if nothing else is entered. Custom times can be anything."""
    usual = {"end": _usual_end(today).isoformat()}
    return {name: read_required({"when": name, **usual}, today) for name in PRESETS if name != CUSTOM}


def _usual_end(today: date) -> date:
    return today + timedelta(weeks=4)


def read(values: Values, today: date) -> When | None:
    """None means that the times stay as they are."""
    return None if values.get("when", UNCHANGED) == UNCHANGED else read_required(values, today)


def read_required(values: Values, today: date) -> When:
    chosen = values.get("when", "")
    if chosen not in (BUSINESS, CUSTOM, UNTIL, PERMANENT):
        return read_when(fold(chosen), today)
    days, hours = BUSINESS_HOURS if chosen == BUSINESS else _weekly(values)
    when = When(days=days, hours=hours)
    if "start_time" in values:
        when = replace(when, start=_at(values, "start", today))
    elif "start" in values:
        when = starting(when, _at(values, "start", today).date())
    if chosen == PERMANENT:
        return when
    if "end" not in values:
        raise Mistake("Choose an end date.", "end")
    end = _at(values, "end", today)
    return replace(when, end=end) if "end_time" in values else through(when, end.date())


def prefill(when: When, *, has_end: bool, now: datetime) -> dict[str, object]:
    """The values that show a typed WHEN. `now` is the door's wall clock."""
    if when.duration and when == When(duration=when.duration):
        phrase = f"for {wording.duration(when.duration).replace(',', '')}"
        return {"when": "for 2h" if when.duration == timedelta(hours=2) else phrase}
    end = (when.start or now) + when.duration if when.duration else when.end
    values: dict[str, object] = {"when": PERMANENT if has_end and end is None else CUSTOM}
    for name, at in (("start", when.start), ("end", end)):
        # A date alone would start or end with the night shift, not at midnight.
        if at and at.time() == time() and when.hours.start <= when.hours.end:
            day = at - DAY if name == "end" else at
            values[name] = f"{day:%Y-%m-%d}"
        elif at:
            values |= {name: f"{at:%Y-%m-%d}", f"{name}_time": f"{at:%H:%M}"}
    if when.days != EVERY_DAY:
        values["days"] = [str(day) for day in sorted(when.days)]
    if when.hours != ALL_DAY:
        values |= {"opens": f"{when.hours.start:%H:%M}", "closes": f"{when.hours.end:%H:%M}"}
    return values


def prefill_extension(by: When) -> dict[str, object]:
    if by.duration and not by.start:
        return {"when": f"for {wording.duration(by.duration).replace(',', '')}"}
    return {**prefill(When(end=by.end), has_end=True, now=by.end), "when": UNTIL} if by.end else {}


def _weekly(values: Values) -> tuple[frozenset[int], Hours]:
    days = frozenset(map(int, values.get("days", ()))) or EVERY_DAY
    missing = [name for name in ("opens", "closes") if name not in values]
    if len(missing) == 2:
        return days, ALL_DAY
    if missing:
        raise Mistake("Give both ends of the daily hours, or neither.", missing[0])
    hours = Hours(time.fromisoformat(values["opens"]), time.fromisoformat(values["closes"]))
    if hours.start == hours.end:
        raise Mistake("The daily hours start and end at the same time, so the door would never open.", "closes")
    return days, hours


def _at(values: Values, name: str, today: date) -> datetime:
    day = date.fromisoformat(values[name]) if name in values else today
    if not 2000 <= day.year < 2100:
        raise Mistake("That year is out of range.", name)
    return datetime.combine(day, time.fromisoformat(values.get(f"{name}_time", "00:00")))
