"""Requests and their grants."""

from collections.abc import Collection

from bot.access.people import Principal
from bot.access.requests import IN_FORCE, UNFINISHED, Grant, GrantState, Request, RequestState
from bot.store.documents import Codec, Documents, marks
from bot.store.mirror import IS_GROUP


class Requests(Documents[Request]):
    table = "requests"
    columns = ("state", "is_open", "requester", "principal")
    codec = Codec(Request)

    def open(self) -> list[Request]:
        """Those that wait for a decision or a sign-off."""
        return self._where("is_open = 1")

    def waiting_for(self, principal: Principal) -> list[Request]:
        return self._where("principal = ? and state = ?", principal, RequestState.WAITING)

    def waiting_from(self, requester: str) -> int:
        sql = "select count(*) from requests where requester = ? and state = ?"
        return int(self._db.value(sql, requester, RequestState.WAITING))

    def current(self, *, principal: Principal | None = None, requester: str | None = None) -> list[Request]:
        """Those for a principal or from a requester that are open or have an unfinished grant."""
        unfinished = f"select 1 from grants where request_id = requests.id and state in ({marks(UNFINISHED)})"
        condition = f"(principal = ? or requester = ?) and (is_open or exists ({unfinished}))"
        return self._where(condition, principal, requester, *UNFINISHED)


class Grants(Documents[Grant]):
    table = "grants"
    columns = ("state", "request_id", "door_id", "principal")
    codec = Codec(Grant)

    def of_request(self, request_id: int) -> list[Grant]:
        return self._where("request_id = ?", request_id)

    def successor_of(self, grant: Grant) -> Grant | None:
        """The grant that has taken this one's place, or is about to."""
        states = tuple(GrantState) if grant.state is GrantState.REPLACED else IN_FORCE
        others = self.where(states, grant.door_id, grant.principal)
        return next((other for other in reversed(others) if other.replaces == grant.id), None)

    def of_groups(self) -> list[Grant]:
        return self._where(f"{IS_GROUP} and state in ({marks(UNFINISHED)})", *UNFINISHED)

    def where(
        self, states: Collection[GrantState], door_id: int | None = None, principal: Principal | None = None
    ) -> list[Grant]:
        given = {"door_id = ?": door_id, "principal = ?": principal}
        filters = {condition: value for condition, value in given.items() if value is not None}
        return self._where(" and ".join([f"state in ({marks(states)})", *filters]), *states, *filters.values())
