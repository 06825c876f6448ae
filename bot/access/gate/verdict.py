"""What the gate answers."""

from dataclasses import dataclass

from bot.access.effect import Effect
from bot.access.refusals import Refused
from bot.access.steps import Step


@dataclass(frozen=True)
class Allowed:
    """`effects` are as the actor may see them. `repeated` names requests that are already filed for some of it."""

    steps: tuple[Step, ...] = ()
    effects: tuple[Effect, ...] = ()
    repeated: tuple[int, ...] = ()
    # Doors for which nothing was needed.
    needless: tuple[Effect, ...] = ()


@dataclass(frozen=True)
class Needs(Allowed):
    """The steps are taken, but they leave a request waiting for the approvals of the rule that it names."""


Verdict = Refused | Needs | Allowed
