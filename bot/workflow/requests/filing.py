"""Filing a request."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.people import Person, Principal
from bot.access.policy import Rule
from bot.access.requests import IN_FORCE, MOST_DOORS, Ask, Request, RequestState, When
from bot.access.terms import Level, adds
from bot.language import wording
from bot.store.messages import CHANNEL, Topic
from bot.store.work import Kind
from bot.workflow import journal, permissions
from bot.workflow.grants import put_into_effect
from bot.workflow.office import Office
from bot.workflow.outbox import post, redraw_request
from bot.workflow.paths import load_access
from bot.workflow.refusals import Refused
from bot.workflow.requests import vetting

MOST_WAITING = 100
# “For 2h” sent again would add a few seconds to what was just granted, so it counts as the same request.
_REPEAT_WINDOW = timedelta(minutes=5)

# Not in the policy: whoever may revoke an access outright may also narrow it.
NARROWED = Rule("Narrowed by an admin or approver", approvals=0)


@dataclass(frozen=True)
class Draft:
    """`whens` has an entry for each door, since “today” depends on the door's zone."""

    who: Person | Principal
    whens: Mapping[int, When]
    level: Level
    remote: bool
    reason: str
    emergency: bool = False
    replaces: int | None = None
    counts_from: datetime | None = None
    takes_over: bool = False
    on_behalf_of: str | None = None

    def ask(self, door_ids: list[int], when: When) -> Ask:
        return Ask(tuple(door_ids), self.level, self.remote, when)


@dataclass(frozen=True)
class Filing:
    """What became of a draft. `left_out` explains each door for which nothing was needed."""

    filed: list[Request]
    repeated: list[Request]
    left_out: list[str]


def file_request(office: Office, actor: Person, draft: Draft, *, under: Rule | None = None) -> Filing:
    """File one request for each rule that the doors meet, or refuse the whole draft."""
    permissions.require_requester(actor)
    vetting.check_reason(draft.reason)
    if not 0 < len(draft.whens) <= MOST_DOORS:
        raise Refused(f"Choose between 1 and {MOST_DOORS} doors.", "doors")
    with office.store.transaction():
        blank = _blank(office, actor, draft)
        current = office.store.requests.current(principal=blank.principal)
        doors_by_rule: dict[tuple[Rule, When], list[int]] = defaultdict(list)
        repeated, left_out = {}, []
        for door_id, when in draft.whens.items():
            door = office.door(door_id)
            single = replace(blank, ask=draft.ask([door_id], when))
            vetting.check_door(office, door, single.ask, single.principal)
            vetting.check_times(door, single.ask, office.now())
            if twin := next((other for other in current if _repeats(office, single, other)), None):
                repeated[twin.id] = twin
            elif needless := _why_needless(office, actor, single, door):
                left_out.append(needless)
            else:
                doors_by_rule[under or _rule_for(office, single, door), when].append(door_id)
        if not doors_by_rule and not repeated:
            raise Refused("\n".join([*left_out, "That request would add nothing, so it was not filed."]), "doors")
        filed = [
            _file(office, replace(blank, ask=draft.ask(doors, when)), rule)
            for (rule, when), doors in doors_by_rule.items()
        ]
    return Filing(filed, list(repeated.values()), left_out)


def _blank(office: Office, actor: Person, draft: Draft) -> Request:
    """The request, but for its doors, times and rule."""
    requester = draft.on_behalf_of or actor.id
    principal, recipient, subject = vetting.identify(office, requester, draft.who)
    return Request(
        id=0,
        filed_at=office.now(),
        requester=requester,
        principal=principal,
        recipient=recipient,
        subject=subject,
        ask=draft.ask([], When()),
        reason=draft.reason.strip(),
        rule="",
        approvals_needed=0,
        emergency=draft.emergency,
        replaces=draft.replaces,
        counts_from=draft.counts_from,
        takes_over=draft.takes_over,
        filed_by=actor.id if draft.on_behalf_of else None,
    )


def _repeats(office: Office, new: Request, old: Request) -> bool:
    [door_id] = new.ask.doors
    asked = old.original or old.ask
    if (new.requester, new.replaces, new.emergency) != (old.requester, old.replaces, old.emergency):
        return False
    if door_id not in old.ask.doors or replace(asked, doors=new.ask.doors) != new.ask:
        return False
    if old.state is RequestState.WAITING:
        return True
    if old.original or not (old.ask.when.duration or old.takes_over):
        return False
    return any(
        grant.door_id == door_id and grant.state in IN_FORCE and office.now() - grant.approved_at < _REPEAT_WINDOW
        for grant in office.store.grants.of_request(old.id)
    )


def _rule_for(office: Office, request: Request, door: Door) -> Rule:
    if request.emergency:
        vetting.check_emergency(office, door, request.principal)
    return vetting.rule_for(office, door, vetting.case_of(office, request, request.ask, door, office.now()))


def _why_needless(office: Office, actor: Person, request: Request, door: Door) -> str | None:
    if request.replaces or request.takes_over:
        return None
    now = office.now()
    access = load_access(office, door.id, request.principal)
    layers = access.layers(now)
    if adds([request.ask.terms(door, now)], layers, now):
        return None
    if request.principal != actor.principal and not permissions.oversees(office, actor, door):
        # Asking must not be a way to read someone else's access, so this raises unless a rule allows the request.
        _rule_for(office, request, door)
        return f"{access.own.name} already has that at {door.label}."
    if trouble := office.store.slots.get(door.id, request.principal).trouble:
        return f"{access.own.name} should already have that at {door.label}, but Tedee is not up to date. {trouble}"
    winner = access.winner
    through = f" through {winner.name}" if winner and winner is not access.own else ""
    return f"{access.own.name} already has that at {door.label}{through}: {wording.layers(layers, door.zone, now)}."


def _file(office: Office, request: Request, rule: Rule) -> Request:
    store, now = office.store, office.now()
    request = replace(request, rule=rule.name, approvals_needed=rule.approvals)
    if shortage := vetting.shortage(office, request):
        raise Refused(shortage, "doors")
    if rule.approvals and store.requests.waiting_from(request.requester) >= MOST_WAITING:
        raise Refused(f"You have {MOST_WAITING} requests waiting, which is the limit. Cancel some first.", "doors")
    request = store.requests.add(request)
    asked = wording.asked(request.ask, office.doors_of(request), now)
    summary = (
        f"{office.person_name(request.author)} filed request {request.id} for "
        f"{office.full_name(request.principal)}: {asked}. Rule: {rule.name}. Reason: {request.reason}"
    )
    journal.record_request(office, request, "request.filed", summary, request.author)
    if request.principal.is_group and not office.catalog.groups[request.principal.id].readable:
        store.work.put(Kind.ASKED_GROUP, request.principal.id, now)
    if not rule.approvals:
        request = put_into_effect(office, request)
        approved = f"Rule “{rule.name}” approved request {request.id}."
        journal.record_request(office, request, "request.approved", approved)
    if request.is_open:
        store.work.put(Kind.WAITING, request.id, now)
    redraw_request(office, request)
    alerted = permissions.deciders(office, request) if rule.emergency else []
    post(office, [CHANNEL, *alerted], Topic.REQUEST, request.id)
    return request
