"""Keeping a Tedee group in step with a Slack user group. People are Slack ids, but for the strangers."""

from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import sha256

from bot.access.people import Principal

_FEW = 5


@dataclass(frozen=True)
class Link:
    """What the bot keeps about one team. Until an admin has confirmed it, nobody is added or removed."""

    slack: str
    confirmed_by: str | None = None
    # In both groups when it was confirmed, and so following the user group though the bot never added them.
    adopted: frozenset[str] = frozenset()
    # Dealt with since they last came into the user group. A denial or a revocation is not asked about again.
    asked: frozenset[str] = frozenset()
    # The gate would not take a request for them.
    refused: frozenset[str] = frozenset()
    # Removals that an admin has let go ahead, and those that would uncover something, which only an admin can do.
    released: frozenset[str] = frozenset()
    uncovering: frozenset[str] = frozenset()
    # They left with too many others. They wait on even if those become fewer, as when a mistake is being put right.
    withheld: frozenset[str] = frozenset()
    # The people whom the admins have been told of, or None before they have seen the preview.
    told_of: frozenset[str] | None = None


@dataclass(frozen=True)
class Comparison:
    """`whole`: the user group was read in full. `granted`: those who are in the Tedee group by the team's own grant."""

    link: Link
    listed: frozenset[str]
    whole: bool
    # Everyone in the Tedee group, with whoever has that address in Slack, or had it as one of the `former`.
    members: Mapping[Principal, str | None]
    granted: frozenset[str]
    former: frozenset[Principal] = frozenset()

    @property
    def in_both(self) -> frozenset[str]:
        return self.listed.intersection(self.members.values())

    @property
    def missing(self) -> frozenset[str]:
        """Those whose present address is not in the Tedee group."""
        return self.listed - {person for address, person in self.members.items() if address not in self.former}

    @property
    def to_add(self) -> frozenset[str]:
        return self.listed - self.link.asked if self.link.confirmed_by else frozenset()

    @property
    def leaving(self) -> frozenset[str]:
        return (self.granted | self.link.adopted) - self.listed

    @property
    def strangers(self) -> list[Principal]:
        """Those who came into the Tedee group by another way. They are listed, and never removed."""
        followed = self.listed | self.leaving
        return [address for address, person in self.members.items() if person not in followed]

    @property
    def in_doubt(self) -> bool:
        """The user group is empty, missing or cut off, which is likelier a fault than a decision."""
        return not (self.whole and self.listed)

    @property
    def held(self) -> frozenset[str]:
        """The removals that wait for an admin to let them go ahead."""
        new = self.leaving - self.link.released - self.link.uncovering
        too_many = len(new) > _FEW and 5 * len(new) > len(self.members)
        return new if self.in_doubt or too_many else new & self.link.withheld

    @property
    def withheld(self) -> frozenset[str]:
        """A doubtful read adds nobody, since it passes."""
        return self.link.withheld & self.leaving if self.in_doubt else self.held

    @property
    def to_remove(self) -> frozenset[str]:
        return self.leaving - self.held - self.link.uncovering if self.link.confirmed_by else frozenset()

    @property
    def stuck(self) -> frozenset[str]:
        """Their removal would have uncovered a group, and nothing else has taken them out since."""
        return self.leaving & self.link.uncovering

    @property
    def refused(self) -> frozenset[str]:
        """The bot could not ask for them, and they are still wanted."""
        return self.to_add & self.link.refused

    @property
    def to_try_again(self) -> frozenset[str]:
        """They may have left the group that would have been uncovered."""
        return frozenset() if self.in_doubt else self.stuck

    @property
    def seal(self) -> str:
        """It differs if confirming would do anything else."""
        what = (self.held,) if self.link.confirmed_by else (self.in_both, self.missing, self.leaving)
        return sha256(repr([self.link.slack, *map(sorted, what)]).encode()).hexdigest()[:16]
