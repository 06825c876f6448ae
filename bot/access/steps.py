"""The steps that a verdict is made of. They are all the ways in which what people may open can change."""

from dataclasses import dataclass
from hashlib import sha256

from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.group_edits import GroupEdit
from bot.access.lifecycle import GrantEvent, RequestEvent
from bot.access.offboarding import Holdings, Offboarding
from bot.access.oversight import OutsideChange, Review
from bot.access.people import Person, Principal
from bot.access.requests import Fence, Grant, Request
from bot.access.slots import Order
from bot.access.terms import Terms


@dataclass(frozen=True)
class MoveRequest:
    """`request` is as it is to be stored, but for its state, which follows from the event."""

    request: Request
    event: RequestEvent
    by: str | None = None
    effects: tuple[Effect, ...] = ()


@dataclass(frozen=True)
class AddGrant:
    grant: Grant


@dataclass(frozen=True)
class MoveGrant:
    grant: Grant
    event: GrantEvent
    cause: Cause | None = None
    by: str | None = None
    effect: Effect | None = None


@dataclass(frozen=True)
class SetPrior:
    """The bot takes charge of a record, and this is what it leaves there in the end."""

    door_id: int
    principal: Principal
    prior: Terms | None


@dataclass(frozen=True)
class OrderRemoval:
    order: Order
    effect: Effect


@dataclass(frozen=True)
class RaiseFence:
    fence: Fence


@dataclass(frozen=True)
class AnswerChange:
    """With no `undo`, the change is kept."""

    change: OutsideChange
    by: str
    undo: Effect | None = None


@dataclass(frozen=True)
class KeepInReview:
    review: Review
    by: str
    effect: Effect


@dataclass(frozen=True)
class SetAddress:
    """`person` is as they are to be stored. With `disowns`, the `old` address is taken never to have been theirs."""

    person: Person
    old: Principal | None
    by: Person
    # What the new address has already: at each door, and as a visitor's.
    opens: tuple[Effect, ...]
    visits: tuple[Request, ...]
    # What the old one has: requests by their numbers, and the doors that were set up in Tedee.
    moving: tuple[int, ...]
    staying: tuple[int, ...]
    left_behind: tuple[Door, ...]
    disowns: bool

    @property
    def new(self) -> Principal:
        assert self.person.principal, "nobody is left without an address"
        return self.person.principal

    @property
    def seal(self) -> str:
        """It differs if the person would be handed anything else."""
        opens = [(one.door.id, one.before.layers(one.now)) for one in self.opens]
        handed = (self.old, self.new, opens, [one.id for one in self.visits])
        return sha256(repr(handed).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class BeginOffboarding:
    offboarding: Offboarding
    holdings: Holdings


@dataclass(frozen=True)
class CarryOnOffboarding:
    offboarding: Offboarding


@dataclass(frozen=True)
class EditGroup:
    """`effects` are at each of the group's doors. `named_in` has the parts of the policy that name it."""

    edit: GroupEdit
    effects: tuple[Effect, ...] = ()
    members: int | None = None
    unseen: tuple[Door, ...] = ()
    named_in: tuple[str, ...] = ()

    @property
    def seal(self) -> str:
        """It differs if anyone else would gain or lose."""
        outcome = [(one.door.id, one.more(), one.less()) for one in self.effects]
        return sha256(repr((self.edit.name, outcome)).encode()).hexdigest()[:16]


Step = (
    MoveRequest
    | AddGrant
    | MoveGrant
    | SetPrior
    | OrderRemoval
    | RaiseFence
    | AnswerChange
    | KeepInReview
    | SetAddress
    | BeginOffboarding
    | CarryOnOffboarding
    | EditGroup
)
