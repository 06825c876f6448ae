"""`access-bot sandbox`: the simulators with no bot, for someone who wants to practise setting one up."""

import time
from contextlib import suppress

import click

from bot.sandbox.clock import SandboxClock
from bot.sandbox.stage import Sandbox


@click.command()
def sandbox() -> None:
    """Run a simulated Slack and Tedee, and print the settings for a bot of your own."""
    with Sandbox(SandboxClock(ticking=True)) as simulators, suppress(KeyboardInterrupt):
        url = simulators.open_page(0, settle=lambda: None)
        click.echo("Nothing here is real. Put these lines into a file named .env, in an empty folder:\n")
        for name, value in simulators.settings().items():
            click.echo(f"{name}={value}")
        click.echo(f"\nThen run access-bot serve there, and open this page. Press Ctrl-C to stop.\n\n    {url}\n")
        while True:
            time.sleep(60)
