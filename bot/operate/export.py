"""Rows as CSV or JSON Lines on standard output, written one at a time."""

import csv
import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

import click

# Where the list separator is a semicolon, a spreadsheet heeds no quotes after a comma, and starts a cell inside ours.
_BEFORE_FORMULA = re.compile(r"""^(?=[\t\r\n])|(?:^|(?<=[;\t\r\n]))(?=(?:"|[^\S\t\r\n])*[-=+@＝＋－＠])""")

format_option = click.option("--format", "form", type=click.Choice(["csv", "jsonl"]), default="csv", show_default=True)


def write(form: str, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    try:
        if form == "csv":
            writer = csv.writer(sys.stdout)
            writer.writerow(columns)
            writer.writerows([_as_text(row[name]) for name in columns] for row in rows)
        else:
            for row in rows:
                sys.stdout.write(json.dumps(row, ensure_ascii=False, default=datetime.isoformat) + "\n")
        sys.stdout.flush()
    except BrokenPipeError:  # The reader has seen enough, and click ends quietly.
        raise
    except OSError as error:
        raise click.ClickException(f"The export is incomplete: {error.strerror}.") from None


def _as_text(cell: object) -> object:
    """A leading apostrophe stops a spreadsheet from running the cell."""
    return _BEFORE_FORMULA.sub("'", cell) if isinstance(cell, str) else cell
