"""The commands that check a set-up or read the database. None of them changes it."""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path

import click

from bot.access import wording
from bot.access.people import Principal
from bot.access.policy import DEFAULT_POLICY
from bot.access.policy_file import slack_id
from bot.access.requests import Recipient
from bot.access.rulebook import Rulebook
from bot.access.schedule import DAY
from bot.operate import export, policy_trial
from bot.operate.doctor.finding import Finding, Status
from bot.operate.doctor.slack import check_slack
from bot.operate.doctor.storage import check_storage
from bot.operate.doctor.tedee import check_tedee
from bot.service import connect_slack, connect_tedee, real_time
from bot.settings import EXAMPLE_POLICY, LocalSettings, Settings, environment, load, read_policy
from bot.slack.grammar.commands import Line, read_why
from bot.slack.grammar.subjects import read_door, read_who_and_door
from bot.slack.grammar.words import split
from bot.slack.manifest import manifest as build_manifest
from bot.store.audit import BrokenChain, Head, Selection
from bot.store.database import StoreError
from bot.store.store import Store
from bot.workflow.explain import Explanation, explain
from bot.workflow.office import Office

_DATE = click.DateTime(["%Y-%m-%d"])


@contextmanager
def _stored_office() -> Iterator[Office]:
    settings = load(LocalSettings, environment())
    with closing(Store.for_reading(settings.access_db, settings.access_time_zone)) as store:
        yield Office(store, real_time, DEFAULT_POLICY)


@click.command()
def doctor() -> None:
    """Check the tokens, scopes, channel, admins, doors, policy and storage."""
    settings, findings = load(Settings, environment()), []
    with ExitStack() as stack:
        office = None
        try:
            if settings.access_db.exists():
                store = stack.enter_context(closing(Store.for_reading(settings.access_db, settings.access_time_zone)))
                office = Office(store, real_time, settings.policy())
        except StoreError as error:
            findings.append(Finding(Status.FAILED, "Storage", str(error)))
        tedee = connect_tedee(settings)
        stack.callback(tedee.http.close)
        findings += check_storage(settings.access_db, office.store if office else None)
        findings += check_slack(settings, connect_slack(settings))
        findings += check_tedee(settings, tedee, office, real_time())
    click.echo("\n".join(map(str, findings)))
    if failed := sum(finding.status is Status.FAILED for finding in findings):
        raise click.ClickException(f"{wording.counted(failed, 'check')} failed.")


@click.command()
@click.option("--url", help="The bot's public https address, for HTTP mode. Default: Socket Mode.")
def manifest(url: str | None) -> None:
    """Print the Slack app's manifest, as JSON."""
    if url is not None and not re.fullmatch(r"https://[^\s/]+\S*", url):
        raise click.BadParameter("Slack needs an address that starts with https://.", param_hint="--url")
    click.echo(json.dumps(build_manifest(url), indent=2))


@click.group()
def policy() -> None:
    """Check and try a policy. No tokens are needed."""


@policy.command("check")
@click.argument("file", required=False, type=click.Path(path_type=Path))
def policy_check(file: Path | None) -> None:
    """Validate FILE, or the policy that ACCESS_POLICY names, and list its rules."""
    checked = read_policy(file) if file else load(LocalSettings, environment()).policy()
    valid = f"The policy is valid, with {wording.counted(len(checked.rules), 'rule')}:"
    click.echo("ACCESS_POLICY is not set, so the default applies:" if checked is DEFAULT_POLICY else valid)
    for rule in checked.rules:
        doors = wording.listed(map(str, rule.doors)) or "every door that no rule names"
        people = (("requesters", rule.requesters), ("approvers", rule.approvers))
        click.echo(
            f"  {rule.name} ({doors}): {rule.summary}"
            + "".join(f"; {role} {', '.join(ids)}" for role, ids in people if ids)
        )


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
    settings, text = load(LocalSettings, environment()), " ".join(request)
    tried = read_policy(file) if file else settings.policy()
    with ExitStack() as stack:
        office = stack.enter_context(_stored_office()) if settings.access_db.exists() else None
        if office and office.catalog.present:
            catalog, by = office.catalog, (*by, *policy_trial.usergroups_of(office, tried, by))
        else:
            catalog = policy_trial.imagined_doors(tried, text, settings.access_time_zone or "UTC")
    verdicts = list(
        policy_trial.try_request(
            Rulebook(tried, catalog, {}), catalog, text, frozenset(by), Recipient(recipient), real_time()
        )
    )
    click.echo("\n".join(reasoning for _, reasoning in verdicts))
    if not all(fits for fits, _ in verdicts):
        sys.exit(1)


