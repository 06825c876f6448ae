"""Showing which rule a request would meet, with no token and no database."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.names import fold
from bot.access.phrases import Unclear
from bot.access.policy import Case, Policy, judge
from bot.access.requests import Ask, Recipient
from bot.access.rulebook import Rulebook
from bot.slack.grammar.request_line import before_details, read_request
from bot.slack.grammar.subjects import ME
from bot.slack.grammar.words import folded, split, typed
from bot.workflow.office import Office


def imagined_doors(policy: Policy, request: str, zone: str) -> Catalog:
    """The doors that the policy names, and whichever other one the request starts with."""
    words = split(request)[0]
    named = [name for rule in policy.rules for name in rule.doors]
    if not any(folded(words).startswith(f"{fold(str(name))} ") for name in named):
        named.append(typed(before_details(words)))
    unique = {fold(str(name)): name for name in named if name != ""}.values()
    return Catalog([Door(name if isinstance(name, int) else -n, str(name), zone) for n, name in enumerate(unique, 2)])


def usergroups_of(office: Office, policy: Policy, slack_ids: Sequence[str]) -> list[str]:
    people = office.store.people
    return [group for group in policy.slack_ids if any(people.in_usergroup(group, one) for one in slack_ids)]


def try_request(
    rulebook: Rulebook, catalog: Catalog, text: str, identities: frozenset[str], recipient: Recipient, now: datetime
) -> Iterator[tuple[bool, str]]:
    """For each door, whether a rule fits and the reasoning."""
    line = read_request(split(text)[0], "", catalog, now)
    if line.problem or not line.doors or not line.has_end:
        raise Unclear(line.problem or "Give a door and a time, such as: Lab for 2h")
    if line.who != ME:
        raise Unclear("Say whom it is for with --for, such as --for visitor.")
    for door in line.doors:
        if objection := rulebook.objection(door):
            yield False, f"{door.label}: refused. {objection}"
            continue
        terms = Ask((door.id,), line.level, line.remote, line.whens[door.id]).terms(door, now)
        verdict = judge(rulebook.rules_for(door), Case(identities, recipient, terms, now, line.emergency))
        lines = [
            f"{door.label}: " + (f"meets “{verdict.rule.name}”." if verdict.rule else "refused, since no rule fits.")
        ]
        for rule, misfits in verdict.passed_over:
            lines.append(f"  ✗ {rule.name}: {'; '.join(misfit.text for misfit in misfits)}. It allows {rule.summary}.")
        if rule_met := verdict.rule:
            deciders = f" Approvers: {', '.join(rule_met.approvers) or 'the admins'}." * bool(
                rule_met.approvals or rule_met.emergency
            )
            lines.append(f"  ✓ {rule_met.name}: {rule_met.summary}.{deciders}")
        yield verdict.rule is not None, "\n".join(lines)
