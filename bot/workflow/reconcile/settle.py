"""Once Tedee holds what the plan wants: the only place where access is called granted or revoked."""

from dataclasses import replace
from datetime import datetime

from bot.access.causes import Because, Cause
from bot.access.effect import Effect, best_level
from bot.access.lifecycle import IN_FORCE, OUTGOING, GrantEvent, GrantState
from bot.access.messages import ADMINS, Notice, Topic
from bot.access.people import Holder, Principal
from bot.access.requests import Grant
from bot.access.slots import Order, OrderKind, OrderState
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import memberships, notices, wording
from bot.language.effects import cautions, left_on_other_addresses, ways_in, what_remains
from bot.workflow import journal, reviews
from bot.workflow.commit import finish_order, observe
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, tell, tell_parties
from bot.workflow.overdue import overdue_alarm
from bot.workflow.paths import doors_of_group, load_access, load_place
from bot.workflow.reconcile.step import Step
from bot.workflow.who import actor_of, known_as, owner_of


def settle(office: Office, step: Step) -> datetime | None:
    """Returns when to plan again."""
    _update_slot(office, step)
    newest = {grant.line: grant for grant in step.access.own.in_force}
    for grant in step.having(*IN_FORCE):
        if grant == newest[grant.line]:
            _confirm(office, step, grant)
        else:
            observe(office, grant, GrantEvent.REPLACE, Cause(Because.REPLACED, number=newest[grant.line].request_id))
    for grant in step.having(*OUTGOING):
        observe(office, grant, GrantEvent.CONFIRM, grant.cause)
    for order in step.orders:
        finish_order(office, order, OrderState.DONE)
    for order in step.revocations:
        _report_revoked(office, step, order)
    reviews.take_stock(office, step.door.id)
    return step.again


def _update_slot(office: Office, step: Step) -> None:
    slot, own = step.slot, step.access.own
    overdue_alarm(step.door, step.holder).clear(office)
    if step.record and step.record.ours != step.ours:
        office.store.mirror.put_record(step.door.id, step.principal, replace(step.record, ours=step.ours), step.now)
    managed = step.ours or bool(slot.attempts)
    # A prior record that has ended is forgotten, but not by a time that Tedee has not vouched for.
    kept = own.standing_prior(step.now) if office.now.vouched or own.restriction else own.prior
    prior = kept if managed else None
    office.store.slots.update(slot, managed=managed, prior=prior, trouble=None, stuck_since=None, alerted=False)


def _confirm(office: Office, step: Step, was: Grant) -> None:
    written = step.wanted if step.ours else None
    covered = written is not None and written.rank >= was.terms.rank and written.overlaps(was.terms, step.now)
    grant = observe(
        office, was, GrantEvent.CONFIRM if covered or was.state is GrantState.GRANTED else GrantEvent.SCHEDULE
    )
    if grant.state is was.state:
        return
    ticket = office.ticket(office.request(grant.request_id))

    def write(read: Ticket) -> Notice:
        # With a base, the cautions speak of the holder's other access.
        private = (step.access.base(step.now) or grant.restricts) and not _may_see(office, step, read.reader or "")
        first = was.state is GrantState.APPLYING and not private
        notes = cautions(step.door, read.holder, step.access, step.now) if first else []
        if step.door.group:
            notes.insert(0, memberships.its_doors(doors_of_group(office.store, Principal.group(step.door.group))))
        return notices.confirmed(grant, notes, read)

    tell_parties(office, ticket, write)


def _report_revoked(office: Office, step: Step, order: Order) -> None:
    store, door, holder = office.store, step.door, step.holder
    if order.kind is OrderKind.REVOKE_RECORD:
        summary = f"Tedee confirmed that the record of {wording.full_name(holder)} on {door.label} is revoked."
        journal.record(office, "record.revoked", summary, About(door.id, step.principal), actor=order.by)
        reviews.note_revoked(office, door.id, step.principal, order.by)
    line = office.request(order.request_id).line if order.request_id else None
    revoked = (grant for grant in step.having(GrantState.REVOKING) if line in (None, grant.line))
    hosts = [office.request(grant.request_id).requester for grant in revoked]
    if order.by:
        for one in _audience(order, holder, hosts):
            seen, by = holder.read_by(one), "you" if one == order.by else store.people[order.by].name
            remains = _what_is_left(office, step, order, seen, one) if _may_see(office, step, one) else ""
            offered = ways_in([step.access], step.now) if remains and one == order.by else ()
            batch = None if seen.is_reader else order.batch
            tell(office, [one], replace(notices.revoked(order, door, seen, by, remains), ways_in=offered), batch)
    elif order.cause.kind is Because.LEFT_TEAM and (member := owner_of(store, step.principal)):
        seen = replace(holder, person=member).read_by(member.id)
        remains = _what_is_left(office, step, order, seen, member.id)
        tell(office, [member.id], notices.revoked(order, door, seen, "", remains))
    elif best_level(step.access, step.now) > order.level:
        headline = f"Removing the record of {holder.name} from {door.label} gave them more"
        tell(office, [ADMINS], Notice(headline, (what_remains(door, holder, step.access, order.level, step.now),)))
    for leaver in {*hosts, *store.people.ever_holding(step.principal)}:
        redraw(office, Topic.LEAVER, leaver)


def _audience(order: Order, holder: Holder, hosts: list[str]) -> list[str]:
    """An offboarding has one report for its admin and its person, so only the others hear of each door."""
    person = holder.person.id if holder.person else None
    everyone = list(dict.fromkeys(filter(None, (person, order.by, *hosts))))
    if order.cause.kind is Because.HOST_OFFBOARDED:
        return [person] if person else []
    return [one for one in everyone if one not in (person, order.by)] if order.cause.is_offboarding else everyone


def _what_is_left(office: Office, step: Step, order: Order, holder: Holder, reader: str) -> str:
    """It speaks of the person, so it must not say that they are out while another of their addresses is in."""
    door = step.door
    is_out = step.record is None if door.group else best_level(step.access, step.now) is Level.NONE
    others = known_as(office.store, holder)[1:] if is_out and not step.principal.is_secret else []
    if still_in := [one for one in others if _is_in(office, step, one)]:
        return left_on_other_addresses(door, holder, still_in)
    if door.group:
        return memberships.left(_as_it_stands(office, step, holder, reader))
    return what_remains(door, holder, step.access, order.level, step.now)


def _is_in(office: Office, step: Step, address: Principal) -> bool:
    if step.door.group:
        return office.store.mirror.record(step.door.id, address) is not None
    return best_level(load_access(office.store, step.door.id, address), step.now) is not Level.NONE


def _as_it_stands(office: Office, step: Step, holder: Holder, person_id: str) -> Effect:
    place, viewer = load_place(office.store, step.door, holder), actor_of(office.store, office.store.people[person_id])
    return office.authority.as_seen(viewer, Effect(place, place.access, step.now))


def _may_see(office: Office, step: Step, person_id: str) -> bool:
    """What else a person can open is for them and the door's approvers to know."""
    if step.principal.is_secret:
        return True  # It has no other access to tell of.
    return office.authority.may_see(actor_of(office.store, office.store.people[person_id]), step.principal, step.door)
