"""`access-bot policy check`, `example` and `try`."""

import sys
from pathlib import Path

import click

from bot.access.policy import DEFAULT_POLICY, Rule
from bot.access.requests import Recipient
from bot.language import wording
from bot.language.policy_file import slack_id
from bot.language.rules import summary
from bot.operate.policy_trial import Trial
from bot.operate.stored import stored_office
from bot.settings import EXAMPLE_POLICY, LocalSettings, environment, load, read_policy
from bot.workflow.clock import real_time


@click.group()
def policy() -> None:
    """Check and try a policy. No tokens are needed."""


@policy.command("check")
@click.argument("file", required=False, type=click.Path(path_type=Path))
def policy_check(file: Path | None) -> None:
    """Validate FILE, or the policy that ACCESS_POLICY names, and list its rules."""
    checked = read_policy(file) if file else load(LocalSettings, environment()).policy()
    if checked is DEFAULT_POLICY:
        click.echo("ACCESS_POLICY is not set, so the default applies:")
    else:
        click.echo(f"The policy is valid, with {wording.counted(len(checked.rules), 'rule')}:")
    for rule in checked.rules:
        click.echo(f"  {_describe(rule)}")


def _describe(rule: Rule) -> str:
    doors = wording.listed(map(str, rule.doors)) or "every door that no rule names"
    parts = [f"{rule.name} ({doors}): {summary(rule)}"]
    if rule.requesters:
        parts.append(f"requesters {', '.join(rule.requesters)}")
    if rule.approvers:
        parts.append(f"approvers {', '.join(rule.approvers)}")
    if rule.unused_after:
        parts.append(f"offered for removal after {wording.duration(rule.unused_after)} with no opening")
    if rule.review_every:
        parts.append(f"reviewed every {wording.duration(rule.review_every)}")
    return "; ".join(parts)


@policy.command("example")
def policy_example() -> None:
    """Print a commented policy to start from."""
    click.echo(EXAMPLE_POLICY.read_text("utf-8"), nl=False)


@policy.command("try")
@click.argument("request", nargs=-1, required=True)
@click.option("--file", type=click.Path(path_type=Path), help="The policy. Default: ACCESS_POLICY.")
@click.option(
    "--by", multiple=True, type=slack_id, metavar="ID", help="The requester's Slack id, or a user group of theirs."
)
@click.option(
    "--for", "recipient", type=click.Choice([one.value for one in Recipient]), default="self", help="Whom it is for."
)
def policy_try(request: tuple[str, ...], file: Path | None, by: tuple[str, ...], recipient: str) -> None:
    """Show which rule a request would meet, and why not those before it.

    REQUEST is what follows /access request, such as: Server room for 2h
    """
    settings = load(LocalSettings, environment())
    tried = read_policy(file) if file else settings.policy()
    trial = Trial(tried, " ".join(request), frozenset(by), Recipient(recipient), real_time())
    outcomes = None
    if settings.access_db.exists():
        with stored_office(tried) as office:
            outcomes = trial.at_known_doors(office)
    outcomes = outcomes or trial.at_imagined_doors(settings.access_time_zone or "UTC")
    click.echo("\n".join(line for outcome in outcomes for line in outcome.lines))
    if not all(outcome.fits for outcome in outcomes):
        sys.exit(1)
