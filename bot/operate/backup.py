"""`access-bot backup`."""

from pathlib import Path

import click

from bot.operate.stored import stored_office


@click.command()
@click.argument("target", required=False, type=click.Path(dir_okay=False, path_type=Path))
def backup(target: Path | None) -> None:
    """Copy the database to TARGET, by default a dated file here. It is safe while the bot serves."""
    with stored_office() as office:
        target = target or Path(f"access-{office.now():%Y%m%d-%H%M%S}.db")
        office.store.back_up(target, office.now())
    click.echo(f"Backed up to {target}")
