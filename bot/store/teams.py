"""The links between Tedee groups and Slack user groups, by the id of each group's stand-in."""

from bot.access.teams import Link
from bot.store.documents import Codec
from bot.store.facts import Facts

_PREFIX = "team:"


class Teams:
    _codec = Codec(Link)

    def __init__(self, facts: Facts) -> None:
        self._facts = facts

    def get(self, door_id: int, usergroup: str) -> Link:
        """A link to another user group is a new one."""
        doc = self._facts.get(f"{_PREFIX}{door_id}")
        return link if doc and (link := self._codec.load(doc)).slack == usergroup else Link(usergroup)

    def put(self, door_id: int, link: Link | None) -> None:
        self._facts.set(f"{_PREFIX}{door_id}", self._codec.dump(link) if link else None)

    def linked(self) -> list[int]:
        return [int(name.removeprefix(_PREFIX)) for name in self._facts.names(_PREFIX)]
