"""What each verb wants: who acts, for whom, and what. None of them checks anything."""

from dataclasses import dataclass

from bot.access.causes import Cause
from bot.access.offboarding import Offboarding
from bot.access.oversight import OutsideChange, Review
from bot.access.people import Person, Principal
from bot.access.requests import Ask, When
from bot.access.terms import Level


@dataclass(frozen=True)
class Revision:
    """With no `when`, the times stay as they are."""

    level: Level
    remote: bool
    when: When | None
    reason: str


@dataclass(frozen=True)
class OnRequest:
    actor: Person
    request_id: int


@dataclass(frozen=True)
class Approve(OnRequest):
    narrowed: Ask | None = None


@dataclass(frozen=True)
class Deny(OnRequest):
    reason: str


class Cancel(OnRequest):
    pass


class SignOff(OnRequest):
    pass


@dataclass(frozen=True)
class Rejudge(OnRequest):
    """The bot looks at a waiting request again, in its author's name. With `doubt`, it lapses in any case."""

    doubt: Cause | None = None


@dataclass(frozen=True)
class Extend(OnRequest):
    by: When
    reason: str
    batch: int | None = None


@dataclass(frozen=True)
class Revise(OnRequest):
    to: Revision


class Retry(OnRequest):
    """Also restores a grant that is held."""


@dataclass(frozen=True)
class RevokeLine(OnRequest):
    reason: str = ""


@dataclass(frozen=True)
class OnAccess:
    actor: Person
    principal: Principal


@dataclass(frozen=True)
class File(OnAccess):
    """`asks` has one for each door, since “today” depends on the door's zone."""

    asks: tuple[Ask, ...]
    reason: str
    emergency: bool = False
    visitor: str = ""
    batch: int | None = None
    # It follows from a Slack user group, and the actor is the person who was added to that.
    team: bool = False


@dataclass(frozen=True)
class RevokeEverywhere(OnAccess):
    reason: str = ""


class Leave(OnAccess):
    """The actor has left, and the principal is an address that they have or once had."""


class SeeOutOfGroups(OnAccess):
    """A leaver is out of one group, which another that the bot put them in may have been hiding."""


@dataclass(frozen=True)
class Readdress(OnAccess):
    new: Principal


@dataclass(frozen=True)
class OnRecord(OnAccess):
    door_id: int


@dataclass(frozen=True)
class Restrict(OnRecord):
    to: Revision


@dataclass(frozen=True)
class RevokeRecord(OnRecord):
    reason: str = ""


@dataclass(frozen=True)
class Answer(OnRecord):
    """Keep a change made in Tedee, or undo it."""

    change: OutsideChange
    undo: bool


@dataclass(frozen=True)
class LeaveTeam(OnRecord):
    """The actor is no longer in a team's user group. `adopted`: they were in its Tedee group before the link."""

    adopted: bool


@dataclass(frozen=True)
class KeepAccess(OnRecord):
    review: Review


@dataclass(frozen=True)
class CreateGroup(OnAccess):
    """The principal is a group with no id yet. The organization need only be given if there are several."""

    name: str
    organization: int | None = None


@dataclass(frozen=True)
class RenameGroup(OnAccess):
    """`seal` is that of what was shown."""

    name: str
    seal: str | None = None


@dataclass(frozen=True)
class DeleteGroup(OnAccess):
    reason: str = ""
    seal: str | None = None


@dataclass(frozen=True)
class LinkAddress:
    """`who` is a Slack id or an address. With no `address`, the link is undone. `seal` is that of what was shown."""

    actor: Person
    who: str
    address: Principal | None
    seal: str | None = None


@dataclass(frozen=True)
class Offboard:
    """With `if_absent`, it was offered for someone who had left, or for an address that was nobody's."""

    actor: Person
    who: str
    reason: str = ""
    if_absent: bool = False


@dataclass(frozen=True)
class CarryOn:
    """The bot looks again at what an offboarding has deferred, in its admin's name."""

    actor: Person
    offboarding: Offboarding

    @property
    def who(self) -> str:
        return self.offboarding.who


OnPerson = LinkAddress | Offboard | CarryOn
OnGroup = CreateGroup | RenameGroup | DeleteGroup
Revocation = RevokeLine | RevokeRecord | RevokeEverywhere
Change = (
    File
    | Approve
    | Deny
    | Cancel
    | SignOff
    | Rejudge
    | Extend
    | Revise
    | Restrict
    | Retry
    | RevokeLine
    | RevokeRecord
    | RevokeEverywhere
    | Answer
    | KeepAccess
    | Leave
    | SeeOutOfGroups
    | Readdress
    | LeaveTeam
    | OnGroup
    | OnPerson
)
