"""The doors and their records, as JSON for the page. It asks the simulated Tedee, never the bot."""

from bot.sandbox.page.local_terms import LocalTerms, zone_of
from bot.sandbox.slack.directory import Json, User
from bot.sandbox.tedee import Door, Record, SimulatedTedee

_LEVELS = {0: "Guest", 1: "Admin", 2: "Owner", 3: "None"}


def describe_doors(tedee: SimulatedTedee) -> Json:
    with tedee.lock:
        return {
            "doors": [_describe_door(tedee, door) for door in tedee.doors.values()],
            "principals": [*(group.name for group in tedee.groups.values()), *tedee.accounts],
        }


def describe_attempt(tedee: SimulatedTedee, door: int, user: User) -> Json:
    entry = tedee.entry(door, user.email or "")
    when = f"{tedee.clock().astimezone(zone_of(tedee.doors[door])):%a %H:%M}"
    if entry is None:
        return {"opens": False, "headline": f"Stays shut for {user.name}.", "detail": when}
    path = f"through {entry.via}" if entry.via else "direct access"
    return {
        "opens": True,
        "headline": f"Opens for {user.name}.",
        "detail": f"{when} · {_level(entry.level)}, {path}",
    }


def principal_named(tedee: SimulatedTedee, name: str) -> str:
    """A group's id for its name. An email address stands for itself."""
    name = name.strip()
    for group in tedee.groups.values():
        if group.name.casefold() == name.casefold():
            return group.id
    if "@" not in name:
        raise ValueError(f"“{name}” is neither an email address nor a group.")
    return name


def _describe_door(tedee: SimulatedTedee, door: Door) -> Json:
    return {
        "id": door.id,
        "name": door.name,
        "kind": "Gate" if door.gate else "Lock",
        "records": [_describe_record(tedee, door, record) for record in tedee.records(door.id)],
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
