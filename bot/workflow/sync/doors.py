"""Keeping the list of doors, and the policy's hold on them, up to date."""

from dataclasses import replace

from bot.access.doors import Door, DoorState
from bot.access.messages import ADMINS, Notice
from bot.access.people import Means
from bot.language import troubles, wording
from bot.language.causes import obstacle
from bot.language.openings import too_short
from bot.language.rules import mismatch
from bot.tedee.client import Tedee
from bot.workflow import journal, lost_doors
from bot.workflow.alarms import Alarm
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.planning import replan_door

_MOST_PROBLEMS = 10
_POLICY = Alarm("policy", "Resolved: every door that the policy names is in Tedee.")
_UNUSED = Alarm("unused after", "Resolved: no rule looks further back than the door log is kept.")
_ZONES = Alarm("zones", "Resolved: every door has a time zone.")


def door_alarm(door: Door) -> Alarm:
    return Alarm("door", f"The bot can manage {door.label} again", door.id)


def cut_alarm(door: Door) -> Alarm:
    return Alarm("cut", f"Resolved: the bot sees everyone who can open {door.label} again.", door.id)


def refresh_doors(office: Office, tedee: Tedee) -> None:
    listed = {door.id: door for door in tedee.doors(office.now(), office.catalog.present)}
    with office.store.transaction():
        known = office.catalog.doors
        gone = [
            replace(door, state=DoorState.GONE) for door in known.values() if door.id not in listed and not door.group
        ]
        kept = [_as_known(office, one, known.get(one.id, one)) for one in listed.values()]
        office.store.mirror.put_doors([*kept, *gone])
        for door in office.catalog.doors.values():
            if door.id in known and door.state is not known[door.id].state:
                _report_state(office, door)
        for door in lost_doors.give_up_missing(office):
            ending = troubles.written_off(door, office.catalog.successor(door))
            for alarm in (door_alarm(door), cut_alarm(door)):
                replace(alarm, all_clear=ending).clear(office)
        check_configuration(office)


def _as_known(office: Office, listed: Door, known: Door) -> Door:
    """With what other reads have found. A lock that loses its keypad or bridge keeps PINs that cannot be read."""
    unread = set(known.unread)
    if not listed.takes_pins and (known.takes_pins or Means.PIN in unread):
        unread.discard(Means.PIN)
        unread.update([Means.PIN] if office.store.mirror.records(listed.id, Means.PIN) else [])
    return replace(listed, no_links=known.no_links, unread=tuple(sorted(unread)))


def check_configuration(office: Office) -> None:
    """Tell the admins of rules that find no door or outreach the door log, and of doors that have no time zone."""
    rulebook = office.rulebook
    office.keep_bindings()
    closed = "Doors that these rules might mean cannot be requested until the policy is corrected."
    # The first sync lists the doors before the groups.
    problems = (one for one in rulebook.problems if not one.is_group or office.store.mirror.doors_read())
    mismatches = {f"{one.rule}: {one.name}": mismatch(one) for one in problems}
    _alert_while(office, _POLICY, "The policy does not match Tedee's doors", mismatches, closed)
    kept = office.store.door_log.kept_for
    idle = {rule.name: too_short(rule, kept) for rule, _ in rulebook.policy.looking_past(kept)}
    advice = "Raise ACCESS_LOG_DAYS and restart the bot, or correct the policy."
    _alert_while(office, _UNUSED, "The bot cannot look for unused access", idle, advice)
    zoneless = {str(door.id): wording.zone_note(door) for door in office.catalog.present if not door.known_zone}
    _alert_while(office, _ZONES, "Some doors have no time zone", zoneless, "access-bot doctor lists them all.")


def _alert_while(office: Office, alarm: Alarm, headline: str, problems: dict[str, str], advice: str) -> None:
    """`problems` has the sentence for each thing that is wrong."""
    if problems:
        lines = list(problems.values())[:_MOST_PROBLEMS]
        if len(problems) > _MOST_PROBLEMS:
            lines.append(f"And {len(problems) - _MOST_PROBLEMS} more.")
        alarm.sound(office, Notice(headline, (*lines, advice)), problems)
    else:
        alarm.clear(office)


def _report_state(office: Office, door: Door) -> None:
    alarm = door_alarm(door)
    lost_doors.note_state(office, door)
    if door.obstacle:
        summary = f"The bot can no longer manage {door.label}"
        advice = "Its records stay as they are in Tedee. For now the bot can neither see nor change them."
        alarm.sound(office, Notice(summary, (obstacle(door), advice)), [door.state])
    else:
        summary = alarm.all_clear
        if not alarm.clear(office):  # It had been written off.
            tell(office, [ADMINS], Notice(summary))
        replan_door(office, door.id)
    journal.record(office, "door.state", f"{summary}.", About(door.id), state=door.state)
