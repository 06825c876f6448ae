"""The outbox, as delivery sees it."""

from collections.abc import Collection
from dataclasses import dataclass

from bot.access.messages import CHANNEL, Message, Notice, Topic
from bot.access.requests import Request
from bot.store.work import Kind
from bot.workflow.alarms import Alarm
from bot.workflow.office import Office
from bot.workflow.outbox import post
from bot.workflow.who import deciders_of, members_of

_CHANNEL = Alarm("channel", "Resolved: the bot can post in the approval channel again.")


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
                    if card.target == CHANNEL and card.channel != channel:
                        store.work.put(Kind.MESSAGE, card.id, office.now())

    def find(self, message_id: int) -> Message | None:
        return self._office.store.messages.find(message_id)

    def save(self, message: Message) -> Message:
        return self._office.store.messages.update(message)

    def drop(self, message: Message) -> None:
        self._office.store.messages.remove(message)

    def delivered(self, message: Message, *, to_channel: bool) -> None:
        office = self._office
        with office.store.transaction():
            if message.notice:
                self.drop(message)
            else:
                self.save(message)
            if to_channel and self._open_requests(message):
                office.store.work.put(Kind.AUDIENCE, message.id, office.now())
            # An update proves less than a post: some channels allow the one and not the other.
            if to_channel and _CHANNEL.stands(office) and not office.store.messages.any_unposted(CHANNEL):
                _CHANNEL.clear(office)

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
            _CHANNEL.sound(self._office, alarm, [code])
            self.copy_to_deciders(message)

    def copy_to_deciders(self, message: Message, but: Collection[str] = ()) -> None:
        """Send the card of an open request to each of its approvers who has not got it."""
        office, store = self._office, self._office.store
        with store.transaction():
            for request in self._open_requests(message):
                reached = {*but, *(copy.target for copy in store.messages.about(Topic.REQUEST, message.subject))}
                unreached = (one for one in deciders_of(store, office.authority, request) if one not in reached)
                post(office, unreached, Topic.REQUEST, request.card)

    def _open_requests(self, message: Message) -> list[Request]:
        return self._office.store.requests.open_on_card(int(message.subject)) if message.topic is Topic.REQUEST else []
