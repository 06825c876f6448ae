"""Adjusting a request: an approver may narrow it, but never widen it."""

from dataclasses import replace
from datetime import datetime, time

from bot.access.people import Person
from bot.access.requests import Ask, Request, When
from bot.access.schedule import DAY, wall_clock
from bot.language import wording
from bot.store.messages import Notice
from bot.workflow import journal
from bot.workflow.grants import replaced_by
from bot.workflow.office import Office
from bot.workflow.outbox import tell_parties
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting


def narrow(office: Office, actor: Person, request: Request, ask: Ask) -> Request:
    now, old = office.now(), request.ask
    if not ask.doors or not set(ask.doors) <= set(old.doors):
        raise Forbidden("Adjusting can take doors away, but not add any.", "doors")
    if ask.level > old.level:
        raise Forbidden("Adjusting can lower the level, but not raise it.", "level")
    if ask.remote > old.remote:
        raise Forbidden("Adjusting can take remote unlock away, but not add it.", "options")
    doors = [office.door(door_id) for door_id in ask.doors]
    if ask.when != old.when:
        ask = replace(ask, when=_inside(old.when, ask.when, doors[0].zone, now))
    for door in doors:
        vetting.check_times(door, ask, now)
        if not ask.terms(door, now).within(old.terms(door, now), now):
            asked = wording.asked_time(old, [door], now)
            raise Forbidden(f"Adjusting can only narrow the times. They must lie inside: {asked}.", "when")
    for grant in (one for one in replaced_by(office, request) if one.door_id in ask.doors):
        door = office.door(grant.door_id)
        if grant.terms.within(old.terms(door, now), now) and not grant.terms.within(ask.terms(door, now), now):
            present = wording.terms(grant.terms, door.zone, now)
            raise Refused(
                f"That is less than request {grant.request_id} already gives: {present}. Deny it instead.", "when"
            )
    before, after = wording.asked(old, office.doors_of(request), now), wording.asked(ask, doors, now)
    summary = f"{actor.name} narrowed request {request.id} from “{before}” to “{after}”."
    journal.record_request(office, request, "request.adjusted", summary, actor.id)
    lines = (f"Asked for: {before}.", f"Now: {after}.")
    tell_parties(office, request, Notice(f"{actor.name} adjusted request {request.id}", lines))
    return office.store.requests.update(request, ask=ask, original=request.original or old)


def _inside(asked: When, when: When, zone: str, now: datetime) -> When:
    """What the approver left out stays as it was asked for: the days, the hours and a later start."""
    when = when.with_pattern_of(asked)
    start, end = asked.pin(zone, now).start, when.pin(zone, now).end
    if when.start is None and start and start > now and (when.duration or end is None or end > start):
        if when.duration and when.duration < DAY and wall_clock(start, zone).time() == time():
            raise Refused("That would start at midnight. Choose “Custom dates and hours” to say when.", "when")
        when = replace(when, start=asked.start)
    # Counted from a later approval, it could run past the end that was asked for.
    return When.of(when.pin(zone, now)) if when.floats and not asked.floats else when
