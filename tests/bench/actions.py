"""What people do, as it is timed: each action, its target, and words that prove that its answer was the real one."""

import re
import sqlite3
from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from tests.bench.office import BUSY_DOOR, EVERYONE, NEWCOMERS

ADMIN = "U0ADA"
NEW_ACCESS = "as admin for 2h because benchmark"


class Action(NamedTuple):
    name: str
    # Takes an app and the sample's number. Returns the seconds until the answer had reached Slack, and the answer.
    do: Callable
    proof: str
    # As a multiple of the empty app's time.
    target: float = 1


def number_in(answer):
    return int(re.search(r"Request (\d+) is filed", answer)[1])


def _filled(text, app, n):
    person, door = app.office.holders[n]
    return text.format(
        door=door,
        busy=BUSY_DOOR,
        person=f"<@{person}|someone>",
        team=app.office.teams[person][0],
        other_team=app.office.other_team(person),
        request=app.filed[n] if n < len(app.filed) else None,
    )


def _command(by, text, form=False):
    def do(app, n):
        person = {"holder": app.office.holders[n][0], "newcomer": NEWCOMERS[n], "admin": ADMIN}[by]
        return (app.form if form else app.command)(person, _filled(text, app, n))

    return do


def _form(by, text):
    return _command(by, text, form=True)


def _submit(app, n):
    seconds, answer = app.submit(NEWCOMERS[n], app.office.door(BUSY_DOOR))
    app.filed.append(number_in(answer) if app.is_bot else n)
    return seconds, answer


def _start_review(app, n):
    with closing(sqlite3.connect(app.office.db)) as db, db:  # Otherwise the last sample's would carry on.
        db.execute("update reviews set is_open = 0")
    return app.command(ADMIN, f"review {BUSY_DOOR}")


# In this order, since some need the requests and grants that others leave.
ACTIONS = (
    Action("`why DOOR`", _command("holder", "why {door}"), "Your own access: ", 0.5),
    Action("Preview of a request", _command("newcomer", "can I use {door} tomorrow 8-10pm to test it"), "Send", 0.5),
    Action("Sending the request form", _submit, "is filed"),
    Action("`pending`", _command("admin", "pending"), "Approve"),
    Action("Preview of `cancel`", _command("newcomer", "cancel"), "Cancel request"),
    Action("Approve", lambda app, n: app.approve(app.filed[n]), "", 0.5),
    Action("`request` in full", _command("newcomer", f"request {{door}} {NEW_ACCESS}"), "is filed"),
    Action("`extend`", _command("newcomer", "extend {request} by 2 hours"), "is filed"),
    Action("`why`", _command("holder", "why"), "Room "),
    Action("`list`", _command("holder", "list"), "Room "),
    Action("Home", lambda app, n: app.home(app.office.holders[n][0]), "Room "),
    Action("Home of an admin", lambda app, _: app.home(ADMIN), "Approve"),
    Action("`who DOOR`", _command("admin", "who {busy}"), "@example.com"),
    Action("`who DOOR TEXT`", _command("admin", "who {busy} person u1000"), "u1000"),
    Action("`review DOOR`, the first call", _start_review, "Keep"),
    Action("`expiring`", _command("admin", "expiring in 30d"), "Room "),
    Action("`history`", _command("holder", "history"), "project work"),
    Action("`history DOOR`", _command("admin", "history {busy}"), "Room 0"),
    Action("`log`", _command("admin", "log"), "opened"),
    Action("`groups`", _command("admin", "groups"), "Team "),
    Action("`group Everyone`", _command("admin", f"group {EVERYONE}"), "@example.com"),
    Action("`help`", _command("holder", "help"), "How to use"),
    Action("Preview of `join`", _command("holder", "please add me to {other_team} for a week to help out"), "Send"),
    Action("Preview of `pin`", _command("holder", "a pin for Anna for {busy} tomorrow 2-4pm to interview"), "Send"),
    Action("The empty form", _form("holder", ""), "Reason"),
    Action("Form of `change`", _form("newcomer", "change {request}"), "Level"),
    Action("Form of `revoke WHO DOOR`", _form("admin", "revoke {person} {door}"), "Revoke"),
    Action("Form of `revoke WHO all`", _form("admin", "revoke {person} all"), "Revoke"),
    Action("Form of `revoke group Everyone DOOR`", _form("admin", f"revoke group {EVERYONE} {{door}}"), "Revoke"),
    Action("Form of `leave`", _form("admin", "leave {team} for {person}"), "Room "),
    Action("Form of `offboard`", _form("admin", "offboard {person}"), "Offboard"),
    Action("Form of `address`", _form("admin", "address {person} private@example.org"), "private@example.org"),
)
