"""A larger staff, and what became of them."""

from bot.access import batches

# Two doors that nobody here has, so ten people are done at once and the rest wait for the job.
DOORS = "Server room, Meeting room"
MOST = batches.MOST_PEOPLE


def hire(world, count, usergroup="crowd"):
    """People whom Slack and Tedee both know, called p000 onwards. Call it before the bot starts."""
    names = [f"p{number:03}" for number in range(count)]
    for name in names:
        world.slack.add_user(f"U0{name.upper()}", name.upper(), f"{name}@example.com")
        world.tedee.add_account(f"{name}@example.com", name.upper())
    world.slack.add_usergroup(f"S0{usergroup.upper()}", usergroup, [f"U0{name.upper()}" for name in names])
    return names


def admitted(world, names, door="Server room"):
    return [name for name in names if world.level(name, door) is not None]


def headlines(world, name):
    return [text.partition("\n")[0] for text in world.dms(name)]


def everyone(world, request, by="ada"):
    """Open the list behind the card's Details."""
    world.slack.modal_stacks[world.person(by).id].clear()
    world.click(by, world.card(request), "Details")
    return world.person(by).modal
