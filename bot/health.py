"""Whether the bot is well, for /healthz and the metrics, and the alarms for what no job would notice."""

import logging
import threading
from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.language import troubles
from bot.slack.api import Slack
from bot.slack.socket_mode import SocketConnection
from bot.store.work import Kind, Lane
from bot.workflow.alarms import Alarm, standing
from bot.workflow.office import PEOPLE_SYNCED, Office
from bot.workflow.sync.key_alert import KEY_ALARM
from bot.workflow.sync.rounds import FIRST_SYNC
from bot.workflow.worker import Worker

log = logging.getLogger(__name__)

_SECONDS_BETWEEN_LOOKS = 5
_SOCKET_PATIENCE = timedelta(minutes=5)
_BETWEEN_COMPLAINTS = timedelta(hours=1)
_TOKEN = Alarm("slack token", "Resolved: Slack accepts the bot's token again.")
_SOCKET = Alarm("socket", "Resolved: the bot hears from Slack again.")
_SET_ASIDE = Alarm("set aside", "Resolved: no stored work is set aside any more.")


class Health:
    def __init__(self, office: Office, workers: Sequence[Worker], slack: Slack) -> None:
        self.thread = threading.Thread(target=self._run, name="health", daemon=True)
        self.socket: SocketConnection | None = None
        self._office, self._workers, self._slack = office, workers, slack
        self._stalled: set[Lane] = set()
        self._complained_at: datetime | None = None
        self._busy, self._stopping = threading.Lock(), threading.Event()

    @property
    def token_is_dead(self) -> bool:
        """Until Slack has answered, what was known before the start still holds."""
        accepted = self._slack.token_accepted
        return _TOKEN.stands(self._office) if accepted is None else not accepted

    @property
    def key_is_dead(self) -> bool:
        return KEY_ALARM.stands(self._office)

    @property
    def stuck_lanes(self) -> list[Lane]:
        return [worker.lane for worker in self._workers if worker.is_dead or worker.is_stalled or worker.hung]

    def problems(self) -> list[str]:
        """Why the bot is not healthy, if it is not."""
        store = self._office.store
        dead = [worker.lane for worker in self._workers if worker.is_dead]
        stuck = [lane for lane in self.stuck_lanes if lane not in dead]
        found = {
            f"Stopped workers: {', '.join(dead)}.": dead,
            f"Stuck lanes: {', '.join(stuck)}.": stuck,
            "Slack does not accept SLACK_BOT_TOKEN.": self.token_is_dead,
            "Tedee does not accept the bot's key.": self.key_is_dead,
            "Slack's people have not been read yet.": store.facts.get(PEOPLE_SYNCED) is None,
            "The Socket Mode connection is down.": self.socket and not self.socket.healthy,
        }
        return [*(problem for problem, holds in found.items() if holds), *self._first_sync()]

    def look(self) -> None:
        """Free the lanes that hang, and sound or clear each alarm."""
        with self._busy:
            try:
                if not self._stopping.is_set():
                    self._look_at_lanes()
                    self._look_at_jobs()
                    self._look_at_slack()
            except Exception:
                log.exception("The bot's health could not be recorded")

    def stop(self) -> None:
        self._stopping.set()
        if self.thread.is_alive():
            self.thread.join(1)

    def _first_sync(self) -> list[str]:
        store, managed = self._office.store, self._office.catalog.managed
        if store.facts.get(FIRST_SYNC) is not None:
            return []
        progress = f"{store.mirror.doors_read()} of {len(managed)} doors read" if managed else "no doors listed"
        return [f"The first sync with Tedee has not finished: {progress}."]

    def _look_at_lanes(self) -> None:
        """It takes two looks, since every lane seems stalled just after the machine has slept."""
        before, self._stalled = self._stalled, {worker.lane for worker in self._workers if worker.is_stalled}
        for worker in self._workers:
            if worker.lane in self._stalled & before:
                worker.go_on_without_job()
            elif worker.lane in self._stalled:
                worker.wake()
        for worker in self._workers:
            alarm = Alarm("lane", f"Resolved: the bot is {troubles.work_of(worker.lane)} again.", worker.lane)
            if worker.hung or worker.lane in self._stalled & before:
                alarm.sound(self._office, troubles.stuck_lane(worker.lane))
            elif worker.lane not in self._stalled:
                alarm.clear(self._office)

    def _look_at_jobs(self) -> None:
        office, work = self._office, self._office.store.work
        if aside := work.set_aside():
            _SET_ASIDE.sound(office, troubles.set_aside(aside), aside)
        else:
            _SET_ASIDE.clear(office)
        crashing = {job for worker in self._workers for job in worker.crashing}
        for kind in Kind if crashing or standing(office)["job"] else ():
            alarm, failing = Alarm("job", f"Resolved: the bot's {kind} jobs run again.", kind), work.failing(kind)
            if any((kind, key) in crashing for key in failing):
                alarm.sound(office, troubles.failing_jobs(kind, kind.lane))
            elif not failing:
                alarm.clear(office)

    def _look_at_slack(self) -> None:
        office, down_for = self._office, self.socket.down_for if self.socket else None
        if self._slack.token_accepted:
            _TOKEN.clear(office)
        elif self._slack.token_accepted is False:
            self._complain_of_token()
            _TOKEN.sound(office, troubles.DEAD_TOKEN)
        if down_for is None:
            _SOCKET.clear(office)
        elif down_for >= _SOCKET_PATIENCE:
            _SOCKET.sound(office, troubles.LOST_SOCKET)

    def _complain_of_token(self) -> None:
        """Slack cannot carry this alarm, so the log repeats it."""
        now = self._office.now()
        if self._complained_at is None or abs(now - self._complained_at) >= _BETWEEN_COMPLAINTS:
            self._complained_at = now
            log.error("Slack does not accept SLACK_BOT_TOKEN. Work with Tedee goes on. Replace it, and restart the bot")

    def _run(self) -> None:
        while not self._stopping.wait(_SECONDS_BETWEEN_LOOKS):
            self.look()
