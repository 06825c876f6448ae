"""Steps that the tests of PINs and links share. Jo hosts, and learns a secret only from her invitation."""

import re

import pytest

ENTRANCE = "Main entrance"
both_ways = pytest.mark.parametrize("way", ["pin", "link"])


def ask(world, way, when="for 2h", doors=ENTRANCE, *, by="jo", name="Anna Lis"):
    reply = world.say(by, f"{way} {doors} {f'for {name}' if name else ''} {when} because interview")
    filed = re.search(r"Request (\d+) is filed", reply)
    assert filed, reply
    return int(filed[1])


def grant(world, way, *details, **more):
    world.approve(request := ask(world, way, *details, **more))
    return request


def invitations(world, name="jo"):
    return [text for text in world.dms(name) if "Keep it to yourself" in text]


def secrets(world, name="jo"):
    return [text.splitlines()[3] for text in invitations(world, name)]


def opens(world, secret, door=ENTRANCE):
    if secret.isdecimal():
        return world.tedee.type_pin(world.door(door), secret)
    return world.tedee.open_link(secret, world.door(door))


def held(world, way, door=ENTRANCE):
    """What Tedee has."""
    return list((world.tedee.pins(world.door(door)) if way == "pin" else world.tedee.links).values())


def path(way):
    return "/pin" if way == "pin" else "/accesslink"


def outside_changes(world):
    return [text for text in world.dms("ada") if "made in Tedee, outside the bot" in text]


def is_in(data, secret):
    """Six digits also turn up by chance, inside a hash or as the fraction of a second."""
    found = re.finditer(re.escape(secret.encode()), data)
    return any(
        not re.fullmatch(rb"[0-9a-f.].*|.*[0-9a-f]", data[one.start() - 1 : one.end() + 1], re.S) for one in found
    )
