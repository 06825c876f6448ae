"""Posting and updating the messages that the store says are owed, each exactly once."""

import hashlib
import json
import logging
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any

from bot.access.people import Person, Status
from bot.slack.api import BAD_TOKEN, Slack, SlackDown, SlackRefused
from bot.slack.views import cards, screens
from bot.slack.views.blocks import Drawing, paragraphs, say
from bot.slack.views.paging import Address
from bot.store.messages import ADMINS, CHANNEL, Message, Notice, Topic
from bot.store.work import Job
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.outbox import alert, clear_alert, post
from bot.workflow.refusals import Refused
from bot.workflow.worker import Postponed, backoff

log = logging.getLogger(__name__)

CHANNEL_FAULTS = {
    "channel_not_found": "The bot cannot find the channel. Check ACCESS_CHANNEL, and invite the bot to it.",
    "not_in_channel": "The bot is not in the channel. Invite it there.",
    "is_archived": "The channel is archived. Unarchive it, or set ACCESS_CHANNEL to another.",
    "restricted_action": "The channel's settings do not let the bot post. Allow it to.",
}
_NOBODY_THERE = {"user_not_found", "user_not_visible", "user_disabled", "cannot_dm_bot"}
_MESSAGE_GONE = {"message_not_found", "cant_update_message", "edit_window_closed", "channel_not_found"}
_MAY_HAVE_POSTED = {"internal_error", "fatal_error", "service_unavailable", "request_timeout"}
_CLOCK_SKEW = timedelta(minutes=5)


@dataclass
class Delivery:
    office: Office
    slack: Slack
    channel: str
    _dm_channels: dict[str, str] = field(default_factory=dict)

    def __call__(self, job: Job) -> None:
        message, now = self.office.store.messages.find(int(job.key)), self.office.now
        if message is None:
            return None
        if message.target == ADMINS:
            return self._copy_to_admins(message, job)
        try:
            self._deliver(message)
        except SlackDown as down:
            # The whole lane waits, so that messages still arrive in the order in which things happened.
            log.warning("Slack is unavailable: %s", down)
            raise Postponed(lane=now() + (down.wait or backoff(job.attempts, timedelta(minutes=1)))) from down
        except SlackRefused as refused:
            log.warning("Slack refused a %s message: %s", message.topic, refused.code)
            if refused.code in _NOBODY_THERE:
                return self.office.store.messages.remove(message)
            if message.target == CHANNEL and refused.code in CHANNEL_FAULTS:
                self._work_around_channel(message, CHANNEL_FAULTS[refused.code])
            later = now() + backoff(job.attempts)
            raise (Postponed(lane=later) if refused.code in BAD_TOKEN else Postponed(job=later)) from refused

    def _deliver(self, message: Message) -> None:
        store = self.office.store
        reader = store.people.find(message.target)
        if reader and reader.status is Status.DEACTIVATED:
            return store.messages.remove(message)
        if message.topic is Topic.HOME:
            self.slack.call("views.publish", user_id=message.target, view=self._home(store.people[message.target]))
            return None
        if message.tried_at and not message.ts:
            message = self._find_lost_post(message)
        with store.snapshot():
            content = self._draw(message, reader).message()
        drawn = hashlib.sha256(json.dumps(content).encode()).hexdigest()
        if message.ts is None or (message.drawn != drawn and not message.notice and not self._update(message, content)):
            message = self._post(message, content)
        with store.transaction():
            if message.notice:
                store.messages.remove(message)
            elif message.drawn != drawn:
                store.messages.update(message, drawn=drawn)
            if message.target == CHANNEL:
                clear_alert(self.office, CHANNEL)
        return None

    def _draw(self, message: Message, reader: Person | None) -> Drawing:
        if message.notice:
            return cards.notice(message.notice)
        if message.topic is Topic.REQUEST:
            return cards.request_card(self.office, self.office.request(int(message.subject)))
        assert reader, "lists are only sent to people"
        try:
            return screens.draw(self.office, reader, Address(message.topic, (message.subject,)))
        except Refused as refused:
            return say(str(refused))

    def _home(self, reader: Person) -> dict[str, Any]:
        try:
            with self.office.store.snapshot():
                return screens.home(self.office, reader)
        except Refused as refused:
            return {"type": "home", "blocks": paragraphs(str(refused))}

    def _update(self, message: Message, content: dict[str, Any]) -> bool:
        """False if the message is no longer there."""
        try:
            self.slack.call("chat.update", channel=message.channel, ts=message.ts, **content)
        except SlackRefused as refused:
            moved = message.target == CHANNEL and message.channel != self.channel and refused.code in CHANNEL_FAULTS
            if refused.code in _MESSAGE_GONE or moved:
                return False
            raise
        return True

    def _post(self, message: Message, content: dict[str, Any]) -> Message:
        """Slack has no idempotency key, so the attempt is stored first and the post carries a mark."""
        messages = self.office.store.messages
        channel = self.channel if message.target == CHANNEL else self._dm_channel(message.target)
        message = messages.update(message, tried_at=self.office.now(), channel=channel, ts=None, drawn=None)
        mark = {"event_type": "access_message", "event_payload": {"token": message.token}}
        try:
            posted = self.slack.call(
                "chat.postMessage", channel=channel, metadata=mark, unfurl_links=False, unfurl_media=False, **content
            )
        except SlackRefused as refused:
            if refused.code not in _MAY_HAVE_POSTED:
                messages.update(message, tried_at=None)
            raise
        return replace(message, channel=posted["channel"], ts=posted["ts"])

    def _find_lost_post(self, message: Message) -> Message:
        assert message.tried_at
        oldest = f"{(message.tried_at - _CLOCK_SKEW).timestamp():.6f}"
        history = self.slack.pages(
            "conversations.history",
            "messages",
            channel=message.channel,
            oldest=oldest,
            limit=200,
            include_all_metadata="true",
        )
        try:
            for posted in history:
                if (posted.get("metadata") or {}).get("event_payload") == {"token": message.token}:
                    return self.office.store.messages.update(message, ts=posted["ts"])
        except SlackRefused as refused:
            # With no way to look, a message twice is better than none.
            if refused.code not in ("missing_scope", *CHANNEL_FAULTS):
                raise
        return message

    def _dm_channel(self, person_id: str) -> str:
        if person_id not in self._dm_channels:
            self._dm_channels[person_id] = self.slack.call("conversations.open", users=person_id)["channel"]["id"]
        return self._dm_channels[person_id]

    def _copy_to_admins(self, message: Message, job: Job) -> None:
        with self.office.store.transaction():
            admins = permissions.members_of(self.office, self.office.admins)
            if not admins:  # Slack's people have not been read yet, or ACCESS_ADMINS names nobody.
                raise Postponed(job=self.office.now() + backoff(job.attempts))
            post(self.office, admins, message.topic, message.subject, message.notice)
            self.office.store.messages.remove(message)

    def _work_around_channel(self, message: Message, fault: str) -> None:
        office = self.office
        with office.store.transaction():
            meanwhile = "Until then, approvers get requests here, as direct messages."
            alert(office, CHANNEL, Notice("The bot cannot use the approval channel", (fault, meanwhile)))
            request = office.request(int(message.subject)) if message.topic is Topic.REQUEST else None
            if request and request.is_open:
                reached = {copy.target for copy in office.store.messages.about(Topic.REQUEST, message.subject)}
                post(
                    office,
                    (one for one in permissions.deciders(office, request) if one not in reached),
                    Topic.REQUEST,
                    request.id,
                )
