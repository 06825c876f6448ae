"""What the gate answers."""

from dataclasses import dataclass
from typing import TypeVar

from bot.access.effect import Effect
from bot.access.refusals import Refused
from bot.access.steps import Step

S = TypeVar("S", bound=Step)


@dataclass(frozen=True)
class Allowed:
    """`effects` are as the actor may see them. `repeated` names requests that are already filed for some of it."""

    steps: tuple[Step, ...] = ()
    effects: tuple[Effect, ...] = ()
    repeated: tuple[int, ...] = ()
    # Doors for which nothing was needed.
    needless: tuple[Effect, ...] = ()
    # Doors that a revocation at all of them leaves as they are.
    left_alone: tuple[Refused, ...] = ()

    def only(self, kind: type[S]) -> S:
        [step] = (one for one in self.steps if isinstance(one, kind))
        return step


@dataclass(frozen=True)
class Needs(Allowed):
    """The steps are taken, but they leave a request waiting for the approvals of the rule that it names."""


Verdict = Refused | Needs | Allowed
