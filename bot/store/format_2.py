"""Turning the data of format 1 into format 2: lines, fences, restrictions and typed causes.

This is frozen. It imports nothing of the bot's, and its sentences are those that format 1 stored.
"""

import json
import re
import sqlite3
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, time, timedelta
from typing import Any, NamedTuple

Doc = dict[str, Any]
# A door and a principal.
Place = tuple[int, str]

_IN_FORCE = ("applying", "scheduled", "granted")
_REVOCABLE = (*_IN_FORCE, "failed", "held")
_NARROWED = "Narrowed by an admin or approver"
# Parts of documents that stay as they are. They are never read, which halves the memory that a large file takes.
_BULK = {"requests": ("$.ask.when", "$.original"), "grants": ("$.terms",), "changes": ("$.after", "$.prior")}


def convert(db: sqlite3.Connection) -> None:
    """The caller has changed the schema, and holds the transaction."""
    old = _Stored(db)
    _draw_lines(old)
    past = _Past(old)
    for event in map(_Event._make, db.execute(f"select {', '.join(_Event._fields)} from events order by id")):
        past.replay(event)
    touched = _convert_documents(old, past)
    touched |= {*_finish_revocations(old), *_stop_late_retries(old, past), *_carry_narrowings_through(old, past)}
    _follow_addresses(old)
    _save(db, old, past)
    _queue_cards(db, touched, past.last.at)
    _convert_facts(db)
    for curly in "’‘ʼ":
        db.execute("update people set email = replace(email, ?, ?)", (curly, "'"))


