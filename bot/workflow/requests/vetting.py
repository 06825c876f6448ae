"""The checks that a request must pass, when it is filed and again when it is approved."""

from datetime import datetime

from bot.access.doors import Door
from bot.access.people import Person, Principal, Status
from bot.access.policy import Case, Match, Misfit, Rule, first_fit
from bot.access.requests import Ask, GrantState, Recipient, Request
from bot.language import wording
from bot.language.causes import obstacle
from bot.language.rules import misfits as worded
from bot.language.rules import mismatch, summary
from bot.workflow import permissions
from bot.workflow.office import PEOPLE_SYNCED, Office
from bot.workflow.paths import load_path
from bot.workflow.refusals import Forbidden, Refused

LONGEST_REASON = 1000
FIELDS = {
    Misfit.REQUESTER: "doors",
    Misfit.EMERGENCY: "options",
    Misfit.RECIPIENT: "who",
    Misfit.LEVEL: "level",
    Misfit.REMOTE: "options",
}


def check_reason(reason: str, *, required: bool = True) -> None:
    if required and not reason.strip():
        raise Refused("Give a reason.", "reason")
    if len(reason) > LONGEST_REASON:
        raise Refused(f"The reason has {len(reason):,} characters, and the limit is {LONGEST_REASON:,}.", "reason")


def principal_of(who: Person | Principal) -> Principal:
    if isinstance(who, Principal):
        return who
    if who.principal is None:
        raise Refused(f"{who.name} has no email address in Slack, and Tedee knows people by email.", "who")
    return who.principal


def identify(office: Office, requester: str, who: Person | Principal) -> tuple[Principal, Recipient, str | None]:
    """Whom a request is for: the principal, how they stand to the requester, and their Slack id."""
    if isinstance(who, Person) and who.status is Status.BOT:
        raise Refused(f"{who.name} is a bot, and bots cannot hold access.", "who")
    principal = principal_of(who)
    if principal.is_group:
        group = office.catalog.groups.get(principal.id)
        if group is None or group.gone:
            raise Refused("That group no longer exists in Tedee.", "who")
        return principal, Recipient.GROUP, None
    person = office.store.people.holding(principal)
    if person is None:
        return principal, Recipient.VISITOR, None
    if person.status is Status.DEACTIVATED:
        raise Forbidden(f"{person.name}'s Slack account is deactivated, so they cannot be given access.", "who")
    if person.id == requester:
        return principal, Recipient.SELF, person.id
    recipient = Recipient.COLLEAGUE if person.status is Status.MEMBER else Recipient.VISITOR
    return principal, recipient, person.id


def check_door(office: Office, door: Door, ask: Ask, principal: Principal) -> None:
    rules = office.rulebook
    if door.obstacle:
        raise Refused(f"{obstacle(door)} An admin must put that right first.", "doors")
    if objection := rules.objection(door):
        raise Refused(
            f"{door.label} cannot be requested until an admin corrects the policy. {mismatch(objection)}", "doors"
        )
    if not door.known_zone and (ask.when.needs_zone or any(rule.limits_hours for rule in rules.rules_for(door))):
        raise Refused(wording.zone_note(door), "doors")
    if bar := load_path(office, door.id, principal).bar:
        raise Refused(f"{door.label}: {bar}", "doors")
    if ask.level > door.own_level:
        raise Refused(f"The bot's Tedee account is not an Owner of {door.label}, so it cannot make one.", "level")
    if principal.is_group and office.catalog.groups[principal.id].organization != door.organization:
        raise Refused(f"{door.label} is not in the same Tedee organization as {office.name(principal)}.", "who")


def check_emergency(office: Office, door: Door, principal: Principal) -> None:
    """Otherwise, someone whose emergency access was revoked could simply take it again."""
    for grant in office.store.grants.where((GrantState.REVOKING, GrantState.REVOKED), door.id, principal):
        if office.request(grant.request_id).awaits_sign_off:
            revoked = f"Emergency request {grant.request_id} for {door.label} was revoked"
            raise Forbidden(f"{revoked}. An approver must sign it off before there is another.", "options")


def check_times(door: Door, ask: Ask, now: datetime) -> None:
    schedule = ask.when.pin(door.zone, now)
    if ask.when.start and schedule.start and schedule.expired(schedule.start):
        raise Refused("The end must be after the start.", "end")
    if schedule.end and schedule.expired(now):
        raise Refused(f"The end, {wording.moment(schedule.end, door.zone)}, is in the past.", "end")
    if not schedule.opening(now):
        pattern = wording.pattern(schedule.days, schedule.hours)
        raise Refused(f"The door would never open: {pattern} does not come up in that period.", "days")


def case_of(office: Office, request: Request, ask: Ask, door: Door, now: datetime) -> Case:
    identities = permissions.identities(office, request.author)
    return Case(identities, request.recipient, ask.terms(door, now), now, request.emergency, request.counts_from)


def rule_for(office: Office, door: Door, case: Case) -> Rule:
    verdict = first_fit(office.rulebook.rules_for(door), case)
    if verdict.rule is None:
        raise _no_rule_fits(door, case, verdict)
    return verdict.rule


def _no_rule_fits(door: Door, case: Case, verdict: Match) -> Forbidden:
    usable = [(rule, misfits) for rule, misfits in verdict.passed_over if rule.is_open_to(case.identities)]
    if not usable:
        return Forbidden(f"No rule lets you ask for {door.label}. An admin can add one to the policy.", "doors")
    usable.sort(key=lambda pair: (pair[0].emergency != case.emergency, len(pair[1])))
    lines = [
        f"“{rule.name}” does not fit: {wording.listed(worded(rule, case, misfits))}. What fits: {summary(rule)}."
        for rule, misfits in usable
    ]
    _, nearest_misfits = usable[0]
    return Forbidden(
        "\n".join([f"No rule allows that at {door.label}.", *lines]), FIELDS.get(nearest_misfits[0], "when")
    )


def shortage(office: Office, request: Request) -> str | None:
    """Why too few people could decide a request, if that is so."""
    needed, available = request.approvals_needed, len(permissions.deciders(office, request))
    if available >= needed:
        return None
    if office.store.facts.get(PEOPLE_SYNCED) is None:
        return "The bot has not read Slack's people yet, so it cannot tell who may approve. Try again in a minute."
    return (
        f"Nobody can approve this: “{request.rule}” needs {wording.counted(needed, 'approval')}, and "
        f"{wording.counted(available, 'approver is', 'approvers are')} eligible. Nobody decides a request that they "
        "made or that is for them or their group. An admin can add approvers, or a rule with the admins as "
        "requesters and approvals = 0, as in the example policy."
    )
