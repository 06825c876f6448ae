"""The modals. Each is drawn from what has been entered so far, and its subject is only an id."""

from collections.abc import Sequence
from datetime import date, datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.people import Principal
from bot.access.refusals import Cannot, Refused
from bot.access.requests import MOST_DOORS, Recipient
from bot.access.schedule import ALL_DAY, wall_clock
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import effects, progress, wording
from bot.language.causes import obstacle
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, NO_DOORS_YET
from bot.language.rules import summary
from bot.slack.views import times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs, plain
from bot.slack.views.inputs import Values, checkboxes, field, option, reason_field, select
from bot.workflow.models import Revising, Setting

MOST_OPTIONS = 100
_NO_BREAK = "This moves the end, nights included. For the same hours on another day, file a new request."
_RECIPIENTS: dict[str, str] = {
    Recipient.SELF: "Myself",
    Recipient.COLLEAGUE: "A colleague",
    Recipient.VISITOR: "A visitor",
    Recipient.GROUP: "A Tedee group",
}
_KEEP_TIMES = {times_form.UNCHANGED: "Keep the times", **times_form.PRESETS}


def request_form(setting: Setting, values: Values) -> Block:
    catalog = setting.catalog
    doors = chosen_doors(catalog, values)
    blocks = [
        *paragraphs(values.get("problem", ""), "" if catalog.present else NO_DOORS_YET),
        _doors_field(catalog, doors),
        *_rules_note(setting, doors),
        select("who", "For", _RECIPIENTS, values.get("who", Recipient.SELF), redraws=True),
        *_recipient_field(catalog, values),
        *_terms_fields(setting, doors, times_form.PRESETS, values, emergency=True),
        reason_field(values.get("reason", "")),
    ]
    return modal("Request access", blocks, submit="Send", callback=Action.NEW_REQUEST)


def prefill(line: RequestLine, now: datetime) -> Values:
    values: dict[str, object] = {
        "doors": [door.id for door in line.doors[:MOST_DOORS]],
        "level": line.level.name,
        "options": [name for name, ticked in (("remote", line.remote), ("emergency", line.emergency)) if ticked],
        "reason": line.reason,
        "problem": line.problem or "",
    }
    if line.when:
        local = wall_clock(now, line.doors[0].zone if line.doors else "UTC")
        values |= times_form.prefill(line.when, has_end=line.has_end, now=local)
    elif line.problem:  # No preset stands in for times that were not understood.
        values["when"] = times_form.CUSTOM
    if isinstance(line.who, Principal):
        recipient = Recipient.GROUP if line.who.is_group else Recipient.VISITOR
        values |= {"who": recipient, recipient: line.who.id}
    elif line.who != ME:
        values |= {"who": Recipient.COLLEAGUE, Recipient.COLLEAGUE: line.who.id}
    return values


def adjust_form(setting: Setting, ticket: Ticket, values: Values) -> Block:
    request, doors = ticket.request, ticket.doors
    blocks = [
        _request_heading(ticket),
        *note(
            "You can narrow this request, but not widen it. Sending this counts as your approval.",
            "The start, weekdays and daily hours stay as asked unless you give others.",
        ),
    ]
    if len(doors) > 1:
        options = [option(door.id, door.label) for door in doors]
        blocks.append(field("doors", "Doors", "multi_static_select", options=options, initial_options=options))
    blocks += _terms_fields(setting, doors, _KEEP_TIMES, values or _terms_values(request.ask.level, request.ask.remote))
    return modal("Adjust request", blocks, submit="Approve", callback=Action.ADJUST, subject=request.id)


def deny_form(ticket: Ticket) -> Block:
    blocks = [_request_heading(ticket), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY, subject=ticket.request.id)


def extend_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    today = today_at(setting.now, access.doors)
    blocks = [
        _access_heading(access, setting.now),
        *paragraphs(values.get("problem", "")),
        *times_form.draw(times_form.EXTENSIONS, values, today, _zone_hint(access.doors)),
        *note(_NO_BREAK if access.terms.schedule.hours == ALL_DAY else ""),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND, subject=subject)


