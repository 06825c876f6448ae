"""The outbox, as delivery sees it."""

from collections.abc import Collection
from dataclasses import dataclass

from bot.access.messages import CHANNEL, Message, Notice, Topic
from bot.access.policy import Rule
from bot.access.requests import Request
from bot.store.work import Kind
from bot.workflow.alarms import Alarm, subjects
from bot.workflow.office import Office
from bot.workflow.outbox import post
from bot.workflow.who import deciders_of, members_of

_SHUT_CHANNEL = "channel"


@dataclass(frozen=True)
class StoredMail:
    _office: Office

    def resume(self, channel: str) -> None:
        """After a start, what is owed goes out in its order, and open cards find their way to a new channel."""
        office, store = self._office, self._office.store
        with store.transaction():
            store.work.hasten(Kind.MESSAGE, office.now())
            store.work.hasten(Kind.INVITATION, office.now())
            for number in store.requests.cards_of(store.requests.open_ids()):
                for card in store.messages.about(Topic.REQUEST, str(number)):
                    if card.target == CHANNEL and card.channel != (self._own_channel(card) or channel):
                        store.work.put(Kind.MESSAGE, card.id, office.now())

    def find(self, message_id: int) -> Message | None:
        return self._office.store.messages.find(message_id)

    def save(self, message: Message) -> Message:
        return self._office.store.messages.update(message)

    def drop(self, message: Message) -> None:
        self._office.store.messages.remove(message)

    def rule_with_channel(self, message: Message) -> Rule | None:
        """The rule of what this card shows, if that has a channel of its own. All of a batch's rules must agree."""
        office = self._office
        if message.target != CHANNEL or message.topic is not Topic.REQUEST:
            return None
        if not any(rule.channel for rule in office.policy.rules):
            return None
        rules = list(map(office.authority.rule_of, office.store.requests.one_for_each_rule(int(message.subject))))
        channels = {rule and rule.channel for rule in rules}
        return rules[0] if len(channels) == 1 and all(channels) else None

    def delivered(self, message: Message, *, to_channel: bool) -> None:
        office = self._office
        with office.store.transaction():
            if message.notice:
                self.drop(message)
            else:
                self.save(message)
            if to_channel and self._open_requests(message):
                office.store.work.put(Kind.AUDIENCE, message.id, office.now())
            if to_channel:
                self._clear_alarms(self._own_channel(message))

    def copy_to_admins(self, message: Message) -> bool:
        """False if there are none: Slack's people have not been read yet, or ACCESS_ADMINS names nobody."""
        office = self._office
        with office.store.transaction():
            if admins := members_of(office.store, office.admins):
                post(office, admins, message.topic, message.subject, message.notice)
                self.drop(message)
        return bool(admins)

    def work_around_channel(self, message: Message, code: str, alarm: Notice) -> None:
        """Tell the admins, and send an open request to each of its approvers instead."""
        with self._office.store.transaction():
            _alarm_for(self._own_channel(message)).sound(self._office, alarm, [code])
            self.copy_to_deciders(message)

    def copy_to_deciders(self, message: Message, but: Collection[str] = ()) -> None:
        """Send the card of an open request to each of its approvers who has not got it."""
        office, store = self._office, self._office.store
        with store.transaction():
            for request in self._open_requests(message):
                reached = {*but, *(copy.target for copy in store.messages.about(Topic.REQUEST, message.subject))}
                unreached = (one for one in deciders_of(store, office.authority, request) if one not in reached)
                post(office, unreached, Topic.REQUEST, request.card)

    def _own_channel(self, message: Message) -> str:
        """Empty for the approval channel."""
        rule = self.rule_with_channel(message)
        return (rule and rule.channel) or ""

    def _clear_alarms(self, reached: str) -> None:
        """For the channel that was just reached, and for those that no rule uses any more."""
        office = self._office
        in_use = {"", *(rule.channel for rule in office.policy.rules)}
        for channel in (one for one in subjects(office, _SHUT_CHANNEL) if one == reached or one not in in_use):
            # An update proves less than a post: some channels allow the one and not the other.
            if channel not in map(self._own_channel, office.store.messages.unposted(CHANNEL)):
                _alarm_for(channel).clear(office)

    def _open_requests(self, message: Message) -> list[Request]:
        return self._office.store.requests.open_on_card(int(message.subject)) if message.topic is Topic.REQUEST else []


def _alarm_for(own_channel: str) -> Alarm:
    where = "the rule's channel" if own_channel else "the approval channel"
    return Alarm(_SHUT_CHANNEL, f"Resolved: the bot can post in {where} again.", own_channel)
