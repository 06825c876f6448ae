"""How long a list's pages are, and how a button in a list carries the list with it."""

import json

from bot.workflow.models import Address

# Their rows have four buttons or so, and 15 of those are more than Slack takes in a message.
_HEAVY = ("pending", "list", "requests")


def page_size(address: Address) -> int:
    return 8 if address.screen in _HEAVY else 15


def pack(subject: object, address: Address) -> str:
    """A button's value in a list: its subject, and the list to draw again afterwards."""
    return json.dumps([str(subject), address.screen, address.arguments, address.page], ensure_ascii=False)


def unpack(value: str) -> tuple[str, Address | None]:
    if not value.startswith("["):
        return value, None
    subject, screen, arguments, page = json.loads(value)
    return subject, Address(screen, tuple(arguments), page)
