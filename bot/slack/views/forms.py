"""The modals. Each is drawn from what has been entered so far, and its subject is only an id."""

from collections.abc import Sequence
from datetime import date

from bot.access.doors import Door
from bot.access.people import Person, Principal
from bot.access.requests import MOST_DOORS, Grant, Recipient, Request
from bot.access.schedule import ALL_DAY, wall_clock
from bot.access.terms import Level
from bot.language import wording
from bot.language.causes import obstacle
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, NO_DOORS_YET
from bot.language.rules import summary
from bot.slack.views import times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs, plain
from bot.slack.views.cards import subject_line
from bot.slack.views.inputs import Values, checkboxes, field, option, reason_field, select
from bot.workflow import permissions
from bot.workflow.grants import describe, slot_of
from bot.workflow.office import Office
from bot.workflow.paths import load_access
from bot.workflow.requests import decide, revise, revoke
from bot.workflow.requests.effect import hidden_access
from bot.workflow.requests.removal import Removal, preview

MOST_OPTIONS = 100
_NO_BREAK = "This moves the end, nights included. For the same hours on another day, file a new request."
_RECIPIENTS: dict[str, str] = {
    Recipient.SELF: "Myself",
    Recipient.COLLEAGUE: "A colleague",
    Recipient.VISITOR: "A visitor",
    Recipient.GROUP: "A Tedee group",
}
_KEEP_TIMES = {times_form.UNCHANGED: "Keep the times", **times_form.PRESETS}


def request_form(office: Office, actor: Person, _subject: str, values: Values) -> Block:
    permissions.require_requester(actor)
    doors = chosen_doors(office, values)
    blocks = [
        *paragraphs(values.get("problem", ""), "" if office.catalog.present else NO_DOORS_YET),
        _doors_field(office, doors),
        *_rules_note(office, actor, doors),
        select("who", "For", _RECIPIENTS, values.get("who", Recipient.SELF), redraws=True),
        *_recipient_field(office, values),
        *_terms_fields(office, doors, times_form.PRESETS, values, emergency=True),
        reason_field(values.get("reason", "")),
    ]
    return modal("Request access", blocks, submit="Send", callback=Action.NEW_REQUEST)


def prefill(office: Office, line: RequestLine) -> Values:
    values: dict[str, object] = {
        "doors": [door.id for door in line.doors[:MOST_DOORS]],
        "level": line.level.name,
        "options": [name for name, ticked in (("remote", line.remote), ("emergency", line.emergency)) if ticked],
        "reason": line.reason,
        "problem": line.problem or "",
    }
    if line.when:
        now = wall_clock(office.now(), line.doors[0].zone if line.doors else "UTC")
        values |= times_form.prefill(line.when, has_end=line.has_end, now=now)
    elif line.problem:  # No preset stands in for times that were not understood.
        values["when"] = times_form.CUSTOM
    if isinstance(line.who, Principal):
        recipient = Recipient.GROUP if line.who.is_group else Recipient.VISITOR
        values |= {"who": recipient, recipient: line.who.id}
    elif line.who != ME:
        values |= {"who": Recipient.COLLEAGUE, Recipient.COLLEAGUE: line.who.id}
    return values


def adjust_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    request = decide.decidable(office, actor, int(subject))
    doors = office.doors_of(request)
    values = values or _terms_values(request.ask.level, request.ask.remote)
    blocks = [
        _request_heading(office, request),
        *note(
            "You can narrow this request, but not widen it. Sending this counts as your approval.",
            "The start, weekdays and daily hours stay as asked unless you give others.",
        ),
    ]
    if len(doors) > 1:
        options = [option(door.id, door.label) for door in doors]
        blocks.append(field("doors", "Doors", "multi_static_select", options=options, initial_options=options))
    blocks += _terms_fields(office, doors, _KEEP_TIMES, values)
    return modal("Adjust request", blocks, submit="Approve", callback=Action.ADJUST, subject=subject)


def deny_form(office: Office, actor: Person, subject: str, _values: Values) -> Block:
    blocks = [_request_heading(office, decide.decidable(office, actor, int(subject))), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY, subject=subject)


def extend_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    request, grants = revise.extendable(office, actor, int(subject))
    doors = office.doors_of(request)
    blocks = [
        _grant_heading(office, request, grants[0]),
        *paragraphs(values.get("problem", "")),
        *times_form.draw(times_form.EXTENSIONS, values, today_at(office, doors), _zone_hint(doors)),
        *note(_NO_BREAK if grants[0].terms.schedule.hours == ALL_DAY else ""),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND, subject=subject)


def change_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    request, grants = revise.changeable(office, actor, int(subject))
    values = values or _terms_values(request.ask.level, request.ask.remote)
    blocks = [
        _grant_heading(office, request, grants[0]),
        *note("The present access stands until the change is approved."),
        *_terms_fields(office, office.doors_of(request), _KEEP_TIMES, values),
        reason_field(request.reason),
    ]
    return modal("Change access", blocks, submit="Send", callback=Action.CHANGE, subject=subject)


def change_record_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    door_id, principal = slot_of(subject)
    terms, door = revise.changeable_record(office, actor, door_id, principal), office.door(door_id)
    blocks = [
        heading(f"{door.label}: {office.full_name(principal)}", wording.terms(terms, door.zone, office.now())),
        *paragraphs(hidden_access(door, load_access(office, door_id, principal), office.now()) or ""),
        *note("Narrowing is done at once. Anything wider goes through the policy, like a request."),
        *_terms_fields(office, [door], _KEEP_TIMES, values or _terms_values(terms.level, terms.remote)),
        reason_field(),
    ]
    return modal("Change access", blocks, submit="Send", callback=Action.CHANGE_RECORD, subject=subject)


