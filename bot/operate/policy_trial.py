"""Showing which rule a request would meet, with no token, and with or without a database."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from bot.access.allowance import Tally
from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.gate.more import check_times
from bot.access.names import fold
from bot.access.people import Means
from bot.access.policy import Case, Match, Policy, first_fit
from bot.access.requests import Ask, Recipient
from bot.access.rulebook import Rulebook
from bot.language import rules, wording
from bot.language.grammar.request_line import RequestLine, before_details, read_request
from bot.language.grammar.subjects import ME
from bot.language.grammar.words import split, typed
from bot.language.phrases import Unclear
from bot.workflow.office import Office
from bot.workflow.tallies import load_tallies
from bot.workflow.who import holder_of

_IMAGINED = 2**63


@dataclass(frozen=True)
class Outcome:
    """For one door, whether a rule fits, and the reasoning."""

    fits: bool
    lines: list[str]


@dataclass(frozen=True)
class Trial:
    """`identities` are the requester's Slack id and user groups, as far as they were given. `ids` are by name."""

    policy: Policy
    text: str
    identities: frozenset[str]
    recipient: Recipient
    now: datetime
    ids: Mapping[str, str]
    means: Means
    tallies: tuple[Tally, ...] = ()

    def at_known_doors(self, office: Office) -> list[Outcome] | None:
        """With the doors and user groups that the bot has stored. None if it has not read any door yet."""
        if not office.catalog.present:
            return None
        identities = self.identities.union(*map(office.store.people.usergroups_of, self.identities))
        trial, line = replace(self, identities=identities, tallies=self._booked(office)), self._request(office.catalog)
        return [trial._judge(office.rulebook, line, door) for door in line.doors]

    def at_imagined_doors(self, zone: str) -> list[Outcome]:
        """With the doors that the policy names, and whichever others the request starts with."""
        catalog = self._imagine(zone)
        rulebook, line = Rulebook(self.policy, catalog, {}), self._request(catalog)
        outcomes = [self._judge(rulebook, line, door) for door in line.doors]
        for door, outcome in zip(line.doors, outcomes, strict=True):
            if not any(rule.doors for rule in rulebook.rules_for(door)):
                outcome.lines.append(f"  No door list is stored, so “{door.name}” counts as a door that no rule names.")
        return outcomes

    def _booked(self, office: Office) -> tuple[Tally, ...]:
        """The requester's own, if it is for them and they are known."""
        people = filter(None, map(office.store.people.find, sorted(self.identities)))
        address = next((person.principal for person in people), None) if self.recipient is Recipient.SELF else None
        return load_tallies(office, holder_of(office.store, address)) if address else ()

    def _imagine(self, zone: str) -> Catalog:
        """An unknown name ends at the first word from which the rest reads as a request."""
        words = split(self.text)[0]
        named = [name for rule in self.policy.rules for name in rule.doors]
        for length in range(len(words)):
            catalog = _catalog([*named, *typed(words[:length]).split(",")], zone)
            line = read_request(words, "", catalog, self.now)
            if line.doors and line.has_end and not line.problem:
                return catalog
        return _catalog([*named, *typed(before_details(words)).split(",")], zone)

    def _request(self, catalog: Catalog) -> RequestLine:
        line = read_request(split(self.text)[0], "", catalog, self.now)
        if line.problem or not line.doors or not line.has_end:
            raise Unclear(line.problem or "Give a door and a time, such as: Lab for 2h")
        if line.who != ME:
            raise Unclear("Say whom it is for with --for, such as --for visitor.")
        return line

    def _judge(self, rulebook: Rulebook, line: RequestLine, door: Door) -> Outcome:
        if objection := rulebook.objection(door):
            return Outcome(False, [f"{door.label}: refused. {rules.mismatch(objection)}"])
        ask = Ask((door.id,), line.level, line.remote, line.whens[door.id])
        check_times(door, ask, self.now)
        case = Case(self.identities, self.recipient, ask.terms(door, self.now), self.now, line.emergency)
        case = replace(case, tallies=self.tallies, means=self.means)
        match = first_fit(rulebook.rules_for(door), case)
        return Outcome(match.rule is not None, list(self._reasoning(door, case, match)))

    def _reasoning(self, door: Door, case: Case, match: Match) -> Iterator[str]:
        met = match.rule
        yield f"{door.label}: meets “{met.name}”." if met else f"{door.label}: refused, since no rule fits."
        for rule, misfits in match.passed_over:
            faults = "; ".join(rules.misfits(rule, case, misfits))
            yield f"  ✗ {rule.name}: {faults}. What fits: {rules.summary(rule)}."
        if met and (met.approvals or met.emergency):
            approvers = ", ".join(map(self._as_written, met.approvers)) or "the admins"
            yield f"  ✓ {met.name}: {rules.summary(met)}. Approvers: {approvers}."
        elif met:
            yield f"  ✓ {met.name}: {rules.summary(met)}."
        if met and met.allowance:
            yield f"  With this, {wording.duration(met.drawn(case))} of the allowance would be used."
        if met and met.allowance and not self.tallies:
            yield "  No earlier access is counted. That takes the bot's database, and a person in --by."
        if met and met.channel:
            yield f"  Its card goes to {self._as_written(met.channel)}."
        if not self.identities and any(rule.requesters for rule, _ in match.passed_over):
            yield "  Some rules are only for certain requesters. Say who asks with --by."

    def _as_written(self, slack_id: str) -> str:
        return next((name for name, its_id in self.ids.items() if its_id == slack_id), slack_id)


def _catalog(names: list[str | int], zone: str) -> Catalog:
    """A door given by name gets an id so high that no policy can name it by accident."""
    unique = {fold(str(name)): name for name in reversed(names) if fold(str(name))}.values()
    return Catalog(
        [
            Door(name if isinstance(name, int) else _IMAGINED + n, str(name).strip(), zone)
            for n, name in enumerate(unique)
        ]
    )
