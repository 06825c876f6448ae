import json
from types import SimpleNamespace

import pytest

from bot.store.audit import Selection


@pytest.fixture
def events(office):
    """The audit events whose kind starts with some text, oldest first."""

    def of_kind(prefix=""):
        stored = office.bot.office.store.audit.stream(Selection())
        return [
            SimpleNamespace(**event._asdict() | {"detail": json.loads(event.detail)})
            for event in stored
            if event.kind.startswith(prefix)
        ]

    return of_kind
