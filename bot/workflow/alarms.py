"""Trouble has an end: the admins hear of each once, across restarts too, and again when it is over."""

import json
import logging
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from bot.access.messages import ADMINS, CHANNEL, Notice
from bot.access.people import Principal
from bot.workflow.office import Office
from bot.workflow.outbox import tell
from bot.workflow.who import members_of

log = logging.getLogger(__name__)

_PREFIX = "alert:"


@dataclass(frozen=True)
class Alarm:
    """`kind` and `subject` are stored, so they must never change. Only `kind` reaches the logs and the metrics."""

    kind: str
    all_clear: str
    subject: object = ""
    # The door and the holder that it is about, so that the alarms for a batch's people come as one message.
    slot: tuple[int, Principal] | None = None

    def sound(self, office: Office, notice: Notice, causes: Iterable[str] = ()) -> None:
        """While it stands, only a cause that nobody has been told of makes it sound again."""
        store, found = office.store, set(causes)
        with store.transaction():
            stored = store.facts.get(self._name)
            told = json.loads(stored) if stored else {"causes": [], "targets": []}
            if stored and found.issubset(told["causes"]):
                return
            targets = [ADMINS, CHANNEL] if lacks_admins(office) else [ADMINS]
            told = {"causes": sorted({*told["causes"], *found}), "targets": sorted({*told["targets"], *targets})}
            store.facts.set(self._name, json.dumps(told))
            tell(office, targets, notice, self._batch(office))
        log.warning("Alarm (%s)%s", self.kind, "" if self.subject else f": {notice.headline}")

    def clear(self, office: Office) -> bool:
        """Send the all-clear to wherever the alarm went. Returns whether there was one."""
        store = office.store
        if not self.stands(office):
            return False
        with store.transaction():
            if stored := store.facts.get(self._name):
                store.facts.set(self._name, None)
                tell(office, json.loads(stored)["targets"], Notice(self.all_clear), self._batch(office))
                log.info("All clear (%s)", self.kind)
        return bool(stored)

    def stands(self, office: Office) -> bool:
        return office.store.facts.get(self._name) is not None

    def _batch(self, office: Office) -> int | None:
        return office.store.batches.at(*self.slot) if self.slot else None

    @property
    def _name(self) -> str:
        return _PREFIX + self.kind + (f":{self.subject}" if self.subject else "")


def standing(office: Office) -> Counter[str]:
    """How many alarms of each kind have had no all-clear yet."""
    return Counter(name.split(":")[1] for name in office.store.facts.names(_PREFIX))


def lacks_admins(office: Office) -> bool:
    return office.people_known and not members_of(office.store, office.admins)


def subjects(office: Office, kind: str) -> list[str]:
    """Those of the alarms of one kind that stand. One with no subject gives an empty one."""
    names = (name.removeprefix(_PREFIX).partition(":") for name in office.store.facts.names(_PREFIX + kind))
    return [subject for its_kind, _, subject in names if its_kind == kind]
