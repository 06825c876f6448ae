"""Teams: each addition is an ordinary request, and each removal an ordinary revocation."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from bot.access.batches import MOST_PEOPLE, Batch, Crowd
from bot.access.causes import Because
from bot.access.doors import Door
from bot.access.gate.changes import File, LeaveTeam
from bot.access.lifecycle import REVOCABLE
from bot.access.messages import ADMINS, Topic
from bot.access.people import Person, Principal, Status
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Ask, When
from bot.access.teams import Comparison, Link
from bot.access.terms import Level
from bot.language import wording
from bot.store.work import Job, Kind
from bot.workflow import journal
from bot.workflow.batches import filing
from bot.workflow.journal import About
from bot.workflow.office import USERGROUPS_CUT, Office
from bot.workflow.outbox import post, redraw
from bot.workflow.verbs import carry_out, try_out
from bot.workflow.who import actor_of, names_of, owner_of

_REASON = "Added to the team's user group in Slack"
# So that nobody's command waits long for the database.
_AT_ONCE = 20


def keep_in_step(office: Office, _job: Job) -> datetime | None:
    store, more_to_do = office.store, False
    with store.transaction():
        if not (office.people_known and office.catalog.groups):
            return None
        teams = office.rulebook.teams
        for door_id in set(store.teams.linked()) - teams.keys():
            store.teams.put(door_id, None)
            redraw(office, Topic.TEAM, door_id)
    for door_id in teams:
        with store.transaction():
            more_to_do |= door_id in office.rulebook.teams and _step(office, office.door(door_id))
    return office.now() if more_to_do else None


def compare(office: Office, door: Door) -> Comparison:
    store, team = office.store, office.rulebook.teams.get(door.id)
    if team is None:
        raise Refused(Cannot.NO_SUCH_TEAM)
    holders = {address: owner_of(store, address) for address in store.mirror.principals(door.id)}
    members = {address: person.id if person else None for address, person in holders.items()}
    firsts = (store.requests[grant.line] for grant in store.grants.where(REVOCABLE, door.id))
    link = store.teams.get(door.id, team.slack)
    return Comparison(
        link=replace(link, adopted=link.adopted.intersection(members.values())),
        listed=frozenset(store.people.usergroup(team.slack)),
        whole=team.slack not in (store.facts.get(USERGROUPS_CUT) or "").split(),
        members=members,
        granted=frozenset(request.requester for request in firsts if request.team),
        former=frozenset(address for address, person in holders.items() if person and person.principal != address),
    )


def confirm(office: Office, admin: Person, door_id: int, seal: str) -> None:
    """Start a link, or let the removals that are held go ahead."""
    store = office.store
    with store.transaction():
        office.authority.require_admin(actor_of(store, admin))
        door = office.door(door_id)
        found = compare(office, door)
        if found.seal != seal or (found.link.confirmed_by and not found.held):
            raise Refused(Cannot.TEAM_CHANGED)
        if found.link.confirmed_by:
            link = replace(found.link, released=found.link.released | found.held)
            kind, what = "team.released", f"let {_named(office, found.held)} be taken out of {door.name}"
        else:
            link = replace(found.link, confirmed_by=admin.id, adopted=found.in_both, asked=found.listed - found.missing)
            kind, what = "team.linked", f"linked {door.name} to the Slack user group {link.slack}"
        store.teams.put(door.id, link)
        journal.record(office, kind, f"{admin.name} {what}.", About(door.id), actor=admin.id)
        store.work.put(Kind.TEAMS, "", office.now())
        redraw(office, Topic.TEAM, door.id)


def _step(office: Office, door: Door) -> bool:
    """Returns whether there is more to do."""
    store, group = office.store, office.catalog.groups[door.group or ""]
    if group.readable is None:
        store.work.put(Kind.MEMBERS, group.id, office.now(), urgent=True)
        return False
    found = compare(office, door)
    if not found.link.confirmed_by and (found.in_doubt or not group.readable):
        return False  # A preview would mislead.
    removing = [*sorted(found.to_remove), *sorted(found.to_try_again)][:_AT_ONCE]
    adding = sorted(found.to_add, key=lambda one: (one in found.link.refused, one))[:MOST_PEOPLE]
    stuck = {one for one in removing if not _remove(office, door, store.people[one], found)}
    asked = _add(office, door, adding, found.link)
    link, gone = found.link, set(removing) - stuck
    leaving = found.leaving - gone
    unseen = frozenset() if found.whole else link.asked - gone - _undecided(office, door)
    link = replace(
        link,
        adopted=link.adopted - gone,
        asked=(link.asked & (found.listed | leaving | unseen)) | asked,
        refused=((link.refused | set(adding)) & found.to_add) - asked,
        released=link.released & leaving,
        withheld=found.withheld,
        uncovering=(link.uncovering | stuck) & leaving,
    )
    store.teams.put(door.id, _tell_admins(office, door, link, found.held | link.uncovering | link.refused))
    return len(found.to_remove) > _AT_ONCE or len(found.to_add - found.link.refused) > MOST_PEOPLE


def _undecided(office: Office, door: Door) -> set[str]:
    """A request lapses when Slack fails to list its person. Only they are asked about again once it does."""
    latest = office.store.requests.latest_by_team(door.id)
    return {one.requester for one in latest if one.is_waiting or (one.cause and one.cause.kind is Because.LEFT_TEAM)}


def _add(office: Office, door: Door, adding: list[str], link: Link) -> set[str]:
    """Returns those who are dealt with. The admins are told of the rest, who are tried again at the next reading."""
    ask, people = (
        Ask((door.id,), Level.MEMBER, False, When()),
        list(filter(None, map(office.store.people.find, adding))),
    )
    needless = {one.id for one in people if one.status is Status.DEACTIVATED}
    changes = [
        File(one, one.principal, (ask,), _REASON, team=True)
        for one in people
        if one.principal and one.id not in needless
    ]
    # A batch judges its people a few at a time, and its card names any whom it leaves out.
    for change in changes[:] if len(changes) <= _AT_ONCE else ():
        if isinstance(verdict := try_out(office, change), Refused):
            changes.remove(change)
            needless |= {change.actor.id} if verdict.why is Cannot.ADDS_NOTHING else set()
    if len(changes) > 1:
        crowd = Crowd(tuple(one.principal for one in changes))
        filing.start(
            office, Batch(0, link.confirmed_by or "", office.now(), (door.id,), _REASON, crowd, team=True), changes
        )
    elif changes:
        carry_out(office, changes[0])
    return needless | {one.actor.id for one in changes}


def _remove(office: Office, door: Door, person: Person, found: Comparison) -> bool:
    """A team's grant may have stayed on an earlier address."""
    store = office.store
    firsts = ((grant, store.requests[grant.line]) for grant in store.grants.where(REVOCABLE, door.id))
    theirs = (grant for grant, first in firsts if first.team and first.requester == person.id)
    addresses: set[Principal] = {address for address, holder in found.members.items() if holder == person.id}
    try:
        for address in sorted(addresses | {grant.principal for grant in theirs}):
            carry_out(office, LeaveTeam(person, address, door.id, adopted=person.id in found.link.adopted))
    except Refused:
        return False
    return True


def _tell_admins(office: Office, door: Door, link: Link, waiting: frozenset[str]) -> Link:
    """A change to a message notifies nobody, so whatever newly waits for them is posted anew."""
    redraw(office, Topic.TEAM, door.id)
    if link.told_of is None or waiting - link.told_of:
        post(office, [ADMINS], Topic.TEAM, door.id)
    return replace(link, told_of=waiting)


def _named(office: Office, people: Iterable[str]) -> str:
    return wording.listed(sorted(names_of(office.store, people).values()), most=200)
