"""Long lists, a page at a time. Only the rows on the page are worked out."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import TypeVar

from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing, buttons, heading, note, paragraphs, section

T = TypeVar("T")

PAGE = 15


@dataclass(frozen=True)
class Address:
    """Which list, and which page of it. It comes back in a click, so the viewer is checked again."""

    screen: str
    arguments: tuple[str, ...] = ()
    page: int = 0


def pack(subject: object, address: Address) -> str:
    """A button's value in a list: its subject, and the list to draw again afterwards."""
    return json.dumps([str(subject), address.screen, address.arguments, address.page], ensure_ascii=False)


def unpack(value: str) -> tuple[str, Address | None]:
    if not value.startswith("["):
        return value, None
    subject, screen, arguments, page = json.loads(value)
    return subject, Address(screen, tuple(arguments), page)


@dataclass(frozen=True)
class Row:
    text: str
    buttons: Sequence[Button] = ()


@dataclass(frozen=True)
class Listing:
    """`rows` gives those from one index up to another."""

    title: str
    total: int
    rows: Callable[[int, int], list[Row]]
    empty: str
    footnote: str = ""


def listing(title: str, items: Sequence[T], row: Callable[[T], Row], empty: str, footnote: str = "") -> Listing:
    return Listing(title, len(items), lambda start, end: [row(item) for item in items[start:end]], empty, footnote)


def draw_page(what: Listing, address: Address) -> Drawing:
    pages = max(ceil(what.total / PAGE), 1)
    address = replace(address, page=min(max(address.page, 0), pages - 1))
    start = address.page * PAGE
    turns = [("Previous", Action.PREVIOUS, address.page - 1), ("Next", Action.SHOW, address.page + 1)]
    turn_buttons = [
        Button(label, action, pack("", replace(address, page=page)))
        for label, action, page in turns
        if 0 <= page < pages
    ]
    position = f"{start + 1:,}–{min(start + PAGE, what.total):,} of {what.total:,}." if pages > 1 else ""
    blocks = [
        heading(what.title),
        *(draw_rows(what.rows(start, start + PAGE), address) or paragraphs(what.empty)),
        *note(position, what.footnote),
        *buttons(*turn_buttons),
    ]
    return Drawing(what.title, blocks)


def draw_rows(rows: list[Row], address: Address) -> list[Block]:
    blocks = []
    for row in rows:
        # One section a row, so that every row of a page fits in a message.
        blocks.append(section(row.text))
        row_buttons = [replace(button, value=pack(button.value, address)) for button in row.buttons]
        if len(row_buttons) == 1:
            blocks[-1]["accessory"] = row_buttons[0].element()
        else:
            blocks += buttons(*row_buttons)
    return blocks