class _Stored:
    """The documents, oldest first. They are changed in place."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.requests, self.grants, self.orders, self.changes, self.people = (
            {doc["id"]: doc for doc in _docs(db, table, "order by id")}
            for table in ("requests", "grants", "orders", "changes", "people")
        )
        self.slots: dict[Place, Doc] = {_place(slot): slot for slot in _docs(db, "slots")}
        self.records = set(db.execute("select door_id, principal from records"))
        self.grants_at, self.orders_at = _by_place(self.grants.values()), _by_place(self.orders.values())
        self.holders: dict[str, list[str]] = defaultdict(list)
        self.addresses: dict[str, list[str]] = defaultdict(list)
        sql = "select id, email from people where email is not null union select person_id, email from former_emails"
        for person, address in db.execute(sql):
            if self.people[person]["status"] != "outsider":
                self.holders[address].append(person)
                self.addresses[person].append(address)
        sql = "select email, id from people where json_extract(doc, '$.status') in ('member', 'guest')"
        self.present: dict[str, str] = dict(db.execute(sql).fetchall())

    def person(self, name: str, *addresses: str | None) -> str | None:
        """Whom an event speaks of. It names no id, and they may have been renamed since."""
        known = [set(self.holders.get(address, ())) for address in addresses if address]
        possible = set.intersection(*known) if known else set(self.people)
        named = {one for one in possible if self.people[one]["name"] == name}
        return min(named or possible, key=lambda one: (self.people[one]["status"] != "deactivated", one), default=None)

    def known_as(self, address: str) -> list[str]:
        """An address, and the earlier ones of its holder that nobody else has now."""
        holder = self.present.get(address, "")
        return [address, *(one for one in self.addresses.get(holder, ()) if one not in self.present)]


def _docs(db: sqlite3.Connection, table: str, order: str = "") -> Iterator[Doc]:
    left_out = "".join(f", '{path}'" for path in _BULK.get(table, ()))
    read = json.JSONDecoder(object_pairs_hook=lambda pairs: {sys.intern(name): value for name, value in pairs}).decode
    return (read(doc) for (doc,) in db.execute(f"select json_remove(doc{left_out}) from {table} {order}"))


def _place(doc: Doc) -> Place:
    return doc["door_id"], doc["principal"]["key"]


def _by_place(docs: Iterable[Doc]) -> dict[Place, list[Doc]]:
    found = defaultdict(list)
    for doc in docs:
        found[_place(doc)].append(doc)
    return found


def _draw_lines(old: _Stored) -> None:
    for request in old.requests.values():
        request["line"] = old.requests[request["replaces"]]["line"] if request["replaces"] else request["id"]
        request["restricts"] = request.pop("takes_over")
        request["narrows"] = request["rule"] == _NARROWED and bool(request["replaces"] or request["restricts"])
        request["rule"] = "" if request["narrows"] else request["rule"]
        del request["counts_from"]
    for grant in old.grants.values():
        grant["line"] = old.requests[grant["request_id"]]["line"]
        grant["restricts"] = grant.pop("takes_over")


class _Event(NamedTuple):
    id: int
    at: str
    kind: str
    actor: str | None
    door_id: int
    principal: str
    request_id: int
    summary: str
    detail: str

    @property
    def place(self) -> Place:
        return self.door_id, self.principal


class _Arrival(NamedTuple):
    """Someone had an address from about `at`, when the audit log ended with `last_event`."""

    person_id: str
    at: str
    last_event: int


@dataclass
class _Tenancy:
    """Who has had one address, in order.

    Format 1 kept no note of a newcomer's arrival, so the first sign of them stands for it. That errs towards showing
    them too little of the address's past.
    """

    arrivals: list[_Arrival] = field(default_factory=list)
    vacant: bool = True

    def arrive(self, arrival: _Arrival) -> None:
        if not self.arrivals or self.arrivals[-1].person_id != arrival.person_id:
            self.arrivals.append(arrival)
        self.vacant = False

    def depart(self, arrival: _Arrival) -> None:
        """Slack may tell of the new holder first, so someone who leaves an address that is taken came before."""
        if all(one.person_id != arrival.person_id for one in self.arrivals):
            self.arrivals.insert(len(self.arrivals) if self.vacant else 0, arrival)
        self.vacant |= self.arrivals[-1].person_id == arrival.person_id


class _Past:
    """What the audit log shows. Only its order counts, since a clock may have been wrong."""

    def __init__(self, old: _Stored) -> None:
        self._old = old
        self._leaver: str | None = None
        self.last = _Event(0, "1970-01-01T00:00:00.000000+00:00", "", None, 0, "", 0, "", "")
        self.fences: list[Doc] = []
        self._newest: dict[tuple[int | None, str], int] = {}
        # By request: the newest fence when it was filed and at each person's approval, and how it was closed.
        self.filed: dict[int, int] = {}
        self.approvals: dict[int, dict[str | None, int]] = defaultdict(dict)
        self.closed: dict[int, tuple[str, str | None]] = {}
        # By request and door, since a grant that follows its person to a new address is copied without an event.
        self.idle: dict[tuple[int, int], Doc] = {}
        self.retried: dict[tuple[int, int], int] = {}
        self.revocations: dict[tuple[int, Place], list[Doc | None]] = defaultdict(list)
        self.leavers: dict[Place, str | None] = {}
        # By place: each change in Tedee with the newest fence after it, and the newest request when one last came.
        self.changes: dict[Place, list[Doc]] = defaultdict(list)
        self.changed_after: dict[Place, int] = {}
        self._newest_request = 0
        self._tenancies: dict[str, _Tenancy] = defaultdict(_Tenancy)
        self._unseen = {person: own[0] for person, own in old.addresses.items() if len(own) == 1}

    def replay(self, event: _Event) -> None:
        self.last = event
        if event.actor in self._unseen:
            self._sighted(event.actor, self._unseen.pop(event.actor), event)
        match event.kind.partition(".")[0]:
            case "request":
                self._request(event)
            case "grant":
                self._grant(event)
            case "person":
                self._person(event)
            case "record" if event.kind == "record.revoking":
                self._removal(event)
            case "outside" if event.kind == "outside.record":
                self._change(event)

    def fence_at(self, door_ids: Iterable[int], address: str) -> int:
        """The number of the newest fence that stands for this address's holder at any of these doors."""
        addresses = self._old.known_as(address)
        return max(self._newest.get((door_id, one), 0) for door_id in (None, *door_ids) for one in addresses)

    def handovers(self) -> Iterator[Doc]:
        for address, holders in self._old.holders.items():
            tenancy = self._tenancies[address]
            if present := self._old.present.get(address):
                tenancy.arrive(_Arrival(present, self.last.at, self.last.id))
            seen = {one.person_id for one in tenancy.arrivals}
            # Anyone of whom the log shows nothing had left before the bot came.
            for arrival in tenancy.arrivals[1 if seen.issuperset(holders) else 0 :]:
                yield {"principal": {"key": address}, **arrival._asdict()}

    def _fence(self, door_id: int | None, address: str, cause: Doc) -> None:
        self.fences.append({"door_id": door_id, "principal": {"key": address}, "cause": cause})
        self._newest[door_id, address] = len(self.fences)

    def _request(self, event: _Event) -> None:
        if event.kind == "request.filed" and event.request_id in self._old.requests:
            self._filing(event, self._old.requests[event.request_id])
        elif event.kind == "request.approved":
            self.approvals[event.request_id][event.actor] = len(self.fences)
        elif event.kind in ("request.cancelled", "request.lapsed"):
            self.closed[event.request_id] = (event.at, self._leaver)

    def _filing(self, event: _Event, request: Doc) -> None:
        self.filed.setdefault(request["id"], len(self.fences))
        self._newest_request = request["id"]
        if request["subject"] in self._old.holders.get(event.principal, ()):
            self._sighted(request["subject"], event.principal, event)
        if request["narrows"] and event.actor != request["subject"]:
            self._fence(*event.place, _cause("revoked", by=event.actor, text=request["reason"], at=event.at))

    def _grant(self, event: _Event) -> None:
        key = (event.request_id, event.door_id)
        if event.kind in ("grant.failed", "grant.held"):
            self.idle.setdefault(key, {"since": event.at, "fences_seen": len(self.fences)})
        elif event.kind in ("grant.granted", "grant.scheduled"):
            self.idle.pop(key, None)
        elif event.kind == "grant.applying":
            self.retried[key] = len(self.fences)
        elif event.kind == "grant.revoking":
            self.revocations[event.request_id, event.place].append(self._removal(event))

    def _removal(self, event: _Event) -> Doc | None:
        """Returns its cause. The bot itself removed access only for a leaver or a changed address."""
        if event.actor:
            orders = (one for one in self._old.orders_at[event.place] if one["by"] == event.actor)
            reasons = (one["reason"] for one in orders if event.summary.endswith(f": {one['reason']}".strip()))
            cause = _cause("revoked", by=event.actor, text=max(reasons, key=len, default=""), at=event.at)
            self._fence(*event.place, cause)
            return cause
        if moved := re.search(r"By the bot: moved to (\S+)$", event.summary):
            return _cause("moved", text=moved[1], at=event.at)
        self.leavers[event.place] = self._leaver
        return _cause("left", by=self._leaver, at=event.at) if self._leaver else None

    def _change(self, event: _Event) -> None:
        detail = json.loads(event.detail)
        before, after = _terms(detail["before"]), _terms(detail["after"])
        if before and not (after and _within(before, after, datetime.fromisoformat(event.at))):
            self._fence(*event.place, _cause("changed_in_tedee", at=event.at))
        self.changes[event.place].append({"before": before, "fences_seen": len(self.fences)})
        self.changed_after[event.place] = self._newest_request

    def _person(self, event: _Event) -> None:
        old, text = self._old, event.summary
        if found := re.fullmatch(r"Slack deactivated (.*)\.", text):
            self._leaving(old.person(found[1], event.principal), event)
        elif found := re.fullmatch(r"(.*)'s address in Slack changed from (\S+) to (\S+)\.", text):
            person = old.person(found[1], found[2], found[3])
            self._sighted(person, event.principal, event, departing=event.principal == found[2])
        elif found := re.fullmatch(r"Slack reactivated (.*)\.|(.*?) now has \S+, which was .*", text):
            name = found[1] or found[2]
            person = old.person(name, event.principal)
            self._sighted(person if person and old.people[person]["name"] == name else None, event.principal, event)

    def _leaving(self, person: str | None, event: _Event) -> None:
        self._leaver = person
        self._sighted(person, event.principal, event, departing=True)
        for address in filter(None, dict.fromkeys((event.principal, *self._old.addresses.get(person or "", ())))):
            tenancy = self._tenancies[address]
            was_theirs = address == event.principal or any(one.person_id == person for one in tenancy.arrivals)
            if was_theirs and tenancy.vacant:
                self._fence(None, address, _cause("left", by=person, at=event.at))

    def _sighted(self, person: str | None, address: str | None, event: _Event, *, departing: bool = False) -> None:
        if person and address:
            self._unseen.pop(person, None)
            tenancy = self._tenancies[address]
            (tenancy.depart if departing else tenancy.arrive)(_Arrival(person, event.at, event.id - 1))


