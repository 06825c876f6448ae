"""The Slack messages that the bot has posted or owes."""

from bot.access.messages import Message, Topic
from bot.store.documents import Codec, Documents


class Messages(Documents[Message]):
    table = "messages"
    columns = ("topic", "subject", "target")
    codec = Codec(Message)

    def about(self, topic: Topic, subject: str) -> list[Message]:
        return self._where("topic = ? and subject = ?", topic, subject)

    def unsent_notices(self) -> list[Message]:
        return self._where("topic in (?, ?)", Topic.NOTICE, Topic.GATHERED)

    def ids_about(self, topic: Topic, subject: str) -> list[int]:
        return self._db.column("select id from messages where topic = ? and subject = ? order by id", topic, subject)

    def unposted(self, target: str) -> list[Message]:
        return self._where("target = ? and topic != ? and json_extract(doc, '$.ts') is null", target, Topic.GATHERED)

    def remove(self, message: Message) -> None:
        self._db.write("delete from messages where id = ?", message.id)
