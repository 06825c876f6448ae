"""`serve` and `demo`: the only place where the bot meets the sandbox, which is loaded only if it is used."""

import gc
import logging
import os
import secrets
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from bot import logs
from bot.access.messages import CHANNEL, Notice
from bot.network import forget_proxies
from bot.operate.doctor.storage import LASTING_DISK, looks_temporary
from bot.operate.stored import stored_office
from bot.service import Service
from bot.settings import EXAMPLE_POLICY, LocalSettings, Settings, SettingsError, environment, load
from bot.store.database import StoreError
from bot.store.documents import ID_FLOOR
from bot.workflow.adoption import last_good
from bot.workflow.clock import real_time
from bot.workflow.office import Office
from bot.workflow.outbox import tell

log = logging.getLogger(__name__)


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="The page's port. Default: any free one.")
def demo(port: int) -> None:
    """Run the real bot against a simulated Slack and Tedee, with a page to play it on."""
    from bot.sandbox import stage

    logs.configure([], logging.WARNING)
    with _until_signalled() as stack:
        sandbox = stack.enter_context(stage.Sandbox.for_demo())
        folder = stack.enter_context(TemporaryDirectory())
        own = {
            "ACCESS_DB": f"{folder}/demo.db",
            "ACCESS_POLICY": str(EXAMPLE_POLICY),
            "ACCESS_LOG_DAYS": "30",
            "PORT": "0",
        }
        service = _service(load(Settings, sandbox.settings() | own), sandbox.clock)
        stack.callback(service.stop)
        service.settle()
        service.start_workers()
        try:
            url = sandbox.open_page(port, service.settle)
        except OSError as error:
            raise click.ClickException(f"Port {port} cannot be used: {error.strerror}.") from None
        click.echo(f"The sandbox is ready. Nothing in it is real. Press Ctrl-C to stop.\n\n    {url}\n")


@click.command()
@click.option("--sandbox-doors", is_flag=True, help="Use your Slack with simulated doors and a database of their own.")
def serve(sandbox_doors: bool) -> None:
    """Run the bot."""
    with _until_signalled() as stack:
        _on_hangup(lambda: None)  # The policy is about to be read anyway.
        values = environment()
        if sandbox_doors:
            values = _with_sandbox_doors(values, stack)
        settings = _settings_to_serve(values)
        logs.configure(settings.secrets())
        service = _service(settings)
        stack.callback(service.stop)
        _on_hangup(service.policy_watch.reload)
        if sandbox_doors:
            _mark_as_sandbox(service.office)
        elif sign := looks_temporary(settings.access_db):
            log.warning("The database's disk looks temporary: %s. %s", sign, LASTING_DISK)
        service.start_workers()
        log.info("Listening on %s, in %s mode", service.url, "Socket" if settings.slack_app_token else "HTTP")


def _settings_to_serve(values: dict[str, str]) -> Settings:
    """A policy file that broke while the bot ran must not keep it down after a crash or a reboot."""
    try:
        return load(Settings, values)
    except SettingsError:
        with suppress(SettingsError, StoreError), stored_office() as office:
            if last_good(office):
                others = load(Settings, {name: value for name, value in values.items() if name != "ACCESS_POLICY"})
                return others.model_copy(update={"access_policy": load(LocalSettings, values).access_policy})
        raise


def _service(settings: Settings, now: Callable[[], datetime] = real_time) -> Service:
    # Bolt reads these for itself. It would warn that it is not using the first, and switch to OAuth for the second.
    for name in ("SLACK_BOT_TOKEN", "SLACK_CLIENT_SECRET"):
        os.environ.pop(name, None)
    forget_proxies()
    service = Service(settings, now)
    # What exists now lasts to the end, and a look through all of it would hold up every answer.
    gc.collect()
    gc.freeze()
    return service


def _with_sandbox_doors(values: dict[str, str], stack: ExitStack) -> dict[str, str]:
    """The policy is left out too, since it names the real doors."""
    from bot.sandbox import stage

    tedee = stage.doors_for_anyone()
    stack.callback(tedee.stop)
    kept = {name: value for name, value in values.items() if not name.startswith("TEDEE_") and name != "ACCESS_POLICY"}
    folder = stack.enter_context(TemporaryDirectory())
    own = {"ACCESS_DB": str(Path(folder, "sandbox.db")), "NO_PROXY": f"{values.get('NO_PROXY', '')},127.0.0.1"}
    return kept | stage.tedee_settings(tedee) | own


def _mark_as_sandbox(office: Office) -> None:
    # Its cards stay in Slack, and their buttons must never find a real request.
    office.store.facts.set(ID_FLOOR, str(900_000_000 + secrets.randbelow(100_000) * 1000))
    headline = "The doors are simulated"
    line = "No lock is touched, and everything is forgotten when the bot stops."
    tell(office, [CHANNEL], Notice(headline, (line,)))
    log.warning("%s. %s", headline, line)


def _on_hangup(action: Callable[[], None]) -> None:
    if sys.platform != "win32":
        signal.signal(signal.SIGHUP, lambda *_: action())


@contextmanager
def _until_signalled() -> Iterator[ExitStack]:
    """After the block, wait for Ctrl-C or SIGTERM, then stop all that it put on the stack."""
    signalled = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: signalled.set())
    with ExitStack() as stack:
        yield stack
        while not signalled.wait(1):  # Windows does not interrupt a wait that has no time limit.
            pass
