"""Who may do what, and what the policy of the moment allows. Where a length can be counted two ways, both pass."""

from tests.proof.simulation.cast import ADMINS, is_group, owner
from tests.proof.simulation.ledger import State, members
from tests.proof.simulation.times import (
    DAY,
    HOUR,
    MINUTE,
    WEEK,
    opens_again,
    span,
    total_length,
)

ESCALATES_AFTER, LAPSES_AFTER = DAY, WEEK
ESCALATES_NO_SOONER = 5 * MINUTE
_HAD = (State.SCHEDULED, State.GRANTED, State.REPLACED, State.REVOKED, State.ENDED)


def oversees(facts, name, door):
    return name in facts.policy.overseers(door)


def is_party(facts, name, entry):
    return name in (entry.holder, *(one.author for one in facts.ledger.line(entry)))


def may_revoke(facts, name, entry):
    """Whoever asked for a visitor stays their host, also if the address later becomes a colleague's."""
    hosts = name == entry.first.author and any(one.for_visitor for one in facts.ledger.line(entry))
    return oversees(facts, name, entry.door) or (not entry.restriction and (hosts or name == entry.holder))


def must_revoke(facts, name, slot):
    """Whether nothing could be said against this person revoking what the slot holds."""
    door, who = slot
    return oversees(facts, name, door) and not is_group(who) and name != owner(who) and not facts.refusals


def has_stake(facts, name, entry):
    known_group = is_group(entry.who) and entry.who not in facts.unseen_groups
    in_group = known_group and facts.cast.address(name) in members(facts.tedee, entry.who)
    return in_group or name in (entry.author, entry.on_behalf_of, entry.holder)


def deciders(facts, entry, rule, *, early=False):
    """With `early`, the admins count as soon as it may have gone to them, and not only once it must have."""
    escalated = facts.now() - entry.filed_at >= ESCALATES_AFTER or (early and _may_be_with_admins(facts, entry))
    named = dict.fromkeys([*rule.approvers, *ADMINS * escalated])
    return [name for name in named if facts.cast.is_member(name) and not has_stake(facts, name, entry)]


def _may_be_with_admins(facts, entry):
    """Never before half of the time until it is needed has gone, unless its approvers were too few."""
    waited, terms = facts.now() - entry.filed_at, entry.asked.at(entry.filed_at)
    start, end = span(terms)
    if start and start > entry.filed_at:
        pressing = waited >= (start - entry.filed_at) / 2
    elif terms.is_open(entry.filed_at):
        pressing = end and waited >= (end - entry.filed_at) / 4
    else:
        pressing = True
    return entry.short_handed or (waited >= ESCALATES_NO_SOONER and bool(pressing or entry.revises or entry.adjusted))


def note_short_handed(facts):
    away = {name for name, until in facts.ledger.away.items() if until > facts.now()}
    for entry in facts.ledger.where(lambda one: one.shown is State.WAITING):
        for rule in (one for one in facts.policy.on(entry.door) if not one.emergency):
            there = set(deciders(facts, entry, rule)) - (away - entry.approvals)
            entry.short_handed |= len(there) < max(rule.approvals, 1)


def require_decider(facts, name, entry):
    assert oversees(facts, name, entry.door), f"{name} decided {entry}, but is no approver of its door"
    assert not has_stake(facts, name, entry), f"{name} decided {entry}, which is their own"


def certain_rule(facts, entry):
    """The first rule that fits however the request's length is counted."""
    return next((rule for rule in facts.policy.on(entry.door) if _certainly_fits(facts, rule, entry)), None)


def _certainly_fits(facts, rule, entry):
    now, terms = facts.now(), entry.asked.at(facts.now())
    earlier = (one.approved_at for one in facts.ledger.line(entry) if one.allowance)
    since = min([*earlier, span(terms)[0] or entry.filed_at])
    if rule.daily and _may_be_used_up(facts, entry):
        return False
    since -= HOUR if rule.max_duration and not rule.max_duration % DAY else 0 * HOUR
    return all(
        rule.fits(entry.author, relation, terms, emergency=entry.emergency, since=since, now=min(since, now))
        for relation in facts.cast.relations(entry.author, entry.who)
    )


