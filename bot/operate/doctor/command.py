"""`access-bot doctor`."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager

import click

from bot.language import wording
from bot.network import forget_proxies
from bot.operate.doctor.finding import Finding, Status
from bot.operate.doctor.slack import check_slack
from bot.operate.doctor.storage import check_disk
from bot.operate.doctor.tedee import check_tedee
from bot.service import connect_slack, connect_tedee
from bot.settings import Settings, environment, load
from bot.store.database import StoreError
from bot.store.store import Store
from bot.workflow.clock import Clock, real_time
from bot.workflow.office import Office


@click.command()
def doctor() -> None:
    """Check the tokens, scopes, channel, admins, doors, policy and storage."""
    failed = 0
    settings = load(Settings, environment())
    forget_proxies()
    for finding in _findings(settings):
        click.echo(str(finding))
        if finding.status is Status.FAILED:
            failed += 1
    if failed:
        raise click.ClickException(f"{wording.counted(failed, 'check')} failed.")


@contextmanager
def _sound_store(settings: Settings) -> Iterator[tuple[Store, str]]:
    zone = settings.access_time_zone
    with closing(Store.for_reading(settings.access_db, zone, any_format=True)) as store:
        store.check_integrity()
        if not store.is_outdated:
            yield store, "is sound."
            return
        with store.migrated_copy(zone) as copy:
            yield copy, "is sound, and from an earlier version. serve will migrate it, which worked on a copy."


def _findings(settings: Settings) -> Iterator[Finding]:
    path, office = settings.access_db, None
    with ExitStack() as stack:
        if path.exists():
            try:
                store, verdict = stack.enter_context(_sound_store(settings))
                office = Office(store, Clock(real_time), settings.policy())
                yield Finding(Status.OK, "Storage", f"{path} {verdict}")
            except StoreError as error:
                yield Finding(Status.FAILED, "Storage", str(error))
        yield from check_disk(path)
        yield from check_slack(settings, connect_slack(settings), office)
        tedee = connect_tedee(settings)
        stack.callback(tedee.http.close)
        yield from check_tedee(settings, tedee, office, real_time)