@click.command()
@click.argument("question", nargs=-1, required=True, metavar="WHO [DOOR] [at DATE TIME]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def why(question: tuple[str, ...], as_json: bool) -> None:
    """Explain someone's access, as /access why does. WHO is an email address, or group NAME."""
    with _stored_office() as office:
        asked = read_why(Line(split(" ".join(question))[0], "", office.catalog, office.now()))
        if not isinstance(asked.who, Principal):
            raise click.UsageError("Start with an email address, or with group NAME.")
        doors = [asked.door] if asked.door else office.catalog.present
        answers = {door.label: explain(office, asked.who, door, asked.at) for door in doors}
    if as_json:
        found = [_as_json(asked.who, door, explanation) for door, explanation in answers.items()]
        click.echo(
            json.dumps(found[0] if asked.door else found, indent=2, ensure_ascii=False, default=datetime.isoformat)
        )
        return
    for one in answers.values():
        details = [*map(str, one.paths), *one.notes, *one.week, one.source] if asked.door else []
        for line in "\n".join([f"{one.answer.headline} {one.answer.outlook}".strip(), *details]).splitlines():
            click.echo(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line))  # People's text must not steer the terminal.


def _as_json(who: Principal, door: str, explanation: Explanation) -> dict[str, object]:
    parts = asdict(explanation)
    return {"principal": who.key, "door": door, **parts.pop("answer"), **parts}


@click.group()
def audit() -> None:
    """Export or verify the audit log."""


@audit.command("export")
@click.option("--format", "form", type=click.Choice(["csv", "jsonl"]), default="csv", show_default=True)
@click.option("--since", type=_DATE, help="The first day, in UTC.")
@click.option("--until", type=_DATE, help="The last day, in UTC.")
@click.option("--door", help="A door's name or id.")
@click.option("--person", help="An email address, or group NAME: events about them or by them.")
def audit_export(
    form: str, since: datetime | None, until: datetime | None, door: str | None, person: str | None
) -> None:
    """Write the audit log to standard output, oldest first."""
    if since and until and until < since:
        raise click.UsageError("--until is before --since.")
    with _stored_office() as office:
        who = (
            read_who_and_door(split(person)[0], office.catalog)[0]
            if person and re.search("@|^group ", person)
            else None
        )
        if person and not isinstance(who, Principal):
            raise click.BadParameter("give an email address, or group NAME.", param_hint="--person")
        principal = who if isinstance(who, Principal) else None
        holder = office.store.people.holding(principal) if principal else None
        by_id = office.catalog.doors.get(int(door)) if door and door.isdecimal() else None
        selection = Selection(
            doors=[(by_id or read_door(split(door)[0], office.catalog)).id] if door else None,
            principal=principal,
            actor=holder.id if holder else None,
            since=since and since.replace(tzinfo=UTC),
            until=until and until.replace(tzinfo=UTC) + DAY,
        )
        write = export.write_csv if form == "csv" else export.write_json_lines
        write(office, office.store.audit.stream(selection), sys.stdout)


def _head(text: str) -> Head:
    if match := re.fullmatch("([1-9][0-9]*):([0-9a-f]{64})", text.strip().lower()):
        return Head(int(match[1]), match[2])
    raise ValueError("a head looks like NUMBER:HASH, as the bot posts it.")


@audit.command("verify")
@click.option("--head", "heads", multiple=True, type=_head, metavar="NUMBER:HASH", help="A head that the bot posted.")
def audit_verify(heads: tuple[Head, ...]) -> None:
    """Check that no event was edited, removed or reordered."""
    with _stored_office() as office:
        try:
            head = office.store.audit.verify(heads)
        except BrokenChain as broken:
            raise click.ClickException(str(broken)) from None
    click.echo(f"The audit log is intact: {wording.counted(head.id, 'event')}. Its head is {head}")


@click.command()
@click.argument("target", required=False, type=click.Path(dir_okay=False, path_type=Path))
def backup(target: Path | None) -> None:
    """Copy the database to TARGET, by default a dated file here. It is safe while the bot serves."""
    target = target or Path(f"access-{real_time():%Y%m%d-%H%M%S}.db")
    with _stored_office() as office:
        office.store.back_up(target, office.now())
    click.echo(f"Backed up to {target}")


ALL = [doctor, manifest, policy, why, audit, backup]
