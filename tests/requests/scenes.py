"""Steps that the tests of requests share."""

from concurrent.futures import ThreadPoolExecutor, wait
from importlib.resources import files

from bot.sandbox.tedee.faults import Fault

EXAMPLE_POLICY = (files("bot") / "example-policy.toml").read_text("utf-8")
TEDEE_DOWN = Fault("server_error", times=10_000)


def rule(name="Rule", **keys):
    """One rule of a policy. Python writes lists of text, numbers and booleans almost as TOML does."""
    lines = (f"{key} = {str(value).lower() if isinstance(value, bool) else repr(value)}" for key, value in keys.items())
    return "\n".join(["[[rule]]", f"name = {name!r}", *lines, ""])


def save_policy(world, text):
    (world.folder / "policy.toml").write_text(text, "utf-8")
    world.settle()


def open_home(world, name):
    """The person waits for the tab, so the bot has to work meanwhile."""
    with ThreadPoolExecutor() as pool:
        opening = pool.submit(world.person(name).open_home)
        while wait([opening], 0.01).not_done:
            world.settle()
    return opening.result()


def fill_in(world, name, values):
    """Send the request form. Returns its errors."""
    world.say(name, "")
    return world.submit(name, {"Reason": "tests"} | values)


def adjust(world, request, values, by="ada"):
    world.click(by, world.card(request), "Adjust")
    return world.submit(by, values)


def forge_adjust(world, request, **values):
    """Send values that the form does not offer, by block. Returns its errors."""

    def entry(value):
        return {"selected_options": [{"value": one} for one in value]} if isinstance(value, list) else {"value": value}

    state = {block: {block: entry(value)} for block, value in values.items()}
    return world.person("ada").forge_submit("adjust", str(request), state)


def details(world, request):
    world.click("ada", world.card(request), "Details")
    shown = world.person("ada").modal.text
    world.person("ada").close_modal()
    return shown


def cards(world):
    return [message for message in world.channel if "equest" in message.fallback]