def change_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    values = values or _terms_values(access.terms.level, access.terms.remote)
    blocks = [
        _access_heading(access, setting.now),
        *paragraphs(*map(effects.what_it_hides, access.endings)),
        *note("Narrowing is done at once. Anything wider goes through the policy, and until then the access stands."),
        *_terms_fields(setting, access.doors, _KEEP_TIMES, values),
        reason_field(access.ticket.request.reason if access.ticket else ""),
    ]
    callback = Action.CHANGE if access.ticket else Action.CHANGE_RECORD
    return modal("Change access", blocks, submit="Send", callback=callback, subject=subject)


def revoke_form(removals: Sequence[Effect], action: Action, subject: str, values: Values) -> Block:
    blocks = [
        heading(f"Revoke the access of {wording.full_name(removals[0].place.holder)}?"),
        *(block for removal in removals for block in paragraphs(*effects.removal(removal))),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Revoke access", blocks, submit="Revoke", callback=action, subject=subject)


def chosen_doors(catalog: Catalog, values: Values) -> list[Door]:
    try:
        return [catalog.doors[int(door_id)] for door_id in values.get("doors", ())]
    except KeyError:
        raise Refused(Cannot.NO_SUCH_DOOR) from None


def today_at(now: datetime, doors: Sequence[Door]) -> date:
    return wall_clock(now, doors[0].zone if doors else "UTC").date()


def group_option(catalog: Catalog, group_id: str) -> Block:
    group = catalog.groups[group_id]
    shared = len(catalog.group_names.find(group.name)) > 1
    label = f"{group.name} (organization {group.organization}, {group.id[:6]})" if shared else group.name
    return option(group.id, label)


def _request_heading(ticket: Ticket) -> Block:
    return heading(f"Request {ticket.request.id}, for {ticket.holder.name}", progress.asked(ticket))


def _access_heading(access: Revising, now: datetime) -> Block:
    door, ticket = access.doors[0], access.ticket
    title = f"{door.label}: {wording.full_name(access.holder)}"
    if ticket:
        title = f"Request {ticket.request.id}: {progress.subject_line(ticket)}"
    return heading(title, wording.terms(access.terms, door.zone, now))


def _doors_field(catalog: Catalog, doors: list[Door]) -> Block:
    too_many = len(catalog.present) > MOST_OPTIONS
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


def _rules_note(setting: Setting, doors: list[Door]) -> list[Block]:
    identities, rulebook, lines = setting.actor.identities, setting.policy.rulebook, []
    for door in doors:
        rules = [rule for rule in rulebook.rules_for(door) if rule.is_open_to(identities)]
        if door.obstacle or rulebook.objection(door):
            lines.append(obstacle(door) or f"{door.label} cannot be requested until an admin corrects the policy.")
        elif rules:
            lines += (f"Rule “{rule.name}”: {summary(rule)}." for rule in rules)
        else:
            lines.append(f"No rule lets you ask for {door.label}.")
    return note(*dict.fromkeys(lines))


def _recipient_field(catalog: Catalog, values: Values) -> list[Block]:
    match values.get("who"):
        case Recipient.COLLEAGUE:
            return [field("colleague", "Colleague", "users_select", initial_user=values.get("colleague"))]
        case Recipient.VISITOR:
            hint = "You are recorded as their host, and get the notices."
            return [
                field("visitor", "Visitor's email", "plain_text_input", hint=hint, initial_value=values.get("visitor"))
            ]
        case Recipient.GROUP:
            initial = group_option(catalog, values["group"]) if "group" in values else None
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
    setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values, *, emergency: bool = False
) -> list[Block]:
    rules, level = setting.policy.rulebook.policy.rules, values.get("level", Level.GUEST.name)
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
        *times_form.draw(presets, values, today_at(setting.now, doors), _zone_hint(doors)),
        checkboxes("options", "Options", options, values.get("options", ())),
    ]


def _terms_values(level: Level, remote: bool) -> Values:
    return {"level": level.name, "options": ["remote"] if remote else []}


def _zone_hint(doors: Sequence[Door]) -> str:
    zones = wording.listed(dict.fromkeys(door.zone for door in doors))
    return f"Times are the door's local time ({zones})." if zones else "Times are the door's local time."