_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_LEVELS = {"None": -1, "Guest": 0, "Admin": 1, "Owner": 2}


def _terms(logged: Doc | None) -> Doc | None:
    """A record's terms, from the way in which the audit log spells them."""
    if logged is None:
        return None
    runs = re.findall(r"([A-Z]\w\w)(?:-(\w+))?", logged["days"])
    days = [day for first, last in runs for day in range(_DAYS.index(first), _DAYS.index(last or first) + 1)]
    opens, closes = (logged["hours"] or "00:00:00-00:00:00").split("-")
    schedule = {name: logged[name] for name in ("start", "end", "zone")}
    schedule |= {"days": days, "hours": {"start": opens, "end": closes}}
    return {"level": _LEVELS[logged["level"]], "remote": logged["remote"], "schedule": schedule}


def _within(one: Doc, other: Doc, now: datetime) -> bool:
    """Records are in UTC, where all weeks are alike. So the week after each start or end is enough to compare."""
    if one["level"] > other["level"] or one["remote"] > other["remote"]:
        return False
    first, second = one["schedule"], other["schedule"]
    bounds = [now, *(datetime.fromisoformat(at) for at in (first["start"], second["end"]) if at)]
    hours = {time.fromisoformat(edge) for schedule in (first, second) for edge in schedule["hours"].values()}
    dates = {bound.astimezone(UTC).date() + timedelta(days=days) for bound in bounds for days in range(8)}
    edges = (*bounds, *(datetime.combine(date, hour, UTC) for date in dates for hour in hours))
    return one["level"] < 0 or all(_is_open(second, at) for at in edges if at >= now and _is_open(first, at))


