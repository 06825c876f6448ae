"""A secret reaches its host's invitation, and nowhere else."""

import hashlib
import json
import logging

from click.testing import CliRunner

from bot.cli import main
from bot.sandbox.slack.faults import Fault as SlackFault
from bot.sandbox.tedee import Fault
from tests.requests.scenes import open_home
from tests.visitors.scenes import ENTRANCE, both_ways, grant, is_in, path, secrets

COMMANDS = ("who Main entrance", "history Main entrance", "list", "expiring", "review Main entrance")
EXPORTS = (["report"], ["audit", "export"], ["who", ENTRANCE, "--json"], ["doctor"])


@both_ways
def test_no_byte_of_a_secret_is_anywhere_but_in_its_hosts_invitations(office, caplog, way):
    caplog.set_level(logging.INFO)
    caplog.set_level(logging.DEBUG, "bot")
    foreign = office.tedee.add_pin(office.door(ENTRANCE), "Cleaner 70918263", "70918263").code
    foreign_link = office.tedee.add_link("Couriers", [office.door(ENTRANCE)]).url
    world, stored = office.start(), []

    def look_at_the_files(*_):
        stored.extend(file.read_bytes() for file in world.folder.iterdir() if not file.name.endswith(("-shm", ".lock")))

    world.tedee.inject(Fault("lost_reply", "POST", path(way)))
    request = grant(world, way)
    world.run(minutes=1)
    granted = world.dm("jo", "Granted")
    world.slack.inject(SlackFault("server_error", "chat.postMessage", times=3))
    world.click("jo", granted, granted.buttons[0])
    look_at_the_files()  # An invitation is queued, and has been tried.
    world.run(minutes=5)
    world.tedee.inject(Fault("error_after_write", "PUT" if way == "pin" else "PATCH", path(way)))
    world.say("max", f"extend {request} for 1h")
    world.approve(request + 1)
    world.run(minutes=1)
    answers = [world.say("ada", command) for command in COMMANDS] + [open_home(world, "jo").text]
    answers += (CliRunner().invoke(main, one, env=world.environment()).output for one in EXPORTS)
    assert world.slack.deliver_echoes()  # Slack reports the bot's own posts back to it.
    world.revoke(request)
    look_at_the_files()

    secret, again = secrets(world)
    assert secret == again
    jos = world.slack.dm_channel("U0JO").id
    posts = [call.args for call in world.slack.calls if secret in json.dumps(call.args.get("blocks"))]
    assert {post["channel"] for post in posts} == {jos}
    assert all("Keep it to yourself" in json.dumps(post) for post in posts)
    sent = [call.args | {"blocks": None} if call.args in posts else call.args for call in world.slack.calls]
    shown = [one.blocks for name in world.slack.timelines if name != jos for one in world.slack.messages(name)]
    elsewhere = b"\n".join([*stored, json.dumps([sent, shown, answers, caplog.text]).encode()])
    assert b"Anna Lis" in stored[0] + stored[-1]
    hashes = (json.dumps({key: post[key] for key in ("text", "blocks", "parse")}) for post in posts)
    for needle in (secret, foreign, foreign_link, *(hashlib.sha256(one.encode()).hexdigest() for one in hashes)):
        assert not is_in(elsewhere, needle), needle
