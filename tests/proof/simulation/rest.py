"""Once all is quiet: each card has its final word, and each door opens exactly as it should under the reading."""

from dataclasses import replace

from bot.sandbox.tedee import Reading
from bot.sandbox.tedee.app import TedeeApp
from tests.proof.oracle import SHUT, best
from tests.proof.simulation.cast import ADDRESSES
from tests.proof.simulation.ledger import CONFIRMED, PARKED, State
from tests.proof.simulation.times import opens_again, rank_at, same_terms


def check(facts):
    tedee, ledger, now = facts.tedee, facts.ledger, facts.now()
    for entry in ledger.entries.values():
        assert entry.shown in _final_words(entry, now), f"{entry} is not what the card should say by now"
    for slot in list(ledger.slots):
        _check_leftovers(tedee, ledger, slot)
    # Without a group's members, the bot cannot know what they had.
    unknown = {one for group in facts.hidden_groups for one in tedee.groups[group].members}
    for door in tedee.doors:
        for group in tedee.groups:
            _check_group(tedee, ledger.path((door, group)), door, group)
        for address in ADDRESSES if not facts.unseen_groups else ():
            if address not in unknown:
                _check_person(tedee, ledger.path((door, address)), door, address)


def _final_words(entry, now):
    if not entry.allowance:
        return [State.UNAPPROVED if entry.fate else State.WAITING]
    ended = [State.ENDED] * entry.allowance.ended(now)
    if entry.fate:
        return [entry.fate, *ended, *(one for one in entry.excuses if one not in PARKED)]
    return ended or (PARKED if entry.parked_at else CONFIRMED)


def _check_leftovers(tedee, ledger, slot):
    now, place, held = tedee.clock(), ledger.slots[slot], tedee.record(*slot)
    if any(not entry.allowance.ended(now) for entry in ledger.standing(slot)):
        return
    if place.dispensable and not same_terms(held, place.made):
        place.made = None
    place.dispensable = False
    assert held is None or held.expired(now) or same_terms(held, place.made), f"{held} is left behind"
    assert place.made is None or place.made.expired(now) or same_terms(held, place.made), f"{place.made} is not back"


def _check_group(tedee, path, door, group):
    now = tedee.clock()
    has, granted = rank_at(tedee.record(door, group), now), best(path.grants, now)
    assumed = rank_at(path.made and replace(path.made, overnight="from_named_day"), now)
    due = granted if granted > assumed else rank_at(path.made, now)
    assert has == due, f"{tedee.name_of(group)} has {has} at door {door}, not {due}"


def _check_person(tedee, path, door, address):
    """Where the readings disagree on what a person had, no one record is right under both: the assumed one wins."""
    now, reading, granted = tedee.clock(), tedee.reading, best(path.grants, tedee.clock())
    assumed, had = (
        _without_grants(tedee, path, door, address, one) for one in (Reading(expired=reading.expired), reading)
    )
    due = [granted if granted > assumed else had]
    if restrictions := [one for one in path.restrictions if not one.ended(now)]:
        hidden = granted if granted > SHUT or reading.closed_direct_hides_groups else had
        # Tedee takes no record that never opens, so after its last opening a restriction may hide nothing.
        due = [hidden] if any(opens_again(one, now) for one in restrictions) else [hidden, *due]
    has = _rank(tedee.entry(door, address))
    assert has in due, f"{address} has {has} at door {door}, not {due}: granted {granted}, and otherwise {had}"


def _without_grants(tedee, path, door, address, reading):
    made, twin = path.made, TedeeApp(tedee.clock, reading)
    # A record that has expired is not put back, so it counts only while Tedee still lists it.
    if made and made.expired(tedee.clock()) and not same_terms(tedee.record(door, address), made):
        made = None
    records = [*(one for one in tedee.records(door) if one.for_group), *filter(None, [made])]
    kept = {one.who: replace(one, overnight=reading.overnight) for one in records}
    twin.accounts, twin.groups = tedee.accounts, tedee.groups
    twin.doors = {door: replace(tedee.doors[door], records=kept)}
    return _rank(twin.entry(door, address))


def _rank(entry):
    return (entry.level, entry.remote) if entry else SHUT
