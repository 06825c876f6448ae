"""How a button in a list carries the list with it."""

import json

from bot.workflow.models import Address

PAGE = 15


def pack(subject: object, address: Address) -> str:
    """A button's value in a list: its subject, and the list to draw again afterwards."""
    return json.dumps([str(subject), address.screen, address.arguments, address.page], ensure_ascii=False)


def unpack(value: str) -> tuple[str, Address | None]:
    if not value.startswith("["):
        return value, None
    subject, screen, arguments, page = json.loads(value)
    return subject, Address(screen, tuple(arguments), page)
