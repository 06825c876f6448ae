"""Who may do what."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import timedelta

from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.people import INSIDERS, Holder, Person, Principal, Status
from bot.access.policy import Rule
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Recipient, Request
from bot.access.rulebook import Rulebook

_EXCLUDED = {
    Status.GUEST: Forbidden.GUEST,
    Status.BOT: Forbidden.BOT,
    Status.OUTSIDER: Forbidden.OUTSIDER,
    Status.DEACTIVATED: Forbidden.DEACTIVATED,
}


def require_insider(person: Person) -> None:
    """Members and guests may use the bot at all."""
    if person.status not in INSIDERS:
        raise Refused(_EXCLUDED[person.status])


def require_requester(person: Person) -> None:
    if person.status is not Status.MEMBER:
        raise Refused(_EXCLUDED[person.status])
    if not person.principal:
        raise Refused(Forbidden.NO_OWN_ADDRESS)


def address_of(person: Person) -> Principal:
    if person.status is Status.BOT:
        raise Refused(Cannot.HOLDER_IS_BOT, name=person.name)
    if person.principal is None:
        raise Refused(Cannot.HOLDER_HAS_NO_ADDRESS, name=person.name)
    return person.principal


def recipient_of(holder: Holder, asker_id: str) -> Recipient:
    """How the one who gains stands to the one who asks."""
    if holder.principal.is_group:
        return Recipient.GROUP
    if holder.person and holder.person.id == asker_id:
        return Recipient.SELF
    return Recipient.COLLEAGUE if holder.person and holder.person.status is Status.MEMBER else Recipient.VISITOR


@dataclass(frozen=True)
class Actor:
    """A person, with their ids in the policy, all of their addresses, and the groups they are in or join."""

    person: Person
    identities: frozenset[str]
    addresses: frozenset[Principal]
    groups: frozenset[Principal]

    @property
    def id(self) -> str:
        return self.person.id

    def is_among(self, slack_ids: Iterable[str]) -> bool:
        return self.person.status is Status.MEMBER and not self.identities.isdisjoint(slack_ids)

    def holds(self, principal: Principal) -> bool:
        return principal in self.addresses or principal in self.groups

    def is_subject(self, request: Request) -> bool:
        """An address can change hands, so it counts only for a request that names nobody in Slack."""
        return self.id == request.subject if request.subject else self.person.principal == request.principal

    def is_party(self, request: Request) -> bool:
        return self.id == request.requester or self.is_subject(request)

    def has_stake(self, request: Request) -> bool:
        return self.id in request.involved or self.holds(request.principal)


@dataclass(frozen=True)
class Authority:
    """The policy of the moment: the rules, the admins' Slack ids, and how long a request or an approval keeps."""

    rulebook: Rulebook
    admins: tuple[str, ...]
    keeps_for: timedelta

    def is_admin(self, actor: Actor) -> bool:
        return actor.is_among(self.admins)

    def require_admin(self, actor: Actor) -> None:
        if not self.is_admin(actor):
            raise Refused(Forbidden.NOT_ADMIN)

    def is_approver(self, actor: Actor) -> bool:
        """Whether any request could wait for them."""
        return self.is_admin(actor) or any(actor.is_among(rule.approvers) for rule in self.rulebook.policy.rules)

    def require_approver(self, actor: Actor) -> None:
        if not self.is_approver(actor):
            raise Refused(Forbidden.NOT_APPROVER)

    def approvers_of(self, door: Door) -> list[str]:
        """The ids that the door's rules name as approvers."""
        named = [one for rule in self.rulebook.rules_for(door) for one in rule.approvers or self.admins]
        return list(dict.fromkeys(named or self.admins))

    def oversees(self, actor: Actor, door: Door) -> bool:
        return self.is_admin(actor) or actor.is_among(self.approvers_of(door))

    def overseen(self, actor: Actor, doors: Iterable[Door]) -> list[Door]:
        if self.is_admin(actor):
            return list(doors)
        return [door for door in doors if self.oversees(actor, door)] if self.is_approver(actor) else []

    def require_overseer(self, actor: Actor, door: Door) -> None:
        if not self.oversees(actor, door):
            raise Refused(Forbidden.NOT_OVERSEER, door=door)

    def may_see(self, actor: Actor, principal: Principal, door: Door) -> bool:
        return principal == actor.person.principal or self.oversees(actor, door)

    def as_seen(self, actor: Actor, effect: Effect) -> Effect:
        """Of what a membership does, only the doors at which the actor may see the person's access."""
        principal, place = effect.before.own.principal, effect.place
        doorways = tuple(way for way in place.doorways if self.may_see(actor, principal, way.place.door))
        return replace(effect, place=replace(place, doorways=doorways)) if doorways != place.doorways else effect

    def visible_doors(self, actor: Actor, principal: Principal, doors: list[Door]) -> list[Door]:
        if principal == actor.person.principal or self.is_admin(actor):
            return doors
        if visible := self.overseen(actor, doors):
            return visible
        raise Refused(Forbidden.NOT_VISIBLE)

    def require_involved(self, actor: Actor, request: Request, doors: Iterable[Door]) -> None:
        if not actor.is_party(request) and not all(self.oversees(actor, door) for door in doors):
            raise Refused(Forbidden.NOT_INVOLVED, request_id=request.id)

    def may_remove(self, actor: Actor, request: Request, door: Door) -> bool:
        """People give up their own access and their visitors'. Approvers revoke on their own doors."""
        hosts = request.recipient is Recipient.VISITOR and request.requester == actor.id and not request.restricts
        return hosts or actor.is_subject(request) or self.oversees(actor, door)

    def rule_of(self, request: Request) -> Rule | None:
        """An emergency is past being judged again, so if its rule was renamed, the door's present one stands in."""
        if request.team:
            return self.rulebook.team_rule(request.ask.doors[0])
        rule = self.rulebook.policy.rule(request.rule)
        if rule is None and request.emergency:
            return next((one for one in self.rulebook.rules_at(request.ask.doors[0]) if one.emergency), None)
        return rule

    def named_deciders(self, request: Request) -> tuple[str, ...]:
        rules = (self.rule_of(request), *map(self.rulebook.policy.rule, request.other_rules))
        approvers = [one for rule in rules for one in (rule.approvers if rule and rule.approvers else self.admins)]
        return tuple(dict.fromkeys((*approvers, *self.admins) if request.escalated else approvers))

    def may_decide(self, actor: Actor, request: Request) -> bool:
        return actor.is_among(self.named_deciders(request)) and not actor.has_stake(request)

    def require_decider(self, actor: Actor, request: Request) -> None:
        if actor.has_stake(request):
            raise Refused(Forbidden.OWN_REQUEST)
        if not self.may_decide(actor, request):
            raise Refused(Forbidden.NOT_DECIDER, request_id=request.id)
