"""What each affected person could open before a change, and can after it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache

from bot.access.doors import Door
from bot.access.forecast import as_approved
from bot.access.lifecycle import REVOCABLE
from bot.access.people import Holder, Principal
from bot.access.priority import Access, Path
from bot.access.requests import Fence, Grant
from bot.access.schedule import FORTNIGHT, Schedule
from bot.access.slots import Order, Slot
from bot.access.terms import Level, Terms, stretches


@dataclass(frozen=True)
class Cohort:
    """Those members of a group, as names by address, whose paths to a door are alike. They all fare the same."""

    access: Access
    members: Mapping[str, str]


@dataclass(frozen=True)
class Doorway:
    """A door that a group has: the group's path there, and how a person stands there."""

    group: Path
    place: "Place"


@dataclass(frozen=True)
class Place:
    """How one principal stands at one door."""

    door: Door
    holder: Holder
    access: Access
    slot: Slot
    # Its unfinished grants, its open orders and its newest fence.
    grants: tuple[Grant, ...] = ()
    orders: tuple[Order, ...] = ()
    fence: Fence | None = None
    # A record shuts the person out, under this address or an earlier one.
    barred: bool = False
    read: bool = True
    # The groups on the door whose members are unknown.
    unread: tuple[Path, ...] = ()
    # How many members a group has, and those of them whom its record can matter to.
    members: int = 0
    cohorts: tuple[Cohort, ...] = ()
    # At a group's stand-in: the group's doors, and those that it may have, since the bot cannot see their records.
    doorways: tuple[Doorway, ...] = ()
    unseen: tuple[Door, ...] = ()
    # Other doors at which the person stands just the same: with nothing of their own, and the same groups' records.
    alike: tuple[Door, ...] = ()

    @property
    def doors(self) -> tuple[Door, ...]:
        return self.door, *self.alike

    def spread(self) -> list["Place"]:
        """One for each of its doors."""
        if not self.alike:
            return [self]
        return [replace(self, door=door, slot=Slot(door.id, self.slot.principal), alike=()) for door in self.doors]

    def local_prior(self, now: datetime) -> Terms | None:
        """The record made in Tedee as people read it: with its days and hours on the door's clocks."""
        prior = self.access.own.prior
        return prior and replace(prior, schedule=prior.schedule.in_zone(self.door.zone, now))

    def revocable(self, line: int | None = None) -> list[Grant]:
        return [grant for grant in self.grants if grant.state in REVOCABLE and line in (None, grant.line)]

    def with_own(self, own: Path, now: datetime, asked: Terms | None = None) -> "Effect":
        return Effect(self, replace(self.access, own=own), now, asked)

    def adding(self, grant: Grant, now: datetime) -> "Effect":
        """The grant takes the place of any other on its line."""
        own = self.access.own
        others = (one for one in own.grants if one.line != grant.line)
        return self.with_own(replace(own, grants=(*others, grant)), now, grant.terms)

    def ending(self, lines: Collection[int], now: datetime) -> "Effect":
        own = self.access.own
        return self.with_own(replace(own, grants=tuple(one for one in own.grants if one.line not in lines)), now)

    def emptying(self, now: datetime) -> "Effect":
        return Effect(self, self.access.without_own(), now)


