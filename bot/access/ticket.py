"""A request, with all that it takes to speak of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Holder
from bot.access.requests import Grant, Request


@dataclass(frozen=True)
class Ticket:
    """`names` has everyone whom it mentions, by Slack id. `invited`: the doors on which an invitation is pending."""

    request: Request
    holder: Holder
    grants: tuple[Grant, ...]
    names: Mapping[str, str]
    invited: frozenset[int]
    catalog: Catalog
    now: datetime

    @property
    def doors(self) -> list[Door]:
        return [self.catalog.doors[door_id] for door_id in self.request.ask.doors]

    def door_of(self, grant: Grant) -> Door:
        return self.catalog.doors[grant.door_id]