def _may_be_used_up(facts, entry):
    """The longest request that such a rule takes fits its allowance, unless the person has had something else."""
    others = facts.ledger.where(lambda one: one is not entry and one.allowance and one.door == entry.door)
    ends = (span(one.allowance)[1] for one in others if one.holder == entry.holder)
    return any(end and end > entry.filed_at - DAY for end in ends)


def require_room_in_allowance(facts, entry, terms):
    """Minute by minute, over all that the person is certain to have had, or to be due, under that rule."""
    if _allowing_rule(facts, entry, terms, entry.approvals, metered=False):
        return
    [rule], entry.metered = [rule for rule in facts.policy.on(entry.door) if rule.daily], True
    theirs = facts.ledger.where(lambda one: one.metered and (one.door, one.holder) == (entry.door, entry.holder))
    given = [(terms, facts.now(), span(terms)[1])]
    for one in (one for one in theirs if one.allowance and not one.parked_at and one.shown in _HAD):
        end = min(one.time_given[1], facts.now()) if one.fate or one.first is entry.first else one.time_given[1]
        given += [(one.allowance, one.approved_at, end)] if one.opened_at or one.stands else []
    minutes = {at for one in given for at in _open_minutes(*one)}
    fullest = max((sum(first <= at < first + DAY for at in minutes) for first in minutes), default=0)
    assert fullest * MINUTE <= rule.daily, f"{entry} makes {fullest} minutes in a day, with {theirs}"


def _open_minutes(terms, since, until):
    """The whole minutes of the clock."""
    first = (max(since, span(terms)[0] or since) + MINUTE).replace(second=0, microsecond=0)
    return filter(terms.is_open, (first + n * MINUTE for n in range((until - first) // MINUTE)))


def _allowing_rule(facts, entry, terms, approvals, *, metered=True):
    now = facts.now()
    opened = (one.opened_at for one in facts.ledger.line(entry) if one.opened_at)
    since = min([*opened, max(span(terms)[0] or now, now)])
    for rule in (one for one in facts.policy.on(entry.door) if metered or not one.daily):
        fits = any(
            rule.fits(entry.author, relation, terms, emergency=entry.emergency, since=since, now=now)
            for relation in facts.cast.relations(entry.author, entry.who)
        )
        if fits and len(approvals.intersection(deciders(facts, entry, rule, early=True))) >= rule.approvals:
            return rule
        if _certainly_fits(facts, rule, entry):
            break
    return None


def require_rule(facts, entry, terms, presser=None):
    """A narrowing that is brought back may lean on any decision that it narrowed."""
    decision, also = entry, {presser}
    while not (rule := _allowing_rule(facts, decision, terms, decision.approvals | also)):
        leans = presser and decision.narrowing and decision.revises
        assert leans, f"No rule lets {entry.author} have {entry}, approved by {sorted(entry.approvals)}: {terms}"
        decision = decision.revises
    if entry.emergency:
        _require_room_for_emergency(facts, entry, terms, rule)


def _require_room_for_emergency(facts, entry, terms, rule):
    unsigned = facts.ledger.where(
        lambda one: one.emergency and one.opened_at and not one.signed_off and one.door == entry.door
    )
    theirs = [one for one in unsigned if (one.holder or one.who) == (entry.holder or entry.who)]
    for others in (theirs, [one for one in unsigned if one.author == entry.author]):
        length = total_length([span(terms), *(one.time_given for one in others)])
        assert length <= rule.max_duration, f"{entry} and {others} are {length} of unsigned emergencies"
    stopped = [one for one in theirs if one is not entry and one.shown in (State.REVOKED, State.OVERRIDDEN)]
    assert not stopped, f"{entry} is an emergency, after the unsigned {stopped}"


def may_lapse(facts, entry):
    rule, now = certain_rule(facts, entry), facts.now()
    return bool(
        entry.revises
        or entry.restriction
        or is_group(entry.who)
        or now - entry.filed_at >= LAPSES_AFTER
        or not opens_again(entry.wish.at(now), now)
        or rule is None
        or len(deciders(facts, entry, rule)) < rule.approvals
    )