def _is_open(schedule: Doc, at: datetime) -> bool:
    start, end = (schedule[edge] and datetime.fromisoformat(schedule[edge]) for edge in ("start", "end"))
    if (start and at < start) or (end and end <= at):
        return False
    opens, closes = (time.fromisoformat(schedule["hours"][edge]) for edge in ("start", "end"))
    at = at.astimezone(UTC)
    if at.time() < opens:
        return closes <= opens and at.time() < closes and (at.weekday() - 1) % 7 in schedule["days"]
    return (closes <= opens or at.time() < closes) and at.weekday() in schedule["days"]


_SENTENCES = {
    "The time that it asked for has passed.": "window_passed",
    "The record that it would change was removed in the meantime.": "record_gone",
    "The person who asked, or whom it is for, is no longer eligible.": "ineligible",
    "The bot was restored from a backup, and this may have been decided since. Ask again if it is needed.": "restored",
    "The bot was restored from a backup, and is comparing this with Tedee.": "checking",
    "It is in a restored backup but not in Tedee, so it may have been revoked since. An admin must decide.": (
        "not_in_tedee"
    ),
    "Someone changed or removed its record in Tedee, and a change made there wins.": "changed_in_tedee",
    "Its time ran out before Tedee confirmed it.": "missed",
    "Tedee is not answering.": "no_answer",
    "Tedee sent an answer that the bot cannot read.": "unreadable_reply",
    "Tedee lists this record in a form that the bot cannot read.": "unreadable_record",
    "Tedee does not accept the bot's key. It may have expired: an admin must replace it.": "key_refused",
    "The bot's Tedee account is not an active Admin there, or its key lacks a scope.": "not_allowed",
    "Tedee refused to show the bot what it holds.": "read_refused",
    "Tedee cannot find the door or its record.": "not_found",
    "Tedee says that there already is an access or an invitation, but does not list it.": "already_there",
}
_REJECTIONS = {
    "Tedee refused the level or the times as invalid.": 1000,
    "That level is above the level of the bot's own Tedee account on this door.": 1001,
    "That person owns this door in Tedee, so their access cannot be changed.": 1002,
    "This door is in no Tedee organization, so groups cannot be given access to it.": 1005,
    "That group no longer exists in Tedee.": 1006,
    "That address is the bot's own Tedee account, which cannot change its own access.": 1008,
}
_PATTERNS = {
    "replaced": r"See request (?P<number>\d+)\.",
    "outdated": r"Request (?P<number>\d+), which it would change, was ended or changed in the meantime\.",
    "server_error": r"Tedee is having trouble \(error (?P<number>\d+)\)\.",
    "rejected": r"Tedee refused the change: (?P<text>.*)",
    "barred": r"A record in Tedee gives .* no access on purpose\. An admin must remove it first\.",
    "door_unmanaged": r"The bot's Tedee account is not an active Admin or Owner of .*\.",
    "door_gone": r".* is no longer in the bot's Tedee account\.",
}