def revoke_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    removals = revoke.removals_for_request(office, actor, int(subject))
    return _revocation(office, removals, Action.REVOKE, subject, values)


def revoke_record_form(office: Office, actor: Person, subject: str, values: Values) -> Block:
    removal = revoke.removal_of_record(office, actor, *slot_of(subject))
    return _revocation(office, [removal], Action.REVOKE_RECORD, subject, values)


FORMS = {
    Action.NEW_REQUEST: request_form,
    Action.ADJUST: adjust_form,
    Action.DENY: deny_form,
    Action.EXTEND: extend_form,
    Action.CHANGE: change_form,
    Action.CHANGE_RECORD: change_record_form,
    Action.REVOKE: revoke_form,
    Action.REVOKE_RECORD: revoke_record_form,
}


def chosen_doors(office: Office, values: Values) -> list[Door]:
    return [office.door(int(door_id)) for door_id in values.get("doors", ())]


def today_at(office: Office, doors: Sequence[Door]) -> date:
    return wall_clock(office.now(), doors[0].zone if doors else "UTC").date()


def group_option(office: Office, group_id: str) -> Block:
    group = office.catalog.groups[group_id]
    shared = len(office.catalog.group_names.find(group.name)) > 1
    label = f"{group.name} (organization {group.organization}, {group.id[:6]})" if shared else group.name
    return option(group.id, label)


def _revocation(office: Office, removals: list[Removal], action: Action, subject: str, values: Values) -> Block:
    blocks = [
        heading(f"Revoke the access of {office.full_name(removals[0].access.own.principal)}?"),
        *(block for removal in removals for block in paragraphs(*preview(office, removal))),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Revoke access", blocks, submit="Revoke", callback=action, subject=subject)


def _request_heading(office: Office, request: Request) -> Block:
    asked = wording.asked(request.ask, office.doors_of(request), office.now())
    return heading(f"Request {request.id}, for {office.name(request.principal)}", asked)


def _grant_heading(office: Office, request: Request, grant: Grant) -> Block:
    return heading(f"Request {request.id}: {subject_line(office, request)}", describe(office, grant))


def _doors_field(office: Office, doors: list[Door]) -> Block:
    too_many = len(office.catalog.present) > MOST_OPTIONS
    return field(
        "doors",
        "Doors",
        "multi_external_select",
        redraws=True,
        hint=f"The list shows {MOST_OPTIONS} doors at a time. Type to narrow it." if too_many else "",
        placeholder=plain("Type to search"),
        min_query_length=0,
        max_selected_items=MOST_DOORS,
        initial_options=[option(door.id, door.label) for door in doors],
    )


def _rules_note(office: Office, actor: Person, doors: list[Door]) -> list[Block]:
    identities, lines = permissions.identities(office, actor.id), []
    for door in doors:
        rules = [rule for rule in office.rulebook.rules_for(door) if rule.is_open_to(identities)]
        if door.obstacle or office.rulebook.objection(door):
            lines.append(obstacle(door) or f"{door.label} cannot be requested until an admin corrects the policy.")
        elif rules:
            lines += (f"Rule “{rule.name}”: {summary(rule)}." for rule in rules)
        else:
            lines.append(f"No rule lets you ask for {door.label}.")
    return note(*dict.fromkeys(lines))


def _recipient_field(office: Office, values: Values) -> list[Block]:
    match values.get("who"):
        case Recipient.COLLEAGUE:
            return [field("colleague", "Colleague", "users_select", initial_user=values.get("colleague"))]
        case Recipient.VISITOR:
            hint = "You are recorded as their host, and get the notices."
            return [
                field("visitor", "Visitor's email", "plain_text_input", hint=hint, initial_value=values.get("visitor"))
            ]
        case Recipient.GROUP:
            initial = group_option(office, values["group"]) if "group" in values else None
            return [
                field(
                    "group",
                    "Group",
                    "external_select",
                    min_query_length=0,
                    placeholder=plain("Type to search"),
                    initial_option=initial,
                )
            ]
    return []


def _terms_fields(
    office: Office, doors: list[Door], presets: dict[str, str], values: Values, *, emergency: bool = False
) -> list[Block]:
    rules, level = office.policy.rules, values.get("level", Level.GUEST.name)
    levels = {one.name: one.label for one in (Level.GUEST, Level.ADMIN)}
    if level == Level.OWNER.name or any(Level.OWNER in rule.levels for rule in rules):
        levels[Level.OWNER.name] = Level.OWNER.label
    options = {"remote": "Remote unlock"}
    if emergency and any(rule.emergency for rule in rules):
        options["emergency"] = "Emergency"
    return [
        select(
            "level", "Level", levels, level, hint="A Guest opens the door. An Admin also manages other people's access."
        ),
        *times_form.draw(presets, values, today_at(office, doors), _zone_hint(doors)),
        checkboxes("options", "Options", options, values.get("options", ())),
    ]


def _terms_values(level: Level, remote: bool) -> Values:
    return {"level": level.name, "options": ["remote"] if remote else []}


def _zone_hint(doors: list[Door]) -> str:
    zones = wording.listed(dict.fromkeys(door.zone for door in doors))
    return f"Times are the door's local time ({zones})." if zones else "Times are the door's local time."
