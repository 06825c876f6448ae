"""The one way to say a time, a schedule or a set of terms. All of it is plain text."""

from collections.abc import Iterable, Sequence
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.access.doors import Door, zone_named
from bot.access.people import Holder
from bot.access.requests import Ask
from bot.access.schedule import ALL_DAY, DAY, EVERY_DAY, Hours, Schedule, wall_clock
from bot.access.terms import Level, Rank, Terms

DAY_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def listed(items: Iterable[str], last: str = "and", most: int = 25) -> str:
    names = list(items)
    if len(names) > most:
        names[most:] = [f"{len(names) - most} more"]
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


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


def date_of(local: datetime) -> str:
    return f"{DAY_NAMES[local.weekday()]} {local.day} {local:%b %Y}"


def moment(at: datetime, zone: str) -> str:
    return f"{date_of(wall_clock(at, zone))}, {_clock(at, zone)} ({zone})"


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


def schedule(what: Schedule, zone: str, now: datetime) -> str:
    """“Mon–Fri 09:00–17:00, until Fri 29 Jan 2027 (Europe/Warsaw)”, as it stands at `now`."""
    what = what.in_zone(zone, max(now, what.start or now))
    parts = [pattern(what.days, what.hours)] if what.repeats else []
    if period := _period(what, zone, now):
        parts.append(period)
    return f"{', '.join(parts)} ({zone})" if parts else "always"


def _period(what: Schedule, zone: str, now: datetime) -> str:
    start = what.start if what.start and what.start > now else None
    if what.end is None:
        if start:
            return f"from {_edge(start, zone)}, with no end"
        return "with no end" if what.repeats else ""
    until = _edge(what.end, zone, is_end=True)
    if start is None:
        if what.expired(now):
            return f"ended {until}"
        whole_day = wall_clock(what.end, zone).time() == time()
        return f"until the end of {until}" if whole_day else f"until {until}"
    since = _edge(start, zone)
    if since == until:
        return f"all of {since}"
    if wall_clock(start, zone).date() == wall_clock(what.end, zone).date():
        return f"{date_of(wall_clock(start, zone))} {_clock(start, zone)}–{_clock(what.end, zone)}"
    return f"from {since} to {until}"


def _edge(at: datetime, zone: str, *, is_end: bool = False) -> str:
    """A start or end. One at midnight is named by the whole day that it includes."""
    local = wall_clock(at, zone)
    if local.time() == time():
        return date_of(local - DAY if is_end else local)
    return f"{date_of(local)} {_clock(at, zone)}"


def rank(what: Rank) -> str:
    if what.level is Level.NONE:
        return "No access"
    return what.level.label + (" with remote unlock" if what.remote else "")


def a_level(level: Level) -> str:
    return f"{'a' if level is Level.GUEST else 'an'} {level.label}"


def terms(what: Terms | None, zone: str, now: datetime) -> str:
    if what is None:
        return "no record"
    level = "Unknown level" if what.level is Level.UNKNOWN else rank(what.rank)
    return f"{level}, {schedule(what.schedule, zone, now)}"


def layers(what: Sequence[Terms], zone: str, now: datetime) -> str:
    live = (layer for layer in what if layer.level is not Level.NONE and layer.schedule.opening(now))
    texts = list(dict.fromkeys(terms(layer, zone, now) for layer in live))
    if len(texts) > 8:
        texts[8:] = [f"and {len(texts) - 8} more"]
    return "; ".join(texts) or "no access"


def asked_time(ask: Ask, doors: Iterable[Door], now: datetime) -> str:
    when = ask.when
    if when.duration and when.floats:
        text = f"{duration(when.duration)} from approval"
        zones = listed(dict.fromkeys(door.zone for door in doors))
        return f"{text}, {pattern(when.days, when.hours)} ({zones})" if when.needs_zone else text
    return "; ".join(dict.fromkeys(schedule(when.pin(door.zone, now), door.zone, now) for door in doors))


def asked(ask: Ask, doors: Sequence[Door], now: datetime) -> str:
    where = listed(door.label for door in doors)
    return f"{rank(Rank(ask.level, ask.remote))} at {where}, {asked_time(ask, doors, now)}"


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
    return named(holder.principal.id, holder.name)


def named(address: str, name: str) -> str:
    return name if name == address else f"{name} ({address})"


def headline(outcome: str, doors: str, whom: str, request_id: int | None) -> str:
    """“Granted: Lab for Jo Silva (request 41)”."""
    which = f" (request {request_id})" if request_id else ""
    return f"{outcome}: {doors} for {whom}{which}"