def _cause(kind: str, **fields: object) -> Doc:
    return {"kind": kind, **fields}


def _cause_in(note: str) -> Doc | None:
    """For a sentence of the bot's own. One that is not known is kept as it was."""
    sentence = note.removesuffix(" The bot keeps trying.")
    if sentence in _SENTENCES:
        return _cause(_SENTENCES[sentence])
    if sentence in _REJECTIONS:
        return _cause("rejected", number=_REJECTIONS[sentence])
    for kind, pattern in _PATTERNS.items():
        if found := re.fullmatch(pattern, sentence, re.DOTALL):
            fields = found.groupdict().items()
            return _cause(kind, **{name: int(value) if name == "number" else value for name, value in fields})
    return _cause("as_written", text=note) if note else None


def _convert_documents(old: _Stored, past: _Past) -> set[int]:
    """Returns the requests whose cards are now out of date."""
    for request in old.requests.values():
        request["cause"] = _closing_cause(request, past)
        request["fences_seen"] = past.filed.get(request["id"], 0)
    for grant in old.grants.values():
        _convert_grant(grant, past)
    for order in old.orders.values():
        order["cause"] = _order_cause(order, past)
    for slot in old.slots.values():
        slot["trouble"] = _cause_in(slot["trouble"])
    for change in old.changes.values():
        change["as_written"] = _cause("as_written", text=change.pop("summary"))
        change["ended"] = [old.grants[grant_id]["request_id"] for grant_id in change["ended_grants"]]
        change |= logged.pop(0) if (logged := past.changes[_place(change)]) else {}
    return {
        one["id"] for one in old.requests.values() if one["state"] == "waiting" and _keep_later_approvals(one, past)
    }


def _closing_cause(request: Doc, past: _Past) -> Doc | None:
    note, by = request.pop("note"), request.pop("closed_by")
    at, leaver = past.closed.get(request["id"], (None, None))
    if by:
        return _cause("denied" if request["state"] == "denied" else "withdrawn", by=by, text=note)
    if request["state"] == "cancelled" and leaver:
        return _cause("left", by=leaver)
    if note.startswith("Nobody decided within ") and (parts := re.findall(r"(\d+) (day|hour|minute)", note)):
        length = timedelta(**{f"{unit}s": int(number) for number, unit in parts})
        return _cause("undecided", at=at, length=f"PT{length.total_seconds():.0f}S")
    cause = _cause_in(note)
    return cause | {"at": at} if cause and cause["kind"] == "window_passed" else cause


def _convert_grant(grant: Doc, past: _Past) -> None:
    note, state = grant.pop("note"), grant["state"]
    if state in ("revoking", "revoked"):
        logged = past.revocations[grant["request_id"], _place(grant)]
        grant["cause"] = (logged.pop(0) if logged else None) or _cause("as_written", text=note)
        return
    grant["cause"] = _cause_in(note)
    unlogged = {"since": grant["approved_at"], "fences_seen": 0} if state in ("failed", "held") else None
    grant["idle"] = past.idle.get((grant["request_id"], grant["door_id"]), unlogged)


def _order_cause(order: Doc, past: _Past) -> Doc:
    by, reason = order.pop("by"), order.pop("reason")
    if by:
        return _cause("undone" if order["kind"] == "undo" else "revoked", by=by, text=reason)
    if reason.startswith("moved to "):
        return _cause("moved", text=reason.removeprefix("moved to "))
    leaver = past.leavers.get(_place(order))
    return _cause("left", by=leaver) if leaver else _cause("as_written", text=f"By the bot: {reason}")


def _keep_later_approvals(request: Doc, past: _Past) -> bool:
    """At its start the bot drops all the approvals of a request that is behind a fence, and lapses a revision."""
    fence, approvals = (
        past.fence_at(request["ask"]["doors"], request["principal"]["key"]),
        past.approvals[request["id"]],
    )
    later = [one for one in request["approved_by"] if approvals.get(one, 0) >= fence]
    if fence <= request["fences_seen"] or not later or request["replaces"] or request["restricts"]:
        return False
    request |= {"approved_by": later, "fences_seen": fence, "fenced": past.fences[fence - 1]["cause"]}
    return True


