"""One thing that a person did in Slack, and the ways to answer them privately."""

import logging
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from bot.access.doors import Door
from bot.access.gate.changes import Change
from bot.access.people import Person, Principal
from bot.access.previews import Form
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.roles import address_of, require_insider
from bot.language.grammar.subjects import Who
from bot.language.mistakes import Mistake
from bot.language.phrases import Unclear
from bot.language.refusals import said
from bot.slack.api import BAD_CONTENT, Slack, SlackError, SlackRefused
from bot.slack.corrections import Answer, Corrections
from bot.slack.directory import Directory
from bot.slack.listeners.forms import FORMS
from bot.slack.views import replies
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing
from bot.slack.views.inputs import Values
from bot.slack.views.paging import page_size
from bot.slack.views.previews import form_offer
from bot.slack.views.screens import listing
from bot.workflow.models import Address, Receipt
from bot.workflow.ports import Desk, Screens

log = logging.getLogger(__name__)

SORRY = "Something went wrong, and that was not completed. Try again, and tell an admin if it keeps happening."
# Marks a message as an answer, which a click may replace. The others are drawn from the store.
_ANSWER = "answer"


def _send(drawing: Drawing, send: Callable[[dict[str, Any]], object]) -> None:
    first, *rest = drawing.blocks
    marked = replace(drawing, blocks=[first | {"block_id": _ANSWER}, *rest])
    try:
        send(marked.message())
    except SlackRefused as refused:
        if refused.code not in BAD_CONTENT:
            raise
        send(marked.fallback())


@dataclass
class Turn:
    desk: Desk
    screens: Screens
    directory: Directory
    slack: Slack
    corrections: Corrections
    body: Mapping[str, Any]
    _person: Person | None = None

    @property
    def person(self) -> Person:
        # Not a cached_property: in Python 3.11 that holds one lock for all instances, here across a call to Slack.
        self._person = self._person or self.directory.person(self._user_id)
        return self._person

    @property
    def _user_id(self) -> str:
        event = self.body.get("event")
        return str(event["user"] if event else self.body.get("user_id") or self.body["user"]["id"])

    @property
    def actor(self) -> Person:
        """The person, if they may use the bot at all."""
        require_insider(self.person)
        return self.person

    @property
    def surface(self) -> str:
        """Where it happened: “modal”, “home”, “answer” (a private one), or “message” (one that the bot keeps drawn)."""
        if view := self.body.get("view"):
            return str(view["type"])
        marked = any(block.get("block_id") == _ANSWER for block in self.body.get("message", {}).get("blocks", ()))
        return "answer" if marked or self.body.get("container", {}).get("is_ephemeral") else "message"

    @property
    def channel(self) -> str:
        """The conversation with the bot, if this is a message in one."""
        return str(self.body.get("event", {}).get("channel", ""))

    def resolve(self, who: Who | Person, at: Collection[Door] = ()) -> Person | Principal:
        """A linked person's Slack address means the linked one, unless it has a record to change `at` these doors."""
        if isinstance(who, Principal):
            return self.screens.address_meant(who, at)
        if isinstance(who, Person):
            return who
        return self.directory.person(who.id) if who.id else self.actor

    def principal(self, who: Who | Person, at: Collection[Door] = ()) -> Principal:
        found = self.resolve(who, at)
        return found if isinstance(found, Principal) else address_of(found)

    def screen(self, name: str, *arguments: object) -> Drawing:
        return self.page(Address(name, tuple(map(str, arguments))))

    def page(self, address: Address) -> Drawing:
        return listing(self.screens.page(self.actor, address, page_size(address)))

    def about_door(self, door: Door, question: Hashable, draw: Callable[["Turn"], Drawing]) -> Drawing:
        """Answer at once. If the door's reading is old, it is read next, and the answer corrected if need be."""
        shown, afresh = draw(self), replace(self, _person=None)
        answer = Answer(door.id, self.screens.now(), shown, lambda: draw(afresh), self._follow_up)
        self.desk.ask_about(door, lambda: self.corrections.watch((self.actor.id, door.id, question), answer))
        return shown

    def _follow_up(self, drawing: Drawing) -> None:
        if self.body.get("response_url"):
            self.show(drawing)
        else:
            self.reply(drawing, self.channel or self.actor.id)

    def carry_out(self, change: Change, once: str = "") -> Receipt:
        """Slack sends an event again if its acknowledgement is late, so each is carried out once."""
        return self.desk.carry_out(change, once or self.body.get("event_id", ""))

    def open_form(self, action: Action, subject: object = "", values: Values | None = None) -> Drawing | None:
        """Where no form can open, this returns a button that opens it."""
        values = values or {}
        view = FORMS[action](self.screens, self.actor, str(subject), values)
        if "trigger_id" in self.body:
            self.open(view)
            return None
        token = self.desk.keep_form(self.actor, Form(action, str(subject), dict(values), self.channel))
        return form_offer(view, token, lacks_reason=bool(values.get("understood")))

    def open(self, view: Block) -> None:
        try:
            if self.surface == "modal":
                self.slack.call("views.update", view_id=self.body["view"]["id"], view=view)
            else:
                self.slack.call("views.open", trigger_id=self.body["trigger_id"], view=view)
        except SlackError as error:
            log.warning("A modal did not open: %s", error)
            raise Mistake("Slack did not open the form. Try again.") from error

    def show(self, drawing: Drawing, *, in_place: bool = False) -> None:
        """Answer a click, which cannot be done in its acknowledgement. What it did stands either way."""
        try:
            if response_url := self.body.get("response_url"):
                replacing = in_place and self.surface == "answer"
                kind = {} if replacing else {"response_type": "ephemeral"}
                how = kind | {"replace_original": replacing}
                _send(drawing, lambda content: self.slack.respond(response_url, content | how))
            else:
                self.open(drawing.as_modal())
        except (SlackError, Mistake) as error:
            log.warning("A private answer was not delivered: %s", error)

    def reply(self, drawing: Drawing, channel: str) -> None:
        """Answer in a conversation with the bot."""
        where = {"channel": channel, "thread_ts": self.body.get("event", {}).get("thread_ts")}
        post = partial(self.slack.call, "chat.postMessage", unfurl_links=False, unfurl_media=False, **where)
        _send(drawing, lambda content: post(**content))

    def refusal(self, error: Exception, attempt: str, *next_steps: Button) -> Drawing:
        return replies.refusal(self.explain_failure(error, attempt), error, *next_steps)

    def explain_failure(self, error: Exception, attempt: str) -> str:
        """What to tell the person. A forbidden attempt is audited, and an unexpected error logged."""
        if isinstance(error, Unclear):
            return str(error)
        if not isinstance(error, Refused):
            log.error("%s failed", attempt.split()[0], exc_info=error)
            return SORRY
        answer = said(error)
        if error.why is Cannot.GROUP_NOT_FOLLOWED and error.door and error.door.group:
            self.desk.follow_group(error.door.group)
        if isinstance(error.why, Forbidden):
            try:
                self.desk.note_refusal(self.person, attempt[:200], answer)
            except Exception:
                log.exception("A refusal could not be recorded")
        return answer
