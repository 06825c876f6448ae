"""Who may do what: every command, button and submission, tried by every kind of person."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from itertools import count

import pytest

from bot.language.grammar.commands import SUBCOMMANDS
from bot.sandbox.tedee.faults import Fault
from bot.slack.listeners.forms import FORMS
from bot.slack.views.actions import Action
from bot.slack.views.paging import pack, unpack
from bot.workflow.models import Address
from bot.workflow.screens.reader import SCREENS
from tests.requests.scenes import rule
from tests.visitors import scenes as secrets
from tests.world import ADMIN, START

EMPLOYEE, REQUESTER, APPROVER, OTHER_APPROVER, THE_ADMIN = "sam", "lee", "kim", "sol", "ada"
GUEST, DEACTIVATED, OUTSIDER = "gus", "pat", "oz"
ADMINS = {THE_ADMIN}
OVERSEERS = {APPROVER, THE_ADMIN}
INVOLVED = {REQUESTER, *OVERSEERS}
MEMBERS = {EMPLOYEE, OTHER_APPROVER, *INVOLVED}
INSIDERS = {GUEST, *MEMBERS}
EVERYONE = {DEACTIVATED, OUTSIDER, *INSIDERS}

# The deactivated person and the outsider are named as approvers too, which must give them nothing.
DOOR = {"doors": ["Server room"], "approvers": ["U0KIM", "U0ADA", "U0PAT", "U0OZ", "U0GUS"]}
POLICY = (
    rule("Usual", levels=["guest", "admin"], recipients=["self", "colleague", "visitor"], **DOOR)
    + rule("Emergency", emergency=True, recipients=["self", "visitor"], max_duration="2h", **DOOR)
    + rule("Other doors", levels=["guest", "admin"], approvers=["U0SOL", "U0MAX"])
    + rule("Visitors", recipients=["visitor"], ways=["pin", "link"], approvers=["U0SOL", "U0MAX"])
)
LEE, VISITORS = "lee@example.com", ["v1@example.org", "v2@example.org"]


class Subjects:
    """Makes a fresh thing to act on, at the Server room, each time that it is asked."""

    def __init__(self, world):
        self.world, self.door, self.serial = world, world.door("Server room"), count(1)

    def nothing(self):
        return ""

    def door_log(self):
        self.world.bot.office.store.door_log.keep_for(30)
        return ""

    def waiting(self):
        return self.world.ask(REQUESTER, f"Server room {next(self.serial)} Feb")

    def granted(self):
        self.world.approve(request := self.waiting())
        return request

    def emergency(self):
        return self.world.ask(REQUESTER, f"Server room for {next(self.serial)} min emergency")

    def failed(self):
        self.world.tedee.inject(Fault("refuse", "POST"))
        request = self.world.grant(REQUESTER, f"Server room for @{('Jo', 'Sam', 'Lee')[next(self.serial) - 1]} today")
        assert "failed" in self.world.card(request).text
        return request

    def several(self, how="{} Feb"):
        return self.world.ask(REQUESTER, f"Server room for {' and '.join(VISITORS)} {how.format(next(self.serial))}")

    def several_granted(self):
        self.world.approve(request := self.several())
        return request

    def several_in_emergency(self):
        return self.several("for {} min emergency")

    def several_failed(self):
        self.world.tedee.inject(Fault("refuse", "POST"))
        visitors = " and ".join(f"w{next(self.serial)}@example.org" for _ in range(2))
        request = self.world.grant(REQUESTER, f"Server room for {visitors} today")
        assert "failed" in self.world.card(request).text
        return request

    def preview_for_several(self):
        preview = self.world.person(REQUESTER).command("@jo and @sam need the server room tomorrow for tests")
        return preview.button("Send", None).element["value"]

    def group(self):
        group = self.world.tedee.add_group(f"Spare {next(self.serial)}", [])
        self.world.sync()
        return group

    def group_name(self):
        return self.world.tedee.groups[self.group()].name

    def shown(self, label, values=None):
        """The subject of a form that has shown an admin what it would do."""
        ada = self.world.person(THE_ADMIN)
        self.world.click(THE_ADMIN, ada.command(f"group {self.group_name()}"), label)
        if values:
            self.world.submit(THE_ADMIN, values)
        subject = ada.modal.definition["private_metadata"]
        ada.close_modal()
        return subject

    def renaming(self):
        return self.shown("Rename", {"Name": "Renamed"})

    def deleting(self):
        return self.shown("Delete")

    def membership(self):
        self.world.tedee.groups[self.world.group("Cleaning Service")].members.add(LEE)
        self.world.sync()

    def team(self):
        self.world.start(POLICY + "[[team]]\nslack = 'S0SECURITY'\ntedee = 'Cleaning Service'")
        return unpack(self.world.dm(THE_ADMIN, "in step").button("Link them", None).element["value"])[0]

    def team_door(self):
        return self.team().split()[0]

    def held(self):
        request, backup = self.granted(), self.world.folder / "backup.db"
        self.world.bot.office.store.back_up(backup, self.world.clock())
        self.world.revoke(request)
        self.world.db = backup
        self.world.start(ACCESS_DB=str(backup))
        assert "on hold" in self.world.card(request).text
        return request

    def record(self):
        self.world.tedee.put_record(self.door, LEE, level=ADMIN)
        self.world.sync()
        return f"{self.door}:{LEE}"

    def change(self):
        self.record()
        return unpack(self.world.dm(THE_ADMIN, "made in Tedee").button("Keep", None).element["value"])[0]

    def review(self):
        for visitor in VISITORS:
            self.world.tedee.put_record(self.door, visitor)
        self.world.sync()
        self.world.say("max", "review Server room")
        return 1

    def records(self):
        self.world.tedee.put_record(self.world.door("Car park"), LEE)
        self.record()
        return LEE

    def link(self):
        return "U0JO jo@example.org"

    def pin(self, way="pin"):
        self.world.approve(request := secrets.ask(self.world, way, doors="Workshop", by=REQUESTER), by="max")
        return request

    def access_link(self):
        return self.pin("link")

    def preview(self):
        preview = self.world.person(REQUESTER).command("I need the server room tomorrow for tests")
        return preview.button("Send", None).element["value"]

    def review_item(self):
        return f"{self.review()}:{VISITORS[next(self.serial) - 1]}"


@dataclass(frozen=True)
class Attempt:
    """`sent` may hold {subject} and {door}. `shows` is in the answer, or in a message, if it was allowed.

    Where Lee reads “you” in place of the name, `shows` is a pair: what the others read, and what Lee does.
    """

    way: str
    name: str
    sent: str
    subject: Callable
    allowed: set
    shows: str | tuple
    refusal: str = ""
    values: dict | None = None
    audited: bool = True

    def __str__(self):
        return f"{self.way} {self.name} {self.sent}".strip()


def command(text, *rest):
    name, _, sent = text.partition(" ")
    return Attempt("command", name, sent, *rest)


def button(action, *rest, value="{subject}", audited=True):
    return Attempt("button", action, value, *rest, audited=audited)


def screen(name, arguments, *rest, action=Action.SHOW):
    return Attempt("button", action, pack("", Address(name, arguments)), *rest)


def form(action, /, *rest, **values):
    return Attempt("form", action, "{subject}", *rest, values={"reason": "tests"} | values)


S = Subjects
NOT_DECIDER = ("not an approver for request", "cannot decide")
NOT_YOURS, NOT_PARTY = "is not yours", "Only the person who made"
NOT_OVERSEER, NOT_ADMIN = "Only admins and the approvers of Server room", "Only an admin"
NOT_VISIBLE, NO_REVOKING = "You can see your own access", "is not your access"
NOT_APPROVER = "Only admins and approvers"
NEXT_WEEK = " ".join(f"{START.timestamp() + days * 86400:.0f}" for days in (0, 7, 14))
NOT_HOST = "Only the person who asked for a PIN or a link"
NOWHERE = "no direct access that you can revoke"
SHUT = ("Lee Moreau can't open Server room", "You can't open Server room")
EVERY_DOOR, LISTED = ("Every door for Lee", "Every door\n"), ("Access and requests of Lee", "Your access and")
HISTORY = ("History of Lee Moreau at", "Your history at")
TABLE = [
    command("", S.nothing, MEMBERS, "Request access"),
    command("request Server room as admin friday remote", S.nothing, MEMBERS, "Request access"),
    command("request Car park as admin saturday because tests", S.nothing, MEMBERS, "is filed"),
    command("request the car park on sunday as admin for tests", S.nothing, MEMBERS, "nothing has been sent yet"),
    command("pin Workshop for Anna today because tests", S.nothing, MEMBERS, "is filed"),
    command("link Workshop for Anna today because tests", S.nothing, MEMBERS, "is filed"),
    command("help", S.nothing, INSIDERS, "/access why"),
    command("pending", S.nothing, INSIDERS, "Waiting for you"),
    command("why Server room", S.nothing, INSIDERS, "read from Tedee"),
    command("why @Lee Server room", S.nothing, INVOLVED, SHUT, NOT_VISIBLE),
    command("why @Lee", S.nothing, {*INVOLVED, OTHER_APPROVER}, EVERY_DOOR, NOT_VISIBLE),
    command("list", S.nothing, INSIDERS, "Your access and requests"),
    command("list @Lee", S.nothing, {*INVOLVED, OTHER_APPROVER}, LISTED, NOT_VISIBLE),
    command("who Server room", S.nothing, OVERSEERS, "Max Weber", NOT_OVERSEER),
    command("expiring", S.nothing, {*OVERSEERS, OTHER_APPROVER}, "Ending within", "Only admins and approvers"),
    command("history", S.nothing, INSIDERS, "Your history"),
    command("history @Lee Server room", S.nothing, INVOLVED, HISTORY, NOT_VISIBLE),
    command("log", S.door_log, INSIDERS, "Door log"),
    command("log @Lee Server room", S.door_log, INVOLVED, "Door log for", "You can see your own openings"),
    command("review Server room", S.nothing, OVERSEERS, "Review 1 of Server room", NOT_OVERSEER),
    command("away tomorrow", S.nothing, {*OVERSEERS, OTHER_APPROVER}, "You are away", NOT_APPROVER),
    command("cancel {subject}", S.waiting, {REQUESTER}, "is cancelled", NOT_PARTY),
    command("extend {subject} for 1h", S.granted, INVOLVED, "is filed", NOT_YOURS),
    command("change {subject}", S.granted, INVOLVED, "Change access", NOT_YOURS),
    command("change @Lee Server room", S.record, ADMINS, "Change access", NOT_ADMIN),
    command("revoke {subject}", S.granted, INVOLVED, "Afterwards", NO_REVOKING),
    command("revoke @Lee Server room", S.record, INVOLVED, "Afterwards", NOT_OVERSEER),
    command("revoke @Lee all", S.records, {*INVOLVED, OTHER_APPROVER}, "Afterwards", NOWHERE),
    command("groups", S.nothing, INSIDERS, "roups"),
    command("groups @Jo", S.nothing, {*OVERSEERS, OTHER_APPROVER}, "Groups of Jo Silva", NOT_VISIBLE),
    command("group Engineering Team", S.nothing, MEMBERS, "Lab: Admin", NOT_VISIBLE),
    command("group create Interns", S.nothing, ADMINS, "Created: the group Interns", NOT_ADMIN),
    command("join {subject} today because tests", S.group_name, MEMBERS, "is filed"),
    command("leave Cleaning Service for @Lee", S.membership, {REQUESTER, THE_ADMIN}, "no longer be in", "Only admins"),
    button(Action.GROUP, S.group, MEMBERS, "It has no doors", NOT_VISIBLE),
    button(Action.JOIN, S.nothing, MEMBERS, "Join a group", value="{door}"),
    button(Action.CREATE_GROUP, S.nothing, ADMINS, "New group", NOT_ADMIN, value="new"),
    button(Action.RENAME_GROUP, S.group, ADMINS, "Rename group", NOT_ADMIN),
    button(Action.DELETE_GROUP, S.group, ADMINS, "cannot be undone", NOT_ADMIN),
    button(Action.CONFIRM_TEAM, S.team, ADMINS, "linked to Slack", NOT_ADMIN),
    screen("groups", (LEE,), S.nothing, {*INVOLVED, OTHER_APPROVER}, "roups", NOT_VISIBLE),
    screen("group", ("{subject}",), S.group, MEMBERS, "It has no doors", NOT_VISIBLE),
    screen("team", ("{subject}",), S.team_door, ADMINS, "in step", NOT_ADMIN),
    form(Action.CREATE_GROUP, S.nothing, ADMINS, "Created: the group Temps", NOT_ADMIN, name="Temps"),
    form(Action.RENAME_GROUP, S.renaming, ADMINS, "is now Renamed", NOT_ADMIN),
    form(Action.DELETE_GROUP, S.deleting, ADMINS, "Deleted: the group", NOT_ADMIN),
    command("offboard @Jo", S.nothing, ADMINS, "Offboard Jo Silva", NOT_ADMIN),
    command("address @Jo jo@example.org", S.nothing, ADMINS, "Link Jo Silva to", NOT_ADMIN),
    button(Action.NEW_REQUEST, S.nothing, MEMBERS, "Request access", value="new"),
    button(Action.APPROVE, S.waiting, OVERSEERS, "Approved by", NOT_DECIDER),
    button(Action.APPROVE_ALL, S.several, OVERSEERS, "Approved by", NOT_DECIDER),
    button(Action.ADJUST_ALL, S.several, OVERSEERS, "approve it for 2 people", NOT_DECIDER),
    button(Action.DENY_ALL, S.several, OVERSEERS, "Deny it for 2 people", NOT_DECIDER),
    button(Action.CANCEL_ALL, S.several, {REQUESTER}, "Cancelled by", NOT_PARTY),
    button(Action.SHOW_EVERYONE, S.several, INVOLVED, "v2@example.org", NOT_YOURS),
    button(Action.SIGN_OFF_ALL, S.several_in_emergency, OVERSEERS, "signed off by", NOT_DECIDER),
    button(Action.RETRY_ALL, S.several_failed, INVOLVED, "Server room: granted", NOT_YOURS),
    button(Action.EXTEND_ALL, S.several_granted, INVOLVED, "Extend it for 2 people", NOT_YOURS),
    button(Action.REVOKE_ALL, S.several_granted, INVOLVED, "Revoke it for 2 people", NO_REVOKING),
    button(Action.SEND_ALL, S.preview_for_several, {REQUESTER}, "is filed for 2 people", "out of date", audited=False),
    button(Action.ADJUST, S.waiting, OVERSEERS, "Adjust request", NOT_DECIDER),
    button(Action.DENY, S.waiting, OVERSEERS, "Deny request", NOT_DECIDER),
    button(Action.CANCEL, S.waiting, {REQUESTER}, "Cancelled by", NOT_PARTY),
    button(Action.DETAILS, S.waiting, INVOLVED, "“tests”", NOT_YOURS),
    button(Action.SIGN_OFF, S.emergency, OVERSEERS, "signed off by", NOT_DECIDER),
    button(Action.RETRY, S.failed, INVOLVED, "Server room: granted", NOT_YOURS),
    button(Action.RESTORE, S.held, ADMINS, "Server room: granted", (NOT_YOURS, NOT_ADMIN)),
    button(Action.EXTEND, S.granted, INVOLVED, "Extend access", NOT_YOURS),
    button(Action.CHANGE, S.granted, INVOLVED, "Change access", NOT_YOURS),
    button(Action.REVOKE, S.granted, INVOLVED, "Revoke access", NO_REVOKING),
    button(Action.CHANGE_RECORD, S.record, ADMINS, "Change access", NOT_ADMIN),
    button(Action.REVOKE_RECORD, S.record, INVOLVED, "Revoke access", NOT_OVERSEER),
    button(Action.WHY, S.nothing, INVOLVED, SHUT, NOT_VISIBLE, value=f"{{door}}:{LEE}"),
    button(Action.KEEP_CHANGE, S.change, ADMINS, "Kept by Ada", NOT_ADMIN),
    button(Action.UNDO_CHANGE, S.change, ADMINS, "Undone by Ada", NOT_ADMIN),
    button(Action.OPEN_REVIEW, S.review, OVERSEERS, "Review 1 of Server room", NOT_OVERSEER),
    button(Action.KEEP_ACCESS, S.review_item, OVERSEERS, "kept by", NOT_OVERSEER),
    button(Action.START_REVIEW, S.record, OVERSEERS, "Review 1 of Server room", NOT_OVERSEER, value="{door}"),
    button(Action.REVOKE_EVERYWHERE, S.records, {*INVOLVED, OTHER_APPROVER}, "Revoke access", NOWHERE),
    button(Action.OFFBOARD, S.nothing, ADMINS, "Offboard Pat Novak", NOT_ADMIN, value="U0PAT absent"),
    button(Action.LINK_ADDRESS, S.nothing, ADMINS, "Link Jo Silva to", NOT_ADMIN, value="U0JO jo@example.org"),
    button(Action.REQUEST_DOOR, S.nothing, INVOLVED, "Request access", NOT_VISIBLE, value=f"  {{door}}:{LEE}"),
    button(Action.SHOW_PIN, S.pin, {REQUESTER}, "Enter this PIN", NOT_HOST),
    button(Action.SHOW_LINK, S.access_link, {REQUESTER}, "Open this link", NOT_HOST),
    button(Action.ASK_AGAIN, S.granted, INVOLVED, "Request access", NOT_YOURS),
    button(Action.AWAY, S.nothing, {*OVERSEERS, OTHER_APPROVER}, "You are away", NOT_APPROVER, value=NEXT_WEEK),
    button(Action.WEEK, S.nothing, INVOLVED, SHUT, NOT_VISIBLE, value=f"{{door}}:{LEE}"),
    # Someone else's preview is answered like one that does not exist.
    button(Action.SEND, S.preview, {REQUESTER}, "is filed", "so nothing was sent", audited=False),
    button(Action.EDIT, S.preview, {REQUESTER}, "Request access", "too old to pick up", audited=False),
    *(
        screen(name, (LEE,), S.nothing, {*INVOLVED, OTHER_APPROVER}, title, NOT_VISIBLE)
        for name, title in {"why": EVERY_DOOR, "list": LISTED, "doors": "Doors", "requests": "Requests"}.items()
    ),
    screen("pending", (), S.nothing, INSIDERS, "Waiting for you"),
    screen("who", ("{door}", "", ""), S.nothing, OVERSEERS, "Max Weber", NOT_OVERSEER, action=Action.PREVIOUS),
    screen("history", (LEE, "{door}"), S.nothing, INVOLVED, HISTORY, NOT_VISIBLE),
    screen("expiring", ("60",), S.nothing, {*OVERSEERS, OTHER_APPROVER}, "Ending within", "Only admins and approvers"),
    screen("batch", ("{subject}",), S.several, INVOLVED, "v2@example.org", NOT_YOURS),
    screen("log", (LEE, "", "{door}", "", ""), S.door_log, INVOLVED, "Door log for", "You can see your own openings"),
    screen("unused", ("{door}",), S.nothing, OVERSEERS, "no recent opening", NOT_OVERSEER),
    screen("office", ("waiting",), S.waiting, ADMINS, "Request 1: Server room for Lee", NOT_ADMIN),
    screen("digest", ("{subject}",), S.change, ADMINS, "made in Tedee", NOT_ADMIN),
    screen("leaver", ("U0PAT",), S.nothing, ADMINS, "Pat Novak has left", NOT_ADMIN),
    screen("review", ("{subject}",), S.review, OVERSEERS, "Review 1", NOT_OVERSEER),
    form(
        Action.NEW_REQUEST,
        S.nothing,
        MEMBERS,
        "is filed",
        doors=["{door}"],
        when="today",
        who="visitor",
        visitor="v@x.org",
    ),
    form(Action.ADJUST, S.waiting, OVERSEERS, "Approved by", NOT_DECIDER),
    form(Action.DENY, S.waiting, OVERSEERS, "Denied by", NOT_DECIDER),
    form(Action.ADJUST_ALL, S.several, OVERSEERS, "Approved by", NOT_DECIDER),
    form(Action.DENY_ALL, S.several, OVERSEERS, "Denied by", NOT_DECIDER),
    form(Action.EXTEND_ALL, S.several_granted, INVOLVED, "is filed for 2 people", NOT_YOURS, when="for 2h"),
    form(Action.REVOKE_ALL, S.several_granted, INVOLVED, "Server room: revoked", NO_REVOKING),
    form(Action.EXTEND, S.granted, INVOLVED, "is filed", NOT_YOURS, when="for 2h"),
    form(Action.CHANGE, S.granted, INVOLVED, "is filed", NOT_YOURS, level="ADMIN"),
    form(Action.CHANGE_RECORD, S.record, ADMINS, "@Ada Nowak narrowed", NOT_ADMIN, level="GUEST"),
    form(Action.REVOKE, S.granted, INVOLVED, "Revoked: Server room", NO_REVOKING),
    form(Action.REVOKE_RECORD, S.record, INVOLVED, "Revoked: Server room", NOT_OVERSEER),
    form(Action.OFFBOARD, S.records, ADMINS, "Offboarded: Lee Moreau", NOT_ADMIN),
    form(Action.LINK_ADDRESS, S.link, ADMINS, "Your address for doors is now", NOT_ADMIN),
    form(Action.REVOKE_EVERYWHERE, S.records, {*INVOLVED, OTHER_APPROVER}, "Revoked: ", NOWHERE),
]
BY_STANDING = {DEACTIVATED: "account is deactivated", OUTSIDER: "not a member of this workspace"}


def test_the_table_leaves_nothing_out():
    def names(way):
        return {attempt.name for attempt in TABLE if attempt.way == way}

    assert names("command") == {"", *SUBCOMMANDS}
    assert names("button") == set(Action)
    assert names("form") == set(FORMS)
    assert {address.screen for one in TABLE if (address := unpack(one.sent)[1])} == set(SCREENS)


@pytest.mark.parametrize(
    "attempts",
    # Attempts that need no subject share one world.
    [[one for one in TABLE if one.subject is S.nothing], *([one] for one in TABLE if one.subject is not S.nothing)],
    ids=lambda attempts: str(attempts[0]) if len(attempts) == 1 else "with no subject",
)
def test_who_may_do_what(office, attempts):
    office.slack.add_user("U0OZ", "Oz Outside", "oz@partner.example", outsider=True)
    office.slack.deactivate("U0PAT", notify=False)
    world = office.start(POLICY)
    subjects = Subjects(world)
    for attempt in attempts:
        subject = attempt.subject(subjects)
        # Slack gives outsiders no way to run a workspace's commands.
        for name in sorted(EVERYONE - attempt.allowed - ({OUTSIDER} if attempt.way == "command" else set())):
            before, refusals = state(world)
            answer = try_it(world, name, attempt, subject)
            assert any(text in answer for text in expected_refusals(name, attempt)), (name, str(attempt), answer)
            audited = attempt.audited or name in BY_STANDING
            assert state(world) == (before, refusals + audited), (name, str(attempt))
        for turn, name in enumerate(sorted(attempt.allowed)):
            subject = attempt.subject(subjects) if turn else subject
            before, refusals = messages(world), state(world)[1]
            answer = try_it(world, name, attempt, subject)
            shows = attempt.shows if isinstance(attempt.shows, str) else attempt.shows[name == REQUESTER]
            assert shows in "\n".join([answer, *(messages(world) - before)]), (name, str(attempt), answer)
            assert state(world)[1] == refusals


def expected_refusals(name, attempt):
    if name in BY_STANDING:
        return [BY_STANDING[name]]
    texts = [attempt.refusal] if isinstance(attempt.refusal, str) else attempt.refusal
    return [*filter(None, texts), *(["Slack guests cannot"] if name == GUEST else [])]


def try_it(world, name, attempt, subject):
    """Returns all that the person was shown in private."""

    def filled(text):
        return text.replace("{subject}", str(subject)).replace("{door}", str(world.door("Server room")))

    def entry(value):
        return {"selected_options": [{"value": filled(value[0])}]} if isinstance(value, list) else {"value": value}

    person, errors = world.person(name), {}
    world.slack.modal_stacks[person.id].clear()
    earlier = len(person.ephemerals)
    if attempt.way == "command":
        person.command(filled(f"{attempt.name} {attempt.sent}"))
    elif attempt.way == "button":
        person.forge_click(attempt.name, filled(attempt.sent))
    else:
        values = {field: {field: entry(value)} for field, value in attempt.values.items()}
        errors = person.forge_submit(attempt.name, filled(attempt.sent), values)
    world.settle()
    return "\n".join([*errors.values(), *(one.text for one in (*person.ephemerals[earlier:], *person.modals))])


def messages(world):
    return {f"{one.ts} {one.text}" for channel in list(world.slack.timelines) for one in world.slack.messages(channel)}


def state(world):
    """All that an attempt could change, and how many refusals the audit log has."""
    with closing(sqlite3.connect(world.db)) as db:
        tables = ("requests", "grants", "slots", "orders", "changes", "reviews", "events where kind != 'refused'")
        stored = [db.execute(f"select * from {table}").fetchall() for table in tables]
        [refusals] = db.execute("select count(*) from events where kind = 'refused'").fetchone()
    return (stored, messages(world), len(world.writes())), refusals
