"""Many people at once. Each has an ordinary request of their own, a part, and the batch only holds those together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.gate.changes import Approve, Cancel, Deny, Extend, File, Retry, RevokeLine, SignOff
from bot.access.lifecycle import IN_FORCE, REVOCABLE, GrantState
from bot.access.people import Person, Principal, Status
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Ask, Request, When
from bot.access.roles import Actor, Authority, address_of
from bot.access.terms import Level
from bot.access.ticket import Ticket

MOST_PEOPLE = 200

Filing = File | Extend
Decision = Approve | Deny | Cancel | SignOff | Retry | RevokeLine
Verb = type[Decision | Extend]
TAKES_AWAY = (Deny, Cancel, RevokeLine)


@dataclass(frozen=True)
class Miss:
    """A refusal that concerns one person, in a form that can be stored.

    With no `part`, they were left out. With one, what was decided could not be done to that request.
    """

    name: str
    principal: Principal | None
    # The name of a member of `Forbidden` or `Cannot`.
    why: str
    door_id: int | None = None
    # A request that the refusal speaks of.
    request_id: int | None = None
    part: int | None = None
    # The part was open then, so this is of no interest once it is decided.
    while_open: bool = False

    @classmethod
    def of(cls, refused: Refused, name: str, principal: Principal | None) -> "Miss":
        number = refused.ticket.request.id if refused.ticket else refused.request_id
        return cls(name, principal, refused.why.name, refused.door.id if refused.door else None, number)

    @property
    def refusal(self) -> Forbidden | Cannot:
        return Forbidden[self.why] if self.why in Forbidden.__members__ else Cannot[self.why]


@dataclass(frozen=True)
class Crowd:
    """Whom something is for, each once. `usergroups` has the handles of those that they were taken from."""

    principals: tuple[Principal, ...]
    left_out: tuple[Miss, ...] = ()
    usergroups: tuple[str, ...] = ()
    # How often someone was named again.
    repeats: int = 0
    # Some were named beside the user groups.
    mixed: bool = False

    @classmethod
    def of(cls, named: Iterable[Person | Principal], usergroups: Iterable[str] = ()) -> "Crowd":
        everyone = list(map(_address_or_miss, named))
        distinct = list(dict.fromkeys(everyone))
        principals = tuple(one for one in distinct if isinstance(one, Principal))
        left_out = tuple(one for one in distinct if isinstance(one, Miss))
        return cls(principals, left_out, tuple(usergroups), len(everyone) - len(distinct))

    @property
    def size(self) -> int:
        return len(self.principals) + len(self.left_out)


def _address_or_miss(who: Person | Principal) -> Principal | Miss:
    if isinstance(who, Principal):
        return who
    if who.status is Status.DEACTIVATED:  # Their address may be someone else's by now.
        return Miss(who.name, None, Forbidden.HOLDER_LEFT.name)
    try:
        return address_of(who)
    except Refused as refused:
        return Miss.of(refused, who.name, None)


@dataclass(frozen=True)
class Wish:
    """The same asks, for each of a crowd."""

    actor: Person
    crowd: Crowd
    asks: tuple[Ask, ...]
    reason: str
    emergency: bool = False

    @property
    def changes(self) -> list[File]:
        return [File(self.actor, one, self.asks, self.reason, self.emergency) for one in self.crowd.principals]


@dataclass(frozen=True)
class Narrowing:
    """What an approver leaves of everyone's request. With no `when`, each keeps their times."""

    doors: tuple[int, ...]
    level: Level
    remote: bool
    when: When | None

    def of(self, ask: Ask) -> Ask | None:
        """It takes away from a part and never adds, even where that one was narrowed further by itself."""
        doors = tuple(one for one in ask.doors if one in self.doors)
        return (
            Ask(doors, min(self.level, ask.level), self.remote and ask.remote, self.when or ask.when) if doors else None
        )


