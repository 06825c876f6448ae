"""Who may do what. Every answer comes from the store at the moment of asking."""

from collections.abc import Iterable

from bot.access.doors import Door
from bot.access.people import INSIDERS, Person, Principal, Status, is_usergroup
from bot.access.requests import Recipient, Request
from bot.workflow.office import Office
from bot.workflow.refusals import Forbidden

_EXCLUDED = {
    Status.GUEST: "Slack guests cannot ask for access. A full member can ask on your behalf.",
    Status.BOT: "Bots cannot hold or ask for access to doors.",
    Status.OUTSIDER: "You are not a member of this workspace. Ask your host here to request access for you.",
    Status.DEACTIVATED: "Your Slack account is deactivated.",
}


def require_insider(actor: Person) -> None:
    """Members and guests may use the bot at all."""
    if actor.status not in INSIDERS:
        raise Forbidden(_EXCLUDED[actor.status])


def require_requester(actor: Person) -> None:
    if actor.status is not Status.MEMBER:
        raise Forbidden(_EXCLUDED[actor.status])
    if not actor.email:
        raise Forbidden("Your Slack profile has no email address, and Tedee knows people by email. Add one first.")


def identities(office: Office, person_id: str) -> frozenset[str]:
    """The ids that stand for a person in the policy: their own, and those of their user groups."""
    groups = (one for one in office.policy.slack_ids if is_usergroup(one))
    return frozenset({person_id, *(group for group in groups if office.store.people.in_usergroup(group, person_id))})


def members_of(office: Office, slack_ids: Iterable[str]) -> list[str]:
    """The active full members that these people and user groups come to."""
    people = office.store.people
    named = (one for slack_id in slack_ids for one in (people.usergroup(slack_id) or [slack_id]))
    found = map(people.find, dict.fromkeys(named))
    return [person.id for person in found if person and person.status is Status.MEMBER]


def _is_among(office: Office, actor: Person, slack_ids: Iterable[str]) -> bool:
    in_usergroup = office.store.people.in_usergroup
    return actor.status is Status.MEMBER and any(one == actor.id or in_usergroup(one, actor.id) for one in slack_ids)


def is_admin(office: Office, actor: Person) -> bool:
    return _is_among(office, actor, office.admins)


def require_admin(office: Office, actor: Person) -> None:
    if not is_admin(office, actor):
        raise Forbidden("Only an admin can do that.")


def approvers_of(office: Office, door: Door) -> list[str]:
    """The ids that the door's rules name as approvers."""
    named = [one for rule in office.rulebook.rules_for(door) for one in rule.approvers or office.admins]
    return list(dict.fromkeys(named or office.admins))


def oversees(office: Office, actor: Person, door: Door) -> bool:
    return is_admin(office, actor) or _is_among(office, actor, approvers_of(office, door))


def require_overseer(office: Office, actor: Person, door: Door) -> None:
    if not oversees(office, actor, door):
        raise Forbidden(f"Only admins and the approvers of {door.label} can do that.")


def visible_doors(office: Office, actor: Person, principal: Principal, doors: list[Door]) -> list[Door]:
    """Those of the doors on which the actor may see the principal's access."""
    if principal == actor.principal or is_admin(office, actor):
        return doors
    if visible := [door for door in doors if _is_among(office, actor, approvers_of(office, door))]:
        return visible
    raise Forbidden("You can see your own access. Only admins and a door's approvers can see other people's.")


def holds(office: Office, person_id: str, principal: Principal) -> bool:
    """Whether the principal's access is the person's own, directly or as a member of the group."""
    person = office.store.people.find(person_id)
    own = person.principal if person else None
    return own is not None and (own == principal or principal in office.store.mirror.groups_of(own))


def named_deciders(office: Office, request: Request) -> tuple[str, ...]:
    rule = office.policy.rule(request.rule)
    approvers = rule.approvers if rule and rule.approvers else office.admins
    if request.escalated:
        approvers += office.admins
    return tuple(dict.fromkeys(approvers))


def deciders(office: Office, request: Request) -> list[str]:
    named = members_of(office, named_deciders(office, request))
    return [person_id for person_id in named if not _has_stake(office, person_id, request)]


def may_decide(office: Office, actor: Person, request: Request) -> bool:
    return _is_among(office, actor, named_deciders(office, request)) and not _has_stake(office, actor.id, request)


def require_decider(office: Office, actor: Person, request: Request) -> None:
    if _has_stake(office, actor.id, request):
        raise Forbidden("You cannot decide a request that you made or that is for you. Another approver must.")
    if not may_decide(office, actor, request):
        raise Forbidden(f"You are not an approver for request {request.id}, so nothing has changed.")


def _has_stake(office: Office, person_id: str, request: Request) -> bool:
    return person_id in request.involved or holds(office, person_id, request.principal)


def is_party(actor: Person, request: Request) -> bool:
    return actor.id in request.parties or actor.principal == request.principal


def require_party_or_overseer(office: Office, actor: Person, request: Request) -> None:
    if not is_party(actor, request) and not all(oversees(office, actor, door) for door in office.doors_of(request)):
        raise Forbidden(f"Request {request.id} is not yours, and you are not an approver of its doors.")


def revocable_doors(office: Office, actor: Person, request: Request) -> list[Door]:
    """People give up their own access and their visitors'. Approvers revoke on their own doors."""
    hosts = request.recipient is Recipient.VISITOR and request.requester == actor.id
    own = hosts or actor.id == request.subject or actor.principal == request.principal
    return [door for door in office.doors_of(request) if own or oversees(office, actor, door)]
