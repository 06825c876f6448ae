import pytest

from bot.access.people import Principal
from bot.access.requests import When
from bot.access.terms import Level
from bot.workflow.requests.filing import Draft, file_request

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
                draft = Draft(Principal.person(visitor), {world.door(door): When()}, Level.GUEST, False, "tests")
                file_request(bot, bot.store.people["U0SAM"], draft)
        return visitors

    return grant
