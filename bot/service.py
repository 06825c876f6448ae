"""The running bot: its parts, wired together, started and stopped."""

import logging
import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from datetime import datetime
from functools import cache, partial

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.policy import DEFAULT_POLICY
from bot.access.slack_names import bound
from bot.access.urgency import Delays
from bot.health import Health
from bot.language.grammar.commands import parse
from bot.metrics import Metrics
from bot.reloading import PolicyWatch
from bot.settings import Settings, SettingsError, TedeeSettings, reveal
from bot.slack.api import BAD_TOKEN, Slack, SlackError, SlackRefused
from bot.slack.corrections import Corrections
from bot.slack.delivery import Delivery
from bot.slack.directory import Directory
from bot.slack.listeners.app import build_app
from bot.slack.lookup import look_up
from bot.slack.socket_mode import SocketConnection
from bot.store.store import Store, explained
from bot.store.work import Job, Kind, Lane
from bot.tedee.client import Tedee
from bot.web import THREADS, WebServer, only_signed, routes, within
from bot.workflow import journal, name_bindings, reviews, teams, timers
from bot.workflow.adoption import last_good
from bot.workflow.backups import DailyBackup
from bot.workflow.batches import errands, news
from bot.workflow.budget import Budget
from bot.workflow.clock import Clock, real_time
from bot.workflow.desk import FrontDesk
from bot.workflow.door_log import reading
from bot.workflow.door_log.settling import settle_openings
from bot.workflow.invitations import FetchedInvitations
from bot.workflow.mailroom import StoredMail
from bot.workflow.office import Office
from bot.workflow.oversight.people import see_out_of_groups
from bot.workflow.reconcile.groups import edit_group
from bot.workflow.reconcile.offboardings import Offboardings
from bot.workflow.reconcile.reconciler import Reconciler
from bot.workflow.rewind import CLOCKS_AGREED, Timekeeper, rewind
from bot.workflow.roster import StoredRoster
from bot.workflow.screens.reader import Reader
from bot.workflow.start import start
from bot.workflow.sync.links import LinkReader
from bot.workflow.sync.pins import PinReader
from bot.workflow.sync.rounds import FIRST_SYNC, Sync
from bot.workflow.worker import Answers, Handler, Worker

log = logging.getLogger(__name__)

_SECONDS_TO_FINISH = 2
_SAMPLE_LINE = "can I use the lab tomorrow 2-4pm to test it"


def connect_tedee(settings: TedeeSettings) -> Tedee:
    key, token = reveal(settings.tedee_personal_key), reveal(settings.tedee_access_token)
    return Tedee.connect(settings.tedee_api_url, personal_key=key, access_token=token, network=settings.network)


def connect_slack(settings: Settings, timeout: int = 10) -> Slack:
    return Slack(settings.slack_api_url, reveal(settings.slack_bot_token), timeout=timeout, network=settings.network)