def _finish_revocations(old: _Stored) -> Iterator[int]:
    """Format 1 revoked a request and its next extension, and left the rest of its line."""
    causes = {
        (old.requests[order["request_id"]]["line"], order["door_id"]): order["cause"]
        for order in old.orders.values()
        if order["state"] == "open" and order["request_id"] and order["cause"]["kind"] == "revoked"
    }
    for grant in old.grants.values():
        if grant["state"] in _REVOCABLE and (cause := causes.get((grant["line"], grant["door_id"]))):
            grant |= {"state": "revoking", "cause": cause}
            yield grant["request_id"]


def _stop_late_retries(old: _Stored, past: _Past) -> Iterator[int]:
    """A retry from behind a fence that Tedee has not confirmed yet is taken back, and the bot then closes the grant."""
    for grant in (one for one in old.grants.values() if one["state"] == "applying" and one["idle"]):
        fence = past.fence_at([grant["door_id"]], grant["principal"]["key"])
        if grant["idle"]["fences_seen"] < fence <= past.retried.get((grant["request_id"], grant["door_id"]), 0):
            grant |= {"state": "failed", "cause": _cause("fenced")}
            yield grant["request_id"]


def _carry_narrowings_through(old: _Stored, past: _Past) -> Iterator[int]:
    """Format 1 gave a narrowing up if Tedee refused it, and left the wider access standing."""
    for place, grants in old.grants_at.items():
        for grant in {one["line"]: one for one in grants}.values():
            if _is_unmet_narrowing(old, grant) and _carry_through(old, past, place, grant):
                yield grant["request_id"]


def _is_unmet_narrowing(old: _Stored, grant: Doc) -> bool:
    never_written = grant["state"] == "expired" and (grant["idle"] or grant["cause"] == _cause("missed"))
    return bool(
        old.requests[grant["request_id"]]["narrows"] and (grant["state"] in ("applying", "failed") or never_written)
    )


def _carry_through(old: _Stored, past: _Past, place: Place, grant: Doc) -> bool:
    """The wider grant retires by itself once the narrower one is in force. A wider record has to be given up here."""
    first = grant
    while first["replaces"] and _is_unmet_narrowing(old, old.grants[first["replaces"]]):
        first = old.grants[first["replaces"]]
    if first["replaces"] or not first["restricts"]:
        stands = bool(first["replaces"]) and old.grants[first["replaces"]]["state"] in _IN_FORCE
    elif past.changed_after.get(place, 0) >= first["request_id"]:
        return _override(old, grant, past.last.at)
    else:
        stands = _give_up_record(old, place, grant)
    if stands and grant["state"] != "applying":
        grant |= {"state": "applying", "cause": None, "idle": None, "closed_at": None}
    return stands


def _override(old: _Stored, grant: Doc, at: str) -> bool:
    """The record was changed in Tedee after it was narrowed, and a change made there wins."""
    unwritten = [
        one for one in old.grants_at[_place(grant)] if one["line"] == grant["line"] and one["state"] == "applying"
    ]
    for one in unwritten:
        one |= {"state": "overridden", "cause": _cause("changed_in_tedee"), "closed_at": at}
    return bool(unwritten)


def _give_up_record(old: _Stored, place: Place, grant: Doc) -> bool:
    """Returns whether the record that was made in Tedee still stood, with no newer narrowing of it."""
    slot = old.slots.get(place, {"door_id": place[0], "principal": grant["principal"]})
    stands = slot["prior"] is not None if slot.get("managed") else place in old.records
    newer = (one for one in old.grants_at[place] if one["id"] > grant["id"] and one["restricts"])
    if not stands or any(one["state"] in _IN_FORCE or _is_unmet_narrowing(old, one) for one in newer):
        return False
    old.slots[place] = slot | {"managed": True, "prior": None}
    return True


def _follow_addresses(old: _Stored) -> None:
    """Format 1 moved only a line's unfinished requests to a new address, but any of its numbers now names it."""
    live = {one["request_id"] for one in old.grants.values() if one["state"] in _REVOCABLE}
    whose = {one["line"]: one for one in old.requests.values() if one["id"] in live}
    for request in old.requests.values():
        now = whose.get(request["line"], request)
        if request["state"] == "approved" and request["principal"] != now["principal"]:
            request |= {"principal": now["principal"], "subject": now["subject"]}


