"""Posting and updating the messages that the store says are owed, each exactly once."""

import hashlib
import json
import logging
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any, NoReturn

from bot.access.messages import ADMINS, CHANNEL, Message, Notice, Topic
from bot.access.people import Person, Status
from bot.access.refusals import Refused
from bot.access.roles import require_insider
from bot.language.refusals import said
from bot.slack.api import BAD_CONTENT, BAD_TOKEN, NO_SUCH_USER, Slack, SlackDown, SlackError, SlackRefused
from bot.slack.throttle import Throttle, Throttled
from bot.slack.views import batches, cards, invitations, replies, screens
from bot.slack.views.blocks import Drawing, paragraphs, say
from bot.slack.views.paging import page_size
from bot.workflow.models import Address
from bot.workflow.ports import Invitations, Mailroom, Roster, Screens
from bot.workflow.retrying import Postponed, backoff

log = logging.getLogger(__name__)

CHANNEL_FAULTS = {
    "channel_not_found": "The bot cannot find the channel. Check ACCESS_CHANNEL, and invite the bot to it.",
    "not_in_channel": "The bot is not in the channel. Invite it there.",
    "is_archived": "The channel is archived. Unarchive it, or set ACCESS_CHANNEL to another.",
    "restricted_action": "The channel's settings do not let the bot post. Allow it to.",
}
# What `chat.update` answers where a post would get the other code.
_SAME_FAULT = {"is_inactive": "is_archived"}
_NOBODY_THERE = {*NO_SUCH_USER, "user_disabled", "cannot_dm_bot"}
_MESSAGE_GONE = {"message_not_found", "cant_update_message", "edit_window_closed", "channel_not_found"}
_CLOCK_SKEW = timedelta(minutes=5)
# After this many tries, a message that gets no answer may be at fault itself.
_SUSPECT_AFTER = 5
# After this many, its failure is left to the worker, which raises the alarm.
_HOPELESS_AFTER = 12


