"""People at doors."""

from tests.world import email


def come_in(world, name, door):
    """A few minutes pass first, so that the opening is at the edge of no change."""
    world.sync()
    assert world.tedee.open_by_app(world.door(door), email(name))


def alarms(world):
    return [text for text in world.dms("ada") if "without access" in text or "wrong PINs" in text]


def activity_calls(world):
    return [call for call in world.tedee.calls if call.path == "/my/deviceactivity"]


def let_days_pass(world, days):
    for _ in range(days):
        world.jump(days=1)
