"""An admin's order to make, rename or delete a group, which waits for Tedee."""

from dataclasses import dataclass

from bot.access.causes import Cause

LONGEST_NAME = 100


@dataclass(frozen=True)
class GroupEdit:
    """With no `group_id` the group is to be made, and with no `name` deleted. `cause` says by whom, when and why."""

    organization: int
    group_id: str | None
    was_called: str | None
    name: str | None
    cause: Cause
