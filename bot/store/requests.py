"""Requests, their grants, and the fences that stand in their way."""

import json
from collections.abc import Collection, Iterable
from datetime import datetime

from bot.access.doors import Door
from bot.access.lifecycle import IDLE, IN_FORCE, UNFINISHED, GrantState, RequestState
from bot.access.people import Principal
from bot.access.requests import Fence, Grant, Recipient, Request
from bot.store.documents import Codec, Documents, marks
from bot.store.mirror import IS_GROUP, IS_SECRET

_STATES = ", ".join(f"'{state}'" for state in UNFINISHED)
_CURRENT = f"(is_open or exists (select 1 from grants where request_id = requests.id and state in ({_STATES})))"


class Requests(Documents[Request]):
    table = "requests"
    columns = ("state", "is_open", "requester", "principal", "line", "batch")
    numbered_with = "batches"
    codec = Codec(Request)

    def open(self) -> list[Request]:
        """Those that wait for a decision or a sign-off."""
        return self._where("is_open = 1")

    def open_ids(self) -> list[int]:
        return self._db.column("select id from requests where is_open = 1 order by id")

    def lapsed(self) -> list[Request]:
        return self._where("state = ?", RequestState.LAPSED)

    def latest_by_team(self, door_id: int) -> list[Request]:
        """For each person, the last one that this group's team filed."""
        theirs = "json_extract(doc, '$.team') and json_extract(doc, '$.ask.doors[0]') = ?"
        return self._where(f"id in (select max(id) from requests where {theirs} group by requester)", door_id)

    def waiting_for(self, principal: Principal) -> list[Request]:
        return self._where("principal = ? and state = ?", principal, RequestState.WAITING)

    def approved_since(self, principal: Principal, at: datetime) -> list[Request]:
        first = "select min(julianday(json_extract(doc, '$.approved_at'))) from grants where request_id = requests.id"
        return self._where(f"principal = ? and ({first}) > julianday(?)", principal, at)

    def first_for(self, principal: Principal) -> Request | None:
        return next(iter(self._where("id = (select min(id) from requests where principal = ?)", principal)), None)

    def secrets_of(self, host: str) -> list[Principal]:
        """Those that may still open a door, even if they have been changed in Tedee since."""
        sql = f"""select distinct principal from requests where requester = ? and {IS_SECRET}
            and (exists (select 1 from records where principal = requests.principal) or {_CURRENT})"""
        return list(map(Principal, self._db.column(sql, host)))

    def has_hosted(self, requester: str, principal: Principal) -> bool:
        theirs = self._where("principal = ? and requester = ?", principal, requester)
        return any(one.recipient is Recipient.VISITOR for one in theirs)

    def waiting_from(self, requester: str, but_batch: int | None = None) -> int:
        """A batch counts once."""
        sql = """select count(distinct coalesce(batch, id)) from requests
            where requester = ? and state = ? and coalesce(batch, id) is not ?"""
        return int(self._db.value(sql, requester, RequestState.WAITING, but_batch))

    def in_batch(self, batch: int) -> list[Request]:
        return self._where("batch = ?", batch)

    def states_in_batch(self, batch: int) -> set[RequestState]:
        return set(map(RequestState, self._db.column("select distinct state from requests where batch = ?", batch)))

    def open_on_card(self, number: int) -> list[Request]:
        return self._where("(id = ? or batch = ?) and +is_open = 1", number, number)

    def one_for_each_rule(self, card: int) -> list[Request]:
        """Of those that a card shows."""
        firsts = "select min(id) from requests where id = ?1 or batch = ?1 group by json_extract(doc, '$.rule')"
        return self._where(f"id in ({firsts})", card)

    def cards_of(self, numbers: Iterable[int]) -> list[int]:
        """The cards that show these requests, each once, in the same order."""
        sql = "select coalesce(batch, requests.id) from json_each(?) join requests on requests.id = value order by key"
        return list(dict.fromkeys(self._db.column(sql, json.dumps(list(numbers)))))

    def current(self, *, principal: Principal | None = None, requester: str | None = None) -> list[Request]:
        """Those for a principal or from a requester that are open or have an unfinished grant."""
        return self._where(f"(principal = ? or requester = ?) and {_CURRENT}", principal, requester)

    def involving(self, person_id: str) -> list[Request]:
        """Those that are current, and that are from this person or for them, at whatever address."""
        named = "? in (requester, json_extract(doc, '$.subject'), json_extract(doc, '$.filed_by'))"
        return self._where(f"{_CURRENT} and {named}", person_id)

    def on_lines(self, lines: Collection[int], principal: Principal | None = None) -> list[Request]:
        """All the requests of these lines, and of those that are current for the principal."""
        if principal:
            current = f"select line from requests where principal = ? and {_CURRENT}"
            lines = {*lines, *self._db.column(current, principal)}
        return self._where(f"line in ({marks(lines)})", *lines) if lines else []

    def granted_since(
        self, since: datetime, principals: Collection[Principal], hosts: Collection[str]
    ) -> list[Request]:
        """Those for these principals, or for these hosts' PINs and links, with a grant that had not closed by then."""
        whose = f"principal in ({marks(principals)}) or (requester in ({marks(hosts)}) and {IS_SECRET})"
        lasted = "coalesce(julianday(json_extract(grants.doc, '$.closed_at')) > julianday(?), 1)"
        granted = f"exists (select 1 from grants where request_id = requests.id and {lasted})"
        return self._where(f"({whose}) and {granted}", *principals, *hosts, since)

    def for_others_than(self, person_id: str, address: Principal) -> list[int]:
        """The requests for this address whose subject is another person."""
        sql = "select id from requests where principal = ? and json_extract(doc, '$.subject') != ?"
        return self._db.column(sql, address, person_id)


