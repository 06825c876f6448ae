"""`access-bot selftest`."""

import signal
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager

import click

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Principal
from bot.language import wording
from bot.language.grammar.subjects import read_door, read_email
from bot.language.grammar.words import split
from bot.network import forget_proxies
from bot.operate.selftest import survey
from bot.operate.selftest.answers import Answer, Question, Verdict, in_words, table
from bot.operate.selftest.trial import Stop, Trial
from bot.operate.stored import stored
from bot.service import connect_tedee
from bot.settings import TedeeSettings, environment, load
from bot.tedee.client import Tedee
from bot.tedee.errors import TedeeError
from bot.workflow.clock import real_time

_SIGNALS = [one for one in signal.Signals if one.name in ("SIGINT", "SIGTERM", "SIGHUP")]
_PLAN = """This writes a record for that address on {door}, reads it back, changes it and removes it.
The record never opens the door. If the address has no Tedee account, Tedee sends it an invitation.
Go on?"""
_LEFT_BEHIND = (
    "A record of the test may be left in Tedee. It was written to open nothing, but would hide any group's access. "
    "Run this again to remove it, or remove it in the Tedee app."
)


@click.command()
@click.option("--door", "name", required=True, help="A door's name or id.")
@click.option("--email", required=True, help="An address of your own that has no access to that door.")
def selftest(name: str, email: str) -> None:
    """Check what the bot assumes of Tedee, with a record that lets nobody in."""
    person, settings = read_email(email.strip()), load(TedeeSettings, environment())
    forget_proxies()
    tedee = connect_tedee(settings)
    with closing(tedee.http):
        door, answers = _survey(settings, tedee, name, person)
        click.confirm(_PLAN.format(door=door.label), abort=True, err=True)
        _survey(settings, tedee, name, person)  # The question may have waited for long.
        with _holding_signals() as signalled:
            trial = Trial(tedee, door.id, person, lambda: _stop_if(signalled))
            try:
                trial.run()
            finally:
                clean = trial.clear_up() and not trial.in_doubt
    click.echo("\n".join(table(answers | trial.answers)))
    failed = sum(answer.verdict is Verdict.FAILED for answer in trial.answers.values())
    if not clean:
        raise click.ClickException(_LEFT_BEHIND)
    if signalled.is_set():
        raise click.ClickException("The test was interrupted. Nothing of it is left in Tedee.")
    if failed:
        raise click.ClickException(f"{wording.counted(failed, 'check')} failed.")


def _survey(settings: TedeeSettings, tedee: Tedee, name: str, person: Principal) -> tuple[Door, dict[Question, Answer]]:
    try:
        devices = tedee.devices(real_time())
        catalog = Catalog(devices.doors)
        by_id = {str(door.id): door for door in catalog.present}
        door = by_id.get(name) or read_door(split(name)[0], catalog)
        listing = tedee.records(door.id)
    except TedeeError as error:
        raise click.ClickException(f"{in_words(error)} Nothing was written.") from None
    survey.require_stranger(tedee, door, listing, person)
    if settings.access_db.exists():
        with stored() as store:
            survey.require_nothing_planned(store, door, person)
    return door, dict(survey.read_answers(devices, door, listing, settings.tedee_account_email))


def _stop_if(signalled: threading.Event) -> None:
    if signalled.is_set():
        raise Stop


@contextmanager
def _holding_signals() -> Iterator[threading.Event]:
    """A signal is only noted. Cutting a write short would leave it unknown whether there is a record to remove."""
    signalled = threading.Event()
    earlier = {number: signal.signal(number, lambda *_: signalled.set()) for number in _SIGNALS}
    try:
        yield signalled
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
