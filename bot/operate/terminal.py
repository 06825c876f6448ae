"""Printing what holds people's text, which must not steer the terminal."""

import json
import re
from datetime import datetime

import click


def one_line(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


def print_lines(*texts: str, indent: str = "") -> None:
    for line in "\n".join(texts).splitlines():
        click.echo(indent + one_line(line))


def print_json(document: object) -> None:
    click.echo(json.dumps(document, indent=2, ensure_ascii=False, default=datetime.isoformat))
