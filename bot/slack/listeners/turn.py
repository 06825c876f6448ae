"""One thing that a person did in Slack, and the ways to answer them privately."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bot.access.people import Person, Principal
from bot.access.refusals import Forbidden, Refused
from bot.access.roles import address_of, require_insider
from bot.language.grammar.subjects import Who
from bot.language.phrases import Unclear
from bot.language.refusals import Mistake, said
from bot.slack.api import Slack, SlackError
from bot.slack.directory import Directory
from bot.slack.listeners.forms import FORMS
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Drawing
from bot.slack.views.inputs import Values
from bot.slack.views.paging import PAGE
from bot.slack.views.screens import listing
from bot.workflow.models import Address
from bot.workflow.ports import Desk, Screens

log = logging.getLogger(__name__)

SORRY = "Something went wrong, and that was not completed. Try again, and tell an admin if it keeps happening."


@dataclass
class Turn:
    desk: Desk
    screens: Screens
    directory: Directory
    slack: Slack
    body: Mapping[str, Any]
    _person: Person | None = None

    @property
    def person(self) -> Person:
        # Not a cached_property: in Python 3.11 that holds one lock for all instances, here across a call to Slack.
        self._person = self._person or self.directory.person(self.body.get("user_id") or self.body["user"]["id"])
        return self._person

    @property
    def actor(self) -> Person:
        """The person, if they may use the bot at all."""
        require_insider(self.person)
        return self.person

    @property
    def surface(self) -> str:
        """Where it happened: “modal”, “home”, “ephemeral” or “message”."""
        if view := self.body.get("view"):
            return str(view["type"])
        return "ephemeral" if self.body.get("container", {}).get("is_ephemeral") else "message"

    def resolve(self, who: Who) -> Person | Principal:
        if isinstance(who, Principal):
            return who
        return self.directory.person(who.id) if who.id else self.actor

    def principal(self, who: Who) -> Principal:
        found = self.resolve(who)
        return found if isinstance(found, Principal) else address_of(found)

    def screen(self, name: str, *arguments: object) -> Drawing:
        return self.page(Address(name, tuple(map(str, arguments))))

    def page(self, address: Address) -> Drawing:
        return listing(self.screens.page(self.actor, address, PAGE))

    def open_form(self, action: Action, subject: object = "", values: Values | None = None) -> None:
        self.open(FORMS[action](self.screens, self.actor, str(subject), values or {}))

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
                replace = in_place and self.surface == "ephemeral"
                self.slack.respond(
                    response_url, drawing.message() | {"response_type": "ephemeral", "replace_original": replace}
                )
            else:
                self.open(drawing.as_modal())
        except (SlackError, Mistake) as error:
            log.warning("A private answer was not delivered: %s", error)

    def explain_failure(self, error: Exception, attempt: str) -> str:
        """What to tell the person. A forbidden attempt is audited, and an unexpected error logged."""
        if isinstance(error, Unclear):
            return str(error)
        if not isinstance(error, Refused):
            log.error("%s failed", attempt.split()[0], exc_info=error)
            return SORRY
        answer = said(error)
        if isinstance(error.why, Forbidden):
            try:
                self.desk.note_refusal(self.person, attempt[:200], answer)
            except Exception:
                log.exception("A refusal could not be recorded")
        return answer