class Service:
    """Answers Slack from the moment that it is made. `start_workers`, or `settle`, does the stored work."""

    def __init__(self, settings: Settings, now: Callable[[], datetime] = real_time) -> None:
        self.workers: list[Worker] = []
        self._cleanup, self._corrections, self._answers = ExitStack(), Corrections(), Answers()
        try:
            with explained(settings.access_db):
                self._build(settings, now)
        except BaseException:
            self.stop()
            raise

    def start_workers(self) -> None:
        for worker in self.workers:
            worker.thread.start()
        self.policy_watch.thread.start()
        self.health.thread.start()

    def settle(self) -> None:
        """Do all the work that is due, on this thread, and wake the workers to a clock that has moved."""
        while self.policy_watch.look():
            pass
        self._work_off()
        self.health.look()
        self._work_off()
        for worker in self.workers:
            worker.wake()

    def problems(self) -> list[str]:
        return self.health.problems()

    def stop(self) -> None:
        self._cleanup.close()

    def _work_off(self) -> None:
        while sum(worker.step() for worker in self.workers):
            pass

    def _build(self, settings: Settings, machine: Callable[[], datetime]) -> None:
        delays = Delays(settings.access_remind_after, settings.access_escalate_after, settings.access_lapse_after)
        slack = connect_slack(settings)
        self._store = store = Store.for_serving(settings.access_db, settings.access_time_zone)
        self._tedee = connect_tedee(settings)
        self._cleanup.callback(self._stop_workers)
        now = Clock(machine, agreed=store.facts.get(CLOCKS_AGREED) is not None)
        self.office = office = Office(store, now, DEFAULT_POLICY, (), delays, settings.tedee_account_email)
        budget = Budget(store, now, self._tedee)
        directory = Directory(StoredRoster(office), now, slack, connect_slack(settings, timeout=2))
        has_served = store.facts.get(FIRST_SYNC) is not None
        _check_workspace(directory, has_served=has_served)
        store.work.sift()
        channel = _configure(office, slack, settings)
        reading.keep_for(office, settings.access_log_days)
        start(office)
        self.policy_watch = PolicyWatch(office, slack, settings.access_policy)
        self._cleanup.callback(self.policy_watch.stop)
        mail = StoredMail(office)
        mail.resume(channel)
        invitations = FetchedInvitations(office, budget)
        delivery = Delivery(mail, Reader(office), directory.roster, slack, channel, invitations)
        handlers, timekeeper = _handlers(office, budget, directory, delivery, self._corrections), Timekeeper(office)
        handlers[Kind.BACKUP] = DailyBackup(office, settings.access_db, settings.access_backups)
        self.workers = [Worker(lane, store.work, now, handlers, timekeeper, self._answers) for lane in Lane]
        self.health = Health(office, self.workers, slack)
        self._cleanup.callback(self.health.stop)
        _warm_up_grammar()
        self._listen(settings, directory, Metrics(office, budget, self.health), has_served=has_served)

    def _listen(self, settings: Settings, directory: Directory, metrics: Metrics, *, has_served: bool) -> None:
        app_token, signing_secret = reveal(settings.slack_app_token), reveal(settings.slack_signing_secret)
        # Bolt insists on a signing secret even in Socket Mode, where nothing is signed.
        app = build_app(
            FrontDesk(self.office),
            Reader(self.office),
            directory,
            self._corrections,
            signing_secret or app_token,
            metrics.timed,
        )
        events = None if app_token else within(self._answers.under_way, only_signed(app, signing_secret))
        try:
            web = WebServer(routes(self.problems, metrics.render, events), settings.host, settings.port)
        except OSError as error:
            raise SettingsError(
                [f"HOST, PORT: cannot listen on {settings.host}:{settings.port}: {error.strerror}."]
            ) from None
        self._cleanup.callback(web.stop)
        self.url = web.url
        if app_token:
            socket = SocketConnection(
                app, app_token, directory.slack, self.office.now, self._answers.under_way, threads=THREADS
            )
            self.health.socket = socket
            self._cleanup.callback(socket.close)
            if code := socket.open():
                _bear_bad_token("SLACK_APP_TOKEN", code, has_served=has_served)
        web.thread.start()

    def _stop_workers(self) -> None:
        """A worker that is still waiting for a reply is left behind, which is no worse than a crash."""
        for worker in self.workers:
            worker.stop()
        deadline = time.monotonic() + _SECONDS_TO_FINISH
        for thread in (worker.thread for worker in self.workers if worker.thread.is_alive()):
            thread.join(max(deadline - time.monotonic(), 0))
        if not any(worker.thread.is_alive() or worker.hung for worker in self.workers):
            self._tedee.http.close()
            self._store.close()


@cache
def _warm_up_grammar() -> None:
    """It compiles its patterns when they are first needed, which nobody at a door should wait for."""
    parse(_SAMPLE_LINE, Catalog([Door(0, "Lab", "UTC")]), real_time())


