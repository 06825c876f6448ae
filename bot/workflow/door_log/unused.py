"""Offering a door's approvers the access for which no opening is recorded, as `unused_after` asks."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.access import lines
from bot.access.coverage import Coverage
from bot.access.doors import Door
from bot.access.explaining import may_have_used
from bot.access.messages import Topic
from bot.access.openings import Entry
from bot.access.people import Principal
from bot.access.policy import Rule
from bot.access.priority import Access, Path
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw
from bot.workflow.paths import holders_of, is_account, load_path
from bot.workflow.who import members_of


def take_stock(office: Office, door: Door, coverage: Coverage) -> None:
    """New offers follow the daily sweep, which has found any opening that arrived late."""
    rules = [rule for rule in office.rulebook.rules_for(door) if rule.unused_after]
    swept = coverage.read_at == coverage.swept_at and not (coverage.walk or coverage.offline_since)
    _withdraw(office, door)
    if rules and swept:
        _offer(office, door, rules)


def _withdraw(office: Office, door: Door) -> None:
    """Whatever has gone, or has been used after all."""
    store = office.store
    if not (offers := store.door_log.offers(door.id)):
        return
    holders = holders_of(store, door.id)
    used = {at: [one for one in store.door_log.kinds_since(door.id, at) if one.basis] for at in set(offers.values())}
    for principal, at in offers.items():
        if principal not in holders or _was_used(office, principal, used[at]):
            with store.transaction():
                store.door_log.drop_offer(door.id, principal)
                redraw(office, Topic.UNUSED, door.id)


def _offer(office: Office, door: Door, rules: Sequence[Rule]) -> None:
    store, now = office.store, office.now()
    whole_since, offered = store.door_log.whole_since(door.id, now) or now, store.door_log.offers(door.id)
    entries = {limit: store.door_log.kinds_since(door.id, now - limit) for limit in map(_limit, rules)}
    found: dict[Principal, list[str]] = {}
    for principal in holders_of(store, door.id):
        path = load_path(store, door.id, principal)
        rule = _rule_for(office, path, rules)
        if rule is None or not _can_go(office, door, path):
            continue
        idle_since = max(whole_since, _began(office, door, path) or now, offered.get(principal, whole_since))
        if idle_since <= now - _limit(rule) and not _was_used(office, principal, entries[_limit(rule)]):
            found[principal] = _deciders(office, rule, principal)
    with store.transaction():
        for principal in found:
            store.door_log.put_offer(door.id, principal, now)
        post(office, (one for deciders in found.values() for one in deciders), Topic.UNUSED, door.id)


def _limit(rule: Rule) -> timedelta:
    return rule.unused_after or timedelta.max


def _rule_for(office: Office, path: Path, rules: Sequence[Rule]) -> Rule | None:
    """A grant goes by the rule that approved it, and access made in Tedee by the door's strictest."""
    granted = [office.authority.rule_of(office.request(one.request_id)) for one in path.in_force if not one.restricts]
    if granted and all(granted):
        longest = max(filter(None, granted), key=_limit)
        return longest if longest in rules else None
    return min(rules, key=_limit)


def _can_go(office: Office, door: Door, path: Path) -> bool:
    now = office.now()
    fixed = path.is_owner or is_account(office.store, door, path)
    live = any(not terms.is_void(now) for terms in Access(path).layers(now))
    return live and not (fixed or path.barred or office.store.orders.open_on(door.id, path.principal))


def _began(office: Office, door: Door, path: Path) -> datetime | None:
    """When the newest part of it began. None if that is still to come."""
    store, now = office.store, office.now()
    starts = [lines.began(store.grants.on_lines([grant.line]), now) for grant in path.in_force]
    if path.prior and (seen := store.mirror.first_seen(door.id, path.principal)):
        starts.append(max(seen, path.prior.schedule.start or seen))
    return max(filter(None, starts), default=None) if all(starts) else None


def _was_used(office: Office, principal: Principal, entries: Sequence[Entry]) -> bool:
    members = office.store.mirror.members(principal) if principal.is_group else ()
    return any(may_have_used(principal, members, entry) for entry in entries)


def _deciders(office: Office, rule: Rule, principal: Principal) -> list[str]:
    """The admins stand in where every approver holds that access."""
    approvers = members_of(office.store, rule.approvers)
    holding = office.store.people.holding_through(principal, approvers)
    return approvers if set(approvers) - holding else members_of(office.store, office.admins)
