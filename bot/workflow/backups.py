"""A backup each day, in a folder beside the database."""

import hashlib
import json
import logging
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from bot.access.messages import Notice
from bot.store.database import StoreError
from bot.store.work import Job
from bot.workflow.alarms import Alarm
from bot.workflow.journal import next_midnight
from bot.workflow.office import Office

log = logging.getLogger(__name__)

# The fact that holds the name and digest of each backup that the bot made and keeps, oldest first.
_KEPT = "daily_backups"
_FAILING = Alarm("backup", "Resolved: the daily backup is no longer failing.")
_AGAIN_AFTER = timedelta(hours=1)


@dataclass(frozen=True)
class DailyBackup:
    office: Office
    database: Path
    keep: int

    def __call__(self, _job: Job) -> datetime | None:
        now = self.office.now()
        try:
            if self.keep:
                self._back_up(now)
                self._prune()
        except (StoreError, OSError) as error:
            cause = f"{error.filename}: {error.strerror}." if isinstance(error, OSError) else str(error)
            log.warning("The daily backup failed. %s", cause)
            _FAILING.sound(
                self.office, Notice("The daily backup has failed", (cause, "The bot tries again each hour."))
            )
            return now + _AGAIN_AFTER
        _FAILING.clear(self.office)
        return next_midnight(now) if self.keep else None

    @property
    def _folder(self) -> Path:
        return self.database.parent / "backups"

    def _back_up(self, now: datetime) -> None:
        store, kept = self.office.store, self._kept()
        today = f"{self.database.stem}-daily-{now:%Y%m%d}"
        if any(name.startswith(today) and (self._folder / name).exists() for name in kept):
            return
        store.check_integrity()  # Copies of a damaged database would push out the good ones.
        self._folder.mkdir(0o700, exist_ok=True)
        target = self._folder / f"{today}-{now:%H%M%S}.db"
        store.back_up(target, now)
        store.facts.set(_KEPT, json.dumps(kept | {target.name: _digest(target)}))
        log.info("Backed up to %s", target)

    def _prune(self) -> None:
        """Only a file that the bot wrote, and that is still as it was written, is deleted."""
        kept = [(name, digest) for name, digest in self._kept().items() if (self._folder / name).is_file()]
        for name, digest in kept[: -self.keep]:
            if _digest(self._folder / name) == digest:
                (self._folder / name).unlink()
        self.office.store.facts.set(_KEPT, json.dumps(dict(kept[-self.keep :])))

    def _kept(self) -> dict[str, str]:
        kept: dict[str, str] = json.loads(self.office.store.facts.get(_KEPT) or "{}")
        return kept


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
