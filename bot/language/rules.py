"""Rules, and what is wrong with them or with a request under them, put into words."""

from collections.abc import Collection
from datetime import timedelta

from bot.access.allowance import Allowance
from bot.access.people import Means
from bot.access.policy import Case, Match, Misfit, Rule
from bot.access.requests import Recipient
from bot.access.rulebook import Mismatch
from bot.language import wording

_FOR = {
    Recipient.SELF: "yourself",
    Recipient.COLLEAGUE: "a colleague",
    Recipient.VISITOR: "a visitor",
    Recipient.GROUP: "a group",
}
_SINGLE = {"1 day": "24 hours", "1 hour": "hour"}
_BY = {Means.APP: "app", Means.PIN: "PIN", Means.LINK: "link"}


def summary(rule: Rule) -> str:
    parts = [
        wording.listed((level.label for level in rule.levels), "or"),
        f"for {wording.listed((_FOR[recipient] for recipient in rule.recipients), 'or')}",
    ]
    if rule.ways != (Means.APP,):
        parts.append(f"by {wording.listed((_BY[means] for means in rule.ways), 'or')}")
    if rule.limits_hours:
        parts.append(wording.pattern(*rule.hours))
    if rule.max_duration:
        parts.append(f"up to {wording.duration(rule.max_duration)}")
    if rule.allowance:
        parts.append(_allowed(rule.allowance))
    if rule.starts_within:
        parts.append(f"starting within {wording.duration(rule.starts_within)}")
    if rule.remote:
        parts.append("remote unlock allowed")
    if rule.emergency:
        parts.append("in an emergency, granted at once and signed off afterwards")
    else:
        parts.append(wording.counted(rule.approvals, "approval") if rule.approvals else "granted at once")
    return ", ".join(parts)


def misfits(rule: Rule, case: Case, found: Collection[Misfit]) -> list[str]:
    longest = wording.duration(rule.max_duration) if rule.max_duration else ""
    counted_from = ", counted from when the access began" if case.counts_from else ""
    texts = {
        Misfit.REQUESTER: "you are not among those who may use it",
        Misfit.EMERGENCY: f"it is {'only' if rule.emergency else 'not'} for emergencies",
        Misfit.WAY: f"it does not give access by {_BY[case.means]}",
        Misfit.RECIPIENT: f"it is not for {_FOR[case.recipient]}",
        Misfit.LEVEL: f"it does not give {case.terms.level.label}",
        Misfit.REMOTE: "it does not allow remote unlock",
        Misfit.TOO_LONG: f"it allows {longest} at most{counted_from}",
        Misfit.USED_UP: f"emergencies share {longest} until an approver signs them off",
        Misfit.ALLOWANCE: _overdraft(rule, case) if Misfit.ALLOWANCE in found else "",
        Misfit.TOO_FAR_AHEAD: f"it must start within {wording.duration(rule.starts_within or timedelta())}",
        Misfit.HOURS: f"the times must lie inside {wording.pattern(*rule.hours)}",
        Misfit.NOT_NOW: "an emergency must start now",
    }
    return [texts[misfit] for misfit in found]


def _allowed(allowance: Allowance) -> str:
    time, period = wording.duration(allowance.time), wording.duration(allowance.period)
    return f"{time} in any {_SINGLE.get(period, period)}"


def _overdraft(rule: Rule, case: Case) -> str:
    """Asking must not be a way to read how much someone else has."""
    assert rule.allowance
    total = wording.duration(rule.drawn(case)) if case.recipient is Recipient.SELF else "more"
    return f"its allowance is {_allowed(rule.allowance)}, and this would make {total}"


def mismatch(what: Mismatch) -> str:
    names = f"{f'Rule “{what.rule}”' if what.rule else 'A team'} names “{what.name}”"
    if what.is_group and what.namesakes:
        ids = " or ".join(str(door.group) for door in what.namesakes)
        return f"{names}, and {len(what.namesakes)} groups have that name. Write {ids} instead."
    if what.is_group:
        return f"{names}, and Tedee has no such group. Correct or remove the name."
    if what.renamed:
        return f"{names}, which is now called “{what.renamed.name}”. Write its id, {what.renamed.id}, instead."
    if what.namesakes:
        ids = " or ".join(str(door.id) for door in what.namesakes)
        return f"{names}, and {len(what.namesakes)} doors have that name. Write {ids} instead."
    return f"{names}, and Tedee has no such door. Correct or remove the name."


def usable(match: Match, case: Case) -> list[tuple[Rule, tuple[Misfit, ...]]]:
    """The rules that the requester may use at all, the nearest to fitting first."""
    open_ = (pair for pair in match.passed_over if pair[0].is_open_to(case.identities))
    return sorted(open_, key=lambda pair: (pair[0].emergency != case.emergency, len(pair[1])))