def _check_workspace(directory: Directory, *, has_served: bool) -> None:
    """Slack being away does not stop the bot: access still has to change on time."""
    try:
        directory.check_workspace()
    except ValueError as error:
        raise SettingsError([f"SLACK_BOT_TOKEN: {error}"]) from None
    except SlackError as error:
        if isinstance(error, SlackRefused) and error.code in BAD_TOKEN:
            directory.slack.token_accepted = False
            _bear_bad_token("SLACK_BOT_TOKEN", error.code, has_served=has_served)
        else:
            log.warning("Slack is not answering (%s). Starting without it.", error)


def _bear_bad_token(setting: str, code: str, *, has_served: bool) -> None:
    """It stops only a bot that is being set up. One that has served has access to look after."""
    problem = f"{setting}: Slack does not accept it ({code})."
    if not has_served:
        raise SettingsError([problem]) from None
    log.error("%s Starting without Slack, so that access still changes on time.", problem)


def _configure(office: Office, slack: Slack, settings: Settings) -> str:
    """Give the office its policy and its admins, with ids in place of names. Returns the channel's id."""
    # The policy watch looks at once whether the file is mended.
    policy = (last_good(office) if settings.access_policy else None) or settings.policy()
    written = (settings.access_channel, settings.access_admins, policy)
    found = look_up(slack, written, name_bindings.bindings(office.store))
    if found.problems:
        raise SettingsError(found.problems, "The names in the settings and the policy")
    name_bindings.bind(office, found.ids)
    channel, office.admins, office.policy = bound(written, found.ids)
    return channel


def _handlers(
    office: Office, budget: Budget, directory: Directory, delivery: Delivery, corrections: Corrections
) -> dict[Kind, Handler]:
    sync = Sync(office, budget, PinReader(office), LinkReader(office))
    inviting = replace(delivery)  # Each lane has its own thread, and so its own throttle.

    def read_and_correct(job: Job) -> None:
        sync.read_asked_door(job)
        corrections.correct(int(job.key), office.now())

    return {
        Kind.SLOT: Reconciler(office, budget),
        Kind.PIN_SLOT: Reconciler(office, budget),
        Kind.ASKED_GROUP: sync.read_asked_group,
        Kind.OFFBOARDING: Offboardings(office, budget),
        Kind.GROUP_EDIT: partial(edit_group, office, budget),
        Kind.CATALOG: sync.start_round,
        Kind.RECORDS: sync.read_records,
        Kind.BUSY_DOOR: sync.read_busy_door,
        Kind.ASKED_DOOR: read_and_correct,
        Kind.PINS: sync.read_pins,
        Kind.LINKS: sync.read_links,
        Kind.INVITATION: lambda job: inviting(int(job.key), job.attempts),
        Kind.MEMBERS: sync.read_members,
        Kind.ROUND_END: sync.end_round,
        Kind.ACTIVITY: partial(reading.read_activity, office, budget),
        Kind.OPENINGS: partial(settle_openings, office, budget),
        Kind.FORGET: partial(reading.forget, office),
        Kind.MESSAGE: lambda job: delivery(int(job.key), job.attempts),
        Kind.PEOPLE: lambda job: directory.sync_people(job.attempts),
        Kind.PERSON: lambda job: directory.sync_person(job.key, job.attempts),
        Kind.AUDIENCE: lambda job: directory.reach_absent(delivery.mail, int(job.key), job.attempts),
        Kind.USERGROUPS: lambda job: directory.sync_usergroups(job.attempts),
        Kind.WAITING: partial(timers.follow_up, office),
        Kind.ERRANDS: partial(errands.carry_on, office),
        Kind.BATCH: partial(news.follow, office),
        Kind.BATCH_CARD: partial(news.draw, office),
        Kind.ENDING: partial(timers.warn_of_ending, office),
        Kind.OVERDUE: partial(timers.report_overdue, office),
        Kind.LEAVER: partial(see_out_of_groups, office),
        Kind.TEAMS: partial(teams.keep_in_step, office),
        Kind.REVIEWS: partial(reviews.start_scheduled, office),
        Kind.REWIND: partial(rewind, office),
        Kind.AUDIT_HEAD: partial(journal.post_head, office),
    }
