"""`access-bot policy check`, `example` and `try`."""

import sys
from contextlib import closing
from pathlib import Path

import click

from bot.access.people import Means
from bot.access.policy import DEFAULT_POLICY, Rule
from bot.access.requests import Recipient
from bot.access.slack_names import bound, names_in
from bot.language import slack_names, wording
from bot.language.rules import summary
from bot.network import forget_proxies
from bot.operate.policy_trial import Trial
from bot.operate.stored import stored, stored_office
from bot.service import connect_slack
from bot.settings import EXAMPLE_POLICY, LocalSettings, Settings, SettingsError, environment, load, read_policy
from bot.slack.lookup import look_up
from bot.store.database import StoreError
from bot.store.store import Store, explained
from bot.workflow import name_bindings
from bot.workflow.clock import Clock, real_time
from bot.workflow.office import Office

_NOT_SET_UP = "the bot's settings are not complete here"


@click.group()
def policy() -> None:
    """Check and try a policy. No tokens are needed."""


@policy.command("check")
@click.argument("file", required=False, type=click.Path(path_type=Path))
def policy_check(file: Path | None) -> None:
    """Validate FILE, or the policy that ACCESS_POLICY names, and list its rules."""
    checked = read_policy(file) if file else load(LocalSettings, environment()).policy()
    ids = _ids_of(checked)
    if checked is DEFAULT_POLICY:
        click.echo("ACCESS_POLICY is not set, so the default applies:")
    else:
        click.echo(f"The policy is valid, with {wording.counted(len(checked.rules), 'rule')}:")
    for rule in checked.rules:
        click.echo(f"  {_describe(rule)}")
    for team in checked.teams:
        click.echo(
            f"{team.tedee} follows {team.slack}. An addition takes {wording.counted(team.approvals, 'approval')}."
        )
    for name in dict.fromkeys(names_in(checked)):
        click.echo(f"{name} is {ids[name]}." if name in ids else f"{name} was not looked up, since {_NOT_SET_UP}.")


def _ids_of(written: object) -> dict[str, str]:
    """For the names in it: those that the bot has bound and, if the settings are complete, those in Slack."""
    if not any(names_in(written)):
        return {}
    values, known = environment(), {}
    if load(LocalSettings, values).access_db.exists():
        with stored(any_format=True) as store:
            known = name_bindings.bindings(store)
    try:
        settings = load(Settings, {name: value for name, value in values.items() if name != "ACCESS_POLICY"})
    except SettingsError:
        return known
    forget_proxies()
    found = look_up(connect_slack(settings), written, known)
    if found.problems:
        raise SettingsError(found.problems, "The names")
    return found.ids


def _describe(rule: Rule) -> str:
    doors = wording.listed(map(str, rule.doors)) or "every door that no rule names"
    if rule.groups:
        doors = f"joining {wording.listed(rule.groups)}"
    parts = [f"{rule.name} ({doors}): {summary(rule)}"]
    if rule.requesters:
        parts.append(f"requesters {', '.join(rule.requesters)}")
    if rule.approvers:
        parts.append(f"approvers {', '.join(rule.approvers)}")
    if rule.unused_after:
        parts.append(f"offered for removal after {wording.duration(rule.unused_after)} with no opening")
    if rule.channel:
        parts.append(f"cards in {rule.channel}")
    if rule.review_every:
        parts.append(f"reviewed every {wording.duration(rule.review_every)}")
    return "; ".join(parts)


@policy.command("example")
def policy_example() -> None:
    """Print a commented policy to start from."""
    click.echo(EXAMPLE_POLICY.read_text("utf-8"), nl=False)


def _person_or_usergroup(typed: str) -> str:
    return slack_names.person_or_usergroup(typed)


@policy.command("rebind")
@click.argument("name")
def policy_rebind(name: str) -> None:
    """Let NAME, such as @security, be bound afresh at the next start. The bot must be stopped."""
    settings, name = load(LocalSettings, environment()), slack_names.as_slack_keeps(name.strip())
    path = settings.access_db
    if not path.is_file():
        raise StoreError(f"There is no database at {path}. Set ACCESS_DB to the one that the bot serves.")
    with explained(path), closing(Store.for_serving(path)) as store:
        was = name_bindings.release(Office(store, Clock(real_time), DEFAULT_POLICY), name)
        names = wording.listed(name_bindings.bindings(store)) or "none"
    if was is None:
        raise click.ClickException(f"“{name}” is not bound. These are: {names}.")
    click.echo(f"{name} no longer means {was}. Start the bot, and it is bound to whatever has that name then.")


@policy.command("try")
@click.argument("request", nargs=-1, required=True)
@click.option("--file", type=click.Path(path_type=Path), help="The policy. Default: ACCESS_POLICY.")
@click.option(
    "--by", multiple=True, type=_person_or_usergroup, metavar="WHO", help="The requester, or a user group of theirs."
)
@click.option(
    "--for", "recipient", type=click.Choice([one.value for one in Recipient]), default="self", help="Whom it is for."
)
@click.option("--way", type=click.Choice([one.value for one in Means]), default="app", help="What opens the door.")
def policy_try(request: tuple[str, ...], file: Path | None, by: tuple[str, ...], recipient: str, way: str) -> None:
    """Show which rule a request would meet, and why not those before it.

    REQUEST is what follows /access request, such as: Server room for 2h
    """
    settings = load(LocalSettings, environment())
    tried = read_policy(file) if file else settings.policy()
    ids = _ids_of((tried, by))
    tried, identities = bound(tried, ids), frozenset(bound(by, ids))
    trial = Trial(tried, " ".join(request), identities, Recipient(recipient), real_time(), ids, Means(way))
    outcomes = None
    if settings.access_db.exists():
        with stored_office(tried) as office:
            outcomes = trial.at_known_doors(office)
    outcomes = outcomes or trial.at_imagined_doors(settings.access_time_zone or "UTC")
    click.echo("\n".join(line for outcome in outcomes for line in outcome.lines))
    if not all(outcome.fits for outcome in outcomes):
        sys.exit(1)
