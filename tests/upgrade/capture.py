"""Write a small database in today's format, with a row in every table, for later versions to open."""

import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.sandbox.tedee import Fault
from bot.store.formats import KNOWN
from tests.world import START, World

REASON = "prototype: “tests” & 🚪\nsecond line"


def keep_a_door_log(world):
    world.start('[[rule]]\nname = "Servers"\ndoors = ["Server room"]\nunused_after = "1d"', ACCESS_LOG_DAYS="30")
    world.tedee.open_by_app(world.door("Lab"), "kim@example.com")
    world.jump(START)
    del world.overrides["ACCESS_POLICY"]


def play(world):
    keep_a_door_log(world)
    world.start()
    world.grant("jo", f"Lab as admin until friday because {REASON}")
    world.grant("lee", "Workshop until 30 Jun mon-fri 09:00-17:00")
    world.ask("lee", "Meeting room for ana@example.org tomorrow")
    world.say("kim", "I need the server room tomorrow afternoon to swap disks")
    world.tedee.remove_record(world.door("Car park"), "lee@example.com")
    world.slack.change_email("U0SOL", "sol.rivera@example.com")
    world.slack.change_email("U0PAT", "sol@example.com")
    world.sync()
    world.say("ada", "review Workshop")
    world.say("ada", "offboard iris@example.com because the visit is over")
    world.submit("ada")
    world.tedee.inject(Fault("lost_reply", method="DELETE"))
    world.revoke("victor@example.com Workshop")
    world.slack.down = True
    world.slack.deactivate("U0KIM")
    world.settle()
    visitors = ", ".join(f"v{number}@example.org" for number in range(5))
    doors = "Lab, Workshop, Server room, Meeting room, Main entrance"
    world.slack.down = False
    world.person("jo").command(f"request {doors} for {visitors} tomorrow because a tour")


if __name__ == "__main__":
    with TemporaryDirectory() as folder, World(folder, start=START - timedelta(days=1)) as world:
        world.overrides["ACCESS_ADMINS"] = "U0ADA,S0SECURITY"
        play(world)
        world.stop_bot()
        with (
            closing(sqlite3.connect(world.db)) as db,
            Path(__file__).with_name(f"format-{len(KNOWN)}.sql").open("x", encoding="utf-8") as file,
        ):
            file.writelines(f"{line}\n" for line in db.iterdump())
