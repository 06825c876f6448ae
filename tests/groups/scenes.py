"""Steps that the tests of groups share."""

import re

from tests.world import email

ENGINEERING = "Engineering Team"


def members(world, group=ENGINEERING):
    return {address.partition("@")[0] for address in world.tedee.groups[world.group(group)].members}


def put_in(world, name, group=ENGINEERING):
    world.tedee.groups[world.group(group)].members.add(email(name))


def join(world, name, text):
    """File a join in one line, and return its number."""
    reply = world.say(name, f"join {text} because tests")
    filed = re.search(r"Request (\d+) is filed", reply)
    assert filed, reply
    return int(filed[1])


def joined(world, name, text):
    world.approve(request := join(world, name, text))
    return request


def add_hiding_group(world, *names):
    """“Apprentices” sorts before the engineers, and has the Workshop on Mondays only."""
    group = world.tedee.add_group("Apprentices", map(email, names))
    world.tedee.put_record(world.door("Workshop"), group, weekdays=1)


def press(world, name, label, group=ENGINEERING):
    world.click(name, world.person(name).command(f"group {group}"), label)
    return world.person(name).modal.text if world.person(name).modal else world.told(name)