@dataclass(frozen=True)
class Batch:
    """It takes its number from the same series as requests, so people know it as one request."""

    id: int
    requester: str
    filed_at: datetime
    doors: tuple[int, ...]
    reason: str
    crowd: Crowd
    # The batch whose access this one extends.
    extends: int | None = None
    # Its people were added to a team's user group, and its requester is only the admin who linked that.
    team: bool = False
    misses: tuple[Miss, ...] = ()
    # Each occasion on which a copy of the card has gone out, with its target.
    called: tuple[tuple[str, str], ...] = ()
    summarised: bool = False
    # Since when someone has been owed the summary, or news that came after it.
    owed_since: datetime | None = None
    # The requester has been warned of every end up to this one.
    warned_through: datetime | None = None

    def with_misses(self, *misses: Miss) -> "Batch":
        return replace(self, misses=(*self.misses, *misses))

    def without_misses(self, parts: Iterable[int]) -> "Batch":
        afresh = set(parts)
        return replace(self, misses=tuple(one for one in self.misses if one.part not in afresh))


@dataclass(frozen=True)
class Errand:
    """One person's share of what was asked or decided, stored until its turn comes.

    `fences_seen` and `part` are the newest fence and the person's request as they were at that moment.
    """

    id: int
    batch: int
    change: Filing | Decision
    fences_seen: int
    part: Request | None = None

    def is_overtaken(self, part: Request | None, newest_fence: int) -> bool:
        """Whether it would give something on the strength of a click from before a revocation or a change."""
        if isinstance(self.change, (*TAKES_AWAY, SignOff)):
            return False
        return newest_fence > self.fences_seen or _substance(part) != _substance(self.part)


def _substance(part: Request | None) -> object:
    return part and (part.principal, part.ask, part.rule)


def applies(verb: Verb, part: Ticket) -> bool:
    """Whether there is anything for this verb to do."""
    request, grants = part.request, part.grants
    if verb is SignOff:
        return request.awaits_sign_off
    if verb is Retry:
        return any(grant.can_be_retried for grant in grants)
    if verb is RevokeLine:
        return any(grant.state in REVOCABLE for grant in grants)
    if verb is Extend:
        return any(grant.state in IN_FORCE and grant.terms.schedule.end for grant in grants)
    return request.is_waiting


def awaits(policy: Authority, actor: Actor, request: Request) -> bool:
    """Whether it is open, and waits for this person among others."""
    undecided = actor.id not in request.done_approving or request.has_enough
    return request.is_open and undecided and policy.may_decide(actor, request)


@dataclass(frozen=True)
class Roll:
    """A batch, with all that it takes to speak of it. `queued` has the verb that waits its turn for some parts."""

    batch: Batch
    parts: tuple[Ticket, ...]
    unfiled: int
    queued: Mapping[int, type[Decision]]
    names: Mapping[str, str]
    catalog: Catalog
    now: datetime
    reader: str | None = None

    @property
    def doors(self) -> list[Door]:
        return [self.catalog.doors[door_id] for door_id in self.batch.doors]

    @property
    def headcount(self) -> int:
        """Of those who have a part so far."""
        return len({part.request.principal for part in self.parts})

    @property
    def size(self) -> int:
        return self.headcount + self.unfiled

    @property
    def left_out(self) -> list[Miss]:
        return [*self.batch.crowd.left_out, *(one for one in self.batch.misses if one.part is None)]

    @property
    def setbacks(self) -> list[Miss]:
        """What could not be done to parts, for as long as that still matters."""
        parts = {one.request.id: one for one in self.parts}

        def matters(miss: Miss) -> bool:
            part = parts.get(miss.part or 0)
            return part is None or (part.request.is_open if miss.while_open else applies(RevokeLine, part))

        return [one for one in self.batch.misses if one.part and matters(one)]

    @property
    def waiting(self) -> list[Ticket]:
        return [one for one in self.parts if one.request.is_waiting and one.request.id not in self.queued]

    @property
    def is_settled(self) -> bool:
        """Everyone has their outcome."""
        applying = any(grant.state is GrantState.APPLYING for one in self.parts for grant in one.grants)
        return not (self.unfiled or self.queued or self.waiting or applying)

    def is_from(self, person_id: str | None) -> bool:
        return person_id == self.batch.requester and not self.batch.team

    def offers(self, verb: Verb) -> bool:
        return not self.unfiled and any(applies(verb, one) for one in self.parts if one.request.id not in self.queued)
