"""Changes made outside the bot, and reviews of who has access."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from bot.access.people import Principal
from bot.access.terms import Terms
from bot.store.documents import Codec, Documents


@dataclass(frozen=True)
class Change:
    """A record changed in Tedee or, with no door, a group's members.

    Undo puts back `prior` and reinstates `ended_grants`. `digest` is None until admins are told.
    """

    id: int
    at: datetime
    principal: Principal
    summary: str
    door_id: int | None = None
    after: Terms | None = None
    prior: Terms | None = None
    ended_grants: tuple[int, ...] = ()
    digest: int | None = None
    decided_by: str | None = None
    undo_order: int | None = None


class Changes(Documents[Change]):
    table = "changes"
    columns = ("digest",)
    codec = Codec(Change)

    def in_digest(self, digest: int | None) -> list[Change]:
        return self._where("digest is ?", digest)


class Outcome(StrEnum):
    KEPT = "kept"
    REVOKED = "revoked"
    GONE = "gone"
    UNREVIEWABLE = "unreviewable"  # Every possible reviewer holds this access.


@dataclass(frozen=True)
class ReviewItem:
    principal: Principal
    outcome: Outcome | None = None
    by: str | None = None


@dataclass(frozen=True)
class Review:
    id: int
    door_id: int
    opened_at: datetime
    items: tuple[ReviewItem, ...]

    @property
    def is_open(self) -> bool:
        return any(item.outcome is None for item in self.items)


class Reviews(Documents[Review]):
    table = "reviews"
    columns = ("door_id", "is_open")
    codec = Codec(Review)

    def latest(self, door_id: int) -> Review | None:
        return next(iter(self._where("id = (select max(id) from reviews where door_id = ?)", door_id)), None)

    def open_on(self, door_id: int) -> Review | None:
        return next(iter(self._where("door_id = ? and is_open", door_id)), None)

    def open(self) -> list[Review]:
        return self._where("is_open")
