"""Stop the format-1 release in mid-flight, and keep its database with what the simulators held.

Run it in a checkout of commit 377090a: PYTHONPATH=. python PATH/TO/capture_mid_flight.py [STORY ...]
"""

import json
import shutil
import sqlite3
import sys
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.sandbox.tedee import Fault
from bot.store.formats import KNOWN
from tests.world import ADMIN, World

POLICY = """
[[rule]]
name = "Server room"
doors = ["Server room"]
approvals = 2
approvers = ["U0ADA", "S0SECURITY"]

[[rule]]
name = "Emergency"
doors = ["Server room"]
emergency = true
max_duration = "2h"

[[rule]]
name = "Other doors"
recipients = ["self", "colleague", "visitor", "group"]
levels = ["guest", "admin"]
remote = true
"""
TO_GUEST = {"Level": "Guest", "Options": [], "Reason": "less is enough"}
MONDAYS = {"When": "Permanent", "Weekdays": ["Mon"], "Daily from": "09:00", "Daily until": "12:00", "Reason": "tests"}


def refuse_next(world, method):
    world.tedee.inject(Fault("refuse", method=method))


def failed(world, name, text):
    refuse_next(world, "POST")
    return world.grant(name, text)


def narrow(world, what, to=TO_GUEST):
    world.say("ada", f"change {what}")
    assert world.submit("ada", to) == {}


def back_up(world):
    world.bot.office.store.back_up(world.folder / "backup.db", world.clock())


def restore(world):
    world.stop_bot()
    shutil.copy(world.folder / "backup.db", world.db)


def waiting(world):
    world.grant("lee", "Server room for 1h")  # 1: one approval of two
    world.grant("jo", "Lab as admin until friday")  # 2: sets a prior record aside
    world.say("jo", "extend 2 for 1d")  # 3
    world.ask("pat", "Server room for 90 min emergency")  # 4
    world.grant("sam", "Server room tomorrow")  # 5: approved once before a revocation
    world.grant("sam", "Server room for 1h")  # 6
    world.approve(6, by="max")
    world.ask("sam", "Server room friday")  # 7: approved once after it
    world.revoke("6 because lost phone")
    world.approve(7)
    world.say("ada", "review Workshop")
    world.slack.down = True
    world.person("ada").forge_click("approve", str(world.ask("kim", "Car park today")))  # 8: nobody has heard
    world.settle()


def closed(world):
    world.click("ada", world.card(world.ask("lee", "Lab today")), "Deny")  # 1
    world.submit("ada", {"Reason": "not: today"})
    world.say("lee", f"cancel {world.ask('lee', 'Workshop today')}")  # 2
    world.ask("lee", "Lab today 11:00-12:00")  # 3: its time passes
    world.ask("lee", "Workshop for 2h")  # 4: nobody decides
    world.grant("pat", "Lab for 1h")  # 5: replaced
    world.say("pat", "extend 5 for 1h")  # 6: runs out
    world.approve(6)
    world.grant("pat", "Workshop today")  # 7: revoked
    world.say("pat", "extend 7 for 1h")  # 8: outdated
    world.revoke("7 because By the bot: moved to nowhere")
    world.grant("pat", "Car park today")  # 9: ended in Tedee
    world.tedee.remove_record(world.door("Car park"), "pat@example.com")
    world.tedee.groups[world.group("Engineering Team")].members.add("lee@example.com")
    world.sync()
    world.jump(hours=3)
    world.jump(days=7)


def chains(world):
    world.grant("lee", "Lab for 2h")  # 1
    world.grant("pat", "Workshop for 2h")  # 2
    failed(world, "sol", "Car park today")  # 3
    world.grant("sol", "Car park for 1h")  # 4
    world.revoke(4)
    world.tedee.down = True
    for name, first, second in (("lee", 1, 5), ("pat", 2, 7)):  # 5 and 6, then 7 and 8
        for request, extension in ((first, second), (second, second + 1)):
            world.say(name, f"extend {request} for 1h")
            world.approve(extension)
    world.revoke("2 because left early")
    world.click("sol", world.card(3), "Retry")


def failures(world):
    failed(world, "lee", "Lab this week")  # 1: then granted anew and revoked
    world.revoke(world.grant("lee", "Lab today"))  # 2
    failed(world, "lee", "Workshop this week")  # 3: nothing follows
    world.revoke(world.grant("pat", "Lab today"))  # 4
    failed(world, "pat", "Lab this week")  # 5: fails after a revocation
    for door in ("Workshop", "Car park"):  # 6 and 7: then a record is narrowed, and one is widened
        failed(world, "pat", f"{door} as admin this week")
        world.tedee.put_record(world.door(door), "pat@example.com", weekdays=0b0011111)
    world.sync()
    world.tedee.put_record(world.door("Workshop"), "pat@example.com", weekdays=0b0010111)
    world.tedee.put_record(world.door("Car park"), "pat@example.com", weekdays=0b1011111)
    world.sync()


