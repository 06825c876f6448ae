"""Filling in the request form, from a typed line or from an earlier request."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from bot.access.doors import Door
from bot.access.people import Holder, Means, Principal
from bot.access.requests import MOST_DOORS, Ask, Recipient, When
from bot.access.schedule import wall_clock
from bot.access.terms import Level
from bot.access.ticket import Ticket
from bot.language import wording
from bot.language.grammar.crowds import Several
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, Mention
from bot.slack.views import crowd_fields, times_form
from bot.slack.views.request_form import RECIPIENTS

_MINUTE = timedelta(minutes=1)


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
    whom = "" if line.who == ME else f", for {RECIPIENTS[_recipient(line)].replace('A ', 'a ')}"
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
