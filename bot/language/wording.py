"""The one way to say a time, a schedule or a set of terms. All of it is plain text."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from enum import Enum, auto
from zoneinfo import ZoneInfo

from bot.access.doors import Door, zone_named
from bot.access.names import named
from bot.access.people import Holder, Means, Principal
from bot.access.requests import Ask
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, SECOND, Hours, Schedule, Span, wall_clock
from bot.access.terms import Level, Rank, Terms

DAY_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_NEAR_DAYS = {-1: "yesterday", 0: "today", 1: "tomorrow"}
_NOUNS = {Means.APP: "record", Means.PIN: "PIN", Means.LINK: "link"}
# A secret has no level, so this is said in the place of one.
_SECRETS = {Means.PIN: "PIN", Means.LINK: "Link"}
_FOR_YOU = {"has": "have", "is": "are", "was": "were", "gets": "get"}


class Style(Enum):
    """How dates are written. Only FULL has the zone, and this year's number."""

    BRIEF = auto()
    NEAR = auto()  # With “today” and “tomorrow”, which a message that stays would outlive.
    FULL = auto()  # For the audit log, where each sentence stands alone.


def listed(items: Iterable[str], last: str = "and", most: int = 25) -> str:
    names = list(items)
    if len(names) > most:
        names[most:] = [f"{len(names) - most} more"]
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def counted(number: int, one: str, many: str = "") -> str:
    plural = many or f"{one}s"
    return f"{number:,} {one if number == 1 else plural}"


