"""The `access-bot` command, and the only place where the bot meets the sandbox."""

import io
import logging
import os
import secrets
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from bot import logs
from bot.access.messages import CHANNEL, Notice
from bot.access.refusals import Refused
from bot.language.phrases import Unclear
from bot.language.refusals import said
from bot.network import forget_proxies
from bot.operate.audit import audit
from bot.operate.backup import backup
from bot.operate.doctor.command import doctor
from bot.operate.doctor.storage import LASTING_DISK, looks_temporary
from bot.operate.manifest import manifest
from bot.operate.policy import policy
from bot.operate.report import report
from bot.operate.selftest.command import selftest
from bot.operate.who import who
from bot.operate.why import why
from bot.sandbox import stage
from bot.service import Service, real_time
from bot.settings import EXAMPLE_POLICY, Settings, SettingsError, SettingsMissing, environment, load
from bot.store.database import StoreError
from bot.store.documents import ID_FLOOR
from bot.workflow.office import Office
from bot.workflow.outbox import tell

log = logging.getLogger(__name__)


class _Group(click.Group):
    """Mistakes that a person can put right end in their message, not in a traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refused as refused:
            raise click.ClickException(said(refused)) from None
        except SettingsMissing as error:
            raise click.ClickException(f"{error}\n{_where_settings_go()}") from None
        except (SettingsError, StoreError, Unclear) as error:
            raise click.ClickException(str(error)) from None
        except OSError as error:
            if error.filename is None:
                raise
            raise click.ClickException(f"{Path(error.filename).absolute()} cannot be used: {error.strerror}.") from None


def _where_settings_go() -> str:
    if Path(".env").is_file():
        return f"Fill them in, in {Path('.env').absolute()}, on lines that do not start with #."
    if misnamed := next((name for name in (".env.txt", "env.txt", "env") if Path(name).is_file()), None):
        return f"Rename {misnamed} to .env, with a dot in front and nothing after it."
    return f"There is no file .env in {Path.cwd()}. Go to the folder that has it, or copy .env.example to .env."


@click.group(cls=_Group, commands=[doctor, selftest, manifest, policy, why, who, report, audit, backup])
@click.version_option(package_name="tedee-access-bot")
def main() -> None:
    """Ask for, approve and explain access to Tedee smart locks from Slack.

    Settings come from the environment and from .env in the current folder.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):
        # The CSV writer ends its own lines, which Windows would end again.
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")


@main.command()
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="The page's port. Default: any free one.")
def demo(port: int) -> None:
    """Run the real bot against a simulated Slack and Tedee, with a page to play it on."""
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


@main.command()
@click.option("--sandbox-doors", is_flag=True, help="Use your Slack with simulated doors and a database of their own.")
def serve(sandbox_doors: bool) -> None:
    """Run the bot."""
    with _until_signalled() as stack:
        _on_hangup(lambda: None)  # The policy is about to be read anyway.
        values = environment()
        if sandbox_doors:
            values = _with_sandbox_doors(values, stack)
        settings = load(Settings, values)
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


def _service(settings: Settings, now: Callable[[], datetime] = real_time) -> Service:
    # Bolt reads these for itself. It would warn that it is not using the first, and switch to OAuth for the second.
    for name in ("SLACK_BOT_TOKEN", "SLACK_CLIENT_SECRET"):
        os.environ.pop(name, None)
    forget_proxies()
    return Service(settings, now)


def _with_sandbox_doors(values: dict[str, str], stack: ExitStack) -> dict[str, str]:
    """The policy is left out too, since it names the real doors."""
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
