"""When each approver has said that they are away. A person has one such period at most."""

from bot.access.schedule import Span
from bot.store.documents import Codec
from bot.store.facts import Facts

_PREFIX = "away:"


class Absences:
    _codec = Codec(Span)

    def __init__(self, facts: Facts) -> None:
        self._facts = facts

    def find(self, person_id: str) -> Span | None:
        doc = self._facts.get(_PREFIX + person_id)
        return self._codec.load(doc) if doc else None

    def all(self) -> dict[str, Span]:
        people = (name.removeprefix(_PREFIX) for name in self._facts.names(_PREFIX))
        return {one: span for one in people if (span := self.find(one))}

    def set(self, person_id: str, span: Span | None) -> bool:
        """Returns whether that changed anything."""
        return self._facts.set(_PREFIX + person_id, span and self._codec.dump(span))
