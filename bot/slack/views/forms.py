"""The forms that decide, revise or end access. Each is drawn from what has been entered, and its subject is an id."""

from datetime import datetime

from bot.access.schedule import ALL_DAY
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import effects, progress, wording
from bot.language.refusals import left_alone
from bot.slack.views import terms_fields, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs
from bot.slack.views.inputs import Values, checkboxes, field, option, reason_field, select
from bot.workflow.models import Deciding, Receipt, Revising, Setting

_NO_BREAK = "This moves the end, nights included. For the same hours on another day, file a new request."
_KEEP_TIMES = {times_form.UNCHANGED: "Keep the times", **times_form.PRESETS}
_KEEP_PERIOD = {times_form.UNCHANGED: "Keep the times", **times_form.PERIODS}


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
        terms_fields.today_at(setting.now, doors),
    )
    levels = {level.name: level.label for level in Level if Level.GUEST <= level <= ask.level}
    times = times_form.samples(today)
    presets = {
        name: label for name, label in _KEEP_TIMES.items() if name not in times or times[name] in deciding.possible
    }
    if doors[0].group:
        blocks += terms_fields.period(
            setting, doors, {one: presets[one] for one in presets if one in _KEEP_PERIOD}, values
        )
    else:
        blocks += [select("level", "Level", levels, values.get("level", ask.level.name))] if len(levels) > 1 else []
        blocks += times_form.draw(presets, values, today, terms_fields.zone_hint(doors))
    if ask.remote:
        blocks.append(checkboxes("options", "Options", {"remote": "Remote unlock"}, values.get("options", ())))
    return modal("Adjust request", blocks, submit="Approve", callback=Action.ADJUST, subject=request.id)


def deny_form(ticket: Ticket) -> Block:
    blocks = [_request_heading(ticket), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY, subject=ticket.request.id)


def extend_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    today = terms_fields.today_at(setting.now, access.doors)
    blocks = [
        _access_heading(access, setting.now),
        *paragraphs(values.get("problem", "")),
        *times_form.draw(times_form.EXTENSIONS, values, today, terms_fields.zone_hint(access.doors)),
        *note(_NO_BREAK if access.terms.schedule.hours == ALL_DAY and not access.doors[0].group else ""),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND, subject=subject)


def change_form(setting: Setting, access: Revising, subject: str, values: Values) -> Block:
    values = values or _terms_values(access.terms.level, access.terms.remote)
    fields = terms_fields.with_an_end if access.holder.principal.is_secret else terms_fields.draw
    fields, presets = (terms_fields.period, _KEEP_PERIOD) if access.doors[0].group else (fields, _KEEP_TIMES)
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


def _request_heading(ticket: Ticket) -> Block:
    return heading(f"Request {ticket.request.id}, for {ticket.holder.name}", progress.asked(ticket))


def _access_heading(access: Revising, now: datetime) -> Block:
    door, ticket = access.doors[0], access.ticket
    title = f"{door.label}: {wording.full_name(access.holder)}"
    if ticket:
        title = f"Request {ticket.request.id}: {progress.subject_line(ticket)}"
    return heading(title, wording.terms(access.terms, door.zone, now, means=access.holder.principal.means))


def _terms_values(level: Level, remote: bool) -> Values:
    return {"level": level.name, "options": ["remote"] if remote else []}
