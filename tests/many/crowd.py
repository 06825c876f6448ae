"""A larger staff, and ways to ask for many of them."""

import re

DAY = "for 8h because the hackathon"


def hire(world, count, *, usergroup="crowd"):
    """People whom Slack and Tedee both know, called p000 onwards. Call it before the bot starts."""
    names = [f"p{number:03}" for number in range(count)]
    for name in names:
        world.slack.add_user(f"U0{name.upper()}", f"Person {name}", f"{name}@example.com")
        world.tedee.add_account(f"{name}@example.com", f"Person {name}")
    world.slack.add_usergroup(f"S0{usergroup.upper()}", usergroup, [f"U0{name.upper()}" for name in names])
    return names


def number_in(text):
    filed = re.search(r"Request (\d+) is filed", text)
    assert filed, text
    return int(filed[1])


def admitted(world, names, door):
    return [name for name in names if world.level(name, door) is not None]
