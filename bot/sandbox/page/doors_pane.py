"""The doors, their records and the groups, as JSON for the page. It asks the simulated Tedee, never the bot."""

from bot.sandbox.page.local_terms import LocalTerms, zone_of
from bot.sandbox.slack.directory import Json
from bot.sandbox.tedee import Door, Entry, Group, Record, SimulatedTedee
from bot.sandbox.tedee.record import Timed

_LEVELS = {0: "Guest", 1: "Admin", 2: "Owner", 3: "None"}


def describe_doors(tedee: SimulatedTedee) -> Json:
    with tedee.lock:
        return {
            "doors": [_describe_door(tedee, door) for door in tedee.doors.values()],
            "groups": [_describe_group(tedee, group) for group in tedee.groups.values()],
            "invited": [{"email": email, "name": name} for email, name in tedee.invited.items()],
            "principals": [*(group.name for group in tedee.groups.values()), *tedee.accounts],
        }


def describe_attempt(tedee: SimulatedTedee, door: int, means: str, *, opens: bool, how: str = "") -> Json:
    """`means` ends the headline, as in “for Jo Silva”."""
    when = f"{tedee.clock().astimezone(zone_of(tedee.doors[door])):%a %H:%M}"
    headline = f"{'Opens' if opens else 'Stays shut'} {means}."
    return {"opens": opens, "headline": headline, "detail": f"{when} · {how}" if opens and how else when}


def describe_entry(entry: Entry | None) -> str:
    """How a phone got in. With no entry, the lock went by what it knew before."""
    if entry is None:
        return "The lock is offline, and has not heard that this access ended"
    return f"{_level(entry.level)}, {f'through {entry.via}' if entry.via else 'direct access'}"


def principal_named(tedee: SimulatedTedee, name: str) -> str:
    """A group's id for its name. An email address stands for itself."""
    name = name.strip()
    for group in tedee.groups.values():
        if group.name.casefold() == name.casefold():
            return group.id
    if "@" not in name:
        raise ValueError(f"“{name}” is neither an email address nor a group.")
    return name


def _describe_group(tedee: SimulatedTedee, group: Group) -> Json:
    names = (f"{tedee.invited[one]} (pending)" if one in tedee.invited else tedee.name_of(one) for one in group.members)
    doors = [door.name for door in tedee.doors.values() if tedee.record(door.id, group.id)]
    return {"name": group.name, "members": sorted(names), "doors": doors}


def _describe_door(tedee: SimulatedTedee, door: Door) -> Json:
    secrets: list[tuple[str, str, Timed]] = [("PIN", pin.alias, pin) for pin in tedee.pins(door.id).values()]
    secrets += (("Link", link.name, link) for link in tedee.listed_links().values() if door.id in link.doors)
    return {
        "id": door.id,
        "name": door.name,
        "kind": "Gate" if door.gate else "Lock",
        "records": [_describe_record(tedee, door, record) for record in tedee.records(door.id)],
        "secrets": [_describe_secret(tedee, door, *secret) for secret in secrets],
        "keypad": door.keypad,
        "online": door.connected,
    }


def _describe_secret(tedee: SimulatedTedee, door: Door, kind: str, name: str, times: Timed) -> Json:
    """Without its digits or its address, which a visitor gets only from their host."""
    now = tedee.clock()
    return {
        "kind": kind,
        "name": name,
        "schedule": LocalTerms.of(times, zone_of(door), now).in_words(),
        "starts": times.start.isoformat() if times.start and now < times.start else None,
    }


def _describe_record(tedee: SimulatedTedee, door: Door, record: Record) -> Json:
    now = tedee.clock()
    terms = LocalTerms.of(record, zone_of(door), now)
    tags = {"Group": record.for_group, "Pending": tedee.is_pending(record), "Expired": record.expired(now)}
    members = sorted(map(tedee.name_of, tedee.groups[record.who].members)) if record.for_group else []
    return {
        "who": tedee.name_of(record.who) if record.for_group else record.who,
        "name": tedee.name_of(record.who),
        "tags": [_level(record.level), *(tag for tag, applies in tags.items() if applies)],
        "members": members,
        "schedule": terms.in_words(),
        "terms": terms.model_dump(mode="json"),
        "pending": tedee.is_pending(record),
        "upcoming": record.start is not None and now < record.start,
        "editable": record not in tedee.fixed_records(door.id),
    }


def _level(number: int) -> str:
    return _LEVELS.get(number, f"Level {number}")