def _save(db: sqlite3.Connection, old: _Stored, past: _Past) -> None:
    for grant in old.grants.values():
        del grant["replaces"]
    _update(db, "requests", old.requests.values(), "line = :line", "principal = :key")
    _update(db, "grants", old.grants.values(), "state = :state")
    _update(db, "orders", old.orders.values())
    _update(db, "changes", old.changes.values())
    _write(db, "insert or replace into slots values (:door_id, :key, :doc)", old.slots.values())
    _write(db, "insert into fences values (:id, :door_id, :key, :doc)", _numbered(past.fences))
    _write(db, "insert into handovers values (:id, :key, :doc)", _numbered(past.handovers()))


def _update(db: sqlite3.Connection, table: str, docs: Iterable[Doc], *columns: str) -> None:
    kept = "".join(f", '{path}', json_extract(doc, '{path}')" for path in _BULK.get(table, ()))
    _write(db, f"update {table} set {', '.join([f'doc = json_set(:doc{kept})', *columns])} where id = :id", docs)


def _write(db: sqlite3.Connection, sql: str, docs: Iterable[Doc]) -> None:
    spell = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    db.executemany(sql, ({**doc, "key": doc["principal"]["key"], "doc": spell(doc)} for doc in docs))


def _numbered(docs: Iterable[Doc]) -> Iterator[Doc]:
    return ({"id": number, **doc} for number, doc in enumerate(docs, 1))


def _queue_cards(db: sqlite3.Connection, requests: Iterable[int], due: str) -> None:
    sql = """insert or ignore into work select null, 'delivery.message', cast(id as text), 'delivery', ?, 0, 0, 0, null
        from messages where topic = 'request' and subject = ?"""
    db.executemany(sql, ((due, str(request)) for request in sorted(requests)))


_CHANNEL_FAULTS = {
    "cannot find the channel": "channel_not_found",
    "is not in the channel": "not_in_channel",
    "is archived": "is_archived",
    "do not let the bot post": "restricted_action",
}


def _convert_facts(db: sqlite3.Connection) -> None:
    facts = dict(db.execute("select name, value from facts").fetchall())
    alarms = {name: _alert(db, name, text) for name, text in facts.items() if name.startswith("alert:")}
    alarms |= {"alert:overdue:{}:{}".format(*_place(slot)): [] for slot in _docs(db, "slots") if slot.get("alerted")}
    alarms |= {f"alert:door:{door['id']}": [] for door in _docs(db, "doors") if door.get("state") == "no rights"}
    new = {name: json.dumps({"causes": causes, "targets": ["admins"]}) for name, causes in alarms.items()}
    # A group that the policy no longer names has kept the members that it had then.
    named = set(re.findall(r"\w+", f"{facts.get('admins', '')} {facts.get('policy', '')}".upper()))
    stored = {group for (group,) in db.execute("select usergroup_id from usergroup_members")}
    if read := sorted(named & stored):
        new["usergroups_read"] = " ".join(read)
    db.executemany("insert or replace into facts values (?, ?)", new.items())


def _alert(db: sqlite3.Connection, name: str, notice: str) -> list[str]:
    """The causes of an alert, from the text of its notice. If they come out wrong, admins just hear once more."""
    match name.removeprefix("alert:"):
        case "tedee key":
            return ["key_refused" if "does not accept" in notice else "not_allowed"]
        case "policy":
            return [f"{rule}: {door}" for rule, door in re.findall("Rule “(.*?)” names “(.*?)”", notice)]
        case "zones":
            doors = sorted(_docs(db, "doors"), key=lambda door: (_folded(door["name"]), door["id"]))
            named = (door for door in doors if re.search(rf"for {re.escape(door['name'])}(,| so| \()", notice))
            return [str(door["id"]) for door in named]
        case "usergroups":
            return re.findall(r"\bS[A-Z0-9]+\b", notice)
        case "channel":
            known = (code for words, code in _CHANNEL_FAULTS.items() if words in notice)
            return [*known, *re.findall(r"posts \((\w+)\)", notice)]
    return []


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKD", name).casefold()