def duration(length: timedelta) -> str:
    """Exact to the minute: “1 day 6 hours”."""
    hours, minutes = divmod(length.seconds // 60, 60)
    parts = ((length.days, "day"), (hours, "hour"), (minutes, "minute"))
    return " ".join(counted(number, unit) for number, unit in parts if number) or "under a minute"


def age(length: timedelta) -> str:
    """To the largest whole unit: “3 days”."""
    unit = next((unit for unit in (DAY, timedelta(hours=1)) if length >= unit), timedelta(minutes=1))
    return duration(max(length, timedelta()) // unit * unit)


def zone_name(zone: str) -> str:
    return zone if zone == "UTC" else f"{zone.rpartition('/')[2].replace('_', ' ')} time"


def zone_of(doors: Iterable[Door]) -> str:
    """For the foot of a message, so that no time in it needs its own."""
    zones = {door.zone for door in doors}
    return "each door's own time" if len(zones) > 1 else "".join(map(zone_name, zones))


def date_of(local: datetime, today: date, style: Style) -> str:
    year = f" {local.year}" if style is Style.FULL or local.year != today.year else ""
    text = f"{DAY_NAMES[local.weekday()]} {local.day} {local:%b}{year}"
    near = _NEAR_DAYS.get((local.date() - today).days) if style is Style.NEAR else None
    return f"{near}, {text}" if near else text


def moment(at: datetime, zone: str, now: datetime | None = None) -> str:
    """With no `now`, it stands alone: it has its year and its zone."""
    local = wall_clock(at, zone)
    if now is None:
        return f"{date_of(local, local.date(), Style.FULL)}, {_clock(at, zone)} ({zone})"
    return f"{date_of(local, wall_clock(now, zone).date(), Style.BRIEF)}, {_clock(at, zone)}"


def on(at: datetime, zone: str, now: datetime, *, closing: bool = False) -> str:
    """“tomorrow at 09:00”, for an answer that is read at once. A closing at midnight belongs to the day before."""
    local, today = wall_clock(at, zone), wall_clock(now, zone).date()
    clock = _clock(at, zone)
    if closing and local.time() == time():
        local, clock = local - DAY, "midnight"
    return f"{_NEAR_DAYS.get((local.date() - today).days) or f'on {date_of(local, today, Style.BRIEF)}'} at {clock}"


def _clock(at: datetime, zone: str) -> str:
    """A time of day, which names its offset if the clocks show it twice that night."""
    local = at.astimezone(ZoneInfo(zone))
    twice = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
    return f"{local:%H:%M %Z}" if twice else f"{local:%H:%M}"


def weekdays(days: frozenset[int]) -> str:
    runs: list[list[str]] = []
    for day in sorted(days):
        if day - 1 not in days:
            runs.append([])
        runs[-1].append(DAY_NAMES[day])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs) or "on no day"


def time_range(start: time, end: time) -> str:
    closing = "24:00" if end == time() else f"{end:%H:%M}"
    return f"{start:%H:%M}–{closing}"


def pattern(days: frozenset[int], hours: Hours) -> str:
    on = "daily" if days == EVERY_DAY else weekdays(days)
    if hours == ALL_DAY:
        return on
    next_day = " next day" if hours.past_midnight else ""
    return f"{on} {time_range(hours.start, hours.end)}{next_day}"


def schedule(what: Schedule, zone: str, now: datetime, style: Style = Style.BRIEF) -> str:
    """“Mon–Fri 09:00–17:00, until the end of Fri 29 Jan”, as it stands at `now`."""
    what = what.in_zone(zone, max(now, what.start or now))
    parts = [pattern(what.days, what.hours)] if what.repeats else []
    if dates := _period(what, zone, now, style, wall_clock(now, zone).date()):
        parts.append(dates)
    if not parts:
        return "always"
    return ", ".join(parts) + (f" ({zone})" if style is Style.FULL else "")


def period(span: Span, zone: str, now: datetime) -> str:
    """Past or future, with both of its ends."""
    text = _period(Schedule(*span), zone, span.start - SECOND, Style.NEAR, wall_clock(now, zone).date())
    text = text.removeprefix("all of ")
    return text if text.startswith(("from", *_NEAR_DAYS.values())) else f"on {text}"


def _period(what: Schedule, zone: str, now: datetime, style: Style, today: date) -> str:
    def edge(at: datetime, *, is_end: bool = False) -> str:
        """One at midnight is named by the whole day that it includes."""
        local = wall_clock(at, zone)
        if local.time() == time():
            return date_of(local - DAY if is_end else local, today, style)
        return f"{date_of(local, today, style)}, {_clock(at, zone)}"

    start = what.start if what.start and what.start > now else None
    if what.end is None:
        return f"from {edge(start)}, with no end" if start else "with no end" if what.repeats else ""
    until, ends = edge(what.end, is_end=True), wall_clock(what.end, zone)
    if start is None:
        if what.expired(now):
            return f"ended {until}"
        return f"until the end of {until}" if ends.time() == time() else f"until {until}"
    if edge(start) == until:
        return f"all of {until}"
    starts = wall_clock(start, zone)
    if starts.date() == (ends - timedelta.resolution).date():
        closes = "24:00" if ends.time() == time() else _clock(what.end, zone)
        return f"{date_of(starts, today, style)}, {_clock(start, zone)}–{closes}"
    return f"from {edge(start)} to {until}"


def rank(what: Rank) -> str:
    if what.level is Level.NONE:
        return "No access"
    return what.level.label + (" with remote unlock" if what.remote else "")


def gives(ask: Ask, means: Means) -> str:
    return _SECRETS.get(means) or rank(Rank(ask.level, ask.remote))


def a_level(level: Level) -> str:
    return f"{'a' if level in (Level.GUEST, Level.MEMBER) else 'an'} {level.label}"


def a_rank(what: Rank) -> str:
    return a_level(what.level) + (" with remote unlock" if what.remote else "")


def terms(what: Terms | None, zone: str, now: datetime, style: Style = Style.BRIEF, means: Means = Means.APP) -> str:
    if what is None:
        return f"no {_NOUNS[means]}"
    level = "Unknown level" if what.level is Level.UNKNOWN else rank(what.rank)
    level = _SECRETS.get(means, level)
    return f"{level}, {schedule(what.schedule, zone, now, style)}"


def layers(
    what: Sequence[Terms], zone: str, now: datetime, style: Style = Style.BRIEF, means: Means = Means.APP
) -> str:
    live = (layer for layer in what if layer.level is not Level.NONE and layer.schedule.opening(now))
    texts = list(dict.fromkeys(terms(layer, zone, now, style, means) for layer in live))
    if len(texts) > 8:
        texts[8:] = [f"and {len(texts) - 8} more"]
    return "; ".join(texts) or "no access"


def asked_time(
    ask: Ask, doors: Iterable[Door], now: datetime, style: Style = Style.BRIEF, *, at_once: bool = False
) -> str:
    """`at_once` is for a request that needs no approval."""
    when = ask.when
    if when.duration and when.floats:
        text = duration(when.duration) + ("" if at_once else " from approval")
        zones = f" ({listed(dict.fromkeys(door.zone for door in doors))})" if style is Style.FULL else ""
        return f"{text}, {pattern(when.days, when.hours)}{zones}" if when.needs_zone else text
    return "; ".join(dict.fromkeys(schedule(when.pin(door.zone, now), door.zone, now, style) for door in doors))


def asked(
    ask: Ask,
    doors: Sequence[Door],
    now: datetime,
    style: Style = Style.BRIEF,
    *,
    at_once: bool = False,
    means: Means = Means.APP,
) -> str:
    if ask.level is Level.MEMBER:
        return f"Member of {listed(door.name for door in doors)}, {asked_time(ask, doors, now, style, at_once=at_once)}"
    where, times = listed(door.label for door in doors), asked_time(ask, doors, now, style, at_once=at_once)
    return f"{gives(ask, means)} at {where}, {times}"


def zone_note(door: Door) -> str:
    """What is wrong with a door's time zone, if anything."""
    if zone_named(door.reported_zone):
        return ""
    if door.reported_zone:
        fault = f"Tedee gives “{door.reported_zone}”, which is no place's time zone, for {door.label}"
    else:
        fault = f"Tedee gives no time zone for {door.label},"
    if door.fallback_zone:
        return f"{fault} so the bot uses {door.fallback_zone} (ACCESS_TIME_ZONE)."
    return f"{fault} so local times cannot be used there until an admin sets ACCESS_TIME_ZONE."


def full_name(holder: Holder) -> str:
    """A name that cannot be mistaken for another's, since people choose their own."""
    if holder.principal.is_group:
        return f"the group {holder.name}"
    return named(noun(holder.principal) if holder.principal.is_secret else holder.principal.id, holder.name)


def noun(principal: Principal) -> str:
    """What Tedee holds for it."""
    return _NOUNS[principal.means]


def whom(holder: Holder) -> str:
    return "you" if holder.is_reader else holder.name


def who(holder: Holder, verb: str) -> str:
    """The start of a sentence: “You have”, or “Jo Silva has”."""
    if holder.is_reader:
        return f"You {_FOR_YOU.get(verb, verb)}"
    return f"The group {holder.name} {verb}" if holder.principal.is_group else f"{holder.name} {verb}"


def for_whom(holder: Holder) -> str:
    """Nothing for the reader, who knows."""
    return "" if holder.is_reader else f" for {holder.name}"


def footer(*parts: str) -> str:
    text = " · ".join(filter(None, parts))
    return text[:1].upper() + text[1:]
