"""The policy laid over the real doors. A name that finds no one door shuts what it might have meant."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from bot.access.catalog import Catalog
from bot.access.doors import Door, DoorState
from bot.access.names import fold
from bot.access.policy import Policy, Rule, Team

# What the names of groups start with among the bindings.
_GROUP_BINDING = "group:"


@dataclass(frozen=True)
class Mismatch:
    """A name in a rule, or with no `rule` in a team, that finds a door that was renamed, several doors, or none."""

    rule: str
    name: str
    renamed: Door | None = None
    namesakes: tuple[Door, ...] = ()
    is_group: bool = False


class Rulebook:
    """`remembered` maps the names in the policy to the doors that they found before."""

    def __init__(self, policy: Policy, catalog: Catalog, remembered: Mapping[str, int]) -> None:
        self.policy = policy
        self.bindings = dict(remembered)
        self.problems: list[Mismatch] = []
        self.catalog = catalog
        self._present = {door.id: door for door in catalog.present}
        self._named: dict[int, list[Rule]] = defaultdict(list)
        self._shut: dict[int, Mismatch] = {}
        self._unnamed_shut: Mismatch | None = None
        self._unnamed_groups_shut: Mismatch | None = None
        for rule in policy.rules:
            for name in rule.doors:
                self._bind(rule, name)
            for name in rule.groups:
                self._bind_group(rule, name)
        # By the id of the group's stand-in.
        self.teams: dict[int, Team] = {}
        for team in policy.teams:
            if len(found := self.groups_called(team.tedee)) == 1:
                self.teams.setdefault(found[0].id, team)
            else:
                self.problems.append(Mismatch("", team.tedee, namesakes=tuple(found), is_group=True))

    def rules_for(self, door: Door) -> list[Rule]:
        return self.rules_at(door.id)

    def rules_at(self, door_id: int) -> list[Rule]:
        """If any rule names the door, only those; otherwise the rules that name none, which are not for groups."""
        if door_id in self._named or door_id < 0:
            return self._named.get(door_id, [])
        return [rule for rule in self.policy.rules if not rule.doors and not rule.groups]

    def objection(self, door: Door) -> Mismatch | None:
        """Why no request for this door can be judged until the policy is corrected."""
        unnamed = self._unnamed_groups_shut if door.group else self._unnamed_shut
        return self._shut.get(door.id) or (None if door.id in self._named else unnamed)

    def naming(self, group: Door) -> tuple[str, ...]:
        """The names of the rules that are for this group, its team's included."""
        return tuple(rule.name for rule in (*self.rules_for(group), self.team_rule(group.id)) if rule)

    def team_rule(self, door_id: int) -> Rule | None:
        """What additions to a team come under. Its approvers are those of the first rule for its group, if any."""
        if (team := self.teams.get(door_id)) is None:
            return None
        approvers = next((rule.approvers for rule in self.rules_at(door_id)), ())
        return Rule(f"Team: {team.tedee}", requesters=(team.slack,), approvals=team.approvals, approvers=approvers)

    def groups_called(self, name: str) -> list[Door]:
        """The stand-in of the group that this name first found, whatever that is now called, or else of each match."""
        key, catalog = _GROUP_BINDING + fold(name), self.catalog
        known = catalog.doors.get(self.bindings.get(key, 0))
        if known and known.state is not DoorState.GONE:
            return [known]
        by_id = catalog.groups.get(name)
        groups = [by_id] if by_id and not by_id.gone else catalog.group_names.find(name)
        if len(groups) == 1:
            self.bindings[key] = groups[0].door_id
        return [catalog.doors[group.door_id] for group in groups]

    def _bind_group(self, rule: Rule, name: str) -> None:
        found = self.groups_called(name)
        problem = Mismatch(rule.name, name, namesakes=tuple(found), is_group=True)
        if len(found) != 1:
            self._shut_doors(found, problem)
        if not found:
            self._unnamed_groups_shut = problem
        for door in found:
            if rule not in self._named[door.id]:
                self._named[door.id].append(rule)

    def _bind(self, rule: Rule, name: str | int) -> None:
        key, found = fold(str(name)), self._find(name)
        known = self._present.get(self.bindings.get(key, -1))
        problem = Mismatch(rule.name, str(name))
        if known and known not in found:
            found = [known, *found]
            self._shut_doors(found, replace(problem, renamed=known))
        elif len(found) > 1:
            self._shut_doors(found, replace(problem, namesakes=tuple(found)))
        elif not found and self._is_id(name):
            self._shut_doors([], problem)
        elif not found:
            # Any door that no rule names could be the one that was meant.
            self._unnamed_shut = problem
            self._shut_doors(self.catalog.door_names.similar(str(name))[:1], problem)
        else:
            self.bindings[key] = found[0].id
        for door in found:
            if rule not in self._named[door.id]:
                self._named[door.id].append(rule)

    def _find(self, name: str | int) -> list[Door]:
        found = self.catalog.door_names.find(name) if isinstance(name, str) else []
        by_id = self._present.get(int(name)) if str(name).isdecimal() else None
        return [*found, by_id] if by_id and by_id not in found else found

    def _is_id(self, name: str | int) -> bool:
        """An id can mean no other door. Digits in quotes may be a name, unless a door has had them as its id."""
        return isinstance(name, int) or (name.isdecimal() and int(name) in self.catalog.doors)

    def _shut_doors(self, doors: Iterable[Door], problem: Mismatch) -> None:
        self.problems.append(problem)
        self._shut.update((door.id, problem) for door in doors)


def carried_over(remembered: Mapping[str, int], policy: Policy, catalog: Catalog) -> dict[str, int]:
    """The bindings that outlast an edit, or taking over a name would take over its rules at the next one.

    A name is let go when it leaves the policy, or when the edit names its door in another way.
    """
    afresh = Rulebook(policy, catalog, {}).bindings
    named_anew = {door_id for name, door_id in afresh.items() if name not in remembered}
    doors = {fold(str(name)) for rule in policy.rules for name in rule.doors}
    groups = {_GROUP_BINDING + fold(name) for name in policy.group_names}
    return {
        name: door_id
        for name, door_id in remembered.items()
        if name in groups or (name in doors and door_id not in named_anew)
    }