def narrowings(world):
    for door in ("Lab", "Workshop", "Car park"):
        world.tedee.put_record(world.door(door), "noor@example.com", level=ADMIN)
    world.sync()
    narrow(world, "@Jo Lab", MONDAYS)  # 1: confirmed
    refuse_next(world, "PUT")
    narrow(world, "victor@example.com Workshop")  # 2: failed
    world.grant("lee", "Lab as admin this week")  # 3
    refuse_next(world, "PUT")
    narrow(world, 3)  # 4: failed
    refuse_next(world, "PUT")
    narrow(world, "noor@example.com Lab")  # 5: failed, and then the record was edited in Tedee
    world.tedee.put_record(world.door("Lab"), "noor@example.com", level=ADMIN, remote=True)
    refuse_next(world, "PUT")
    narrow(world, "noor@example.com Car park", {"When": "2 hours", "Reason": "last day"})  # 6: failed, and ran out
    world.jump(hours=3)
    world.tedee.inject(Fault("server_error", method="PUT", times=100))
    narrow(world, "@Sol Server room")  # 7: unconfirmed
    narrow(world, "noor@example.com Workshop")  # 8: unconfirmed, and then the record was removed in Tedee
    world.tedee.remove_record(world.door("Workshop"), "noor@example.com")
    world.tedee.inject(Fault("server_error", method="POST", times=100))
    world.sync()


def digests(world):
    world.grant("pat", "Lab this week")  # 1
    for door, name in (("Lab", "pat"), ("Car park", "lee"), ("Workshop", "victor"), ("Server room", "sol")):
        world.tedee.remove_record(world.door(door), f"{name}@example.com")
    world.sync()
    world.revoke(world.grant("lee", "Car park today"))  # 2
    world.tedee.down = True
    world.click("ada", world.dm("ada", "was removed in Tedee"), "Undo", near="victor@example.com")


def people(world):
    world.grant("lee", "Lab this week")  # 1: moves to a new address
    failed(world, "lee", "Workshop this week")  # 2: moves too, behind a revocation
    world.revoke(world.grant("lee", "Workshop today"))  # 3
    world.ask("lee", "Server room for 1h emergency")  # 4
    world.slack.change_email("U0LEE", "lee.moreau@example.com")
    world.tedee.add_account("lee.moreau@example.com", "Lee Moreau")
    world.grant("pat", "Workshop this week because a private matter")  # 5: ends when Pat leaves
    world.ask("pat", "Lab today")  # 6
    world.slack.deactivate("U0PAT")
    world.sync()
    world.slack.add_user("U0PATTY", "Patty Quinn", "pat@example.com")
    world.jump(minutes=20)
    world.grant("patty", "Car park today because new here")  # 7
    world.grant("kim", "Car park this week")  # 8: its removal is unconfirmed
    world.tedee.down = True
    world.slack.deactivate("U0KIM")
    world.settle()


def held(world):
    world.grant("lee", "Lab this week")  # 1
    back_up(world)
    world.revoke(1)
    restore(world)
    world.start()


def backup(world):
    world.grant("lee", "Lab this week")  # 1: revoked after the backup
    world.grant("pat", "Lab this week")  # 2
    world.ask("pat", "Workshop today")  # 3
    back_up(world)
    world.revoke(1)
    restore(world)


def alarms(world):
    world.tedee.add_door("Shed", zone=None)
    world.start(POLICY + '[[rule]]\nname = "Attic"\ndoors = ["Attic"]\napprovers = ["S0NOBODY"]\n')
    world.tedee.key_expired = True
    world.sync()


def held_by_simulators(world):
    doors = world.tedee.doors.values()
    messages = (one for channel in list(world.slack.timelines) for one in world.slack.messages(channel))
    return {
        "now": world.clock(),
        "policy": (world.folder / "policy.toml").read_text("utf-8"),
        "doors": [{"name": door.name, "zone": door.zone} for door in doors],
        "records": [{"door": door.id, **asdict(one)} for door in doors for one in door.records.values()],
        "groups": [{"id": group.id, "members": sorted(group.members)} for group in world.tedee.groups.values()],
        "accounts": [asdict(account) for account in world.tedee.accounts.values()],
        "users": [asdict(user) for user in world.slack.users.values()],
        "messages": [{"channel": one.channel, **one.to_json()} for one in messages],
    }


def one_item_a_line(values):
    def spelt(value):
        if isinstance(value, list):
            return "[\n" + ",\n".join(map(spelt, value)) + "\n]"
        return json.dumps(value, ensure_ascii=False, default=lambda moment: moment.isoformat())

    return "{\n" + ",\n".join(f'"{name}": {spelt(value)}' for name, value in values.items()) + "\n}\n"


def capture(story):
    target = Path(__file__).with_name("format-1") / story.__name__
    with TemporaryDirectory() as folder, World(folder) as world:
        story(world.start(POLICY))
        world.stop_bot()
        with closing(sqlite3.connect(world.db)) as db:
            target.with_suffix(".sql").write_text("".join(f"{line}\n" for line in db.iterdump()), "utf-8")
        target.with_suffix(".json").write_text(one_item_a_line(held_by_simulators(world)), "utf-8")


if __name__ == "__main__":
    assert KNOWN == ("initial",), "This is not the format-1 release."
    for story in (waiting, closed, chains, failures, narrowings, digests, people, held, backup, alarms):
        if story.__name__ in sys.argv[1:] or not sys.argv[1:]:
            capture(story)
