"""What a line can ask for, apart from a request.

A command that changes something is `exact` if it was typed in the documented form with nothing assumed. Only then may
it be carried out without showing what was understood.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.people import Group, Principal
from bot.access.schedule import Span
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import Who


@dataclass(frozen=True)
class Why:
    """`at` is the moment asked about, or the start of the period that ends at `until`. None is now."""

    who: Who
    door: Door | None
    at: datetime | None = None
    until: datetime | None = None


@dataclass(frozen=True)
class List:
    who: Who


@dataclass(frozen=True)
class WhoIsOn:
    door: Door
    kind: str
    text: str


@dataclass(frozen=True)
class Pending:
    pass


@dataclass(frozen=True)
class Expiring:
    within: timedelta = timedelta(days=7)


@dataclass(frozen=True)
class Extend:
    """With no number, it is the typist's own access, at `door` if one is named.

    `when` is text for `read_extension`, which needs to know the request's doors and its present end.
    """

    request_id: int | None
    when: str
    reason: str
    door: Door | None = None
    exact: bool = False


@dataclass(frozen=True)
class Change:
    """It always opens a form."""

    target: int | tuple[Who, Door]


@dataclass(frozen=True)
class Cancel:
    """With no number, it is the typist's own waiting request, for `door` if one is named."""

    request_id: int | None
    door: Door | None = None
    exact: bool = False


@dataclass(frozen=True)
class Visitor:
    """Someone named in plain text, to be looked for among the typist's visitors."""

    name: str


@dataclass(frozen=True)
class AllDoors:
    pass


@dataclass(frozen=True)
class Revoke:
    target: int | tuple[Who | Visitor, Door | tuple[Door, ...] | AllDoors]
    reason: str
    exact: bool = False


@dataclass(frozen=True)
class Offboard:
    who: Who
    reason: str


@dataclass(frozen=True)
class LinkAddress:
    """With no address, the link is undone."""

    who: Who
    address: Principal | None


@dataclass(frozen=True)
class Groups:
    """With nobody named, all of them."""

    who: Who | None


@dataclass(frozen=True)
class ShowGroup:
    group: Group


@dataclass(frozen=True)
class CreateGroup:
    name: str


@dataclass(frozen=True)
class History:
    who: Who | None
    door: Door | None


@dataclass(frozen=True)
class Log:
    """`period` is on each door's own clocks."""

    who: Who | Visitor | None
    door: Door | None
    period: Span | None


@dataclass(frozen=True)
class Review:
    door: Door
    exact: bool = False


@dataclass(frozen=True)
class Away:
    """With no period, it asks how things stand."""

    period: Span | None
    exact: bool = False


@dataclass(frozen=True)
class Back:
    pass


@dataclass(frozen=True)
class Help:
    """`topic` is the name of a subcommand."""

    topic: str | None = None


Command = (
    RequestLine
    | Why
    | List
    | WhoIsOn
    | Pending
    | Expiring
    | Extend
    | Change
    | Cancel
    | Revoke
    | History
    | Log
    | Review
    | Away
    | Back
    | Groups
    | ShowGroup
    | CreateGroup
    | Help
    | LinkAddress
    | Offboard
)
