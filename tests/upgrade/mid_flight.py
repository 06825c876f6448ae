"""Carrying on from where the format-1 release was stopped. `capture_mid_flight.py` tells each story."""

import itertools
import json
import sqlite3
from contextlib import closing
from datetime import datetime, time, timedelta
from pathlib import Path

from bot.sandbox.slack.directory import User
from bot.sandbox.slack.surfaces import Message
from bot.sandbox.tedee import Record

FOLDER = Path(__file__).with_name("format-1")
STORIES = sorted(path.stem for path in FOLDER.glob("*.sql"))
_TIMES = {"start": datetime, "end": datetime, "day_start": time, "day_end": time}


def load(dump, path):
    with closing(sqlite3.connect(path)) as db:
        db.executescript("pragma synchronous = off;" + dump.read_text("utf-8"))


def query(path, sql):
    with closing(sqlite3.connect(path)) as db, db:
        return db.execute(sql).fetchall()


def dump_of(path):
    with closing(sqlite3.connect(path)) as db:
        return list(db.iterdump())


def put_back(world, story):
    """The database, Tedee and Slack as they were, a minute later and with no fault in either service."""
    held = json.loads((FOLDER / f"{story}.json").read_text("utf-8"))
    load(FOLDER / f"{story}.sql", world.db)
    world.jump(to=datetime.fromisoformat(held["now"]) + timedelta(minutes=1))
    _put_back_tedee(world.tedee, held)
    _put_back_slack(world.slack, held)
    (world.folder / "policy.toml").write_text(held["policy"], "utf-8")
    world.overrides["ACCESS_POLICY"] = str(world.folder / "policy.toml")
    return world


def _put_back_tedee(tedee, held):
    tedee._serials = itertools.count(1000)
    for door in held["doors"][len(tedee.doors) :]:
        tedee.add_door(**door)
    for door in tedee.doors.values():
        door.records.clear()
    for record in held["records"]:
        record |= {name: kind.fromisoformat(record[name]) for name, kind in _TIMES.items() if record[name]}
        door = tedee.doors[record.pop("door")]
        door.records[record["who"]] = Record(**record)
    for group in held["groups"]:
        tedee.groups[group["id"]].members = set(group["members"])
    for account in held["accounts"]:
        tedee.add_account(**account)


def _put_back_slack(slack, held):
    for user in held["users"]:
        slack.users[user["id"]] = User(**user)
        slack.dm_channel(user["id"])
    for posted in held["messages"]:
        message = Message(slack, posted["channel"], posted["ts"], slack.clock())
        message.write(posted)
        slack.timelines[message.channel][message.ts] = message
