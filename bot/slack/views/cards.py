"""A request's card, and the parts of it that lists show too."""

from bot.access.doors import Door
from bot.access.people import is_usergroup
from bot.access.requests import IN_FORCE, REVOCABLE, Grant, GrantState, Recipient, Request, RequestState
from bot.access.terms import Rank
from bot.language import wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, fields, heading, markup, monospace, note, paragraphs
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.requests.decide import standing
from bot.workflow.requests.effect import effect_of, standing_notes

_MOST_PICTURES = 10
_PROGRESS = {
    GrantState.APPLYING: "⏳ {door}: approved, and being applied.",
    GrantState.SCHEDULED: "🗓️ {door}: scheduled. The bot writes it to Tedee when it is needed.",
    GrantState.GRANTED: "✅ {door}: granted.",
    GrantState.FAILED: "⚠️ {door}: failed.",
    GrantState.HELD: "⏸️ {door}: on hold.",
    GrantState.REVOKING: "⏳ {door}: being removed. Tedee has not confirmed yet.",
    GrantState.REVOKED: "⛔ {door}: revoked.",
    GrantState.EXPIRED: "⌛ {door}: ended.",
    GrantState.REPLACED: "🔁 {door}: replaced.",
    GrantState.OVERRIDDEN: "⛔ {door}: ended in Tedee.",
}


def request_card(office: Office, request: Request) -> Drawing:
    doors, grants = office.doors_of(request), office.store.grants.of_request(request.id)
    waiting = request.state is RequestState.WAITING
    in_force = [grant for grant in grants if grant.state in IN_FORCE]
    kind = "🚨 Emergency request" if request.emergency else "Request"
    title = f"{kind} {request.id}: {subject_line(office, request)}"
    blocks = [
        heading(title),
        fields(
            [
                ("For", _recipient(office, request)),
                ("Doors" if len(doors) > 1 else "Door", wording.listed(door.label for door in doors)),
                ("Level", wording.rank(Rank(request.ask.level, request.ask.remote))),
                ("When", _times(office, request, grants)),
            ]
        ),
        *paragraphs(f"Reason: {request.reason}"),
        *(_effects(office, request, doors) if waiting else ()),
        *paragraphs(standing(office, request), *(progress(office, grant) for grant in grants)),
        *note(*dict.fromkeys(line for grant in in_force for line in standing_notes(office, grant))),
        *buttons(*decision_buttons(request), *_grant_buttons(request, grants)),
        *_footer(office, request),
    ]
    return Drawing(title, blocks)


def subject_line(office: Office, request: Request) -> str:
    doors = wording.listed((door.label for door in office.doors_of(request)), most=3)
    return f"{doors} for {office.name(request.principal)}"


def progress(office: Office, grant: Grant) -> str:
    record = office.store.mirror.record(grant.door_id, grant.principal)
    invited = grant.state is GrantState.GRANTED and record and record.pending
    remark = grant.note or ("It opens once Tedee's invitation is accepted." if invited else "")
    return f"{_PROGRESS[grant.state].format(door=office.door(grant.door_id).label)} {remark}".strip()


def decision_buttons(request: Request) -> list[Button]:
    if request.state is not RequestState.WAITING:
        return [Button("Sign off", Action.SIGN_OFF, request.id, "primary")] if request.awaits_sign_off else []
    return [
        Button("Approve", Action.APPROVE, request.id, "primary"),
        Button("Adjust", Action.ADJUST, request.id),
        Button("Deny", Action.DENY, request.id, "danger"),
    ]


def retry_buttons(request: Request, grants: list[Grant]) -> list[Button]:
    if any(grant.state is GrantState.HELD for grant in grants):
        return [Button("Restore", Action.RESTORE, request.id)]
    stuck = any(grant.is_stuck for grant in grants)
    return [Button("Retry", Action.RETRY, request.id)] if stuck else []


def _grant_buttons(request: Request, grants: list[Grant]) -> list[Button]:
    offered = retry_buttons(request, grants)
    if any(grant.state in REVOCABLE for grant in grants):
        offered.append(Button("Revoke", Action.REVOKE, request.id))
    return offered


def _recipient(office: Office, request: Request) -> str:
    name, requester = office.full_name(request.principal), office.person_name(request.requester)
    if request.recipient is Recipient.VISITOR:
        return f"{name}, a visitor hosted by {requester}"
    return name if request.recipient is Recipient.SELF else f"{name}, asked for by {requester}"


def _times(office: Office, request: Request, grants: list[Grant]) -> str:
    """Once a request is decided, its times stay worded as they were then."""
    if request.state is RequestState.WAITING:
        then = office.now()
    else:
        then = max((grant.approved_at for grant in grants), default=request.filed_at)
    if not grants:
        return wording.asked_time(request.ask, office.doors_of(request), then)
    schedules = (grant.terms.schedule for grant in grants)
    return "; ".join(dict.fromkeys(wording.schedule(one, one.zone, then) for one in schedules))


def _effects(office: Office, request: Request, doors: list[Door]) -> list[Block]:
    """Every door's effect and warnings fit in a message. With many doors, the pictures give way to them."""
    blocks = []
    for door in doors:
        effect = effect_of(office, request, door)
        blocks.append(fields([(f"{door.label} today", effect.today), ("Afterwards", effect.afterwards)]))
        if len(doors) <= _MOST_PICTURES:
            legend = f"Seven days afterwards ({door.zone}). Each mark is two hours, and + is a day that changes."
            blocks += [*monospace(effect.week), *note(legend, *effect.notes)]
        else:
            blocks += note(*effect.notes)
    return blocks


def _footer(office: Office, request: Request) -> list[Block]:
    lines = [f"Rule: {request.rule}."]
    waiting = request.state is RequestState.WAITING
    if request.approvals_needed > 1:
        lines.append(f"It takes {request.approvals_needed} approvals.")
    if request.replaces or request.takes_over:
        old = f"request {request.replaces}" if request.replaces else "a record made in Tedee"
        lines.append(f"Once approved, it takes the place of {old}." if waiting else f"Filed to replace {old}.")
    if request.filed_by:
        lines.append(f"Filed by {office.person_name(request.filed_by)}.")
    if request.original:
        asked = wording.asked(request.original, [office.door(one) for one in request.original.doors], request.filed_at)
        lines.append(f"Adjusted. First asked for: {asked}.")
    if request.is_open and request.reminded:
        since = wording.moment(request.filed_at, office.doors_of(request)[0].zone)
        lines.append(f"Reminder: open since {since}.")
        if request.escalated:
            lines.append("It has gone to the admins.")
    [footer] = note(" ".join(lines))
    if request.is_open:
        footer["elements"].append(_call_for_approvers(office, request))
    return [footer]


def _call_for_approvers(office: Office, request: Request) -> Block:
    others = [one for one in permissions.named_deciders(office, request) if one not in request.involved]
    mentions = [f"<!subteam^{one}>" if is_usergroup(one) else f"<@{one}>" for one in others]
    alarm = "<!here> " if request.emergency else ""
    return markup(f"{alarm}Approvers: {' '.join(mentions[:50])}")
