"""`access-bot manifest`."""

import json
import re

import click

from bot.slack.manifest import manifest as build_manifest


@click.command()
@click.option("--url", help="The bot's public https address, for HTTP mode. Default: Socket Mode.")
def manifest(url: str | None) -> None:
    """Print the Slack app's manifest, as JSON."""
    if url is not None and not re.fullmatch(r"https://[^\s/?#]+(/[^\s?#]*)?", url):
        raise click.BadParameter(
            "Slack needs an address such as https://doors.example.com, with no ? or #.", param_hint="--url"
        )
    click.echo(json.dumps(build_manifest(url), indent=2))
