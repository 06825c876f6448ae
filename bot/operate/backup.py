"""`access-bot backup`."""

from pathlib import Path

import click

from bot.operate.stored import stored
from bot.workflow.clock import real_time


@click.command()
@click.argument("target", required=False, type=click.Path(dir_okay=False, path_type=Path))
def backup(target: Path | None) -> None:
    """Copy the database to TARGET, by default a dated file here. It is safe while the bot serves."""
    with stored(any_format=True) as store:
        target = target or Path(f"access-{real_time():%Y%m%d-%H%M%S}.db")
        store.back_up(target, real_time())
    click.echo(f"Backed up to {target}")
