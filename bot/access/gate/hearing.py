"""The facts that a change is judged on, and the questions that every verb asks of them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.access import lines
from bot.access.allowance import Tally
from bot.access.effect import Effect, Place
from bot.access.lifecycle import GrantState, RequestState
from bot.access.people import Holder, Person
from bot.access.requests import Fence, Grant, Request
from bot.access.roles import Actor, Authority
from bot.access.ticket import Ticket


@dataclass(frozen=True)
class Facts:
    """One read of the store."""

    actor: Actor
    holder: Holder
    places: Mapping[int, Place]
    # The request that the change names, if it names one.
    ticket: Ticket | None
    # Every line that the change names or that the holder has under way, with all its requests and grants, oldest first.
    requests: Mapping[int, Request]
    grants: tuple[Grant, ...]
    # Everyone involved in what it names.
    people: Mapping[str, Actor]
    # The active members behind each id that may decide at these doors, and those of them who hold the access itself.
    approvers: Mapping[str, tuple[str, ...]]
    stakeholders: frozenset[str]
    # For filing, so an approval goes without.
    next_request: int
    waiting_from_actor: int
    # Slack's people, and the user groups of this policy, have been read.
    people_known: bool
    # When the holder's address last passed from one person to another, if this is a Keep or an Undo.
    changed_hands: datetime | None
    # For an Undo: each requester's offboardings, by the fences that they raised.
    offboardings: Mapping[str, tuple[Fence, ...]] = field(default_factory=dict)
    # How the holder's own PINs stand at these doors, if the change revokes their access there.
    pins: tuple[Place, ...] = ()
    # What each person behind the holder has booked, if any rule has an allowance.
    tallies: tuple[Tally, ...] = ()
    # For a change to a whole person: who that is, everyone who has or had the holder's address, and whatever else of
    # theirs is touched, each with facts of its own.
    subject: Actor | None = None
    claimants: tuple[Person, ...] = ()
    parts: tuple["Facts", ...] = ()


@dataclass(frozen=True)
class Hearing:
    facts: Facts
    policy: Authority
    now: datetime

    @property
    def actor(self) -> Actor:
        return self.facts.actor

    @property
    def holder(self) -> Holder:
        return self.facts.holder

    @property
    def ticket(self) -> Ticket:
        assert self.facts.ticket, "the change names a request"
        return self.facts.ticket

    @property
    def request(self) -> Request:
        return self.ticket.request

    @property
    def is_account(self) -> bool:
        """Whether the holder is the bot's own Tedee account, by what any door shows."""
        return self.holder.is_account or any(place.holder.is_account for place in self.facts.places.values())

    def parts(self) -> Iterator["Hearing"]:
        return (replace(self, facts=facts) for facts in self.facts.parts)

    def places(self, request: Request) -> list[Place]:
        return [self.facts.places[door_id] for door_id in request.ask.doors]

    def requests_on(self, line: int) -> list[Request]:
        return [request for request in self.facts.requests.values() if request.line == line]

    def grants_on(self, line: int) -> list[Grant]:
        return [grant for grant in self.facts.grants if grant.line == line]

    def heads(self, line: int) -> dict[int, Grant]:
        """A grant that had run out before its line followed the holder to a new address is still on the old one."""
        here, grants = self.holder.principal, self.grants_on(line)
        return lines.heads(one for one in grants if one.principal == here or one.state is GrantState.EXPIRED)

    def basis(self, grant: Grant) -> Request | None:
        """The last request on its line that a rule allowed. A narrowing needed none, and rests on that one."""
        earlier = (one for one in self.requests_on(grant.line) if one.id <= grant.request_id and not one.narrows)
        ruled = [one for one in earlier if one.state is RequestState.APPROVED and grant.door_id in one.ask.doors]
        return ruled[-1] if ruled else None

    def dormant_doors(self, request: Request) -> list[int]:
        """Where a button could bring the line back, as far as the actor could take it away there."""
        doors = (self.facts.places[one].door for one in sorted(lines.dormant(self.grants_on(request.line), self.now)))
        return [door.id for door in doors if self.policy.may_remove(self.actor, request, door)]

    def latest(self, request: Request) -> Request:
        """The request that says whose the line now is."""
        approved = [one for one in self.requests_on(request.line) if one.state is RequestState.APPROVED]
        return approved[-1] if approved else request

    def is_restriction(self, line: int) -> bool:
        """Whether the line is someone else's narrowing of a record made in Tedee, and so not its holder's."""
        return any(one.restricts and one.narrows and one.author != one.subject for one in self.requests_on(line))

    def is_still_theirs(self, request: Request) -> bool:
        """Whether the address belongs to the person that the request was for."""
        person = self.holder.person
        return request.principal == self.holder.principal and request.subject in (None, person and person.id)

    def deciders(self, request: Request) -> list[str]:
        named = (
            one for slack_id in self.policy.named_deciders(request) for one in self.facts.approvers.get(slack_id, ())
        )
        return [one for one in dict.fromkeys(named) if one not in (*request.involved, *self.facts.stakeholders)]

    def may_see(self, place: Place) -> bool:
        return self.policy.may_see(self.actor, self.holder.principal, place.door)

    def as_seen(self, effect: Effect, line: int) -> Effect:
        return self.policy.as_seen(self.actor, effect) if self.may_see(effect.place) else effect.confined_to(line)
