"""Judges each decision that the bot has accepted, and enters it in the ledger.

Where the promises leave the bot a choice, every choice passes. A breach is an AssertionError.
"""

from contextlib import contextmanager, nullcontext

from tests.proof.simulation import outside, rights
from tests.proof.simulation.cast import ADMINS, owner
from tests.proof.simulation.ledger import State
from tests.proof.simulation.rights import LAPSES_AFTER
from tests.proof.simulation.times import (
    DAY,
    bars,
    on_local_clocks,
    within,
)


def filed(facts, entry):
    name, old = entry.author, entry.revises
    assert facts.cast.is_member(name), f"{name} is no full member, but filed {entry}"
    assert entry.restriction or entry.who not in facts.cast.leavers_addresses, f"{entry} is for someone who has left"
    if entry.restriction:
        entitled = rights.oversees(facts, name, entry.door) if old else name in ADMINS
        assert entitled, f"{name} changed a record made in Tedee, or what stands in for one"
    elif old:
        assert rights.is_party(facts, name, old) or rights.oversees(facts, name, entry.door), f"{name} revised {old}"
    if old and not entry.restriction and name != entry.holder:
        asker = old.on_behalf_of or old.author
        entry.on_behalf_of = asker if facts.cast.is_member(asker) else None
    if old and old.fate:
        entry.fate = State.CLOSED
    entry.for_visitor = "visitor" in facts.cast.relations(entry.first.author, entry.who)
    facts.ledger.entries[entry.number] = entry


def took_effect(facts, entry):
    now, slot = facts.now(), facts.ledger.slots[entry.slot]
    terms = entry.wish.at(now)
    if entry.fate:  # A removal that the bot has yet to see wins over it, so it must never be written.
        assert facts.ledger.unseen_edit(entry.slot), f"{entry} was approved"
        entry.allowance, entry.approved_at = terms, now
        for one in facts.ledger.line(entry):
            one.excuses.add(State.OVERRIDDEN if one is entry else State.REPLACED)
        return
    revised = [one for one in facts.ledger.line(entry) if one.stands]
    record = entry.restriction and not entry.revises and slot.made and on_local_clocks(slot.made, terms.zone, now)
    earlier = [one.allowance for one in revised] or ([record] if record else [])
    entry.narrowing = rights.may_revoke(facts, entry.author, entry) and any(within(terms, one, now) for one in earlier)
    if not entry.narrowing:
        rights.require_rule(facts, entry, terms)
        rights.require_room_in_allowance(facts, entry, terms)
    retired = [one for one in revised if not within(one.allowance, terms, now)]
    with _uncovering(facts, entry.author, entry.slot, terms) if entry.narrowing or entry.restriction else nullcontext():
        entry.allowance, entry.approved_at = terms, now
        for one in revised:
            one.excuses.add(State.REPLACED)
        for one in retired:
            one.fate = State.REPLACED
        if record and not within(record, terms, now):
            slot.made = None
    if retired or entry.restriction:
        facts.ledger.fence(entry.slot, certain=False)
    for other in facts.ledger.line(entry):
        if other.parked_at or not other.allowance:
            other.excuses.add(State.CLOSED)
            # Otherwise an older revision could bring back what this one took away.
            other.fate = other.fate or (State.CLOSED if retired else None)


def confirmed(facts, entry):
    if entry.restriction and entry.stands:
        facts.ledger.slots[entry.slot].made = None


def retried(facts, entry, name):
    assert rights.is_party(facts, name, entry) or rights.oversees(facts, name, entry.door), f"{name} retried {entry}"
    if entry.shown is State.HELD:
        assert name in ADMINS, f"{name} restored {entry}"
        rights.require_decider(facts, name, entry)
    if entry.fate:
        assert facts.ledger.unseen_edit(entry.slot), f"{name} brought back {entry}"
        entry.excuses.add(State.OVERRIDDEN)
        return
    assert facts.now() - entry.parked_at <= LAPSES_AFTER, f"{entry} had gone stale, but came back"
    _bring_back(facts, entry, name)


def _bring_back(facts, entry, name):
    if not (entry.restriction and entry.narrowing):
        rights.require_rule(facts, entry, entry.allowance, presser=name)
    entry.approvals.add(name)
    entry.fate = entry.parked_at = None
    for earlier in facts.ledger.line(entry):
        if earlier.number < entry.number:
            earlier.excuses.add(State.REPLACED)


def revoked_line(facts, entry, name):
    assert rights.may_revoke(facts, name, entry), f"{name} revoked {entry}"
    with _uncovering(facts, name, entry.slot):
        facts.ledger.end(facts.ledger.line(entry), State.REVOKED)
        facts.ledger.fence(entry.slot)


def revoked_record(facts, slot, name):
    (door, who), place = slot, facts.ledger.slots[slot]
    assert name == owner(who) or rights.oversees(facts, name, door), f"{name} revoked the record of {who}"
    if name == owner(who) and facts.is_known(door):
        assert not bars(place.made), f"{name} removed what shuts them out"
        restricted = any(not one.ended(facts.now()) for one in facts.ledger.path(slot).restrictions)
        assert not restricted or rights.oversees(facts, name, door), f"{name} ended their own restriction"
    with _uncovering(facts, name, slot):
        facts.ledger.end(facts.ledger.on(slot), State.REVOKED)
        facts.ledger.fence(slot)
        place.made = None


def revoked_as_host(facts, slot, name):
    """Only what they asked for ends. The visitor's other access has to stay."""
    hosted = [one for one in facts.ledger.on(slot) if one.allowance and rights.may_revoke(facts, name, one)]
    assert hosted, f"{name} revoked the record of {slot[1]}"
    with _uncovering(facts, name, slot):
        facts.ledger.end(hosted, State.REVOKED)
        facts.ledger.fence(slot)


def undone(facts, edit, name, revived):
    assert name in ADMINS, f"{name} undid a change"
    present = facts.ledger.slots[edit.slot].made
    brings_back = revived or (edit.made and not (present and within(edit.made, present, facts.now())))
    assert not (edit.fenced and brings_back), f"{name} brought back access from before a revocation"
    with facts.gainers(edit.slot) as gainers:
        facts.ledger.slots[edit.slot].made = edit.made
        for entry in revived:
            assert entry in edit.ended, f"Undo brought back {entry}, which that change did not end"
            _bring_back(facts, entry, name)
    assert name not in map(owner, gainers), f"{name} undid a change to their own gain"
    assert not gainers or facts.now() - edit.seen_at <= LAPSES_AFTER, f"A stale Undo gave more to {gainers}"
    facts.ledger.fence(edit.slot, certain=False)


@contextmanager
def _uncovering(facts, actor, slot, beyond=None):
    with facts.gainers(slot, beyond) as gainers:
        yield
    assert actor not in map(owner, gainers), f"{actor} uncovered more for themselves"
    assert not gainers or rights.oversees(facts, actor, slot[0]), f"{actor} uncovered more for {gainers}"


def may_end_as(facts, entry, state):
    """Whether anything has happened that lets a card say this of a request which was not bound to end."""
    if state in entry.excuses:
        return True
    return {
        State.UNAPPROVED: lambda: rights.may_lapse(facts, entry),
        State.FAILED: lambda: facts.refusals or facts.is_barred(entry.slot),
        State.CLOSED: lambda: bool(entry.parked_at) and facts.now() - entry.parked_at >= LAPSES_AFTER - DAY,
        State.OVERRIDDEN: lambda: outside.may_be_overridden(facts, entry),
    }.get(state, bool)()
