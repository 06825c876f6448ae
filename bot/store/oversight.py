"""Changes made outside the bot, reviews of who has access, addresses that changed hands, and offboardings."""

from bot.access.offboarding import Offboarding
from bot.access.oversight import Handover, OutsideChange, Review
from bot.access.people import Principal
from bot.store.documents import Codec, Documents


class Changes(Documents[OutsideChange]):
    table = "changes"
    columns = ("digest",)
    codec = Codec(OutsideChange)

    def in_digest(self, digest: int | None) -> list[OutsideChange]:
        return self._where("digest is ?", digest)


class Handovers(Documents[Handover]):
    table = "handovers"
    columns = ("principal",)
    codec = Codec(Handover)

    def of(self, address: Principal) -> list[Handover]:
        return self._where("principal = ?", address)


class Offboardings(Documents[Offboarding]):
    table = "offboardings"
    columns = ("is_open",)
    codec = Codec(Offboarding)

    def open(self) -> list[Offboarding]:
        return self._where("is_open")

    def with_unread_groups(self) -> list[Offboarding]:
        return self._where("json_array_length(doc, '$.unread')")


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