@dataclass
class Delivery:
    mail: Mailroom
    screens: Screens
    roster: Roster
    slack: Slack
    channel: str
    invitations: Invitations
    _dm_channels: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._throttle = Throttle(self.slack, self.screens.now)

    def __call__(self, message_id: int, attempts: int) -> None:
        message = self.mail.find(message_id)
        if message is None:
            return
        if message.target == ADMINS:
            if not self.mail.copy_to_admins(message):
                raise Postponed(job=self.screens.now() + backoff(attempts))
            return
        try:
            self._deliver(message, attempts)
        except Throttled as throttled:
            if _keeps_its_place(message):
                self._throttle.hold(message.target, throttled.until)
            raise Postponed(job=throttled.until) from throttled
        except SlackDown as down:
            log.warning("Slack is unavailable: %s", down)
            self._wait_for_slack(message, attempts, down)
        except SlackRefused as refused:
            log.warning("Slack refused a %s message: %s", message.topic, refused.code)
            self._bear_refusal(message, attempts, refused)

    def _wait_for_slack(self, message: Message, attempts: int, down: SlackDown) -> NoReturn:
        """The whole lane waits, so that messages arrive in the order in which things happened.

        While Slack answers other calls, a redrawing steps aside instead, and so does a post that keeps failing.
        """
        if (attempts >= _SUSPECT_AFTER or not _keeps_its_place(message)) and self._slack_answers():
            self._step_aside(attempts, down)
        raise Postponed(lane=self.screens.now() + backoff(attempts, timedelta(minutes=1))) from down

    def _step_aside(self, attempts: int, error: SlackError) -> NoReturn:
        if attempts >= _HOPELESS_AFTER:
            raise error
        raise Postponed(job=self.screens.now() + backoff(attempts)) from error

    def _slack_answers(self) -> bool:
        try:
            self.slack.call("auth.test")
        except SlackError:
            return False
        return True

    def _bear_refusal(self, message: Message, attempts: int, refused: SlackRefused) -> None:
        code, later = _SAME_FAULT.get(refused.code, refused.code), self.screens.now() + backoff(attempts)
        if code in BAD_TOKEN:
            raise Postponed(lane=later)
        if message.target == CHANNEL and code not in BAD_CONTENT:
            fault = CHANNEL_FAULTS.get(code, f"Slack refuses the bot's posts ({code}).")
            meanwhile = "Until then, approvers get requests here, as direct messages."
            alarm = Notice("The bot cannot use the approval channel", (fault, meanwhile))
            if rule := self.mail.rule_with_channel(message):
                fault = fault.replace("ACCESS_CHANNEL", "the rule's channel")
                alarm = Notice(f"The bot cannot use the channel of “{rule.name}”", (fault, meanwhile))
            self.mail.work_around_channel(message, code, alarm)
            raise Postponed(job=later)
        if code in _NOBODY_THERE:
            self.mail.drop(message)
            return
        self._dm_channels.pop(message.target, None)
        self._step_aside(attempts, refused)

    def _deliver(self, message: Message, attempts: int) -> None:
        reader = self.roster.find(message.target)
        if reader and reader.status is Status.DEACTIVATED:
            self.mail.drop(message)
        elif message.topic is Topic.INVITATION:
            self._invite(message, attempts)
        elif message.topic is Topic.HOME:
            assert reader, "a Home tab is someone's"
            self._throttle.call("views.publish", user_id=message.target, view=self._home(reader))
        else:
            self._show(message, reader)

    def _invite(self, message: Message, attempts: int) -> None:
        """Not even a hash of what was sent is kept, since a PIN could be found from it."""
        if message.tried_at:
            message = self._find_lost_post(message)
        if not message.ts and (invitation := self.invitations.fetch(message, attempts)):
            self._post(message, invitations.invitation(invitation).message())
        self.mail.drop(message)

    def _show(self, message: Message, reader: Person | None) -> None:
        if _keeps_its_place(message):
            self._throttle.require(message.target)
        if message.tried_at and not message.ts:
            message = self._find_lost_post(message)
        drawing = self._draw(message, reader)
        content = drawing.message()
        drawn = hashlib.sha256(json.dumps(content).encode()).hexdigest()
        if message.drawn == drawn and not self._left_behind(message):
            return
        if message.drawn:
            # If the reply to an update is lost, Slack may be showing either version.
            message = self.mail.save(replace(message, drawn=None))
        try:
            message = self._put_up(message, content)
        except SlackRefused as refused:
            if refused.code not in BAD_CONTENT:
                raise
            log.warning("Slack takes a %s message only in short: %s", message.topic, refused.code)
            message = self._put_up(message, drawing.fallback())
        self.mail.delivered(replace(message, drawn=drawn), to_channel=message.channel == self._channel_for(message))

    def _put_up(self, message: Message, content: dict[str, Any]) -> Message:
        # A notice is never updated, so having been posted is enough.
        showing = message.ts is not None and (message.notice is not None or self._update(message, content))
        return message if showing else self._post(message, content)

    def _left_behind(self, message: Message) -> bool:
        """Whether it was posted in a channel that has been replaced since."""
        return message.target == CHANNEL and message.channel != self._channel_for(message)

    def _channel_for(self, message: Message) -> str:
        rule = self.mail.rule_with_channel(message)
        return (rule and rule.channel) or self.channel

    def _draw(self, message: Message, reader: Person | None) -> Drawing:
        if message.notice:
            return replies.notice(message.notice)
        if message.topic is Topic.REQUEST:
            many = self.screens.batch_card(int(message.subject))
            return batches.card(many) if many else cards.request_card(self.screens.card(int(message.subject)))
        assert reader, "lists are only sent to people"
        try:
            address = Address(message.topic, (message.subject,))
            return screens.listing(self.screens.page(reader, address, page_size(address)))
        except Refused as refused:
            return say(said(refused))

    def _home(self, reader: Person) -> dict[str, Any]:
        try:
            require_insider(reader)
        except Refused as refused:
            return {"type": "home", "blocks": paragraphs(said(refused))}
        parts = screens.home_parts(reader).items()
        pages = {title: self.screens.page(reader, address, screens.ON_HOME) for title, address in parts}
        return screens.home(reader, self.screens.glance(reader), pages)

    def _update(self, message: Message, content: dict[str, Any]) -> bool:
        """False if the message is no longer there."""
        try:
            self._throttle.call("chat.update", channel=message.channel, ts=message.ts, **content)
        except SlackRefused as refused:
            shut = refused.code in (*CHANNEL_FAULTS, *_SAME_FAULT)
            if refused.code in _MESSAGE_GONE or (shut and self._left_behind(message)):
                return False
            raise
        return True

    def _post(self, message: Message, content: dict[str, Any]) -> Message:
        """Slack has no idempotency key, so the attempt is stored first and the post carries a mark."""
        channel = self._channel_for(message) if message.target == CHANNEL else self._dm_channel(message.target)
        self._throttle.require("chat.postMessage")
        in_doubt_since = message.tried_at if message.ts is None else None
        attempt = self.mail.save(
            replace(message, tried_at=in_doubt_since or self.screens.now(), channel=channel, ts=None)
        )
        mark = {"event_type": "access_message", "event_payload": {"token": message.token}}
        try:
            posted = self._throttle.call(
                "chat.postMessage", channel=channel, metadata=mark, unfurl_links=False, unfurl_media=False, **content
            )
        except SlackError as error:
            if not isinstance(error, SlackDown) or error.wait is not None:
                # Nothing was posted, and an earlier post may come back into reach.
                self.mail.save(message)
            raise
        return replace(attempt, channel=posted["channel"], ts=posted["ts"])

    def _find_lost_post(self, message: Message) -> Message:
        assert message.tried_at
        oldest = f"{(min(message.tried_at, self.screens.now()) - _CLOCK_SKEW).timestamp():.6f}"
        history = self.slack.pages(
            "conversations.history",
            "messages",
            channel=message.channel,
            oldest=oldest,
            limit=200,
            include_all_metadata="true",
        )
        try:
            with self._throttle.obeying("conversations.history"):
                for posted in history:
                    if (posted.get("metadata") or {}).get("event_payload") == {"token": message.token}:
                        return self.mail.save(replace(message, ts=posted["ts"]))
        except SlackRefused as refused:
            # With no way to look, a message twice is better than none.
            if refused.code in BAD_TOKEN:
                raise
        return message

    def _dm_channel(self, person_id: str) -> str:
        if person_id not in self._dm_channels:
            opened = self._throttle.call("conversations.open", users=person_id)
            self._dm_channels[person_id] = opened["channel"]["id"]
        return self._dm_channels[person_id]


def _keeps_its_place(message: Message) -> bool:
    """A post must not be overtaken by a later one to the same reader. What is only drawn again has no order."""
    return message.ts is None and message.topic is not Topic.HOME