@dataclass(frozen=True)
class Effect:
    """`asked` is what a grant was asked to give. Whatever else anyone gains is more than a rule has seen."""

    place: Place
    after: Access
    now: datetime
    asked: Terms | None = None
    # It has been cut down to one line, for someone who may not see the rest.
    partial: bool = False
    # What a group that is being joined gives at this door, which counts as asked for.
    joined: tuple[Terms, ...] = ()

    @property
    def door(self) -> Door:
        return self.place.door

    @property
    def before(self) -> Access:
        return self.place.access

    @property
    def at_doors(self) -> list["Effect"]:
        """Itself or, if it changes a membership, what that does at each of the group's doors."""
        if not self.door.group:
            return [self]
        return [
            Effect(
                way.place,
                _with_group(way.place.access, replace(way.group, membership=self.after.own)),
                self.now,
                joined=tuple(Access(way.group).layers(self.now)) if self.asked else (),
            )
            for way in self.place.doorways
        ]

    def confined_to(self, line: int) -> "Effect":
        def only(access: Access) -> Access:
            own = access.own
            return Access(Path(own.principal, own.name, grants=tuple(one for one in own.grants if one.line == line)))

        place = Place(self.door, self.place.holder, only(self.before), Slot(self.door.id, self.after.own.principal))
        return Effect(place, only(self.after), self.now, self.asked, partial=True)

    def more(self) -> list[str]:
        """The names of those who are known to get more than was asked for, now or later."""
        if self.door.group:
            return sorted({name for effect in self.at_doors for name in effect.more()})
        return _names(cohort for cohort in self._affected() if self._gives_more(*self._views(cohort.access)))

    def less(self) -> list[str]:
        """The names of those who are known to open less than before, now or later."""
        views = ((cohort, *self._views(cohort.access)) for cohort in self._affected())
        return _names(cohort for cohort, before, after in views if self._gives_more(after, before, besides=()))

    @property
    def once_joined(self) -> "Effect":
        """As from the start of the next membership, if the door has only that on one side of the change."""
        paths = (path for one in (self.before, self.after) if not one.projected(self.now).winner for path in one.groups)
        joins = (grant for path in paths if path.membership for grant in path.membership.in_force)
        starts = (grant.terms.schedule.start for grant in joins)
        return replace(self, now=min((at for at in starts if at and at > self.now), default=self.now))

    @property
    def may_give_more(self) -> bool:
        """Whether anyone is known to get more than was asked for, or the holder could."""
        return bool(self.more()) or self.may_give_more_to([self.before.own.principal])

    @property
    def lifts_prior(self) -> bool:
        """A record made in Tedee hides the groups even after its end, but under a grant it is removed then."""
        prior = self.after.own.prior
        return prior is not None and prior.schedule.end is not None and self.may_give_more

    def may_give_more_to(self, addresses: Collection[Principal]) -> bool:
        """Whether a person gets more than was asked for, if all that is unknown falls their way."""
        if self.door.group:
            return any(effect.may_give_more_to(addresses) for effect in self.at_doors)
        theirs = (cohort for cohort in self._affected() if any(one.key in cohort.members for one in addresses))
        cases = (case for cohort in theirs for case in self._worst_cases(*self._views(cohort.access)))
        return any(self._gives_more(*case) for case in cases)

    def gaining(self) -> int:
        """How many members of a group can open more with what is asked for."""
        return sum(len(cohort.members) for cohort in self._cohorts_with_more(self.after.own, self.before.own))

    def losing(self) -> list[str]:
        """Those who can open less than if the group had no grants, because its record hides another group's."""
        return _names(self._cohorts_with_more(replace(self.after.own, grants=()), self.after.own))

    def _affected(self) -> Iterable[Cohort]:
        own = self.before.own
        return self.place.cohorts if own.principal.is_group else [Cohort(self.before, {own.principal.key: own.name})]

    def _views(self, access: Access) -> tuple[Access, Access]:
        """One person's paths before and after."""
        if not self.before.own.principal.is_group:
            return self.before, self.after
        return _with_group(access, self.before.own), _with_group(access, self.after.own)

    def _gives_more(self, before: Access, after: Access, besides: Sequence[Terms] | None = None) -> bool:
        if not any(terms.level > Level.NONE for terms in _all_terms(after)):
            return False
        if before.winner is after.winner and before.is_left_alone and after.is_left_alone:
            return False
        was, will = (as_approved(access.projected(self.now), self.now) for access in (before, after))
        return will.outdoes(was, [*filter(None, [self.asked]), *self.joined] if besides is None else besides)

    def _worst_cases(self, before: Access, after: Access) -> Iterator[tuple[Access, Access]]:
        """As the members were last read, then in none of the unread groups, then in each of them.

        A group's expired record hides others at most for as long as Tedee lists it, so each also counts without those.
        """
        for case in self._membership_cases(before, after):
            yield case
            if (lasting := (_unexpired(case[0], self.now), _unexpired(case[1], self.now))) != case:
                yield lasting

    def _membership_cases(self, before: Access, after: Access) -> Iterator[tuple[Access, Access]]:
        unread = {path.principal: path for path in self.place.unread if path.principal != self.before.own.principal}

        def sure(access: Access) -> Access:
            return replace(access, groups=tuple(path for path in access.groups if path.principal not in unread))

        yield _at_most(before), _at_most(after)
        if unread:
            yield _at_most(sure(before)), _at_most(sure(after))
        for path in unread.values():
            yield _at_most(_hiding(sure(before), path)), _at_most(_hiding(sure(after), path))

    def _cohorts_with_more(self, one: Path, other: Path) -> list[Cohort]:
        """Who gets more with `one` version of the group than with the `other`, before or during what is asked for."""
        during = self.asked.schedule if self.asked else Schedule()
        start = max(self.now, during.start or self.now)

        periods = [
            (
                since,
                min(since + FORTNIGHT, end or since + FORTNIGHT),
                [Access(path).projected(since).own for path in (one, other)],
            )
            for since, end in ((self.now, start), (start, during.end))
        ]
        # Most cohorts come to the same few pairs of layers.
        outranks = cache(lambda first, second, since, until: any(stretches(first, since, until, above=second)))

        def outdoes(access: Access, since: datetime, until: datetime, versions: list[Path]) -> bool:
            first, second = (tuple(_with_group(access, path).layers(since)) for path in versions)
            return first != second and outranks(first, second, since, until)

        return [each for each in self.place.cohorts if any(outdoes(each.access, *period) for period in periods)]


def best_level(access: Access, now: datetime) -> Level:
    return max((terms.level for terms in access.layers(now) if terms.schedule.opening(now)), default=Level.NONE)


def _all_terms(access: Access) -> Iterator[Terms]:
    for path in (access.own, *access.groups):
        yield from filter(None, (path.prior, *(grant.terms for grant in path.grants)))


def _names(cohorts: Iterable[Cohort]) -> list[str]:
    return sorted(name for cohort in cohorts for name in cohort.members.values())


def _with_group(access: Access, group: Path) -> Access:
    known = next((path for path in access.groups if path.principal == group.principal), group)
    others = (path for path in access.groups if path is not known)
    return replace(access, groups=(*others, replace(group, membership=group.membership or known.membership)))


def _hiding(access: Access, group: Path) -> Access:
    """The planner makes no room for a group that it does not know the person to be in, so their grants hide it."""
    if not access.own.prior:
        access = access.with_grants(replace(grant, restricts=True) for grant in access.own.grants)
    return _with_group(access, group)


def _unexpired(access: Access, now: datetime) -> Access:
    lasting = (
        one for one in access.groups if one.grants or not (one.record and one.record.terms.schedule.expired(now))
    )
    return replace(access, groups=tuple(lasting))


def _at_most(access: Access) -> Access:
    """With each group's unknown level taken as the highest."""

    def raised(path: Path) -> Path:
        if path.record is None or path.level is not Level.UNKNOWN:
            return path
        terms = replace(path.record.terms, level=Level.OWNER)
        return replace(path, record=replace(path.record, terms=terms), prior=terms)

    return Access(access.own, tuple(map(raised, access.groups)))
