"""The modals. Each is drawn from what has been entered so far, and its subject is only an id."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Holder, Means, Principal
from bot.access.refusals import Cannot, Refused
from bot.access.requests import MOST_DOORS, Ask, Recipient, When
from bot.access.schedule import ALL_DAY, wall_clock
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import effects, progress, wording
from bot.language.causes import obstacle
from bot.language.grammar.crowds import Several
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, NO_DOORS_YET, Mention
from bot.language.refusals import left_alone
from bot.language.rules import summary
from bot.slack.views import crowd_fields, secret_form, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs, plain
from bot.slack.views.inputs import Values, checkboxes, field, option, reason_field, select
from bot.workflow.models import Deciding, Receipt, Revising, Setting

MOST_OPTIONS = 100
_MINUTE = timedelta(minutes=1)
_NO_BREAK = "This moves the end, nights included. For the same hours on another day, file a new request."
_RECIPIENTS: dict[str, str] = {
    Recipient.SELF: "Myself",
    Recipient.COLLEAGUE: "A colleague",
    Recipient.VISITOR: "A visitor",
    crowd_fields.SEVERAL: "Several people, or a user group",
    Recipient.GROUP: "A Tedee group",
}
_PEOPLE = {name: label for name, label in _RECIPIENTS.items() if name != Recipient.GROUP}
_KEEP_TIMES = {times_form.UNCHANGED: "Keep the times", **times_form.PRESETS}
_KEEP_PERIOD = {times_form.UNCHANGED: "Keep the times", **times_form.PERIODS}


def request_form(setting: Setting, token: str, values: Values) -> Block:
    """`token` is that of the preview that it stands in for, if any, so that only one of the two is sent."""
    catalog = setting.catalog
    doors = chosen_doors(catalog, values)
    understood, joins = values.get("understood", ""), "joins" in values
    values = values if understood or joins else secret_form.with_a_way(setting, doors, values)
    rest = [
        _group_field(doors) if joins else _doors_field(catalog, doors),
        *_rules_note(setting, doors),
        *(() if joins else secret_form.way_field(setting, doors, values)),
    ]
    if joins:
        rest += [
            select("who", "For", _PEOPLE, values.get("who", Recipient.SELF), redraws=True),
            *_recipient_field(setting, values),
            *_period_fields(setting, doors, times_form.PERIODS, values),
        ]
    elif (means := secret_form.chosen(values)) is Means.APP:
        rest += [
            select("who", "For", _RECIPIENTS, values.get("who", Recipient.SELF), redraws=True),
            *_recipient_field(setting, values),
            *_terms_fields(setting, doors, times_form.PRESETS, values, emergency=True),
        ]
    else:
        rest += [
            secret_form.name_field(values),
            *_times_with_an_end(setting, doors, times_form.PRESETS, values),
            *secret_form.emergency_field(setting, means, values),
        ]
    reason = reason_field(values.get("reason", ""))
    blocks = [
        *([heading(understood, "Only the reason is missing.")] if understood else []),
        *paragraphs(values.get("problem", ""), "" if catalog.present else NO_DOORS_YET),
        *([reason, *rest] if understood else [*rest, reason]),
    ]
    return modal(
        "Join a group" if joins else "Request access", blocks, submit="Send", callback=Action.NEW_REQUEST, subject=token
    )


def prefill(line: RequestLine, now: datetime) -> dict[str, object]:
    values: dict[str, object] = {
        "joins" if line.level is Level.MEMBER else "doors": [door.id for door in line.doors[:MOST_DOORS]],
        "level": line.level.name,
        "options": [name for name, ticked in (("remote", line.remote), ("emergency", line.emergency)) if ticked],
        "reason": line.reason,
        "problem": line.problem or "",
        "understood": _all_but_the_reason(line, now),
    }
    if line.when:
        local = wall_clock(now, line.doors[0].zone if line.doors else "UTC")
        values |= times_form.prefill(line.when, has_end=line.has_end, now=local)
    elif line.problem:  # No preset stands in for times that were not understood.
        values["when"] = times_form.CUSTOM
    if line.means is not Means.APP:
        values |= {"way": line.means.value, "name": line.visitor}
    if isinstance(line.who, Several):
        values |= crowd_fields.prefill(line.who)
    elif line.who != ME:
        values |= {"who": _recipient(line), _recipient(line): line.who.id}
    return values


def _all_but_the_reason(line: RequestLine, now: datetime) -> str:
    """What a line asks for, if its reason is all that it lacks."""
    if line.reason or line.when is None or not replace(line, reason="given").complete:
        return ""
    ask = Ask(tuple(door.id for door in line.doors), line.level, line.remote, line.when)
    whom = "" if line.who == ME else f", for {_RECIPIENTS[_recipient(line)].replace('A ', 'a ')}"
    whom = ", for several people" if isinstance(line.who, Several) else whom
    whom = f", for {line.visitor}" if line.visitor else whom
    return wording.asked(ask, line.doors, now, wording.Style.NEAR, means=line.means) + whom


def _recipient(line: RequestLine) -> Recipient:
    if isinstance(line.who, Principal):
        return Recipient.GROUP if line.who.is_group else Recipient.VISITOR
    return Recipient.SELF if line.who == ME else Recipient.COLLEAGUE


def as_line(holder: Holder, doors: Sequence[Door], ask: Ask, reason: str = "") -> RequestLine:
    """A request as if it had been typed, to fill the form with."""
    person = holder.person
    who = ME if holder.is_reader else Mention(person.id) if person else holder.principal
    line = RequestLine(list(doors), who, ask.level, when=ask.when, has_end=True, remote=ask.remote, reason=reason)
    if holder.principal.is_secret:
        return replace(line, who=ME, means=holder.principal.means, visitor="" if person else holder.name)
    return line


def once_more(ticket: Ticket) -> RequestLine:
    """The same again, for as long, from now. A longer period keeps its days and hours."""
    request, doors = ticket.request, list(dict.fromkeys(filter(None, map(ticket.catalog.successor, ticket.doors))))
    ask, zone = request.ask, ticket.doors[0].zone
    was = ask.when.pin(zone, request.filed_at)
    if was.end is None or ask.when.floats:
        when = replace(ask.when, start=None)
    elif was.start and was.start > ticket.now:
        when = replace(When.of(was), start=wall_clock(was.start, zone), end=wall_clock(was.end, zone))
    else:
        length = (was.end - (was.start or request.filed_at)) // _MINUTE * _MINUTE
        when = When(duration=max(length, _MINUTE), days=was.days, hours=was.hours)
    return as_line(ticket.holder, doors, replace(ask, when=when), request.reason)


def adjust_form(setting: Setting, deciding: Deciding, values: Values) -> Block:
    """It offers only what would narrow the request."""
    ticket = deciding.ticket
    request, doors = ticket.request, ticket.doors
    blocks = [
        _request_heading(ticket),
        *note(
            "You can narrow this request, but not widen it. Sending this counts as your approval.",
            "If you leave the start, weekdays or daily hours empty, they stay as asked.",
        ),
    ]
    if len(doors) > 1:
        options = [option(door.id, door.label) for door in doors]
        blocks.append(field("doors", "Doors", "multi_static_select", options=options, initial_options=options))
    values, ask, today = (
        values or _terms_values(request.ask.level, request.ask.remote),
        request.ask,
        today_at(setting.now, doors),
    )
    levels = {level.name: level.label for level in Level if Level.GUEST <= level <= ask.level}
    times = times_form.samples(today)
    presets = {
        name: label for name, label in _KEEP_TIMES.items() if name not in times or times[name] in deciding.possible
    }
    if doors[0].group:
        blocks += _period_fields(setting, doors, {one: presets[one] for one in presets if one in _KEEP_PERIOD}, values)
    else:
        blocks += [select("level", "Level", levels, values.get("level", ask.level.name))] if len(levels) > 1 else []
        blocks += times_form.draw(presets, values, today, zone_hint(doors))
    if ask.remote:
        blocks.append(checkboxes("options", "Options", {"remote": "Remote unlock"}, values.get("options", ())))
    return modal("Adjust request", blocks, submit="Approve", callback=Action.ADJUST, subject=request.id)


def deny_form(ticket: Ticket) -> Block:
    blocks = [_request_heading(ticket), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY, subject=ticket.request.id)


def extend_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    today = today_at(setting.now, access.doors)
    blocks = [
        _access_heading(access, setting.now),
        *paragraphs(values.get("problem", "")),
        *times_form.draw(times_form.EXTENSIONS, values, today, zone_hint(access.doors)),
        *note(_NO_BREAK if access.terms.schedule.hours == ALL_DAY and not access.doors[0].group else ""),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND, subject=subject)


def change_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    values = values or _terms_values(access.terms.level, access.terms.remote)
    fields = _times_with_an_end if access.holder.principal.is_secret else _terms_fields
    fields, presets = (_period_fields, _KEEP_PERIOD) if access.doors[0].group else (fields, _KEEP_TIMES)
    blocks = [
        _access_heading(access, setting.now),
        *paragraphs(*map(effects.what_it_hides, access.endings)),
        *note("Narrowing is done at once. Anything wider goes through the policy, and until then the access stands."),
        *fields(setting, access.doors, presets, values),
        reason_field(access.ticket.request.reason if access.ticket else ""),
    ]
    callback = Action.CHANGE if access.ticket else Action.CHANGE_RECORD
    return modal("Change access", blocks, submit="Send", callback=callback, subject=subject)


def revoke_form(what: Receipt, action: Action, subject: str, values: Values) -> Block:
    removals, holder = what.effects, what.effects[0].place.holder
    yours = wording.noun(holder.principal) if holder.principal.is_secret else "access"
    question = f"Give up your {yours}?" if holder.is_reader else f"Revoke the access of {wording.full_name(holder)}?"
    if leaves := len(removals) == 1 and removals[0].door.group:
        group = removals[0].door.name
        question = f"Leave {group}?" if holder.is_reader else f"Take {wording.full_name(holder)} out of {group}?"
    blocks = [
        heading(question),
        *(block for lines in effects.removals(removals) for block in paragraphs(*lines)),
        *paragraphs(*left_alone(what.left_alone)),
        *note(wording.footer(wording.zone_of(one.door for one in removals))),
        reason_field(values.get("reason", ""), optional=True),
    ]
    title, submit = ("End a membership", "End it") if leaves else ("Revoke access", "Revoke")
    return modal(title, blocks, submit=submit, callback=action, subject=subject)


def chosen_doors(catalog: Catalog, values: Values) -> list[Door]:
    try:
        return [catalog.doors[int(door_id)] for door_id in values.get("doors") or values.get("joins", ())]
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
    return heading(title, wording.terms(access.terms, door.zone, now, means=access.holder.principal.means))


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


def _group_field(doors: list[Door]) -> Block:
    return field(
        "joins",
        "Group",
        "multi_external_select",
        redraws=True,
        placeholder=plain("Type to search"),
        min_query_length=0,
        max_selected_items=1,
        initial_options=[option(door.id, door.name) for door in doors],
    )


def _rules_note(setting: Setting, doors: list[Door]) -> list[Block]:
    identities, rulebook, lines = setting.actor.identities, setting.policy.rulebook, []
    for door in doors:
        rules = [rule for rule in rulebook.rules_for(door) if rule.is_open_to(identities)]
        if door.obstacle or rulebook.objection(door):
            lines.append(obstacle(door) or f"{door.label} cannot be requested until an admin corrects the policy.")
        elif door.group and not rulebook.rules_for(door):
            lines.append("This is judged as a request for all that the group opens, and takes at least one approval.")
        elif rules:
            lines += (f"Rule “{rule.name}”: {summary(rule)}." for rule in rules)
        else:
            lines.append(f"No rule lets you ask for {door.label}.")
    return note(*dict.fromkeys(lines))


def _recipient_field(setting: Setting, values: Values) -> list[Block]:
    catalog = setting.catalog
    match values.get("who"):
        case crowd_fields.SEVERAL:
            return crowd_fields.draw(values, setting.actor.id)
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
        *times_form.draw(presets, values, today_at(setting.now, doors), zone_hint(doors)),
        checkboxes("options", "Options", options, values.get("options", ())),
    ]


def _times_with_an_end(setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values) -> list[Block]:
    ending = {name: label for name, label in presets.items() if name != times_form.PERMANENT}
    return times_form.draw(ending, values, today_at(setting.now, doors), zone_hint(doors))


def _period_fields(setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values) -> list[Block]:
    """All that a membership has."""
    return times_form.draw(presets, values, today_at(setting.now, doors), zone_hint(doors), repeats=False)


def _terms_values(level: Level, remote: bool) -> Values:
    return {"level": level.name, "options": ["remote"] if remote else []}


def zone_hint(doors: Sequence[Door]) -> str:
    return f"Times are in {wording.zone_of(doors) or 'the local time at the door'}."
