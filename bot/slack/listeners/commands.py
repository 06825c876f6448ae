"""Carrying out a typed line. Only the documented form is done at once: any other is shown first."""

from datetime import datetime
from typing import assert_never

from bot.access.batches import Wish
from bot.access.gate import changes
from bot.access.people import Means, Principal
from bot.access.previews import Form
from bot.access.refusals import Refused
from bot.access.requests import Ask
from bot.access.roles import require_insider, require_requester
from bot.access.secret import new_secret
from bot.access.slots import slot_key
from bot.language.grammar import commands as c
from bot.language.grammar.crowds import Several
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.words import as_typed
from bot.slack.listeners import away, batches, crowds, groups, own_requests, people, revoking
from bot.slack.listeners.turn import Turn
from bot.slack.manifest import COMMAND
from bot.slack.views import help, previews, replies, request_form, request_prefill
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, say


def answer_command(turn: Turn, text: str) -> Drawing | None:
    try:
        require_insider(turn.person)
        command = c.parse(turn.directory.usergroups.linked(text), turn.screens.catalog(), turn.screens.now())
        batch = batches.number_in(turn, command)
        return batches.answer(turn, batch, command) if batch else _run(turn, command)
    except Exception as error:
        return turn.refusal(error, f"{COMMAND} {as_typed(text)}")


def why(
    turn: Turn, principal: Principal, door_id: int, at: datetime | None = None, until: datetime | None = None
) -> Drawing:
    def draw(turn: Turn) -> Drawing:
        inquiry = turn.screens.why(turn.actor, principal, door_id, at, until)
        return replies.explanation(inquiry, f"{until.timestamp():.0f}" if until else "")

    door, last = turn.screens.catalog().doors.get(door_id), until or at
    if door is None or (last and last < turn.screens.now()):  # No new reading changes the past.
        return draw(turn)
    return turn.about_door(door, (principal, at, until), draw)


def _run(turn: Turn, command: c.Command) -> Drawing | None:
    match command:
        case RequestLine():
            return _request(turn, command)
        case c.Why(who, door, at, until):
            principal = turn.principal(who)
            return why(turn, principal, door.id, at, until) if door else turn.screen("why", principal.key)
        case c.List(who):
            return turn.screen("list", turn.principal(who).key)
        case c.WhoIsOn(door, kind, text):
            asked = (door.id, kind, text)
            return turn.about_door(door, asked, lambda turn: turn.screen("who", *asked))
        case c.Pending():
            return turn.screen("pending")
        case c.Expiring(within):
            return turn.screen("expiring", int(within.total_seconds()))
        case c.Extend():
            return own_requests.extend(turn, command)
        case c.Change(target):
            if isinstance(target, int):
                return turn.open_form(Action.CHANGE, target)
            return turn.open_form(Action.CHANGE_RECORD, slot_key(target[1].id, turn.principal(target[0], [target[1]])))
        case c.Cancel():
            return own_requests.cancel(turn, command)
        case c.Revoke():
            return revoking.revoke(turn, command)
        case c.History(who, door):
            whose = turn.resolve(who) if who else Principal("")
            return turn.screen(
                "history", whose.key if isinstance(whose, Principal) else whose.id, door.id if door else ""
            )
        case c.Log(whom, door, period):
            visitor = whom.name if isinstance(whom, c.Visitor) else ""
            key = turn.principal(whom).key if whom and not isinstance(whom, c.Visitor) else ""
            return turn.screen("log", key, visitor, door.id if door else "", *(period or ("", "")))
        case c.Review(door, exact):
            setting = turn.screens.setting(turn.actor)
            setting.policy.require_overseer(setting.actor, door)
            return (
                turn.screen("review", turn.desk.start_review(turn.actor, door))
                if exact
                else previews.review_offer(door)
            )
        case c.Offboard(who, reason):
            return turn.open_form(Action.OFFBOARD, people.key_of(turn.resolve(who)), {"reason": reason})
        case c.Groups(who):
            return turn.screen("groups", turn.principal(who).key if who else "")
        case c.ShowGroup(group):
            return groups.show(turn, group.id)
        case c.CreateGroup(name):
            return groups.create_or_ask(turn, name)
        case c.LinkAddress(who, address):
            return turn.open_form(Action.LINK_ADDRESS, people.link_subject(turn.resolve(who), address))
        case c.Away():
            return away.away(turn, command)
        case c.Back():
            return away.back(turn)
        case c.Help(topic):
            if topic:
                return help.syntax(topic)
            return help.examples(turn.screens.setting(turn.actor), turn.screens.example_door(turn.actor))
        case _:
            assert_never(command)


def _request(turn: Turn, line: RequestLine) -> Drawing | None:
    form = Form(Action.NEW_REQUEST, "", request_prefill.prefill(line, turn.screens.now()), turn.channel)
    if not line.complete:
        return turn.open_form(Action.NEW_REQUEST, values=form.values) or (say(line.problem) if line.problem else None)
    require_requester(turn.actor)
    asks = tuple(Ask((door_id,), line.level, line.remote, when) for door_id, when in line.whens.items())
    if isinstance(line.who, Several):
        return crowds.ask_for_several(
            turn, line.who, asks, line.reason, form, at_once=line.exact, emergency=line.emergency
        )
    principal = turn.principal(line.who) if line.means is Means.APP else new_secret(line.means)
    change = changes.File(turn.actor, principal, asks, line.reason, line.emergency, line.visitor)
    return file_or_preview(turn, change, form, at_once=line.exact)


def file_or_preview(turn: Turn, change: changes.File | Wish, form: Form, *, at_once: bool) -> Drawing:
    try:
        if isinstance(change, Wish):
            return crowds.file(turn, change) if at_once else crowds.preview(turn, change, form)
        if at_once:
            return replies.receipt(turn.carry_out(change))
        return previews.preview([turn.desk.preview(change, form)])
    except Refused as refused:
        edit = Button("Edit", Action.EDIT, turn.desk.keep_form(turn.actor, form))
        doors = ", ".join(door.label for door in request_form.chosen_doors(turn.screens.catalog(), form.values))
        return turn.refusal(refused, f"{COMMAND} request {doors}", edit)
