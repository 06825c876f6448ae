import pytest

from bot.access.gate.changes import File
from bot.access.people import Principal
from bot.access.requests import Ask, When
from bot.access.terms import Level
from bot.workflow.verbs import carry_out

AT_ONCE = """
[[rule]]
name = "At once"
levels = ["guest", "admin"]
recipients = ["self", "visitor"]
approvals = 0
"""


@pytest.fixture
def crowd(office):
    """Grants many visitors a door in one go, without Slack's part, and returns their addresses. No work is done yet."""
    world = office.start(AT_ONCE)

    def grant(door, count):
        bot, visitors = world.bot.office, [f"visitor{n}@example.org" for n in range(count)]
        with bot.store.transaction():
            for visitor in visitors:
                ask = Ask((world.door(door),), Level.GUEST, False, When())
                carry_out(bot, File(bot.store.people["U0SAM"], Principal.person(visitor), (ask,), "tests"))
        return visitors

    return grant