class Grants(Documents[Grant]):
    table = "grants"
    columns = ("state", "request_id", "door_id", "principal")
    codec = Codec(Grant)

    def of_request(self, request_id: int) -> list[Grant]:
        return self._where("request_id = ?", request_id)

    def on_lines(self, lines: Collection[int]) -> list[Grant]:
        theirs = f"select id from requests where line in ({marks(lines)})"
        return self._where(f"request_id in ({theirs})", *lines) if lines else []

    def ending_between(self, since: datetime, until: datetime) -> list[int]:
        """The requests of the grants that are in force and end then, the soonest first."""
        sql = f"""select request_id, min(julianday(json_extract(doc, '$.terms.schedule.end'))) as ends from grants
            where state in ({marks(IN_FORCE)}) group by request_id
            having ends > julianday(?) and ends <= julianday(?) order by ends"""
        return self._db.column(sql, *IN_FORCE, since, until)

    def in_trouble(self) -> list[int]:
        """The requests of the grants that have failed, are held, or wait for a write that Tedee has not taken."""
        sql = f"""select distinct request_id from grants left join slots using (door_id, principal)
            where state in ({marks(IDLE)})
                or (state in ({_STATES}) and json_extract(slots.doc, '$.trouble') is not null)
            order by request_id"""
        return self._db.column(sql, *IDLE)

    def doors_in_force(self) -> list[int]:
        sql = f"""select id from doors
            where exists (select 1 from grants where door_id = doors.id and state in ({marks(IN_FORCE)}))"""
        return self._db.column(sql, *IN_FORCE)

    def groups_joined(self, person: Principal) -> list[int]:
        """The stand-ins at which this person has an unfinished grant."""
        sql = f"select door_id from grants where principal = ? and door_id < 0 and state in ({_STATES})"
        return self._db.column(sql, person)

    def holders(self, door_id: int) -> list[Principal]:
        """Those with a grant in force on a door."""
        return self._holders(door_id, "true")

    def without_record(self, door: Door) -> list[Principal]:
        """Those of them for whom Tedee holds nothing there at present."""
        if door.group:
            held = "select 1 from members where group_id = ? and email = principal"
        else:
            held = "select 1 from records where door_id = ? and principal = grants.principal"
        return self._holders(door.id, f"not exists ({held})", door.group or door.id)

    def _holders(self, door_id: int, condition: str, *values: object) -> list[Principal]:
        sql = (
            f"select distinct principal from grants where door_id = ? and state in ({marks(IN_FORCE)}) and {condition}"
        )
        return list(map(Principal, self._db.column(sql, door_id, *IN_FORCE, *values)))

    def of_groups(self) -> list[Grant]:
        return self._where(f"{IS_GROUP} and state in ({_STATES})")

    def where(
        self, states: Collection[GrantState], door_id: int | None = None, principal: Principal | None = None
    ) -> list[Grant]:
        given = {"door_id = ?": door_id, "principal = ?": principal}
        filters = {condition: value for condition, value in given.items() if value is not None}
        return self._where(" and ".join([f"state in ({marks(states)})", *filters]), *states, *filters.values())


class Fences(Documents[Fence]):
    table = "fences"
    columns = ("door_id", "principal")
    codec = Codec(Fence)

    def newest(self, door_id: int | None, addresses: Collection[Principal]) -> Fence | None:
        """With no door, of those that stand at all of them."""
        standing = f"principal in ({marks(addresses)}) and (door_id = ? or door_id is null)"
        return next(iter(self._where(f"id = (select max(id) from fences where {standing})", *addresses, door_id)), None)

    def of_offboardings(self, addresses: Collection[Principal]) -> tuple[Fence, ...]:
        everywhere = self._where(f"principal in ({marks(addresses)}) and door_id is null", *addresses)
        return tuple(one for one in everywhere if one.cause.is_offboarding)

    def newest_id(self) -> int:
        return int(self._db.value("select max(id) from fences") or 0)
