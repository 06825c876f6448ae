"""Posting and updating the messages that the store says are owed, each exactly once."""

import hashlib
import json
import logging
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any

from bot.access.people import Person, Status
from bot.slack.api import BAD_TOKEN, NO_SUCH_USER, Slack, SlackDown, SlackError, SlackRefused
from bot.slack.views import cards, replies, screens
from bot.slack.views.blocks import Drawing, paragraphs, say
from bot.slack.views.paging import Address
from bot.store.messages import ADMINS, CHANNEL, Message, Notice, Topic
from bot.store.work import Job
from bot.workflow import permissions
from bot.workflow.office import Office
from bot.workflow.outbox import alert, clear_alert, is_alerted, post
from bot.workflow.refusals import Refused
from bot.workflow.worker import Postponed, backoff

log = logging.getLogger(__name__)

CHANNEL_FAULTS = {
    "channel_not_found": "The bot cannot find the channel. Check ACCESS_CHANNEL, and invite the bot to it.",
    "not_in_channel": "The bot is not in the channel. Invite it there.",
    "is_archived": "The channel is archived. Unarchive it, or set ACCESS_CHANNEL to another.",
    "restricted_action": "The channel's settings do not let the bot post. Allow it to.",
}
_NOBODY_THERE = {*NO_SUCH_USER, "user_disabled", "cannot_dm_bot"}
_MESSAGE_GONE = {"message_not_found", "cant_update_message", "edit_window_closed", "channel_not_found"}
_CLOCK_SKEW = timedelta(minutes=5)
# After this many tries, a message that gets no answer may be at fault itself.
_SUSPECT_AFTER = 5


@dataclass
class Delivery:
    office: Office
    slack: Slack
    channel: str
    _dm_channels: dict[str, str] = field(default_factory=dict)

    def __call__(self, job: Job) -> None:
        message = self.office.store.messages.find(int(job.key))
        if message is None:
            return
        if message.target == ADMINS:
            self._copy_to_admins(message, job)
            return
        try:
            self._deliver(message)
        except SlackDown as down:
            log.warning("Slack is unavailable: %s", down)
            raise self._wait_for_slack(job, down) from down
        except SlackRefused as refused:
            log.warning("Slack refused a %s message: %s", message.topic, refused.code)
            self._bear_refusal(message, job, refused.code)

    def _wait_for_slack(self, job: Job, down: SlackDown) -> Postponed:
        """The whole lane waits, so that messages arrive in the order in which things happened.

        A message that keeps failing while Slack answers other calls steps aside instead.
        """
        if down.wait is None and job.attempts >= _SUSPECT_AFTER and self._slack_answers():
            return Postponed(job=self.office.now() + backoff(job.attempts))
        return Postponed(lane=self.office.now() + (down.wait or backoff(job.attempts, timedelta(minutes=1))))

    def _slack_answers(self) -> bool:
        try:
            self.slack.call("auth.test")
        except SlackError:
            return False
        return True

    def _bear_refusal(self, message: Message, job: Job, code: str) -> None:
        later = self.office.now() + backoff(job.attempts)
        if code in BAD_TOKEN:
            raise Postponed(lane=later)
        if message.target == CHANNEL:
            self._work_around_channel(message, CHANNEL_FAULTS.get(code, f"Slack refuses the bot's posts ({code})."))
        elif code in _NOBODY_THERE:
            self.office.store.messages.remove(message)
            return
        self._dm_channels.pop(message.target, None)
        raise Postponed(job=later)

    def _deliver(self, message: Message) -> None:
        store = self.office.store
        reader = store.people.find(message.target)
        if reader and reader.status is Status.DEACTIVATED:
            store.messages.remove(message)
        elif message.topic is Topic.HOME:
            self.slack.call("views.publish", user_id=message.target, view=self._home(store.people[message.target]))
        else:
            self._show(message, reader)

    def _show(self, message: Message, reader: Person | None) -> None:
        store = self.office.store
        if message.tried_at and not message.ts:
            message = self._find_lost_post(message)
        with store.snapshot():
            content = self._draw(message, reader).message()
        drawn = hashlib.sha256(json.dumps(content).encode()).hexdigest()
        if message.drawn == drawn:
            return
        if message.drawn:
            # If the reply to an update is lost, Slack may be showing either version.
            message = store.messages.update(message, drawn=None)
        # A notice is never updated, so having been posted is enough.
        showing = message.ts is not None and (message.notice is not None or self._update(message, content))
        if not showing:
            message = self._post(message, content)
        with store.transaction():
            if message.notice:
                store.messages.remove(message)
            else:
                store.messages.update(message, drawn=drawn)
            if message.channel == self.channel:
                self._note_channel_works()

    def _note_channel_works(self) -> None:
        """An update proves less than a post: some channels allow the one and not the other."""
        if is_alerted(self.office, CHANNEL) and not self.office.store.messages.any_unposted(CHANNEL):
            clear_alert(self.office, CHANNEL)

    def _draw(self, message: Message, reader: Person | None) -> Drawing:
        if message.notice:
            return replies.notice(message.notice)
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
        in_doubt_since = message.tried_at if message.ts is None else None
        attempt = messages.update(message, tried_at=in_doubt_since or self.office.now(), channel=channel, ts=None)
        mark = {"event_type": "access_message", "event_payload": {"token": message.token}}
        try:
            posted = self.slack.call(
                "chat.postMessage", channel=channel, metadata=mark, unfurl_links=False, unfurl_media=False, **content
            )
        except SlackError as error:
            if not isinstance(error, SlackDown) or error.wait is not None:
                # Nothing was posted, and an earlier post may come back into reach.
                messages.update(message)
            raise
        return replace(attempt, channel=posted["channel"], ts=posted["ts"])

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
            if refused.code in BAD_TOKEN:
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
                unreached = (one for one in permissions.deciders(office, request) if one not in reached)
                post(office, unreached, Topic.REQUEST, request.id)
